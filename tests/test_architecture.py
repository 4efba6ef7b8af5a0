import ast
import runpy
import subprocess
import sys

import pytest

import dsiep_exact
from dsiep_exact.checker.kinds import KINDS

from .certificates import ROOT

PACKAGE = ROOT / "dsiep_exact"
IDENTITIES = runpy.run_path(str(ROOT / "proofs" / "identities.py"))
BASICS = {"errors", "limits", "clock", "files", "options", "layouts"}
# Each folder may import the basics, the folders named here, and whatever those may import.
BELOW = {
    "exact": [],
    "checker": ["exact"],
    "read": ["exact"],
    "schedule": ["checker"],
    "search": ["schedule", "read"],
    "refute": ["search"],
    "prove": ["refute"],
    "decide": ["prove"],
    "verification": ["decide"],
    "regions": ["decide"],
    "present": ["verification", "regions"],
    "api": ["present"],
    "paper": ["api"],
    "survey": ["api"],
    "cli": ["paper", "survey"],
}


def trees(folder):
    return {path: ast.parse(path.read_text(encoding="utf-8")) for path in (PACKAGE / folder).rglob("*.py")}


def allowed(folder):
    return {folder, *BASICS}.union(*map(allowed, BELOW[folder]))


def imported(script):
    command = [sys.executable, "-c", f"import sys; {script}; print(*sys.modules)"]
    return set(subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()[-1].split())


def test_only_the_basics_are_loose():
    assert {path.stem for path in PACKAGE.glob("*.py")} == {"__init__", "__main__", *BASICS}
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(BELOW)


@pytest.mark.parametrize("folder", BELOW)
def test_imports_go_one_way(folder):
    for path, tree in trees(folder).items():
        depth = len(path.relative_to(PACKAGE).parts)
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom) and node.level == depth:
                assert node.module.split(".")[0] in allowed(folder), path
            elif isinstance(node, ast.Import | ast.ImportFrom):
                assert "dsiep_exact" not in ast.unparse(node), path


def test_the_checker_loads_no_search():
    script = "import dsiep_exact.checker.certificate; from dsiep_exact.checker.kinds import KINDS"
    loaded = imported(script + "; [kind.code for kind in KINDS.values()]")
    assert {name.split(".")[1] for name in loaded if name.startswith("dsiep_exact.")} <= allowed("checker")


def test_each_kind_of_proof_is_in_the_file_of_its_name():
    for name, kind in KINDS.items():
        assert (PACKAGE / "checker" / kind.file).stem == name.replace("-", "_")
        assert callable(kind.code.refutation if kind.refutes else kind.code.realization)


def test_a_closed_form_loads_no_scipy():
    loaded = imported("from dsiep_exact.cli.main import main; main(['realize', '1, 3/4, -1/4, -1/2'])")
    assert "sympy" in loaded
    assert not loaded & {"scipy", "matplotlib", "tqdm"}


def test_no_text_is_ever_evaluated():
    called = {
        getattr(node.func, "id", getattr(node.func, "attr", None))
        for tree in trees("").values()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call)
    }
    assert not called & {"eval", "exec", "sympify", "parse_expr", "S"}


def test_the_public_names():
    assert dsiep_exact.__all__ == [
        "InputError",
        "Result",
        "check",
        "conditions",
        "fastest",
        "nearest",
        "read_file",
        "realize",
        "region",
        "verify",
    ]
    assert all(callable(getattr(dsiep_exact, name)) for name in dsiep_exact.__all__)


@pytest.mark.parametrize("identity", IDENTITIES["IDENTITIES"], ids=lambda identity: identity.__name__)
def test_identities(identity):
    assert IDENTITIES["holds"](identity)
