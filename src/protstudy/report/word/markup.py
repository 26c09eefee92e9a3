"""What python-docx has no call for: fields, bookmarks, borders and shading."""

import re
from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph

Element = Any
"""An element of lxml, whether of the HTML or of the Word file."""

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def clean(text: str) -> str:
    """Without the control characters that XML cannot hold."""
    return _NOT_XML.sub(" ", text)


def tag(name: str, /, *children: Element, **attributes: object) -> Element:
    """`<w:NAME w:ATTRIBUTE=…>`."""
    element = OxmlElement(f"w:{name}", {qn(f"w:{key}"): str(value) for key, value in attributes.items()})
    element.extend(children)
    return element


def border(side: str, colour: str, points: float, space: int = 0) -> Element:
    return tag(side, val="single", sz=round(8 * points), space=space, color=colour)


def shading(colour: str) -> Element:
    return tag("shd", val="clear", color="auto", fill=colour)


def open_field(paragraph: Paragraph, instruction: str) -> None:
    """What follows, up to `close_field`, is the field's value until Word updates it."""
    code = tag("instrText")
    code.text = f" {instruction} "
    code.set(qn("xml:space"), "preserve")
    for part in (tag("fldChar", fldCharType="begin"), code, tag("fldChar", fldCharType="separate")):
        paragraph._p.append(tag("r", part))


def close_field(paragraph: Paragraph) -> None:
    paragraph._p.append(tag("r", tag("fldChar", fldCharType="end")))


def add_field(paragraph: Paragraph, instruction: str) -> None:
    open_field(paragraph, instruction)
    close_field(paragraph)


def add_bookmark(paragraph: Paragraph, name: str, number: int) -> None:
    paragraph._p.extend((tag("bookmarkStart", id=number, name=name), tag("bookmarkEnd", id=number)))
