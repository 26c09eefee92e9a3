"""Damage curves: what each transformer and conductor withstands, and whether it is cleared in time."""

import math
from collections import defaultdict

from protstudy.damage import ConductorLimit, TransformerLimit
from protstudy.figures import damage_plots
from protstudy.report import checks
from protstudy.report.tables import given, number, words
from protstudy.report.writer import Content, Writer

_CATEGORIES = ("I", "II", "III", "IV")
_CONDUCTOR = (
    r"t = \left( \frac{k \cdot S}{I} \right)^{2} \qquad "
    r"k = K \sqrt{\ln \frac{\theta_f + \beta}{\theta_i + \beta}}"
)


def write(writer: Writer) -> Content | None:
    protection = writer.study.protection
    results = checks.check_tables(writer, checks.DAMAGE)
    if not (protection and results):
        return None
    alike = defaultdict(list)
    for name, withstand in protection.withstands.items():
        alike[withstand].append(name)
    transformers = [
        {**vars(limit), "names": writer.names(names, 4), "category": _CATEGORIES[limit.category - 1]}
        for limit, names in alike.items()
        if isinstance(limit, TransformerLimit)
    ]
    conductors = [
        {**vars(limit), "names": writer.names(names, 4), "one_second_ka": math.sqrt(limit.i2t) / 1e3}
        for limit, names in alike.items()
        if isinstance(limit, ConductorLimit)
    ]
    transformer = [
        *(
            words("transformer", "names"),
            given("un_kv", "kv"),
            number("rated_a", spec=".1f"),
            words("category"),
        ),
        words("dry", lambda row: row["dry"] or None),
        *(number(name, spec=".1f") for name in ("greatest_pu", "mechanical_from_pu")),
        number("shift", spec=".2f"),
    ]
    conductor = [
        *(words("conductor"), words("lines", "names"), given("section_mm2"), given("initial_c")),
        *(given("final_c"), number("k", spec=".1f"), number("one_second_ka", spec=".2f")),
    ]
    return {
        "transformers": writer.table("transformer_limits", transformers, transformer, most=40),
        "conductors": writer.table("conductor_limits", conductors, conductor, most=40),
        "conductor_formula": writer.mathematics(_CONDUCTOR),
        "checks": results,
        "plots": [writer.figure(plot) for plot in damage_plots(writer.study, writer.language)],
    }
