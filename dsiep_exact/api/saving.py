"""Writing a result to a file without destroying a proof that is there.

A file that holds a proof is replaced only by one that proves at least as much of the same question.
"""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar

import numpy as np
from flint import fmpq

from ..checker.documents import certificate_texts, within_report
from ..checker.fields import Proof, rational
from ..checker.question import problem_of
from ..checker.regions.shares import states_all
from ..errors import InputError, Rejected
from ..exact.matching import perfect_matching
from ..files import PathLike, parse_json, write_json
from ..limits import DOUBLY
from ..options import NAMES

_UNPROVED = ("undecided", "numerical")
_WEAKER = {("enclosed", "exact"), ("bracketed", "optimal")}  # a status, and one that proves more
_QUESTION_KEYS = (*NAMES, "spectrum", "charpoly", "claim", "given", "nodes", "edges")
_ADVICE = "choose another name, or give --force to replace it"
_guarded: ContextVar[PathLike | None] = ContextVar("guarded", default=None)


def _held_proof(path: PathLike, force: bool) -> Proof | None:
    """The certificate in a file, or the first of a survey. None if it proves nothing, or if `force` passes over it."""
    if force or not os.path.isfile(path):
        return None
    with suppress(InputError):
        line, text = next(certificate_texts(path))
        held = within_report(parse_json(text))
        if isinstance(held, dict) and "format" in held:
            if line is not None or "survey" in held:
                return {"survey": True}
            return None if held.get("status") in (None, *_UNPROVED) else held
    return None


def require_no_proof(path: PathLike, force: bool) -> None:
    """For a file that is to get something other than a certificate."""
    if _held_proof(path, force):
        raise InputError(f"{path} holds a proof; {_ADVICE}")


@contextmanager
def guarding(path: PathLike | None, force: bool) -> Iterator[None]:
    """A call in this block is refused before its search, if its answer could not be saved there."""
    token = _guarded.set(None if force else path)
    try:
        yield
    finally:
        _guarded.reset(token)


def announce(question: Proof) -> None:
    """Each call does this once it has read its question, with the keys by which a certificate states it."""
    if (path := _guarded.get()) and (held := _held_proof(path, force=False)):
        if _answers_within_tolerance(held, question):
            question = held | {"digits": question.get("digits", held["digits"])}
        _require_same_question(path, held, question)


def _require_same_question(path: PathLike, held: Proof, new: Proof) -> None:
    if "survey" in held:
        content = "a survey's certificates"
    elif "pieces" in held and not _has_all_of_region(new, held):
        content = "a region's certificate"
    elif _question_of(held) != _question_of(new) or ("pieces" in new) != ("pieces" in held):
        content = f"the proof of another {'claim' if 'claim' in held else 'question'}"
    elif held.get("matrix") and type(digits := held.get("digits")) is int and new.get("digits", digits) < digits:
        content = f"a proof to {digits} digits"
    else:
        return
    raise InputError(f"{path} holds {content}; {_ADVICE}")


def _question_of(certificate: Proof) -> dict[str, object]:
    """The same for two that differ only in the order of a list."""
    stated = {key: value for key in _QUESTION_KEYS if (value := certificate.get(key)) and value != DOUBLY}
    for key in ("spectrum", "given", "edges"):
        if isinstance(stated.get(key), list):
            stated[key] = sorted(str(list(item) if isinstance(item, tuple) else item) for item in stated[key])
    return stated


def _answers_within_tolerance(held: Proof, question: Proof) -> bool:
    """Under a tolerance a certificate may state a nearby list, and the same question may lead to that list again."""
    blank = {"spectrum": None, "charpoly": None, "tolerance": None}
    if "tolerance" not in question or _question_of(held | blank) != _question_of(question | blank):
        return False
    with suppress(InputError, Rejected, KeyError):
        old, new = (problem_of({"digits": 1} | each).spectrum.doubles for each in (held, question))
        is_near = abs(old[:, np.newaxis] - new) <= float(rational(question["tolerance"], "tolerance")) + 1e-12
        return len(old) == len(new) and perfect_matching(is_near) is not None
    return False


def lies_within(inner: Sequence[Sequence[fmpq]], outer: Sequence[Sequence[fmpq]]) -> bool:
    """For the ranges of two regions."""
    return all(start <= low and high <= end for (low, high), (start, end) in zip(inner, outer, strict=True))


def _has_all_of_region(new: Proof, held: Proof) -> bool:
    if "pieces" not in new or not isinstance(held["pieces"], list):
        return False
    if not states_all(held):
        return all(piece in new["pieces"] for piece in held["pieces"])
    with suppress(Rejected, KeyError, TypeError, ValueError):
        old, ranges = (
            [[rational(end, "an end") for end in each["ranges"][name]] for name in new["ranges"]]
            for each in (held, new)
        )
        has_no_new_hypothesis = set(new.get("given", [])) <= set(held.get("given", []))
        return states_all(new) and lies_within(old, ranges) and has_no_new_hypothesis
    return False


def _proves_less(new: Proof, held: Proof) -> bool:
    """About the same question. An inequality refutes other lists too."""
    has_inequality = ["inequality" in proof for each in (held, new) if isinstance(proof := each.get("proof"), dict)]
    is_weaker = (new["status"], str(held["status"])) in _WEAKER
    return new["status"] in _UNPROVED or is_weaker or has_inequality == [True, False]


def save_result(path: PathLike, new: Proof, force: bool) -> str | None:
    """Returns a notice if the file keeps what it had, as that proves more."""
    if "format" not in new:
        require_no_proof(path, force)
    elif held := _held_proof(path, force):
        _require_same_question(path, held, new)
        if "rate" in new:
            from ..search.networks.strategy import with_stronger_bounds

            if merged := with_stronger_bounds(new, held):
                write_json(path, merged)
                bounds = "from {lower} to {upper}".format(**merged["rate"])
                return f"{path} holds a proof of better bounds, and keeps them: {bounds}; --force replaces it"
        if _proves_less(new, held):
            return f"{path} holds a proof of more than this {new['status']} answer, which was not written; {_ADVICE}"
    write_json(path, new)
    return None
