fault_phrase:
  3ph: falla trifásica
  ll: falla bifásica
  llg: falla bifásica a tierra
  lg: falla monofásica
  bus: "{kind} en el nodo {at}"
  between: corriente intermedia, próxima a la de la {fault}
  resistive: "{fault}, con resistencia de falla"
  end: "{kind} en {at}, junto al nodo {bus}"
  integrated: "{fault}; tiempo integrado al variar la corriente o la tensión"
check:
  name:
    reclosing: Recierre
    ct-saturation: Saturación de los TC
    ct-rating: Corriente asignada de los TC
    differential: Fallas internas de transformadores
    short-time: Corriente de corta duración
  rule:
    load: "Criterio: el arranque de fase supera la carga máxima, el de tierra supera el desequilibrio y el error de los TC, y cada fusible soporta su carga."
    sensitivity: "Criterio: la menor corriente de falla de la zona propia supera el arranque en el factor de sensibilidad."
    backup-sensitivity: "Criterio: cada protección detecta también, con el factor de sensibilidad, la menor falla de las zonas que respalda."
    margin: "Criterio: ante cualquier falla en la zona de una protección, su respaldo la espera con el margen de coordinación, cada uno con su propia corriente."
    fuse-saving: "Criterio: un fusible de línea al alcance de un disparo rápido lo soporta sin fundir, de modo que una falla transitoria no deja un corte permanente."
    sectionalizer: "Criterio: el seccionalizador ignora su carga, cuenta los disparos de un equipo con recierre que ve toda su zona y abre antes de que este se bloquee."
    reclosing: "Criterio: un nodo crítico sufre como máximo un recierre, una falla en un cable ninguno, y no se reengancha sobre un generador en marcha."
    transformer-damage: "Criterio: la protección principal despeja toda falla pasante antes de que se alcance la curva de daño del transformador."
    conductor-damage: "Criterio: el I²t de toda falla, sumado a lo largo de los recierres, queda por debajo del k²S² del conductor."
    breaking: "Criterio: el poder de corte asignado no es inferior a la mayor corriente de falla por el equipo, mayorada si la componente continua supera la asignada."
    making: "Criterio: el poder de cierre nominal no es inferior al mayor valor de cresta que atraviesa el aparato."
    ct-saturation: "Criterio: el transformador de corriente mantiene su precisión hasta la mayor corriente de la que dependen los ajustes de su relé."
    overload: "Criterio: la mayor carga de cualquier escenario no supera la corriente asignada de cada línea y transformador."
    screen-damage: "Criterio: el I²t de toda falla a tierra en un cable, o tras él dentro de su zona, queda por debajo del k²S² de una pantalla."
    ct-rating: "Criterio: la mayor carga no supera la corriente primaria asignada de los TC."
    differential: "Criterio: la 87T y la 87N de un transformador grande disparan ante las fallas francas internas, y no lo hacen en carga, en la inserción ni ante fallas externas. Uno pequeño se confía a su protección de máxima corriente."
    disconnection: "Criterio: la menor falla a tierra en baja tensión se desconecta en el tiempo que fija IEC 60364-4-41."
    short-time: "Criterio: un interruptor que espera con su corto retardo soporta la falla entretanto (Icw)."
setting:
  rating: "{factor} × la corriente nominal de {current_a} A, al no conocerse la carga"
  ct: el {percent} % del TC ({ct_a} A)
  backfeed: "{factor} × los {current_a} A que aporta a una falla a tierra en la zona de {other}"
  no_earth: "Fuera de servicio: no mide corriente residual con ninguna falla a tierra de su zona."
  overreach: "{factor} × {current_a} A, la mayor corriente de falla fuera de su zona ({fault})"
  reaches: un arranque tan próximo a los {current_a} A de una falla fuera de su zona ({fault})
  cable: "{factor} × {current_a} A, para no recerrar sobre un cable ({fault})"
  sequence_critical: "Un solo recierre, porque alimenta una carga crítica: {buses}."
  sequence_cable: Sin recierre, porque cerraría sobre una falla en cable.
  counts_cable: Un recuento, para que no se recierre sobre su cable.
  counts_alone: "Un recuento: no hay recierre aguas arriba."
  ct_rating: la corriente asignada de sus TC, de {ct_a} A
  charging: "{factor} × los {current_a} A que sus cables aportan a una falla a tierra ajena, con una capacidad supuesta"
  unbalance_time: la estabilidad ante el desequilibrio de las fallas externas
  sequence_blowing: "Sin disparo rápido: no podría salvar el fusible {fuse}, de modo que los fusibles despejan sus propias fallas."
  earth_release_highest: Umbral máximo, para que las protecciones de aguas abajo despejen sus propias fallas a tierra.
  clearing: el despeje de la corriente permanente de su generador
  capacity: "{factor} × la corriente nominal de {element} ({rated_a} A)"
  angle_error: "{factor} × los {current_a} A que mide de una falla a su espalda, por su error angular"
  no_instantaneous_earth: "Fuera de servicio: con neutro aislado o resonante, dispararía con el transitorio inicial de la falla."
  restrained: "{factor} × los {current_a} A nominales; el arranque baja con la tensión hasta la cuarta parte"
  second_slope: Segunda pendiente del {value} % desde {knee_pu} pu, por la saturación de los TC.
  earth_transient: los {time_s} s que superan el transitorio de una falla a tierra
  neutral: la décima parte de los {current_a} A de una falla franca a tierra
link:
  sensitivity: necesita {pickup_a} A para despejar, demasiado cerca de la falla mínima de {current_a} A
  pair: es selectivo con {other} hasta {limit_a} A según las tablas de los fabricantes, y la falla es de {current_a} A
  disconnection: no desconecta a tiempo una falla a tierra
conflict:
  optimised: "No se encontraron ajustes con los que {device} ({function}) espere a {other} en todas las fallas. Ese margen es incompatible con {against}. {remedy}"
  optimised_unnamed: "No se encontraron ajustes con los que {device} ({function}) espere a {other} en todas las fallas. {remedy}"
  against:
    sequence: "el límite de daño de {element} en las fallas que deben despejar {devices}"
working:
  too_many: "La zona tiene {count} protecciones principales, demasiadas para seguir cada orden de apertura, por lo que el tiempo es una cota superior: {current_a} A durante {time_s:.3f} s hasta que abre la primera, y después cada una como si alimentara sola la falla."
  earlier: "{device} ya ha disparado a los {time_s:.3f} s, con la corriente que llevaba antes."
  carried: Estas corrientes circulan desde los {start_s:.3f} s, tras la apertura de {opened}. Con el recorrido ya hecho, {other} dispara a los {downstream_s:.3f} s y {device} lo haría a los {upstream_s:.3f} s.
  not_selective: "El margen es insuficiente desde la menor corriente de falla: entre {first_a} A y {last_a} A."
  ct_floor: El 10 % del TC de {ct_a} A son {limit_a} A.
  sensitivity: "Corriente mínima entre arranque: {current_a} A / {pickup_a} A = {ratio:.2f}."
  greatest_ohm: "En el nodo {bus}, el más desfavorable de su zona a esa tensión, arranca con una falla a tierra de hasta {ohm} Ω."
  through_fault: "Tiempo admisible, categoría {category}, con {multiple} × los {rated_a} A nominales en el devanado: {time_s} s."
  sectionalized: Un seccionalizador aísla la falla tras el disparo {counts}.
  exposure: La falla dura {time_s} s en total.
  equivalent: La corriente varía durante la falla; su calentamiento equivale a {time_s} s con la corriente máxima.
  critical: "{device} alimenta una carga crítica ({buses}). Recierres: {reclosures}."
  cable: "{device} ve {current_a} A ante una falla en cable. Recierres sobre ella: {reclosures}."
  no_recloser: Ningún aparato recierra aguas arriba de {device}.
  reach: Con la menor falla de la zona, {current_a} A, {other} está a {ratio:.2f} × el arranque de las funciones que recierran.
  uncovered: No hay ninguna protección entre la fuente y {element}, que sale del nodo {bus}.
  start_residual: Sus escalones de tierra ven {current_a} A, por el error de los TC o por un devanado puesto a tierra.
  charging: "{function} en {pickup_a} A frente a {factor} × {current_a} A, que sus cables aportan a una falla a tierra ajena con {uf_km} µF/km supuestos."
  guarded_together: Las {number} protecciones por las que pasa su corriente, entre ellas {devices}, actúan desde {current_a} A en total, frente a {factor} × {rated_a} A = {limit_a} A.
  unguarded: Ninguna protección limita su corriente.
  range_pickup: "{function}: arranque de {value} A, cuando sus TC permiten de {least} a {greatest} A."
  ct_rating: Carga de {load_a} A por unos TC de {ct_a} A.
  supplier: La acometida queda a cargo de la distribuidora, que despeja sus fallas en {time_s} s.
  screen: Toda la corriente a tierra retorna por una pantalla de cobre.
  one_of_parallel: Se supone que una falla en uno de sus conductores en paralelo circula solo por él.
  protected_from: Para una falla análoga con resistencia, queda protegido desde {current_a} A.
  selective_from: Con resistencia de falla, entre fases o a tierra, solo hay selectividad por encima de {current_a} A.
  no_differential: "No se exige diferencial por debajo de {from_mva} MVA: las fallas internas se confían a la sobrecorriente de {devices}."
  let_through: "{device} ({link}), con {current_a} A: deja pasar {energy:.0f} A²s, equivalentes a {time_s} s con esa corriente."
  lost_phase: Una corriente de secuencia negativa de {current_a} A puede durar {k} s / {share}² = {time_s} s.
  unreached: Ninguna falla tras {other} alcanza la banda de {device}.
  decaying: "{device}, {function}: su corriente pasa de {first_a} A a {last_a} A al decaer la aportación de las máquinas, y su temporización, integrada, termina a los {time_s:.3f} s."
  decayed: "{device} no llega a actuar: su corriente cae de {first_a} A a {last_a} A al decaer la aportación de las máquinas."
  differential: La corriente diferencial es de {differential_pu:.2f} pu y, con un frenado de {restraint_pu:.2f} pu, el relé dispara por encima de {threshold_pu:.2f} pu.
  left_at_trip: La corriente decae de {first_a} A a {last_a} A antes del disparo.
  unsaved: Las curvas rápidas de {other} no arrancan con algunas fallas de hasta {current_a:.0f} A, que funden el fusible.
  in_sequence: Teniendo en cuenta la apertura de {devices}, la falla circula por él durante {time_s:.3f} s.
  by_voltage: "La corriente cuenta como la toma la 51V de {relay}: dividida por la tensión en pu, hasta 0.25."
  earth_errors: Los transformadores de medida pueden errar un {percent} % en una falla externa a tierra de {current_a} A.
  angle_error: Conduce {current_a} A con una falla a su espalda, de los que un error de {angle_deg}° le hace ver {error_a} A.
  winding_faults: Para ver las fallas entre espiras, puede tener como mucho {pickup_pu} pu, una primera pendiente del {slope_pct} % y {time_s} s.
  no_greatest_ohm: "En el nodo {bus} no puede contarse con que detecte una falla a tierra con resistencia."
  no_low_voltage_backup: "No se cuenta con {device}, que es de otro titular, como respaldo de {primary} en las fallas de baja tensión."
reason:
  no_zone: En ningún escenario una fuente alimenta una falla a través de ella en su sentido de actuación.
  no_earth_path: "Una falla a tierra en su zona no le envía corriente, pues esa red no tiene camino a tierra conocido: necesita una 59N que mida la tensión de esa red."
  no_start_time: Actuaría en {time_s} s con la corriente de arranque de {current_a} A, y no se ha facilitado el tiempo de arranque del motor.
  infinite_bus: La zona toca un nodo de potencia infinita, por lo que se desconoce su mayor corriente de falla.
  backup_idle: "{device} no actúa ante ninguna falla de esa zona, por lo que no hay margen que medir."
  primary_idle: "{device} no actúa ante esta falla de su propia zona, y su respaldo sí."
  no_through_fault: Ninguna falla despejada por las protecciones del estudio lo lleva al intervalo de su curva de daño.
  never_cleared: Ninguna protección principal despeja esta falla.
  supply_side:
    one: El nodo {buses}, entre {source} y las primeras protecciones, queda a cargo de la protección de esa alimentación, que no figura entre los datos.
    other: Los {count} nodos situados entre {source} y las primeras protecciones ({buses}) quedan a cargo de la protección de esa alimentación, que no figura entre los datos.
  no_cable_length: Un cable aguas abajo no tiene longitud ni capacidad, y no se conoce lo que aporta a una falla a tierra ajena.
  no_capacitance: Con {uf_km} µF/km típicos, sus cables aportan {current_a} A a una falla a tierra externa, demasiado cerca de los {pickup_a} A de su {function}. Se necesita su capacidad real.
  no_ampacity: No se indica la corriente admisible del conductor.
  locked: La protección es de otro titular y no se han facilitado sus TC.
  not_supplied: No está en servicio en ningún escenario, o no le llega corriente de falla.
  no_ct: No se indican sus TC, o ninguno de sus escalones depende de ellos.
  no_resistance:
    one: La línea {lines} no tiene resistencia, y las fallas mínimas y las sensibilidades resultan mayores que las reales.
    other: "{count} líneas, entre ellas {lines}, no tienen resistencia, y las fallas mínimas y las sensibilidades resultan mayores que las reales."
  unearthed_system: Su red de baja tensión no tiene camino a tierra, de modo que una primera falla no consume corriente. No se examina una segunda falla.
  no_icw: No se indica su corriente de corta duración (Icw). Debe cubrir {current_ka:.2f} kA.
  no_unbalance_stage: Ninguna protección del motor tiene función de secuencia negativa (46), y el relé de pérdida de fase de su arrancador no figura entre los datos.
  fast_curves_short: Las curvas rápidas de {other} no arrancan con ninguna de sus fallas, de modo que nunca se salva. Bloqueadas al cierre, podrían ajustarse por debajo de la inserción.
  assumed_loop: No desconectaría a tiempo con los {current_a} A que da un conductor de protección menor. Se necesita la impedancia de secuencia cero de {lines}.
  infeed_stays: Nada dispara con lo que queda de la corriente del generador.
  zone_changes: En este escenario entran corrientes en su zona por otros dispositivos que los del relé diferencial.
  no_dead_time: No se ha facilitado el tiempo muerto del recierre de la distribuidora en {source}. Debe ser de {time_s:.2f} s o más.
  restricted_not_set: Su resistencia de neutro deja las fallas a tierra por debajo de la 87T, y no hay 87N ajustada.
  high_impedance: Su umbral está por debajo del error de medida en una falla externa de {current_a} A. Solo es estable con frenado o con resistencia estabilizadora, que no se examinan.
cure:
  core_ct: Subir el arranque de tierra de {device} a {current_a} A, o alimentarlo desde un TC toroidal.
  faint: "Las fallas a tierra en el nodo {at} son demasiado pequeñas para {device}: proteger esa red con un relé en su neutro o de tensión residual."
  backup: Para respaldar a {other}, {device} debe actuar desde {current_a} A. Si su carga lo impide, dotar a {other} de respaldo local o de protección de falla de interruptor.
  lower_earth_pickup: Bajar el arranque de 51N de {device} a {current_a} A; por debajo del 10 % de sus TC se necesita un TC toroidal.
  primary_idle: Hacer que {other} actúe con {current_a} A, o subir el arranque de {device} por encima de esta falla.
  fuse_saving: Para quedar a salvo, {device} debe soportar {current_a} A durante {time_s} s. Instalar un fusible más lento, acelerar {other} o aceptar que una falla transitoria aquí lo funda.
  critical: Limitar {device} a un solo recierre.
  cable: Bloquear el recierre de {device} ante estas fallas, o instalar antes del cable un seccionalizador ajustado a un recuento.
  no_recloser: "{device} no tiene recierres que contar: sustituirlo por un fusible, o añadir recierres aguas arriba."
  reach: Bajar el arranque de {other} hasta que recierre en toda la zona de {device}, o sustituir este por un fusible.
  uncovered: Instalar una protección en {element}, en el nodo {bus}.
  speed_switch: "El arranque de {device} dura más que su tiempo de rotor bloqueado, y ningún ajuste de corriente los distingue: necesita un detector de velocidad."
  dip: Arrancar {device} con corriente reducida, o reforzar su alimentación.
  range: Llevar la función {function} de {device} a su rango, o cambiar sus TC o los criterios por los del relé real.
  ct_rating: Instalar en {device} unos TC de al menos {current_a} A.
  otherwise:
    start: Se necesita un bloqueo por inserción en {subject}, un arranque con corriente reducida o una conexión escalonada.
    earth: Se necesita un TC toroidal en {subject}.
    saving: Suprimir los disparos rápidos de {other}, o aceptar que una falla fugaz funda {subject}.
    motor: "{subject} necesita un relé de protección de motor, con transformadores de medida adecuados a su corriente."
  unbalance: Hacer que {other} dispare con {current_a} A de secuencia negativa en {time_s} s.
  matching: Elegir primarios más próximos a las corrientes asignadas de los devanados.
  component: La componente que mide {device} es una parte demasiado pequeña de la corriente de falla. Hace falta más capacidad a su espalda, una resistencia en paralelo con la bobina, o transformadores de menor error angular.
  overload: Descargar {device}, o sustituirlo por uno de {current_a} A nominales.
assumed:
  no_load: No se indica carga aguas abajo, por lo que el arranque se basa en una corriente nominal o en la sensibilidad, y debe contrastarse con la carga real.
  ct: No se indica la relación de los TC, por lo que la elige el estudio.
  frequent_faults: Las fallas pasantes se suponen frecuentes, lo que da la curva de daño más exigente.
  starter:
    star-delta: Se supone que un arrancador estrella-triángulo absorbe un tercio de la corriente de rotor bloqueado, y toda ella en la conmutación.
    autotransformer: El arrancador por autotransformador se supone en su toma del 80 %, con toda la corriente de rotor bloqueado en la conmutación.
    soft: Se supone que un arrancador suave limita la corriente a 4 veces la asignada.
    drive: Se supone que un variador limita la corriente a 1,5 veces la asignada.
  tn_system: El esquema de baja tensión se supone TN, con el bucle de falla incluido en las impedancias de secuencia ceroes de las líneas.
  sustained: No se indica la corriente que sostiene la excitación forzada, y se toma {value} veces la asignada.
hazard:
  name:
    conductor: Lo daña una falla aguas abajo, o en uno de varios en paralelo
    screen: Una falla a tierra daña su pantalla
    through-fault: Lo daña una falla pasante
    secondary-earth-fault: No se detecta una falla a tierra en su secundario
    inside-fault: No se despeja una falla interna
    sensitivity: No detecta una falla de su zona
    backup: No detecta una falla que debe respaldar
    overreach: Actúa por una falla fuera de su zona
    breaking: No puede cortar la falla
    making: No puede cerrar sobre la falla
    ct-rating: Sus TC están sobrecargados
    ct-saturation: Sus TC se saturan
    saving: Funde con una falla fugaz
    uncleared: Ninguna protección despeja una falla en ella
    disconnection: Tarda demasiado en desconectar una falla a tierra en baja tensión
    short-time: No soporta la falla mientras espera
wiring:
  in_neutral: Su transformador de corriente está en el neutro de {element}, del lado del nodo {bus}.
  at_bus: Mide la tensión en el nodo {bus}.
  past_breaker: Necesita sus propios TP en triángulo abierto entre el interruptor de {other} y {element}, para seguir midiendo cuando ese interruptor abra.
