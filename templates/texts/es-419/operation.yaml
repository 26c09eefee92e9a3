operation:
  event:
    reclose: '{device} recierra.'
    isolate: El seccionalizador {device} abre, sin corriente.
  summary:
    failing: Se supone la falla de {devices}.
    cleared: La falla queda despejada a los {cleared_s:.3f} s, con la apertura de {devices}.
    reclosed: La corriente de falla circula durante {fault_s:.3f} s en total.
    uncleared: 'La falla no se despeja: siguen circulando {fault_a:.0f} A y no actúa ningún dispositivo más.'
    no-current: No circula corriente de falla, por lo que no actúa ninguna protección de sobrecorriente.
    no-supply: El punto de falla no tiene alimentación en este escenario.
    energised: No circula corriente, pero la falla sigue en tensión; solo la detectaría una función de sobretensión residual (59N).
    dead:
      one: El nodo {buses} queda sin suministro.
      other: Los nodos {buses} quedan sin suministro.
    many-dead: Quedan sin suministro {count} nodos.
    none-dead: Ningún nodo queda sin suministro.
    healthy:
      one: '{devices} abre, aunque su apertura no es necesaria para aislar la falla.'
      other: '{devices} abren, aunque su apertura no es necesaria para aislar la falla.'
  why:
    margin:
      fail: La falla más desfavorable para el margen de {upstream} sobre {downstream}, que no cumple.
      pass: La falla que deja el menor margen de {upstream} sobre {downstream}.
      near: La falla calculada más próxima al menor margen de {upstream} sobre {downstream}.
    reclosing: El ciclo de recierre de {device}.
    sectionalizer: Una falla permanente tras el seccionalizador {device}.
    two-ended: Una falla alimentada desde varios lados, que deben despejar {devices}.
    zone: La mayor falla de la zona de {device}.
    asked: Una falla que solicita el proyecto.
  outcome:
    no-current: sin corriente
  kind:
    reclose: recierra
