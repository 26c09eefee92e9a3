"""What every section writes with: the study, one language, and the means to word tables and figures."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any

from markupsafe import Markup

from protstudy.audit import Trail
from protstudy.audit import trail as trail_of
from protstudy.audit.manifest import MANIFEST
from protstudy.figures import Figure, Formula, formula, mathematics
from protstudy.findings import Message, Step
from protstudy.language import Language
from protstudy.report.assets import Assets
from protstudy.report.headings import subscripts, unbroken
from protstudy.report.tables import ASSUMED_MARK, Column, Getter, Table, build_table, is_assumed
from protstudy.report.widths import HALF_WIDTH_MM, TEXT_WIDTH_MM
from protstudy.study import Study

Content = dict[str, Any]
"""What a section gives its template: strings, `Table`s, `Picture`s, and lists and mappings of them."""

MOST_ROWS = 250
SAMPLE_ROWS = 40
MOST_NAMES = 12


@dataclass(frozen=True)
class Picture:
    """A figure or a formula: a `url` for the PDF, or the `svg` itself for a page that has no other file."""

    url: str
    svg: Markup
    width_mm: float
    height_mm: float
    caption: str


class Writer:
    def __init__(self, study: Study, trail: Trail | None, language: Language, assets: Assets) -> None:
        self.study = study
        self.project = study.project
        self.options = study.project.options
        self._trail = trail
        self.language = language
        self.assets = assets
        self.figures: dict[str, str] = {}
        self._formulas = 0

    @cached_property
    def trail(self) -> Trail:
        return self._trail or trail_of(self.study)

    def text(self, key: str, /, **values: Any) -> str:
        """The text `report.KEY`."""
        return unbroken(self.language(f"report.{key}", **values))

    def heading(self, message: Message) -> str:
        """A phrase with its capital."""
        phrase = unbroken(self.language(message))
        return phrase[:1].upper() + phrase[1:]

    def scenario(self, name: str) -> str | None:
        """A scenario's title, or `None` in a project that has only one."""
        return self.language.scenario(name) if name and len(self.options.scenarios) > 1 else None

    def names(self, names: Iterable[str], most: int = MOST_NAMES) -> str:
        """A list of ids, cut short with a count of the others."""
        listed = list(dict.fromkeys(names))
        if len(listed) <= most + 1:
            return ", ".join(listed)
        return self.text("and_more", names=", ".join(listed[:most]), count=len(listed) - most)

    def listed(self, names: Iterable[str], most: int = MOST_NAMES) -> str:
        """The same, for a sentence: `a, b and c`."""
        distinct = list(dict.fromkeys(names))
        return self.language.join(distinct) if len(distinct) <= most + 1 else self.names(distinct, most)

    def sentences(self, messages: Iterable[Any]) -> str:
        """Messages as one paragraph, each with its full stop, and no unit parted from its number."""
        texts = (self.language.value(message).strip() for message in messages if message)
        paragraph = " ".join(text if text[-1] in ".:?" else f"{text}." for text in texts if text)
        return unbroken(paragraph)

    def table(
        self,
        key: str,
        items: Iterable[Any],
        columns: Sequence[Column],
        *,
        rest: str = "",
        most: int = MOST_ROWS,
        sample: bool = False,
        caption: str | None = None,
        notes: Sequence[str] = (),
        remark: Getter | None = None,
        merge: int = 0,
        width_mm: float = TEXT_WIDTH_MM,
        as_calculated: bool = False,
    ) -> Table:
        """The first `most` items, saying that the `rest` are in that file. With `sample`, a table that cannot
        be whole is cut to a page. One that is `as_calculated` keeps its metres under `units: us`.

        The texts `report.table.KEY` and `report.note.KEY` are its caption and, if there is one, its footnote.
        """
        rows = list(items)
        if self.options.units == "us" and not as_calculated:
            columns = [column.in_us_units() for column in columns]
        most = SAMPLE_ROWS if sample and len(rows) > most else most
        notes = [*notes]
        if f"report.note.{key}" in self.language.texts:
            notes.insert(0, subscripts(self.text(f"note.{key}")))
        if any(map(is_assumed, rows[:most])):
            notes.append(self.text("assumed_mark", mark=ASSUMED_MARK))
        if len(rows) > most:
            notes.append(self.shortened(most, len(rows), rest))
        title = self.text(f"table.{key}") if caption is None else caption
        layout: dict[str, Any] = {"notes": notes, "remark": remark, "merge": merge, "width_mm": width_mm}
        return build_table(self.language, key, title, rows[:most], columns, **layout)

    def halves(self, key: str, items: Sequence[Any], columns: Sequence[Column]) -> list[Table]:
        """A narrow table as two, to be set side by side."""
        middle = (len(items) + 1) // 2
        parts = (items[:middle], items[middle:]) if items else ()
        return [self.table(key, part, columns, caption="", width_mm=HALF_WIDTH_MM) for part in parts]

    def shortened(self, shown: int, total: int, rest: str = "") -> str:
        file = rest if rest == MANIFEST else self.text("the_workbook")
        return self.text("shortened" if rest else "shortened_alone", shown=shown, total=total, file=file)

    def figure(self, figure: Figure) -> Picture:
        self.figures[figure.name] = figure.svg
        return self._picture(f"figures/{figure.name}.svg", figure, unbroken(figure.caption))

    def working(self, steps: Iterable[Step]) -> list[dict[str, Any]]:
        """Each step's formula, numbers and result, under a label that a run of like steps shares."""
        return [
            {"label": label, "formulas": [self._formula(formula(step, self.language)) for step in run]}
            for label, run in groupby(steps, lambda step: self.language(step.label))
        ]

    def mathematics(self, tex: str) -> Picture:
        return self._formula(mathematics(tex, self.language))

    def _formula(self, typeset: Formula) -> Picture:
        self._formulas += 1
        return self._picture(f"formulas/{self._formulas}.svg", typeset, typeset.text)

    def _picture(self, name: str, drawn: Figure | Formula, caption: str) -> Picture:
        if self.assets.inline:
            svg = Markup(drawn.svg[drawn.svg.index("<svg") :])
            return Picture("", svg, drawn.width_mm, drawn.height_mm, caption)
        url = self.assets.add(name, drawn.svg.encode())
        return Picture(url, Markup(), drawn.width_mm, drawn.height_mm, caption)
