"""pandapower's overcurrent relays and fuses, each with its settings, at the switch that it opens."""

from collections.abc import Callable, Iterator
from typing import Any

from protstudy.importers.builder import Builder

Place = Callable[[int], tuple[str, str] | None]
"""The element and the bus of a switch, by its index."""

_CURVES = {
    "standard_inverse": "IEC-SI",
    "very_inverse": "IEC-VI",
    "extremely_inverse": "IEC-EI",
    "long_inverse": "IEC-LTI",
}
_KINDS = {"OCRelay": "relay", "Fuse": "fuse"}


def add_devices(net: Any, place_of: Place, out: Builder) -> None:
    taken: set[tuple[str, str]] = set()
    for index, row in net.protection.to_dict("index").items() if "protection" in net else ():
        name, device = f"protection{index}", row["object"]
        kind = _KINDS.get(type(device).__name__)
        place = place_of(device.switch_index) if kind and row["in_service"] else None
        if place is None or place in taken:
            out.leave_out("device", name)
            continue
        taken.add(place)
        model = _fuse_curve(net, name, device, out) if kind == "fuse" else None
        out.add("devices", id=name, kind=kind, element=place[0], bus=place[1], model=model)
        for function, values in _stages(device) if kind == "relay" else ():
            out.add("settings", device=name, function=function, **values)
        if not model:
            out.leave_out("settings", name)


def _stages(relay: Any) -> Iterator[tuple[str, dict[str, Any]]]:
    """Its phase stages, the lowest first. It has none to earth."""
    stages = []
    if relay.I_s:
        timing = {"curve": _CURVES[relay.curve_type], "dial": relay.tms, "delay_s": relay.t_grade or None}
        stages.append({"pickup_a": 1000 * relay.I_s, **timing})
    for pickup_ka, delay_s in ((relay.I_g, relay.t_g), (relay.I_gg, relay.t_gg)):
        if pickup_ka:
            stages.append({"pickup_a": 1000 * pickup_ka, "curve": "DT", "delay_s": delay_s})
    functions = ("51", "51-2", "50") if len(stages) > 2 else ("51", "50")
    yield from zip(functions, [*stages, {"curve": "OFF"}], strict=False)


def _fuse_curve(net: Any, name: str, fuse: Any, out: Builder) -> str | None:
    """Both edges of a standard type that has them, or else its one line."""
    data, curve = net.std_types.get("fuse", {}).get(fuse.fuse_type), f"{name}-{fuse.rated_i_a:g}"
    if data and not data["t_avg"]:
        edges = {"min": (data["x_min"], data["t_min"]), "max": (data["x_total"], data["t_total"])}
    elif fuse.characteristic_index is not None:
        line = net.characteristic.at[fuse.characteristic_index, "object"]  # which holds their logarithms
        edges = {"": ([10**x for x in line.x_vals], [10**y for y in line.y_vals])}
        out.assume("fuse_line", name, estimate=False)
    else:
        return None
    for limit, (currents_a, times_s) in edges.items():
        for current_a, time_s in zip(currents_a or (), times_s or (), strict=True):
            out.add("curves", id=curve, limit=limit or None, current_a=current_a, time_s=time_s)
    return curve
