code:
  generator: "ITC-RAT 09, 4.1: todo generador debe tener protección de sobrecorriente, de sobretensión y de falla a tierra en el estátor."
  large_generator: "ITC-RAT 09, 4.1: un generador de más de 5 MVA debe tener, entre otras, protección diferencial, de potencia inversa, de falla a tierra en el rotor y de pérdida de excitación."
  transformer_overcurrent: "ITC-RAT 09, 4.2.2: todo transformador AT/AT debe tener protección de sobrecorriente."
  gas_relay: "ITC-RAT 09, 4.2.2: un transformador AT/AT debe tener protección por temperatura, alivio de presión y, por encima de 2.5 MVA, relé de gases."
  isolated: "ITC-RAT 09, 4.3.2: las líneas aéreas con neutro aislado deben tener detección de tensión de secuencia cero en la subestación."
  line_faults: "CNO, 9.4: las cuatro fallas al 1, 50 y 99 % de la línea, con tres resistencias entre 0 y la máxima detectada."
  transformer_faults: "CNO, 9.4: en cada nivel de tensión de un transformador, fallas trifásicas y bifásicas a tierra con 0, 5 y 10 Ω, y monofásicas con hasta 30 Ω."
  differential_faults: "CNO, 9.4: para la 87T, fallas internas con 0 y 10 Ω, y con 50 Ω a tierra; y fallas externas francas, con las que no debe disparar."
  load_flow: "CNO, 9.2 y 9.3: las fallas deben superponerse a un flujo de cargas, con demanda y generación mínimas y máximas."
  found:
    cases_hidden: No hay disparos no selectivos. De las resistencias probadas, algunas de {ohm} Ω o más dejan la falla sin detectar.
    emergency_rating: Arranca con {pickup_a} A, por encima de los {rated_a:.0f} A nominales de {element}. La capacidad de emergencia declarada no figura entre los datos.
    under_rating: Su arranque, de {pickup_a} A, no supera los {rated_a:.0f} A nominales de {element}.
    reach: La 87T detecta fallas internas a tierra de hasta {ohm:.1f} Ω. Por encima quedan a cargo de los escalones de sobrecorriente.
  remedy:
    unselective: Revisar la coordinación de {devices} para esa falla.
