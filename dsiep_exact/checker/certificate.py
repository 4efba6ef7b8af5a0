"""Proving a certificate again from its data alone."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..errors import InputError, OutOfTime, Rejected, Unsettled, excerpt
from ..exact.family import Family
from ..exact.text import abridged_list
from ..options import format_for
from .fields import Proof, is_text_list
from .question import unchecked_keys

FORMATS = (1, 2, 3, 4, 5, 6, 7)
STATUSES = ("exact", "enclosed", "impossible", "numerical", "undecided")
RATE_STATUSES = ("optimal", "bracketed")
REGION_STATUSES = ("covered", "partial")
CLAIM_STATUSES = ("proved", "false", "undecided")


@dataclass(frozen=True)
class Verdict:
    """The answer of `check`. It is true if every claim of the certificate was proved again.

    Attributes
    ----------
    valid : bool
        Whether every claim was proved again.
    status : str
        The status that the certificate claims.
    reason : str
        The checker's own account: what it confirmed and about which question, or where the proof failed.
    unchecked : tuple of str
        Keys that somebody added to the certificate, and that were not checked.
    """

    valid: bool
    status: str
    reason: str
    unchecked: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.valid


@dataclass(frozen=True)
class _Subject:
    """What a certificate is about: one list, the weights on a graph, a family, or a claim."""

    first_format: int
    keys: tuple[str, ...]  # those that its check reads
    confirm: Callable[[Proof], tuple[Any, str]]  # returns what it proved and an account of that, or raises Rejected
    key_of_format_four: str | None = None


def judge(certificate: Any) -> Verdict:
    """Prove every claim again. Raises InputError for something that is not a certificate at all."""
    return judged(certificate)[0]


def judged(certificate: Any) -> tuple[Verdict, Any]:
    """With what was proved, if all was: a ListAnswer, RateAnswer, RegionAnswer, EigenvalueAnswer or ClaimAnswer.

    Reports and exports are made from that value alone.
    """
    subject = _subject_of(certificate)
    status, unchecked = certificate["status"], unchecked_keys(certificate, ("format", "status", *subject.keys))
    _require_format(certificate, subject)
    try:
        answer, account = subject.confirm(certificate)
    except (Rejected, Unsettled) as failure:
        return Verdict(False, status, str(failure), unchecked), None
    except OutOfTime:
        return Verdict(False, status, "the time limit passed before the check was complete", unchecked), None
    except RecursionError:
        return Verdict(False, status, "the proof is nested too deeply", unchecked), None
    if unchecked:
        account += f". Not checked: {abridged_list([excerpt(key) for key in unchecked])}"
    return Verdict(True, status, account, unchecked), answer


def _subject_of(certificate: Any) -> _Subject:
    if not isinstance(certificate, dict) or "format" not in certificate:
        raise InputError("not a certificate: it has no format")
    if type(certificate["format"]) is not int or certificate["format"] not in FORMATS:
        found = excerpt(certificate["format"])
        raise InputError(f"certificate format {found} is unknown; this release reads 1 to {FORMATS[-1]}")
    if "status" not in certificate:
        raise InputError("the certificate lacks status")
    return _loaded_subject(certificate)


def _loaded_subject(certificate: Proof) -> _Subject:
    """Only the code for this subject is imported, so no more than that must be trusted."""
    status = certificate["status"]
    if status in ("proved", "false") or (
        status in CLAIM_STATUSES and "claim" in certificate and certificate["format"] == 4
    ):
        from .theorems.certificate import CLAIM_KEYS, confirmed_claim

        return _Subject(4, CLAIM_KEYS, confirmed_claim)
    if status in STATUSES:
        from .lists import LIST_KEYS, confirmed_list

        return _Subject(1, LIST_KEYS, confirmed_list)
    if status in RATE_STATUSES:
        from .rates.certificate import RATE_KEYS, confirmed_rate

        return _Subject(2, RATE_KEYS, confirmed_rate, "exact_weights")
    if status in REGION_STATUSES and is_of_one_eigenvalue(certificate):
        from .eigenvalue.certificate import EIGENVALUE_KEYS, confirmed_eigenvalues

        return _Subject(5, EIGENVALUE_KEYS, confirmed_eigenvalues)
    if status in REGION_STATUSES:
        from .regions.certificate import OPTIONAL_KEYS, REGION_KEYS, confirmed_region

        first_format = 5 if "order" in certificate or "zeros" in certificate else 3
        first_format = 6 if "given" in certificate or "solid" in certificate else first_format
        first_format = 7 if "extremes" in certificate else first_format
        return _Subject(first_format, (*REGION_KEYS, *OPTIONAL_KEYS), confirmed_region, "realizable")
    raise InputError(f"{excerpt(status)} is not a status")


def is_of_one_eigenvalue(region: Proof) -> bool:
    """Whether the family is the one number x + iy, and so has a checker of its own."""
    texts = region.get("spectrum")
    if "order" not in region or not is_text_list(texts) or len(texts) != 1:
        return False
    from .eigenvalue.certificate import asks_one_eigenvalue

    return asks_one_eigenvalue(Family(texts, is_part=True), region.get("symmetric") is not False, region.get("among"))


def _require_format(certificate: Proof, subject: _Subject) -> None:
    """The format must be the first that can state the question, so that an older release refuses just those."""
    stated, needed = certificate["format"], max(subject.first_format, format_for(certificate))
    if subject.key_of_format_four in certificate:
        if stated < 4:
            raise InputError(f"format {stated} has no key {subject.key_of_format_four}")
        needed = max(needed, 4)
    if stated < needed:
        later = [key for key in certificate if format_for([key]) > stated]
        raise InputError(f"format {stated} has no " + (f"key {later[0]}" if later else "such status"))
    if stated > needed:
        raise InputError(f"it says format {stated}, but has no key of that format")
