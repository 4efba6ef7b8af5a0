"""A question that a file or a JSON object holds."""

import difflib
import json
from typing import Any

import numpy as np

from ..errors import InputError, excerpt
from ..exact.parse import parse_polynomial
from ..limits import require_order
from ..options import NAMES
from .files.json_objects import chosen_key
from .files.source import source_of
from .lists import list_cells
from .notes import counted
from .text.polynomials import looks_like_polynomial

QUESTION_KEYS = ("spectrum", "charpoly", *NAMES)
_LABELS = ("name", "id", "note")


def require_known_keys(fields: dict[str, Any]) -> None:
    """A misspelt demand must not be dropped, since the answer would be to another question."""
    for key in fields:
        if key not in (*QUESTION_KEYS, *_LABELS):
            meant = difflib.get_close_matches(key.lower(), QUESTION_KEYS, n=1)
            advice = f"did you mean {meant[0]}?" if meant else f"your own data can go under {' or '.join(_LABELS)}"
            raise InputError(f"the key {excerpt(key)} is not known; {advice}")


def question_in(fields: dict[str, Any]) -> dict[str, Any]:
    """The keywords that a JSON object holds. It may name no file, and its entries count from 0."""
    found = {key: fields[key] for key in QUESTION_KEYS if fields.get(key) is not None}
    if isinstance(found.get("zeros"), str) or isinstance(found.get("entries"), str):
        raise InputError("zeros and entries must be written out, not the name of a file")
    if isinstance(found.get("stationary"), str):
        found["stationary"] += "\n"  # so that it is never taken for a path
    if isinstance(entries := found.get("entries"), list):
        found["entries"] = json.dumps({"entries": entries}) + "\n"
    return found


def problem_in_file(given: Any) -> dict[str, Any]:
    """The keyword `spectrum` or `charpoly` that a file stands for, and any options that it states."""
    with source_of(given, "list", "the list") as source:
        content = source.content
        if isinstance(content, dict):
            found = _question_in_json(chosen_key(content, source.columns))
        elif not isinstance(content, str):
            found = {"spectrum": content}
        elif looks_like_polynomial(content):
            found, source.title = {"charpoly": content}, "a polynomial"
        else:
            source.title = source.title or "a list"
            found = {"spectrum": list_cells(source)}
        if isinstance(found.get("spectrum"), list | np.ndarray):
            source.size = counted(np.array(found["spectrum"], dtype=object).size, "entry", "entries")
    return found


def _question_in_json(fields: dict[str, Any]) -> dict[str, Any]:
    found, key = question_in(fields), "spectrum" if "spectrum" in fields else "charpoly"
    if "spectrum" not in found and "charpoly" not in found:
        lists = [key for key, value in fields.items() if isinstance(value, list) and key not in QUESTION_KEYS]
        if len(lists) != 1:
            raise InputError("the JSON object needs a key spectrum or charpoly; or name its list with --columns KEY")
        key, found["spectrum"] = lists[0], fields[lists[0]]
    if "format" not in fields or "status" not in fields:  # a certificate has keys of its own
        require_known_keys({name: value for name, value in fields.items() if name != key})
    if "format" in fields and isinstance(found.get("zeros"), list):
        found["zeros"] = _mask_of_certificate(found)
    return found


def _mask_of_certificate(fields: dict[str, Any]) -> np.ndarray:
    """A certificate lists the places that are held at 0, where an edge list would name the others."""
    order, listed = str(fields.get("order")), fields.get("spectrum")
    n = (
        int(order[:9])
        if order.isdecimal()
        else len(listed)
        if isinstance(listed, list)
        else parse_polynomial(str(fields.get("charpoly"))).degree()
    )
    require_order(n)
    held = {tuple(map(str, place)) for place in fields["zeros"] if isinstance(place, list)}
    mask = np.array([[(str(i), str(j)) not in held for j in range(n)] for i in range(n)])
    if (~mask).sum() != len(fields["zeros"]):
        raise InputError("its zeros must be distinct places in the matrix")
    return mask
