equipment:
  greatest: "La mayor corriente por {device} se da en este caso: {fault}."
  rating-chosen: El proyecto no indica el valor nominal. Se elige el menor normalizado que cubre la corriente y su valor pico.
  breaking:
    working: "Solicitación: {duty_ka:.2f} kA, es decir, √3 × {kv} kV × {duty_ka:.2f} kA = {duty_mva:.1f} MVA. Capacidad de interrupción: {rating_ka} kA, es decir, {rating_mva:.1f} MVA."
  making:
    working: "Pico: {peak_factor:.3f} × {duty_ka:.2f} kA = {peak_ka:.2f} kA. Capacidad de cierre: {factor} × {breaking_ka} kA = {making_ka} kA."
  ct:
    flat: El tiempo de la función {function} depende de la corriente hasta {multiple} veces su arranque de {pickup_a} A.
    zone: La función {function} debe medir hasta la mayor corriente de falla de su zona.
    at-least: Con un factor nominal de {alf} y una carga no superior a la de precisión, el factor real es al menos {actual:.1f}.
    at-most: Con un factor nominal de {alf}, el factor real no pasa de {actual:.1f}, sean cuales sean los datos ausentes.
  arrester:
    tov: "Sobretensión temporal, con falla a tierra en el nodo {bus}: {k:.2f} × {um_kv} kV / √3 = {tov_kv:.2f} kV."
    cleared: Se supone que la falla se despeja en menos de {seconds} s, por lo que debe cubrirla la tensión nominal.
    lasting: "La falla puede durar más de {seconds} s, por lo que debe cubrirla la tensión de servicio continuo: Uc ≥ {uc_kv:.2f} kV."
    backfed: "Desconectada la red, una falla a tierra puede seguir alimentada aquí por {generation}, sin un neutro efectivamente puesto a tierra. Eso fija el factor, también para los transformadores de tensión."
  reason:
    no-current: "El estudio no da una corriente de falla finita por {device}: nunca está en servicio, o está en un nodo de potencia infinita."
    no-ct-class: No se ha facilitado la clase de los transformadores de corriente de {device}.
    no-ct-data: "Con un factor límite de precisión nominal de {alf}, el resultado depende de datos no facilitados: {columns}."
  cure:
    replace: Dotar a {device} de una capacidad de interrupción de al menos {needed_ka} kA, o reducir el nivel de cortocircuito.
    ct-class: "Los transformadores de corriente de {device} necesitan un factor límite de precisión real de {needed:.1f}: se consigue con {va} VA {accuracy_class} y una carga de hasta {burden_va} VA."
    ct-ratio: "Los transformadores de corriente de {device} necesitan un factor límite de precisión real de {needed:.1f}, superior al de las clases normalizadas: usar una relación mayor, un secundario de 1 A o una carga menor."
  assumed:
    burden: Para especificar un transformador de corriente con secundario de {secondary_a} A se toma una carga de {va} VA entre cableado y relé.
    winding: Para especificar un transformador de corriente se toma una resistencia del devanado típica de su número de espiras.
    within-rating: Se supone que la carga del transformador de corriente no supera su potencia de precisión.
    vt: Como carga de un transformador de potencial se toman {relay_va} VA por relé y {metering_va} VA para la medición.
  why:
    phase: Fallas entre fases.
    earth: Fallas a tierra.
    reverses: La corriente de falla puede circular en los dos sentidos; aquí se ajusta como no direccional.
    weak-earth: Las funciones de sobrecorriente no despejan todas las fallas a tierra de esta red.
    overhead: La rotura de un conductor aéreo puede no producir sobrecorriente.
    recloses:
      one: Hace un recierre.
      other: Hace hasta {count} recierres.
    liquid: Fallas internas de {element}, que está sumergido en líquido.
    neutral: La red no tiene el neutro efectivamente puesto a tierra; su factor de falla a tierra es {k:.2f}.
    lost-earth: Respaldo ante fallas a tierra si la red pierde la puesta a tierra del neutro.
    set:
      51V: La corriente del generador decae por debajo de un arranque convencional.
      51G: Las fallas a tierra de su zona se miden en el neutro.
      59N: Detección de fallas a tierra por tensión residual.
  function:
    "46": Sobrecorriente de secuencia negativa
    50/51: Sobrecorriente de fases
    50N/51N: Sobrecorriente de tierra
    51V: Sobrecorriente con restricción de tensión
    59N: Sobretensión residual
    "67": Sobrecorriente direccional de fases
    67N: Sobrecorriente direccional de tierra
    "79": Recierre automático
    51G: Máxima corriente de neutro
  role:
    earthing: Transformador de puesta a tierra
