report:
  annex_a:
    title: Data and parameter calculation
    lead: Each line gives a formula, the same formula with its numbers, and the result that the study used. Numbers are printed rounded, but were carried at full precision. Elements with the same data are worked once.
    bases: Bases
    base: Level of {kv} kV
    least: "{element}, minimum case"
    rest: "{shown:d} of {total:d} are worked here. The others follow the same formulas, and their results are in results/parameters.csv."
    kind:
      source: Grid equivalents
      generator: Generators
      transformer: Two-winding transformers
      transformer3: Three-winding transformers
      earthing: Earthing transformers
      line: Lines, cables and busbars
      motor: Motors
      load: Loads
    data: Network data
  annex_g:
    title: Protection diagram and setting sheets
    lead: "This annex is for work in the field: where each device is, and what to set on it or fit in it."
    diagram: Protection single-line diagram
    schedules: Schedules of breakers, fuses and sectionalizers
  sheet:
    relay: "Setting sheet: relay {device}"
    recloser: "Setting sheet: recloser {device}"
    place: Place
    ct: Phase CTs
    ratio:
      given: "{ratio} A"
      chosen: "{ratio} A, specified by this study"
      like_phases: "{ratio} A, if its secondary is that of the phase CTs: confirm it"
    core_ct: Core-balance CT
    reclosing: Reclosing
    no_reclosing: Out of service
    sequence: "Fast trips: {fast:d}; slow trips: {slow:d}; then lockout. The same for phase and earth faults. Each dead time: {dead_time_s} s"
    functions: Advised, not set
    backed_up_by: Backed up by
    backs_up: Backs up
    settings: Settings
    failed: "This device is party to these non-compliances: {checks}. Read section {number} before applying its settings."
    proposed: Section {number} proposes these values instead. {settings}
    tests: Injection test
    make: Make, model and serial number
    set_by: Set by (name, date)
    tested_by: Tested by (name, date)
    coil: Series coil
    locked: Ownership
    locked_value: Another owner's. Its settings are shown for reference, and are not to be changed
    model: Model
    entries: As typed into the relay
    motor: Motor
    motor_value: "{motor}, rated {rated_a:.1f} A"
    motor_notes: "In is the CT's rated current, not the motor's. 49 is tested from cold. 48 must also act on a running motor. The currents of 46 are negative-sequence: injected into one phase, three times as much is needed."
    unit:
      secondary: A secondary
      primary: A primary
      ct: × In
      at-ten: s at 10 × pickup
      s: s
      ms: ms
      added: s (the relay adds its own time)
    not_described: The model's data do not name this stage. Convert its values above by the relay's manual.
    place_at: On {element}, at bus {bus}, {kv} kV
    vt: VTs
    vt_at: "{ratio} V, at bus {bus}"
    vt_needed: Needed at bus {bus}
    ct_given: "{ratio}; {va} VA, {accuracy}; burden of {burden_va} VA at most"
    ct_required: "{ratio}; at least {va} VA {accuracy} is required, with a burden of {burden_va} VA at most"
    no_model: Not stated
    any_model: "{model}. Ranges assumed: pickup {least} to {greatest} × In, or to {high_set} × In if instantaneous; IEC dial {dial_min} to {dial_max}, in steps of {dial_step}"
    conditions: Conditions on which the study relies
    any_recloser: Not stated. It must offer these curves, pickups and times
    switch_off: Switch off the stage of “{parameter}”
    reclosing_unknown: Not supplied; taken as out of service
    start: start ({starter}) of {current_a:.0f} A at most on this network, for {time_s} s
    stall: withstands {time_s} s stalled at {current_a:.0f} A
    vt_apart: "{ratio} V for the {function}, between the breaker of {other} and {element}"
    accepted: "Accepted deviations, explained in the conclusions: {checks}."
    breaking: Breaking capacity
    breaking_value: Not supplied; it must be at least {breaking_ka} kA
  annex_h:
    title: Audit trail
    lead: The fingerprint at the foot of each page identifies this study. It is computed from the input files and the version of the program, so it changes if any of them does. The PDF carries those files, the result tables and a manifest as attachments.
    versions: Versions
    verify: How to verify this report
    verify_lead: "This command needs the PDF alone:"
    proves: "It checks the pages and the attachments against their hashes, computes the study again from the attached inputs, and names whatever was altered or no longer agrees. It is not a digital signature: it does not prove who made the report, nor that the input data are true."
    explain: "Given a device, or the id of a check as the tables print it, this one shows the rule, its numbers, the choices rejected and the input cells behind it:"
    arguments: PROJECT ID
    files: Files
  annex_b:
    title: Network matrices
    lead: The incidence matrix A has a row for each branch, with 1 where it starts and −1 where it ends, times any off-nominal ratio; a branch to earth has one entry. With the branch impedances z it gives the admittance matrix Y, whose inverse Z has the Thévenin impedances on its diagonal. The values are per unit, for the maximum case, without the transformers' phase shifts.
    large: "The incidence and admittance matrices are printed for networks of up to {most:d} buses. For this one, the annex gives what the faults are calculated from: the diagonal of each impedance matrix."
    sequence:
      both: Positive- and negative-sequence networks
      positive: Positive-sequence network
      negative: Negative-sequence network
      zero: Zero-sequence network
    left_out: "Buses that are dead, that have no path in this sequence, or that are tied to the reference are left out: {buses}."
    thevenin: Thévenin impedances
    thevenin_lead: These are seen from each bus, in ohms at its own voltage, in the maximum case. The file results/thevenin.csv has both cases, and per-unit values too.
    notable: "{shown:d} of {total:d} buses are shown."
  annex_c:
    title: Fault calculation
    lead: Bus {bus}, at {kv} kV, is worked here through the four bolted faults in the maximum case. Voltages are in kV, currents in kA and impedances in ohms, and a = 1∠120°. Every other bus is calculated in the same way from its own Thévenin impedances.
    conditions:
      3ph: The three phases are joined, so U~A~ = U~B~ = U~C~. The fault is balanced, and only the positive-sequence network carries current.
      ll: Phases B and C are joined, so I~A~ = 0, I~B~ = −I~C~ and U~B~ = U~C~. The positive- and negative-sequence networks are connected in opposition.
      llg: Phases B and C are joined to earth, so I~A~ = 0 and U~B~ = U~C~ = 0. The three sequence networks are connected in parallel.
      lg: Phase A is joined to earth, so U~A~ = 0 and I~B~ = I~C~ = 0. The three sequence networks are connected in series.
  annex_d:
    title: Waveform
    lead: The current in an inductance cannot jump, so a fault starts with a DC component that decays with the time constant T~a~. The plots show the phase with the maximum possible offset. I~ac~ is the RMS value of the AC component, which starts at I″~k~.
    peak: With I″~k~ = {ik_ka:.3f} kA, the wave reaches {peak_ka:.2f} kA at {peak_ms:.1f} ms. The tables use i~p~ = κ·√2·I″~k~ = {ip_ka:.2f} kA.
  annex_e:
    title: Fault study
    lead: A current flows from the bus into the element, and is at that bus's voltage. Elements with no current are left out, and so is the far end of a line where it is the same. Voltages are phase to earth. A neutral carries the 3I~0~ of its winding, and is listed where its voltage rises. Angles are from phase A of the first source. The command “protstudy fault” prints any other fault in full.
    rest: "{shown:d} of the {total:d} faults that the project asks for are shown."
    why:
      asked: The project asks for this fault.
      greatest: This is the maximum fault at {kv} kV.
      earth: This is the maximum phase-earth fault at {kv} kV.
      least: This is the minimum bolted fault at {kv} kV.
    peak: Its peak current is {ip_ka:.3f} kA.
    collapsed: The voltage of every bus falls to zero.
    fault: The fault
    break: The break
    greatest: The {shown:d} maximum of {total:d} are shown.
    notable: "{shown:d} of {total:d} buses are shown."
  annex_f:
    title: Results and checks
    lead: The tables give I″~k~ of each bolted fault, and the current to earth 3I~0~ of the phase-phase-earth fault. A dash is a fault that needs phases which the bus lacks. The workbook and results/faults.csv add peak and thermal currents, powers and earth-fault factors.
    scenario: Fault currents in scenario {scenario}
    rest: "Buses printed here: {buses:d} of {all_buses:d}. Scenarios: {scenarios:d} of {all_scenarios:d}. Those files have them all."
    levels: Fault currents
    named: “{title}” ({name})
    criteria: Criteria and hazards
    register: Each check gives its worst case. Its id is the one that the command “protstudy explain” takes.
    in_body: The body of the report has the figures, in the order of these ids.
    plots: Further plots
