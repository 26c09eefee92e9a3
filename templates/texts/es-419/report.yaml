report:
  section: sección {number}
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
      other: El estudio da las corrientes de cortocircuito en los {count:d} nodos de la red. El proyecto no incluye dispositivos de protección, por lo que no se concluye si la instalación está protegida.
    levels: Corrientes de cortocircuito máximas y mínimas
  step:
    ratings: Verificar que las características nominales de los equipos de maniobra cubren las corrientes de cortocircuito máximas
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
    protection: Las zonas y los respaldos se deducen de la topología de cada escenario. Cada protección se evalúa con la corriente que ella misma mide, para todas las fallas de su zona, y un único grupo de ajustes sirve para todos los escenarios. Los márgenes y factores que siguen son criterios de diseño de este estudio; ninguno procede de un reglamento.
    assumptions: Supuestos
    not_examined: "No se examinan: el rearranque de motores en caliente, el arranque simultáneo de varios motores, las dobles fallas a tierra, la rotura de conductores, los esfuerzos en embarrados ni los factores de corrección de los cables por su instalación."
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
    lines:
      other: "{count:d} tramos de línea, cable o barra"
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
    plots_lead: Cada gráfica sigue un camino desde la fuente hacia la carga, con las corrientes referidas a la tensión que indica su eje.
    operations_lead: Estas son las fallas determinantes, supuestas permanentes. Las corrientes se recalculan tras cada apertura. Los tiempos se cuentan desde el inicio de la falla.
    settings_lead: Los ajustes propuestos son los más rápidos que cumplen los criterios y permiten que los equipos trabajen a su capacidad nominal; si hay ajustes existentes, se conservan. Los amperios son primarios; las hojas del anexo G dan también los valores secundarios.
    margins_lead: Cada fila corresponde a la falla que deja el menor margen a una pareja. Se toma el tiempo máximo de la protección principal y el mínimo del respaldo, cada uno con la corriente que mide. El margen se calcula antes de redondear los tiempos.
    sensitivity: Sensibilidad y fallas resistivas
    sensitivity_lead: La corriente de falla mínima de cada zona se compara con el arranque. En las fallas a tierra se indica además la mayor resistencia de falla con la que la protección todavía arranca.
  generic:
    links: Los fusibles K y T se representan con curvas genéricas, construidas a partir de las corrientes de fusión que fija su norma. Las de cada fabricante difieren de ellas, por lo que los márgenes ajustados deben verificarse con los fusibles que se adquieran.
    limiters: Los fusibles gG, aM, HH y E son bandas genéricas, obtenidas de los límites de sus normas o de puntos típicos. Las energías y la corriente mínima de corte de los que se compren deben contrastarse con las de este estudio.
  setting:
    counts: conteo {value}
  curve:
    "OFF": Deshabilitada
  brief:
    bus: "{fault}, nodo {bus}"
  damage:
    lead: Cada transformador y cada conductor debe quedar desconectado antes de que la corriente de falla lo dañe. El resultado corresponde a su protección principal, incluidos el tiempo del interruptor y el ciclo completo de recierre.
    transformers_lead: El límite es la curva de fallas pasantes de IEEE C57.109, o de IEEE C57.12.59 si el transformador es seco, aplicada a la corriente de cada devanado.
    backups_lead: Son las mismas fallas, supuesto que no actúa la protección principal. Un respaldo tardío no es un incumplimiento con los criterios de este estudio, y se traslada a las conclusiones como reserva.
  conclusions:
    ranges: Las fallas francas dan, {ranges}.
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
    ib: I~b~ = Corriente de corte simétrica; en el anexo A, corriente base
    "51": 51 = Sobrecorriente temporizada; curva lenta de un reconectador
    "50": 50 = Sobrecorriente instantánea o de umbral alto; curva rápida de un reconectador
    51n: 51N, 50N = Las mismas funciones para fallas a tierra
    ct: TC, TP = Transformador de corriente y de potencial
    uc: U~c~, U~r~ = Tensión de servicio continuo y nominal de un pararrayos
    along: Al 50 % de L1 = Medido desde el nodo inicial de la línea
  short_circuits:
    greatest: Corrientes máximas
    greatest_lead: Estas corrientes dimensionan los equipos. Corresponden a fallas francas en el caso máximo, cada una en el escenario en que es mayor. S″~k~, X/R y el escenario son los de la mayor falla de la fila.
    least: Corrientes mínimas
    least_lead: Estas son las corrientes que las protecciones deben seguir detectando. Corresponden a fallas francas en el caso mínimo, cada una en el escenario en que es menor. Una raya indica una falla que no puede darse en ese nodo o que no hace circular corriente.
    notable: Se muestran {shown:d} de {total:d} nodos, con prioridad para los extremos y los que tienen fuentes, transformadores o dispositivos. El resto está en el anexo F y en el libro de resultados.
  infinite_buses: "Estos valores no incluyen los nodos considerados de potencia infinita: {buses}."
  further:
    lead: Las tensiones se dan por unidad de la tensión nominal, y las corrientes diferenciales, por unidad de la nominal del transformador. El anexo F contiene las gráficas de estas funciones.
    note:
      87T: Dispara los interruptores de todos los lados. El frenado es la semisuma de las corrientes adaptadas, sin la secuencia cero.
      51G: Su arranque se da en amperios primarios en el neutro. Conviértalo con la relación del TC del neutro.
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
      short-time: Los interruptores soportan la falla mientras temporizan
      ct-saturation: Los TC conservan su precisión con las corrientes de las que dependen los ajustes
      ct-rating: Los TC admiten la carga
      sensitivity: Cada protección detecta la falla mínima de su zona
      disconnection: Las fallas a tierra en baja tensión se desconectan a tiempo
      differential: Las fallas internas de los transformadores quedan cubiertas
      overreach: Ninguna dispara por una falla ajena a su zona
      fuse-saving: Los disparos rápidos salvan los fusibles en las fallas fugaces
      reclosing: El recierre no compromete ningún cable, carga crítica ni generador
      transformer-damage: Los transformadores están protegidos frente a las fallas pasantes
      screen-damage: Las pantallas soportan las fallas a tierra
      backup-sensitivity: Cada respaldo detecta las fallas de las zonas que respalda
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
      fuse-saving: Una falla fugaz puede fundir el fusible en {names}
      reclosing: El recierre no es admisible en {names}
      transformer-damage: Una falla pasante puede dañar el transformador en {names}
      screen-damage: Una falla a tierra puede dañar la pantalla en {names}
  reservation:
    late_backups:
      full: Si no actuara la protección principal o su interruptor, el respaldo no despejaría la falla dentro del límite térmico de {names}. Los criterios solo exigen ese límite a la protección principal, por lo que es un riesgo que debe valorar el titular.
    uncleared:
      brief: "Una de las fallas simuladas no se despeja: {fault}."
      full: "Las protecciones del estudio no despejan una de las fallas simuladas en el anexo E: {fault}."
    healthy:
      brief: Una de las fallas simuladas abre también {names}.
      full: "En el anexo E, una falla provoca la apertura innecesaria de {names}: {fault}."
    unbacked:
      brief: Si no actuara {names}, quedaría una falla sin despejar.
      full: "Si no actuara {names}, ninguna protección del estudio despejaría esta falla del anexo E: {fault}."
    selective_from:
      brief: Una falla muy resistiva puede disparar antes un respaldo.
      full: "Estas parejas son selectivas con las fallas comprobadas, pero una falla resistiva de menor corriente dispararía antes el respaldo: {names}."
    protected_from:
      brief: Una falla resistiva débil podría superar el límite de {names}.
      full: Una falla resistiva, por debajo de la corriente que indica el capítulo de curvas de daño, podría superar el límite de {names}.
    resistance:
      brief: Los escalones de tierra alcanzan, en el peor caso, {ohm:.1f} Ω de resistencia de falla.
      full: El menor alcance ante fallas a tierra resistivas es el de {names}, con {ohm:.1f} Ω.
    outrun:
      full: "Con una falla en sus bornes, {names} tarda {time_s:.2f} s, y el tiempo declarado por la distribuidora es de {clearing_s} s: esta dispararía antes y toda la instalación quedaría sin suministro."
  margins:
    decays: En {device} la corriente pasa de {first_a:.0f} a {last_a:.0f} A
    intervals: Cuando antes abre otro interruptor, cada intervalo da la corriente y, entre paréntesis, el tiempo de la curva con ella. La protección dispara cuando los cocientes entre la duración de cada intervalo y su tiempo de curva suman 1.
    decay: Cuando decae el aporte de las máquinas, la corriente indicada es la constante que daría el mismo tiempo.
  reason:
    slope: Errores de los TC y del relé, con la toma al {tap_pct} %
    second_slope: Saturación de los TC, desde un frenado de {knee_pu} pu
    unrestrained: Por encima de la inserción ({inrush_pu:.1f} pu) y de la falla pasante ({through_pu:.1f} pu)
    restricted: Por encima de un error de los TC del {percent} % sobre {current_a} A
  national_code:
    es-rat: La tabla contrasta la instalación con la ITC-RAT 09 del Real Decreto 337/2014. Esa instrucción exige que las protecciones estén coordinadas, y no fija márgenes ni factores de arranque. No se examinan sus prescripciones sobre recierre en líneas de distribución pública, baterías de condensadores y agrupaciones de transformadores de distribución, ni las especificaciones particulares de la distribuidora.
    touch_lead: La ITC-RAT 13 admite una tensión de contacto aplicada U~ca~ y una tensión de paso aplicada U~pa~ = 10·U~ca~ en función de la duración de la falla. La tabla da la corriente a tierra máxima de cada emplazamiento, con el tiempo de su protección principal. Se suman los disparos separados por 0.5 s o menos, no se toman tiempos inferiores a 0.1 s, y entre dos tiempos de la instrucción se toma el mayor. Una falla más débil puede durar más. No se comprueba la puesta a tierra.
    cases: Casos de falla reglamentarios
    cases_lead: Cada caso es una falla permanente, en el primer escenario que tiene su elemento en servicio. El tiempo se cuenta hasta el despeje definitivo. Una falla que no se detecta por su resistencia no lleva resultado.
  condition:
    never_flat: Las curvas inversas descienden con cualquier corriente, sin tramo plano.
    reclose_from: El recierre se inicia únicamente con {functions}. El disparo de cualquier otra función es definitivo.
    dead_line_check: Solo recierra con la línea sin tensión.
    core_balance: Los escalones de tierra se alimentan del TC toroidal.
    summed: Los escalones de tierra miden 3·I0 como suma de los TC de fase.
    phase_direction: El ángulo de la 67 es el retraso de la corriente de una fase respecto a su tensión simple; con conexión a 90°, ajuste 90° menos ese ángulo. La memoria de tensión debe mantener la dirección con falla en bornes.
    angle_error: El error angular conjunto del TC, del TP y del relé no supera {angle_deg}°.
