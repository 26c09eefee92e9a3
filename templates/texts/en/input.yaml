input:
  no_folder:
    says: This is not a project folder.
    fix: Give the folder that holds study.yaml and the tables, or start one with "protstudy init".
  unreadable:
    says: It cannot be opened as a file of the project.
    fix: Check its permissions, and close any program that has it locked.
  outside:
    says: It lies outside the project's folder, so it is not read.
    fix: Copy the file into the folder, and name it by its path from there.
  large_file:
    says: The file is larger than the limit of {limit} MB.
    fix: Remove what is not data of the network.
  large_project:
    says: The project's files are larger than the limit of {limit} MB in all.
    fix: Move out of the folder what the study does not need.
  large_workbook:
    says: The workbook unpacks to more than the limit of {limit} MB.
    fix: Copy the tables to a new workbook, or save them as CSV.
  large_yaml:
    says: With its aliases written out, the file is beyond the limit of {limit} values, or its texts are too long.
    fix: Remove the aliases that repeat other aliases.
  deep_yaml:
    says: It is nested deeper than the limit of {limit} levels.
    fix: Check the brackets and the indentation.
  too_many_files:
    says: The folder is beyond the limit of {limit} files or {depth} levels.
    fix: Keep in it only the templates, texts, images and fonts of the report.
  too_many_rows:
    says: The table is longer than the limit of {limit} rows.
    fix: Split the network into several studies.
  too_many_columns:
    says: The table is wider than the limit of {limit} columns.
    fix: Delete the columns that the study does not use.
  too_many_cells:
    says: The table is beyond the limit of {limit} cells, counting the empty ones.
    fix: Delete the rows and columns that the study does not use.
  too_many_scenarios:
    says: There are more scenarios than the limit of {limit}.
    fix: Keep those in which the network is really operated.
  too_many_errors:
    says: The list stops at {limit} errors.
    fix: Mend these, and validate again.
  more_warnings:
    says: "From this row on, the same warning holds for more rows: {number:d}."
    fix: Check the whole column.
  empty_file:
    says: The file is empty.
    fix: Save it again if it should hold a table, or else delete it.
  long_text:
    says: The text is longer than the limit of {limit} characters.
    fix: Shorten it.
  not_text:
    says: The file is not text in UTF-8, UTF-16 or Windows-1252.
    fix: Save it again as UTF-8; a workbook needs the ending .xlsx.
  bad_quotes:
    says: A quotation mark opens a cell and is not closed at its end.
    fix: Close it, and double any quotation mark inside the cell.
  bad_workbook:
    says: The workbook is damaged, has a password or is not an .xlsx file.
    fix: Open it and save it again as .xlsx, without a password.
  old_workbook:
    says: This kind of spreadsheet is not read.
    fix: If it holds data of the study, save it as .xlsx or CSV.
  bad_yaml:
    says: This is not valid YAML.
    fix: "Check the indentation and brackets here and on the line before, and put quotation marks round a text that holds \": \"."
  stray_file:
    says: "The file is not read: no table has this name."
    fix: If it holds data of the study, name it after its table, as in buses.csv or lines.csv.
  stray_workbook:
    says: "The workbook is not read: neither it nor any of its sheets has the name of a table."
    fix: If it holds data of the study, name each sheet after its table, as in buses or lines.
  stray_sheet:
    says: "The sheet is not read: no table has this name."
    fix: If it holds data of the study, name it after its table, as in buses or lines.
  stray_study:
    says: The file is not read.
    fix: If it holds the study's options, name it study.yaml.
  duplicate_table:
    says: "{table} is also in {other}."
    fix: Keep one of the two, or delete the rows of the other.
  result_folder:
    says: This is a folder of results, not a project.
    fix: Name the project's own folder, or the copy of it under inputs.
  no_buses:
    says: The project has no buses.
    fix: Add a table named buses, with the columns id and kv and a row for each bus.
  no_supply:
    says: The project has no source and no generator.
    fix: Add a table named sources, with the columns id, bus and sc3_mva.
  no_header:
    says: No row names the table's columns.
    fix: Add a header row with at least {columns}.
  above_header:
    says: The row looks like data but lies above the header, so it is not read.
    fix: If it is data, move it below the header.
  missing_column:
    says: The column {column} is missing.
    fix: Add it to the header.
  duplicate_column:
    says: It is the same column as "{other}".
    fix: Keep one of the two.
  unknown_column:
    says: The column is not known, and is not read.
    fix: Check its name, or move its contents to notes.
  unknown_unit:
    says: The header's unit does not fit this column.
    fix: "Convert the values and use one of these headers: {examples}."
  no_unit:
    says: The header names no unit, and several are possible.
    fix: "Use one of these headers: {examples}."
  assumed_unit:
    says: The header names no unit, so its values are taken in {unit}.
    fix: To confirm it, write "{header} ({unit})".
  no_column:
    says: "\"{value}\" lies under no header, and is not read."
    fix: Give its column a header, or clear it.
  extra_cells:
    says: "The row has more cells than the header: \"{value}\" is left over."
    fix: Put quotation marks round a text that holds the separator, or add the missing header.
  split_number:
    says: The row has more cells than the header. A decimal comma, as in {value}, may have split a number in two.
    fix: Use a decimal point, or separate the cells with semicolons.
  blank:
    says: The cell is empty.
    fix: "Fill it in: this column has no default."
  given_twice:
    says: The value disagrees with that of "{other}".
    fix: Leave one of the two blank.
  not_a_number:
    says: "\"{value}\" is not a number."
    fix: Type one number, in the column's unit.
  ambiguous_number:
    says: "\"{value}\" is ambiguous: its mark may be a decimal mark or a thousands separator, and the file does not show which."
    fix: Type {large} for the whole number, or {small} for the decimal.
  read_as_decimal:
    says: "\"{value}\" is ambiguous, and is read as a decimal, as is usual with this file's separator."
    fix: If it has a thousands separator, type {whole}; if not, drop its last zero.
  negative:
    says: The value cannot be negative, and it is {value}.
    fix: Check its sign.
  zero:
    says: The value must be above zero, and it is {value}.
    fix: Type the real value, or leave an optional one blank if it is not known.
  out_of_range:
    says: "{value} is not between {low} and {high}."
    fix: Check the value and its unit.
  not_whole:
    says: "{value} is not a whole number."
    fix: Type a count.
  not_yes_no:
    says: "\"{value}\" is neither yes nor no."
    fix: Type yes or no.
  unknown_value:
    says: "\"{value}\" is not one of {choices}."
    fix: Type one of these.
  bad_phases:
    says: "\"{value}\" is not a set of phases."
    fix: Type one, two or three of the letters A, B and C, as in ABC or B.
  bad_sequence:
    says: "\"{value}\" is not a sequence of 1 to {limit} trips."
    fix: Type the fast and then the slow trips, as in 2-2.
  turned_into_date:
    says: The spreadsheet has turned this cell into a date, {value}.
    fix: Format the column as text, and type the value again.
  spreadsheet_error:
    says: The cell holds the spreadsheet's error {value}.
    fix: Mend its formula, or type the value.
  uncomputed:
    says: The cell's formula was saved without its result.
    fix: Open the workbook in a spreadsheet and save it, or type the value.
  unprintable:
    says: "\"{value}\" holds a character that cannot be printed."
    fix: Type it again.
  not_a_date:
    says: "\"{value}\" is not a date."
    fix: Type year, month and day, as in 2026-03-31.
  ambiguous_date:
    says: "\"{value}\" is ambiguous: it may be {first} or {second}."
    fix: Type year, month and day, as in {iso}, or the month's name.
  newer_format:
    says: The project is in format {value}, and this version reads only format {known}.
    fix: Install a newer protstudy.
  not_scalar:
    says: One value is needed here.
    fix: Type it after the colon, between quotation marks if it holds brackets or a colon.
  not_mapping:
    says: Keys with their values are needed here.
    fix: "Type each on a line of its own as \"key: value\", with a space after the colon."
  not_by_language:
    says: A text is one string, or one for each language under its code (es, en).
    fix: Put quotation marks round a text that holds a comma, a colon or braces.
  list_or_decimal:
    says: "\"{value}\" is ambiguous: it may be a list, or one number with a decimal comma."
    fix: Put a list in brackets, as in [0, 20], and write a decimal with a point.
  too_few_phases:
    says: A fault of the kind {fault} cannot happen at "{at}", whose phases are {has}.
    fix: Ask for another kind, or another place.
  bad_points:
    says: Each point is a multiple of the rated current and a time in seconds.
    fix: Type them as in [[25, 0.026], [12, 0.1]].
  duplicate_key:
    says: It is already given on line {line}.
    fix: Keep one of the two.
  missing_key:
    says: The key {name} is missing.
    fix: Add it.
  unknown_key:
    says: "\"{name}\" is not a known key."
    fix: The keys here are {known}.
  unknown_criterion:
    says: "\"{name}\" is not a known criterion."
    fix: The criteria are {known}.
  misplaced_criterion:
    says: "\"{name}\" is a criterion."
    fix: Indent it under the key criteria.
  ignored_key:
    says: "\"{name}\" is not a known key, and is not read."
    fix: Check its name and indentation, or move its contents to notes.
  no_frequency:
    says: The frequency is not given, so 50 Hz is taken.
    fix: "Add \"frequency_hz: 50\" or \"frequency_hz: 60\"."
  dial_range:
    says: The least dial, {low}, is above the greatest, {high}.
    fix: Check dial_min and dial_max.
  open_and_closed:
    says: "\"{name}\" is both open and closed in this scenario."
    fix: Take it out of one of the two lists.
  no_logo:
    says: There is no file "{name}" in the project's folder.
    fix: Copy the logo there.
  logo_kind:
    says: "\"{name}\" is not a PNG, JPEG or SVG image."
    fix: Save the logo in one of these formats.
  unknown_language:
    says: There are no texts in the language "{name}".
    fix: Choose among {known}, or put its texts in the project's templates/texts/{name}/.
  missing_texts:
    says: "The language \"{name}\" is incomplete. Texts missing: {number}, beginning with {first}."
    fix: Add them under templates/texts/{name}/.
  untranslated:
    says: "The language \"{name}\" lacks some texts, which will be in English. Texts missing: {number}."
    fix: "Add these under templates/texts/{name}/: {keys}."
  unknown_text:
    says: The product has no text with this key, so only the project's own templates can use it.
    fix: Check the key if it is meant to replace a text.
  bad_placeholder:
    says: The text has a name or a format in braces that cannot be filled in.
    fix: Use the braces of the original, "{original}", and double a brace that is to be printed.
  duplicate_id:
    says: The id "{name}" is already used in {file}, row {row}.
    fix: Give each its own id.
  unknown_id:
    buses:
      says: There is no bus "{name}".
      fix: Check the name, or add it to the buses.
    elements:
      says: There is no element "{name}".
      fix: Give the id of a line, switch, transformer, source, machine or load.
    protected:
      says: There is no device or distribution transformer "{name}".
      fix: Check the name, or delete the row.
    conductors:
      says: "\"{name}\" is no conductor of the project or the catalogue, nor a designation that can be read."
      fix: Give its size, metal and insulation, as in "240 mm² Al XLPE" or "4/0 ACSR", or add it to the conductors.
    geometries:
      says: There is no geometry "{name}".
      fix: Check the name, or add its wires to the geometries.
    transformers:
      says: There is no two-winding transformer "{name}".
      fix: Check the name.
    switches:
      says: There is no switch "{name}".
      fix: "Only a switch can be closed: everything else is in service unless it is listed as open."
    lines:
      says: There is no line "{name}".
      fix: An open conductor, or a fault written as LINE@50, needs the id of a line.
    scenarios:
      says: There is no scenario "{name}".
      fix: Check the name, or leave it out for the first scenario.
  no_level:
    says: The source "{name}" has no short-circuit level.
    fix: Give sc3_mva or sc3_ka, or its impedance in r1_ohm and x1_ohm (zero for an infinite bus).
  level_and_ohms:
    says: The source is given both in ohms and by its level, in "{other}".
    fix: Keep one of the two ways.
  min_above_max:
    says: The least level is above the greatest, in "{other}".
    fix: Check whether the two are exchanged.
  earth_level_high:
    says: The earth-fault level is more than 1.5 times the three-phase one in "{other}", which would need a negative zero-sequence impedance.
    fix: Check both; in MVA the earth-fault level is √3·U·Ik1.
  duplicate_wire:
    says: The geometry "{name}" already has a wire {phase}.
    fix: Give one row to each of A, B, C and N.
  wires_coincide:
    says: The wires {first} and {second} are at the same point.
    fix: Check their coordinates.
  two_impedances:
    says: The line's impedance is given in two ways, here and in "{other}".
    fix: "Keep one: per km, whole, or from a geometry."
  no_impedance:
    says: The line "{name}" has no positive-sequence impedance.
    fix: Give r1 and x1, per km or whole, or a geometry and a conductor. For none at all, type 0 or make it a busbar.
  unused_beside:
    says: It is not used, since "{other}" gives the line's impedance.
    fix: Clear the one that should not count.
  no_reactance:
    says: The line "{name}" has a resistance but no reactance, which is taken as zero.
    fix: Give x1.
  folder_in_use:
    says: The folder already holds "{name}", and nothing is ever overwritten.
    fix: Choose a new or empty folder.
  cannot_write:
    says: The project could not be written there ({reason}).
    fix: Choose a folder where you may write.
  unknown_example:
    says: There is no example "{name}".
    fix: The examples are {known}.
  no_model:
    says: There is no such file.
    fix: Check its path.
  model_kind:
    says: This kind of file cannot be imported.
    fix: Give a pandapower network saved with to_json (.json), or an OpenDSS script (.dss).
  no_library:
    says: Reading it needs {library}, which is not installed.
    fix: "Run: pip install \"protstudy[{extra}]\""
  bad_model:
    says: The model could not be read ({reason}).
    fix: Check that it opens in the tool that made it.
  no_circuit:
    says: The script defines no circuit.
    fix: Give the main script, the one with "New Circuit".
  no_include:
    says: The script "{name}" does not exist, or includes itself.
    fix: Check its path from this script's folder.
  no_zero_sequence:
    says: The line "{name}" has no zero-sequence impedance, so its earth faults rest on an assumed one.
    fix: Give r0 and x0.
  no_length:
    says: The line "{name}" has data per km but no length.
    fix: Give length_km or length_m.
  few_wires:
    says: The geometry "{name}" has too few wires for the phases {phases}.
    fix: Add its missing rows, or give the line's phases.
  no_conductor:
    says: A line given by its geometry needs a conductor.
    fix: Name one of the project or of the catalogue.
  no_neutral_wire:
    says: The geometry "{name}" has no wire N, so the neutral conductor has no effect.
    fix: Add the neutral's position to the geometry.
  conductor_data:
    says: The conductor "{name}" has no {column}, which the geometry of the line "{line}" needs.
    fix: Give it in the conductors, or give the line's impedance per km instead.
  gmr_above_radius:
    says: The geometric mean radius is above the radius, which only a bundle can have.
    fix: Check both.
  resistance_above_impedance:
    says: The resistance, {r} %, is above the impedance, {z} %.
    fix: Check whether the two are exchanged; ur is the load loss as a percentage of the rating.
  vector_group:
    says: "\"{value}\" is not a vector group that can be wound."
    fix: Type letters and clock number, as in Dyn11 or YNyn0. Yd, Dy and Yz take an odd number; Yy, Dd and Dz an even one.
  winding_count:
    says: "\"{value}\" has {found} windings, and this table is for {needed}."
    fix: Two windings, as in Dyn11, go in transformers; three, as in YNyn0d11, in transformers3.
  unused_neutral:
    says: This neutral is not earthed, so its impedance has no effect.
    fix: Earth it (N in the vector group, YN as a load's connection, earthed for a generator), or clear the cell.
  power_above_rating:
    says: The shaft power, {kw} kW, is above the rating, {kva} kVA.
    fix: Give both for one motor.
  below_other:
    says: The value cannot be below that of "{other}".
    fix: Check whether the two are exchanged.
  unit_elsewhere:
    says: The low-voltage side of "{name}" is not at the generator's bus, "{bus}".
    fix: Name the transformer that the generator feeds directly, or clear the cell.
  same_bus:
    says: "\"{name}\" has two ends at the same bus."
    fix: Check its buses.
  two_voltages:
    says: "\"{name}\" joins two voltages: bus \"{first}\" at {first_kv} kV and bus \"{second}\" at {second_kv} kV."
    fix: Check its ends and their voltages, or put a transformer between them.
  sides_swapped:
    says: The high-voltage bus, "{high}", has a lower voltage than the low-voltage one, "{low}".
    fix: "Exchange them: the high-voltage side comes first whichever way the power flows."
  far_from_bus:
    says: "{kv} kV is far from the {bus_kv} kV of its bus, \"{bus}\"."
    fix: Check the voltage, and that this is the right bus.
  missing_phases:
    says: It needs the phases {needed}, but only {has} can reach bus "{bus}".
    fix: Check its phases (blank is ABC) and those of the lines that feed it.
  load_phases:
    says: The load is on {needed}, but only {has} can reach bus "{bus}", so it is put on {has}.
    fix: Check its phases and those of the lines that feed it.
  bank_phases:
    says: A {group} cannot be on {phases} alone, so it is taken as three-phase.
    fix: Only a YNyn0 bank may lack phases. Enter any other single-phase unit as a distribution transformer.
  star_without_zero:
    says: A {group} has no delta, so its earth faults depend on its own zero-sequence impedance. Without it they come out as zero.
    fix: Give the figure of its test report. That of a three-limb core is some 5 to 20 times its short-circuit voltage.
  star_zero_low:
    says: This is too low for a {group}, which has no delta, so its earth faults may come out far too great.
    fix: Give the figure of its test report. That of a three-limb core is some 5 to 20 times its short-circuit voltage.
  capacitor_or_sign:
    says: The reactance of "{name}" is negative, so it is taken as a series capacitor, though it has a length or a conductor.
    fix: Check its sign. Give a capacitor a row of its own, with neither.
  import_differs:
    says: "{fault}: the import gave {own_ka} kA at bus {bus}, and {tool} {tool_ka} kA, a difference of {pct:+.1f} %. Buses more than {limit} % out: {number:d} of the {of_all:d} compared."
    fix: Look among what the import left out or assumed for the cause, and mend the project. Then accept this check, or enter the new figures.
  not_compared:
    says: "{fault}: the import was not compared with {tool}, so an error in it would pass unseen (buses not compared: {number:d})."
    fix: Complete the model's short-circuit data and import it again, or check the project in another way and accept this check.
  unsupplied:
    says: "Buses with no path to a source or generator in any scenario: {count}, beginning with {names}."
    fix: Check for a missing line or transformer.
  unit_phases:
    says: The phases {phases} do not fit the connection {connection}.
    fix: A three-phase unit has ABC. Each single-phase unit, alone or in a bank, has a row with its own phase.
  not_at_end:
    says: Bus "{bus}" is not an end of "{element}".
    fix: "Choose among its ends: {ends}."
  same_place:
    says: "\"{other}\" is already at this end of \"{element}\"."
    fix: For two devices in series, insert a bus and a busbar between them.
  unused_value:
    says: This kind of device has no use for the value.
    fix: Clear the cell, or check the kind.
  unknown_curve:
    says: "\"{name}\" is not a curve of a relay or recloser."
    fix: Name a built-in curve, such as IEC-SI, IEEE-VI or DT, or an id of the curves table.
  unknown_fuse:
    says: "\"{name}\" is not a known fuse."
    fix: Choose among {known}, or name one link, such as K140, gG-125, HH-40 or 65E.
  one_limit:
    says: The fuse "{name}" has only one of its two curves, so what needs the other is not checked.
    fix: Give both min (melting) and max (clearing), or leave the limit blank for one line that serves as both.
  one_edge:
    says: The curve "{name}" has only one edge of its band, so what needs the other is not checked.
    fix: Give both min and max under the same name, or leave the limit blank for one line that serves as both.
  dial_on_definite_time:
    says: A definite-time stage has no dial, so the value is not used.
    fix: Type its time as the delay, or name an inverse curve.
  counts_unused:
    says: The counts of {function} are not used.
    fix: Give the fast trips on the row of 50, and the slow ones on that of 51.
  few_points:
    says: The curve "{name}" needs at least two currents for each limit.
    fix: Add points.
  rising_curve:
    says: The curve "{name}" is slower here than at the lower current of {current_a} A.
    fix: Check both points, and that min and max are marked.
  limits_swapped:
    says: The max curve of "{name}" is faster here than its min curve.
    fix: Check whether the two are exchanged.
  wrong_function:
    says: "\"{name}\" does not have this function."
    fix: Choose among {known}.
  further_pickup:
    says: Stage {function} has no pickup.
    fix: Type its pickup. The study chooses pickups for 51, 50, 51N and 50N alone.
  duplicate_setting:
    says: This function of "{name}" is already set in row {row}.
    fix: Keep one of the two.
  fuse_and_sectionalizer:
    says: "\"{name}\" is set as both a fuse and a sectionalizer, here and in row {row}."
    fix: Keep one of the two.
  unusual:
    says: "{value}{unit} is outside the usual range, {low} to {high}{unit}."
    fix: Check the value and its unit.
  unusual_length:
    says: "{value}{unit} is long for this kind of line and voltage, which seldom passes {high}{unit}."
    fix: Check that it is not in metres.
  unusual_reactance:
    says: A reactance of {value}{unit} is outside the usual range, {low} to {high}{unit}.
    fix: "Check the value and its unit: it bears directly on the fault currents beyond this line."
  unusual_level:
    says: This is a fault level of {ka} kA at {kv} kV, outside the usual range of {low} to {high} kA.
    fix: Check that MVA, kA and A have not been mixed up.
  unusual_rating:
    says: This rating is a current of {current_a} A at {kv} kV, more than usual equipment carries.
    fix: Check that VA, kVA and MVA have not been mixed up.
  diameter_for_radius:
    says: A radius of {value} mm is large for this cross-section.
    fix: Check that it is not the diameter.
  no_triangle:
    says: No real transformer has these three short-circuit voltages together.
    fix: Check that each is on the smaller rating of its pair of windings.
  cli:
    error: "Error: {problem}"
    warning: "Warning: {problem}"
    errors:
      one: 1 error in the input.
      other: "{count:d} errors in the input."
    valid: "The project is valid. Buses: {buses:d}. Elements: {elements:d}. Devices: {devices:d}. Warnings: {warnings:d}."
    created: "The project is in {folder}. Edit it, then run: protstudy report \"{folder}\""
  place:
    sheet: sheet {name}
    row: row {name}
    column: column {name}
    line: line {name}
    key: key {name}
    then: "{first}, {then}"
  did_you_mean: Did you mean "{name}"?
  phase_to_phase: "It looks like a phase-to-earth voltage: give the voltage between phases."
  volts_for_kilovolts: "One of the two looks like volts: give both in kV."
  per_unit_for_percent: "It looks like a per-unit value: in per cent it would be {percent}."
  slip_of_thousand: "It looks a thousand times out: check that it is in {unit}."
  catalogue:
    awg_copper: Hard-drawn copper, from the conductor tables published with OpenDSS; resistance corrected from 50 °C to 20 °C
    awg_acsr: ACSR, from published North American conductor tables; direct-current resistance at 20 °C
    la: Sizes of EN 50182 as quoted in public tables; geometric mean radius and ampacity are typical values, not verified
    cable: Typical single-core medium-voltage cable, buried; resistance after IEC 60228 and ampacity, neither verified against the standards
    low_voltage: Typical low-voltage cable with three loaded cores, clipped to a wall at 30 °C; resistance after IEC 60228 and ampacity after IEC 60364-5-52, neither verified against the standards
    built: Built from its designation, with the resistance of its metal and section at 20 °C; it has no ampacity unless its line gives one
  left_blank:
    says: "\"{value}\" cannot be read here, so the cell is taken as blank."
    fix: "Correct it: the study lists it among the checks not made."
  no_motor_power:
    says: The motor "{name}" has no rated power.
    fix: Give kva, or else kw or hp with pf and efficiency.
  no_motor_reactance:
    says: The motor "{name}" has no starting current.
    fix: Give start_ratio, the locked-rotor current over the rated one, or x_pct.
  nameplate_differs:
    says: The power, power factor and efficiency give {found} kVA, and the {used} kVA of this cell are used.
    fix: Check them against the nameplate.
  stall_times_swapped:
    says: The cold stall time is shorter than the hot one, and is used in its place.
    fix: Check whether the two are swapped.
  locked_blank:
    says: "\"{name}\" is locked, so the study cannot choose what is blank here."
    fix: Give its whole settings, with a fuse's link and a recloser's sequence, or unlock it.
  unknown_breaker:
    says: "\"{name}\" is not a known breaker."
    fix: Choose among {known}. A miniature one may have its rating, as in C32.
  unknown_relay:
    says: The relay "{name}" is not in the catalogue. It counts as unnamed, and its ranges are not checked.
    fix: Choose among {known}, or describe it in the table of relay models.
  unknown_let_through:
    says: "\"{name}\" is no breaker, link or curve of this project."
    fix: Name a breaker by its id, or a link such as gG-125.
  breaker_voltage:
    says: "\"{name}\" is a low-voltage breaker, on a bus of {kv} kV."
    fix: Above 1 kV, enter the relay that trips it.
  two_ratings:
    says: This rating is not that of "{name}".
    fix: Give one of the two.
  two_models:
    says: "\"{name}\" is already of the model {model}."
    fix: Leave this cell blank, or correct the model.
  wrong_release_curve:
    says: This release has no such curve.
    fix: Leave it blank, or choose among {known}.
  fixed_release:
    says: The releases of "{name}" cannot be off.
    fix: Remove this row.
  parameter_blank:
    says: This setting of "{name}" needs a value here.
    fix: Fill in the cell.
  parameter_multiple:
    says: This is too small for a multiple of pickup.
    fix: A curve starts at 1 or more, and turns flat at 2 or more.
  parameter_unit:
    says: This unit does not suit the setting.
    fix: A pickup takes secondary, ct or primary; a dial none or at-ten; a delay s, ms or added.
  small_let_through:
    says: "\"{name}\" lets through more than {least} A²s."
    fix: "Check the unit: it is A²s, not kA²s."
  other_link:
    says: This link replaces the {model} that the devices table gives for "{name}".
    fix: Make the two agree.
  link_voltage:
    says: "\"{name}\" is a low-voltage fuse, on a bus of {kv} kV."
    fix: Above 1 kV, use an HH, E, K or T link.
  sustained_unused:
    says: Only a forced excitation sustains a current, so this value is not used.
    fix: Set the excitation to forced, or clear the cell.
  neutral_stage:
    says: 51G of "{name}" is taken as the stage in the neutral.
    fix: If it measures the sum of the phases, write 51N.
  threshold:
    says: The pickup of {function} lies between {low} and {high} {unit}.
    fix: Give it in that unit.
  one_stage:
    says: "{function} has one stage."
    fix: Remove this row.
