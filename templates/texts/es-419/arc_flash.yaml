check:
  rule:
    arc-flash: 'Criterio: las protecciones despejan un arco en cada nodo, y su energía incidente a la distancia de trabajo no supera el límite.'
hazard:
  of:
    bus: Nodo
arc:
  case: '{case}, corriente de arco {current}'
  class:
    lv-switchgear: tablero de potencia de baja tensión
    panelboard: tablero de distribución
    shallow-panelboard: tablero de distribución poco profundo
  outside:
    voltage: 'Fuera del modelo: IEEE 1584 empieza en {least_kv} kV, y este nodo es de {kv} kV.'
    infinite: 'Fuera del modelo: el nodo no tiene una corriente de cortocircuito finita.'
    dead: El nodo no tiene tensión en ningún escenario.
  doubt:
    slow_reclosing: La secuencia de {device} tiene varios disparos lentos, pero se supone que un relé solo recierra tras uno instantáneo. Si recierra también tras los demás, indíquelo como reconectador.
    adjoining: '{device} despeja este nodo desde el otro extremo de una unión sin impedancia, por lo que aquí no se cuenta su lado de alimentación. Si está dentro de esta envolvente, sitúelo en este nodo.'
    overdutied: '{device} no tiene capacidad de interrupción para su mayor cortocircuito, por lo que podría no despejar el arco.'
  assumed:
    breaker: Para el arco eléctrico se supone que el interruptor abre en {time_s} s. Uno de cinco ciclos tarda 0.083 s a 60 Hz, lo que aumenta la energía.
    distance: Para el arco eléctrico por encima de 15 kV se toma una distancia de trabajo de 914.4 mm (36 in).
  working:
    others_feed: Otras fuentes alimentan el arco hasta que abre {device}. Hasta entonces se cuenta también la corriente de la red, lo que queda del lado de la seguridad.
    lee: 'A {kv} kV, IEEE 1584-2018 no tiene modelo. Se aplica el método de Lee, con el tiempo del cortocircuito franco y D = {distance_mm} mm: E = 2.142·10⁶ × V × Ibf × t / D².'
    current: 'Corriente de arco: {iarc_ka:.3f} kA.'
    reduced: 'Corriente de arco reducida: (1 − {variation:.4f}/2) × {full_ka:.3f} kA = {iarc_ka:.3f} kA.'
    shots: '{device} recierra, y el arco dura {time_s:.3f} s entre todos sus disparos.'
input:
  table:
    enclosures: El equipo de cada nodo, para su arco eléctrico. Una fila aquí activa ese estudio. Un nodo sin fila toma una envolvente típica, y su etiqueta lo dice.
  column:
    enclosures:
      bus: El nodo.
      class_: La clase de equipo, que da las medidas típicas de IEEE 1584 para las que queden en blanco; tablero de potencia y CCM siguen la tensión del nodo.
  enclosure:
    twice:
      says: El nodo «{bus}» ya tiene una envolvente, en la fila {row}.
      fix: Deje una fila por nodo. Dé a cada equipo distinto su propio nodo.
    other_voltage:
      says: Esa clase de equipo no es para los {kv} kV del nodo «{bus}».
