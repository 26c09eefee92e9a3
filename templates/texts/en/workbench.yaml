workbench:
  serving: The workbench is at that address. Press Ctrl-C to close it; settings that are not saved are then lost.
  lost: The workbench does not answer, so what is shown may be out of date. If it was closed, start it again.
  unseen: Nothing is saved yet. The value that you typed has just been applied, so look at the verdicts first.
  worse: "accepted, but now {value}"
  language: Language
  languages:
    en: English
    es: Español
    es-419: Español (América)
  action:
    undo: Undo
    redo: Redo
    choose: Choose the rest again
    save: Save settings
    build: Build report
  hint:
    undo: Ctrl+Z
    redo: Ctrl+Y
    choose: Keep the settings that you changed and those that the project gives, and have the study choose all the others around them.
    save: Write these settings into the project, keeping a copy of the former file.
    build: Make the PDF of the project as it is saved. Save or undo any changes first.
  unsaved:
    one: 1 setting not saved
    other: "{count:d} settings not saved"
  count:
    fail:
      one: 1 fails
      other: "{count:d} fail"
    not-checked: "{count:d} not checked"
    accepted:
      one: 1 accepted
      other: "{count:d} accepted"
    pass:
      one: 1 passes
      other: "{count:d} pass"
  just_changed: "With the last change:"
  more: and {count:d} more
  problems: The project has errors as it is now saved. What is shown is its last good study.
  diagram: Single-line diagram
  find: Find a device or a bus
  smaller: Smaller
  larger: Larger
  mark:
    fail: fails
    not-checked: not checked
    accepted: accepted
  kind:
    device: Device
    bus: Bus
    element: Element
  path: Path
  faults: Kind of fault
  phase: Phase faults
  earth: Earth faults
  grip: Drag to set {device}
  dragging: Drag a curve sideways for its pickup, or up and down for its time.
  no_plot: This path has no curve for these faults.
  whole_study: The whole study
  lead: Click a device on the diagram for its curves, settings and checks, or a bus for its faults.
  no_devices: The project has no protective devices, so nothing here says whether it is protected. Click a bus for its fault levels.
  unsaved_settings: Settings not saved
  before: Saved
  now: Now
  open_points: Checks that do not pass
  all_pass: Every check passes.
  reservations: The report adds its reservations, which are findings that break no criterion.
  warnings: Warnings on the data
  locked: Its settings are somebody else's, and cannot be changed here.
  related:
    backups: Backed up by
    primaries: Backs up
    same_bus: At the same bus are
    cleared_by: Its faults are cleared by
  settings: Settings
  curve: Curve
  operating_time: Time
  origin:
    given: given
    chosen: chosen
    changed: changed
    chosen_again: chosen again
  was: "Saved: {setting}"
  typing: Amperes are primary, and a definite time includes the relay's own. Enter applies a value, ↑ and ↓ step it, and a blank has the study choose it.
  proposed: "The study proposes:"
  why: Why they were chosen, against the settings of that time
  checks: Checks
  no_checks: It has no check of its own.
  remedy: "Remedy:"
  accepted: "Accepted:"
  hidden:
    one: Show one more check
    other: Show {count:d} more checks
  levels: Fault levels
  no_levels: No scenario gives this bus a finite fault current.
  arc_flash: Arc flash
  no_arc_flash: "Not studied. Add “arc_flash: true” to study.yaml."
  operation: Sequence of operation
  choice:
    fault: Kind of fault
    case: Case
    scenario: Scenario
  build:
    starting: Reading the project…
    ready: "Last built:"
    stale: The last report is of other data or settings. Build it again.
    failed: The report could not be built.
    none: No report is being built.
  notice:
    reloaded: The project changed, and has been studied again.
    kept: The project changed, and has been studied again. Your unsaved settings are kept, and the rest chosen around them.
    dropped: "The project changed, and has been studied again. These unsaved settings gave way to its own: {settings}."
    nothing_to_save: The project already has these settings.
    saved: Saved in {file}.
    saved_anew: Saved in {file}, which now has one row for each stage and none of your own columns. The file as it was is now {former}.
    saved_over: Saved in {file}. The file as it was is now {former}.
  refused:
    unknown: The study has no such setting.
    locked: The settings of {device} are somebody else's.
    fixed: "{device} has no steps for that setting."
    number: “{text}” is not a number that can be read in only one way. Type it with no unit and no mark for thousands, and with “{decimal}” for decimals.
    value: "Not applied. {what} {fix}"
    changed: Not saved, because the project has changed on disk since this study was made. Mend any error, check the study as it is read again, and save once more.
    elsewhere: Not saved, because the setting of {device} is typed in row {row:d} of {file}, among other data. Change it there.
    doubt: "Not saved, because writing {file} again would hide a doubt about it. Settle that first: {what}"
    layout: Not saved, because the sheet “{sheet}” of {file} cannot be edited without moving its cells. Type the settings there, or give it one row of headers and one row for each stage.
    not_reproduced: Not saved, because a run would not give {devices} these settings.
    former: Not saved, because the folder “{folder}” is a link, and the former file could not be kept in the project.
    system: "Nothing was changed: {reason}. If the file is open in a spreadsheet, close it."
    unsaved: A report is of the project as it is saved. Save or undo your changes first.
    problems: The project has errors. Mend them first.
    port: "Port {port} cannot be used: {reason}."
