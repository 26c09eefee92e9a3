# The other names under which tables, columns, keys and values are accepted. Case, accents, punctuation and
# words such as "de" do not count. The first of each line is the Spanish that `protstudy init` writes.
# A column's name leaves out its unit, which the header adds.

tables:
  buses: Barras | Nudos | Nodos | Barra | bus | nodes | busbars
  sources: Fuentes | Redes | Acometidas | Equivalentes | Fuente | source | grids
  lines: Líneas | Tramos | Líneas y cables | Línea | line | cables
  conductors: Conductores | conductor
  geometries: Geometrías | Geometría | Armados | geometry
  switches: Interruptores | Seccionadores | Acoplamientos | switch
  transformers: Transformadores | Trafos | Transformador | transformer
  transformers3: Transformadores 3 | Transformadores de tres devanados | Transformadores de 3 devanados | Transformadores de tres arrollamientos | Trafos 3 | three-winding transformers
  earthing: Puestas a tierra | Puesta a tierra | Tierras | Reactancias de puesta a tierra | grounding | earthing transformers
  generators: Generadores | Alternadores | Generador | generator
  inverters: Inversores | Inversor | Convertidores | inverter | converters
  motors: Motores | motor
  loads: Cargas | Consumos | Carga | load
  distribution_transformers: Transformadores de distribución | Trafos de distribución | Centros de transformación
  devices: Protecciones | Dispositivos | Dispositivos de protección | device | protections | protective devices
  settings: Ajustes | Reglajes | Tarados | setting
  curves: Curvas | curve
  let_through: Energía pasante | Energías pasantes | let-through energy
  selectivity: Selectividad | Límites de selectividad | selectivity limits
  relay_models: Modelos de relé | Modelos de relés
  enclosures: Envolventes | Envolvente | enclosure
  accepted: Aceptados | Aceptadas | Desviaciones aceptadas | Aceptaciones | accepted deviations
  import_checks: Contraste de la importación | Comprobaciones de la importación

study_file:
  study: estudio

columns:
  id: Id | Identificador | Código | Ref | Referencia | identifier | code | tag
  name: Nombre | Denominación | Descripción | description
  notes: Notas | Nota | Observaciones | Comentarios | note | comments | remarks
  assumed: Supuesto | Supuesta | Estimado | Estimada | Asumido | estimated
  bus: Barra | Nudo | Nodo | node | busbar
  from_bus: Desde | Origen | Barra origen | Nudo origen | Nodo origen | Barra inicial | Nudo inicial | Nodo inicial | Desde barra | Desde nudo | Desde nodo | Barra desde | De | from | from node
  to_bus: Hasta | Destino | Barra destino | Nudo destino | Nodo destino | Barra final | Nudo final | Nodo final | Hasta barra | Hasta nudo | Hasta nodo | Barra hasta | to | to node
  kv: Tensión | Tensión nominal | Tensión asignada | Voltaje | Voltaje nominal | Un | Vn | U | V | voltage | nominal voltage | rated voltage
  mva: Potencia | Potencia nominal | Potencia asignada | Potencia aparente | Capacidad | Sn | S | rating | power | rated power
  kva: Potencia | Potencia nominal | Potencia asignada | Potencia aparente | Capacidad | Carga | Sn | S | rating | power | rated power | load
  kind: Tipo | Clase | type
  phases: Fases | Fase | phase
  pf: Factor de potencia | fp | fdp | cos φ | cos fi | cos phi | power factor
  connection: Conexión
  r_x: R/X | Relación R/X | R/X ratio
  emf_kv: FEM | Tensión previa | Tensión prefalta | Tensión prefalla | Tensión interna | prefault voltage
  r1_ohm: R1 | Rd | R | Resistencia | Resistencia directa | Resistencia positiva | resistance
  x1_ohm: X1 | Xd | X | Reactancia | Reactancia directa | Reactancia positiva | reactance
  r0_ohm: R0 | Ro | Resistencia homopolar | Resistencia de secuencia cero
  x0_ohm: X0 | Xo | Reactancia homopolar | Reactancia de secuencia cero
  neutral_r_ohm: R neutro | Rn | Resistencia de neutro | neutral resistance
  neutral_x_ohm: X neutro | Xn | Reactancia de neutro | neutral reactance
  uk_pct: Ucc | Vcc | Ecc | Zcc | Z | Tensión de cortocircuito | Impedancia | vk | impedance
  ur_pct: URcc | Urcc | Ercc | Rcc | R | vkr
  uk0_pct: Ucc0 | Vcc0 | Z0 | Ucc homopolar | vk0
  ur0_pct: URcc0 | R0 | URcc homopolar | vkr0
  vector_group: Grupo de conexión | Grupo vectorial | Grupo | Conexión | connection
  hv_bus: Barra AT | Nudo AT | Nodo AT | Barra primario | Barra de alta | primary bus
  mv_bus: Barra MT | Nudo MT | Nodo MT | Barra de media
  lv_bus: Barra BT | Nudo BT | Nodo BT | Barra secundario | Barra de baja | secondary bus
  hv_kv: Tensión AT | Voltaje AT | AT | Tensión primaria | Tensión primario | U1 | hv voltage | primary voltage
  mv_kv: Tensión MT | Voltaje MT | MT | mv voltage
  lv_kv: Tensión BT | Voltaje BT | BT | Tensión secundaria | Tensión secundario | lv voltage | secondary voltage
  hv_neutral_r_ohm: R neutro AT | Rn AT | Resistencia de neutro AT
  hv_neutral_x_ohm: X neutro AT | Xn AT | Reactancia de neutro AT
  mv_neutral_r_ohm: R neutro MT | Rn MT | Resistencia de neutro MT
  mv_neutral_x_ohm: X neutro MT | Xn MT | Reactancia de neutro MT
  lv_neutral_r_ohm: R neutro BT | Rn BT | Resistencia de neutro BT
  lv_neutral_x_ohm: X neutro BT | Xn BT | Reactancia de neutro BT
  frequent_faults: Cortocircuitos frecuentes | Faltas frecuentes | Fallas frecuentes

columns.buses:
  id: Id | Identificador | Código | Barra | Nudo | Nodo | bus | node | bus id | code
  name_es: Nombre en español | name in Spanish
  name_en: Nombre en inglés | name in English
  critical: Crítica | Crítico | Carga crítica | Prioritaria

columns.sources:
  sc3_mva: Scc3 | Scc | Scc3 máx | Scc trifásica | Pcc3 | Pcc | Potencia de cortocircuito | Potencia de cortocircuito trifásica | Sk3 | Sk | sc3 max
  sc3_ka: Icc3 | Icc | Icc3 máx | Icc trifásica | Corriente de cortocircuito trifásica | Intensidad de cortocircuito trifásica | Ik3 | Ik | sc3 max
  sc1_mva: Scc1 | Scc1 máx | Scc monofásica | Pcc1 | Potencia de cortocircuito monofásica | Sk1 | sc1 max
  sc1_ka: Icc1 | Icc1 máx | Icc monofásica | Corriente de cortocircuito monofásica | Intensidad de cortocircuito monofásica | Ik1 | sc1 max
  sc3_min_mva: Scc3 mín | Scc3 mínima | Scc mín | Scc trifásica mínima | Pcc3 mín | Sk3 min
  sc3_min_ka: Icc3 mín | Icc3 mínima | Icc mín | Icc trifásica mínima | Ik3 min
  sc1_min_mva: Scc1 mín | Scc1 mínima | Scc monofásica mínima | Pcc1 mín | Sk1 min
  sc1_min_ka: Icc1 mín | Icc1 mínima | Icc monofásica mínima | Ik1 min
  r0_x0: R0/X0
  dead_time_s: Tiempo muerto | Tiempo de reenganche | Tiempo de recierre
  clearing_s: Tiempo de despeje | Tiempo de eliminación | clearing time

columns.lines:
  length_km: Longitud | Long | Distancia | Largo | L | distance
  parallel: Conductores por fase | En paralelo | Cables por fase | Cables en paralelo | Circuitos | Ternas | circuits | conductors per phase
  conductor: Conductor | Cable | Calibre | Conductor de fase
  r1_ohm_km: R1 | Rd | R | Resistencia | Resistencia directa | Resistencia positiva | resistance
  x1_ohm_km: X1 | Xd | X | Reactancia | Reactancia directa | Reactancia positiva | reactance
  r0_ohm_km: R0 | Ro | Resistencia homopolar | Resistencia de secuencia cero
  x0_ohm_km: X0 | Xo | Reactancia homopolar | Reactancia de secuencia cero
  geometry: Geometría | Armado | Disposición
  neutral_conductor: Conductor neutro | Neutro | neutral
  earth_ohm_m: Resistividad | Resistividad del terreno | Resistividad del suelo | resistivity | earth resistivity | soil resistivity
  c0_uf_km: C0 | Co | Capacidad homopolar | Capacitancia homopolar | Capacitancia de secuencia cero
  end_temperature_c: Temperatura final
  screen_mm2: Pantalla | Sección de pantalla | shield | screen section

columns.conductors:
  id: Id | Identificador | Código | Conductor | Designación | code
  material: Material
  insulation: Aislamiento | Aislación | Aislante
  section_mm2: Sección | S | Área | cross-section
  r_ohm_km: R | Resistencia | resistance
  radius_mm: Radio
  gmr_mm: RMG | Radio medio geométrico
  ampacity_a: Intensidad admisible | Corriente admisible | Ampacidad | Imax | Iz | rated current
  screen_mm2: Pantalla | Sección de pantalla | shield | screen section
  c0_uf_km: C0 | Co | Capacidad homopolar | Capacitancia homopolar | Capacitancia de secuencia cero

columns.geometries:
  id: Id | Identificador | Código | Geometría | geometry
  phase: Fase | Hilo | wire
  x_m: X | Horizontal
  y_m: Y | Altura | height

columns.switches:
  closed: Cerrado | Cerrada | Estado | state | status

columns.transformers:
  on_load_taps: Regulación en carga | Cambiador en carga | Tomas en carga | OLTC
  tap_range_pct: Toma | Rango de tomas
  dry: Seco | Tipo seco | dry type

columns.transformers3:
  hv_mva: Potencia AT | AT | Sn AT | hv rating
  mv_mva: Potencia MT | MT | Sn MT | mv rating
  lv_mva: Potencia BT | BT | Sn BT | lv rating
  uk_hv_mv_pct: Ucc AT-MT
  uk_hv_lv_pct: Ucc AT-BT
  uk_mv_lv_pct: Ucc MT-BT
  ur_hv_mv_pct: URcc AT-MT
  ur_hv_lv_pct: URcc AT-BT
  ur_mv_lv_pct: URcc MT-BT
  uk0_hv_mv_pct: Ucc0 AT-MT
  uk0_hv_lv_pct: Ucc0 AT-BT
  uk0_mv_lv_pct: Ucc0 MT-BT
  ur0_hv_mv_pct: URcc0 AT-MT
  ur0_hv_lv_pct: URcc0 AT-BT
  ur0_mv_lv_pct: URcc0 MT-BT

columns.generators:
  x1_pct: X subtransitoria | Reactancia subtransitoria | X''d | Xd'' | subtransient reactance
  x2_pct: X2 | Reactancia inversa | Reactancia negativa
  x0_pct: X0 | Xo | Reactancia homopolar | Reactancia de secuencia cero
  r_pct: R | Ra | Resistencia | resistance
  earthed: Neutro a tierra | Puesto a tierra | A tierra | Aterrizado | Aterrado | grounded
  unit_transformer: Transformador de grupo | Transformador de bloque | Transformador de unidad
  regulation_pct: Regulación
  x_transient_pct: X transitoria | Reactancia transitoria | X'd | Xd' | transient reactance
  x_synchronous_pct: X síncrona | Reactancia síncrona | Reactancia sincrónica | Xd | synchronous reactance
  t_subtransient_s: T subtransitoria | Constante subtransitoria | T''d | Td''
  t_transient_s: T transitoria | Constante transitoria | T'd | Td'
  excitation: Excitación | Tipo de excitación
  sustained_pu: Intensidad sostenida | Corriente sostenida | sustained current

columns.inverters:
  k: k | Múltiplo de cortocircuito | fault current multiple

columns.motors:
  x_pct: X | Reactancia | Reactancia subtransitoria | X'' | X''d | reactance
  count: Cantidad | Número | Unidades | quantity | number
  kw: Potencia útil | Potencia | Potencia en el eje | P | Pn | power | shaft power
  pole_pairs: Pares de polos
  start_s: Tiempo de arranque | Arranque | starting time | start time
  hp: Caballos | horsepower
  efficiency: Rendimiento | Eficiencia | η | eff
  start_ratio: Ia/In | Relación de arranque | Iarr/In | Is/In | Ilr/In | Ist/In | starting ratio | locked-rotor ratio
  stall_hot_s: Rotor bloqueado en caliente | Bloqueo en caliente | hot stall time | stall time hot
  stall_cold_s: Rotor bloqueado en frío | Bloqueo en frío | cold stall time | stall time cold
  starter: Arrancador | Tipo de arranque | starting method
  synchronous: Síncrono | Sincrónico | synchronous motor

columns.distribution_transformers:
  bank: Banco
  demand_kva: Demanda | Demanda máxima | peak demand
  fuse_model: Tipo de fusible | Fusible | Modelo de fusible | fuse | fuse type
  breaker_ka: Poder de corte | Capacidad de interrupción | Capacidad interruptiva | breaking capacity

columns.devices:
  element: Elemento | Rama | Equipo | branch
  model: Modelo | Curva | Familia | curve | family
  directional: Direccional
  ct_primary_a: TI primario | TC primario | Primario TI | Primario TC
  ct_secondary_a: TI secundario | TC secundario | Secundario TI | Secundario TC
  ct_alf: FLP | Factor límite de precisión | ALF | accuracy limit factor
  ct_va: Potencia del TI | Potencia del TC | Potencia de precisión | ct rated burden
  ct_burden_va: Carga del TI | Carga del TC | Carga conectada | connected burden
  ct_r_ohm: R del TI | R del TC | Resistencia del TI | Resistencia del TC | Rct | ct resistance
  core_ct_secondary_a: Toroidal secundario
  core_ct_primary_a: Toroidal primario | TI toroidal | TC toroidal | Toroidal
  breaker_ka: Poder de corte | Capacidad de interrupción | Capacidad interruptiva | Poder de ruptura | breaking capacity | breaking current
  sequence: Secuencia | Ciclo | Secuencia de operación
  dead_time_s: Tiempo muerto | Tiempo de reenganche | Tiempo de recierre
  locked: Ajeno | Inamovible | De la compañía
  margin_s: Margen | Margen de selectividad | grading margin
  breaker_s: Tiempo del interruptor | Tiempo de apertura | breaker time
  curve_flat_above: Curva plana desde
  sequence_coordination: Coordinación de secuencia
  coil_a: Bobina | Bobina serie | series coil
  restraint: Bloqueo por inserción | Frenado | inrush restraint
  relay: Modelo de relé | Relé | relay model
  rating_a: Calibre | Intensidad asignada | Corriente nominal | Intensidad nominal | In | rated current
  icw_ka: Icw | Intensidad de corta duración | short-time withstand
  final_circuit: Circuito terminal | Circuito final
  dead_line_check: Control de línea muerta | Bloqueo por tensión | dead-line check
  transfer_trip: Teledisparo | Disparo transferido
  rated_kv: Tensión máxima asignada | Tensión máxima nominal | rated maximum voltage | rated max voltage
  range_factor: Factor K | K factor | voltage range factor
  construction: Construcción | breaker construction
  total_current: Base de corriente total | total current basis

columns.enclosures:
  bus: Barra | Nudo | Nodo | Id | node | busbar | bus id
  class_: Clase | Tipo | Clase de equipo | Tipo de equipo | type | equipment class | equipment type
  electrodes: Electrodos | Configuración de electrodos | Configuración | electrode | electrode configuration | electrode config | configuration
  gap_mm: Separación | Separación entre electrodos | Separación entre conductores | Distancia entre electrodos | bus gap | electrode gap | conductor gap | G
  distance_mm: Distancia de trabajo | Distancia | working distance | working dist. | WD | D
  height_mm: Alto | Altura | enclosure height | box height | H
  width_mm: Ancho | Anchura | enclosure width | box width | W
  depth_mm: Fondo | Profundidad | enclosure depth | box depth
  main_isolated: Principal aislado | Interruptor principal aislado | Principal segregado | isolated main | main breaker isolated

columns.let_through:
  id: Id | Fusible | Modelo | link | model
  prearcing_i2t: I2t de prearco | Prearco | pre-arcing I2t
  total_i2t: I2t total | let-through I2t
  least_breaking_a: Intensidad mínima de corte | Corriente mínima de corte | I3 | minimum breaking current

columns.selectivity:
  upstream: Aguas arriba
  downstream: Aguas abajo
  limit_ka: Límite | Límite de selectividad | Is | selectivity limit

columns.relay_models:
  id: Id | Modelo | model
  function: Función
  setting: Ajuste
  curves: Curvas
  least: Mínimo | min | minimum
  greatest: Máximo | max | maximum
  step: Paso
  unit: Unidad
  core_name: Nombre con toroidal | core-balance name
  input_a: Entrada | rated input

columns.accepted:
  check: Comprobación | Verificación | Id | check id
  reason: Motivo | Razón | Justificación | justification
  reason_es: Motivo en español | reason in Spanish
  reason_en: Motivo en inglés | reason in English
  by: Por | Responsable | Aceptado por | Autor | accepted by

columns.import_checks:
  id: Barra | Nudo | Nodo | bus
  fault: Cortocircuito | Falta | Falla
  tool: Programa
  tool_ka: Según el programa
  imported_ka: Según la importación

columns.settings:
  direction: Sentido | Dirección
  angle_deg: Ángulo característico | Ángulo | RCA | MTA | characteristic angle
  polarisation: Polarización | polarization
  pickup_pu: Umbral por unidad | per-unit pickup
  pickup_hz: Umbral de frecuencia | frequency pickup
  slope_pct: Pendiente | Pendiente 1 | slope 1
  second_slope_pct: Pendiente 2 | slope 2
  knee_pu: Codo | Punto de inflexión | breakpoint
  high_set_pu: Umbral sin frenado | unrestrained pickup
  device: Protección | Dispositivo | Equipo | Id
  function: Función
  curve: Curva
  pickup_a: Arranque | Intensidad de arranque | Corriente de arranque | Umbral
  dial: Dial | Índice de tiempo | Multiplicador | Palanca | TMS | time dial
  delay_s: Retardo | Tiempo | Temporización | time
  counts: Conteos | Cuentas

columns.curves:
  id: Id | Identificador | Código | Curva | curve
  limit: Límite
  current_a: Intensidad | Corriente | I
  time_s: Tiempo | t

ignored.settings:
  origin: Origen
  governed_by: Determinado por

yes_no:
  "yes": Sí | s | y | true | t | verdadero | v | cierto | 1 | x | on
  "no": No | n | false | f | falso | 0 | off
closed:
  "yes": Sí | Cerrado | Cerrada | closed
  "no": No | Abierto | Abierta | open
state:
  "yes": NC | C | Normalmente cerrado | Normalmente cerrada | normally closed | norm closed | close | En servicio | in service | Conectado | Conectada
  "no": NA | A | O | Normalmente abierto | Normalmente abierta | normally open | norm open | NOP | opened | Fuera de servicio | out of service | Desconectado | Desconectada
in_service:
  service: En servicio | in service | servicio | Activo | Activa | active | enabled | Habilitado | Habilitada | Operativo | Operativa | Conectado | Conectada | Cerrado | closed | Instalado | Instalada | installed | Existente | existing | Nuevo | Nueva | new | Bueno | OK | operation | operación
out_of_service:
  out: Fuera de servicio | out of service | F/S | Abierto | Abierta | open | Normalmente abierto | normally open | Desconectado | Desconectada | Reserva | spare | standby | Futuro | Futura | future | Retirado | Retirada | removed | retired | De baja | Anulado | decommissioned | Deshabilitada | Deshabilitado | Deshabilitadas | Desactivada | disabled | Alarma | alarm | Desmantelado | Bloqueado | blocked
ignore:
  ignore: ignorar | no leer | skip
line_kind:
  overhead: Aérea | Aéreo | Línea aérea | overhead line | OH | OHL | aerial | LAMT | Aérea desnuda
  underground: Subterránea | Subterráneo | Soterrada | Soterrado | Enterrado | Línea subterránea | cable | UG | buried | direct buried | Enterrada | LSMT | Subt | Entubado | Bajo tubo | Ducto | duct | conduit | Bandeja | Charola | tray | cable tray
  busbar: Embarrado | Barra | Barraje | Pletina | bus
material:
  cu: Cobre | copper
  al: Aluminio | aluminium | aluminum | AAC
  acsr: ACSR | Aluminio-acero | Al-Ac | LA
  aaac: AAAC | Aleación de aluminio | Almelec | aluminium alloy
insulation:
  bare: Desnudo | Desnuda | Sin aislamiento | Ninguno | none
  pvc: PVC
  xlpe: XLPE | Polietileno reticulado
  epr: EPR | HEPR | Etileno propileno
wire:
  A: A | R | L1
  B: B | S | L2
  C: C | T | L3
  N: N | Neutro | neutral
load_connection:
  D: D | Triángulo | delta | Δ
  Y: Y | Estrella | Estrella aislada | wye | star
  YN: YN | Estrella a tierra | Estrella aterrizada | Yg | earthed star | earthed wye | grounded wye
bank_connection:
  single: Monofásico | Monofásica | single-phase | 1ph | 1F | 1φ | 1Ø
  open-wye: Estrella abierta | Estrella abierta-delta abierta | Delta abierta | open-wye open-delta
  wye-wye: Estrella-estrella | Y-Y | star-star
  wye-delta: Estrella-triángulo | Estrella-delta | Y-D | star-delta
  three-phase: Trifásico | Trifásica | 3ph | 3F | 3φ | 3Ø | Dyn | Dyn1 | Dyn5 | Dyn11 | delta-wye | Triángulo-estrella | Delta-estrella
device_kind:
  relay: Relé | Relevador | Relevo | Relé de sobrecorriente | Relé de sobreintensidad | overcurrent relay | OC relay | Relé de protección | IED
  recloser: Reconectador | Recerrador | Restaurador | Reenganchador
  breaker: Interruptor automático | Magnetotérmico | Termomagnético | Disyuntor | MCB | MCCB | ACB | circuit breaker
  fuse: Fusible | Fusibles | fuses | Cortacircuitos | Cortacircuito | Cortacircuito fusible | cutout | fuse cutout
  sectionalizer: Seccionalizador | Seccionalizadora | Autoseccionador | sectionaliser
  auto: Auto | Automático | automatic
starter:
  direct: Directo | Directa | DOL | FVNR | direct on line | across the line
  star-delta: Estrella-triángulo | Estrella-delta | Y-D | Y-Δ | wye-delta
  autotransformer: Autotransformador
  soft: Suave | Arrancador suave | Estático | soft starter | soft start | RVSS
  drive: Variador | Variador de frecuencia | VFD | VSD
grid_code:
  ieee1547: IEEE 1547
  es: España | Spain
excitation:
  shunt: Derivación | Autoexcitado | self-excited
  constant: Constante | Manual | Fija
  forced: Forzada | PMG | AREP | Imanes permanentes
direction:
  forward: Adelante | Hacia delante | Directa
  reverse: Atrás | Hacia atrás | Inversa
polarisation:
  sector: Sector | Ángulo | angle
  sin: Seno | sen | sin φ | Varimétrica
  cos: Coseno | cos φ | Vatimétrica | wattmetric
restraint:
  closing: Al cierre | Cierre | on closing
  harmonic: Armónicos | Segundo armónico | second harmonic
function:
  "51": "51 | 51P"
  "50": "50 | 50P"
  51N: 51N
  51G: 51G | 51NT
  "67": "67 | 67P"
  67N: 67N | 67G
  81U: 81U
  81O: 81O
  59N: 59N | 59G
  87T: 87T | 87
  87N: 87N | 64REF | REF
  50N: 50N | 50G
  L: L | Ir | Largo retardo | long time | LT
  S: S | Isd | Corto retardo | short time | ST
  I: I | Ii | Im
  G: G | Ig | GF
  fuse: Fusible
  sectionalizer: Seccionalizador | sectionaliser
relay_setting:
  pickup: Arranque
  dial: Dial
  delay: Retardo
  curve: Curva
  label: Nombre de curva
  start: Inicio
  flat: Curva plana
relay_unit:
  secondary: Secundario
  ct: TI | TC | In
  primary: Primario
  at-ten: A diez veces
  s: s
  ms: ms
  added: Añadido
relay:
  SEL-751: SEL-751 | Schweitzer SEL-751
  SEL-751A: SEL-751A | Schweitzer SEL-751A
  REF615: REF615 | ABB REF615
  7SJ62: 7SJ62 | Siemens 7SJ62 | SIPROTEC 7SJ62 | Siemens SIPROTEC 7SJ62
  Sepam 20: Sepam 20 | Sepam | Sepam S20 | Sepam series 20 | Sepam serie 20 | Schneider Sepam 20
  P12x: P12x | MiCOM P12x | P122 | P123 | P127 | MiCOM P122 | MiCOM P123 | MiCOM P127
  F650: F650 | GE F650 | Multilin F650 | GE Multilin F650
limit:
  min: Mín | Mínimo | Mínima | Fusión | Fusión mínima | minimum | melt | minimum melt
  max: Máx | Máximo | Máxima | Despeje | Despeje total | Aclaramiento | maximum | clearing | total clearing
case:
  max: máx | máximo | máxima | maximum
  min: mín | mínimo | mínima | minimum
fault:
  3ph: trifásica | trifásico | 3f | three-phase | lll
  ll: bifásica | bifásico | 2f | phase-phase
  llg: bifásica a tierra | bifásico a tierra | 2ft | phase-phase-earth
  lg: monofásica | monofásico | monofásica a tierra | 1f | 1ft | phase-earth | slg
  open1: una fase abierta
  open2: dos fases abiertas
method:
  classical: clásico | clásica | classic | superposición
  iec60909: iec60909 | CEI 60909 | UNE-EN 60909 | IEC | CEI | 60909
profile:
  es-rat: es-rat | RAT | ITC-RAT
  co-eacp: co-eacp | EACP
duty:
  iec: IEC | CEI
  ansi: ANSI | IEEE | ANSI/IEEE | C37
units:
  si: SI | métricas | metric
  us: US | EE. UU. | inglesas | imperial | US customary
ac_decay:
  remote: remota | all remote | todo remoto
  predominant: predominante
  interpolated: interpolada | interpolado | NACD
construction:
  moulded: Caja moldeada | molded | moulded case | molded case | MCCB | ICCB | insulated case
  power: Potencia | Bastidor abierto | power breaker | LVPCB | ACB
  fused-power: Potencia con fusibles | fused power breaker | fused LVPCB
equipment_class:
  switchgear: Tablero de potencia | Celda | Celdas | Aparamenta | Cuadro general | Tablero general | SWGR | MV switchgear | metal-clad switchgear
  mcc: CCM | Centro de control de motores | motor control centre | motor control center | MV MCC
  panelboard: Tablero de distribución | Cuadro de distribución | Panel | LV panelboard | LV panel | switchboard | LV switchboard | deep panelboard | LV panelboard deep | deep LV panelboard
  junction-box: Caja de conexiones | Caja de empalmes | cable junction box
  shallow-mcc: CCM poco profundo | LV MCC shallow | shallow LV MCC | MCC shallow
  shallow-panelboard: Tablero poco profundo | LV panelboard shallow | shallow LV panelboard | panelboard shallow
  lv-switchgear: Tablero de potencia BT | Celda BT | low-voltage switchgear | switchgear LV
  lv-mcc: CCM BT | low-voltage MCC | MCC LV | LV MCC deep | deep LV MCC | deep MCC
  5kv-switchgear: Celda 5 kV | Celdas 5 kV | switchgear 5 kV
  5kv-mcc: CCM 5 kV | MCC 5 kV
  15kv-switchgear: Celda 15 kV | Celdas 15 kV | switchgear 15 kV
  15kv-mcc: CCM 15 kV | MCC 15 kV
electrodes:
  VCB: VCB
  VCBB: VCBB
  HCB: HCB
  VOA: VOA
  HOA: HOA
paper:
  A4: A4 | DIN A4
  letter: carta | US letter
language:
  es: español | castellano | spanish | es-ES
  en: inglés | english | en-GB | en-US
  es-419: español latinoamericano | Latin American Spanish
never:
  "null": nunca | never | none | ninguno | no

keys.study:
  format: formato
  title: título
  client: cliente
  firm: empresa | consultora | company
  revision: revisión
  date: fecha
  prepared_by: elaborado_por | preparado por | realizado por | autor | author
  checked_by: revisado_por | comprobado por | verificado por
  approved_by: aprobado_por | aprobador | approver
  logo: logotipo
  paper: papel
  languages: idiomas | idioma | lenguas | language
  frequency_hz: frecuencia_hz | frecuencia | frequency
  base_mva: potencia_base_mva | potencia base | mva base | base
  method: método
  profile: perfil | reglamento
  duty: solicitación | norma de interruptores
  arc_flash: arco_eléctrico | arco | relámpago de arco
  units: unidades
  loads_in_faults: cargas_en_cortocircuito | cargas en faltas | cargas en fallas | cargas en falta | cargas en falla
  lv_tolerance_pct: tolerancia_bt_pct | tolerancia bt
  fault_duration_s: duración_cortocircuito_s | duración falta s | duración falla s | duración falta | duración falla
  min_time_delay_s: retardo_mínimo_s | retardo mínimo
  notes: notas | observaciones
  criteria: criterios
  details: detalles
  scenarios: escenarios
  revisions: revisiones
  signatures: firmas
  sections: secciones | apartados
  headers: encabezados | cabeceras
keys.criteria:
  utilization: utilización | factor de utilización | utilisation
  load_factor: factor_de_carga
  cold_load_factor: factor_de_carga_fría
  cold_load_s: carga_fría_s
  cold_load_safety: seguridad_carga_fría
  unbalance_factor: factor_de_desequilibrio | factor de desbalance
  sensitivity: sensibilidad
  recloser_sensitivity: sensibilidad_reconectador
  earth_fault_ohm: resistencia_a_tierra_ohm | resistencia de falta ohm | resistencia de falla ohm | resistencia de falta | resistencia de falla | falta a tierra ohm | falla a tierra ohm
  relay_curve: curva_relé | curva relés
  dial_min: dial_mínimo
  dial_max: dial_máximo
  dial_step: paso_dial
  curve_flat_above: curva_plana_desde
  relay_margin_s: margen_relé_s | margen relés s | margen entre relés s | margen relé | margen relés | margen entre relés
  fuse_margin_s: margen_fusible_s | margen fusibles s | margen fusible
  fuse_ratio: relación_fusibles | relación fusible
  instantaneous_factor: factor_instantáneo
  instantaneous_s: tiempo_instantáneo_s | instantáneo s
  breaker_s: tiempo_interruptor_s | interruptor s
  bare_conductor_c: conductor_desnudo_c
  rating_factor: factor_sobre_asignada
  pickup_ratio: relación_arranques
  overload_factor: factor_de_sobrecarga
  fuse_overload_factor: factor_de_sobrecarga_fusible
  motor_overload_factor: factor_de_sobrecarga_motor
  motor_unbalance_s: desequilibrio_motor_s
  start_asymmetry: asimetría_arranque
  voltage_dip_pct: caída_en_arranque_pct
  ct_error: error_ti | error tc
  instantaneous_reach: alcance_instantáneo
  recloser_fast_s: tiempo_curva_rápida_s
  fast_margin_s: margen_curvas_rápidas_s
  terminal_fault_s: cortocircuito_en_bornes_s
  cable_uf_km: capacidad_cables_uf_km
  band_sensitivity: sensibilidad_bandas
  band_margin_s: margen_entre_bandas_s
  disconnection_s: desconexión_s
  clearing_s: despeje_s
  grid_code: código_de_red
  arc_limit_cal_cm2: límite_arco_cal_cm2
  arc_exposure_s: exposición_arco_s
  ac_decay: decaimiento_alterna
  supervised: supervisada | instalación supervisada
  sector_deg: sector_grados
  angle_error_deg: error_angular_grados
  polarising_pct: polarización_pct
  differential_sensitivity: sensibilidad_diferencial
  reclosing_margin_s: margen_de_reenganche_s
  final_disconnection_s: desconexión_circuito_terminal_s
  contact_parting_s: separación_contactos_s
  inrush: inserción | magnetización | energización
  relay_inrush: inserción_relé | magnetización relé
keys.scenario:
  name: nombre | id
  title: título | descripción | description
  open: abiertos | abrir | abierto | abiertas | fuera de servicio | out of service
  close: cerrados | cerrar | cerrado | cerradas | closed
keys.detail:
  fault: tipo | falta | falla | cortocircuito | type
  at: en | barra | nudo | nodo | lugar | bus
  scenario: escenario
  case: caso
  ohm: ohm | ohmios | resistencia
keys.revision:
  revision: revisión | rev
  date: fecha
  description: descripción | motivo | notas | notes
  by: por | autor | author
keys.signer:
  name: nombre
  licence: colegiado | matrícula | matrícula profesional | licencia | cédula | license | licence number | license number
keys.signature:
  role: función | cargo | rol
  name: nombre
  detail: detalle | titulación | colegiado

sections:
  cover: portada
  summary: resumen
  changes: cambios
  method: método | objeto | alcance
  installation: instalación
  parameters: parámetros
  short_circuits: cortocircuitos
  ansi_duty: solicitaciones_ansi
  equipment: equipos | aparamenta
  coordination: coordinación | ajustes
  damage: daño | curvas de daño
  arc_flash: arco_eléctrico | arco
  conclusions: conclusiones
  annex_a: anexo_a
  annex_b: anexo_b
  annex_c: anexo_c
  annex_d: anexo_d
  annex_e: anexo_e
  annex_f: anexo_f
  annex_g: anexo_g
  annex_h: anexo_h
  annex_i: anexo_i

curve:
  IEC-SI: IEC normal inversa | IEC-NI | CEI-NI | IEC standard inverse | IEC normal inverse
  IEC-VI: IEC muy inversa | IEC very inverse
  IEC-EI: IEC extremadamente inversa | IEC extremely inverse
  IEC-LTI: IEC inversa de tiempo largo | IEC long-time inverse
  IEEE-MI: IEEE moderadamente inversa | IEEE moderately inverse
  IEEE-VI: IEEE muy inversa | IEEE very inverse
  IEEE-EI: IEEE extremadamente inversa | IEEE extremely inverse
  DT: Tiempo definido | Tiempo independiente | definite time
  "OFF": Desactivada | Desactivado | Fuera de servicio | Deshabilitada | disabled | Deshabilitado | Bloqueado | Bloqueada | No usado | blocked | not used
