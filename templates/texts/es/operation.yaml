operation:
  unknown-device: 'El proyecto no tiene ningún dispositivo «{device}».'
  unit-fault: 'Un cortocircuito en el secundario de {unit} necesita su uk_pct, es franco y es uno de estos: {kinds}.'
  unit-side: '{unit} es un transformador de distribución. Pida un cortocircuito en {unit}@hv, justo tras su fusible, o en {unit}@lv.'
  event:
    trip: "{device} dispara por la función {function}, con {current_a:.0f} A."
    fail: "{device} debería actuar, con {current_a:.0f} A, y no lo hace."
    may-trip: "{device} puede disparar desde este instante: alcanza el borde rápido de su banda, con {current_a:.0f} A."
    open: "{device} abre."
    open-dead: "{device} abre, con un tiempo muerto de {dead_s} s."
    lockout: "{device} abre y queda bloqueado."
    reclose: "{device} reengancha."
    melt: "El fusible {device} empieza a fundir, con {current_a:.0f} A."
    clear: "El fusible {device} despeja."
    stays-melted: "El fusible {device} ha fundido y queda abierto."
    count: "El seccionalizador {device} cuenta {number} de {of}."
    isolate: "El seccionalizador {device} abre, sin intensidad."
    trip-pu: '{device} dispara por la función {function}, con {value_pu:.2f} pu.'
    fail-pu: '{device} debería actuar por la función {function}, y no lo hace.'
  summary:
    failing: "Se supone el fallo de {devices}."
    cleared: "La falta queda despejada a los {cleared_s:.3f} s, con la apertura de {devices}."
    reclosed: "La intensidad de falta circula durante {fault_s:.3f} s en total."
    uncleared: "La falta no se despeja: siguen circulando {fault_a:.0f} A y no actúa ningún dispositivo más."
    no-current: No circula intensidad de falta, por lo que no actúa ninguna protección de sobreintensidad.
    no-supply: El punto de falta no tiene alimentación en este escenario.
    energised: No circula intensidad, pero la falta sigue en tensión; solo la detectaría una función de sobretensión homopolar (59N).
    open-stays: Ningún dispositivo desconecta el conductor abierto.
    unknown: "No se puede seguir la secuencia: no se dispone de la curva de despeje total de {device}."
    dead:
      one: "El nudo {buses} queda sin suministro."
      other: "Los nudos {buses} quedan sin suministro."
    many-dead: "Quedan sin suministro {count} nudos."
    none-dead: Ningún nudo queda sin suministro.
    healthy:
      one: "{devices} abre, aunque su apertura no es necesaria para aislar la falta."
      other: "{devices} abren, aunque su apertura no es necesaria para aislar la falta."
  why:
    margin:
      fail: La falta más desfavorable para el margen de {upstream} sobre {downstream}, que no cumple.
      pass: La falta que deja el menor margen de {upstream} sobre {downstream}.
      near: La falta calculada más próxima al menor margen de {upstream} sobre {downstream}.
    reclosing: El ciclo de reenganche de {device}.
    sectionalizer: Una falta permanente tras el seccionalizador {device}.
    two-ended: Una falta alimentada desde varios lados, que deben despejar {devices}.
    zone: La mayor falta de la zona de {device}.
    asked: Una falta que solicita el proyecto.
  outcome:
    cleared: despejada
    uncleared: sin despejar
    no-current: sin intensidad
    unknown: desconocido
  kind:
    trip: dispara
    fail: no actúa
    may-trip: puede disparar
    open: abre
    lockout: se bloquea
    reclose: reengancha
    melt: funde
    clear: despeja
    count: cuenta
    isolate: aísla
