"""What study.yaml says must fit the tables: its scenarios, the faults it asks for and its criteria."""

import re
from collections.abc import Mapping
from dataclasses import replace

from protstudy.project.model import Cell, Detail, Line, Options, Project, Scenario, Text
from protstudy.project.problems import Problems
from protstudy.project.references import Names
from protstudy.project.rules.network import Supplied
from protstudy.project.spelling import meaning, members

_PHASES_NEEDED = {"3ph": 3, "ll": 2, "llg": 2}
_ALONG_LINE = re.compile(r"(.+?) ?@ ?([0-9]+(?:[.,][0-9]+)?) ?%?")


def check_study(
    project: Project, names: Mapping[str, Names], supplied: Supplied, problems: Problems
) -> Project:
    """The project with every id in its options spelt as in the tables."""
    options = project.options
    _check_numbers(options, problems)
    scenarios = tuple(_scenario(scenario, options, names, problems) for scenario in options.scenarios)
    details = tuple(_detail(index, options, names, problems) for index in range(len(options.details)))
    for index, detail in enumerate(details):
        line = project.element.get(detail.at.rpartition("@")[0])
        phases = supplied.get(detail.at, line.phases if isinstance(line, Line) else "ABC")
        if len(phases) < _PHASES_NEEDED.get(detail.fault, 0):
            cell, has = options.cells[f"details.{index}.at"], "".join(sorted(phases))
            problems.error(cell, "too_few_phases", fault=detail.fault, at=detail.at, has=has)
    sections = _sections(options, problems)
    return replace(project, options=replace(options, scenarios=scenarios, details=details, sections=sections))


def _check_numbers(options: Options, problems: Problems) -> None:
    cells, criteria = options.cells, options.criteria
    if options.lv_tolerance_pct not in (6, 10):
        problems.error(
            cells["lv_tolerance_pct"], "unknown_value", value=options.lv_tolerance_pct, choices=("6", "10")
        )
    if criteria.dial_min > criteria.dial_max:
        cell = cells.get("criteria.dial_min") or cells["criteria.dial_max"]
        problems.error(cell, "dial_range", low=criteria.dial_min, high=criteria.dial_max)


def _scenario(
    scenario: Scenario, options: Options, names: Mapping[str, Names], problems: Problems
) -> Scenario:
    def resolve(key: str, kind: str) -> tuple[str, ...]:
        cell = options.cells.get(f"scenarios.{scenario.name}.{key}", Cell(""))
        return tuple(
            dict.fromkeys(names[kind].resolve(name, cell, problems) for name in getattr(scenario, key))
        )

    opened, closed = resolve("open", "elements"), resolve("close", "switches")
    for name in sorted(set(opened) & set(closed)):
        problems.error(options.cells[f"scenarios.{scenario.name}.close"], "open_and_closed", name=name)
    return replace(scenario, open=opened, close=closed)


def _detail(index: int, options: Options, names: Mapping[str, Names], problems: Problems) -> Detail:
    detail, cell = options.details[index], options.cells[f"details.{index}.at"]
    if detail.scenario is not None:
        scenarios = Names("scenarios", (scenario.name for scenario in options.scenarios))
        where = options.cells[f"details.{index}.scenario"]
        detail = replace(detail, scenario=scenarios.resolve(detail.scenario, where, problems))
    if detail.fault.startswith("open"):
        return replace(detail, at=names["lines"].resolve(detail.at, cell, problems))
    along = _ALONG_LINE.fullmatch(detail.at)
    if along is None or names["buses"].match(detail.at):
        return replace(detail, at=names["buses"].resolve(detail.at, cell, problems))
    percent = along[2].replace(",", ".")
    if float(percent) > 100:
        problems.error(cell, "out_of_range", value=along[2], low=0, high=100)
    return replace(detail, at=f"{names['lines'].resolve(along[1], cell, problems)}@{percent}")


def _sections(options: Options, problems: Problems) -> dict[str, Text]:
    sections: dict[str, Text] = {}
    for typed, text in options.sections.items():
        name, cell, known = (
            meaning(typed, "sections"),
            options.cells[f"sections.{typed}"],
            members("sections"),
        )
        if name is None:
            problems.error(cell, "unknown_key", problems.nearest(typed, known), name=typed, known=known)
        elif name in sections:
            first = next(other for other in options.sections if meaning(other, "sections") == name)
            problems.error(cell, "duplicate_key", line=str(options.cells[f"sections.{first}"].row))
        else:
            sections[name] = text
    return sections
