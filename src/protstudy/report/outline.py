"""Numbers the headings, tables and figures in the order in which the templates print them."""

from collections import Counter
from dataclasses import dataclass


@dataclass(frozen=True)
class Heading:
    level: int
    anchor: str
    number: str
    title: str
    annex: bool


class Outline:
    """The templates run twice. `contents` and `reference` answer from the run before."""

    def __init__(self) -> None:
        self.contents: tuple[Heading, ...] = ()
        self._known: dict[str, str] = {}
        self._headings: list[Heading] = []
        self._numbers: dict[str, str] = {}
        self._counts: Counter[tuple[str, str]] = Counter()
        self._chapter = Heading(1, "", "", "", False)

    def restart(self) -> None:
        contents, known = tuple(self._headings), self._numbers
        Outline.__init__(self)
        self.contents, self._known = contents, known

    def chapter(self, key: str, title: str, number: str | None = None) -> Heading:
        """A chapter takes the next number unless it is given an annex's letter, or "" for none."""
        annex = bool(number)
        if number is None:
            self._counts["", "chapter"] += 1
            number = str(self._counts["", "chapter"])
        self._chapter = Heading(1, key, number, title, annex)
        self._headings.append(self._chapter)
        self._numbers[key] = number
        return self._chapter

    def section(self, title: str, key: str = "") -> Heading:
        number = self.number("section", key)
        anchor = f"{self._chapter.anchor}-{self._counts[self._chapter.anchor, 'section']}"
        self._headings.append(Heading(2, anchor, number, title, self._chapter.annex))
        return self._headings[-1]

    def number(self, kind: str, key: str = "") -> str:
        """The next number of a section, table or figure in this chapter: `4.2`."""
        self._counts[self._chapter.anchor, kind] += 1
        count = self._counts[self._chapter.anchor, kind]
        number = f"{self._chapter.number}.{count}" if self._chapter.number else ""
        self._numbers.setdefault(key, number)
        return number

    def reference(self, key: str) -> str:
        """The number of the chapter, section or table with this key, or "" if it is not printed."""
        return self._known.get(key, "") if key else ""
