equipment:
  greatest: "The maximum current through {device} comes from this fault: {fault}."
  rating-chosen: The project gives no rating. This is the minimum standard one that covers the current and its peak.
  breaking:
    working: "Duty: {duty_ka:.2f} kA, or √3 × {kv} kV × {duty_ka:.2f} kA = {duty_mva:.1f} MVA. Breaking capacity: {rating_ka} kA, or {rating_mva:.1f} MVA."
    asymmetry: "{working} The DC component exceeds the rated one, so the duty counts as {factor:.3f} × {duty_ka:.2f} kA = {total_ka:.2f} kA."
  making:
    working: "Peak: {peak_factor:.3f} × {duty_ka:.2f} kA = {peak_ka:.2f} kA. Making capacity: {factor} × {breaking_ka} kA = {making_ka} kA."
  ct:
    pickup: Function {function} must see {factor} times its pickup of {pickup_a} A, to operate before an offset current saturates the core.
    flat: The time of function {function} depends on the current up to {multiple} times its pickup of {pickup_a} A.
    zone: Function {function} must measure currents up to the maximum fault of its zone.
    needed: "Accuracy limit factor needed: {current_a:.0f} A / {primary_a} A = {needed:.1f}."
    actual: "Accuracy limit factor at the connected burden: {alf} × ({va} + {winding_va}) VA / ({burden_va} + {winding_va}) VA = {actual:.1f}, where {winding_va} VA is the loss in the winding."
    at-least: With a rated factor of {alf} and a burden within the rated one, the real factor is at least {actual:.1f}.
    at-most: With a rated factor of {alf}, the real factor is at most {actual:.1f}, whatever the missing data.
    datum:
      ct_va: the rated burden
      ct_burden_va: the connected burden
      ct_r_ohm: the winding's resistance
  arrester:
    uc: "In service: Uc ≥ {factor} × {um_kv} kV / √3 = {uc_kv:.2f} kV."
    tov: "Temporary overvoltage, for an earth fault at bus {bus}: {k:.2f} × {um_kv} kV / √3 = {tov_kv:.2f} kV."
    cleared: The fault is taken to be cleared within {seconds} s, so the rated voltage must cover it.
    lasting: "The fault may last more than {seconds} s, so the continuous voltage must cover it: Uc ≥ {uc_kv:.2f} kV."
    ur: Ur ≥ the greater of {factor} × {uc_kv:.2f} kV and {tov_kv:.2f} kV = {ur_kv:.2f} kV.
    backfed: "Once the grid is off, {generation} can keep feeding an earth fault here with no effectively earthed neutral. That sets the factor, for the voltage transformers too."
  reason:
    no-current: "The study has no finite fault current through {device}: it is never in service, or it is on an infinite bus."
    beyond-series: No standard rating covers {duty_ka:.1f} kA.
    no-ct-class: The class of the current transformers of {device} was not supplied.
    no-ct-data: With a rated accuracy limit factor of {alf}, the result depends on {columns}, not supplied.
    no-ct-will-do: No standard class is enough at this ratio.
    no-rating: The breaking capacity of {device} was not supplied. It must cover {duty_ka:.2f} kA.
  cure:
    replace: Give {device} a breaking capacity of at least {needed_ka} kA, or lower the fault level.
    limit: Lower the fault level at {device}, by splitting the busbar or with a series reactor, or order a special design.
    ct-class: "The current transformers of {device} need a real accuracy limit factor of {needed:.1f}: {va} VA {accuracy_class} gives it with a burden of up to {burden_va} VA."
    ct-ratio: "The current transformers of {device} need a real accuracy limit factor of {needed:.1f}, beyond the standard classes: use a higher ratio, a 1 A secondary or a smaller burden."
  assumed:
    burden: To specify a current transformer with a {secondary_a} A secondary, its leads and relay are taken as {va} VA.
    winding: To specify a current transformer, its winding is given a typical resistance for its number of turns.
    within-rating: The burden of a current transformer is taken not to exceed its rated burden.
    vt: A voltage transformer's burden is taken as {relay_va} VA for each relay and {metering_va} VA for metering.
  why:
    phase: Faults between phases.
    earth: Faults to earth.
    directional: Selectivity with infeed from both sides.
    reverses: Fault current can flow through it in both directions; it is set here as non-directional.
    weak-earth: Overcurrent functions do not clear every earth fault of this network.
    overhead: A broken overhead conductor may draw no overcurrent.
    recloses:
      one: It recloses once.
      other: It recloses up to {count} times.
    generator: Generator protection.
    motor: Motor protection.
    differential: "{element} is of {mva} MVA, and a differential function is advised from {from_mva} MVA."
    thermal: Overload of {element}.
    liquid: Internal faults of {element}, which is liquid-filled.
    supply: Undervoltage and overvoltage supervision of the supply.
    neutral: The network is not effectively earthed; its earth-fault factor is {k:.2f}.
    lost-earth: Backup for earth faults if the network loses its earthed neutral.
    island: Generators could keep part of the network live without the supply.
    set:
      51V: The generator's current decays below a plain overcurrent pickup.
      51G: Earth faults of its zone are measured in the neutral.
      59N: Earth-fault detection by residual voltage.
      "27": Disconnection of the generation from the grid.
      "59": Disconnection of the generation from the grid.
      81U: Protection against islanding.
      81O: Protection against islanding.
      87T: One side of a transformer's differential zone.
      87N: Restricted earth fault of a winding.
  function:
    "25": Synchronism check
    27/59: Undervoltage and overvoltage
    "32": Reverse power
    "40": Loss of excitation
    "46": Negative-sequence overcurrent
    "48": Long start and locked rotor
    "49": Thermal overload
    50/51: Phase overcurrent
    50N/51N: Earth overcurrent
    51V: Voltage-restrained overcurrent
    59N: Residual overvoltage
    "63": Gas and pressure
    "67": Directional phase overcurrent
    67N: Directional earth overcurrent
    "79": Automatic reclosing
    "81": Underfrequency and overfrequency
    87G: Generator differential
    87T: Transformer differential
    51G: Neutral overcurrent
    87N: Restricted earth fault
  role:
    line: Line
    transformer: Transformer
    incomer: Incomer
    tie: Bus tie
    generator: Generator
    motor: Motor
    earthing: Earthing transformer
    load: Load
    inverter: Inverter
  origin:
    given: existing
    chosen: specified
    needed: required
