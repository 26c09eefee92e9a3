equipment:
  greatest: "La mayor intensidad por {device} se da en este caso: {fault}."
  rating-chosen: El proyecto no indica el valor asignado. Se elige el menor normalizado que cubre la intensidad y su cresta.
  breaking:
    working: "Solicitación: {duty_ka:.2f} kA, es decir, √3 × {kv} kV × {duty_ka:.2f} kA = {duty_mva:.1f} MVA. Poder de corte: {rating_ka} kA, es decir, {rating_mva:.1f} MVA."
    asymmetry: "{working} La componente continua supera la asignada, y la solicitación equivale a {factor:.3f} × {duty_ka:.2f} kA = {total_ka:.2f} kA."
  making:
    working: "Cresta: {peak_factor:.3f} × {duty_ka:.2f} kA = {peak_ka:.2f} kA. Poder de cierre: {factor} × {breaking_ka} kA = {making_ka} kA."
  ct:
    pickup: La función {function} debe medir {factor} veces su arranque de {pickup_a} A, para actuar antes de que la componente de continua sature el núcleo.
    flat: El tiempo de la función {function} depende de la intensidad hasta {multiple} veces su arranque de {pickup_a} A.
    zone: La función {function} debe medir hasta la mayor intensidad de falta de su zona.
    needed: "Factor límite de precisión necesario: {current_a:.0f} A / {primary_a} A = {needed:.1f}."
    actual: "Factor límite de precisión con la carga conectada: {alf} × ({va} + {winding_va}) VA / ({burden_va} + {winding_va}) VA = {actual:.1f}, donde {winding_va} VA son las pérdidas del devanado."
    at-least: Con un factor asignado de {alf} y una carga no superior a la de precisión, el factor real es al menos {actual:.1f}.
    at-most: Con un factor asignado de {alf}, el factor real no pasa de {actual:.1f}, sean cuales sean los datos ausentes.
    datum:
      ct_va: la potencia de precisión
      ct_burden_va: la carga conectada
      ct_r_ohm: la resistencia del devanado
  arrester:
    uc: "En servicio: Uc ≥ {factor} × {um_kv} kV / √3 = {uc_kv:.2f} kV."
    tov: "Sobretensión temporal, con falta a tierra en el nudo {bus}: {k:.2f} × {um_kv} kV / √3 = {tov_kv:.2f} kV."
    cleared: Se supone que la falta se despeja en menos de {seconds} s, por lo que debe cubrirla la tensión asignada.
    lasting: "La falta puede durar más de {seconds} s, por lo que debe cubrirla la tensión de servicio continuo: Uc ≥ {uc_kv:.2f} kV."
    ur: Ur ≥ el mayor valor entre {factor} × {uc_kv:.2f} kV y {tov_kv:.2f} kV = {ur_kv:.2f} kV.
    backfed: "Desconectada la red, una falta a tierra puede seguir alimentada aquí por {generation}, sin un neutro efectivamente puesto a tierra. Eso fija el factor, también para los transformadores de tensión."
  reason:
    no-current: "El estudio no da una intensidad de falta finita por {device}: nunca está en servicio, o está en un nudo de potencia infinita."
    beyond-series: Ningún valor normalizado cubre {duty_ka:.1f} kA.
    no-ct-class: No se ha facilitado la clase de los transformadores de intensidad de {device}.
    no-ct-data: "Con un factor límite de precisión asignado de {alf}, el resultado depende de datos no facilitados: {columns}."
    no-ct-will-do: Ninguna clase normalizada basta con esta relación.
    no-rating: No se ha facilitado el poder de corte de {device}. Debe cubrir {duty_ka:.2f} kA.
  cure:
    replace: Dotar a {device} de un poder de corte de al menos {needed_ka} kA, o reducir el nivel de cortocircuito.
    limit: Reducir el nivel de cortocircuito en {device}, partiendo las barras o con una reactancia en serie, o encargar un diseño especial.
    ct-class: "Los transformadores de intensidad de {device} necesitan un factor límite de precisión real de {needed:.1f}: se consigue con {va} VA {accuracy_class} y una carga de hasta {burden_va} VA."
    ct-ratio: "Los transformadores de intensidad de {device} necesitan un factor límite de precisión real de {needed:.1f}, superior al de las clases normalizadas: usar una relación mayor, un secundario de 1 A o una carga menor."
  assumed:
    burden: Para especificar un transformador de intensidad con secundario de {secondary_a} A se toma una carga de {va} VA entre cableado y relé.
    winding: Para especificar un transformador de intensidad se toma una resistencia del devanado típica de su número de espiras.
    within-rating: Se supone que la carga del transformador de intensidad no supera su potencia de precisión.
    vt: Como carga de un transformador de tensión se toman {relay_va} VA por relé y {metering_va} VA para la medida.
  why:
    phase: Faltas entre fases.
    earth: Faltas a tierra.
    directional: Selectividad con aportación por ambos lados.
    reverses: La intensidad de falta puede circular en los dos sentidos; aquí se ajusta como no direccional.
    weak-earth: Las funciones de sobreintensidad no despejan todas las faltas a tierra de esta red.
    overhead: La rotura de un conductor aéreo puede no producir sobreintensidad.
    recloses:
      one: Reengancha una vez.
      other: Reengancha hasta {count} veces.
    generator: Protección del generador.
    motor: Protección del motor.
    differential: "{element} es de {mva} MVA, y se recomienda protección diferencial a partir de {from_mva} MVA."
    thermal: Sobrecarga de {element}.
    liquid: Faltas internas de {element}, que está sumergido en líquido.
    supply: Supervisión de mínima y máxima tensión de la alimentación.
    neutral: La red no tiene el neutro efectivamente puesto a tierra; su factor de falta a tierra es {k:.2f}.
    lost-earth: Respaldo ante faltas a tierra si la red pierde la puesta a tierra del neutro.
    island: Los generadores podrían mantener en isla una parte de la red.
    set:
      51V: La intensidad del generador decae por debajo de un arranque convencional.
      51G: Las faltas a tierra de su zona se miden en el neutro.
      59N: Detección de faltas a tierra por tensión residual.
      "27": Desconexión de la generación de la red.
      "59": Desconexión de la generación de la red.
      81U: Protección antiisla.
      81O: Protección antiisla.
      87T: Uno de los lados de la zona diferencial de un transformador.
      87N: Tierra restringida de un devanado.
  function:
    "25": Comprobación de sincronismo
    27/59: Mínima y máxima tensión
    "32": Potencia inversa
    "40": Pérdida de excitación
    "46": Sobreintensidad de secuencia inversa
    "48": Arranque prolongado y rotor bloqueado
    "49": Sobrecarga térmica
    50/51: Sobreintensidad de fases
    50N/51N: Sobreintensidad de tierra
    51V: Sobreintensidad con frenado por tensión
    59N: Sobretensión homopolar
    "63": Gas y presión
    "67": Sobreintensidad direccional de fases
    67N: Sobreintensidad direccional de tierra
    "79": Reenganche automático
    "81": Mínima y máxima frecuencia
    87G: Diferencial de generador
    87T: Diferencial de transformador
    51G: Máxima intensidad de neutro
    87N: Tierra restringida
  role:
    line: Línea
    transformer: Transformador
    incomer: Entrada
    tie: Acoplamiento
    generator: Generador
    motor: Motor
    earthing: Reactancia de puesta a tierra
    load: Carga
    inverter: Inversor
  origin:
    given: existente
    chosen: especificado
    needed: exigido
