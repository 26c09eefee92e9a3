report:
  "yes": "yes"
  "no": "no"
  annex: Annex {letter}
  section: section {number}
  table_number: Table {number}
  figure_number: Figure {number}
  and_more: "{names} and {count:d} more"
  shortened: "{shown:d} of {total:d} are shown; all are in {file}."
  shortened_alone: "{shown:d} of {total:d} are shown."
  assumed_mark: "{mark} Estimated data, still to be confirmed."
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
    no_pango: "The report is HTML, not PDF, because the Pango library is missing. Install it with: {command}"
    not_loaded: "The report leaves out {url}: it loads only files from the project's templates folder and from the package."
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
    approved_by: Approved by
    licence: Licence no. {number}
  summary:
    title: Summary
    headline:
      pass: The protection is adequate
      not-checked: The protection is adequate as far as it could be checked
      fail: The protection does not meet every criterion
      unsafe: The installation is not fully protected
      faults: "Fault levels only: protection is not assessed"
      accepted: The protection has deviations, which the engineer accepts
      reserved: The protection is adequate, with reservations
    basis:
      chosen: The settings proposed here have been checked in {scenarios}, at maximum and minimum fault current.
      given: The existing settings have been checked in {scenarios}, at maximum and minimum fault current.
      mixed: The existing settings, and those proposed here to complete them, have been checked in {scenarios}, at maximum and minimum fault current.
    meaning:
      pass: On the basis of the data given, they meet the criteria of this study.
      not-checked: What could not be checked must not be taken as satisfactory.
      fail: The non-compliances should be remedied or expressly accepted before commissioning.
      unsafe: Some fault or overload is not cleared as required, or some equipment is stressed beyond its limit. This must be remedied before commissioning.
      accepted: Not every criterion is met, and each non-compliance is accepted in writing.
      reserved: On the basis of the data given, they meet the criteria of this study. The reservations below should be settled before commissioning.
    no_devices:
      one: The study gives the short-circuit currents at the one bus of the network. The project has no protective devices, so nothing here says whether the installation is protected.
      other: The study gives the short-circuit currents of the network. The project has no protective devices, so nothing here says whether the installation is protected.
    checks: Register of checks
    levels: Maximum and minimum fault levels
    failures: Non-compliances and remedies
    others:
      one: " (and one more of this kind)"
      other: " (and {count:d} more of this kind)"
    steps: Actions, in order of priority
    accepted:
      one: The conclusions give the reason for what is accepted.
      other: The conclusions give the reason for each point accepted.
    more: "Further non-compliances, in the conclusions: {kinds}."
  step:
    warnings:
      one: Review the warning on the input data
      other: Review the warnings on the input data
    proposals:
      one: Change the existing setting to the value proposed
      other: Change the existing settings to the values proposed, all at one time
    failures:
      one: Remedy the non-compliance, or accept its risk in writing
      other: Remedy the non-compliances, or accept their risk in writing
    settings:
      one: Apply the settings or the rating proposed, and test them
      other: Apply and test the settings and ratings proposed, with the functions, instrument transformers and conditions of their sheets
    unchecked:
      one: Supply what is needed for the check that is still open
      other: Supply what is needed for the checks that are still open
    generic: Check the generic curves against those of the equipment that is bought
    assumed: Confirm the data that were assumed or estimated
    ratings: Check that the switchgear is rated for the maximum fault currents
    late_backups:
      one: Consider breaker-failure protection or local backup where the remote backup is too slow
      other: Consider breaker-failure protection or local backup where the remote backup is too slow or does not reach
    utility: Agree the settings of {names} with the owner of the network upstream
    outages: Study the remaining outages before the network is run in those conditions
    capacity: Keep the load within what the pickups allow, or review the settings before it grows
    outrun: Agree with the utility a time that leaves a margin over {names} ({time_s:.2f} s at the maximum fault, and longer at weaker ones), or speed up {names} by busbar protection or blocking
    interface: Agree the voltage and frequency stages of {names} with the network operator
    anti_islanding: Obtain the anti-islanding certificate of {names}
    advised: Decide on the functions that are advised and not set
    outrun_proposed: Agree the time of {names} with the utility, once the changes proposed for it are settled
    solid_neutral: Confirm that {names} withstands an earth fault at its terminals, which exceeds the three-phase one, or earth it through an impedance
    nameplates: "Confirm on the nameplate at least this breaking capacity: {names}"
    phase_only: Consider a 51G or an 87N for the earth faults that only the phase stages of {names} see
    island_time: Confirm that {names} ends an island within {time_s:.2f} s, or else lengthen the dead time of {other}, or fit a dead-line check or a transfer trip
  contents:
    title: Contents
    absent:
      one: Annex {letters} does not apply to this study.
      other: Annexes {letters} do not apply to this study.
  changes:
    title: Changes since the last edition
    none: Nothing has changed in the input data, the fault levels, the settings or the verdicts.
    some: "Changes to the input data: {inputs:d}. Fault levels that moved: {levels:d}. Settings to change in the field: {settings:d}. Verdicts that changed: {verdicts:d}. The command “protstudy diff” lists them all."
    old: Earlier
    new: This one
    added: added
    removed: removed
    changed: changed
  method:
    title: Purpose, scope and method
    object: Purpose
    object_protection: This study calculates the short-circuit currents of the installation and sets its protection. It checks that faults are detected, and cleared selectively before transformers and conductors are damaged.
    object_faults: This study calculates the short-circuit currents of the installation, as a basis for rating its equipment and setting its protection.
    scope: Scope
    covers: "The study covers:"
    cover:
      parameters: The positive-, negative- and zero-sequence impedances of every element.
      faults: Three-phase, phase-phase, phase-phase-earth and phase-earth faults at every bus, in every scenario, in the maximum and the minimum case.
      equipment: The protection functions and the ratings of the equipment that goes with them.
      settings: The settings, with their sensitivity and their selectivity.
      damage: The thermal withstand of transformers and conductors.
    limits_protection: It does not cover distance protection, arc flash, stability, frequency response, harmonics or the design of the earthing system. Its results hold for the data and the scenarios stated here.
    limits_faults: It does not cover protection, arc flash, stability, harmonics or the design of the earthing system. Its results hold for the data and the scenarios stated here.
    calculation: Short-circuit calculation
    name:
      classical: Symmetrical components, by superposition
      iec60909: IEC 60909-0, equivalent voltage source
    how:
      components: Faults are solved by symmetrical components. Each sequence network is reduced to its Thévenin impedance at the fault, and the three are connected as the type of fault requires. Currents and voltages then follow in every branch and bus, with the phase shift of each transformer.
      classical: The fault is superposed on the state before it, with each source at its own voltage, the transformers' real ratios and no voltage factor. The maximum case takes the supply's maximum short-circuit power and the contribution of motors; the minimum case takes its minimum power and no motors.
      loads_out: Loads and the positive-sequence capacitance of lines are left out of short circuits.
      loads_in: Loads are included as constant impedances. The positive-sequence capacitance of lines is left out.
      iec60909: Following IEC 60909-0, the only source is a voltage c·U~n~/√3 at the fault, and loads are left out. The maximum case takes c~max~, the correction factors of transformers and generators, and the contribution of motors. The minimum case takes c~min~, the supply's minimum short-circuit power, conductors at their final temperature, and neither correction factors nor motors. The breaking current I~b~ is for a minimum time delay of {min_time_delay_s} s.
      peak: The peak current is i~p~ = κ·√2·I″~k~, with κ from the ratio R/X at the fault. The thermal equivalent current I~th~ is for a fault that lasts {fault_duration_s} s.
      inverters: Inverters are added as balanced current sources in the maximum case, and left out of the minimum. The sensitivity of each device that they could blind is checked with them running too.
    criteria: Protection criteria
    protection: Zones and backups follow from the topology of each scenario. Each device is assessed at the current that it measures, for every fault of its zone, and one group of settings serves all scenarios. The margins and factors below are this study's design criteria; none is imposed by a national code.
    assumptions: Assumptions
    assumptions_lead: Where no data were supplied, the study assumes the following.
    estimates_lead: These data are estimates. The results that rest on them are subject to their confirmation.
    warnings: Warnings on the input data
    warnings_lead: The study uses the data as they were given. These points should be reviewed before its results are applied.
    hazards_lead: Each element is checked against the hazards of its kind. Where data are lacking, the point is marked as not checked.
    not_examined: "Not examined: a motor's restart from hot, several motors starting together, the margin of a backup over the stall trip of a motor that has no relay of its own, two earth faults at once, broken conductors, the heating of conductors in faults through a resistance that they withstand for over 10 s or that are fed from several sides, the forces on busbars, and the derating of cables as laid."
    hazards_in_annex: Annex F lists the hazards examined for each kind of equipment.
  criterion:
    utilization: Demand, as a share of the installed power of distribution transformers
    load_factor: Phase pickup over the maximum load current, at least
    cold_load_factor: Cold-load current over the load current
    cold_load_s: Duration of the cold load
    cold_load_safety: Safety factor on that duration
    unbalance_factor: Earth pickup over the load's unbalance, at least
    sensitivity: Minimum fault current of a zone over the pickup, at least
    recloser_sensitivity: The same ratio for a recloser
    earth_fault_ohm: Resistance of earth faults
    relay_curve: Curve for a relay that names none
    dial_min: Minimum time dial of IEC curves
    dial_max: Maximum time dial of IEC curves
    dial_step: Step of that dial
    curve_flat_above: Multiple of pickup at which a relay's curve stops falling
    relay_margin_s: Margin of a relay over a relay or a recloser
    fuse_margin_s: Margin of a relay or a recloser over a fuse's total clearing
    fuse_ratio: Upstream fuse's minimum melting time over the downstream total clearing time
    instantaneous_factor: Instantaneous pickup over the maximum fault beyond its zone, at least
    instantaneous_s: Time of an instantaneous function
    breaker_s: Opening time of a breaker
    bare_conductor_c: Temperature that a bare conductor may reach
    inrush: Transformer inrush that a fuse must withstand
    relay_inrush: Transformer inrush on which a relay or a recloser must not trip
    point: "{multiple} × In for {time_s} s"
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
    terminal_fault_s: Duration of a short circuit at a transformer's terminals, at most
    cable_uf_km: Capacitance assumed in the checks for a cable that gives none
    contact_parting_s: Time from the fault to the parting of a breaker's contacts
    motor_unbalance_s: Negative-sequence withstand of a motor, I2²·t
    band_margin_s: Margin of a low-voltage breaker's band over the band below it
    disconnection_s: Disconnection time of a distribution circuit at low voltage
    final_disconnection_s: Disconnection time of a final circuit
    band_sensitivity: Minimum fault current over the current from which a breaker or a current-limiting fuse is sure to operate
    clearing_s: Longest time for which a generator may feed a fault
    sector_deg: Half-width of a directional stage's sector
    angle_error_deg: Angle error of a sin φ or cos φ stage
    polarising_pct: Minimum polarising voltage
    differential_sensitivity: Minimum differential current over what trips
    reclosing_margin_s: Time by which generation is off before a reclosure
    grid_code: Source of the voltage and frequency settings
    own_margin: Margin of {device} over the devices below it
  count:
    scenarios:
      one: one operating scenario
      other: "{count:d} operating scenarios"
    buses:
      one: one bus
      other: "{count:d} buses"
    sources:
      one: one grid connection
      other: "{count:d} grid connections"
    generators:
      one: one generator
      other: "{count:d} generators"
    transformers:
      one: one power transformer
      other: "{count:d} power transformers"
    lines:
      one: one line or cable
      other: "{count:d} lines, cables or busbars"
    motors:
      one: one motor
      other: "{count:d} motors"
    loads:
      one: one load
      other: "{count:d} loads"
    distribution_transformers:
      one: one distribution transformer
      other: "{count:d} distribution transformers"
    devices:
      one: one protective device
      other: "{count:d} protective devices"
    inverters:
      one: one inverter
      other: "{count:d} inverters"
  installation:
    title: The installation
    lead: The {frequency_hz} Hz network operates at {voltages}. It comprises {inventory}.
    diagram: Single-line diagram
    scenarios: Operating scenarios
    scenarios_lead: Every fault is solved in each of these configurations.
    equipment: Equipment data
    equipment_lead: These are the data from which the study was made. A dash is a value that was not given or does not apply.
    notes: Notes on the data
    sheets_in_annex: The sheets of the full diagram are in Annex A.
    tables_in_annex: The longer tables are in Annex A.
  parameters:
    title: Parameters
    bases: Per-unit bases
    bases_lead: The base power is {base_mva} MVA, and the base voltage of each bus is its nominal voltage.
    impedances: Sequence impedances
    impedances_lead: Ohms are referred to the voltage U~b~ of each row, which for a transformer is its high-voltage side. The zero sequence includes three times the neutral impedance, and ∞ marks an open circuit. Where the negative sequence is not shown, it equals the positive. Annex A has the working and the other tables.
    iec: The values include the correction factors of IEC 60909-0. Lines are shown for the maximum case.
  equipment:
    title: Protection to install
    functions: Protection functions
    functions_lead: Functions go by their ANSI numbers. Those advised are neither set nor checked here; Annex F gives the reason for each.
    breakers: Breakers and switchgear
    breakers_lead: The duty of a breaker is the maximum current through it, for any fault in any scenario. Where no rating was supplied, the lowest standard one that covers the duty is specified.
    instruments: Instrument transformers
    arresters: Surge arresters
    arresters_lead: The continuous operating voltage U~c~ and the rated voltage U~r~ are chosen from the highest voltage of the network, U~s~, and from the overvoltage of its healthy phases in an earth fault.
    fuses: Fuses
    fuses_lead: These are the links that the network needs, one for each phase at each place. Annex G says where each goes.
    recloser_sites: Candidate recloser locations
    recloser_sites_lead: "A recloser is allowed on each of these lines. It would keep faults beyond it from interrupting the rest of the feeder, at the cost of some of the reach of the instantaneous function behind it. This is advice: none of these reclosers is part of the study."
    checked: Verification of the ratings
    either_class: 5P{alf} or 10P{alf}
  coordination:
    title: Settings and coordination
    currents: Currents at each device
    currents_lead: The settings start from these currents, in primary amperes at each device's own voltage.
    settings: Settings
    settings_lead: The settings proposed are the fastest that meet the criteria, with pickups that let the equipment carry its rating wherever the criteria allow. Any existing ones are kept. Amperes are primary; the sheets of Annex G give the secondary values too.
    curves: Equations of the curves
    curves_lead: The time t is in seconds, D is the time dial, and M is the current as a multiple of the pickup.
    proposals: Proposed changes
    proposals_lead: The checks of this report are for the existing settings. The changes below remedy the non-compliances named beside them. They are graded with one another, and must be made together.
    conflicts: Conflicting requirements
    conflicts_lead: In these cases no one setting meets every rule in every scenario.
    plots: Time-current plots
    plots_lead: Each plot follows one path from the source outward, with its currents referred by nominal voltages to the voltage on its axis.
    selectivity: Selectivity
    other_checks: Other checks
    operations: Sequences of operation
    operations_lead: These are the governing faults, each taken as permanent. The currents are solved again after every opening. Times count from the start of the fault.
    as_designed: With every device working
    failing: If {devices} fails
    edge:
      earliest: Earliest
      latest: Latest
    reasons: Basis of the settings
    margins_lead: Each row is the fault that leaves a pair the smallest margin. The primary is taken at its latest time and the backup at its earliest, each at the current that it measures. The margin is taken before the times are rounded.
    sensitivity: Sensitivity and faults through resistance
    sensitivity_lead: "The minimum fault current of each zone is set against the current from which its device is sure to operate. The table also gives the highest resistance through which each device detects an earth fault in its zone."
  generic:
    links: The K and T links are generic curves, built from the melting currents that their standard sets. A maker's curves differ from them, so close margins must be checked with the links that are bought.
    small_links: For links of 1, 2 and 3 A the standard sets only upper bounds, so their bands are deliberately wide and less sure than the others.
    reclosers: Recloser curves that are not a maker's own are standard equations. The recloser that is bought must offer them, or its own curves must be checked.
    limiters: The gG, aM, HH and E fuses are generic bands, from their standards' gates or from typical points. The energies and the minimum breaking current of the fuses that are bought must be checked against those of this study.
    breakers: The low-voltage breakers are generic bands, with their tolerances and their breaking time. The delay of L is its time at 6 times its setting. A miniature breaker is credited with energy class 3 up to 10 kA only, so its band steps up there. The steps and bands of the breakers that are bought must be checked against these.
  setting:
    pickup_a: "{value} A"
    dial: dial {value}
    delay_s: "{value} s"
    counts: count {value}
    pickup_pu: "{value} pu"
    pickup_hz: "{value} Hz"
    slope_pct: slope {value} %
    knee_pu: knee {value} pu
    second_slope_pct: second slope {value} %
    high_set_pu: unrestrained {value} pu
    angle_deg: "{value}°"
  curve:
    "OFF": "Off"
    DT: Definite time
    THERMAL: Thermal replica
  checks:
    all_passed:
      one: The check is satisfied.
      other: All {count:d} checks are satisfied.
    all_failed:
      one: The check is not satisfied.
      other: None of the {count:d} checks is satisfied.
    all_unchecked:
      one: The check could not be made.
      other: The {count:d} checks could not be made.
    of: Of the {total:d} checks, {parts}.
    passed:
      one: 1 passes
      other: "{count:d} pass"
    failed:
      one: 1 fails
      other: "{count:d} fail"
    unchecked:
      one: 1 could not be made
      other: "{count:d} could not be made"
    closest: "{shown:d} of {total:d} are shown: those that do not comply, then the closest of the relays and breakers, and then of the fuses. All are in {file}."
    measure: "Found: {value}; required: {limit}."
    ratio: "Ratio found: {value}; required: {limit}."
    worst_case: "Worst case: {fault}."
    selective_up_to: The pair is selective up to {current_a:.0f} A.
    accepted: Accepted; the conclusions give the reason.
    fuse_overload: A fuse ahead of an element guards it against faults. Its overload is left to the secondary's protection, or to monitoring.
    the_study: The study
    governing: Each kind of check shows what does not comply or else its closest case. Annex F has the rules and the other cases.
    more_unpassed: Further cases that do not comply are there too.
    last_to_open: Where several devices feed a fault, the one named is the last to open.
    protected_from: "“Protected from” is the current in the winding or conductor down to which a weaker fault is cleared in time, or at which the damage curve begins."
    fuse_times: "{device} begins to melt in {upstream_s} s at {current_a} A, and the fast trip of {other} clears in {downstream_s} s."
  qualifier:
    phase: "{subject} (phase)"
    earth: "{subject} (earth)"
    stall: "{subject} (stalled motor)"
    charging: "{subject} (cable charging)"
    motor: "{subject} (49 and 48)"
    together: "{subject} (several devices together)"
    stability: "{subject} (stability)"
    earth-stability: "{subject} (87N, stability)"
    inrush: "{subject} (unrestrained stage)"
    matching: "{subject} (matching)"
    blinded: "{subject} (with inverters)"
    angle: "{subject} (angle error)"
    transient: "{subject} (transient)"
    voltage: "{subject} (59N)"
    neutral: "{subject} (51G)"
    range: "{subject} (winding faults)"
    normal: "{subject} (voltage and frequency)"
  brief:
    bus: "{fault}, bus {bus}"
    opened: after {devices} opens
    like: Intermediate current, close to {fault}
    max: max. supply
    min: min. supply
    min-inverters: min. supply with inverters
  damage:
    title: Damage curves
    lead: Each transformer and conductor must be disconnected before the fault current damages it. The verdict is for its primary protection, with the breaker's time and any reclosures. Where the current changes during the fault, the duration is the one that gives the same heat at the maximum current.
    transformers: Transformers
    transformers_lead: The limit is the through-fault curve of IEEE C57.109, or of IEEE C57.12.59 for a dry transformer, applied to the current in each winding.
    conductors: Conductors
    conductors_lead: The limit is adiabatic heating from θ~i~ to θ~f~, after IEC 60949. S is the section in mm², I is in amperes, and K and β are constants of the metal. The table gives one conductor; those in parallel share a fault beyond them.
    plots: Damage plots
    backups: Clearing by the backup
    backups_lead: The table repeats the fault that governs each element, with its primary protection out of action; another fault may be worse for the backup. Slow backup clearance is not a non-compliance under the criteria of this study, and is reported as a reservation.
    backup:
      in_time: In time
      late: Too late
      never: Does not operate
    part:
      transformer-damage: Windings
      conductor-damage: Conductor
      screen-damage: Screen
    no_differential: The times take no credit for differential protection.
    copper_screen: Copper screen
    terminal: A three-phase fault at the terminals is also limited to {time_s} s. The duration in IEC 60076-5 is 2 s, unless another is specified.
  conclusions:
    title: Conclusions and recommendations
    conclusions: Conclusions
    recommendations: Recommendations
    failures: Non-compliances and remedies
    cure: "Remedy:"
    unchecked: Points not checked
    unchecked_lead: The study cannot decide these points, and they must not be taken as satisfactory.
    likewise: "{reason} Likewise for the others."
    references: Standards and references
    symbols: Symbols and abbreviations
    accepted: Accepted deviations
    accepted_lead: The engineer takes responsibility for these deviations. Acceptance does not change their result.
    accepted_reason: "Reason:"
    accepted_by: Accepted by {by}.
    levels: Fault levels
    range: at {kv} kV, from {least_ka} to {greatest_ka} kA
    ranges: Bolted faults draw, {ranges}.
    solid_neutral: At the terminals of {names}, whose neutral is solidly earthed, an earth fault draws more than a three-phase one. Confirm that the machine withstands it, or earth it through an impedance.
  reference:
    iec60909: "IEC 60909-0:2016. Short-circuit currents in three-phase a.c. systems. Part 0: Calculation of currents."
    anderson: P. M. Anderson. Analysis of Faulted Power Systems. IEEE Press, 1995.
    carson: J. R. Carson. Wave propagation in overhead wires with ground return. Bell System Technical Journal, vol. 5, 1926.
    ieee242: IEEE 242-2001. Protection and coordination of industrial and commercial power systems.
    iec60255: "IEC 60255-151:2009. Measuring relays and protection equipment: over/under current protection."
    c37_112: IEEE C37.112-2018. Inverse-time characteristic equations for overcurrent relays.
    c37_42: IEEE C37.42-2016. Specifications for high-voltage fuses and fuse links.
    c57_109: IEEE C57.109-2018 and C57.12.59-2015. Through-fault current duration of liquid-immersed and dry-type transformers.
    iec60949: IEC 60949:1988. Calculation of thermally permissible short-circuit currents.
    iec62271: "IEC 62271-1:2017 and 62271-100:2021. High-voltage switchgear and controlgear: common specifications; alternating-current circuit-breakers."
    iec61869: "IEC 61869-2:2012 and 61869-3:2011. Instrument transformers: current transformers; inductive voltage transformers."
    iec60099: "IEC 60099-5:2018. Surge arresters: selection and application recommendations."
    iec60617: IEC 60617. Graphical symbols for diagrams.
    iec60364: "IEC 60364-4-41:2005 and 60364-4-43:2008. Low-voltage installations: protection against electric shock and against overcurrent."
    iec60269: IEC 60269-1:2006 and IEC 60282-1:2020. Low-voltage fuses; high-voltage current-limiting fuses.
    iec60947: IEC 60947-2:2016 and IEC 60898-1:2015. Low-voltage circuit-breakers; miniature circuit-breakers.
    ieee1547: IEEE 1547-2018. Interconnection of distributed energy resources.
    es-rat: "Real Decreto 337/2014. High-voltage installations: ITC-RAT 09, protection, and ITC-RAT 13, earthing."
    co-eacp: Consejo Nacional de Operación. Guideline for protection setting and coordination studies (EACP) of the Colombian grid, revision 2, 2024.
    iec60076: "IEC 60076-5:2006. Power transformers: ability to withstand short circuit."
  symbol:
    3ph: LLL = Three-phase fault
    ll: LL = Phase-phase fault (B-C)
    llg: LLG = Phase-phase-earth fault (B-C)
    lg: LG = Phase-earth fault (A)
    along: 50 % along L1 = Measured from the line's first bus
    cases: Max., min. supply = Maximum and minimum case of the sources
    un: U~n~, U~b~ = Nominal voltage, base voltage
    ik: I″~k~ = Initial symmetrical short-circuit current, in the highest phase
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
    ib: I~b~ = Symmetrical breaking current; among the bases, base current
    corrections: K~T~, K~G~, K~S~ = Impedance corrections of a transformer, a generator and a unit
    "51": 51 = Time-delayed overcurrent; a recloser's slow curve
    "50": 50 = Instantaneous or high-set overcurrent; a recloser's fast curve
    51n: 51N, 50N = The same functions for earth faults
    dial: Dial = Time multiplier of a curve
    curves: SI, VI, EI = Standard, very and extremely inverse curves
    ct: CT, VT = Current and voltage transformer
    alf: ALF = Accuracy limit factor
    um: U~m~ = Highest voltage for equipment
    uc: U~c~, U~r~ = Continuous and rated voltage of an arrester
    "67": 67, 67N = Directional 51 and 51N; with -I, their instantaneous stages
    motor: 49, 48, 46 = Thermal replica; long start or stall; unbalance
    releases: L, S, I, G = Long-time, short-time, instantaneous and earth releases
    voltage: 27, 59, 59N, 81 = Undervoltage, overvoltage, residual voltage, frequency
    further: 51V, 51G = Overcurrent with voltage restraint, and in a neutral
    differential: 87T, 87N = Transformer differential, restricted earth fault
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
    greatest: Maximum currents
    greatest_lead: These currents determine the equipment's ratings. They are for bolted faults in the maximum case, each in its worst scenario; where several give the same, the first is named. S″~k~ and X/R are those of the highest fault of the row.
    least: Minimum currents
    least_lead: These are the currents that the protection must still detect. They are for bolted faults in the minimum case, each in its worst scenario. A dash is a fault that cannot happen there or that draws no current.
    notable: "{shown:d} of {total:d} buses are shown: the extremes, and those with sources, transformers or devices first. Annex F and the workbook have the others."
    notes: Special cases
    profile: Profile along the network
    undamped: Where X/R is ∞ the data give no resistance, so the peak and thermal currents are upper bounds.
    no_inverters: The minimum currents leave out the inverters, whatever the scenario.
  in_scenario: The scenario is “{scenario}”.
  infinite_buses: "These levels leave out the buses that are taken as infinite: {buses}."
  further:
    title: Directional, voltage, frequency and differential functions
    lead: Voltages are per unit of the nominal voltage, and differential currents per unit of the transformer's rated current. Annex F has the plots of these functions.
    frequency: Frequency and overvoltage are not simulated. Those stages take the values of the source named in the criteria, and the network operator must confirm them.
    forward: Forward
    reverse: Reverse
    idle: No load
    loaded: Rated load
    shunt: Shunt
    constant: Constant
    forced: Forced
    polarised:
      phase: Memorised phase voltage
      sector: Residual voltage
      sin: Residual voltage, I·sin φ
      cos: Residual voltage, I·cos φ
    note:
      51V: Its pickup is proportional to the lowest voltage between phases, from 100 % down to 25 %, and constant below that. Block it if the voltage transformer fails.
      51G: Its pickup is in primary amperes in the neutral. Convert it by the ratio of the neutral's CT.
      59N: 1 pu is the whole displacement of a bolted earth fault on an isolated network.
      "27": It operates on the lowest voltage between phases.
      "59": It operates on the highest voltage between phases.
      81U: It operates below its set frequency.
      81O: It operates above its set frequency.
      87T: It trips the breakers of every side. The restraint is half the sum of the matched currents, with the zero sequence removed.
      87N: It trips the breakers of every side. Its secondary amperes are those of the phase CTs with which it is compared, and the neutral CT must match their ratio.
    toward:
      forward: From bus {bus} into {element}
      reverse: From {element} into bus {bus}
    decrement: Decrement of the generators
  the_workbook: the workbook
  more_plots: The governing plots are shown here, and the others in Annex F.
  topic:
    ratings: Equipment ratings
    detection: Fault detection
    selectivity: Selectivity
    withstand: Thermal withstand
    service: Load and inrush
    motors: Motors
    generation: Generation
    backup: Backup
    scenarios: Outages (N-1)
    code: National rules
    data: Input data
  state:
    pass: Satisfactory
    reserved: With reservations
    accepted: Deviation accepted
    not-checked: Still open
    fail: Not satisfactory
  judgement:
    accepted: "{statement}; this is accepted"
    outages: "The settings are checked with these out of service: {names}."
    pass:
      breaking: The breaking capacity is sufficient
      making: The making capacity covers the peak currents
      short-time: The short-time withstand of the breakers is adequate
      ct-saturation: The CTs stay accurate over the currents on which the settings depend
      ct-rating: The CTs carry the load
      setting-range: The settings are within the ranges of the relay named, or else of a typical device
      sensitivity: Each device detects the minimum fault of its zone
      disconnection: Low-voltage earth faults are disconnected in time
      coverage: No part of the network is left without protection
      differential: Internal transformer faults are covered, by a differential where the size calls for one
      margin: The devices of this study keep their grading margins
      overreach: No instantaneous stage overreaches
      fuse-saving: The fast trips save the fuses on the transient faults that they reach
      sectionalizer: The sectionalizers open before the lockout, unless a fuse upstream melts first
      reclosing: Reclosing meets the criteria for cables, critical loads and the generation's relays
      transformer-damage: The transformers are protected against through faults
      conductor-damage: The conductors withstand the faults studied, which leave out weaker ones through a resistance
      screen-damage: The cable screens withstand the earth faults
      overload: No line or transformer is overloaded
      overload-protection: Overload protection meets the criteria
      load: No device trips on load
      inrush: No device trips on transformer inrush
      cold-load: Cold load operates no fuse and no instantaneous phase stage; timed and earth stages are not checked for it
      motor-start: The motors start without tripping any device
      motor-stall: A locked rotor is tripped in time
      motor-unbalance: The loss of a phase is tripped in time
      voltage-dip: The voltage dip on starting is acceptable
      islanding: The generation is disconnected when the grid is lost
      clearing: The generators' contribution is cleared, allowing for its decrement
      backup-sensitivity: Each backup detects the faults of the zones that it backs up
      national-code: The requirements that the study examines are met
      input: The data raise no doubt
    fail:
      breaking: The fault current exceeds the breaking capacity of {names}
      making: The peak current exceeds the making capacity of {names}
      short-time: The short-time withstand of {names} is exceeded
      ct-saturation: The CTs of {names} saturate
      ct-rating: The load exceeds the CTs of {names}
      setting-range: Settings are out of range at {names}
      sensitivity: The minimum fault is not detected with the required sensitivity by {names}
      disconnection: A low-voltage earth fault lasts too long beyond {names}
      coverage: No device protects {names}
      differential: The protection against internal faults of {names} is deficient
      margin: The grading margin is not kept by {names}
      overreach: A fault outside its zone may trip {names}
      fuse-saving: "A transient fault may blow the fuse before the fast trip: {names}"
      sectionalizer: The sectionalizer does not coordinate in {names}
      reclosing: Reclosing is unsafe at {names}
      transformer-damage: A through fault can damage the transformer in {names}
      conductor-damage: A fault can damage the conductor in {names}
      screen-damage: An earth fault can damage the cable screen in {names}
      overload: The load exceeds the rating of {names}
      overload-protection: The overload protection is insufficient in {names}
      load: Normal service may trip {names}
      inrush: Transformer inrush may trip {names}
      cold-load: Restoring the load may trip {names}
      motor-start: A motor start may trip the device in {names}
      motor-stall: A locked rotor is not tripped in time in {names}
      motor-unbalance: The loss of a phase is not tripped in time in {names}
      voltage-dip: The voltage dip on starting {names} is excessive
      islanding: An island may stay alive with {names}
      clearing: A generator's infeed is not cleared in time by {names}
      backup-sensitivity: The backup does not cover the whole zone in {names}
      national-code: A requirement is not met for {names}
      input: The data are in doubt for {names}
    closest:
      breaking: the most stressed device is {subject}, at {value} against a rating of {limit}
      sensitivity: the lowest sensitivity is {value}, at {subject}, where {limit} is required
      backup-sensitivity: the lowest sensitivity is {value}, that of {subject} behind {other}
      disconnection: "{subject} takes {value}, where {limit} is allowed"
      margin: the shortest of those required is {subject} over {other}, with {value} against a minimum of {limit}
      transformer-damage: at worst, {subject} is disconnected in {value} and withstands {limit}
      conductor-damage: at worst, {subject} is disconnected in {value} and withstands {limit}
      overload: the most loaded is {subject}, with {value} of {limit}
      motor-stall: the closest case is {subject} at {current_a:.0f} A, tripped in {value} where it withstands {limit}
      voltage-dip: it reaches {value} at {subject}, where {limit} is allowed
      equivalent: at worst, {subject} takes the heat of {value} at its maximum current, and withstands {limit}
      asymmetry: the most stressed device is {subject}, at {value} with the DC component, against a rating of {limit}
    not_checked: "Not checked: {points}"
    code_open: Some requirements depend on data or studies that are not available here; the chapter on compliance lists them
    more_reservations: "The conclusions give further reservations"
    point: "{check} ({names})"
    behind_fuse: "{statement}; behind a fuse it is left to the secondary's protection or to monitoring"
    specified:
      breaking: No breaking capacity was supplied; the study specifies the one that each device needs
      making: The making capacities are specified likewise
    where_given: "{statement} where it was supplied, and is specified for the rest"
    no_differential: Internal transformer faults are left to overcurrent protection, as the size allows
  reservation:
    share: "{element} to {percent:.0f} % of its rating ({device})"
    late_backups:
      brief: Should the primary protection fail, the backup would be too slow to protect {names}.
      full: Should the primary protection or its breaker fail, the backup would not clear the fault within the thermal limit of {names}. The criteria hold only the primary protection to that limit, so this is a risk for the owner to weigh.
    unit_backups:
      brief: The distribution transformers rely on their own fuses.
      full: As is usual, no backup would protect a distribution transformer whose fuse failed to clear ({names}).
    low_voltage_backup:
      brief: "The utility's relay does not back up {names} for low-voltage faults."
      full: "As is usual, the utility's relay cannot be relied on to see a low-voltage fault in the zone of {names}. Should that protection fail, the fault could persist."
    uncleared:
      brief: "One of the faults followed is not cleared: {fault}."
      full: "One of the faults followed in Annex E is not cleared by the protection of the study: {fault}."
    healthy:
      brief: Some faults outside its zone also open {names}.
      full: "Annex E shows {names} opening without need, and so disconnecting healthy circuits, as for this fault: {fault}."
    unbacked:
      brief: Should {names} fail, no device of this study would clear the fault.
      full: "Should {names} fail, no device of the study would clear this fault of Annex E: {fault}."
    capacity:
      brief: The pickups limit the load of {names}.
      full: To keep sensitivity and selectivity, the pickups limit the load of {names}.
    conflicts:
      brief: No one setting of {names} meets every requirement.
      full: No one setting of {names} meets every requirement; the chapter on settings says which conflict.
    selective_from:
      brief: "With fault resistance, the backup may trip first: {names}."
      full: "A fault through a resistance, weaker than those checked, would trip the backup first: {names}."
    protected_from:
      brief: A weak fault through a resistance could overheat {names}.
      full: A fault through a resistance that draws little current in the winding could exceed the thermal withstand of {names}; temperature protection would cover it.
    conductor_from:
      brief: "A fault through a resistance could overheat the conductor of {names}."
      full: "A fault through a resistance, weaker than those checked, would last longer than the conductor of {names} withstands."
    screen_from:
      brief: "An earth fault through a resistance could overheat the screen of {names}."
      full: "An earth fault through a resistance, weaker than those checked, would last longer than the screen of {names} withstands."
    resistance:
      brief: "In the least favourable zones, earth faults are detected through up to {names}."
      full: "In the least favourable zone at each voltage, its own protection detects earth faults through up to {names}."
    resistance_without_87:
      brief: "Differentials apart, the least favourable zones detect earth faults through up to {names}."
      full: "In the least favourable zone at each voltage, its own protection detects earth faults through up to {names}. The differentials are not counted in this."
    utility:
      brief: The grading of {names} with the protection upstream is not checked.
      full: The grading of {names} with the protection of the supply network is not checked, since its settings are not among the data.
    outages:
      brief: The outage of {names} has not been studied.
      full: The network can run without {names}, but no scenario has that outage, so the settings are not checked for it.
    outrun:
      brief: "{names} ({time_s:.2f} s) is not selective with the utility ({clearing_s} s), which would trip first and cut the whole supply."
      full: "For the maximum fault at its terminals {names} takes {time_s:.2f} s, against the {clearing_s} s taken for the utility: the utility would trip first, and the whole installation would lose its supply."
    share_from: "{element}, when fed from bus {bus}, to {percent:.0f} % ({device})"
    below: "{subject} (below {current_a:.0f} A)"
    reach: "{ohm} Ω at {kv} kV ({device})"
    unsaved:
      brief: "Weak faults may blow the fuse: {names}."
      full: "Some faults are too weak for the fast curves, and blow the fuse even if transient: {names}."
    estimated_table:
      brief: The selectivity of {names} rests on an estimated table value.
      full: At high currents the selectivity of {names} rests on an estimated limit, to be confirmed in the maker's table.
    reclosing_reach:
      brief: "{names} recloses only within its instantaneous reach."
      full: "{names} recloses only after an instantaneous trip: a transient fault beyond that reach, with no other device in between, locks it out."
    interface:
      brief: A long fault elsewhere may also trip {names}.
      full: The voltage stages of {names} are not graded with the network's protection, so a fault elsewhere that outlasts them also disconnects the generation.
    anti_islanding:
      brief: A balanced island is left to the anti-islanding of {names}.
      full: An island whose load matches the generation is detected only by the inverter's own anti-islanding ({names}).
    needs: "{device} ({breaking_ka} kA)"
    nameplates:
      brief: "No breaking capacity was supplied for these existing devices, which need at least: {names}."
      full: "No breaking capacity was supplied for these existing devices, so it is not known whether they have the one needed: {names}."
    phase_only:
      brief: An earth fault of a few ohms may go undetected by {names}, which sees it only with its phase stages.
      full: Earth faults beyond the transformer are seen only by the phase stages of {names}, so a few ohms of fault resistance may leave them uncleared.
    island_time:
      brief: The anti-islanding of {names} must act within {time_s:.2f} s, before {other} recloses, and that is not checked.
      full: The time of the anti-islanding of {names} is not among the data. Unless it ends a balanced island within {time_s:.2f} s, {other} may reclose onto it.
    fast_trips:
      brief: The recloser's fast trip may come first in {names}.
      full: The margin of {names} is for the recloser's slow curves. Its fast trip may open first for a fault beyond the other device, and briefly interrupt all that it supplies.
    at_kv: "{device} (faults at {kv} kV)"
  margins:
    idle: Does not operate
    at_first: from 0 s
    after: from {start_s:.3f} s, {devices} open
    decays: At {device} the current goes from {first_a:.0f} A, as a mean over its first cycles, to {last_a:.0f} A
    flat: Curve flat from {multiple} × pickup at {devices}
    opening: The {time_s} s of the breaker of {device} are added to its time
    intervals: Where a breaker opens first, each interval gives the current and, in brackets, the curve's time at that current. The device trips when the sum of each interval's length over its curve's time reaches 1.
    decay: Where the machines' infeed decays, the current shown is the steady one that would give the same time.
    ratio: A margin with no unit is the backup's time over the primary's.
    restrained: The current of {device} is the real one divided by the voltage in pu (0.25 at least), as its 51V takes it
    touching: The two bands meet and do not overlap
    further_back: "{device} is not the next backup of {other}, but sees the fault too"
  parameter:
    pickup: Pickup
    link: Rating
    dial: Dial
    delay_s: Time
    curve: Curve
    counts: Counts
    slope_pct: Slope 1
    second_slope_pct: Slope 2
    high_set_pu: Unrestrained
  reason:
    pickup: "{bound}"
    dial: "{bound}"
    delay: "{bound}"
    least_time: "{bound}"
    release_pickup: "{bound}"
    release_delay: "{bound}"
    pickup_raised: "{bound}, and raised further"
    "off": "{bound}. Its zone draws {current_a} A at most, so it could never operate"
    off_short: "{bound}. With {current_a} A at most on its element, it would cover too little"
    held: Grading calls for more, but it is limited by {bound}
    dial_min: Lowest setting; no device downstream calls for a higher one
    curve: The best result among {curves}
    slope: Errors of the CTs and of the relay, with a tap range of ±{tap_pct} %
    second_slope: CT saturation, from a restraint of {knee_pu} pu
    unrestrained: "Above the inrush ({inrush_pu:.1f} pu) and the maximum restraint current of a fault outside its zone ({through_pu:.1f} pu)"
    differential_pickup: Usual value
    restricted: Above a CT error of {percent} % on {current_a} A
    displacement: Above the displacement of a healthy network
    displacement_delay: To outlast switching transients
    after_earth: Margin over the {other_s:.3f} s of {other}
    code_pickup: From {code}
    usual_pickup: A usual value, to be agreed with the network operator
    fast_pickup: That of the slow curve
    given_pickup: Existing
    given_dial: Existing
    given_delay: Existing
    link: The next size down, {smaller}, {why}
    link_least: The smallest of its series
    counts: It opens one operation before {other} locks out
    no_current: No fault of its zone sends it any such current
    whole_rating: the rating of {element} ({rated_a} A)
  origin:
    given: Existing
    chosen: Proposed
    mixed: Part existing, part proposed
  national_code:
    title: Compliance with national rules
    es-rat: The table sets the installation against ITC-RAT 09 of Real Decreto 337/2014. That instruction calls for coordinated protection, and gives no figure for it; the margins and pickup factors are this study's own. Its other rules are not examined, among them those on reclosing, on where generation measures voltage and frequency, on capacitor banks and on groups of distribution transformers; nor are the utility's own specifications.
    co-eacp: The table sets the study against the CNO's guideline for protection studies (EACP), revision 2. The guideline leaves the setting criteria to other CNO guides; this study applies criteria of its own, stated in the first chapter, which it requires to be agreed. Earth pickups, the reach of instantaneous stages, inrush and damage curves, which the guideline also asks for, are checked in the preceding chapters. Distance, line and busbar differential, and breaker-failure protection are not examined.
    touch: Data for the earthing design
    touch_lead: ITC-RAT 13 allows a touch voltage U~ca~ across the body, and a step voltage U~pa~ = 10·U~ca~, by the duration of the fault. The table gives each site's maximum earth current, with the time of its primary protection, which counts every source's breaker and each device at its own share of that current. Shots 0.5 s or less apart are added up, and no time under 0.1 s is used. Between two times of the code's table this study takes the longer, to be safe. A weaker fault may last longer. The earthing itself is not checked.
    cases: Prescribed fault cases
    cases_lead: Each case is a permanent fault, with the network in the first of its scenarios that has the element in service; the other scenarios are covered by the margins of the body. The time runs to the final clearing. “Pass” means that the fault is cleared with no healthy circuit lost, however long it takes; the utility's relays count only if they are in the study. In a two-phase-to-earth fault the resistance lies in the earth path. A fault that its resistance hides has no verdict.
    utility: The utility
    no_time: A dash is a fault that the study cannot follow to its end, as where the utility and a generator both feed it. Its time must be established apart.
  condition:
    breaker: The breaker interrupts within {time_s} s of the trip.
    clearing_times: "The times are clearing times: they include the recloser's own interruption."
    instantaneous: "No intentional delay on {functions}: {time_s} s is the device's own time, and is not to be entered as a delay."
    delayed: If the relay adds its own time to a definite-time delay, subtract it, so that the operating time is the one shown.
    flat: The inverse curves keep falling up to {multiple} times pickup, and are flat beyond.
    never_flat: The inverse curves keep falling at any current.
    reclose_from: Reclosing is started only by {functions}. A trip by any other function locks out.
    auxiliary_locks_out: A trip by a voltage, frequency or differential function locks out.
    blocked:
      one: Block {functions} after the first trip, until the sequence resets.
      other: Block {functions} after {count:d} trips, until the sequence resets.
    coordinated: Sequence coordination is in service.
    uncoordinated: Sequence coordination is out of service.
    restraint_closing: The instantaneous stages are blocked for at least {time_s} s on a manual close, for the inrush. On a reclosure they are not, so inrush may use up a fast trip.
    restraint_harmonic: The instantaneous and high-set stages have second-harmonic restraint.
    dead_line_check: It recloses only onto a dead line.
    transfer_trip: "A transfer trip reaches it within {time_s} s of any opening that would leave an island: from {senders}."
    anti_islanding: The active anti-islanding of {element} is in service.
    core_balance: The earth stages are fed from the core-balance CT.
    summed: The earth stages measure 3·I0 as the sum of the phase CTs.
    manual_reset: The differential's trip is latched, and reset by hand.
    phase_direction: The angle of 67 is the lag of a phase's current behind its own voltage to earth; with a 90° connection, set {angle_deg}°. Voltage memory must hold the direction for a fault at the terminals.
    earth_direction: The angle of 67N is the lag of 3·I0 behind −3·U0. The relay must polarise from {percent} % of the nominal voltage.
    angle_error: The angle error of the CT, the VT and the relay together is {angle_deg}° at most.
    tripped_by: Its breaker is also tripped by the {function} on the sheet of {device}.
    only_these: Any other stage is off, and one group of settings serves every scenario.
    received: The settings received are taken as operating times, and its breaker is taken to add {time_s} s.
    reclaim: "The reclaim time exceeds the {time_s:.1f} s of its slowest trip, for a fault in its zone or at twice pickup: set {least_s} s or more. The slow curves are in service on every trip."
    utility: the utility's breakers
    sends_transfer_trip: The opening of its breaker sends a transfer trip to {device}, to disconnect {element}.
    numbering: "Match each stage by its pickup and time: a maker may number them otherwise."
    covered: "{fast} picks up no higher than {timed} and always trips first: {timed} acts only if {fast} fails or is blocked."
  test:
    multiple: "{multiple} ×"
    ahead: "{multiple} ×, at {angle_deg}°"
    no_trip: no trip
    frequency: Step
    one_side: One side
    restrained: "{multiple} ×, {percent} % U"
    through_side: "{device} at {angle_deg}°"
    together: "together:"
    slope: "Slope {number:d}"
    threshold: "trips here"
    note:
      directional: "Angles are lags of the current: for a 67, behind its own phase's voltage, applied at nominal value; for a 67N, behind −3·U0, applied at half the full residual voltage."
      threshold: Test voltage and frequency by a step from normal.
      differential: "Test 87T on three phases: from this side alone, and with 1 pu into both sides together, at those lags with both CTs facing the transformer. A slope gives this side's tripping current / the other's, held. Ramp the unrestrained stage and harmonic block too."
      relay: Times exclude the breaker.
      restrained: Test 51V at nominal voltage unless another is stated.
      reclosing: With a sustained current, check the number of trips, the dead time and the lockout.
