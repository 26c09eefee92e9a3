input:
  sequence_words:
    says: "No se conocen las palabras de «{value}», y se lee por posición: disparos rápidos {fast}, lentos {slow}."
    fix: Escriba los disparos rápidos y luego los lentos, como en 2-2.
  bad_ct:
    says: «{value}» no es la relación ni la clase de un transformador de intensidad.
    fix: Escríbalas como en 400/5 y 15 VA 5P20, o C200.
  ct_taps:
    says: «{value}» da varias relaciones y no dice cuál está conectada.
    fix: Escriba la que está en uso, como en 400/5.
  ct_cores:
    says: «{value}» describe varios núcleos.
    fix: Escriba solo el núcleo que alimenta el relé.
  metering_class:
    says: «{value}» es una clase de medida, que no tiene factor límite de precisión.
    fix: Escriba la clase del núcleo de protección, como en 5P20.
  ratio_to_one:
    says: "{value} se lee como {primary_a}/1 A, que no es un valor normalizado. Podría ser la relación de espiras de un transformador de {five_a}/5 A."
    fix: Escriba los dos valores de la placa, como en 600/5.
  turns_ratio:
    says: "{value} se toma como relación de espiras, con lo que el TI es de {primary_a}/{secondary_a} A. También podría ser la intensidad primaria."
    fix: Escriba las dos intensidades, como en 400/5.
  ratio_or_resistance:
    says: El encabezado suele nombrar la relación del TI, pero sus valores se leen como su resistencia en ohmios.
    fix: Escriba las relaciones como en 400/5, o el encabezado como «Rct (Ω)».
  other_ct:
    says: Este no es el TI que se da en otro lugar para «{name}».
    fix: Hágalos coincidir.
  bad_pickup:
    says: «{value}» no es un valor de arranque.
    fix: Escríbalo como en 300 A, 3,75 A sec o 0,75 xIn, o bien OFF.
  multiple_of_what:
    says: «{value}» no dice a qué multiplica, y se toma como múltiplo de la intensidad asignada del TI o del interruptor.
    fix: Escriba el arranque en amperios primarios.
  no_ct_for_pickup:
    says: El arranque no está en amperios primarios, y no se da el TI o el calibre de «{name}» al que se refiere.
    fix: Dé las intensidades primaria y secundaria del TI, o el calibre del interruptor, o escriba amperios primarios.
  no_low_set:
    says: El arranque es un múltiplo de la etapa temporizada, cuyo arranque no se da.
    fix: Dé ese arranque, o escriba amperios primarios.
  no_pickup_base:
    says: La función {function} no admite su arranque en esta unidad.
    fix: Escríbalo por unidad, o en hercios si es una frecuencia.
  secondary_pickup:
    says: "{value} A se toma como amperios primarios, pero frente a los {rated_a} A asignados parece un valor secundario o un múltiplo."
    fix: En tal caso, escríbalo como en «3,75 A sec» o «0,75 xIn», o indíquelo en el encabezado.
  delay_or_dial:
    says: El valor se suma como retardo a la curva {name}, cuyo dial queda por elegir. También podría ser el dial.
    fix: Si es el dial, póngalo bajo Dial.
  dash_for_pickup:
    says: El guion o «n/a» se toma como celda vacía, y el estudio elige esta etapa. También podría significar que no está en uso.
    fix: Escriba OFF si no está en uso, o vacíe la celda.
  two_functions:
    says: «{value}» nombra dos funciones, y en una fila cabe una.
    fix: Dé una fila a cada una, o una columna, como en «51 arranque (A)» y «50 arranque (A)».
  curve_family:
    says: «{value}» se lee como {name}. Normas y fabricantes dan este nombre a curvas de tiempos muy distintos.
    fix: Escriba la curva del manual del relé, como IEC-VI, IEEE-VI, US-U3 o SIEMENS-VI.
  shapeless_curve:
    says: «{name}» nombra una familia de curvas inversas, y no una de ellas.
    fix: "Indique cuál, como la muestra el relé: normal, muy o extremadamente inversa, y de qué norma."
  two_ratings_base:
    says: De «{value}» se toma {base} {unit} como potencia asignada y como base de la impedancia.
    fix: Si la impedancia se refiere a otra potencia, escriba solo esa.
  ratings_order:
    says: «{value}» no empieza por su menor potencia, {base} {unit}, que se toma como base de la impedancia.
    fix: Escriba solo la potencia a la que se refiere la impedancia.
  three_ratings:
    says: «{value}» no son las potencias de tres devanados.
    fix: Escríbalas de alta a baja tensión, como en 40/40/15.
  bad_ratio:
    says: «{value}» no son las tensiones de {count} devanados.
    fix: Escríbalas entre fases, como en 20/0,42 kV.
  bad_cooling:
    says: «{value}» no dice si el transformador es seco o en líquido.
    fix: Escriba su refrigeración, como ONAN o AN.
  group_completed:
    says: «{value}» omite el índice horario o la puesta a tierra de un neutro, y se lee como {group}.
    fix: Escriba el grupo de la placa, como en Dyn11.
  open_or_not_applicable:
    says: «{value}» se lee como normalmente abierto. También podría significar «no aplica».
    fix: Escriba abierto o cerrado.
  count_or_numbering:
    says: La columna se lee como la cantidad de motores iguales de cada fila, pero quizá solo numere las filas.
    fix: Escriba su encabezado como «Cantidad», o como «Ítem».
  warm_resistance:
    says: La resistencia es la de {celsius} °C y se usa tal cual, por lo que los cortocircuitos máximos resultan menores que con los conductores fríos.
    fix: Dela a 20 °C, como pide IEC 60909.
  other_temperature:
    says: La columna no se lee, porque «{other}» da la misma magnitud.
    fix: Bórrela, o deje solo la que deba contar.
  same_quantity:
    says: "La columna no se lee: da otros valores para la misma magnitud que «{other}»."
    fix: Deje solo la que deba contar.
  disagrees:
    says: El valor no se usa, y no concuerda con el de «{other}».
    fix: Corrija uno de los dos.
  other_voltage:
    says: Los niveles de cortocircuito se toman a los {bus_kv} kV del nudo de la fuente, y aquí dice {kv} kV.
    fix: Compruebe el nudo.
  earth_ratio_unused:
    says: "El X/R de la falta a tierra no se usa: con estos niveles no da una impedancia homopolar posible."
    fix: Compruebe los dos niveles y las dos relaciones.
  impedance_without_angle:
    says: Solo se da el módulo de la impedancia.
    fix: Dé R y X, como en 0,2+j0,35, o el X/R de una fuente.
  assumed_power_factor:
    says: No se da el factor de potencia, y la potencia aparente se calcula con {pf}.
    fix: Dé el factor de potencia.
  bare_wire:
    says: El {name} del catálogo es un hilo aéreo desnudo de {size}, o {section_mm2} mm², y esta línea puede ser un cable.
    fix: Para un cable, escriba su unidad y su aislamiento, como en «6 mm² Cu PVC» o «6 AWG Cu THHN».
  size_without_unit:
    says: «{value}» se lee como {size}, y su número es a la vez una sección métrica y un calibre americano.
    fix: Añada mm², AWG o kcmil.
  conductors_per_phase:
    says: «{value}» se lee como {count} conductores por fase, y la impedancia de la línea se divide por {count}.
    fix: Confírmelo o corríjalo en la columna «Conductores por fase».
  ampacity_of_all:
    says: La intensidad admisible se toma como la de los {count} conductores de una fase juntos. Podría ser la de cada uno.
    fix: Dé la de un conductor en la tabla de conductores.
  unread_numbers:
    says: "La columna no se conoce y no se lee, mientras que toman su valor por defecto: {names}."
    fix: Cámbiele el nombre, o asígnela en «encabezados» de study.yaml; a «ignorar» si el estudio no la necesita.
  unread_quantity:
    says: La columna no se conoce y no se lee, aunque parece contener datos eléctricos.
    fix: Cámbiele el nombre, o asígnela en «encabezados» de study.yaml; a «ignorar» si el estudio no la necesita.
  unread_state:
    says: La columna no se lee, y una fila que dice «{value}» se estudia como en servicio.
    fix: Borre la fila, o inclúyala entre los abiertos de los escenarios; luego asigne la columna a «ignorar» en «encabezados» de study.yaml.
  table_set_aside:
    says: "Lleva el nombre de una tabla, pero no sus columnas, y no se lee. {why}"
    fix: Póngale esas columnas u otro nombre.
  unread_table:
    says: No se lee, y parece contener la tabla {table}, de la que el proyecto carece.
    fix: Póngale ese nombre, o sáquelo del proyecto.
  no_column_number:
    says: «{value}» no está bajo ningún encabezado, y no se lee.
    fix: Ponga un encabezado a su columna, o bórrelo.
  set_aside:
    says: "{why} Por eso lo escrito queda sin leer."
    fix: Corríjalo.
  unknown_mapping:
    says: «{value}» no nombra ninguna columna, y este encabezado queda sin asignar.
    fix: Dé el nombre de una columna, con su unidad si es otra, como en «Longitud (m)», o «ignorar».
  struck_row:
    says: La fila está tachada, y aun así se lee.
    fix: Bórrela si el equipo ya no existe; si no, quite el tachado.
  struck_cell:
    says: La celda está tachada, y aun así se lee.
    fix: Escriba el valor vigente y quite el tachado.
  hidden_row:
    says: La fila está oculta, y aun así se lee.
    fix: Bórrela si el equipo ya no existe; si no, muéstrela o quite el filtro.
  hidden_column:
    says: La columna está oculta, y aun así se lee.
    fix: Muéstrela o bórrela.
  hidden_sheet:
    says: La hoja está oculta, y aun así se lee.
    fix: Muéstrela o bórrela.
  zero_length:
    says: La línea «{name}» tiene longitud cero, y sus datos por km no le dan impedancia.
    fix: Dé su longitud, o hágala un embarrado.
  bypassed:
    says: "La línea «{name}» no conduce: une sus extremos {switches}, que ningún escenario abre."
    fix: Un interruptor en serie con una línea necesita un nudo entre ambos. Ábralo si es un baipás.
  no_effect:
    only_geometry:
      says: El valor no influye en una línea sin geometría.
      fix: Bórrelo, o dé la geometría.
    only_iec:
      says: El valor no influye en el método clásico.
      fix: Bórrelo, o elija el método iec60909.
    under_iec:
      says: El valor no influye en los cortocircuitos de IEC 60909, que usa en su lugar el factor de tensión.
      fix: Bórrelo, o elija el método clásico.
    beside_ohms:
      says: El valor no influye en una fuente dada en ohmios.
      fix: Dé también su resistencia en ohmios.
    tap:
      says: La toma no cambia la relación de este transformador ni ningún cortocircuito; solo interviene en la pendiente de un relé diferencial.
      fix: Para una toma de uso permanente, dé su tensión como la del devanado.
    no_cts:
      says: Un fusible no tiene transformadores de intensidad, y el valor no influye.
      fix: Vacíe la celda, o compruebe el tipo.
  headers:
    typed: Encabezado
    read_as: Se lee como
    unit: Unidad
    how: Cómo
    scaled: × {size} = {unit}
    assumed: "{unit}, si la celda no la indica"
    listed: por su nombre
    inferred: por sus palabras
    mapped: según study.yaml
    unknown: NO SE LEE
    repeated: "NO SE LEE: repite otra"
    set_aside: "NO SE LEE: tiene errores"
    ignored: se ignora
    numbering: numera las filas
  equivalent:
    x_r: X/R
    x0_r0: X0/R0
    earth_x_r: X/R de la falta a tierra
    x0_x1: X0/X1
    z0_z1: Z0/Z1
    z1_ohm: impedancia directa total
    z0_ohm: impedancia homopolar total
    z1_ohm_km: impedancia directa por km
    z0_ohm_km: impedancia homopolar por km
    kv: tensión, que se coteja con la del nudo
    section: sección del conductor
    material: metal del conductor
    insulation: aislamiento del conductor
    ampacity_a: intensidad admisible
    diameter_mm: diámetro de un conductor desnudo
    open: si está abierto
    ratio: tensiones de los devanados
    ratings: potencias de los devanados
    load_loss_kw: pérdidas en carga
    x_pct: reactancia de cortocircuito
    cooling: refrigeración, en seco o en líquido
    hv_connection: conexión de alta
    lv_connection: conexión de baja
    kw: potencia activa
    kvar: potencia reactiva
    current_a: intensidad de carga
    rated_a: intensidad asignada
    start_a: intensidad de arranque
    code_letter: letra de código NEMA
    poles: polos
    rpm: velocidad en rpm
    ct_ratio: relación del TI
    core_ct_ratio: relación del toroidal
    ct_class: clase y potencia del TI
    fast_trips: disparos rápidos
    slow_trips: disparos lentos
    pickup_secondary: arranque en amperios secundarios
    pickup_multiple: arranque en veces el TI o el calibre
    pickup_stage_multiple: arranque en veces el de la etapa temporizada
    neutral_r_ohm: resistencia del neutro a tierra
    neutral_x_ohm: reactancia del neutro a tierra
    neutral_a: intensidad asignada de la resistencia de neutro
  which_neutral:
    says: El encabezado no indica el lado, y el transformador no tiene exactamente un neutro a tierra.
    fix: Indique el lado, como en «R neutro BT (Ω)», y compruebe el grupo de conexión.
  which_function:
    says: El encabezado no nombra ninguna función, y la columna se lee solo para la {function}.
    fix: Nombre la función en cada encabezado, como en «51 dial» y «51N dial».
  unread_earthing:
    says: La columna parece decir cómo se pone a tierra un neutro, y no se lee.
    fix: Dé la puesta a tierra con el grupo de conexión, los ohmios del neutro o el nivel de cortocircuito a tierra; luego asigne la columna a «ignorar» en «encabezados» de study.yaml.
  heading_unread:
    says: No se entiende el título «{value}» que tiene encima, y la columna se lee sin él.
    fix: Indíquelo en el encabezado de la propia columna.
  shown_unit:
    says: El formato de las celdas muestra «{value}» tras el número, pero se leen en la unidad del encabezado.
    fix: Hágalos coincidir.
  note_of_state:
    says: La línea «{value}» se pasa por alto, y todas las filas de la tabla se estudian como en servicio.
    fix: Borre las filas que no lo estén, y esta línea.
  open_or_no:
    says: «NO» se lee como normalmente abierto. También podría ser la respuesta no.
    fix: Dé el estado como abierto o cerrado.
  under_low_set:
    says: "{value} A queda muy por debajo de los {low_a} A de la etapa temporizada, y parece un valor secundario o un múltiplo."
    fix: En tal caso, escríbalo como en «40 A sec» u «8 xIn», o indíquelo en el encabezado.
  transposed:
    says: La tabla parece tener los encabezados en la primera columna, y una columna para cada equipo.
    fix: Traspóngala, de modo que cada uno tenga una fila.
  unread_unit:
    says: La columna contiene unidades, como «{value}», y no se lee. Los números de las demás se toman en las unidades de sus encabezados.
    fix: Ponga cada unidad en su encabezado, o tras su número; luego asigne la columna a «ignorar» en «encabezados» de study.yaml.
  unread_choice:
    says: La columna no se lee, aunque contiene valores de {name}, que toma su valor por defecto.
    fix: Cámbiele el nombre, o asígnela en «encabezados» de study.yaml; a «ignorar» si el estudio no la necesita.
  note_unused:
    says: "«{value}» solo se imprime: la fila se estudia como la describen sus otras celdas, que parecen decir otra cosa."
    fix: Indíquelo en las columnas de la fila o en los escenarios, o cambie el texto.
  note_of_unit:
    says: El texto dice «{value}», pero un arranque sin unidad propia se lee en amperios primarios.
    fix: Indíquelo en cada encabezado, como en «Arranque (A sec)» o «Arranque (A prim)».
  dash_for_level:
    says: El guion o «n/a» se toma como celda vacía, así que el nivel monofásico es igual al trifásico. También podría significar que el neutro está aislado.
    fix: Escriba el nivel, o 0 si no hay camino a tierra, o vacíe la celda.
  time_without_unit:
    says: "{value} no lleva unidad y se toma en segundos, que es mucho para esta etapa. Podrían ser ciclos o milisegundos."
    fix: Ponga la unidad en el encabezado, o escríbalo como en «6 ciclos» o «50 ms».
