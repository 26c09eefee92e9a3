"""Column widths that always fit the page. Left to itself, a wide table would run off it without a word."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from protstudy.figures.fonts import text_width

TEXT_WIDTH_MM = 170.0
HALF_WIDTH_MM = 82.0
# Each density is a class of the stylesheet: its type size and the padding of a cell, in mm.
DENSITIES = {
    "airy": (7.8 * 25.4 / 72, 6.0),
    "normal": (7.8 * 25.4 / 72, 2.8),
    "dense": (6.8 * 25.4 / 72, 1.8),
}
LONGEST_WORD_EM = 11.0
LONGEST_LINE_EM = 60.0
PROSE_EM = 18.0
_TABULAR = str.maketrans("123456789", "0" * 9)


@dataclass(frozen=True)
class Need:
    """A column's width in ems: `least` breaks no word or number, and `most` breaks no line.

    Columns that must wrap share the room by their `usual` number of characters.
    """

    least: float
    most: float
    wraps: bool = True
    usual: float = 1.0


@lru_cache(maxsize=20_000)
def _ems(text: str, bold: bool) -> float:
    return text_width(text, 1.03, bold)


def need(heading: str, texts: Sequence[str], *, wraps: bool, scale: float) -> Need:
    """`scale` is the width of the cells' type against that of the heading's."""
    distinct = {
        line for text in texts for line in text[:200].translate({} if wraps else _TABULAR).split("\n")
    }
    most = scale * max((_ems(text, False) for text in distinct), default=0.0)
    words = {word for text in distinct for word in text.split(" ")}
    least = (
        min(LONGEST_WORD_EM, scale * max((_ems(word, False) for word in words), default=0.0))
        if wraps
        else most
    )
    least = max(least, *(_ems(word, True) for word in heading.split(" ")))
    usual = sum(min(len(text), 200) for text in (heading, *texts)) / (1 + len(texts))
    # A heading may take two lines before the column counts as squeezed.
    return Need(least, max(least, min(most, LONGEST_LINE_EM), 0.6 * _ems(heading, True)), wraps, usual)


def fit(needs: Sequence[Need], width_mm: float = TEXT_WIDTH_MM) -> tuple[str, list[float]]:
    """The density, and each column's share of the width in per cent."""
    for density, (em, padding) in DENSITIES.items():
        least = [item.least * em + padding for item in needs]
        most = [item.most * em + padding for item in needs]
        squeezed = sum(low + 0.2 * (high - low) for low, high in zip(least, most, strict=True))
        if (sum(most) if density == "airy" else squeezed) <= width_mm:
            break
    if sum(most) <= width_mm:
        prose = [item.wraps and item.most > PROSE_EM for item in needs]
        widths = _share(most, [math.inf] * len(most), prose if any(prose) else [1] * len(most), width_mm)
    elif sum(least) <= width_mm:
        widths = _share(least, most, [1 + item.usual for item in needs], width_mm)
    else:  # words are broken before numbers are
        floor = [
            min(width, 4 * em) if item.wraps else width for item, width in zip(needs, least, strict=True)
        ]
        widths = _share(floor, least, least, width_mm) if sum(floor) < width_mm else floor
    return density, [round(100 * width / sum(widths), 2) for width in widths]


def _share(
    least: Sequence[float], most: Sequence[float], weights: Sequence[float], total: float
) -> list[float]:
    """Share out what `least` leaves of `total` by weight, giving no column more than its `most`."""
    widths, spare = list(least), total - sum(least)
    waiting = [index for index, weight in enumerate(weights) if weight]
    waiting.sort(key=lambda index: (most[index] - least[index]) / weights[index])
    for served, index in enumerate(waiting):
        share = weights[index] / sum(weights[other] for other in waiting[served:])
        widths[index] = min(most[index], least[index] + spare * share)
        spare -= widths[index] - least[index]
    return widths
