verdict:
  pass: pass
  fail: fail
  not-checked: not checked
kind:
  relay: relay
  recloser: recloser
  fuse: fuse
  sectionalizer: sectionalizer
  auto: fuse or sectionalizer
  breaker: breaker
case:
  max: maximum
  min: minimum
  min-inverters: minimum, with inverters
fault_kind:
  3ph: three-phase
  ll: phase-phase
  llg: phase-phase-earth
  lg: phase-earth
  open1: one open conductor
  open2: two open conductors
fault_phrase:
  3ph: three-phase fault
  ll: phase-phase fault
  llg: phase-phase-earth fault
  lg: phase-earth fault
  open1: one open conductor
  open2: two open conductors
  max: maximum case
  min: minimum case
  bus: "{kind} at bus {at}"
  along: "{kind} on {at}"
  secondary: "{kind} on the secondary of {at}"
  through: "{fault} through {ohm} Ω"
  between: intermediate current, close to that of a {fault}
  scenario: "{phrase}, scenario “{scenario}”"
  case: "{fault}, {case}"
  opened: "{fault}, with {opened} already open"
  resistive: "{fault}, with a fault resistance"
  flat: "{fault}, with curves flat from {multiple} × pickup"
  min-inverters: minimum case, with the inverters running
  terminal: "{kind} at the {side} terminals of {at}"
  end: "{kind} on {at}, next to bus {bus}"
  percent: "{kind} {percent} % along {at}"
  hv: HV
  mv: MV
  lv: LV
  integrated: "{fault}; time integrated as the current or the voltage changes"
  never_flat: "{fault}, should the curve not flatten"
check:
  name:
    load: Load
    cold-load: Cold load
    inrush: Inrush
    sensitivity: Sensitivity
    backup-sensitivity: Backup sensitivity
    margin: Grading margin
    overreach: Overreach
    fuse-saving: Fuse saving
    sectionalizer: Sectionalizer
    reclosing: Reclosing
    transformer-damage: Transformer damage
    conductor-damage: Conductor damage
    breaking: Breaking capacity
    making: Making capacity
    ct-saturation: CT saturation
    coverage: Coverage
    motor-start: Motor start
    motor-stall: Motor stall
    voltage-dip: Voltage dip on starting
    overload: Overload
    overload-protection: Overload protection
    screen-damage: Screen damage
    setting-range: Setting range
    ct-rating: CT rating
    differential: Internal transformer faults
    clearing: Generator infeed
    islanding: Islanding
    input: Input data
    disconnection: Disconnection time
    short-time: Short-time withstand
    motor-unbalance: Motor phase loss
  rule:
    load: "Criterion: a phase pickup lies above the maximum load, an earth pickup above the unbalance and the error of the CTs, and a fuse carries its load."
    cold-load: "Criterion: no line fuse melts, and no fast function picks up, on the load that returns after an outage."
    inrush: "Criterion: a device rides through the summed inrush of all the transformers that it energises, as the network limits it."
    sensitivity: "Criterion: the minimum fault current of a device's own zone exceeds its pickup by the sensitivity factor."
    backup-sensitivity: "Criterion: a device also sees, by the sensitivity factor, the minimum fault of each zone that it backs up."
    margin: "Criterion: for every fault of a device's zone, its backup waits for it by the grading margin, each with its own current."
    overreach: "Criterion: no instantaneous function reaches beyond its zone, and no device further back or on a healthy branch comes within the margin of tripping."
    fuse-saving: "Criterion: a line fuse within the reach of a fast trip survives it, so that a transient fault causes no lasting outage."
    sectionalizer: "Criterion: a sectionalizer ignores its load, counts every trip of a reclosing device that sees its whole zone, and opens before that device locks out."
    reclosing: "Criterion: a critical bus suffers one reclosure at most, a fault on a cable none, and nothing recloses onto a running generator."
    transformer-damage: "Criterion: the primary protection clears every through fault before the transformer's damage curve is reached."
    conductor-damage: "Criterion: the I²t of every fault, summed over any reclosing, stays below the conductor's k²S²."
    breaking: "Criterion: the rated breaking current is at least the maximum fault current through the device, increased for any DC component above the rated one."
    making: "Criterion: the rated making current is at least the maximum peak current through the device."
    ct-saturation: "Criterion: a current transformer stays accurate up to the maximum current on which its relay's settings depend."
    coverage: "Criterion: every energised part of the network lies behind a protective device."
    motor-start: "Criterion: every device between a motor and the source rides through its start, on top of the running load."
    motor-stall: "Criterion: a motor's own protection trips a locked rotor within the hot stall time."
    voltage-dip: "Criterion: the voltage at a motor falls by no more than the limit as it starts, with the weakest supply."
    overload: "Criterion: the maximum load of any scenario stays within the rating of each line and transformer."
    overload-protection: "Criterion: a device in series with the element, or those beyond it together, operate before it is overloaded beyond the factor allowed."
    screen-damage: "Criterion: the I²t of every earth fault on a cable, or beyond it in its zone, stays below the k²S² of one screen."
    setting-range: "Criterion: every setting lies within the range of the named relay, or else of a typical device. The one nearest to a limit is shown."
    ct-rating: "Criterion: the maximum load stays within the rated primary current of the CTs."
    differential: "Criterion: a large transformer's 87T and 87N trip for bolted faults inside it, and stay in at load, on inrush and for outside faults. A small one is left to its overcurrent protection."
    clearing: "Criterion: a generator's own infeed is cleared, although it decays."
    islanding: "Criterion: a generator is taken off when the grid is lost."
    input: "Criterion: no result rests on data that are doubtful or could not be read."
    disconnection: "Criterion: the minimum earth fault at low voltage is disconnected within the time of IEC 60364-4-41."
    short-time: "Criterion: a breaker that waits on its short-time release stands the fault meanwhile (Icw)."
    motor-unbalance: "Criterion: a motor that loses a phase at half load is tripped before its rotor overheats."
start:
  inrush: the inrush of {multiple} × {rated_a} A of transformers, for {time_s} s
  limited: the inrush of {current_a} A for {time_s} s ({multiple} × {rated_a} A of transformers energised, limited by the network)
  motor_first: the {current_a} A of the first cycles of {motor}, with an asymmetry of {factor}
  motor_timed: the start of {motor}, {current_a} A with the running load, for {time_s} s
  motor_unknown: the start of {motor}, {current_a} A with the running load
  residual: the residual of {current_a} A caused by {start}
  stalled: "{motor} stalled, with the running load"
working:
  start: It must ride through {start}.
  stage: "{device}, {function} ({curve}, {pickup_a} A), at {current_a} A: t = {time_s:.3f} s [{formula}]."
  melt: "{device} ({link}), at {current_a} A: minimum melt in {time_s} s."
  clear: "{device} ({link}), at {current_a} A: total clearing in {time_s} s."
  idle: "{device} does not operate at {current_a} A."
  earlier: "{device} has already tripped at {time_s:.3f} s, on the current that it carried before."
  carried: These currents flow from {start_s:.3f} s, once {opened} opened. With the travel already made, {other} trips at {downstream_s:.3f} s and {device} would at {upstream_s:.3f} s.
  margin: "Margin: {upstream_s:.3f} − {downstream_s:.3f} = {value:.3f} s."
  ratio: "Ratio: {upstream_s} / {downstream_s} = {value:.2f}."
  selective: The pair keeps its margin up to {current_a} A.
  not_selective: "The margin is lacking from the minimum fault current: between {first_a} A and {last_a} A."
  carries: "{link} carries {carries_a} A; the load is {load_a} A."
  cold_load: "Cold load: {factor} × {load_a} A = {current_a} A."
  melting_current: "{link} melts within {time_s} s from {current_a} A."
  above_load: Pickup of {pickup_a} A against {factor} × {load_a} A = {limit_a} A.
  unbalance: Earth pickup of {pickup_a} A against {factor} × {load_a} A of unbalance = {limit_a} A.
  ct_floor: 10 % of the {ct_a} A CT is {limit_a} A.
  overreach: The {function} picks up at {pickup_a} A, against {factor} × {current_a} A = {limit_a} A.
  sensitivity: "Minimum current over pickup: {current_a} A / {pickup_a} A = {ratio:.2f}."
  greatest_ohm: "At bus {bus}, the least favourable of its zone at that voltage, it picks up on an earth fault through up to {ohm} Ω."
  no_greatest_ohm: "At bus {bus} it cannot be relied on to detect an earth fault through any resistance."
  no_low_voltage_backup: "{device}, which has another owner, is not relied on to back up {primary} for low-voltage faults."
  adiabatic: "Withstand: (k·S/I)² = ({k:.1f} × {section_mm2} / {current_a})² = {time_s} s."
  through_fault: "Withstand, category {category}, at {multiple} × the rated {rated_a} A in the winding: {time_s} s."
  sequence: "{device} trips in sequence: {fast} fast and {slow} slow."
  breaker: Its breaker adds {time_s} s to each trip.
  too_many: "The zone has {count} primaries, too many to follow in every order, so the time is an upper bound: {current_a} A for {time_s:.3f} s until the first opens, and then each as if it fed the fault alone."
  alone: "Through {device} alone: {current_a} A for {time_s:.3f} s."
  alone_idle: "Through {device} alone: {current_a} A, which it does not clear."
  sectionalized: A sectionalizer takes the fault away after trip {counts}.
  fast_shots:
    one: "{device}, upstream, first trips once on its fast curve and recloses."
    other: "{device}, upstream, first trips {count} times on its fast curve and recloses."
  exposure: The fault lasts {time_s} s in all.
  equivalent: The current changes during the fault; its heat equals {time_s} s at the maximum current.
  backup: Should that fail, {device} clears it in {time_s} s.
  backup_idle: Should that fail, its backup {device} does not operate.
  no_backup: The project has no backup whose time is known.
  critical: "{device} supplies a critical load ({buses}). Reclosures: {reclosures}."
  cable: "{device} sees {current_a} A for a fault on a cable. Reclosures onto it: {reclosures}."
  sectionalizer_load: Pickup of {pickup_a} A against {limit_a} A, the greater of {factor} × {load_a} A and {least_a} A.
  sectionalizer_pickup: Pickup of {pickup_a} A against {limit_a} A, the lesser of {share} × the pickup of {other} and {greatest_a} A.
  counts: "Counts: {counts}. Trips of {other} to lockout: {trips}. Counts allowed here: {limit}."
  no_recloser: No device upstream of {device} recloses.
  reach: For the minimum fault of the zone, {current_a} A, {other} is at {ratio:.2f} × the pickup of the functions that reclose.
  uncovered: No device lies between the source and {element}, which leaves bus {bus}.
  covered: In the scenario “{scenario}” no branch leaves the supply without a device.
  start_residual: Its earth stages see {current_a} A of it, from the CTs' error or an earthed winding.
  restrained: "{functions} is held back during the inrush."
  charging: "{function} at {pickup_a} A against {factor} × {current_a} A, which its cables return to an earth fault elsewhere at an assumed {uf_km} µF/km."
  dip: It draws {current_a} A at standstill, and its voltage falls by {percent:.1f} %.
  stall: "Withstand: {stall_s} s × ({locked_a} A / {current_a} A)² = {time_s} s."
  stalled: "Stalled, {motor} draws {motor_a} A, and {device} carries {current_a} A with the running load."
  loaded: "Load of {load_a} A on a rating of {rated_a} A: {percent:.0f} %."
  guarded: "{other} operates from {current_a} A, against {factor} × {rated_a} A = {limit_a} A."
  guarded_together: The {number} devices that carry its current, among them {devices}, operate from {current_a} A in all, against {factor} × {rated_a} A = {limit_a} A.
  guarded_by_fuse: The fuse {other} is of {current_a} A, against {factor} × {rated_a} A = {limit_a} A. It guards against faults; overload is left to the secondary or to monitoring.
  unguarded: No device limits its current.
  range_dial: "{function}: dial {value}, in a range of {least} to {greatest}."
  range_delay: "{function}: time of {value} s, in a range of {least} to {greatest} s."
  range_pickup: "{function}: pickup of {value} A, where its CTs allow {least} to {greatest} A."
  range_coil: "{function}: pickup of {value} A, where its coil picks up at {least} A."
  ct_rating: Load of {load_a} A through CTs of {ct_a} A.
  supplier: The incoming supply is left to the utility, which clears a fault on it in {time_s} s.
  screen: One copper screen returns the whole earth current.
  one_of_parallel: A fault inside one of its parallel conductors is taken to flow through that one alone.
  protected_from: For a like fault through a resistance, it is protected from {current_a} A up.
  selective_from: Through a fault resistance, the pair is selective only above {current_a} A, in phase or earth faults.
  link_pair: By the makers' tables, {below} under {link} is selective up to {current_a} A.
  in_step: With sequence coordination, the fast curve of {device} must wait for the same shot of {other}.
  out_of_step: Without sequence coordination, the fast curve of {device} must wait for the slow curve of {other}.
  no_differential: "No differential is required below {from_mva} MVA: internal faults are left to the overcurrent protection of {devices}."
  prearcing: "{device} ({link}), at {current_a} A: its pre-arcing {energy:.0f} A²s are reached in {time_s} s."
  let_through: "{device} ({link}), at {current_a} A: it lets {energy:.0f} A²s through, as in {time_s} s at that current."
  final_circuit: A final circuit must be disconnected within {time_s} s.
  distribution_circuit: A distribution circuit must be disconnected within {time_s} s.
  guarded_cable: For {other}, the greater of In and I2/1.45 is {current_a} A, against an ampacity of {rated_a} A.
  relay_model: By the ranges of the {model}.
  range_release: "{function}: setting of {value} A, where its trip unit allows {least} to {greatest} A."
  no_such_curve: The {function} of the {model} has no curve {curve}. It has {curves}.
  rating_ratio: "Two gG links are selective if their ratings are 1.6 apart: {link} over {below} gives {ratio:.1f}."
  makers_limit: By the selectivity table supplied, the pair is selective up to {current_a} A.
  unreached: No fault beyond {other} reaches the band of {device}.
  short_time: It may carry {current_ka:.2f} kA for the time of its short-time release, and stands {rating_ka} kA.
  reduced_voltage: At reduced voltage, {current_a} A in the line heat it as {heating_a} A would direct on line.
  lost_phase: A negative-sequence current of {current_a} A may last {k} s / {share}² = {time_s} s.
  between_steps: "A {model} cannot take {value} in {function}: its nearest step is {nearest}."
  decaying: "{device}, {function}: its current goes from {first_a} A to {last_a} A as the machines' infeed decays, and its timer, integrated over that, ends at {time_s:.3f} s."
  decayed: "{device} never operates: its current falls from {first_a} A to {last_a} A as the machines' infeed decays."
  restrained_stage: "{device}, {function} ({curve}, {pickup_a} A), with {real_a} A at {volts_pu:.2f} pu, which count as {current_a} A: t = {time_s:.3f} s [{formula}]."
  threshold: "{device}, {function} ({pickup_pu} pu), with {value_pu:.2f} pu: t = {time_s} s."
  differential: The differential current is {differential_pu:.2f} pu, and at a restraint of {restraint_pu:.2f} pu the relay trips above {threshold_pu:.2f} pu.
  relieved: The generators' own relays take the infeed away at {time_s:.3f} s.
  in_sequence: Counting the opening of {devices}, it carries the fault for {time_s:.3f} s.
  without_machines: It trips at once, or with no help from {generators}.
  lacks_functions: The interface at {devices} lacks {functions}.
  interface: The interface at {devices} has {functions}. No frequency or overvoltage is simulated.
  transfer_trip: "{relay} has a transfer trip."
  active_anti_islanding: The inverter's own anti-islanding is relied on to detect a balanced island.
  dead_line_check: "{device} recloses only onto a dead line."
  takes_off: "{relay} disconnects {generation} within {time_s:.2f} s, by {function}, the slowest of the stages relied on to end an island."
  recloses_after: The dead time of {recloser} is {dead_time_s} s; the minimum required is {needed_s:.2f} s.
  errors: "The errors come to {percent:.1f} % of the restraint: a tap at {tap_pct} %, CTs of {ct_pct} %, and 5 % for the relay and the magnetising current."
  unrestrained: The inrush is {inrush_pu:.1f} pu, and the maximum through fault {through_pu:.1f} pu.
  matching: "At {relay}, 1 pu is {rated_a} A on a CT of {ct_a} A: factor {factor:.3f}, clock {clock}, with its zero sequence removed."
  winding_covered: It covers {percent:.0f} % of the winding.
  earth_errors: The CTs may err by {percent} % of an outside earth fault of {current_a} A.
  stabilising: A high-impedance relay would need {volts:.0f} V for {current_a} A, and CTs with a knee of {knee_v:.0f} V.
  angle_error: It carries {current_a} A for a fault behind it, of which an error of {angle_deg}° shows it {error_a} A.
  earth_transient: Its fastest earth stage takes {time_s:.3f} s.
  residual_voltage: The 59N of {device} waits {delay_s} s, and {other} takes {time_s:.3f} s.
  displacement: "The 59N of {relay} sees {value_pu:.2f} pu, against a pickup of {pickup_pu} pu: {ratio:.2f} times."
  in_neutral: The 51G of {relay} sees it in the neutral.
  left_at_trip: The current decays from {first_a} A to {last_a} A before it trips.
  component: Of a residual of {current_a} A it measures one component, less its angle error.
  beyond_code: "{functions} would act too late, or more than twice as far from normal as in {code}."
  winding_faults: To see faults between turns, it may have up to {pickup_pu} pu, a first slope of {slope_pct} % and {time_s} s.
  normal_band: "{function} lies {value} {unit} from normal, and a healthy network strays by {limit} {unit}."
  unsaved: The fast curves of {other} do not pick up on some faults of up to {current_a:.0f} A, which blow the fuse.
  by_voltage: "The current counts as the 51V of {relay} takes it: divided by the voltage in pu, down to 0.25."
setting:
  given: Existing setting.
  given_pickup: Existing pickup, {value} A.
  given_dial: Existing dial, {value}.
  given_delay: Existing time, {value} s.
  given_counts: Existing number of counts, {value}.
  pickup: "Minimum pickup {needed_a} A: {bound}. Set to {pickup_a} A, in steps of {step_a} A."
  pickup_loop: "Pickup of {pickup_a} A, chosen together with the other relays of its loop to make them selective and fast. It may lie from {least_a} A ({low}) to {most_a} A ({high})."
  pickup_kept: "the pickup of {pickup_a} A that it has by itself"
  pickup_greatest: "its range and the overload protection of its zone"
  dial_loop: "The reserve above that comes from setting its loop as a whole."
  pickup_raised: Pickup raised from {least_a} A ({bound}) to {pickup_a} A, so that the margins and the damage limits can be met together.
  raised_for_limit: "At {first_a} A it would need a time setting of {needed}, which is ruled out by {bound}."
  raised_for_given: "At {first_a} A it would need a time setting of {needed}, above the {dial} given."
  raised_for_speed: "At {first_a} A it would need a time setting of {dial}, and take {first_s:.3f} s at {current_a} A instead of {time_s:.3f} s, which the devices upstream would have to wait for."
  load: "{factor} × the load of {current_a} A"
  coil: twice the coil, or {factor} × the load of {current_a} A
  rating: "{factor} × the rating of {current_a} A, as the load is not known"
  no_load: with the load not known, the highest value allowed by {bound}
  unbalance: "{factor} × the unbalance of {current_a} A"
  ct: "{percent} % of the CT ({ct_a} A)"
  least_step: the device's lowest setting, {current_a} A
  sensitivity: a sensitivity of {factor} at {current_a} A ({fault})
  downstream_pickup: the pickup of {other} downstream ({current_a} A, referred to this point)
  backfeed: "{factor} × the {current_a} A that it returns to an earth fault in the zone of {other}"
  margin: "a margin of {margin_s:.3f} s over {other}, which takes {other_s:.3f} s: at least {wait_s:.3f} s at {current_a} A ({fault})"
  dial: Minimum dial {needed}, for {bound}. Set to {value}.
  delay: Minimum time {needed:.3f} s, for {bound}. Set to {value} s.
  dial_min: Lowest time setting, {value}; no device downstream calls for a higher one.
  dial_max: the highest time setting, {dial}
  damage: the damage limit of {element}
  held: Time setting of {value}. Grading calls for {needed}, but it is limited by {bound}.
  curve: Curve {curve}, which gives the best result among {curves}.
  slower_than_fast: a time no shorter than the {time_s} s of its own fast curve
  no_earth: "Out of service: it measures no residual current for any earth fault of its zone."
  overreach: "{factor} × {current_a} A, the maximum out-of-zone fault current ({fault})"
  reaches: a pickup so near the {current_a} A of a fault beyond its zone ({fault})
  tolerance: "{factor} × {start}"
  cold_load: the cold load, {factor} × {current_a} A
  cable: "{factor} × {current_a} A, so as not to reclose onto a cable ({fault})"
  "off": "Out of service: its zone draws {current_a} A at most, and the minimum pickup would be {pickup_a} A: {bound}."
  instantaneous: No intentional delay; its own time is {delay_s} s.
  rescue: Pickup of {pickup_a} A, above which the inverse curve alone would not protect {element}.
  fast_pickup: Pickup of {pickup_a} A, that of the slow curve.
  no_fast: "Out of service: the device makes no fast trip on this quantity."
  sequence: Two fast trips and two slow ones, the usual sequence.
  sequence_critical: "One reclosure only, since it supplies a critical load: {buses}."
  sequence_cable: No reclosing, since it would close onto a cable fault.
  counts: "{counts} counts, to open one operation before {other} locks out."
  counts_cable: One count, so that nothing recloses onto its cable.
  counts_alone: "One count: no device upstream recloses."
  link: "{link}: the next size down, {smaller}, {why}."
  link_least: "{link}, the smallest of its series."
  link_largest: With the load not known, {link} is the largest that meets the other criteria.
  link_nearest: No fuse meets every criterion. {link} comes nearest, but {why}.
  loop: a pickup high enough for the ring to be graded
  capacity: "{factor} × the rating of {element} ({rated_a} A)"
  capacity_limited: the rating of {element} ({rated_a} A), limited by {bound}
  load_feeder: "room for the load to grow, as far as is allowed by {bound}"
  capacity_cost: This limits {element} to {current_a} A, {percent:.0f} % of its rating.
  ct_rating: the rating of its {ct_a} A CTs
  upstream_pickup: the setting of {other} upstream
  clear_of: "{factor} × {bound}"
  charging: "{factor} × the {current_a} A that its cables return to an earth fault elsewhere, with an assumed capacitance"
  start_time: "{time_s} s without tripping, to ride through {start}"
  provisional_start: a provisional {time_s} s without tripping, to ride through {start}; review it once the starting time is known
  unbalance_time: stability on the unbalance of external faults
  not_fitted: The existing relay has no such function, so it is given no credit. A motor should have it.
  no_motor: "Out of service: the device does not feed a single motor, and no pickup was supplied."
  off_short: "Out of service: with {current_a} A at most on its element, a pickup of {pickup_a} A would cover too little: {bound}."
  locked: the margin under {element}, which is set by others
  under_locked: "Pickup of {pickup_a} A, to trip before {other}, which is set by others: from {current_a} A the inverse curve is too slow for that."
  sequence_blowing: "No fast trip: it could not save the fuse {fuse}, so the fuses are left to clear their own faults."
  thermal_capacity: a trip in {time_s} s from cold at {current_a} A, within the motor's stall time of {stall_s} s
  limits: "{limits}"
  disconnection: the disconnection time at low voltage
  band_below: a pickup above {other}, which is sure to operate from {current_a} A
  model_least: the lowest setting of the {model}, {current_a} A
  model_range: the range of the {model}
  cold_wait: the cold load of {current_a} A for {time_s} s
  hurried: It is not graded with the devices downstream, because of {bound}.
  release_not_set: Its setting was not supplied, so the study does not count on it.
  release_off: "Off: no setting would allow {bound}."
  release_greatest: Highest setting available, which still does not allow {bound}.
  carried: the load of {current_a} A
  overload_of: the overload protection of {element}
  long_time_load: Lowest setting that carries the load of {current_a} A.
  long_time_capacity: Highest setting within the {current_a} A of {element}.
  long_time_rating: The breaker's full rating, {current_a} A.
  long_time_moved: The first choice ({model}, {rating_a} A, set to {first_a} A) would not allow {bound}.
  usual_long_time: Usual value, which rides through brief overloads.
  release_pickup: The lowest pickup that allows {bound}.
  release_delay: The shortest delay that allows {bound}.
  release_least_pickup: Lowest pickup; no criterion calls for more.
  release_least_delay: Shortest delay; no criterion calls for more.
  earth_release_highest: Highest pickup, so that the devices downstream clear their own earth faults.
  earth_release_unbalance: It must stay above {current_a} A, because of the unbalance of its load.
  within_short_time: Its band must end below the {current_a} A that the breaker withstands for a short time.
  cleared_below: selectivity with {other}, which clears {current_a} A in {other_s} s ({fault})
  fixed_by_type: Fixed by the breaker's type and rating.
  given_value: Existing value, {value}.
  angle_error: "{factor} × the {current_a} A that it measures of a reverse fault, through its angle error"
  no_instantaneous_earth: "Out of service: with an isolated or resonant neutral, the fault's initial transient would trip it."
  earth_transient: the {time_s} s that outlast the transient of an earth fault
  no_generator: "Out of service: there is no generator or load on which to base its pickup."
  no_neutral: "Out of service: its bay has no earthed neutral."
  no_unit: "Out of service: it needs one transformer, with a relay on each side and no load between them."
  restrained: "{factor} × the rated {current_a} A; the pickup falls with the voltage, down to a quarter"
  neutral: a tenth of the {current_a} A of a bolted earth fault
  above_earth: "{factor} × the earth pickup of {other}, {current_a} A"
  least_time: Time setting of {value}, the lowest that gives {bound}.
  displacement: Pickup of {value} pu, above a healthy network's displacement.
  small_displacement: Pickup of {value} pu, for the {seen_pu:.2f} pu of its weakest fault.
  displacement_delay: Delay of {time_s} s, to outlast switching transients.
  after_earth: Delay of {time_s} s, a margin over the {other_s:.3f} s of {other}.
  code_pickup: Pickup of {value} {unit}, from {code}.
  usual_pickup: Pickup of {value} {unit}, a usual value that is not taken from {code}. Agree it with the network operator.
  code_time: Total opening time of {total_s} s, of which the breaker takes {breaker_s} s.
  before_reclosure: Cut from {total_s} s, to open within the {dead_time_s} s dead time of {other}; to be agreed with the network operator.
  differential_pickup: The usual pickup, {value} pu.
  slope: Slope of {value} %, over errors of {error_pct:.1f} % with a tap at {tap_pct} %.
  second_slope: Second slope of {value} % from {knee_pu} pu, for CTs that begin to saturate.
  unrestrained: Unrestrained from {value} pu, above the inrush of {inrush_pu:.1f} pu and the through fault of {through_pu:.1f} pu.
  restricted: Pickup of {value} A, above a CT error of {percent} % on {current_a} A.
  clearing: the clearing of its generator's lasting current
link:
  load: carries {carries_a} A, less than the {current_a} A of its load
  inrush: melts in {melt_s} s under {start}
  cold_load: melts in {melt_s} s under a cold load of {current_a} A, which it must stand for {time_s} s
  margin: melts too early to give {bound}
  damage: does not protect {element}
  sensitivity: needs {pickup_a} A to clear, too near the minimum fault of {current_a} A
  saving: is not saved by the fast trip of {other}
  named: "{link} {why}"
  locked: does not fit under {element}, whose settings are locked
  pair: is selective with {other} up to {limit_a} A by the makers' tables, and the fault is {current_a} A
  disconnection: does not disconnect an earth fault in time
  overload: does not protect {element} against overload
  ratio: is less than 1.6 times {other}
  melts_first: melts in {melt_s:.4f} s at {current_a} A, and must stand {wait_s:.4f} s for {other} to clear ({fault})
rejected:
  link: "{link} {why}."
  dial: A time setting of {dial} is below the {needed} needed.
  passed_over: "{curve} would also pass, at dial {dial}; a relay takes the fastest curve over its zone, and a recloser the steepest."
  curve: "{curve} would need dial {needed}, and can take no more than {dial}."
conflict:
  relay_scenarios: The scenarios “{first}” and “{second}” conflict at {device} ({function}). One calls for {low}; the other limits it by {high}. A setting group is needed for each.
  fuse: "No fuse at {device} meets every criterion: {low}, and {high}."
  fuse_scenarios: "No one fuse at {device} serves the scenarios “{first}” and “{second}”: {low}, and {high}."
  relay: No setting of {device} ({function}) satisfies both {low} and {high}.
  mutual: "{device} backs up {other} in the scenario “{first}”, and {other} backs up {device} in “{second}”. They are graded for the stronger infeed, with {other} as the slower. Directional relays would remedy it."
  loop: "{device} backs up {other} in the scenario “{first}”, but {other} already backs it up through other devices. The loop cannot be graded, so this pair, that of the weakest infeed, is left unselective. Directional or differential relays would remedy it."
  breaker: No setting of {device} meets every criterion. The one proposed does not allow {why}.
  optimised: "No settings were found with which {device} ({function}) waits for {other} in every fault. That margin conflicts with {against}. {remedy}"
  optimised_unnamed: "No settings were found with which {device} ({function}) waits for {other} in every fault. {remedy}"
  against:
    margin: the margin of {device} over {other}
    more:
      one: one more margin
      other: "{count} more margins"
    sequence: "the damage limit of {element} in faults that {devices} must clear"
    series: the pickup of {device} above that of {other}
    backup: the sensitivity of {device} as backup of {other}
    limit: "{bound} (at {device})"
    pickup_least: the least pickup of {device} ({value} A, for {bound})
    pickup_most: the greatest pickup of {device} ({value} A, for {bound})
    pickup_chosen: "the pickup of {device} ({value} A)"
    pickup_given: the given pickup of {device} ({value} A)
    dial_least: the lowest dial of {device} ({value})
    dial_most: the highest dial of {device} ({value})
    dial_given: the given dial of {device} ({value})
    delay_least: the shortest time of {device} ({value} s)
    delay_most: the longest time of {device} ({value} s)
    delay_given: the given time of {device} ({value} s)
  remedy:
    dials: It is met if the time setting of {devices} may go up to {dial}.
    margin: It is met if the relays and breakers allow a grading margin of {margin_s} s.
    directional: "Neither higher time settings nor a shorter margin resolve it: make {devices} directional."
    unit_protection: "Neither higher time settings nor a shorter margin resolve it: the zone of {other} needs differential, distance or pilot protection."
formula:
  definite: definite time
  power: "{dial} × {a} / ({m:.4f}^{p} − 1)"
  power_b: "{dial} × ({a} / ({m:.4f}^{p} − 1) + {b})"
  five: "{dial} × ({a} + {b}/x + ({d:.4f})/x² + ({e:.4f})/x³), x = {m:.4f} − {c}"
  points: "{dial} × {unit_s} s read from the curve"
  earliest: "{dial} × {unit_s} s read from the fast edge of its band"
  latest: "{dial} × {unit_s} s read from the slow edge of its band"
  flat: "{formula}, flat from {m} × pickup"
  delayed: "{formula}, plus {delay_s} s"
  thermal: "{dial} × ln({m:.4f}² / ({m:.4f}² − 1)), from cold"
  band_earliest: lower edge of its band
  band_latest: upper edge of its band, with the breaking time
  overload_release: "{time_s} × ln(1 − ({a}/{m:.4f})²) / ln(1 − ({a}/{at})²)"
  let_through: a let-through of {energy:.0f} A²s / ({current_a} A)²
  least: "{formula}, and no less than {time_s} s"
reason:
  no_load: No load data were supplied for this device.
  no_curve: "One edge of the band of {device} was not supplied: minimum melting or total clearing."
  no_zone: In no scenario does a source feed a fault through it in the direction in which it operates.
  no_earth_path: "An earth fault in its zone sends it no current, as that network has no known path to earth: it needs a 59N that measures that network's voltage."
  no_start_time: It would operate in {time_s} s on the starting current of {current_a} A, and the motor's starting time was not supplied.
  infinite_bus: The zone touches an infinite bus, so its maximum fault current is not known.
  backup_idle: "{device} operates for no fault of that zone, so there is no margin to measure."
  primary_idle: "{device} does not operate for this fault of its own zone, and its backup does."
  uncovered: Its upstream protection is outside this study, so the clearing time is not known.
  no_impedance: The transformer's short-circuit impedance was not supplied.
  no_conductor: The conductor's material, insulation or section is not given.
  no_through_fault: No fault that the study's devices clear takes it into the range of its damage curve.
  never_cleared: No primary device clears this fault.
  supply_side:
    one: Bus {buses}, between {source} and the first devices, is left to the protection of that supply, which is not among the data.
    other: The {count} buses between {source} and the first devices ({buses}) are left to the protection of that supply, which is not among the data.
  no_cable_length: A cable beyond it has neither a length nor a capacitance, so what it returns to an earth fault elsewhere is not known.
  no_capacitance: At a typical {uf_km} µF/km its cables feed {current_a} A into an external earth fault, too near the {pickup_a} A of its {function}. Their real capacitance is needed.
  motor_group: It is a group of motors, whose individual protection is not among the data.
  no_own_device: No device of the study feeds this motor alone.
  fused_motor: A fuse does not protect a motor against overload, and its overload relay is not among the data.
  no_stall_time: The motor's hot stall time was not supplied.
  stall_unseen: "{other} does not operate on the {current_a} A of the stalled motor."
  no_ampacity: The conductor's ampacity is not given.
  unloaded: No load data were supplied for it.
  no_utilization: The demand of the distribution transformers was not supplied.
  overload_uncovered: The devices beyond it do not protect it, and the one ahead is not among the data.
  no_screen: The section of the cable's screen was not supplied.
  locked: The device has another owner, and its CTs were not supplied.
  not_supplied: It is not in service in any scenario, or no fault current reaches it.
  no_decay: No device of the study carries the infeed of {element} alone.
  no_phase_stage: It has no phase stage in service.
  no_range: None of its settings has a known range.
  no_ct: Its CTs are not given, or none of its stages depends on them.
  no_differential: A differential relay is advised from {from_mva} MVA, and this transformer is of {mva} MVA. It needs a relay on each side, with no load between them, which the installation lacks.
  no_resistance:
    one: The line {lines} has no resistance, so the minimum faults, and the sensitivities, come out too high.
    other: "{count} lines, among them {lines}, have no resistance, so the minimum faults, and the sensitivities, come out too high."
  unknown_acceptance: The project accepts "{name}", and the study has no failed or unchecked point of that id.
  unearthed_system: Its low-voltage network has no path to earth, so a first fault draws no current. A second fault is not examined.
  breaker_motor: The breaker {other} is sure to trip only from {current_a} A, and the motor's overload relay is not among the data.
  unknown_relay: The relay "{model}" is not in the catalogue, so its ranges are not known.
  unknown_stage: The data of the {model} have no such stage as this {function}.
  both_at_once: The pair is selective up to {current_a:.0f} A. Beyond that both trip at once, and only the maker's selectivity table can say.
  no_icw: Its short-time withstand current (Icw) is not given. It must cover {current_ka:.2f} kA.
  no_transient: It can be fed by generators alone, and the transient reactance of {element} is not given.
  no_unbalance_stage: No device of the motor has a negative-sequence stage (46), and its starter's phase-loss relay is not among the data.
  unbalance_unseen: "{other} does not operate on that unbalance."
  fast_curves_short: The fast curves of {other} pick up on none of its faults, so it is never saved. Blocking them on closing would let them be set below the inrush.
  cold_loop: It disconnects in time by the classical method, with cold conductors, but not at {current_a} A. It should be calculated to IEC 60909, with hot conductors.
  assumed_loop: It would not disconnect in time at the {current_a} A that a thinner protective conductor gives. The zero-sequence impedance of {lines} is needed.
  maybe_final: It takes {time_s} s, too long for a final circuit, and the data do not say whether it is one.
  infeed_stays: Nothing trips on what is left of the generator's current.
  unknown_decay: A delayed stage depends on {generators}, whose transient and synchronous reactances and time constants are needed.
  no_interface: No relay of the project has voltage and frequency stages to take this generation off the grid.
  balanced_island: "{devices} would not see an island whose load matches the generator. That takes a transfer trip."
  no_dead_time: The utility's reclosing dead time at {source} was not supplied. It must be {time_s:.2f} s or more.
  lacks_functions: The interface has no {functions} within the grid code.
  differential_not_set: No 87T is set at {devices}.
  restricted_not_set: Its neutral resistor keeps earth faults under 87T, and no 87N is set.
  zone_changes: In this scenario, currents enter its zone past other devices than the differential relay's.
  high_impedance: Its pickup is below the CTs' error on an outside fault of {current_a} A. It is stable only by a bias or a stabilising resistor, which are not examined.
  doubtful_input: "In {place}: {what}"
  doubtful_row: "{name} ({place}): {what}"
cure:
  larger_link: Fit at {device} a fuse that carries {current_a} A, or a relay or recloser.
  slower_link: Fit at {device} a fuse that stands {current_a} A for {time_s} s, or restore its load in stages.
  raise_pickup: Raise the {function} pickup of {device} to {current_a} A or more.
  core_ct: Raise the earth pickup of {device} to {current_a} A, or feed it from a core-balance CT.
  overreach: Raise the {function} of {device} to {current_a} A or more, delay it, or turn it off.
  inrush: Make {device} stand {current_a} A for {time_s} s, with a larger fuse, a higher setting or harmonic restraint.
  faint: "Earth faults at bus {at} are too small for {device}: protect that network with a relay in its neutral or on its residual voltage."
  backup: To back up {other}, {device} must operate from {current_a} A. If its load forbids that, give {other} local backup or breaker-failure protection.
  smaller: Fit at {device} a size that operates from {current_a} A, or add a device nearer to the far end of its zone.
  lower_pickup: Lower the {function} pickup of {device} to {current_a} A. If its load forbids that, add a device nearer to the far end of its zone.
  lower_earth_pickup: Lower the 51N pickup of {device} to {current_a} A; below 10 % of its CTs that takes a core-balance CT.
  primary_idle: Make {other} operate at {current_a} A, or raise the pickup of {device} above this fault.
  directional: "{device} and {other} each back up the other: make them directional, or give each scenario its own setting group."
  fuse_margin: "{device} must stand {current_a} A for {time_s} s: fit a slower fuse or a relay in its place, or speed up {other}."
  high_set: Raise the high-set stage of {device} above {current_a} A, or delay it to {time_s:.2f} s.
  delay: Make {device} wait {time_s:.2f} s at {current_a} A, or speed up {other}. If the equipment cannot stand that, reinforce it or use a blocking scheme.
  conductor: Make {device} clear {current_a} A within {time_s} s, or raise the section of {element} to {section_mm2} mm².
  faster: Make {device} clear {current_a} A within {time_s} s, or give {element} a faster protection of its own.
  fuse_saving: To be saved, {device} must stand {current_a} A for {time_s} s. Fit a slower fuse, speed up {other}, or accept that a transient fault here blows it.
  critical: Limit {device} to one reclosure.
  cable: Block the reclosing of {device} for these faults, or put a sectionalizer set to one count ahead of the cable.
  sectionalizer_load: Raise the pickup of {device} to {current_a} A.
  sectionalizer_pickup: Lower the pickup of {device} to {current_a} A or, if its load forbids that, fit a recloser instead.
  counts: Set the counts of {device} to {counts} at most.
  no_recloser: "{device} has no reclosure to count: fit a fuse instead, or add reclosures upstream."
  reach: Lower the pickup of {other} until it recloses for the whole zone of {device}, or fit a fuse instead.
  lockout: Delay the further stage of {other} to {time_s:.2f} s or more, or raise its pickup above the faults beyond {device}. As set, it locks out before {device} can open.
  uncovered: Fit a device on {element} at bus {bus}.
  motor_start: Make {device} stand {current_a} A for {time_s} s.
  stall: Make {other} trip {current_a} A within {time_s} s, with a 48 function.
  speed_switch: "The start of {device} outlasts its stall time, so no current setting tells them apart: it needs a speed switch."
  motor_overload: Give {other} a 49 function that operates from {current_a} A or less.
  dip: Start {device} at reduced current, or strengthen its supply.
  overload: Move load off {device}, or replace it with one rated for {current_a} A.
  overload_protection: Protect {device} with a device set at {current_a} A or less.
  range: Bring the {function} of {device} within range, or change its CTs or the criteria to those of the real relay.
  ct_rating: Fit at {device} CTs of at least {current_a} A.
  supplier: Ask the utility to clear within {time_s} s, or raise the section of {device}.
  screen: Make {device} clear {current_a} A within {time_s} s, or raise the screen of {element} to {section_mm2} mm².
  link_pair: Fit at {device} a link that is selective with {other} up to {current_a} A.
  out_of_step: Give {device} sequence coordination, or keep its fast curves from reaching beyond {other}.
  proposed: Apply the settings proposed for {devices}, which satisfy this check.
  no_setting: No change of settings was found that remedies it. {change}
  locked: "No change of settings was found that remedies it without changing {devices}: ask the owner for other settings. {change}"
  otherwise:
    load: Move load off {subject}, or replace it with a device of greater range.
    start: It needs a restraint on {subject}, a reduced starting current, or switching on in stages.
    reach: It needs a further device nearer to the far end of the zone.
    earth: It needs a core-balance CT at {subject}.
    backup: It takes local backup or breaker-failure protection for {other}.
    selectivity: It needs a blocking or differential scheme, or one level of protection fewer, unless the loss of selectivity is accepted.
    withstand: "{element} needs a faster protection of its own."
    section: At this clearing time {element} needs {section_mm2} mm².
    saving: Take the fast trips off {other}, or accept that a transient fault blows {subject}.
    overload: "{subject} needs a protection of its own, or a greater rating."
    disconnection: It needs a larger conductor, a more sensitive device at {subject}, or a residual-current device.
    motor: "{subject} needs a motor protection relay, on CTs that suit its current."
    bands: It needs a larger device at {subject}, a smaller one at {other}, or a maker's table that shows them selective, unless the loss of selectivity is accepted.
    clearing: It needs a relay with 51V or 27 at the generator, or a forced excitation.
    dead_time: It needs a longer dead time, a dead-line check or a transfer trip.
  disconnection: Make {device} clear {current_a} A within {time_s} s.
  release: Make {device} wait {time_s} s at {current_a} A.
  short_time: Fit at {device} a breaker with an Icw of at least {current_ka:.2f} kA, or set its instantaneous release below its Icw.
  unbalance: Make {other} trip a negative-sequence current of {current_a} A within {time_s} s.
  let_through: Give the maker's let-through energy of {device}, which may protect it, or raise the section of {element} to {section_mm2} mm².
  clearing: Make {device} trip on the {current_a} A that last, with a lower pickup or a 51V.
  interface: Add {functions} at the point of connection.
  before_reclosure: Take the generation off sooner, or make {recloser} wait {time_s:.2f} s.
  differential_pickup: Lower its pickup or its slope.
  slope: Raise its slopes above {percent:.0f} %.
  unrestrained: Raise its unrestrained stage above {value:.1f} pu.
  matching: Choose CTs nearer to the windings' rated currents.
  earth_transient: Give its earth stages a definite time of {time_s} s or more.
  residual_voltage: Delay the 59N of {device} to {time_s:.2f} s.
  displacement: Lower the pickup of the 59N.
  directional_earth: "Its network has an isolated or resonant neutral: make the earth stage of {device} directional (67N)."
  component: Too little of the fault's current is in the component that {device} measures. It needs more capacitance behind it, a resistor across the coil, or CTs of less angle error.
  within_code: Bring {functions} within the grid code.
  winding_faults: Lower its pickup, its first slope or its delay.
  normal_band: Move {function} further from normal.
assumed:
  no_load: No load is given beyond the device, so its pickup rests on a rating or on sensitivity, and must be checked against the real load.
  generic_link: K and T links have generic curves, built from the three points of IEEE C37.42. They must be checked against the maker's.
  small_link: The standard bounds the 1, 2 and 3 A links on one side only, so their band is a deliberately wide construction.
  dead_time: The dead time is not given and is taken as {time_s} s.
  generic_recloser: The recloser's curves are standard equations taken as clearing times. They must be checked against the maker's.
  count_restraint: The sectionalizer has fuses beyond it, so it must have a voltage restraint, which ignores a fuse's clearing. The sequences of operation show it without one.
  ct: The CT ratio is not given, so the study chooses it.
  frequent_faults: Through faults are taken as frequent, which gives the more severe damage curve.
  delta_wye: A three-phase distribution transformer is taken as delta-earthed wye.
  flat: It is not known where the relay's curves flatten. The checks take {multiple} times pickup, and the settings proposed remain valid if they flatten at 20 times, or not at all.
  capacitance: The cable's capacitance is not given. It is taken as {uf_km} µF/km in the checks of earth stages, and left out of the fault levels.
  lumped_load: A load above 1 kV is taken to lie behind transformers of its own size, for the inrush.
  starter:
    direct: The motor is taken to start direct on line.
    star-delta: A star-delta starter is taken to draw a third of the locked-rotor current, and all of it at the changeover.
    autotransformer: An autotransformer starter is taken on its 80 % tap, with the whole locked-rotor current at the changeover.
    soft: A soft starter is taken to hold the current to 4 times the rated one.
    drive: A drive is taken to hold the current to 1.5 times the rated one.
  generic_limiter: The current-limiting fuse has a generic band and generic energies. They must be checked against the maker's.
  generic_breaker: The breaker has generic bands, and a B or C miniature one up to 32 A is taken to be of energy class 3. They must be checked against the maker's.
  relay_ranges: Typical ranges are used for some settings of this relay, to be confirmed against its manual.
  tn_system: The low-voltage system is taken as TN, with its earth loop in the lines' zero-sequence impedances.
  excitation: The generator's excitation is not given. Its field is taken as constant.
  sustained: The current that a forced excitation sustains is not given, and is taken as {value} times the rated one.
  grid_code: Voltage and frequency stages take their settings from the source named in the criteria, to be confirmed with the network's operator. No frequency or overvoltage is simulated.
hazard:
  of:
    line: Line or cable
    cable: Cable above 1 kV
    transformer: Transformer
    power-transformer: Power transformer
    motor: Motor
    generator: Generator
    parallel-generator: Generator or inverter on a grid
    interrupter: Relay, recloser, breaker or fuse
    switching-device: Switching device
    adjustable-device: Relay, recloser or breaker
    relay: Relay
    fuse: Fuse
    sectionalizer: Sectionalizer
    zone: Zone
    breaker: Low-voltage breaker
  name:
    overload: Its load exceeds its rating
    overload-protection: An overload is not tripped
    conductor: A fault beyond it, or inside one of several in parallel, burns it
    screen: An earth fault burns its screen
    through-fault: A through fault damages it
    inrush: Its inrush trips its protection
    secondary-earth-fault: An earth fault on its secondary is not detected
    inside-fault: A fault inside it is not cleared
    start: Its start trips a device up to the source
    stall: A stall burns it
    dip: Its start pulls the voltage down too far
    infeed: Its own infeed is never cleared
    islanding: It keeps an island alive
    reclosing: The grid recloses onto it
    load: It trips on load
    cold-load: It trips on cold load
    own-inrush: It trips on inrush
    own-start: It trips on a motor's start
    sensitivity: It misses a fault of its zone
    backup: It misses a fault that it should back up
    margin: It beats a device below it
    overreach: It trips for a fault outside its zone
    breaking: It cannot break the fault
    making: It cannot close onto the fault
    range: A setting is out of range
    reclosure: It recloses onto a cable or a critical load
    ct-rating: Its CTs are overloaded
    ct-saturation: Its CTs saturate
    saving: It melts on a transient fault
    counting: It miscounts the trips upstream
    uncleared: No device clears a fault in it
    disconnection: It leaves an earth fault at low voltage on for too long
    short-time: It cannot stand the fault while it waits
    unbalance: A lost phase burns it
grid_code:
  ieee1547: IEEE 1547-2018, category I
  es: usual Spanish practice
wiring:
  in_neutral: Its CT is in the neutral of {element}, on the side of bus {bus}.
  at_bus: It measures the voltage at bus {bus}.
  second_harmonic: Block it at {percent} % of second harmonic.
  restricted_zone: It compares the residual at {other} with the neutral of {element}.
  past_breaker: It needs its own open-delta VTs between the breaker of {other} and {element}, so that it still measures once that breaker opens.
scenario_as_built: Normal configuration
