report:
  table:
    revisions: Revision history
    editions: Editions compared
    changed_settings: Settings to change in the field
    changed_verdicts: Verdicts that changed
    changed_levels: The fault level that moved most at each bus
    changed_inputs: Changes to the input data
    voltage_factors: Voltage factors used
    corrections: Impedance correction factors used in the maximum case
    criteria: All the criteria, with their keys
    assumptions: Assumptions made in the absence of data
    estimates: Estimated data
    warnings: Warnings
    scenarios: Scenarios
    buses: Buses
    named_buses: Buses that are named, critical or estimated
    sources: Grid connections
    generators: Generators
    generators_more: "Generators: further data"
    transformers: Two-winding transformers
    transformers3: Three-winding transformers
    earthing: Earthing transformers
    lines: Lines, cables and busbars
    line_data: Electrical data given for lines
    conductors: Conductors
    geometries: Positions of the wires
    switches: Switches
    motors: Motors
    loads: Loads
    import_checks: Fault levels at import, against those of the program that the model came from
    distribution_transformers: Distribution transformers
    devices: Protective devices
    bases: Bases
    plant_ohm: Impedances of sources, machines and transformers, in ohms
    plant_pu: Impedances of sources, machines and transformers, per unit
    line_impedances: Impedances of lines
    bays: Functions of each bay
    functions: Reason for each function
    breakers: Breakers
    switchgear: "Switchgear: minimum ratings required"
    cts: Current transformers
    vts: Voltage transformers
    arresters: Surge arresters
    fuses: Fuse links
    recloser_sites: Possible sites, by the load that they cover
    device_currents: Load and fault currents at each device
    relay_settings: Overcurrent settings
    relay_reasons: Criterion, limit and value of each setting
    sectionalizer_settings: Sectionalizer settings
    fuse_settings: Fuses
    transformer_links: Fuses of distribution transformers
    curves: Constants of the curves in use
    proposals: Settings as checked and as proposed
    transformer_limits: Withstand of transformers
    conductor_limits: Withstand of conductors
    other_failures: The other non-compliances
    unchecked: Points not checked, and why
    sectionalizer_schedule: Sectionalizers
    fuse_schedule: Fuses
    transformer_schedule: Fuses of distribution transformers
    inputs: Input files
    result_files: Result tables
    greatest: Maximum fault currents
    least: Minimum fault currents
    all_levels: Fault currents
    incidence: Branch impedances z and incidence matrix A
    admittance: Admittance matrix Y, per unit
    thevenin: Thévenin impedances
    worked_impedances: Thévenin impedances at the fault
    branch_currents: Currents
    neutrals: Neutrals
    bus_voltages: Bus voltages
    makers_curves: Makers' curves given in the project
    hazards: Hazards examined
    motor_starts: "Motors: starting and stall"
    devices_more: "Protective devices: own data"
    breaker_schedule: Low-voltage breakers
    release_schedule: Settings of the trip units
    let_through: Makers' energies given in the project
    selectivity: Makers' selectivity limits given in the project
    relay_models: Relay ranges given in the project
    long_time_bands: Constants of the breakers' overload bands
    inverters: Inverters
    further_functions: Voltage, frequency, neutral and differential functions
    directions: Directional stages
    differentials: Characteristics of 87T
    matching: Matching of 87T
    decrements: Current of a three-phase fault at a generator's terminals
    principal_criteria: Main criteria
    equipment_checks: Governing checks of the equipment
    other_checks: Governing checks of load, reach, backup and machines
    margins: Grading margins
    backups: Time of the backup against the thermal limit
    release_tests: Injection tests of the trip units
    requirements: Requirements examined
    touch: Earth current, duration and permissible voltages
    fault_cases: Devices that open, and clearing times
  note:
    transformers3: The impedances of each pair of windings are on the smaller rating of the two.
    distribution_transformers: They count as load and are not branches of the fault network.
    needed_class: “Required” is the class that an existing CT should have, where its own was not supplied.
    device_currents: The minimum is for faults in the device's own zone, and the maximum for any fault that it sees. Earth faults are given as 3I~0~. The rating is that of the element that it feeds.
    transformer_links: The reason is worded for the unit in the example. Annex G lists every unit.
    transformer_limits: The three-phase through fault is that on which the standard bases the curve, from the impedances alone; an earth fault may put more through one winding. The shift is the minimum current that a primary device sees for each unit of current in a winding.
    test_points: Multiples are of the pickup. Test each function with the others blocked, and find its pickup by a slow ramp. Accept the maker's tolerance, typically 5 % or 0.03 s.
    makers_curves: Currents are in amperes, or in multiples of pickup for a relay's curve that is given so. The points are in the project's files, attached to this report.
    principal_criteria: Annex F has the others.
    relay_settings: Times exclude breaker opening. An intentional delay of 0 is an instantaneous stage.
    release_tests: Test from cold, with the other releases off or above the test current. The times include the breaking time.
    breakers: “Existing” refers to the breaking capacity. The other ratings are those that the breaker should have, to be checked against its nameplate. The design current is the greater of the rating of what it feeds and the load with its margin; for a low-voltage breaker it is the load.
    switchgear: The short-time rating covers the heat of a three-phase fault on the bus for as long as its primary protection takes.
    recloser_times: A recloser's times are clearing times, and include it.
    directional: A directional 51 is a 67, and 67-I is its instantaneous stage.
    relay_entries: In brackets, the range of each setting or the curve that its code stands for.
    sectionalizer_schedule: Each must have inrush restraint and, with fuses beyond it, voltage restraint, and must hold its count for the memory time. That is a tenth more than the trips that it counts and their dead times, for the minimum fault of its section or at twice the pickup upstream.
    release_schedule: The delays of S and G name the trip unit's bands, and the tests give their limits. I²t is off unless it is shown.
    cts: The real ALF is that of the class × (rated + own burden) / (connected + own burden), where the own burden is that of the secondary winding. With incomplete data it is the lowest possible.
  element:
    source: Grid
    generator: Generator
    transformer: Transformer
    transformer3: Transformer
    earthing: Earthing
    line: Line
    motor: Motor
    load: Load
    switch: Switch
  value:
    given: stated
    chosen: proposed
    default: typical
    never: never
    overhead: overhead
    underground: underground
    busbar: busbar
    cu: Cu
    al: Al
    acsr: ACSR
    aaac: AAAC
    bare: bare
    pvc: PVC
    xlpe: XLPE
    epr: EPR
    hv: HV
    mv: MV
    lv: LV
    single: Single-phase
    open-wye: Open wye
    wye-wye: Wye-wye
    wye-delta: Wye-delta
    three-phase: Three-phase
    direct: direct on line
    star-delta: star-delta
    autotransformer: autotransformer
    soft: soft starter
    drive: drive
    closing: blocked on closing
    harmonic: second harmonic
    by_voltage: by voltage
  word:
    mark: Working copy
    notice: Working copy, for editing. The study of record is report.{language}.pdf. Once this document is edited, “protstudy verify” does not cover it, and its fingerprint names only the study from which it was made. If page numbers are missing, select all and update the fields (F9).
