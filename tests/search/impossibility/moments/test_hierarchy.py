import pytest

from dsiep_exact import check, realize

from ....certificates import stored


@pytest.mark.parametrize("kind", ["entry-moments", "eigenvector-moments"])
def test_forged_moment_proofs_fail(kind):
    certificate = stored(f"refutations/{kind}")
    proof = certificate["proof"]
    block = proof["blocks"][0]
    huge = {"entry-moments": ["abbcca"] * 400, "eigenvector-moments": ["a.b"] * 400}[kind]
    for changed in (
        {"relations": {}},
        {"blocks": [{**block, "factor": [" ".join([str(10**50)] * len(block["basis"]))]}, *proof["blocks"]]},
        {"blocks": [{**block, "weight": "0a" if kind == "entry-moments" else ["ji"]}, *proof["blocks"][1:]]},
        {"blocks": [{**block, "basis": huge, "factor": [" ".join(["1"] * 400)]}] * 1000},
        {"relations": {"trace 9": {"graphs": [""], "multipliers": "1"}}},
    ):
        assert not check({**certificate, "proof": {**proof, **changed}})
    assert not check({**certificate, "format": 2, "tolerance": "1/5"})
    assert not check({**certificate, "format": 2, "among": "nonnegative"})
    assert not check({**certificate, "format": 2, "order": 9})


@pytest.mark.parametrize(
    "question",
    [
        {"spectrum": "1, 0.5, 0, -0.9", "symmetric": True, "tolerance": "1e-3"},
        {"spectrum": "1, -0.623 ± 0.182i, 0.791", "tolerance": "1e-4"},
        {"spectrum": "1, 1/2, 0, -sqrt(0.81 + 1/pi^9)", "symmetric": True},
        {"charpoly": "(x - 1) (x^3 + 0.455 x^2 - 0.5643 x - 0.3332)"},
        {"spectrum": "1, 0.562, 0.212, 0.420, -0.822, 0.261", "symmetric": True},
    ],
    ids=str,
)
def test_regions_irrational_lists_and_polynomials_are_refuted(question):
    certificate = realize(**question).to_dict()
    assert (certificate["status"], certificate["format"]) == ("impossible", 1 + ("tolerance" in question))
    assert certificate["proof"]["kind"].endswith(("moments", "inequality"))
    assert check(certificate)


def test_lists_of_order_four_are_told_apart_a_billionth_from_the_border():
    assert realize("1, -0.460796770942, 0.078561530143 ± 0.735006230093*i", time_limit=None)
    beyond = realize("1, -0.460796771864, 0.078561530300 ± 0.735006231563*i", time_limit=None)
    assert beyond.status == "impossible" and check(beyond)
