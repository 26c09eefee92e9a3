# The grammar of headers that names.yaml does not list.
#
# `words` gives the phrases that express each idea. Under `patterns`, each column has the sets of ideas that name
# it, in any order; `?` marks one that may be left out, and `unit` asks for the column's unit. The unit, the
# words of `any` and the table's `subject` may come anywhere. Every word of a header must be accounted for.

words:
  any: nominal | nominales | nom | asignada | asignado | rated | valor | valores | value | values | assumed | supuesto | aprox | approx | placa | nameplate | dato
  code: id | posición | no | n | nro | num | número | number | ítem | tag | código | cod | clave | nombre | name | designation | designación | identificación | matrícula | equipo | equipment
  bus: barra | barras | nudos | nodos | buses | component | barraje | nudo | nodo | bus | node | busbar | tablero | cuadro | panel | switchboard | switchgear | ccm | mcc
  connected: conexión | punto de conexión | point of connection | conectado | conectado a | connected | connected to | connection | ubicación | location | alimentado desde | fed from
  from: desde | origen | inicio | inicial | from | sending | envío | start | emisor | source
  to: hasta | destino | fin | final | to | receiving | recibo | end | receptor | llegada | destination
  first: 1 | a | i
  second: 2 | b | j
  hv: at | alta | alta tensión | primario | primaria | prim | pri | hv | high | high side | primary | 1 | p | h | up | vp
  mv: mt | media | media tensión | mv | medium
  lv: bt | baja | baja tensión | secundario | secundaria | sec | lv | low | low side | secondary | 2 | s | 20 | us | vs
  side: lado | side | devanado | winding
  voltage: tensión | voltaje | voltage | volts | u | v | un | vn | ur | vll | ull | nivel tensión | voltage level
  voltages: tensiones | voltages | voltajes | u1/u2 | v1/v2 | at/bt | hv/lv | prim/sec | pri/sec | at/mt/bt | hv/mv/lv | primario/secundario
  line_to_line: ll | ff | entre fases | line to line | base | sistema | system | servicio
  voltage_unit: kv | v | kv/kv | kv/v | v/v
  power: potencia | pot | power | rating | capacidad | capacity | size | s | sn | sr | p | pn | pr
  powers: potencias | ratings
  apparent: aparente | apparent
  active: activa | active | real
  reactive: reactiva | reactive | q
  self_cooled: onan | oa | an | aa | base | self cooled
  load: carga | load | demanda | demand | consumo | instalada | inst | installed | connected | conectada
  greatest: máx | máxima | máximo | maximum
  # Of a load it is the greatest, but of a fault current it is the crest.
  peak: peak | punta | pico
  least: mín | mínima | mínimo | minimum
  resistance: r | resistencia | resistance | r' | res | rac | rca
  reactance: x | reactancia | reactance | x' | xl | react
  impedance: z | impedancia | impedance | z' | imp
  inductive: inductiva | inductive
  alternating: ac | ca | alterna
  specific: unitaria | lineal | kilométrica | serie | series
  positive: 1 | d | directa | positiva | positive | pos
  negative: 2 | inversa | negativa | negative | neg
  zero: 0 | o | cero | homopolar | zero
  sequence: secuencia | sec | seq | sequence
  ratio: relación | rel | ratio | razón
  transformation: transformación | turns
  x_over_r: x/r | x1/r1 | x''/r
  r_over_x: r/x | r1/x1
  x0_over_r0: x0/r0 | xo/ro
  x0_over_x1: x0/x1 | xo/x1 | x0/x
  z0_over_z1: z0/z1 | zo/z1 | z0/zd | zo/zd
  short_circuit: cortocircuito | corto circuito | corto | cc | short circuit | sc | falla | falta | defecto | fault | k
  level: nivel | level | disponible | available | duty | aporte | contribution
  symmetrical: simétrica | sim | sym | symmetrical | rms | inicial | initial
  current: corriente | intensidad | current | i | amps | amperaje
  fault_current: icc | ik | isc | ik'' | i''k | if | ikss
  fault_power: scc | pcc | sk | ssc | sk'' | s''k | skss | mvacc | mvasc
  three_phase: 3 | 3f | 3φ | 3ø | 3ph | 3p | 3 phase | 3 fases | three phase | trifásica | trifásico | trif | lll | l-l-l | iii
  one_phase: 1 | 3i0 | 3io | 1f | 1φ | 1ø | 1ph | 1p | 1ft | 1φt | 1 phase | single phase | monofásica | monofásico | monof | slg | 1lg | lg | l-g | l-e | ft | f-t | fase tierra | fase a tierra | phase earth | phase to earth | phase to ground | line to ground | single line to ground | phase ground
  earth: tierra | a tierra | earth | ground | to earth | to ground
  neutral: neutro | neutral
  earthing: puesta a tierra | pat | earthing | grounding
  resistor: ngr | ner | rpat | resistor
  length: longitud | long | length | len | distancia | dist
  total: total
  parallel: paralelo | parallel | ternas | sets | runs | circuitos | circuits
  per_phase: fase | phase | ph
  conductors: conductores | conductors | cables | cond
  conductor: conductor | cond | cable | wire
  type: tipo | type | designación | designation | formación
  section: sección | secc | section | cross section | csa | size | calibre | área
  gauge: awg | kcmil | mcm | awg/kcmil | awg/mcm | mm2 | mm
  material: material | metal
  insulation: aislamiento | aislación | aislante | aisl | insulation | insul
  laying: instalación | tendido | installation | construction | montaje
  ampacity: iz | imax | iadm | adm | ampacidad | ampacity | admisible
  capacitance: c | capacidad | capacitancia | capacitance
  diameter: diámetro | diameter | ø | od
  outer: exterior | outer | overall
  gmr: gmr | geometric mean radius
  short_circuit_voltage: uk | ucc | vcc | ecc | εcc | zcc | usc | vk | zk | zsc | zt | tcc
  loss: pérdidas | pérdida | losses | loss
  in_load: carga | load | cobre | cu | copper | cortocircuito | cc | short circuit | full load | plena carga | winding
  load_loss: pk | pcu | pcc | pkr | pkrt | wcu | pc
  group: grupo | group | vector group | conexión | conexiones | connection | conn | configuración | configuration
  cooling: refrigeración | enfriamiento | cooling | tipo | type | dieléctrico | aislamiento
  class: clase | class | cl
  subtransient: subtransitoria | subtransient | sub transient
  x_subtransient: x'' | x''d | xd'' | xdpp | xdss | xd2 | x''dv
  x_transient: x'd | xd' | xdp | x'
  saturated: saturada | sat | saturated
  power_factor: fp | pf | fdp | cos φ | cos phi | cosφ | cos ø | cosø | cosfi | cos | power factor | factor potencia
  efficiency: rendimiento | rend | eficiencia | efic | efficiency | eff | η
  per_unit: pct | pu | x in | xin | veces | veces in | múltiplo | multiple | x fla | x flc
  full_load: plena carga | full load
  rated_current: in | inom | ir | fla | flc | ifl
  start: arranque | arr | start | starting | locked rotor | rotor bloqueado
  start_current: ia | iarr | ist | ilr | lra | lrc | irb | ip
  start_ratio: ia/in | ip/in | is/in | iarr/in | ist/in | il/in | ilr/ir | ilr/in | irb/in | lra/fla | lrc/flc | lrc/fla
  letter: letra | letter | nema | kva
  letter_code: código | code
  poles: polos | poles
  speed: velocidad | speed
  rpm: rpm | r/min | min-1
  count: cant | qty | cantidad | quantity | uds | unidades | units
  numbering: no | n | nro | num | número | number
  time: tiempo | time | t
  acceleration: aceleración | acceleration | accel | run up
  method: método | method | tipo | type
  starter: arrancador | starter
  horsepower: hp
  stall: rotor bloqueado | bloqueo | locked rotor | stall
  hot: caliente | hot
  cold: frío | cold
  state: estado | state | status | posición | position | operación | condición
  normal: normal | normally | normalmente | habitual | inicial
  open: abierto | abierta | open | n.a. | n.o.
  closed: cerrado | cerrada | closed
  open_or_closed: na/nc | no/nc | nc/na | nc/no
  device: bay | posición | protección | dispositivo | device | relé | relay | relevador | interruptor | breaker | celda | reconectador | recloser | alimentador | feeder
  relay: relé | relay | relevador
  model: modelo | model | marca y modelo | marca/modelo | make and model | make/model
  element: elemento | equipo | element | equipment | rama | circuito | circuit | línea | line
  protected: protegido | protegida | protected | protege | protege a | protects
  ct: ti | tc | ct | tis | tcs | cts | trafo intensidad | transformador intensidad | transformador corriente | current transformer
  ct_ratio: rtc | rti | r.t.c. | r.t.i. | ctr
  phase: fase | fases | phase
  core: toroidal | toro | core balance | cbct | zsct | ventana | neutro | neutral | tierra | ground | earth
  core_ratio: cbct | ctrn | rtcn
  accuracy: precisión | exactitud | accuracy
  burden: burden | potencia
  breaking: corte | ruptura | interrupción | interruptiva | breaking | interrupting | icu | icn | int rating | interr | pdc | aic | kaic | sccr
  capacity: poder | capacidad | capacity | rating | corriente | current
  opening: apertura | opening | interrupting | interrupción | break
  clearing: despeje | eliminación | desconexión | clearing
  trips: trip | disparos | operaciones | trips | shots | operations | aperturas
  fast: rápidos | rápidas | fast
  slow: lentos | lentas | slow | delayed | retardados | retardadas
  cycle: secuencia | sequence | ciclo
  operating: operación | operating | recierre | reenganche | reclosing | disparo | trip
  function: función | function | ansi | elemento | element | etapa | stage | unidad
  pickup: arranque | arr | pickup | pick up | ajuste | setting | set | umbral | threshold | tarado | reglaje | regulación | is | i s | ip | ipu | iarr | start value | valor arranque | partida | disparo
  primary: primario | primarios | primaria | prim | pri | primary
  secondary: secundario | secundarios | secundaria | sec | secondary | asec
  amperes: a | amp | amps | amperios | amperes
  tap: tap | plug | ps
  multiple: in | x in | xin | i/in | veces in | pu | x ct | xct | x ti | x tc | x ion | x ien | x inom | ps | psm
  of_stage: x ir | xir | x i | xi | x ip | x io
  curve: curva | curve | característica | characteristic
  dial: dial | tms | td | tds | tm | tsm | k | palanca | lever | multiplier | multiplicador | índice
  delay: retardo | delay | temporización | temporizado | retraso
  definite: definido | definite | fijo | operate | operating | operación | disparo | trip | actuación
  secondary_rating: ics
  action: acción | action | actuación | disparo | dispara | trip | trips | modo | mode
  factor: factor | coeficiente | coef | derating | corrección | simultaneidad
  # What a study has no use for, so that leaving it unread is no doubt.
  harmless: año | year | fecha | date | peso | weight | masa | precio | price | coste | costo | cost | importe | serie | serial | s/n | inventario | activo | asset | latitud | latitude | longitude | utm | coord | coordenada | coordenadas | plano | drawing | página | page | revisión | rev | teléfono | clientes | usuarios | customers | aceite | litros | ruido | noise | fabricante | manufacturer | marca | make | caída | drop | apoyos | postes | bil | ítem | row | fila | orden

# What is harmless in one table alone: `Io` is a transformer's no-load current, but a relay's earth pickup.
harmless:
  transformers: &of_transformer vacío | no load | hierro | iron | pfe | i0 | io | p0 | po | onaf | ofaf | fa | ip | frecuencia | frequency
  transformers3: *of_transformer
  distribution_transformers: *of_transformer
  generators: xq | xq' | xq'' | ip | frame | carcasa | frecuencia | frequency
  motors: vacío | no load | i0 | io | fs | s.f. | service factor | factor servicio | ip | frame | carcasa | frecuencia | frequency
  sources: frecuencia | frequency
  devices: icm | making | ip | frame | carcasa

subjects:
  buses: barra | nudo | nodo | bus | node | tablero | cuadro | panel
  sources: fuente | red | source | grid | utility | acometida | equivalente | thevenin | subestación | substation
  lines: línea | line | tramo | circuito | circuit | alimentador | feeder | segment | rama | branch | cable
  conductors: conductor | cable
  switches: interruptor | seccionador | switch | tie | enlace
  transformers: transformador | trafo | transformer | xfmr
  transformers3: transformador | trafo | transformer | xfmr
  generators: generador | alternador | grupo | generator | gen | genset | unidad | unit
  inverters: inversor | inverter
  motors: motor
  loads: carga | load | receptor | feeder | alimentador
  distribution_transformers: transformador | trafo | transformer | xfmr | ct | centro

patterns:
  id: subject code? | code
  bus: bus connected? code? | connected
  from_bus: from bus? code? | bus first
  to_bus: to bus? code? | bus second
  hv_bus: hv bus side? | from bus? | hv side
  mv_bus: mv bus side? | mv side
  lv_bus: lv bus side? | to bus? | lv side
  kv: voltage line_to_line? | line_to_line? unit
  hv_kv: hv voltage? side?
  mv_kv: mv voltage? side?
  lv_kv: lv voltage? side?
  mva: power apparent? self_cooled? | self_cooled? unit
  kva: power apparent? self_cooled? | self_cooled? unit
  kw: power active? | active? unit
  pf: power_factor per_unit? full_load?
  x_r: x_over_r ratio? positive? sequence? three_phase? greatest?
  r_x: r_over_x ratio? positive? sequence? three_phase? greatest?
  r1_ohm: resistance positive? sequence? alternating? total?
  x1_ohm: reactance positive? sequence? inductive? total?
  z1_ohm: impedance positive? sequence? total?
  r0_ohm: resistance zero sequence? total?
  x0_ohm: reactance zero sequence? total?
  z0_ohm: impedance zero sequence? total?
  neutral_r_ohm: resistance neutral earthing? | resistance earthing | resistor neutral? earthing?
  neutral_x_ohm: reactance neutral earthing? | reactance earthing
  neutral_a: resistor neutral? current? unit | current neutral earthing? unit
  hv_neutral_r_ohm: hv resistance neutral earthing? | hv resistance earthing | hv resistor neutral? earthing?
  lv_neutral_r_ohm: lv resistance neutral earthing? | lv resistance earthing | lv resistor neutral? earthing?
  uk_pct: impedance short_circuit? voltage? positive? sequence? self_cooled? | short_circuit_voltage impedance? self_cooled? | voltage short_circuit
  uk0_pct: impedance zero sequence? short_circuit? | short_circuit_voltage zero sequence?
  ur_pct: resistance short_circuit? short_circuit_voltage?
  x_pct: reactance short_circuit? short_circuit_voltage?
  load_loss_kw: loss in_load | load_loss loss? in_load?
  ratio: ratio transformation? voltage? voltages? voltage_unit? | voltages voltage? voltage_unit? | hv? voltage voltage_unit?
  ratings: powers voltages? | power voltages?
  vector_group: group type? side? voltages?
  hv_connection: hv group side?
  lv_connection: lv group side?
  cooling: cooling class?
  c0_uf_km: capacitance zero sequence? | capacitance earth
  material: material conductor? | conductor
  insulation: insulation type? material?
  ampacity_a: ampacity current? greatest? | current greatest | capacity unit
  breaker_ka: breaking capacity? short_circuit? device? | unit

patterns.sources:
  sc3_ka: fault_current three_phase? greatest? symmetrical? | current? short_circuit level? three_phase? greatest? symmetrical? | current? three_phase greatest? symmetrical? level?
  sc1_ka: fault_current one_phase earth? greatest? symmetrical? | fault_current earth greatest? | current? short_circuit? level? one_phase earth? greatest? symmetrical? | current? short_circuit earth level? greatest?
  sc3_min_ka: fault_current three_phase? least symmetrical? | current? short_circuit level? three_phase? least symmetrical? | current? three_phase least symmetrical? level?
  sc1_min_ka: fault_current one_phase earth? least symmetrical? | fault_current earth least | current? short_circuit? level? one_phase earth? least symmetrical? | current? short_circuit earth level? least
  sc3_mva: fault_power three_phase? greatest? symmetrical? | power? short_circuit level? three_phase? greatest? symmetrical? | power? three_phase greatest? level?
  sc1_mva: fault_power one_phase earth? greatest? | power? short_circuit? level? one_phase earth? greatest? symmetrical?
  sc3_min_mva: fault_power three_phase? least symmetrical? | power? short_circuit level? three_phase? least | power? three_phase least level?
  sc1_min_mva: fault_power one_phase earth? least | power? short_circuit? level? one_phase earth? least
  clearing_s: time clearing short_circuit?
  x0_r0: x0_over_r0 ratio? | x_over_r zero sequence? ratio?
  r0_x0: r_over_x zero sequence? ratio?
  earth_x_r: x_over_r one_phase earth? ratio? greatest?
  x0_x1: x0_over_x1 ratio? greatest?
  z0_z1: z0_over_z1 ratio? greatest?

patterns.lines:
  length_km: length total? | total? unit
  kind: laying type? | type
  parallel: parallel conductors? code? per_phase? | conductors per_phase code? count? | count per_phase
  conductor: conductor type phase? | conductor phase | type | conductor
  section: section conductor? gauge? phase? | gauge conductor?
  r1_ohm_km: resistance positive? sequence? alternating? specific?
  x1_ohm_km: reactance positive? sequence? inductive? specific?
  z1_ohm_km: impedance positive? sequence? specific?
  r0_ohm_km: resistance zero sequence? specific?
  x0_ohm_km: reactance zero sequence? specific?
  z0_ohm_km: impedance zero sequence? specific?

patterns.conductors:
  section_mm2: section
  r_ohm_km: resistance alternating? specific?
  diameter_mm: diameter outer?
  gmr_mm: gmr

patterns.switches:
  closed: state normal? open_or_closed? | closed normal | open_or_closed
  open: open normal?

patterns.generators:
  x1_pct: x_subtransient subtransient? reactance? saturated? | reactance subtransient saturated?
  x_transient_pct: x_transient reactance? saturated?
  x2_pct: reactance negative sequence? saturated?
  x0_pct: reactance zero sequence? saturated?

patterns.motors:
  hp: horsepower power?
  x_pct: x_subtransient | reactance subtransient | reactance start
  efficiency: efficiency per_unit? full_load?
  count: count numbering?
  start_ratio: start_ratio ratio? start? per_unit? | start current? ratio | start current? per_unit | start_current per_unit
  rated_a: rated_current | current full_load?
  start_a: start current | start_current | start unit
  code_letter: letter letter_code | letter_code
  poles: poles code?
  rpm: rpm speed? | speed
  stall_hot_s: stall hot time?
  stall_cold_s: stall cold time?
  start_s: time start | time acceleration | acceleration
  starter: start method? | starter method?

patterns.loads:
  kva: power apparent? load? greatest? peak? | load greatest? peak? | greatest? peak? apparent? unit
  kw: power active? load? greatest? peak? | load greatest? peak? active? | greatest? peak? active? unit
  kvar: reactive power? load? | load? power? unit
  current_a: current load? greatest? peak? | rated_current | load greatest? peak? unit

patterns.devices:
  id: device code? | code
  kind: type device
  element: element protected? | protected
  relay: relay model | relay type | model
  ct_ratio: ct_ratio phase? amperes? | ct ratio? transformation? phase? amperes? | ratio transformation? amperes?
  core_ct_ratio: core ct? ratio amperes? | core ct amperes? | core ct_ratio | core_ratio ct? amperes?
  ct_class: class accuracy? ct? burden? | accuracy ct?
  ct_primary_a: ct primary current?
  ct_secondary_a: ct secondary current?
  ct_va: burden ct? accuracy? unit | ct unit
  breaker_s: time opening device? | time device
  rating_a: current device? | trips unit | power unit | rated_current
  sequence: cycle operating?
  fast_trips: fast trips? code?
  slow_trips: slow trips? code?

patterns.settings:
  device: device code? | code
  function: function letter_code? device? code?
  ct_ratio: ct_ratio phase? amperes? | ct ratio? transformation? phase? amperes?
  core_ct_ratio: core ct ratio? amperes? | core ct_ratio | core_ratio ct? amperes?
  pickup_a: pickup current? primary? | current primary? | primary? unit | primary
  pickup_secondary: pickup? current? secondary amperes? | tap pickup? amperes?
  pickup_multiple: pickup? current? tap? multiple
  pickup_stage_multiple: pickup? current? of_stage
  pickup_pu: pickup? tap? multiple? unit
  pickup_hz: pickup? unit
  curve: curve type? time?
  dial: dial time? pickup?
  delay_s: delay time? definite? | time definite? | unit
