"""Runs the command in this process, and edits what it delivers as a user might."""

import csv
import json
from dataclasses import replace
from hashlib import sha256

from typer.testing import CliRunner

from protstudy import pipeline
from protstudy.cli import app


def protstudy(*arguments, status=0, locale="en"):
    """The result, with `stdout` and `stderr`, once its exit status is known to be `status`."""
    environment = {"LANGUAGE": locale, "PROTSTUDY_TRACEBACK": "1"}
    result = CliRunner().invoke(app, list(map(str, arguments)), env=environment, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def change_rules(monkeypatch, **criteria):
    """Stand in for a later version, whose rules are these whatever the project says."""
    run = pipeline.run

    def changed(project, progress=None):
        options = replace(project.options, criteria=replace(project.options.criteria, **criteria))
        return run(replace(project, options=options), progress)

    monkeypatch.setattr(pipeline, "run", changed)


def held(folder):
    """Every file of a folder, by path."""
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def edit(path, old, new):
    data = path.read_bytes()
    assert old.encode() in data
    path.write_bytes(data.replace(old.encode(), new.encode(), 1))


def edit_cell(path, row, column, change):
    """Change one cell of a table. `row` counts from 1 with the header, as a spreadsheet does."""
    table = rows(path)
    table[row - 2][column] = change(table[row - 2][column])
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(table[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(table)


def rehash(folder, version=None):
    """Make the manifest fit the files as they are, by the recipe in docs/audit-trail.md."""
    manifest = json.loads((folder / "manifest.json").read_bytes())
    for key, prefix in (("inputs", "inputs/"), ("outputs", "")):
        for entry in manifest[key]:
            entry["sha256"] = sha256((folder / (prefix + entry["path"])).read_bytes()).hexdigest()
    version = manifest["versions"]["protstudy"] = version or manifest["versions"]["protstudy"]
    lines = "".join(f"{entry['sha256']}  {entry['path']}\n" for entry in manifest["inputs"])
    manifest["fingerprint"] = sha256(f"protstudy {version}\n{lines}".encode()).hexdigest()[:32]
    (folder / "manifest.json").write_text(json.dumps(manifest), encoding="utf-8")
