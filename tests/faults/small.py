"""Small projects whose answers follow from a few lines of arithmetic."""

from protstudy.project.model import Bus, Line, Options, Project, Scenario, Source, Transformer

PHASE_V = 20_000 / 3**0.5


def project(buses, *elements, **options):
    """`buses` maps each id to its kV, or is a string of one-letter 20 kV buses."""
    kv = buses if isinstance(buses, dict) else dict.fromkeys(buses, 20)
    names = {
        "Switch": "switches",
        "Transformer3": "transformers3",
        "Earthing": "earthing",
        "Wire": "geometries",
    }
    names["DistributionTransformer"] = "distribution_transformers"
    tables = {}
    for element in elements:
        kind = type(element).__name__
        table = names.get(kind, kind.lower() + "s")
        tables[table] = (*tables.get(table, ()), element)
    rows = tuple(Bus(id=bus, kv=value) for bus, value in kv.items())
    return Project(name="small", options=Options(**options), buses=rows, **tables)


def grid(bus, z1=1j, z0=None, name="GRID", **more):
    z0 = z1 if z0 is None else z0
    return Source(id=name, bus=bus, r1_ohm=z1.real, x1_ohm=z1.imag, r0_ohm=z0.real, x0_ohm=z0.imag, **more)


def line(name, z1=1j, z0=None, **more):
    """Its id begins with its two one-letter buses."""
    z0 = 3 * z1 if z0 is None else z0
    ohms = {"r1_ohm": z1.real, "x1_ohm": z1.imag, "r0_ohm": z0.real, "x0_ohm": z0.imag}
    return Line(id=name, from_bus=name[0], to_bus=name[1], **ohms, **more)


def transformer(group, name="T", hv_bus="H", lv_bus="A", **more):
    """110/20 kV, and j2 Ω seen from its 20 kV side."""
    rating = {"mva": 20, "hv_kv": 110, "lv_kv": 20, "uk_pct": 10}
    return Transformer(id=name, hv_bus=hv_bus, lv_bus=lv_bus, vector_group=group, **rating | more)


def scenarios(**opened):
    return tuple(Scenario(name=name, open=tuple(ids)) for name, ids in opened.items())
