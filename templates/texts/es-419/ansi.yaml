ansi:
  working:
    rating: 'Capacidad de interrupción: {rating_ka} kA.'
    range: 'Capacidad de interrupción a {kv} kV: {rating_ka} kA × {rated_kv} kV / {kv} kV, y como máximo {k} veces el de placa: {capability_ka:.2f} kA.'
    peak: 'Solicitación de cierre: √2 × (1 + exp(−π/{x_r:.2f})) × {current_ka:.3f} kA = {peak_ka:.2f} kA pico, o {rms_ka:.2f} kA eficaces.'
    latching: 'Capacidad de cierre y enganche: {factor:.3f} × {rating_ka} kA = {making_ka:.2f} kA pico.'
input:
  key:
    duty: 'Las reglas de solicitación y de valores normalizados de los interruptores, clases de TC y límites de sobrecarga: IEC, o ANSI (C37.010, C37.13 y el NEC).'
  criterion:
    supervised: Con ANSI, si solo atiende los transformadores personal calificado, lo que amplía los límites de NEC 450.3.
  column:
    devices:
      total_current: Con ANSI, si su capacidad de interrupción es en valor total asimétrico, como antes de 1964.
  ansi:
    under_voltage:
      says: La tensión máxima de placa del interruptor es menor que los {kv} kV de su nodo.
report:
  annex_a:
    metric: Las fórmulas toman las longitudes en kilómetros, de 3280.84 ft cada uno.
  ansi_duty:
    how:
      networks: Los interruptores y los fusibles se comparan con las solicitaciones de IEEE C37.010 y C37.13. La corriente es E/Z a la tensión previa, sin factor de tensión y sin cargas. La red de primer ciclo sirve para el cierre y enganche, los fusibles y los interruptores de baja tensión; la de interrupción, en la que los motores pesan menos, para los interruptores de más de 1 kV. En baja tensión todos los motores cuentan por completo.
      x_r: 'La relación X/R resulta de dos reducciones separadas de cada red: una solo con sus reactancias y otra solo con sus resistencias. En una falla a tierra vale (2·X1 + X0)/(2·R1 + R0).'
      decay:
        remote: Por encima de 1 kV, la corriente de interrupción se multiplica por √(1 + 2·exp(−4π·C/(X/R)))/S, y al menos por 1, donde C es el tiempo de separación de contactos en ciclos y S la asimetría ya incluida en el valor de placa. Todas las fuentes se consideran remotas, sin decaimiento de su componente alterna, lo que queda del lado de la seguridad.
        predominant: Por encima de 1 kV, la corriente de interrupción se multiplica por el factor de las fuentes remotas, √(1 + 2·exp(−4π·C/(X/R)))/S, si aportan la mitad o más (NACD), y si no por el de los generadores locales, obtenido de un ajuste a las curvas de la norma. C es el tiempo de separación de contactos en ciclos y S la asimetría ya incluida en el valor de placa.
        interpolated: Por encima de 1 kV, el factor de la corriente de interrupción se interpola entre el de los generadores locales, obtenido de un ajuste a las curvas de la norma, y el de las fuentes remotas, √(1 + 2·exp(−4π·C/(X/R)))/S, según la aportación de estas (NACD). C es el tiempo de separación de contactos en ciclos y S la asimetría ya incluida en el valor de placa.
      first_cycle: El valor pico es √2·(1 + exp(−π/(X/R))) veces la corriente de primer ciclo. La solicitación de un fusible o de un interruptor de baja tensión se aumenta si X/R supera la de su ensayo.
  table:
    ansi_buses: Corrientes de primer ciclo y de interrupción en cada nodo
  note:
    ansi_buses: El cortocircuito trifásico del peor escenario, y cualquier otro cuyo valor pico sea mayor. X y R son las de las reducciones separadas. NACD es la fracción de la corriente que no tiene decaimiento de alterna.
    ansi_devices: La corriente es la mayor que atraviesa el equipo, con el cortocircuito a uno u otro lado. La capacidad es la que tiene a la tensión de su nodo. El cálculo de cada uno está en el anexo F.
    ansi_ratings: «Existente» se refiere al capacidad de interrupción. Los demás valores son los que debe tener el interruptor, y han de contrastarse con su placa.
column:
  closing_duty: Cierre, valor pico
  total_current: Base de corriente total
