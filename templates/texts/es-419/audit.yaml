audit:
  refused:
    no_devices: "Este proyecto no tiene dispositivos, así que no hay ajustes ni verificaciones que explicar."
    unknown_id: "Ninguna verificación ni dispositivo tiene el identificador {id}. Los identificadores figuran en el informe, en results/checks.csv y en results/settings.csv."
    near_id: "Ninguna verificación ni dispositivo tiene el identificador {id}. Los más próximos: {near}."
  tie: "{place}: mismo valor y mismo resultado, hallados aquí en otra falla igual de desfavorable."
