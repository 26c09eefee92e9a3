figure:
  single_line:
    caption: Esquema unifilar, con las intensidades máximas de cortocircuito.
    note: "En cada nudo: intensidad máxima de falta trifásica / monofásica de todos los escenarios, en kA."
    overview: Esquema general de la red. Cada nudo indica la hoja, de las {sheets:d} del unifilar, en que figura con detalle.
  protection_diagram:
    caption: Esquema unifilar de protecciones.
    note: "En cada dispositivo: lo que este estudio ajusta o prevé montar en él."
    arresters: No se dibujan los pararrayos de los transformadores de distribución.
  on_sheet: "{caption} Hoja {sheet:d} de {sheets:d}."
  in_outline: "{caption} El esquema es simplificado: muestra {drawn:d} de los {buses:d} nudos; todos figuran en el libro de resultados."
  bus: nudo {bus}
  sheet: hoja {sheet:d}
  here: esta hoja
  not_drawn: no dibujado
  through:
    one: se omite 1 nudo
    other: se omiten {count:d} nudos
  hidden:
    one: 1 nudo más
    other: "{count:d} nudos más"
  units: "{count:d} transformadores"
  normally_open: normalmente abierto
  ct: TI {primary_a}/{secondary_a} A
  vt: "{primary_kv} kV/{secondary_v} V"
  sectionalizer:
    one: "{pickup_a} A · 1 recuento"
    other: "{pickup_a} A · {count:d} recuentos"
  symbol:
    grid: Red
    generator: Generador
    motor: Motor
    transformer: Transformador
    earthing: Transformador de puesta a tierra
    distribution: Transformador de distribución con su fusible
    cable: Cable subterráneo
    load: Carga
    switch: Seccionador
    relay: Interruptor automático
    recloser: Reconectador
    sectionalizer: Seccionalizador
    fuse: Fusible
    ct: Transformador de intensidad
    vt: Transformador de tensión
    arrester: Pararrayos, con su Ur
    directional: Sentido de disparo
    inverter: Inversor
  and_more: "{names} y {count:d} más"
  fault:
    3ph: falta trifásica
    ll: falta bifásica
    llg: falta bifásica a tierra
    lg: falta monofásica
    open1: un conductor abierto
    open2: dos conductores abiertos
  sequence:
    positive: secuencia directa
    negative: secuencia inversa
    zero: secuencia homopolar
  connection: Conexión de las redes de secuencia en una {fault}.
  phasors:
    caption: Diagramas fasoriales de la {fault}. El círculo de las tensiones es la tensión previa a la falta.
    open: Diagramas fasoriales con {fault}. Las tensiones son las que aparecen entre los extremos de la rotura.
    phase:
      kA: Intensidades de fase
      kV: Tensiones de fase
    sequence:
      kA: Intensidades de secuencia
      kV: Tensiones de secuencia
  profile:
    caption: Intensidades de falta máximas y mínimas de todos los escenarios, del nudo {first} al nudo {last}.
    left_out:
      one: No se dibuja otro recorrido.
      other: No se dibujan otros {count:d} recorridos.
    current: Intensidad de falta (kA)
    own_current: Intensidad de falta a la tensión de cada nudo (kA)
    distance: Distancia (km)
    distance_ft: Distancia (ft)
    buses: Nudos, de la fuente hacia las cargas
    max: "{fault} máxima"
    min: "{fault} mínima"
  time_s: Tiempo (s)
  current_at: Intensidad (A) a {kv} kV
  stage:
    definite: "{function}: {pickup_a} A; {delay_s} s"
    inverse: "{function}: {pickup_a} A; {curve}; dial {dial}"
    delayed: "{stage} + {delay_s} s"
    thermal: "{function}: {pickup_a} A, τ = {dial} s"
    release: "{function}: {pickup_a} A"
  link: fusible {link}
  fast:
    one: 1 disparo rápido
    other: "{count:d} disparos rápidos"
  slow:
    one: 1 disparo lento
    other: "{count:d} disparos lentos"
  set_at: ajustes a {kv} kV
  inrush: inserción
  load_a: "{load_a} A"
  range_a: "{least_a:.0f}–{most_a:.0f} A"
  key:
    load: Carga máxima
    unbalance: Desequilibrio de la carga
    faults: Intensidades mínima y máxima por el dispositivo con faltas en su zona
    margin: Margen mínimo de cada pareja ante estas faltas, con cada dispositivo en la intensidad que ve en esa falta
    checked: Intervalo de intensidades en que se ha comprobado ese dispositivo con su respaldo
    starts: Inserción o arranque de motor que debe soportar el dispositivo de ese color
  margin:
    seconds: Δt = {value:.3f} s
    ratio: relación de tiempos {value:.2f}
    never: "no cumple: {name} no actúa"
  fails:
    seconds: "no cumple: se exigen {limit} s"
    ratio: "no cumple: se exige {limit}"
  time_current:
    phase: "Faltas entre fases: {devices}. Intensidades referidas a {kv} kV."
    earth: "Faltas a tierra: {devices}. Intensidades referidas a {kv} kV."
    alike: "{caption} Vale también para {others}, con los mismos ajustes; se dibuja el recorrido de menor margen."
    left_out:
      one: No se dibuja otro recorrido; todos los márgenes figuran en el libro de resultados.
      other: No se dibujan otros {count:d} recorridos; todos los márgenes figuran en el libro de resultados.
  damage:
    transformer: daño, categoría {category}
    dry: daño, tipo seco
    conductor: daño, {conductor}
    shifted: "{name}, × {shift:.2f}"
    protected: Curva de daño de {name}, con la curva de {devices}. La cota marca la falta determinante.
    fused: Curva de daño de {name} ({kva} kVA), con su fusible {link}. La cota marca la falta determinante.
    shared: Curva de daño de {name}, con las curvas de {devices}, que abren sucesivamente. La cota marca el tiempo equivalente de la falta determinante a su intensidad máxima.
    alone: Curva de daño de {name}.
    alike: "{caption} Es el peor caso de los que tienen las mismas curvas: vale también para {others}."
    left_out:
      one: No se dibuja otra curva; todas las comprobaciones figuran en el libro de resultados.
      other: No se dibujan otras {count:d} curvas; todas las comprobaciones figuran en el libro de resultados.
    breaker: con el tiempo del interruptor
    sequence: suma de todos los disparos
    sectionalized:
      one: 1 disparo, y abre el seccionalizador
      other: "{count:d} disparos, y abre el seccionalizador"
    fast_shots: con los disparos rápidos de {devices}
    faults: faltas en la zona de {name}
    rated: nominal {rated_a} A
    lasts: la falta dura {time_s} s
    never: la falta no se despeja
    within: soporta {time_s} s
    exceeds: "no cumple: soporta {time_s} s"
  waveform:
    caption: Intensidad de la {fault}, con la máxima asimetría.
    time: Tiempo (ms)
    current: Intensidad (kA)
    total: Intensidad total
    ac: Componente alterna
    dc: Componente continua
    envelope: Envolvente
    rms: Valor eficaz de la componente alterna
    peak: Cresta de {peak_ka} kA a los {peak_ms:.1f} ms
  start: arranque del motor
  stall:
    hot: rotor bloqueado en caliente
    cold: rotor bloqueado en frío
  breaker: "{model}; {rating_a} A"
  between_phases: con falta entre dos fases
  more_alike: No se dibujan otros {count:d}.
  decrement:
    caption: Decremento de {generator} ante un cortocircuito trifásico en sus bornes, con {excitation}.
    shunt: excitación en derivación
    constant: excitación constante
    forced: excitación forzada
    current: Intensidad (A) a {kv} kV
    time: Tiempo (s)
    rated: Intensidad asignada
    idle: Desde vacío
    loaded: Desde plena carga
    plain: "{device}: {functions}"
    full_voltage: "{device}: {functions} a plena tensión"
    no_voltage: "{device}: {functions} con menos del 25 % de tensión"
  differential:
    caption: La 87T de {transformer}. Dispara por encima de su curva. Las faltas externas se muestran con todos los errores, y se omiten las internas que quedan fuera del marco.
    restraint: Frenado, semisuma de las intensidades (pu)
    differential: Intensidad diferencial (pu)
    inside: faltas internas
    outside: faltas externas
    biased: "{pickup_pu} pu; {slope_pct} %, y {second_slope_pct} % desde {knee_pu} pu"
    unrestrained: Sin frenado, {value} pu
  sectors:
    caption: Escalones direccionales de tierra (67N). Cada uno actúa en su zona sombreada. Las flechas son la intensidad residual de su falta más débil hacia delante y de la mayor a su espalda. Los ángulos son retrasos respecto a la tensión de polarización.
    ahead: "Delante: {current_a:.1f} A a {angle_deg:.0f}°"
    behind: "Detrás: {current_a:.1f} A a {angle_deg:.0f}°"
    sector: "{pickup_a} A, sector a {angle_deg}°"
    sin: "{pickup_a} A de I·sen φ"
    cos: "{pickup_a} A de I·cos φ"
  open: abierto
  out_of_service: fuera de servicio
  neutral: neutro a través de {ohm} Ω
  drawn_scenario: Se representa el escenario «{scenario}».
  supplier: "distribuidora: {time_s} s"
  locked: existente, de terceros
  crossing:
    below: "{upstream} es más rápido que {downstream} entre {from_a} y {to_a} A, por debajo del intervalo comprobado: solo una sobrecarga o una falta resistiva da tan poca intensidad."
    above: Las curvas de {upstream} y {downstream} se cruzan entre {from_a} y {to_a} A, valores que no alcanza ninguna falta de la zona de {downstream}.
    shared: Las curvas de {upstream} y {downstream} se cruzan entre {from_a} y {to_a} A en esta escala común. En una falta no miden la misma intensidad, y el tiempo de cada uno se toma con la suya.
    tabled: Las bandas de {upstream} y {downstream} se solapan entre {from_a} y {to_a} A. En esa zona el resultado se basa en la energía pasante o en las tablas de selectividad, y no en las curvas.
    undecided: La selectividad de {upstream} con {downstream} queda sin comprobar; el motivo figura en las conclusiones.
    fast: "La curva rápida de {upstream} queda bajo {downstream} a propósito: salva el fusible en las faltas fugaces con las que arranca."
    damage: "Una falta resistiva, por debajo del intervalo comprobado, no se despejaría a tiempo para {name} con menos de {from_a:.0f} A en el devanado (de los que su protección ve {line_a:.0f} A en esta gráfica)."
    conductor: "La curva de daño de {name} se cruza por debajo de {from_a:.0f} A, fuera del intervalo comprobado: una falta resistiva de menor intensidad no se despejaría a tiempo."
    unsaved: La curva rápida de {upstream} corta a {downstream}, y no se cuenta con ella para salvar ese fusible.
    other_network: "El transformador entre {upstream} y {downstream} no deja pasar la intensidad residual: se coordinan con los escalones de fase de {upstream}, y sus curvas de tierra no son comparables."
    supplier: La línea de {source} es el tiempo de la distribuidora para una falta aguas arriba de {device}.
    damage_unshifted: Una falta resistiva, por debajo del intervalo comprobado, no se despejaría a tiempo para {name} con menos de {from_a:.0f} A.
    across: "{device} está al otro lado de un transformador: las mayores intensidades de su curva nunca circulan por {name}, y en una falta desequilibrada puede medir menos de lo que muestra la gráfica."
  breaking: corte {breaking_ka} kA
  solid_neutral: neutro rígido a tierra
  in_neutral: en el neutro
