"""Each forgery breaks one rule. The checker and the exported script must both refuse it."""

import copy
import itertools
import json

import pytest
from flint import fmpq_mat
from hypothesis import given
from hypothesis import strategies as st

from dsiep_exact.checker.extremes.cases import RING, Case
from dsiep_exact.checker.extremes.supports import PLACES, SYMMETRIES, all_supports, images_of, support_of
from dsiep_exact.checker.extremes.theorem import Extremes
from dsiep_exact.errors import Rejected
from dsiep_exact.present.scripts import extremes as script
from dsiep_exact.present.scripts.reading import holds
from dsiep_exact.search.shipped.order_four import shipped_extremes

FULL = "1111 1111 1111 1111"
PLANE = "1110 1100 0011 0101"  # all of this face is the family A


def branches_in(branch):
    yield branch
    for step in branch.get("steps", []):
        yield from branches_in(step["otherwise"])
    if "then" in branch["end"]:
        yield from branches_in(branch["end"]["then"])


def reason_against(theorem, capsys):
    assert not holds(script.prove, json.dumps(theorem))
    with pytest.raises(Rejected) as refusal:
        Extremes.proved(theorem)
    assert "has no proof" not in capsys.readouterr().out + str(refusal.value)  # the forgery itself was found
    return str(refusal.value)


def with_one_support(pattern, branch):
    return {"families": copy.deepcopy(shipped_extremes()["families"]), "supports": {pattern: branch}}


def first_end(kind, is_suitable):
    """A copy of the theorem with just the support of that end, and the end within it."""
    for pattern, stated in shipped_extremes()["supports"].items():
        for branch in branches_in(proof := copy.deepcopy(stated)):
            if branch["end"]["kind"] == kind and is_suitable(branch["end"]):
                return with_one_support(pattern, proof), branch["end"]
    raise AssertionError(f"the theorem has no such end of the kind {kind}")


@pytest.mark.parametrize(
    ("kind", "key", "forge", "reason"),
    [
        ("contradiction", "cofactors", lambda pairs: pairs[1:], "identity"),
        ("contradiction", "nonzero", lambda cited: cited[1:], "identity"),
        ("contradiction", "nonzero", lambda cited: [99], "cited position"),
        ("curve", "equations", lambda cited: [], "more than a curve"),
        ("cone", "relation", lambda text: "0", "one weight"),
        ("cone", "relation", lambda text: f"({text})*(1 + p1)", "one weight"),
        ("cone", "relation", lambda text: "p1^2 + 7*p2", "does not follow"),
        ("family", "equations", lambda cited: [], "not shown to be in its family"),
        ("family", "family", lambda k: k + 1, "not shown to be in its family"),
        ("family", "symmetry", lambda k: 7, "not shown to be in its family"),
        ("flows", "fields", lambda fields: [dict.fromkeys(fields[0], "1")], "changes the list"),
        ("flows", "height", lambda text: "z11 + 2*z22 + 3*z33 + 4*z44 + 5*z14 + 6*z41", "multiplier"),
    ],
)
def test_a_forged_end(kind, key, forge, reason, capsys):
    theorem, end = first_end(kind, lambda end: end.get(key) not in ([], None))
    end[key] = forge(end[key])
    assert reason in reason_against(theorem, capsys)


@pytest.mark.parametrize(
    ("end", "reason"),
    [
        ({"kind": "contradiction", "positive": "0", "cofactors": []}, "may be 0"),
        ({"kind": "contradiction", "positive": "z11 + a14", "cofactors": []}, "may be 0"),
        ({"kind": "contradiction", "positive": "a11 + a12 + a13 - 1", "cofactors": []}, "negative coefficient"),
        ({"kind": "curve", "equations": list(range(10))}, "multiplier"),
        ({"kind": "obvious"}, "no end of a branch"),
    ],
)
def test_an_end_whose_algebra_holds_and_proves_nothing(end, reason, capsys):
    assert reason in reason_against(with_one_support(PLANE, {"end": end}), capsys)


def test_a_high_degree_is_refused_at_once():
    branch = {"end": {"kind": "contradiction", "positive": "a11^200", "cofactors": []}}
    with pytest.raises(Rejected, match="limit of degree"):
        Extremes.proved(with_one_support(FULL, branch))


def test_a_step_needs_its_other_branch(capsys):
    impossible = {"end": {"kind": "contradiction", "positive": "1", "cofactors": [[10, "1"]]}}
    branch = {"steps": [{"zero": "1", "otherwise": impossible}], **impossible}
    assert "cited position" in reason_against(with_one_support(PLANE, branch), capsys)


def test_the_branch_after_flows_knows_no_multipliers(capsys):
    """With no zeros the multipliers cannot add up to 1. After flows that equation is gone."""
    then = shipped_extremes()["supports"][FULL]
    flows = {"kind": "flows", "equations": [], "height": "a11", "fields": [], "then": then}
    assert "cited position" in reason_against(with_one_support(FULL, {"end": flows}), capsys)


def test_a_family_must_be_doubly_stochastic(capsys):
    theorem = with_one_support(FULL, shipped_extremes()["supports"][FULL])
    theorem["families"][0]["matrix"][0][0] += "+1/100"
    assert "add up to 1" in reason_against(theorem, capsys)


def test_each_support_needs_a_proof(capsys):
    theorem = with_one_support(FULL, shipped_extremes()["supports"][FULL])
    assert not holds(script.prove, json.dumps(theorem)) and "has no proof" in capsys.readouterr().out
    with pytest.raises(Rejected, match="has no proof"):
        Extremes.proved(theorem)


def test_the_supports_are_those_whose_every_place_is_on_a_permutation():
    permutations = [frozenset(enumerate(images)) for images in itertools.permutations(range(4))]
    patterns = (frozenset(itertools.compress(PLACES, digits)) for digits in itertools.product((0, 1), repeat=16))
    wanted = {own for own in patterns if own and own == frozenset().union(*(p for p in permutations if p <= own))}
    assert all_supports() == wanted and len(wanted) == 7_443
    assert wanted == set().union(*(images_of(support_of(pattern)) for pattern in shipped_extremes()["supports"]))


numbers = st.lists(st.integers(-9, 9), min_size=16, max_size=16)


@given(numbers, st.sampled_from(SYMMETRIES))
def test_an_image_has_the_same_spectrum(entries, symmetry):
    matrix = fmpq_mat(4, 4, entries)
    assert fmpq_mat(4, 4, [matrix[symmetry[place]] for place in PLACES]).charpoly() == matrix.charpoly()


@given(numbers, numbers)
def test_the_first_equations_are_those_of_the_lemma(multipliers, entries):
    case = Case.of_support(support_of(PLANE))
    values = [case.simplified(variable)(*multipliers, *entries) for variable in RING.gens()]
    z, a = fmpq_mat(4, 4, values[:16]), fmpq_mat(4, 4, values[16:])
    basis = [fmpq_mat(4, 1, [int(k == i) - int(k == 3) for k in range(4)]) for i in range(3)]
    for equation, (u, v) in zip(case.equations[1:], itertools.product(basis, basis), strict=True):
        x = u * v.transpose()
        assert equation(*values) == sum(z[place] * (x * a - a * x)[place] for place in PLACES)
