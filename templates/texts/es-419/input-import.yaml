input:
  import:
    lost:
      infeed: Elementos de tipo {kind} que pueden aportar al cortocircuito, por lo que las corrientes cercanas pueden resultar bajas
      dead_bus: Nodos fuera de servicio y lo conectado a ellos
      magnetising: La impedancia de secuencia cero de magnetización de los transformadores sin delta
    taken:
      source_zero: 'La red no tiene datos de secuencia cero: Z0 = Z1'
      source_r_x: 'La red no tiene relación R/X: 0.1'
      line_zero: 'Líneas sin datos de secuencia cero: Z0 = 3·Z1'
      impedance_zero: 'Impedancias serie sin datos de secuencia cero: Z0 = Z1'
      transformer_zero: 'Transformadores sin datos de secuencia cero: Z0 = Z1'
      vector_group: Los transformadores sin grupo de conexión reciben uno según su desfase, con las estrellas rígidas a tierra, y de él dependen todas las fallas a tierra
      generator: 'Generadores con datos incompletos, donde no constan: reactancia del 20 %, factor de potencia 0.8, la tensión del nodo y una potencia según su producción'
      motor: 'Motores con datos incompletos, donde no constan: arranque de 5 veces la corriente asignada, R/X de 0.15, la tensión del nodo, y su factor de potencia y rendimiento de servicio'
      balanced: Las cargas desequilibradas se reparten por igual entre las fases de su nodo
      merged: Las ramas entre los mismos nodos y en fases distintas forman una sola línea
      inverter: 'Generadores estáticos sin potencia nominal o sin aporte al cortocircuito, donde no constan: su producción, y un factor k de 1.2'
