"""The `protstudy` command. `commands` and `inputs` declare the commands; the other modules carry them out.

Those are imported only when a command runs, so that `--help` and `--version` load no numerical library.
"""

import atexit
import gc
import os
import signal
import sys
from typing import Annotated

import typer

from protstudy import __version__
from protstudy.cli import commands, console, inputs

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _version(asked: bool) -> None:
    if asked:
        console.out(f"protstudy {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Short-circuit and protection coordination studies, from a folder of tables to a PDF."""


app.command()(commands.report)
app.command()(commands.run)
app.command("open")(commands.open_)
app.command()(inputs.validate)
app.command()(commands.fault)
app.command()(commands.explain)
app.command()(commands.verify)
app.command()(commands.diff)
app.command()(inputs.init)
app.command("import")(inputs.import_)


def main() -> None:
    # Leaving by an exception lets a half-made delivery be undone.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    # The cores are for projects and languages: on matrices this small, a pool of BLAS threads only waits.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000, 50, 50)  # nearly all that a study allocates lives to its end
    atexit.register(gc.freeze)  # nor is it worth searching for cycles then
    app(prog_name="protstudy")
