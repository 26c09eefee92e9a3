ansi:
  network:
    first_cycle: Primer ciclo
    interrupting: Red de interrupción
  assumed:
    x_r: Para la solicitación según ANSI, un elemento sin resistencia toma una relación X/R típica de {x_r}.
    poles: Para la solicitación según ANSI, un motor del que no se indican los polos se supone de dos, con lo que es grande a partir de 250 hp.
  working:
    reduction: "{network}: {current_ka:.3f} kA simétricos. Por reducciones separadas, X/R = {x_ohm} Ω / {r_ohm} Ω = {x_r:.2f}."
    remote: "Interruptor de {cycles:d} ciclos, cuyos contactos se separan a los {parting}: el factor para fuentes remotas es √(1 + 2·exp(−4π × {parting}/{x_r:.2f})) / {spare}, y al menos 1: {factor:.3f}."
    local: "Con NACD = {nacd:.4f} y un factor local de {local:.3f}, el factor es {local:.3f} + {weight:.4f} × ({remote:.3f} − {local:.3f}) = {factor:.3f}."
    as_tested: No supera la relación X/R de su ensayo, {test_x_r}, por lo que no se corrige.
    by_peak: "Se ensayó con X/R = {test_x_r}: el factor es (1 + exp(−π/{x_r:.2f})) / (1 + exp(−π/{test_x_r})) = {factor:.3f}."
    by_rms: "Se ensayó con X/R = {test_x_r}: el factor es √(1 + 2·exp(−2π/{x_r:.2f})) / √(1 + 2·exp(−2π/{test_x_r})) = {factor:.3f}."
    duty: "Solicitación de corte: {factor:.3f} × {current_ka:.3f} kA = {duty_ka:.2f} kA."
    rating: "Poder de corte: {rating_ka} kA."
    range: "Poder de corte a {kv} kV: {rating_ka} kA × {rated_kv} kV / {kv} kV, y como máximo {k} veces el de placa: {capability_ka:.2f} kA."
    peak: "Solicitación de cierre: √2 × (1 + exp(−π/{x_r:.2f})) × {current_ka:.3f} kA = {peak_ka:.2f} kA de cresta, o {rms_ka:.2f} kA eficaces."
    latching: "Poder de cierre y enganche: {factor:.3f} × {rating_ka} kA = {making_ka:.2f} kA de cresta."
working:
  nec_primary: El primario está protegido por {devices} a {current_a:.0f} A. NEC 450.3 admite {limit_a:.0f} A para sus {rated_a:.0f} A de placa.
  nec_secondary: "{devices} limita la carga a {current_a:.0f} A. NEC 450.3 admite {limit_a:.0f} A para {rated_a:.0f} A de placa."
  nec_conductor: Está protegido por {devices} a {current_a:.0f} A. El artículo 240 del NEC admite {limit_a:.0f} A para sus {rated_a:.0f} A admisibles.
input:
  key:
    duty: "Las reglas de solicitación y de valores normalizados de los interruptores, clases de TI y límites de sobrecarga: IEC, o ANSI (C37.010, C37.13 y el NEC)."
  criterion:
    ac_decay: "Con ANSI, cuánto se tiene en cuenta el decaimiento de los generadores locales: remota (nada), predominante o interpolada."
    supervised: Con ANSI, si solo atiende los transformadores personal cualificado, lo que amplía los límites de NEC 450.3.
  column:
    motors:
      synchronous: Si es un motor síncrono, para las redes de ANSI.
    devices:
      rated_kv: Con ANSI, la tensión máxima de placa del interruptor.
      range_factor: Con ANSI, su factor de rango de tensión K. Un interruptor antiguo corta hasta K veces su valor de placa por debajo de su tensión máxima.
      construction: Con ANSI, la construcción de un interruptor de baja tensión, que fija la relación X/R de su ensayo; en blanco, caja moldeada.
      total_current: Con ANSI, si su poder de corte es en valor total asimétrico, como antes de 1964.
  ansi:
    unused:
      says: El valor solo tiene efecto con la solicitación según ANSI.
      fix: "Bórrelo, o escriba «solicitación: ANSI» en study.yaml."
    under_voltage:
      says: La tensión máxima de placa del interruptor es menor que los {kv} kV de su nudo.
      fix: Revise las dos tensiones.
    no_voltage:
      says: Un factor de rango de tensión mayor que 1 necesita la tensión máxima de placa del interruptor.
      fix: Indíquela, según la placa.
