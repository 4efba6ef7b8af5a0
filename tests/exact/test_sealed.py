import pytest
import sympy

from dsiep_exact import InputError, check, conditions, realize
from dsiep_exact.exact.balls import approximate
from dsiep_exact.exact.parse import parse_number
from dsiep_exact.exact.signs import is_zero

from ..certificates import stored
from ..planted import assert_is_not_refuted
from .numbers import HIDDEN_ZERO, UNPROVABLE_ZERO


@pytest.mark.parametrize("zero", [f"sin({HIDDEN_ZERO})", f"sinh({UNPROVABLE_ZERO})"])
@pytest.mark.parametrize("side", "+-")
def test_the_root_of_a_square_takes_a_proved_sign(zero, side):
    one = f"sqrt(({zero}{side}10^-200)^2)*10^200"
    assert approximate(parse_number(one)) == 1
    spectrum = ["1", f"{one}/2", f"3*{one}/4"]
    assert_is_not_refuted(spectrum=spectrum)
    assert not check({**stored("refutations/trace"), "spectrum": spectrum})


def test_unevaluated_sympy_objects_are_not_rewritten():
    pi = sympy.pi
    zero = sympy.sin(sympy.cos(pi / 7) - sympy.cos(2 * pi / 7) + sympy.cos(3 * pi / 7) - sympy.S.Half, evaluate=False)
    for side in (1, -1):
        root = sympy.Pow((zero + side * sympy.Rational(1, 10**200)) ** 2, sympy.S.Half, evaluate=False)
        value = sympy.Mul(-sympy.Integer(10**200) / 2, root, evaluate=False)
        assert conditions([1, value]).to_dict()["spectrum"] == ["1", "-1/2"]
    for stranger in (sympy.Symbol("pi"), sympy.Symbol("e"), sympy.Abs(zero, evaluate=False), sympy.oo):
        with pytest.raises(InputError):
            conditions([1, stranger])


@pytest.mark.parametrize(
    ("text", "same"),
    [("sqrt(pi^2)", "pi"), ("sqrt(pi+1)^3", "(pi+1)*sqrt(pi+1)"), ("exp(i*sqrt(2))*exp(-i*sqrt(2))", "1"),
     ("cos(1+pi)", "-cos(1)"), ("sqrt((3-pi)^2)", "pi-3"), ("sqrt(e^2)", "e")],
)  # fmt: skip
def test_sealing_keeps_the_plain_identities(text, same):
    assert is_zero(parse_number(text) - parse_number(same))


def test_results_reach_the_caller_as_plain_sympy():
    assert realize("1, sqrt(2 + sqrt(2))/2").to_sympy()[0, 0] == sympy.sqrt(2 + sympy.sqrt(2)) / 4 + sympy.S.Half
