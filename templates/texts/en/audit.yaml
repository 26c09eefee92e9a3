audit:
  "yes": "yes"
  "no": "no"
  kept: "{file} had been changed since it was written. The changed file is kept beside it as {copy}."
  refused:
    absent: "{path} does not exist."
    not_results: "{path} is not a result folder: it has no manifest.json."
    interrupted: A run is writing {path}, or was killed while it did. The next run or report into that folder first puts its last results back.
    not_pdf: "{path} cannot be read as a PDF."
    no_attachments: "{path} carries no manifest.json. Either protstudy did not write it, or it lost its attachments when it was printed or saved again."
    manifest: manifest.json is damaged, or protstudy did not write it.
    format: This study is stored in format {found}, and this version reads up to format {known}. Install a newer protstudy.
    no_table: "{path} has no readable {file}, so it cannot be compared."
    over_inputs: Results written to {path} would mix with a project's inputs. Choose another folder with --out.
    foreign: "Nothing was written: {path} holds files that its manifest does not list and that the results would replace ({files}). Move them, or choose another folder with --out."
    write: The results could not be written to {path} ({reason}). The folder is as it was.
    no_devices: This project has no devices, so it has no settings or checks to explain.
    unknown_id: No check or device has the id {id}. The ids are in the report, in results/checks.csv and in results/settings.csv.
    near_id: "No check or device has the id {id}. The nearest: {near}."
  altered:
    fingerprint: "manifest.json: the fingerprint is not that of the version and the inputs that it lists."
    input: "{file}: this input was altered."
    output: "{file}: this result was altered."
    missing: "{file} is missing."
    stray: "{file} was added: the manifest does not list it."
    unreadable: "{file} cannot be read as a report of this study."
    unsealed: "{file} has lost the digests of its pages, so they cannot be checked."
    attached_manifest: "{file}: the attached manifest.json was altered."
    other_manifest: "{file} carries a manifest that disagrees with the folder's."
    within: "{file}, attachment {what}"
    page_count: "{file} had {sealed} pages, and now has {found}."
    pages:
      one: "{file}: page {pages} was altered."
      other: "{file}: pages {pages} were altered."
    annotated:
      one: "{file}: a note or a mark, which may hide what is under it, was added to page {pages}."
      other: "{file}: notes or marks, which may hide what is under them, were added to pages {pages}."
  place:
    keyed: "{file}, row {row} ({id})"
    row: "{file}, row {row}"
  differs:
    cell: "{place}, column {column}: delivered {old}, computed {new}."
    only_delivered: "{place}: the recomputation has no such row."
    only_computed: "{file} lacks the row {id}."
    columns: "{file}: its columns are not those computed."
    unreadable: "{file} cannot be read as a table."
    not_computed: "{file}: the recomputation has no such table."
    not_delivered: "{file} was not delivered."
    manifest: "manifest.json: {key} is not what the inputs give."
  tie: "{place}: the same value and verdict, found here at another, equally severe fault."
  note:
    signed: "{file} has a digital signature field (page {pages}). Check the signature, and what its box covers, in a PDF reader."
    version: The study was made by version {old}, and has been computed again by version {new}.
    other_columns: "{file}: outside the fault levels, this version gives other values for {columns}."
    library: The study was made with {name} {old}, and has been computed again with {new}.
    working_copy: "{file} is a working copy that has been edited or removed. This verification does not cover it."
