workbench:
  serving: El banco de ajustes está en esa dirección. Ciérrelo con Ctrl-C; los ajustes sin guardar se pierden.
  lost: El banco de ajustes no responde, y lo que se muestra puede estar desfasado. Si se cerró, vuelva a abrirlo.
  unseen: Aún no se ha guardado nada. Se acaba de aplicar el valor que escribió; revise antes los veredictos.
  worse: "aceptado, pero ahora {value}"
  language: Idioma
  languages:
    en: English
    es: Español
    es-419: Español (América)
  action:
    undo: Deshacer
    redo: Rehacer
    choose: Volver a elegir el resto
    save: Guardar ajustes
    build: Generar informe
  hint:
    undo: Ctrl+Z
    redo: Ctrl+Y
    choose: Conserva los ajustes que ha cambiado y los que indica el proyecto, y el estudio elige los demás en función de ellos.
    save: Escribe estos ajustes en el proyecto y conserva una copia del fichero anterior.
    build: Genera el PDF del proyecto tal como está guardado. Antes, guarde o deshaga los cambios.
  unsaved:
    one: 1 ajuste sin guardar
    other: "{count:d} ajustes sin guardar"
  count:
    fail:
      one: 1 no cumple
      other: "{count:d} no cumplen"
    not-checked: "{count:d} sin comprobar"
    accepted:
      one: 1 aceptada
      other: "{count:d} aceptadas"
    pass:
      one: 1 cumple
      other: "{count:d} cumplen"
  just_changed: "Con el último cambio:"
  more: y {count:d} más
  problems: El proyecto guardado tiene errores. Se muestra su último estudio válido.
  diagram: Esquema unifilar
  find: Buscar protección o nudo
  smaller: Reducir
  larger: Ampliar
  mark:
    fail: no cumple
    not-checked: no comprobado
    accepted: aceptado
  kind:
    device: Protección
    bus: Nudo
    element: Elemento
  path: Recorrido
  faults: Tipo de falta
  phase: Faltas entre fases
  earth: Faltas a tierra
  grip: Arrastre para ajustar {device}
  dragging: Arrastre una curva hacia los lados para cambiar su arranque, o en vertical para cambiar su tiempo.
  no_plot: Este recorrido no tiene curvas para estas faltas.
  whole_study: El estudio completo
  lead: Pulse una protección del esquema para ver sus curvas, ajustes y comprobaciones, o un nudo para ver sus faltas.
  no_devices: El proyecto no incluye protecciones, por lo que aquí no se concluye si está protegido. Pulse un nudo para ver sus intensidades de cortocircuito.
  unsaved_settings: Ajustes sin guardar
  before: Guardado
  now: Ahora
  open_points: Comprobaciones no satisfactorias
  all_pass: Todas las comprobaciones son satisfactorias.
  reservations: El informe añade sus reservas, que son observaciones que no incumplen ningún criterio.
  warnings: Avisos sobre los datos
  locked: Sus ajustes son de otro titular, y no pueden cambiarse aquí.
  related:
    backups: "Respaldo:"
    primaries: Respalda a
    same_bus: En el mismo nudo están
    cleared_by: "Despejan sus faltas:"
  settings: Ajustes
  curve: Curva
  operating_time: Tiempo
  origin:
    given: indicado
    chosen: elegido
    changed: cambiado
    chosen_again: elegido de nuevo
  was: "Guardado: {setting}"
  typing: Los amperios son primarios, y un tiempo definido incluye el propio del relé. Intro aplica un valor, ↑ y ↓ lo mueven un paso, y en blanco lo elige el estudio.
  proposed: "El estudio propone:"
  why: Por qué se eligieron, frente a los ajustes de entonces
  checks: Comprobaciones
  no_checks: No tiene comprobaciones propias.
  remedy: "Medida correctora:"
  accepted: "Se acepta:"
  hidden:
    one: Mostrar una comprobación más
    other: Mostrar {count:d} comprobaciones más
  levels: Intensidades de cortocircuito
  no_levels: Ningún escenario da a este nudo una intensidad de falta finita.
  arc_flash: Arco eléctrico
  no_arc_flash: "No se estudia. Añada «arco_eléctrico: sí» a study.yaml."
  operation: Secuencia de actuación
  choice:
    fault: Tipo de falta
    case: Caso
    scenario: Escenario
  build:
    starting: Leyendo el proyecto…
    ready: "Último generado:"
    stale: El último informe corresponde a otros datos o ajustes. Genérelo de nuevo.
    failed: No se ha podido generar el informe.
    none: No se está generando ningún informe.
  notice:
    reloaded: El proyecto ha cambiado y se ha vuelto a estudiar.
    kept: El proyecto ha cambiado y se ha vuelto a estudiar. Se conservan sus ajustes sin guardar, y los demás se han elegido en función de ellos.
    dropped: "El proyecto ha cambiado y se ha vuelto a estudiar. Estos ajustes sin guardar se han sustituido por los suyos: {settings}."
    nothing_to_save: El proyecto ya tiene estos ajustes.
    saved: Guardado en {file}.
    saved_anew: Guardado en {file}, que ahora tiene una fila por escalón y ninguna de sus columnas propias. La versión anterior es ahora {former}.
    saved_over: Guardado en {file}. El fichero anterior es ahora {former}.
  refused:
    unknown: El estudio no tiene ese ajuste.
    locked: Los ajustes de {device} son de otro titular.
    fixed: "{device} no tiene pasos para ese ajuste."
    number: «{text}» no es un número que se lea de una sola forma. Escríbalo sin unidad ni separador de miles, y con «{decimal}» para los decimales.
    value: "No se ha aplicado. {what} {fix}"
    changed: No se ha guardado, porque el proyecto ha cambiado en disco desde este estudio. Corrija los errores que haya, revise el estudio cuando se vuelva a leer y guarde de nuevo.
    elsewhere: No se ha guardado, porque el ajuste de {device} está escrito en la fila {row:d} de {file}, entre otros datos. Cámbielo allí.
    doubt: "No se ha guardado, porque reescribir {file} ocultaría una duda sobre sus datos. Resuélvala antes: {what}"
    layout: No se ha guardado, porque la hoja «{sheet}» de {file} no puede editarse sin mover sus celdas. Escriba allí los ajustes, o dispóngala con una fila de encabezados y una fila por escalón.
    not_reproduced: No se ha guardado, porque una ejecución no daría estos ajustes a {devices}.
    former: No se ha guardado, porque la carpeta «{folder}» es un enlace y el fichero anterior no quedaría dentro del proyecto.
    system: "No se ha cambiado nada: {reason}. Si el fichero está abierto en una hoja de cálculo, ciérrelo."
    unsaved: El informe corresponde al proyecto guardado. Antes, guarde o deshaga los cambios.
    problems: El proyecto tiene errores. Corríjalos antes.
    port: "No se puede usar el puerto {port}: {reason}."
