cli:
  separator: ", "
  more: … and {number:d} more.
  system: "{path}: {reason}."
  defect: protstudy failed through a fault of its own ({error}). No result was changed. Set PROTSTUDY_TRACEBACK=1 to see where.
  worker_died: The process that was building this project was ended, perhaps for lack of memory.
  unknown_language: There is no language {code}. There are {known}.
  starting: Building {projects:d} projects, {workers:d} at a time…
  ended: "[{done:d}/{all:d}] {name}"
  since:
    not_edition:
      one: --since {path} is not a result folder or a PDF, and as a project it has an error. See it with protstudy validate.
      other: --since {path} is not a result folder or a PDF, and as a project it has {count:d} errors. See them with protstudy validate.
    altered: --since {path} is not as it was delivered, so a report cannot quote it. {what}
  stage:
    faults: Solving the faults…
    zones: Finding the zones and pairs…
    selection: Choosing the settings…
    checks: Checking the protection…
    review: Reviewing the given settings…
    equipment: Specifying the equipment…
    report: Writing the reports…
  table:
    project: Project
    pass: Pass
    fail: Fail
    not-checked: Not checked
    results: Results
    not_built: "not built: see the errors"
  column:
    place: Place
    row: Id
    old: Old
    new: New
    scenario: Scenario
    case: Case
    fault: Fault
    bus: Bus
    element: Element
    old_ka: Old (kA)
    new_ka: New (kA)
    change: Change (%)
    device: Device
    function: Function
    check: Check
    verdict: Verdict
    value: Value
    old_value: Old value
    new_value: New value
    time: Time (s)
    event: Event
  setting:
    pickup_a: "{value} A"
    dial: dial {value}
    delay_s: "{value} s"
    counts: count {value}
    pickup_pu: "{value} pu"
    pickup_hz: "{value} Hz"
    slope_pct: slope {value} %
    knee_pu: knee {value} pu
    second_slope_pct: second slope {value} %
    high_set_pu: unrestrained {value} pu
    angle_deg: "{value}°"
    forward: forward
    reverse: reverse
    sector: sector
    sin: sin φ
    cos: cos φ
  verify:
    study: Fingerprint {fingerprint} (protstudy {version})
    altered: "Altered:"
    problems: "The inputs cannot be computed:"
    differences: "The recomputation disagrees:"
    notes: "Notes:"
    departures: "Settings that this version could not take as delivered, and what it judged instead:"
    verdicts: "Verdicts that differ under today's rules, with the settings as delivered:"
    column:
      delivered: Delivered
      today: Today
      old_value: Delivered value
      new_value: Today's value
      new_limit: Today's limit
    absent: not included
    withdrawn: no longer applies
    tally: "Verdicts that differ: {number:d}. New failures among them: {failures:d}."
    same_verdicts: Every verdict stands.
    outcome:
      verified: "Verified: {files:d} files match their hashes, no page of a report has changed, and the inputs give the same results again."
      rejudged: "Verified as a study of version {old}: {files:d} files match their hashes, no page of a report has changed, and the inputs give the same fault levels again. Its settings were judged by the rules of version {new}. To confirm its other results, verify with version {old}."
      altered: "Not verified: the study was altered after it was written."
      disagrees: "Not verified: every hash matches, but this same version does not get these results from these inputs. Unless a library accounts for it, the results and their hashes were altered together."
      other_version: "Not confirmed, but with no sign of tampering: every hash matches, and version {new} gives a different result from version {old}, which made the study. To confirm it, verify with version {old}."
    no_signature: "This is no digital signature: it does not show who made the study, or that its data are true. Compare the fingerprint with the one that its author gave you."
  diff:
    proposed_label: "{label}; {value:.1f} cal/cm² as proposed"
    edition: "{side}: fingerprint {fingerprint}, revision {revision}, date {date}, protstudy {version}"
    versions: Different versions computed them, which may itself change a result.
    same: No differences.
    form_only: "No differences: the input files differ in form only."
    altered: "Warning: {path} is not as it was delivered. {what}"
    inputs: Changed inputs
    levels: Fault levels that moved
    settings: Settings to change in the field
    verdicts: Verdicts that flipped
    labels: Arc-flash labels to replace
    label: "{energy_cal_cm2:.1f} cal/cm² at {distance_mm:.0f} mm, boundary {boundary_mm:.0f} mm"
    isolated_label: "{energy_cal_cm2:.1f} cal/cm² at {distance_mm:.0f} mm, boundary {boundary_mm:.0f} mm, line side {line_side_cal_cm2:.1f} cal/cm²"
    added: added
    removed: removed
    changed: changed
  fault:
    at_fault: At the fault
    currents: Currents, from each bus into the element (kA∠°)
    neutrals: Neutral voltages (kV∠°)
    voltages: Bus voltages, phase to earth (kV∠°)
    no_current: Terminals that carry no current are left out.
    operation: Sequence of operation
    backup: With {devices} failing
    part:
      a: Phase A
      b: Phase B
      c: Phase C
      zero: Zero sequence
      positive: Positive sequence
      negative: Negative sequence
    quantity:
      ik_a: Maximum phase, Ik
      ie_a: Earth, 3·I0
      ip_a: Peak, ip
      ith_a: Thermal, Ith
      ibreak_a: Breaking, Ib
  explain:
    also_proposed: proposed, to go with the other changes
    site: On {element} at bus {bus}, {kv} kV.
    load: "Maximum load: {current_a} A, in scenario {scenario}."
    seen: "{current_a} A ({fault})"
    least_phase: Minimum phase current of its zone
    least_earth: Minimum earth current of its zone
    greatest_phase: Maximum phase current
    greatest_earth: Maximum earth current
    settings: Settings
    origin:
      chosen: chosen
      given: given in the project
    proposed: proposed, to remedy {cures}
    why: Why
    rejected: Rejected
    fault: Governing fault
    working: Working
    result: Result
    at_least: "{value}, and must be at least {limit}"
    at_most: "{value}, and must be at most {limit}"
    reason: Reason
    cure: Remedy
    others: Its other checks
    inputs: Input cells
    rows: "The devices and elements concerned:"
    options: "Criteria and options:"
    loads: "The loads that it feeds:"
    network: "The network from the sources to the fault:"
    assumptions: "Defaults that stood in for missing data:"
    catalogue: Built-in catalogue
    estimate: an estimate
    default: "{key}, by default"
  detail:
    selective_up_to_a: Selective up to {value} A.
    backup_s: Its backup clears in {value} s.
    backup_verdict: "With the backup clearing: {value}."
    greatest_ohm: "Maximum fault resistance detected: {value} Ω."
    accepted: "Accepted: {value}"
  ready: "Ready: {path}"
  unchanged: "Up to date: {path}"
