"""A question that a file or a JSON object holds."""

import json
from typing import Any

import numpy as np

from ..errors import InputError
from ..files import PathLike, read_bytes
from ..options import NAMES
from .cells import naming
from .decoding import content_of
from .documents import json_object
from .lists import text_cells
from .polynomials import looks_like_polynomial
from .question import read_question


def question_in(fields: dict[str, Any]) -> dict[str, Any]:
    """The keywords that a JSON object holds. It may name no file, and its entries count from 0."""
    found = {key: fields[key] for key in ("spectrum", "charpoly", *NAMES) if fields.get(key) is not None}
    if isinstance(found.get("zeros"), str) or isinstance(found.get("entries"), str):
        raise InputError("zeros and entries must be written out, not the name of a file")
    if isinstance(entries := found.get("entries"), list):
        found["entries"] = json.dumps({"entries": entries}) + "\n"
    return found


def problem_in_file(path: PathLike) -> dict[str, Any]:
    """The keywords `spectrum` or `charpoly` that a file stands for, and `symmetric` if it says so."""
    data = read_bytes(path)
    with naming(path):
        content = content_of(data)
        if not isinstance(content, str):
            return {"spectrum": content}
        if (fields := json_object(content)) is not None:
            found = question_in(fields)
            if "format" in fields and isinstance(found.get("zeros"), list):
                found["zeros"] = _mask_of_certificate(found)
            if "spectrum" in found or "charpoly" in found:
                return found
            lists = [value for value in fields.values() if isinstance(value, list)]
            if len(lists) != 1:
                raise InputError("the JSON object needs a key spectrum or charpoly")
            return {"spectrum": lists[0], **found}
        return {"charpoly": content} if looks_like_polynomial(content) else {"spectrum": text_cells(content)}


def _mask_of_certificate(fields: dict[str, Any]) -> np.ndarray:
    """A certificate lists the places that are held at 0, where an edge list would name the others."""
    n = read_question(fields.get("spectrum"), fields.get("charpoly"), order=fields.get("order")).n
    held = {
        tuple(place) for place in fields["zeros"] if isinstance(place, list) and all(isinstance(k, str) for k in place)
    }
    mask = np.array([[(str(i), str(j)) not in held for j in range(n)] for i in range(n)])
    if (~mask).sum() != len(fields["zeros"]):
        raise InputError("its zeros must be distinct places in the matrix")
    return mask
