figure:
  single_line:
    caption: Diagrama unifilar, con las corrientes máximas de cortocircuito.
    note: "En cada nodo: corriente máxima de falla trifásica / monofásica de todos los escenarios, en kA."
    overview: Esquema general de la red. Cada nodo indica la hoja, de las {sheets:d} del unifilar, en que figura con detalle.
  protection_diagram:
    caption: Diagrama unifilar de protecciones.
  in_outline: "{caption} El diagrama es simplificado: muestra {drawn:d} de los {buses:d} nodos; todos figuran en el libro de resultados."
  bus: nodo {bus}
  through:
    one: se omite 1 nodo
    other: se omiten {count:d} nodos
  hidden:
    one: 1 nodo más
    other: "{count:d} nodos más"
  ct: TC {primary_a}/{secondary_a} A
  symbol:
    relay: Interruptor
    ct: Transformador de corriente
    vt: Transformador de potencial
  fault:
    3ph: falla trifásica
    ll: falla bifásica
    llg: falla bifásica a tierra
    lg: falla monofásica
  sequence:
    positive: secuencia positiva
    negative: secuencia negativa
    zero: secuencia cero
  phasors:
    caption: Diagramas fasoriales de la {fault}. El círculo de las tensiones es la tensión previa a la falla.
    phase:
      kA: Corrientes de fase
    sequence:
      kA: Corrientes de secuencia
  profile:
    caption: Corrientes de falla máximas y mínimas de todos los escenarios, del nodo {first} al nodo {last}.
    current: Corriente de falla (kA)
    own_current: Corriente de falla a la tensión de cada nodo (kA)
    buses: Nodos, de la fuente hacia las cargas
  current_at: Corriente (A) a {kv} kV
  stage:
    definite: "{function}: {pickup_a} A, {delay_s} s"
    inverse: "{function}: {pickup_a} A, {curve}, dial {dial}"
  key:
    unbalance: Desbalance de la carga
    faults: Corrientes mínima y máxima por el dispositivo con fallas en su zona
    margin: Margen mínimo de cada pareja ante estas fallas, con cada dispositivo en la corriente que ve en esa falla
    checked: Intervalo de corrientes en que se ha comprobado ese dispositivo con su respaldo
  margin:
    never: "no cumple: {name} no opera"
  time_current:
    phase: "Fallas entre fases: {devices}. Corrientes referidas a {kv} kV."
    earth: "Fallas a tierra: {devices}. Corrientes referidas a {kv} kV."
  damage:
    protected: Curva de daño de {name}, con la curva de {devices}. La cota marca la falla determinante.
    fused: Curva de daño de {name} ({kva} kVA), con su fusible {link}. La cota marca la falla determinante.
    shared: Curva de daño de {name}, con las curvas de {devices}, que abren sucesivamente. La cota marca el tiempo equivalente de la falla determinante a su corriente máxima.
    faults: fallas en la zona de {name}
    lasts: la falla dura {time_s} s
    never: la falla no se despeja
  waveform:
    caption: Corriente de la {fault}, con la máxima asimetría.
    current: Corriente (kA)
    total: Corriente total
    peak: Pico de {peak_ka} kA a los {peak_ms:.1f} ms
  between_phases: con falla entre dos fases
  decrement:
    current: Corriente (A) a {kv} kV
    rated: Corriente asignada
  differential:
    restraint: Frenado, semisuma de las corrientes (pu)
    differential: Corriente diferencial (pu)
    caption: La 87T de {transformer}. Dispara por encima de su curva. Las fallas externas se muestran con todos los errores, y se omiten las internas que quedan fuera del marco.
    inside: fallas internas
    outside: fallas externas
  sectors:
    caption: Escalones direccionales de tierra (67N). Cada uno actúa en su zona sombreada. Las flechas son la corriente residual de su falla más débil hacia delante y de la mayor a su espalda. Los ángulos son retrasos respecto a la tensión de polarización.
  crossing:
    below: "{upstream} es más rápido que {downstream} entre {from_a} y {to_a} A, por debajo del intervalo comprobado: solo una sobrecarga o una falla resistiva da tan poca corriente."
    above: Las curvas de {upstream} y {downstream} se cruzan entre {from_a} y {to_a} A, valores que no alcanza ninguna falla de la zona de {downstream}.
    shared: Las curvas de {upstream} y {downstream} se cruzan entre {from_a} y {to_a} A en esta escala común. En una falla no miden la misma corriente, y el tiempo de cada uno se toma con la suya.
    fast: "La curva rápida de {upstream} queda bajo {downstream} a propósito: salva el fusible en las fallas fugaces con las que arranca."
    damage: "Una falla resistiva, por debajo del intervalo comprobado, no se despejaría a tiempo para {name} con menos de {from_a:.0f} A en el devanado (de los que su protección ve {line_a:.0f} A en esta gráfica)."
    other_network: "El transformador entre {upstream} y {downstream} no deja pasar la corriente residual: se coordinan con los escalones de fase de {upstream}, y sus curvas de tierra no son comparables."
    supplier: La línea de {source} es el tiempo de la distribuidora para una falla aguas arriba de {device}.
    damage_unshifted: Una falla resistiva, por debajo del intervalo comprobado, no se despejaría a tiempo para {name} con menos de {from_a:.0f} A.
    across: "{device} está al otro lado de un transformador: las mayores corrientes de su curva nunca circulan por {name}, y en una falla desequilibrada puede medir menos de lo que muestra la gráfica."
    conductor: "La curva de daño de {name} se cruza por debajo de {from_a:.0f} A, fuera del intervalo comprobado: una falla resistiva de menor corriente no se despejaría a tiempo."
