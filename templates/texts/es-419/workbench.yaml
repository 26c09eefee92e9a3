workbench:
  hint:
    save: Escribe estos ajustes en el proyecto y conserva una copia del archivo anterior.
  find: Buscar protección o nodo
  kind:
    bus: Nodo
  faults: Tipo de falla
  phase: Fallas entre fases
  earth: Fallas a tierra
  no_plot: Este recorrido no tiene curvas para estas fallas.
  lead: Pulse una protección del esquema para ver sus curvas, ajustes y comprobaciones, o un nodo para ver sus fallas.
  no_devices: El proyecto no incluye protecciones, por lo que aquí no se concluye si está protegido. Pulse un nodo para ver sus corrientes de cortocircuito.
  related:
    same_bus: En el mismo nodo están
    cleared_by: 'Despejan sus fallas:'
  levels: Corrientes de cortocircuito
  no_levels: Ningún escenario da a este nodo una corriente de falla finita.
  choice:
    fault: Tipo de falla
  notice:
    saved_over: Guardado en {file}. El archivo anterior es ahora {former}.
  refused:
    former: No se ha guardado, porque la carpeta «{folder}» es un enlace y el archivo anterior no quedaría dentro del proyecto.
    system: 'No se ha cambiado nada: {reason}. Si el archivo está abierto en una hoja de cálculo, ciérrelo.'
