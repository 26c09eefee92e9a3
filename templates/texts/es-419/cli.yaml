cli:
  stage:
    checks: "Verificando las protecciones…"
  table:
    not-checked: Sin verificar
  column:
    fault: Falla
    bus: Nodo
    check: Verificación
    event: Evento
  verify:
    verdicts: "Verificaciones que cambian de resultado con las reglas actuales y los ajustes entregados:"
    withdrawn: ya no aplica
    tally: "Verificaciones que cambian de resultado: {number:d}. De ellas, nuevos incumplimientos: {failures:d}."
    same_verdicts: "Ninguna verificación cambia de resultado."
  diff:
    verdicts: Verificaciones que cambian de resultado
  fault:
    at_fault: En el punto de falla
    currents: Corrientes, de cada nodo hacia el elemento (kA∠°)
    voltages: Tensiones de nodo, fase-tierra (kV∠°)
    no_current: "Se omiten los terminales por los que no circula corriente."
    operation: Secuencia de operación
    backup: "Si no opera {devices}"
    part:
      zero: Secuencia cero
      positive: Secuencia positiva
      negative: Secuencia negativa
    quantity:
      ip_a: Pico, ip
      ibreak_a: De interrupción, Ib
  explain:
    site: "En {element}, nodo {bus}, {kv} kV."
    least_phase: Corriente de fase mínima en su zona
    least_earth: Corriente de tierra mínima en su zona
    greatest_phase: Corriente de fase máxima
    greatest_earth: Corriente de tierra máxima
    fault: Falla determinante
    others: Sus demás verificaciones
    network: "La red desde las fuentes hasta la falla:"
  detail:
    greatest_ohm: "Máxima resistencia de falla detectada: {value} Ω."
