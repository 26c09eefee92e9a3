workbook:
  file_heading: La misma tabla como archivo
  sheet:
    faults: Fallas
    switchgear: Equipos de maniobra
    current_transformers: Transf. de corriente
    load_currents: Corrientes de carga
  value:
    bus: nodo
    positive: positiva
    negative: negativa
    zero: cero
  table:
    buses: nodos
