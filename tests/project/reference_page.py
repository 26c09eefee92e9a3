"""Writes the reference part of docs/project-format.md from the schema.

Run `python -m tests.project.reference_page` after changing a column, a key, a limit or the catalogue.
"""

from itertools import groupby

from protstudy.criteria import Criteria
from protstudy.devices.links import LINK_RATINGS
from protstudy.devices.stages.inverse_time import EQUATIONS
from protstudy.language import Language
from protstudy.project import catalogue, limits
from protstudy.project.model import Options
from protstudy.project.rules import plausibility
from protstudy.project.schema import TABLES, columns_of
from protstudy.project.spelling import members, other_names
from protstudy.starter.wording import Wording
from tests.support import ROOT

PAGE = ROOT / "docs" / "project-format.md"
MARK = "<!-- The rest of this page is written by `python -m tests.project.reference_page`. -->\n"
ENGLISH, SPANISH = Wording(Language("en")), Wording(Language("es"))


def table(headings, rows):
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def shown(value):
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        items = [f"[{shown(item)}]" if isinstance(item, tuple) else shown(item) for item in value]
        return ", ".join(filter(None, items))
    if isinstance(value, int | float):
        return f"{value:g}"
    return value if isinstance(value, str) else ""


def keys(owner, group, texts):
    rows = [
        [
            f"`{name}`",
            f"`{SPANISH.name(name, group)}`",
            shown(column.default),
            ENGLISH.language(f"{texts}.{name}"),
        ]
        for name, column in columns_of(owner).items()
    ]
    return table(["Key", "In Spanish", "Default", "Meaning"], rows)


def columns(schema, names):
    rows = []
    for column in (schema.columns[name] for name in names):
        meaning = ENGLISH.meaning(schema, column)
        if column.kind == "choice":
            pairs = zip(ENGLISH.choices(column), SPANISH.choices(column), strict=True)
            meaning += (
                " " + ", ".join(f"`{a}`" + f" ({b})" * (a.lower() != b.lower()) for a, b in pairs) + "."
            )
        if usual := plausibility.USUAL.get(schema.name, {}).get(column.name):
            meaning += f" Usually {usual[0]:g} to {usual[1]:g}."
        default = "**required**" if column.required else shown(column.default)
        rows.append([f"`{column.header}`", SPANISH.header(schema, column), default, meaning])
    return table(["Column", "In Spanish", "Default", "Meaning"], rows)


def sections():
    yield "## study.yaml"
    yield keys(Options, "keys.study", "input.key")
    yield "The keys of `sections` are " + ", ".join(f"`{name}`" for name in members("sections")) + "."
    yield "### Criteria"
    yield keys(Criteria, "keys.criteria", "input.criterion")
    yield "## Tables"
    common = ("name", "notes", "assumed")
    yield "Any table may have these columns:"
    yield columns(TABLES["buses"], common)
    for name, schema in TABLES.items():
        yield f"### {name} ({other_names(name, 'tables')[0]})"
        yield ENGLISH.language(f"input.table.{name}")
        yield columns(schema, [column for column in schema.columns if column not in common])
    yield "## Built-in names"
    yield "Relay and recloser curves: " + ", ".join(f"`{name}`" for name in EQUATIONS) + ", and `DT`."
    yield f"Fuse links: `K` or `T` followed by one of {', '.join(map(str, LINK_RATINGS))}."
    yield "Conductors, with their resistance at 20 °C. Check them against the maker's data."
    groups = groupby(catalogue.conductors().values(), catalogue.catalogue_origin)
    rows = [[", ".join(f"`{row.id}`" for row in group), ENGLISH.language(origin)] for origin, group in groups]
    yield table(["Ids", "Origin"], rows)
    yield "## Limits"
    yield "Input beyond a limit is refused, with a message that names the limit."
    yield table(
        ["What", "At most"],
        [
            ["Buses", f"{limits.ROWS['buses']:,}"],
            ["Rows of any other table", f"{limits.OTHER_ROWS:,}"],
            ["Columns and cells of a table", f"{limits.COLUMNS} and {limits.CELLS:,}"],
            ["Characters of an id and of a cell", f"{limits.ID_CHARACTERS} and {limits.CELL_CHARACTERS:,}"],
            [
                "One file, and all files",
                f"{limits.FILE_BYTES / 1e6:g} MB and {limits.PROJECT_BYTES / 1e6:g} MB",
            ],
            ["A workbook, unpacked", f"{limits.UNPACKED_BYTES / 1e6:g} MB"],
            ["A YAML file", f"{limits.YAML_BYTES / 1e6:g} MB, nested {limits.YAML_DEPTH} deep"],
            ["Its values, with aliases written out", f"{limits.YAML_VALUES:,}"],
            ["Scenarios", f"{limits.SCENARIOS:,}"],
            ["Files under `templates/`", f"{limits.FILES:,}, nested {limits.FOLDER_DEPTH} deep"],
            ["Errors listed", f"{limits.ERRORS:,}"],
        ],
    )


def page():
    return PAGE.read_text(encoding="utf-8").partition(MARK)[0] + MARK + "\n" + "\n\n".join(sections()) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
