report:
  'yes': sí
  'no': 'no'
  annex: Anexo {letter}
  section: apartado {number}
  table_number: Tabla {number}
  figure_number: Figura {number}
  and_more: '{names} y {count:d} más'
  shortened: Se muestran {shown:d} de {total:d}; la relación completa está en {file}.
  shortened_alone: Se muestran {shown:d} de {total:d}.
  assumed_mark: '{mark} Datos estimados, pendientes de confirmar.'
  kind:
    protection: Estudio de cortocircuito y coordinación de protecciones
    faults: Estudio de cortocircuito
  page:
    fingerprint: Huella
    revision: Rev. {revision}
    page: Página
    of: de
  error:
    logo: El logotipo no se puede leer como imagen PNG, JPEG o SVG.
    encoding: Este fichero no es texto UTF-8. Guárdelo como UTF-8.
    template: No se puede usar la plantilla. {detail}
  notice:
    no_pango: 'El informe es HTML y no PDF porque no se encuentra la biblioteca Pango. Instálela con: {command}'
    not_loaded: 'El informe omite {url}: solo se cargan ficheros de la carpeta templates del proyecto y del propio
      paquete.'
  cover:
    client: Cliente
    revision: Revisión
    date: Fecha
    method: Método
    fingerprint: Huella del estudio
    prepared_by: Elaborado por
    checked_by: Revisado por
    sign: Firma y fecha
    control: Control del documento
  summary:
    title: Resumen
    headline:
      pass: La instalación supera todas las comprobaciones
      not-checked: No hay incumplimientos, pero quedan comprobaciones sin realizar
      fail: Las protecciones no cumplen todos los criterios
      unsafe: La instalación no está completamente protegida
      faults: 'Solo niveles de cortocircuito: no se evalúan las protecciones'
      accepted: La instalación tiene desviaciones, que el ingeniero acepta
    basis:
      chosen: Los ajustes elegidos en este estudio se han comprobado en {scenarios}, con las intensidades de falta
        máximas y mínimas.
      given: Los ajustes existentes se han comprobado en {scenarios}, con las intensidades de falta máximas y
        mínimas.
      mixed: Los ajustes existentes y los elegidos aquí para completarlos se han comprobado en {scenarios}, con
        las intensidades de falta máximas y mínimas.
    meaning:
      pass: El resultado es válido para los datos y los ajustes que figuran en este informe.
      not-checked: Lo que no se ha comprobado no puede darse por válido.
      fail: Ningún incumplimiento afecta a la detección de faltas por su propia protección, a las sobrecargas, al poder de corte ni al daño de equipos.
      unsafe: Al menos una falta o sobrecarga no se detecta con el margen exigido, o algún equipo supera su límite.
      accepted: Todos los incumplimientos se aceptan por escrito, y siguen siendo incumplimientos.
    no_devices:
      one: El estudio da las intensidades de cortocircuito en el único nudo de la red. El proyecto no incluye
        dispositivos de protección, por lo que no se concluye si la instalación está protegida.
      other: El estudio da las intensidades de cortocircuito en los {count:d} nudos de la red. El proyecto no
        incluye dispositivos de protección, por lo que no se concluye si la instalación está protegida.
    checks: Comprobaciones
    levels: Intensidades de cortocircuito extremas
    failures: Incumplimientos y medidas correctoras
    others:
      one: ' (y otro del mismo tipo)'
      other: ' (y otros {count:d} del mismo tipo)'
    steps: Próximas actuaciones
    accepted:
      one: En las conclusiones se acepta un punto, con su motivo.
      other: En las conclusiones se aceptan {count:d} puntos, con sus motivos.
    more: 'Otros incumplimientos, en las conclusiones: {kinds}.'
  step:
    warnings:
      one: Revisar el dato de partida que parece inverosímil
      other: Revisar los {count:d} avisos sobre los datos de partida
    proposals:
      one: Cambiar un ajuste al valor propuesto
      other: Cambiar {count:d} ajustes a los valores propuestos
    failures:
      one: Corregir el incumplimiento o aceptar su riesgo por escrito
      other: Corregir los {count:d} incumplimientos o aceptar su riesgo por escrito
    settings:
      one: Implantar y ensayar los ajustes elegidos para un dispositivo
      other: Implantar los ajustes y calibres elegidos para {count:d} dispositivos
    unchecked:
      one: Aportar los datos de la comprobación que no se ha podido realizar
      other: Aportar los datos de las {count:d} comprobaciones que no se han podido realizar
    generic: Contrastar las curvas genéricas con las del fabricante que se elija
    assumed: Confirmar los valores supuestos o estimados
    ratings: Verificar que las características asignadas de la aparamenta cubren las intensidades de cortocircuito
      máximas
    late_backups:
      one: Valorar un respaldo local para el elemento que su respaldo no despejaría a tiempo
      other: Valorar un respaldo local para los {count:d} casos en que el respaldo no despejaría antes del daño
  contents:
    title: Índice
    absent:
      one: El anexo {letters} no es aplicable a este estudio.
      other: Los anexos {letters} no son aplicables a este estudio.
  changes:
    title: Cambios desde la edición anterior
    none: No hay cambios en los datos de partida, las intensidades de cortocircuito, los ajustes ni los resultados
      de las comprobaciones.
    some: 'Cambios en los datos de partida: {inputs:d}. Intensidades de cortocircuito que varían: {levels:d}.
      Ajustes que hay que cambiar en campo: {settings:d}. Comprobaciones cuyo resultado cambia: {verdicts:d}.
      La orden «protstudy diff» los enumera todos.'
    old: Anterior
    new: Actual
    added: alta
    removed: baja
    changed: modificación
  method:
    title: Objeto, alcance y método
    object: Objeto
    object_protection: Este estudio calcula las intensidades de cortocircuito de la instalación, define sus protecciones
      de sobreintensidad y comprueba si estas detectan todas las faltas, las despejan de forma selectiva y lo
      hacen antes de que se dañen los transformadores y los conductores.
    object_faults: Este estudio calcula las intensidades de cortocircuito de la instalación, como base para dimensionar
      sus equipos y ajustar sus protecciones.
    scope: Alcance
    covers: 'El estudio comprende:'
    cover:
      parameters: Las impedancias de secuencia directa, inversa y homopolar de cada elemento.
      faults: Las faltas trifásica, bifásica, bifásica a tierra y monofásica en todos los nudos y escenarios,
        en los casos máximo y mínimo.
      equipment: Las funciones de protección y las características de los equipos asociados.
      settings: Los ajustes, con su sensibilidad y su selectividad.
      damage: La capacidad térmica de transformadores y conductores frente al cortocircuito.
    limits_protection: Quedan fuera del alcance la protección de distancia, el arco eléctrico, la estabilidad, los armónicos y el diseño de la red de tierras, y no se simula la frecuencia. Los resultados son válidos para los datos y los escenarios que aquí se indican.
    limits_faults: Quedan fuera del alcance las protecciones, el arco eléctrico, la estabilidad, los armónicos
      y el diseño de la red de tierras. Los resultados son válidos para los datos y los escenarios que aquí se
      indican.
    calculation: Cálculo de cortocircuitos
    name:
      classical: Componentes simétricas, por superposición
      iec60909: IEC 60909-0, fuente de tensión equivalente
    how:
      components: Las faltas se resuelven por componentes simétricas. Cada red de secuencia se reduce a su impedancia
        de Thévenin en el punto de falta y las tres se conectan según el tipo de falta. De ahí se obtienen las
        intensidades y las tensiones en todas las ramas y nudos, con el desfase de cada transformador.
      classical: La falta se superpone al estado previo, con cada fuente a su propia tensión, las relaciones reales
        de los transformadores y sin factor de tensión. El caso máximo toma la mayor potencia de cortocircuito
        de la red y la aportación de los motores; el caso mínimo toma la menor y prescinde de los motores.
      loads_out: En los cortocircuitos se desprecian las cargas y la capacidad de secuencia directa de las líneas.
      loads_in: Las cargas se incluyen como impedancias constantes. Se desprecia la capacidad de secuencia directa
        de las líneas.
      iec60909: Conforme a IEC 60909-0, la única fuente es una tensión c·U~n~/√3 en el punto de falta y se desprecian
        las cargas. El caso máximo toma c~máx~, los factores de corrección de transformadores y generadores y
        la aportación de los motores. El caso mínimo toma c~mín~, la menor potencia de cortocircuito de la red
        y los conductores a su temperatura final, sin factores de corrección ni motores. La intensidad de corte
        I~b~ corresponde a un tiempo de retardo mínimo de {min_time_delay_s} s.
      peak: La intensidad de cresta es i~p~ = κ·√2·I″~k~, con κ en función de la relación R/X en el punto de falta.
        La intensidad térmica equivalente I~th~ corresponde a una falta de {fault_duration_s} s de duración.
    criteria: Criterios de protección
    protection: Las zonas y el respaldo de cada dispositivo se deducen de la topología de cada escenario. Cada
      dispositivo se evalúa con la intensidad que él mismo mide, para todas las faltas de su zona, y un único
      grupo de ajustes debe servir para todos los escenarios. De cada comprobación se da el caso más desfavorable.
      Si no hay datos suficientes, la comprobación figura como no realizada y nunca se da por válida.
    assumptions: Hipótesis
    assumptions_lead: Donde el proyecto no da un valor, el estudio adopta lo siguiente.
    estimates_lead: El proyecto señala estas filas de datos como estimadas. Los resultados que dependen de ellas
      quedan sujetos a su confirmación.
    warnings: Avisos sobre los datos de partida
    warnings_lead: El estudio utiliza los datos tal como se han facilitado. Conviene revisar estos puntos antes
      de aplicar sus resultados.
    hazards_lead: 'Cada elemento recibe un veredicto sobre cada riesgo de su clase: cumple, no cumple o queda sin comprobar, con indicación de lo que se necesita.'
    not_examined: 'No se examinan: el rearranque de motores en caliente, el arranque simultáneo de varios motores, las dobles faltas a tierra, la rotura de conductores, los esfuerzos en embarrados ni los factores de corrección de los cables por su instalación.'
  criterion:
    utilization: Demanda, como fracción de la potencia instalada en transformadores de distribución
    load_factor: Relación mínima entre el arranque de fase y la mayor intensidad de carga
    cold_load_factor: Relación entre la carga fría y la intensidad de carga
    cold_load_s: Duración de la carga fría
    cold_load_safety: Coeficiente de seguridad sobre esa duración
    unbalance_factor: Relación mínima entre el arranque de tierra y el desequilibrio de la carga
    sensitivity: Relación mínima entre la menor intensidad de falta de la zona y el arranque
    recloser_sensitivity: La misma relación para un reconectador
    earth_fault_ohm: Resistencia de las faltas a tierra
    relay_curve: Curva de los relés que no tienen una indicada
    dial_min: Dial mínimo de las curvas IEC
    dial_max: Dial máximo de las curvas IEC
    dial_step: Paso de ese dial
    curve_flat_above: Múltiplo del arranque a partir del cual la curva del relé deja de bajar
    relay_margin_s: Margen de un relé sobre otro relé o un reconectador
    fuse_margin_s: Margen de un relé o reconectador sobre el despeje total de un fusible
    fuse_ratio: Relación entre la fusión mínima del fusible aguas arriba y el despeje total aguas abajo
    instantaneous_factor: Relación mínima entre el arranque instantáneo y la mayor falta fuera de su zona
    instantaneous_s: Tiempo de actuación de una función instantánea
    breaker_s: Tiempo de apertura del interruptor
    bare_conductor_c: Temperatura admisible de un conductor desnudo
    inrush: Intensidad de conexión de un transformador que debe soportar un fusible
    relay_inrush: Intensidad de conexión con la que no debe disparar un relé o reconectador
    point: '{multiple} × durante {time_s} s'
    rating_factor: Arranque elegido entre la intensidad asignada del transformador
    pickup_ratio: Arranque elegido de un respaldo entre el de la protección principal, en serie radial
    overload_factor: Arranque que protege contra sobrecargas entre la intensidad asignada, como máximo
    fuse_overload_factor: Calibre del fusible de cabecera entre la intensidad asignada de la línea o del transformador, como máximo
    motor_overload_factor: Arranque de sobrecarga entre la intensidad asignada del motor, como máximo
    start_asymmetry: Intensidad de los primeros ciclos de un motor entre la de arranque
    voltage_dip_pct: Caída de tensión en un motor al arrancar, como máximo
    ct_error: Residual falsa de la suma de los TI de fase, como fracción de la inserción o del arranque
    instantaneous_reach: Fracción de su elemento que cubre un escalón instantáneo elegido, como mínimo
    recloser_fast_s: Tiempo de despeje del disparo rápido de un reconectador
    fast_margin_s: Margen de una curva rápida sobre un equipo con reenganche situado aguas abajo
    terminal_fault_s: Duración de un cortocircuito en bornes de un transformador según IEC 60076-5, como máximo
    cable_uf_km: Capacidad supuesta en las comprobaciones para un cable que no la indica
    contact_parting_s: Tiempo desde el cortocircuito hasta la separación de los contactos del interruptor
    motor_unbalance_s: Capacidad de un motor en secuencia inversa, I2²·t
    band_margin_s: Margen de la banda de un interruptor de baja tensión sobre la inferior
    disconnection_s: Tiempo de desconexión de un circuito de distribución en baja tensión
    final_disconnection_s: Tiempo de desconexión de un circuito terminal
    band_sensitivity: Menor intensidad de falta sobre aquella desde la que un interruptor o un fusible limitador actúa con certeza
    clearing_s: Mayor tiempo que un generador puede alimentar un cortocircuito
    sector_deg: Semiamplitud del sector de un escalón direccional
    angle_error_deg: Error angular de un escalón sen φ o cos φ
    polarising_pct: Tensión mínima de polarización
    differential_sensitivity: Menor intensidad diferencial respecto a la que dispara
    reclosing_margin_s: Antelación con que la generación se desconecta antes de un reenganche
    grid_code: Origen de los ajustes de tensión y frecuencia
  count:
    scenarios:
      one: un escenario de explotación
      other: '{count:d} escenarios de explotación'
    buses:
      one: un nudo
      other: '{count:d} nudos'
    sources:
      one: una conexión a red
      other: '{count:d} conexiones a red'
    generators:
      one: un generador
      other: '{count:d} generadores'
    transformers:
      one: un transformador de potencia
      other: '{count:d} transformadores de potencia'
    lines:
      one: un tramo de línea o cable
      other: '{count:d} tramos de línea, cable o embarrado'
    motors:
      one: un motor o grupo de motores
      other: '{count:d} motores o grupos de motores'
    loads:
      one: una carga
      other: '{count:d} cargas'
    distribution_transformers:
      one: un transformador de distribución
      other: '{count:d} transformadores de distribución'
    devices:
      one: un dispositivo de protección
      other: '{count:d} dispositivos de protección'
    inverters:
      one: un inversor
      other: '{count:d} inversores'
  installation:
    title: La instalación
    lead: La red, de {frequency_hz} Hz, funciona a {voltages}. Consta de {inventory}.
    diagram: Esquema unifilar
    scenarios: Escenarios de explotación
    scenarios_lead: Todas las faltas se resuelven en cada una de estas configuraciones.
    equipment: Datos de los equipos
    equipment_lead: Estos son los datos de partida del estudio. Una raya indica un valor no facilitado o no aplicable.
    notes: Notas sobre los datos
  parameters:
    title: Parámetros
    bases: Bases del sistema por unidad
    bases_lead: La potencia base es {base_mva} MVA y la tensión base de cada nudo es su tensión nominal.
    impedances: Impedancias de secuencia
    impedances_lead: Los valores en ohmios están referidos a la tensión U~b~ de cada fila, que en un transformador
      es la del lado de alta. La secuencia homopolar incluye el triple de la impedancia del neutro, y ∞ indica
      circuito abierto. Donde no figura la secuencia inversa, es igual a la secuencia directa. El cálculo se desarrolla
      en el anexo A.
    iec: Los valores incluyen los factores de corrección de IEC 60909-0. Las líneas se dan para el caso máximo.
  equipment:
    title: Protecciones a instalar
    functions: Funciones de protección
    functions_lead: Estas son las funciones que debe tener cada posición, por su número ANSI. El estudio ajusta y comprueba las que figuran en su capítulo de ajustes, y recomienda las demás.
    breakers: Interruptores y aparamenta
    breakers_lead: La solicitación de un interruptor es la mayor intensidad que lo atraviesa, para cualquier falta
      y escenario. Si el proyecto no da su valor asignado, se elige el menor valor normalizado que la cubre.
    instruments: Transformadores de medida y protección
    arresters: Pararrayos
    arresters_lead: La tensión de servicio continuo U~c~ y la tensión asignada U~r~ se eligen a partir de la tensión
      más elevada de la red y de la sobretensión de las fases sanas durante una falta a tierra.
    fuses: Fusibles
    fuses_lead: Estos son los fusibles que necesita la red, uno por fase en cada emplazamiento. El anexo G indica
      dónde va cada uno.
    recloser_sites: Emplazamientos posibles de un reconectador
    recloser_sites_lead: 'En cada uno de estos tramos puede instalarse un reconectador. Evitaría que las faltas
      aguas abajo interrumpan el resto del alimentador, a costa de parte del alcance de la función instantánea
      situada aguas arriba. Es una orientación: ninguno de estos reconectadores forma parte del estudio.'
  coordination:
    title: Ajustes y coordinación
    currents: Intensidades en cada dispositivo
    currents_lead: Los ajustes parten de estas intensidades, en amperios primarios a la tensión de cada dispositivo.
    settings: Ajustes
    settings_lead: Se conservan los ajustes que indica el proyecto. Los demás permiten que los equipos trabajen a su capacidad asignada y son los más rápidos que cumplen los criterios; cada uno figura con la condición que lo determina. Los amperios son primarios; las hojas del anexo G dan también los valores secundarios.
    curves: Ecuaciones de las curvas
    curves_lead: El tiempo t se da en segundos, D es el dial de tiempos y M es la intensidad en múltiplos del
      arranque.
    proposals: Cambios propuestos
    proposals_lead: Las comprobaciones de este informe corresponden a los ajustes existentes, completados con
      los elegidos a partir de ellos. Estos cambios corregirían los incumplimientos que se indican junto a ellos.
      Están coordinados entre sí y deben aplicarse a la vez.
    conflicts: Condiciones incompatibles
    conflicts_lead: En estos casos ningún ajuste cumple a la vez todas las condiciones en todos los escenarios.
    plots: Curvas tiempo-intensidad
    plots_lead: Cada gráfica sigue un camino desde la fuente hacia la carga, con las intensidades referidas a
      la tensión que indica su eje.
    selectivity: Selectividad
    other_checks: Cobertura, sensibilidad, carga y arranques
    operations: Secuencias de actuación
    operations_lead: Estas son las faltas determinantes, supuestas permanentes. Las intensidades se recalculan
      tras cada apertura. Los tiempos se cuentan desde el inicio de la falta.
    as_designed: Con todos los dispositivos operativos
    failing: Si no actúa {devices}
    edge:
      earliest: Mínimo
      latest: Máximo
  generic:
    links: Los fusibles K y T se representan con curvas genéricas, construidas a partir de las intensidades de
      fusión que fija su norma. Las de cada fabricante difieren de ellas, por lo que los márgenes ajustados deben
      verificarse con los fusibles que se adquieran.
    small_links: Para los fusibles de 1, 2 y 3 A la norma solo fija límites superiores, de modo que sus bandas
      son deliberadamente anchas y menos precisas que las demás.
    reclosers: Las curvas de reconectador que no proceden de un fabricante son ecuaciones normalizadas. El reconectador
      que se adquiera debe disponer de ellas; de lo contrario, hay que comprobar las suyas.
    limiters: Los fusibles gG, aM, HH y E son bandas genéricas, obtenidas de los límites de sus normas o de puntos típicos. Las energías y la intensidad mínima de corte de los que se compren deben contrastarse con las de este estudio.
    breakers: Los interruptores de baja tensión son bandas genéricas, con sus tolerancias y su tiempo de corte. El retardo de L es su tiempo a 6 veces su ajuste. A un magnetotérmico se le reconoce la clase 3 de limitación solo hasta 10 kA, y por eso su banda sube en ese punto. Los escalones y las bandas de los que se compren deben contrastarse con estas.
  setting:
    pickup_a: '{value} A'
    dial: dial {value}
    delay_s: '{value} s'
    counts: recuento {value}
    pickup_pu: '{value} pu'
    pickup_hz: '{value} Hz'
    slope_pct: pendiente {value} %
    knee_pu: codo {value} pu
    second_slope_pct: segunda pendiente {value} %
    high_set_pu: sin frenado {value} pu
    angle_deg: '{value}°'
  curve:
    'OFF': Anulada
    DT: Tiempo definido
    THERMAL: Imagen térmica
  checks:
    all_passed:
      one: La única comprobación se cumple.
      other: Se cumplen las {count:d} comprobaciones.
    all_failed:
      one: La única comprobación no se cumple.
      other: No se cumple ninguna de las {count:d} comprobaciones.
    all_unchecked:
      one: La única comprobación no se ha podido realizar.
      other: No se ha podido realizar ninguna de las {count:d} comprobaciones.
    of: De las {total:d} comprobaciones, {parts}.
    passed:
      one: 1 se cumple
      other: '{count:d} se cumplen'
    failed:
      one: 1 no se cumple
      other: '{count:d} no se cumplen'
    unchecked:
      one: 1 no se ha podido realizar
      other: '{count:d} no se han podido realizar'
    closest: Se muestran {shown:d} de {total:d}, empezando por las más desfavorables; todas están en {file}.
    measure: 'Valor obtenido: {value}; exigido: {limit}.'
    ratio: 'Relación obtenida: {value}; exigida: {limit}.'
    worst_case: 'Caso más desfavorable: {fault}.'
    selective_up_to: La pareja es selectiva hasta {current_a:.0f} A.
    accepted: Aceptada; el motivo figura en las conclusiones.
    fuse_overload: Un fusible en cabecera protege al elemento contra cortocircuitos. Su sobrecarga se confía a la protección del secundario o a la vigilancia de la carga.
  qualifier:
    phase: '{subject} (fase)'
    earth: '{subject} (tierra)'
    charging: '{subject} (aporte capacitivo)'
    motor: '{subject} (49 y 48)'
    together: '{subject} (varias protecciones en conjunto)'
    stability: '{subject} (estabilidad)'
    earth-stability: '{subject} (87N, estabilidad)'
    inrush: '{subject} (escalón sin frenado)'
    matching: '{subject} (adaptación)'
    blinded: '{subject} (con inversores)'
    angle: '{subject} (error angular)'
    transient: '{subject} (transitorio)'
    voltage: '{subject} (59N)'
    range: '{subject} (defectos entre espiras)'
    normal: '{subject} (tensión y frecuencia)'
  brief:
    at: '{fault} en {at}'
    bus: '{fault}, nudo {bus}'
    near: '{fault} cerca de {at}'
    secondary: '{fault} tras {at}'
    opened: tras abrir {devices}
  damage:
    title: Curvas de daño
    lead: Cada transformador y cada conductor debe quedar desconectado antes de que la intensidad de falta lo
      dañe. El resultado corresponde a su protección principal, incluidos el tiempo del interruptor y el ciclo
      completo de reenganche. A su lado figura el tiempo del respaldo, marcado con ✗ si llegaría tarde.
    transformers: Transformadores
    transformers_lead: El límite es la curva de faltas pasantes de IEEE C57.109, o de IEEE C57.12.59 si el transformador
      es seco, aplicada a la intensidad de cada devanado.
    conductors: Conductores
    conductors_lead: El límite es el calentamiento adiabático de θ~i~ a θ~f~, según IEC 60949. S es la sección
      de una fase en mm², I se da en amperios, y K y β son constantes del metal.
    plots: Gráficas
  conclusions:
    title: Conclusiones y recomendaciones
    conclusions: Conclusiones
    greatest: En {kv} kV, la mayor intensidad de cortocircuito es de {ik_ka} kA ({fault}).
    least: La menor es de {ik_ka} kA ({fault}).
    only: '{subject}: {value} (límite {limit}).'
    closest: La más ajustada es la de {subject}, con {value} (límite {limit}).
    worst: La peor es la de {subject}, con {value} (límite {limit}).
    slow_backup:
      one: En un caso, si no actuara la protección principal, ningún respaldo llegaría a tiempo.
      other: En {count:d} casos, si no actuara la protección principal, ningún respaldo llegaría a tiempo.
    recommendations: Recomendaciones
    failures: Incumplimientos
    cure: 'Medida correctora:'
    unchecked: Comprobaciones no realizadas
    unchecked_lead: Estas comprobaciones no se han podido realizar. El estudio no se pronuncia sobre ellas.
    likewise: '{reason} Lo mismo ocurre en las demás.'
    references: Referencias
    symbols: Símbolos y abreviaturas
    accepted: Desviaciones aceptadas
    accepted_lead: El ingeniero responde de estos puntos. Sus veredictos no cambian.
    accepted_reason: 'Motivo:'
    accepted_by: Aceptado por {by}.
  reference:
    iec60909: 'IEC 60909-0. Corrientes de cortocircuito en sistemas trifásicos de corriente alterna. Parte 0:
      Cálculo de corrientes.'
    anderson: P. M. Anderson. Analysis of Faulted Power Systems. IEEE Press, 1995.
    carson: J. R. Carson. Wave propagation in overhead wires with ground return. Bell System Technical Journal,
      vol. 5, 1926.
    ieee242: IEEE 242. Protección y coordinación de sistemas eléctricos industriales y comerciales.
    iec60255: 'IEC 60255-151. Relés de medida y equipos de protección: protección de máxima y mínima intensidad.'
    c37_112: IEEE C37.112. Ecuaciones de las características de tiempo inverso de los relés de sobreintensidad.
    c37_42: IEEE C37.42. Especificaciones de fusibles y eslabones fusibles de alta tensión.
    c57_109: IEEE C57.109 y C57.12.59. Duración admisible de las faltas pasantes en transformadores sumergidos
      en líquido y secos.
    iec60949: IEC 60949. Cálculo de las intensidades de cortocircuito térmicamente admisibles.
    iec62271: 'IEC 62271-1 y 62271-100. Aparamenta de alta tensión: especificaciones comunes; interruptores automáticos
      de corriente alterna.'
    iec61869: 'IEC 61869-2 y 61869-3. Transformadores de medida: transformadores de intensidad; transformadores
      de tensión inductivos.'
    iec60099: 'IEC 60099-5. Pararrayos: recomendaciones para la selección y utilización.'
    iec60617: IEC 60617. Símbolos gráficos para esquemas.
    iec60364: 'IEC 60364-4-41 y 60364-4-43. Instalaciones de baja tensión: protección contra los choques eléctricos y contra las sobreintensidades.'
    iec60269: IEC 60269 e IEC 60282-1. Fusibles de baja tensión; fusibles limitadores de alta tensión.
    iec60947: IEC 60947-2 e IEC 60898-1. Interruptores automáticos de baja tensión; interruptores magnetotérmicos.
    ieee1547: IEEE 1547-2018. Interconexión de recursos energéticos distribuidos.
  symbol:
    3ph: 3F = Falta trifásica
    ll: 2F = Falta bifásica (B-C)
    llg: 2FT = Falta bifásica a tierra (B-C)
    lg: FT = Falta monofásica a tierra (A)
    terminal: T1@hv, T1@lv = Bornes de alta y de baja tensión de T1
    along: L1@50 = Punto situado al 50 % de la línea L1
    cases: máx., mín. = Casos máximo y mínimo
    un: U~n~, U~b~ = Tensión nominal, tensión base
    ik: I″~k~ = Intensidad de cortocircuito simétrica inicial, en la fase más cargada
    ie: 3I~0~ = Intensidad a tierra
    ip: i~p~ = Intensidad de cresta
    ith: I~th~ = Intensidad térmica equivalente
    sk: S″~k~ = Potencia de cortocircuito, √3·U~n~·I″~k~
    z: Z~1~, Z~2~, Z~0~ = Impedancias de secuencia directa, inversa y homopolar
    kappa: κ = Factor de cresta
    uk: u~k~, u~R~ = Tensión de cortocircuito y su componente resistiva
    pu: pu = Por unidad
    a: a = Operador 1∠120°
    c: c = Factor de tensión
    ib: I~b~ = Intensidad de corte simétrica; en el anexo A, intensidad base
    corrections: K~T~, K~G~, K~S~ = Correcciones de impedancia de transformador, generador y grupo
    '51': 51 = Sobreintensidad temporizada; curva lenta de un reconectador
    '50': 50 = Sobreintensidad instantánea o de umbral alto; curva rápida de un reconectador
    51n: 51N, 50N = Las mismas funciones para faltas a tierra
    dial: Dial = Multiplicador de tiempos de una curva
    curves: SI, VI, EI = Curvas normal, muy y extremadamente inversa
    ct: TI, TT = Transformador de intensidad y de tensión
    alf: FLP = Factor límite de precisión
    um: U~m~ = Tensión más elevada para el material
    uc: U~c~, U~r~ = Tensión de servicio continuo y asignada de un pararrayos
  fault:
    3ph: 3F
    ll: 2F
    llg: 2FT
    lg: FT
    open1: Una fase abierta
    open2: Dos fases abiertas
  case:
    max: máx.
    min: mín.
    both: ambos
    min-inverters: mín., con inversores
  short_circuits:
    title: Cortocircuitos
    greatest: Intensidades máximas
    greatest_lead: Estas intensidades dimensionan los equipos. Corresponden a faltas francas en el caso máximo,
      cada una en el escenario en que es mayor. S″~k~, X/R y el escenario son los de la mayor falta de la fila.
    least: Intensidades mínimas
    least_lead: Estas son las intensidades que las protecciones deben seguir detectando. Corresponden a faltas
      francas en el caso mínimo, cada una en el escenario en que es menor. Una raya indica una falta que no puede
      darse en ese nudo o que no hace circular intensidad.
    notable: Se muestran {shown:d} de {total:d} nudos, con prioridad para los extremos y los que tienen fuentes,
      transformadores o dispositivos. El resto está en el anexo F y en results/faults.csv.
    notes: Casos particulares
    profile: Perfil a lo largo de la red
  in_scenario: El escenario es «{scenario}».
  infinite_buses: 'Estos valores no incluyen los nudos considerados de potencia infinita: {buses}.'
  further:
    title: Direccionalidad, generación y protecciones de máquina
    lead: Estos son los ajustes que van más allá de la máxima intensidad. Las tensiones se dan por unidad de la nominal, y las intensidades diferenciales, de la asignada del transformador.
    frequency: No se simulan la frecuencia ni las sobretensiones. Esos escalones se ajustan según el código de red, que debe confirmar el gestor de la red.
    forward: Hacia delante
    reverse: Hacia atrás
    idle: En vacío
    loaded: A plena carga
    shunt: Derivación
    constant: Constante
    forced: Forzada
    polarised:
      phase: Tensión previa al defecto
      sector: Tensión residual, sector
      sin: Tensión residual, I·sen φ
      cos: Tensión residual, I·cos φ
    note:
      51V: Su arranque baja con la menor tensión entre fases, hasta la cuarta parte. Se ensaya a tensión nominal, y se bloquea si se pierde la medida de tensión.
      51G: Amperios primarios en el neutro.
      59N: 1 pu es el desplazamiento total de un defecto franco a tierra en una red aislada.
      '27': La menor tensión entre fases.
      '59': La mayor tensión entre fases.
      81U: Mínima frecuencia.
      81O: Máxima frecuencia.
      87T: Abre todos los lados. Su frenado es la semisuma de las intensidades adaptadas, sin la componente de tierra.
      87N: Abre todos los lados.
