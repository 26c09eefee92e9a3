"""The voltage factor and the impedance correction factors of IEC 60909-0:2016."""

import math

from protstudy.parameters.circuit import Conditions
from protstudy.parameters.working import Working
from protstudy.project.model import Generator, Project, Transformer


def voltage_factor(kv: float, case: str, lv_tolerance_pct: float) -> float:
    """c for a nominal voltage."""
    if kv > 1:
        greatest, least = 1.10, 1.00
    else:
        greatest, least = (1.05, 0.95) if lv_tolerance_pct <= 6 else (1.10, 0.90)
    return greatest if case == "max" else least


def _c_max(project: Project, bus: str) -> float:
    return voltage_factor(project.bus[bus].kv, "max", project.options.lv_tolerance_pct)


def _reactance_pu(uk_pct: float, ur_pct: float) -> float:
    return math.sqrt(uk_pct**2 - ur_pct**2) / 100


def _sine(generator: Generator) -> float:
    return math.sqrt(1 - generator.pf**2)


def network_transformer_factor(
    project: Project, lv_bus: str, uk_pct: float, ur_pct: float, work: Working, symbol: str = "K_T"
) -> float:
    """KT of a pair of windings."""
    c, x = _c_max(project, lv_bus), _reactance_pu(uk_pct, ur_pct)
    formula, numbers = r"0.95\,\frac{c_{max}}{1 + 0.6\,x_T}", r"<k> \cdot \frac{<c>}{1 + <m> \cdot <x>}"
    return work.step("kt", symbol, formula, numbers, 0.95 * c / (1 + 0.6 * x), "", k=0.95, m=0.6, c=c, x=x)


def _unit_factor(
    project: Project, generator: Generator, transformer: Transformer, work: Working
) -> tuple[str, float]:
    """KS or KSO, for faults outside the unit."""
    c, xd, sine = _c_max(project, transformer.hv_bus), generator.x1_pct / 100, _sine(generator)
    un, ug = project.bus[transformer.hv_bus].kv, generator.kv
    ratio = work.step(
        "unit_ratio",
        "a",
        r"\frac{U_{nQ}}{U_{rG}}\,\frac{U_{rTLV}}{U_{rTHV}}",
        r"\frac{<un>}{<ug>} \cdot \frac{<lv>}{<hv>}",
        un / ug * transformer.lv_kv / transformer.hv_kv,
        "",
        un=un,
        ug=ug,
        lv=transformer.lv_kv,
        hv=transformer.hv_kv,
    )
    values = {"a": ratio, "c": c, "xd": xd, "s": sine}
    if transformer.on_load_taps:
        xt = _reactance_pu(transformer.uk_pct, transformer.ur_pct)
        formula = r"a^2\,\frac{c_{max}}{1 + |x''_d - x_T|\,\sin\varphi}"
        numbers = r"<a>^2 \cdot \frac{<c>}{1 + |<xd> - <xt>| \cdot <s>}"
        factor = ratio**2 * c / (1 + abs(xd - xt) * sine)
        return "KS", work.step("ks", "K_S", formula, numbers, factor, "", xt=xt, **values)
    pg, pt = generator.regulation_pct / 100, transformer.tap_range_pct / 100
    formula = r"\frac{a\,(1 - p_T)}{1 + p_G}\,\frac{c_{max}}{1 + x''_d\,\sin\varphi}"
    numbers = r"\frac{<a> \cdot (1 - <pt>)}{1 + <pg>} \cdot \frac{<c>}{1 + <xd> \cdot <s>}"
    factor = ratio * (1 - pt) / (1 + pg) * c / (1 + xd * sine)
    return "KSO", work.step("kso", "K_{SO}", formula, numbers, factor, "", pg=pg, pt=pt, **values)


def _inside_factor(project: Project, generator: Generator, transformer: Transformer, x_pu: float) -> float:
    """KG,S or KG,SO with the generator's reactance; KT,S or KT,SO with minus the transformer's."""
    regulation = 1.0 if transformer.on_load_taps else 1 + generator.regulation_pct / 100
    return _c_max(project, generator.bus) / (1 + x_pu * _sine(generator)) / regulation


def generator_factor(project: Project, generator: Generator, conditions: Conditions, work: Working) -> float:
    """What multiplies a generator's impedances: 1 except in the maximum case of IEC 60909."""
    if not conditions.iec or conditions.case != "max":
        return 1.0
    transformer = project.element.get(generator.unit_transformer or "")
    if isinstance(transformer, Transformer):
        if conditions.unit != transformer.id:
            return work.factor(generator.id, *_unit_factor(project, generator, transformer, work))
        factor = _inside_factor(project, generator, transformer, generator.x1_pct / 100)
        return work.factor(generator.id, "KG,S" if transformer.on_load_taps else "KG,SO", factor)
    un, c, pg = project.bus[generator.bus].kv, _c_max(project, generator.bus), generator.regulation_pct / 100
    xd, sine = generator.x1_pct / 100, _sine(generator)
    factor = work.step(
        "kg",
        "K_G",
        r"\frac{U_n}{U_{rG}\,(1 + p_G)}\,\frac{c_{max}}{1 + x''_d\,\sin\varphi}",
        r"\frac{<un>}{<ug> \cdot (1 + <pg>)} \cdot \frac{<c>}{1 + <xd> \cdot <s>}",
        un / (generator.kv * (1 + pg)) * c / (1 + xd * sine),
        "",
        un=un,
        ug=generator.kv,
        pg=pg,
        c=c,
        xd=xd,
        s=sine,
    )
    return work.factor(generator.id, "KG", factor)


def transformer_factor(
    project: Project, transformer: Transformer, conditions: Conditions, work: Working
) -> float:
    """What multiplies a two-winding transformer's impedances: 1 except in the maximum case of IEC 60909."""
    if not conditions.iec or conditions.case != "max":
        return 1.0
    uk_pct, ur_pct = transformer.uk_pct, transformer.ur_pct
    generator = next((g for g in project.generators if g.unit_transformer == transformer.id), None)
    if generator is None:
        factor = network_transformer_factor(project, transformer.lv_bus, uk_pct, ur_pct, work)
        return work.factor(transformer.id, "KT", factor)
    if conditions.unit != transformer.id:
        return work.factor(transformer.id, *_unit_factor(project, generator, transformer, work))
    if not conditions.auxiliaries:
        return 1.0
    factor = _inside_factor(project, generator, transformer, -_reactance_pu(uk_pct, ur_pct))
    return work.factor(transformer.id, "KT,S" if transformer.on_load_taps else "KT,SO", factor)


def fictitious_r_x(generator: Generator) -> float:
    """RGf / X"d, the resistance that also accounts for the AC decay in the first half cycle."""
    if generator.kv <= 1:
        return 0.15
    return 0.05 if generator.mva >= 100 else 0.07
