input:
  no_folder:
    says: No es la carpeta de un proyecto.
    fix: Indique la carpeta que contiene study.yaml y las tablas, o cree una con «protstudy init».
  unreadable:
    says: No se puede abrir como archivo del proyecto.
    fix: Revise sus permisos y cierre el programa que lo tenga bloqueado.
  outside:
    says: Está fuera de la carpeta del proyecto y no se lee.
    fix: Copie el archivo a la carpeta e indique su ruta desde ella.
  large_file:
    says: El archivo supera el límite de {limit} MB.
    fix: Quite lo que no sean datos de la red.
  large_project:
    says: Los archivos del proyecto superan en total el límite de {limit} MB.
    fix: Saque de la carpeta lo que el estudio no necesite.
  large_workbook:
    says: El libro, descomprimido, supera el límite de {limit} MB.
    fix: Copie las tablas a un libro nuevo o guárdelas como CSV.
  large_yaml:
    says: Con sus alias desarrollados, el archivo supera el límite de {limit} valores, o sus textos son demasiado largos.
    fix: Quite los alias que repiten otros alias.
  deep_yaml:
    says: El anidamiento supera el límite de {limit} niveles.
    fix: Revise los corchetes y la sangría.
  too_many_files:
    says: La carpeta supera el límite de {limit} archivos o de {depth} niveles.
    fix: Deje en ella solo las plantillas, los textos, las imágenes y las tipografías del informe.
  too_many_rows:
    says: La tabla supera el límite de {limit} filas.
    fix: Divida la red en varios estudios.
  too_many_columns:
    says: La tabla supera el límite de {limit} columnas.
    fix: Borre las columnas que el estudio no usa.
  too_many_cells:
    says: La tabla supera el límite de {limit} celdas, contando las vacías.
    fix: Borre las filas y columnas que el estudio no usa.
  too_many_scenarios:
    says: Hay más escenarios que el límite de {limit}.
    fix: Deje aquellos en que la red se explota realmente.
  too_many_errors:
    says: La lista se detiene en {limit} errores.
    fix: Corrija estos y vuelva a validar.
  more_warnings:
    says: "Desde esta fila, el mismo aviso afecta a más filas: {number:d}."
    fix: Revise toda la columna.
  empty_file:
    says: El archivo está vacío.
    fix: Guárdelo de nuevo si debe contener una tabla; si no, bórrelo.
  long_text:
    says: El texto supera el límite de {limit} caracteres.
    fix: Acórtelo.
  not_text:
    says: El archivo no es texto en UTF-8, UTF-16 ni Windows-1252.
    fix: Guárdelo de nuevo como UTF-8; un libro necesita la extensión .xlsx.
  bad_quotes:
    says: Unas comillas abren una celda y no se cierran a su final.
    fix: Ciérrelas y duplique las comillas que haya dentro de la celda.
  bad_workbook:
    says: El libro está dañado, tiene contraseña o no es un archivo .xlsx.
    fix: Ábralo y guárdelo de nuevo como .xlsx, sin contraseña.
  old_workbook:
    says: Este tipo de hoja de cálculo no se lee.
    fix: Si contiene datos del estudio, guárdela como .xlsx o CSV.
  bad_yaml:
    says: No es YAML válido.
    fix: "Revise la sangría y los corchetes de esta línea y de la anterior, y ponga entre comillas el texto que contenga «: »."
  stray_file:
    says: "El archivo no se lee: ninguna tabla se llama así."
    fix: Si contiene datos del estudio, dele el nombre de su tabla, como Barras.csv o Líneas.csv.
  stray_workbook:
    says: "El libro no se lee: ni él ni ninguna de sus hojas tiene el nombre de una tabla."
    fix: Si contiene datos del estudio, dé a cada hoja el nombre de su tabla, como Barras o Líneas.
  stray_sheet:
    says: "La hoja no se lee: ninguna tabla se llama así."
    fix: Si contiene datos del estudio, dele el nombre de su tabla, como Barras o Líneas.
  stray_study:
    says: El archivo no se lee.
    fix: Si contiene las opciones del estudio, llámelo study.yaml o estudio.yaml.
  duplicate_table:
    says: "{table} figura también en {other}."
    fix: Deje una de las dos, o borre las filas de la otra.
  result_folder:
    says: Esta es una carpeta de resultados, no un proyecto.
    fix: Indique la carpeta del proyecto, o la copia que hay en inputs.
  no_buses:
    says: El proyecto no tiene nudos.
    fix: Añada una tabla Barras, con las columnas Id y Tensión (kV) y una fila por nudo.
  no_supply:
    says: El proyecto no tiene ninguna fuente ni ningún generador.
    fix: Añada una tabla Fuentes, con las columnas Id, Barra y Scc3 (MVA).
  no_header:
    says: Ninguna fila nombra las columnas de la tabla.
    fix: Añada una fila de encabezado que tenga al menos {columns}.
  above_header:
    says: La fila parece de datos, pero está encima del encabezado y no se lee.
    fix: Si son datos, muévala debajo del encabezado.
  missing_column:
    says: No está la columna {column}.
    fix: Añádala al encabezado.
  duplicate_column:
    says: Es la misma columna que «{other}».
    fix: Deje solo una de las dos.
  unknown_column:
    says: La columna no se reconoce y no se lee.
    fix: Revise su nombre o pase su contenido a Notas.
  unknown_unit:
    says: La unidad del encabezado no corresponde a esta columna.
    fix: "Convierta los valores y use uno de estos encabezados: {examples}."
  no_unit:
    says: El encabezado no indica la unidad, y hay varias posibles.
    fix: "Use uno de estos encabezados: {examples}."
  assumed_unit:
    says: El encabezado no indica la unidad, y sus valores se toman en {unit}.
    fix: Para confirmarlo, escriba «{header} ({unit})».
  no_column:
    says: «{value}» no tiene encabezado y no se lee.
    fix: Ponga un encabezado a su columna o bórrela.
  extra_cells:
    says: "La fila tiene más celdas que el encabezado: sobra «{value}»."
    fix: Ponga entre comillas el texto que contenga el separador, o añada el encabezado que no está.
  split_number:
    says: La fila tiene más celdas que el encabezado. Una coma decimal, como en {value}, puede haber partido un número en dos.
    fix: Use el punto decimal o separe las celdas con punto y coma.
  blank:
    says: La celda está vacía.
    fix: "Rellénela: esta columna no tiene valor por defecto."
  given_twice:
    says: El valor no concuerda con el de «{other}».
    fix: Deje en blanco uno de los dos.
  not_a_number:
    says: «{value}» no es un número.
    fix: Escriba un solo número, en la unidad de la columna.
  ambiguous_number:
    says: "«{value}» es ambiguo: su signo puede ser el decimal o el separador de miles, y el archivo no aclara cuál."
    fix: Escriba {large} si es el entero, o {small} si es el decimal.
  read_as_decimal:
    says: «{value}» es ambiguo y se lee como decimal, que es lo habitual con el separador de este archivo.
    fix: Si lleva separador de miles, escriba {whole}; si no, quite su último cero.
  negative:
    says: El valor no puede ser negativo, y es {value}.
    fix: Revise su signo.
  zero:
    says: El valor debe ser mayor que cero, y es {value}.
    fix: Escriba el valor real; si es opcional y no se conoce, déjelo en blanco.
  out_of_range:
    says: "{value} no está entre {low} y {high}."
    fix: Revise el valor y su unidad.
  not_whole:
    says: "{value} no es un número entero."
    fix: Escriba un entero.
  not_yes_no:
    says: «{value}» no es ni sí ni no.
    fix: Escriba sí o no.
  unknown_value:
    says: "«{value}» no es ninguno de los valores admitidos: {choices}."
    fix: Escriba uno de ellos o su nombre en español.
  bad_phases:
    says: «{value}» no es un conjunto de fases.
    fix: Escriba una, dos o tres de las letras A, B y C, como ABC o B.
  bad_sequence:
    says: «{value}» no es una secuencia de 1 a {limit} disparos.
    fix: Escriba los disparos rápidos y después los lentos, como 2-2.
  turned_into_date:
    says: La hoja de cálculo ha convertido esta celda en una fecha, {value}.
    fix: Dé a la columna formato de texto y vuelva a escribir el valor.
  spreadsheet_error:
    says: La celda contiene el error {value} de la hoja de cálculo.
    fix: Corrija su fórmula o escriba el valor.
  uncomputed:
    says: La fórmula de la celda se guardó sin su resultado.
    fix: Abra el libro en una hoja de cálculo y guárdelo, o escriba el valor.
  unprintable:
    says: «{value}» contiene un carácter que no se puede imprimir.
    fix: Vuelva a escribirlo.
  not_a_date:
    says: «{value}» no es una fecha.
    fix: Escriba el año, el mes y el día, como 2026-03-31.
  ambiguous_date:
    says: "«{value}» es ambigua: puede ser el {first} o el {second}."
    fix: Escriba el año, el mes y el día, como {iso}, o el nombre del mes.
  newer_format:
    says: El proyecto tiene el formato {value}, y esta versión solo lee el {known}.
    fix: Instale una versión más reciente de protstudy.
  not_scalar:
    says: Aquí se necesita un solo valor.
    fix: Escríbalo tras los dos puntos, entre comillas si contiene corchetes, llaves o dos puntos.
  not_mapping:
    says: Aquí se necesitan claves con sus valores.
    fix: "Escriba cada una en su línea como «clave: valor», con un espacio tras los dos puntos."
  not_by_language:
    says: Un texto es una sola cadena, o una por idioma bajo su código (es, en).
    fix: Ponga entre comillas el texto que contenga comas, dos puntos o llaves.
  list_or_decimal:
    says: "«{value}» es ambiguo: puede ser una lista o un solo número con coma decimal."
    fix: Escriba una lista entre corchetes, como [0, 20], y un decimal con punto.
  too_few_phases:
    says: No puede darse un cortocircuito de tipo {fault} en «{at}», cuyas fases son {has}.
    fix: Pida otro tipo u otro lugar.
  bad_points:
    says: Cada punto es un múltiplo de la intensidad nominal y un tiempo en segundos.
    fix: Escríbalos como [[25, 0.026], [12, 0.1]], con punto decimal.
  duplicate_key:
    says: Ya figura en la línea {line}.
    fix: Deje solo una de las dos.
  missing_key:
    says: No está la clave {name}.
    fix: Añádala.
  unknown_key:
    says: La clave «{name}» no se reconoce.
    fix: Las claves admitidas aquí son {known}.
  unknown_criterion:
    says: El criterio «{name}» no se reconoce.
    fix: Los criterios son {known}.
  misplaced_criterion:
    says: «{name}» es un criterio.
    fix: Escríbalo con sangría bajo la clave criterios.
  ignored_key:
    says: La clave «{name}» no se reconoce y no se lee.
    fix: Revise su nombre y su sangría, o pase su contenido a notas.
  no_frequency:
    says: No se indica la frecuencia, y se toman 50 Hz.
    fix: "Añada «frecuencia_hz: 50» o «frecuencia_hz: 60»."
  dial_range:
    says: El dial mínimo, {low}, es mayor que el máximo, {high}.
    fix: Revise dial_min y dial_max.
  open_and_closed:
    says: «{name}» está a la vez abierto y cerrado en este escenario.
    fix: Quítelo de una de las dos listas.
  no_logo:
    says: No hay ningún archivo «{name}» en la carpeta del proyecto.
    fix: Copie en ella el logotipo.
  logo_kind:
    says: «{name}» no es una imagen PNG, JPEG ni SVG.
    fix: Guarde el logotipo en uno de estos formatos.
  unknown_language:
    says: No hay textos en el idioma «{name}».
    fix: Elija entre {known}, o ponga sus textos en templates/texts/{name}/ del proyecto.
  missing_texts:
    says: "El idioma «{name}» está incompleto. Textos ausentes: {number}, el primero {first}."
    fix: Añádalos en templates/texts/{name}/.
  untranslated:
    says: "Al idioma «{name}» le faltan algunos textos, que saldrán en inglés. Textos ausentes: {number}."
    fix: "Añada estos en templates/texts/{name}/: {keys}."
  unknown_text:
    says: El programa no tiene ningún texto con esta clave, y solo pueden usarlo las plantillas del proyecto.
    fix: Revise la clave si debe sustituir a un texto.
  bad_placeholder:
    says: El texto tiene entre llaves un nombre o un formato que no se puede rellenar.
    fix: Use las llaves del original, «{original}», y duplique la llave que deba imprimirse.
  duplicate_id:
    says: El identificador «{name}» ya se usa en {file}, fila {row}.
    fix: Dé a cada uno un identificador propio.
  unknown_id:
    buses:
      says: No existe el nudo «{name}».
      fix: Revise el nombre o añádalo a la tabla de barras.
    elements:
      says: No existe el elemento «{name}».
      fix: Indique el identificador de una línea, un interruptor, un transformador, una fuente, una máquina o una carga.
    protected:
      says: No existe la protección ni el transformador de distribución «{name}».
      fix: Revise el nombre o borre la fila.
    conductors:
      says: «{name}» no es un conductor del proyecto ni del catálogo, ni una designación que pueda leerse.
      fix: Dé su sección, metal y aislamiento, como en «240 mm² Al XLPE» o «4/0 ACSR», o añádalo a los conductores.
    geometries:
      says: No existe la geometría «{name}».
      fix: Revise el nombre o añada sus hilos a la tabla de geometrías.
    transformers:
      says: No existe el transformador de dos devanados «{name}».
      fix: Revise el nombre.
    switches:
      says: No existe el interruptor «{name}».
      fix: "Solo se cierran los interruptores: lo demás está en servicio mientras no figure como abierto."
    lines:
      says: No existe la línea «{name}».
      fix: Un conductor abierto, o una falta escrita como LÍNEA@50, necesita el identificador de una línea.
    scenarios:
      says: No existe el escenario «{name}».
      fix: Revise el nombre, u omítalo para usar el primer escenario.
  no_level:
    says: La fuente «{name}» no tiene nivel de cortocircuito.
    fix: Indique Scc3 (MVA) o Icc3 (kA), o su impedancia en R1 y X1 (cero si es de potencia infinita).
  level_and_ohms:
    says: La fuente está dada en ohmios y también por su nivel, en «{other}».
    fix: Deje solo una de las dos formas.
  min_above_max:
    says: El nivel mínimo es mayor que el máximo, en «{other}».
    fix: Compruebe si están intercambiados.
  earth_level_high:
    says: El nivel monofásico es más de 1,5 veces el trifásico de «{other}», lo que exigiría una impedancia homopolar negativa.
    fix: Revise ambos; en MVA, el nivel monofásico es √3·U·Ik1.
  duplicate_wire:
    says: La geometría «{name}» ya tiene un hilo {phase}.
    fix: Dé una sola fila a cada uno de A, B, C y N.
  wires_coincide:
    says: Los hilos {first} y {second} están en el mismo punto.
    fix: Revise sus coordenadas.
  two_impedances:
    says: La impedancia de la línea está dada de dos formas, aquí y en «{other}».
    fix: "Deje solo una: por km, total o por geometría."
  no_impedance:
    says: La línea «{name}» no tiene impedancia directa.
    fix: Indique R1 y X1, por km o totales, o una geometría y un conductor. Si es nula, escriba 0 o declárela embarrado.
  unused_beside:
    says: No se usa, porque «{other}» da la impedancia de la línea.
    fix: Borre el dato que no deba contar.
  no_reactance:
    says: La línea «{name}» tiene resistencia, pero no reactancia, que se toma nula.
    fix: Indique X1.
  folder_in_use:
    says: La carpeta ya contiene «{name}», y nunca se sobrescribe nada.
    fix: Elija una carpeta nueva o vacía.
  cannot_write:
    says: No se ha podido escribir ahí el proyecto ({reason}).
    fix: Elija una carpeta en la que pueda escribir.
  unknown_example:
    says: No existe el ejemplo «{name}».
    fix: Los ejemplos son {known}.
  no_model:
    says: El archivo no existe.
    fix: Revise su ruta.
  model_kind:
    says: Este tipo de archivo no se puede importar.
    fix: Indique una red de pandapower guardada con to_json (.json) o un guion de OpenDSS (.dss).
  no_library:
    says: Para leerlo se necesita {library}, que no está instalado.
    fix: "Ejecute: pip install \"protstudy[{extra}]\""
  bad_model:
    says: No se ha podido leer el modelo ({reason}).
    fix: Compruebe que se abre en el programa que lo creó.
  no_circuit:
    says: El guion no define ningún circuito.
    fix: Indique el guion principal, el que contiene «New Circuit».
  no_include:
    says: El guion «{name}» no existe o se incluye a sí mismo.
    fix: Revise su ruta desde la carpeta de este guion.
  no_zero_sequence:
    says: La línea «{name}» no tiene impedancia homopolar, y sus faltas a tierra se basan en una supuesta.
    fix: Indique R0 y X0.
  no_length:
    says: La línea «{name}» tiene datos por km, pero no longitud.
    fix: Indique Longitud (km) o Longitud (m).
  few_wires:
    says: La geometría «{name}» no tiene hilos suficientes para las fases {phases}.
    fix: Añada las filas necesarias o indique las fases de la línea.
  no_conductor:
    says: Una línea dada por su geometría necesita un conductor.
    fix: Indique uno del proyecto o del catálogo.
  no_neutral_wire:
    says: La geometría «{name}» no tiene hilo N, y el conductor neutro no tiene efecto.
    fix: Añada a la geometría la posición del neutro.
  conductor_data:
    says: El conductor «{name}» no tiene {column}, dato que necesita la geometría de la línea «{line}».
    fix: Indíquelo en la tabla de conductores, o dé la impedancia de la línea por km.
  gmr_above_radius:
    says: El radio medio geométrico es mayor que el radio, lo que solo ocurre en un haz.
    fix: Revise ambos.
  resistance_above_impedance:
    says: La resistencia, {r} %, es mayor que la impedancia, {z} %.
    fix: Compruebe si están intercambiadas; URcc son las pérdidas en carga en tanto por ciento de la potencia.
  vector_group:
    says: «{value}» no es un grupo de conexión posible.
    fix: Escriba las letras y el índice horario, como Dyn11 o YNyn0. Yd, Dy e Yz llevan índice impar; Yy, Dd y Dz, par.
  winding_count:
    says: «{value}» tiene {found} devanados, y esta tabla es para {needed}.
    fix: Los de dos, como Dyn11, van en Transformadores; los de tres, como YNyn0d11, en Transformadores 3.
  unused_neutral:
    says: Este neutro no está puesto a tierra, y su impedancia no tiene efecto.
    fix: Póngalo a tierra (N en el grupo de conexión, YN en una carga, «Neutro a tierra» en un generador) o borre la celda.
  power_above_rating:
    says: La potencia útil, {kw} kW, es mayor que la aparente, {kva} kVA.
    fix: Indique ambas para un solo motor.
  below_other:
    says: El valor no puede ser menor que el de «{other}».
    fix: Compruebe si están intercambiados.
  unit_elsewhere:
    says: El lado de baja de «{name}» no está en el nudo del generador, «{bus}».
    fix: Indique el transformador al que el generador alimenta directamente, o borre la celda.
  same_bus:
    says: «{name}» tiene dos extremos en el mismo nudo.
    fix: Revise sus nudos.
  two_voltages:
    says: "«{name}» une dos tensiones: el nudo «{first}», de {first_kv} kV, y el nudo «{second}», de {second_kv} kV."
    fix: Revise sus extremos y sus tensiones, o ponga un transformador entre ellos.
  sides_swapped:
    says: El nudo de alta, «{high}», tiene menos tensión que el de baja, «{low}».
    fix: "Intercámbielos: el lado de alta va primero sea cual sea el sentido de la potencia."
  far_from_bus:
    says: "{kv} kV se aleja mucho de los {bus_kv} kV de su nudo, «{bus}»."
    fix: Revise la tensión y que el nudo sea el correcto.
  missing_phases:
    says: Necesita las fases {needed}, pero al nudo «{bus}» solo puede llegar {has}.
    fix: Revise sus fases (en blanco son ABC) y las de las líneas que lo alimentan.
  load_phases:
    says: La carga está en {needed}, pero a «{bus}» solo llega {has}, por lo que se pone en {has}.
    fix: Revise sus fases y las de las líneas que la alimentan.
  bank_phases:
    says: Un {group} no puede estar solo en {phases}, por lo que se toma como trifásico.
    fix: Solo un banco YNyn0 puede carecer de fases. Introduzca cualquier otra unidad monofásica como transformador de distribución.
  star_without_zero:
    says: Un {group} no tiene triángulo, por lo que sus cortocircuitos a tierra dependen de su propia Z0. Sin ella resultan nulos.
    fix: Indique el valor de su protocolo de ensayos. El de un núcleo de tres columnas es de unas 5 a 20 veces su tensión de cortocircuito.
  star_zero_low:
    says: Es demasiado baja para un {group}, que no tiene triángulo, por lo que sus cortocircuitos a tierra pueden resultar muy sobrestimados.
    fix: Indique el valor de su protocolo de ensayos. El de un núcleo de tres columnas es de unas 5 a 20 veces su tensión de cortocircuito.
  capacitor_or_sign:
    says: La reactancia de «{name}» es negativa, por lo que se toma como un condensador en serie, aunque tiene longitud o conductor.
    fix: Revise su signo. Dé a un condensador una fila propia, sin una ni otro.
  import_differs:
    says: "{fault}: la importación dio {own_ka} kA en la barra {bus}, y {tool} {tool_ka} kA, una diferencia del {pct:+.1f} %. Barras con más del {limit} %: {number:d} de las {of_all:d} comparadas."
    fix: Busque la causa entre lo que la importación omitió o supuso, y corrija el proyecto. Después acepte esta comprobación, o anote los nuevos valores.
  not_compared:
    says: "{fault}: la importación no se comparó con {tool}, por lo que un error en ella pasaría inadvertido (barras sin comparar: {number:d})."
    fix: Complete los datos de cortocircuito del modelo e impórtelo de nuevo, o verifique el proyecto de otro modo y acepte esta comprobación.
  unsupplied:
    says: "Nudos sin conexión con ninguna fuente ni generador en ningún escenario: {count}, empezando por {names}."
    fix: Compruebe si hay que añadir una línea o un transformador.
  unit_phases:
    says: Las fases {phases} no corresponden a la conexión {connection}.
    fix: Una unidad trifásica lleva ABC. Cada unidad monofásica, sola o en banco, lleva una fila con su propia fase.
  not_at_end:
    says: El nudo «{bus}» no es un extremo de «{element}».
    fix: "Elija entre sus extremos: {ends}."
  same_place:
    says: «{other}» ya está en este extremo de «{element}».
    fix: Para poner dos protecciones en serie, intercale un nudo y un embarrado.
  unused_value:
    says: Este tipo de protección no usa el valor.
    fix: Borre la celda o revise el tipo.
  unknown_curve:
    says: «{name}» no es una curva de relé ni de reconectador.
    fix: Indique una curva incorporada, como IEC-SI, IEEE-VI o DT, o un identificador de la tabla de curvas.
  unknown_fuse:
    says: «{name}» no es un fusible conocido.
    fix: Elija entre {known}, o indique un fusible concreto, como K140, gG-125, HH-40 o 65E.
  one_limit:
    says: El fusible «{name}» solo tiene una de sus dos curvas; lo que dependa de la otra queda sin comprobar.
    fix: Indique mín (fusión) y máx (despeje), o deje el límite en blanco si una sola línea sirve para ambas.
  one_edge:
    says: La curva «{name}» solo tiene un borde de su banda; lo que dependa del otro queda sin comprobar.
    fix: Indique mín y máx con el mismo nombre, o deje el límite en blanco si una sola línea sirve para ambos.
  dial_on_definite_time:
    says: Un escalón de tiempo definido no tiene dial, así que el valor no se usa.
    fix: Escriba su tiempo como retardo, o indique una curva inversa.
  counts_unused:
    says: Los conteos de {function} no se usan.
    fix: Indique los disparos rápidos en la fila de 50 y los lentos en la de 51.
  few_points:
    says: La curva «{name}» necesita al menos dos intensidades por límite.
    fix: Añada puntos.
  rising_curve:
    says: La curva «{name}» es más lenta aquí que a una intensidad menor, {current_a} A.
    fix: Revise ambos puntos y que estén marcados mín y máx.
  limits_swapped:
    says: La curva máx de «{name}» es aquí más rápida que su curva mín.
    fix: Compruebe si están intercambiadas.
  wrong_function:
    says: «{name}» no tiene esta función.
    fix: Elija entre {known}.
  further_pickup:
    says: El escalón {function} no tiene arranque.
    fix: Escriba su arranque. El estudio solo elige el de 51, 50, 51N y 50N.
  duplicate_setting:
    says: Esta función de «{name}» ya está ajustada en la fila {row}.
    fix: Deje solo una de las dos.
  fuse_and_sectionalizer:
    says: «{name}» está ajustado como fusible y como seccionalizador, aquí y en la fila {row}.
    fix: Deje solo uno de los dos.
  unusual:
    says: "{value}{unit} queda fuera del intervalo habitual, de {low} a {high}{unit}."
    fix: Revise el valor y su unidad.
  unusual_length:
    says: "{value}{unit} es mucha longitud para este tipo de línea y esta tensión, que rara vez pasa de {high}{unit}."
    fix: Compruebe que no esté en metros.
  unusual_reactance:
    says: Una reactancia de {value}{unit} queda fuera del intervalo habitual, de {low} a {high}{unit}.
    fix: "Revise el valor y su unidad: influye directamente en las intensidades de cortocircuito tras esta línea."
  unusual_level:
    says: Equivale a un nivel de cortocircuito de {ka} kA a {kv} kV, fuera del intervalo habitual de {low} a {high} kA.
    fix: Compruebe que no se hayan confundido MVA, kA y A.
  unusual_rating:
    says: Esta potencia supone una intensidad de {current_a} A a {kv} kV, más de lo que admiten los equipos habituales.
    fix: Compruebe que no se hayan confundido VA, kVA y MVA.
  diameter_for_radius:
    says: Un radio de {value} mm es grande para esta sección.
    fix: Compruebe que no sea el diámetro.
  no_triangle:
    says: Ningún transformador real tiene a la vez estas tres tensiones de cortocircuito.
    fix: Compruebe que cada una esté referida a la menor potencia de su par de devanados.
  cli:
    error: "Error: {problem}"
    warning: "Aviso: {problem}"
    errors:
      one: 1 error en los datos.
      other: "{count:d} errores en los datos."
    valid: "El proyecto es válido. Nudos: {buses:d}. Elementos: {elements:d}. Protecciones: {devices:d}. Avisos: {warnings:d}."
    created: "El proyecto está en {folder}. Edítelo y ejecute: protstudy report \"{folder}\""
  place:
    sheet: hoja {name}
    row: fila {name}
    column: columna {name}
    line: línea {name}
    key: clave {name}
    then: "{first}, {then}"
  did_you_mean: ¿Quería decir «{name}»?
  phase_to_phase: "Parece una tensión de fase a tierra: indique la tensión entre fases."
  volts_for_kilovolts: "Una de las dos parece estar en voltios: indique ambas en kV."
  per_unit_for_percent: "Parece un valor por unidad: en tanto por ciento sería {percent}."
  slip_of_thousand: "Parece haber un factor de mil: compruebe que esté en {unit}."
  catalogue:
    awg_copper: Cobre duro, según las tablas de conductores publicadas con OpenDSS; resistencia corregida de 50 °C a 20 °C
    awg_acsr: ACSR, según tablas norteamericanas de conductores publicadas; resistencia en continua a 20 °C
    la: Designaciones de UNE-EN 50182 según tablas públicas; el radio medio geométrico y la intensidad admisible son valores típicos, sin verificar
    cable: Cable unipolar típico de media tensión, enterrado; resistencia según IEC 60228 e intensidad admisible, ambas sin verificar con las normas
    low_voltage: Cable típico de baja tensión con tres conductores cargados, sobre pared a 30 °C; resistencia según IEC 60228 e intensidad admisible según IEC 60364-5-52, sin verificar con las normas
    built: Construido a partir de su designación, con la resistencia de su metal y sección a 20 °C; no tiene intensidad admisible salvo que la dé su línea
  left_blank:
    says: «{value}» no se puede leer aquí, y la celda se toma como vacía.
    fix: "Corríjala: el estudio la incluye entre las comprobaciones no realizadas."
  no_motor_power:
    says: El motor «{name}» no tiene potencia asignada.
    fix: Indique los kVA, o bien los kW o los hp con el factor de potencia y el rendimiento.
  no_motor_reactance:
    says: El motor «{name}» no tiene intensidad de arranque.
    fix: Indique Ia/In, la intensidad con rotor bloqueado entre la asignada, o la reactancia.
  nameplate_differs:
    says: La potencia, el factor de potencia y el rendimiento dan {found} kVA, y se usan los {used} kVA de esta celda.
    fix: Compruébelos en la placa de características.
  stall_times_swapped:
    says: El tiempo de rotor bloqueado en frío es menor que en caliente, y se usa en su lugar.
    fix: Compruebe si están intercambiados.
  locked_blank:
    says: «{name}» es una protección ajena, y el estudio no puede elegir lo que aquí está en blanco.
    fix: Indique todos sus ajustes, con el eslabón si es un fusible y la secuencia si es un reconectador, o quite la marca.
  unknown_breaker:
    says: «{name}» no es un interruptor conocido.
    fix: Elija entre {known}. Un magnetotérmico puede llevar su calibre, como C32.
  unknown_relay:
    says: El relé «{name}» no está en el catálogo. Se trata como un relé sin modelo, y no se comprueban sus rangos.
    fix: Elija entre {known}, o descríbalo en la tabla de modelos de relé.
  unknown_let_through:
    says: «{name}» no es un interruptor, un fusible ni una curva de este proyecto.
    fix: Indique un interruptor por su identificador, o un fusible como gG-125.
  breaker_voltage:
    says: «{name}» es un interruptor de baja tensión, en una barra de {kv} kV.
    fix: Por encima de 1 kV, indique el relé que lo dispara.
  two_ratings:
    says: Este calibre no es el de «{name}».
    fix: Indique solo uno de los dos.
  two_models:
    says: «{name}» ya es del modelo {model}.
    fix: Deje la celda en blanco, o corrija el modelo.
  wrong_release_curve:
    says: Este disparador no tiene esa curva.
    fix: Déjela en blanco, o elija entre {known}.
  fixed_release:
    says: Los disparadores de «{name}» no pueden desactivarse.
    fix: Elimine esta fila.
  parameter_blank:
    says: Este ajuste de «{name}» necesita aquí un valor.
    fix: Rellene la celda.
  parameter_multiple:
    says: El valor es demasiado pequeño para un múltiplo del arranque.
    fix: Una curva empieza en 1 o más, y se aplana en 2 o más.
  parameter_unit:
    says: Esta unidad no corresponde al ajuste.
    fix: Un arranque admite secundario, TI o primario; un dial, ninguna o «a diez veces»; un retardo, s, ms o añadido.
  small_let_through:
    says: «{name}» deja pasar más de {least} A²s.
    fix: "Revise la unidad: son A²s, no kA²s."
  other_link:
    says: Este fusible sustituye al {model} que la tabla de dispositivos da para «{name}».
    fix: Haga que coincidan.
  link_voltage:
    says: «{name}» es un fusible de baja tensión, en una barra de {kv} kV.
    fix: Por encima de 1 kV, use un fusible HH, E, K o T.
  sustained_unused:
    says: Solo una excitación forzada sostiene la intensidad, de modo que este valor no se usa.
    fix: Indique excitación forzada o borre la celda.
  neutral_stage:
    says: La 51G de «{name}» se toma como el escalón del neutro.
    fix: Si mide la suma de las fases, escriba 51N.
  threshold:
    says: El umbral de {function} está entre {low} y {high} {unit}.
    fix: Indíquelo en esa unidad.
  one_stage:
    says: "{function} tiene un solo escalón."
    fix: Elimine esta fila.
