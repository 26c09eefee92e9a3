ansi:
  network:
    first_cycle: First cycle
    interrupting: Interrupting network
  assumed:
    source: For the ANSI duty, a supply whose X/R is not given takes {x_r}. Ask the utility for it.
    x_r: For the ANSI duty, an element with no resistance takes a typical X/R of {x_r}.
    poles: For the ANSI duty, a motor whose poles are not given is taken to have two, which makes it a large one above 250 hp.
  working:
    reduction: "{network}: {current_ka:.3f} kA symmetrical. By separate reductions, X/R = {x_ohm} Ω / {r_ohm} Ω = {x_r:.2f}."
    remote: "{cycles:d}-cycle breaker, whose contacts part at {parting} cycles: the factor for remote sources is √(1 + 2·exp(−4π × {parting}/{x_r:.2f})) / {spare}, and at least 1: {factor:.3f}."
    local: "With NACD = {nacd:.4f} and a local factor of {local:.3f}, the factor is {local:.3f} + {weight:.4f} × ({remote:.3f} − {local:.3f}) = {factor:.3f}."
    as_tested: That is within the X/R of its test, {test_x_r}, so it is not derated.
    by_peak: "It was tested at X/R = {test_x_r}: the factor is (1 + exp(−π/{x_r:.2f})) / (1 + exp(−π/{test_x_r})) = {factor:.3f}."
    by_rms: "It was tested at X/R = {test_x_r}: the factor is √(1 + 2·exp(−2π/{x_r:.2f})) / √(1 + 2·exp(−2π/{test_x_r})) = {factor:.3f}."
    duty: "Interrupting duty: {factor:.3f} × {current_ka:.3f} kA = {duty_ka:.2f} kA."
    rating: "Interrupting rating: {rating_ka} kA."
    range: "Interrupting capability at {kv} kV: {rating_ka} kA × {rated_kv} kV / {kv} kV, and at most {k} times the rating: {capability_ka:.2f} kA."
    peak: "Closing duty: √2 × (1 + exp(−π/{x_r:.2f})) × {current_ka:.3f} kA = {peak_ka:.2f} kA peak, or {rms_ka:.2f} kA rms."
    latching: "Closing and latching capability: {factor:.3f} × {rating_ka} kA = {making_ka:.2f} kA peak."
working:
  nec_primary: The primary is protected by {devices} at {current_a:.0f} A. NEC 450.3 allows {limit_a:.0f} A for its rated {rated_a:.0f} A.
  nec_secondary: "{devices} limits the load to {current_a:.0f} A. NEC 450.3 allows {limit_a:.0f} A for a rated {rated_a:.0f} A."
  nec_conductor: It is protected by {devices} at {current_a:.0f} A. NEC article 240 allows {limit_a:.0f} A for its ampacity of {rated_a:.0f} A.
input:
  key:
    duty: "The rules for breakers' duty, ratings, CT classes and overload limits: iec, or ansi (C37.010, C37.13 and the NEC)."
  criterion:
    ac_decay: "Under ansi, how far the decay of local generators is credited: remote (not at all), predominant or interpolated."
    supervised: Under ansi, whether only qualified people attend the transformers, which widens the limits of NEC 450.3.
  column:
    motors:
      synchronous: Whether it is a synchronous motor, for the ANSI networks.
    devices:
      rated_kv: Under ansi, the breaker's rated maximum voltage.
      range_factor: Under ansi, its voltage range factor K. An older breaker interrupts up to K times its rating below its rated voltage.
      construction: Under ansi, how a low-voltage breaker is built, which sets the X/R of its test; if blank, moulded.
      total_current: Under ansi, whether it is rated on total current, as before 1964.
  ansi:
    unused:
      says: The value has an effect only with ANSI duty.
      fix: "Clear it, or put \"duty: ansi\" in study.yaml."
    under_voltage:
      says: The breaker's rated maximum voltage is below the {kv} kV of its bus.
      fix: Check both voltages.
    no_voltage:
      says: A voltage range factor above 1 needs the breaker's rated maximum voltage.
      fix: Give it, from the nameplate.
report:
  annex_a:
    metric: The formulas take lengths in kilometres, at 3280.84 ft to each.
  sheet:
    any_ansi_model: "{model}. Ranges assumed: pickup {least} to {greatest} × In, or to {high_set} × In if instantaneous; dial {dial_min} to {dial_max}, in steps of {dial_step}"
  value:
    remote: all remote
    predominant: those that predominate
    interpolated: local and remote, by their shares
    moulded: moulded case
    power: power breaker
    fused-power: fused power breaker
  equipment:
    ansi_lead: The chapter on duty compares each device with its rating. Where no rating was supplied, the lowest preferred one that covers the duty is specified.
  ansi_duty:
    title: Short-circuit duty by ANSI
    how:
      networks: Breakers and fuses are compared with the duties of IEEE C37.010 and C37.13. The current is E/Z at the voltage before the fault, with no voltage factor and no load. The first-cycle network serves for closing and latching, for fuses and for low-voltage breakers; the interrupting network, in which motors count for less, for breakers above 1 kV. At low voltage every motor counts in full.
      x_r: "X/R comes from two separate reductions of each network: one of its reactances alone, and one of its resistances alone. For an earth fault it is (2·X1 + X0)/(2·R1 + R0)."
      decay:
        remote: Above 1 kV the interrupting current is multiplied by √(1 + 2·exp(−4π·C/(X/R)))/S, and at least by 1, where C is the contact parting time in cycles and S the asymmetry that the rating already holds. Every source is taken as remote, with no decay of its AC component, which errs on the safe side.
        predominant: Above 1 kV the interrupting current is multiplied by the factor for remote sources, √(1 + 2·exp(−4π·C/(X/R)))/S, where they give half of it or more (NACD), and otherwise by that for local generators, from a fit to the standard's curves. C is the contact parting time in cycles, and S the asymmetry that the rating already holds.
        interpolated: Above 1 kV the factor on the interrupting current lies between that for local generators, from a fit to the standard's curves, and that for remote sources, √(1 + 2·exp(−4π·C/(X/R)))/S, by the share of these (NACD). C is the contact parting time in cycles, and S the asymmetry that the rating already holds.
      first_cycle: The peak is √2·(1 + exp(−π/(X/R))) times the first-cycle current. A fuse or a low-voltage breaker has its duty raised where X/R exceeds that of its test.
    left_out: left out
    motor:
      synchronous: Synchronous
      large: Large induction
      medium: Medium induction
      small: Small induction
    cycles: "{cycles:d} cycles"
    first_cycle: Test X/R {x_r}
  table:
    ansi_motors: Motors in the ANSI networks
    ansi_buses: First-cycle and interrupting currents at each bus
    ansi_devices: Duty of each breaker and fuse, against its capability
    ansi_ratings: Ratings of the breakers
  note:
    ansi_buses: The three-phase fault of the worst scenario, and any other fault whose peak is greater. X and R are those of the separate reductions. NACD is the share of the current that has no AC decay.
    ansi_devices: The current is the greatest through the device, for a fault on either side of it. The capability is that at the voltage of its bus. Annex F has the working of each.
    ansi_ratings: “Existing” refers to the interrupting rating. The others are those that the breaker should have, to be checked against its nameplate.
column:
  first_cycle: First cycle
  interrupting: Interrupting
  impedance_multiple: Multiple of its impedance
  symmetrical: Symmetrical
  asymmetrical: Total rms
  first_cycle_x_r: First-cycle X/R
  nacd: NACD
  five_cycle_factor: Factor for a 5-cycle breaker
  rated_on: Rated on
  interrupting_duty: Interrupting
  closing_duty: Closing, peak
  ansi_duty: Duty
  capability: Capability
  needed: Least standard rating
  rated_kv: Rated maximum voltage
  range_factor: Factor K
  construction: Construction
  total_current: Rated on total current
  synchronous: Synchronous
workbook:
  sheet:
    duty: ANSI duty
