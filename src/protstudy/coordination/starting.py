"""The currents that flow when a device is closed: transformers' inrush and a motor's start."""

from collections.abc import Iterator
from dataclasses import dataclass

from protstudy.coordination.results import Site
from protstudy.findings import Message, say
from protstudy.project.model import Device, Motor, Project

START_ASYMMETRY = 1.6  # the rms of a motor's first cycles over its locked-rotor current
FIRST_CYCLES_S = 0.05


@dataclass(frozen=True)
class Start:
    """`time_s` is `None` for a motor whose starting time the project does not give."""

    current_a: float
    time_s: float | None
    motor: bool
    words: Message


def starting_currents(project: Project, site: Site, fuse: bool) -> Iterator[Start]:
    """One motor of a group starts while the others run."""
    criteria = project.options.criteria
    for multiple, time_s in (criteria.inrush if fuse else criteria.relay_inrush) if site.inrush_a else ():
        words = say("start.inrush", multiple=multiple, rated_a=site.inrush_a, time_s=time_s)
        yield Start(multiple * site.inrush_a, time_s, False, words)
    motor = project.element.get(site.element)
    if isinstance(motor, Motor) and site.rated_a and isinstance(site.row, Device):
        one_a = site.rated_a / motor.count
        locked_a = one_a * 100 / motor.x_pct / (1 + motor.r_x**2) ** 0.5
        running_a = site.rated_a - one_a
        first_a = START_ASYMMETRY * locked_a + running_a
        yield Start(
            first_a,
            FIRST_CYCLES_S,
            True,
            say("start.first_cycles", current_a=first_a, factor=START_ASYMMETRY),
        )
        code = "start.motor" if motor.start_s else "start.motor_untimed"
        words = say(code, current_a=locked_a + running_a, time_s=motor.start_s)
        yield Start(locked_a + running_a, motor.start_s, True, words)
