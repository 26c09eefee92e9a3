"""Has WeasyPrint draw the rule above or below a table's cell as one rectangle.

By itself it clips and fills a whole frame for each, which takes a tenth of a report's time. This reaches into
WeasyPrint as `shaping` does, and for the same versions.
"""

import contextlib
from collections.abc import Iterator
from functools import partial
from typing import Any
from unittest.mock import patch

from protstudy.report.shaping import is_known_version


@contextlib.contextmanager
def plain_rules(html: str) -> Iterator[None]:
    """A page with rounded or pictured borders is left alone."""
    from weasyprint import draw

    if not is_known_version() or "radius:" in html or "border-image" in html:
        yield
        return
    with patch.object(draw, "draw_border", partial(_border, draw.draw_border)):
        yield


def _border(usual: Any, stream: Any, box: Any) -> None:
    if box.element_tag not in ("td", "th") or box.border_left_width or box.border_right_width:
        usual(stream, box)
        return
    style, widths = box.style, {"top": box.border_top_width, "bottom": box.border_bottom_width}
    ruled = [side for side, width in widths.items() if width]
    if any(style[f"border_{side}_style"] != "solid" for side in ruled) or style["visibility"] != "visible":
        usual(stream, box)
        return
    for side in ruled:
        colour = style[f"border_{side}_color"]
        top = box.border_box_y() + (box.border_height() - widths[side]) * (side == "bottom")
        with stream.artifact():
            stream.set_color(style["color"] if colour == "currentcolor" else colour)
            stream.rectangle(box.border_box_x(), top, box.border_width(), widths[side])
            stream.fill()
