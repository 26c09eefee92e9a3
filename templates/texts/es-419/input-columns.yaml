input:
  table:
    buses: Los nodos de la red.
    curves: Curvas tiempo-corriente de fabricante, con una fila por punto. Se usan igual que las incorporadas.
    let_through: Energías e corriente mínima de corte del fabricante, para un fusible o un interruptor.
  column:
    any:
      bus: El nodo al que se conecta.
      from_bus: El nodo de un extremo.
      to_bus: El nodo del otro extremo.
      r1_ohm: Resistencia de secuencia positiva total.
      x1_ohm: Reactancia de secuencia positiva total.
      r0_ohm: Resistencia de secuencia cero total.
      x0_ohm: Reactancia de secuencia cero total.
      uk0_pct: Tensión de cortocircuito de secuencia cero; en blanco, igual a la positiva.
      ur0_pct: Su parte resistiva; en blanco, igual a la positiva.
    winding:
      bus: El nodo del devanado de {side}.
    buses:
      id: Su identificador, distinto del de cualquier otro nodo.
      critical: Si alimenta una carga, como un hospital, que admite un solo recierre.
    sources:
      sc3_ka: Corriente máxima de cortocircuito trifásico, en lugar de la potencia.
      sc1_ka: Corriente máxima de cortocircuito monofásico, en lugar de la potencia.
      sc3_min_ka: Corriente mínima de cortocircuito trifásico, en lugar de la potencia.
      sc1_min_ka: Corriente mínima de cortocircuito monofásico, en lugar de la potencia.
      r1_ohm: Resistencia de secuencia positiva, en lugar de los niveles. Con las cuatro impedancias a cero, la red es de potencia infinita.
      emf_kv: Tensión previa al cortocircuito, en el método clásico; en blanco, la de su nodo.
      clearing_s: El tiempo en que la compañía despeja una falla anterior a la primera protección; en blanco, ese tramo queda sin comprobar.
      dead_time_s: El menor tiempo muerto de la compañía antes de reenganchar; en blanco, no se comprueba el recierre sobre la generación.
    lines:
      r1_ohm_km: Resistencia de secuencia positiva; en blanco, la del conductor.
      x1_ohm_km: Reactancia de secuencia positiva.
      r0_ohm_km: Resistencia de secuencia cero; en blanco, el triple de la positiva.
      x0_ohm_km: Reactancia de secuencia cero; en blanco, el triple de la positiva.
      c0_uf_km: Capacitancia de secuencia cero; importa con neutro aislado o compensado.
    conductors:
      gmr_mm: Radio medio geométrico; en blanco, 0.7788 veces el radio.
      ampacity_a: Corriente admisible en régimen permanente.
      c0_uf_km: Capacitancia de secuencia cero, para las líneas que no la indican.
    generators:
      x2_pct: Reactancia de secuencia negativa; en blanco, la subtransitoria.
      x0_pct: Reactancia de secuencia cero; en blanco, la subtransitoria.
      r_pct: Resistencia del estator.
      x_transient_pct: Reactancia transitoria, para la corriente en función del tiempo.
      x_synchronous_pct: Reactancia síncrona, para la corriente en función del tiempo.
      sustained_pu: La corriente trifásica que sostiene una excitación forzada, en múltiplos de la asignada; en blanco, 3.
    motors:
      pole_pairs: Pares de polos, para la corriente de corte de IEC 60909.
      x_pct: Reactancia subtransitoria o de rotor bloqueado; en blanco, se obtiene de la corriente de arranque.
      start_ratio: Corriente con rotor bloqueado a plena tensión, entre la asignada.
    distribution_transformers:
      phases: Las fases de su primario; en blanco, todas las de su nodo.
    devices:
      directional: Si solo actúa con corriente hacia su elemento.
      ct_primary_a: Primario de sus transformadores de corriente; en blanco, se elige.
      dead_time_s: Tiempo que permanece abierto antes de recerrar.
      icw_ka: Corriente de corta duración de un interruptor de baja tensión; en blanco, no se comprueba.
    curves:
      current_a: La corriente del punto.
    let_through:
      least_breaking_a: Menor corriente que puede cortar un fusible de respaldo.
    selectivity:
      limit_ka: Corriente hasta la que el fabricante los declara selectivos.
    inverters:
      k: Su corriente de cortocircuito, en múltiplos de la asignada.
    settings:
      direction: Hacia delante es del nodo al elemento; en blanco, como el dispositivo.
      angle_deg: Cuánto se retrasa la corriente de un defecto hacia delante respecto a su tensión de polarización; en blanco, según el régimen de neutro.
      polarisation: Si un escalón direccional de tierra mide toda la corriente en un sector, o su parte reactiva o activa.
      pickup_pu: Umbral de 27 y 59 respecto a la tensión nominal, de 59N respecto al desplazamiento total, y de 87T respecto a la corriente asignada.
      slope_pct: Primera pendiente de 87T, respecto a la media de las corrientes.
  key:
    base_mva: La base de los valores por unidad. Ninguna corriente depende de ella.
    fault_duration_s: La duración para la corriente térmica.
    min_time_delay_s: El tiempo mínimo hasta la separación de contactos, para la corriente de corte de IEC 60909.
    details: Cortocircuitos que se imprimen completos. Cada uno lleva su tipo (3ph, ll, llg, lg, open1, open2) y su lugar (un nodo, LÍNEA@50 o la línea de un conductor abierto), y puede llevar escenario, caso y ohmios. «lg 4» es la forma corta.
    scenarios: Las formas de operar la red, por nombre. Cada una puede llevar un título, los elementos abiertos y los interruptores cerrados. Si no hay ninguna, hay una sola, base.
  criterion:
    load_factor: El arranque de fase es al menos este múltiplo de la mayor corriente de carga.
    cold_load_factor: La corriente al reponer el servicio, como múltiplo de la carga.
    unbalance_factor: El arranque de tierra es al menos este múltiplo de la corriente residual de la carga.
    sensitivity: Cociente entre la menor corriente de cortocircuito de la zona y el arranque.
    earth_fault_ohm: 'La resistencia de las fallas a tierra: una o una lista.'
    bare_conductor_c: La temperatura que puede alcanzar un conductor desnodo.
    inrush: Puntos [múltiplo de la corriente asignada, segundos] que debe superar el fusible de un transformador.
    rating_factor: Arranque elegido entre la corriente asignada del transformador.
    overload_factor: Arranque que protege contra sobrecargas entre la corriente asignada, como máximo.
    fuse_overload_factor: Calibre del fusible de cabecera entre la corriente asignada de la línea o del transformador, como máximo.
    motor_overload_factor: Arranque de sobrecarga entre la corriente asignada del motor, como máximo.
    start_asymmetry: Corriente de los primeros ciclos de un motor entre la de arranque.
    ct_error: Residual falsa de la suma de los TC de fase, como fracción de la inserción o del arranque.
    fast_margin_s: Margen de una curva rápida sobre un equipo con recierre situado aguas abajo.
    motor_unbalance_s: El I2²·t que soporta un motor, con I2 referida a su corriente asignada.
    band_sensitivity: Menor corriente de falla sobre aquella desde la que un interruptor o un fusible limitador actúa con certeza.
    differential_sensitivity: La menor corriente diferencial de un defecto interno, respecto a la que dispara.
    reclosing_margin_s: Cuánto antes de un recierre debe estar desconectada la generación.
