"""Annex H: the files that the study was made from, the versions that made it, and how to verify it."""

from protstudy.report.tables import code, given, words
from protstudy.report.writer import Content, Writer


def write(writer: Writer) -> Content:
    trail = writer.trail
    columns = [words("file", "path"), given("size"), code("sha256")]
    return {
        "inputs": writer.table("inputs", trail.inputs, columns, rest="manifest.json"),
        "results": writer.table("result_files", trail.results, columns, rest="manifest.json"),
        "versions": [f"{name}\u00a0{version}" for name, version in trail.versions.items()],
    }
