report:
  annex_a:
    title: Datos y cálculo de parámetros
    lead: Cada línea da una fórmula, la misma fórmula con sus valores y el resultado que ha utilizado el estudio. Los números se imprimen redondeados, pero se ha operado con toda su precisión. Los elementos con los mismos datos se desarrollan una sola vez.
    bases: Bases
    base: Nivel de {kv} kV
    least: "{element}, caso mínimo"
    rest: Se desarrollan {shown:d} de {total:d}. El resto sigue las mismas fórmulas y sus resultados están en results/parameters.csv.
    kind:
      source: Equivalentes de red
      generator: Generadores
      transformer: Transformadores de dos devanados
      transformer3: Transformadores de tres devanados
      earthing: Transformadores de puesta a tierra
      line: Líneas, cables y embarrados
      motor: Motores
      load: Cargas
    data: Datos de la red
  annex_g:
    title: Unifilar de protecciones y hojas de ajustes
    lead: "Este anexo está pensado para el trabajo en campo: indica dónde está cada dispositivo y qué hay que ajustar o montar en él."
    diagram: Esquema unifilar de protecciones
    schedules: Relación de interruptores, fusibles y seccionalizadores
  sheet:
    relay: "Hoja de ajustes: relé {device}"
    recloser: "Hoja de ajustes: reconectador {device}"
    place: Ubicación
    ct: TI de fase
    ratio:
      given: "{ratio} A"
      chosen: "{ratio} A, relación especificada en este estudio"
      like_phases: "{ratio} A, si su secundario es el de los TI de fase: confírmelo"
    core_ct: TI toroidal
    reclosing: Reenganche
    no_reclosing: Fuera de servicio
    sequence: "Disparos rápidos: {fast:d}; lentos: {slow:d}; después, bloqueo. Igual en fase y en tierra. Cada tiempo muerto: {dead_time_s} s"
    functions: Aconsejadas, sin ajustar
    backed_up_by: Respaldado por
    backs_up: Respalda a
    settings: Ajustes
    failed: "Este dispositivo interviene en estos incumplimientos: {checks}. Consulte el apartado {number} antes de aplicar sus ajustes."
    proposed: El apartado {number} propone en su lugar estos valores. {settings}
    tests: Ensayo de inyección
    make: Marca, modelo y número de serie
    set_by: Ajustado por (nombre, fecha)
    tested_by: Ensayado por (nombre, fecha)
    coil: Bobina serie
    locked: Titularidad
    locked_value: De otro titular. Sus ajustes se muestran como referencia y no deben modificarse
    model: Modelo
    entries: Tal como se introducen en el relé
    motor: Motor
    motor_value: "{motor}, de {rated_a:.1f} A"
    motor_notes: "In es la intensidad asignada del TI, no la del motor. La 49 se ensaya desde frío. La 48 debe actuar también con el motor en marcha. Las intensidades de la 46 son de secuencia inversa: inyectando por una sola fase hace falta el triple."
    unit:
      secondary: A secundarios
      primary: A primarios
      ct: × In
      at-ten: s a 10 × arranque
      s: s
      ms: ms
      added: s (el relé añade su tiempo propio)
    not_described: Los datos del modelo no nombran este escalón. Convierta sus valores según el manual del relé.
    place_at: En {element}, en el nudo {bus}, a {kv} kV
    vt: TT
    vt_at: "{ratio} V, en el nudo {bus}"
    vt_needed: Necesarios en el nudo {bus}
    ct_given: "{ratio}; {va} VA, {accuracy}; carga máxima de {burden_va} VA"
    ct_required: "{ratio}; se exige al menos {va} VA {accuracy}, con una carga máxima de {burden_va} VA"
    no_model: Sin especificar
    any_model: "{model}. Rangos supuestos: arranque de {least} a {greatest} × In, o hasta {high_set} × In si es instantáneo; dial IEC de {dial_min} a {dial_max}, en pasos de {dial_step}"
    conditions: Condiciones de las que depende el estudio
    any_recloser: Sin especificar. Debe disponer de estas curvas, arranques y tiempos
    switch_off: Ponga fuera de servicio el escalón de «{parameter}»
    reclosing_unknown: No facilitado; se supone fuera de servicio
    start: arranque ({starter}) de {current_a:.0f} A como máximo en esta red, durante {time_s} s
    stall: soporta {time_s} s bloqueado con {current_a:.0f} A
    vt_apart: "{ratio} V para la {function}, entre el interruptor de {other} y {element}"
    accepted: "Desviaciones aceptadas, que se explican en las conclusiones: {checks}."
    breaking: Poder de corte
    breaking_value: No facilitado; debe ser de al menos {breaking_ka} kA
  annex_h:
    title: Trazabilidad
    lead: La huella que figura al pie de cada página identifica este estudio. Se calcula a partir de los ficheros de entrada y de la versión del programa, de modo que cambia si cambia cualquiera de ellos. El PDF lleva adjuntos esos ficheros, las tablas de resultados y un manifiesto.
    versions: Versiones
    verify: Cómo verificar este informe
    verify_lead: "Para esta orden basta el PDF:"
    proves: "Coteja las páginas y los adjuntos con sus resúmenes criptográficos, repite el estudio a partir de los datos adjuntos y señala lo que se haya alterado o ya no coincida. No es una firma digital: no acredita quién ha elaborado el informe ni que los datos de partida sean ciertos."
    explain: "Dado un dispositivo, o el identificador de una comprobación tal como figura en las tablas, esta otra muestra la regla, sus valores, las alternativas descartadas y las celdas de datos en que se apoya:"
    arguments: PROYECTO ID
    files: Ficheros
  annex_b:
    title: Matrices de la red
    lead: La matriz de incidencia A tiene una fila por rama, con 1 en su nudo inicial y −1 en el final, multiplicados por la relación de transformación si no es la nominal; una rama a tierra tiene un solo término. Con las impedancias de rama z se obtiene la matriz de admitancias Y, cuya inversa Z tiene en su diagonal las impedancias de Thévenin. Los valores se dan por unidad, para el caso máximo y sin el desfase de los transformadores.
    large: "Las matrices de incidencia y de admitancias se imprimen para redes de hasta {most:d} nudos. Para esta red se da lo que se usa en el cálculo de las faltas: la diagonal de cada matriz de impedancias."
    sequence:
      both: Redes de secuencia directa e inversa
      positive: Red de secuencia directa
      negative: Red de secuencia inversa
      zero: Red de secuencia homopolar
    left_out: "Se omiten los nudos sin tensión, sin camino en esta secuencia o unidos a la referencia: {buses}."
    thevenin: Impedancias de Thévenin
    thevenin_lead: Son las vistas desde cada nudo, en ohmios a su propia tensión y en el caso máximo. El fichero results/thevenin.csv contiene los dos casos y también los valores por unidad.
    notable: Se muestran {shown:d} de {total:d} nudos.
  annex_c:
    title: Cálculo de las faltas
    lead: Se desarrollan aquí las cuatro faltas francas en el nudo {bus}, de {kv} kV, para el caso máximo. Las tensiones se dan en kV, las intensidades en kA y las impedancias en ohmios, y a = 1∠120°. Los demás nudos se calculan del mismo modo a partir de sus propias impedancias de Thévenin.
    conditions:
      3ph: Las tres fases quedan unidas, de modo que U~A~ = U~B~ = U~C~. La falta es equilibrada y solo circula intensidad por la red de secuencia directa.
      ll: Las fases B y C quedan unidas, de modo que I~A~ = 0, I~B~ = −I~C~ y U~B~ = U~C~. Las redes de secuencia directa e inversa se conectan en oposición.
      llg: Las fases B y C quedan unidas a tierra, de modo que I~A~ = 0 y U~B~ = U~C~ = 0. Las tres redes de secuencia se conectan en paralelo.
      lg: La fase A queda unida a tierra, de modo que U~A~ = 0 e I~B~ = I~C~ = 0. Las tres redes de secuencia se conectan en serie.
  annex_d:
    title: Forma de onda
    lead: La intensidad en una inductancia no puede variar bruscamente, por lo que la falta comienza con una componente continua que se amortigua con la constante de tiempo T~a~. Las gráficas muestran la fase con la mayor asimetría posible. I~ac~ es el valor eficaz de la componente alterna, que parte de I″~k~.
    peak: Con I″~k~ = {ik_ka:.3f} kA, la onda alcanza {peak_ka:.2f} kA a los {peak_ms:.1f} ms. En las tablas se utiliza i~p~ = κ·√2·I″~k~ = {ip_ka:.2f} kA.
  annex_e:
    title: Estudio de faltas
    lead: Cada intensidad circula del nudo hacia el elemento y se da a la tensión de ese nudo. Se omiten los elementos sin intensidad y el extremo final de las líneas cuando coincide con el inicial. Las tensiones son de fase a tierra. Por cada neutro circula la 3I~0~ de su devanado, y se relacionan aquellos cuya tensión se eleva. Los ángulos se miden desde la fase A de la primera fuente. La orden «protstudy fault» da completa cualquier otra falta.
    rest: Se muestran {shown:d} de las {total:d} faltas que solicita el proyecto.
    why:
      asked: El proyecto solicita esta falta.
      greatest: Es la mayor falta en {kv} kV.
      earth: Es la mayor falta monofásica en {kv} kV.
      least: Es la menor falta franca en {kv} kV.
    peak: Su intensidad de cresta es de {ip_ka:.3f} kA.
    collapsed: La tensión se anula en todos los nudos.
    fault: La falta
    break: La apertura
    greatest: Se muestran las {shown:d} mayores de {total:d}.
    notable: Se muestran {shown:d} de {total:d} nudos.
  annex_f:
    title: Resultados y comprobaciones
    lead: Las tablas dan I″~k~ de cada falta franca y la intensidad a tierra 3I~0~ de la falta bifásica a tierra. Una raya indica una falta que requiere fases que el nudo no tiene. El libro de resultados y results/faults.csv añaden las intensidades de cresta y térmica, las potencias y los factores de falta a tierra.
    scenario: Intensidades de falta en el escenario {scenario}
    rest: "Nudos que se imprimen aquí: {buses:d} de {all_buses:d}. Escenarios: {scenarios:d} de {all_scenarios:d}. Esos ficheros los contienen todos."
    levels: Intensidades de cortocircuito
    named: «{title}» ({name})
    criteria: Criterios y riesgos
    register: De cada comprobación se da el caso más desfavorable. Su identificador es el que admite la orden «protstudy explain».
    in_body: Los valores figuran en el cuerpo del informe, en el orden de estos identificadores.
    plots: Gráficas complementarias
