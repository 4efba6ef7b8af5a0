"""The bytes of a file to text, or to an array for the binary formats."""

import codecs
import io
import math
import re
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from ..errors import InputError
from ..limits import MAX_ORDER
from .market import market_cells

_HEAD_BYTES = 2_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32, told by the byte-order mark or by where the zero bytes fall."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:200]:
        return "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    return encoding


def decoded(data: bytes) -> str:
    encoding = wide_encoding(data)
    for attempt in [encoding] if encoding else ["utf-8", "cp1252", "latin-1"]:
        try:
            text = data.decode(attempt).replace("\ufeff", "").rstrip("\x1a")
        except UnicodeDecodeError:
            continue
        if not re.search(r"[\x00-\x08\x0e-\x1f]", text):
            return text.replace("\r\n", "\n").replace("\r", "\n")
    if data.startswith((b"PK\3\4", b"\x1f\x8b", b"\xd0\xcf\x11\xe0")):
        raise InputError("this is a workbook or an archive; save the numbers as CSV")
    raise InputError("this is not text, nor a .npy or .mat file")


def content_of(data: bytes) -> str | np.ndarray:
    if data.startswith(b"\x93NUMPY"):
        return _guarded(".npy", _numpy_array, data)
    if data.startswith(b"MATLAB 7.3"):
        raise InputError("a version 7.3 .mat file cannot be read; save it with -v7")
    if data.startswith(b"MATLAB") and data[126:128] in (b"IM", b"MI"):
        return _guarded(".mat", _matlab_array, data)
    _require_narrow(data)
    text = decoded(data)
    if text.lstrip().lower().startswith("%%matrixmarket"):
        return market_cells(text)
    return text


def _require_narrow(data: bytes) -> None:
    """Refuse a text matrix of too large an order from its first rows, before the rest is even decoded."""
    if len(data) < MAX_ORDER**2:
        return
    head = data[:_HEAD_BYTES].decode(wide_encoding(data) or "latin-1", "ignore")
    rows = re.split(r"[]};\n]" if "[" in head[:200] or "{" in head[:200] else r"\n", head)[:4]
    for row in rows:
        width = next((row.count(mark) for mark in "\t;," if mark in row), len(row.split()) - 1) + 1
        if width > MAX_ORDER + 2:  # a label and a last separator may add two
            raise InputError(f"a row of {width} entries is over the limit of order {MAX_ORDER}")


def _guarded(name: str, read: Callable[[bytes], Any], data: bytes) -> np.ndarray:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            array = read(data)
    except InputError:
        raise
    except Exception as error:  # the libraries raise many types for a damaged file
        raise InputError(f"damaged {name} file: {' '.join(str(error).split())[:100]}") from None
    _require_shape(array.shape)
    array = array.toarray() if hasattr(array, "toarray") else array
    if array.dtype.kind not in "biufcU":
        raise InputError(f"the {name} file does not hold numbers")
    return np.asarray(array)


def _require_shape(shape: tuple[int, ...]) -> None:
    if math.prod(shape) > MAX_ORDER**2:
        raise InputError(f"the array is over the limit of order {MAX_ORDER}")


def _numpy_array(data: bytes) -> Any:
    return np.load(io.BytesIO(data), allow_pickle=False)


def _matlab_array(data: bytes) -> Any:
    import scipy.io

    variables = scipy.io.whosmat(io.BytesIO(data))
    arrays = [v for v in variables if math.prod(v[1]) > 1 and v[2] not in ("char", "cell", "struct")] or variables
    if len(arrays) != 1:
        raise InputError(f"the .mat file must hold one array, and holds: {', '.join(v[0] for v in arrays) or 'none'}")
    name, shape, _ = arrays[0]
    _require_shape(shape)
    return scipy.io.loadmat(io.BytesIO(data), variable_names=[name])[name]
