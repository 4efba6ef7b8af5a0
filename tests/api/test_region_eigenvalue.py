"""Where one eigenvalue can lie."""

import json
import pickle
from fractions import Fraction

import numpy as np
import pytest
import sympy

from dsiep_exact import check, load, realize, region
from dsiep_exact.search.eigenvalue import covering

from ..certificates import compiles, last_line_of
from ..eigenvalues import UPPER_HALF, eigenpairs, pattern, whole_disc


def answer_at(result, z):
    return result.answer(
        {"a": Fraction(z.real).limit_denominator(10**9), "b": Fraction(z.imag).limit_denominator(10**9)}
    )


def polygons_radius(n, angle):
    return max(np.cos(np.pi / k) / np.cos(angle % (2 * np.pi / k) - np.pi / k) for k in range(3, n + 1))


@pytest.mark.parametrize("order", [3, 4])
def test_perfect_and_mirskys_union_with_no_cited_theorem(order):
    result = whole_disc(order)
    verdict = check(result)
    assert (result.status, result.open, bool(verdict), "cite" in verdict.reason) == ("covered", "0", True, False)
    for angle in np.linspace(0.01, np.pi - 0.01, 60):
        border = polygons_radius(order, angle) * np.exp(1j * angle)
        assert answer_at(result, border * (1 - 1e-7)) == answer_at(result, border.conjugate() * 0.9) == "realizable"
        assert answer_at(result, border * (1 + 1e-7)) == "impossible"


def test_points_on_the_border_are_answered_exactly():
    result, root, tiny = whole_disc(4), sympy.sqrt(3) / 2, sympy.Rational(1, 10**40)
    for a, b in ((-sympy.S.Half, root), (-sympy.S.Half, sympy.S.Half), (0, 1), (-1, 0)):
        assert result.answer({"a": a, "b": b}) == "realizable"
        assert result.answer({"a": a - tiny, "b": b}) == "impossible"
    a, b = result.symbols
    assert result.realizable.subs({a: -sympy.S.Half, b: root}) and not result.realizable.subs({a: -0.6, b: 0.5})


def test_the_report_leads_with_the_theorem(tmp_path):
    result = whole_disc(4)
    assert " ".join(str(result).split()).startswith(
        "Theorem a + b*I is an eigenvalue of a doubly stochastic matrix of order 4 if and only if it lies in the union "
        "of the regular polygons with 3 and 4 vertices"
    )
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict() == load(result.to_dict()).to_dict()
    assert result.plot(tmp_path / "disc.png") and compiles(result.export("latex"), tmp_path)


@pytest.mark.parametrize(
    ("mask", "among"),
    [
        ("1111 1111 1111 1111", "stochastic"),
        ("1100 0110 0011 1001", "stochastic"),
        ("1110 0110 0011 1001", "column-stochastic"),
        ("0111 1011 1101 1110", "doubly-stochastic"),
    ],
)
def test_no_planted_eigenvalue_is_called_impossible(mask, among, tmp_path):
    allowed = np.array(pattern(mask))
    result = region(
        "a + b*i",
        order=4,
        among=among,
        zeros=allowed,
        gap="1/2" if not allowed.all() else "1/50",
        time_limit=None,
        **UPPER_HALF,
    )
    assert result.status == "covered" and check(result)
    rows = allowed.T if among == "column-stochastic" else allowed
    planted = [z for z, _ in eigenpairs(np.random.default_rng(0), rows, among == "doubly-stochastic", 600)]
    # Many lie on the border, where rounding may move them out. So one point beside each must be spared.
    nudges = 1e-7 * np.exp(2j * np.pi * np.arange(8) / 8)
    inner = [z for z in planted if z.imag > 0.01 and abs(z) < 0.999]
    assert all(any(answer_at(result, z + nudge) != "impossible" for nudge in nudges) for z in inner)
    assert any(answer_at(result, z) == "realizable" for z in inner)
    for matrix in result.to_sympy():
        assert not (np.array(matrix) * (1 - allowed)).any()
    assert last_line_of(result.export("python")) == "True" and compiles(result.export("latex"), tmp_path)


def test_an_interrupted_run_goes_on_from_its_pieces(dsiep, tmp_path, monkeypatch):
    command = "region", "a + b*i", "--order", 4, "--gap", 0, "--jobs", 1, "-o", "disc.json"
    asked, border_proof = [], covering.border_proof

    def interrupted(*arguments):
        asked.append(arguments)
        if len(asked) == 3:
            raise KeyboardInterrupt
        return border_proof(*arguments)

    monkeypatch.setattr(covering, "border_proof", interrupted)
    assert dsiep(*command)[0] == 130 and dsiep("check", "disc.json")[0] == 0
    before = json.loads((tmp_path / "disc.json").read_text())
    assert before["status"] == "partial" and any(piece["proof"]["kind"] == "border" for piece in before["pieces"])
    assert dsiep(*command)[0] == 0 and dsiep("check", "disc.json")[0] == 0
    assert all(piece in load(tmp_path / "disc.json").pieces for piece in before["pieces"])


def test_the_trees_grow_on_dask():
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        host="127.0.0.1", dashboard_address=None, n_workers=1, threads_per_worker=2
    ) as cluster:
        result = region("a + b*i", order=4, gap=0, time_limit=None, scheduler=cluster.scheduler_address)
    assert result.status == "covered" and check(result)


@pytest.mark.parametrize(
    ("spectrum", "options", "status"),
    [
        ("-0.139 + 0.892i", {"order": 6}, "impossible"),
        ("1, -0.139 ± 0.892i, 0.9, -0.5 ± 0.1i", {}, "impossible"),
        ("-0.2 + 0.4i", {"order": 4, "zeros": pattern("0111 1011 1101 1110")}, "realized"),
    ],
)
def test_one_point(spectrum, options, status):
    result = realize(spectrum, time_limit=None, **options)
    assert result.status in {"impossible": ["impossible"], "realized": ["exact", "enclosed"]}[status] and check(result)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["a + b*i", "--order", 11], "order from 2 to 10"),
        (["a + b*i", "--order", 4, "--given", "a >= b"], "one eigenvalue"),
        (["1, t", "--order", 4, "--gap", 0], "--gap 0"),
    ],
)
def test_bad_input_gets_one_line(dsiep, arguments, cause):
    code, out, err = dsiep("region", *arguments)
    assert (code, out, err.count("\n"), cause in err) == (2, "", 1, True)
