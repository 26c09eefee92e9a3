ansi:
  network:
    first_cycle: Primer ciclo
    interrupting: Red de interrupción
  assumed:
    source: Para las solicitaciones ANSI, a una red cuya X/R no se indica se le asigna {x_r}. Solicítela a la distribuidora.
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
report:
  annex_a:
    metric: Las fórmulas toman las longitudes en kilómetros, de 3280,84 ft cada uno.
  sheet:
    any_ansi_model: "{model}. Rangos supuestos: arranque de {least} a {greatest} × In, o hasta {high_set} × In si es instantáneo; dial de {dial_min} a {dial_max}, en pasos de {dial_step}"
  value:
    remote: todas remotas
    predominant: las que predominan
    interpolated: locales y remotas, según su aportación
    moulded: caja moldeada
    power: interruptor de potencia
    fused-power: interruptor de potencia con fusibles
  equipment:
    ansi_lead: El capítulo de solicitaciones compara cada equipo con su capacidad. Si no se ha facilitado, se especifica el menor valor normalizado que cubre la solicitación.
  ansi_duty:
    title: Solicitaciones de cortocircuito según ANSI
    how:
      networks: Los interruptores y los fusibles se comparan con las solicitaciones de IEEE C37.010 y C37.13. La intensidad es E/Z a la tensión previa, sin factor de tensión y sin cargas. La red de primer ciclo sirve para el cierre y enganche, los fusibles y los interruptores de baja tensión; la de interrupción, en la que los motores pesan menos, para los interruptores de más de 1 kV. En baja tensión todos los motores cuentan por completo.
      x_r: "La relación X/R resulta de dos reducciones separadas de cada red: una solo con sus reactancias y otra solo con sus resistencias. En una falta a tierra vale (2·X1 + X0)/(2·R1 + R0)."
      decay:
        remote: Por encima de 1 kV, la intensidad de interrupción se multiplica por √(1 + 2·exp(−4π·C/(X/R)))/S, y al menos por 1, donde C es el tiempo de separación de contactos en ciclos y S la asimetría ya incluida en el valor de placa. Todas las fuentes se consideran remotas, sin decaimiento de su componente alterna, lo que queda del lado de la seguridad.
        predominant: Por encima de 1 kV, la intensidad de interrupción se multiplica por el factor de las fuentes remotas, √(1 + 2·exp(−4π·C/(X/R)))/S, si aportan la mitad o más (NACD), y si no por el de los generadores locales, obtenido de un ajuste a las curvas de la norma. C es el tiempo de separación de contactos en ciclos y S la asimetría ya incluida en el valor de placa.
        interpolated: Por encima de 1 kV, el factor de la intensidad de interrupción se interpola entre el de los generadores locales, obtenido de un ajuste a las curvas de la norma, y el de las fuentes remotas, √(1 + 2·exp(−4π·C/(X/R)))/S, según la aportación de estas (NACD). C es el tiempo de separación de contactos en ciclos y S la asimetría ya incluida en el valor de placa.
      first_cycle: El valor de cresta es √2·(1 + exp(−π/(X/R))) veces la intensidad de primer ciclo. La solicitación de un fusible o de un interruptor de baja tensión se aumenta si X/R supera la de su ensayo.
    left_out: se omite
    motor:
      synchronous: Síncrono
      large: De inducción, grande
      medium: De inducción, mediano
      small: De inducción, pequeño
    cycles: "{cycles:d} ciclos"
    first_cycle: Ensayo a X/R {x_r}
  table:
    ansi_motors: Motores en las redes de ANSI
    ansi_buses: Intensidades de primer ciclo y de interrupción en cada nudo
    ansi_devices: Solicitación de cada interruptor y fusible, frente a su capacidad
    ansi_ratings: Características de los interruptores
  note:
    ansi_buses: El cortocircuito trifásico del peor escenario, y cualquier otro cuyo valor de cresta sea mayor. X y R son las de las reducciones separadas. NACD es la fracción de la intensidad que no tiene decaimiento de alterna.
    ansi_devices: La intensidad es la mayor que atraviesa el equipo, con el cortocircuito a uno u otro lado. La capacidad es la que tiene a la tensión de su nudo. El cálculo de cada uno está en el anexo F.
    ansi_ratings: «Existente» se refiere al poder de corte. Los demás valores son los que debe tener el interruptor, y han de contrastarse con su placa.
column:
  first_cycle: Primer ciclo
  interrupting: Interrupción
  impedance_multiple: Múltiplo de su impedancia
  symmetrical: Simétrica
  asymmetrical: Eficaz total
  first_cycle_x_r: X/R de primer ciclo
  nacd: NACD
  five_cycle_factor: Factor para un interruptor de 5 ciclos
  rated_on: Base
  interrupting_duty: Corte
  closing_duty: Cierre, valor de cresta
  ansi_duty: Solicitación
  capability: Capacidad
  needed: Menor valor normalizado
  rated_kv: Tensión máxima de placa
  range_factor: Factor K
  construction: Construcción
  total_current: Base de intensidad total
  synchronous: Síncrono
workbook:
  sheet:
    duty: Solicitaciones ANSI
