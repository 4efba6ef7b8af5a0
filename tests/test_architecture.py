import ast
import graphlib
import re
import runpy
import subprocess
import sys

import pytest

import dsiep_exact
from dsiep_exact.checker.kinds import KINDS

from .certificates import ROOT

PACKAGE = ROOT / "dsiep_exact"
IDENTITIES = runpy.run_path(str(ROOT / "proofs" / "identities.py"))
BASICS = {"errors", "limits", "clock", "files", "options", "layouts", "version"}
# Each folder may import the basics, the folders named here, and whatever those may import.
BELOW = {
    "exact": [],
    "checker": ["exact"],
    "read": ["exact"],
    "search/schedule": ["checker"],
    "search/numerics": ["search/schedule", "read"],
    "search/eigenvalue": ["search/schedule"],
    "search/shipped": ["checker"],
    "search/impossibility": ["search/numerics", "search/eigenvalue", "search/shipped"],
    "search/existence": ["search/impossibility"],
    "search/strategy": ["search/existence"],
    "search/networks": ["search/numerics"],
    "search/theorems": ["search/strategy"],
    "search/regions": ["search/theorems"],
    "verification": ["search/strategy"],
    "present": ["verification", "search/regions", "search/networks"],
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
    folders = [*PACKAGE.glob("*/__init__.py"), *PACKAGE.glob("search/*/__init__.py")]
    assert {path.parent.relative_to(PACKAGE).as_posix() for path in folders} == {"search", *BELOW}


def imported_files(path, tree):
    """Also those imported inside a function, or for type checkers alone."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.level:
            source = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            candidates = [source, *(source / alias.name for alias in node.names)]
            yield from (file for place in candidates if (file := place.with_suffix(".py")).is_file())
        elif isinstance(node, ast.Import | ast.ImportFrom):
            assert "dsiep_exact" not in ast.unparse(node), path


@pytest.mark.parametrize("folder", BELOW)
def test_imports_go_one_way(folder):
    for path, tree in trees(folder).items():
        for file in imported_files(path, tree):
            assert any(file.with_suffix("").is_relative_to(PACKAGE / name) for name in allowed(folder)), (path, file)


def test_no_files_import_each_other_in_a_circle():
    imports = {path: set(imported_files(path, tree)) for path, tree in trees("").items()}
    assert set(graphlib.TopologicalSorter(imports).static_order()) == set(imports)


def test_the_checker_loads_just_what_the_docs_say_must_be_trusted():
    modules = (path.relative_to(ROOT).with_suffix("") for path in (PACKAGE / "checker").rglob("[a-z]*.py"))
    loaded = imported("; ".join(f"import {'.'.join(module.parts)}" for module in modules))
    table = (ROOT / "docs" / "certificates.md").read_text(encoding="utf-8").split("**What you must trust**")[1]
    trusted = re.findall(r"`(\w+)(?:/|\.py)`", table.split("\n\n")[1])
    assert {name.split(".")[1] for name in loaded if name.startswith("dsiep_exact.")} == {*trusted, "version"}


def test_checking_a_file_loads_no_reader_of_tables_and_no_search():
    samples = sorted(map(str, (ROOT / "tests" / "samples").glob("format-[45]/*.json")))
    loaded = imported(f"from dsiep_exact import check; assert all(map(check, {samples}))")
    parts = {name.split(".")[1] for name in loaded if name.startswith("dsiep_exact.")}
    assert parts <= {"api", *allowed("checker")} and "numba" not in loaded


def test_each_kind_of_proof_is_in_the_file_of_its_name():
    for name, kind in KINDS.items():
        assert (PACKAGE / "checker" / kind.file).stem == name.replace("-", "_")
        assert callable(kind.code.refutation if kind.refutes else kind.code.realization)


def test_a_closed_form_loads_no_scipy():
    loaded = imported("from dsiep_exact.cli.main import main; main(['realize', '1, 3/4, -1/4, -1/2'])")
    assert "sympy" in loaded
    assert not loaded & {"scipy", "matplotlib", "tqdm", "networkx"}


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
        "Conditions",
        "Fastest",
        "InputError",
        "Nearest",
        "Region",
        "Result",
        "Theorem",
        "Verdict",
        "Verification",
        "check",
        "conditions",
        "fastest",
        "load",
        "nearest",
        "prove",
        "read_file",
        "realize",
        "region",
        "verify",
    ]
    assert all(callable(getattr(dsiep_exact, name)) for name in dsiep_exact.__all__)


@pytest.mark.parametrize("identity", IDENTITIES["IDENTITIES"], ids=lambda identity: identity.__name__)
def test_identities(identity):
    assert IDENTITIES["holds"](identity)
