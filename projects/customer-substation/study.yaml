format: 1
title:
  es: Estudio de protecciones de un centro de transformación de cliente
  en: Protection study of a customer's substation
client: {es: Cliente de ejemplo, en: Example client}
revision: A
date: 2026-12-21
revisions:
  - {revision: A, date: 2026-12-21, description: {es: Primera emisión, en: First issue}}
languages: [es, en]
frequency_hz: 50
base_mva: 1
method: iec60909
notes:
  es: >-
    Instalación ficticia, con datos típicos. Un cable de 20 kV de la distribuidora alimenta dos transformadores. El mayor da servicio
    al cuadro general de baja tensión, con un centro de control de motores y un cuadro de servicios esenciales, que un grupo electrógeno
    alimenta cuando falla la red. Los límites de selectividad son valores típicos, que deben confirmarse con los aparatos que se compren.
  en: >-
    An invented installation with typical data. The utility's 20 kV cable feeds two transformers. The larger supplies the main
    low-voltage board, with a motor control centre and an essential board, which a standby generator feeds when the mains fail.
    The selectivity limits are typical figures, to be confirmed for the devices that are bought.
scenarios:
  mains:
    title: {es: Alimentación desde la red, en: Supplied by the mains}
    open: [LGE, G]
  standby:
    title: {es: Servicios esenciales desde el grupo, en: Essential board on the generator}
    open: [LE]
