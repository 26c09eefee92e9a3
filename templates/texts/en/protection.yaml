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
case:
  max: maximum
  min: minimum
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
  bus: '{kind} at bus {at}'
  along: '{kind} at {at}'
  secondary: '{kind} on the secondary of {at}'
  through: '{fault} through {ohm} Ω'
  between: intermediate current, nearest to the {fault}
  scenario: '{phrase}, scenario {scenario}'
  case: '{fault}, {case}'
  opened: '{fault}, after {opened} opened'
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
  rule:
    load: 'Rule: a phase pickup lies above the greatest load, an earth pickup above the unbalance and the error of the CTs, and a fuse carries its load.'
    cold-load: 'Rule: no line fuse melts, and no fast function picks up, on the load that returns after an outage.'
    inrush: 'Rule: a device rides through the inrush of the transformers that it energises and the start of its motor.'
    sensitivity: 'Rule: the least fault current of a device''s own zone exceeds its pickup by the sensitivity factor.'
    backup-sensitivity: 'Rule: a device also sees, by the sensitivity factor, the least fault of each zone that it backs up.'
    margin: 'Rule: for every fault of a device''s zone, its backup waits for it by the grading margin, each with its own current.'
    overreach: 'Rule: no instantaneous function reaches beyond its zone, and no device further back or on a healthy branch comes within the margin of tripping.'
    fuse-saving: 'Rule: a line fuse within the reach of a fast trip survives it, so that a transient fault causes no lasting outage.'
    sectionalizer: 'Rule: a sectionalizer ignores its load, counts every trip of a reclosing device that sees its whole zone, and opens before that device locks out.'
    reclosing: 'Rule: a critical bus suffers one reclosure at most, and a fault on a cable none.'
    transformer-damage: 'Rule: the primary protection clears every through fault before the transformer''s damage curve is reached.'
    conductor-damage: 'Rule: the I²t of every fault, summed over any reclosing, stays below the conductor''s k²S².'
    breaking: 'Rule: the rated breaking current is at least the greatest fault current through the device.'
    making: 'Rule: the rated making current is at least the greatest peak current through the device.'
    ct-saturation: 'Rule: a current transformer stays accurate up to the greatest current on which its relay''s settings depend.'
    coverage: 'Rule: every energised part of the network lies behind a protective device.'
start:
  inrush: the inrush of {multiple} × {rated_a} A for {time_s} s
  first_cycles: the {current_a} A of the motor's first cycles, with an asymmetry of {factor}
  motor: the motor's starting current of {current_a} A for {time_s} s
  motor_untimed: the motor's starting current of {current_a} A
working:
  start: It must ride through {start}.
  stage: '{device}, {function} ({curve}, {pickup_a} A), at {current_a} A: t = {time_s:.3f} s [{formula}].'
  melt: '{device} ({link}), at {current_a} A: minimum melt in {time_s} s.'
  clear: '{device} ({link}), at {current_a} A: total clearing in {time_s} s.'
  idle: '{device} does not operate at {current_a} A.'
  earlier: '{device} has already tripped at {time_s:.3f} s, on the current that it carried before.'
  carried: These currents flow from {start_s:.3f} s, once {opened} opened. With the travel already made, {other} trips at {downstream_s:.3f} s and {device} would at {upstream_s:.3f} s.
  margin: 'Margin: {upstream_s:.3f} − {downstream_s:.3f} = {value:.3f} s.'
  ratio: 'Ratio: {upstream_s} / {downstream_s} = {value:.2f}.'
  selective: The pair keeps its margin up to {current_a} A.
  not_selective: 'The margin is lacking from the least fault current: between {first_a} A and {last_a} A.'
  carries: '{link} carries {carries_a} A; the load is {load_a} A.'
  cold_load: 'Cold load: {factor} × {load_a} A = {current_a} A.'
  melting_current: '{link} melts within {time_s} s from {current_a} A.'
  above_load: Pickup of {pickup_a} A against {factor} × {load_a} A = {limit_a} A.
  unbalance: Earth pickup of {pickup_a} A against {factor} × {load_a} A of unbalance = {limit_a} A.
  ct_floor: 10 % of the {ct_a} A CT is {limit_a} A.
  overreach: '{function} at {pickup_a} A against {factor} × {current_a} A = {limit_a} A.'
  sensitivity: 'Least current over pickup: {current_a} A / {pickup_a} A = {ratio:.2f}.'
  greatest_ohm: At bus {bus}, the least favourable of its zone, it picks up through a fault resistance of up to {ohm} Ω.
  adiabatic: 'Withstand: (k·S/I)² = ({k:.1f} × {section_mm2} / {current_a})² = {time_s} s.'
  through_fault: 'Withstand, category {category}, at {multiple} × the rated {rated_a} A in the winding: {time_s} s.'
  sequence: '{device} trips in sequence: {fast} fast and {slow} slow.'
  breaker: Its breaker adds {time_s} s to each trip.
  sectionalized: A sectionalizer takes the fault away after trip {counts}.
  fast_shots:
    one: '{device}, upstream, first trips once on its fast curve and recloses.'
    other: '{device}, upstream, first trips {count} times on its fast curve and recloses.'
  exposure: The fault lasts {time_s} s in all.
  equivalent: The current changes as each device opens; the heat equals {time_s} s at its greatest.
  backup: Should that fail, {device} clears it in {time_s} s.
  backup_idle: Should that fail, its backup {device} does not operate.
  no_backup: The project has no backup whose time is known.
  critical: '{device} supplies a critical load ({buses}). Reclosures: {reclosures}.'
  cable: '{device} sees {current_a} A for a fault on a cable. Reclosures onto it: {reclosures}.'
  sectionalizer_load: Pickup of {pickup_a} A against {limit_a} A, the greater of {factor} × {load_a} A and {least_a} A.
  sectionalizer_pickup: Pickup of {pickup_a} A against {limit_a} A, the lesser of {share} × the pickup of {other} and {greatest_a} A.
  counts: 'Counts: {counts}. Trips of {other} to lockout: {trips}. Counts allowed here: {limit}.'
  no_recloser: No device upstream of {device} recloses.
  reach: For the least fault of the zone, {current_a} A, {other} is at {ratio:.2f} × the pickup of the functions that reclose.
  uncovered: No device lies between the source and {element}, which leaves bus {bus}.
  covered: In scenario {scenario} no branch leaves the supply without a device.
setting:
  given: Given in the project.
  given_pickup: Pickup of {value} A, given in the project.
  given_dial: Dial {value}, given in the project.
  given_delay: Time of {value} s, given in the project.
  given_counts: 'Counts, given in the project: {value}.'
  pickup: 'Pickup of {pickup_a} A, in steps of {step_a} A. It must reach {needed_a} A: {bound}.'
  pickup_raised: Pickup raised from {least_a} A ({bound}) to {pickup_a} A, so that the margins and the damage limits can be met together.
  load: '{factor} × the load of {current_a} A'
  coil: twice the coil, or {factor} × the load of {current_a} A
  rating: '{factor} × the rating of {current_a} A, as the project gives no load'
  no_load: the project gives no load, so the most that allows {bound}
  unbalance: '{factor} × the unbalance of {current_a} A'
  ct: '{percent} % of the {ct_a} A CT'
  least_step: the device's least setting, {current_a} A
  sensitivity: a sensitivity of {factor} at {current_a} A ({fault})
  downstream_pickup: the pickup of {other} downstream, which is {current_a} A seen from here
  backfeed: '{factor} × the {current_a} A that it returns to an earth fault in the zone of {other}'
  margin: a wait of {wait_s:.3f} s at {current_a} A, over the {other_s:.3f} s of {other} ({fault})
  dial: Dial {value}, where {needed} is needed for {bound}.
  delay: Time of {value} s, where {needed:.3f} s is needed for {bound}.
  dial_min: 'The least time setting, {value}: nothing asks for more.'
  dial_max: the greatest time setting, {dial}
  damage: the damage limit of {element}
  held: Time setting of {value}, short of the {needed} that grading asks for, and held down by {bound}.
  curve: Curve {curve}, the one that does best among {curves}.
  slower_than_fast: a time no shorter than the {time_s} s of its own fast curve
  no_earth: 'Not used: no earth fault of its zone sends it a residual current.'
  overreach: '{factor} × {current_a} A, the most that it sees for a fault beyond its reach ({fault})'
  reaches: a pickup so near the {current_a} A of a fault beyond its zone ({fault})
  tolerance: '{factor} × {start}'
  cold_load: the cold load, {factor} × {current_a} A
  cable: '{factor} × {current_a} A, so as not to reclose onto a cable ({fault})'
  'off': 'Not used: its zone draws {current_a} A at most, and its pickup would have to be {pickup_a} A: {bound}.'
  instantaneous: 'No intentional delay: {delay_s} s.'
  rescue: Pickup of {pickup_a} A, above which the inverse curve alone would not protect {element}.
  fast_pickup: Pickup of {pickup_a} A, that of the slow curve.
  no_fast: 'Not used: the device makes no fast trip on this quantity.'
  sequence: Two fast trips and two slow ones, the usual sequence.
  sequence_critical: 'One reclosure only, since it supplies a critical load: {buses}.'
  sequence_cable: No reclosing, since it would close onto a cable fault.
  counts: 'Counts: {counts}, to open one operation before {other}.'
  counts_cable: One count, so that nothing recloses onto its cable.
  counts_alone: 'One count: no device upstream recloses.'
  link: '{link}, the first that meets every rule; {smaller} {why}.'
  link_least: '{link}, the smallest of its series, meets every rule.'
  link_largest: The project gives no load, so {link} is the largest that meets the other rules.
  link_nearest: No fuse meets every rule. {link} comes nearest, but {why}.
  loop: a pickup high enough for the times round its loop to settle
link:
  load: carries {carries_a} A, less than the {current_a} A of its load
  inrush: melts in {melt_s} s under {start}
  cold_load: melts in {melt_s} s under a cold load of {current_a} A, which it must stand for {time_s} s
  margin: melts too soon for {bound}
  damage: does not protect {element}
  sensitivity: needs {pickup_a} A to clear, too near the least fault of {current_a} A
  saving: is not saved by the fast trip of {other}
  named: '{link} {why}'
rejected:
  link: '{link} {why}.'
  dial: A time setting of {dial} is below the {needed} needed.
  passed_over: '{curve} would also pass, at dial {dial}; a relay takes the fastest curve over its zone, and a recloser the steepest.'
  curve: '{curve} would need dial {needed}, and can take no more than {dial}.'
conflict:
  relay_scenarios: 'Scenarios {first} and {second} conflict at {device} ({function}): no one setting meets both of these. First: {low}. Second: {high}. It needs a setting group for each scenario.'
  fuse: 'No fuse at {device} meets every rule: {low}, and {high}.'
  fuse_scenarios: 'Scenarios {first} and {second} conflict at {device}, where no one fuse serves both: {low}, and {high}.'
  relay: 'No setting of {device} ({function}) meets both of these. First: {low}. Second: {high}.'
  mutual: '{device} must wait for {other} in scenario {first}, and {other} for {device} in scenario {second}. Both cannot hold, so they are graded for the stronger infeed, and {other} waits. Directional relays would cure it.'
  loop: '{device} must wait for {other} in scenario {first}, but {other} already waits for it through other devices. The loop cannot be graded, so this pair, that of the weakest infeed, is given up. Directional or differential relays would cure it.'
formula:
  definite: definite time
  power: '{dial} × {a} / ({m:.4f}^{p} − 1)'
  power_b: '{dial} × ({a} / ({m:.4f}^{p} − 1) + {b})'
  five: '{dial} × ({a} + {b}/x + ({d:.4f})/x² + ({e:.4f})/x³), x = {m:.4f} − {c}'
  points: '{dial} × {unit_s} s read from the curve'
  earliest: '{dial} × {unit_s} s read from the fast edge of its band'
  latest: '{dial} × {unit_s} s read from the slow edge of its band'
  flat: '{formula}, flat from {m} × pickup'
  delayed: '{formula}, plus {delay_s} s'
reason:
  no_load: The project gives no load through this device.
  no_curve: 'The project lacks one edge of the band of {device}: the fast one (minimum melt) or the slow one (total clearing).'
  no_zone: In no scenario does a source feed a fault through it in the direction in which it operates.
  no_earth_path: 'An earth fault in its zone sends it no current, as that network has no known path to earth: it needs residual-voltage protection (59N).'
  no_start_time: It would operate in {time_s} s on the starting current of {current_a} A, and the motor's starting time (start_s) is not given.
  infinite_bus: The zone touches an infinite bus, so its greatest fault current is not known.
  backup_idle: '{device} operates for no fault of that zone, so there is no margin to measure.'
  primary_idle: '{device} does not operate for this fault of its own zone, and its backup does.'
  uncovered: A source feeds it through no device of the project, so the clearing time is not known.
  no_impedance: The transformer's impedance (uk_pct) is not given.
  no_conductor: The conductor's material, insulation or section is not given.
  no_through_fault: No fault that the project's devices clear takes it into the range of its damage curve.
  never_cleared: No primary device clears this fault.
  supply_side:
    one: Bus {buses} lies between {source} and the first devices; its protection is not in the project.
    other: '{count} buses ({buses}) lie between {source} and the first devices; their protection is not in the project.'
cure:
  larger_link: Fit at {device} a fuse that carries {current_a} A, or a relay or recloser.
  slower_link: Fit at {device} a fuse that stands {current_a} A for {time_s} s, or restore its load in stages.
  raise_pickup: Raise the {function} pickup of {device} to {current_a} A or more.
  core_ct: Raise the earth pickup of {device} to {current_a} A, or feed it from a core-balance CT.
  overreach: Raise the {function} of {device} to {current_a} A or more, delay it, or turn it off.
  inrush: Make {device} stand {current_a} A for {time_s} s, with a larger fuse, a higher setting or harmonic restraint.
  faint: 'Earth faults at bus {at} are too small for {device}: protect that network with a relay in its neutral or on its residual voltage.'
  backup: To back up {other}, {device} must operate from {current_a} A. If its load forbids that, give {other} local backup or breaker-failure protection.
  smaller: Fit at {device} a size that operates from {current_a} A, or add a device nearer to the far end of its zone.
  lower_pickup: Lower the {function} pickup of {device} to {current_a} A. If its load forbids that, add a device nearer to the far end of its zone.
  lower_earth_pickup: Lower the 51N pickup of {device} to {current_a} A; below 10 % of its CTs that takes a core-balance CT.
  primary_idle: Make {other} operate at {current_a} A, or raise the pickup of {device} above this fault.
  directional: '{device} and {other} each back up the other: make them directional, or give each scenario its own setting group.'
  fuse_margin: '{device} must stand {current_a} A for {time_s} s: fit a slower fuse or a relay in its place, or speed up {other}.'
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
  no_recloser: '{device} has no reclosure to count: fit a fuse instead, or add reclosures upstream.'
  reach: Lower the pickup of {other} until it recloses for the whole zone of {device}, or fit a fuse instead.
  lockout: Delay the further stage of {other} to {time_s:.2f} s or more, or raise its pickup above the faults beyond {device}. As set, it locks out before {device} can open.
  uncovered: Fit a device on {element} at bus {bus}.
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
