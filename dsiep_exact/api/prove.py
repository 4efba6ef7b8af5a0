"""`prove`."""

import copy
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import sympy

from ..checker.certificate import judge
from ..checker.theorems.certificate import ClaimAnswer, confirmed_claim
from ..clock import deadline, reading, seconds_allowed
from ..errors import InputError
from ..limits import DOUBLY
from ..options import STRUCTURE, require_no_structure
from ..present.formats import THEOREM_FORMATS
from ..present.notes import Notes
from ..present.symbolic import plain_matrix
from ..present.theorems.report import claim_report, matrix_texts, reason_text
from ..read.claims import read_claim
from ..search.schedule.threads import one_thread
from ..search.theorems.settling import Settling
from ..version import stamped
from .answer import Answer
from .check import certificate_in
from .notes import notes_of
from .saving import announce


@dataclass(frozen=True, repr=False)
class Theorem(Answer):
    """The answer of `prove`: a proof of the claim, a matrix that breaks it, or neither."""

    _certificate: dict[str, Any]
    _answer: ClaimAnswer = field(compare=False)
    _notes: Notes = field(default=Notes(), compare=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return _theorem_of, (self._certificate, self._notes)

    @property
    def status(self) -> str:
        """One of "proved", "false" and "undecided"."""
        return self._answer.status

    @property
    def reason(self) -> str:
        """The result in one sentence."""
        return reason_text(self._answer, self._notes)

    @property
    def exact_matrix(self) -> list[list[str]] | None:
        """For a false claim, a matrix of the class that meets the hypotheses and breaks it. Otherwise None."""
        return None if self._answer.counterexample is None else matrix_texts(self._answer.counterexample)

    @property
    def attained(self) -> list[list[str]] | None:
        """For a proved claim, a matrix at which its two sides are equal, if one was found. Otherwise None."""
        return None if self._answer.attained is None else matrix_texts(self._answer.attained)

    @property
    def is_vacuous(self) -> bool:
        """Whether it was proved that no matrix of the class meets the hypotheses."""
        return self._answer.is_vacuous

    def to_dict(self) -> dict[str, Any]:
        """The certificate, ready for `json.dump` and for `check`."""
        return copy.deepcopy(self._certificate)

    def to_sympy(self) -> sympy.Matrix:
        """The matrix that breaks a false claim, or at which a proved one holds with equality.

        Returns
        -------
        sympy.Matrix

        Raises
        ------
        InputError
            If there is no such matrix.
        """
        if not (rows := self.exact_matrix or self.attained):
            raise InputError(f"this claim is {self.status}, and has neither a counterexample nor a case of equality")
        return plain_matrix(rows)

    def _own_formats(self) -> tuple[str, ...]:
        return {"proved": THEOREM_FORMATS, "false": THEOREM_FORMATS}.get(self.status, ())

    def _exported(self, format: str) -> str:
        from ..present.theorems.exports import export_claim

        return export_claim(self._answer, format)

    def _report(self) -> str:
        return claim_report(self._answer, self._notes)

    def __repr__(self) -> str:
        return f"<Theorem {self.status}: {self._answer.claim.text}>"


def _theorem_of(certificate: dict[str, Any], notes: Notes) -> Theorem:
    return Theorem(certificate, confirmed_claim(certificate)[0], notes)


def _proved_claim(source: Any) -> dict[str, Any]:
    certificate = certificate_in(source)
    if not isinstance(certificate, dict) or certificate.get("status") != "proved":
        raise InputError("a lemma must be the certificate of a proved claim")
    if not (verdict := judge(certificate)):
        raise InputError(f"a lemma is not confirmed: {verdict.reason}")
    return certificate


def prove(
    claim: str | sympy.Basic,
    *,
    order: int,
    given: Sequence[str | sympy.Basic] | str | sympy.Basic = (),
    symmetric: bool = False,
    among: str | None = DOUBLY,
    using: Any = (),
    time_limit: float | None = 60,
    **others: object,
) -> Theorem:
    """Prove that every matrix of a class obeys an inequality or an equality, or find one that does not.

    The claim is about each matrix of the order and class whose spectral radius rho is positive, that meets the
    hypotheses and makes each square root real.

    Parameters
    ----------
    claim : str or SymPy relation
        Two expressions joined by >=, <= or =. Each is a polynomial with rational coefficients in s1, s2, ..., where
        s_k = tr(A^k)/rho^k, and in `sqrt` of such polynomials. With `symmetric` it may also use l1, l2, ..., the
        eigenvalues over rho from the largest down.
    order : int
        The order of the matrices.
    given : sequence of str or of SymPy relations, optional
        Hypotheses, of the same form as the claim.
    symmetric : bool, default False
        The matrices are symmetric.
    among : str, default "doubly-stochastic"
        The class of the matrices: that, "stochastic", "column-stochastic" or "nonnegative".
    using : Theorem, dict or path, or a list of them, optional
        Proved claims without square roots, to use as lemmas. The new certificate holds the proofs of those that it
        needs. The theorems that ship with the package are always tried.
    time_limit : float or None, default 60
        Seconds. None means no limit.
    **others
        The demands on a matrix's structure that `realize` takes are refused.

    Returns
    -------
    Theorem
        Its status is "proved", "false" or "undecided".

    Raises
    ------
    InputError
        If the claim or a hypothesis cannot be read, or is past a limit, or a lemma does not apply.

    Examples
    --------
    >>> prove("4*s4 >= s2^2", order=5, given=["s1 = 0"], among="nonnegative").status
    'proved'
    >>> prove("4*s4 >= s2^2", order=5, among="nonnegative").status
    'false'
    """
    require_no_structure("prove", others)
    for name in others.keys() - set(STRUCTURE):
        raise TypeError(f"unexpected keyword argument {name!r}")
    with deadline(seconds_allowed(time_limit)), one_thread(), np.errstate(all="ignore"):
        with reading():
            theorems = list(map(_proved_claim, using if isinstance(using, list | tuple) else [using]))
            asked = read_claim(claim, given, order, symmetric, among)
            announce(asked.statement)
            settling = Settling(asked, theorems)
        settling.run()
    certificate = settling.certificate()
    return _theorem_of(stamped(certificate), notes_of(certificate))
