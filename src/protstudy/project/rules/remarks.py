"""Names and notes are printed but not read. One that contradicts its own row is a doubt."""

import re
from collections.abc import Iterator

from protstudy.project.model import Device, Project, Row, Transformer, Transformer3
from protstudy.project.notation import remarks
from protstudy.project.problems import Problems
from protstudy.project.schema import ELEMENTS

_CT_RATIO = re.compile(r"(?<![0-9/.,])([1-9][0-9]{0,3}[05]) ?[/:] ?[15](?![0-9/]|[.,][0-9])")


def check_remarks(project: Project, problems: Problems) -> None:
    for row, column in _contradicted(project):
        problems.warn(row.cell(column), "note_unused", value=getattr(row, column))


def _contradicted(project: Project) -> Iterator[tuple[Row, str]]:
    opened = {name for scenario in project.options.scenarios for name in scenario.open}
    for switch in (each for each in project.switches if not each.given("closed") and each.id not in opened):
        for column in ("name", "notes"):
            if remarks.is_open(text := getattr(switch, column)) or remarks.is_out_of_service(text):
                yield switch, column
    in_service: list[Row] = [
        row
        for table in ELEMENTS
        if table != "switches"
        for row in getattr(project, table)
        if row.id not in opened
    ]
    in_service += [*project.devices, *(row for row in project.settings if row.curve != "OFF")]
    noted = [row for row in in_service if row.notes and remarks.is_out_of_service(row.notes)]
    noted += [
        row for row in _solidly_earthed(project) if row.notes and remarks.limits_earth_faults(row.notes)
    ]
    noted += [device for device in project.devices if _names_another_ct(device)]
    yield from ((row, "notes") for row in noted)


def _solidly_earthed(project: Project) -> Iterator[Row]:
    """The sources and transformers that are so only because they do not say otherwise."""
    for source in project.sources:
        if not any(map(source.given, ("sc1_mva", "sc1_ka", "r0_ohm", "x0_ohm"))):
            yield source
    neutrals = [f"{side}_neutral_{part}_ohm" for side in ("hv", "mv", "lv") for part in "rx"]
    transformers: list[Transformer | Transformer3] = [*project.transformers, *project.transformers3]
    for transformer in transformers:
        if "n" in transformer.vector_group.lower() and not any(map(transformer.given, neutrals)):
            yield transformer


def _names_another_ct(device: Device) -> bool:
    primaries_a = {float(primary) for primary in _CT_RATIO.findall(device.notes)}
    own_a = (device.ct_primary_a, device.core_ct_primary_a)
    return device.traits.has_cts and bool(primaries_a) and primaries_a.isdisjoint(own_a)
