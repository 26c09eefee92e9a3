format: 1
title:
  es: Estudio de conexión de una planta solar de 5 MW a un alimentador de 13,2 kV
  en: Connection study of a 5 MW solar plant on a 13.2 kV feeder
client: {es: Cliente de ejemplo, en: Example client}
revision: A
date: 2026-12-21
revisions:
  - {revision: A, date: 2026-12-21, description: {es: Primera emisión, en: First issue}}
languages: [es, en]
frequency_hz: 60
method: iec60909
notes:
  es: >-
    Red ficticia, con datos típicos. La planta se conecta al final de un alimentador aéreo, tras un reconectador.
    El relé RP es su punto de conexión. El estudio comprueba que los inversores no ciegan ni disparan las protecciones
    del alimentador, y que la planta se separa antes de cada reenganche.
  en: >-
    An invented network with typical data. The plant connects at the end of an overhead feeder, beyond a recloser.
    The relay RP is its point of connection. The study checks that the inverters neither blind nor trip the feeder's
    protection, and that the plant is off before each reclosure.
details:
  - {fault: 3ph, at: B}
scenarios:
  day:
    title: {es: "De día, con la planta a plena potencia", en: "By day, with the plant at full output"}
  night:
    title: {es: "De noche, con los inversores parados", en: "By night, with the inverters stopped"}
    open: [PV]
