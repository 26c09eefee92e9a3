"""A motor's apparent power and reactance are given, or follow from its nameplate."""

import math
from dataclasses import replace

from protstudy.project.model import Motor, Project
from protstudy.project.problems import Problems

KW_PER_HP = 0.745699872
_AGREEMENT = 0.1  # how far two ways of stating one quantity may differ without a warning


def complete_motors(project: Project, problems: Problems) -> Project:
    return replace(project, motors=tuple(_completed(motor, problems) for motor in project.motors))


def _completed(motor: Motor, problems: Problems) -> Motor:
    kw = motor.kw or (motor.hp * KW_PER_HP if motor.hp else None)
    efficiency = motor.efficiency / 100 if motor.efficiency and motor.efficiency > 1 else motor.efficiency
    kva = kw / (motor.pf * efficiency) if kw and motor.pf and efficiency else None
    x_pct = 100 / motor.start_ratio / math.hypot(1, motor.r_x) if motor.start_ratio else None
    for column, found, code in (("kva", kva, "no_motor_power"), ("x_pct", x_pct, "no_motor_reactance")):
        if not motor.given(column) and not found:
            problems.error(motor.cell(column), code, name=motor.id)
    if kva and motor.kva and not math.isclose(kva, motor.kva, rel_tol=_AGREEMENT):
        problems.warn(motor.cell("kva"), "nameplate_differs", found=kva, used=motor.kva)
    if kw and motor.kva and kw > motor.kva:
        problems.warn(motor.cell("kw" if motor.kw else "hp"), "power_above_rating", kw=kw, kva=motor.kva)
    if motor.stall_hot_s and motor.stall_cold_s and motor.stall_cold_s < motor.stall_hot_s:
        problems.warn(motor.cell("stall_cold_s"), "stall_times_swapped")
    # A motor with neither is in error already, and 1 keeps the other rules from dividing by zero.
    return replace(
        motor, kw=kw, efficiency=efficiency, kva=motor.kva or kva or 1.0, x_pct=motor.x_pct or x_pct or 1.0
    )
