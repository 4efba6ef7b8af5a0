from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy
from flint import acb, arb, ctx, fmpq_poly
from hypothesis import given, settings
from hypothesis import strategies as st

from dsiep_exact import InputError, check, conditions, realize
from dsiep_exact.clock import deadline
from dsiep_exact.errors import Unsettled
from dsiep_exact.exact.balls import approximate, ball
from dsiep_exact.exact.grammar import FUNCTIONS, evaluate
from dsiep_exact.exact.isolation import root_balls
from dsiep_exact.exact.parse import parse_number, parse_polynomial
from dsiep_exact.exact.signs import conjugate, is_zero, sign, tidy
from dsiep_exact.exact.spectrum import Spectrum
from dsiep_exact.exact.text import exact_text, polynomial_text

from ..certificates import stored


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.85", sympy.Rational(17, 20)),
        ("-2^2", -4),
        ("2^-1^2", sympy.Rational(1, 2)),
        ("1/3/9", sympy.Rational(1, 27)),
        ("1e-3j", sympy.I / 1000),
        ("2 sqrt(8)", 4 * sympy.sqrt(2)),
        ("cos(pi/3) + i sin(pi/2)", sympy.Rational(1, 2) + sympy.I),
        ("sqrt(-4)", 2 * sympy.I),
        ("e^(i pi)", -1),
    ],
)
def test_numbers_are_read_exactly(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("9^9^9^9", "limit"),
        ("1e999999999", "limit"),
        ("(" * 5000 + "1" + ")" * 5000, "nested"),
        ("-" * 5000 + "1", "nested"),
        ("exp(exp(exp(9)))", "too large"),
        ("(1 + sqrt(2))^99999999", "limit"),
        ("sqrt(10^5000 + 1)", "root sign"),
        ("1/(sqrt(2) + sqrt(3) - sqrt(5 + 2 sqrt(6)))", "division by zero"),
        ("1/0", "division by zero"),
        ("nan", "finite"),
        ("1/2i", "may mean"),
        ("__import__('os')", "not a number|unexpected"),
        ("2^pi", "exponent"),
    ],
    ids=lambda value: value[:20],
)
def test_hostile_text_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_number(text)


@pytest.mark.parametrize("text", ["x^99999999", "(x+1)^3000*(x+1)", "x*y", "sqrt(2)*x", "1/x", "7", "x^(1/2)"])
def test_bad_polynomials_are_refused(text):
    with pytest.raises(InputError):
        parse_polynomial(text)


@pytest.mark.parametrize(
    "zero",
    [
        "sqrt(2) + sqrt(3) - sqrt(5 + 2 sqrt(6))",
        "cos(pi/7) - cos(2 pi/7) + cos(3 pi/7) - 1/2",
        "1 + exp(2 pi i/3) + exp(4 pi i/3)",
        "(2 + sqrt(5))^(1/3) - (1 + sqrt(5))/2",
        "(pi + 1)^2 - pi^2 - 2 pi - 1",
    ],
)
def test_hidden_zeros_are_told_from_their_neighbours(zero):
    assert is_zero(parse_number(zero))
    assert sign(parse_number(f"{zero} + 10^-700")) == 1
    assert sign(parse_number(f"{zero} - 10^-700")) == -1


def test_an_equality_without_proof_is_not_guessed():
    one = "sin(1)^2 + cos(1)^2"
    with pytest.raises(Unsettled):
        is_zero(parse_number(f"{one} - 1"))
    assert conditions(f"{one}, 0").outcome == "unsettled"
    assert realize(f"{one}, 0").status == "undecided"


expressions = st.recursive(
    st.sampled_from(["2", "-3", "1/2", "i", "(1 - i)", "pi", "exp(2*pi*i/5)"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda t: f"({t[0]}){t[1]}({t[2]})"),
        inner.map("sqrt({})".format),
        inner.map("({})^(1/3)".format),
        inner.map("cos({})".format),
    ),
    max_leaves=5,
)


@given(expressions)
def test_text_round_trips_and_conjugates_mirror(text):
    try:
        value = parse_number(text)
    except InputError:
        return
    assert approximate(parse_number(exact_text(value))) == pytest.approx(approximate(value))
    assert approximate(conjugate(value)) == pytest.approx(approximate(value).conjugate())


@given(st.lists(st.integers(-4, 4), min_size=1, max_size=7))
def test_roots_give_back_their_polynomial(coefficients):
    polynomial = fmpq_poly([*coefficients, 3]) / 3
    spectrum = Spectrum.of_polynomial(parse_polynomial(polynomial_text(polynomial)))
    assert spectrum.polynomial == polynomial
    assert np.allclose(spectrum.doubles[spectrum.mirror], spectrum.doubles.conj())
    assert float(spectrum.power_sum(3)) == pytest.approx((spectrum.doubles**3).sum().real, abs=1e-9)


@pytest.mark.parametrize(
    "value",
    [0.85, Fraction(17, 20), Decimal("0.85"), 0.85 + 0j, np.float32(0.85), np.complex128(0.85), mpmath.mpf("0.85"),
     mpmath.mpc("0.85"), sympy.Rational(17, 20), sympy.Float("0.85"), "17/20"],
    ids=repr,
)  # fmt: skip
def test_every_kind_of_python_number(value):
    assert conditions([np.int64(1), value]).to_dict()["spectrum"] == ["1", "17/20"]


def test_sympy_expressions_with_floats_and_radicals():
    values = [1, sympy.sqrt(2) / 2, 0.25 + 0.125 * sympy.I, 0.25 - 0.125 * sympy.I]
    assert conditions(values).to_dict()["spectrum"] == ["1", "sqrt(2)/2", "1/4 + I/8", "1/4 - I/8"]


def test_integers_beyond_pythons_printing_limit():
    assert realize("1, 1/2 + 10^-5000").status == "exact"


def test_global_precisions_are_left_alone():
    before = mpmath.mp.prec, ctx.prec
    realize("1, 1/2, -1/3", method="projection", digits=30).to_mpmath()
    assert (mpmath.mp.prec, ctx.prec) == before


HIDDEN_ZERO = "cos(pi/7)-cos(2*pi/7)+cos(3*pi/7)-1/2"
UNPROVABLE_ZERO = "sin(1)^2+cos(1)^2-1"


@pytest.mark.parametrize("zero", [f"sin({HIDDEN_ZERO})", f"sinh({UNPROVABLE_ZERO})"])
@pytest.mark.parametrize("side", "+-")
def test_the_root_of_a_square_takes_a_proved_sign(zero, side):
    one = f"sqrt(({zero}{side}10^-200)^2)*10^200"
    assert approximate(parse_number(one)) == 1
    spectrum = ["1", f"{one}/2", f"3*{one}/4"]
    assert realize(spectrum, time_limit=5).status != "impossible"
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


class Balls:
    """The parse tree in balls, with no SymPy. A value is a ball, and its exact form if that is rational."""

    def rational(self, value):
        return acb(arb(value)), value

    def name(self, name):
        return {"i": acb(0, 1), "pi": acb.pi(), "e": acb(1).exp()}[name], None

    def call(self, name, argument):
        return getattr(argument[0], name)(), None

    def add(self, terms):
        return sum(ball for ball, _ in terms), None

    def multiply(self, left, right):
        return left[0] * right[0], None if None in (left[1], right[1]) else left[1] * right[1]

    def power(self, base, exponent):
        whole = base[1] is not None and exponent[1].q == 1
        return base[0].root(int(exponent[1].q)) ** int(exponent[1].p), base[1] ** exponent[1].p if whole else None


TINY = [f"({zero} {side} 10^-60)" for zero in (HIDDEN_ZERO, f"sin({HIDDEN_ZERO})", UNPROVABLE_ZERO) for side in "+-"]
treacherous = st.recursive(
    st.sampled_from(["2", "-3", "1/2", "i", "(1 - i)", "pi", "e", "cos(pi/5)", "sin(pi/8)", HIDDEN_ZERO, *TINY]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda t: f"({t[0]}){t[1]}({t[2]})"),
        st.tuples(inner, st.sampled_from(["2", "-1", "(1/2)", "(1/3)", "(3/2)"])).map(lambda t: f"({t[0]})^{t[1]}"),
        st.tuples(st.sampled_from(FUNCTIONS), inner).map(lambda t: f"{t[0]}({t[1]})"),
        inner.map("sqrt(({})^2)".format),
    ),
    max_leaves=5,
)


@settings(max_examples=400)
@given(treacherous, st.sampled_from([None, True, False]))
def test_the_checker_uses_the_value_of_the_parse_tree(text, lie):
    """It does so even if every sign that SymPy takes from floats is a lie."""
    with pytest.MonkeyPatch.context() as patch, ctx.workprec(3000):
        if lie is not None:
            sympy.core.cache.clear_cache()
            patch.setattr(sympy.Add, "_eval_is_extended_positive_negative", lambda self, positive: positive == lie)
        try:
            value = parse_number(text)
            forms = [value, tidy(value), parse_number(exact_text(value)), conjugate(conjugate(value))]
            mirror = conjugate(value)
        except (InputError, Unsettled):
            return
        finally:
            sympy.core.cache.clear_cache()
        truth = evaluate(text, Balls())[0]
        assert all(ball(form).overlaps(truth) for form in forms)
        assert ball(mirror).overlaps(truth.conjugate())


@pytest.mark.parametrize("q", [*range(1, 25), 30, 40, 60, 120])
def test_sympys_table_of_cosines(q):
    with ctx.workprec(200):
        for p in range(2 * q):
            assert ball(parse_number(f"cos({p}*pi/{q})")).overlaps(acb(arb(p) / q).cos_pi())


@pytest.mark.parametrize(
    ("text", "same"),
    [("sqrt(pi^2)", "pi"), ("sqrt(pi+1)^3", "(pi+1)*sqrt(pi+1)"), ("exp(i*sqrt(2))*exp(-i*sqrt(2))", "1"),
     ("cos(1+pi)", "-cos(1)"), ("sqrt((3-pi)^2)", "pi-3"), ("sqrt(e^2)", "e")],
)  # fmt: skip
def test_sealing_keeps_the_plain_identities(text, same):
    assert is_zero(parse_number(text) - parse_number(same))


def test_results_reach_the_caller_as_plain_sympy():
    assert realize("1, sqrt(2 + sqrt(2))/2").to_sympy()[0, 0] == sympy.sqrt(2 + sympy.sqrt(2)) / 4 + sympy.S.Half


@pytest.mark.parametrize("spectrum", ["1, 1.7e308+1.7e308i", "1, -1.7e308, 1.7e308", "1, 1e400i, -1e400i"])
def test_entries_near_the_largest_double(spectrum):
    assert realize(spectrum).status == realize(spectrum, tolerance=0.1).status == "impossible"


def test_the_time_limit_covers_root_isolation():
    result = realize(charpoly="(x-1)*(x^2900-x/3-1/7)", time_limit=0.3)
    assert (result.status, bool(check(result))) == ("undecided", True)


def test_roots_come_back_whole_from_another_process():
    coefficients = (-1, -3, *[0] * 70, 7)
    with deadline(1000):
        apart = root_balls(coefficients, 128)
    assert [z.mid() for z in apart] == [z.mid() for z in root_balls(coefficients, 128)]
    with ctx.workprec(200):
        assert all((7 * z**72 - 3 * z - 1).contains(0) and z.rad() < 1e-30 for z in apart)
