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
