"""The files with which a firm makes the report its own: the logo, templates and texts."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from pathlib import PureWindowsPath
from string import Formatter

from protstudy.language import Language, available, shipped_texts
from protstudy.project.folder import Folder
from protstudy.project.model import Cell, Options
from protstudy.project.problems import BadValue, Problems
from protstudy.project.spelling import fold
from protstudy.project.yaml_tree import Node, parse_yaml

_TEXTS = re.compile(r"templates/texts/([a-z]{2,3}(?:-[A-Za-z0-9]{2,8}){0,2})/[^/]+\.ya?ml")
_IMAGES = (".png", ".jpg", ".jpeg", ".svg")
_NUMBER_FORMAT = re.compile(r"(\+?(\.\d)?[efg%]|d)?")
# Nine tenths of the 2,193 texts of version 1.0.0. Never raise it: a translation that was whole must stay
# accepted however many texts are added. Only half need be keys of today's, so that keys can be renamed too.
_TRANSLATED_TEXTS = 1974


def read_logo(options: Options, folder: Folder, problems: Problems) -> str | None:
    """The logo's path as it is in `Project.files`."""
    if options.logo is None:
        return None
    cell, name = options.cells["logo"], posixpath.normpath(options.logo.replace("\\", "/"))
    if name.startswith(("/", "../")) or PureWindowsPath(name).drive:
        problems.error(cell, "outside")
    elif not name.lower().endswith(_IMAGES):
        problems.error(cell, "logo_kind", name=name)
    elif found := _as_on_disk(name, folder):
        return found if folder.use(found) is not None else None
    else:
        problems.error(cell, "no_logo", problems.nearest(name, folder.names()), name=name)
    return None


def _as_on_disk(name: str, folder: Folder) -> str | None:
    """The path in its own letter case, which Windows does not insist on."""
    found = ""
    for part in name.split("/"):
        names = folder.names(found) if folder.is_folder(found) else []
        match = part if part in names else next((other for other in names if fold(other) == fold(part)), None)
        if match is None:
            return None
        found = posixpath.join(found, match)
    return found


def read_templates(folder: Folder, problems: Problems) -> dict[str, dict[str, str]]:
    """Take in everything under templates/. Gives the project's own texts by language."""
    texts: dict[str, dict[str, str]] = {}
    for name in folder.walk("templates") if "templates" in folder.names() else ():
        data, match = folder.use(name), _TEXTS.fullmatch(name)
        if data is not None and match:
            try:
                found = list(_flatten(parse_yaml(data, trim=False), ""))
            except BadValue as bad:
                problems.refuse(Cell(name), bad)
                continue
            texts.setdefault(match[1], {}).update((key, node.text or "") for key, node in found)
            _check_texts(name, found, problems)
    return texts


def _flatten(node: Node, prefix: str) -> Iterator[tuple[str, Node]]:
    if node.pairs is None and not node.blank:
        raise BadValue("not_mapping", row=node.line)
    for name, value in node.pairs or ():
        if value.depth:
            yield from _flatten(value, f"{prefix}{name.text}.")
        else:
            yield f"{prefix}{name.text}", value


def _placeholders(text: str) -> dict[str, str]:
    return {name: spec or "" for _, name, spec, _ in Formatter().parse(text) if name is not None}


def _check_texts(file: str, found: list[tuple[str, Node]], problems: Problems) -> None:
    """A text may use only the values that the product supplies to it."""
    shipped = Language("en").texts
    for key, node in found:
        cell = Cell(file, node.line, key)
        if key not in shipped:
            if not key.startswith("format."):
                problems.warn(cell, "unknown_text", problems.nearest(key, shipped))
            continue
        known = set(_placeholders(shipped[key])) | ({"count"} if key.endswith((".one", ".other")) else set())
        try:
            used = _placeholders(node.text or "")
            valid = all(name in known and _NUMBER_FORMAT.fullmatch(spec) for name, spec in used.items())
        except ValueError:
            valid = False
        if not valid:
            problems.error(cell, "bad_placeholder", original=shipped[key])


def check_languages(options: Options, texts: Mapping[str, Mapping[str, str]], problems: Problems) -> None:
    """Each language must be shipped, or translated by the project. English fills a translation's gaps."""
    english = shipped_texts("en")
    for code in options.languages:
        if code in available():
            continue
        cell, base = options.cells["languages"], code.split("-")[0]
        if code not in texts:
            problems.error(cell, "unknown_language", name=code, known=available())
            continue
        held = {*shipped_texts(base), *texts.get(base, ()), *texts[code]}
        if not (missing := tuple(sorted(english.keys() - held))):
            continue
        if len(held) >= _TRANSLATED_TEXTS and len(english.keys() & held) >= _TRANSLATED_TEXTS / 2:
            problems.warn(cell, "untranslated", name=code, number=len(missing), keys=missing)
        else:
            problems.error(cell, "missing_texts", name=code, number=len(missing), first=missing[0])
