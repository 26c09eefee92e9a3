"""HTML into PDF/A-3b, with WeasyPrint, which is imported late because it needs the Pango library."""

import contextlib
import datetime
import io
import os
import sys
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any
from urllib.parse import unquote, urldefrag

from protstudy.audit import Attachment
from protstudy.findings import Message, say
from protstudy.report.assets import Assets, media_type
from protstudy.report.ruling import plain_rules
from protstudy.report.shaping import shaped_once

# Relative links need a base. This one is reserved never to resolve, and nothing is asked of a network.
BASE_URL = "https://report.invalid/"
_INSTALL_PANGO = {
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango (MSYS2)",
}


@cache
def can_make_pdf() -> bool:
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint  # noqa: F401
    except (ImportError, OSError):
        return False
    return True


def pango_remedy() -> Message:
    on_debian = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
    return say("report.notice.no_pango", command=_INSTALL_PANGO.get(sys.platform, on_debian))


def make_pdf(
    html: str, assets: Assets, attachments: Iterable[Attachment], moment: datetime.datetime
) -> tuple[bytes, tuple[Message, ...]]:
    """The PDF, and a notice for each link to a file that is not among the assets."""
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    refused: set[str] = set()
    fetcher = asset_fetcher(assets, refused)
    attached = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(file.data),
            name=file.name,
            created=moment,
            modified=moment,
            relationship=file.relationship,
        )
        for file in sorted(attachments, key=lambda file: file.name.encode())  # as a PDF's name tree must be
    ]
    with _fixed_clock(moment), shaped_once(html), plain_rules(html):
        pdf = weasyprint.HTML(string=html, base_url=BASE_URL, url_fetcher=fetcher).write_pdf(
            font_config=FontConfiguration(), pdf_variant="pdf/a-3b", attachments=attached
        )
    return pdf, tuple(say("report.notice.not_loaded", url=url) for url in sorted(refused))


def asset_fetcher(assets: Assets, refused: set[str]) -> Any:
    """WeasyPrint's only way to a file. It adds to `refused` whatever else is asked of it."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class AssetFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith("data:"):
                return super().fetch(url, headers)
            name = unquote(urldefrag(url).url.removeprefix(BASE_URL))
            data = assets.read(name) if url.startswith(BASE_URL) else None
            if data is None:
                refused.add(name)
                raise ValueError(f"not a file of the project or of the package: {name}")
            return URLFetcherResponse(url, data, {"Content-Type": media_type(name)})

    return AssetFetcher(allowed_protocols={"data"})


@contextlib.contextmanager
def _fixed_clock(moment: datetime.datetime) -> Iterator[None]:
    """fontTools stamps the time on each font that it subsets, unless this variable gives it one."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(max(0, int(moment.timestamp())))
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before
