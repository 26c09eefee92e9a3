input:
  import:
    left_out: 'No se ha trasladado del modelo importado:'
    assumed: 'Supuesto en la importación:'
    remark: '{text} ({number:d}: {names}).'
    lost:
      kind: Elementos de tipo {kind}
      infeed: Elementos de tipo {kind} que pueden aportar al cortocircuito, por lo que las intensidades cercanas pueden resultar bajas
      branch: Ramas que un proyecto no puede representar, por lo que la red queda cortada en ellas
      dead_bus: Nudos fuera de servicio y lo conectado a ellos
      unreached: Nudos y elementos tras transformadores monofásicos, o sin conexión con una fuente
      switch_impedance: La impedancia de los interruptores
      minimum_r_x: La relación R/X propia de la red en el caso mínimo, que toma la del máximo
      material: El material y el aislamiento de los conductores, cuyo daño no se comprueba hasta que se indiquen
      taps: La posición de las tomas, pues los transformadores quedan en su relación asignada
      magnetising: La impedancia homopolar de magnetización de los transformadores sin triángulo
      no_rating: Generadores sin potencia asignada ni producción
      phase_change: El cambio de fases entre los extremos de una línea
      device: Protecciones desactivadas, situadas en un elemento no trasladado o en el mismo lugar que otra
      settings: Las curvas y los ajustes de las protecciones, que el estudio elige de nuevo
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
      synchronous: Los generadores son máquinas síncronas con la reactancia subtransitoria del modelo, que puede ser su valor por defecto
      motor: 'Motores con datos incompletos, donde no constan: arranque de 5 veces la intensidad asignada, R/X de 0,15, la tensión del nudo, y su factor de potencia y rendimiento de servicio'
      balanced: Las cargas desequilibradas se reparten por igual entre las fases de su nudo
      lagging: Las cargas capacitivas se toman como inductivas
      transposed: Las líneas con matrices de impedancia desequilibradas se toman como transpuestas
      merged: Las ramas entre los mismos nudos y en fases distintas forman una sola línea
      neutral_earthed: Los hilos de neutro están a tierra en todo su recorrido
      regulator: Los reguladores monofásicos son su impedancia de dispersión, en la toma neutra
      distribution: Los transformadores monofásicos son transformadores de distribución, que son carga, y sus bancos no se identifican
