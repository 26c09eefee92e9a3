fault_error:
  unknown_kind: There is no fault of type “{kind}”. The types are {known}.
  unknown_case: There is no case “{case}”. The cases are max and min.
  unknown_scenario: There is no scenario “{scenario}”. The project has {known}.
  unknown_place: The project has no bus or element “{at}”.
  unknown_place_near: The project has no bus or element “{at}”. The nearest name is “{near}”.
  unknown_terminal: The project has no element “{element}” with an end at bus “{bus}”.
  unknown_end: “{at}” is not a place for a fault. That element has {places}.
  along_line: “{at}” is not a point of line {line}. Give a percentage from 0 to 100, as in {line}@50.
  resistance: The fault resistance must be a number of ohms, zero or more, and not {ohm}.
  infinite: "{at} is an infinite bus: with no impedance behind it, a fault there has no finite current. Give its source a short-circuit level."
  missing_phases:
    one: A fault of type {kind} cannot happen at {at}, which has only phase {phases}.
    other: A fault of type {kind} cannot happen at {at}, which has only phases {phases}.
  open_needs_line: A fault of type {kind} is at an end of a line or a switch, and “{at}” is not one. Give the line's id.
  open_needs_three_phases: Open conductors are calculated on three-phase lines only, and {at} has fewer live phases.
  resonance: The network is in exact resonance and has no losses, so it has no solution. Give the earthing coil or the lines their resistance.
  shifts_disagree: in scenario {scenario}, the phase shifts round the loop through {transformers} disagree by {degrees:d}°
  shifts_fix: Correct the vector groups, or open the loop in that scenario.
fault_note:
  more: "{number:d} more"
  at:
    dead: No source feeds {at} in this scenario, so the fault has no current.
    no-earth-path: The network has no path to earth at {at}, so no current flows to earth and the neutral point shifts. Line capacitance, if given, would provide one.
  buses:
    infinite:
      one: In the scenario “{scenario}”, bus {buses} is an infinite bus, so no fault level is given for it.
      other: In the scenario “{scenario}”, buses {buses} are infinite buses, so no fault level is given for them.
    dead:
      one: In the scenario “{scenario}”, no source feeds bus {buses}, and its fault currents are zero.
      other: In the scenario “{scenario}”, no source feeds buses {buses}, and their fault currents are zero.
    no-earth-path:
      one: In the scenario “{scenario}”, bus {buses} has no path to earth, and its earth-fault current is zero.
      other: In the scenario “{scenario}”, buses {buses} have no path to earth, and their earth-fault currents are zero.
  inexact_laterals: "In the scenario “{scenario}”, some lines of fewer than three phases lie in a loop or lead to machines, earthing or loads: {lines}. They are calculated as three-phase lines, so the currents that pass them are approximate."
  no_neutral: "In the scenario “{scenario}”, some loads are on one phase of a network whose neutral is isolated or resonant, and cannot return their current: {loads}. It is taken to return at the supply. Name both phases of a load that lies between two."
  open_unloaded: No load current passed {at} before the conductor opened, so nothing changes. The voltage that the open phases really take depends on capacitance and magnetising current, which are not modelled.
  open_distribution: Distribution transformers are not part of the fault network, so their load is left out of an open-conductor fault.
  wave:
    far: No generator is near this fault, so the AC component does not decay.
    decaying: The AC component decays with the transient data of {generators}, at constant excitation. Tripping times also count the excitation system.
    no_data: No transient data were given for {generators}, near this fault, so that part of the AC component is held at its initial value, which errs on the high side.
    partial_data: No synchronous reactance or transient time constant was given for {generators}, so that part of the AC component is held at its transient value, which errs on the high side.
    motors: The motors' contribution is held at its initial value, which errs on the high side.
    inverters: Inverters give {current_ka:.3f} kA with no offset, so κ and the DC component apply to the rest alone.
assumed_parameter:
  source_r_x: The grid's R/X ratio was not given and is taken as 0.1.
  source_zero: The grid's earth-fault level was not given, so its zero-sequence impedance is taken as equal to the positive-sequence one.
  source_minimum: The grid's minimum three-phase level was not given and is taken as equal to the maximum, so the minimum fault currents may be too high.
  source_minimum_earth: The grid's minimum earth-fault level was not given, and is taken to fall in the same proportion as the three-phase level.
  line_resistance: The line's resistance was not given and is taken as zero.
  line_reactance: The line's reactance was not given and is taken as zero.
  line_zero: The line's zero-sequence resistance or reactance was not given, and is taken as three times the positive-sequence one.
  earth_resistivity: The earth's resistivity was not given and is taken as 100 Ω·m.
  neutral_conductor: The neutral wire's conductor was not given and is taken to be that of the phases.
  end_temperature: The conductor's temperature at the end of the fault was not given, and is taken as 80 °C in the minimum case.
  transformer_zero: The transformer's zero-sequence impedance was not given and is taken as equal to the positive-sequence one.
  unbalanced_star: The transformer's earthed star faces an unearthed one and has no zero-sequence impedance given, so it is taken as no path to earth.
  series_capacitor: A series capacitor stays in circuit during every fault. If a spark gap or a varistor bypasses it, the currents beyond it are those of a scenario in which a switch does so.
  load_in_faults: In the fault calculation, a load on one or two phases is a balanced impedance of the same power.
  generator_x2: The generator's negative-sequence reactance was not given and is taken as equal to the subtransient one.
  generator_x0: The generator's zero-sequence reactance was not given and is taken as equal to the subtransient one.
  generator_pf: The generator's rated power factor was not given and is taken as 0.8.
  generator_minimum: The tables of fault levels give the generator's initial current in the minimum case too. Operating times follow its decrement where its transient data were supplied.
  motor_pf: In the load currents, motors run at their rated kVA with a power factor of {pf}.
  motor_power: The motor's shaft power was not given, so its factor q in the breaking current is taken as 1.
  inverter: An inverter is a balanced current source in the maximum case, and gives nothing in the minimum. It cannot supply an island alone.
  inverter_k: The inverter's fault current is not given, and is taken as {k} times its rating.
working:
  base_impedance: Base impedance
  base_current: Base current
  per_unit: Per unit
  positive_impedance: Positive-sequence impedance
  negative_impedance: Negative-sequence impedance
  zero_impedance: Zero-sequence impedance
  with_neutral: With the neutral impedance
  source_level: Short-circuit power
  source_impedance: Magnitude of the grid's impedance
  source_earth_loop: Impedance of the earth-fault loop
  source_zero_impedance: Magnitude of the zero-sequence impedance
  motor_impedance: Locked-rotor impedance
  load_impedance: Impedance of the load
  pair_impedance: Short-circuit impedance of a pair of windings
  pair_zero_impedance: Zero-sequence impedance of a pair of windings
  star_arm: Arm of the equivalent star
  earth_resistance: Resistance of the earth return
  earth_depth: Equivalent depth of the earth return
  mean_radius: Geometric mean radius
  mean_distance: Geometric mean distance
  self_impedance: Self impedance of a phase, with earth return
  mutual_impedance: Mutual impedance between phases
  neutral_impedance: Self impedance of the neutral wire
  self_without_neutral: Self impedance with the neutral wire eliminated
  mutual_without_neutral: Mutual impedance with the neutral wire eliminated
  positive_per_km: Positive-sequence impedance per kilometre
  zero_per_km: Zero-sequence impedance per kilometre
  hot_impedance: With the resistance at the end of the fault
  earth_susceptance: Zero-sequence susceptance
  kt: Correction factor of a network transformer
  kg: Correction factor of a generator
  unit_ratio: Voltage ratio of the power station unit
  ks: Correction factor of a unit with on-load taps
  kso: Correction factor of a unit without on-load taps
  prefault_voltage: Phase voltage before the fault
  equivalent_source: Equivalent voltage source
  with_inverters: With the inverters
  positive_current: Positive-sequence current
  negative_current: Negative-sequence current
  zero_current: Zero-sequence current
  positive_voltage: Positive-sequence voltage
  negative_voltage: Negative-sequence voltage
  zero_voltage: Zero-sequence voltage
  phase_current: Phase current
  phase_voltage: Phase-to-earth voltage
  earth_current: Earth current
  initial_current: Initial symmetrical current
  short_circuit_power: Short-circuit power
  loop_impedance: Impedance of the fault loop
  r_x: R/X ratio
  r_x_method_c: R/X ratio by the equivalent frequency (method C)
  peak_factor: Peak factor
  peak_current: Peak current
  dc_heat_factor: Heat factor of the DC component
  thermal_current: Thermal equivalent current
  dc_time_constant: Time constant of the DC component
  dc_initial: Initial DC component
  subtransient_time: Subtransient time constant, with the network's reactance
  transient_time: Transient time constant, with the network's reactance
