report:
  "yes": sí
  "no": "no"
  annex: Anexo {letter}
  section: apartado {number}
  table_number: Tabla {number}
  figure_number: Figura {number}
  and_more: "{names} y {count:d} más"
  shortened: Se muestran {shown:d} de {total:d}; la relación completa está en {file}.
  shortened_alone: Se muestran {shown:d} de {total:d}.
  assumed_mark: "{mark} Datos estimados, pendientes de confirmar."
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
    no_pango: "El informe es HTML y no PDF porque no se encuentra la biblioteca Pango. Instálela con: {command}"
    not_loaded: "El informe omite {url}: solo se cargan ficheros de la carpeta templates del proyecto y del propio paquete."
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
    approved_by: Aprobado por
    licence: Colegiado n.º {number}
  summary:
    title: Resumen
    headline:
      pass: Las protecciones son adecuadas
      not-checked: Las protecciones son adecuadas en lo que se ha podido comprobar
      fail: Las protecciones no cumplen todos los criterios
      unsafe: La instalación no está completamente protegida
      faults: "Solo niveles de cortocircuito: no se evalúan las protecciones"
      accepted: Las protecciones presentan desviaciones, que el proyectista acepta
      reserved: Las protecciones son adecuadas, con reservas
    basis:
      chosen: Los ajustes que se proponen se han comprobado en {scenarios}, con las intensidades de falta máximas y mínimas.
      given: Los ajustes existentes se han comprobado en {scenarios}, con las intensidades de falta máximas y mínimas.
      mixed: Los ajustes existentes y los que aquí se proponen para completarlos se han comprobado en {scenarios}, con las intensidades de falta máximas y mínimas.
    meaning:
      pass: Cumplen los criterios de este estudio, con los datos que en él figuran.
      not-checked: Lo que no se ha podido comprobar no debe darse por válido.
      fail: Los incumplimientos deben corregirse o aceptarse expresamente antes de la puesta en servicio.
      unsafe: Alguna falta o sobrecarga no se despeja como se exige, o algún equipo supera su límite. Debe corregirse antes de la puesta en servicio.
      accepted: No se cumplen todos los criterios, y cada incumplimiento se acepta por escrito.
      reserved: Cumplen los criterios de este estudio, con los datos que en él figuran. Conviene resolver las reservas que siguen antes de la puesta en servicio.
    no_devices:
      one: El estudio da las intensidades de cortocircuito en el único nudo de la red. El proyecto no incluye dispositivos de protección, por lo que no se concluye si la instalación está protegida.
      other: El estudio da las intensidades de cortocircuito de la red. El proyecto no incluye dispositivos de protección, por lo que no se concluye si la instalación está protegida.
    checks: Registro de comprobaciones
    levels: Intensidades de cortocircuito máximas y mínimas
    failures: Incumplimientos y medidas correctoras
    others:
      one: " (y otro del mismo tipo)"
      other: " (y otros {count:d} del mismo tipo)"
    steps: Actuaciones, por orden de prioridad
    accepted:
      one: Las conclusiones recogen el motivo de lo aceptado.
      other: Las conclusiones recogen el motivo de cada aceptación.
    more: "Otros incumplimientos, en las conclusiones: {kinds}."
  step:
    warnings:
      one: Revisar el aviso sobre los datos de partida
      other: Revisar los avisos sobre los datos de partida
    proposals:
      one: Cambiar el ajuste existente al valor propuesto
      other: Cambiar los ajustes existentes a los valores propuestos, todos a la vez
    failures:
      one: Corregir el incumplimiento o aceptar su riesgo por escrito
      other: Corregir los incumplimientos o aceptar su riesgo por escrito
    settings:
      one: Implantar y ensayar el ajuste o el calibre propuesto
      other: Implantar y ensayar los ajustes y calibres propuestos, con las funciones, los transformadores de medida y las condiciones de sus hojas
    unchecked:
      one: Aportar lo necesario para cerrar la comprobación pendiente
      other: Aportar lo necesario para cerrar las comprobaciones pendientes
    generic: Contrastar las curvas genéricas con las de los equipos que se adquieran
    assumed: Confirmar los datos supuestos o estimados
    ratings: Verificar que las características asignadas de la aparamenta cubren las intensidades de cortocircuito máximas
    late_backups:
      one: Valorar una protección de fallo de interruptor o un respaldo local donde el respaldo remoto es lento
      other: Valorar una protección de fallo de interruptor o un respaldo local donde el respaldo remoto es lento o no alcanza
    utility: Acordar los ajustes de {names} con el titular de la red aguas arriba
    outages: Estudiar las contingencias pendientes antes de explotar la red en esas condiciones
    capacity: Mantener la carga dentro de lo que permiten los arranques, o revisar los ajustes antes de que crezca
    outrun: Acordar con la distribuidora un tiempo que deje margen sobre {names} ({time_s:.2f} s con la falta máxima, y más con las menores), o acelerar {names} con protección de barras o bloqueo lógico
    interface: Acordar con el gestor de la red los escalones de tensión y frecuencia de {names}
    anti_islanding: Obtener el certificado de la protección antiisla de {names}
    advised: Decidir sobre las funciones aconsejadas que no se ajustan
    outrun_proposed: Acordar con la distribuidora el tiempo de {names}, una vez decididos los cambios que se le proponen
    solid_neutral: Confirmar que {names} soporta la falta monofásica en bornes, mayor que la trifásica, o poner su neutro a tierra mediante una impedancia
    nameplates: "Confirmar en la placa al menos este poder de corte: {names}"
    phase_only: Valorar una 51G o una 87N para las faltas a tierra que solo ven los escalones de fase de {names}
    island_time: Confirmar que {names} extingue una isla en {time_s:.2f} s o, si no, alargar el tiempo muerto de {other} o instalar vigilancia de línea sin tensión o teledisparo
  contents:
    title: Índice
    absent:
      one: El anexo {letters} no es aplicable a este estudio.
      other: Los anexos {letters} no son aplicables a este estudio.
  changes:
    title: Cambios desde la edición anterior
    none: No hay cambios en los datos de partida, las intensidades de cortocircuito, los ajustes ni los resultados de las comprobaciones.
    some: "Cambios en los datos de partida: {inputs:d}. Intensidades de cortocircuito que varían: {levels:d}. Ajustes que hay que cambiar en campo: {settings:d}. Comprobaciones cuyo resultado cambia: {verdicts:d}. La orden «protstudy diff» los enumera todos."
    old: Anterior
    new: Actual
    added: alta
    removed: baja
    changed: modificación
  method:
    title: Objeto, alcance y método
    object: Objeto
    object_protection: Este estudio calcula las intensidades de cortocircuito de la instalación y define los ajustes de sus protecciones. Comprueba que las faltas se detectan y se despejan de forma selectiva, antes de que se dañen los transformadores y los conductores.
    object_faults: Este estudio calcula las intensidades de cortocircuito de la instalación, como base para dimensionar sus equipos y ajustar sus protecciones.
    scope: Alcance
    covers: "El estudio comprende:"
    cover:
      parameters: Las impedancias de secuencia directa, inversa y homopolar de cada elemento.
      faults: Las faltas trifásica, bifásica, bifásica a tierra y monofásica en todos los nudos y escenarios, en los casos máximo y mínimo.
      equipment: Las funciones de protección y las características de los equipos asociados.
      settings: Los ajustes, con su sensibilidad y su selectividad.
      damage: La capacidad térmica de transformadores y conductores frente al cortocircuito.
    limits_protection: Quedan fuera del alcance la protección de distancia, el arco eléctrico, la estabilidad, la respuesta en frecuencia, los armónicos y el diseño de la red de tierras. Los resultados son válidos para los datos y los escenarios que aquí se indican.
    limits_faults: Quedan fuera del alcance las protecciones, el arco eléctrico, la estabilidad, los armónicos y el diseño de la red de tierras. Los resultados son válidos para los datos y los escenarios que aquí se indican.
    calculation: Cálculo de cortocircuitos
    name:
      classical: Componentes simétricas, por superposición
      iec60909: IEC 60909-0, fuente de tensión equivalente
    how:
      components: Las faltas se resuelven por componentes simétricas. Cada red de secuencia se reduce a su impedancia de Thévenin en el punto de falta y las tres se conectan según el tipo de falta. De ahí se obtienen las intensidades y las tensiones en todas las ramas y nudos, con el desfase de cada transformador.
      classical: La falta se superpone al estado previo, con cada fuente a su propia tensión, las relaciones reales de los transformadores y sin factor de tensión. El caso máximo toma la mayor potencia de cortocircuito de la red y la aportación de los motores; el caso mínimo toma la menor y prescinde de los motores.
      loads_out: En los cortocircuitos se desprecian las cargas y la capacidad de secuencia directa de las líneas.
      loads_in: Las cargas se incluyen como impedancias constantes. Se desprecia la capacidad de secuencia directa de las líneas.
      iec60909: Conforme a IEC 60909-0, la única fuente es una tensión c·U~n~/√3 en el punto de falta y se desprecian las cargas. El caso máximo toma c~máx~, los factores de corrección de transformadores y generadores y la aportación de los motores. El caso mínimo toma c~mín~, la menor potencia de cortocircuito de la red y los conductores a su temperatura final, sin factores de corrección ni motores. La intensidad de corte I~b~ corresponde a un tiempo de retardo mínimo de {min_time_delay_s} s.
      peak: La intensidad de cresta es i~p~ = κ·√2·I″~k~, con κ en función de la relación R/X en el punto de falta. La intensidad térmica equivalente I~th~ corresponde a una falta de {fault_duration_s} s de duración.
      inverters: Los inversores se añaden como fuentes de intensidad equilibrada en el caso máximo, y no se cuentan en el mínimo. La sensibilidad de cada protección a la que puedan cegar se comprueba también con ellos en marcha.
    criteria: Criterios de protección
    protection: Las zonas y los respaldos se deducen de la topología de cada escenario. Cada protección se evalúa con la intensidad que ella misma mide, para todas las faltas de su zona, y un único grupo de ajustes sirve para todos los escenarios. Los márgenes y factores que siguen son criterios de diseño de este estudio; ninguno procede de un reglamento.
    assumptions: Hipótesis
    assumptions_lead: En ausencia de datos, el estudio adopta las hipótesis siguientes.
    estimates_lead: Estos datos son estimados. Los resultados que dependen de ellos quedan sujetos a su confirmación.
    warnings: Avisos sobre los datos de partida
    warnings_lead: El estudio utiliza los datos tal como se han facilitado. Conviene revisar estos puntos antes de aplicar sus resultados.
    hazards_lead: Cada elemento se comprueba frente a los riesgos propios de su clase. Si no hay datos suficientes, el punto figura como no comprobado.
    not_examined: "No se examinan: el rearranque de motores en caliente, el arranque simultáneo de varios motores, el margen del respaldo sobre el disparo por rotor bloqueado de un motor sin relé propio, las dobles faltas a tierra, la rotura de conductores, el calentamiento de los conductores con faltas resistivas que soportan más de 10 s o que se alimentan por varios lados, los esfuerzos en embarrados ni los factores de corrección de los cables por su instalación."
    hazards_in_annex: El anexo F relaciona los riesgos examinados en cada clase de equipo.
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
    inrush: Inserción de un transformador que debe soportar un fusible
    relay_inrush: Inserción con la que no debe disparar un relé o reconectador
    point: "{multiple} × In durante {time_s} s"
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
    terminal_fault_s: Duración de un cortocircuito en bornes de un transformador, como máximo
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
    own_margin: Margen de {device} sobre las protecciones de aguas abajo
  count:
    scenarios:
      one: un escenario de explotación
      other: "{count:d} escenarios de explotación"
    buses:
      one: un nudo
      other: "{count:d} nudos"
    sources:
      one: una conexión a red
      other: "{count:d} conexiones a red"
    generators:
      one: un generador
      other: "{count:d} generadores"
    transformers:
      one: un transformador de potencia
      other: "{count:d} transformadores de potencia"
    lines:
      one: un tramo de línea o cable
      other: "{count:d} tramos de línea o cable"
    motors:
      one: un motor
      other: "{count:d} motores"
    loads:
      one: una carga
      other: "{count:d} cargas"
    distribution_transformers:
      one: un transformador de distribución
      other: "{count:d} transformadores de distribución"
    devices:
      one: un dispositivo de protección
      other: "{count:d} dispositivos de protección"
    inverters:
      one: un inversor
      other: "{count:d} inversores"
  installation:
    title: La instalación
    lead: La red, de {frequency_hz} Hz, funciona a {voltages}. Consta de {inventory}.
    diagram: Esquema unifilar
    scenarios: Escenarios de explotación
    scenarios_lead: Todas las faltas se resuelven en cada una de estas configuraciones.
    equipment: Datos de los equipos
    equipment_lead: Estos son los datos de partida del estudio. Una raya indica un valor no facilitado o no aplicable.
    notes: Notas sobre los datos
    sheets_in_annex: Las hojas del esquema completo están en el anexo A.
    tables_in_annex: Las tablas más extensas están en el anexo A.
  parameters:
    title: Parámetros
    bases: Bases del sistema por unidad
    bases_lead: La potencia base es {base_mva} MVA y la tensión base de cada nudo es su tensión nominal.
    impedances: Impedancias de secuencia
    impedances_lead: Los valores en ohmios están referidos a la tensión U~b~ de cada fila, que en un transformador es la del lado de alta. La secuencia homopolar incluye el triple de la impedancia del neutro, y ∞ indica circuito abierto. Donde no figura la secuencia inversa, es igual a la secuencia directa. El anexo A contiene el cálculo y las demás tablas.
    iec: Los valores incluyen los factores de corrección de IEC 60909-0. Las líneas se dan para el caso máximo.
  equipment:
    title: Protecciones a instalar
    functions: Funciones de protección
    functions_lead: Las funciones se designan por su número ANSI. Las recomendadas no se ajustan ni se comprueban en este estudio; el anexo F justifica cada una.
    breakers: Interruptores y aparamenta
    breakers_lead: La solicitación de un interruptor es la intensidad máxima que lo atraviesa, para cualquier falta y escenario. Si no se ha facilitado su valor asignado, se especifica el menor valor normalizado que la cubre.
    instruments: Transformadores de medida y protección
    arresters: Pararrayos
    arresters_lead: La tensión de servicio continuo U~c~ y la tensión asignada U~r~ se eligen a partir de la tensión más elevada de la red, U~s~, y de la sobretensión de las fases sanas durante una falta a tierra.
    fuses: Fusibles
    fuses_lead: Estos son los fusibles que necesita la red, uno por fase en cada emplazamiento. El anexo G indica dónde va cada uno.
    recloser_sites: Emplazamientos posibles de un reconectador
    recloser_sites_lead: "En cada uno de estos tramos puede instalarse un reconectador. Evitaría que las faltas aguas abajo interrumpan el resto del alimentador, a costa de parte del alcance de la función instantánea situada aguas arriba. Es una orientación: ninguno de estos reconectadores forma parte del estudio."
    checked: Verificación de las características
    either_class: 5P{alf} o 10P{alf}
  coordination:
    title: Ajustes y coordinación
    currents: Intensidades en cada dispositivo
    currents_lead: Los ajustes parten de estas intensidades, en amperios primarios a la tensión de cada dispositivo.
    settings: Ajustes
    settings_lead: Los ajustes propuestos son los más rápidos que cumplen los criterios, con arranques que permiten aprovechar la capacidad de los equipos hasta donde esos criterios lo admiten. Si hay ajustes existentes, se conservan. Los amperios son primarios; las hojas del anexo G dan también los valores secundarios.
    curves: Ecuaciones de las curvas
    curves_lead: El tiempo t se da en segundos, D es el dial de tiempos y M es la intensidad en múltiplos del arranque.
    proposals: Cambios propuestos
    proposals_lead: Las comprobaciones de este informe corresponden a los ajustes existentes. Los cambios siguientes corrigen los incumplimientos que se indican junto a ellos. Están coordinados entre sí y deben aplicarse a la vez.
    conflicts: Condiciones incompatibles
    conflicts_lead: En estos casos ningún ajuste cumple a la vez todas las condiciones en todos los escenarios.
    plots: Curvas tiempo-intensidad
    plots_lead: Cada gráfica sigue un camino desde la fuente hacia la carga, con las intensidades referidas, por las tensiones nominales, a la que indica su eje.
    selectivity: Selectividad
    other_checks: Otras comprobaciones
    operations: Secuencias de actuación
    operations_lead: Estas son las faltas determinantes, supuestas permanentes. Las intensidades se recalculan tras cada apertura. Los tiempos se cuentan desde el inicio de la falta.
    as_designed: Con todos los dispositivos operativos
    failing: Si no actúa {devices}
    edge:
      earliest: Mínimo
      latest: Máximo
    reasons: Justificación de los ajustes
    margins_lead: Cada fila corresponde a la falta que deja el menor margen a una pareja. Se toma el tiempo máximo de la protección principal y el mínimo del respaldo, cada uno con la intensidad que mide. El margen se calcula antes de redondear los tiempos.
    sensitivity: Sensibilidad y faltas resistivas
    sensitivity_lead: "La intensidad de falta mínima de cada zona se compara con aquella desde la que su protección actúa con certeza. Se indica además la mayor resistencia con la que cada protección detecta una falta a tierra en su zona."
  generic:
    links: Los fusibles K y T se representan con curvas genéricas, construidas a partir de las intensidades de fusión que fija su norma. Las de cada fabricante difieren de ellas, por lo que los márgenes ajustados deben verificarse con los fusibles que se adquieran.
    small_links: Para los fusibles de 1, 2 y 3 A la norma solo fija límites superiores, de modo que sus bandas son deliberadamente anchas y menos precisas que las demás.
    reclosers: Las curvas de reconectador que no proceden de un fabricante son ecuaciones normalizadas. El reconectador que se adquiera debe disponer de ellas; de lo contrario, hay que comprobar las suyas.
    limiters: Los fusibles gG, aM, HH y E son bandas genéricas, obtenidas de los límites de sus normas o de puntos típicos. Las energías y la intensidad mínima de corte de los que se compren deben contrastarse con las de este estudio.
    breakers: Los interruptores de baja tensión son bandas genéricas, con sus tolerancias y su tiempo de corte. El retardo de L es su tiempo a 6 veces su ajuste. A un magnetotérmico se le reconoce la clase 3 de limitación solo hasta 10 kA, y por eso su banda sube en ese punto. Los escalones y las bandas de los que se compren deben contrastarse con estas.
  setting:
    pickup_a: "{value} A"
    dial: dial {value}
    delay_s: "{value} s"
    counts: recuento {value}
    pickup_pu: "{value} pu"
    pickup_hz: "{value} Hz"
    slope_pct: pendiente {value} %
    knee_pu: codo {value} pu
    second_slope_pct: segunda pendiente {value} %
    high_set_pu: sin frenado {value} pu
    angle_deg: "{value}°"
  curve:
    "OFF": Anulada
    DT: Tiempo definido
    THERMAL: Imagen térmica
  checks:
    all_passed:
      one: La comprobación es satisfactoria.
      other: Las {count:d} comprobaciones son satisfactorias.
    all_failed:
      one: La comprobación no se cumple.
      other: No se cumple ninguna de las {count:d} comprobaciones.
    all_unchecked:
      one: La comprobación no se ha podido realizar.
      other: No se ha podido realizar ninguna de las {count:d} comprobaciones.
    of: De las {total:d} comprobaciones, {parts}.
    passed:
      one: 1 se cumple
      other: "{count:d} se cumplen"
    failed:
      one: 1 no se cumple
      other: "{count:d} no se cumplen"
    unchecked:
      one: 1 no se ha podido realizar
      other: "{count:d} no se han podido realizar"
    closest: "Se muestran {shown:d} de {total:d}: las que no cumplen, las más ajustadas de relés e interruptores y, después, las de fusibles. Todas están en {file}."
    measure: "Valor obtenido: {value}; exigido: {limit}."
    ratio: "Relación obtenida: {value}; exigida: {limit}."
    worst_case: "Caso más desfavorable: {fault}."
    selective_up_to: La pareja es selectiva hasta {current_a:.0f} A.
    accepted: Desviación aceptada; el motivo figura en las conclusiones.
    fuse_overload: Un fusible en cabecera protege al elemento contra cortocircuitos. Su sobrecarga se confía a la protección del secundario o a la vigilancia de la carga.
    the_study: El estudio
    governing: De cada comprobación se muestra lo que no cumple o, en su defecto, el caso más ajustado. El anexo F recoge los criterios y los demás casos.
    more_unpassed: Allí figuran también otros casos que no cumplen.
    last_to_open: Si varias protecciones alimentan la falta, se nombra la última en abrir.
    protected_from: "«Protegido desde» es la intensidad en el devanado o el conductor hasta la que una falta más débil se despeja a tiempo, o aquella en la que empieza la curva de daño."
    fuse_times: "{device} empieza a fundir en {upstream_s} s con {current_a} A, y el disparo rápido de {other} despeja en {downstream_s} s."
  qualifier:
    phase: "{subject} (fase)"
    earth: "{subject} (tierra)"
    stall: "{subject} (motor bloqueado)"
    charging: "{subject} (aporte capacitivo)"
    motor: "{subject} (49 y 48)"
    together: "{subject} (varias protecciones en conjunto)"
    stability: "{subject} (estabilidad)"
    earth-stability: "{subject} (87N, estabilidad)"
    inrush: "{subject} (escalón sin frenado)"
    matching: "{subject} (adaptación)"
    blinded: "{subject} (con inversores)"
    angle: "{subject} (error angular)"
    transient: "{subject} (transitorio)"
    voltage: "{subject} (59N)"
    neutral: "{subject} (51G)"
    range: "{subject} (faltas entre espiras)"
    normal: "{subject} (tensión y frecuencia)"
  brief:
    bus: "{fault}, nudo {bus}"
    opened: tras abrir {devices}
    like: Intensidad intermedia, próxima a {fault}
    max: red máx.
    min: red mín.
    min-inverters: red mín. con inversores
  damage:
    title: Curvas de daño
    lead: Cada transformador y cada conductor debe quedar desconectado antes de que la intensidad de falta lo dañe. El resultado corresponde a su protección principal, incluidos el tiempo del interruptor y los reenganches, si los hay. Cuando la intensidad varía durante la falta, la duración es la equivalente térmica a la intensidad máxima.
    transformers: Transformadores
    transformers_lead: El límite es la curva de faltas pasantes de IEEE C57.109, o de IEEE C57.12.59 si el transformador es seco, aplicada a la intensidad de cada devanado.
    conductors: Conductores
    conductors_lead: El límite es el calentamiento adiabático de θ~i~ a θ~f~, según IEC 60949. S es la sección en mm², I se da en amperios, y K y β son constantes del metal. La tabla da un solo conductor; los que están en paralelo se reparten las faltas situadas más allá.
    plots: Gráficas de daño
    backups: Despeje por el respaldo
    backups_lead: La tabla repite la falta determinante de cada elemento, supuesto que no actúa su protección principal; otra falta puede ser más desfavorable para el respaldo. Un respaldo lento no es un incumplimiento con los criterios de este estudio, y se recoge como reserva.
    backup:
      in_time: A tiempo
      late: Tardío
      never: No actúa
    part:
      transformer-damage: Devanados
      conductor-damage: Conductor
      screen-damage: Pantalla
    no_differential: Los tiempos no cuentan con la protección diferencial.
    copper_screen: Pantalla de cobre
    terminal: Además, la falta trifásica en bornes se limita a {time_s} s. La duración de IEC 60076-5 es de 2 s, salvo que se especifique otra.
  conclusions:
    title: Conclusiones y recomendaciones
    conclusions: Conclusiones
    recommendations: Recomendaciones
    failures: Incumplimientos y medidas correctoras
    cure: "Medida correctora:"
    unchecked: Puntos sin comprobar
    unchecked_lead: El estudio no puede resolver estos puntos, que no deben darse por válidos.
    likewise: "{reason} Lo mismo ocurre en las demás."
    references: Normas y referencias
    symbols: Símbolos y abreviaturas
    accepted: Desviaciones aceptadas
    accepted_lead: El proyectista asume la responsabilidad de estas desviaciones. La aceptación no cambia su resultado.
    accepted_reason: "Motivo:"
    accepted_by: Aceptado por {by}.
    levels: Niveles de cortocircuito
    range: en {kv} kV, de {least_ka} a {greatest_ka} kA
    ranges: Las faltas francas dan, {ranges}.
    solid_neutral: En bornes de {names}, con el neutro rígido a tierra, la falta monofásica supera a la trifásica. Debe confirmarse que la máquina la soporta, o ponerla a tierra mediante una impedancia.
  reference:
    iec60909: "IEC 60909-0:2016. Corrientes de cortocircuito en sistemas trifásicos de corriente alterna. Parte 0: Cálculo de corrientes."
    anderson: P. M. Anderson. Analysis of Faulted Power Systems. IEEE Press, 1995.
    carson: J. R. Carson. Wave propagation in overhead wires with ground return. Bell System Technical Journal, vol. 5, 1926.
    ieee242: IEEE 242-2001. Protección y coordinación de sistemas eléctricos industriales y comerciales.
    iec60255: "IEC 60255-151:2009. Relés de medida y equipos de protección: protección de máxima y mínima intensidad."
    c37_112: IEEE C37.112-2018. Ecuaciones de las características de tiempo inverso de los relés de sobreintensidad.
    c37_42: IEEE C37.42-2016. Especificaciones de fusibles y eslabones fusibles de alta tensión.
    c57_109: IEEE C57.109-2018 y C57.12.59-2015. Duración admisible de las faltas pasantes en transformadores sumergidos en líquido y secos.
    iec60949: IEC 60949:1988. Cálculo de las intensidades de cortocircuito térmicamente admisibles.
    iec62271: "IEC 62271-1:2017 y 62271-100:2021. Aparamenta de alta tensión: especificaciones comunes; interruptores automáticos de corriente alterna."
    iec61869: "IEC 61869-2:2012 y 61869-3:2011. Transformadores de medida: transformadores de intensidad; transformadores de tensión inductivos."
    iec60099: "IEC 60099-5:2018. Pararrayos: recomendaciones para la selección y utilización."
    iec60617: IEC 60617. Símbolos gráficos para esquemas.
    iec60364: "IEC 60364-4-41:2005 y 60364-4-43:2008. Instalaciones de baja tensión: protección contra los choques eléctricos y contra las sobreintensidades."
    iec60269: IEC 60269-1:2006 e IEC 60282-1:2020. Fusibles de baja tensión; fusibles limitadores de alta tensión.
    iec60947: IEC 60947-2:2016 e IEC 60898-1:2015. Interruptores automáticos de baja tensión; interruptores magnetotérmicos.
    ieee1547: IEEE 1547-2018. Interconexión de recursos energéticos distribuidos.
    es-rat: "Real Decreto 337/2014. Reglamento de instalaciones eléctricas de alta tensión: ITC-RAT 09, protecciones, e ITC-RAT 13, instalaciones de puesta a tierra."
    co-eacp: Consejo Nacional de Operación. Lineamientos para la elaboración y presentación de EACP del SIN colombiano, revisión 2, 2024.
    iec60076: "IEC 60076-5:2006. Transformadores de potencia: aptitud para soportar cortocircuitos."
  symbol:
    3ph: 3F = Falta trifásica
    ll: 2F = Falta bifásica (B-C)
    llg: 2FT = Falta bifásica a tierra (B-C)
    lg: FT = Falta monofásica a tierra (A)
    along: Al 50 % de L1 = Medido desde el nudo inicial de la línea
    cases: Red máx., mín. = Casos máximo y mínimo de las fuentes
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
    ib: I~b~ = Intensidad de corte simétrica; entre las bases, intensidad base
    corrections: K~T~, K~G~, K~S~ = Correcciones de impedancia de transformador, generador y grupo
    "51": 51 = Sobreintensidad temporizada; curva lenta de un reconectador
    "50": 50 = Sobreintensidad instantánea o de umbral alto; curva rápida de un reconectador
    51n: 51N, 50N = Las mismas funciones para faltas a tierra
    dial: Dial = Multiplicador de tiempos de una curva
    curves: SI, VI, EI = Curvas normal, muy y extremadamente inversa
    ct: TI, TT = Transformador de intensidad y de tensión
    alf: FLP = Factor límite de precisión
    um: U~m~ = Tensión más elevada para el material
    uc: U~c~, U~r~ = Tensión de servicio continuo y asignada de un pararrayos
    "67": 67, 67N = 51 y 51N direccionales; con -I, sus escalones instantáneos
    motor: 49, 48, 46 = Imagen térmica; arranque largo o bloqueo; desequilibrio
    releases: L, S, I, G = Disparos de largo y corto retardo, instantáneo y de tierra
    voltage: 27, 59, 59N, 81 = Mínima y máxima tensión, tensión residual, frecuencia
    further: 51V, 51G = Sobreintensidad con frenado por tensión, y en un neutro
    differential: 87T, 87N = Diferencial de transformador, tierra restringida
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
    greatest_lead: Estas intensidades dimensionan los equipos. Corresponden a faltas francas en el caso máximo, cada una en el escenario en que es mayor; si varios coinciden, se nombra el primero. S″~k~ y X/R son los de la mayor falta de la fila.
    least: Intensidades mínimas
    least_lead: Estas son las intensidades que las protecciones deben seguir detectando. Corresponden a faltas francas en el caso mínimo, cada una en el escenario en que es menor. Una raya indica una falta que no puede darse en ese nudo o que no hace circular intensidad.
    notable: Se muestran {shown:d} de {total:d} nudos, con prioridad para los extremos y los que tienen fuentes, transformadores o dispositivos. El resto está en el anexo F y en el libro de resultados.
    notes: Casos particulares
    profile: Perfil a lo largo de la red
    undamped: Donde X/R es ∞ los datos no incluyen resistencia, por lo que las intensidades de cresta y térmica son cotas superiores.
    no_inverters: Las intensidades mínimas no incluyen los inversores, sea cual sea el escenario.
  in_scenario: El escenario es «{scenario}».
  infinite_buses: "Estos valores no incluyen los nudos considerados de potencia infinita: {buses}."
  further:
    title: Funciones direccionales, de tensión, de frecuencia y diferenciales
    lead: Las tensiones se dan por unidad de la tensión nominal, y las intensidades diferenciales, por unidad de la asignada del transformador. El anexo F contiene las gráficas de estas funciones.
    frequency: No se simulan la frecuencia ni las sobretensiones. Esos escalones toman los valores de la fuente que se indica en los criterios, y debe confirmarlos el gestor de la red.
    forward: Hacia delante
    reverse: Hacia atrás
    idle: En vacío
    loaded: A plena carga
    shunt: Derivación
    constant: Constante
    forced: Forzada
    polarised:
      phase: Tensión simple memorizada
      sector: Tensión residual
      sin: Tensión residual, I·sen φ
      cos: Tensión residual, I·cos φ
    note:
      51V: Su arranque es proporcional a la menor tensión entre fases, del 100 % al 25 %, y constante por debajo. Debe bloquearse si se pierde la medida de tensión.
      51G: Su arranque se da en amperios primarios en el neutro. Conviértalo con la relación del TI del neutro.
      59N: 1 pu es el desplazamiento total de una falta franca a tierra en una red aislada.
      "27": Actúa con la menor de las tensiones entre fases.
      "59": Actúa con la mayor de las tensiones entre fases.
      81U: Actúa por debajo de su frecuencia de arranque.
      81O: Actúa por encima de su frecuencia de arranque.
      87T: Dispara los interruptores de todos los lados. El frenado es la semisuma de las intensidades adaptadas, sin la secuencia homopolar.
      87N: Dispara los interruptores de todos los lados. Sus amperios secundarios son los de los TI de fase con los que compara, y el TI del neutro debe adaptarse a esa relación.
    toward:
      forward: Del nudo {bus} hacia {element}
      reverse: De {element} hacia el nudo {bus}
    decrement: Decremento de los generadores
  the_workbook: el libro de resultados
  more_plots: Se muestran aquí las gráficas determinantes; las demás están en el anexo F.
  topic:
    ratings: Aparamenta y TI
    detection: Detección de faltas
    selectivity: Selectividad
    withstand: Protección térmica
    service: Carga e inserción
    motors: Motores
    generation: Generación
    backup: Respaldo
    scenarios: Contingencias (N-1)
    code: Normativa
    data: Datos de partida
  state:
    pass: Cumple
    reserved: Con reservas
    accepted: Desviación aceptada
    not-checked: Pendiente
    fail: No cumple
  judgement:
    accepted: "{statement}; se acepta"
    outages: Los ajustes se han comprobado con la indisponibilidad de {names}.
    pass:
      breaking: El poder de corte es suficiente
      making: El poder de cierre cubre las intensidades de cresta
      short-time: La intensidad de corta duración de los interruptores es suficiente
      ct-saturation: Los TI conservan su precisión con las intensidades de las que dependen los ajustes
      ct-rating: Los TI admiten la carga
      setting-range: Los ajustes están dentro del rango del relé indicado o, en su defecto, de un equipo habitual
      sensitivity: Cada protección detecta la falta mínima de su zona
      disconnection: Las faltas a tierra en baja tensión se desconectan a tiempo
      coverage: Ninguna parte de la red queda sin protección
      differential: Las faltas internas de los transformadores quedan cubiertas, con diferencial donde su potencia lo aconseja
      margin: Las protecciones del estudio mantienen sus márgenes de coordinación
      overreach: Ningún escalón instantáneo sobrealcanza
      fuse-saving: Los disparos rápidos salvan los fusibles en las faltas fugaces que alcanzan
      sectionalizer: Los seccionalizadores abren antes del bloqueo, salvo que funda antes un fusible aguas arriba
      reclosing: El reenganche cumple los criterios relativos a cables, cargas críticas y relés de la generación
      transformer-damage: Los transformadores están protegidos frente a las faltas pasantes
      conductor-damage: Los conductores soportan las faltas estudiadas, que no incluyen las resistivas más débiles
      screen-damage: Las pantallas soportan las faltas a tierra
      overload: Ninguna línea ni transformador se sobrecarga
      overload-protection: La protección contra sobrecargas cumple los criterios
      load: Ninguna protección actúa con la carga
      inrush: Ninguna protección actúa con la inserción de los transformadores
      cold-load: La carga fría no hace actuar ningún fusible ni escalón instantáneo de fase; no se comprueba en los temporizados ni en los de tierra
      motor-start: Los motores arrancan sin que actúe ninguna protección
      motor-stall: El rotor bloqueado se desconecta a tiempo
      motor-unbalance: La pérdida de una fase se desconecta a tiempo
      voltage-dip: La caída de tensión en el arranque es admisible
      islanding: La generación se desconecta al perderse la red
      clearing: El aporte de los generadores se despeja, contando con su decremento
      backup-sensitivity: Cada respaldo detecta las faltas de las zonas que respalda
      national-code: Se cumplen los requisitos que examina el estudio
      input: Los datos no plantean dudas
    fail:
      breaking: La intensidad de falta supera el poder de corte de {names}
      making: La intensidad de cresta supera el poder de cierre de {names}
      short-time: Se supera la intensidad de corta duración de {names}
      ct-saturation: Se saturan los TI de {names}
      ct-rating: La carga supera la intensidad asignada de los TI de {names}
      setting-range: Hay ajustes fuera de rango en {names}
      sensitivity: La falta mínima no se detecta con la sensibilidad exigida en {names}
      disconnection: Una falta a tierra en baja tensión dura demasiado tras {names}
      coverage: Ninguna protección cubre {names}
      differential: La protección frente a faltas internas de {names} es deficiente
      margin: No se mantiene el margen de coordinación en {names}
      overreach: Una falta ajena a su zona puede disparar {names}
      fuse-saving: "Una falta fugaz puede fundir el fusible antes del disparo rápido: {names}"
      sectionalizer: El seccionalizador no coordina en {names}
      reclosing: El reenganche no es admisible en {names}
      transformer-damage: Una falta pasante puede dañar el transformador en {names}
      conductor-damage: Un cortocircuito puede dañar el conductor en {names}
      screen-damage: Una falta a tierra puede dañar la pantalla en {names}
      overload: La carga supera la capacidad de {names}
      overload-protection: La protección contra sobrecargas es insuficiente en {names}
      load: En servicio normal puede actuar {names}
      inrush: Con la inserción de transformadores puede actuar {names}
      cold-load: Al reponer la carga puede actuar {names}
      motor-start: El arranque de un motor puede disparar la protección en {names}
      motor-stall: El rotor bloqueado no se desconecta a tiempo en {names}
      motor-unbalance: La pérdida de una fase no se desconecta a tiempo en {names}
      voltage-dip: La caída de tensión al arrancar {names} es excesiva
      islanding: Puede mantenerse una isla con {names}
      clearing: El aporte de un generador no se despeja a tiempo en {names}
      backup-sensitivity: El respaldo no cubre toda la zona en {names}
      national-code: No se cumple algún requisito en {names}
      input: Hay datos dudosos en {names}
    closest:
      breaking: el aparato más solicitado es {subject}, con {value} frente a los {limit} que puede cortar
      sensitivity: la menor sensibilidad es de {value}, en {subject}, y se exige {limit}
      backup-sensitivity: la menor sensibilidad es de {value}, la de {subject} tras {other}
      disconnection: "{subject} tarda {value}, y se admiten {limit}"
      margin: el menor de los exigidos es el de {subject} sobre {other}, con {value} frente a un mínimo de {limit}
      transformer-damage: en el peor caso, {subject} se desconecta en {value} y soporta {limit}
      conductor-damage: en el peor caso, {subject} se desconecta en {value} y soporta {limit}
      overload: el más cargado es {subject}, con {value} de {limit}
      motor-stall: el caso más ajustado es {subject} con {current_a:.0f} A, que se desconecta en {value} y soporta {limit}
      voltage-dip: llega al {value} en {subject}, y se admite el {limit}
      equivalent: en el peor caso, {subject} recibe el calentamiento de {value} a su intensidad máxima, y soporta {limit}
      asymmetry: el aparato más solicitado es {subject}, con {value} contando la componente continua, frente a los {limit} que puede cortar
    not_checked: "Queda sin comprobar: {points}"
    code_open: Algunos requisitos dependen de datos o estudios de los que aquí no se dispone; los relaciona el capítulo de normativa
    more_reservations: "Las conclusiones recogen otras reservas"
    point: "{check} ({names})"
    behind_fuse: "{statement}; tras un fusible se confía a la protección del secundario o a la vigilancia de la carga"
    specified:
      breaking: No se han facilitado poderes de corte; el estudio especifica el que necesita cada aparato
      making: Del mismo modo se especifican los poderes de cierre
    where_given: "{statement} donde se ha facilitado, y se especifica para el resto"
    no_differential: Las faltas internas de los transformadores se confían a la sobreintensidad, como admite su potencia
  reservation:
    share: "{element} al {percent:.0f} % de su capacidad ({device})"
    late_backups:
      brief: Si no actuara la protección principal, el respaldo no llegaría a tiempo de proteger {names}.
      full: Si no actuara la protección principal o su interruptor, el respaldo no despejaría la falta dentro del límite térmico de {names}. Los criterios solo exigen ese límite a la protección principal, por lo que es un riesgo que debe valorar el titular.
    unit_backups:
      brief: Los transformadores de distribución dependen de su propio fusible.
      full: Como es habitual, ningún respaldo protegería a un transformador de distribución cuyo fusible no despejara ({names}).
    low_voltage_backup:
      brief: "El relé de la distribuidora no respalda a {names} en las faltas de baja tensión."
      full: "Como es habitual, no puede contarse con que el relé de la distribuidora vea una falta de baja tensión en la zona de {names}. Si fallara esa protección, la falta podría mantenerse."
    uncleared:
      brief: "Una de las faltas simuladas no se despeja: {fault}."
      full: "Las protecciones del estudio no despejan una de las faltas simuladas en el anexo E: {fault}."
    healthy:
      brief: Algunas faltas ajenas a su zona abren también {names}.
      full: "El anexo E muestra la apertura innecesaria de {names}, que deja sin servicio circuitos sanos, como en esta falta: {fault}."
    unbacked:
      brief: Si no actuara {names}, ninguna protección de este estudio despejaría la falta.
      full: "Si no actuara {names}, ninguna protección del estudio despejaría esta falta del anexo E: {fault}."
    capacity:
      brief: Los arranques limitan la carga de {names}.
      full: Para conservar la sensibilidad y la selectividad, los arranques limitan la carga de {names}.
    conflicts:
      brief: Ningún ajuste de {names} satisface todas las condiciones.
      full: Ningún ajuste de {names} satisface todas las condiciones; el capítulo de ajustes indica cuáles son incompatibles.
    selective_from:
      brief: "Con resistencia de falta puede disparar antes el respaldo: {names}."
      full: "Una falta resistiva, más débil que las comprobadas, dispararía antes el respaldo: {names}."
    protected_from:
      brief: Una falta resistiva débil podría sobrecalentar {names}.
      full: Una falta resistiva con poca intensidad en el devanado podría superar el límite térmico de {names}; la cubriría una protección por temperatura.
    conductor_from:
      brief: "Una falta resistiva podría sobrecalentar el conductor de {names}."
      full: "Una falta resistiva, más débil que las comprobadas, duraría más de lo que soporta el conductor de {names}."
    screen_from:
      brief: "Una falta a tierra resistiva podría sobrecalentar la pantalla de {names}."
      full: "Una falta a tierra resistiva, más débil que las comprobadas, duraría más de lo que soporta la pantalla de {names}."
    resistance:
      brief: "En las zonas más desfavorables se detectan faltas a tierra de hasta {names}."
      full: "En la zona más desfavorable de cada tensión, su propia protección detecta faltas a tierra de hasta {names}."
    resistance_without_87:
      brief: "Sin contar las diferenciales, en las zonas más desfavorables se detectan faltas a tierra de hasta {names}."
      full: "En la zona más desfavorable de cada tensión, su propia protección detecta faltas a tierra de hasta {names}, sin contar las diferenciales."
    utility:
      brief: No se ha comprobado la coordinación de {names} con la protección aguas arriba.
      full: No se ha comprobado la coordinación de {names} con la protección de la red de alimentación, cuyos ajustes no figuran entre los datos.
    outages:
      brief: No se ha estudiado la indisponibilidad de {names}.
      full: La red puede funcionar sin {names}, pero ningún escenario recoge esa indisponibilidad, y los ajustes no se han comprobado en ella.
    outrun:
      brief: "{names} ({time_s:.2f} s) no es selectivo con la distribuidora ({clearing_s} s), que dispararía antes y cortaría todo el suministro."
      full: "Con la falta máxima en sus bornes, {names} tarda {time_s:.2f} s, frente a los {clearing_s} s considerados para la distribuidora: esta dispararía antes y toda la instalación quedaría sin suministro."
    share_from: "{element}, alimentado desde el nudo {bus}, al {percent:.0f} % ({device})"
    below: "{subject} (menos de {current_a:.0f} A)"
    reach: "{ohm} Ω en {kv} kV ({device})"
    unsaved:
      brief: "Las faltas débiles pueden fundir el fusible: {names}."
      full: "Algunas faltas no llegan a arrancar las curvas rápidas, y funden el fusible aunque sean fugaces: {names}."
    estimated_table:
      brief: La selectividad de {names} se basa en un valor de tabla estimado.
      full: Con intensidades altas, la selectividad de {names} se basa en un límite estimado, que debe confirmarse en la tabla del fabricante.
    reclosing_reach:
      brief: "{names} solo reengancha dentro de su alcance instantáneo."
      full: "{names} solo reengancha tras un disparo instantáneo: una falta fugaz más allá de ese alcance, sin otra protección intermedia, lo deja bloqueado."
    interface:
      brief: Una falta larga en otro punto puede disparar también {names}.
      full: Los escalones de tensión de {names} no se coordinan con las protecciones de la red, de modo que una falta ajena que dure más que ellos desconecta también la generación.
    anti_islanding:
      brief: Una isla en equilibrio se confía a la protección antiisla de {names}.
      full: Una isla cuya carga iguale a la generación solo la detecta la protección antiisla del propio inversor ({names}).
    needs: "{device} ({breaking_ka} kA)"
    nameplates:
      brief: "No se ha facilitado el poder de corte de estos aparatos existentes, que necesitan al menos: {names}."
      full: "No se ha facilitado el poder de corte de estos aparatos existentes, por lo que no se sabe si tienen el necesario: {names}."
    phase_only:
      brief: Una falta a tierra de pocos ohmios puede pasar inadvertida para {names}, que solo la ve con sus escalones de fase.
      full: Las faltas a tierra tras el transformador solo las ven los escalones de fase de {names}, por lo que pocos ohmios de resistencia pueden dejarlas sin despejar.
    island_time:
      brief: La protección antiisla de {names} debe actuar en {time_s:.2f} s, antes del reenganche de {other}, y no se ha comprobado.
      full: El tiempo de la protección antiisla de {names} no figura entre los datos. Si no extingue una isla en equilibrio en {time_s:.2f} s, {other} puede reenganchar sobre ella.
    fast_trips:
      brief: El disparo rápido del reconectador puede adelantarse en {names}.
      full: El margen de {names} corresponde a las curvas lentas del reconectador. Su disparo rápido puede adelantarse ante una falta tras el otro dispositivo, e interrumpir brevemente todo lo que alimenta.
    at_kv: "{device} (faltas en {kv} kV)"
  margins:
    idle: No actúa
    at_first: desde 0 s
    after: desde {start_s:.3f} s, tras abrir {devices}
    decays: En {device} la intensidad pasa de {first_a:.0f} A, de media en sus primeros ciclos, a {last_a:.0f} A
    flat: Curva plana desde {multiple} × el arranque en {devices}
    opening: Al tiempo de {device} se suman los {time_s} s de su interruptor
    intervals: Cuando antes abre otro interruptor, cada intervalo da la intensidad y, entre paréntesis, el tiempo de la curva con ella. La protección dispara cuando los cocientes entre la duración de cada intervalo y su tiempo de curva suman 1.
    decay: Cuando decae el aporte de las máquinas, la intensidad indicada es la constante que daría el mismo tiempo.
    ratio: Un margen sin unidad es el cociente entre el tiempo del respaldo y el de la principal.
    restrained: La intensidad de {device} es la real dividida por la tensión en pu (0,25 como mínimo), como la toma su 51V
    touching: Las dos bandas se tocan sin solaparse
    further_back: "{device} no es el respaldo inmediato de {other}, pero también ve la falta"
  parameter:
    pickup: Arranque
    link: Calibre
    dial: Dial
    delay_s: Tiempo
    curve: Curva
    counts: Recuentos
    slope_pct: Pendiente 1
    second_slope_pct: Pendiente 2
    high_set_pu: Sin frenado
  reason:
    pickup: "{bound}"
    dial: "{bound}"
    delay: "{bound}"
    least_time: "{bound}"
    release_pickup: "{bound}"
    release_delay: "{bound}"
    pickup_raised: "{bound}, y se eleva más"
    "off": "{bound}. Su zona no pasa de {current_a} A, por lo que nunca actuaría"
    off_short: "{bound}. Con un máximo de {current_a} A en su elemento, apenas tendría alcance"
    held: La coordinación pide más, pero lo limita {bound}
    dial_min: Mínimo ajustable; ninguna protección aguas abajo exige uno mayor
    curve: La de mejor resultado entre {curves}
    slope: Errores de los TI y del relé, con una regulación de ±{tap_pct} %
    second_slope: Saturación de los TI, desde un frenado de {knee_pu} pu
    unrestrained: "Por encima de la inserción ({inrush_pu:.1f} pu) y de la mayor intensidad de frenado de una falta externa a su zona ({through_pu:.1f} pu)"
    differential_pickup: Valor habitual
    restricted: Por encima de un error de los TI del {percent} % sobre {current_a} A
    displacement: Por encima del desplazamiento de una red sana
    displacement_delay: Para superar los transitorios de maniobra
    after_earth: Margen sobre los {other_s:.3f} s de {other}
    code_pickup: Según {code}
    usual_pickup: Valor habitual, que debe acordarse con el gestor de la red
    fast_pickup: El de la curva lenta
    given_pickup: Existente
    given_dial: Existente
    given_delay: Existente
    link: El calibre inferior, {smaller}, {why}
    link_least: El menor de su serie
    counts: Abre una operación antes del bloqueo de {other}
    no_current: Ninguna falta de su zona le hace medir esa intensidad
    whole_rating: la intensidad asignada de {element} ({rated_a} A)
  origin:
    given: Existente
    chosen: Propuesto
    mixed: Parte existente, parte propuesto
  national_code:
    title: Cumplimiento de la normativa nacional
    es-rat: La tabla contrasta la instalación con la ITC-RAT 09 del Real Decreto 337/2014. Esa instrucción exige que las protecciones estén coordinadas, sin dar cifras para ello; los márgenes y los factores de arranque son propios de este estudio. No se examinan sus demás prescripciones, entre ellas las de reenganche, punto de medida de tensión y frecuencia de la generación, baterías de condensadores y agrupaciones de transformadores de distribución, ni las especificaciones particulares de la distribuidora.
    co-eacp: La tabla contrasta el estudio con los lineamientos del CNO para los estudios de ajuste y coordinación de protecciones (EACP), revisión 2. Los lineamientos remiten los criterios de ajuste a otras guías del CNO; este estudio aplica criterios propios, indicados en el primer capítulo, que según aquellos deben acordarse. Los arranques de tierra, el alcance de los instantáneos, la inserción y las curvas de daño, que también piden los lineamientos, se comprueban en los capítulos anteriores. No se examinan las protecciones de distancia, diferencial de línea o de barras, ni de fallo de interruptor.
    touch: Datos para el diseño de la puesta a tierra
    touch_lead: La ITC-RAT 13 admite una tensión de contacto aplicada U~ca~ y una tensión de paso aplicada U~pa~ = 10·U~ca~ en función de la duración de la falta. La tabla da la intensidad a tierra máxima de cada emplazamiento, con el tiempo de su protección principal, hasta que abre el último interruptor y con la parte de esa intensidad que mide cada dispositivo. Se suman los disparos separados por 0,5 s o menos, y no se toman tiempos inferiores a 0,1 s. Entre dos tiempos de la tabla de la instrucción, este estudio toma el mayor, como criterio conservador. Una falta más débil puede durar más. No se comprueba la puesta a tierra.
    cases: Casos de falta prescritos
    cases_lead: Cada caso es una falta permanente, con la red en el primero de sus escenarios que tiene el elemento en servicio; los demás escenarios quedan cubiertos por los márgenes del cuerpo del informe. El tiempo se cuenta hasta el despeje definitivo. «Cumple» significa que la falta se despeja sin perder ningún circuito sano, tarde lo que tarde; los relés de la distribuidora solo intervienen si figuran en el estudio. En una falta bifásica a tierra la resistencia está en el camino de tierra. Una falta que no se detecta por su resistencia no lleva resultado.
    utility: La distribuidora
    no_time: Una raya indica una falta que el estudio no puede seguir hasta el final, por ejemplo si la alimentan la distribuidora y un generador. Su duración debe determinarse aparte.
  condition:
    breaker: El interruptor corta en {time_s} s como máximo desde la orden de disparo.
    clearing_times: "Los tiempos son de despeje: incluyen el corte del propio reconectador."
    instantaneous: "Sin retardo intencionado en {functions}: {time_s} s es el tiempo propio del equipo, y no debe introducirse como retardo."
    delayed: Si el relé suma su tiempo propio a un retardo de tiempo definido, réstelo para obtener el tiempo de actuación indicado.
    flat: Las curvas inversas descienden hasta {multiple} veces el arranque, y son planas a partir de ahí.
    never_flat: Las curvas inversas descienden con cualquier intensidad, sin tramo plano.
    reclose_from: El reenganche se inicia únicamente con {functions}. El disparo de cualquier otra función es definitivo.
    auxiliary_locks_out: El disparo de una función de tensión, de frecuencia o diferencial es definitivo.
    blocked:
      one: Bloquee {functions} tras el primer disparo, hasta que se reponga el ciclo.
      other: Bloquee {functions} tras {count:d} disparos, hasta que se reponga el ciclo.
    coordinated: La coordinación de secuencia está en servicio.
    uncoordinated: La coordinación de secuencia está fuera de servicio.
    restraint_closing: Los escalones instantáneos se bloquean al menos {time_s} s en un cierre manual, por la inserción. En un reenganche no se bloquean, y la inserción puede consumir un disparo rápido.
    restraint_harmonic: Los escalones instantáneos y de ajuste alto llevan frenado por segundo armónico.
    dead_line_check: Solo reengancha con la línea sin tensión.
    transfer_trip: "Recibe un teledisparo en {time_s} s como máximo tras cualquier apertura que deje una isla: desde {senders}."
    anti_islanding: La protección antiisla activa de {element} está en servicio.
    core_balance: Los escalones de tierra se alimentan del TI toroidal.
    summed: Los escalones de tierra miden 3·I0 como suma de los TI de fase.
    manual_reset: El disparo de la diferencial queda enclavado, con rearme manual.
    phase_direction: El ángulo de la 67 es el retraso de la intensidad de una fase respecto a su tensión simple; con conexión a 90°, ajuste {angle_deg}°. La memoria de tensión debe mantener la dirección con falta en bornes.
    earth_direction: El ángulo de la 67N es el retraso de 3·I0 respecto a −3·U0. El relé debe polarizar desde el {percent} % de la tensión nominal.
    angle_error: El error angular conjunto del TI, del TT y del relé no supera {angle_deg}°.
    tripped_by: Su interruptor recibe también el disparo de la {function} que figura en la hoja de {device}.
    only_these: Cualquier otro escalón queda anulado, y un único grupo de ajustes sirve para todos los escenarios.
    received: Los ajustes recibidos se toman como tiempos de actuación, y se supone que su interruptor añade {time_s} s.
    reclaim: "El tiempo de rearme supera los {time_s:.1f} s de su disparo más lento, con una falta en su zona o al doble del arranque: ajuste {least_s} s o más. Las curvas lentas están activas en todos los disparos."
    utility: los interruptores de la distribuidora
    sends_transfer_trip: La apertura de su interruptor envía un teledisparo a {device}, para desconectar {element}.
    numbering: "Identifique cada escalón por su arranque y su tiempo: el fabricante puede numerarlos de otro modo."
    covered: "La {fast} no arranca por encima de la {timed} y dispara siempre antes: la {timed} solo actúa si la {fast} falla o se bloquea."
  test:
    multiple: "{multiple} ×"
    ahead: "{multiple} ×, a {angle_deg}°"
    no_trip: no dispara
    frequency: Escalón
    one_side: Un solo lado
    restrained: "{multiple} ×, {percent} % U"
    through_side: "{device} a {angle_deg}°"
    together: "a la vez:"
    slope: "Pend. {number:d}"
    threshold: "umbral"
    note:
      directional: "Los ángulos son retrasos de la intensidad: en la 67, respecto a su tensión simple, aplicada al valor nominal; en la 67N, respecto a −3·U0, aplicada a la mitad de la residual plena."
      threshold: Ensaye tensión y frecuencia en escalón desde su valor normal.
      differential: "Ensaye la 87T en las tres fases: solo por este lado, y con 1 pu por ambos a la vez, con esos retrasos y los TI hacia el transformador. Cada pendiente da el umbral de este lado / la intensidad fija del otro. Ensaye con rampas el escalón sin frenado y el bloqueo por armónico."
      relay: Los tiempos no incluyen el interruptor.
      restrained: Ensaye la 51V a la tensión nominal, salvo que se indique otra.
      reclosing: Con intensidad mantenida, compruebe el número de disparos, el tiempo muerto y el bloqueo.
