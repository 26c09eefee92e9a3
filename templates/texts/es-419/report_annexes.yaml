report:
  annex_a:
    kind:
      line: Líneas, cables y barras
  annex_g:
    diagram: Diagrama unifilar de protecciones
  sheet:
    ct: TC de fase
    core_ct: TC toroidal
    reclosing: Recierre
    failed: "Este dispositivo interviene en estos incumplimientos: {checks}. Consulte la sección {number} antes de aplicar sus ajustes."
    proposed: La sección {number} propone en su lugar estos valores. {settings}
    tests: Prueba de inyección
    tested_by: Probado por (nombre, fecha)
    motor_notes: "In es la corriente nominal del TC, no la del motor. La 49 se ensaya desde frío. La 48 debe actuar también con el motor en marcha. Las corrientes de la 46 son de secuencia negativa: inyectando por una sola fase hace falta el triple."
    ratio:
      like_phases: "{ratio} A, si su secundario es el de los TC de fase: confírmelo"
    place_at: En {element}, en el nodo {bus}, a {kv} kV
    vt: TP
    vt_at: "{ratio} V, en el nodo {bus}"
    vt_needed: Necesarios en el nodo {bus}
  annex_h:
    lead: La huella que figura al pie de cada página identifica este estudio. Se calcula a partir de los archivos de entrada y de la versión del programa, de modo que cambia si cambia cualquiera de ellos. El PDF lleva adjuntos esos archivos, las tablas de resultados y un manifiesto.
    verify_lead: "Para este comando basta el PDF:"
    explain: "Dado un dispositivo, o el identificador de una comprobación tal como figura en las tablas, este otro muestra la regla, sus valores, las alternativas descartadas y las celdas de datos en que se apoya:"
    files: Archivos
  annex_b:
    lead: La matriz de incidencia A tiene una fila por rama, con 1 en su nodo inicial y −1 en el final, multiplicados por la relación de transformación si no es la nominal; una rama a tierra tiene un solo término. Con las impedancias de rama z se obtiene la matriz de admitancias Y, cuya inversa Z tiene en su diagonal las impedancias de Thévenin. Los valores se dan por unidad, para el caso máximo y sin el desfase de los transformadores.
    large: "Las matrices de incidencia y de admitancias se imprimen para redes de hasta {most:d} nodos. Para esta red se da lo que se usa en el cálculo de las fallas: la diagonal de cada matriz de impedancias."
    sequence:
      both: Redes de secuencia positiva y negativa
      positive: Red de secuencia positiva
      negative: Red de secuencia negativa
      zero: Red de secuencia cero
    left_out: "Se omiten los nodos sin tensión, sin camino en esta secuencia o unidos a la referencia: {buses}."
    thevenin_lead: Son las vistas desde cada nodo, en ohmios a su propia tensión y en el caso máximo. El archivo results/thevenin.csv contiene los dos casos y también los valores por unidad.
    notable: Se muestran {shown:d} de {total:d} nodos.
  annex_c:
    title: Cálculo de las fallas
    lead: Se desarrollan aquí las cuatro fallas francas en el nodo {bus}, de {kv} kV, para el caso máximo. Las tensiones se dan en kV, las corrientes en kA y las impedancias en ohmios, y a = 1∠120°. Los demás nodos se calculan del mismo modo a partir de sus propias impedancias de Thévenin.
    conditions:
      3ph: Las tres fases quedan unidas, de modo que U~A~ = U~B~ = U~C~. La falla es equilibrada y solo circula corriente por la red de secuencia positiva.
      ll: Las fases B y C quedan unidas, de modo que I~A~ = 0, I~B~ = −I~C~ y U~B~ = U~C~. Las redes de secuencia positiva y negativa se conectan en oposición.
  annex_d:
    lead: La corriente en una inductancia no puede variar bruscamente, por lo que la falla comienza con una componente continua que se amortigua con la constante de tiempo T~a~. Las gráficas muestran la fase con la mayor asimetría posible. I~ac~ es el valor eficaz de la componente alterna, que parte de I″~k~.
  annex_e:
    title: Estudio de fallas
    lead: Cada corriente circula del nodo hacia el elemento y se da a la tensión de ese nodo. Se omiten los elementos sin corriente y el extremo final de las líneas cuando coincide con el inicial. Las tensiones son de fase a tierra. Por cada neutro circula la 3I~0~ de su devanado, y se relacionan aquellos cuya tensión se eleva. Los ángulos se miden desde la fase A de la primera fuente. El comando «protstudy fault» da completa cualquier otra falla.
    rest: Se muestran {shown:d} de las {total:d} fallas que solicita el proyecto.
    why:
      asked: El proyecto solicita esta falla.
      greatest: Es la mayor falla en {kv} kV.
      earth: Es la mayor falla monofásica en {kv} kV.
      least: Es la menor falla franca en {kv} kV.
    peak: Su corriente pico es de {ip_ka:.3f} kA.
    collapsed: La tensión se anula en todos los nodos.
    fault: La falla
    notable: Se muestran {shown:d} de {total:d} nodos.
  annex_f:
    lead: Las tablas dan I″~k~ de cada falla franca y la corriente a tierra 3I~0~ de la falla bifásica a tierra. Una raya indica una falla que requiere fases que el nodo no tiene. El libro de resultados y results/faults.csv añaden las corrientes pico y térmica, las potencias y los factores de falla a tierra.
    scenario: Corrientes de falla en el escenario {scenario}
    rest: "Nodos que se imprimen aquí: {buses:d} de {all_buses:d}. Escenarios: {scenarios:d} de {all_scenarios:d}. Esos archivos los contienen todos."
    levels: Corrientes de cortocircuito
