import pytest

from dsiep_exact import realize
from dsiep_exact.checker.kinds import KINDS
from dsiep_exact.checker.question import problem_of
from dsiep_exact.errors import Rejected
from dsiep_exact.options import STRUCTURE, format_for

from ..certificates import confirmed, stored
from .forgeries import NAMES

REFUTATIONS = [name for name in NAMES if name.startswith("refutations")]


def test_the_gallery_has_every_kind_of_proof():
    assert {stored(name)["proof"]["kind"] for name in NAMES} == set(KINDS)


@pytest.mark.parametrize("name", REFUTATIONS)
def test_no_refutation_fits_a_realizable_list(name):
    certificate = stored(name)
    n = max(len(certificate["spectrum"]), 2)
    narrowing = ("zeros", "entries", "stationary", *STRUCTURE)
    unpatterned = {key: value for key, value in certificate.items() if key not in narrowing}
    unpatterned["format"] = 1 + bool({"among", "order", "tolerance"} & set(certificate))
    lists = [["1"] + ["0"] * (n - 1), ["1"] * n, ["1"] + [f"-1/{n - 1}"] * (n - 1)]
    if not certificate["symmetric"]:
        lists.append([f"exp(2*pi*I*{k}/{n})" for k in range(n)])
    for values in lists:
        for position in range(n):
            assert not confirmed(
                {**unpatterned, "spectrum": values, "proof": {**certificate["proof"], "position": position}}
            )


@pytest.mark.parametrize(
    "name", ["not-real", "spector", "interlacing", "cones", "eigenvector-moments", "majorization", "symmetric-moments"]
)
def test_symmetric_refutations_need_symmetry(name):
    assert not confirmed({**stored(f"refutations/{name}"), "symmetric": False})


@pytest.mark.parametrize("name", REFUTATIONS)
@pytest.mark.parametrize(
    "wider", [{"among": "stochastic"}, {"among": "nonnegative"}, {"order": 12}, {"tolerance": "1/10"}]
)
def test_a_refutation_does_not_stretch_beyond_its_row_of_the_table(name, wider):
    certificate = {**stored(name), **wider}
    certificate.pop("stationary", None)
    certificate["format"] = format_for(certificate)
    covered = KINDS[certificate["proof"]["kind"]].covers(problem_of(certificate | {"jordan": []}))
    assert covered or not confirmed(certificate)


@pytest.mark.parametrize(
    ("spectrum", "symmetric"), [("1, 0, -2/3", True), ("1, 1/pi, 0.2, -0.5", True), ("1, 0.2 ± i/pi", False)]
)
def test_a_proof_does_not_stretch_to_an_impossible_list(spectrum, symmetric):
    """The forger may print whatever matrix fits, so the proof itself must fail."""
    from dsiep_exact.checker.claims import prove_existence
    from dsiep_exact.read.question import read_question

    certificate = realize(spectrum, symmetric=symmetric).to_dict()
    proof = {"entries": certificate["exact_matrix"], **certificate["proof"]}
    beyond = spectrum.replace("-2/3", "-2/3 - 10^-60").replace("-0.5", "-0.99").replace("i/pi", "2i/pi")
    for exact in (True, False):
        with pytest.raises(Rejected):
            prove_existence(read_question(beyond, symmetric=symmetric), {**proof, "exact": exact}, 50)
