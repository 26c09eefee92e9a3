"""`open`."""

import threading
import webbrowser
from contextlib import closing, suppress
from pathlib import Path

from waitress.server import create_server

from protstudy.audit.refusal import Refusal
from protstudy.cli import console
from protstudy.cli.batch import folder_names
from protstudy.cli.phrases import opened, stages
from protstudy.cli.statuses import DONE
from protstudy.findings import say
from protstudy.language import available
from protstudy.workbench.server import LOOPBACK, Workbench
from protstudy.workbench.session import Session


def serve(path: Path, port: int, browser: bool, out: Path | None, lang: str | None) -> int:
    """Until it is interrupted."""
    project, words = opened(path, lang)
    with stages(words) as progress:
        session = Session(project, progress)
    results = out or Path("output") / folder_names([path])[path]
    with closing(Workbench(session, results, words.code if words.code in available() else "en")) as workbench:
        try:
            server = create_server(workbench.app, host=LOOPBACK, port=port, threads=8, ident="protstudy")
        except OSError as error:
            raise Refusal(
                say("workbench.refused.port", port=str(port), reason=error.strerror or "")
            ) from None
        workbench.port = int(server.effective_port)  # type: ignore[union-attr]
        print(workbench.address, flush=True)
        console.err(words("workbench.serving"))
        if browser:
            threading.Thread(target=webbrowser.open, args=(workbench.address,), daemon=True).start()
        with suppress(KeyboardInterrupt):
            server.run()
    return DONE
