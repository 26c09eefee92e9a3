"""Generators, motors, loads as impedances, and earthing transformers."""

import math

from protstudy.parameters.circuit import EARTH, Branch, Circuit, Conditions, Impedance, shunt, with_neutral
from protstudy.parameters.iec60909 import fictitious_r_x, generator_factor
from protstudy.parameters.working import Working
from protstudy.project.model import Earthing, Generator, Load, Motor, Project


def generator_circuit(
    project: Project, generator: Generator, conditions: Conditions, work: Working
) -> Circuit:
    factor = generator_factor(project, generator, conditions, work)
    times_k = ("", "") if factor == 1 else (r"K\,", r"<k> \cdot ")

    def impedance(label: str, sequence: int, x_pct: float | None) -> complex:
        if x_pct is None:
            work.assume(f"generator_x{sequence}", generator.id)
            x_pct = generator.x1_pct
        return work.step(
            label,
            f"Z_{sequence}",
            times_k[0] + rf"\frac{{r + j\,x_{sequence}}}{{100}}\,\frac{{U_r^2}}{{S_r}}",
            times_k[1] + r"\frac{<r> + j\,<x>}{100} \cdot \frac{<u>^2}{<s>}",
            factor * complex(generator.r_pct, x_pct) / 100 * generator.kv**2 / generator.mva,
            "Ω",
            k=factor,
            r=generator.r_pct,
            x=x_pct,
            u=generator.kv,
            s=generator.mva,
        )

    z1 = impedance("positive_impedance", 1, generator.x1_pct)
    z2 = impedance("negative_impedance", 2, generator.x2_pct)
    neutral = complex(generator.neutral_r_ohm, generator.neutral_x_ohm)
    z0 = None
    if generator.earthed:
        z0 = with_neutral(impedance("zero_impedance", 0, generator.x0_pct), neutral, work)
    return shunt(z1, z0, neutral if generator.earthed else None)._replace(
        impedances=(Impedance("", z1, z2, z0),),
        negative_ohm=z2,
        peak_ohm=complex(fictitious_r_x(generator), 1) * z1.imag if conditions.iec else None,
    )


def motor_circuit(motor: Motor, work: Working) -> Circuit:
    z = work.step(
        "motor_impedance",
        "Z_1 = Z_2",
        r"(R/X + j)\,\frac{x}{100}\,\frac{U_r^2}{n\,S_r}",
        r"(<r> + j) \cdot \frac{<x>}{100} \cdot \frac{<u>^2}{<n> \cdot <s>}",
        complex(motor.r_x, 1) * motor.x_pct / 100 * motor.kv**2 / (motor.count * motor.kva / 1000),
        "Ω",
        r=motor.r_x,
        x=motor.x_pct,
        u=motor.kv,
        n=motor.count,
        s=motor.kva / 1000,
    )
    return shunt(z, None)


def load_circuit(project: Project, load: Load, work: Working) -> Circuit:
    """The impedance that draws the load's power at its bus's nominal voltage."""
    if not load.kva:
        return Circuit((), ())
    kv, sine = project.bus[load.bus].kv, math.sqrt(1 - load.pf**2)
    z = work.step(
        "load_impedance",
        "Z_1 = Z_2",
        r"\frac{U_n^2}{S}\,(\cos\varphi + j\sin\varphi)",
        r"\frac{<u>^2}{<s>} \cdot (<c> + j\,<q>)",
        kv**2 / (load.kva / 1000) * complex(load.pf, sine),
        "Ω",
        u=kv,
        s=load.kva / 1000,
        c=load.pf,
        q=sine,
    )
    if load.connection != "YN":
        return shunt(z, None)
    neutral = complex(load.neutral_r_ohm, load.neutral_x_ohm)
    return shunt(z, with_neutral(z, neutral, work), neutral)


def earthing_circuit(earthing: Earthing, work: Working) -> Circuit:
    """An earthing transformer is open to the positive and negative sequences."""
    neutral = complex(earthing.neutral_r_ohm, earthing.neutral_x_ohm)
    z0 = with_neutral(complex(earthing.r0_ohm, earthing.x0_ohm), neutral, work)
    impedance = Impedance("", None, None, z0)
    return Circuit((impedance,), (), (Branch(0, EARTH, z0),), ((0, neutral),))
