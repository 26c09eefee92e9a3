ansi:
  network:
    first_cycle: First cycle
    interrupting: Interrupting network
  assumed:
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
