"""The currents that flow when a device is closed: transformers' inrush and a motor's start."""

from collections.abc import Iterator
from dataclasses import dataclass

from protstudy.coordination.results import RelayLocation
from protstudy.devices import Kind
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


def starting_currents(project: Project, location: RelayLocation, kind: Kind) -> Iterator[Start]:
    """One motor of a group starts while the others run."""
    for multiple, time_s in getattr(project.options.criteria, kind.inrush) if location.inrush_a else ():
        words = say("start.inrush", multiple=multiple, rated_a=location.inrush_a, time_s=time_s)
        yield Start(multiple * location.inrush_a, time_s, False, words)
    motor = project.element.get(location.element)
    if isinstance(motor, Motor) and location.rated_a and isinstance(location.row, Device):
        one_a = location.rated_a / motor.count
        locked_a = one_a * 100 / motor.x_pct / (1 + motor.r_x**2) ** 0.5
        running_a = location.rated_a - one_a
        first_a = START_ASYMMETRY * locked_a + running_a
        words = say("start.first_cycles", current_a=first_a, factor=START_ASYMMETRY)
        yield Start(first_a, FIRST_CYCLES_S, True, words)
        code = "start.motor" if motor.start_s else "start.motor_untimed"
        words = say(code, current_a=locked_a + running_a, time_s=motor.start_s)
        yield Start(locked_a + running_a, motor.start_s, True, words)
