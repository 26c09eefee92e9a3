audit:
  "yes": sí
  "no": "no"
  kept: "{file} se había modificado después de generarse. El archivo modificado se conserva en la misma carpeta como {copy}."
  refused:
    absent: "{path} no existe."
    not_results: "{path} no es una carpeta de resultados: no contiene manifest.json."
    interrupted: Hay una ejecución escribiendo en {path}, o se interrumpió mientras lo hacía. El próximo run o report sobre esa carpeta empezará por restituir los últimos resultados.
    not_pdf: "{path} no se puede leer como PDF."
    no_attachments: "{path} no lleva adjunto manifest.json. O no lo generó protstudy, o perdió los adjuntos al imprimirse o guardarse de nuevo."
    manifest: manifest.json está dañado o no lo generó protstudy.
    format: Este estudio está guardado en el formato {found} y esta versión lee hasta el formato {known}. Instale una versión más reciente de protstudy.
    no_table: "{path} no contiene un {file} legible, por lo que no se puede comparar."
    over_inputs: Los resultados escritos en {path} se mezclarían con los datos de un proyecto. Elija otra carpeta con --out.
    foreign: "No se ha escrito nada: {path} contiene archivos que no figuran en su manifiesto y que los resultados sustituirían ({files}). Muévalos o elija otra carpeta con --out."
    write: No se han podido escribir los resultados en {path} ({reason}). La carpeta queda como estaba.
    no_devices: Este proyecto no tiene dispositivos, así que no hay ajustes ni comprobaciones que explicar.
    unknown_id: Ninguna comprobación ni dispositivo tiene el identificador {id}. Los identificadores figuran en el informe, en results/checks.csv y en results/settings.csv.
    near_id: "Ninguna comprobación ni dispositivo tiene el identificador {id}. Los más próximos: {near}."
  altered:
    fingerprint: "manifest.json: la huella no corresponde a la versión y a los datos que relaciona."
    input: "{file}: este archivo de datos se ha alterado."
    output: "{file}: este resultado se ha alterado."
    missing: "{file} no está."
    stray: "{file} se ha añadido: no figura en el manifiesto."
    unreadable: "{file} no se puede leer como informe de este estudio."
    unsealed: "{file} ha perdido las huellas de sus páginas, por lo que no se pueden comprobar."
    attached_manifest: "{file}: el manifest.json adjunto se ha alterado."
    other_manifest: "{file} lleva un manifiesto que no coincide con el de la carpeta."
    within: "{file}, adjunto {what}"
    page_count: "{file} tenía {sealed} páginas y ahora tiene {found}."
    pages:
      one: "{file}: la página {pages} se ha alterado."
      other: "{file}: las páginas {pages} se han alterado."
    annotated:
      one: "{file}: en la página {pages} se ha añadido una nota o marca, que puede ocultar lo que hay debajo."
      other: "{file}: en las páginas {pages} se han añadido notas o marcas, que pueden ocultar lo que hay debajo."
  place:
    keyed: "{file}, fila {row} ({id})"
    row: "{file}, fila {row}"
  differs:
    cell: "{place}, columna {column}: entregado {old}, calculado {new}."
    only_delivered: "{place}: el nuevo cálculo no tiene esa fila."
    only_computed: "{file} carece de la fila {id}."
    columns: "{file}: sus columnas no son las calculadas."
    unreadable: "{file} no se puede leer como tabla."
    not_computed: "{file}: el nuevo cálculo no tiene esa tabla."
    not_delivered: "{file} no se entregó."
    manifest: "manifest.json: {key} no es lo que resulta de los datos."
  tie: "{place}: mismo valor y mismo resultado, hallados aquí en otra falta igual de desfavorable."
  note:
    signed: "{file} tiene un campo de firma digital (página {pages}). Compruebe la firma, y lo que tapa su recuadro, en un lector de PDF."
    version: El estudio se hizo con la versión {old} y se ha recalculado con la versión {new}.
    other_columns: "{file}: aparte de los niveles de cortocircuito, esta versión da otros valores de {columns}."
    library: El estudio se hizo con {name} {old} y se ha recalculado con {new}.
    working_copy: "{file} es una copia de trabajo que se ha editado o eliminado. Esta verificación no la cubre."
