code:
  generator: "ITC-RAT 09, 4.1: todo generador debe tener protección de sobreintensidad, de sobretensión y de falta a tierra en el estátor."
  generator_frequency: "ITC-RAT 09, 4.1: un generador de más de 5 MVA debe tener protección de máxima y mínima frecuencia."
  large_generator: "ITC-RAT 09, 4.1: un generador de más de 5 MVA debe tener, entre otras, protección diferencial, de potencia inversa, de falta a tierra en el rotor y de pérdida de excitación."
  supply_side: "ITC-RAT 09, 4.2.1: los cortocircuitos internos de un transformador AT/BT deben despejarse en el lado de alimentación."
  output_side: "ITC-RAT 09, 4.2.1: los cortocircuitos externos a un transformador AT/BT deben despejarse en el lado de salida."
  overload: "ITC-RAT 09, 4.2.1: un transformador AT/BT debe tener protección contra sobrecargas por relé o por temperatura, salvo que su carga se vigile en tiempo real."
  large_unit: "ITC-RAT 09, 4.2.1: un transformador AT/BT de más de 1000 kVA debe protegerse contra cortocircuitos con un interruptor automático."
  transformer_overcurrent: "ITC-RAT 09, 4.2.2: todo transformador AT/AT debe tener protección de sobreintensidad."
  temperature: "ITC-RAT 09, 4.2.2: un transformador AT/AT debe tener protección por temperatura y alivio de presión."
  gas_relay: "ITC-RAT 09, 4.2.2: un transformador AT/AT debe tener protección por temperatura, alivio de presión y, por encima de 2,5 MVA (desde 4 MVA en un autotransformador), relé de gases."
  differential: "ITC-RAT 09, 4.2.2: un transformador AT/AT de más de 10 MVA debe tener protección diferencial o de cuba, que abra todos los devanados y se rearme a mano."
  line: "ITC-RAT 09, 4.3: en redes de primera y segunda categoría, las salidas de línea deben protegerse con interruptores automáticos."
  isolated: "ITC-RAT 09, 4.3.2: las líneas aéreas con neutro aislado deben tener detección de tensión homopolar en la subestación."
  motor: "ITC-RAT 09, 4.6: las protecciones de un motor de alta tensión deben elegirse, según su riesgo y su potencia, entre las que relaciona la instrucción."
  interface: "ITC-RAT 09, 4.7: la generación conectada a una red de distribución debe tener interruptor automático en la conexión, con 27, 59, 59N, 81, 50/51 y 50N/51N."
  island: "ITC-RAT 09, 4.7: la generación no debe mantener una isla durante más de 1 s."
  line_faults: "CNO, 9.4: para una 67 o 67N, las cuatro faltas al 1, 50 y 99 % de la línea y de sus adyacentes, con al menos tres resistencias entre 0 y la máxima detectada. Este estudio las aplica a toda línea con relé o reconectador, y a ninguna otra."
  transformer_faults: "CNO, 9.4: para las funciones de sobreintensidad de un transformador, en cada nivel de tensión, faltas trifásicas y bifásicas a tierra con 0, 5 y 10 Ω, y monofásicas con hasta 30 Ω."
  differential_faults: "CNO, 9.4: para la 87T, faltas trifásicas y monofásicas: internas, con 0 y 10 Ω, y con 50 Ω a tierra; y externas francas, con las que no debe disparar."
  line_pickup: "CNO, 9.4: la 67 debe arrancar por encima de la capacidad de emergencia de la línea."
  transformer_pickup: "CNO, 9.4: la 51 de un transformador debe arrancar por encima de su capacidad de sobrecarga."
  load_flow: "CNO, 9.2 y 9.3: las faltas deben superponerse a un flujo de cargas, con demanda y generación mínimas y máximas."
  outages: "CNO, 9.2: la coordinación debe verificarse con la red completa y en N-1."
  relay_model: "CNO, 9.3: el modelo de cada relé debe coincidir con el manual de su fabricante en rangos, pasos e intensidades a las que sus curvas empiezan y se aplanan."
  energising: "CNO, 9.4: desde 60 MVA, en el nivel de tensión 4 y superiores, la energización de un transformador debe estudiarse en régimen transitorio."
  found:
    has: Lo cumple con {devices}.
    breaker: Lo cumple con el interruptor de {devices}.
    differential: Tiene 87T ajustada en {devices}. Su hoja de ajustes exige el rearme manual.
    lacks: "No está en servicio en {devices}: {functions}."
    fused: Lo protegen los fusibles {devices}.
    no_device: Esa protección no figura entre los datos del estudio.
    not_modelled: Queda fuera del cálculo, y debe justificarse en el proyecto de la instalación.
    no_overload: No la da ningún relé del estudio, por lo que debe confirmarse su protección térmica o la vigilancia de su carga.
    no_differential: No hay 87T ajustada, y la protección de cuba no figura entre los datos.
    to_decide: "El proyectista debe decidir sobre las no ajustadas: {functions}, y el descebado si acciona una bomba."
    island_unknown: El estudio no puede determinar cuándo terminaría una isla.
    island_time: Su función antiisla más lenta abre en {time_s:.2f} s.
    transfer_trip: "{device} dispone de teledisparo."
    cases: Todos los casos del anexo E se despejan de forma selectiva.
    cases_hidden: No hay disparos no selectivos. De las resistencias probadas, algunas de {ohm} Ω o más dejan la falta sin detectar.
    cases_unknown: Algunos casos dependen de protecciones que no figuran entre los datos del estudio.
    uncleared: "Un caso no se despeja: {fault}."
    unselective: "Un caso provoca el disparo indebido de {devices}: {fault}."
    emergency_rating: Arranca con {pickup_a} A, por encima de los {rated_a:.0f} A asignados de {element}. La capacidad de emergencia declarada no figura entre los datos.
    under_rating: Su arranque, de {pickup_a} A, no supera los {rated_a:.0f} A asignados de {element}.
    no_load_flow: Este estudio toma los casos máximo y mínimo de los niveles de cortocircuito de la red, y no resuelve el flujo de cargas de un despacho.
    outages: Cada línea y transformador del que la red puede prescindir queda fuera de servicio en algún escenario.
    outages_left: "Ningún escenario deja fuera de servicio: {elements}."
    model: Se ajusta con los rangos y pasos del {model}.
    no_model: No se han facilitado su marca y su modelo, o se desconocen sus rangos.
    reach: La 87T detecta faltas internas a tierra de hasta {ohm:.1f} Ω. Por encima quedan a cargo de los escalones de sobreintensidad.
    island_long: "{relay} tarda hasta {time_s:.2f} s, por su {function}. Hay que reducir ese tiempo a 1 s en total, o acreditar que la protección antiisla de {generation} actúa en menos de 1 s."
    others_device: Solo la proporciona {devices}, que es de otro titular.
    ineffective: "Se confía a {devices}, pero no se cumple esta comprobación: {check}, en {subject}."
    other_network: Las funciones están en {devices}, pero hay un transformador entre su 59N y la conexión a la red. Debe confirmarse que ese es el punto de conexión a la red de distribución.
    direct_loads: En los datos no hay ninguna protección de baja tensión entre él y {loads}.
  remedy:
    lacks: Poner en servicio {functions} en {devices}.
    fused: Sustituir {devices} por un interruptor automático con su relé.
    uncleared: Aumentar la sensibilidad de la protección de esa zona.
    unselective: Revisar la coordinación de {devices} para esa falta.
    under_rating: Subir el arranque por encima de la capacidad de emergencia de {element}, o justificarlo ante el operador de la red, por ejemplo si la carga circula en sentido contrario al del relé.
    ineffective: Corregir ese incumplimiento de {subject}.
  differential_reach: "CNO, 9.4: si una diferencial no detecta 50 Ω, el estudio debe indicar la resistencia que sí detecta."
check:
  name:
    national-code: Reglamentación
  rule:
    national-code: "Criterio: la instalación y su estudio cumplen los requisitos del reglamento que indica el proyecto."
