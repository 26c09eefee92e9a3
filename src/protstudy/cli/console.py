"""Prints plain text: results on standard output, and progress, warnings and errors on standard error."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TextIO

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")  # a terminal would obey these in a user's text
_PLAIN = str.maketrans({"−": "-", "≥": ">=", "≤": "<=", "→": "->", "∠": "<", "Ω": "ohm"})


def out(text: str = "") -> None:
    _print(text, sys.stdout)


def err(text: str = "") -> None:
    _print(text, sys.stderr)


def _print(text: str, stream: TextIO) -> None:
    encoding = stream.encoding or "utf-8"
    if not encoding.lower().startswith("utf"):
        text = text.translate(_PLAIN)
    print(_CONTROL.sub(" ", text).encode(encoding, "replace").decode(encoding), file=stream, flush=True)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]], numeric: Iterable[int] = ()) -> None:
    """Columns as wide as their text, so that no id is ever cut. `numeric` columns are set to the right."""
    lines, right = [headings, *rows], set(numeric)
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        cells = (
            cell.rjust(widths[n]) if n in right else cell.ljust(widths[n]) for n, cell in enumerate(line)
        )
        out("  ".join(cells).rstrip())


@contextmanager
def status() -> Iterator[Callable[[str], None]]:
    """Gives a function that shows what is being done: beside a spinner on a terminal, or else a line each."""
    if not sys.stderr.isatty():
        yield err
        return
    from rich.console import Console
    from rich.text import Text

    with Console(stderr=True).status("") as spinner:
        yield lambda text: spinner.update(Text(_CONTROL.sub(" ", text)))
