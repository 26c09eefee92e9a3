workbook:
  front: Study
  title: Title
  sheet_heading: Sheet
  file_heading: The same table as a file
  count:
    pass: Checks passed
    fail: Checks failed
    not-checked: Checks not made
  sheet:
    faults: Faults
    parameters: Parameters
    settings: Settings
    checks: Checks
    devices: Devices
    zones: Zones
    proposals: Proposals
    breakers: Breakers
    switchgear: Switchgear
    current_transformers: Current transformers
    voltage_transformers: Voltage transformers
    arresters: Arresters
    functions: Functions
    recloser_sites: Recloser sites
    thevenin: Thévenin
    iec_factors: IEC 60909 factors
    load_currents: Load currents
    relay_parameters: Relay parameters
    fault_cases: Fault cases of the code
    touch_voltages: Touch voltages
  value:
    given: given
    chosen: chosen
    needed: required
    at_most: at most
    at_least: at least
    bus: bus
    element: element
    positive: positive
    negative: negative
    zero: zero
    ok: calculated
    dead: dead
    no-earth-path: no path to earth
  input: Data - {table}
  table:
    buses: buses
    sources: grid
    lines: lines
    conductors: conductors
    geometries: geometries
    switches: switches
    transformers: transformers
    transformers3: three-winding
    earthing: earthing
    generators: generators
    inverters: inverters
    motors: motors
    loads: loads
    distribution_transformers: distribution units
    devices: devices
    settings: settings
    curves: curves
    let_through: let-through
    selectivity: selectivity
    relay_models: relay models
    accepted: accepted
    import_checks: import checks
