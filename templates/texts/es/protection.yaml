verdict:
  pass: cumple
  fail: no cumple
  not-checked: no comprobado
kind:
  relay: relé
  recloser: reconectador
  fuse: fusible
  sectionalizer: seccionalizador
  auto: fusible o seccionalizador
  breaker: interruptor automático
case:
  max: máximo
  min: mínimo
  min-inverters: mínimo, con inversores
fault_kind:
  3ph: trifásica
  ll: bifásica
  llg: bifásica a tierra
  lg: monofásica
  open1: un conductor abierto
  open2: dos conductores abiertos
fault_phrase:
  3ph: falta trifásica
  ll: falta bifásica
  llg: falta bifásica a tierra
  lg: falta monofásica
  open1: un conductor abierto
  open2: dos conductores abiertos
  max: caso máximo
  min: caso mínimo
  bus: "{kind} en el nudo {at}"
  along: "{kind} en {at}"
  secondary: "{kind} en el secundario de {at}"
  through: "{fault} a través de {ohm} Ω"
  between: intensidad intermedia, próxima a la de la {fault}
  scenario: "{phrase}, escenario «{scenario}»"
  case: "{fault}, {case}"
  opened: "{fault}, tras la apertura de {opened}"
  resistive: "{fault}, con resistencia de falta"
  flat: "{fault}, con las curvas planas desde {multiple} × el arranque"
  min-inverters: caso mínimo, con los inversores en marcha
  terminal: "{kind} en bornes de {side} de {at}"
  end: "{kind} en {at}, junto al nudo {bus}"
  percent: "{kind} al {percent} % de {at}"
  hv: AT
  mv: MT
  lv: BT
  integrated: "{fault}; tiempo integrado al variar la intensidad o la tensión"
  never_flat: "{fault}, por si la curva no se aplana"
check:
  name:
    load: Carga
    cold-load: Carga fría
    inrush: Inserción de transformadores
    sensitivity: Sensibilidad
    backup-sensitivity: Sensibilidad de respaldo
    margin: Margen de coordinación
    overreach: Sobrealcance
    fuse-saving: Salvaguarda de fusibles
    sectionalizer: Seccionalizador
    reclosing: Reenganche
    transformer-damage: Daño en transformadores
    conductor-damage: Daño en conductores
    breaking: Poder de corte
    making: Poder de cierre
    ct-saturation: Saturación de los TI
    coverage: Cobertura
    motor-start: Arranque de motores
    motor-stall: Rotor bloqueado
    voltage-dip: Caída de tensión en el arranque
    overload: Sobrecarga
    overload-protection: Protección contra sobrecargas
    screen-damage: Daño de pantallas
    setting-range: Rango de ajuste
    ct-rating: Intensidad asignada de los TI
    differential: Faltas internas de transformadores
    clearing: Aporte de generadores
    islanding: Funcionamiento en isla
    input: Datos de entrada
    disconnection: Tiempo de desconexión
    short-time: Intensidad de corta duración
    motor-unbalance: Pérdida de fase en motores
  rule:
    load: "Criterio: el arranque de fase supera la carga máxima, el de tierra supera el desequilibrio y el error de los TI, y cada fusible soporta su carga."
    cold-load: "Criterio: ningún fusible de línea funde ni arranca ninguna función rápida con la carga que se repone tras un corte."
    inrush: "Criterio: la protección soporta la inserción conjunta de todos los transformadores que energiza, limitada por la red."
    sensitivity: "Criterio: la menor intensidad de falta de la zona propia supera el arranque en el factor de sensibilidad."
    backup-sensitivity: "Criterio: cada protección detecta también, con el factor de sensibilidad, la menor falta de las zonas que respalda."
    margin: "Criterio: ante cualquier falta en la zona de una protección, su respaldo la espera con el margen de coordinación, cada uno con su propia intensidad."
    overreach: "Criterio: ninguna función instantánea alcanza más allá de su zona, y toda protección más alejada o de una rama sana conserva el margen sin disparar."
    fuse-saving: "Criterio: un fusible de línea al alcance de un disparo rápido lo soporta sin fundir, de modo que una falta transitoria no deja un corte permanente."
    sectionalizer: "Criterio: el seccionalizador ignora su carga, cuenta los disparos de un equipo con reenganche que ve toda su zona y abre antes de que este se bloquee."
    reclosing: "Criterio: un nudo crítico sufre como máximo un reenganche, una falta en un cable ninguno, y no se reengancha sobre un generador en marcha."
    transformer-damage: "Criterio: la protección principal despeja toda falta pasante antes de que se alcance la curva de daño del transformador."
    conductor-damage: "Criterio: el I²t de toda falta, sumado a lo largo de los reenganches, queda por debajo del k²S² del conductor."
    breaking: "Criterio: el poder de corte asignado no es inferior a la mayor intensidad de falta por el equipo, mayorada si la componente continua supera la asignada."
    making: "Criterio: el poder de cierre asignado no es inferior al mayor valor de cresta que atraviesa el aparato."
    ct-saturation: "Criterio: el transformador de intensidad mantiene su precisión hasta la mayor intensidad de la que dependen los ajustes de su relé."
    coverage: "Criterio: toda parte energizada de la red queda aguas abajo de una protección."
    motor-start: "Criterio: todas las protecciones entre un motor y la fuente soportan su arranque, sumado a la carga en servicio."
    motor-stall: "Criterio: la protección propia del motor lo desconecta, con el rotor bloqueado, antes del tiempo admisible en caliente."
    voltage-dip: "Criterio: la tensión en el motor no cae más del límite durante el arranque, con la red más débil."
    overload: "Criterio: la mayor carga de cualquier escenario no supera la intensidad asignada de cada línea y transformador."
    overload-protection: "Criterio: una protección en serie con el elemento, o el conjunto de las situadas aguas abajo, actúa antes de que la sobrecarga supere el factor admitido."
    screen-damage: "Criterio: el I²t de toda falta a tierra en un cable, o tras él dentro de su zona, queda por debajo del k²S² de una pantalla."
    setting-range: "Criterio: todos los ajustes están dentro del rango del relé indicado o, en su defecto, de un equipo habitual. Se muestra el más próximo a un límite."
    ct-rating: "Criterio: la mayor carga no supera la intensidad primaria asignada de los TI."
    differential: "Criterio: la 87T y la 87N de un transformador grande disparan ante las faltas francas internas, y no lo hacen en carga, en la inserción ni ante faltas externas. Uno pequeño se confía a su protección de máxima intensidad."
    clearing: "Criterio: el aporte propio de un generador se despeja, aunque decrezca con el tiempo."
    islanding: "Criterio: el generador se desconecta al perderse la red."
    input: "Criterio: ningún resultado se apoya en datos dudosos o que no se han podido leer."
    disconnection: "Criterio: la menor falta a tierra en baja tensión se desconecta en el tiempo que fija IEC 60364-4-41."
    short-time: "Criterio: un interruptor que espera con su corto retardo soporta la falta entretanto (Icw)."
    motor-unbalance: "Criterio: un motor que pierde una fase a media carga se desconecta antes de que su rotor se sobrecaliente."
start:
  inrush: la inserción de {multiple} × {rated_a} A de transformadores, durante {time_s} s
  limited: la inserción de {current_a} A durante {time_s} s ({multiple} × {rated_a} A de los transformadores que conecta, limitada por la red)
  motor_first: los {current_a} A de los primeros ciclos de {motor}, con una asimetría de {factor}
  motor_timed: el arranque de {motor}, de {current_a} A con la carga en servicio, durante {time_s} s
  motor_unknown: el arranque de {motor}, de {current_a} A con la carga en servicio
  residual: la residual de {current_a} A que produce {start}
  stalled: "{motor} bloqueado, con la carga en servicio"
working:
  start: Debe soportar {start}.
  stage: "{device}, {function} ({curve}, {pickup_a} A), con {current_a} A: t = {time_s:.3f} s [{formula}]."
  melt: "{device} ({link}), con {current_a} A: fusión mínima en {time_s} s."
  clear: "{device} ({link}), con {current_a} A: despeje total en {time_s} s."
  idle: "{device} no actúa con {current_a} A."
  earlier: "{device} ya ha disparado a los {time_s:.3f} s, con la intensidad que llevaba antes."
  carried: Estas intensidades circulan desde los {start_s:.3f} s, tras la apertura de {opened}. Con el recorrido ya hecho, {other} dispara a los {downstream_s:.3f} s y {device} lo haría a los {upstream_s:.3f} s.
  margin: "Margen: {upstream_s:.3f} − {downstream_s:.3f} = {value:.3f} s."
  ratio: "Relación: {upstream_s} / {downstream_s} = {value:.2f}."
  selective: La pareja conserva el margen hasta {current_a} A.
  not_selective: "El margen es insuficiente desde la menor intensidad de falta: entre {first_a} A y {last_a} A."
  carries: "{link} admite {carries_a} A; la carga es de {load_a} A."
  cold_load: "Carga fría: {factor} × {load_a} A = {current_a} A."
  melting_current: "{link} funde en {time_s} s a partir de {current_a} A."
  above_load: Arranque de {pickup_a} A frente a {factor} × {load_a} A = {limit_a} A.
  unbalance: Arranque de tierra de {pickup_a} A frente a {factor} × {load_a} A de desequilibrio = {limit_a} A.
  ct_floor: El 10 % del TI de {ct_a} A son {limit_a} A.
  overreach: La {function} arranca con {pickup_a} A, frente a {factor} × {current_a} A = {limit_a} A.
  sensitivity: "Intensidad mínima entre arranque: {current_a} A / {pickup_a} A = {ratio:.2f}."
  greatest_ohm: "En el nudo {bus}, el más desfavorable de su zona a esa tensión, arranca con una falta a tierra de hasta {ohm} Ω."
  no_greatest_ohm: "En el nudo {bus} no puede contarse con que detecte una falta a tierra con resistencia."
  no_low_voltage_backup: "No se cuenta con {device}, que es de otro titular, como respaldo de {primary} en las faltas de baja tensión."
  adiabatic: "Tiempo admisible: (k·S/I)² = ({k:.1f} × {section_mm2} / {current_a})² = {time_s} s."
  through_fault: "Tiempo admisible, categoría {category}, con {multiple} × los {rated_a} A asignados en el devanado: {time_s} s."
  sequence: "{device} dispara en secuencia: {fast} en curva rápida y {slow} en lenta."
  breaker: Su interruptor añade {time_s} s a cada disparo.
  too_many: "La zona tiene {count} protecciones principales, demasiadas para seguir cada orden de apertura, por lo que el tiempo es una cota superior: {current_a} A durante {time_s:.3f} s hasta que abre la primera, y después cada una como si alimentara sola la falta."
  alone: "Solo a través de {device}: {current_a} A durante {time_s:.3f} s."
  alone_idle: "Solo a través de {device}: {current_a} A, que no despeja."
  sectionalized: Un seccionalizador aísla la falta tras el disparo {counts}.
  fast_shots:
    one: Antes, {device}, aguas arriba, dispara una vez en curva rápida y vuelve a cerrar.
    other: Antes, {device}, aguas arriba, dispara {count} veces en curva rápida y vuelve a cerrar.
  exposure: La falta dura {time_s} s en total.
  equivalent: La intensidad varía durante la falta; su calentamiento equivale a {time_s} s con la intensidad máxima.
  backup: Si la protección principal no actúa, {device} la despeja en {time_s} s.
  backup_idle: Si la protección principal no actúa, tampoco lo hace su respaldo, {device}.
  no_backup: El proyecto no contiene un respaldo de tiempo conocido.
  critical: "{device} alimenta una carga crítica ({buses}). Reenganches: {reclosures}."
  cable: "{device} ve {current_a} A ante una falta en cable. Reenganches sobre ella: {reclosures}."
  sectionalizer_load: Arranque de {pickup_a} A frente a {limit_a} A, el mayor entre {factor} × {load_a} A y {least_a} A.
  sectionalizer_pickup: Arranque de {pickup_a} A frente a {limit_a} A, el menor entre {share} × el arranque de {other} y {greatest_a} A.
  counts: "Recuentos: {counts}. Disparos de {other} hasta el bloqueo: {trips}. Recuentos admisibles aquí: {limit}."
  no_recloser: Ningún aparato reengancha aguas arriba de {device}.
  reach: Con la menor falta de la zona, {current_a} A, {other} está a {ratio:.2f} × el arranque de las funciones que reenganchan.
  uncovered: No hay ninguna protección entre la fuente y {element}, que sale del nudo {bus}.
  covered: En el escenario «{scenario}» ninguna derivación sale de la alimentación sin protección.
  start_residual: Sus escalones de tierra ven {current_a} A, por el error de los TI o por un devanado puesto a tierra.
  restrained: "{functions} queda bloqueada durante la inserción."
  charging: "{function} en {pickup_a} A frente a {factor} × {current_a} A, que sus cables aportan a una falta a tierra ajena con {uf_km} µF/km supuestos."
  dip: Absorbe {current_a} A con el rotor parado, y su tensión cae un {percent:.1f} %.
  stall: "Tiempo admisible: {stall_s} s × ({locked_a} A / {current_a} A)² = {time_s} s."
  stalled: "Bloqueado, {motor} absorbe {motor_a} A, y por {device} pasan {current_a} A con la carga en servicio."
  loaded: "Carga de {load_a} A sobre {rated_a} A asignados: {percent:.0f} %."
  guarded: "{other} actúa desde {current_a} A, frente a {factor} × {rated_a} A = {limit_a} A."
  guarded_together: Las {number} protecciones por las que pasa su intensidad, entre ellas {devices}, actúan desde {current_a} A en total, frente a {factor} × {rated_a} A = {limit_a} A.
  guarded_by_fuse: El fusible {other} es de {current_a} A, frente a {factor} × {rated_a} A = {limit_a} A. Protege contra cortocircuitos; la sobrecarga se confía al secundario o a la vigilancia de la carga.
  unguarded: Ninguna protección limita su intensidad.
  range_dial: "{function}: dial {value}, en un rango de {least} a {greatest}."
  range_delay: "{function}: tiempo de {value} s, en un rango de {least} a {greatest} s."
  range_pickup: "{function}: arranque de {value} A, cuando sus TI permiten de {least} a {greatest} A."
  range_coil: "{function}: arranque de {value} A, cuando su bobina arranca con {least} A."
  ct_rating: Carga de {load_a} A por unos TI de {ct_a} A.
  supplier: La acometida queda a cargo de la distribuidora, que despeja sus faltas en {time_s} s.
  screen: Toda la intensidad a tierra retorna por una pantalla de cobre.
  one_of_parallel: Se supone que una falta en uno de sus conductores en paralelo circula solo por él.
  protected_from: Para una falta análoga con resistencia, queda protegido desde {current_a} A.
  selective_from: Con resistencia de falta, entre fases o a tierra, solo hay selectividad por encima de {current_a} A.
  link_pair: Según las tablas de los fabricantes, {below} bajo {link} es selectivo hasta {current_a} A.
  in_step: Con coordinación de secuencia, la curva rápida de {device} debe esperar al mismo disparo de {other}.
  out_of_step: Sin coordinación de secuencia, la curva rápida de {device} debe esperar a la curva lenta de {other}.
  no_differential: "No se exige diferencial por debajo de {from_mva} MVA: las faltas internas se confían a la sobreintensidad de {devices}."
  prearcing: "{device} ({link}), con {current_a} A: alcanza sus {energy:.0f} A²s de prearco en {time_s} s."
  let_through: "{device} ({link}), con {current_a} A: deja pasar {energy:.0f} A²s, equivalentes a {time_s} s con esa intensidad."
  final_circuit: Un circuito terminal debe desconectarse en {time_s} s.
  distribution_circuit: Un circuito de distribución debe desconectarse en {time_s} s.
  guarded_cable: En {other}, el mayor de In e I2/1,45 es {current_a} A, frente a {rated_a} A admisibles.
  relay_model: Según los rangos del {model}.
  range_release: "{function}: ajuste de {value} A, cuando su unidad de disparo permite de {least} a {greatest} A."
  no_such_curve: La función {function} del {model} no dispone de la curva {curve}. Tiene {curves}.
  rating_ratio: "Dos fusibles gG son selectivos si sus calibres guardan una relación de 1,6: {link} sobre {below} da {ratio:.1f}."
  makers_limit: Según la tabla de selectividad facilitada, la pareja es selectiva hasta {current_a} A.
  unreached: Ninguna falta tras {other} alcanza la banda de {device}.
  short_time: Puede conducir {current_ka:.2f} kA durante su corto retardo, y soporta {rating_ka} kA.
  reduced_voltage: A tensión reducida, {current_a} A de línea lo calientan como {heating_a} A en arranque directo.
  lost_phase: Una intensidad de secuencia inversa de {current_a} A puede durar {k} s / {share}² = {time_s} s.
  between_steps: "Un {model} no admite {value} en {function}: su escalón más próximo es {nearest}."
  decaying: "{device}, {function}: su intensidad pasa de {first_a} A a {last_a} A al decaer la aportación de las máquinas, y su temporización, integrada, termina a los {time_s:.3f} s."
  decayed: "{device} no llega a actuar: su intensidad cae de {first_a} A a {last_a} A al decaer la aportación de las máquinas."
  restrained_stage: "{device}, {function} ({curve}, {pickup_a} A), con {real_a} A a {volts_pu:.2f} pu, que cuentan como {current_a} A: t = {time_s:.3f} s [{formula}]."
  threshold: "{device}, {function} ({pickup_pu} pu), con {value_pu:.2f} pu: t = {time_s} s."
  differential: La intensidad diferencial es de {differential_pu:.2f} pu y, con un frenado de {restraint_pu:.2f} pu, el relé dispara por encima de {threshold_pu:.2f} pu.
  relieved: Los relés de los generadores retiran la aportación a los {time_s:.3f} s.
  in_sequence: Teniendo en cuenta la apertura de {devices}, la falta circula por él durante {time_s:.3f} s.
  without_machines: Dispara al instante, o sin ayuda de {generators}.
  lacks_functions: La interconexión en {devices} carece de {functions}.
  interface: La interconexión en {devices} tiene {functions}. No se simulan la frecuencia ni las sobretensiones.
  transfer_trip: "{relay} tiene teledisparo."
  active_anti_islanding: Se confía en la protección antiisla del inversor para detectar una isla en equilibrio.
  dead_line_check: "{device} solo reengancha con la línea sin tensión."
  takes_off: "{relay} desconecta {generation} en {time_s:.2f} s como máximo, por la {function}, el más lento de los escalones con que se cuenta para eliminar una isla."
  recloses_after: El tiempo muerto de {recloser} es de {dead_time_s} s; el mínimo exigido, de {needed_s:.2f} s.
  errors: "Los errores suman el {percent:.1f} % del frenado: la toma al {tap_pct} %, un {ct_pct} % de los transformadores de medida, y un 5 % del relé y la magnetización."
  unrestrained: La inserción es de {inrush_pu:.1f} pu, y el mayor cortocircuito pasante, de {through_pu:.1f} pu.
  matching: "En {relay}, 1 pu son {rated_a} A sobre un primario de {ct_a} A: factor {factor:.3f}, índice horario {clock}, sin la componente de tierra."
  winding_covered: Cubre el {percent:.0f} % del devanado.
  earth_errors: Los transformadores de medida pueden errar un {percent} % en una falta externa a tierra de {current_a} A.
  stabilising: Un relé de alta impedancia necesitaría {volts:.0f} V para {current_a} A, y una tensión de codo de {knee_v:.0f} V.
  angle_error: Conduce {current_a} A con una falta a su espalda, de los que un error de {angle_deg}° le hace ver {error_a} A.
  earth_transient: Su escalón de tierra más rápido tarda {time_s:.3f} s.
  residual_voltage: La 59N de {device} espera {delay_s} s, y {other} tarda {time_s:.3f} s.
  displacement: "La 59N de {relay} ve {value_pu:.2f} pu, frente a un umbral de {pickup_pu} pu: {ratio:.2f} veces."
  in_neutral: La 51G de {relay} lo ve en el neutro.
  left_at_trip: La intensidad decae de {first_a} A a {last_a} A antes del disparo.
  component: De una residual de {current_a} A mide una sola componente, menos su error angular.
  beyond_code: "{functions} actuaría demasiado tarde, o a más del doble de desviación que en {code}."
  winding_faults: Para ver las faltas entre espiras, puede tener como mucho {pickup_pu} pu, una primera pendiente del {slope_pct} % y {time_s} s.
  normal_band: "{function} está a {value} {unit} del valor normal, y una red sana se desvía {limit} {unit}."
  unsaved: Las curvas rápidas de {other} no arrancan con algunas faltas de hasta {current_a:.0f} A, que funden el fusible.
  by_voltage: "La intensidad cuenta como la toma la 51V de {relay}: dividida por la tensión en pu, hasta 0,25."
setting:
  given: Ajuste existente.
  given_pickup: Arranque existente, {value} A.
  given_dial: Dial existente, {value}.
  given_delay: Tiempo existente, {value} s.
  given_counts: Número de recuentos existente, {value}.
  pickup: "Arranque mínimo de {needed_a} A: {bound}. Se ajusta a {pickup_a} A, en pasos de {step_a} A."
  pickup_loop: "Arranque de {pickup_a} A, elegido junto con los demás relés de su lazo para que resulten selectivos y rápidos. Puede estar entre {least_a} A ({low}) y {most_a} A ({high})."
  pickup_kept: "el arranque de {pickup_a} A que le corresponde por sí solo"
  pickup_greatest: "su rango y la protección contra sobrecarga de su zona"
  dial_loop: "La reserva sobre ese valor resulta de ajustar el lazo en conjunto."
  pickup_raised: Arranque elevado de {least_a} A ({bound}) a {pickup_a} A para cumplir a la vez los márgenes y los límites de daño.
  raised_for_limit: "Con {first_a} A haría falta un ajuste de tiempo de {needed}, y lo impide {bound}."
  raised_for_given: "Con {first_a} A haría falta un ajuste de tiempo de {needed}, mayor que el dado, de {dial}."
  raised_for_speed: "Con {first_a} A haría falta un ajuste de tiempo de {dial}, y tardaría {first_s:.3f} s con {current_a} A en vez de {time_s:.3f} s, que tendrían que esperar las protecciones de aguas arriba."
  load: "{factor} × la carga de {current_a} A"
  coil: el doble de la bobina, o {factor} × la carga de {current_a} A
  rating: "{factor} × la intensidad asignada de {current_a} A, al no conocerse la carga"
  no_load: al no conocerse la carga, el valor más alto que permite {bound}
  unbalance: "{factor} × el desequilibrio de {current_a} A"
  ct: el {percent} % del TI ({ct_a} A)
  least_step: el ajuste mínimo del equipo, {current_a} A
  sensitivity: una sensibilidad de {factor} con {current_a} A ({fault})
  downstream_pickup: el arranque de {other}, aguas abajo ({current_a} A, referidos a este punto)
  backfeed: "{factor} × los {current_a} A que aporta a una falta a tierra en la zona de {other}"
  margin: "un margen de {margin_s:.3f} s sobre {other}, que tarda {other_s:.3f} s: al menos {wait_s:.3f} s con {current_a} A ({fault})"
  dial: Dial mínimo de {needed}, para {bound}. Se ajusta a {value}.
  delay: Tiempo mínimo de {needed:.3f} s, para {bound}. Se ajusta a {value} s.
  dial_min: Ajuste de tiempo mínimo, {value}; ninguna protección aguas abajo exige uno mayor.
  dial_max: el ajuste de tiempo máximo, {dial}
  damage: el límite de daño de {element}
  held: Ajuste de tiempo de {value}. La coordinación pide {needed}, pero lo limita {bound}.
  curve: Curva {curve}, la de mejor resultado entre {curves}.
  slower_than_fast: un tiempo no inferior a los {time_s} s de su propia curva rápida
  no_earth: "Fuera de servicio: no mide intensidad residual con ninguna falta a tierra de su zona."
  overreach: "{factor} × {current_a} A, la mayor intensidad de falta fuera de su zona ({fault})"
  reaches: un arranque tan próximo a los {current_a} A de una falta fuera de su zona ({fault})
  tolerance: "{factor} × {start}"
  cold_load: la carga fría, {factor} × {current_a} A
  cable: "{factor} × {current_a} A, para no reenganchar sobre un cable ({fault})"
  "off": "Fuera de servicio: su zona no pasa de {current_a} A, y el arranque mínimo sería de {pickup_a} A: {bound}."
  instantaneous: Sin retardo intencionado; su tiempo propio es de {delay_s} s.
  rescue: Arranque de {pickup_a} A, a partir del cual la curva inversa no bastaría para proteger {element}.
  fast_pickup: Arranque de {pickup_a} A, el de la curva lenta.
  no_fast: "Fuera de servicio: el equipo no hace disparos rápidos con esta magnitud."
  sequence: Dos disparos rápidos y dos lentos, la secuencia habitual.
  sequence_critical: "Un solo reenganche, porque alimenta una carga crítica: {buses}."
  sequence_cable: Sin reenganche, porque cerraría sobre una falta en cable.
  counts: "{counts} recuentos, para abrir una operación antes del bloqueo de {other}."
  counts_cable: Un recuento, para que no se reenganche sobre su cable.
  counts_alone: "Un recuento: no hay reenganche aguas arriba."
  link: "{link}: el calibre inferior, {smaller}, {why}."
  link_least: "{link}, el menor de su serie."
  link_largest: Al no conocerse la carga, se toma {link}, el mayor que cumple los demás criterios.
  link_nearest: Ningún fusible cumple todos los criterios. {link} es el que más se acerca, pero {why}.
  loop: un arranque lo bastante alto para poder coordinar el anillo
  capacity: "{factor} × la intensidad asignada de {element} ({rated_a} A)"
  capacity_limited: la capacidad de {element} ({rated_a} A), limitada por {bound}
  load_feeder: "reserva para el aumento de la carga, hasta donde lo permite {bound}"
  capacity_cost: Limita {element} a {current_a} A, el {percent:.0f} % de su capacidad.
  ct_rating: la intensidad asignada de sus TI, de {ct_a} A
  upstream_pickup: el ajuste de {other}, aguas arriba
  clear_of: "{factor} × {bound}"
  charging: "{factor} × los {current_a} A que sus cables aportan a una falta a tierra ajena, con una capacidad supuesta"
  start_time: "{time_s} s sin disparar, a fin de soportar {start}"
  provisional_start: "{time_s} s sin disparar, valor provisional, a fin de soportar {start}; debe revisarse cuando se conozca el tiempo de arranque"
  unbalance_time: la estabilidad ante el desequilibrio de las faltas externas
  not_fitted: El relé existente no tiene esta función, y no se cuenta con ella. Un motor debería tenerla.
  no_motor: "Fuera de servicio: el equipo no alimenta a un único motor y no se ha facilitado el arranque."
  off_short: "Fuera de servicio: con un máximo de {current_a} A en su elemento, un arranque de {pickup_a} A apenas tendría alcance: {bound}."
  locked: el margen bajo {element}, que ajusta un tercero
  under_locked: "Arranque de {pickup_a} A, para disparar antes que {other}, que ajusta un tercero: desde {current_a} A la curva inversa es demasiado lenta para ello."
  sequence_blowing: "Sin disparo rápido: no podría salvar el fusible {fuse}, de modo que los fusibles despejan sus propias faltas."
  thermal_capacity: un disparo en {time_s} s desde frío con {current_a} A, dentro de los {stall_s} s de rotor bloqueado del motor
  limits: "{limits}"
  disconnection: el tiempo de desconexión en baja tensión
  band_below: un umbral por encima de {other}, que actúa con certeza desde {current_a} A
  model_least: el ajuste mínimo del {model}, {current_a} A
  model_range: el rango del {model}
  cold_wait: la carga fría de {current_a} A durante {time_s} s
  hurried: No se coordina con las protecciones de aguas abajo, a causa de {bound}.
  release_not_set: No se ha facilitado su ajuste, por lo que el estudio no cuenta con él.
  release_off: "Anulado: ningún ajuste permitiría {bound}."
  release_greatest: Ajuste más alto disponible, que aun así no permite {bound}.
  carried: la carga de {current_a} A
  overload_of: la protección de {element} contra sobrecargas
  long_time_load: Menor ajuste que admite la carga de {current_a} A.
  long_time_capacity: Mayor ajuste que no supera los {current_a} A de {element}.
  long_time_rating: Calibre completo del interruptor, {current_a} A.
  long_time_moved: La primera opción ({model} de {rating_a} A, ajustado a {first_a} A) no permitiría {bound}.
  usual_long_time: Valor habitual, que tolera las sobrecargas pasajeras.
  release_pickup: El umbral más bajo que permite {bound}.
  release_delay: El retardo más corto que permite {bound}.
  release_least_pickup: Umbral mínimo; ningún criterio exige más.
  release_least_delay: Retardo mínimo; ningún criterio exige más.
  earth_release_highest: Umbral máximo, para que las protecciones de aguas abajo despejen sus propias faltas a tierra.
  earth_release_unbalance: Debe quedar por encima de {current_a} A, por el desequilibrio de su carga.
  within_short_time: Su banda debe terminar por debajo de los {current_a} A de corta duración que soporta el interruptor.
  cleared_below: la selectividad con {other}, que despeja {current_a} A en {other_s} s ({fault})
  fixed_by_type: Lo fijan el tipo y el calibre del interruptor.
  given_value: Valor existente, {value}.
  angle_error: "{factor} × los {current_a} A que mide de una falta a su espalda, por su error angular"
  no_instantaneous_earth: "Fuera de servicio: con neutro aislado o resonante, dispararía con el transitorio inicial de la falta."
  earth_transient: los {time_s} s que superan el transitorio de una falta a tierra
  no_generator: "Fuera de servicio: no hay generador ni carga en que basar su arranque."
  no_neutral: "Fuera de servicio: su posición no tiene neutro a tierra."
  no_unit: "Fuera de servicio: requiere un solo transformador, con un relé a cada lado y sin carga entre ellos."
  restrained: "{factor} × los {current_a} A asignados; el arranque baja con la tensión hasta la cuarta parte"
  neutral: la décima parte de los {current_a} A de una falta franca a tierra
  above_earth: "{factor} × el arranque de tierra de {other}, {current_a} A"
  least_time: Ajuste de tiempo de {value}, el menor que da {bound}.
  displacement: Umbral de {value} pu, por encima del desplazamiento de una red sana.
  small_displacement: Umbral de {value} pu, por los {seen_pu:.2f} pu de su falta más débil.
  displacement_delay: Retardo de {time_s} s, para superar los transitorios de maniobra.
  after_earth: Retardo de {time_s} s, con margen sobre los {other_s:.3f} s de {other}.
  code_pickup: Umbral de {value} {unit}, según {code}.
  usual_pickup: Umbral de {value} {unit}, valor habitual que no procede de {code}. Debe acordarse con el gestor de la red.
  code_time: Tiempo total de apertura de {total_s} s, de los que {breaker_s} s son del interruptor.
  before_reclosure: Se reduce desde {total_s} s para abrir dentro del tiempo muerto de {other}, de {dead_time_s} s; debe acordarse con el gestor de la red.
  differential_pickup: El umbral habitual, {value} pu.
  slope: Pendiente del {value} %, sobre unos errores del {error_pct:.1f} % con la toma al {tap_pct} %.
  second_slope: Segunda pendiente del {value} % desde {knee_pu} pu, por la saturación de los TI.
  unrestrained: Sin frenado desde {value} pu, por encima de la inserción de {inrush_pu:.1f} pu y del cortocircuito pasante de {through_pu:.1f} pu.
  restricted: Umbral de {value} A, por encima de un error de medida del {percent} % sobre {current_a} A.
  clearing: el despeje de la intensidad permanente de su generador
link:
  load: admite {carries_a} A, menos que los {current_a} A de su carga
  inrush: funde en {melt_s} s con {start}
  cold_load: funde en {melt_s} s con la carga fría de {current_a} A, que debe soportar {time_s} s
  margin: funde demasiado pronto para dar {bound}
  damage: no protege {element}
  sensitivity: necesita {pickup_a} A para despejar, demasiado cerca de la falta mínima de {current_a} A
  saving: no queda a salvo con el disparo rápido de {other}
  named: "{link} {why}"
  locked: no cabe bajo {element}, cuyos ajustes no pueden cambiarse
  pair: es selectivo con {other} hasta {limit_a} A según las tablas de los fabricantes, y la falta es de {current_a} A
  disconnection: no desconecta a tiempo una falta a tierra
  overload: no protege {element} contra sobrecargas
  ratio: no llega a 1,6 veces {other}
  melts_first: funde en {melt_s:.4f} s con {current_a} A, y debe soportar {wait_s:.4f} s para que despeje {other} ({fault})
rejected:
  link: "{link} {why}."
  dial: Un ajuste de tiempo de {dial} queda por debajo del necesario, {needed}.
  passed_over: "{curve} también cumpliría, con dial {dial}; en un relé se toma la curva más rápida en el conjunto de su zona, y en un reconectador, la más inversa."
  curve: "{curve} necesitaría dial {needed} y no admite más de {dial}."
conflict:
  relay_scenarios: Los escenarios «{first}» y «{second}» son incompatibles en {device} ({function}). Uno exige {low}; en el otro lo limita {high}. Se necesita un grupo de ajustes para cada uno.
  fuse: "Ningún fusible en {device} cumple todos los criterios: {low}, y {high}."
  fuse_scenarios: "Ningún fusible en {device} sirve para los escenarios «{first}» y «{second}»: {low}, y {high}."
  relay: Ningún ajuste de {device} ({function}) satisface a la vez {low} y {high}.
  mutual: "{device} respalda a {other} en el escenario «{first}», y {other} a {device} en «{second}». Se coordinan para la aportación mayor, con {other} como más lento. Se resolvería con relés direccionales."
  loop: "{device} respalda a {other} en el escenario «{first}», pero {other} ya lo respalda a través de otras protecciones. Como el lazo no puede coordinarse, se renuncia a esta pareja, la de menor aportación. Se resolvería con relés direccionales o diferenciales."
  breaker: Ningún ajuste de {device} cumple todos los criterios. El propuesto no permite {why}.
  optimised: "No se han encontrado ajustes con los que {device} ({function}) espere a {other} en todas las faltas. Ese margen es incompatible con {against}. {remedy}"
  optimised_unnamed: "No se han encontrado ajustes con los que {device} ({function}) espere a {other} en todas las faltas. {remedy}"
  against:
    margin: el margen de {device} sobre {other}
    more:
      one: un margen más
      other: "{count} márgenes más"
    sequence: "el límite de daño de {element} en las faltas que deben despejar {devices}"
    series: el arranque de {device} por encima del de {other}
    backup: la sensibilidad de {device} como respaldo de {other}
    limit: "{bound} (en {device})"
    pickup_least: el arranque mínimo de {device} ({value} A, por {bound})
    pickup_most: el arranque máximo de {device} ({value} A, por {bound})
    pickup_chosen: "el arranque de {device} ({value} A)"
    pickup_given: el arranque dado de {device} ({value} A)
    dial_least: el dial mínimo de {device} ({value})
    dial_most: el dial máximo de {device} ({value})
    dial_given: el dial dado de {device} ({value})
    delay_least: el tiempo mínimo de {device} ({value} s)
    delay_most: el tiempo máximo de {device} ({value} s)
    delay_given: el tiempo dado de {device} ({value} s)
  remedy:
    dials: Se cumple si el ajuste de tiempo de {devices} puede llegar a {dial}.
    margin: Se cumple si los relés y los interruptores admiten un margen de selectividad de {margin_s} s.
    directional: "No se resuelve con ajustes de tiempo mayores ni con un margen menor: se necesita direccionalidad en {devices}."
    unit_protection: "No se resuelve con ajustes de tiempo mayores ni con un margen menor: la zona de {other} necesita protección diferencial, de distancia o con teleprotección."
formula:
  definite: tiempo definido
  power: "{dial} × {a} / ({m:.4f}^{p} − 1)"
  power_b: "{dial} × ({a} / ({m:.4f}^{p} − 1) + {b})"
  five: "{dial} × ({a} + {b}/x + ({d:.4f})/x² + ({e:.4f})/x³), x = {m:.4f} − {c}"
  points: "{dial} × {unit_s} s leídos en la curva"
  earliest: "{dial} × {unit_s} s leídos en el borde rápido de su banda"
  latest: "{dial} × {unit_s} s leídos en el borde lento de su banda"
  flat: "{formula}, constante desde {m} × el arranque"
  delayed: "{formula}, más {delay_s} s"
  thermal: "{dial} × ln({m:.4f}² / ({m:.4f}² − 1)), en frío"
  band_earliest: borde inferior de su banda
  band_latest: borde superior de su banda, con el tiempo de corte
  overload_release: "{time_s} × ln(1 − ({a}/{m:.4f})²) / ln(1 − ({a}/{at})²)"
  let_through: energía pasante de {energy:.0f} A²s / ({current_a} A)²
  least: "{formula}, con un mínimo de {time_s} s"
reason:
  no_load: No se ha facilitado la carga de esta protección.
  no_curve: "No se ha facilitado uno de los bordes de la banda de {device}: fusión mínima o despeje total."
  no_zone: En ningún escenario una fuente alimenta una falta a través de ella en su sentido de actuación.
  no_earth_path: "Una falta a tierra en su zona no le envía intensidad, pues esa red no tiene camino a tierra conocido: necesita una 59N que mida la tensión de esa red."
  no_start_time: Actuaría en {time_s} s con la intensidad de arranque de {current_a} A, y no se ha facilitado el tiempo de arranque del motor.
  infinite_bus: La zona toca un nudo de potencia infinita, por lo que se desconoce su mayor intensidad de falta.
  backup_idle: "{device} no actúa ante ninguna falta de esa zona, por lo que no hay margen que medir."
  primary_idle: "{device} no actúa ante esta falta de su propia zona, y su respaldo sí."
  uncovered: Su protección aguas arriba queda fuera del estudio, por lo que se desconoce el tiempo de despeje.
  no_impedance: No se ha facilitado la tensión de cortocircuito del transformador.
  no_conductor: No se indica el material, el aislamiento o la sección del conductor.
  no_through_fault: Ninguna falta despejada por las protecciones del estudio lo lleva al intervalo de su curva de daño.
  never_cleared: Ninguna protección principal despeja esta falta.
  supply_side:
    one: El nudo {buses}, entre {source} y las primeras protecciones, queda a cargo de la protección de esa alimentación, que no figura entre los datos.
    other: Los {count} nudos situados entre {source} y las primeras protecciones ({buses}) quedan a cargo de la protección de esa alimentación, que no figura entre los datos.
  no_cable_length: Un cable aguas abajo no tiene longitud ni capacidad, y no se conoce lo que aporta a una falta a tierra ajena.
  no_capacitance: Con {uf_km} µF/km típicos, sus cables aportan {current_a} A a una falta a tierra externa, demasiado cerca de los {pickup_a} A de su {function}. Se necesita su capacidad real.
  motor_group: Es un grupo de motores, cuya protección individual no figura entre los datos.
  no_own_device: Ninguna protección del estudio alimenta solo a este motor.
  fused_motor: Un fusible no protege a un motor contra sobrecargas, y su relé térmico no figura entre los datos.
  no_stall_time: No se ha facilitado el tiempo de rotor bloqueado en caliente del motor.
  stall_unseen: "{other} no actúa con los {current_a} A del motor bloqueado."
  no_ampacity: No se indica la intensidad admisible del conductor.
  unloaded: No se ha facilitado la carga de este elemento.
  no_utilization: No se ha facilitado la demanda de los transformadores de distribución.
  overload_uncovered: Las protecciones aguas abajo no lo protegen, y la de cabecera no figura entre los datos.
  no_screen: No se ha facilitado la sección de la pantalla del cable.
  locked: La protección es de otro titular y no se han facilitado sus TI.
  not_supplied: No está en servicio en ningún escenario, o no le llega intensidad de falta.
  no_decay: Ningún dispositivo del estudio conduce solo la aportación de {element}.
  no_phase_stage: No tiene ningún escalón de fase en servicio.
  no_range: Ninguno de sus ajustes tiene un rango conocido.
  no_ct: No se indican sus TI, o ninguno de sus escalones depende de ellos.
  no_differential: Se recomienda protección diferencial desde {from_mva} MVA, y este transformador es de {mva} MVA. Requiere un relé a cada lado, sin carga entre ellos, de los que no dispone la instalación.
  no_resistance:
    one: La línea {lines} no tiene resistencia, y las faltas mínimas y las sensibilidades resultan mayores que las reales.
    other: "{count} líneas, entre ellas {lines}, no tienen resistencia, y las faltas mínimas y las sensibilidades resultan mayores que las reales."
  unknown_acceptance: El proyecto acepta «{name}», y el estudio no tiene ningún punto incumplido o sin comprobar con ese identificador.
  unearthed_system: Su red de baja tensión no tiene camino a tierra, de modo que una primera falta no consume intensidad. No se examina una segunda falta.
  breaker_motor: El interruptor {other} solo dispara con certeza desde {current_a} A, y el relé térmico del motor no figura entre los datos.
  unknown_relay: El relé «{model}» no está en el catálogo, de modo que se desconocen sus rangos.
  unknown_stage: Los datos del {model} no recogen un escalón como este {function}.
  both_at_once: La pareja es selectiva hasta {current_a:.0f} A. Por encima disparan ambos sin retardo, y solo la tabla de selectividad del fabricante puede decidir.
  no_icw: No se indica su intensidad de corta duración (Icw). Debe cubrir {current_ka:.2f} kA.
  no_transient: Puede quedar alimentado solo por generadores, y no se indica la reactancia transitoria de {element}.
  no_unbalance_stage: Ninguna protección del motor tiene función de secuencia inversa (46), y el relé de pérdida de fase de su arrancador no figura entre los datos.
  unbalance_unseen: "{other} no actúa con ese desequilibrio."
  fast_curves_short: Las curvas rápidas de {other} no arrancan con ninguna de sus faltas, de modo que nunca se salva. Bloqueadas al cierre, podrían ajustarse por debajo de la inserción.
  cold_loop: Desconecta a tiempo por el método clásico, con los conductores fríos, pero no con {current_a} A. Debe calcularse según IEC 60909, con los conductores calientes.
  assumed_loop: No desconectaría a tiempo con los {current_a} A que da un conductor de protección menor. Se necesita la impedancia homopolar de {lines}.
  maybe_final: Tarda {time_s} s, demasiado para un circuito terminal, y los datos no indican si lo es.
  infeed_stays: Nada dispara con lo que queda de la intensidad del generador.
  unknown_decay: Un escalón temporizado depende de {generators}; se necesitan sus reactancias transitoria y síncrona y sus constantes de tiempo.
  no_interface: Ningún relé del estudio tiene escalones de tensión y frecuencia que separen esta generación de la red.
  balanced_island: "{devices} no vería una isla cuya carga iguale a la generación. Para eso se necesita un teledisparo."
  no_dead_time: No se ha facilitado el tiempo muerto del reenganche de la distribuidora en {source}. Debe ser de {time_s:.2f} s o más.
  lacks_functions: La interconexión no tiene {functions} dentro del código de red.
  differential_not_set: No hay 87T ajustada en {devices}.
  restricted_not_set: Su resistencia de neutro deja las faltas a tierra por debajo de la 87T, y no hay 87N ajustada.
  zone_changes: En este escenario entran intensidades en su zona por otros dispositivos que los del relé diferencial.
  high_impedance: Su umbral está por debajo del error de medida en una falta externa de {current_a} A. Solo es estable con frenado o con resistencia estabilizadora, que no se examinan.
  doubtful_input: "En {place}: {what}"
  doubtful_row: "{name} ({place}): {what}"
cure:
  larger_link: Instalar en {device} un fusible que admita {current_a} A, o bien un relé o un reconectador.
  slower_link: Instalar en {device} un fusible que soporte {current_a} A durante {time_s} s, o reponer su carga por etapas.
  raise_pickup: Subir el arranque de {function} de {device} a {current_a} A o más.
  core_ct: Subir el arranque de tierra de {device} a {current_a} A, o alimentarlo desde un TI toroidal.
  overreach: Subir la función {function} de {device} a {current_a} A o más, temporizarla o anularla.
  inrush: Hacer que {device} soporte {current_a} A durante {time_s} s, con un fusible mayor, un ajuste más alto o frenado por armónicos.
  faint: "Las faltas a tierra en el nudo {at} son demasiado pequeñas para {device}: proteger esa red con un relé en su neutro o de tensión residual."
  backup: Para respaldar a {other}, {device} debe actuar desde {current_a} A. Si su carga lo impide, dotar a {other} de respaldo local o de protección de fallo de interruptor.
  smaller: Instalar en {device} un calibre que actúe desde {current_a} A, o añadir una protección más cerca del final de su zona.
  lower_pickup: Bajar el arranque de {function} de {device} a {current_a} A. Si su carga lo impide, añadir una protección más cerca del final de su zona.
  lower_earth_pickup: Bajar el arranque de 51N de {device} a {current_a} A; por debajo del 10 % de sus TI se necesita un TI toroidal.
  primary_idle: Hacer que {other} actúe con {current_a} A, o subir el arranque de {device} por encima de esta falta.
  directional: "{device} y {other} se respaldan mutuamente: hacerlos direccionales, o asignar a cada escenario su propio grupo de ajustes."
  fuse_margin: "{device} debe soportar {current_a} A durante {time_s} s: sustituirlo por un fusible más lento o por un relé, o acelerar {other}."
  high_set: Subir el escalón instantáneo de {device} por encima de {current_a} A, o temporizarlo a {time_s:.2f} s.
  delay: Hacer que {device} espere {time_s:.2f} s con {current_a} A, o acelerar {other}. Si el equipo no lo soporta, reforzarlo o recurrir a selectividad lógica.
  conductor: Hacer que {device} despeje {current_a} A en {time_s} s, o aumentar la sección de {element} a {section_mm2} mm².
  faster: Hacer que {device} despeje {current_a} A en {time_s} s, o dotar a {element} de una protección propia más rápida.
  fuse_saving: Para quedar a salvo, {device} debe soportar {current_a} A durante {time_s} s. Instalar un fusible más lento, acelerar {other} o aceptar que una falta transitoria aquí lo funda.
  critical: Limitar {device} a un solo reenganche.
  cable: Bloquear el reenganche de {device} ante estas faltas, o instalar antes del cable un seccionalizador ajustado a un recuento.
  sectionalizer_load: Subir el arranque de {device} a {current_a} A.
  sectionalizer_pickup: Bajar el arranque de {device} a {current_a} A o, si su carga lo impide, sustituirlo por un reconectador.
  counts: Ajustar los recuentos de {device} a un máximo de {counts}.
  no_recloser: "{device} no tiene reenganches que contar: sustituirlo por un fusible, o añadir reenganches aguas arriba."
  reach: Bajar el arranque de {other} hasta que reenganche en toda la zona de {device}, o sustituir este por un fusible.
  lockout: Temporizar el escalón adicional de {other} a {time_s:.2f} s o más, o subir su arranque por encima de los cortocircuitos tras {device}. Tal como está, se bloquea antes de que {device} pueda abrir.
  uncovered: Instalar una protección en {element}, en el nudo {bus}.
  motor_start: Hacer que {device} soporte {current_a} A durante {time_s} s.
  stall: Hacer que {other} dispare con {current_a} A antes de {time_s} s, con una función 48.
  speed_switch: "El arranque de {device} dura más que su tiempo de rotor bloqueado, y ningún ajuste de intensidad los distingue: necesita un detector de velocidad."
  motor_overload: Dotar a {other} de una función 49 que actúe desde {current_a} A o menos.
  dip: Arrancar {device} con intensidad reducida, o reforzar su alimentación.
  overload: Descargar {device}, o sustituirlo por uno de {current_a} A asignados.
  overload_protection: Proteger {device} con un equipo ajustado a {current_a} A o menos.
  range: Llevar la función {function} de {device} a su rango, o cambiar sus TI o los criterios por los del relé real.
  ct_rating: Instalar en {device} unos TI de al menos {current_a} A.
  supplier: Solicitar a la distribuidora un despeje en menos de {time_s} s, o aumentar la sección de {device}.
  screen: Hacer que {device} despeje {current_a} A antes de {time_s} s, o aumentar la pantalla de {element} a {section_mm2} mm².
  link_pair: Instalar en {device} un fusible selectivo con {other} hasta {current_a} A.
  out_of_step: Activar la coordinación de secuencia en {device}, o impedir que sus curvas rápidas alcancen más allá de {other}.
  proposed: Aplicar los ajustes propuestos para {devices}, con los que se cumple esta comprobación.
  no_setting: No se ha encontrado ningún ajuste que lo corrija. {change}
  locked: No se ha encontrado ningún ajuste que lo corrija sin cambiar {devices}; solicitar otros ajustes a su titular. {change}
  otherwise:
    load: Descargar {subject}, o sustituirlo por un equipo de mayor rango.
    start: Se necesita un bloqueo por inserción en {subject}, un arranque con intensidad reducida o una conexión escalonada.
    reach: Se necesita otra protección más próxima al extremo de la zona.
    earth: Se necesita un TI toroidal en {subject}.
    backup: Se necesita un respaldo local o una protección de fallo de interruptor para {other}.
    selectivity: Se necesita un esquema de bloqueo o diferencial, o un nivel menos de protección, salvo que se acepte la pérdida de selectividad.
    withstand: "{element} necesita una protección propia más rápida."
    section: Con este tiempo de despeje, {element} necesita {section_mm2} mm².
    saving: Suprimir los disparos rápidos de {other}, o aceptar que una falta fugaz funda {subject}.
    overload: "{subject} necesita una protección propia, o una capacidad mayor."
    disconnection: Hace falta un conductor mayor, un aparato más sensible en {subject}, o una protección diferencial.
    motor: "{subject} necesita un relé de protección de motor, con transformadores de medida adecuados a su intensidad."
    bands: Hace falta un aparato mayor en {subject}, uno menor en {other}, o una tabla del fabricante que acredite su selectividad, salvo que se acepte perderla.
    clearing: Hace falta un relé con 51V o 27 en el generador, o una excitación forzada.
    dead_time: Hace falta un tiempo muerto mayor, un control de línea muerta o un teledisparo.
  disconnection: Hacer que {device} despeje {current_a} A en {time_s} s.
  release: Hacer que {device} espere {time_s} s con {current_a} A.
  short_time: Instalar en {device} un interruptor con una Icw de al menos {current_ka:.2f} kA, o ajustar su disparo instantáneo por debajo de su Icw.
  unbalance: Hacer que {other} dispare con {current_a} A de secuencia inversa en {time_s} s.
  let_through: Indicar la energía pasante de {device} según su fabricante, que puede bastar, o aumentar la sección de {element} a {section_mm2} mm².
  clearing: Hacer que {device} dispare con los {current_a} A que permanecen, con un arranque menor o una 51V.
  interface: Añadir {functions} en el punto de conexión.
  before_reclosure: Desconectar antes la generación, o hacer que {recloser} espere {time_s:.2f} s.
  differential_pickup: Bajar su umbral o su pendiente.
  slope: Subir sus pendientes por encima del {percent:.0f} %.
  unrestrained: Subir su escalón sin frenado por encima de {value:.1f} pu.
  matching: Elegir primarios más próximos a las intensidades asignadas de los devanados.
  earth_transient: Dar a sus escalones de tierra un tiempo definido de {time_s} s o más.
  residual_voltage: Retardar la 59N de {device} a {time_s:.2f} s.
  displacement: Bajar el umbral de la 59N.
  directional_earth: "Su red tiene el neutro aislado o resonante: hacer direccional el escalón de tierra de {device} (67N)."
  component: La componente que mide {device} es una parte demasiado pequeña de la intensidad de falta. Hace falta más capacidad a su espalda, una resistencia en paralelo con la bobina, o transformadores de menor error angular.
  within_code: Ajustar {functions} dentro del código de red.
  winding_faults: Bajar su umbral, su primera pendiente o su retardo.
  normal_band: Alejar {function} del valor normal.
assumed:
  no_load: No se indica carga aguas abajo, por lo que el arranque se basa en una intensidad asignada o en la sensibilidad, y debe contrastarse con la carga real.
  generic_link: Los fusibles K y T tienen curvas genéricas, construidas con los tres puntos de IEEE C37.42. Deben contrastarse con las del fabricante.
  small_link: La norma solo acota por un lado los fusibles de 1, 2 y 3 A, por lo que su banda es una construcción deliberadamente ancha.
  dead_time: No se indica el tiempo muerto y se toma {time_s} s.
  generic_recloser: Las curvas del reconectador son ecuaciones normalizadas, tomadas como tiempos de despeje. Deben contrastarse con las del fabricante.
  count_restraint: El seccionalizador tiene fusibles aguas abajo, por lo que debe llevar restricción por tensión, que no cuenta el despeje de un fusible. Las secuencias de actuación lo muestran sin ella.
  ct: No se indica la relación de los TI, por lo que la elige el estudio.
  frequent_faults: Las faltas pasantes se suponen frecuentes, lo que da la curva de daño más exigente.
  delta_wye: Los transformadores de distribución trifásicos se suponen en triángulo-estrella a tierra.
  flat: No se sabe dónde se aplanan las curvas del relé. Las comprobaciones toman {multiple} veces el arranque, y los ajustes propuestos siguen siendo válidos si se aplanan a 20 veces o si no se aplanan.
  capacitance: No se indica la capacidad del cable. Se toman {uf_km} µF/km al comprobar los escalones de tierra, y no interviene en los niveles de cortocircuito.
  lumped_load: A efectos de la inserción, una carga de más de 1 kV se supone alimentada por transformadores de su misma potencia.
  starter:
    direct: Se supone que el motor arranca en directo.
    star-delta: Se supone que un arrancador estrella-triángulo absorbe un tercio de la intensidad de rotor bloqueado, y toda ella en la conmutación.
    autotransformer: El arrancador por autotransformador se supone en su toma del 80 %, con toda la intensidad de rotor bloqueado en la conmutación.
    soft: Se supone que un arrancador suave limita la intensidad a 4 veces la asignada.
    drive: Se supone que un variador limita la intensidad a 1,5 veces la asignada.
  generic_limiter: El fusible limitador tiene una banda y unas energías genéricas. Deben contrastarse con las del fabricante.
  generic_breaker: El interruptor tiene bandas genéricas, y los magnetotérmicos B y C de hasta 32 A se suponen de clase de limitación 3. Deben contrastarse con los datos del fabricante.
  relay_ranges: Para algunos ajustes de este relé se emplean rangos típicos, pendientes de confirmar con su manual.
  tn_system: El esquema de baja tensión se supone TN, con el bucle de falta incluido en las impedancias homopolares de las líneas.
  excitation: No se indica la excitación del generador. Se supone constante.
  sustained: No se indica la intensidad que sostiene la excitación forzada, y se toma {value} veces la asignada.
  grid_code: Los escalones de tensión y frecuencia toman los valores de la fuente indicada en los criterios, que debe confirmar el gestor de la red. No se simulan la frecuencia ni las sobretensiones.
hazard:
  of:
    line: Línea o cable
    cable: Cable de más de 1 kV
    transformer: Transformador
    power-transformer: Transformador de potencia
    motor: Motor
    generator: Generador
    parallel-generator: Generador o inversor conectado a red
    interrupter: Relé, reconectador, interruptor o fusible
    switching-device: Aparato de maniobra
    adjustable-device: Relé, reconectador o interruptor
    relay: Relé
    fuse: Fusible
    sectionalizer: Seccionalizador
    zone: Zona
    breaker: Interruptor de baja tensión
  name:
    overload: Su carga supera la asignada
    overload-protection: Una sobrecarga no se desconecta
    conductor: Lo daña una falta aguas abajo, o en uno de varios en paralelo
    screen: Una falta a tierra daña su pantalla
    through-fault: Lo daña una falta pasante
    inrush: Su inserción dispara su protección
    secondary-earth-fault: No se detecta una falta a tierra en su secundario
    inside-fault: No se despeja una falta interna
    start: Su arranque dispara alguna protección hasta la fuente
    stall: Lo daña un bloqueo del rotor
    dip: Su arranque hunde demasiado la tensión
    infeed: Su propio aporte no llega a despejarse
    islanding: Mantiene una isla en tensión
    reclosing: La red reengancha sobre él
    load: Actúa con la carga
    cold-load: Actúa con la carga fría
    own-inrush: Actúa con la inserción de transformadores
    own-start: Actúa con el arranque de un motor
    sensitivity: No detecta una falta de su zona
    backup: No detecta una falta que debe respaldar
    margin: Se adelanta a una protección aguas abajo
    overreach: Actúa por una falta fuera de su zona
    breaking: No puede cortar la falta
    making: No puede cerrar sobre la falta
    range: Un ajuste está fuera de rango
    reclosure: Reengancha sobre un cable o una carga crítica
    ct-rating: Sus TI están sobrecargados
    ct-saturation: Sus TI se saturan
    saving: Funde con una falta fugaz
    counting: Cuenta mal los disparos aguas arriba
    uncleared: Ninguna protección despeja una falta en ella
    disconnection: Tarda demasiado en desconectar una falta a tierra en baja tensión
    short-time: No soporta la falta mientras espera
    unbalance: La pérdida de una fase lo quema
grid_code:
  ieee1547: IEEE 1547-2018, categoría I
  es: la práctica habitual en España
wiring:
  in_neutral: Su transformador de intensidad está en el neutro de {element}, del lado del nudo {bus}.
  at_bus: Mide la tensión en el nudo {bus}.
  second_harmonic: Debe bloquearse con un {percent} % de segundo armónico.
  restricted_zone: Compara la residual en {other} con el neutro de {element}.
  past_breaker: Necesita sus propios TT en triángulo abierto entre el interruptor de {other} y {element}, para seguir midiendo cuando ese interruptor abra.
scenario_as_built: Configuración normal
