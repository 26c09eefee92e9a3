fault_error:
  unknown_kind: No existe el tipo de falta «{kind}». Los tipos son {known}.
  unknown_case: No existe el caso «{case}». Los casos son max y min.
  unknown_scenario: No existe el escenario «{scenario}». El proyecto tiene {known}.
  unknown_place: El proyecto no tiene ningún nudo ni elemento «{at}».
  unknown_place_near: El proyecto no tiene ningún nudo ni elemento «{at}». El nombre más parecido es «{near}».
  unknown_terminal: El proyecto no tiene ningún elemento «{element}» con un extremo en el nudo «{bus}».
  unknown_end: «{at}» no es un punto de falta. Ese elemento tiene {places}.
  along_line: «{at}» no es un punto de la línea {line}. Indique un porcentaje de 0 a 100, como en {line}@50.
  resistance: La resistencia de falta debe ser un número de ohmios, cero o mayor, y no {ohm}.
  infinite: "{at} es un nudo de potencia infinita: sin impedancia aguas arriba, la intensidad de una falta en él no es finita. Indique la potencia de cortocircuito de su fuente."
  missing_phases:
    one: No puede darse una falta de tipo {kind} en {at}, que solo tiene la fase {phases}.
    other: No puede darse una falta de tipo {kind} en {at}, que solo tiene las fases {phases}.
  open_needs_line: Una falta de tipo {kind} se sitúa en un extremo de una línea o de un seccionador, y «{at}» no lo es. Indique el identificador de la línea.
  open_needs_three_phases: La apertura de conductores solo se calcula en líneas trifásicas, y {at} tiene menos fases en tensión.
  resonance: La red está en resonancia exacta y carece de pérdidas, por lo que no tiene solución. Indique la resistencia de la bobina de puesta a tierra o la de las líneas.
  shifts_disagree: en el escenario {scenario}, los desfases de la malla que pasa por {transformers} difieren en {degrees:d}°
  shifts_fix: Corrija los grupos de conexión, o abra la malla en ese escenario.
fault_note:
  more: "{number:d} más"
  at:
    dead: Ninguna fuente alimenta {at} en este escenario, por lo que la falta no tiene intensidad.
    no-earth-path: "La red no tiene camino a tierra en {at}: no circula intensidad a tierra y el neutro se desplaza. La capacidad de las líneas, si se indica, proporciona ese camino."
  buses:
    infinite:
      one: En el escenario «{scenario}», el nudo {buses} es de potencia infinita, por lo que no se da su nivel de cortocircuito.
      other: En el escenario «{scenario}», los nudos {buses} son de potencia infinita, por lo que no se da su nivel de cortocircuito.
    dead:
      one: En el escenario «{scenario}», ninguna fuente alimenta el nudo {buses}, y sus intensidades de falta son nulas.
      other: En el escenario «{scenario}», ninguna fuente alimenta los nudos {buses}, y sus intensidades de falta son nulas.
    no-earth-path:
      one: En el escenario «{scenario}», el nudo {buses} no tiene camino a tierra, y su intensidad de falta a tierra es nula.
      other: En el escenario «{scenario}», los nudos {buses} no tienen camino a tierra, y sus intensidades de falta a tierra son nulas.
  inexact_laterals: "En el escenario «{scenario}», hay líneas de menos de tres fases que forman parte de una malla o conducen a máquinas, puestas a tierra o cargas: {lines}. Se calculan como trifásicas, por lo que las intensidades que las recorren son aproximadas."
  no_neutral: "En el escenario «{scenario}», hay cargas en una sola fase de una red con neutro aislado o resonante, que no les da retorno: {loads}. Se supone que retornan en la alimentación. Indique las dos fases de una carga conectada entre dos."
  open_unloaded: Por {at} no circulaba carga antes de abrirse el conductor, por lo que nada cambia. La tensión que toman realmente las fases abiertas depende de capacidades e intensidades de magnetización que no se modelan.
  open_distribution: Los transformadores de distribución no forman parte de la red de falta, por lo que su carga no interviene en la apertura de conductores.
  wave:
    far: No hay generadores próximos a esta falta, por lo que la componente alterna no se amortigua.
    decaying: La componente alterna se amortigua según los datos transitorios de {generators}, con excitación constante. Los tiempos de disparo sí tienen en cuenta el sistema de excitación.
    no_data: No se dispone de datos transitorios de {generators}, en la proximidad de esta falta; su aportación a la componente alterna se mantiene en el valor inicial, lo que da un resultado por exceso.
    partial_data: No se dispone de la reactancia síncrona o de la constante de tiempo transitoria de {generators}; su aportación a la componente alterna se mantiene en el valor transitorio, lo que da un resultado por exceso.
    motors: La aportación de los motores se mantiene en su valor inicial, lo que da un resultado por exceso.
    inverters: Los inversores aportan {current_ka:.3f} kA sin asimetría, de modo que κ y la componente continua se aplican solo al resto.
assumed_parameter:
  source_r_x: No se indica la relación R/X de la red; se toma 0,1.
  source_zero: No se indica el nivel de cortocircuito monofásico de la red; su impedancia homopolar se toma igual a la directa.
  source_minimum: No se indica el nivel mínimo de cortocircuito trifásico de la red; se toma igual al máximo, por lo que las intensidades mínimas de falta pueden estar sobrestimadas.
  source_minimum_earth: No se indica el nivel mínimo de cortocircuito monofásico de la red; se supone que disminuye en la misma proporción que el trifásico.
  line_resistance: No se indica la resistencia de la línea; se toma nula.
  line_reactance: No se indica la reactancia de la línea; se toma nula.
  line_zero: No se indica la resistencia o la reactancia homopolar de la línea; se toma el triple de la directa.
  earth_resistivity: No se indica la resistividad del terreno; se toman 100 Ω·m.
  neutral_conductor: No se indica el conductor de neutro; se toma igual al de las fases.
  end_temperature: No se indica la temperatura del conductor al final del cortocircuito; se toman 80 °C en el caso mínimo.
  transformer_zero: No se indica la impedancia homopolar del transformador; se toma igual a la directa.
  unbalanced_star: La estrella a tierra del transformador tiene enfrente una aislada y no se indica su Z0; se toma sin camino a tierra.
  series_capacitor: Un condensador en serie permanece en el circuito durante todo cortocircuito. Si lo puentea un explosor o un varistor, los valores aguas abajo son los de un escenario en que lo haga un interruptor.
  load_in_faults: En el cálculo de cortocircuitos, una carga de una o dos fases es una impedancia equilibrada de igual potencia.
  generator_x2: No se indica la reactancia inversa del generador; se toma igual a la subtransitoria.
  generator_x0: No se indica la reactancia homopolar del generador; se toma igual a la subtransitoria.
  generator_pf: No se indica el factor de potencia asignado del generador; se toma 0,8.
  generator_minimum: Las tablas de cortocircuito dan la intensidad inicial del generador también en el caso mínimo. Los tiempos de actuación siguen su decremento cuando se han facilitado sus datos transitorios.
  motor_pf: En las intensidades de carga, los motores funcionan a su potencia asignada con un factor de potencia de {pf}.
  motor_power: No se indica la potencia en el eje del motor; su factor q en la intensidad de corte se toma igual a 1.
  inverter: Un inversor es una fuente de intensidad equilibrada en el caso máximo, y no aporta nada en el mínimo. No puede alimentar por sí solo una isla.
  inverter_k: No se indica la intensidad de cortocircuito del inversor, y se toma {k} veces la asignada.
working:
  base_impedance: Impedancia base
  base_current: Intensidad base
  per_unit: En valores por unidad
  positive_impedance: Impedancia de secuencia directa
  negative_impedance: Impedancia de secuencia inversa
  zero_impedance: Impedancia homopolar
  with_neutral: Con la impedancia del neutro
  source_level: Potencia de cortocircuito
  source_impedance: Módulo de la impedancia de la red
  source_earth_loop: Impedancia del bucle de falta a tierra
  source_zero_impedance: Módulo de la impedancia homopolar
  motor_impedance: Impedancia con rotor bloqueado
  load_impedance: Impedancia de la carga
  pair_impedance: Impedancia de cortocircuito de un par de devanados
  pair_zero_impedance: Impedancia homopolar de un par de devanados
  star_arm: Rama de la estrella equivalente
  earth_resistance: Resistencia del retorno por tierra
  earth_depth: Profundidad equivalente del retorno por tierra
  mean_radius: Radio medio geométrico
  mean_distance: Distancia media geométrica
  self_impedance: Impedancia propia de una fase, con retorno por tierra
  mutual_impedance: Impedancia mutua entre fases
  neutral_impedance: Impedancia propia del conductor de neutro
  self_without_neutral: Impedancia propia tras eliminar el neutro
  mutual_without_neutral: Impedancia mutua tras eliminar el neutro
  positive_per_km: Impedancia directa por kilómetro
  zero_per_km: Impedancia homopolar por kilómetro
  hot_impedance: Con la resistencia al final del cortocircuito
  earth_susceptance: Susceptancia homopolar
  kt: Factor de corrección de un transformador de red
  kg: Factor de corrección de un generador
  unit_ratio: Relación de tensiones del grupo de generación
  ks: Factor de corrección de un grupo con regulación en carga
  kso: Factor de corrección de un grupo sin regulación en carga
  prefault_voltage: Tensión simple previa a la falta
  equivalent_source: Fuente de tensión equivalente
  with_inverters: Con los inversores
  positive_current: Intensidad de secuencia directa
  negative_current: Intensidad de secuencia inversa
  zero_current: Intensidad homopolar
  positive_voltage: Tensión de secuencia directa
  negative_voltage: Tensión de secuencia inversa
  zero_voltage: Tensión homopolar
  phase_current: Intensidad de fase
  phase_voltage: Tensión fase-tierra
  earth_current: Intensidad a tierra
  initial_current: Intensidad simétrica inicial
  short_circuit_power: Potencia de cortocircuito
  loop_impedance: Impedancia del bucle de falta
  r_x: Relación R/X
  r_x_method_c: Relación R/X por la frecuencia equivalente (método C)
  peak_factor: Factor de cresta
  peak_current: Intensidad de cresta
  dc_heat_factor: Factor térmico de la componente continua
  thermal_current: Intensidad térmica equivalente
  dc_time_constant: Constante de tiempo de la componente continua
  dc_initial: Componente continua inicial
  subtransient_time: Constante de tiempo subtransitoria, con la reactancia de la red
  transient_time: Constante de tiempo transitoria, con la reactancia de la red
