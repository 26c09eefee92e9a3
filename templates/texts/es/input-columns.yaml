input:
  starter:
    title: Estudio de protecciones
    workbook: red
    study: "Opciones del estudio. Una clave precedida de # no está fijada: muestra el valor por defecto o un ejemplo. Para fijarla, quite el # y el espacio que le sigue. Un texto es una sola cadena o una por idioma: {{es: ..., en: ...}}."
    required: Obligatorio.
    default: "Por defecto: {value}."
    choices: "Valores: {choices}."
  side:
    hv: alta
    mv: media
    lv: baja
  table:
    buses: Los nudos de la red.
    sources: Equivalentes de red, dados por sus niveles de cortocircuito o en ohmios. Un proyecto necesita una fuente o un generador.
    lines: "Líneas aéreas, cables y embarrados. Indique la impedancia de una sola forma: por km, total, o por geometría y conductor."
    conductors: Conductores propios del proyecto. Se suman al catálogo incorporado y sustituyen al que tenga su identificador.
    geometries: Posición de los hilos de una línea aérea, con una fila por hilo.
    switches: Interruptores y acoplamientos, sin impedancia.
    transformers: Transformadores de dos devanados y bancos de unidades monofásicas.
    transformers3: Transformadores de tres devanados.
    earthing: Transformadores de puesta a tierra, con su resistencia o su bobina.
    generators: Generadores síncronos.
    motors: Motores, que aportan al cortocircuito en el caso máximo.
    loads: Cargas, equilibradas o en las fases que indiquen.
    distribution_transformers: Transformadores de distribución, con una fila por unidad. Son carga y cada uno recibe un fusible; no son ramas de la red de cortocircuito.
    devices: Protecciones. Cada una está en un extremo de un elemento y mira hacia él.
    settings: Ajustes existentes. Lo que se rellena se conserva y se comprueba; lo que queda en blanco se elige. Una copia de results/settings.csv congela el estudio.
    curves: Curvas tiempo-intensidad de fabricante, con una fila por punto. Se usan igual que las incorporadas.
    accepted: Comprobaciones no superadas o no realizadas de las que responde el ingeniero. El veredicto se mantiene y el informe recoge el motivo.
    import_checks: Los niveles de cortocircuito de un proyecto importado junto a los de su programa de origen, tal como los halló la importación. Una diferencia mayor del 10 %, o un blanco, es una comprobación no realizada.
    let_through: Energías e intensidad mínima de corte del fabricante, para un fusible o un interruptor.
    selectivity: Límite de selectividad del fabricante para dos aparatos en serie.
    relay_models: Modelos de relé propios, con una fila por ajuste. Una fila sustituye a la del modelo incorporado del mismo nombre.
    inverters: "Inversores: plantas solares, baterías y aerogeneradores de convertidor completo."
  column:
    pair: "{text} Entre los devanados de {sides}, sobre la menor de sus potencias."
    any:
      id: Su identificador, distinto del de cualquier otro elemento.
      name: Un nombre para el informe.
      notes: Texto libre.
      assumed: Si la fila es una estimación, que el informe señala.
      bus: El nudo al que se conecta.
      from_bus: El nudo de un extremo.
      to_bus: El nudo del otro extremo.
      kv: Tensión asignada, entre fases.
      mva: Potencia asignada.
      r_x: Relación R/X de su impedancia.
      r1_ohm: Resistencia directa total.
      x1_ohm: Reactancia directa total.
      r0_ohm: Resistencia homopolar total.
      x0_ohm: Reactancia homopolar total.
      neutral_r_ohm: Resistencia entre el neutro y tierra.
      neutral_x_ohm: Reactancia entre el neutro y tierra.
      uk_pct: Tensión de cortocircuito.
      ur_pct: Parte resistiva de la tensión de cortocircuito.
      uk0_pct: Tensión de cortocircuito homopolar; en blanco, igual a la directa.
      ur0_pct: Su parte resistiva; en blanco, igual a la directa.
      frequent_faults: Si los cortocircuitos pasantes son frecuentes, lo que rebaja su curva de daño.
      screen_mm2: Sección de la pantalla de cobre de un cable. El valor de la línea prevalece sobre el de su conductor.
    winding:
      bus: El nudo del devanado de {side}.
      kv: Tensión asignada del devanado de {side}, entre fases.
      mva: Potencia asignada del devanado de {side}.
      neutral_r_ohm: Resistencia entre el neutro de {side} y tierra.
      neutral_x_ohm: Reactancia entre el neutro de {side} y tierra.
    buses:
      id: Su identificador, distinto del de cualquier otro nudo.
      kv: Tensión nominal entre fases, también en un ramal monofásico.
      critical: Si alimenta una carga, como un hospital, que admite un solo reenganche.
      name_es: El nombre tal como lo imprime el informe en español; en blanco, el de la columna del nombre.
      name_en: Lo mismo para el informe en inglés.
    sources:
      sc3_mva: Potencia máxima de cortocircuito trifásico.
      sc3_ka: Intensidad máxima de cortocircuito trifásico, en lugar de la potencia.
      sc1_mva: Potencia máxima de cortocircuito monofásico, √3·U·Ik1. En blanco, Z0 = Z1; con 0 no hay camino a tierra.
      sc1_ka: Intensidad máxima de cortocircuito monofásico, en lugar de la potencia.
      sc3_min_mva: Potencia mínima de cortocircuito trifásico; en blanco, la máxima.
      sc3_min_ka: Intensidad mínima de cortocircuito trifásico, en lugar de la potencia.
      sc1_min_mva: Potencia mínima de cortocircuito monofásico; en blanco, la máxima reducida en igual proporción que la trifásica.
      sc1_min_ka: Intensidad mínima de cortocircuito monofásico, en lugar de la potencia.
      r0_x0: Relación R0/X0; en blanco, igual a R/X.
      r1_ohm: Resistencia directa, en lugar de los niveles. Con las cuatro impedancias a cero, la red es de potencia infinita.
      emf_kv: Tensión previa al cortocircuito, en el método clásico; en blanco, la de su nudo.
      clearing_s: El tiempo en que la compañía despeja una falta anterior a la primera protección; en blanco, ese tramo queda sin comprobar.
      dead_time_s: El menor tiempo muerto de la compañía antes de reenganchar; en blanco, no se comprueba el reenganche sobre la generación.
    lines:
      x1_ohm: Reactancia directa total. Si es negativa, es un condensador en serie, cuya Z0 en blanco es Z1.
      kind: Qué es. Un embarrado sin datos de impedancia la tiene nula.
      phases: Las fases que lleva.
      length_km: Longitud; necesaria con datos por km o con una geometría.
      parallel: Circuitos o cables iguales en paralelo. Las impedancias son las de uno solo.
      conductor: Un conductor del proyecto o del catálogo; necesario con una geometría y para comprobar el daño.
      r1_ohm_km: Resistencia directa; en blanco, la del conductor.
      x1_ohm_km: Reactancia directa.
      r0_ohm_km: Resistencia homopolar; en blanco, el triple de la directa.
      x0_ohm_km: Reactancia homopolar; en blanco, el triple de la directa.
      geometry: La geometría con la que se calculan sus impedancias.
      neutral_conductor: El conductor del hilo N de la geometría.
      earth_ohm_m: Resistividad del terreno, con una geometría.
      c0_uf_km: Capacidad homopolar; importa con neutro aislado o compensado.
      end_temperature_c: Temperatura al final del cortocircuito, para el caso mínimo de IEC 60909.
    conductors:
      id: El nombre con que lo citan las líneas.
      material: Su metal, para comprobar el daño.
      insulation: Su aislamiento, para comprobar el daño.
      section_mm2: Sección conductora; en aluminio-acero, la del aluminio.
      r_ohm_km: Resistencia; necesaria con una geometría.
      radius_mm: Radio exterior; una geometría necesita este o el radio medio geométrico.
      gmr_mm: Radio medio geométrico; en blanco, 0,7788 veces el radio.
      ampacity_a: Intensidad admisible en régimen permanente.
      c0_uf_km: Capacidad homopolar, para las líneas que no la indican.
    geometries:
      id: La geometría a la que pertenece el hilo.
      phase: Qué hilo es.
      x_m: Posición horizontal.
      y_m: Altura.
    switches:
      closed: Si está cerrado, salvo que un escenario diga otra cosa.
    transformers:
      phases: Las fases que tienen unidad, en un banco YNyn0 incompleto de unidades monofásicas. Su potencia es la suma de ellas, y sus tensiones son entre fases.
      uk0_pct: Su Z0, como tensión de cortocircuito; en blanco, igual a Z1. En un Yyn o YNy se mide desde el lado puesto a tierra, y en blanco ese lado no tiene camino a tierra.
      vector_group: Grupo de conexión con su índice horario, como Dyn11, YNd5 o Yzn5.
      on_load_taps: Si tiene cambiador de tomas en carga; para un transformador de grupo según IEC 60909.
      tap_range_pct: Toma en vacío de uso permanente en un transformador de grupo, pT de IEC 60909.
      dry: Si es de tipo seco, para su curva de daño.
    transformers3:
      vector_group: Grupo de conexión con sus índices horarios, como YNyn0d11.
    generators:
      x1_pct: Reactancia subtransitoria.
      x2_pct: Reactancia inversa; en blanco, la subtransitoria.
      x0_pct: Reactancia homopolar; en blanco, la subtransitoria.
      r_pct: Resistencia del estátor.
      earthed: Si su neutro está puesto a tierra.
      emf_kv: Tensión previa al cortocircuito, en el método clásico; en blanco, la asignada.
      pf: Factor de potencia asignado, para IEC 60909.
      unit_transformer: El transformador con el que forma un grupo, para IEC 60909.
      regulation_pct: Cuánto se mantiene su tensión sobre la asignada, pG de IEC 60909.
      x_transient_pct: Reactancia transitoria, para la intensidad en función del tiempo.
      x_synchronous_pct: Reactancia síncrona, para la intensidad en función del tiempo.
      t_subtransient_s: Constante de tiempo subtransitoria en cortocircuito.
      t_transient_s: Constante de tiempo transitoria en cortocircuito.
      excitation: Cómo se comporta su excitación ante un cortocircuito.
      sustained_pu: La intensidad trifásica que sostiene una excitación forzada, en múltiplos de la asignada; en blanco, 3.
    motors:
      kva: Potencia aparente asignada de un motor; en blanco, se obtiene de la potencia útil, el factor de potencia y el rendimiento.
      x_pct: Reactancia subtransitoria o de rotor bloqueado; en blanco, se obtiene de la intensidad de arranque.
      count: Número de motores iguales.
      kw: Potencia útil de un motor.
      pole_pairs: Pares de polos, para la intensidad de corte de IEC 60909.
      start_s: Tiempo de arranque; en blanco, el arranque queda sin comprobar.
      hp: Potencia útil en hp, en lugar de kW.
      pf: Factor de potencia asignado.
      efficiency: Rendimiento asignado, como 0,95 o 95.
      start_ratio: Intensidad con rotor bloqueado a plena tensión, entre la asignada.
      stall_hot_s: Tiempo que soporta con el rotor bloqueado en caliente; en blanco, el bloqueo queda sin comprobar.
      stall_cold_s: El mismo tiempo en frío.
      starter: Cómo se arranca.
    import_checks:
      id: La barra.
      fault: El tipo de cortocircuito.
      tool: El programa del que procede el modelo.
      tool_ka: Su resultado, en la fase que más difiere; en blanco, no pudo calcularlo.
      imported_ka: El resultado del proyecto, tal como se importó.
    loads:
      phases: Las fases de las que se alimenta; en blanco, todas las de su barra. Con una, retorna por el neutro. Con dos, queda entre ellas, salvo que su conexión sea YN.
      kva: Potencia aparente.
      pf: Factor de potencia, inductivo.
      connection: Su conexión; en blanco, sin puesta a tierra.
    distribution_transformers:
      id: Su identificador, que es también el de su fusible. Ninguna protección puede tenerlo.
      bank: Un nombre común a las unidades de un mismo banco.
      demand_kva: Su carga máxima; en blanco, su potencia por el factor de utilización.
      pf: Factor de potencia de su carga, inductivo.
      kva: Potencia asignada de esta unidad.
      phases: Las fases de su primario; en blanco, todas las de su nudo.
      connection: Su conexión; en blanco, trifásico con ABC y monofásico en otro caso.
      fuse_model: "Su fusible: el tipo K o T, un calibre, o una curva o familia de la tabla de curvas."
      breaker_ka: Poder de corte de su fusible; en blanco, queda sin comprobar.
    devices:
      id: Su identificador, distinto del de cualquier otra protección o transformador de distribución.
      kind: Qué es. «Auto» será un fusible donde quepa uno, y si no, un seccionalizador.
      element: La línea, el transformador u otro elemento hacia el que mira.
      bus: El extremo de ese elemento en que está.
      model: La curva de un relé o reconectador (IEC-SI...); el modelo de un interruptor (B, C, D, C32, TM, LI, LSI, LSIG); o el tipo, calibre o familia de un fusible (K, T140, gG, aM, HH-40, 65E).
      directional: Si solo actúa con intensidad hacia su elemento.
      ct_primary_a: Primario de sus transformadores de intensidad; en blanco, se elige.
      ct_secondary_a: Su secundario.
      ct_alf: "Su factor límite de precisión: 20 para 5P20."
      ct_va: Su potencia de precisión.
      ct_burden_va: La carga que tienen conectada, con el cableado.
      ct_r_ohm: La resistencia de su devanado secundario.
      core_ct_primary_a: Primario de un transformador toroidal para las funciones de tierra.
      core_ct_secondary_a: Su secundario; en blanco, el de los transformadores de fase.
      breaker_ka: Poder de corte asignado; en blanco, se elige para un interruptor y queda sin comprobar en un fusible o un seccionalizador.
      sequence: Disparos rápidos y lentos hasta el bloqueo, como 2-2; cuatro como máximo.
      dead_time_s: Tiempo que permanece abierto antes de reenganchar.
      locked: Si es de un tercero, como el relé de la compañía. No se elige ni se propone nada en ella, y las protecciones aguas abajo se ajustan por debajo.
      margin_s: Su propio margen sobre las protecciones aguas abajo; en blanco, el de los criterios.
      breaker_s: El tiempo de su interruptor; en blanco, el de los criterios.
      curve_flat_above: El múltiplo del arranque en el que sus curvas dejan de bajar; en blanco, el de los criterios.
      sequence_coordination: Si pasa a su curva lenta a la vez que un reconectador situado aguas abajo.
      coil_a: La bobina serie de un reconectador hidráulico, que arranca con el doble; en blanco, su control es electrónico.
      restraint: Lo que impide que sus escalones rápidos disparen con la inserción de transformadores.
      relay: El modelo del relé (SEL-751, REF615, 7SJ62...); en blanco, un relé numérico habitual.
      rating_a: Calibre de un interruptor de baja tensión, o de un fusible gG, aM, HH o E; en blanco, se elige.
      icw_ka: Intensidad de corta duración de un interruptor de baja tensión; en blanco, no se comprueba.
      final_circuit: Si alimenta un circuito terminal; en blanco, se supone que sí hasta 32 A.
      dead_line_check: Si solo reengancha con la línea sin tensión.
      transfer_trip: Si todo interruptor que pueda dejar en isla la generación que conecta lo dispara también.
    settings:
      device: Una protección, o un transformador de distribución para su fusible.
      function: La función. En un reconectador, 51 es la curva lenta y 50 la rápida. Los demás escalones son 51-2, 50-2, 50N-2, etc., y necesitan su arranque. Un motor tiene 49, 48 y 46, y un interruptor, L, S, I y G. Un relé puede tener además 51V, 51G, 59N, 27, 59, 81U, 81O, 87T y 87N. 67 y 67N son una 51 y una 51N hacia delante.
      curve: Una curva (IEC-SI...), DT para tiempo definido, OFF para una función sin uso, o un fusible (K140).
      pickup_a: Arranque, en amperios primarios.
      dial: Dial o índice de tiempo; en la curva THERMAL, la constante de tiempo en segundos.
      delay_s: Retardo de una función de tiempo definido; en L, su tiempo a 6 veces el arranque.
      counts: Conteos de un seccionalizador.
      direction: Hacia delante es del nudo al elemento; en blanco, como el dispositivo.
      angle_deg: Cuánto se retrasa la intensidad de un defecto hacia delante respecto a su tensión de polarización; en blanco, según el régimen de neutro.
      polarisation: Si un escalón direccional de tierra mide toda la intensidad en un sector, o su parte reactiva o activa.
      pickup_pu: Umbral de 27 y 59 respecto a la tensión nominal, de 59N respecto al desplazamiento total, y de 87T respecto a la intensidad asignada.
      pickup_hz: Umbral de 81U y 81O.
      slope_pct: Primera pendiente de 87T, respecto a la media de las intensidades.
      second_slope_pct: Su pendiente a partir del codo.
      knee_pu: El frenado en que empieza su segunda pendiente.
      high_set_pu: Su umbral sin frenado.
    curves:
      id: "El nombre de la curva. Los fusibles de una familia acaban en su calibre: HH-25 y HH-40 forman la familia HH."
      limit: El borde rápido o el lento de la banda (fusión mínima o despeje total); en blanco, una sola línea sirve para ambos.
      current_a: La intensidad del punto.
      time_s: El tiempo del punto.
    accepted:
      check: El identificador de la comprobación, como overload:T1.
      reason: Por qué se acepta.
      by: Quién la acepta.
      reason_es: El motivo tal como lo imprime el informe en español; en blanco, el de la columna del motivo.
      reason_en: Lo mismo para el informe en inglés.
    let_through:
      id: Un fusible (gG-125), una curva del proyecto, un magnetotérmico (C32) o el identificador de un interruptor.
      prearcing_i2t: Energía mínima de prearco de un fusible, en A²s.
      total_i2t: Energía pasante máxima, en A²s, con el mayor cortocircuito de su ubicación.
      least_breaking_a: Menor intensidad que puede cortar un fusible de respaldo.
    selectivity:
      upstream: El aparato más próximo a la fuente.
      downstream: El aparato situado aguas abajo.
      limit_ka: Intensidad hasta la que el fabricante los declara selectivos.
    relay_models:
      id: El modelo.
      function: La función que describe la fila; en blanco para nombre de curva, inicio y curva plana.
      setting: "Lo que da la fila: el rango de un arranque, un dial o un retardo; el nombre del parámetro de curva; el nombre que el fabricante da a una curva; o el múltiplo en que las curvas empiezan o se aplanan."
      curves: Las curvas a las que se aplica la fila, separadas por espacios.
      least: El valor mínimo, o el múltiplo para inicio y curva plana.
      greatest: El valor máximo.
      step: El paso; en blanco, 0,01.
      unit: La unidad en que lo recibe el relé.
      input_a: La entrada nominal para la que se da un rango en amperios secundarios, si el rango depende de ella.
      core_name: El nombre del ajuste cuando un toroidal alimenta su escalón, si es otro elemento del relé.
    inverters:
      mva: Potencia aparente asignada.
      k: Su intensidad de cortocircuito, en múltiplos de la asignada.
  key:
    format: La versión del formato del proyecto.
    title: El título del informe.
    client: Para quién es el estudio.
    firm: Quién lo realiza.
    revision: La marca de esta revisión.
    date: La fecha del informe.
    prepared_by: "Quién lo elaboró: un nombre, o un nombre y un número de colegiado como en la aprobación."
    checked_by: Quién lo revisó, de la misma forma.
    logo: Un archivo PNG, JPEG o SVG de la carpeta del proyecto.
    paper: A4 o carta.
    languages: "Se escribe un informe en cada uno: es, es-419, en."
    frequency_hz: La frecuencia de la red.
    base_mva: La base de los valores por unidad. Ninguna intensidad depende de ella.
    method: clásico (superposición, sin factor de tensión) o iec60909.
    loads_in_faults: Si las cargas siguen conectadas, como impedancias, en el método clásico.
    lv_tolerance_pct: Tolerancia en baja tensión, 6 o 10, que fija el factor de tensión de IEC 60909.
    fault_duration_s: La duración para la intensidad térmica.
    min_time_delay_s: El tiempo mínimo hasta la separación de contactos, para la intensidad de corte de IEC 60909.
    notes: Texto para el informe, como la procedencia de los datos.
    criteria: Las reglas con que se eligen y comprueban los ajustes.
    details: Cortocircuitos que se imprimen completos. Cada uno lleva su tipo (3ph, ll, llg, lg, open1, open2) y su lugar (un nudo, LÍNEA@50 o la línea de un conductor abierto), y puede llevar escenario, caso y ohmios. «lg 4» es la forma corta.
    scenarios: Las formas de explotar la red, por nombre. Cada una puede llevar un título, los elementos abiertos y los interruptores cerrados. Si no hay ninguna, hay una sola, base.
    revisions: "El historial de revisiones: revisión, fecha, descripción y autor."
    signatures: "Las casillas de firma: función, nombre y detalle."
    sections: Texto propio al comienzo de una sección del informe.
    approved_by: "Quién lo aprueba: un nombre, o un nombre y un número de colegiado o de matrícula."
    profile: "Reglamento nacional cuyas funciones exigidas, casos de cortocircuito y referencias sigue el estudio: es-rat (España) o co-eacp (Colombia)."
    headers: Los encabezados de su empresa, cada uno con la columna que representa, o «ignorar». Póngalos bajo el nombre de una tabla si solo valen para ella.
  criterion:
    utilization: Demanda como fracción de la potencia instalada en transformadores de distribución.
    load_factor: El arranque de fase es al menos este múltiplo de la mayor intensidad de carga.
    cold_load_factor: La intensidad al reponer el servicio, como múltiplo de la carga.
    cold_load_s: La duración de la carga fría.
    cold_load_safety: Un fusible debe soportar la carga fría este múltiplo de su duración.
    unbalance_factor: El arranque de tierra es al menos este múltiplo de la intensidad residual de la carga.
    sensitivity: Cociente entre la menor intensidad de cortocircuito de la zona y el arranque.
    recloser_sensitivity: Lo mismo para un reconectador.
    earth_fault_ohm: "La resistencia de las faltas a tierra: una o una lista."
    relay_curve: La curva de un relé sin modelo.
    dial_min: El dial mínimo de las curvas IEC.
    dial_max: El dial máximo de las curvas IEC.
    dial_step: El paso de ese dial.
    curve_flat_above: El múltiplo del arranque en el que la curva de un relé deja de bajar; null si nunca. Si no se indica, los ajustes elegidos valen para 20, 30 y nunca.
    relay_margin_s: El margen de un relé sobre otro relé o un reconectador.
    fuse_margin_s: El margen de la curva lenta de un relé o reconectador sobre el despeje total de un fusible.
    fuse_ratio: Cociente entre la fusión mínima de un fusible y el despeje total del que tiene aguas abajo.
    instantaneous_factor: Un arranque instantáneo es al menos este múltiplo de lo máximo que ve fuera de su zona.
    instantaneous_s: El tiempo de una función instantánea. Si se indica, es también el de la curva rápida de un reconectador, salvo que este se indique aparte.
    breaker_s: El tiempo del interruptor, que se suma al del relé al comprobar el daño.
    bare_conductor_c: La temperatura que puede alcanzar un conductor desnudo.
    inrush: Puntos [múltiplo de la intensidad asignada, segundos] que debe superar el fusible de un transformador.
    relay_inrush: Lo mismo para un relé o reconectador.
    rating_factor: Arranque elegido entre la intensidad asignada del transformador.
    pickup_ratio: Arranque elegido de un respaldo entre el de la protección principal, en serie radial.
    overload_factor: Arranque que protege contra sobrecargas entre la intensidad asignada, como máximo.
    fuse_overload_factor: Calibre del fusible de cabecera entre la intensidad asignada de la línea o del transformador, como máximo.
    motor_overload_factor: Arranque de sobrecarga entre la intensidad asignada del motor, como máximo.
    start_asymmetry: Intensidad de los primeros ciclos de un motor entre la de arranque.
    voltage_dip_pct: Caída de tensión en un motor al arrancar, como máximo.
    ct_error: Residual falsa de la suma de los TI de fase, como fracción de la inserción o del arranque.
    instantaneous_reach: Fracción de su elemento que cubre un escalón instantáneo elegido, como mínimo.
    recloser_fast_s: Tiempo de despeje del disparo rápido de un reconectador.
    fast_margin_s: Margen de una curva rápida sobre un equipo con reenganche situado aguas abajo.
    terminal_fault_s: Duración de un cortocircuito en bornes de un transformador según IEC 60076-5, como máximo.
    cable_uf_km: Capacidad supuesta en las comprobaciones para un cable que no la indica.
    contact_parting_s: Tiempo desde el cortocircuito hasta la separación de los contactos del interruptor.
    motor_unbalance_s: El I2²·t que soporta un motor, con I2 referida a su intensidad asignada.
    band_margin_s: Margen de la banda de un interruptor de baja tensión sobre la inferior.
    disconnection_s: Tiempo máximo de desconexión de un circuito de distribución en baja tensión.
    final_disconnection_s: Lo mismo para un circuito terminal; en blanco, el de un esquema TN a su tensión.
    band_sensitivity: Menor intensidad de falta sobre aquella desde la que un interruptor o un fusible limitador actúa con certeza.
    clearing_s: El mayor tiempo que un generador puede alimentar un cortocircuito.
    sector_deg: Hasta qué distancia de su ángulo característico actúa con seguridad un escalón direccional.
    angle_error_deg: El error angular de un escalón sen φ o cos φ y de sus transformadores.
    polarising_pct: El menor desplazamiento del neutro que polariza un escalón direccional de tierra.
    differential_sensitivity: La menor intensidad diferencial de un defecto interno, respecto a la que dispara.
    reclosing_margin_s: Cuánto antes de un reenganche debe estar desconectada la generación.
    grid_code: El origen de los ajustes de tensión y frecuencia; en blanco, ieee1547 a 60 Hz y es a 50 Hz.
