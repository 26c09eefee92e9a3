"""Grades all devices together: from the loads toward the sources, and by other ways where that gets stuck."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from protstudy.coordination.layout import Layout
from protstudy.coordination.results import Setting
from protstudy.devices import SLOW, Overcurrent, SetDevice
from protstudy.findings import Message
from protstudy.project.model import GivenSetting, Project
from protstudy.selection.fuses import FuseChooser
from protstudy.selection.order import Order
from protstudy.selection.rounds import Attempt, Bench
from protstudy.selection.sectionalizers import choose_sectionalizer
from protstudy.selection.slow import typical_time_s

SECOND_TRIES = 4
SLOW_LOOP_S = 0.8  # the mean time of a loop's functions above which faster settings are looked for
MUCH_FASTER = 0.6  # a loop gives up sensitivity only if that cuts its times to this share


@dataclass(frozen=True, eq=False)
class Selection:
    """`layout` is the one that the settings belong to: an `auto` that became a fuse changes the zones."""

    layout: Layout
    devices: Mapping[str, SetDevice]
    settings: tuple[Setting, ...]
    conflicts: tuple[Message, ...]


def counting_devices(project: Project) -> set[str]:
    """The sectionalizers, and every `auto` that may be one: where something recloses and no fuse is given."""
    reclosing = any(device.kind == "recloser" or device.sequence for device in project.devices)
    given = {
        (row.device, row.function) for row in project.settings if row.curve or row.pickup_a or row.counts
    }
    return {
        device.id
        for device in project.devices
        if device.kind == "sectionalizer"
        or (
            device.kind == "auto"
            and (device.id, "fuse") not in given
            and (reclosing or (device.id, "sectionalizer") in given)
        )
    }


def select(layout: Layout, given: Iterable[GivenSetting]) -> Selection:
    """An `auto` starts as a sectionalizer, and becomes a fuse if one fits the recloser as then graded."""
    rows: dict[str, dict[str, GivenSetting]] = defaultdict(dict)
    for row in given:
        if any(value is not None for value in (row.curve, row.pickup_a, row.dial, row.delay_s, row.counts)):
            rows[row.device][row.function] = row
    graded = _grade(Bench(layout, rows))
    autos = [name for name, site in layout.sites.items() if name in layout.counting and site.kind == "auto"]
    if fuses := {name for name in autos if not rows[name] and _takes_a_fuse(graded, name)}:
        graded = _grade(Bench(Layout(layout.project, layout.source_mva, layout.counting - fuses), rows))
    return _finish(graded)


def _grade(bench: Bench) -> Attempt:
    """Stuck loops are opened at their weakest links; then the relays below a stuck one are hurried."""
    best = latest = _round_the_loops(Attempt(bench, Order.of(bench.layout), {}))
    for _ in range(SECOND_TRIES):
        if not (order := latest.order.opened(latest.stuck)):
            break
        latest = _round_the_loops(
            _again(latest, replace(order, hurried=frozenset()), _in_loops(latest.order))
        )
        best = _better(best, latest, _in_loops(best.order))
    for name in best.stuck[:SECOND_TRIES]:
        lower = set(best.order.loads_first([name])[:-1]) - bench.layout.fuses - best.order.hurried
        if lower and name in best.stuck:
            best = min(
                best, _again(best, best.order.hurrying(lower), lower), key=lambda attempt: len(attempt.stuck)
            )
    return best


def _again(attempt: Attempt, order: Order, names: set[str]) -> Attempt:
    """With these devices chosen afresh."""
    return Attempt(
        attempt.bench, order, {name: choice for name, choice in attempt.choices.items() if name not in names}
    )


def _in_loops(order: Order) -> set[str]:
    return {backup for loop in order.loops for backup, _ in loop}


def _round_the_loops(attempt: Attempt) -> Attempt:
    """Round a loop each device's time comes back to it, and higher pickups can cut it many times over."""
    names = _in_loops(attempt.order) - attempt.layout.fuses
    if not names.intersection(attempt.stuck) and _total_s(attempt, names) <= SLOW_LOOP_S * 2 * len(names):
        return attempt
    return _better(attempt, _again(attempt, attempt.order.hurrying(names), names), names)


def _better(first: Attempt, second: Attempt, names: set[str]) -> Attempt:
    """The second, if it leaves fewer devices stuck, or as many and makes these ones much faster."""
    if len(first.stuck) != len(second.stuck):
        return min(first, second, key=lambda attempt: len(attempt.stuck))
    return second if _total_s(second, names) < MUCH_FASTER * _total_s(first, names) else first


def _total_s(attempt: Attempt, names: set[str]) -> float:
    """The summed typical times of these devices' slow functions."""
    return sum(
        typical_time_s(attempt.layout.sites[name], device.stages[function], function == "51N")
        for name in sorted(names)
        if isinstance(device := attempt.choices[name].device, Overcurrent)
        for function in SLOW
        if function in device.stages
    )


def _takes_a_fuse(graded: Attempt, name: str) -> bool:
    """Whether a fuse in an `auto`'s place would lie between the fast and slow curves upstream, if any."""
    layout, above = graded.layout, graded.above(name)
    if not above:
        return True
    chooser, demands = FuseChooser(layout, layout.sites[name], {}), graded.asked_of(name, "fuse").demands
    slow_s = [up.device.time(up.phase_a, up.earth_a, up.device.final_functions) for up in above]
    for fuse in chooser.candidates():
        if next(chooser.breaches(fuse, demands, above), None) is None:
            clear_s = [fuse.clear(up.fuse_a) + layout.criteria.fuse_margin_s for up in above]
            return all((slow >= clear).all() for slow, clear in zip(slow_s, clear_s, strict=True))
    return False


def _finish(graded: Attempt) -> Selection:
    """Sectionalizers come last, from the source outward, since each counts one fewer than the one before."""
    layout, choices = graded.layout, dict(graded.choices)
    devices = {name: choice.device for name, choice in choices.items()}
    depth = {
        name: max((layout.hops(zone, name) for zone in layout.counted[name]), default=0)
        for name in layout.counting
    }
    for name in sorted(depth, key=lambda name: (depth[name], name)):
        choices[name] = choose_sectionalizer(layout, name, graded.bench.given[name], devices)
        devices[name] = choices[name].device
    return Selection(
        layout,
        {name: devices[name] for name in layout.sites},
        tuple(row for name in layout.sites for row in choices[name].settings),
        (
            *(conflict for name in layout.sites for conflict in choices[name].conflicts),
            *graded.order.given_up.values(),
        ),
    )
