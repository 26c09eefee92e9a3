fault_phrase:
  3ph: falla trifásica
  ll: falla bifásica
  llg: falla bifásica a tierra
  lg: falla monofásica
  bus: '{kind} en el nodo {at}'
  between: corriente intermedia, próxima a la de la {fault}
check:
  name:
    inrush: Corriente de conexión
    reclosing: Recierre
    ct-saturation: Saturación de los TC
  rule:
    load: 'Criterio: el arranque de fase supera la carga máxima, el de tierra supera el desequilibrio y el error de los TC, y cada fusible soporta su carga.'
    sensitivity: 'Criterio: la menor corriente de falla de la zona propia supera el arranque en el factor de sensibilidad.'
    backup-sensitivity: 'Criterio: cada protección detecta también, con el factor de sensibilidad, la menor falla de las zonas que respalda.'
    margin: 'Criterio: ante cualquier falla en la zona de una protección, su respaldo la espera con el margen de coordinación, cada uno con su propia corriente.'
    fuse-saving: 'Criterio: un fusible de línea al alcance de un disparo rápido lo soporta sin fundir, de modo que una falla transitoria no deja un corte permanente.'
    sectionalizer: 'Criterio: el seccionalizador ignora su carga, cuenta los disparos de un equipo con recierre que ve toda su zona y abre antes de que este se bloquee.'
    reclosing: 'Criterio: un nodo crítico sufre como máximo un recierre, y una falla en cable subterráneo, ninguno.'
    transformer-damage: 'Criterio: la protección principal despeja toda falla pasante antes de que se alcance la curva de daño del transformador.'
    conductor-damage: 'Criterio: el I²t de toda falla, sumado a lo largo de los recierres, queda por debajo del k²S² del conductor.'
    breaking: 'Criterio: el poder de corte nominal no es inferior a la mayor corriente de falla que atraviesa el aparato.'
    making: 'Criterio: el poder de cierre nominal no es inferior al mayor valor de cresta que atraviesa el aparato.'
    ct-saturation: 'Criterio: el transformador de corriente mantiene su precisión hasta la mayor corriente de la que dependen los ajustes de su relé.'
start:
  inrush: la corriente de conexión de {multiple} × {rated_a} A durante {time_s} s
  motor: la corriente de arranque del motor, de {current_a} A durante {time_s} s
  motor_untimed: la corriente de arranque del motor, de {current_a} A
setting:
  rating: '{factor} × la corriente nominal de {current_a} A, pues el proyecto no indica carga'
  ct: el {percent} % del TC de {ct_a} A
  backfeed: '{factor} × los {current_a} A que aporta a una falla a tierra en la zona de {other}'
  no_earth: 'Fuera de servicio: ninguna falla a tierra de su zona le hace ver corriente residual.'
  overreach: '{factor} × {current_a} A, lo máximo que ve ante una falla que no debe alcanzar ({fault})'
  reaches: un arranque tan próximo a los {current_a} A de una falla fuera de su zona ({fault})
  cable: '{factor} × {current_a} A, para no recerrar sobre un cable ({fault})'
  sequence_critical: 'Un solo recierre, porque alimenta una carga crítica: {buses}.'
  sequence_cable: Sin recierre, porque cerraría sobre una falla en cable.
  counts_cable: Una cuenta, para que no se recierre sobre su cable.
  counts_alone: 'Una cuenta: no hay recierre aguas arriba.'
link:
  sensitivity: necesita {pickup_a} A para despejar, demasiado cerca de la falla mínima de {current_a} A
working:
  earlier: '{device} ya ha disparado a los {time_s:.3f} s, con la corriente que llevaba antes.'
  carried: Estas corrientes circulan desde los {start_s:.3f} s, tras la apertura de {opened}. Con el recorrido ya hecho, {other} dispara a los {downstream_s:.3f} s y {device} lo haría a los {upstream_s:.3f} s.
  not_selective: 'El margen es insuficiente desde la menor corriente de falla: entre {first_a} A y {last_a} A.'
  ct_floor: El 10 % del TC de {ct_a} A son {limit_a} A.
  sensitivity: 'Corriente mínima entre arranque: {current_a} A / {pickup_a} A = {ratio:.2f}.'
  greatest_ohm: En el nodo {bus}, el más desfavorable de su zona, arranca con una resistencia de falla de hasta {ohm} Ω.
  through_fault: 'Tiempo admisible, categoría {category}, con {multiple} × los {rated_a} A nominales en el devanado: {time_s} s.'
  sectionalized: Un seccionalizador aísla la falla tras el disparo {counts}.
  exposure: La falla dura {time_s} s en total.
  equivalent: La corriente cambia con cada apertura; el calentamiento equivale a {time_s} s con la mayor de ellas.
  critical: '{device} alimenta una carga crítica ({buses}). Recierres: {reclosures}.'
  cable: '{device} ve {current_a} A ante una falla en cable. Recierres sobre ella: {reclosures}.'
  no_recloser: Ningún aparato recierra aguas arriba de {device}.
  reach: Con la menor falla de la zona, {current_a} A, {other} está a {ratio:.2f} × el arranque de las funciones que recierran.
  uncovered: No hay ninguna protección entre la fuente y {element}, que sale del nodo {bus}.
reason:
  no_zone: En ningún escenario una fuente alimenta una falla a través de ella en su sentido de actuación.
  no_earth_path: 'Una falla a tierra en su zona no le hace ver corriente, pues esa red no tiene un camino a tierra conocido: requiere protección de tensión residual (59N).'
  no_start_time: Actuaría en {time_s} s con la corriente de arranque de {current_a} A, y no se indica el tiempo de arranque del motor (start_s).
  infinite_bus: La zona toca un nodo de potencia infinita, por lo que se desconoce su mayor corriente de falla.
  backup_idle: '{device} no actúa ante ninguna falla de esa zona, por lo que no hay margen que medir.'
  primary_idle: '{device} no actúa ante esta falla de su propia zona, y su respaldo sí.'
  no_through_fault: Ninguna falla despejada por las protecciones del proyecto lo lleva al intervalo de su curva de daño.
  never_cleared: Ninguna protección principal despeja esta falla.
  supply_side:
    one: El nodo {buses} queda entre {source} y las primeras protecciones; su protección no figura en el proyecto.
    other: Hay {count} nodos ({buses}) entre {source} y las primeras protecciones; su protección no figura en el proyecto.
cure:
  core_ct: Subir el arranque de tierra de {device} a {current_a} A, o alimentarlo desde un TC toroidal.
  faint: 'Las fallas a tierra en el nodo {at} son demasiado pequeñas para {device}: proteger esa red con un relé en su neutro o de tensión residual.'
  backup: Para respaldar a {other}, {device} debe actuar desde {current_a} A. Si su carga lo impide, dotar a {other} de respaldo local o de protección de falla de interruptor.
  lower_earth_pickup: Bajar el arranque de 51N de {device} a {current_a} A; por debajo del 10 % de sus TC se necesita un TC toroidal.
  primary_idle: Hacer que {other} actúe con {current_a} A, o subir el arranque de {device} por encima de esta falla.
  fuse_saving: Para quedar a salvo, {device} debe soportar {current_a} A durante {time_s} s. Instalar un fusible más lento, acelerar {other} o aceptar que una falla transitoria aquí lo funda.
  critical: Limitar {device} a un solo recierre.
  cable: Bloquear el recierre de {device} ante estas fallas, o instalar antes del cable un seccionalizador ajustado a una cuenta.
  no_recloser: '{device} no tiene recierres que contar: sustituirlo por un fusible, o añadir recierres aguas arriba.'
  reach: Bajar el arranque de {other} hasta que recierre en toda la zona de {device}, o sustituir este por un fusible.
  uncovered: Instalar una protección en {element}, en el nodo {bus}.
assumed:
  no_load: No se indica carga aguas abajo, por lo que el arranque se basa en una corriente nominal o en la sensibilidad, y debe contrastarse con la carga real.
  ct: No se indica la relación de los TC, por lo que la elige el estudio.
  frequent_faults: Las fallas pasantes se suponen frecuentes, lo que da la curva de daño más exigente.
