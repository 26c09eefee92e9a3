input:
  bad_ct:
    says: «{value}» no es la relación ni la clase de un transformador de corriente.
  turns_ratio:
    says: "{value} se toma como relación de espiras, con lo que el TC es de {primary_a}/{secondary_a} A. También podría ser la corriente primaria."
    fix: Escriba las dos corrientes, como en 400/5.
  ratio_or_resistance:
    says: El encabezado suele nombrar la relación del TC, pero sus valores se leen como su resistencia en ohmios.
  other_ct:
    says: Este no es el TC que se da en otro lugar para «{name}».
  bad_pickup:
    fix: Escríbalo como en 300 A, 3.75 A sec o 0.75 xIn, o bien OFF.
  multiple_of_what:
    says: «{value}» no dice a qué multiplica, y se toma como múltiplo de la corriente nominal del TC o del interruptor.
  no_ct_for_pickup:
    says: El arranque no está en amperios primarios, y no se da el TC o el calibre de «{name}» al que se refiere.
    fix: Dé las corrientes primaria y secundaria del TC, o el calibre del interruptor, o escriba amperios primarios.
  secondary_pickup:
    says: "{value} A se toma como amperios primarios, pero frente a los {rated_a} A nominales parece un valor secundario o un múltiplo."
    fix: En tal caso, escríbalo como en «3.75 A sec» o «0.75 xIn», o indíquelo en el encabezado.
  two_ratings_base:
    says: De «{value}» se toma {base} {unit} como potencia nominal y como base de la impedancia.
  bad_ratio:
    fix: Escríbalas entre fases, como en 20/0.42 kV.
  other_voltage:
    says: Los niveles de cortocircuito se toman a los {bus_kv} kV del nodo de la fuente, y aquí dice {kv} kV.
    fix: Compruebe el nodo.
  earth_ratio_unused:
    says: "El X/R de la falla a tierra no se usa: con estos niveles no da una impedancia de secuencia cero posible."
  impedance_without_angle:
    fix: Dé R y X, como en 0.2+j0.35, o el X/R de una fuente.
  ampacity_of_all:
    says: La corriente admisible se toma como la de los {count} conductores de una fase juntos. Podría ser la de cada uno.
  bypassed:
    fix: Un interruptor en serie con una línea necesita un nodo entre ambos. Ábralo si es un baipás.
  no_effect:
    no_cts:
      says: Un fusible no tiene transformadores de corriente, y el valor no influye.
  equivalent:
    earth_x_r: X/R de la falla a tierra
    z0_ohm: impedancia de secuencia cero total
    z0_ohm_km: impedancia de secuencia cero por km
    kv: tensión, que se coteja con la del nodo
    ampacity_a: corriente admisible
    current_a: corriente de carga
    rated_a: corriente nominal
    start_a: corriente de arranque
    ct_ratio: relación del TC
    ct_class: clase y potencia del TC
    pickup_multiple: arranque en veces el TC o el calibre
    neutral_a: corriente nominal de la resistencia de neutro
