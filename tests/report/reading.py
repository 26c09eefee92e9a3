"""Makes reports for the tests, once each, and reads them back."""

import html
import re
from functools import cache

import pypdfium2

import protstudy
from protstudy.audit import trail
from protstudy.report.document import compose
from tests.support import ROOT, example, write_project

BROKEN = re.compile(r"\b(nan|NaN|inf|None|True|False|Message)\b|[{}~]|\b[a-z_]+\.[a-z_]+\.[a-z_]{4,}\b")
MM = 72 / 25.4
# One source and one line: enough for a whole report, and quick.
TINY = {
    "buses": "id,kv\nA,20\nB,20",
    "sources": "id,bus,sc3_mva\nGRID,A,400",
    "lines": "id,from_bus,to_bus,r1_ohm,x1_ohm\nL,A,B,0.3,1",
}


def study_of(folder, base=None, study=None, files=None, **tables):
    """The study of a project written for the test. `files` are further ones, as text or bytes, by path."""
    write_project(folder, base, study, **({} if base else TINY) | tables)
    for name, content in (files or {}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return protstudy.run(protstudy.load(folder))


@cache
def report_of(name, code):
    return compose(example(name), trail(example(name)), code)


def cover_only():
    """The frame with the cover alone, so that a PDF takes no time."""
    return (
        (ROOT / "templates" / "report.html").read_text("utf-8").partition('{% include "sections/summary')[0]
    )


def page_of(study, language="en", since=None):
    """The report's HTML, without the cost of laying it out."""
    return compose(study, trail(study, since), language).html


def words_of(markup):
    """What a reader sees of some HTML or SVG, with single spaces."""
    body = re.sub(r"<head>.*</head>|<style.*?</style>|</?(sub|b|tspan)\b[^>]*>", "", markup, flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).split())


def chapter(markup, key):
    """The words of one chapter or annex."""
    return words_of(re.search(rf'<h1 id="{key}".*?(?=<h1|</body>)', markup, re.DOTALL)[0])


class Pdf:
    def __init__(self, data):
        self.data = data
        self.document = pypdfium2.PdfDocument(data)
        self.pages = [" ".join(page.get_textpage().get_text_range().split()) for page in self.document]
        self.text = " ".join(self.pages)

    def outside(self, side_mm=19, end_mm=7):
        """The page and the words of each run of text that crosses into the margins."""
        found = []
        for number, page in enumerate(self.document, 1):
            (width, height), text = page.get_size(), page.get_textpage()
            for box in map(text.get_rect, range(text.count_rects())):
                left, bottom, right, top = box
                if min(left, width - right) < side_mm * MM or min(bottom, height - top) < end_mm * MM:
                    found.append((number, text.get_text_bounded(*box)))
        return found
