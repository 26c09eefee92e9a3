"""Only `devices` knows the classes of stage, the names of the kinds, and what a function's name means."""

import ast
import re

from tests.support import ROOT

SOURCE = ROOT / "src" / "protstudy"
KIND_OR_FUNCTION = re.compile(r"relay|recloser|fuse|sectionalizer|auto|5[01]N?(-\d)?")
STAGE_CLASS = re.compile(
    r"\b(Stage|InverseTime|DefiniteTime|MakersCurve|FuseLink|CountingStage|ProtectiveDevice)\b"
)
# These print or draw a word for each kind or rule, and decide nothing.
WORDING = {"figures/symbols.py", "figures/key.py"}
# These read another tool's own classes of device.
FOREIGN = {"importers/opendss/devices.py", "importers/pandapower_devices.py"}


def trespasses(node):
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("isinstance", "type"):
        return STAGE_CLASS.search(ast.unparse(node))
    if isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("startswith", "endswith"):
        return "function" in ast.unparse(node.func)
    if isinstance(node, ast.Compare):
        named = (each.value for each in ast.walk(node) if isinstance(each, ast.Constant))
        return any(isinstance(name, str) and KIND_OR_FUNCTION.fullmatch(name) for name in named)
    return False


def test_no_other_package_asks_what_a_device_is():
    paths = [path.relative_to(SOURCE).as_posix() for path in SOURCE.rglob("*.py")]
    outside = [path for path in paths if not path.startswith("devices/") and path not in WORDING | FOREIGN]
    found = [
        f"{path}:{node.lineno}"
        for path in outside
        for node in ast.walk(ast.parse((SOURCE / path).read_text("utf-8")))
        if trespasses(node)
    ]
    assert len(outside) > 200
    assert found == []
