report:
  symbol:
    arc_currents: I~bf~, I~arc~ = Corriente de cortocircuito franco y de arco
  reservation:
    arc_stepping:
      full: En {names} hay un arranque instantáneo entre las corrientes de arco del caso mínimo y del máximo. Una red intermedia podría dejar el arco justo por debajo de él, con más energía que en ambos; un arranque menor despejaría la duda
    arc_adjoining:
      full: 'Estas protecciones se suponen fuera de la envolvente que alimentan, por lo que su lado de alimentación solo cuenta en el nodo anterior: {names}'
  method:
    cover:
      arc_flash: La energía incidente y el límite de arco en todos los nodos, con sus etiquetas.
  arc_flash:
    how:
      model: La energía incidente y el límite de arco, distancia a la que baja a 1.2 cal/cm², se calculan según IEEE 1584-2018. Cada nodo se estudia en todos los escenarios, con el cortocircuito máximo y el mínimo y con la corriente de arco plena y la reducida. Se da el peor de esos casos, que no cumple si supera {limit} cal/cm² o si ninguna protección despeja el arco.
      duration: El arco dura hasta que las protecciones han separado todas las fuentes, cada una con su parte de la corriente de arco, su tiempo más lento y el de su interruptor. Cada apertura inicia un nuevo intervalo, y cada recierre suma su disparo. Los motores aportan por completo durante cinco ciclos. La exposición se cuenta durante {exposure_s} s como máximo.
      limits: No se examinan los arcos que no pasan de una fase a tierra, la corriente continua ni los equipos que no son un nodo de este estudio. Tampoco la onda de presión ni el ruido.
    remedies_lead: Cada uno se ha probado por separado sobre los ajustes de este estudio, y ninguno forma parte de ellos. El modo de mantenimiento es un segundo ajuste, que solo se activa mientras dura el trabajo, con el recierre bloqueado.
    labels_lead: Las etiquetas se entregan en un archivo aparte, con la huella de este estudio. Solo son válidas mientras sus ajustes estén en servicio, y NFPA 70E pide revisarlas antes de cinco años o tras cualquier cambio.
    band:
      none: Menos de 1.2 cal/cm²
      shield: De 1.2 a 12 cal/cm²
  annex_i:
    lead: V está en kV, el cortocircuito franco I~bf~ en kA, la separación G y la distancia de trabajo D en mm, el tiempo T en ms y la energía en J/cm², y lg es el logaritmo decimal. El modelo se evalúa a 0.6, 2.7 y 14.3 kV; hasta 0.6 kV solo cuenta la primera tensión.
    current: 'Corriente de arco a cada una de esas tensiones:'
    low_voltage: 'Hasta 0.6 kV, corriente de arco a la tensión del nodo:'
    energy: 'La corriente reducida es s = 1 − VarCf/2 veces la plena, para la que s = 1; VarCf = k~1~·V⁶ + k~2~·V⁵ + … + k~7~. Por encima de 0.6 kV, I~a~ = I~b~ = s·I~n~. Hasta 0.6 kV, I~a~ = I~600~ e I~b~ = s·I~arc~. La energía de cada intervalo es:'
    blend: 'Por encima de 2.7 kV, la corriente, la energía y el límite valen x~2~. De 0.6 a 2.7 kV valen [x~1~·(2.7 − V) + x~2~·(V − 0.6)]/2.1, donde:'
    enclosure: 'CF vale 1 al aire. En una envolvente vale b~1~·S² + b~2~·S + b~3~, o 1/(s~1~·S² + s~2~·S + s~3~) si es poco profunda: de menos de 0.6 kV, menos de 508 mm de alto y de ancho, y hasta 203.2 mm de fondo. S es la media del alto y el ancho equivalentes, en pulgadas. Un lado L menor de 508 mm cuenta como 20, o como 0.03937·L si es poco profunda; hasta 660.4 mm, como 0.03937·L; y por encima, como [660.4 + (L − 660.4)·(V + A)/B]/25.4, con L no mayor de 1244.6. El alto de una envolvente VCB es 0.03937·L desde 508 mm, y 49 como máximo.'
    buses: Cálculo de cada nodo
    buses_lead: La primera tabla de cada nodo recoge sus distintos casos. El cálculo y los valores intermedios son los del caso que se da como resultado.
    bus: Nodo {bus}, {kv} kV
  label:
    no_figure: No trabaje con tensión hasta que una persona calificada evalúe el riesgo de arco por otro método.
  table:
    arc_flash: Energía incidente y límite de arco, en el peor caso de cada nodo
    arc_current: Coeficientes de la corriente de arco. La energía comparte de k4 a k10
    arc_variation: Coeficientes de la variación de la corriente de arco
  note:
    arc_flash: Las corrientes son las del inicio del arco, y «reducida» señala la corriente de arco reducida. La energía en cal/cm² se redondea al alza, como en las etiquetas. El límite de arco es el mayor de todos los casos. El cálculo está en el anexo I.
    clothing: Desde 1.2 cal/cm² se añaden casco, protección ocular y auditiva y calzado de cuero.
figure:
  arc:
    bars: Energía incidente de cada nodo. Desde 1.2 cal/cm² se necesita ropa resistente al arco, y por encima de 12, capucha.
    left_out:
      one: Otro nodo tiene menos.
      other: Otros {count:d} nodos tienen menos.
    plot: 'Arco en el nodo {bus}: tiempo total de despeje de {device} frente a las corrientes de arco que lo atraviesan en el escenario determinante.'
    currents: Corrientes de arco en {device}
column:
  anchor_current: Corriente de arco plena, I~n~
workbook:
  value:
    current: corriente
    infinite: nodo de potencia infinita
