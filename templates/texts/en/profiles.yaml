code:
  generator: "ITC-RAT 09, 4.1: a generator shall have overcurrent, overvoltage and stator earth-fault protection."
  generator_frequency: "ITC-RAT 09, 4.1: a generator above 5 MVA shall have over- and underfrequency protection."
  large_generator: "ITC-RAT 09, 4.1: a generator above 5 MVA shall have, among others, differential, reverse-power, rotor earth-fault and loss-of-excitation protection."
  supply_side: "ITC-RAT 09, 4.2.1: a short circuit inside an HV/LV transformer shall be cleared on its supply side."
  output_side: "ITC-RAT 09, 4.2.1: a short circuit outside an HV/LV transformer shall be cleared on its output side."
  overload: "ITC-RAT 09, 4.2.1: an HV/LV transformer shall have overload protection by relay or by temperature, unless its load is monitored in real time."
  large_unit: "ITC-RAT 09, 4.2.1: above 1000 kVA, an HV/LV transformer shall be protected against short circuits by a circuit breaker."
  transformer_overcurrent: "ITC-RAT 09, 4.2.2: an HV/HV transformer shall have overcurrent protection."
  temperature: "ITC-RAT 09, 4.2.2: an HV/HV transformer shall have temperature protection and pressure relief."
  gas_relay: "ITC-RAT 09, 4.2.2: an HV/HV transformer shall have temperature protection, pressure relief and, above 2.5 MVA (from 4 MVA for an autotransformer), a gas relay."
  differential: "ITC-RAT 09, 4.2.2: above 10 MVA, an HV/HV transformer shall have differential or tank protection, which opens every winding and is reset by hand."
  line: "ITC-RAT 09, 4.3: in first- and second-category networks, outgoing lines shall be protected by circuit breakers."
  isolated: "ITC-RAT 09, 4.3.2: overhead lines with an isolated neutral shall have residual-voltage detection at the substation."
  motor: "ITC-RAT 09, 4.6: the protection of an HV motor shall be chosen, by its risk and size, among the functions that the code lists."
  interface: "ITC-RAT 09, 4.7: generation on a distribution network shall have a breaker at the connection, with 27, 59, 59N, 81, 50/51 and 50N/51N."
  island: "ITC-RAT 09, 4.7: generation shall not keep an island alive for more than 1 s."
  line_faults: "CNO, 9.4: for a 67 or 67N, the four faults at 1, 50 and 99 % of the line and of its neighbours, through at least three resistances from 0 to the maximum detected. This study applies them to every line with a relay or a recloser, and to no other."
  transformer_faults: "CNO, 9.4: for a transformer's overcurrent stages, at each voltage, three-phase and two-phase-to-earth faults through 0, 5 and 10 Ω, and phase-to-earth faults through up to 30 Ω."
  differential_faults: "CNO, 9.4: for an 87T, three-phase and phase-to-earth faults: inside, through 0 and 10 Ω, and 50 Ω to earth; and bolted outside, on which it must not trip."
  line_pickup: "CNO, 9.4: a 67 shall pick up above the line's emergency rating."
  transformer_pickup: "CNO, 9.4: a transformer's 51 shall pick up above its overload capacity."
  load_flow: "CNO, 9.2 and 9.3: faults shall be superposed on a load flow, at minimum and at maximum demand and generation."
  outages: "CNO, 9.2: coordination shall be checked for the whole network and for N-1."
  relay_model: "CNO, 9.3: each relay's model shall agree with its maker's manual in ranges, steps, and the currents at which its curves start and flatten."
  energising: "CNO, 9.4: from 60 MVA, at voltage level 4 and up, the energising of a transformer shall be studied as a transient."
  found:
    has: Provided by {devices}.
    breaker: Met by the circuit breaker of {devices}.
    differential: An 87T is set at {devices}. Its setting sheet calls for the manual reset.
    lacks: "Not in service at {devices}: {functions}."
    fused: It is protected by the fuses {devices}.
    no_device: That protection is not among the data of the study.
    not_modelled: This lies outside the study, and must be shown in the project's design.
    no_overload: No relay of the study gives it, so its thermal protection or its monitoring must be confirmed.
    no_differential: No 87T is set, and tank protection is not among the data.
    to_decide: "The engineer must decide on those that are not set: {functions}, and loss of priming for a pump."
    island_unknown: The study cannot tell when an island would end.
    island_time: Its slowest function against islands opens in {time_s:.2f} s.
    transfer_trip: "{device} has a transfer trip."
    cases: Every case of Annex E is cleared selectively.
    cases_hidden: No unselective tripping. Of the resistances tried, some of {ohm} Ω or more leave the fault undetected.
    cases_unknown: Some cases depend on protection that is not among the data of the study.
    uncleared: "One case is not cleared: {fault}."
    unselective: "One case trips {devices} out of turn: {fault}."
    emergency_rating: It picks up at {pickup_a} A, above the rated {rated_a:.0f} A of {element}. The declared emergency rating is not among the data.
    under_rating: Its pickup, {pickup_a} A, is not above the {rated_a:.0f} A rating of {element}.
    no_load_flow: This study takes its maximum and minimum cases from the supply's fault levels, and runs no load flow of a dispatch.
    outages: Each line and transformer that the network can do without is out of service in some scenario.
    outages_left: "No scenario has these out of service: {elements}."
    model: It is set by the ranges and steps of the {model}.
    no_model: Its make and model were not supplied, or their ranges are not known.
    reach: The 87T detects internal earth faults through up to {ohm:.1f} Ω. Beyond that they are left to the overcurrent stages.
    island_long: "{relay} takes up to {time_s:.2f} s, by its {function}. Either that time is cut to 1 s in all, or the anti-islanding of {generation} must be shown to act within 1 s."
    others_device: Only {devices} gives it, and that belongs to another owner.
    ineffective: "It is left to {devices}, but this check is not satisfied: {check}, at {subject}."
    other_network: The functions are at {devices}, but a transformer lies between its 59N and the grid connection. It must be confirmed that this is the connection to the distribution network.
    direct_loads: The data have no low-voltage device between it and {loads}.
  remedy:
    lacks: Put {functions} into service at {devices}.
    fused: Replace {devices} with a circuit breaker and its relay.
    uncleared: Make the protection of that zone more sensitive.
    unselective: Grade {devices} again for that fault.
    under_rating: Raise the pickup above the emergency rating of {element}, or justify it to the network's operator, as where the load flows against the relay's direction.
    ineffective: Remedy that non-compliance of {subject}.
  differential_reach: "CNO, 9.4: where a differential does not detect 50 Ω, the study shall state the resistance that it does detect."
check:
  name:
    national-code: National code
  rule:
    national-code: "Criterion: the installation and its study meet the requirements of the code that the project names."
