"""An impedance in one cell: `0.2+j0.35`, `0.2 + 0.35j`, `4.1∠84°`."""

import cmath
import math
import re

from protstudy.project.notation.grammar import decimal
from protstudy.project.spelling import fold

_PART = r"([0-9]+(?:[.,][0-9]+)?)"


def read_impedance(text: str) -> complex | None:
    typed = re.sub(r"[\s()]", "", fold(text))
    if match := re.fullmatch(rf"(?:{_PART}\+)?(?:[ji]\*?{_PART}|{_PART}[ji])", typed):
        return complex(decimal(match[1] or "0"), decimal(match[2] or match[3]))
    if match := re.fullmatch(rf"{_PART}[∠<@]{_PART}[°o]?", typed):
        return cmath.rect(decimal(match[1]), math.radians(decimal(match[2])))
    return None
