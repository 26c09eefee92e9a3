format: 1
title:
  es: Estudio de protecciones de una estación de bombeo de 20/6 kV
  en: Protection study of a 20/6 kV pumping station
client: {es: Cliente de ejemplo, en: Example client}
revision: A
date: 2026-12-21
revisions:
  - {revision: A, date: 2026-12-21, description: {es: Primera emisión, en: First issue}}
languages: [es, en]
frequency_hz: 50
base_mva: 10
method: iec60909
notes:
  es: >-
    Instalación ficticia, con datos típicos. Un cable de 20 kV, protegido por el relé de la distribuidora, alimenta un
    transformador de 4 MVA y tres bombas de 6 kV: dos de arranque directo y una con arrancador suave.
  en: >-
    An invented installation with typical data. A 20 kV cable, protected by the utility's relay, feeds a 4 MVA
    transformer and three 6 kV pumps: two started direct on line, and one through a soft starter.
