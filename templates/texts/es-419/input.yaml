input:
  too_many_scenarios:
    fix: Deje aquellos en que la red se opera realmente.
  no_buses:
    says: El proyecto no tiene nodos.
    fix: Añada una tabla Barras, con las columnas Id y Tensión (kV) y una fila por nodo.
  bad_points:
    says: Cada punto es un múltiplo de la corriente nominal y un tiempo en segundos.
  unknown_id:
    buses:
      says: No existe el nodo «{name}».
    lines:
      fix: Un conductor abierto, o una falla escrita como LÍNEA@50, necesita el identificador de una línea.
  earth_level_high:
    says: El nivel monofásico es más de 1.5 veces el trifásico de «{other}», lo que exigiría una impedancia negativa en la secuencia cero.
  no_impedance:
    says: La línea «{name}» no tiene impedancia de secuencia positiva.
  no_zero_sequence:
    says: La línea «{name}» no tiene impedancia de secuencia cero, y sus fallas a tierra se basan en una supuesta.
  unit_elsewhere:
    says: El lado de baja de «{name}» no está en el nodo del generador, «{bus}».
  same_bus:
    says: «{name}» tiene dos extremos en el mismo nodo.
    fix: Revise sus nodos.
  two_voltages:
    says: "«{name}» une dos tensiones: el nodo «{first}», de {first_kv} kV, y el nodo «{second}», de {second_kv} kV."
  sides_swapped:
    says: El nodo de alta, «{high}», tiene menos tensión que el de baja, «{low}».
  far_from_bus:
    says: "{kv} kV se aleja mucho de los {bus_kv} kV de su nodo, «{bus}»."
    fix: Revise la tensión y que el nodo sea el correcto.
  missing_phases:
    says: Necesita las fases {needed}, pero al nodo «{bus}» solo puede llegar {has}.
  unsupplied:
    says: "Nodos sin conexión con ninguna fuente ni generador en ningún escenario: {count}, empezando por {names}."
  not_at_end:
    says: El nodo «{bus}» no es un extremo de «{element}».
  same_place:
    fix: Para poner dos protecciones en serie, intercale un nodo y un embarrado.
  few_points:
    says: La curva «{name}» necesita al menos dos corrientes por límite.
  rising_curve:
    says: La curva «{name}» es más lenta aquí que a una corriente menor, {current_a} A.
  unusual_reactance:
    fix: "Revise el valor y su unidad: influye directamente en las corrientes de cortocircuito tras esta línea."
  unusual_rating:
    says: Esta potencia supone una corriente de {current_a} A a {kv} kV, más de lo que admiten los equipos habituales.
  cli:
    valid: "El proyecto es válido. Nodos: {buses:d}. Elementos: {elements:d}. Protecciones: {devices:d}. Avisos: {warnings:d}."
  catalogue:
    la: Designaciones de UNE-EN 50182 según tablas públicas; el radio medio geométrico y la corriente admisible son valores típicos, sin verificar
    cable: Cable unipolar típico de media tensión, enterrado; resistencia según IEC 60228 e corriente admisible, ambas sin verificar con las normas
    low_voltage: Cable típico de baja tensión con tres conductores cargados, sobre pared a 30 °C; resistencia según IEC 60228 e corriente admisible según IEC 60364-5-52, sin verificar con las normas
    built: Construido a partir de su designación, con la resistencia de su metal y sección a 20 °C; no tiene corriente admisible salvo que la dé su línea
  no_motor_reactance:
    says: El motor «{name}» no tiene corriente de arranque.
    fix: Indique Ia/In, la corriente con rotor bloqueado entre la asignada, o la reactancia.
  parameter_unit:
    fix: Un arranque admite secundario, TC o primario; un dial, ninguna o «a diez veces»; un retardo, s, ms o añadido.
  sustained_unused:
    says: Solo una excitación forzada sostiene la corriente, de modo que este valor no se usa.
