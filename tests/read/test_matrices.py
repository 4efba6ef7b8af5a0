import numpy as np
import pytest

from dsiep_exact import InputError, nearest
from dsiep_exact.read.matrices import read_matrix

from .notations import matrix_in

CIRCULANT = [["1/2", "1/3", "1/6"], ["1/6", "1/2", "1/3"], ["1/3", "1/6", "1/2"]]


DECIMALS = [["1/2", "3/10", "1/5"], ["1/5", "1/2", "3/10"], ["3/10", "1/5", "1/2"]]


MATRICES = [
    ("     [,1] [,2] [,3]\n[1,]  0.5  0.3  0.2\n[2,]  0.2  0.5  0.3\n[3,]  0.3  0.2  0.5\n", DECIMALS),
    ("     [,1] [,2]\n[1,]  0.5  0.3\n[2,]  0.2  0.5\n[3,]  0.3  0.2\n     [,3]\n[1,] 0.2\n[2,] 0.3\n[3,] 0.5", DECIMALS),
    ("    a   b   c\na 0.5 0.3 0.2\nb 0.2 0.5 0.3\nc 0.3 0.2 0.5\n", DECIMALS),
    ("       a   b   c\n[1,] 0.5 0.3 0.2\n[2,] 0.2 0.5 0.3\n[3,] 0.3 0.2 0.5\n", DECIMALS),
    ("  [,1] [,2] [,3]\na 0.5 0.3 0.2\nb 0.2 0.5 0.3\nc 0.3 0.2 0.5\n", DECIMALS),
    ("    1   2   3\n1 0.5 0.3 0.2\n2 0.2 0.5 0.3\n3 0.3 0.2 0.5\n", DECIMALS),
    (",c,a,b\na,0.2,0.5,0.3\nb,0.3,0.2,0.5\nc,0.5,0.3,0.2\n", DECIMALS),
    ("P <- matrix(c(.5, .2, .3, .3, .5, .2, .2, .3, .5), nrow = 3)", DECIMALS),
    ("matrix(c(3, 2, 1,\n 1, 3, 2,\n 2, 1, 3), 3, 3, byrow = TRUE) / 6", CIRCULANT),
    ("rbind(c(3, 2, 1), c(1, 3, 2), c(2, 1, 3))/6", CIRCULANT),
    ("3×3 Matrix{Rational{Int64}}:\n 1//2  1//3  1//6\n 1//6  1//2  1//3\n 1//3  1//6  1//2", CIRCULANT),
    ("%1 =\n[1/2 1/3 1/6]\n\n[1/6 1/2 1/3]\n\n[1/3 1/6 1/2]\n", CIRCULANT),
    ("[1/2, 1/6, 1/3; 1/3, 1/2, 1/6; 1/6, 1/3, 1/2]~", CIRCULANT),
    ("P = [0.5 0.3 0.2; ...\n 0.2 0.5 0.3; ...\n 0.3 0.2 0.5]; % weights\n", DECIMALS),
    ("[0.5 0.2 0.3; 0.3 0.5 0.2; 0.2 0.3 0.5].'", DECIMALS),
    ("P = 3×3\n    0.5000    0.3000    0.2000\n    0.2000    0.5000    0.3000\n    0.3000    0.2000    0.5000", DECIMALS),
    ("P =\n\n   1.0e-01 *\n\n 5 3 2\n 2 5 3\n 3 2 5", DECIMALS),
    ("A = 1/6 * [3 2 1\n 1 3 2\n 2 1 3]", CIRCULANT), ("[3 2 1; 1 3 2; 2 1 3]./6", CIRCULANT),
    ("(1/6)*np.array([[3, 2, 1], [1, 3, 2], [2, 1, 3]])", CIRCULANT),
    ("np.array([[3, 1, 2],\n [2, 3, 1],\n [1, 2, 3]], dtype=float).T / 6", CIRCULANT),
    ("Matrix(3, 3, [3, 2, 1, 1, 3, 2, 2, 1, 3])/6", CIRCULANT), ("<<3, 1, 2>|<2, 3, 1>|<1, 2, 3>>/6", CIRCULANT),
    (r"\pmatrix{1/2 & 1/3 & 1/6\cr 1/6 & 1/2 & 1/3\cr 1/3 & 1/6 & 1/2\cr}", CIRCULANT),
    (r"$$A = {1\over 6}\left(\matrix{3&2&1\cr 1&3&2\cr 2&1&3}\right)$$", CIRCULANT),
    ("\\[\nA = \\frac16 \\begin{bmatrix}\n3&1&2\\\\\n2&3&1\\\\\n1&2&3\n\\end{bmatrix}^{T}.\n\\]", CIRCULANT),
    (r"\begin{pmatrix}3&2&1\\1&3&2\\2&1&3\end{pmatrix}/6", CIRCULANT),
    ("\\begin{tabular}{c|ccc}\n & a & b & c\\\\\\hline\na&.5&.3&.2\\\\\nb&.2&.5&.3\\\\\nc&.3&.2&.5\n\\end{tabular}", DECIMALS),
    ("%%MatrixMarket matrix array real general\n3 3\n5D-01\n1/5\n0,3\n.3\n.5\n.2\n.2\n.3\n.5\n", DECIMALS),
]  # fmt: skip


@pytest.mark.parametrize(("text", "meant"), MATRICES, ids=lambda text: str(text)[:25])
def test_matrices(text, meant, saved):
    assert matrix_in(saved(text)) == meant


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (np.zeros((2, 2, 2)), "3 axes"),
        ("[[[1, 0], [0, 1]], [[1, 0], [0, 1]]]", "three axes"),
        ("k*[1 0; 0 1]", "'k' is not a number"),
        ("[1 0; 0 1] + 1", "added to the array"),
        ("[1 0; 0 1]^2", "power"),
        ("1/2\n1 1\n1 1\n", "row 1 has 1"),
        ("scaled by 1/2\n1 1\n1 1\n", "scaled"),
        ("[1 NaN+0i; 0 1]", r"'NaN\+0i'"),
        ("%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n2 1 0.75\n1 2 0.25\n", "twice"),
        ("3×3 Matrix{Float64}:\n1 0\n0 1", "size line"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_refusal_names_the_real_cause(source, cause, saved):
    with pytest.raises(InputError, match=cause):
        read_matrix(saved(source) if isinstance(source, str) else source)


def test_a_huge_matrix_is_refused_from_its_first_row(saved):
    with pytest.raises(InputError, match="a row of 4000 entries"):
        nearest(saved("0.00025," * 3999 + "0.00025\n" + "never read\0" * 10**6))
