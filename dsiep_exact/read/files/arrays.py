"""Files that hold one array: NumPy's .npy, MATLAB's .mat, and Octave's text format."""

import io
import math
import re
from typing import Any

import numpy as np

from ...errors import InputError
from ...limits import MAX_ORDER
from ..notes import note_skipped

# Version 4 has no banner. It starts with five 32-bit integers: a type, two sizes, a flag, and the length of a name.
MAT_SIGNATURE = (
    rb"(?s)MATLAB.{120}(?:IM|MI)"
    rb"|(?:.\0\0\0.{8}[\0\1]\0\0\0.\0\0\0|\0\0[\3\4]..{8}\0\0\0[\0\1]\0\0\0.)[A-Za-z]\w*\0"
)


def _require_shape(shape: tuple[int, ...]) -> None:
    if math.prod(shape) > MAX_ORDER**2:
        raise InputError(f"the array is over the limit of order {MAX_ORDER}")


def _dense(array: Any) -> np.ndarray:
    _require_shape(array.shape)
    array = array.toarray() if hasattr(array, "toarray") else array
    if array.dtype.kind not in "biufcU":
        raise InputError("its array does not hold numbers")
    return np.asarray(array)


def numpy_array(data: bytes) -> np.ndarray:
    return _dense(np.load(io.BytesIO(data), allow_pickle=False))


def matlab_array(data: bytes) -> np.ndarray:
    import scipy.io

    variables = scipy.io.whosmat(io.BytesIO(data))
    arrays = [v for v in variables if math.prod(v[1]) > 1 and v[2] not in ("char", "cell", "struct")] or variables
    if len(arrays) != 1:
        raise InputError(f"the .mat file must hold one array, and holds: {', '.join(v[0] for v in arrays) or 'none'}")
    name, shape, _ = arrays[0]
    _require_shape(shape)
    if others := [variable[0] for variable in variables if variable[0] != name]:
        note_skipped("the variables", *others)
    return _dense(scipy.io.loadmat(io.BytesIO(data), variable_names=[name])[name])


def octave_text(text: str) -> np.ndarray:
    """One variable, as in `# name: A`, `# type: matrix`, `# rows: 2`, `# columns: 2`, and then the rows."""
    fields = re.findall(r"^[#%] (\w+): (.*)$", text, re.MULTILINE)
    names, stated = [value for key, value in fields if key == "name"], dict(fields)
    if len(names) > 1:
        raise InputError(f"this Octave file must hold one variable, and holds: {', '.join(names)}")
    if not re.fullmatch(r"(?:float |bool )?(?:matrix|scalar)", stated["type"]) or "ndims" in stated:
        raise InputError(f"Octave's type {stated['type']!r} is not read; use csvwrite(file, full(A)) or save -v7")
    rows = [line.split() for line in text.split("\n") if line.strip() and line[0] not in "#%"]
    if list(map(len, rows)) != [int(stated.get("columns", 1))] * min(int(stated.get("rows", 1)), len(rows) + 1):
        raise InputError("its rows do not fit the sizes that it states")
    return np.array(rows, dtype=object)
