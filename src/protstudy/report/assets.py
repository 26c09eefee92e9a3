"""The only files that a report can use: the project's own templates and logo, over the package's."""

import base64
import mimetypes
from collections.abc import Mapping
from contextlib import suppress
from pathlib import PurePosixPath
from urllib.parse import quote

from protstudy.findings import say
from protstudy.project import Project, ProjectError
from protstudy.project.model import Cell, Problem
from protstudy.report.images import UNREADABLE, archival_image
from protstudy.resources import TEMPLATES

OWN_FOLDER = "templates/"
SHIPPED = "default/"
"""The prefix by which an overriding template reaches the one that it replaces."""

_TYPES = mimetypes.MimeTypes()  # Python's own table, the same on every machine


def media_type(name: str) -> str:
    return _TYPES.guess_type(name)[0] or "application/octet-stream"


class Assets:
    """Files by their path under templates/. With `inline`, a URL carries its file, for a lone HTML page."""

    def __init__(self, project: Project, *, inline: bool) -> None:
        self.inline = inline
        self.own = {
            name.removeprefix(OWN_FOLDER): data
            for name, data in project.files.items()
            if name.startswith(OWN_FOLDER)
        }
        self._shipped = {
            path.relative_to(TEMPLATES).as_posix(): path for path in TEMPLATES.rglob("*") if path.is_file()
        }
        self._made: dict[str, bytes] = {}
        self.logo = self._add_logo(project.options.logo, project.files)

    def read(self, name: str) -> bytes | None:
        if name in self._made:
            return self._made[name]
        if name in self.own:
            with suppress(*UNREADABLE):
                return archival_image(self.own[name], PurePosixPath(name).suffix.lower())
            return self.own[name]
        path = self._shipped.get(name.removeprefix(SHIPPED))
        return path.read_bytes() if path else None

    def add(self, name: str, data: bytes) -> str:
        """Keep a file that the report made, and give its URL."""
        self._made[name] = data
        return self.url(name)

    def url(self, name: str) -> str:
        data = self.read(name) if self.inline else None
        if data is None:
            return quote(name)
        return f"data:{media_type(name)};base64,{base64.b64encode(data).decode()}"

    def _add_logo(self, name: str | None, files: Mapping[str, bytes]) -> str:
        if not name:
            return ""
        suffix = PurePosixPath(name).suffix.lower()
        try:
            return self.add(f"logo{suffix}", archival_image(files[name], suffix))
        except UNREADABLE as error:
            raise ProjectError((Problem(Cell(name), say("report.error.logo")),)) from error
