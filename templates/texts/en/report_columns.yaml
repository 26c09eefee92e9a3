column:
  id: Id
  name: Name
  description: Description
  revision: Revision
  date: Date
  by: By
  edition: Edition
  version: Program version
  fingerprint: Fingerprint
  before: Before
  now: Now
  change: Change
  file: File
  field: Field
  size: Bytes
  sha256: SHA-256
  rows: Rows
  count: Number
  key: Key
  criterion: Criterion
  origin: Origin
  assumption: Assumption
  applies_to: Applies to
  place: Place
  warning: Warning
  symbol: Symbol
  meaning: Meaning
  scenario: Scenario
  out_of_service: Out of service
  switches_closed: Switches closed
  case: Case
  fault: Fault
  at: At
  where: Fault
  bus: Bus
  buses: Buses
  element: Element
  kind: Kind
  part: Winding
  critical: Critical supply
  kv: Voltage
  un: U~n~
  um: U~m~
  mva: Rating
  kva: Rating
  kw: Output
  installed: Installed
  tool: Program
  buses_compared: Buses compared
  mean_difference: Mean difference
  worst_difference: Worst difference
  imported: Imported
  tool_result: By the program
  demand: Demand
  sc3_mva: S″~k3~
  sc3_ka: I″~k3~
  sc1_mva: S″~k1~
  sc1_ka: I″~k1~
  sc3_min_mva: S″~k3~ min.
  sc3_min_ka: I″~k3~ min.
  sc1_min_mva: S″~k1~ min.
  sc1_min_ka: I″~k1~ min.
  r_x: R/X
  r0_x0: R~0~/X~0~
  r: R
  x: X
  b: B
  r1: R~1~
  x1: X~1~
  r2: R~2~
  x2: X~2~
  r0: R~0~
  x0: X~0~
  b0: B~0~
  c0: C~0~
  emf: EMF
  x_subtransient: X″~d~
  x_transient: X′~d~
  x_synchronous: X~d~
  t_subtransient: T″~d~
  t_transient: T′~d~
  earthed: Earthed
  neutral: Z~N~
  hv_neutral: Z~N~ HV
  lv_neutral: Z~N~ LV
  pf: cos φ
  regulation: Voltage range
  unit_transformer: Unit transformer
  hv_bus: HV bus
  lv_bus: LV bus
  hv: HV
  lv: LV
  uk: u~k~
  ur_pct: u~R~
  uk0: u~k0~
  ur0: u~R0~
  vector_group: Vector group
  on_load_taps: On-load taps
  tap_range: Tap range, ±
  dry: Dry
  winding: Winding
  pair: Pair
  from_bus: From
  to_bus: To
  phases: Phases
  phase: Phase
  length: Length
  conductor: Conductor
  neutral_conductor: Neutral
  geometry: Geometry
  earth_ohm_m: Soil
  end_temperature: Final temperature
  material: Material
  insulation: Insulation
  section: Section
  radius: Radius
  gmr: GMR
  ampacity: Ampacity
  x_m: Across
  y_m: Height
  closed: Closed
  start: Starting time
  pole_pairs: Pole pairs
  connection: Connection
  model: Model
  directional: Directional
  ct: CT
  breaker: Breaker
  sequence: Sequence
  dead_time: Dead time
  c_max: c~max~
  c_min: c~min~
  factor: Factor
  base_kv: U~b~
  base_mva: S~b~
  base_ohm: Z~b~
  base_ka: I~b~
  sequence_1: Positive sequence
  sequence_2: Negative sequence
  sequence_0: Zero sequence
  in_ohms: In ohms
  in_pus: Per unit
  ik: I″~k~
  ip: i~p~
  ith: I~th~
  ibreak: I~b~
  sk: S″~k~
  ia: I~A~
  ib: I~B~
  ic: I~C~
  ie: 3I~0~
  greatest: Maximum
  least: Minimum
  device: Device
  devices: Devices
  role: Bay
  function: Function
  functions: Functions
  ansi: ANSI
  why: Reason
  duty: Duty
  duty_ka: Fault current
  duty_peak: Peak duty
  duty_mva: Fault power
  rating: Rating
  carried: Design current
  breaking: Breaking
  making: Making
  normal: Normal current
  insulation_level: Insulation level
  power_frequency: Power frequency
  impulse: Impulse
  withstand: Withstand
  short_time_ka: Short time
  short_time_s: Duration
  peak: Peak
  ratio: Ratio
  primary: Primary
  secondary: Secondary
  residual: Residual winding
  core_primary: Core-balance CT
  accuracy_class: Class
  va: Rated burden
  rated_va: Rated burden
  burden: Connected burden
  matters: Accuracy needed to
  alf: ALF
  needed_alf: ALF needed
  actual_alf: Real ALF
  thermal: I~th~
  voltage_factor: Voltage factor
  voltage_factor_s: For
  earth_fault_factor: Earth-fault factor
  worst_bus: Worst bus
  cleared: Fault cleared
  tov: Overvoltage
  required: Minimum required
  least_uc: Minimum U~c~
  least_ur: Minimum U~r~
  uc: U~c~
  ur_kv: U~r~
  discharge: Discharge current
  link: Link
  places: Places
  links: Links
  line: Line
  lines: Lines
  upstream: Upstream device
  covered: Load covered
  share: Share
  fault_ka: Fault current
  instantaneous: New 50 pickup
  reach_lost: Reach lost
  reclosures: Reclosures
  rated: Rated
  load: Load
  load_ia: Load I~A~
  load_ib: Load I~B~
  load_ic: Load I~C~
  unbalance: Unbalance
  phase_fault: Phase fault
  earth_fault: Earth fault
  least_phase: Minimum phase fault
  least_earth: Minimum earth fault
  greatest_phase: Maximum phase fault
  greatest_earth: Maximum earth fault
  primaries: Cleared by
  curve: Curve
  pickup: Pickup
  dial: Dial
  delay: Delay
  counts: Trips
  sectionalizer_counts: Counts
  least_memory: "Memory, at least"
  governed_by: Governed by
  old_curve: Old curve
  old_pickup: Old pickup
  old_dial: Old dial
  old_delay: Old delay
  old_counts: Old trips
  existing: Existing
  proposed: Proposed
  cures: Remedies
  example: Example
  constant_a_: a
  constant_b_: b
  constant_c_: c
  constant_d_: d
  constant_e_: e
  constant_p_: p
  time: Time
  event: Event
  check: Check
  check_id: Check id
  subject: Item
  other: With
  worst_case: Worst case
  current: Current
  value: Value
  limit: Limit
  unit: Unit
  must_be: Must be
  verdict: Result
  reason: Reason
  cure: Remedy
  ohm: Fault resistance
  opened: Already open
  between: Interpolated
  greatest_ohm: Detects up to
  selective_up_to: Selective up to
  backup: Backup
  backup_verdict: Backup's verdict
  passed: Pass
  failed: Fail
  unchecked: Not checked
  transformer: Transformer
  bank: Bank
  category: Category
  greatest_pu: Three-phase through fault
  mechanical_from: Mechanical limit from
  shift: Shift
  initial: θ~i~
  final: θ~f~
  k: k
  one_second: One-second withstand
  times_in: × I~n~
  multiple: × pickup
  earliest: Earliest time
  expected: Expected time
  measured: Measured time
  x_r: X/R
  governing: Governing scenario
  ie_llg: 3I~0~ LLG
  case_max: Maximum case
  case_min: Minimum case
  branch: Branch
  network: Network
  sequence_12: Positive and negative sequence
  angle: ∠
  va_kv: U~A~
  vb_kv: U~B~
  vc_kv: U~C~
  vn_kv: U~N~
  prefault: Prefault voltage
  status: Status
  of:
    coverage:
      subject: Source, element or scenario
    margin:
      subject: Backup / primary
      value: Margin or time ratio
    sensitivity:
      subject: Device
      value: Sensitivity
    backup-sensitivity:
      subject: Backup / primary
      value: Sensitivity
    load:
      subject: Device
      value: Pickup or capacity
    cold-load:
      subject: Device
      value: Acts from
    inrush:
      subject: Device
      value: Operating time or current
    overreach:
      subject: Device
      value: Pickup or margin
    transformer-damage:
      subject: Transformer / device
      value: Duration
      limit: Withstands
      current_a: Winding current
    conductor-damage:
      subject: Line / device
      value: Duration
      limit: Withstands
    breaking:
      subject: Device
      value: Duty
      limit: Rating
    making:
      subject: Device
      value: Duty
      limit: Rating
    ct-saturation:
      subject: Device
      value: Real ALF
      limit: ALF needed
    motor-start:
      subject: Device / motor
      value: Operating time or current
    motor-stall:
      subject: Motor / device
      value: Tripped in
      limit: Withstands
    voltage-dip:
      subject: Motor
    overload:
      value: Load
      limit: Rating
    overload-protection:
      subject: Element / device
      value: Pickup or fuse rating
    screen-damage:
      subject: Cable / device
      value: Duration
      limit: Withstands
    ct-rating:
      subject: Device
      value: Load
    setting-range:
      subject: Device
    disconnection:
      subject: Device
      value: Disconnected in
    short-time:
      subject: Device
      value: Duty
      limit: Rating
    motor-unbalance:
      subject: Motor / device
      value: Tripped in
      limit: Withstands
  parallel: In parallel
  points: Points
  first_current: From current
  last_current: To current
  equipment: Equipment
  hazard: Hazard
  accepted: Accepted because
  selective_from: Selective from
  protected_from: Protected from
  asymmetry: DC factor
  clearing: Clearing time
  screen: Screen
  efficiency: Efficiency
  starter: Starter
  start_ratio: I~start~/I~n~
  stall_hot: Hot stall time
  stall_cold: Cold stall time
  margin: Own margin
  opening: Breaker time
  curve_flat_above: Flat from
  coil: Coil
  restraint: Inrush restraint
  locked: By others
  sequence_coordination: Sequence coordination
  relay: Relay
  parameter: Parameter
  rating_a: Rating
  icu: I~cu~
  icw: I~cw~
  final_circuit: Final circuit
  least_breaking: Minimum breaking current
  prearcing_i2t: Pre-arcing, A²s
  total_i2t: Let-through, A²s
  downstream: Downstream device
  step: Step
  setting: Setting
  times_ir: × I~r~
  release_l_: L, long time (at 6 × setting)
  release_s_: S, short time
  release_i_: I, instantaneous
  release_g_: G, earth
  relay_parameters: Parameters
  makers_limit_a: Maker's limit
  edge: Edge of the band
  from_multiple: From M
  m0: M~0~
  t0_s: t~0~
  floor_s: Minimum time
  excitation: Excitation
  sustained: Sustained
  dead_line_check: Dead-line check
  transfer_trip: Transfer trip
  direction: Direction
  rca: Characteristic angle
  polarisation: Polarised by
  slope: Slope 1
  second_slope: Slope 2
  knee: Knee
  high_set: Unrestrained
  clock: Clock number
  before_fault: Before the fault
  residual_bus: Bus of its 59N
  assumed: Estimated
  notes: Notes
  name_es: Name in Spanish
  name_en: Name in English
  reason_es: Reason in Spanish
  reason_en: Reason in English
  core_ct_primary: Core-balance CT, primary
  core_ct_secondary: Core-balance CT, secondary
  core_name: Name with a core-balance CT
  ct_alf: CT, ALF
  ct_burden: CT, connected burden
  ct_primary: CT, primary
  ct_secondary: CT, secondary
  ct_r: CT, winding resistance
  curves: Curves
  frequent_faults: Frequent faults
  fuse_model: Fuse type
  hp: hp
  input: Input
  mv_bus: MV bus
  mv: MV
  neutral_r: R~N~
  neutral_x: X~N~
  hv_neutral_r: R~N~ HV
  hv_neutral_x: X~N~ HV
  mv_neutral_r: R~N~ MV
  mv_neutral_x: X~N~ MV
  lv_neutral_r: R~N~ LV
  lv_neutral_x: X~N~ LV
  uk_hv_mv: u~k~ HV–MV
  uk_hv_lv: u~k~ HV–LV
  uk_mv_lv: u~k~ MV–LV
  uk0_hv_mv: u~k0~ HV–MV
  uk0_hv_lv: u~k0~ HV–LV
  uk0_mv_lv: u~k0~ MV–LV
  ur_hv_mv: u~R~ HV–MV
  ur_hv_lv: u~R~ HV–LV
  ur_mv_lv: u~R~ MV–LV
  ur0_hv_mv: u~R0~ HV–MV
  ur0_hv_lv: u~R0~ HV–LV
  ur0_mv_lv: u~R0~ MV–LV
  touch: U~ca~
  step_v: U~pa~
  primary_device: Primary
  backup_device: Backup
  margin_found: Margin
  required_margin: Required
  intentional_delay: Intentional delay
  operating: Operating time
  sector: Sector
  test: Test
  latest: Latest time
  ranges: Ranges
  functions_set: In service
  functions_advised: Also advised
  withstand_of: Part
  withstood: Withstands
  backup_outcome: Outcome
  requirement: Requirement
  finding: Finding
  data_of: Data
  us: U~s~
  operates_from: Operates from
  on_trips: In service on trips
  with_dc: With DC
  fault_ratio: I~k~ / I~n~
  breaking_capacity: Breaking capacity
  winding_va: Own burden
