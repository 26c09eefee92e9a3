report:
  'yes': 'yes'
  'no': 'no'
  annex: Annex {letter}
  section: section {number}
  table_number: Table {number}
  figure_number: Figure {number}
  and_more: '{names} and {count:d} more'
  shortened: '{shown:d} of {total:d} are shown; all are in {file}.'
  shortened_alone: '{shown:d} of {total:d} are shown.'
  assumed_mark: '{mark} Estimated data, still to be confirmed.'
  kind:
    protection: Short-circuit and protection coordination study
    faults: Short-circuit study
  page:
    fingerprint: Fingerprint
    revision: Rev. {revision}
    page: Page
    of: of
  error:
    logo: The logo cannot be read as a PNG, JPEG or SVG image.
    encoding: This file is not UTF-8 text. Save it as UTF-8.
    template: The template cannot be used. {detail}
  notice:
    no_pango: 'The report is HTML, not PDF, because the Pango library is missing. Install it with: {command}'
    not_loaded: 'The report leaves out {url}: it loads only files from the project''s templates folder and from
      the package.'
  cover:
    client: Client
    revision: Revision
    date: Date
    method: Method
    fingerprint: Fingerprint of the study
    prepared_by: Prepared by
    checked_by: Checked by
    sign: Signature and date
    control: Document control
  summary:
    title: Summary
    headline:
      pass: The installation passes every check
      not-checked: No check fails, but some could not be made
      fail: The protection does not meet every criterion
      unsafe: The installation is not fully protected
      faults: 'Fault levels only: protection is not assessed'
      accepted: The installation has deviations, which the engineer accepts
    basis:
      chosen: The settings chosen in this study have been checked over {scenarios}, with the greatest and the
        least fault currents.
      given: The existing settings have been checked over {scenarios}, with the greatest and the least fault currents.
      mixed: The existing settings, and those chosen here to complete them, have been checked over {scenarios},
        with the greatest and the least fault currents.
    meaning:
      pass: This holds for the data and the settings stated in this report.
      not-checked: What was not checked cannot be taken to pass.
      fail: No failure concerns the detection of faults by their own protection, overload, breaking duty or damage to equipment.
      unsafe: At least one fault or overload is not detected with the margin required, or equipment is stressed beyond its limit.
      accepted: Every failure is accepted in writing, and remains a failure.
    no_devices:
      one: The study gives the short-circuit currents at the one bus of the network. The project has no protective
        devices, so nothing here says whether the installation is protected.
      other: The study gives the short-circuit currents at the {count:d} buses of the network. The project has
        no protective devices, so nothing here says whether the installation is protected.
    checks: Checks
    levels: Extreme fault levels
    failures: Failures and their cures
    others:
      one: ' (and one more of this kind)'
      other: ' (and {count:d} more of this kind)'
    steps: What to do next
    accepted:
      one: One point is accepted, with its reason, in the conclusions.
      other: '{count:d} points are accepted, with their reasons, in the conclusions.'
    more: 'Further failures, in the conclusions: {kinds}.'
  step:
    warnings:
      one: Review the input value that looks implausible
      other: Review the {count:d} warnings on the input data
    proposals:
      one: Change one setting to the value proposed
      other: Change {count:d} settings to the values proposed
    failures:
      one: Cure the failed check, or accept its risk in writing
      other: Cure the {count:d} failed checks, or accept their risk in writing
    settings:
      one: Apply and test the settings chosen for one device
      other: Apply the settings and ratings chosen for {count:d} devices
    unchecked:
      one: Supply the data for the check that could not be made
      other: Supply the data for the {count:d} checks that could not be made
    generic: Check the generic curves against those of the maker that is chosen
    assumed: Confirm the values that were assumed or estimated
    ratings: Check that the switchgear is rated for the greatest fault currents
    late_backups:
      one: Consider local backup for the element that its backup would not clear in time
      other: Consider local backup for the {count:d} cases in which the backup would not clear before damage
  contents:
    title: Contents
    absent:
      one: Annex {letters} does not apply to this study.
      other: Annexes {letters} do not apply to this study.
  changes:
    title: Changes since the last edition
    none: Nothing has changed in the input data, the fault levels, the settings or the verdicts.
    some: 'Changes to the input data: {inputs:d}. Fault levels that moved: {levels:d}. Settings to change in the
      field: {settings:d}. Verdicts that changed: {verdicts:d}. The command “protstudy diff” lists them all.'
    old: Earlier
    new: This one
    added: added
    removed: removed
    changed: changed
  method:
    title: Object, scope and method
    object: Object
    object_protection: This study calculates the short-circuit currents of the installation, specifies its overcurrent
      protection, and checks whether that protection detects every fault, clears it selectively, and does so before
      transformers and conductors are damaged.
    object_faults: This study calculates the short-circuit currents of the installation, as a basis for rating
      its equipment and setting its protection.
    scope: Scope
    covers: 'The study covers:'
    cover:
      parameters: The positive-, negative- and zero-sequence impedances of every element.
      faults: Three-phase, phase-phase, phase-phase-earth and phase-earth faults at every bus, in every scenario,
        in the maximum and the minimum case.
      equipment: The protection functions and the ratings of the equipment that goes with them.
      settings: The settings, with their sensitivity and their selectivity.
      damage: The thermal withstand of transformers and conductors.
    limits_protection: It does not cover distance protection, arc flash, stability, harmonics or the design of the earthing system, and it simulates no frequency. Its results hold for the data and the scenarios stated here.
    limits_faults: It does not cover protection, arc flash, stability, harmonics or the design of the earthing
      system. Its results hold for the data and the scenarios stated here.
    calculation: Short-circuit calculation
    name:
      classical: Symmetrical components, by superposition
      iec60909: IEC 60909-0, equivalent voltage source
    how:
      components: Faults are solved by symmetrical components. Each sequence network is reduced to its Thévenin
        impedance at the fault, and the three are connected as the type of fault requires. Currents and voltages
        then follow in every branch and bus, with the phase shift of each transformer.
      classical: The fault is superposed on the state before it, with each source at its own voltage, the transformers'
        real ratios and no voltage factor. The maximum case takes the supply's greatest short-circuit power and
        the contribution of motors; the minimum case takes its least power and no motors.
      loads_out: Loads and the positive-sequence capacitance of lines are left out of short circuits.
      loads_in: Loads are included as constant impedances. The positive-sequence capacitance of lines is left
        out.
      iec60909: Following IEC 60909-0, the only source is a voltage c·U~n~/√3 at the fault, and loads are left
        out. The maximum case takes c~max~, the correction factors of transformers and generators, and the contribution
        of motors. The minimum case takes c~min~, the supply's least short-circuit power, conductors at their
        final temperature, and neither correction factors nor motors. The breaking current I~b~ is for a minimum
        time delay of {min_time_delay_s} s.
      peak: The peak current is i~p~ = κ·√2·I″~k~, with κ from the ratio R/X at the fault. The thermal equivalent
        current I~th~ is for a fault that lasts {fault_duration_s} s.
    criteria: Protection criteria
    protection: Zones, and the backup of each device, follow from the topology of each scenario. Every device
      is judged with the current that it sees itself, for each fault of its zone, and one group of settings must
      serve all scenarios. Each check reports its worst case. Where data are missing, the check is marked as not
      made and is never taken to pass.
    assumptions: Assumptions
    assumptions_lead: Where the project gives no value, the study takes the following.
    estimates_lead: The project marks these rows of its data as estimates. The results that rest on them are no
      surer than they are.
    warnings: Warnings on the input data
    warnings_lead: The study uses the data as they were given. These points should be reviewed before its results
      are applied.
    hazards_lead: 'Every element has a verdict on each hazard of its kind: it passes, it fails, or it is not checked, with what is missing.'
    not_examined: 'Not examined: a motor''s restart from hot, several motors starting together, two earth faults at once, broken conductors, the forces on busbars, and the derating of cables as laid.'
  criterion:
    utilization: Demand, as a share of the installed power of distribution transformers
    load_factor: Phase pickup over the greatest load current, at least
    cold_load_factor: Cold-load current over the load current
    cold_load_s: Duration of the cold load
    cold_load_safety: Safety factor on that duration
    unbalance_factor: Earth pickup over the load's unbalance, at least
    sensitivity: Least fault current of a zone over the pickup, at least
    recloser_sensitivity: The same ratio for a recloser
    earth_fault_ohm: Resistance of earth faults
    relay_curve: Curve for a relay that names none
    dial_min: Least time dial of IEC curves
    dial_max: Greatest time dial of IEC curves
    dial_step: Step of that dial
    curve_flat_above: Multiple of pickup at which a relay's curve stops falling
    relay_margin_s: Margin of a relay over a relay or a recloser
    fuse_margin_s: Margin of a relay or a recloser over a fuse's total clearing
    fuse_ratio: Upstream fuse's minimum melting time over the downstream total clearing time
    instantaneous_factor: Instantaneous pickup over the greatest fault beyond its zone, at least
    instantaneous_s: Time of an instantaneous function
    breaker_s: Opening time of a breaker
    bare_conductor_c: Temperature that a bare conductor may reach
    inrush: Transformer inrush that a fuse must withstand
    relay_inrush: Transformer inrush on which a relay or a recloser must not trip
    point: '{multiple} × for {time_s} s'
    rating_factor: Chosen pickup over a transformer's rated current
    pickup_ratio: Chosen pickup of a backup over its primary's, in radial series
    overload_factor: Pickup that protects against overload, over the rating, at most
    fuse_overload_factor: Rating of the fuse ahead of a line or transformer, over the element's, at most
    motor_overload_factor: Overload pickup over a motor's rated current, at most
    start_asymmetry: Current of a motor's first cycles over its starting current
    voltage_dip_pct: Voltage dip at a motor as it starts, at most
    ct_error: Spurious residual of summed phase CTs, as a share of an inrush or a start
    instantaneous_reach: Share of its element that a chosen instantaneous stage covers, at least
    recloser_fast_s: Clearing time of a recloser's fast trip
    fast_margin_s: Margin of a fast curve over a reclosing device below it
    terminal_fault_s: Duration of a fault at a transformer's terminals under IEC 60076-5, at most
    cable_uf_km: Capacitance assumed in the checks for a cable that gives none
    contact_parting_s: Time from the fault to the parting of a breaker's contacts
    motor_unbalance_s: Negative-sequence withstand of a motor, I2²·t
    band_margin_s: Margin of a low-voltage breaker's band over the band below it
    disconnection_s: Disconnection time of a distribution circuit at low voltage
    final_disconnection_s: Disconnection time of a final circuit
    band_sensitivity: Least fault current over the current from which a breaker or a current-limiting fuse is sure to operate
    clearing_s: Longest time for which a generator may feed a fault
    sector_deg: Half-width of a directional stage's sector
    angle_error_deg: Angle error of a sin φ or cos φ stage
    polarising_pct: Least polarising voltage
    differential_sensitivity: Least differential current over what trips
    reclosing_margin_s: Time by which generation is off before a reclosure
    grid_code: Source of the voltage and frequency settings
  count:
    scenarios:
      one: one operating scenario
      other: '{count:d} operating scenarios'
    buses:
      one: one bus
      other: '{count:d} buses'
    sources:
      one: one grid connection
      other: '{count:d} grid connections'
    generators:
      one: one generator
      other: '{count:d} generators'
    transformers:
      one: one power transformer
      other: '{count:d} power transformers'
    lines:
      one: one line or cable
      other: '{count:d} sections of line, cable or busbar'
    motors:
      one: one motor or group of motors
      other: '{count:d} motors or groups of motors'
    loads:
      one: one load
      other: '{count:d} loads'
    distribution_transformers:
      one: one distribution transformer
      other: '{count:d} distribution transformers'
    devices:
      one: one protective device
      other: '{count:d} protective devices'
    inverters:
      one: one inverter
      other: '{count:d} inverters'
  installation:
    title: The installation
    lead: The {frequency_hz} Hz network runs at {voltages}. It has {inventory}.
    diagram: Single-line diagram
    scenarios: Operating scenarios
    scenarios_lead: Every fault is solved in each of these configurations.
    equipment: Equipment data
    equipment_lead: These are the data from which the study was made. A dash is a value that was not given or
      does not apply.
    notes: Notes on the data
  parameters:
    title: Parameters
    bases: Per-unit bases
    bases_lead: The base power is {base_mva} MVA, and the base voltage of each bus is its nominal voltage.
    impedances: Sequence impedances
    impedances_lead: Ohms are referred to the voltage U~b~ of each row, which for a transformer is its high-voltage
      side. The zero sequence includes three times the neutral impedance, and ∞ marks an open circuit. Where the
      negative sequence is not shown, it equals the positive. Annex A has the working.
    iec: The values include the correction factors of IEC 60909-0. Lines are shown for the maximum case.
  equipment:
    title: Protection to install
    functions: Protection functions
    functions_lead: These are the functions that each bay should have, by their ANSI numbers. The study sets and checks those that its chapter on settings lists, and recommends the others.
    breakers: Breakers and switchgear
    breakers_lead: The duty of a breaker is the greatest current through it, for any fault in any scenario. Where
      the project gives no rating, the least standard one that covers the duty is chosen.
    instruments: Instrument transformers
    arresters: Surge arresters
    arresters_lead: The continuous operating voltage U~c~ and the rated voltage U~r~ are chosen from the highest
      voltage of the network and from the overvoltage of its healthy phases in an earth fault.
    fuses: Fuses
    fuses_lead: These are the links that the network needs, one for each phase at each place. Annex G says where
      each goes.
    recloser_sites: Where a recloser may go
    recloser_sites_lead: 'A recloser is allowed on each of these lines. It would keep faults beyond it from interrupting
      the rest of the feeder, at the cost of some of the reach of the instantaneous function behind it. This is
      advice: none of these reclosers is part of the study.'
  coordination:
    title: Settings and coordination
    currents: Currents at each device
    currents_lead: The settings start from these currents, in primary amperes at each device's own voltage.
    settings: Settings
    settings_lead: Settings that the project gives are kept. The others let the equipment carry its rating, and are the fastest that meet the criteria; each is given with the constraint that governed it. Amperes are primary; the sheets of Annex G give the secondary values too.
    curves: Equations of the curves
    curves_lead: The time t is in seconds, D is the time dial, and M is the current as a multiple of the pickup.
    proposals: Proposed changes
    proposals_lead: The checks of this report are those of the existing settings, with any blanks chosen around
      them. These changes would cure the failures named beside them. They are graded with one another, and must
      be made together.
    conflicts: Conflicting requirements
    conflicts_lead: In these cases no one setting meets every rule in every scenario.
    plots: Time-current plots
    plots_lead: Each plot follows one path from the source outward, with its currents referred to the voltage
      on its axis.
    selectivity: Selectivity
    other_checks: Coverage, sensitivity, load and starting
    operations: Sequences of operation
    operations_lead: These are the governing faults, each taken as permanent. The currents are solved again after
      every opening. Times count from the start of the fault.
    as_designed: With every device working
    failing: If {devices} fails
    edge:
      earliest: Earliest
      latest: Latest
  generic:
    links: The K and T links are generic curves, built from the melting currents that their standard sets. A maker's
      curves differ from them, so close margins must be checked with the links that are bought.
    small_links: For links of 1, 2 and 3 A the standard sets only upper bounds, so their bands are deliberately
      wide and less sure than the others.
    reclosers: Recloser curves that are not a maker's own are standard equations. The recloser that is bought
      must offer them, or its own curves must be checked.
    limiters: The gG, aM, HH and E fuses are generic bands, from their standards' gates or from typical points. The energies and the least breaking current of the fuses that are bought must be checked against those of this study.
    breakers: The low-voltage breakers are generic bands, with their tolerances and their breaking time. The delay of L is its time at 6 times its setting. A miniature breaker is credited with energy class 3 up to 10 kA only, so its band steps up there. The steps and bands of the breakers that are bought must be checked against these.
  setting:
    pickup_a: '{value} A'
    dial: dial {value}
    delay_s: '{value} s'
    counts: count {value}
    pickup_pu: '{value} pu'
    pickup_hz: '{value} Hz'
    slope_pct: slope {value} %
    knee_pu: knee {value} pu
    second_slope_pct: second slope {value} %
    high_set_pu: unrestrained {value} pu
    angle_deg: '{value}°'
  curve:
    'OFF': 'Off'
    DT: Definite time
    THERMAL: Thermal replica
  checks:
    all_passed:
      one: The one check passes.
      other: The {count:d} checks all pass.
    all_failed:
      one: The one check fails.
      other: The {count:d} checks all fail.
    all_unchecked:
      one: The one check could not be made.
      other: The {count:d} checks could not be made.
    of: Of the {total:d} checks, {parts}.
    passed:
      one: 1 passes
      other: '{count:d} pass'
    failed:
      one: 1 fails
      other: '{count:d} fail'
    unchecked:
      one: 1 could not be made
      other: '{count:d} could not be made'
    closest: '{shown:d} of {total:d} are shown, the least favourable first; all are in {file}.'
    measure: 'Found: {value}; required: {limit}.'
    ratio: 'Ratio found: {value}; required: {limit}.'
    worst_case: 'Worst case: {fault}.'
    selective_up_to: The pair is selective up to {current_a:.0f} A.
    accepted: Accepted; the conclusions give the reason.
    fuse_overload: A fuse ahead of an element guards it against faults. Its overload is left to the secondary's protection, or to monitoring.
  qualifier:
    phase: '{subject} (phase)'
    earth: '{subject} (earth)'
    charging: '{subject} (cable charging)'
    motor: '{subject} (49 and 48)'
    together: '{subject} (several devices together)'
    stability: '{subject} (stability)'
    earth-stability: '{subject} (87N, stability)'
    inrush: '{subject} (unrestrained stage)'
    matching: '{subject} (matching)'
    blinded: '{subject} (with inverters)'
    angle: '{subject} (angle error)'
    transient: '{subject} (transient)'
    voltage: '{subject} (59N)'
    range: '{subject} (winding faults)'
    normal: '{subject} (voltage and frequency)'
  brief:
    at: '{fault} at {at}'
    bus: '{fault}, bus {bus}'
    near: '{fault} near {at}'
    secondary: '{fault} behind {at}'
    opened: after {devices} opens
  damage:
    title: Damage curves
    lead: Each transformer and conductor must be disconnected before the fault current damages it. The verdict
      is that of its own protection, with the breaker's time and the whole reclosing sequence. The time of the
      backup is given beside it, marked ✗ where it would come too late.
    transformers: Transformers
    transformers_lead: The limit is the through-fault curve of IEEE C57.109, or of IEEE C57.12.59 for a dry transformer,
      applied to the current in each winding.
    conductors: Conductors
    conductors_lead: The limit is adiabatic heating from θ~i~ to θ~f~, after IEC 60949. S is the section of one
      phase in mm², I is in amperes, and K and β are constants of the metal.
    plots: Plots
  conclusions:
    title: Conclusions and recommendations
    conclusions: Conclusions
    greatest: At {kv} kV the greatest short-circuit current is {ik_ka} kA ({fault}).
    least: The least is {ik_ka} kA ({fault}).
    only: '{subject}: {value} (limit {limit}).'
    closest: The closest is {subject}, with {value} (limit {limit}).
    worst: The worst is {subject}, with {value} (limit {limit}).
    slow_backup:
      one: In one case, should the primary protection fail, no backup would act in time.
      other: In {count:d} cases, should the primary protection fail, no backup would act in time.
    recommendations: Recommendations
    failures: Failed checks
    cure: 'Cure:'
    unchecked: Checks not made
    unchecked_lead: These checks could not be made. The study says nothing about them, for or against.
    likewise: '{reason} Likewise for the others.'
    references: References
    symbols: Symbols and abbreviations
    accepted: Accepted deviations
    accepted_lead: The engineer answers for these points. Their verdicts stand as they are.
    accepted_reason: 'Reason:'
    accepted_by: Accepted by {by}.
  reference:
    iec60909: 'IEC 60909-0. Short-circuit currents in three-phase a.c. systems. Part 0: Calculation of currents.'
    anderson: P. M. Anderson. Analysis of Faulted Power Systems. IEEE Press, 1995.
    carson: J. R. Carson. Wave propagation in overhead wires with ground return. Bell System Technical Journal,
      vol. 5, 1926.
    ieee242: IEEE 242. Protection and coordination of industrial and commercial power systems.
    iec60255: 'IEC 60255-151. Measuring relays and protection equipment: over/under current protection.'
    c37_112: IEEE C37.112. Inverse-time characteristic equations for overcurrent relays.
    c37_42: IEEE C37.42. Specifications for high-voltage fuses and fuse links.
    c57_109: IEEE C57.109 and C57.12.59. Through-fault current duration of liquid-immersed and dry-type transformers.
    iec60949: IEC 60949. Calculation of thermally permissible short-circuit currents.
    iec62271: 'IEC 62271-1 and 62271-100. High-voltage switchgear and controlgear: common specifications; alternating-current
      circuit-breakers.'
    iec61869: 'IEC 61869-2 and 61869-3. Instrument transformers: current transformers; inductive voltage transformers.'
    iec60099: 'IEC 60099-5. Surge arresters: selection and application recommendations.'
    iec60617: IEC 60617. Graphical symbols for diagrams.
    iec60364: 'IEC 60364-4-41 and 60364-4-43. Low-voltage installations: protection against electric shock and against overcurrent.'
    iec60269: IEC 60269 and IEC 60282-1. Low-voltage fuses; high-voltage current-limiting fuses.
    iec60947: IEC 60947-2 and IEC 60898-1. Low-voltage circuit-breakers; miniature circuit-breakers.
    ieee1547: IEEE 1547-2018. Interconnection of distributed energy resources.
  symbol:
    3ph: LLL = Three-phase fault
    ll: LL = Phase-phase fault (B-C)
    llg: LLG = Phase-phase-earth fault (B-C)
    lg: LG = Phase-earth fault (A)
    terminal: T1@hv, T1@lv = The high- and low-voltage terminals of T1
    along: L1@50 = A point at 50 % of line L1
    cases: max., min. = Maximum and minimum case
    un: U~n~, U~b~ = Nominal voltage, base voltage
    ik: I″~k~ = Initial symmetrical short-circuit current, in the greatest phase
    ie: 3I~0~ = Current to earth
    ip: i~p~ = Peak current
    ith: I~th~ = Thermal equivalent current
    sk: S″~k~ = Short-circuit power, √3·U~n~·I″~k~
    z: Z~1~, Z~2~, Z~0~ = Positive-, negative- and zero-sequence impedances
    kappa: κ = Peak factor
    uk: u~k~, u~R~ = Short-circuit voltage and its resistive part
    pu: pu = Per unit
    a: a = The operator 1∠120°
    c: c = Voltage factor
    ib: I~b~ = Symmetrical breaking current; in Annex A, base current
    corrections: K~T~, K~G~, K~S~ = Impedance corrections of a transformer, a generator and a unit
    '51': 51 = Time-delayed overcurrent; a recloser's slow curve
    '50': 50 = Instantaneous or high-set overcurrent; a recloser's fast curve
    51n: 51N, 50N = The same functions for earth faults
    dial: Dial = Time multiplier of a curve
    curves: SI, VI, EI = Standard, very and extremely inverse curves
    ct: CT, VT = Current and voltage transformer
    alf: ALF = Accuracy limit factor
    um: U~m~ = Highest voltage for equipment
    uc: U~c~, U~r~ = Continuous and rated voltage of an arrester
  fault:
    3ph: LLL
    ll: LL
    llg: LLG
    lg: LG
    open1: One open phase
    open2: Two open phases
  case:
    max: max.
    min: min.
    both: both
    min-inverters: min., inverters on
  short_circuits:
    title: Short circuits
    greatest: Greatest currents
    greatest_lead: These currents rate the equipment. They are for bolted faults in the maximum case, each in
      the scenario in which it is greatest. S″~k~, X/R and the scenario are those of the greatest fault of the
      row.
    least: Least currents
    least_lead: These are the currents that the protection must still detect. They are for bolted faults in the
      minimum case, each in the scenario in which it is least. A dash is a fault that cannot happen there or that
      draws no current.
    notable: '{shown:d} of {total:d} buses are shown: the extremes, and those with sources, transformers or devices
      first. Annex F and results/faults.csv have the others.'
    notes: Special cases
    profile: Profile along the network
  in_scenario: The scenario is “{scenario}”.
  infinite_buses: 'These levels leave out the buses that are taken as infinite: {buses}.'
  further:
    title: Directions, generation and unit protection
    lead: These are the settings beyond plain overcurrent. Voltages are per unit of the nominal one, and differential currents of the transformer's rated current.
    frequency: No frequency and no overvoltage is simulated. Those stages take their settings from the grid code, which the network's operator must confirm.
    forward: Forward
    reverse: Reverse
    idle: No load
    loaded: Rated load
    shunt: Shunt
    constant: Constant
    forced: Forced
    polarised:
      phase: Voltage before the fault
      sector: Residual voltage, sector
      sin: Residual voltage, I·sin φ
      cos: Residual voltage, I·cos φ
    note:
      51V: Its pickup falls with the least voltage between phases, to a quarter. Test it at nominal voltage, and block it if the voltage transformer fails.
      51G: Primary amperes in the neutral.
      59N: 1 pu is the whole displacement of a bolted earth fault on an isolated network.
      '27': The least voltage between phases.
      '59': The greatest voltage between phases.
      81U: Underfrequency.
      81O: Overfrequency.
      87T: It opens every side. Its restraint is half the sum of the matched currents, from which the earth component is removed.
      87N: It opens every side.
