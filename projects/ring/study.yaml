format: 1
title:
  es: Estudio de protecciones de un anillo cerrado de 20 kV con cogeneración
  en: Protection study of a closed 20 kV ring with a cogeneration plant
client: {es: Cliente de ejemplo, en: Example client}
revision: A
date: 2026-12-21
revisions:
  - {revision: A, date: 2026-12-21, description: {es: Primera emisión, en: First issue}}
languages: [es, en]
frequency_hz: 50
base_mva: 100
method: iec60909
notes:
  es: >-
    Red ficticia, con datos típicos. Una subestación de 66/20 kV con el neutro a tierra por resistencia alimenta un anillo
    de cable que se explota cerrado, con relés direccionales en los dos extremos de cada tramo. La cogeneración
    se conecta a las barras de la subestación.
  en: >-
    An invented network with typical data. A 66/20 kV substation, earthed through a resistor, feeds a cable
    ring that is run closed, with directional relays at both ends of each section. The cogeneration plant
    is connected to the substation's busbar.
criteria:
  relay_margin_s: 0.3
details:
  - {fault: 3ph, at: L2@50}
scenarios:
  closed:
    title: {es: "Anillo cerrado, con cogeneración", en: "Ring closed, generator running"}
  no-generator:
    title: {es: "Anillo cerrado, sin cogeneración", en: "Ring closed, generator stopped"}
    open: [G1, TG]
  open:
    title: {es: "Tramo L4 fuera de servicio", en: "Section L4 out of service"}
    open: [L4]
  open-other:
    title: {es: "Tramo L1 fuera de servicio", en: "Section L1 out of service"}
    open: [L1]
  open-2:
    title: {es: "Tramo L2 fuera de servicio", en: "Section L2 out of service"}
    open: [L2]
  open-3:
    title: {es: "Tramo L3 fuera de servicio", en: "Section L3 out of service"}
    open: [L3]
