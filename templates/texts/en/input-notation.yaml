input:
  sequence_words:
    says: "The words of \"{value}\" are not known, so it is read by position: fast trips {fast}, slow trips {slow}."
    fix: Type the fast and then the slow trips, as in 2-2.
  bad_ct:
    says: "\"{value}\" is not the ratio or the class of a current transformer."
    fix: Type them as in 400/5 and 15 VA 5P20, or C200.
  ct_taps:
    says: "\"{value}\" gives several ratios, and does not say which is connected."
    fix: Type the one in use, as in 400/5.
  ct_cores:
    says: "\"{value}\" describes several cores."
    fix: Type only the core that feeds the relay.
  metering_class:
    says: "\"{value}\" is a metering class, which has no accuracy limit factor."
    fix: Type the class of the protection core, as in 5P20.
  ratio_to_one:
    says: "{value} is read as {primary_a}/1 A, which is no standard rating. It could be the turns ratio of a {five_a}/5 A CT."
    fix: Type both ratings of the nameplate, as in 600/5.
  turns_ratio:
    says: "{value} is taken as the turns ratio, which makes the CT {primary_a}/{secondary_a} A. It could also be the primary rating."
    fix: Type both ratings, as in 400/5.
  ratio_or_resistance:
    says: The header usually names the CT's ratio, but its values are read as the CT's resistance in ohms.
    fix: Type ratios as in 400/5, or write the header as ct_r_ohm.
  other_ct:
    says: This is not the CT that is given elsewhere for "{name}".
    fix: Make them agree.
  bad_pickup:
    says: "\"{value}\" is not a pickup."
    fix: Type it as in 300 A, 3.75 A sec or 0.75 xIn, or OFF.
  multiple_of_what:
    says: "\"{value}\" does not say what it multiplies, and is taken as a multiple of the rating of the CT or the breaker."
    fix: Type the pickup in primary amperes.
  no_ct_for_pickup:
    says: The pickup is not in primary amperes, and the CT or the rating of "{name}" that it refers to is not given.
    fix: Give the CT's primary and secondary ratings, or the breaker's, or type primary amperes.
  no_low_set:
    says: The pickup is a multiple of the low-set stage, whose own pickup is not given.
    fix: Give that pickup, or type primary amperes.
  no_pickup_base:
    says: The function {function} does not take its pickup in this unit.
    fix: Type it per unit, or in hertz for a frequency.
  secondary_pickup:
    says: "{value} A is taken as primary amperes, but against a rating of {rated_a} A it looks like secondary amperes or a multiple."
    fix: If so, type it as in "3.75 A sec" or "0.75 xIn", or say so in the header.
  delay_or_dial:
    says: The value is added as a delay to the curve {name}, whose dial is left to be chosen. It could instead be the dial.
    fix: If it is the dial, put it under Dial.
  dash_for_pickup:
    says: The dash or "n/a" is taken as blank, so the study chooses this stage. It could instead mean that the stage is not in use.
    fix: Type OFF if it is not in use, or clear the cell.
  two_functions:
    says: "\"{value}\" names two functions, and a row holds one."
    fix: Give a row to each, or a column to each, as in "51 pickup (A)" and "50 pickup (A)".
  curve_family:
    says: "\"{value}\" is read as {name}. Standards and makers give this name to curves whose times differ several times over."
    fix: Type the curve of the relay's manual, such as IEC-VI, IEEE-VI, US-U3 or SIEMENS-VI.
  shapeless_curve:
    says: "\"{name}\" names a family of inverse curves, and not one of them."
    fix: "Say which, as the relay shows it: standard, very or extremely inverse, and to which standard."
  two_ratings_base:
    says: Of "{value}", {base} {unit} is taken as the rating and as the base of the impedance.
    fix: If the impedance is on another rating, type that one alone.
  ratings_order:
    says: "\"{value}\" does not begin with its least rating, {base} {unit}, which is taken as the base of the impedance."
    fix: Type only the rating that the impedance is on.
  three_ratings:
    says: "\"{value}\" is not the ratings of three windings."
    fix: Type them from high to low voltage, as in 40/40/15.
  bad_ratio:
    says: "\"{value}\" is not the voltages of {count} windings."
    fix: Type them between phases, as in 20/0.42 kV.
  bad_cooling:
    says: "\"{value}\" does not say whether the transformer is dry or in liquid."
    fix: Type its cooling class, such as ONAN or AN.
  group_completed:
    says: "\"{value}\" leaves out the clock number or the earthing of a neutral, and is read as {group}."
    fix: Type the group of the nameplate, as in Dyn11.
  open_or_not_applicable:
    says: "\"{value}\" is read as normally open. It could also mean \"not applicable\"."
    fix: Type open or closed.
  count_or_numbering:
    says: The column is read as the number of equal motors in each row, but it may only number the rows.
    fix: Write its header as "count", or as "Item".
  warm_resistance:
    says: The resistance is that at {celsius} °C and is used as it is, so the greatest faults come out lower than with cold conductors.
    fix: Give it at 20 °C, as IEC 60909 requires.
  other_temperature:
    says: The column is not read, since "{other}" gives the same quantity.
    fix: Delete it, or keep the one that should count.
  same_quantity:
    says: "The column is not read: it gives other values for the same quantity as \"{other}\"."
    fix: Keep the one that should count.
  disagrees:
    says: The value is not used, and does not agree with that of "{other}".
    fix: Correct one of the two.
  other_voltage:
    says: The fault levels are taken at the {bus_kv} kV of the source's bus, and this says {kv} kV.
    fix: Check the bus.
  earth_ratio_unused:
    says: "The X/R of the earth fault is not used: with these fault levels it gives no possible zero-sequence impedance."
    fix: Check both levels and both ratios.
  impedance_without_angle:
    says: Only the size of the impedance is given.
    fix: Give R and X, as in 0.2+j0.35, or a source's X/R.
  assumed_power_factor:
    says: No power factor is given, so the apparent power is worked out with {pf}.
    fix: Give the power factor.
  bare_wire:
    says: The catalogue's {name} is a bare overhead wire of {size}, or {section_mm2} mm², and this line may be a cable.
    fix: For a cable, type its unit and insulation, as in "6 mm² Cu PVC" or "6 AWG Cu THHN".
  size_without_unit:
    says: "\"{value}\" is read as {size}, and its number is both a metric and an American size."
    fix: Add mm², AWG or kcmil.
  conductors_per_phase:
    says: "\"{value}\" is read as {count} conductors per phase, and the line's impedance is divided by {count}."
    fix: Confirm it, or correct it, in the column parallel.
  ampacity_of_all:
    says: The ampacity is taken as that of the {count} conductors of a phase together. It could be that of each.
    fix: Give that of one conductor in the conductors.
  unread_numbers:
    says: "The column is not known and is not read, while these take their defaults: {names}."
    fix: Rename it, or map it under headers in study.yaml, to "ignore" if the study has no use for it.
  unread_quantity:
    says: The column is not known and is not read, though it seems to hold electrical data.
    fix: Rename it, or map it under headers in study.yaml, to "ignore" if the study has no use for it.
  unread_state:
    says: The column is not read, so a row that says "{value}" is studied as in service.
    fix: Delete the row, or list it as open in the scenarios; then map the column to "ignore" under headers in study.yaml.
  table_set_aside:
    says: "It has the name of a table but not its columns, and is not read. {why}"
    fix: Give it those columns, or another name.
  unread_table:
    says: It is not read, and seems to hold the table {table}, which the project lacks.
    fix: Give it that name, or take it out of the project.
  no_column_number:
    says: "\"{value}\" lies under no header, and is not read."
    fix: Give its column a header, or clear it.
  set_aside:
    says: "{why} So what was typed is left unread."
    fix: Correct it.
  unknown_mapping:
    says: "\"{value}\" names no column, so this header is not mapped."
    fix: Give a column's name, with its unit if that differs, as in "length (m)", or "ignore".
  struck_row:
    says: The row is struck through, and is read all the same.
    fix: Delete it if the equipment is gone; if not, clear the format.
  struck_cell:
    says: The cell is struck through, and is read all the same.
    fix: Type the value that holds, and clear the format.
  hidden_row:
    says: The row is hidden, and is read all the same.
    fix: Delete it if the equipment is gone; if not, show it or clear the filter.
  hidden_column:
    says: The column is hidden, and is read all the same.
    fix: Show it, or delete it.
  hidden_sheet:
    says: The sheet is hidden, and is read all the same.
    fix: Show it, or delete it.
  zero_length:
    says: The line "{name}" has no length, so its data per km give it no impedance.
    fix: Give its length, or make it a busbar.
  bypassed:
    says: "The line \"{name}\" carries no current: its ends are joined by {switches}, closed in every scenario."
    fix: A switch in series with a line needs a bus between them. Open it if it is a bypass.
  no_effect:
    only_geometry:
      says: The value has no effect on a line with no geometry.
      fix: Clear it, or give the geometry.
    only_iec:
      says: The value has no effect in the classical method.
      fix: Clear it, or choose the method iec60909.
    under_iec:
      says: The value has no effect on the fault levels of IEC 60909, which uses the voltage factor instead.
      fix: Clear it, or choose the classical method.
    beside_ohms:
      says: The value has no effect on a source that is given in ohms.
      fix: Give its resistance in ohms too.
    tap:
      says: The tap does not change this transformer's ratio or any fault current; it only enters the slope of a differential relay.
      fix: For a tap in permanent use, give that tap's voltage as the winding's.
    no_cts:
      says: A fuse has no current transformers, so the value has no effect.
      fix: Clear the cell, or check the kind.
  headers:
    typed: Header
    read_as: Read as
    unit: Unit
    how: How
    scaled: × {size} = {unit}
    assumed: "{unit}, unless the cell says"
    listed: by its name
    inferred: from its words
    mapped: by study.yaml
    unknown: NOT READ
    repeated: "NOT READ: repeats another"
    set_aside: "NOT READ: has errors"
    ignored: ignored
    numbering: numbers the rows
  equivalent:
    x_r: X/R
    x0_r0: X0/R0
    earth_x_r: X/R of the earth fault
    x0_x1: X0/X1
    z0_z1: Z0/Z1
    z1_ohm: whole positive-sequence impedance
    z0_ohm: whole zero-sequence impedance
    z1_ohm_km: positive-sequence impedance per km
    z0_ohm_km: zero-sequence impedance per km
    kv: voltage, checked against its bus
    section: the conductor's size
    material: the conductor's metal
    insulation: the conductor's insulation
    ampacity_a: ampacity
    diameter_mm: diameter of a bare conductor
    open: whether it is open
    ratio: the windings' voltages
    ratings: the windings' ratings
    load_loss_kw: load losses
    x_pct: short-circuit reactance
    cooling: cooling, dry or in liquid
    hv_connection: high-voltage connection
    lv_connection: low-voltage connection
    kw: active power
    kvar: reactive power
    current_a: load current
    rated_a: rated current
    start_a: locked-rotor current
    code_letter: NEMA code letter
    poles: poles
    rpm: speed in rpm
    ct_ratio: CT ratio
    core_ct_ratio: core-balance CT ratio
    ct_class: CT class and burden
    fast_trips: fast trips
    slow_trips: slow trips
    pickup_secondary: pickup in secondary amperes
    pickup_multiple: pickup over the CT's or the breaker's rating
    pickup_stage_multiple: pickup over that of the low set
    neutral_r_ohm: resistance of the earthed neutral
    neutral_x_ohm: reactance of the earthed neutral
    neutral_a: rated current of the neutral's resistor
  which_neutral:
    says: The header names no side, and the transformer does not have exactly one earthed neutral.
    fix: Name the side, as in lv_neutral_r_ohm, and check the vector group.
  which_function:
    says: The header names no function, and the column is read for {function} alone.
    fix: Name the function in each header, as in "51 dial" and "51N dial".
  unread_earthing:
    says: The column seems to say how a neutral is earthed, and is not read.
    fix: Give the earthing by the vector group, the neutral's ohms or the earth-fault level; then map the column to "ignore" under headers in study.yaml.
  heading_unread:
    says: The heading "{value}" above it is not understood, and the column is read without it.
    fix: Say it in the column's own header.
  shown_unit:
    says: The cells' format shows "{value}" after the number, but they are read in the header's unit.
    fix: Make the two agree.
  note_of_state:
    says: The line "{value}" is passed over, and every row of the table is studied as in service.
    fix: Delete the rows that are not, and this line.
  open_or_no:
    says: "\"NO\" is read as normally open. It could also be the answer no."
    fix: Give the state as open or closed.
  under_low_set:
    says: "{value} A is far under the {low_a} A of the low set, and looks like secondary amperes or a multiple."
    fix: If so, type it as in "40 A sec" or "8 xIn", or say so in the header.
  transposed:
    says: The table seems to have its headers down the first column, with a column for each piece of equipment.
    fix: Transpose it, so that each has a row.
  unread_unit:
    says: The column holds units, such as "{value}", and is not read. The numbers beside it are taken in the units of their headers.
    fix: Put each unit in its header, or after its number; then map the column to "ignore" under headers in study.yaml.
  unread_choice:
    says: The column is not read, though it holds values of {name}, which takes its default.
    fix: Rename it, or map it under headers in study.yaml, to "ignore" if the study has no use for it.
  note_unused:
    says: "\"{value}\" is only printed: the row is studied as its other cells describe it, which seems to differ."
    fix: Say it in the row's own columns or in the scenarios, or reword it.
  note_of_unit:
    says: The text says "{value}", but a pickup with no unit of its own is read in primary amperes.
    fix: Say it in each header, as in "Pickup (A sec)" or "Pickup (A prim)".
  dash_for_level:
    says: The dash or "n/a" is taken as blank, so the earth-fault level is the three-phase one. It could instead mean that the neutral is not earthed.
    fix: Type the level, or 0 for no earth path, or clear the cell.
  time_without_unit:
    says: "{value} has no unit and is taken as seconds, which is long for this stage. It could be cycles or milliseconds."
    fix: Put the unit in the header, or type it as in "6 cycles" or "50 ms".
