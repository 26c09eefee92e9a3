cli:
  stage:
    arc_flash: Calculating the arc flash…
check:
  name:
    arc-flash: Arc flash
  rule:
    arc-flash: "Criterion: the protection clears an arc at every bus, and its incident energy at the working distance stays within the limit."
hazard:
  of:
    bus: Bus
  name:
    arc-flash: An arc that is not cleared, or whose energy exceeds the limit
arc:
  then: "{first} {then}"
  list: "{items}"
  case: "{case}, {current} arcing current"
  current:
    full: full
    reduced: reduced
  place:
    bus: on the busbars
    line_side: on the line side of {device}
  method:
    ieee1584: IEEE 1584-2018
    lee: Lee's method
  class:
    15kv-switchgear: 15 kV switchgear
    15kv-mcc: 15 kV motor control centre
    5kv-switchgear: 5 kV switchgear
    5kv-mcc: 5 kV motor control centre
    lv-switchgear: low-voltage switchgear
    lv-mcc: low-voltage motor control centre
    shallow-mcc: shallow motor control centre
    panelboard: panelboard
    shallow-panelboard: shallow panelboard
    junction-box: cable junction box
  uncleared: No device clears an arc of {iarc_ka:.2f} kA {place} ({case}).
  exceeds: An arc {place} gives {energy:.1f} cal/cm² ({case}).
  outside:
    voltage: "Outside the model: IEEE 1584 begins at {least_kv} kV, and this bus is at {kv} kV."
    gap: "Outside the model: the gap of {gap_mm} mm is not within the {least_mm} to {greatest_mm} mm that IEEE 1584 covers at this voltage."
    current: "Outside the model: IEEE 1584 covers {least_ka} to {greatest_ka} kA at this voltage, and the bolted current is {ibf_ka} kA ({fault})."
    infinite: "Outside the model: the bus has no finite short-circuit current."
    phases: "Outside the model: IEEE 1584 covers three-phase equipment only."
    dead: The bus is not energised in any scenario.
  doubt:
    slow_reclosing: The sequence of {device} has several slow trips, but a relay is taken to reclose only after an instantaneous one. If it recloses after the others too, enter it as a recloser.
    adjoining: "{device} clears this bus from the other end of a link with no impedance, so its line side is not counted here. If it is inside this enclosure, put it at this bus."
    narrow: The enclosure, {width_mm} mm wide, is narrower than four times its gap of {gap_mm} mm, which is outside the tests of IEEE 1584.
    supplier: The time in which the utility ({source}) clears an arc {place} was not supplied; it is taken as {time_s} s.
    transformer: The utility's time ({source}) does not hold for an arc {place}, beyond a transformer with no device ahead of it; it is taken as {time_s} s.
    generator: No device separates generator {source} from an arc {place}, which lasts until the machine is de-excited; it is taken as {time_s} s.
    overdutied: "{device} lacks the breaking capacity for its maximum fault, so it may fail to clear the arc."
    decay: The time of {device} depends on a generator whose decrement data were not supplied.
  assumed:
    breaker: For arc flash, the breaker is taken to open in {time_s} s. A five-cycle one takes 0.083 s at 60 Hz, which adds to the energy.
    equipment: For arc flash, the enclosure and the working distance are taken as typical of this class of equipment in IEEE 1584, {equipment}.
    distance: For arc flash above 15 kV, the working distance is taken as 914.4 mm (36 in).
    electrodes: For arc flash, the electrodes are taken as vertical in a box (VCB). Horizontal ones (HCB) can double the energy.
  working:
    supplier_recloses: It recloses, and one further shot is counted.
    others_feed: Other sources feed the arc until {device} opens. The utility's current is counted until then too, which errs on the safe side.
    case: "Arc {place}, {case}. Bolted current: {ibf_ka:.3f} kA."
    lee: "At {kv} kV IEEE 1584-2018 has no model. Lee's method applies, with the time at the bolted current and D = {distance_mm} mm: E = 2.142·10⁶ × V × Ibf × t / D²."
    electrodes: Electrodes {electrodes}, gap {gap_mm} mm, working distance {distance_mm} mm.
    box: "Enclosure of {height_mm} × {width_mm} × {depth_mm} mm: equivalent size {size_in:.3f} in, correction factor {factor:.3f}."
    current: "Arcing current: {iarc_ka:.3f} kA."
    reduced: "Reduced arcing current: (1 − {variation:.4f}/2) × {full_ka:.3f} kA = {iarc_ka:.3f} kA."
    through: "{device} carries {share:.4f} × {bolted_a:.0f} A = {current_a:.0f} A."
    travel: From {start_s:.3f} s, {function} of {device} measures {current_a:.0f} A, at which its whole time is {curve_s:.3f} s.
    opens: "{device} completes its travel at {trip_s:.3f} s, and is open at {time_s:.3f} s."
    shots: "{device} recloses, and the arc burns for {time_s:.3f} s over all its shots."
    supplier: The utility ({source}) opens after {time_s:.3f} s.
    cut: Only the first {time_s} s of the arc are counted, as the time that a worker needs to get away.
    interval: "From {start_s:.3f} s, for {duration_s:.3f} s: bolted current {ibf_ka:.3f} kA, arcing current {iarc_ka:.3f} kA, {energy:.3f} J/cm²."
    energy: "Incident energy: {joules:.3f} J/cm² / {factor} = {calories:.2f} cal/cm²."
    boundary: "Arc-flash boundary, the greatest of all cases: {boundary_mm:.0f} mm."
  remedy:
    delayed: "{function} of {device} at {pickup_a} A and {delay_s} s"
    instantaneous: "{function} of {device} at {pickup_a} A with no delay"
    permanent: With {settings}, the energy is {energy:.1f} cal/cm².
    maintenance: In maintenance mode, with {settings}, it is {energy:.1f} cal/cm².
    isolate: With the compartment of {device} isolated, the rest of the equipment has {energy:.1f} cal/cm².
    none: No setting that was tried brings it within the limit. Work on it de-energised or from a greater distance, or add a faster device or an arc-detection relay ahead of it.
  cost:
    none: That costs no selectivity.
    permanent: That loses the selectivity with {devices}{more}.
    maintenance: While it is on, there is no selectivity with {devices}{more}.
    reach: That stage reaches beyond its own zone, with less than the usual safety factor.
    more: ", and with {number:d} more"
    trips_on: It would also trip on {events}.
  event:
    inrush: transformer inrush
    motor-start: a motor's start
    cold-load: the load that returns after an outage
input:
  table:
    enclosures: The equipment at each bus, for its arc flash. A row here turns that study on. A bus with no row takes a typical enclosure, and its label says so.
  column:
    enclosures:
      bus: The bus.
      class_: The kind of equipment, which gives the typical lengths of IEEE 1584 for those left blank; switchgear and mcc follow the bus's voltage.
      electrodes: "The electrodes: vertical (VCB), vertical against a barrier (VCBB) or horizontal (HCB) in a box, or vertical or horizontal in open air; if blank, VCB is assumed."
      gap_mm: The gap between the phase conductors.
      distance_mm: The working distance, from the arc to the worker's face and chest.
      height_mm: The height of the compartment.
      width_mm: Its width.
      depth_mm: Its depth.
      main_isolated: Whether the main device is walled off from the rest, so that an arc on its line side does not count.
  key:
    arc_flash: Whether to add the arc-flash study and its labels. An enclosures table turns it on.
    units: "How the report and the labels print lengths and energies: si, or us (feet, inches and cal/cm²)."
  criterion:
    arc_limit_cal_cm2: The greatest incident energy that passes, in cal/cm².
    arc_exposure_s: The longest exposure to an arc that is counted. Raise it where a worker cannot get away, as in a vault or a bucket.
  enclosure:
    far:
      says: A working distance of {value} mm is far beyond the usual {usual} mm, and gives a much lower energy.
      fix: Check it and its unit. It holds only for remote operation.
    short_exposure:
      says: IEEE 1584 counts up to 2 s of an arc, and a shorter exposure understates the energy.
      fix: Remove the key.
    twice:
      says: The bus "{bus}" already has an enclosure, in row {row}.
      fix: Keep one row for each bus. Give separate equipment a bus of its own.
    impossible:
      says: "{value} mm is not possible here; it must lie between {low} and {high} mm."
      fix: Check its unit. A header may name another, as in "gap (in)".
    gap_wider:
      says: A gap of {gap_mm} mm does not fit in an enclosure {width_mm} mm wide.
      fix: Check both lengths, and their units.
    other_voltage:
      says: That class of equipment is not for the {kv} kV of bus "{bus}".
      fix: Name the class for that voltage, or give its lengths.
    only_distance:
      says: Above 15 kV the study uses Lee's method, in which only the working distance counts.
      fix: Clear the other cells, or keep them as a record.
    open_air:
      says: Electrodes {electrodes} are in open air, so no enclosure is counted.
      fix: Clear it, or name electrodes in a box.
    unused:
      says: The arc-flash study is off, so the enclosures table has no effect.
      fix: Turn it on, or remove the table.
