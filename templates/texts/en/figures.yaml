figure:
  single_line:
    caption: Single-line diagram, with the maximum fault currents.
    note: "At each bus: maximum three-phase / phase-to-earth fault current of any scenario, in kA."
    overview: Overview of the network. Each bus names the sheet, of {sheets:d}, that shows it in full.
  protection_diagram:
    caption: Protection single-line diagram.
    note: "At each device: what this study sets on it or fits in it."
    arresters: The arresters of the distribution transformers are not drawn.
  on_sheet: "{caption} Sheet {sheet:d} of {sheets:d}."
  in_outline: "{caption} This outline shows {drawn:d} of the {buses:d} buses; the workbook has them all."
  bus: bus {bus}
  sheet: sheet {sheet:d}
  here: this sheet
  not_drawn: not drawn
  through:
    one: 1 bus left out
    other: "{count:d} buses left out"
  hidden:
    one: 1 more bus
    other: "{count:d} more buses"
  units: "{count:d} transformers"
  normally_open: normally open
  ct: CT {primary_a}/{secondary_a} A
  vt: "{primary_kv} kV/{secondary_v} V"
  sectionalizer:
    one: "{pickup_a} A · 1 count"
    other: "{pickup_a} A · {count:d} counts"
  symbol:
    grid: Grid
    generator: Generator
    motor: Motor
    transformer: Transformer
    earthing: Earthing transformer
    distribution: Distribution transformer with its fuse
    cable: Underground cable
    load: Load
    switch: Switch
    relay: Circuit breaker
    recloser: Recloser
    sectionalizer: Sectionalizer
    fuse: Fuse
    ct: Current transformer
    vt: Voltage transformer
    arrester: Surge arrester, with its Ur
    directional: Tripping direction
    inverter: Inverter
  and_more: "{names} and {count:d} more"
  fault:
    3ph: three-phase fault
    ll: phase-to-phase fault
    llg: two-phase-to-earth fault
    lg: phase-to-earth fault
    open1: one open conductor
    open2: two open conductors
  sequence:
    positive: positive sequence
    negative: negative sequence
    zero: zero sequence
  connection: Connection of the sequence networks for a {fault}.
  phasors:
    caption: Phasors of the {fault}. The circle of the voltages is the voltage before the fault.
    open: Phasors for {fault}. The voltages are those across the break.
    phase:
      kA: Phase currents
      kV: Phase voltages
    sequence:
      kA: Sequence currents
      kV: Sequence voltages
  profile:
    caption: Maximum and minimum fault currents over all scenarios, from bus {first} to bus {last}.
    left_out:
      one: One more route is not drawn.
      other: "{count:d} more routes are not drawn."
    current: Fault current (kA)
    own_current: Fault current at each bus's own voltage (kA)
    distance: Distance (km)
    distance_ft: Distance (ft)
    buses: Buses, from the source outward
    max: "{fault}, maximum"
    min: "{fault}, minimum"
  time_s: Time (s)
  current_at: Current (A) at {kv} kV
  stage:
    definite: "{function}: {pickup_a} A, {delay_s} s"
    inverse: "{function}: {pickup_a} A, {curve}, dial {dial}"
    delayed: "{stage} + {delay_s} s"
    thermal: "{function}: {pickup_a} A, τ = {dial} s"
    release: "{function}: {pickup_a} A"
  link: fuse {link}
  fast:
    one: 1 fast trip
    other: "{count:d} fast trips"
  slow:
    one: 1 slow trip
    other: "{count:d} slow trips"
  set_at: set at {kv} kV
  inrush: inrush
  load_a: "{load_a} A"
  range_a: "{least_a:.0f}–{most_a:.0f} A"
  key:
    load: Maximum load
    unbalance: Unbalance of the load
    faults: Minimum to maximum current through the device for faults in its zone
    margin: Minimum margin of each pair for these faults, with each device at the current that it sees in that fault
    checked: Range of current over which that device was checked against its backup
    starts: Inrush or motor start that the device of that colour must ride through
  margin:
    seconds: Δt = {value:.3f} s
    ratio: time ratio {value:.2f}
    never: "fails: {name} does not operate"
  fails:
    seconds: "fails: needs {limit} s"
    ratio: "fails: needs {limit}"
  time_current:
    phase: "Phase faults: {devices}. Currents are referred to {kv} kV."
    earth: "Earth faults: {devices}. Currents are referred to {kv} kV."
    alike: "{caption} It also stands for {others}, with the same settings; the path drawn is that of minimum margin."
    left_out:
      one: One more path is not drawn; the workbook has every margin.
      other: "{count:d} more paths are not drawn; the workbook has every margin."
  damage:
    transformer: damage, category {category}
    dry: damage, dry type
    conductor: damage, {conductor}
    shifted: "{name}, × {shift:.2f}"
    protected: Damage curve of {name}, with the curve of {devices}. The dimension line marks the governing fault.
    fused: Damage curve of {name} ({kva} kVA), with its {link} fuse. The dimension line marks the governing fault.
    shared: Damage curve of {name}, with the curves of {devices}, which open one after another. The dimension line marks the time that gives the governing fault's heat at its maximum current.
    alone: Damage curve of {name}.
    alike: "{caption} It is the worst case of those with the same curves, and also stands for {others}."
    left_out:
      one: One more curve is not drawn; the workbook has every check.
      other: "{count:d} more curves are not drawn; the workbook has every check."
    breaker: with the breaker's time
    sequence: sum of all trips
    sectionalized:
      one: 1 trip, then the sectionalizer opens
      other: "{count:d} trips, then the sectionalizer opens"
    fast_shots: with the fast trips of {devices}
    faults: faults in the zone of {name}
    rated: rated {rated_a} A
    lasts: fault lasts {time_s} s
    never: fault is not cleared
    within: withstands {time_s} s
    exceeds: "fails: withstands {time_s} s"
  waveform:
    caption: Current of the {fault}, with the maximum asymmetry.
    time: Time (ms)
    current: Current (kA)
    total: Total current
    ac: AC component
    dc: DC component
    envelope: Envelope
    rms: R.m.s. value of the AC component
    peak: Peak of {peak_ka} kA at {peak_ms:.1f} ms
  start: motor start
  stall:
    hot: hot stall
    cold: cold stall
  breaker: "{model}, {rating_a} A"
  between_phases: for a fault between two phases
  more_alike: "{count:d} more are not drawn."
  decrement:
    caption: Decrement of {generator} for a three-phase fault at its terminals, with {excitation}.
    shunt: shunt excitation
    constant: a constant field
    forced: forced excitation
    current: Current (A) at {kv} kV
    time: Time (s)
    rated: Rated current
    idle: From no load
    loaded: From rated load
    plain: "{device}: {functions}"
    full_voltage: "{device}: {functions} at full voltage"
    no_voltage: "{device}: {functions} below 25 % voltage"
  differential:
    caption: The 87T of {transformer}. It trips above its curve. Outside faults are shown with every error, and inside faults beyond the frame are left out.
    restraint: Restraint, half the sum of the currents (pu)
    differential: Differential current (pu)
    inside: inside faults
    outside: outside faults
    biased: "{pickup_pu} pu; {slope_pct} %, and {second_slope_pct} % from {knee_pu} pu"
    unrestrained: Unrestrained, {value} pu
  sectors:
    caption: Directional earth stages (67N). Each operates in its shaded area. The arrows are the residual current of its weakest fault ahead and of its maximum behind. Angles are lags behind the polarising voltage.
    ahead: "Ahead: {current_a:.1f} A at {angle_deg:.0f}°"
    behind: "Behind: {current_a:.1f} A at {angle_deg:.0f}°"
    sector: "{pickup_a} A, sector at {angle_deg}°"
    sin: "{pickup_a} A of I·sin φ"
    cos: "{pickup_a} A of I·cos φ"
  open: open
  out_of_service: out of service
  neutral: neutral through {ohm} Ω
  drawn_scenario: Drawn for the scenario “{scenario}”.
  supplier: "utility: {time_s} s"
  locked: existing, by others
  crossing:
    below: "{upstream} is faster than {downstream} from {from_a} to {to_a} A, below the range checked: only an overload or a fault through a resistance draws so little."
    above: The curves of {upstream} and {downstream} cross from {from_a} to {to_a} A, which no fault in the zone of {downstream} reaches.
    shared: The curves of {upstream} and {downstream} cross from {from_a} to {to_a} A on this common scale. The two measure different currents in a fault, and each is timed at its own.
    tabled: The bands of {upstream} and {downstream} overlap from {from_a} to {to_a} A. There the verdict rests on let-through energy or on selectivity tables, and not on the curves.
    undecided: The selectivity of {upstream} with {downstream} is not checked; the conclusions say why.
    fast: "The fast curve of {upstream} lies under {downstream} by design: it saves the fuse on the transient faults that it picks up on."
    damage: "A fault through a resistance, below the range checked, would not be cleared in time for {name} if it draws less than {from_a:.0f} A in the winding (of which its protection sees {line_a:.0f} A on this plot)."
    conductor: "The damage curve of {name} is crossed below {from_a:.0f} A, under the range checked: a fault through a resistance that draws less would not be cleared in time."
    unsaved: The fast curve of {upstream} crosses {downstream}, and is not relied on to save that fuse.
    other_network: No residual current passes the transformer between {upstream} and {downstream}, so they are graded by the phase stages of {upstream}, and their earth curves are not comparable.
    supplier: The line of {source} is the utility's time for a fault ahead of {device}.
    damage_unshifted: A fault through a resistance, below the range checked, would not be cleared in time for {name} if it draws less than {from_a:.0f} A.
    across: "{device} lies beyond a transformer: the highest currents of its curve never flow in {name}, and in an unbalanced fault it may measure less than the plot shows."
  breaking: breaking {breaking_ka} kA
  solid_neutral: neutral solidly earthed
  in_neutral: in the neutral
