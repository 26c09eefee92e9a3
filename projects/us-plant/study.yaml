format: 1
title:
  es: Cortocircuito, coordinación y arco eléctrico de una planta de 69/13,8/4,16/0,48 kV
  en: Short circuit, coordination and arc flash of a 69/13.8/4.16/0.48 kV plant
client: {es: Cliente de ejemplo, en: Example client}
revision: A
date: 2026-12-21
revisions:
  - {revision: A, date: 2026-12-21, description: {es: Primera emisión, en: First issue}}
languages: [es, en]
paper: letter
units: us
frequency_hz: 60
method: classical
duty: ansi
arc_flash: true
criteria:
  relay_curve: US-U3
  breaker_s: 0.083
  supervised: yes
notes:
  es: >-
    Instalación ficticia, con datos típicos. Un transformador de 15 MVA alimenta dos motores de 1500 hp a 4,16 kV y una
    subestación unitaria de 480 V. Las celdas de media tensión tienen interruptores antiguos, de cinco ciclos.
  en: >-
    An invented installation with typical data. A 15 MVA transformer feeds two 1500 hp motors at 4.16 kV and a 480 V
    unit substation. The medium-voltage switchgear has older five-cycle breakers.
