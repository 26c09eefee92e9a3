input:
  starter:
    title: Protection study
    workbook: network
    study: "The study's options. A key after # is not set: it shows the default, or an example. To set it, remove the # and the space after it. A text is one string, or one for each language: {{es: ..., en: ...}}."
    required: Required.
    default: "Default: {value}."
    choices: "One of: {choices}."
  side:
    hv: high-voltage
    mv: medium-voltage
    lv: low-voltage
  table:
    buses: The nodes of the network.
    sources: Grid equivalents, each given by its short-circuit levels or in ohms. A project needs a source or a generator.
    lines: "Overhead lines, cables and busbars. Give the impedance in one way: per km, whole, or by geometry and conductor."
    conductors: The project's own conductors. They add to the built-in catalogue, and replace one with the same id.
    geometries: The positions of an overhead line's wires, a row for each wire.
    switches: Switches and bus ties, which have no impedance.
    transformers: Two-winding transformers, and banks of single-phase units.
    transformers3: Three-winding transformers.
    earthing: Earthing transformers, each with its resistor or coil.
    generators: Synchronous generators.
    motors: Motors, which feed a fault in the maximum case.
    loads: Loads, balanced or on the phases that they name.
    distribution_transformers: Distribution transformers, a row for each unit. They are load and each gets a fuse; they are not branches of the fault network.
    devices: Protective devices. Each sits at one end of an element and looks into it.
    settings: Existing settings. What is filled in is kept and checked; what is blank is chosen. A copy of results/settings.csv freezes the study.
    curves: Makers' time-current curves, a row for each point. They can be named wherever a built-in curve can.
    accepted: Checks that failed or were not made, and for which the engineer answers. The verdict stays, and the report prints the reason.
    import_checks: The fault levels of an imported project beside those of the tool that it came from, as the import found them. A difference above 10 %, or a blank, is a check not made.
    let_through: A maker's energies and least breaking current, for a fuse link or a breaker.
    selectivity: A maker's limit of selectivity for two devices in series.
    relay_models: Your own relay models, a row for each setting. A row replaces that of the built-in model of the same name.
    inverters: "Inverters: solar plants, batteries and full-converter wind turbines."
  column:
    pair: "{text} Between the {sides} windings, on the smaller of their ratings."
    any:
      id: Its id, which no other element may have.
      name: A name for the report.
      notes: Free text.
      assumed: Whether the row is an estimate, which the report then marks.
      bus: The bus that it is connected to.
      from_bus: The bus at one end.
      to_bus: The bus at the other end.
      kv: Rated voltage, between phases.
      mva: Rated power.
      r_x: R/X of its impedance.
      r1_ohm: Whole positive-sequence resistance.
      x1_ohm: Whole positive-sequence reactance.
      r0_ohm: Whole zero-sequence resistance.
      x0_ohm: Whole zero-sequence reactance.
      neutral_r_ohm: Resistance from the neutral to earth.
      neutral_x_ohm: Reactance from the neutral to earth.
      uk_pct: Short-circuit voltage.
      ur_pct: Resistive part of the short-circuit voltage.
      uk0_pct: Zero-sequence short-circuit voltage; if blank, as the positive.
      ur0_pct: Its resistive part; if blank, as the positive.
      frequent_faults: Whether through faults are frequent, which lowers its damage curve.
      screen_mm2: Section of the copper screen of one cable. A line's own value comes before its conductor's.
    winding:
      bus: The bus of the {side} winding.
      kv: Rated voltage of the {side} winding, between phases.
      mva: Rated power of the {side} winding.
      neutral_r_ohm: Resistance from the {side} neutral to earth.
      neutral_x_ohm: Reactance from the {side} neutral to earth.
    buses:
      id: Its id, which no other bus may have.
      kv: Nominal voltage between phases, also on a single-phase lateral.
      critical: Whether it feeds a load, such as a hospital, that allows one reclosure at most.
      name_es: The name as the Spanish report prints it; if blank, that of name.
      name_en: The same for the English report.
    sources:
      sc3_mva: Greatest three-phase short-circuit power.
      sc3_ka: Greatest three-phase current, instead of the power.
      sc1_mva: Greatest earth-fault power, √3·U·Ik1. If blank, Z0 = Z1; 0 means no earth path.
      sc1_ka: Greatest earth-fault current, instead of the power.
      sc3_min_mva: Least three-phase power; if blank, the greatest.
      sc3_min_ka: Least three-phase current, instead of the power.
      sc1_min_mva: Least earth-fault power; if blank, the greatest, reduced as the three-phase one is.
      sc1_min_ka: Least earth-fault current, instead of the power.
      r0_x0: R0/X0; if blank, as R/X.
      r1_ohm: Positive-sequence resistance, instead of the levels. All four impedances at zero make an infinite bus.
      emf_kv: Voltage before the fault, in the classical method; if blank, its bus's.
      clearing_s: The supplier's time to clear a fault ahead of the first device; if blank, that stretch is not checked.
      dead_time_s: The supplier's shortest dead time before reclosing; if blank, reclosing onto generation is not checked.
    lines:
      x1_ohm: Whole positive-sequence reactance. A negative one is a series capacitor, whose Z0 is Z1 if blank.
      kind: What it is. A busbar with no impedance has none.
      phases: The phases that it carries.
      length_km: Length; needed with data per km or a geometry.
      parallel: Equal circuits or cables in parallel. Impedances are those of one.
      conductor: A conductor of the project or the catalogue; needed with a geometry, and for the damage check.
      r1_ohm_km: Positive-sequence resistance; if blank, the conductor's.
      x1_ohm_km: Positive-sequence reactance.
      r0_ohm_km: Zero-sequence resistance; if blank, three times the positive.
      x0_ohm_km: Zero-sequence reactance; if blank, three times the positive.
      geometry: The geometry from which to work out its impedances.
      neutral_conductor: The conductor of the geometry's wire N.
      earth_ohm_m: Resistivity of the earth, with a geometry.
      c0_uf_km: Zero-sequence capacitance; it matters where the neutral is isolated or resonant.
      end_temperature_c: Temperature at the end of the fault, for the minimum case of IEC 60909.
    conductors:
      id: The name by which lines refer to it.
      material: Its metal, for the damage check.
      insulation: Its insulation, for the damage check.
      section_mm2: Conducting cross-section; of ACSR, the aluminium's.
      r_ohm_km: Resistance; needed with a geometry.
      radius_mm: Outer radius; a geometry needs it or the geometric mean radius.
      gmr_mm: Geometric mean radius; if blank, 0.7788 times the radius.
      ampacity_a: Continuous current rating.
      c0_uf_km: Zero-sequence capacitance, for the lines that give none.
    geometries:
      id: The geometry that the wire belongs to.
      phase: Which wire it is.
      x_m: Horizontal position.
      y_m: Height.
    switches:
      closed: Whether it is closed, unless a scenario says otherwise.
    transformers:
      phases: The phases that have a unit, in an incomplete YNyn0 bank of single-phase units. Its power is theirs together, and its voltages are between phases.
      uk0_pct: Zero-sequence short-circuit voltage; if blank, as the positive. On a Yyn or YNy it is measured from the earthed side, and if blank that side has no earth path.
      vector_group: Vector group with its clock number, as in Dyn11, YNd5 or Yzn5.
      on_load_taps: Whether it has an on-load tap changer; for a generator's unit transformer under IEC 60909.
      tap_range_pct: Off-load tap in permanent use on a unit transformer, pT of IEC 60909.
      dry: Whether it is of the dry type, for its damage curve.
    transformers3:
      vector_group: Vector group with its clock numbers, as in YNyn0d11.
    generators:
      x1_pct: Subtransient reactance.
      x2_pct: Negative-sequence reactance; if blank, the subtransient.
      x0_pct: Zero-sequence reactance; if blank, the subtransient.
      r_pct: Stator resistance.
      earthed: Whether its neutral is earthed.
      emf_kv: Voltage before the fault, in the classical method; if blank, the rated one.
      pf: Rated power factor, for IEC 60909.
      unit_transformer: The transformer with which it forms a unit, for IEC 60909.
      regulation_pct: How far its voltage is kept above the rated one, pG of IEC 60909.
      x_transient_pct: Transient reactance, for the current against time.
      x_synchronous_pct: Synchronous reactance, for the current against time.
      t_subtransient_s: Subtransient short-circuit time constant.
      t_transient_s: Transient short-circuit time constant.
      excitation: What its field does in a fault.
      sustained_pu: The three-phase current that a forced excitation sustains, over the rated one; if blank, 3.
    motors:
      kva: Rated apparent power of one motor; if blank, from its shaft power, power factor and efficiency.
      x_pct: Subtransient, or locked-rotor, reactance; if blank, from its starting current.
      count: How many equal motors.
      kw: Shaft power of one motor.
      pole_pairs: Pairs of poles, for the breaking current of IEC 60909.
      start_s: Starting time; if blank, the start is not checked.
      hp: Shaft power in horsepower, instead of kW.
      pf: Rated power factor.
      efficiency: Rated efficiency, as 0.95 or 95.
      start_ratio: Locked-rotor current at full voltage, over the rated current.
      stall_hot_s: How long it stands a locked rotor from hot; if blank, the stall is not checked.
      stall_cold_s: The same from cold.
      starter: How it is started.
    import_checks:
      id: The bus.
      fault: The kind of fault.
      tool: The tool that the model came from.
      tool_ka: Its current, on the phase that differs most; if blank, it could not calculate.
      imported_ka: The current of the project, as it was imported.
    loads:
      phases: The phases that it draws from; if blank, all that its bus has. On one it returns by the neutral. On two it lies between them, unless its connection is YN.
      kva: Apparent power.
      pf: Power factor, lagging.
      connection: How it is connected; if blank, unearthed.
    distribution_transformers:
      id: Its id, which is also its fuse's. No device may have it.
      bank: A name shared by the units of one bank.
      demand_kva: Its greatest load; if blank, its rating times the utilization.
      pf: Power factor of its load, lagging.
      kva: Rated power of this unit.
      phases: The phases of its primary; if blank, all that its bus has.
      connection: Its connection; if blank, three-phase on ABC and otherwise single.
      fuse_model: "Its fuse: the type K or T, one link, or a curve or family of the curves table."
      breaker_ka: Breaking capacity of its fuse; if blank, not checked.
    devices:
      id: Its id, which no other device or distribution transformer may have.
      kind: What it is. An auto becomes a fuse where one fits, and otherwise a sectionalizer.
      element: The line, transformer or other element that it looks into.
      bus: The end of that element where it sits.
      model: A relay's or recloser's curve (IEC-SI ...); a breaker's model (B, C, D, C32, TM, LI, LSI, LSIG); or a fuse's type, link or family (K, T140, gG, aM, HH-40, 65E).
      directional: Whether it operates only for current into its element.
      ct_primary_a: Primary rating of its current transformers; if blank, chosen.
      ct_secondary_a: Their secondary rating.
      ct_alf: "Their accuracy limit factor: 20 for 5P20."
      ct_va: Their rated burden.
      ct_burden_va: The burden connected to them, leads included.
      ct_r_ohm: The resistance of their secondary winding.
      core_ct_primary_a: Primary rating of a core-balance transformer for the earth functions.
      core_ct_secondary_a: Its secondary rating; if blank, that of the phase CTs.
      breaker_ka: Rated breaking current; if blank, chosen for a breaker and not checked for a fuse or a sectionalizer.
      sequence: Fast and slow trips to lockout, as in 2-2; four at most.
      dead_time_s: Time that it stays open before reclosing.
      locked: Whether it is somebody else's, as the utility's relay is. Nothing of it is chosen or proposed, and the devices below fit under it.
      margin_s: Its own margin over the devices below it; if blank, that of the criteria.
      breaker_s: Its breaker's time; if blank, that of the criteria.
      curve_flat_above: The multiple of pickup at which its curves stop falling; if blank, that of the criteria.
      sequence_coordination: Whether it follows a recloser below it onto its slow curve.
      coil_a: The series coil of a hydraulic recloser, which picks up at twice this; if blank, its control is electronic.
      restraint: What keeps its fast stages from tripping on transformer inrush.
      relay: The relay's model (SEL-751, REF615, 7SJ62 ...); if blank, a typical numerical relay.
      rating_a: Rated current of a low-voltage breaker, or of a gG, aM, HH or E fuse; if blank, chosen.
      icw_ka: Short-time withstand current of a low-voltage breaker; if blank, not checked.
      final_circuit: Whether it feeds a final circuit; if blank, it does up to 32 A.
      dead_line_check: Whether it recloses only onto a dead line.
      transfer_trip: Whether every breaker that can island the generation beyond it also trips it.
    settings:
      device: A device, or a distribution transformer for its fuse.
      function: The function. On a recloser 51 is the slow curve and 50 the fast one. Further stages are 51-2, 50-2, 50N-2 and so on, and need their pickup. A motor has 49, 48 and 46, and a breaker L, S, I and G. A relay may also have 51V, 51G, 59N, 27, 59, 81U, 81O, 87T and 87N. 67 and 67N are a forward 51 and 51N.
      curve: A curve (IEC-SI ...), DT for definite time, OFF for a function not used, or a link (K140).
      pickup_a: Pickup, in primary amperes.
      dial: Time dial or multiplier; on the THERMAL curve, the time constant in seconds.
      delay_s: Delay of a definite-time function; for L, its time at 6 times the pickup.
      counts: A sectionalizer's counts.
      direction: Forward is from the bus into the element; if blank, as the device.
      angle_deg: How far the current of a forward fault lags its polarising voltage; if blank, by the earthing.
      polarisation: Whether a directional earth stage measures the whole current in a sector, or its reactive or active part.
      pickup_pu: Pickup of 27 and 59 over the nominal voltage, of 59N over a full displacement, and of 87T over the rated current.
      pickup_hz: Pickup of 81U and 81O.
      slope_pct: First slope of 87T, against the mean of the currents.
      second_slope_pct: Its slope beyond the knee.
      knee_pu: The restraint at which its second slope begins.
      high_set_pu: Its unrestrained pickup.
    curves:
      id: "The curve's name. A family's fuses end in their rating: HH-25 and HH-40 make the family HH."
      limit: The fast or the slow edge of the band (minimum melt or total clearing); if blank, one line serves as both.
      current_a: The point's current.
      time_s: The point's time.
    accepted:
      check: The id of the check, as in overload:T1.
      reason: Why it is accepted.
      by: Who accepts it.
      reason_es: The reason as the Spanish report prints it; if blank, that of reason.
      reason_en: The same for the English report.
    let_through:
      id: A link (gG-125), a curve of the project, a miniature breaker (C32), or the id of one breaker.
      prearcing_i2t: Least pre-arcing energy of a fuse, in A²s.
      total_i2t: Greatest let-through energy, in A²s, at the greatest fault of its place.
      least_breaking_a: Least current that a back-up fuse can break.
    selectivity:
      upstream: The device nearer to the source.
      downstream: The device below it.
      limit_ka: The current up to which the maker declares them selective.
    relay_models:
      id: The model.
      function: The function that the row describes; blank for label, start and flat.
      setting: "What the row gives: the range of a pickup, dial or delay; the name of the curve's parameter; the maker's label for a curve; or the multiple at which curves start or turn flat."
      curves: The curves that the row is for, parted by spaces.
      least: The least value, or the multiple for start and flat.
      greatest: The greatest value.
      step: The step; if blank, 0.01.
      unit: The unit in which the relay takes it.
      input_a: The rated input for which a range in secondary amperes is stated, if the range goes with it.
      core_name: The setting's name where a core-balance CT feeds its stage, if that is another element of the relay.
    inverters:
      mva: Rated apparent power.
      k: Its fault current, over its rated current.
  key:
    format: The version of the project's format.
    title: The report's title.
    client: Who the study is for.
    firm: Who makes it.
    revision: The mark of this revision.
    date: The report's date.
    prepared_by: "Who prepared it: a name, or a name and a licence number as for the approver."
    checked_by: Who checked it, in the same form.
    logo: A PNG, JPEG or SVG file inside the project's folder.
    paper: A4 or letter.
    languages: "A report is written in each: es, es-419, en."
    frequency_hz: The network's frequency.
    base_mva: The base of per-unit values. No current depends on it.
    method: classical (superposition, with no voltage factor) or iec60909.
    loads_in_faults: Whether loads stay connected, as impedances, in the classical method.
    lv_tolerance_pct: Low-voltage tolerance, 6 or 10, which sets the voltage factor of IEC 60909.
    fault_duration_s: The duration for the thermal current.
    min_time_delay_s: The least time to contact parting, for the breaking current of IEC 60909.
    notes: Text for the report, such as where the data came from.
    criteria: The rules by which settings are chosen and checked.
    details: Faults to print in full. Each has a fault (3ph, ll, llg, lg, open1, open2) and where it is (a bus, LINE@50, or the line of an open conductor), and may have a scenario, a case and ohms. "lg 4" is the short form.
    scenarios: The ways in which the network is run, by name. Each may have a title, the elements that are open and the switches to close. With none there is one, base.
    revisions: "The revision history: revision, date, description and by."
    signatures: "The signature boxes: role, name and detail."
    sections: Text of your own at the head of a section of the report.
    approved_by: "Who approves it: a name, or a name and a licence number."
    profile: "A national code whose required functions, fault cases and references the study follows: es-rat (Spain) or co-eacp (Colombia)."
    headers: Your firm's headers, each with the column that it stands for, or "ignore". Put them under a table's name if they hold for that table alone.
  criterion:
    utilization: Demand as a share of the distribution transformers' installed power.
    load_factor: Phase pickup is at least this times the greatest load current.
    cold_load_factor: The current on restoring supply, as a multiple of the load.
    cold_load_s: How long the cold load lasts.
    cold_load_safety: A fuse must carry the cold load for this many times as long.
    unbalance_factor: Earth pickup is at least this times the load's residual current.
    sensitivity: The least fault current of a device's zone, over its pickup.
    recloser_sensitivity: The same for a recloser.
    earth_fault_ohm: "The resistance of earth faults: one, or a list."
    relay_curve: The curve of a relay with no model.
    dial_min: The least dial of IEC curves.
    dial_max: The greatest dial of IEC curves.
    dial_step: The step of that dial.
    curve_flat_above: The multiple of pickup at which a relay's curve stops falling; null for never. If it is not given, chosen settings hold for 20, 30 and never.
    relay_margin_s: The margin of a relay over a relay or recloser.
    fuse_margin_s: The margin of a relay's or recloser's slow curve over a fuse's total clearing.
    fuse_ratio: A fuse's minimum melt, over the total clearing of the fuse below it.
    instantaneous_factor: An instantaneous pickup is at least this times the most that it sees beyond its zone.
    instantaneous_s: The time of an instantaneous function. If given, it is also the default of recloser_fast_s.
    breaker_s: A breaker's time, added to its relay's in damage checks.
    bare_conductor_c: The temperature that a bare conductor may reach.
    inrush: Points [multiple of rated current, seconds] that a transformer's fuse must lie above.
    relay_inrush: The same for a relay or recloser.
    rating_factor: Chosen pickup over a transformer's rated current.
    pickup_ratio: Chosen pickup of a backup over its primary's, in radial series.
    overload_factor: Pickup that protects against overload, over the rating, at most.
    fuse_overload_factor: Rating of the fuse ahead of a line or transformer, over the element's, at most.
    motor_overload_factor: Overload pickup over a motor's rated current, at most.
    start_asymmetry: Current of a motor's first cycles over its starting current.
    voltage_dip_pct: Voltage dip at a motor as it starts, at most.
    ct_error: Spurious residual of summed phase CTs, as a share of an inrush or a start.
    instantaneous_reach: Share of its element that a chosen instantaneous stage covers, at least.
    recloser_fast_s: Clearing time of a recloser's fast trip.
    fast_margin_s: Margin of a fast curve over a reclosing device below it.
    terminal_fault_s: Duration of a fault at a transformer's terminals under IEC 60076-5, at most.
    cable_uf_km: Capacitance assumed in the checks for a cable that gives none.
    contact_parting_s: Time from the fault to the parting of a breaker's contacts.
    motor_unbalance_s: The I2²·t that a motor stands, with I2 over its rated current.
    band_margin_s: Margin of a low-voltage breaker's band over the band below it.
    disconnection_s: Disconnection time of a distribution circuit at low voltage, at most.
    final_disconnection_s: The same for a final circuit; if blank, that of a TN system at its voltage.
    band_sensitivity: Least fault current over the current from which a breaker or a current-limiting fuse is sure to operate.
    clearing_s: The longest time for which a generator may feed a fault.
    sector_deg: How far from its characteristic angle a directional stage is sure to operate.
    angle_error_deg: The angle error of a sin φ or cos φ stage and its transformers.
    polarising_pct: The least neutral displacement that polarises a directional earth stage.
    differential_sensitivity: The least differential current of an inside fault, over what trips.
    reclosing_margin_s: How long before a reclosure generation must be off.
    grid_code: The source of voltage and frequency settings; if blank, ieee1547 at 60 Hz and es at 50 Hz.
