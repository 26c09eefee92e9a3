"""Has WeasyPrint shape each text once, and a figure's label as a whole.

It asks Pango to lay out every cell, and every letter of a figure, once to measure it and again to draw it.
In a report most of them repeat, and remembering the answers changes no byte of the PDF. This reaches into
WeasyPrint, so it applies only to the versions against which tests/report/test_shaping.py has passed.
"""

import contextlib
import copy
import math
from collections.abc import Hashable, Iterator
from functools import partial
from operator import itemgetter
from typing import Any
from unittest.mock import patch

KNOWN_VERSIONS = ("68", "69", "70")
_PROPERTIES = itemgetter(
    *("font_family", "font_size", "font_style", "font_weight", "font_stretch", "font_kerning", "lang"),
    *("font_variant_alternates", "font_variant_caps", "font_variant_east_asian", "font_variant_ligatures"),
    *("font_variant_numeric", "font_variant_position", "font_feature_settings", "font_variation_settings"),
    *("font_language_override", "direction", "letter_spacing", "word_spacing", "tab_size", "white_space"),
    *("overflow_wrap", "word_break", "hyphens", "hyphenate_character", "hyphenate_limit_chars"),
    *("hyphenate_limit_zone", "text_decoration_line"),
)
_BY_LETTER = frozenset({"dx", "dy", "rotate", "letter-spacing", "textLength"})
_MOST_KEPT = 4000  # each holds one of Pango's layouts, of several kilobytes
_SPARE_PX = 0.01


def is_known_version() -> bool:
    import weasyprint

    return weasyprint.__version__.partition(".")[0] in KNOWN_VERSIONS


@contextlib.contextmanager
def shaped_once(html: str) -> Iterator[None]:
    """A page that cuts text short with an ellipsis changes its layouts as it draws, and is left alone."""
    if not is_known_version() or "ellipsis" in html or "-clamp" in html:
        yield
        return
    from weasyprint import svg
    from weasyprint.layout import inline
    from weasyprint.text import line_break

    shaper = _Shaper(line_break.split_first_line, line_break.Layout.reactivate, inline.strut)
    with (
        patch.object(inline, "split_first_line", shaper.measure),
        patch.object(inline, "strut", shaper.line_height),
        patch.object(line_break, "split_first_line", shaper.measure),  # where figures look it up
        patch.object(line_break.Layout, "reactivate", lambda layout, style: shaper.prepare(layout, style)),
        patch.object(svg.Node, "text", property(partial(_label, svg.Node.text.fget))),
    ):
        yield


class _Whole(str):
    """A text whose only letter is all of it."""

    def __iter__(self) -> Iterator[str]:
        return iter([str(self)])


def _label(text_of: Any, node: Any) -> Any:
    """Unless its letters have places of their own."""
    text, placed = text_of(node), node.attrib
    apart = " " in placed.get("x", "") + placed.get("y", "") or not _BY_LETTER.isdisjoint(placed)
    return text if apart or not text else _Whole(text)


class _Shaper:
    def __init__(self, split_first_line: Any, reactivate: Any, strut: Any) -> None:
        self._strut, self._struts = strut, dict[Hashable, Any]()
        self._split_first_line, self._reactivate = split_first_line, reactivate
        self._styles: dict[str, int] = {}
        self._measured: dict[Hashable, Any] = {}
        self._prepared: dict[Hashable, dict[str, Any]] = {}

    def _number(self, style: Any) -> int:
        """The same for styles that shape a text alike."""
        if (number := getattr(style, "shaped_as", None)) is None:
            described = repr((id(style.font_config), _PROPERTIES(style)))
            number = style.shaped_as = self._styles.setdefault(described, len(self._styles))
        return int(number)

    def measure(
        self, text: str, style: Any, context: Any, width: float | None, *more: Any, **named: Any
    ) -> Any:
        """A text that fits on one line measures the same in any wider space."""
        unbroken = text, self._number(style), *more, *named.items()
        found = self._measured.get(unbroken)
        if not (found and found[3] + _SPARE_PX < (math.inf if width is None else width)):
            found = self._measured.get((unbroken, width))
        if not found:
            found = self._split_first_line(text, style, context, width, *more, **named)
            if len(self._measured) > 2 * _MOST_KEPT:
                self._measured.clear()
            self._measured[unbroken, width] = found
            if found[2] is None:  # there is no second line
                self._measured[unbroken] = found
        return copy.copy(found[0]), *found[1:]

    def prepare(self, layout: Any, style: Any) -> None:
        key = layout.text, self._number(style), layout.justification_spacing
        if key in self._prepared:
            vars(layout).update(self._prepared[key])
        else:
            self._reactivate(layout, style)
            if len(self._prepared) > _MOST_KEPT:
                self._prepared.clear()
            self._prepared[key] = dict(vars(layout))

    def line_height(self, style: Any) -> Any:
        if (key := (self._number(style), str(style["line_height"]))) not in self._struts:
            self._struts[key] = self._strut(style)
        return self._struts[key]
