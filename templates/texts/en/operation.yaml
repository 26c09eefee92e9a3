operation:
  unknown-device: The project has no device "{device}".
  unit-fault: "A fault on the secondary of {unit} needs its uk_pct, is bolted, and is one of: {kinds}."
  unit-side: "{unit} is a distribution transformer. Ask for a short circuit at {unit}@hv, just beyond its fuse, or at {unit}@lv."
  event:
    trip: "{device} trips on function {function}, at {current_a:.0f} A."
    fail: "{device} should act, at {current_a:.0f} A, and fails to."
    may-trip: "{device} may trip from now on: it has reached the fast edge of its band, at {current_a:.0f} A."
    open: "{device} opens."
    open-dead: "{device} opens, for a dead time of {dead_s} s."
    lockout: "{device} opens and locks out."
    reclose: "{device} recloses."
    melt: Fuse {device} begins to melt, at {current_a:.0f} A.
    clear: Fuse {device} clears.
    stays-melted: Fuse {device} has melted and stays open.
    count: Sectionalizer {device} counts {number} of {of}.
    isolate: Sectionalizer {device} opens, with no current.
    trip-pu: "{device} trips on function {function}, at {value_pu:.2f} pu."
    fail-pu: "{device} should act on function {function}, and fails to."
  summary:
    failing: "Taken to fail: {devices}."
    cleared: The fault is cleared at {cleared_s:.3f} s, by {devices}.
    reclosed: Fault current flows for {fault_s:.3f} s in all.
    uncleared: "The fault is not cleared: {fault_a:.0f} A keep flowing, and no further device operates."
    no-current: The fault draws no current, so no overcurrent device operates.
    no-supply: The place of the fault has no supply in this scenario.
    energised: The fault draws no current but remains live; only a residual overvoltage function (59N) would detect it.
    open-stays: No device disconnects the broken conductor.
    unknown: "The sequence cannot be followed further: the total clearing curve of {device} is not given."
    dead:
      one: Bus {buses} is left without supply.
      other: Buses {buses} are left without supply.
    many-dead: "{count} buses are left without supply."
    none-dead: No bus is left without supply.
    healthy:
      one: "{devices} opens although the fault could be isolated without it."
      other: "{devices} open although the fault could be isolated without them."
  why:
    margin:
      fail: The worst fault for the margin of {upstream} over {downstream}, which fails.
      pass: The fault that leaves the minimum margin of {upstream} over {downstream}.
      near: The solved fault nearest to the minimum margin of {upstream} over {downstream}.
    reclosing: The reclosing sequence of {device}.
    sectionalizer: A permanent fault behind sectionalizer {device}.
    two-ended: A fault fed from several sides, which {devices} must clear.
    zone: The maximum fault in the zone of {device}.
    asked: A fault that the project asks for.
  outcome:
    cleared: cleared
    uncleared: not cleared
    no-current: no current
    unknown: unknown
  kind:
    trip: trips
    fail: fails
    may-trip: may trip
    open: opens
    lockout: locks out
    reclose: recloses
    melt: melts
    clear: clears
    count: counts
    isolate: isolates
