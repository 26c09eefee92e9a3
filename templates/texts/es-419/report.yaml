report:
  section: sección {number}
  error:
    encoding: Este archivo no es texto UTF-8. Guárdelo como UTF-8.
  notice:
    not_loaded: "El informe omite {url}: solo se cargan archivos de la carpeta templates del proyecto y del propio paquete."
  summary:
    basis:
      chosen: Los ajustes que se proponen se han comprobado en {scenarios}, con las corrientes de falla máximas y mínimas.
      given: Los ajustes existentes se han comprobado en {scenarios}, con las corrientes de falla máximas y mínimas.
      mixed: Los ajustes existentes y los que aquí se proponen para completarlos se han comprobado en {scenarios}, con las corrientes de falla máximas y mínimas.
    meaning:
      unsafe: Alguna falla o sobrecarga no se despeja como se exige, o algún equipo supera su límite. Debe corregirse antes de la puesta en servicio.
    no_devices:
      one: El estudio da las corrientes de cortocircuito en el único nodo de la red. El proyecto no incluye dispositivos de protección, por lo que no se concluye si la instalación está protegida.
      other: El estudio da las corrientes de cortocircuito de la red. El proyecto no incluye dispositivos de protección, por lo que no se concluye si la instalación está protegida.
    levels: Corrientes de cortocircuito máximas y mínimas
  step:
    ratings: Verificar que las características nominales de los equipos de maniobra cubren las corrientes de cortocircuito máximas
    outrun: Acordar con la distribuidora un tiempo que deje margen sobre {names} ({time_s:.2f} s con la falla máxima, y más con las menores), o acelerar {names} con protección de barras o bloqueo lógico
    solid_neutral: Confirmar que {names} soporta la falla monofásica en bornes, mayor que la trifásica, o poner su neutro a tierra mediante una impedancia
    phase_only: Valorar una 51G o una 87N para las fallas a tierra que solo ven los escalones de fase de {names}
  changes:
    none: No hay cambios en los datos de partida, las corrientes de cortocircuito, los ajustes ni los resultados de las comprobaciones.
    some: "Cambios en los datos de partida: {inputs:d}. Corrientes de cortocircuito que varían: {levels:d}. Ajustes que hay que cambiar en campo: {settings:d}. Comprobaciones cuyo resultado cambia: {verdicts:d}. El comando «protstudy diff» los enumera todos."
  method:
    object_protection: Este estudio calcula las corrientes de cortocircuito de la instalación y define los ajustes de sus protecciones. Comprueba que las fallas se detectan y se despejan de forma selectiva, antes de que se dañen los transformadores y los conductores.
    object_faults: Este estudio calcula las corrientes de cortocircuito de la instalación, como base para dimensionar sus equipos y ajustar sus protecciones.
    cover:
      parameters: Las impedancias de secuencia positiva, negativa y cero de cada elemento.
      faults: Las fallas trifásica, bifásica, bifásica a tierra y monofásica en todos los nodos y escenarios, en los casos máximo y mínimo.
      settings: Los ajustes, con su sensibilidad y su selectividad.
    how:
      components: Las fallas se resuelven por componentes simétricas. Cada red de secuencia se reduce a su impedancia de Thévenin en el punto de falla y las tres se conectan según el tipo de falla. De ahí se obtienen las corrientes y las tensiones en todas las ramas y nodos, con el desfase de cada transformador.
      classical: La falla se superpone al estado previo, con cada fuente a su propia tensión, las relaciones reales de los transformadores y sin factor de tensión. El caso máximo toma la mayor potencia de cortocircuito de la red y la aportación de los motores; el caso mínimo toma la menor y prescinde de los motores.
      loads_out: En los cortocircuitos se desprecian las cargas y la capacidad de secuencia positiva de las líneas.
      loads_in: Las cargas se incluyen como impedancias constantes. Se desprecia la capacidad de secuencia positiva de las líneas.
      iec60909: Conforme a IEC 60909-0, la única fuente es una tensión c·U~n~/√3 en el punto de falla y se desprecian las cargas. El caso máximo toma c~máx~, los factores de corrección de transformadores y generadores y la aportación de los motores. El caso mínimo toma c~mín~, la menor potencia de cortocircuito de la red y los conductores a su temperatura final, sin factores de corrección ni motores. La corriente de corte I~b~ corresponde a un tiempo de retardo mínimo de {min_time_delay_s} s.
      peak: La corriente pico es i~p~ = κ·√2·I″~k~, con κ en función de la relación R/X en el punto de falla. La corriente térmica equivalente I~th~ corresponde a una falla de {fault_duration_s} s de duración.
      inverters: Los inversores se añaden como fuentes de corriente equilibrada en el caso máximo, y no se cuentan en el mínimo. La sensibilidad de cada protección a la que puedan cegar se comprueba también con ellos en marcha.
    protection: Las zonas y los respaldos se deducen de la topología de cada escenario. Cada protección se evalúa con la corriente que ella misma mide, para todas las fallas de su zona, y un único grupo de ajustes sirve para todos los escenarios. Los márgenes y factores que siguen son criterios de diseño de este estudio; ninguno procede de un reglamento.
    assumptions: Supuestos
    not_examined: "No se examinan: el rearranque de motores en caliente, el arranque simultáneo de varios motores, el margen del respaldo sobre el disparo por rotor bloqueado de un motor sin relé propio, las dobles fallas a tierra, la rotura de conductores, el calentamiento de los conductores con fallas resistivas que soportan más de 10 s o que se alimentan por varios lados, los esfuerzos en embarrados ni los factores de corrección de los cables por su instalación."
  criterion:
    load_factor: Relación mínima entre el arranque de fase y la mayor corriente de carga
    cold_load_factor: Relación entre la carga fría y la corriente de carga
    sensitivity: Relación mínima entre la menor corriente de falla de la zona y el arranque
    earth_fault_ohm: Resistencia de las fallas a tierra
    instantaneous_factor: Relación mínima entre el arranque instantáneo y la mayor falla fuera de su zona
    inrush: Inserción de un transformador que debe soportar un fusible
    relay_inrush: Inserción con la que no debe disparar un relé o reconectador
    rating_factor: Arranque elegido entre la corriente asignada del transformador
    overload_factor: Arranque que protege contra sobrecargas entre la corriente asignada, como máximo
    fuse_overload_factor: Calibre del fusible de cabecera entre la corriente asignada de la línea o del transformador, como máximo
    motor_overload_factor: Arranque de sobrecarga entre la corriente asignada del motor, como máximo
    start_asymmetry: Corriente de los primeros ciclos de un motor entre la de arranque
    ct_error: Residual falsa de la suma de los TC de fase, como fracción de la inserción o del arranque
    fast_margin_s: Margen de una curva rápida sobre un equipo con recierre situado aguas abajo
    motor_unbalance_s: Capacidad de un motor en secuencia negativa, I2²·t
    band_sensitivity: Menor corriente de falla sobre aquella desde la que un interruptor o un fusible limitador actúa con certeza
    differential_sensitivity: Menor corriente diferencial respecto a la que dispara
    reclosing_margin_s: Antelación con que la generación se desconecta antes de un recierre
  count:
    scenarios:
      one: un escenario de operación
      other: "{count:d} escenarios de operación"
    buses:
      one: un nodo
      other: "{count:d} nodos"
  installation:
    diagram: Diagrama unifilar
    scenarios: Escenarios de operación
    scenarios_lead: Todas las fallas se resuelven en cada una de estas configuraciones.
  parameters:
    bases_lead: La potencia base es {base_mva} MVA y la tensión base de cada nodo es su tensión nominal.
    impedances_lead: Los valores en ohmios están referidos a la tensión U~b~ de cada fila, que en un transformador es la del lado de alta. La secuencia cero incluye el triple de la impedancia del neutro, y ∞ indica circuito abierto. Donde no figura la secuencia negativa, es igual a la secuencia positiva. El anexo A contiene el cálculo y las demás tablas.
  equipment:
    breakers: Interruptores y equipos de maniobra
    breakers_lead: La solicitación de un interruptor es la corriente máxima que lo atraviesa, para cualquier falla y escenario. Si no se ha facilitado su valor nominal, se especifica el menor valor normalizado que la cubre.
    arresters_lead: La tensión de servicio continuo U~c~ y la tensión nominal U~r~ se eligen a partir de la tensión más elevada de la red, U~s~, y de la sobretensión de las fases sanas durante una falla a tierra.
    recloser_sites_lead: "En cada uno de estos tramos puede instalarse un reconectador. Evitaría que las fallas aguas abajo interrumpan el resto del alimentador, a costa de parte del alcance de la función instantánea situada aguas arriba. Es una orientación: ninguno de estos reconectadores forma parte del estudio."
  coordination:
    currents: Corrientes en cada dispositivo
    currents_lead: Los ajustes parten de estas corrientes, en amperios primarios a la tensión de cada dispositivo.
    curves_lead: El tiempo t se da en segundos, D es el dial de tiempos y M es la corriente en múltiplos del arranque.
    plots: Curvas tiempo-corriente
    plots_lead: Cada gráfica sigue un camino desde la fuente hacia la carga, con las corrientes referidas, por las tensiones nominales, a la que indica su eje.
    operations_lead: Estas son las fallas determinantes, supuestas permanentes. Las corrientes se recalculan tras cada apertura. Los tiempos se cuentan desde el inicio de la falla.
    margins_lead: Cada fila corresponde a la falla que deja el menor margen a una pareja. Se toma el tiempo máximo de la protección principal y el mínimo del respaldo, cada uno con la corriente que mide. El margen se calcula antes de redondear los tiempos.
    sensitivity: Sensibilidad y fallas resistivas
    sensitivity_lead: "La corriente de falla mínima de cada zona se compara con aquella desde la que su protección actúa con certeza. Se indica además la mayor resistencia con la que cada protección detecta una falla a tierra en su zona."
  generic:
    links: Los fusibles K y T se representan con curvas genéricas, construidas a partir de las corrientes de fusión que fija su norma. Las de cada fabricante difieren de ellas, por lo que los márgenes ajustados deben verificarse con los fusibles que se adquieran.
    limiters: Los fusibles gG, aM, HH y E son bandas genéricas, obtenidas de los límites de sus normas o de puntos típicos. Las energías y la corriente mínima de corte de los que se compren deben contrastarse con las de este estudio.
  setting:
    counts: conteo {value}
  curve:
    "OFF": Deshabilitada
  brief:
    bus: "{fault}, nodo {bus}"
    like: Corriente intermedia, próxima a {fault}
  damage:
    lead: Cada transformador y cada conductor debe quedar desconectado antes de que la corriente de falla lo dañe. El resultado corresponde a su protección principal, incluidos el tiempo del interruptor y los recierres, si los hay. Cuando la corriente varía durante la falla, la duración es la equivalente térmica a la corriente máxima.
    transformers_lead: El límite es la curva de fallas pasantes de IEEE C57.109, o de IEEE C57.12.59 si el transformador es seco, aplicada a la corriente de cada devanado.
    backups_lead: La tabla repite la falla determinante de cada elemento, supuesto que no actúa su protección principal; otra falla puede ser más desfavorable para el respaldo. Un respaldo lento no es un incumplimiento con los criterios de este estudio, y se recoge como reserva.
    terminal: Además, la falla trifásica en bornes se limita a {time_s} s. La duración de IEC 60076-5 es de 2 s, salvo que se especifique otra.
    conductors_lead: El límite es el calentamiento adiabático de θ~i~ a θ~f~, según IEC 60949. S es la sección en mm², I se da en amperios, y K y β son constantes del metal. La tabla da un solo conductor; los que están en paralelo se reparten las fallas situadas más allá.
  conclusions:
    ranges: Las fallas francas dan, {ranges}.
    solid_neutral: En bornes de {names}, con el neutro rígido a tierra, la falla monofásica supera a la trifásica. Debe confirmarse que la máquina la soporta, o ponerla a tierra mediante una impedancia.
  reference:
    iec60255: "IEC 60255-151:2009. Relés de medida y equipos de protección: protección de máxima y mínima corriente."
    c37_112: IEEE C37.112-2018. Ecuaciones de las características de tiempo inverso de los relés de sobrecorriente.
    c57_109: IEEE C57.109-2018 y C57.12.59-2015. Duración admisible de las fallas pasantes en transformadores sumergidos en líquido y secos.
    iec60949: IEC 60949:1988. Cálculo de las corrientes de cortocircuito térmicamente admisibles.
    iec62271: "IEC 62271-1:2017 y 62271-100:2021. Equipos de maniobra de alta tensión: especificaciones comunes; interruptores automáticos de corriente alterna."
    iec61869: "IEC 61869-2:2012 y 61869-3:2011. Transformadores de medida: transformadores de corriente; transformadores de potencial inductivos."
    iec60364: "IEC 60364-4-41:2005 y 60364-4-43:2008. Instalaciones de baja tensión: protección contra los choques eléctricos y contra las sobrecorrientees."
  symbol:
    3ph: 3F = Falla trifásica
    ll: 2F = Falla bifásica (B-C)
    llg: 2FT = Falla bifásica a tierra (B-C)
    lg: FT = Falla monofásica a tierra (A)
    ik: I″~k~ = Corriente de cortocircuito simétrica inicial, en la fase más cargada
    ie: 3I~0~ = Corriente a tierra
    ip: i~p~ = Corriente pico
    ith: I~th~ = Corriente térmica equivalente
    z: Z~1~, Z~2~, Z~0~ = Impedancias de secuencia positiva, negativa y cero
    kappa: κ = Factor de pico
    ib: I~b~ = Corriente de corte simétrica; entre las bases, corriente base
    "51": 51 = Sobrecorriente temporizada; curva lenta de un reconectador
    "50": 50 = Sobrecorriente instantánea o de umbral alto; curva rápida de un reconectador
    51n: 51N, 50N = Las mismas funciones para fallas a tierra
    ct: TC, TP = Transformador de corriente y de potencial
    uc: U~c~, U~r~ = Tensión de servicio continuo y nominal de un pararrayos
    along: Al 50 % de L1 = Medido desde el nodo inicial de la línea
    further: 51V, 51G = Sobrecorriente con frenado por tensión, y en un neutro
  short_circuits:
    greatest: Corrientes máximas
    greatest_lead: Estas corrientes dimensionan los equipos. Corresponden a fallas francas en el caso máximo, cada una en el escenario en que es mayor; si varios coinciden, se nombra el primero. S″~k~ y X/R son los de la mayor falla de la fila.
    least: Corrientes mínimas
    least_lead: Estas son las corrientes que las protecciones deben seguir detectando. Corresponden a fallas francas en el caso mínimo, cada una en el escenario en que es menor. Una raya indica una falla que no puede darse en ese nodo o que no hace circular corriente.
    notable: Se muestran {shown:d} de {total:d} nodos, con prioridad para los extremos y los que tienen fuentes, transformadores o dispositivos. El resto está en el anexo F y en el libro de resultados.
    undamped: Donde X/R es ∞ los datos no incluyen resistencia, por lo que las corrientes de cresta y térmica son cotas superiores.
    no_inverters: Las corrientes mínimas no incluyen los inversores, sea cual sea el escenario.
  infinite_buses: "Estos valores no incluyen los nodos considerados de potencia infinita: {buses}."
  further:
    lead: Las tensiones se dan por unidad de la tensión nominal, y las corrientes diferenciales, por unidad de la nominal del transformador. El anexo F contiene las gráficas de estas funciones.
    note:
      87T: Dispara los interruptores de todos los lados. El frenado es la semisuma de las corrientes adaptadas, sin la secuencia cero.
      51G: Su arranque se da en amperios primarios en el neutro. Conviértalo con la relación del TC del neutro.
      87N: Dispara los interruptores de todos los lados. Sus amperios secundarios son los de los TC de fase con los que compara, y el TC del neutro debe adaptarse a esa relación.
      59N: 1 pu es el desplazamiento total de una falla franca a tierra en una red aislada.
    toward:
      forward: Del nodo {bus} hacia {element}
      reverse: De {element} hacia el nodo {bus}
  cover:
    licence: Matrícula n.º {number}
  topic:
    ratings: Equipo de maniobra y TC
    detection: Detección de fallas
  judgement:
    pass:
      breaking: La capacidad de interrupción es suficiente
      making: La capacidad de cierre cubre las corrientes pico
      short-time: La corriente de corta duración de los interruptores es suficiente
      ct-saturation: Los TC conservan su precisión con las corrientes de las que dependen los ajustes
      ct-rating: Los TC admiten la carga
      sensitivity: Cada protección detecta la falla mínima de su zona
      disconnection: Las fallas a tierra en baja tensión se desconectan a tiempo
      differential: Las fallas internas de los transformadores quedan cubiertas, con diferencial donde su potencia lo aconseja
      fuse-saving: Los disparos rápidos salvan los fusibles en las fallas fugaces que alcanzan
      reclosing: El reenganche cumple los criterios relativos a cables, cargas críticas y relés de la generación
      transformer-damage: Los transformadores están protegidos frente a las fallas pasantes
      screen-damage: Las pantallas soportan las fallas a tierra
      backup-sensitivity: Cada respaldo detecta las fallas de las zonas que respalda
      conductor-damage: Los conductores soportan las fallas estudiadas, que no incluyen las resistivas más débiles
    fail:
      breaking: La corriente de falla supera la capacidad de interrupción de {names}
      making: La corriente pico supera la capacidad de cierre de {names}
      short-time: Se supera la corriente de corta duración de {names}
      ct-saturation: Se saturan los TC de {names}
      ct-rating: La carga supera la corriente nominal de los TC de {names}
      sensitivity: La falla mínima no se detecta con la sensibilidad exigida en {names}
      disconnection: Una falla a tierra en baja tensión dura demasiado tras {names}
      differential: La protección frente a fallas internas de {names} es deficiente
      overreach: Una falla ajena a su zona puede disparar {names}
      fuse-saving: "Una falla fugaz puede fundir el fusible antes del disparo rápido: {names}"
      reclosing: El recierre no es admisible en {names}
      transformer-damage: Una falla pasante puede dañar el transformador en {names}
      screen-damage: Una falla a tierra puede dañar la pantalla en {names}
    closest:
      equivalent: en el peor caso, {subject} recibe el calentamiento de {value} a su corriente máxima, y soporta {limit}
    no_differential: Las fallas internas de los transformadores se confían a la sobrecorriente, como admite su potencia
  reservation:
    late_backups:
      full: Si no actuara la protección principal o su interruptor, el respaldo no despejaría la falla dentro del límite térmico de {names}. Los criterios solo exigen ese límite a la protección principal, por lo que es un riesgo que debe valorar el titular.
    uncleared:
      brief: "Una de las fallas simuladas no se despeja: {fault}."
      full: "Las protecciones del estudio no despejan una de las fallas simuladas en el anexo E: {fault}."
    healthy:
      brief: Algunas fallas ajenas a su zona abren también {names}.
      full: "El anexo E muestra la apertura innecesaria de {names}, que deja sin servicio circuitos sanos, como en esta falla: {fault}."
    unbacked:
      brief: Si no actuara {names}, ninguna protección de este estudio despejaría la falla.
      full: "Si no actuara {names}, ninguna protección del estudio despejaría esta falla del anexo E: {fault}."
    selective_from:
      brief: "Con resistencia de falla puede disparar antes el respaldo: {names}."
      full: "Una falla resistiva, más débil que las comprobadas, dispararía antes el respaldo: {names}."
    protected_from:
      brief: Una falla resistiva débil podría sobrecalentar {names}.
      full: Una falla resistiva con poca corriente en el devanado podría superar el límite térmico de {names}; la cubriría una protección por temperatura.
    resistance:
      brief: "En las zonas más desfavorables se detectan fallas a tierra de hasta {names}."
      full: "En la zona más desfavorable de cada tensión, su propia protección detecta fallas a tierra de hasta {names}."
    outrun:
      full: "Con la falla máxima en sus bornes, {names} tarda {time_s:.2f} s, frente a los {clearing_s} s considerados para la distribuidora: esta dispararía antes y toda la instalación quedaría sin suministro."
    share_from: "{element}, alimentado desde el nodo {bus}, al {percent:.0f} % ({device})"
    unsaved:
      brief: "Las fallas débiles pueden fundir el fusible: {names}."
      full: "Algunas fallas no llegan a arrancar las curvas rápidas, y funden el fusible aunque sean fugaces: {names}."
    estimated_table:
      full: Con corrientes altas, la selectividad de {names} se basa en un límite estimado, que debe confirmarse en la tabla del fabricante.
    reclosing_reach:
      full: "{names} solo reengancha tras un disparo instantáneo: una falla fugaz más allá de ese alcance, sin otra protección intermedia, lo deja bloqueado."
    interface:
      brief: Una falla larga en otro punto puede disparar también {names}.
      full: Los escalones de tensión de {names} no se coordinan con las protecciones de la red, de modo que una falla ajena que dure más que ellos desconecta también la generación.
    phase_only:
      brief: Una falla a tierra de pocos ohmios puede pasar inadvertida para {names}, que solo la ve con sus escalones de fase.
      full: Las fallas a tierra tras el transformador solo las ven los escalones de fase de {names}, por lo que pocos ohmios de resistencia pueden dejarlas sin despejar.
    fast_trips:
      full: El margen de {names} corresponde a las curvas lentas del reconectador. Su disparo rápido puede adelantarse ante una falla tras el otro dispositivo, e interrumpir brevemente todo lo que alimenta.
    at_kv: "{device} (fallas en {kv} kV)"
    low_voltage_backup:
      brief: "El relé de la distribuidora no respalda a {names} en las fallas de baja tensión."
      full: "Como es habitual, no puede contarse con que el relé de la distribuidora vea una falla de baja tensión en la zona de {names}. Si fallara esa protección, la falla podría mantenerse."
    conductor_from:
      brief: "Una falla resistiva podría sobrecalentar el conductor de {names}."
      full: "Una falla resistiva, más débil que las comprobadas, duraría más de lo que soporta el conductor de {names}."
    screen_from:
      brief: "Una falla a tierra resistiva podría sobrecalentar la pantalla de {names}."
      full: "Una falla a tierra resistiva, más débil que las comprobadas, duraría más de lo que soporta la pantalla de {names}."
    resistance_without_87:
      brief: "Sin contar las diferenciales, en las zonas más desfavorables se detectan fallas a tierra de hasta {names}."
      full: "En la zona más desfavorable de cada tensión, su propia protección detecta fallas a tierra de hasta {names}, sin contar las diferenciales."
  margins:
    decays: En {device} la corriente pasa de {first_a:.0f} A, de media en sus primeros ciclos, a {last_a:.0f} A
    intervals: Cuando antes abre otro interruptor, cada intervalo da la corriente y, entre paréntesis, el tiempo de la curva con ella. La protección dispara cuando los cocientes entre la duración de cada intervalo y su tiempo de curva suman 1.
    decay: Cuando decae el aporte de las máquinas, la corriente indicada es la constante que daría el mismo tiempo.
    restrained: La corriente de {device} es la real dividida por la tensión en pu (0.25 como mínimo), como la toma su 51V
    further_back: "{device} no es el respaldo inmediato de {other}, pero también ve la falla"
  reason:
    slope: Errores de los TC y del relé, con una regulación de ±{tap_pct} %
    second_slope: Saturación de los TC, desde un frenado de {knee_pu} pu
    unrestrained: "Por encima de la inserción ({inrush_pu:.1f} pu) y de la mayor corriente de frenado de una falla externa a su zona ({through_pu:.1f} pu)"
    restricted: Por encima de un error de los TC del {percent} % sobre {current_a} A
    no_current: Ninguna falla de su zona le hace medir esa corriente
    whole_rating: la corriente nominal de {element} ({rated_a} A)
  national_code:
    es-rat: "La tabla contrasta la instalación con la ITC-RAT 09 del Real Decreto 337/2014. Esa instrucción exige que las protecciones estén coordinadas, sin dar cifras para ello; los márgenes y los factores de arranque son propios de este estudio. No se examinan sus demás prescripciones, entre ellas las de recierre, punto de medida de tensión y frecuencia de la generación, baterías de condensadores y agrupaciones de transformadores de distribución, ni las especificaciones particulares de la distribuidora."
    touch_lead: La ITC-RAT 13 admite una tensión de contacto aplicada U~ca~ y una tensión de paso aplicada U~pa~ = 10·U~ca~ en función de la duración de la falla. La tabla da la corriente a tierra máxima de cada emplazamiento, con el tiempo de su protección principal, hasta que abre el último interruptor y con la parte de esa corriente que mide cada dispositivo. Se suman los disparos separados por 0.5 s o menos, y no se toman tiempos inferiores a 0.1 s. Entre dos tiempos de la tabla de la instrucción, este estudio toma el mayor, como criterio conservador. Una falla más débil puede durar más. No se comprueba la puesta a tierra.
    cases: Casos de falla prescritos
    cases_lead: Cada caso es una falla permanente, con la red en el primero de sus escenarios que tiene el elemento en servicio; los demás escenarios quedan cubiertos por los márgenes del cuerpo del informe. El tiempo se cuenta hasta el despeje definitivo. «Cumple» significa que la falla se despeja sin perder ningún circuito sano, tarde lo que tarde; los relés de la distribuidora solo intervienen si figuran en el estudio. En una falla bifásica a tierra la resistencia está en el camino de tierra. Una falla que no se detecta por su resistencia no lleva resultado.
    no_time: Una raya indica una falla que el estudio no puede seguir hasta el final, por ejemplo si la alimentan la distribuidora y un generador. Su duración debe determinarse aparte.
  condition:
    never_flat: Las curvas inversas descienden con cualquier corriente, sin tramo plano.
    reclose_from: El recierre se inicia únicamente con {functions}. El disparo de cualquier otra función es definitivo.
    dead_line_check: Solo recierra con la línea sin tensión.
    core_balance: Los escalones de tierra se alimentan del TC toroidal.
    summed: Los escalones de tierra miden 3·I0 como suma de los TC de fase.
    phase_direction: El ángulo de la 67 es el retraso de la corriente de una fase respecto a su tensión simple; con conexión a 90°, ajuste {angle_deg}°. La memoria de tensión debe mantener la dirección con falla en bornes.
    angle_error: El error angular conjunto del TC, del TP y del relé no supera {angle_deg}°.
    reclaim: "El tiempo de rearme supera los {time_s:.1f} s de su disparo más lento, con una falla en su zona o al doble del arranque: ajuste {least_s} s o más. Las curvas lentas están activas en todos los disparos."
    restraint_closing: Los escalones instantáneos se bloquean al menos {time_s} s en un cierre manual, por la inserción. En un recierre no se bloquean, y la inserción puede consumir un disparo rápido.
  test:
    note:
      differential: "Ensaye la 87T en las tres fases: solo por este lado, y con 1 pu por ambos a la vez, con esos retrasos y los TC hacia el transformador. Cada pendiente da el umbral de este lado / la corriente fija del otro. Ensaye con rampas el escalón sin frenado y el bloqueo por armónico."
      directional: "Los ángulos son retrasos de la corriente: en la 67, respecto a su tensión simple, aplicada al valor nominal; en la 67N, respecto a −3·U0, aplicada a la mitad de la residual plena."
      reclosing: Con corriente mantenida, compruebe el número de disparos, el tiempo muerto y el bloqueo.
  qualifier:
    range: "{subject} (fallas entre espiras)"
  checks:
    last_to_open: Si varias protecciones alimentan la falla, se nombra la última en abrir.
    protected_from: "«Protegido desde» es la corriente en el devanado o el conductor hasta la que una falla más débil se despeja a tiempo, o aquella en la que empieza la curva de daño."
