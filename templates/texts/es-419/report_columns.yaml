column:
  file: Archivo
  assumption: Supuesto
  fault: Falla
  where: Falla
  bus: Nodo
  buses: Nodos
  hv_bus: Nodo AT
  lv_bus: Nodo BT
  ampacity: Corriente admisible
  ct: TC
  sequence_1: Secuencia positiva
  sequence_2: Secuencia negativa
  sequence_0: Secuencia cero
  role: Bahía
  duty_ka: Corriente de falla
  duty_peak: Corriente pico
  rating: Valores nominales
  carried: Corriente de diseño
  normal: Corriente nominal
  withstand: Corriente admisible
  peak: Pico
  core_primary: TC toroidal
  earth_fault_factor: Factor de falla a tierra
  worst_bus: Nodo más desfavorable
  cleared: Falla despejada
  discharge: Corriente de descarga
  fault_ka: Corriente de falla
  reclosures: Recierres
  rated: Nominal
  phase_fault: Falla de fase
  earth_fault: Falla a tierra
  least_phase: Falla de fase mínima
  least_earth: Falla a tierra mínima
  greatest_phase: Falla de fase máxima
  greatest_earth: Falla a tierra máxima
  primaries: Despejan la falla
  sectionalizer_counts: Conteos
  event: Evento
  current: Corriente
  ohm: Resistencia de falla
  greatest_pu: Falla pasante trifásica
  sequence_12: Secuencia positiva y negativa
  of:
    inrush:
      value: Tiempo o corriente de actuación
    breaking:
      limit: Valor nominal
    making:
      limit: Valor nominal
    motor-start:
      value: Tiempo o corriente de actuación
    transformer-damage:
      current_a: Corriente en el devanado
  first_current: Desde la corriente
  last_current: Hasta la corriente
  least_breaking: Corriente mínima de corte
  residual_bus: Nodo de su 59N
  core_ct_primary: TC toroidal, primario
  core_ct_secondary: TC toroidal, secundario
  core_name: Nombre con TC toroidal
  ct_alf: TC, FLP
  ct_burden: TC, carga conectada
  ct_primary: TC, primario
  ct_secondary: TC, secundario
  ct_r: TC, resistencia del devanado
  frequent_faults: Fallas frecuentes
  mv_bus: Nodo MT
  before_fault: Antes de la falla
