"""What feeds a fault: sources, earthing reactors, generators, induction machines and inverters."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from protstudy.importers.builder import Builder, sequence_ohms
from protstudy.importers.opendss.circuit import Circuit, Node, Part
from protstudy.importers.opendss.lines import Span
from protstudy.importers.opendss.loads import Services
from protstudy.importers.opendss.neutrals import OPEN_OHM, Star
from protstudy.importers.opendss.phases import Phases

_LEVELS = ("mvasc3", "isc3", "r1", "x1", "z1", "puz1")
_EARTH_LEVELS = ("mvasc1", "isc1", "r0", "x0", "z0", "puz0")
_RATINGS = ("kva", "mva", "kw", "pmpp", "kwrated")

NeutralOhms = Mapping[tuple[str, str], complex]


def sources(circuit: Circuit) -> list[Part]:
    """The three-phase ones whose second terminal is a star point."""
    return [part for part in circuit.parts("vsource") if part.phases == 3 and len(set(part.nodes[1])) == 1]


def is_inverter(circuit: Circuit, part: Part) -> bool:
    return part.kind in ("pvsystem", "storage") or (
        part.kind == "generator" and circuit.text(part.name, "model") == "7"
    )


def generators(circuit: Circuit, phases: Phases) -> list[Part]:
    return [
        part
        for part in circuit.parts("generator")
        if not is_inverter(circuit, part) and part.phases == len(phases.live(part.nodes[0][:3])) == 3
    ]


def subtransient_pu(circuit: Circuit, name: str) -> float:
    """A script made for OpenDSS's own fault study often gives the transient reactance alone."""
    return min(circuit.number(name, "xdpp"), circuit.number(name, "xdp"))


def _source_ohm(circuit: Circuit, name: str, sequence: int) -> complex:
    return complex(circuit.number(name, f"r{sequence}"), circuit.number(name, f"x{sequence}"))


def stars(circuit: Circuit, phases: Phases) -> Iterator[Star]:
    def star(part: Part, node: Node, z0_ohm: float) -> Star:
        return Star(part.name, phases.bus[part.nodes[0][0]], node, max(z0_ohm, 1e-9), part.in_service)

    for part in sources(circuit):
        if (z0_ohm := abs(_source_ohm(circuit, part.name, 0))) < OPEN_OHM:
            yield star(part, part.nodes[1][0], z0_ohm)
    for part in generators(circuit, phases):
        if circuit.text(part.name, "conn") == "wye":
            base_ohm = 1000 * circuit.number(part.name, "kv") ** 2 / circuit.number(part.name, "kva")
            yield star(part, part.nodes[0][-1], subtransient_pu(circuit, part.name) * base_ohm)


def add_sources(circuit: Circuit, phases: Phases, neutral_ohm: NeutralOhms, out: Builder) -> None:
    for part in sources(circuit):
        name, bus = part.name, phases.bus[part.nodes[0][0]]
        z1, z0 = (_source_ohm(circuit, name, sequence) for sequence in (1, 0))
        neutral = neutral_ohm.get((name, bus))
        if not circuit.states(name, *_LEVELS) or circuit.states(name, "r1") != circuit.states(name, "x1"):
            out.assume("default_source", name)
        elif not circuit.states(name, *_EARTH_LEVELS):
            out.assume("default_source_zero", name)
        if z0.real < 0 or z0.imag < 0:
            out.assume("impossible_zero", name)
            z0 = complex(max(z0.real, 0), max(z0.imag, 0))
        values = sequence_ohms(z1, None if neutral is None else z0 + 3 * neutral)
        emf_kv = circuit.number(name, "basekv") * circuit.number(name, "pu")
        no_earth = 0.0 if neutral is None else None
        out.add("sources", part.in_service, id=name, bus=bus, emf_kv=emf_kv, sc1_mva=no_earth, **values)


def add_earthing(span: Span, phases: Phases, out: Builder) -> None:
    """A reactor to earth whose Z0 is far below its Z1 stands for an earthing transformer."""
    near, far = span.ends
    if span.name.startswith("reactor.") and len(phases.live(near)) == 3 and not any(n for _, n in far):
        z0 = complex(span.ohms.sum()) / 3
        if abs(z0) < 0.5 * abs(span.ohms[0, 0]):
            ohms = {"r0_ohm": round(z0.real, 6) + 0.0, "x0_ohm": round(z0.imag, 6) + 0.0}
            out.add("earthing", span.conducts, id=span.name, bus=phases.bus[near[0]], **ohms)


def add_generators(circuit: Circuit, phases: Phases, neutral_ohm: NeutralOhms, out: Builder) -> None:
    for part in generators(circuit, phases):
        name, bus = part.name, phases.bus[part.nodes[0][0]]
        neutral = neutral_ohm.get((name, bus))
        out.assume("synchronous", name, estimate=not circuit.states(name, "xdpp"))
        if neutral is not None and not circuit.states(name, "conn"):
            out.assume("default_earthed", name)
        x_pct = 100 * subtransient_pu(circuit, name)
        out.add(
            "generators",
            part.in_service,
            id=name,
            bus=bus,
            mva=circuit.number(name, "kva") / 1000,
            kv=circuit.number(name, "kv"),
            x1_pct=x_pct,
            r_pct=x_pct / circuit.number(name, "xrdp") if circuit.states(name, "xrdp") else None,
            earthed=neutral is not None,
            neutral_r_ohm=neutral.real if neutral else None,
            neutral_x_ohm=neutral.imag if neutral else None,
        )


def add_motors(circuit: Circuit, phases: Phases, out: Builder) -> None:
    """Three-phase induction machines, behind the impedance of their equivalent circuit at standstill."""
    for part in circuit.parts("indmach012"):
        if not part.phases == len(phases.live(part.nodes[0][:3])) == 3:
            continue
        name, keys = part.name, ("purs", "puxs", "purr", "puxr", "puxm")
        rs, xs, rr, xr, xm = (circuit.number(name, key) for key in keys)
        z_pu = complex(rs, xs) + 1 / (1 / complex(rr, xr) + 1 / complex(0, xm))
        if not (circuit.states(name, "kva") and circuit.states(name, "puxs", "puxr")):
            out.assume("default_motor", name)
        if circuit.number(name, "kw") < 0:
            out.assume("asynchronous", name, estimate=False)
        rating = {key: circuit.number(name, key) for key in ("kva", "kv")}
        impedance = {"x_pct": 100 * z_pu.imag, "r_x": z_pu.real / z_pu.imag}
        out.add("motors", part.in_service, id=name, bus=phases.bus[part.nodes[0][0]], **rating, **impedance)


def add_inverters(circuit: Circuit, phases: Phases, services: Services, out: Builder) -> None:
    """Those on fewer than three phases are summed at the nearest three-phase bus."""
    gathered: dict[str, list[Part]] = defaultdict(list)
    for part in circuit.parts("pvsystem", "storage", "generator"):
        if not is_inverter(circuit, part):
            continue
        if not circuit.states(part.name, *_RATINGS) or (
            part.kind == "pvsystem" and not circuit.states(part.name, "kva")
        ):
            out.assume("default_inverter", part.name)
        if (node := services.supply(part.nodes[0])) is None:
            out.leave_out("unreached", part.name)
        elif len(phases.live(part.nodes[0])) > 2:
            mva = circuit.number(part.name, "kva") / 1000
            out.add("inverters", part.in_service, id=part.name, bus=phases.bus[node], mva=mva)
        elif part.in_service:
            gathered[phases.three_phase_bus(node)].append(part)
            out.assume("gathered", part.name)
    for bus, parts in gathered.items():
        mva = sum(circuit.number(part.name, "kva") for part in parts) / 1000
        out.add("inverters", id=parts[0].name, bus=bus, mva=mva)
