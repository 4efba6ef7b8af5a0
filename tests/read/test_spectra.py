from fractions import Fraction

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from dsiep_exact import InputError, realize
from dsiep_exact.read.question import read_question
from dsiep_exact.read.question_files import problem_in_file

from .notations import matrix_in

REAL = "1, 1/2, -1/4"


PAIR = "1, 1/5 + 3*I/10, 1/5 - 3*I/10"


TRIPLE = "1, -1/3, -1/3, -1/3"


def list_in(text):
    return ", ".join(read_question(text).statement["spectrum"])


LISTS = [
    ("c(1, 0.5, -0.25)", REAL), ("ev <- c(1L, 1/2, -1/4)", REAL), ("[1]  1.00  0.50 -0.25", REAL),
    ("> eigen(P)$values\n[1]  1.00  0.50\n[3] -0.25", REAL), ("eigen() decomposition\n$values\n[1] 1 0.5 -0.25\n", REAL),
    ("[1] 1.0+0.0i 0.2+0.3i 0.2-0.3i", PAIR), ("c(1, complex(real=0.2, imaginary=0.3), 0.2-0.3i)", PAIR),
    ("3-element Vector{Float64}:\n  1.0\n  0.5\n -0.25", REAL), ("Rational{Int64}[1//1, 1//2, -1//4]", REAL),
    ("julia> eigvals(P)\n3-element Vector{ComplexF64}:\n 1.0 + 0.0im\n 0.2 + 0.3im\n 0.2 - 0.3im", PAIR),
    ("ComplexF64[1.0 + 0.0im, 0.2 + 0.3im, 0.2 - 0.3im]", PAIR), ("%3 = [1, 1/2, -1/4]~", REAL),
    ("[1.000, 5.000 E-1, -0.2500]~", REAL), ("ans = 3×1\n 1.0000\n 0.5000\n -0.2500", REAL),
    (">> eig(P)\n\nans =\n\n 1.0\n 0.5\n -0.25\n", REAL), ("e = [1, 0.5, ...\n -0.25]';", REAL),
    ("ans = 3×1 complex\n 1.0000 + 0.0000i\n 0.2000 + 0.3000i\n 0.2000 - 0.3000i", PAIR), ("[4 2 -1]/4", REAL),
    ("{1: 1, -1/3: 3}", TRIPLE), ("{Rational(1): 1, Rational(-1, 3): 3}", TRIPLE), ("1, 0.2 +- 0.3i", PAIR),
    ("1, 0.2+/-0.3i", PAIR), ("1, 0.2+-0.3i", PAIR), ("1, 0.2+0.3i, 0.2+-0.3i", PAIR), ("1 0.2 ± 0.3i", PAIR),
    (r"\lambda_1 = 1, \lambda_{2,3} = 0.2 \pm 0.3i", PAIR), ("λ1 = 1, λ2 = 1/2, λ3 = -1/4", REAL),
    (r"1 \quad \frac12\cos(0) \quad -\frac14", REAL), (r"1, \cos\frac{\pi}{3}, -{1\over 4}", REAL),
    (r"\sigma(A) = \{1, 0{,}5, -0.25\}.", REAL), ("Eigenvalues: 1, 0.5, -0.25", REAL), ("1d0, 5D-1, -2.5d-01", REAL),
    ("im,re\n0,1\n0.3,0.2\n-0.3,0.2", PAIR), ("re,im,note\n1,0,Perron\n0.2,0.3,pair\n0.2,-0.3,", PAIR),
    (",Imag,Real\n0,0,1\n1,0.3,0.2\n2,-0.3,0.2", PAIR), ("k;Re(λ);Im(λ);abs\n1;1;0;1\n2;0,2;0,3;0,36\n3;0,2;-0,3;0,36", PAIR),
    ("# im re\n0 1\n0.3 0.2\n-0.3 0.2", PAIR), ("eigenvalue,multiplicity\n1,1\n-1/3,3", TRIPLE),
    ('"","x"\n"1",1\n"2",0.5\n"3",-0.25', REAL), ("0    1.00\n1    0.50\n2   -0.25\ndtype: float64", REAL),
    ("      0\n0  1.00\n1  0.50\n2 -0.25", REAL), (",0\n0,(1+0j)\n1,(0.2+0.3j)\n2,(0.2-0.3j)", PAIR),
    ("0,1,2\n1.0,0.5,-0.25", REAL), ("1, 0.5,\n-0.25", REAL), ("1  # Perron\n0.5\n-0.25", REAL),
    ("1, 1+1e-30", "1, 1000000000000000000000000000001/1000000000000000000000000000000"),
]  # fmt: skip


@pytest.mark.parametrize(("text", "meant"), LISTS, ids=lambda text: text[:25])
def test_lists(text, meant, saved):
    assert list_in(text) == list_in(problem_in_file(saved(text))["spectrum"]) == meant


@pytest.mark.parametrize(
    "text",
    ["1, cos π/3", r"1, \cos\pi/3", "1, 0.(3)", "1, 0·85", "1, (-1/3)^{(3)}", "1, -1/3 (3)", "1, 0.5 ×2", "1, 0^3",
     "1,1/2;1/3", "1,0;-1", r"1, \mu = \frac12, -\frac14", "λ_1 = 1, λ_{2,3} = 0.5", "n = 3, k = 1",
     "0\n1.0\n0.5\n-0.25", "E\n1\n0.5", "re,im\n1,\n0.5,", "im\n0\n0.3", "1, e^2πi/3", "[1] + [0.5]*3",
     "2*[1, 0.5]", "[1] 1.0 0.5\n[4] 0.2", "ans = 4×1\n1\n0.5", "1.0, 0.0\n0.2, 0.3", "{0: 1.0, 1: 0.5}", "1, 0.123 456",
     "value,note\n1,a\n0.5,twice", "1, (0.2+0.3j) (0.2-0.3j)", "1 − 0.5 0.25", "1, 0,05", "[1, 0.5]^2",
     "$values\n[1] 1 0.5\n\n$vectors\n [,1] [,2]\n[1,] 1 0\n[2,] 0 1", "[(1, 1), (-1/3, 3)]", "1, 0.5\n- 0.25"],
)  # fmt: skip
def test_doubtful_lists_are_refused(text):
    with pytest.raises(InputError):
        list_in(text)


def test_multiplicities_from_python():
    third = sympy.Rational(-1, 3)
    assert list_in({1: 1, third: 3}) == list_in(sympy.Dict({1: 1, third: 3})) == TRIPLE
    for values in ({1: 0.5}, sympy.FiniteSet(1, third), {1, 0.5}):
        with pytest.raises(InputError):
            list_in(values)


def test_a_message_quotes_what_was_written():
    with pytest.raises(InputError, match="entry 2: cannot read 'nan'"):
        list_in("re,im\n1,0\nnan,0")
    with pytest.raises(InputError, match=r"frac\{1\}\{0\}.*division by zero"):
        list_in(r"1, \frac{1}{0}")


def test_decimals_are_echoed_as_decimals():
    assert str(realize("1, 0.85, 1/4, 0.1 ± 0.05i")).startswith("List       1, 0.85, 1/4, 0.1 + 0.05i, 0.1 - 0.05i")


def fraction(x):
    return f"{x.numerator}/{x.denominator}"


def tex(x):
    return f"{'-' * (x < 0)}\\frac{{{abs(x.numerator)}}}{{{x.denominator}}}"


def decimal(x):
    return f"{float(x):.3f}"


def joined(rows, number, between, after):
    return after.join(between.join(map(number, row)) for row in rows)


LIST_PRINTERS = [
    lambda v: ", ".join(map(fraction, v)),
    lambda v: repr(np.array(v, dtype=float)),
    lambda v: str(np.array(v, dtype=float)),
    lambda v: repr(v),
    lambda v: f"c({', '.join(map(decimal, v))})",
    lambda v: "\n".join(f"[{k + 1}] " + " ".join(map(decimal, v[k : k + 3])) for k in range(0, len(v), 3)),
    lambda v: f"{len(v)}-element Vector{{Float64}}:\n " + "\n ".join(map(decimal, v)),
    lambda v: f"ans = {len(v)}×1\n" + "\n".join(map(decimal, v)),
    lambda v: f"%1 = [{', '.join(map(fraction, v))}]~",
    lambda v: "{" + ", ".join(f"{fraction(x)}: 1" for x in v) + "}",
    lambda v: f"$\\left\\{{{', '.join(map(tex, v))}\\right\\}}$",
    lambda v: "; ".join(decimal(x).replace(".", ",") for x in v),
    lambda v: ",im,re\n" + "\n".join(f"{k},0,{decimal(x)}" for k, x in enumerate(v)),
    lambda v: "value\n" + "\n".join(map(decimal, v)),
]


MATRIX_PRINTERS = [
    lambda m: joined(m, decimal, ",", "\n"),
    lambda m: joined(m, fraction, "  ", "\n"),
    lambda m: joined(m, lambda x: decimal(x).replace(".", ","), ";", "\n"),
    lambda m: repr(np.array(m, dtype=float)),
    lambda m: str(np.array(m, dtype=float)),
    lambda m: repr(sympy.Matrix(m)),
    lambda m: f"A = [{joined(zip(*m, strict=True), decimal, ' ', '; ')}]';",
    lambda m: f"[{joined(m, lambda x: str(x * 200), ', ', ';')}] / 200",
    lambda m: "{{" + joined(m, fraction, ", ", "}, {") + "}}",
    lambda m: "\\begin{pmatrix}" + joined(m, tex, " & ", "\\\\") + "\\end{pmatrix}",
    lambda m: "\\pmatrix{" + joined(m, fraction, "&", "\\cr ") + "}",
    lambda m: (
        " ".join(f"[,{k + 1}]" for k in range(len(m)))
        + "".join(f"\n[{k},] {' '.join(map(decimal, row))}" for k, row in enumerate(m, 1))
    ),
]


numbers = st.integers(-200, 200).map(lambda k: Fraction(k, 200))


lists = st.lists(numbers, min_size=2, max_size=12)


matrices = st.integers(2, 4).flatmap(
    lambda n: st.lists(st.lists(numbers, min_size=n, max_size=n), min_size=n, max_size=n)
)


printed = st.one_of(
    st.tuples(lists, st.sampled_from(LIST_PRINTERS)).map(lambda t: (t[1](t[0]), list_in, ", ".join(map(str, t[0])))),
    st.tuples(matrices, st.sampled_from(MATRIX_PRINTERS)).map(
        lambda t: (t[1](t[0]) + "\n", matrix_in, [list(map(str, row)) for row in t[0]])
    ),
)


@settings(max_examples=500)
@given(printed)
def test_what_is_printed_reads_back(case):
    text, read, meant = case
    assert read(text) == meant


@settings(max_examples=1500)
@given(
    printed, st.sampled_from(["abc", "?", "@", "!", "x2", "(", "]", "=", "\\foo", "...", "_", ":", "NaN"]), st.data()
)
def test_a_stray_token_is_refused_or_changes_nothing(case, stray, data):
    text, read, meant = case
    place = data.draw(st.integers(0, len(text)))
    try:
        found = read(f"{text[:place]} {stray} {text[place:]}")
    except InputError:
        return
    assert found == meant
