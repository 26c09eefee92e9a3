report:
  table:
    revisions: Historial de revisiones
    editions: Ediciones comparadas
    changed_settings: Ajustes que hay que cambiar en campo
    changed_verdicts: Comprobaciones cuyo resultado cambia
    changed_levels: Intensidad de cortocircuito que más varía en cada nudo
    changed_inputs: Cambios en los datos de partida
    voltage_factors: Factores de tensión utilizados
    corrections: Factores de corrección de impedancia utilizados en el caso máximo
    criteria: Relación completa de criterios, con sus claves
    assumptions: Hipótesis adoptadas en ausencia de datos
    estimates: Datos estimados
    warnings: Avisos
    scenarios: Escenarios
    buses: Nudos
    named_buses: Nudos con nombre, críticos o estimados
    sources: Conexiones a red
    generators: Generadores
    generators_more: "Generadores: datos adicionales"
    transformers: Transformadores de dos devanados
    transformers3: Transformadores de tres devanados
    earthing: Transformadores de puesta a tierra
    lines: Líneas, cables y embarrados
    line_data: Datos eléctricos facilitados de las líneas
    conductors: Conductores
    geometries: Disposición de los conductores
    switches: Aparatos de maniobra
    motors: Motores
    loads: Cargas
    import_checks: Niveles de cortocircuito al importar, frente a los del programa de origen del modelo
    distribution_transformers: Transformadores de distribución
    devices: Dispositivos de protección
    bases: Bases
    plant_ohm: Impedancias de fuentes, máquinas y transformadores, en ohmios
    plant_pu: Impedancias de fuentes, máquinas y transformadores, por unidad
    line_impedances: Impedancias de las líneas
    bays: Funciones de cada posición
    functions: Justificación de cada función
    breakers: Interruptores
    switchgear: "Aparamenta: características mínimas exigibles"
    cts: Transformadores de intensidad
    vts: Transformadores de tensión
    arresters: Pararrayos
    fuses: Fusibles necesarios
    recloser_sites: Emplazamientos posibles, según la carga que cubren
    device_currents: Intensidades de carga y de falta en cada dispositivo
    relay_settings: Ajustes de sobreintensidad
    relay_reasons: Criterio, límite y valor de cada ajuste
    sectionalizer_settings: Ajustes de los seccionalizadores
    fuse_settings: Fusibles
    transformer_links: Fusibles de los transformadores de distribución
    curves: Constantes de las curvas utilizadas
    proposals: Ajustes comprobados y propuestos
    transformer_limits: Límites de los transformadores
    conductor_limits: Límites de los conductores
    other_failures: Resto de incumplimientos
    unchecked: Puntos sin comprobar y su causa
    sectionalizer_schedule: Seccionalizadores
    fuse_schedule: Fusibles
    transformer_schedule: Fusibles de los transformadores de distribución
    inputs: Ficheros de entrada
    result_files: Tablas de resultados
    greatest: Intensidades de cortocircuito máximas
    least: Intensidades de cortocircuito mínimas
    all_levels: Intensidades de falta
    incidence: Impedancias de rama z y matriz de incidencia A
    admittance: Matriz de admitancias Y, por unidad
    thevenin: Impedancias de Thévenin
    worked_impedances: Impedancias de Thévenin en el punto de falta
    branch_currents: Intensidades
    neutrals: Neutros
    bus_voltages: Tensiones en los nudos
    makers_curves: Curvas de fabricante aportadas en el proyecto
    hazards: Riesgos examinados
    motor_starts: "Motores: arranque y rotor bloqueado"
    devices_more: "Protecciones: datos propios"
    breaker_schedule: Interruptores de baja tensión
    release_schedule: Ajustes de las unidades de disparo
    let_through: Energías de fabricante indicadas en el proyecto
    selectivity: Límites de selectividad de fabricante indicados en el proyecto
    relay_models: Rangos de relé indicados en el proyecto
    long_time_bands: Constantes de las bandas de sobrecarga de los interruptores
    inverters: Inversores
    further_functions: Funciones de tensión, de frecuencia, de neutro y diferenciales
    directions: Escalones direccionales
    differentials: Características de la 87T
    matching: Adaptación de la 87T
    decrements: Intensidad de un cortocircuito trifásico en bornes de un generador
    principal_criteria: Criterios principales
    equipment_checks: Comprobaciones determinantes de los equipos
    other_checks: Comprobaciones determinantes de carga, alcance, respaldo y máquinas
    margins: Márgenes de coordinación
    backups: Tiempo del respaldo frente al límite térmico
    release_tests: Ensayos de inyección de las unidades de disparo
    requirements: Requisitos examinados
    touch: Intensidad a tierra, duración y tensiones admisibles
    fault_cases: Dispositivos que abren y tiempos de despeje
  note:
    transformers3: Las impedancias de cada par de devanados están referidas a la menor de sus dos potencias.
    distribution_transformers: Se tratan como carga y no son ramas de la red de cálculo.
    needed_class: «Exigido» es la clase que debe tener un TI existente cuando no se ha facilitado la suya.
    device_currents: La falta mínima es la de la zona propia del dispositivo y la máxima es la mayor que puede medir. Las faltas a tierra se dan como 3I~0~. La intensidad asignada es la del elemento que alimenta.
    transformer_links: La justificación se refiere a la unidad del ejemplo. El anexo G relaciona todas las unidades.
    transformer_limits: La falta pasante trifásica es aquella en la que la norma basa la curva, solo con las impedancias; una falta a tierra puede hacer pasar más por un devanado. El desplazamiento es la menor intensidad que ve la protección del primario por cada unidad de intensidad en un devanado.
    test_points: Los múltiplos son del arranque. Ensaye cada función con las demás bloqueadas, y compruebe su arranque con una rampa lenta. Admita la tolerancia del fabricante, normalmente el 5 % o 0,03 s.
    makers_curves: Las intensidades se dan en amperios, o en múltiplos del arranque si así se ha aportado la curva del relé. Los puntos están en los ficheros del proyecto, adjuntos a este informe.
    principal_criteria: El anexo F recoge los demás.
    relay_settings: Los tiempos no incluyen la apertura del interruptor. Un retardo intencionado de 0 es un escalón instantáneo.
    release_tests: Ensaye desde frío, con los demás disparos anulados o por encima de la intensidad de ensayo. Los tiempos incluyen el de corte.
    breakers: «Existente» se refiere al poder de corte. Los demás valores asignados son los que debe tener el interruptor, y han de cotejarse con su placa. La intensidad de diseño es la mayor entre la asignada de lo que alimenta y la carga con su margen; en baja tensión es la carga.
    switchgear: La intensidad de corta duración cubre el calentamiento de una falta trifásica en el nudo durante el tiempo de su protección principal.
    recloser_times: Los de un reconectador son tiempos de despeje, y sí la incluyen.
    directional: Una 51 direccional es una 67, y 67-I es su escalón instantáneo.
    relay_entries: Entre corchetes, el rango de cada ajuste o la curva a la que corresponde su código.
    sectionalizer_schedule: Cada uno debe tener restricción por inserción y, si hay fusibles aguas abajo, por tensión, y conservar su cuenta durante el tiempo de memoria. Este supera en una décima parte los disparos que cuenta y sus tiempos muertos, con la falta mínima de su tramo o al doble del arranque de aguas arriba.
    release_schedule: Los retardos de S y G designan las bandas de la unidad de disparo, cuyos límites figuran en los ensayos. La I²t queda desactivada salvo que se indique.
    cts: El FLP real es el de la clase × (potencia de precisión + consumo propio) / (carga conectada + consumo propio), siendo el consumo propio el del devanado secundario. Con datos incompletos, es el menor posible.
  element:
    source: Red
    generator: Generador
    transformer: Transformador
    transformer3: Transformador
    earthing: Puesta a tierra
    line: Línea
    motor: Motor
    load: Carga
    switch: Aparato de maniobra
  value:
    given: indicado
    chosen: propuesto
    default: habitual
    never: nunca
    overhead: aérea
    underground: subterránea
    busbar: embarrado
    cu: Cu
    al: Al
    acsr: Al-acero
    aaac: aleación de Al
    bare: desnudo
    pvc: PVC
    xlpe: XLPE
    epr: EPR
    hv: AT
    mv: MT
    lv: BT
    single: Monofásico
    open-wye: Estrella abierta
    wye-wye: Estrella-estrella
    wye-delta: Estrella-triángulo
    three-phase: Trifásico
    direct: directo
    star-delta: estrella-triángulo
    autotransformer: autotransformador
    soft: arrancador suave
    drive: variador
    closing: bloqueo al cierre
    harmonic: segundo armónico
    by_voltage: según la tensión
  word:
    mark: Copia de trabajo
    notice: Copia de trabajo, para editar. El estudio que da fe es report.{language}.pdf. Una vez editado este documento, «protstudy verify» deja de cubrirlo, y su huella solo identifica el estudio del que procede. Si no aparecen los números de página, seleccione todo y actualice los campos (F9).
