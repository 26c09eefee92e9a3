report:
  kind:
    arc_flash: Short-circuit, protection coordination and arc-flash study
  condition:
    labels: The arc-flash labels of {buses} rest on these settings. A slower one makes them void.
  symbol:
    arc_currents: I~bf~, I~arc~ = Bolted and arcing current
  topic:
    arc_flash: Arc flash
  summary:
    headline:
      arc: An arc could exceed the limit of incident energy
    meaning:
      arc: An arc could expose a worker to more energy than the limit allows, or might not be cleared. Until that is remedied, the equipment concerned must not be worked on while energised.
  judgement:
    pass:
      arc-flash: Every arc is cleared within the limit of incident energy
    fail:
      arc-flash: An arc exceeds the limit of incident energy, or is not cleared, at {names}
    closest:
      arc-flash: the greatest is {value}, at {subject}, where {limit} is allowed
  reservation:
    arc_energy: "{name} ({energy:.1f} cal/cm²)"
    arc_excess:
      brief: On the data available, the energy exceeds the limit at {names}
      full: On the data available the energy exceeds the limit at {names}. Until what is missing is supplied, that equipment is labelled as a danger and must not be worked on while energised
    arc_proposed:
      brief: The settings proposed raise the energy at {names}
      full: The settings proposed are slower than the present ones, and raise the energy at {names}. The labels state the higher figure
    arc_stepping:
      brief: A supply between the two studied could give more energy at {names}
      full: At {names} an instantaneous pickup lies between the arcing currents of the minimum and the maximum case. A supply between the two could hold the arc just under it, with more energy than either; a lower pickup would end that doubt
    arc_adjoining:
      brief: "Taken to be outside the enclosure that it feeds: {names}"
      full: "These devices are taken to be outside the enclosure that they feed, so their line side counts only at the bus ahead: {names}"
    arc_cut:
      brief: The arc lasts longer than the {time_s} s counted at {names}
      full: At {names} the arc lasts longer than the {time_s} s of exposure that are counted, so the energy holds only where the worker can get away in that time
    arc_isolated:
      brief: The isolated compartment of {names} is above the limit, or its arc has no known end
      full: On the line side of {names} the energy exceeds the limit, or the arc is not known to be cleared. That compartment is declared isolated, so it has a label of its own, and must not be opened while energised
    arc_assumed:
      brief: The enclosure is assumed at {names}
      full: The energy at {names} rests on an assumed enclosure, which should be confirmed on site before the labels are put up
  step:
    labels: Put up the arc-flash labels once the settings of this study are in service
  method:
    object_arc_flash: It also gives the energy to which an arc would expose a worker.
    cover:
      ansi_duty: The first-cycle and interrupting duties by the ANSI rules.
      arc_flash: The incident energy and the boundary of an arc at every bus, with their labels.
    limits_arc_flash: It does not cover distance protection, stability, frequency response, harmonics or the design of the earthing system. Its results hold for the data and the scenarios stated here.
  criterion:
    arc_limit_cal_cm2: Greatest incident energy of an arc
    arc_exposure_s: Longest exposure to an arc that is counted
    ac_decay: Sources taken for the ANSI multiplying factors
    supervised: Supervised installation, for the limits of NEC 450.3
  reference:
    ieee1584: IEEE 1584-2018. Guide for performing arc-flash hazard calculations.
    lee: "R. H. Lee. The other electrical hazard: electric arc blast burns. IEEE Transactions on Industry Applications, vol. IA-18, 1982."
    nfpa70e: NFPA 70E-2024. Standard for electrical safety in the workplace.
    c37_010: IEEE C37.010-2016 and C37.13-2015. Application of AC high-voltage circuit breakers; low-voltage AC power circuit breakers.
    c57_13: IEEE C57.13-2016. Requirements for instrument transformers.
    nec: NFPA 70-2023. National Electrical Code, articles 240 and 450.
  arc_flash:
    isolated: The isolated compartment of {device} has {energy:.1f} cal/cm², and a label of its own.
    proposed: "With the settings proposed, the energy rises to {energy:.1f} cal/cm², which the label states ({case}: {ibf_ka:.2f} kA for {time_s:.3f} s)."
    compartment: "{bus} (compartment of {device})"
    title: Arc flash
    method: Method and enclosures
    how:
      model: The incident energy and the arc-flash boundary, where it falls to 1.2 cal/cm², follow IEEE 1584-2018. Each bus is calculated in every scenario, for the maximum and the minimum fault current, at the full and at the reduced arcing current. The worst of these is reported, and it fails above {limit} cal/cm² or if no device clears the arc.
      lee: Above 15 kV that standard has no model, and Lee's theoretical method is used, which tends to overstate the energy.
      duration: The arc lasts until the protection has opened every source, with each device at its own share of the arcing current, its latest time and its breaker's. Each opening starts a new interval, and every reclosure adds its shot. Motors count in full for five cycles. Exposure is counted for {exposure_s} s at most.
      line_side: A main device cannot clear an arc on its own supply terminals. That arc is the one reported, unless the main's compartment is isolated. Differential and arc-detection relays are given no credit.
      limits: Arcs that stay between one phase and earth, direct current, and equipment that is not a bus of this study are not examined. Nor are the pressure wave and the noise.
    results: Incident energy
    reduced: reduced
    cut: "{mark} Cut at {time_s} s: the figure holds only if the worker can get away in that time."
    lasts: The arc is cleared after {time_s:.1f} s.
    remedies: Settings that would cut the energy
    remedies_lead: Each was tried by itself on top of the settings of this study, and none is included in them. A maintenance mode is a second setting, switched in only while the work lasts, with reclosing off.
    permanent: Permanent
    maintenance: Maintenance mode
    labels: Protective equipment and labels
    labels_lead: The labels are delivered in a file of their own, with the fingerprint of this study. They hold only while its settings are in service, and NFPA 70E asks for a review within five years or after any change.
    band:
      none: Under 1.2 cal/cm²
      shield: 1.2 to 12 cal/cm²
      hood: Over 12 cal/cm²
      over: Over {limit} cal/cm²
    clothing:
      none: The table does not apply. Protection against shock is still needed.
      shield: Clothing rated for the energy; a rated face shield with balaclava, or a hood; leather or rated gloves.
      hood: Clothing rated for the energy; a rated hood; rated gloves, or rubber gloves with leather protectors.
      over: "Above the limit of this study: no energised work until the energy is reduced."
  annex_i:
    title: Calculation of the arc flash
    equations: Equations and coefficients
    lead: V is in kV, the bolted current I~bf~ in kA, the gap G and the working distance D in mm, the time T in ms and the energy in J/cm², and lg is the logarithm to base 10. The model is evaluated at 0.6, 2.7 and 14.3 kV; up to 0.6 kV only the first counts.
    current: "The arcing current at each of those voltages:"
    low_voltage: "Up to 0.6 kV, the arcing current at the bus's own voltage:"
    energy: "The reduced current is s = 1 − VarCf/2 times the full one, for which s = 1; VarCf = k~1~·V⁶ + k~2~·V⁵ + … + k~7~. Above 0.6 kV, I~a~ = I~b~ = s·I~n~. Up to 0.6 kV, I~a~ = I~600~ and I~b~ = s·I~arc~. The energy of each interval is:"
    boundary: "The energies of the intervals are added up, and give the boundary:"
    blend: "Above 2.7 kV the current, the energy and the boundary are each x~2~. From 0.6 to 2.7 kV they are [x~1~·(2.7 − V) + x~2~·(V − 0.6)]/2.1, where:"
    lee: "Above 15 kV, by Lee's method, with t in seconds:"
    enclosure: "CF is 1 in open air. For a box it is b~1~·S² + b~2~·S + b~3~, or 1/(s~1~·S² + s~2~·S + s~3~) if the box is shallow: under 0.6 kV, under 508 mm high and wide, and at most 203.2 mm deep. S is the mean of the equivalent height and width in inches. A side L under 508 mm counts as 20, or as 0.03937·L if shallow; up to 660.4 mm as 0.03937·L; and beyond as [660.4 + (L − 660.4)·(V + A)/B]/25.4, with L at most 1244.6. The height of a VCB box is 0.03937·L from 508 mm, and 49 at most."
    buses: Working of each bus
    buses_lead: The first table of each bus has its distinct cases. The working and the intermediate values are those of the case reported.
    bus: Bus {bus}, {kv} kV
    plots: Further plots
  label:
    proposed: Covers the present settings and the slower ones proposed.
    chosen: Valid only with the settings proposed for {names} in service.
    title: "Arc-flash labels: {title}"
    warning: WARNING
    danger: DANGER
    hazard: Arc flash and shock hazard
    compartment: "(compartment of {device}, line side)"
    energy: Incident energy
    at: at {distance}
    joules: " · {value:.1f} J/cm²"
    boundary: Arc-flash boundary
    voltage: Nominal voltage
    not_determined: Not determined
    no_figure: Do not work energised until a qualified person has assessed the arc-flash risk by another method.
    clothing:
      none: Arc-rated clothing is not called for by NFPA 70E, table 130.5(G). Protection against shock is required.
      shield: Clothing with an arc rating of at least {energy:.1f} cal/cm². Arc-rated face shield with balaclava, or hood. Leather or arc-rated gloves, hard hat, eye and hearing protection, leather footwear.
      hood: Clothing with an arc rating of at least {energy:.1f} cal/cm². Arc-rated hood. Arc-rated gloves, or rubber ones with leather protectors. Hard hat, eye and hearing protection, leather footwear.
      over: No energised work. The energy exceeds this site's limit of {limit} cal/cm². De-energise from outside the boundary before opening.
    shock: "Shock, fixed parts: limited approach {limited}, restricted approach {restricted}."
    shock_table: "Shock: see the approach boundaries of NFPA 70E, table 130.4(E)(a)."
    basis: "{method}. The worst arc is that of a {ibf_ka:.2f} kA fault."
    cleared: Cleared by {device} in {time_s:.3f} s.
    uncleared: THE PROTECTION MAY NOT CLEAR THE ARC.
    unknown_time: CLEARING TIME NOT KNOWN.
    cut: Exposure cut at {time_s} s; the arc lasts longer.
    assumed: ENCLOSURE ASSUMED.
    other_label: Not for the compartment of {names}, which has its own label.
    assumed_electrodes: ENCLOSURE'S ELECTRODES ASSUMED.
    generic: GENERIC CURVE for {names}.
    doubtful: "NOT CONFIRMED: the energy may be higher; see the study."
    valid: Valid only with the settings of this study.
    undated: "Date: ____________"
  table:
    enclosures: Enclosures and working distances
    changed_labels: Arc-flash labels to replace
    arc_flash: Incident energy and arc-flash boundary, in the worst case of each bus
    arc_sides: The two sides of each main device
    arc_remedies: Faster settings, and their cost in selectivity
    clothing: Protective equipment, by NFPA 70E, table 130.5(G)
    arc_current: Coefficients of the arcing current. The energy shares k4 to k10
    arc_energy: Coefficients of the energy
    arc_variation: Coefficients of the variation of the arcing current
    arc_box: Coefficients of the enclosure
  note:
    enclosures: "Electrodes: VCB, vertical in a box; VCBB, the same ending at an insulating barrier; HCB, horizontal in a box; VOA and HOA, in open air."
    arc_flash: The currents are those at the start of the arc, and “reduced” marks the reduced arcing current. The energy in cal/cm² is rounded up, as on the labels. The boundary is the greatest of all the cases. Annex I has the working.
    clothing: From 1.2 cal/cm², add a hard hat, eye and hearing protection, and leather footwear.
figure:
  arc:
    energy: Incident energy at the working distance (cal/cm²)
    limit: limit, {value}
    bars: Incident energy of each bus. Arc-rated clothing is needed from 1.2 cal/cm², and a hood above 12.
    cut: An asterisk marks an arc that lasts longer than the exposure counted.
    left_out:
      one: One more bus has less.
      other: "{count:d} more buses have less."
    plot: "Arc at bus {bus}: the total clearing time of {device} against the arcing currents that it carries in the scenario that governs."
    currents: Arcing currents in {device}
    allowed: "{value} cal/cm² is reached in about {time_s:.2f} s"
    as_set: as set
    proposed: with the faster setting
    maintenance: in maintenance mode
    worst: "{energy:.1f} cal/cm², {time_s:.2f} s"
column:
  proposed_cal_cm2: With the proposed settings
  ibf: I~bf~
  iarc: I~arc~
  cleared_by: Cleared by
  arc: Duration
  incident: Incident energy
  energy: Energy
  boundary: Boundary
  class: Class
  class_: Class
  electrodes: Electrodes
  gap: Gap
  distance: Working distance
  height: Height
  width: Width
  depth: Depth
  main: Main device
  main_isolated: Isolated
  bus_side: Arc on the busbars
  line_side: Arc on the line side
  line_side_of: On the line side of
  measure: Measure
  mode: Measure
  cost: Cost
  costs: Checks that no longer pass
  clothing: Protection
  anchor: Voltage of the model
  anchor_current: Full arcing current, I~n~
  anchor_energy: Energy, E~n~
  anchor_boundary: Boundary, AFB~n~
  method: Method
  outcome: Outcome
  cut: Exposure cut
  assumed_enclosure: Enclosure assumed
  generic_curves: Generic curves
  outside: Outside the model
workbook:
  sheet:
    arc_flash: Arc flash
    arc_flash_remedies: Arc-flash remedies
  table:
    enclosures: enclosures
  value:
    ieee1584: IEEE 1584-2018
    lee: Lee
    full: full
    reduced: reduced
    cleared: cleared
    supplier: cleared by the utility
    uncleared: not cleared
    unknown: not known
    permanent: permanent
    maintenance: maintenance mode
    voltage: voltage
    gap: gap
    current: current
    infinite: infinite bus
    phases: not three-phase
