fault_error:
  unknown_kind: No existe el tipo de falla «{kind}». Los tipos son {known}.
  unknown_place: El proyecto no tiene ningún nodo ni elemento «{at}».
  unknown_place_near: El proyecto no tiene ningún nodo ni elemento «{at}». El nombre más parecido es «{near}».
  unknown_terminal: El proyecto no tiene ningún elemento «{element}» con un extremo en el nodo «{bus}».
  unknown_end: «{at}» no es un punto de falla. Ese elemento tiene {places}.
  resistance: La resistencia de falla debe ser un número de ohmios, cero o mayor, y no {ohm}.
  infinite: "{at} es un nodo de potencia infinita: sin impedancia aguas arriba, la corriente de una falla en él no es finita. Indique la potencia de cortocircuito de su fuente."
  missing_phases:
    one: No puede darse una falla de tipo {kind} en {at}, que solo tiene la fase {phases}.
    other: No puede darse una falla de tipo {kind} en {at}, que solo tiene las fases {phases}.
  open_needs_line: Una falla de tipo {kind} se sitúa en un extremo de una línea o de un seccionador, y «{at}» no lo es. Indique el identificador de la línea.
fault_note:
  at:
    dead: Ninguna fuente alimenta {at} en este escenario, por lo que la falla no tiene corriente.
    no-earth-path: "La red no tiene camino a tierra en {at}: no circula corriente a tierra y el neutro se desplaza. La capacitancia de las líneas, si se indica, proporciona ese camino."
  buses:
    infinite:
      one: En el escenario «{scenario}», el nodo {buses} es de potencia infinita, por lo que no se da su nivel de cortocircuito.
      other: En el escenario «{scenario}», los nodos {buses} son de potencia infinita, por lo que no se da su nivel de cortocircuito.
    dead:
      one: En el escenario «{scenario}», ninguna fuente alimenta el nodo {buses}, y sus corrientes de falla son nulas.
      other: En el escenario «{scenario}», ninguna fuente alimenta los nodos {buses}, y sus corrientes de falla son nulas.
    no-earth-path:
      one: En el escenario «{scenario}», el nodo {buses} no tiene camino a tierra, y su corriente de falla a tierra es nula.
      other: En el escenario «{scenario}», los nodos {buses} no tienen camino a tierra, y sus corrientes de falla a tierra son nulas.
  inexact_laterals: "En el escenario «{scenario}», hay líneas de menos de tres fases que forman parte de una malla o conducen a máquinas, puestas a tierra o cargas: {lines}. Se calculan como trifásicas, por lo que las corrientes que las recorren son aproximadas."
  open_unloaded: Por {at} no circulaba carga antes de abrirse el conductor, por lo que nada cambia. La tensión que toman realmente las fases abiertas depende de capacitancias y corrientes de magnetización que no se modelan.
  open_distribution: Los transformadores de distribución no forman parte de la red de falla, por lo que su carga no interviene en la apertura de conductores.
  wave:
    far: No hay generadores próximos a esta falla, por lo que la componente alterna no se amortigua.
    no_data: No se dispone de datos transitorios de {generators}, en la proximidad de esta falla; su aportación a la componente alterna se mantiene en el valor inicial, lo que da un resultado por exceso.
assumed_parameter:
  source_zero: No se indica el nivel de cortocircuito monofásico de la red; su impedancia de secuencia cero se toma igual a la de secuencia positiva.
  source_minimum: No se indica el nivel mínimo de cortocircuito trifásico de la red; se toma igual al máximo, por lo que las corrientes mínimas de falla pueden estar sobrestimadas.
  line_zero: No se indica la resistencia o la reactancia de secuencia cero de la línea; se toma el triple de la de secuencia positiva.
  transformer_zero: No se indica la impedancia de secuencia cero del transformador; se toma igual a la de secuencia positiva.
  generator_x2: No se indica la reactancia de secuencia negativa del generador; se toma igual a la subtransitoria.
  generator_x0: No se indica la reactancia de secuencia cero del generador; se toma igual a la subtransitoria.
  generator_pf: No se indica el factor de potencia nominal del generador; se toma 0,8.
  generator_minimum: Las tablas de cortocircuito dan la corriente inicial del generador también en el caso mínimo. Los tiempos de actuación siguen su decremento cuando se han facilitado sus datos transitorios.
  motor_pf: En las corrientes de carga, los motores funcionan a su potencia nominal con un factor de potencia de {pf}.
  motor_power: No se indica la potencia en el eje del motor; su factor q en la corriente de interrupción se toma igual a 1.
  inverter: Un inversor es una fuente de corriente equilibrada en el caso máximo, y no aporta nada en el mínimo. No puede alimentar por sí solo una isla.
  inverter_k: No se indica la corriente de cortocircuito del inversor, y se toma {k} veces la asignada.
working:
  base_current: Corriente base
  positive_impedance: Impedancia de secuencia positiva
  negative_impedance: Impedancia de secuencia negativa
  zero_impedance: Impedancia de secuencia cero
  source_earth_loop: Impedancia del bucle de falla a tierra
  source_zero_impedance: Módulo de la impedancia de secuencia cero
  pair_zero_impedance: Impedancia de secuencia cero de un par de devanados
  positive_per_km: Impedancia de secuencia positiva por kilómetro
  zero_per_km: Impedancia de secuencia cero por kilómetro
  earth_susceptance: Susceptancia de secuencia cero
  ks: Factor de corrección de un grupo con cambiador de tomas bajo carga
  kso: Factor de corrección de un grupo sin cambiador de tomas bajo carga
  prefault_voltage: Tensión de fase previa a la falla
  positive_current: Corriente de secuencia positiva
  negative_current: Corriente de secuencia negativa
  zero_current: Corriente de secuencia cero
  positive_voltage: Tensión de secuencia positiva
  negative_voltage: Tensión de secuencia negativa
  zero_voltage: Tensión de secuencia cero
  phase_current: Corriente de fase
  earth_current: Corriente a tierra
  initial_current: Corriente simétrica inicial
  loop_impedance: Impedancia del bucle de falla
  peak_factor: Factor de pico
  peak_current: Corriente de pico
  thermal_current: Corriente térmica equivalente
