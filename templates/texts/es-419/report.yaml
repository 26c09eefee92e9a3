report:
  section: sección {number}
  error:
    encoding: Este archivo no es texto UTF-8. Guárdelo como UTF-8.
  notice:
    not_loaded: 'El informe omite {url}: solo se cargan archivos de la carpeta templates del proyecto y del propio
      paquete.'
  summary:
    basis:
      chosen: Los ajustes elegidos en este estudio se han comprobado en {scenarios}, con las corrientes de falla
        máximas y mínimas.
      given: Los ajustes existentes se han comprobado en {scenarios}, con las corrientes de falla máximas y mínimas.
      mixed: Los ajustes existentes y los elegidos aquí para completarlos se han comprobado en {scenarios}, con
        las corrientes de falla máximas y mínimas.
    meaning:
      fail: Ningún incumplimiento afecta a la detección de fallas por su propia protección, a las sobrecargas, al poder de corte ni al daño de equipos.
      unsafe: Al menos una falla o sobrecarga no se detecta con el margen exigido, o algún equipo supera su límite.
    no_devices:
      one: El estudio da las corrientes de cortocircuito en el único nodo de la red. El proyecto no incluye dispositivos
        de protección, por lo que no se concluye si la instalación está protegida.
      other: El estudio da las corrientes de cortocircuito en los {count:d} nodos de la red. El proyecto no incluye
        dispositivos de protección, por lo que no se concluye si la instalación está protegida.
    levels: Corrientes de cortocircuito extremas
    steps: Próximas acciones
  step:
    settings:
      one: Aplicar y probar los ajustes elegidos para un dispositivo
      other: Aplicar los ajustes y calibres elegidos para {count:d} dispositivos
    ratings: Verificar que las características nominales de los equipos de maniobra cubren las corrientes de cortocircuito
      máximas
  changes:
    none: No hay cambios en los datos de partida, las corrientes de cortocircuito, los ajustes ni los resultados
      de las comprobaciones.
    some: 'Cambios en los datos de partida: {inputs:d}. Corrientes de cortocircuito que varían: {levels:d}. Ajustes
      que hay que cambiar en campo: {settings:d}. Comprobaciones cuyo resultado cambia: {verdicts:d}. El comando
      «protstudy diff» los enumera todos.'
  method:
    object_protection: Este estudio calcula las corrientes de cortocircuito de la instalación, define sus protecciones
      de sobrecorriente y comprueba si estas detectan todas las fallas, las despejan de forma selectiva y lo hacen
      antes de que se dañen los transformadores y los conductores.
    object_faults: Este estudio calcula las corrientes de cortocircuito de la instalación, como base para dimensionar
      sus equipos y ajustar sus protecciones.
    cover:
      parameters: Las impedancias de secuencia positiva, negativa y cero de cada elemento.
      faults: Las fallas trifásica, bifásica, bifásica a tierra y monofásica en todos los nodos y escenarios,
        en los casos máximo y mínimo.
      settings: Los ajustes, con su sensibilidad y su selectividad.
    how:
      components: Las fallas se resuelven por componentes simétricas. Cada red de secuencia se reduce a su impedancia
        de Thévenin en el punto de falla y las tres se conectan según el tipo de falla. De ahí se obtienen las
        corrientes y las tensiones en todas las ramas y nodos, con el desfase de cada transformador.
      classical: La falla se superpone al estado previo, con cada fuente a su propia tensión, las relaciones reales
        de los transformadores y sin factor de tensión. El caso máximo toma la mayor potencia de cortocircuito
        de la red y la aportación de los motores; el caso mínimo toma la menor y prescinde de los motores.
      loads_out: En los cortocircuitos se desprecian las cargas y la capacidad de secuencia positiva de las líneas.
      loads_in: Las cargas se incluyen como impedancias constantes. Se desprecia la capacidad de secuencia positiva
        de las líneas.
      iec60909: Conforme a IEC 60909-0, la única fuente es una tensión c·U~n~/√3 en el punto de falla y se desprecian
        las cargas. El caso máximo toma c~máx~, los factores de corrección de transformadores y generadores y
        la aportación de los motores. El caso mínimo toma c~mín~, la menor potencia de cortocircuito de la red
        y los conductores a su temperatura final, sin factores de corrección ni motores. La corriente de corte
        I~b~ corresponde a un tiempo de retardo mínimo de {min_time_delay_s} s.
      peak: La corriente pico es i~p~ = κ·√2·I″~k~, con κ en función de la relación R/X en el punto de falla.
        La corriente térmica equivalente I~th~ corresponde a una falla de {fault_duration_s} s de duración.
    protection: Las zonas y el respaldo de cada dispositivo se deducen de la topología de cada escenario. Cada
      dispositivo se evalúa con la corriente que él mismo mide, para todas las fallas de su zona, y un único grupo
      de ajustes debe servir para todos los escenarios. De cada comprobación se da el caso más desfavorable. Si
      no hay datos suficientes, la comprobación figura como no realizada y nunca se da por válida.
    assumptions: Supuestos
    not_examined: 'No se examinan: el rearranque de motores en caliente, el arranque simultáneo de varios motores, las dobles fallas a tierra, la rotura de conductores, los esfuerzos en embarrados ni los factores de corrección de los cables por su instalación.'
  criterion:
    load_factor: Relación mínima entre el arranque de fase y la mayor corriente de carga
    cold_load_factor: Relación entre la carga fría y la corriente de carga
    sensitivity: Relación mínima entre la menor corriente de falla de la zona y el arranque
    earth_fault_ohm: Resistencia de las fallas a tierra
    instantaneous_factor: Relación mínima entre el arranque instantáneo y la mayor falla fuera de su zona
    inrush: Corriente de conexión de un transformador que debe soportar un fusible
    relay_inrush: Corriente de conexión con la que no debe disparar un relé o reconectador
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
      other: '{count:d} escenarios de operación'
    buses:
      one: un nodo
      other: '{count:d} nodos'
    lines:
      other: '{count:d} tramos de línea, cable o barra'
  installation:
    diagram: Diagrama unifilar
    scenarios: Escenarios de operación
    scenarios_lead: Todas las fallas se resuelven en cada una de estas configuraciones.
  parameters:
    bases_lead: La potencia base es {base_mva} MVA y la tensión base de cada nodo es su tensión nominal.
    impedances_lead: Los valores en ohmios están referidos a la tensión U~b~ de cada fila, que en un transformador
      es la del lado de alta. La secuencia cero incluye el triple de la impedancia del neutro, y ∞ indica circuito
      abierto. Donde no figura la secuencia negativa, es igual a la secuencia positiva. El cálculo se desarrolla
      en el anexo A.
  equipment:
    breakers: Interruptores y equipos de maniobra
    breakers_lead: La solicitación de un interruptor es la mayor corriente que lo atraviesa, para cualquier falla
      y escenario. Si el proyecto no da su valor nominal, se elige el menor valor normalizado que la cubre.
    arresters_lead: La tensión de servicio continuo U~c~ y la tensión nominal U~r~ se eligen a partir de la tensión
      más elevada de la red y de la sobretensión de las fases sanas durante una falla a tierra.
    recloser_sites_lead: 'En cada uno de estos tramos puede instalarse un reconectador. Evitaría que las fallas
      aguas abajo interrumpan el resto del alimentador, a costa de parte del alcance de la función instantánea
      situada aguas arriba. Es una orientación: ninguno de estos reconectadores forma parte del estudio.'
  coordination:
    currents: Corrientes en cada dispositivo
    currents_lead: Los ajustes parten de estas corrientes, en amperios primarios a la tensión de cada dispositivo.
    curves_lead: El tiempo t se da en segundos, D es el dial de tiempos y M es la corriente en múltiplos del arranque.
    plots: Curvas tiempo-corriente
    plots_lead: Cada gráfica sigue un camino desde la fuente hacia la carga, con las corrientes referidas a la
      tensión que indica su eje.
    operations_lead: Estas son las fallas determinantes, supuestas permanentes. Las corrientes se recalculan tras
      cada apertura. Los tiempos se cuentan desde el inicio de la falla.
  generic:
    links: Los fusibles K y T se representan con curvas genéricas, construidas a partir de las corrientes de fusión
      que fija su norma. Las de cada fabricante difieren de ellas, por lo que los márgenes ajustados deben verificarse
      con los fusibles que se adquieran.
    limiters: Los fusibles gG, aM, HH y E son bandas genéricas, obtenidas de los límites de sus normas o de puntos típicos. Las energías y la corriente mínima de corte de los que se compren deben contrastarse con las de este estudio.
  setting:
    counts: conteo {value}
  curve:
    'OFF': Deshabilitada
  brief:
    bus: '{fault}, nodo {bus}'
  damage:
    lead: Cada transformador y cada conductor debe quedar desconectado antes de que la corriente de falla lo dañe.
      El resultado corresponde a su protección principal, incluidos el tiempo del interruptor y el ciclo completo
      de recierre. A su lado figura el tiempo del respaldo, marcado con ✗ si llegaría tarde.
    transformers_lead: El límite es la curva de fallas pasantes de IEEE C57.109, o de IEEE C57.12.59 si el transformador
      es seco, aplicada a la corriente de cada devanado.
  conclusions:
    greatest: En {kv} kV, la mayor corriente de cortocircuito es de {ik_ka} kA ({fault}).
  reference:
    iec60255: 'IEC 60255-151. Relés de medida y equipos de protección: protección de máxima y mínima corriente.'
    c37_112: IEEE C37.112. Ecuaciones de las características de tiempo inverso de los relés de sobrecorriente.
    c57_109: IEEE C57.109 y C57.12.59. Duración admisible de las fallas pasantes en transformadores sumergidos
      en líquido y secos.
    iec60949: IEC 60949. Cálculo de las corrientes de cortocircuito térmicamente admisibles.
    iec62271: 'IEC 62271-1 y 62271-100. Equipos de maniobra de alta tensión: especificaciones comunes; interruptores
      automáticos de corriente alterna.'
    iec61869: 'IEC 61869-2 y 61869-3. Transformadores de medida: transformadores de corriente; transformadores
      de potencial inductivos.'
    iec60364: 'IEC 60364-4-41 y 60364-4-43. Instalaciones de baja tensión: protección contra los choques eléctricos y contra las sobrecorrientees.'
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
    '51': 51 = Sobrecorriente temporizada; curva lenta de un reconectador
    '50': 50 = Sobrecorriente instantánea o de umbral alto; curva rápida de un reconectador
    51n: 51N, 50N = Las mismas funciones para fallas a tierra
    ct: TC, TP = Transformador de corriente y de potencial
    uc: U~c~, U~r~ = Tensión de servicio continuo y nominal de un pararrayos
  short_circuits:
    greatest: Corrientes máximas
    greatest_lead: Estas corrientes dimensionan los equipos. Corresponden a fallas francas en el caso máximo,
      cada una en el escenario en que es mayor. S″~k~, X/R y el escenario son los de la mayor falla de la fila.
    least: Corrientes mínimas
    least_lead: Estas son las corrientes que las protecciones deben seguir detectando. Corresponden a fallas francas
      en el caso mínimo, cada una en el escenario en que es menor. Una raya indica una falla que no puede darse
      en ese nodo o que no hace circular corriente.
    notable: Se muestran {shown:d} de {total:d} nodos, con prioridad para los extremos y los que tienen fuentes,
      transformadores o dispositivos. El resto está en el anexo F y en results/faults.csv.
  infinite_buses: 'Estos valores no incluyen los nodos considerados de potencia infinita: {buses}.'
  further:
    lead: Estos son los ajustes que van más allá de la máxima corriente. Las tensiones se dan por unidad de la nominal, y las corrientes diferenciales, de la asignada del transformador.
    note:
      87T: Abre todos los lados. Su frenado es la semisuma de las corrientes adaptadas, sin la componente de tierra.
