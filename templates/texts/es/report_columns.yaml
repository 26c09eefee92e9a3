column:
  id: Id
  name: Nombre
  description: Descripción
  revision: Revisión
  date: Fecha
  by: Autor
  edition: Edición
  version: Versión del programa
  fingerprint: Huella
  before: Antes
  now: Ahora
  change: Cambio
  file: Fichero
  field: Campo
  size: Bytes
  sha256: SHA-256
  rows: Filas
  count: Cantidad
  key: Clave
  criterion: Criterio
  origin: Origen
  assumption: Hipótesis
  applies_to: Se aplica a
  place: Lugar
  warning: Aviso
  symbol: Símbolo
  meaning: Significado
  scenario: Escenario
  out_of_service: Fuera de servicio
  switches_closed: Aparatos cerrados
  case: Caso
  fault: Falta
  at: Punto
  where: Falta
  bus: Nudo
  buses: Nudos
  element: Elemento
  kind: Tipo
  part: Devanado
  critical: Suministro crítico
  kv: Tensión
  un: U~n~
  um: U~m~
  mva: Potencia
  kva: Potencia
  kw: Potencia útil
  installed: Instalada
  tool: Programa
  buses_compared: Barras comparadas
  mean_difference: Diferencia media
  worst_difference: Diferencia máxima
  imported: Importado
  tool_result: Según el programa
  demand: Demanda
  sc3_mva: S″~k3~
  sc3_ka: I″~k3~
  sc1_mva: S″~k1~
  sc1_ka: I″~k1~
  sc3_min_mva: S″~k3~ mín.
  sc3_min_ka: I″~k3~ mín.
  sc1_min_mva: S″~k1~ mín.
  sc1_min_ka: I″~k1~ mín.
  r_x: R/X
  r0_x0: R~0~/X~0~
  r: R
  x: X
  b: B
  r1: R~1~
  x1: X~1~
  r2: R~2~
  x2: X~2~
  r0: R~0~
  x0: X~0~
  b0: B~0~
  c0: C~0~
  emf: F. e. m.
  x_subtransient: X″~d~
  x_transient: X′~d~
  x_synchronous: X~d~
  t_subtransient: T″~d~
  t_transient: T′~d~
  earthed: A tierra
  neutral: Z~N~
  hv_neutral: Z~N~ AT
  lv_neutral: Z~N~ BT
  pf: cos φ
  regulation: Margen de regulación
  unit_transformer: Transformador de grupo
  hv_bus: Nudo AT
  lv_bus: Nudo BT
  hv: AT
  lv: BT
  uk: u~k~
  ur_pct: u~R~
  uk0: u~k0~
  ur0: u~R0~
  vector_group: Grupo de conexión
  on_load_taps: Tomas en carga
  tap_range: Regulación, ±
  dry: Seco
  winding: Devanado
  pair: Par
  from_bus: Desde
  to_bus: Hasta
  phases: Fases
  phase: Fase
  length: Longitud
  conductor: Conductor
  neutral_conductor: Neutro
  geometry: Geometría
  earth_ohm_m: Terreno
  end_temperature: Temperatura final
  material: Material
  insulation: Aislamiento
  section: Sección
  radius: Radio
  gmr: RMG
  ampacity: Intensidad admisible
  x_m: Horizontal
  y_m: Altura
  closed: Cerrado
  start: Tiempo de arranque
  pole_pairs: Pares de polos
  connection: Conexión
  model: Modelo
  directional: Direccional
  ct: TI
  breaker: Interruptor
  sequence: Secuencia
  dead_time: Tiempo muerto
  c_max: c~máx~
  c_min: c~mín~
  factor: Factor
  base_kv: U~b~
  base_mva: S~b~
  base_ohm: Z~b~
  base_ka: I~b~
  sequence_1: Secuencia directa
  sequence_2: Secuencia inversa
  sequence_0: Secuencia homopolar
  in_ohms: En ohmios
  in_pus: Por unidad
  ik: I″~k~
  ip: i~p~
  ith: I~th~
  ibreak: I~b~
  sk: S″~k~
  ia: I~A~
  ib: I~B~
  ic: I~C~
  ie: 3I~0~
  greatest: Máxima
  least: Mínima
  device: Dispositivo
  devices: Dispositivos
  role: Posición
  function: Función
  functions: Funciones
  ansi: ANSI
  why: Motivo
  duty: Solicitación
  duty_ka: Intensidad de falta
  duty_peak: Intensidad de cresta
  duty_mva: Potencia de cortocircuito
  rating: Valores asignados
  carried: Intensidad de diseño
  breaking: Corte
  making: Cierre
  normal: Intensidad asignada
  insulation_level: Nivel de aislamiento
  power_frequency: Frecuencia industrial
  impulse: Impulso
  withstand: Intensidad admisible
  short_time_ka: De corta duración
  short_time_s: Duración
  peak: Cresta
  ratio: Relación
  primary: Primario
  secondary: Secundario
  residual: Devanado residual
  core_primary: TI toroidal
  accuracy_class: Clase
  va: Potencia de precisión
  rated_va: Potencia de precisión
  burden: Carga conectada
  matters: Precisión exigida hasta
  alf: FLP
  needed_alf: FLP necesario
  actual_alf: FLP real
  thermal: I~th~
  voltage_factor: Factor de tensión
  voltage_factor_s: Durante
  earth_fault_factor: Factor de falta a tierra
  worst_bus: Nudo más desfavorable
  cleared: Falta despejada
  tov: Sobretensión
  required: Mínimo exigido
  least_uc: U~c~ mínima
  least_ur: U~r~ mínima
  uc: U~c~
  ur_kv: U~r~
  discharge: Intensidad de descarga
  link: Fusible
  places: Emplazamientos
  links: Unidades
  line: Tramo
  lines: Tramos
  upstream: Protección aguas arriba
  covered: Carga cubierta
  share: Proporción
  fault_ka: Intensidad de falta
  instantaneous: Nuevo arranque del 50
  reach_lost: Alcance perdido
  reclosures: Reenganches
  rated: Asignada
  load: Carga
  load_ia: Carga I~A~
  load_ib: Carga I~B~
  load_ic: Carga I~C~
  unbalance: Desequilibrio
  phase_fault: Falta de fase
  earth_fault: Falta a tierra
  least_phase: Falta de fase mínima
  least_earth: Falta a tierra mínima
  greatest_phase: Falta de fase máxima
  greatest_earth: Falta a tierra máxima
  primaries: Despejan la falta
  curve: Curva
  pickup: Arranque
  dial: Dial
  delay: Retardo
  counts: Disparos
  sectionalizer_counts: Recuentos
  least_memory: "Memoria mínima"
  governed_by: Condición determinante
  old_curve: Curva anterior
  old_pickup: Arranque anterior
  old_dial: Dial anterior
  old_delay: Retardo anterior
  old_counts: Disparos anteriores
  existing: Existente
  proposed: Propuesto
  cures: Corrige
  example: Ejemplo
  constant_a_: a
  constant_b_: b
  constant_c_: c
  constant_d_: d
  constant_e_: e
  constant_p_: p
  time: Tiempo
  event: Suceso
  check: Comprobación
  check_id: Identificador
  subject: Elemento
  other: Frente a
  worst_case: Caso más desfavorable
  current: Intensidad
  value: Valor
  limit: Límite
  unit: Unidad
  must_be: Debe ser
  verdict: Resultado
  reason: Causa
  cure: Medida correctora
  ohm: Resistencia de falta
  opened: Ya abiertos
  between: Interpolada
  greatest_ohm: Detecta hasta
  selective_up_to: Selectiva hasta
  backup: Respaldo
  backup_verdict: Resultado del respaldo
  passed: Cumplen
  failed: No cumplen
  unchecked: Sin comprobar
  transformer: Transformador
  bank: Banco
  category: Categoría
  greatest_pu: Falta pasante trifásica
  mechanical_from: Límite mecánico desde
  shift: Desplazamiento
  initial: θ~i~
  final: θ~f~
  k: k
  one_second: Admisible durante 1 s
  times_in: × I~n~
  multiple: × arranque
  earliest: Tiempo mínimo
  expected: Tiempo teórico
  measured: Tiempo medido
  x_r: X/R
  governing: Escenario determinante
  ie_llg: 3I~0~ 2FT
  case_max: Caso máximo
  case_min: Caso mínimo
  branch: Rama
  network: Red
  sequence_12: Secuencia directa e inversa
  angle: ∠
  va_kv: U~A~
  vb_kv: U~B~
  vc_kv: U~C~
  vn_kv: U~N~
  prefault: Tensión previa
  status: Estado
  of:
    coverage:
      subject: Fuente, elemento o escenario
    margin:
      subject: Respaldo / principal
      value: Margen o relación de tiempos
    sensitivity:
      subject: Dispositivo
      value: Sensibilidad
    backup-sensitivity:
      subject: Respaldo / principal
      value: Sensibilidad
    load:
      subject: Dispositivo
      value: Arranque o capacidad
    cold-load:
      subject: Dispositivo
      value: Actúa desde
    inrush:
      subject: Dispositivo
      value: Tiempo o intensidad de actuación
    overreach:
      subject: Dispositivo
      value: Arranque o margen
    transformer-damage:
      subject: Transformador / protección
      value: Duración
      limit: Soporta
      current_a: Intensidad en el devanado
    conductor-damage:
      subject: Tramo / protección
      value: Duración
      limit: Soporta
    breaking:
      subject: Dispositivo
      value: Solicitación
      limit: Valor asignado
    making:
      subject: Dispositivo
      value: Solicitación
      limit: Valor asignado
    ct-saturation:
      subject: Dispositivo
      value: FLP real
      limit: FLP necesario
    motor-start:
      subject: Protección / motor
      value: Tiempo o intensidad de actuación
    motor-stall:
      subject: Motor / protección
      value: Se desconecta en
      limit: Soporta
    voltage-dip:
      subject: Motor
    overload:
      value: Carga
      limit: Asignada
    overload-protection:
      subject: Elemento / protección
      value: Arranque o calibre
    screen-damage:
      subject: Cable / protección
      value: Duración
      limit: Soporta
    ct-rating:
      subject: Protección
      value: Carga
    setting-range:
      subject: Protección
    disconnection:
      subject: Protección
      value: Se desconecta en
    short-time:
      subject: Protección
      value: Solicitación
      limit: Valor asignado
    motor-unbalance:
      subject: Motor / protección
      value: Se desconecta en
      limit: Soporta
  parallel: En paralelo
  points: Puntos
  first_current: Desde la intensidad
  last_current: Hasta la intensidad
  equipment: Equipo
  hazard: Riesgo
  accepted: Motivo de aceptación
  selective_from: Selectiva desde
  protected_from: Protegido desde
  asymmetry: Factor de asimetría
  clearing: Tiempo de despeje
  screen: Pantalla
  efficiency: Rendimiento
  starter: Arrancador
  start_ratio: I~a~/I~n~
  stall_hot: Bloqueo en caliente
  stall_cold: Bloqueo en frío
  margin: Margen propio
  opening: Tiempo del interruptor
  curve_flat_above: Plana desde
  coil: Bobina
  restraint: Bloqueo por inserción
  locked: De terceros
  sequence_coordination: Coordinación de secuencia
  relay: Relé
  parameter: Parámetro
  rating_a: Calibre
  icu: I~cu~
  icw: I~cw~
  final_circuit: Circuito terminal
  least_breaking: Intensidad mínima de corte
  prearcing_i2t: Prearco, A²s
  total_i2t: Energía pasante, A²s
  downstream: Protección aguas abajo
  step: Paso
  setting: Ajuste
  times_ir: × I~r~
  release_l_: L, largo retardo (a 6 × ajuste)
  release_s_: S, corto retardo
  release_i_: I, instantáneo
  release_g_: G, tierra
  relay_parameters: Parámetros
  makers_limit_a: Límite del fabricante
  edge: Borde de la banda
  from_multiple: Desde M
  m0: M~0~
  t0_s: t~0~
  floor_s: Tiempo mínimo
  excitation: Excitación
  sustained: Sostenida
  dead_line_check: Control de línea muerta
  transfer_trip: Teledisparo
  direction: Sentido
  rca: Ángulo característico
  polarisation: Polarización
  slope: Pendiente 1
  second_slope: Pendiente 2
  knee: Codo
  high_set: Sin frenado
  clock: Índice horario
  before_fault: Antes de la falta
  residual_bus: Nudo de su 59N
  assumed: Estimado
  notes: Notas
  name_es: Nombre en español
  name_en: Nombre en inglés
  reason_es: Motivo en español
  reason_en: Motivo en inglés
  core_ct_primary: TI toroidal, primario
  core_ct_secondary: TI toroidal, secundario
  core_name: Nombre con TI toroidal
  ct_alf: TI, FLP
  ct_burden: TI, carga conectada
  ct_primary: TI, primario
  ct_secondary: TI, secundario
  ct_r: TI, resistencia del devanado
  curves: Curvas
  frequent_faults: Faltas frecuentes
  fuse_model: Tipo de fusible
  hp: hp
  input: Entrada
  mv_bus: Nudo MT
  mv: MT
  neutral_r: R~N~
  neutral_x: X~N~
  hv_neutral_r: R~N~ AT
  hv_neutral_x: X~N~ AT
  mv_neutral_r: R~N~ MT
  mv_neutral_x: X~N~ MT
  lv_neutral_r: R~N~ BT
  lv_neutral_x: X~N~ BT
  uk_hv_mv: u~k~ AT–MT
  uk_hv_lv: u~k~ AT–BT
  uk_mv_lv: u~k~ MT–BT
  uk0_hv_mv: u~k0~ AT–MT
  uk0_hv_lv: u~k0~ AT–BT
  uk0_mv_lv: u~k0~ MT–BT
  ur_hv_mv: u~R~ AT–MT
  ur_hv_lv: u~R~ AT–BT
  ur_mv_lv: u~R~ MT–BT
  ur0_hv_mv: u~R0~ AT–MT
  ur0_hv_lv: u~R0~ AT–BT
  ur0_mv_lv: u~R0~ MT–BT
  touch: U~ca~
  step_v: U~pa~
  primary_device: Principal
  backup_device: Respaldo
  margin_found: Margen
  required_margin: Exigido
  intentional_delay: Retardo intencionado
  operating: Tiempo de actuación
  sector: Sector
  test: Ensayo
  latest: Tiempo máximo
  ranges: Rangos
  functions_set: En servicio
  functions_advised: Recomendadas
  withstand_of: Parte
  withstood: Soporta
  backup_outcome: Valoración
  requirement: Requisito
  finding: Comprobación
  data_of: Datos
  us: U~s~
  operates_from: Actúa desde
  on_trips: Activa en los disparos
  with_dc: Con c.c.
  fault_ratio: I~k~ / I~n~
  breaking_capacity: Poder de corte
  winding_va: Consumo propio
