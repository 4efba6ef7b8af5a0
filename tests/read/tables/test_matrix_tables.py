import json

import numpy as np
import pytest
import scipy.io
import scipy.sparse

from dsiep_exact import InputError
from dsiep_exact.exact.text import exact_text
from dsiep_exact.read.matrices import read_matrix

from ..samples import binary, saved

MATRIX = [["1/2", "1/2", "0"], ["1/4", "1/4", "1/2"], ["1/4", "1/4", "1/2"]]


ARRAY = np.array([[0.5, 0.5, 0], [0.25, 0.25, 0.5], [0.25, 0.25, 0.5]])


CSV = "0.5,0.5,0\n0.25,0.25,0.5\n0.25,0.25,0.5\n"


MATRIX_FILES = {
    "csv": CSV,
    "tsv": CSV.replace(",", "\t"),
    "text": CSV.replace(",", "   "),
    "fractions": "1/2 1/2 0\n1/4 1/4 1/2\n1/4 1/4 1/2",
    "crlf": CSV.replace("\n", "\r\n"),
    "bom": CSV.encode("utf-8-sig"),
    "utf-16": CSV.encode("utf-16"),
    "code-page": ("Matrice réalisée\n" + CSV).encode("cp1252"),
    "header": "a,b,c\n" + CSV,
    "title-and-header": "Weights, run 3\n\na,b,c\n" + CSV,
    "labels": ",a,b,c\na,0.5,0.5,0\nb,0.25,0.25,0.5\nc,0.25,0.25,0.5\n",
    "pandas": ",0,1,2\n0,0.5,0.5,0\n1,0.25,0.25,0.5\n2,0.25,0.25,0.5\n",
    "empty-rows": "\n" + CSV.replace("\n", "\n,,\n"),
    "semicolons": CSV.replace(",", ";").replace(".", ","),
    "quoted-decimal-commas": '"0,5","0,5",0\n"0,25","0,25","0,5"\n"0,25","0,25","0,5"\n',
    "json": json.dumps(ARRAY.tolist()),
    "json-indented": json.dumps(MATRIX, indent=2),
    "json-object": json.dumps({"matrix": ARRAY.tolist()}),
    "numpy-repr": repr(ARRAY),
    "numpy-print": str(ARRAY),
    "matlab": "A = [0.5 0.5 0; 0.25 0.25 0.5; 0.25 0.25 0.5];",
    "maple": "Matrix(3, 3, [[1/2, 1/2, 0], [1/4, 1/4, 1/2], [1/4, 1/4, 1/2]])",
    "mathematica": "{{1/2, 1/2, 0}, {1/4, 1/4, 1/2}, {1/4, 1/4, 1/2}}",
    "latex": "$M=\\left(\\begin{array}{ccc}\n0.5&\\frac12&\n0\\\\ .25&.25&.5\\\\\n.25&0.25&0.5\n\\end{array}\\right)$",
    "latex-factor": r"\frac{1}{4}\begin{pmatrix} 2&2&0\\1&1&2\\1&1&2\\ \end{pmatrix}",
    "npy": binary(lambda file: np.save(file, ARRAY)),
    "mat": binary(lambda file: scipy.io.savemat(file, {"A": ARRAY, "n": 3})),
    "market": binary(lambda file: scipy.io.mmwrite(file, ARRAY)),
    "market-sparse": binary(lambda file: scipy.io.mmwrite(file, scipy.sparse.coo_array(ARRAY))),
}


@pytest.mark.parametrize("name", MATRIX_FILES)
def test_matrix_files(name, tmp_path):
    rows = read_matrix(saved(tmp_path, MATRIX_FILES[name])).rows
    assert [[exact_text(entry) for entry in row] for row in rows] == MATRIX


BAD_MATRIX_FILES = {
    "empty": ("", "no numbers"),
    "not-square": ("1,0,0\n0,1,0\n", "not square"),
    "ragged": ("1,0\n0,1,0\n0,0,1\n", "row 2 has 3"),
    "typo": ("1,0\n0,l\n", "row 2, column 2"),
    "hole": ("1,,0\n0,1,0\n0,0,1\n", "row 1, column 2"),
    "nan": ("1,nan\n0,1\n", "finite"),
    "complex": ("1,i\n0,1\n", "not real"),
    "utf-16-bare": (CSV.encode("utf-16-be"), "not text"),
    "picture": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
    "cut-npy": (binary(lambda file: np.save(file, ARRAY))[:-9], "damaged"),
    "pickle": (binary(lambda file: np.save(file, ARRAY.astype(object))), "damaged"),
    "two-arrays": (binary(lambda file: scipy.io.savemat(file, {"A": ARRAY, "B": ARRAY})), "A, B"),
    "huge-market": ("%%MatrixMarket matrix coordinate real general\n99999999 99999999 1\n1 1 1\n", "limit"),
}


@pytest.mark.parametrize("name", BAD_MATRIX_FILES)
def test_bad_matrix_files(name, tmp_path):
    content, cause = BAD_MATRIX_FILES[name]
    with pytest.raises(InputError, match=cause):
        read_matrix(saved(tmp_path, content))
