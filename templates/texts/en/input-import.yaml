input:
  import:
    left_out: 'Not carried over from the imported model:'
    assumed: 'Assumed in the import:'
    remark: '{text} ({number:d}: {names}).'
    compared: 'Fault levels against those of the model''s own tool:'
    agreement: '{fault}: the worst difference from {tool} is {worst_pct:+.1f} %, at bus {bus}, and the mean {mean_pct:.1f} % (buses compared: {number:d}).'
    not_compared: '{fault}: not compared with {tool}.'
    tool_says: '{tool} could not calculate: {reason}'
    fault:
      3ph: Three-phase faults
      ll: Phase-phase faults
      llg: Phase-phase-earth faults
      lg: Earth faults
      open1: One open conductor
      open2: Two open conductors
    lost:
      kind: Elements of the kind {kind}
      infeed: Elements of the kind {kind} that may feed a fault, so that currents near them may be too low
      branch: Branches that a project cannot represent, so that the network is cut there
      dead_bus: Buses out of service, and what is connected to them
      unreached: Buses and elements with no path to a source
      switch_impedance: The impedance of switches
      minimum_r_x: The grid's own R/X for the minimum case, which takes that of the maximum
      material: The material and insulation of conductors, whose damage is not checked until they are given
      taps: Tap positions, since transformers are at their rated ratio
      derating: The derating of transformers, whose overload is checked against their whole rating
      magnetising: The zero-sequence magnetising impedance of transformers with no delta
      no_rating: Generators with no rating and no output
      phase_change: The change of phases between the ends of a line
      device: Protective devices that are disabled, on an element that was left out, or at the same place as another
      settings: Curves and pickups that the model does not state for its protective devices, which the study chooses
      secondary: Buses behind service transformers, whose load is counted in each transformer's demand
      open_phase: Conductors that are open while others of the same element are closed
      command: Commands that were not run, and that may have changed the circuit
      relay_type: The function of relays of the type {kind}, which are studied as overcurrent relays
      reclosing: The reclosing of relays, until their sequence is entered
    taken:
      source_level: The grid has no short-circuit level, and 20 kA stands in until the real one is entered
      source_zero: 'The grid has no zero-sequence data: Z0 = Z1'
      source_r_x: 'The grid has no R/X: 0.1'
      line_zero: 'Lines with no zero-sequence data: Z0 = 3·Z1'
      impedance_zero: 'Series impedances with no zero-sequence data: Z0 = Z1'
      transformer_zero: 'Transformers with no zero-sequence data: Z0 = Z1'
      vector_group: Transformers with no vector group get one from their phase shift, with solidly earthed stars, and every earth fault depends on it
      clock: Transformers whose phase shift does not fit their windings get the clock number before it
      generator: 'Generators with incomplete data, where missing: reactance 20 %, power factor 0.8, the bus''s voltage and a rating from their output'
      unearthed: Generators have an unearthed neutral
      synchronous: Generators are synchronous machines with the lesser of the model's subtransient and transient reactances, which may be its default
      motor: 'Motors with incomplete data, where missing: starting current 5 times the rated, R/X 0.15, the bus''s voltage, and their running power factor and efficiency'
      balanced: Unbalanced loads are shared equally among the phases of their bus
      lagging: Leading loads are taken as lagging
      peak: Loads whose shape rises above 1 are at its peak
      charging: Batteries count as load, at their charging power
      transposed: Lines with unbalanced impedance matrices are taken as transposed
      merged: Branches between the same buses on different phases are one line
      neutral_earthed: Neutral wires are earthed all along
      regulator: Single-phase regulators are their leakage impedance, at the neutral tap
      distribution: Single-phase service transformers are distribution transformers, which are load and each get a fuse
      bank: Single-phase units between the same buses are one transformer, named after the first
      unequal_bank: Banks of unlike units have their mean impedance and ratio, and the rating of their smallest unit on each phase
      parted: Buses whose phases come by different ways are parted, and have no faults between those phases
      rejoined: Buses whose phases come by different ways, and feed three-phase equipment together, join those ways in parallel, so that faults near them may be too high
      traced: Lines whose nodes are not numbered as their phases take the phases that reach them from the source
      shared_neutral: Units that share a neutral impedance each get their share of it, so a scenario that opens one has too little earth-fault current
      length_unit: Lines with no unit of length, where their capacitance matters, are in thousands of feet
      gathered: Inverters on one or two phases are summed into a three-phase one at the nearest three-phase bus
      impossible_zero: Sources whose earth-fault level would need a negative zero-sequence impedance have zero instead
      default_source: Sources with no short-circuit level, or with R1 or X1 alone, have OpenDSS's default, until the real one is entered
      default_source_zero: Sources with no earth-fault level have OpenDSS's default, until the real one is entered
      default_impedance: Lines with no impedance have OpenDSS's default
      default_capacitance: Lines with no capacitance have OpenDSS's default
      default_transformer: Transformers with no reactance or no rating have OpenDSS's default
      default_load: Loads with no power have OpenDSS's default
      default_motor: Induction machines with no rating or no reactances have OpenDSS's default
      default_inverter: Inverters with no rating have OpenDSS's default
      default_earthed: Generators with no connection have a solidly earthed star, as in OpenDSS
      default_link: Fuses with a rating and no curve are of type T
      generic_link: K and T fuses are the generic links of their rating, and not OpenDSS's curves
      fuse_line: Fuses on other curves have one line for melting and for clearing
      every_shot: The instantaneous trips of reclosers act on every shot, and not on the first alone
      switched_elsewhere: Devices that open another element than the one they measure are placed where they measure
      inverter: 'Static generators with no rating or no fault current, where missing: their output, and 1.2 times it'
      asynchronous: Asynchronous and doubly fed generators are motors of the same impedance, and count as load
