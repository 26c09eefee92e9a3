report:
  table:
    changed_levels: Corriente de cortocircuito que más varía en cada nodo
    buses: Nodos
    named_buses: Nodos con nombre, críticos o estimados
    lines: Líneas, cables y barras
    bays: Funciones de cada bahía
    cts: Transformadores de corriente
    vts: Transformadores de potencial
    device_currents: Corrientes de carga y de falla en cada dispositivo
    relay_settings: Ajustes de sobrecorriente
    inputs: Archivos de entrada
    greatest: Corrientes de cortocircuito máximas
    least: Corrientes de cortocircuito mínimas
    all_levels: Corrientes de falla
    worked_impedances: Impedancias de Thévenin en el punto de falla
    branch_currents: Corrientes
    bus_voltages: Tensiones en los nodos
    decrements: Corriente de un cortocircuito trifásico en bornes de un generador
    touch: Corriente a tierra, duración y tensiones admisibles
  note:
    needed_class: «Exigido» es la clase que debe tener un TC existente cuando no se ha facilitado la suya.
    device_currents: La falla mínima es la de la zona propia del dispositivo y la máxima es la mayor que puede medir. Las fallas a tierra se dan como 3I~0~. La corriente nominal es la del elemento que alimenta.
    transformer_limits: "La falla pasante trifásica es aquella en la que la norma basa la curva, solo con las impedancias; una falla a tierra puede hacer pasar más por un devanado. El desplazamiento es la menor corriente que ve la protección del primario por cada unidad de corriente en un devanado."
    makers_curves: Las corrientes se dan en amperios, o en múltiplos del arranque si así se ha aportado la curva del relé. Los puntos están en los archivos del proyecto, adjuntos a este informe.
    release_tests: Ensaye desde frío, con los demás disparos anulados o por encima de la corriente de ensayo. Los tiempos incluyen el de corte.
    breakers: «Existente» se refiere al poder de corte. Los demás valores nominales son los que debe tener el interruptor, y han de cotejarse con su placa. La corriente de diseño es la mayor entre la nominal de lo que alimenta y la carga con su margen; en baja tensión es la carga.
    switchgear: La corriente de corta duración cubre el calentamiento de una falla trifásica en el nodo durante el tiempo de su protección principal.
    test_points: Los múltiplos son del arranque. Ensaye cada función con las demás bloqueadas, y compruebe su arranque con una rampa lenta. Admita la tolerancia del fabricante, normalmente el 5 % o 0.03 s.
    sectionalizer_schedule: "Cada uno debe tener restricción por inserción y, si hay fusibles aguas abajo, por tensión, y conservar su cuenta durante el tiempo de memoria. Este supera en una décima parte los disparos que cuenta y sus tiempos muertos, con la falla mínima de su tramo o al doble del arranque de aguas arriba."
  value:
    busbar: barra
    acsr: ACSR
    aaac: AAAC
    wye-delta: Estrella-delta
