cli:
  separator: "; "
  more: … y {number:d} más.
  system: "{path}: {reason}."
  defect: protstudy se ha detenido por un defecto propio ({error}). No se ha modificado ningún resultado. Defina PROTSTUDY_TRACEBACK=1 para ver dónde.
  worker_died: El proceso que calculaba este proyecto ha terminado de improviso, quizá por memoria insuficiente.
  unknown_language: No existe el idioma {code}. Los disponibles son {known}.
  starting: Calculando {projects:d} proyectos, de {workers:d} en {workers:d}…
  ended: "[{done:d}/{all:d}] {name}"
  since:
    not_edition:
      one: --since {path} no es una carpeta de resultados ni un PDF, y como proyecto tiene un error. Véalo con protstudy validate.
      other: --since {path} no es una carpeta de resultados ni un PDF, y como proyecto tiene {count:d} errores. Véalos con protstudy validate.
    altered: --since {path} no está como se entregó, así que un informe no puede citarlo. {what}
  stage:
    faults: Calculando los cortocircuitos…
    zones: Determinando las zonas y las parejas de protecciones…
    selection: Eligiendo los ajustes…
    checks: Comprobando las protecciones…
    review: Revisando los ajustes existentes…
    equipment: Especificando los equipos…
    report: Redactando los informes…
  table:
    project: Proyecto
    pass: Cumplen
    fail: No cumplen
    not-checked: Sin comprobar
    results: Resultados
    not_built: "no generado: vea los errores"
  column:
    place: Lugar
    row: Id.
    old: Anterior
    new: Nuevo
    scenario: Escenario
    case: Caso
    fault: Falta
    bus: Nudo
    element: Elemento
    old_ka: Anterior (kA)
    new_ka: Nuevo (kA)
    change: Variación (%)
    device: Dispositivo
    function: Función
    check: Comprobación
    verdict: Resultado
    value: Valor
    old_value: Valor anterior
    new_value: Valor nuevo
    time: Tiempo (s)
    event: Suceso
  setting:
    pickup_a: "{value} A"
    dial: dial {value}
    delay_s: "{value} s"
    counts: operaciones {value}
    pickup_pu: "{value} pu"
    pickup_hz: "{value} Hz"
    slope_pct: pendiente {value} %
    knee_pu: codo {value} pu
    second_slope_pct: segunda pendiente {value} %
    high_set_pu: sin frenado {value} pu
    angle_deg: "{value}°"
    forward: hacia delante
    reverse: hacia atrás
    sector: sector
    sin: sen φ
    cos: cos φ
  verify:
    study: Huella {fingerprint} (protstudy {version})
    altered: "Alteraciones:"
    problems: "Los datos no se pueden calcular:"
    differences: "El nuevo cálculo no coincide:"
    notes: "Notas:"
    departures: "Ajustes que esta versión no ha podido tomar tal como se entregaron, y los que ha evaluado en su lugar:"
    verdicts: "Comprobaciones que cambian de resultado con las reglas actuales y los ajustes entregados:"
    column:
      delivered: Entregado
      today: Actual
      old_value: Valor entregado
      new_value: Valor actual
      new_limit: Límite actual
    absent: no figuraba
    withdrawn: ya no procede
    tally: "Comprobaciones que cambian de resultado: {number:d}. De ellas, nuevos incumplimientos: {failures:d}."
    same_verdicts: Ninguna comprobación cambia de resultado.
    outcome:
      verified: "Verificado: {files:d} archivos coinciden con sus huellas, no ha cambiado ninguna página de un informe y los datos vuelven a dar los mismos resultados."
      rejudged: "Verificado como estudio de la versión {old}: {files:d} archivos coinciden con sus huellas, no ha cambiado ninguna página de un informe y los datos vuelven a dar los mismos niveles de cortocircuito. Sus ajustes se han evaluado con las reglas de la versión {new}. Para confirmar los demás resultados, verifíquelo con la versión {old}."
      altered: "No verificado: el estudio se alteró después de generarse."
      disagrees: "No verificado: todas las huellas coinciden, pero esta misma versión no obtiene esos resultados con esos datos. Salvo que lo explique una biblioteca, se alteraron a la vez los resultados y sus huellas."
      other_version: "No confirmado, aunque sin indicios de manipulación: todas las huellas coinciden, y la versión {new} da un resultado distinto que la versión {old}, con la que se hizo el estudio. Para confirmarlo, verifíquelo con la versión {old}."
    no_signature: "Esto no es una firma digital: no acredita quién hizo el estudio ni que sus datos sean ciertos. Compare la huella con la que le haya facilitado su autor."
  diff:
    proposed_label: "{label}; {value:.1f} cal/cm² con lo propuesto"
    edition: "{side}: huella {fingerprint}, revisión {revision}, fecha {date}, protstudy {version}"
    versions: Se calcularon con versiones distintas, lo que por sí solo puede cambiar un resultado.
    same: Sin diferencias.
    form_only: "Sin diferencias: los archivos de datos solo difieren en la forma."
    altered: "Aviso: {path} no está como se entregó. {what}"
    inputs: Datos modificados
    levels: Niveles de cortocircuito que han variado
    settings: Ajustes que hay que cambiar en campo
    verdicts: Comprobaciones que cambian de resultado
    labels: Etiquetas de arco eléctrico que hay que sustituir
    label: "{energy_cal_cm2:.1f} cal/cm² a {distance_mm:.0f} mm, límite de arco a {boundary_mm:.0f} mm"
    isolated_label: "{energy_cal_cm2:.1f} cal/cm² a {distance_mm:.0f} mm, límite de arco a {boundary_mm:.0f} mm, lado de línea {line_side_cal_cm2:.1f} cal/cm²"
    added: añadido
    removed: eliminado
    changed: modificado
  fault:
    at_fault: En el punto de falta
    currents: Intensidades, de cada nudo hacia el elemento (kA∠°)
    neutrals: Tensiones de neutro (kV∠°)
    voltages: Tensiones de nudo, fase-tierra (kV∠°)
    no_current: Se omiten los terminales por los que no circula intensidad.
    operation: Secuencia de actuación
    backup: Si no actúa {devices}
    part:
      a: Fase A
      b: Fase B
      c: Fase C
      zero: Secuencia homopolar
      positive: Secuencia directa
      negative: Secuencia inversa
    quantity:
      ik_a: Mayor de las fases, Ik
      ie_a: A tierra, 3·I0
      ip_a: De cresta, ip
      ith_a: Térmica, Ith
      ibreak_a: De corte, Ib
  explain:
    also_proposed: propuesto, junto con los demás cambios
    site: En {element}, nudo {bus}, {kv} kV.
    load: "Carga máxima: {current_a} A, en el escenario {scenario}."
    seen: "{current_a} A ({fault})"
    least_phase: Intensidad de fase mínima en su zona
    least_earth: Intensidad de tierra mínima en su zona
    greatest_phase: Intensidad de fase máxima
    greatest_earth: Intensidad de tierra máxima
    settings: Ajustes
    origin:
      chosen: elegido
      given: dado en el proyecto
    proposed: propuesto, para corregir {cures}
    why: Justificación
    rejected: Descartado
    fault: Falta determinante
    working: Cálculo
    result: Resultado
    at_least: "{value}, y debe ser como mínimo {limit}"
    at_most: "{value}, y debe ser como máximo {limit}"
    reason: Motivo
    cure: Solución
    others: Sus demás comprobaciones
    inputs: Celdas de datos
    rows: "Dispositivos y elementos afectados:"
    options: "Criterios y opciones:"
    loads: "Cargas que alimenta:"
    network: "La red desde las fuentes hasta la falta:"
    assumptions: "Valores por defecto que suplen datos ausentes:"
    catalogue: Catálogo incorporado
    estimate: estimado
    default: "{key}, por defecto"
  detail:
    selective_up_to_a: Selectivo hasta {value} A.
    backup_s: Su respaldo despeja en {value} s.
    backup_verdict: "Si despeja el respaldo: {value}."
    greatest_ohm: "Máxima resistencia de falta detectada: {value} Ω."
    accepted: "Aceptada: {value}"
  ready: "Listo: {path}"
  unchanged: "Al día: {path}"
