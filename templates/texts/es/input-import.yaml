input:
  import:
    left_out: 'No se ha trasladado del modelo importado:'
    assumed: 'Supuesto en la importación:'
    remark: '{text} ({number:d}: {names}).'
    compared: 'Niveles de cortocircuito frente a los del programa de origen:'
    agreement: '{fault}: la mayor diferencia con {tool} es del {worst_pct:+.1f} %, en la barra {bus}, y la media del {mean_pct:.1f} % (barras comparadas: {number:d}).'
    not_compared: '{fault}: sin comparar con {tool}.'
    tool_says: '{tool} no ha podido calcular: {reason}'
    fault:
      3ph: Cortocircuitos trifásicos
      ll: Cortocircuitos bifásicos
      llg: Cortocircuitos bifásicos a tierra
      lg: Cortocircuitos a tierra
      open1: Un conductor abierto
      open2: Dos conductores abiertos
    lost:
      kind: Elementos de tipo {kind}
      infeed: Elementos de tipo {kind} que pueden aportar al cortocircuito, por lo que las intensidades cercanas pueden resultar bajas
      branch: Ramas que un proyecto no puede representar, por lo que la red queda cortada en ellas
      dead_bus: Nudos fuera de servicio y lo conectado a ellos
      unreached: Barras y elementos sin conexión con una fuente
      switch_impedance: La impedancia de los interruptores
      minimum_r_x: La relación R/X propia de la red en el caso mínimo, que toma la del máximo
      material: El material y el aislamiento de los conductores, cuyo daño no se comprueba hasta que se indiquen
      taps: La posición de las tomas, pues los transformadores quedan en su relación asignada
      derating: El factor de reducción de los transformadores, cuya sobrecarga se comprueba con toda su potencia
      magnetising: La impedancia homopolar de magnetización de los transformadores sin triángulo
      no_rating: Generadores sin potencia asignada ni producción
      phase_change: El cambio de fases entre los extremos de una línea
      device: Protecciones desactivadas, situadas en un elemento no trasladado o en el mismo lugar que otra
      settings: Las curvas y los arranques que el modelo no indica para sus protecciones, y que elige el estudio
      secondary: Barras tras transformadores de servicio, cuya carga se cuenta en la demanda de cada transformador
      open_phase: Conductores abiertos mientras otros del mismo elemento siguen cerrados
      command: Órdenes que no se han ejecutado y que podrían haber cambiado el circuito
      relay_type: La función de los relés de tipo {kind}, que se estudian como relés 50/51
      reclosing: La reconexión de los relés, hasta que se indique su secuencia
    taken:
      source_level: La red no tiene nivel de cortocircuito, y se ponen 20 kA hasta que se introduzca el real
      source_zero: 'La red no tiene datos homopolares: Z0 = Z1'
      source_r_x: 'La red no tiene relación R/X: 0,1'
      line_zero: 'Líneas sin datos homopolares: Z0 = 3·Z1'
      impedance_zero: 'Impedancias serie sin datos homopolares: Z0 = Z1'
      transformer_zero: 'Transformadores sin datos homopolares: Z0 = Z1'
      vector_group: Los transformadores sin grupo de conexión reciben uno según su desfase, con las estrellas rígidas a tierra, y de él dependen todas las faltas a tierra
      clock: Los transformadores cuyo desfase no corresponde a sus devanados reciben el índice horario anterior
      generator: 'Generadores con datos incompletos, donde no constan: reactancia del 20 %, factor de potencia 0,8, la tensión del nudo y una potencia según su producción'
      unearthed: Los generadores tienen el neutro aislado
      synchronous: Los generadores son máquinas síncronas con la menor de las reactancias subtransitoria y transitoria del modelo, que puede ser su valor por defecto
      motor: 'Motores con datos incompletos, donde no constan: arranque de 5 veces la intensidad asignada, R/X de 0,15, la tensión del nudo, y su factor de potencia y rendimiento de servicio'
      balanced: Las cargas desequilibradas se reparten por igual entre las fases de su nudo
      lagging: Las cargas capacitivas se toman como inductivas
      peak: Las cargas cuya curva supera la unidad se toman en su punta
      charging: Las baterías cuentan como carga, con la potencia a la que se recargan
      transposed: Las líneas con matrices de impedancia desequilibradas se toman como transpuestas
      merged: Las ramas entre los mismos nudos y en fases distintas forman una sola línea
      neutral_earthed: Los hilos de neutro están a tierra en todo su recorrido
      regulator: Los reguladores monofásicos son su impedancia de dispersión, en la toma neutra
      distribution: Los transformadores de servicio monofásicos son transformadores de distribución, que son carga y reciben cada uno un fusible
      bank: Las unidades monofásicas entre las mismas barras forman un transformador, con el nombre de la primera
      unequal_bank: Los bancos de unidades desiguales tienen su impedancia y su relación medias, y en cada fase la potencia de la menor
      parted: Las barras cuyas fases llegan por caminos distintos se dividen, y no tienen cortocircuitos entre esas fases
      rejoined: Las barras cuyas fases llegan por caminos distintos y alimentan juntas equipos trifásicos ponen esos caminos en paralelo, por lo que los cortocircuitos cercanos pueden resultar altos
      traced: Las líneas con terminales numerados de otro modo que sus fases toman las fases que les llegan de la fuente
      shared_neutral: Las unidades que comparten una impedancia de neutro reciben cada una su parte, por lo que un escenario que abra una de ellas subestima los cortocircuitos a tierra
      length_unit: Las líneas sin unidad de longitud, donde importa su capacidad, se toman en miles de pies
      gathered: Los inversores de una o dos fases se suman en uno trifásico, en la barra trifásica más cercana
      impossible_zero: Las fuentes cuyo nivel de cortocircuito a tierra exigiría una Z0 negativa la tienen nula
      default_source: Las fuentes sin nivel de cortocircuito, o solo con R1 o X1, tienen el valor por defecto de OpenDSS, hasta que se introduzca el real
      default_source_zero: Las fuentes sin nivel de cortocircuito a tierra tienen el valor por defecto de OpenDSS, hasta que se introduzca el real
      default_impedance: Las líneas sin impedancia tienen el valor por defecto de OpenDSS
      default_capacitance: Las líneas sin capacidad tienen el valor por defecto de OpenDSS
      default_transformer: Los transformadores sin reactancia o sin potencia tienen el valor por defecto de OpenDSS
      default_load: Las cargas sin potencia tienen el valor por defecto de OpenDSS
      default_motor: Las máquinas de inducción sin potencia o sin reactancias tienen el valor por defecto de OpenDSS
      default_inverter: Los inversores sin potencia asignada tienen el valor por defecto de OpenDSS
      default_earthed: Los generadores sin conexión indicada tienen la estrella rígida a tierra, como en OpenDSS
      default_link: Los fusibles con calibre y sin curva son de tipo T
      generic_link: Los fusibles K y T son los genéricos de su calibre, y no las curvas de OpenDSS
      fuse_line: Los fusibles con otras curvas tienen una sola línea para la fusión y el despeje
      every_shot: Los disparos instantáneos de los reconectadores actúan en todas las operaciones, y no solo en la primera
      switched_elsewhere: Las protecciones que abren un elemento distinto del que miden se sitúan donde miden
      inverter: 'Generadores estáticos sin potencia asignada o sin aporte al cortocircuito, donde no constan: su producción, y un factor k de 1,2'
      asynchronous: Los generadores asíncronos y doblemente alimentados son motores de igual impedancia, y cuentan como carga
