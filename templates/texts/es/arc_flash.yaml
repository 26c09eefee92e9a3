cli:
  stage:
    arc_flash: Calculando el arco eléctrico…
check:
  name:
    arc-flash: Arco eléctrico
  rule:
    arc-flash: "Criterio: las protecciones despejan un arco en cada nudo, y su energía incidente a la distancia de trabajo no supera el límite."
hazard:
  of:
    bus: Nudo
  name:
    arc-flash: Arco que no se despeja, o cuya energía supera el límite
arc:
  then: "{first} {then}"
  list: "{items}"
  case: "{case}, intensidad de arco {current}"
  current:
    full: plena
    reduced: reducida
  place:
    bus: en las barras
    line_side: en el lado de alimentación de {device}
  method:
    ieee1584: IEEE 1584-2018
    lee: método de Lee
  class:
    15kv-switchgear: celdas de 15 kV
    15kv-mcc: centro de control de motores de 15 kV
    5kv-switchgear: celdas de 5 kV
    5kv-mcc: centro de control de motores de 5 kV
    lv-switchgear: cuadro de potencia de baja tensión
    lv-mcc: centro de control de motores de baja tensión
    shallow-mcc: centro de control de motores poco profundo
    panelboard: cuadro de distribución
    shallow-panelboard: cuadro de distribución poco profundo
    junction-box: caja de conexiones
  uncleared: Ninguna protección despeja un arco de {iarc_ka:.2f} kA {place} ({case}).
  exceeds: Un arco {place} da {energy:.1f} cal/cm² ({case}).
  outside:
    voltage: "Fuera del modelo: IEEE 1584 empieza en {least_kv} kV, y este nudo es de {kv} kV."
    gap: "Fuera del modelo: la separación de {gap_mm} mm no está entre los {least_mm} y los {greatest_mm} mm que IEEE 1584 cubre a esta tensión."
    current: "Fuera del modelo: IEEE 1584 cubre de {least_ka} a {greatest_ka} kA a esta tensión, y el cortocircuito franco es de {ibf_ka} kA ({fault})."
    infinite: "Fuera del modelo: el nudo no tiene una intensidad de cortocircuito finita."
    phases: "Fuera del modelo: IEEE 1584 solo cubre equipos trifásicos."
    dead: El nudo no tiene tensión en ningún escenario.
  doubt:
    slow_reclosing: La secuencia de {device} tiene varios disparos lentos, pero se supone que un relé solo reengancha tras uno instantáneo. Si reengancha también tras los demás, indíquelo como reconectador.
    adjoining: "{device} despeja este nudo desde el otro extremo de una unión sin impedancia, por lo que aquí no se cuenta su lado de alimentación. Si está dentro de esta envolvente, sitúelo en este nudo."
    narrow: La envolvente, de {width_mm} mm de ancho, mide menos de cuatro veces la separación de {gap_mm} mm, lo que queda fuera de los ensayos de IEEE 1584.
    supplier: No se ha facilitado el tiempo en que la distribuidora ({source}) despeja un arco {place}; se toman {time_s} s.
    transformer: El tiempo de la distribuidora ({source}) no vale para un arco {place}, tras un transformador sin protección propia; se toman {time_s} s.
    generator: Ninguna protección separa el generador {source} de un arco {place}, que dura hasta que la máquina se desexcita; se toman {time_s} s.
    overdutied: "{device} no tiene poder de corte para su mayor cortocircuito, por lo que podría no despejar el arco."
    decay: El tiempo de {device} depende de un generador cuyos datos de decremento no se han facilitado.
  assumed:
    breaker: Para el arco eléctrico se supone que el interruptor abre en {time_s} s. Uno de cinco ciclos tarda 0,083 s a 60 Hz, lo que aumenta la energía.
    equipment: Para el arco eléctrico se toman la envolvente y la distancia de trabajo que IEEE 1584 da como típicas de esta clase de equipo, {equipment}.
    distance: Para el arco eléctrico por encima de 15 kV se toma una distancia de trabajo de 914,4 mm (36 in).
    electrodes: Para el arco eléctrico se suponen electrodos verticales en envolvente (VCB). Los horizontales (HCB) pueden duplicar la energía.
  working:
    supplier_recloses: Reengancha, y se cuenta un disparo más.
    others_feed: Otras fuentes alimentan el arco hasta que abre {device}. Hasta entonces se cuenta también la intensidad de la red, lo que queda del lado de la seguridad.
    case: "Arco {place}, {case}. Cortocircuito franco: {ibf_ka:.3f} kA."
    lee: "A {kv} kV, IEEE 1584-2018 no tiene modelo. Se aplica el método de Lee, con el tiempo del cortocircuito franco y D = {distance_mm} mm: E = 2,142·10⁶ × V × Ibf × t / D²."
    electrodes: Electrodos {electrodes}, separación de {gap_mm} mm y distancia de trabajo de {distance_mm} mm.
    box: "Envolvente de {height_mm} × {width_mm} × {depth_mm} mm: tamaño equivalente de {size_in:.3f} in y factor de corrección {factor:.3f}."
    current: "Intensidad de arco: {iarc_ka:.3f} kA."
    reduced: "Intensidad de arco reducida: (1 − {variation:.4f}/2) × {full_ka:.3f} kA = {iarc_ka:.3f} kA."
    through: Por {device} pasan {share:.4f} × {bolted_a:.0f} A = {current_a:.0f} A.
    travel: Desde {start_s:.3f} s, la función {function} de {device} mide {current_a:.0f} A, con los que su tiempo completo es de {curve_s:.3f} s.
    opens: "{device} completa su temporización a los {trip_s:.3f} s, y queda abierto a los {time_s:.3f} s."
    shots: "{device} reengancha, y el arco dura {time_s:.3f} s entre todos sus disparos."
    supplier: La distribuidora ({source}) abre a los {time_s:.3f} s.
    cut: Solo se cuentan los primeros {time_s} s del arco, que es lo que tarda un trabajador en alejarse.
    interval: "Desde {start_s:.3f} s, durante {duration_s:.3f} s: cortocircuito franco de {ibf_ka:.3f} kA, arco de {iarc_ka:.3f} kA, {energy:.3f} J/cm²."
    energy: "Energía incidente: {joules:.3f} J/cm² / {factor} = {calories:.2f} cal/cm²."
    boundary: "Límite de arco, el mayor de todos los casos: {boundary_mm:.0f} mm."
  remedy:
    delayed: la función {function} de {device} a {pickup_a} A y {delay_s} s
    instantaneous: la función {function} de {device} a {pickup_a} A sin retardo
    permanent: Con {settings}, la energía es de {energy:.1f} cal/cm².
    maintenance: En modo de mantenimiento, con {settings}, es de {energy:.1f} cal/cm².
    isolate: Si se aísla el compartimento de {device}, el resto del equipo queda con {energy:.1f} cal/cm².
    none: Ninguno de los ajustes probados la deja dentro del límite. Hay que trabajar sin tensión o a mayor distancia, o añadir aguas arriba una protección más rápida o un relé de detección de arco.
  cost:
    none: No se pierde selectividad.
    permanent: Se pierde la selectividad con {devices}{more}.
    maintenance: Mientras esté activo no hay selectividad con {devices}{more}.
    reach: Ese escalón alcanza más allá de su zona, con un coeficiente de seguridad menor que el habitual.
    more: ", y con {number:d} más"
    trips_on: También dispararía con {events}.
  event:
    inrush: la inserción de los transformadores
    motor-start: el arranque de un motor
    cold-load: la carga que vuelve tras un corte
input:
  table:
    enclosures: El equipo de cada nudo, para su arco eléctrico. Una fila aquí activa ese estudio. Un nudo sin fila toma una envolvente típica, y su etiqueta lo dice.
  column:
    enclosures:
      bus: El nudo.
      class_: La clase de equipo, que da las medidas típicas de IEEE 1584 para las que queden en blanco; tablero de potencia y CCM siguen la tensión del nudo.
      electrodes: "Los electrodos: verticales (VCB), verticales contra una barrera (VCBB) u horizontales (HCB) en envolvente, o verticales u horizontales al aire; en blanco, se supone VCB."
      gap_mm: La separación entre los conductores de fase.
      distance_mm: La distancia de trabajo, del arco a la cara y el pecho del trabajador.
      height_mm: El alto del compartimento.
      width_mm: Su ancho.
      depth_mm: Su fondo.
      main_isolated: Si la protección principal está segregada del resto, de modo que no cuenta un arco en su lado de alimentación.
  key:
    arc_flash: Si se añade el estudio de arco eléctrico, con sus etiquetas. Una tabla de envolventes lo activa.
    units: "Cómo se imprimen longitudes y energías en el informe y las etiquetas: SI, o US (pies, pulgadas y cal/cm²)."
  criterion:
    arc_limit_cal_cm2: La mayor energía incidente admisible, en cal/cm².
    arc_exposure_s: La mayor exposición a un arco que se cuenta. Auméntela donde el trabajador no pueda alejarse, como en una cámara o una canastilla.
  enclosure:
    far:
      says: Una distancia de trabajo de {value} mm es muy superior a los {usual} mm habituales, y da una energía mucho menor.
      fix: Revise el valor y su unidad. Solo vale para maniobras a distancia.
    short_exposure:
      says: IEEE 1584 cuenta hasta 2 s de arco, y una exposición menor subestima la energía.
      fix: Elimine la clave.
    twice:
      says: El nudo «{bus}» ya tiene una envolvente, en la fila {row}.
      fix: Deje una fila por nudo. Dé a cada equipo distinto su propio nudo.
    impossible:
      says: "{value} mm no es posible aquí; debe estar entre {low} y {high} mm."
      fix: Revise la unidad. El encabezado puede indicar otra, como en «Separación (pulg)».
    gap_wider:
      says: Una separación de {gap_mm} mm no cabe en una envolvente de {width_mm} mm de ancho.
      fix: Revise las dos medidas y sus unidades.
    other_voltage:
      says: Esa clase de equipo no es para los {kv} kV del nudo «{bus}».
      fix: Indique la clase de esa tensión, o sus medidas.
    only_distance:
      says: Por encima de 15 kV el estudio usa el método de Lee, en el que solo cuenta la distancia de trabajo.
      fix: Borre las demás celdas, o consérvelas como referencia.
    open_air:
      says: Los electrodos {electrodes} están al aire, por lo que las medidas de una envolvente no tienen efecto.
      fix: Bórrelas, o indique electrodos en envolvente.
    unused:
      says: El estudio de arco eléctrico está desactivado, por lo que la tabla de envolventes no tiene efecto.
      fix: Actívelo, o quite la tabla.
