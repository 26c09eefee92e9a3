"""The workbench's routes, and the guards that keep it to the user who started it."""

import secrets
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, abort, jsonify, redirect, request, send_file
from flask.typing import ResponseReturnValue
from werkzeug.wrappers import Response

from protstudy.audit.refusal import Refusal
from protstudy.figures import FACES
from protstudy.findings import Message, say
from protstudy.language import available
from protstudy.project import ProjectError
from protstudy.workbench.building import Build
from protstudy.workbench.pages import FILES, Pages, Wanted
from protstudy.workbench.session import Session

LOOPBACK = "127.0.0.1"
_OWN_FILES = {
    **{name: FILES / name for name in ("workbench.css", "workbench.js", "dragging.js")},
    **{face.path.name: face.path for face in FACES},
}
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}
_POLICY = "default-src 'self'; base-uri 'none'; form-action 'none'; object-src 'none'; img-src 'self' data:"
# A project's own templates can put anything in a report that comes out as HTML.
_REPORT_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"


class Workbench:
    """`app` is its WSGI application, which answers only under `token` and for the `port` that it is given."""

    def __init__(self, session: Session, out: Path, language: str) -> None:
        self.session, self.out, self.language = session, out.absolute(), language
        self.token, self.port = secrets.token_urlsafe(24), 0
        self.build: Build | None = None
        self._lock = threading.Lock()  # a study's caches, and matplotlib, serve one thread at a time
        self._pages = Pages(session)
        self.app = Flask(__name__, static_folder=None)
        self.app.config["MAX_CONTENT_LENGTH"] = 100_000
        self.app.before_request(self._guard)
        self.app.after_request(_with_headers)
        routes = Blueprint("workbench", __name__, url_prefix=f"/{self.token}")
        routes.get("/")(self._page)
        routes.get("/files/<name>")(_own_file)
        routes.get("/report/")(self._progress)
        routes.get("/report/<name>")(self._document)
        routes.post("/poll")(self._poll)
        routes.post("/diagram")(self._diagram)
        routes.post("/plot")(self._plot)
        routes.post("/do/<action>")(self._do)
        self.app.register_blueprint(routes)

    @property
    def address(self) -> str:
        return f"http://{LOOPBACK}:{self.port}/{self.token}/"

    def close(self) -> None:
        if self.build:
            self.build.stop()
        self.session.close()

    def _guard(self) -> None:
        """Another site's page can reach a local port, by its address or by a name that it points there."""
        host, origin = request.headers.get("Host"), request.headers.get("Origin")
        token = request.path.removeprefix("/").partition("/")[0]
        if (
            host not in (f"{LOOPBACK}:{self.port}", f"localhost:{self.port}")
            or origin not in (None, f"http://{host}")
            or not secrets.compare_digest(token.encode(), self.token.encode())
        ):
            abort(403)

    def _code(self, asked: object) -> str:
        return asked if isinstance(asked, str) and asked in available() else self.language

    def _wanted(self) -> Wanted:
        view = _body().get("view")
        view = view if isinstance(view, dict) else {}
        return Wanted.of({**view, "lang": self._code(view.get("lang"))})

    def _page(self) -> ResponseReturnValue:
        with self._lock:
            self.session.refresh()
            return self._pages.frame(self._code(request.args.get("lang")))

    def _poll(self) -> ResponseReturnValue:
        with self._lock:
            notice, wanted = self.session.refresh(), self._wanted()
            stale = _body().get("revision") != self.session.revision
            view = self._pages.view(wanted, notice) if stale else {}
            return jsonify({**view, "build": self._pages.build_status(self.build, wanted.lang)})

    def _diagram(self) -> ResponseReturnValue:
        with self._lock:
            return jsonify(self._pages.diagram(self._wanted()))

    def _plot(self) -> ResponseReturnValue:
        with self._lock:
            return jsonify(self._pages.plot(self._wanted()))

    def _do(self, action: str) -> ResponseReturnValue:
        with self._lock:
            wanted, notice, refused = self._wanted(), None, True
            try:
                notice, refused = self._action(action, wanted)(), False
            except Refusal as refusal:
                notice = refusal.message
            except ProjectError as error:
                notice = say("workbench.refused.value", what=error.problems[0].message, fix="")
            except OSError as error:
                notice = say("workbench.refused.system", reason=error.strerror or str(error))
            return jsonify(self._pages.view(wanted, notice, refused))

    def _action(self, name: str, wanted: Wanted) -> Callable[[], Message | None]:
        session, key = self.session, (_field("device", str, ""), _field("function", str, ""))
        decimal = self._pages.language(wanted.lang).decimal
        actions: dict[str, Callable[[], Message | None]] = {
            "show": lambda: None,
            "type": lambda: session.type(key, _field("column", str, ""), _field("text", str, ""), decimal),
            "move": lambda: session.move(
                key,
                _field("axis", str, ""),
                _field("factor", int | float, 1.0),
                _field("steps", int, 0),
                _field("gesture", str, ""),
            ),
            "undo": session.undo,
            "redo": session.redo,
            "choose": session.choose_rest,
            "save": session.save,
            "build": lambda: self._start_build(wanted.lang),
        }
        return actions.get(name) or abort(404)

    def _start_build(self, code: str) -> None:
        """A report is of the project as it is saved, so it is refused while the page shows anything else."""
        session = self.session
        session.refresh()
        if session.problems or session.unsaved:
            raise Refusal(say(f"workbench.refused.{'problems' if session.problems else 'unsaved'}"))
        if not self.build or self.build.status is not None:
            languages = list(dict.fromkeys((*session.project.options.languages, code)))
            self.build = Build(session.folder, self.out, languages, code, session.reading)

    def _progress(self) -> ResponseReturnValue:
        """A page that follows the build, and gives way to the report."""
        if self.build and (documents := self.build.documents()):
            return redirect(next(iter(documents)))
        return self._pages.progress(self.build, self._code(request.args.get("lang")))

    def _document(self, name: str) -> ResponseReturnValue:
        path = (self.build.documents() if self.build else {}).get(name) or abort(404)
        response = send_file(path)
        response.headers["Content-Security-Policy"] = _REPORT_POLICY if path.suffix == ".html" else ""
        return response


def _own_file(name: str) -> ResponseReturnValue:
    path = _OWN_FILES.get(name) or abort(404)
    return send_file(
        path, mimetype={".js": "text/javascript", ".css": "text/css"}.get(path.suffix, "font/ttf")
    )


def _body() -> dict[str, Any]:
    body = request.get_json()
    return body if isinstance(body, dict) else abort(400)


def _field(name: str, kind: Any, default: Any) -> Any:
    value = _body().get(name, default)
    return value if isinstance(value, kind) else abort(400)


def _with_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    response.headers.setdefault("Content-Security-Policy", _POLICY)
    return response
