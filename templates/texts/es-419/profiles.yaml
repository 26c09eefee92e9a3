code:
  generator: "ITC-RAT 09, 4.1: todo generador debe tener protección de sobrecorriente, de sobretensión y de falla a tierra en el estátor."
  large_generator: "ITC-RAT 09, 4.1: un generador de más de 5 MVA debe tener, entre otras, protección diferencial, de potencia inversa, de falla a tierra en el rotor y de pérdida de excitación."
  transformer_overcurrent: "ITC-RAT 09, 4.2.2: todo transformador AT/AT debe tener protección de sobrecorriente."
  gas_relay: "ITC-RAT 09, 4.2.2: un transformador AT/AT debe tener protección por temperatura, alivio de presión y, por encima de 2.5 MVA (desde 4 MVA en un autotransformador), relé de gases."
  isolated: "ITC-RAT 09, 4.3.2: las líneas aéreas con neutro aislado deben tener detección de tensión de secuencia cero en la subestación."
  line_faults: "CNO, 9.4: para una 67 o 67N, las cuatro fallas al 1, 50 y 99 % de la línea y de sus adyacentes, con al menos tres resistencias entre 0 y la máxima detectada. Este estudio las aplica a toda línea con relé o reconectador, y a ninguna otra."
  transformer_faults: "CNO, 9.4: para las funciones de sobrecorriente de un transformador, en cada nivel de tensión, fallas trifásicas y bifásicas a tierra con 0, 5 y 10 Ω, y monofásicas con hasta 30 Ω."
  differential_faults: "CNO, 9.4: para la 87T, fallas trifásicas y monofásicas: internas, con 0 y 10 Ω, y con 50 Ω a tierra; y externas francas, con las que no debe disparar."
  load_flow: "CNO, 9.2 y 9.3: las fallas deben superponerse a un flujo de cargas, con demanda y generación mínimas y máximas."
  found:
    cases_hidden: No hay disparos no selectivos. De las resistencias probadas, algunas de {ohm} Ω o más dejan la falla sin detectar.
    emergency_rating: Arranca con {pickup_a} A, por encima de los {rated_a:.0f} A nominales de {element}. La capacidad de emergencia declarada no figura entre los datos.
    under_rating: Su arranque, de {pickup_a} A, no supera los {rated_a:.0f} A nominales de {element}.
    reach: La 87T detecta fallas internas a tierra de hasta {ohm:.1f} Ω. Por encima quedan a cargo de los escalones de sobrecorriente.
  remedy:
    unselective: Revisar la coordinación de {devices} para esa falla.
  relay_model: "CNO, 9.3: el modelo de cada relé debe coincidir con el manual de su fabricante en rangos, pasos y corrientes a las que sus curvas empiezan y se aplanan."
