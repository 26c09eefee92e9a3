input:
  import:
    left_out: 'Not carried over from the imported model:'
    assumed: 'Assumed in the import:'
    remark: '{text} ({number:d}: {names}).'
    lost:
      kind: Elements of the kind {kind}
      infeed: Elements of the kind {kind} that may feed a fault, so that currents near them may be too low
      branch: Branches that a project cannot represent, so that the network is cut there
      dead_bus: Buses out of service, and what is connected to them
      unreached: Buses and elements behind single-phase transformers, or with no path to a source
      switch_impedance: The impedance of switches
      minimum_r_x: The grid's own R/X for the minimum case, which takes that of the maximum
      material: The material and insulation of conductors, whose damage is not checked until they are given
      taps: Tap positions, since transformers are at their rated ratio
      magnetising: The zero-sequence magnetising impedance of transformers with no delta
      no_rating: Generators with no rating and no output
      phase_change: The change of phases between the ends of a line
      device: Protective devices that are disabled, on an element that was left out, or at the same place as another
      settings: The curves and settings of protective devices, which the study chooses afresh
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
      synchronous: Generators are synchronous machines with the model's subtransient reactance, which may be its default
      motor: 'Motors with incomplete data, where missing: starting current 5 times the rated, R/X 0.15, the bus''s voltage, and their running power factor and efficiency'
      balanced: Unbalanced loads are shared equally among the phases of their bus
      lagging: Leading loads are taken as lagging
      transposed: Lines with unbalanced impedance matrices are taken as transposed
      merged: Branches between the same buses on different phases are one line
      neutral_earthed: Neutral wires are earthed all along
      regulator: Single-phase regulators are their leakage impedance, at the neutral tap
      distribution: Single-phase transformers are distribution transformers, which are load, and their banks are not identified
