workbook:
  front: Estudio
  title: Título
  sheet_heading: Hoja
  file_heading: La misma tabla como fichero
  count:
    pass: Comprobaciones que se cumplen
    fail: Comprobaciones que no se cumplen
    not-checked: Comprobaciones no realizadas
  sheet:
    faults: Faltas
    parameters: Parámetros
    settings: Ajustes
    checks: Comprobaciones
    devices: Dispositivos
    zones: Zonas
    proposals: Propuestas
    breakers: Interruptores
    switchgear: Aparamenta
    current_transformers: Transf. de intensidad
    voltage_transformers: Transf. de tensión
    arresters: Pararrayos
    functions: Funciones
    recloser_sites: Sitios de reconectador
    thevenin: Thévenin
    iec_factors: Factores IEC 60909
    load_currents: Intensidades de carga
    relay_parameters: Parámetros de los relés
    fault_cases: Casos reglamentarios
    touch_voltages: Tensiones de contacto
  value:
    given: dado
    chosen: elegido
    needed: exigido
    at_most: como máximo
    at_least: como mínimo
    bus: nudo
    element: elemento
    positive: directa
    negative: inversa
    zero: homopolar
    ok: calculada
    dead: sin tensión
    no-earth-path: sin camino a tierra
  input: Datos - {table}
  table:
    buses: nudos
    sources: red
    lines: líneas
    conductors: conductores
    geometries: geometrías
    switches: aparatos
    transformers: transformadores
    transformers3: tres devanados
    earthing: puesta a tierra
    generators: generadores
    inverters: inversores
    motors: motores
    loads: cargas
    distribution_transformers: tr. distribución
    devices: dispositivos
    settings: ajustes
    curves: curvas
    let_through: energías
    selectivity: selectividad
    relay_models: modelos de relé
    accepted: aceptaciones
    import_checks: contraste
