"""Only what was checked may be shown."""

import ast
import copy
import json

import pytest

from dsiep_exact import InputError, check, load

from ..certificates import GALLERY, ROOT, confirmed

FORGED = ROOT / "tests" / "forged"
SAMPLES = sorted((ROOT / "tests" / "samples").glob("*/*.json"))
SMALL = [path for path in (*GALLERY, *SAMPLES) if path.stat().st_size < 30_000]


@pytest.mark.parametrize(
    ("name", "key"), [("denominator", "denominator"), ("inequality", "inequality"), ("rest", "rest")]
)
def test_a_key_that_the_kind_does_not_have_is_refused(name, key):
    assert f"has no key '{key}'" in check(FORGED / f"unread-{name}.json").reason
    with pytest.raises(InputError):
        load(FORGED / f"unread-{name}.json")


def test_a_loaded_result_gives_the_checkers_reason():
    result = load(FORGED / "unread-reason.json")
    assert result.reason.startswith("diagonal bound")
    assert not any("has the eigenvalue -1" in text for text in (str(result), repr(result), result._repr_html_()))


def test_the_files_own_text_reaches_no_script():
    certificate = json.loads((ROOT / "proofs" / "paper" / "real-4.json").read_text())
    plain = load(certificate).export("sage")
    certificate["spectrum"][0] = "2 (1/2) + 0*pi"
    certificate["exact_matrix"][0][0] += " +\n0 pi"
    assert load(certificate).export("sage") == plain


def places_of_objects(value, place):
    """One object of each shape within the value."""
    if isinstance(value, dict):
        yield place
        for key, inner in list(value.items())[:12]:
            yield from places_of_objects(inner, (*place, key))
    elif isinstance(value, list):
        for k in {0, len(value) - 1} if value else ():
            yield from places_of_objects(value[k], (*place, k))


@pytest.mark.parametrize("path", SMALL, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_no_object_of_a_proof_takes_a_further_key(path):
    certificate = json.loads(path.read_text())
    parts = [key for key in ("proof", "pieces", "intervals", "rate", "nearest_proved") if key in certificate]
    places = [place for key in parts for place in places_of_objects(certificate[key], (key,))]
    by_shape = {tuple(step for step in place if isinstance(step, str)): place for place in places}
    for place in by_shape.values():
        target = forged = copy.deepcopy(certificate)
        for step in place:
            target = target[step]
        target["remark"] = "1"
        assert not confirmed(forged), place


def test_present_opens_no_json_of_a_proof():
    for path in (ROOT / "dsiep_exact" / "present").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if path.parent.name != "scripts" else ():
            if isinstance(node, ast.Subscript) or (isinstance(node, ast.Attribute) and node.attr == "get"):
                assert not ast.unparse(node.value).endswith(("proof", "certificate", ".statement")) or (
                    ast.unparse(node.value).endswith("problem.statement")
                ), (path, ast.unparse(node))
