report:
  kind:
    arc_flash: Estudio de cortocircuito, coordinación de protecciones y arco eléctrico
  condition:
    labels: Las etiquetas de arco eléctrico de {buses} se basan en estos ajustes. Uno más lento las invalida.
  symbol:
    arc_currents: I~bf~, I~arc~ = Intensidad de cortocircuito franco y de arco
  topic:
    arc_flash: Arco eléctrico
  summary:
    headline:
      arc: Un arco podría superar el límite de energía incidente
    meaning:
      arc: Un arco podría exponer a un trabajador a más energía de la admitida, o no ser despejado. Mientras no se corrija, no debe trabajarse con tensión en los equipos afectados.
  judgement:
    pass:
      arc-flash: Todos los arcos se despejan dentro del límite de energía incidente
    fail:
      arc-flash: Un arco supera el límite de energía incidente, o no se despeja, en {names}
    closest:
      arc-flash: la mayor es de {value}, en {subject}, y se admiten {limit}
  reservation:
    arc_energy: "{name} ({energy:.1f} cal/cm²)"
    arc_excess:
      brief: Con los datos disponibles, la energía supera el límite en {names}
      full: Con los datos disponibles la energía supera el límite en {names}. Mientras no se aporte lo que falta, esos equipos se etiquetan como peligro y no debe trabajarse en ellos con tensión
    arc_proposed:
      brief: Los ajustes propuestos elevan la energía en {names}
      full: Los ajustes propuestos son más lentos que los actuales y elevan la energía en {names}. Las etiquetas indican el valor mayor
    arc_stepping:
      brief: Una red intermedia entre las dos estudiadas podría dar más energía en {names}
      full: En {names} hay un arranque instantáneo entre las intensidades de arco del caso mínimo y del máximo. Una red intermedia podría dejar el arco justo por debajo de él, con más energía que en ambos; un arranque menor despejaría la duda
    arc_adjoining:
      brief: "Se supone fuera de la envolvente que alimenta: {names}"
      full: "Estas protecciones se suponen fuera de la envolvente que alimentan, por lo que su lado de alimentación solo cuenta en el nudo anterior: {names}"
    arc_cut:
      brief: El arco dura más de los {time_s} s contados en {names}
      full: En {names} el arco dura más de los {time_s} s de exposición que se cuentan, por lo que la energía solo es válida si el trabajador puede alejarse en ese tiempo
    arc_isolated:
      brief: El compartimento aislado de {names} supera el límite, o no consta que su arco se despeje
      full: En el lado de alimentación de {names} la energía supera el límite, o no consta que el arco se despeje. Ese compartimento se declara aislado, por lo que lleva su propia etiqueta, y no debe abrirse con tensión
    arc_assumed:
      brief: La envolvente es supuesta en {names}
      full: La energía en {names} se basa en una envolvente supuesta, que conviene confirmar en campo antes de colocar las etiquetas
  step:
    labels: Colocar las etiquetas de arco eléctrico una vez implantados los ajustes de este estudio
  method:
    object_arc_flash: Determina además la energía a la que un arco expondría a un trabajador.
    cover:
      ansi_duty: Las solicitaciones de primer ciclo y de interrupción según ANSI.
      arc_flash: La energía incidente y el límite de arco en todos los nudos, con sus etiquetas.
    limits_arc_flash: Quedan fuera del alcance la protección de distancia, la estabilidad, la respuesta en frecuencia, los armónicos y el diseño de la red de tierras. Los resultados son válidos para los datos y los escenarios que aquí se indican.
  criterion:
    arc_limit_cal_cm2: Mayor energía incidente de un arco
    arc_exposure_s: Mayor exposición a un arco que se cuenta
    ac_decay: Fuentes consideradas en los factores de ANSI
    supervised: Instalación supervisada, a efectos de los límites de NEC 450.3
  reference:
    ieee1584: IEEE 1584-2018. Guía para el cálculo del riesgo de arco eléctrico.
    lee: "R. H. Lee. The other electrical hazard: electric arc blast burns. IEEE Transactions on Industry Applications, vol. IA-18, 1982."
    nfpa70e: NFPA 70E-2024. Norma para la seguridad eléctrica en lugares de trabajo.
    c37_010: IEEE C37.010-2016 y C37.13-2015. Aplicación de interruptores de alta tensión; interruptores de potencia de baja tensión.
    c57_13: IEEE C57.13-2016. Requisitos de los transformadores de medida.
    nec: NFPA 70-2023. Código Eléctrico Nacional de Estados Unidos (NEC), artículos 240 y 450.
  arc_flash:
    isolated: El compartimento aislado de {device} tiene {energy:.1f} cal/cm², y su propia etiqueta.
    proposed: "Con los ajustes propuestos la energía sube a {energy:.1f} cal/cm², que es lo que indica la etiqueta ({case}: {ibf_ka:.2f} kA durante {time_s:.3f} s)."
    compartment: "{bus} (compartimento de {device})"
    title: Arco eléctrico
    method: Método y envolventes
    how:
      model: La energía incidente y el límite de arco, distancia a la que baja a 1,2 cal/cm², se calculan según IEEE 1584-2018. Cada nudo se estudia en todos los escenarios, con el cortocircuito máximo y el mínimo y con la intensidad de arco plena y la reducida. Se da el peor de esos casos, que no cumple si supera {limit} cal/cm² o si ninguna protección despeja el arco.
      lee: Por encima de 15 kV esa norma no tiene modelo, y se usa el método teórico de Lee, que tiende a exagerar la energía.
      duration: El arco dura hasta que las protecciones han separado todas las fuentes, cada una con su parte de la intensidad de arco, su tiempo más lento y el de su interruptor. Cada apertura inicia un nuevo intervalo, y cada reenganche suma su disparo. Los motores aportan por completo durante cinco ciclos. La exposición se cuenta durante {exposure_s} s como máximo.
      line_side: Una protección principal no puede despejar un arco en sus propios bornes de entrada. Ese es el arco que se da, salvo que su compartimento esté aislado. No se cuenta con los relés diferenciales ni con los de detección de arco.
      limits: No se examinan los arcos que no pasan de una fase a tierra, la corriente continua ni los equipos que no son un nudo de este estudio. Tampoco la onda de presión ni el ruido.
    results: Energía incidente
    reduced: reducida
    cut: "{mark} Limitado a {time_s} s: el valor solo es válido si el trabajador puede alejarse en ese tiempo."
    lasts: El arco se despeja a los {time_s:.1f} s.
    remedies: Ajustes que reducirían la energía
    remedies_lead: Cada uno se ha probado por separado sobre los ajustes de este estudio, y ninguno forma parte de ellos. El modo de mantenimiento es un segundo ajuste, que solo se activa mientras dura el trabajo, con el reenganche bloqueado.
    permanent: Permanente
    maintenance: Modo de mantenimiento
    labels: Equipos de protección y etiquetas
    labels_lead: Las etiquetas se entregan en un fichero aparte, con la huella de este estudio. Solo son válidas mientras sus ajustes estén en servicio, y NFPA 70E pide revisarlas antes de cinco años o tras cualquier cambio.
    band:
      none: Menos de 1,2 cal/cm²
      shield: De 1,2 a 12 cal/cm²
      hood: Más de 12 cal/cm²
      over: Más de {limit} cal/cm²
    clothing:
      none: La tabla no se aplica. Sigue siendo necesaria la protección contra el choque eléctrico.
      shield: Ropa resistente a esa energía; pantalla facial para arco con pasamontañas, o capucha; guantes de cuero o para arco.
      hood: Ropa resistente a esa energía; capucha para arco; guantes para arco, o de goma con protectores de cuero.
      over: "Por encima del límite de este estudio: no se trabaja con tensión mientras no se reduzca la energía."
  annex_i:
    title: Cálculo del arco eléctrico
    equations: Ecuaciones y coeficientes
    lead: V está en kV, el cortocircuito franco I~bf~ en kA, la separación G y la distancia de trabajo D en mm, el tiempo T en ms y la energía en J/cm², y lg es el logaritmo decimal. El modelo se evalúa a 0,6, 2,7 y 14,3 kV; hasta 0,6 kV solo cuenta la primera tensión.
    current: "Intensidad de arco a cada una de esas tensiones:"
    low_voltage: "Hasta 0,6 kV, intensidad de arco a la tensión del nudo:"
    energy: "La intensidad reducida es s = 1 − VarCf/2 veces la plena, para la que s = 1; VarCf = k~1~·V⁶ + k~2~·V⁵ + … + k~7~. Por encima de 0,6 kV, I~a~ = I~b~ = s·I~n~. Hasta 0,6 kV, I~a~ = I~600~ e I~b~ = s·I~arc~. La energía de cada intervalo es:"
    boundary: "Las energías de los intervalos se suman, y dan el límite de arco:"
    blend: "Por encima de 2,7 kV, la intensidad, la energía y el límite valen x~2~. De 0,6 a 2,7 kV valen [x~1~·(2,7 − V) + x~2~·(V − 0,6)]/2,1, donde:"
    lee: "Por encima de 15 kV, por el método de Lee, con t en segundos:"
    enclosure: "CF vale 1 al aire. En una envolvente vale b~1~·S² + b~2~·S + b~3~, o 1/(s~1~·S² + s~2~·S + s~3~) si es poco profunda: de menos de 0,6 kV, menos de 508 mm de alto y de ancho, y hasta 203,2 mm de fondo. S es la media del alto y el ancho equivalentes, en pulgadas. Un lado L menor de 508 mm cuenta como 20, o como 0,03937·L si es poco profunda; hasta 660,4 mm, como 0,03937·L; y por encima, como [660,4 + (L − 660,4)·(V + A)/B]/25,4, con L no mayor de 1244,6. El alto de una envolvente VCB es 0,03937·L desde 508 mm, y 49 como máximo."
    buses: Cálculo de cada nudo
    buses_lead: La primera tabla de cada nudo recoge sus distintos casos. El cálculo y los valores intermedios son los del caso que se da como resultado.
    bus: Nudo {bus}, {kv} kV
    plots: Otras gráficas
  label:
    proposed: Cubre los ajustes actuales y los propuestos, más lentos.
    chosen: Válida solo una vez implantados los ajustes propuestos para {names}.
    title: "Etiquetas de arco eléctrico: {title}"
    warning: ADVERTENCIA
    danger: PELIGRO
    hazard: Riesgo de arco y de choque eléctrico
    compartment: "(compartimento de {device}, lado de alimentación)"
    energy: Energía incidente
    at: a {distance}
    joules: " · {value:.1f} J/cm²"
    boundary: Límite de arco
    voltage: Tensión nominal
    not_determined: Sin determinar
    no_figure: No trabaje con tensión hasta que una persona cualificada evalúe el riesgo de arco por otro método.
    clothing:
      none: NFPA 70E, tabla 130.5(G), no exige ropa resistente al arco. Se requiere protección contra el choque eléctrico.
      shield: Ropa resistente a un arco de al menos {energy:.1f} cal/cm². Pantalla facial para arco con pasamontañas, o capucha. Guantes de cuero o para arco, casco, protección ocular y auditiva, calzado de cuero.
      hood: Ropa resistente a un arco de al menos {energy:.1f} cal/cm². Capucha para arco. Guantes para arco, o de goma con protectores de cuero. Casco, protección ocular y auditiva, calzado de cuero.
      over: Prohibido trabajar con tensión. La energía supera el límite de {limit} cal/cm² de esta instalación. Desconecte desde fuera del límite de arco antes de abrir.
    shock: "Choque eléctrico, partes fijas: aproximación limitada, {limited}; restringida, {restricted}."
    shock_table: "Choque eléctrico: consulte los límites de aproximación de NFPA 70E, tabla 130.4(E)(a)."
    basis: "{method}. El peor arco es el de un cortocircuito de {ibf_ka:.2f} kA."
    cleared: Lo despeja {device} en {time_s:.3f} s.
    uncleared: LAS PROTECCIONES PODRÍAN NO DESPEJAR EL ARCO.
    unknown_time: TIEMPO DE DESPEJE DESCONOCIDO.
    cut: Exposición limitada a {time_s} s; el arco dura más.
    assumed: ENVOLVENTE SUPUESTA.
    other_label: No vale para el compartimento de {names}, que tiene su propia etiqueta.
    assumed_electrodes: ELECTRODOS DE LA ENVOLVENTE SUPUESTOS.
    generic: CURVA GENÉRICA en {names}.
    doubtful: "SIN CONFIRMAR: la energía podría ser mayor; consulte el estudio."
    valid: Válida solo con los ajustes de este estudio.
    undated: "Fecha: ____________"
  table:
    enclosures: Envolventes y distancias de trabajo
    arc_flash: Energía incidente y límite de arco, en el peor caso de cada nudo
    changed_labels: Etiquetas de arco eléctrico que hay que sustituir
    arc_sides: Los dos lados de cada protección principal
    arc_remedies: Ajustes más rápidos, y lo que cuestan en selectividad
    clothing: Equipos de protección, según NFPA 70E, tabla 130.5(G)
    arc_current: Coeficientes de la intensidad de arco. La energía comparte de k4 a k10
    arc_energy: Coeficientes de la energía
    arc_variation: Coeficientes de la variación de la intensidad de arco
    arc_box: Coeficientes de la envolvente
  note:
    enclosures: "Electrodos: VCB, verticales en envolvente; VCBB, los mismos terminados en una barrera aislante; HCB, horizontales en envolvente; VOA y HOA, al aire."
    arc_flash: Las intensidades son las del inicio del arco, y «reducida» señala la intensidad de arco reducida. La energía en cal/cm² se redondea al alza, como en las etiquetas. El límite de arco es el mayor de todos los casos. El cálculo está en el anexo I.
    clothing: Desde 1,2 cal/cm² se añaden casco, protección ocular y auditiva y calzado de cuero.
figure:
  arc:
    energy: Energía incidente a la distancia de trabajo (cal/cm²)
    limit: límite, {value}
    bars: Energía incidente de cada nudo. Desde 1,2 cal/cm² se necesita ropa resistente al arco, y por encima de 12, capucha.
    cut: El asterisco señala un arco que dura más que la exposición contada.
    left_out:
      one: Otro nudo tiene menos.
      other: Otros {count:d} nudos tienen menos.
    plot: "Arco en el nudo {bus}: tiempo total de despeje de {device} frente a las intensidades de arco que lo atraviesan en el escenario determinante."
    currents: Intensidades de arco en {device}
    allowed: "{value} cal/cm² se alcanzan en unos {time_s:.2f} s"
    as_set: con su ajuste
    proposed: con el ajuste más rápido
    maintenance: en modo de mantenimiento
    worst: "{energy:.1f} cal/cm²; {time_s:.2f} s"
column:
  proposed_cal_cm2: Con los ajustes propuestos
  ibf: I~bf~
  iarc: I~arc~
  cleared_by: Lo despeja
  arc: Duración
  incident: Energía incidente
  energy: Energía
  boundary: Límite de arco
  class: Clase
  class_: Clase
  electrodes: Electrodos
  gap: Separación
  distance: Distancia de trabajo
  height: Alto
  width: Ancho
  depth: Fondo
  main: Protección principal
  main_isolated: Aislada
  bus_side: Arco en las barras
  line_side: Arco en el lado de alimentación
  line_side_of: En el lado de alimentación de
  measure: Medida
  mode: Medida
  cost: Contrapartida
  costs: Comprobaciones que dejan de cumplirse
  clothing: Protección
  anchor: Tensión del modelo
  anchor_current: Intensidad de arco plena, I~n~
  anchor_energy: Energía, E~n~
  anchor_boundary: Límite de arco, AFB~n~
  method: Método
  outcome: Desenlace
  cut: Exposición limitada
  assumed_enclosure: Envolvente supuesta
  generic_curves: Curvas genéricas
  outside: Fuera del modelo
workbook:
  sheet:
    arc_flash: Arco eléctrico
    arc_flash_remedies: Medidas contra el arco
  table:
    enclosures: envolventes
  value:
    ieee1584: IEEE 1584-2018
    lee: Lee
    full: plena
    reduced: reducida
    cleared: despejado
    supplier: despejado por la distribuidora
    uncleared: no despejado
    unknown: desconocido
    permanent: permanente
    maintenance: modo de mantenimiento
    voltage: tensión
    gap: separación
    current: intensidad
    infinite: nudo de potencia infinita
    phases: no trifásico
