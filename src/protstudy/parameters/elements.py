"""Each element's parameters as the report states them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import assert_never

import pandas as pd

from protstudy.findings import Assumption, Step, say
from protstudy.parameters import circuit
from protstudy.parameters.circuit import Circuit, Conditions, Impedance
from protstudy.parameters.iec60909 import voltage_factor
from protstudy.parameters.lines import LineImpedances
from protstudy.parameters.machines import earthing_circuit, generator_circuit, load_circuit, motor_circuit
from protstudy.parameters.sources import source_circuit
from protstudy.parameters.transformers import transformer3_circuit, transformer_circuit
from protstudy.parameters.working import Working
from protstudy.project import model
from protstudy.project.model import Element, Line, Project, Switch, buses_of

CASES = ("max", "min")
Equipment = (
    model.Source
    | model.Generator
    | model.Inverter
    | model.Transformer
    | model.Transformer3
    | model.Earthing
    | model.Motor
    | model.Load
)


def circuit_of(project: Project, element: Equipment, conditions: Conditions, work: Working) -> Circuit:
    """The circuit of anything but a line or a switch, which are many and all alike."""
    match element:
        case model.Load():
            return load_circuit(project, element, work)
        case model.Motor():
            return motor_circuit(element, work)
        case model.Transformer():
            return transformer_circuit(project, element, conditions, work)
        case model.Transformer3():
            return transformer3_circuit(project, element, conditions, work)
        case model.Generator():
            return generator_circuit(project, element, conditions, work)
        case model.Inverter():
            return Circuit((), ())  # a current source, open to every sequence
        case model.Source():
            return source_circuit(project, element, conditions, work)
        case model.Earthing():
            return earthing_circuit(element, work)
    assert_never(element)


@dataclass(frozen=True)
class Base:
    """The per-unit base of one nominal voltage, and under IEC 60909 its voltage factors (otherwise 1)."""

    kv: float
    mva: float
    ohm: float
    ka: float
    c_max: float
    c_min: float
    steps: tuple[Step, ...]


@dataclass(frozen=True, slots=True)
class Parameter:
    """An element's sequence impedances in one case, as they enter the networks. None is an open circuit.

    `kind` is source, generator, transformer, transformer3, line, earthing, motor or load. `part` is empty, or
    `hv`, `mv` or `lv` for the arms of a three-winding star. Ohms are seen from `bus`, the element's first
    (a transformer's high-voltage one), and `base_ohm` is that bus's. Z0 includes 3·ZN. `b0_us` is a line's
    whole zero-sequence susceptance.
    """

    element: str
    kind: str
    part: str
    case: str
    bus: str
    kv: float
    base_ohm: float
    z1_ohm: complex | None
    z2_ohm: complex | None
    z0_ohm: complex | None
    b0_us: float = 0.0

    @property
    def z1_pu(self) -> complex | None:
        return None if self.z1_ohm is None else self.z1_ohm / self.base_ohm

    @property
    def z2_pu(self) -> complex | None:
        return None if self.z2_ohm is None else self.z2_ohm / self.base_ohm

    @property
    def z0_pu(self) -> complex | None:
        return None if self.z0_ohm is None else self.z0_ohm / self.base_ohm


@dataclass(frozen=True)
class Factor:
    """An IEC 60909 correction of the maximum case, by the standard's name: KT, KG, KS, KSO, KG,S ..."""

    element: str
    name: str
    value: float


@dataclass(frozen=True)
class Parameters:
    """`elements` has every element's maximum case, followed by its minimum case where that differs."""

    project: Project
    bases: tuple[Base, ...]
    elements: tuple[Parameter, ...]
    factors: tuple[Factor, ...]
    assumptions: tuple[Assumption, ...]

    def steps(self, element: str, case: str = "max") -> tuple[Step, ...]:
        """How an element's impedances come about, in ohms and then per unit. Empty for a switch."""
        work = Working()
        conditions = Conditions(case, self.project.options.method == "iec60909")
        lines = LineImpedances(self.project, conditions, work)
        for row in _rows(self.project, self.project.element[element], conditions, lines, work):
            for sequence, z_ohm in ((1, row.z1_ohm), (2, row.z2_ohm), (0, row.z0_ohm)):
                if z_ohm is not None and (sequence != 2 or z_ohm != row.z1_ohm):
                    mark = f"{sequence},{row.part[:1].upper()}".rstrip(",")
                    symbol, formula = f"Z_{{{mark},pu}}", rf"\frac{{Z_{{{mark}}}}}{{Z_b}}"
                    z_pu = z_ohm / row.base_ohm
                    work.step(
                        "per_unit", symbol, formula, r"\frac{<z>}{<b>}", z_pu, "pu", z=z_ohm, b=row.base_ohm
                    )
        return tuple(work.steps)

    def table(self) -> pd.DataFrame:
        """`elements` in long form: a row for each sequence in which the element conducts."""
        rows = [
            (
                *(row.element, row.kind, row.part, row.case, row.bus, row.kv, name, z.real, z.imag),
                *(z.real / row.base_ohm, z.imag / row.base_ohm, row.b0_us if name == "zero" else 0.0),
            )
            for row in self.elements
            for name, z in (("positive", row.z1_ohm), ("negative", row.z2_ohm), ("zero", row.z0_ohm))
            if z is not None
        ]
        columns = "element kind part case bus kv sequence r_ohm x_ohm r_pu x_pu b_us"
        return pd.DataFrame(rows, columns=columns.split())


def compute_parameters(project: Project, inside_units: Iterable[tuple[str, bool]] = ()) -> Parameters:
    """The parameters of every element, with the defaults and the IEC 60909 factors that went into them.

    `inside_units` has the `unit` and `auxiliaries` of any further `Conditions` whose factors are to be
    listed.
    """
    iec = project.options.method == "iec60909"
    work = Working(steps=False)
    cases = [(c, LineImpedances(project, c, work)) for c in (Conditions(case, iec) for case in CASES)]
    elements: list[Parameter] = []
    for element in project.element.values():
        greatest = _rows(project, element, cases[0][0], cases[0][1], work)
        elements += greatest
        if iec or isinstance(element, model.Source):
            least = _rows(project, element, cases[1][0], cases[1][1], work)
            if [(r.z1_ohm, r.z0_ohm) for r in least] != [(r.z1_ohm, r.z0_ohm) for r in greatest]:
                elements += least
    members: list[Equipment] = [*project.generators, *project.transformers]
    for unit, auxiliaries in inside_units:
        for member in members:
            circuit_of(project, member, Conditions("max", iec, unit, auxiliaries), work)
    for generator in project.generators:
        if iec and not generator.given("pf") and generator.pf == model.Generator.pf:
            work.assume("generator_pf", generator.id)
    return Parameters(
        project,
        tuple(_base(project, kv) for kv in sorted({bus.kv for bus in project.buses}, reverse=True)),
        tuple(elements),
        tuple(Factor(element, name, value) for (element, name), value in work.factors.items()),
        tuple(Assumption(say(f"assumed_parameter.{code}"), tuple(ids)) for code, ids in work.assumed.items()),
    )


def _base(project: Project, kv: float) -> Base:
    work, options = Working(), project.options
    ohm, ka = circuit.base_ohm(project, kv, work), circuit.base_ka(project, kv, work)
    iec = options.method == "iec60909"
    c_max, c_min = (voltage_factor(kv, case, options.lv_tolerance_pct) if iec else 1.0 for case in CASES)
    return Base(kv, options.base_mva, ohm, ka, c_max, c_min, tuple(work.steps))


def _rows(
    project: Project, element: Element, conditions: Conditions, lines: LineImpedances, work: Working
) -> list[Parameter]:
    if isinstance(element, Switch):
        return []
    bus = project.bus[buses_of(element)[0]]
    b0_s = 0.0
    if isinstance(element, Line):
        z1, z0, b0_s = lines(element)
        impedances: tuple[Impedance, ...] = (Impedance("", z1, z1, z0),)
    else:
        impedances = circuit_of(project, element, conditions, work).impedances
    kind, base_ohm = type(element).__name__.lower(), bus.kv**2 / project.options.base_mva
    return [
        Parameter(element.id, kind, part, conditions.case, bus.id, bus.kv, base_ohm, z1, z2, z0, b0_s * 1e6)
        for part, z1, z2, z0 in impedances
    ]
