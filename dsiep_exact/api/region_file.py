"""The file that a region is saved in, and goes on from."""

import os
import warnings
from contextlib import suppress
from typing import Any

import numpy as np

from ..checker.certificate import REGION_STATUSES, is_of_one_eigenvalue
from ..checker.documents import single_certificate
from ..checker.eigenvalue import certificate as of_eigenvalues
from ..checker.regions import certificate as of_lists
from ..checker.regions.question import FamilyProblem
from ..checker.regions.shares import given_of, ranges_of, ranges_text, states_all
from ..checker.regions.solids import Domain
from ..clock import deadline
from ..errors import InputError, Rejected, SaveWarning, Unsettled
from ..files import PathLike, require_writable, write_json
from ..read.text.cells import naming
from ..version import stamped
from .saving import lies_within


class RegionFile:
    """Pieces hold whatever the ranges, the hypotheses and the gap, so those may change between runs."""

    def __init__(
        self,
        path: PathLike,
        question: FamilyProblem | of_eigenvalues.EigenvalueProblem,
        domain: Domain,
        force: bool,
    ) -> None:
        """With `force`, whatever the file holds is passed over, and is replaced by the first save."""
        self.path, self.question = path, question
        self.pieces: list[Any] = []
        self.complete: dict[str, Any] | None = None  # the certificate that it holds, if that is complete and confirmed
        self.unfinished: object = None  # its note of where the search stopped
        require_writable(path)
        if not force and os.path.isfile(path) and os.path.getsize(path):
            advice = "so choose another name or force the run to replace it"
            with naming(f"{path} exists, and this run cannot go on from it, {advice}"), deadline(np.inf):
                self._load(single_certificate(path))
                held = self._domain_of(self.complete) if self.complete else domain
                if not (_is_part(domain, held) or _is_part(held, domain)):
                    where = ranges_text(question.family, list(held.ranges), held.given)
                    raise InputError(f"it has a complete theorem for {where}, which would be lost")

    def _load(self, certificate: Any) -> None:
        if not isinstance(certificate, dict) or certificate.get("status") not in REGION_STATUSES:
            raise InputError("it is no region")
        checker: Any = of_eigenvalues if is_of_one_eigenvalue(certificate) else of_lists
        try:
            if checker.family_problem_of(certificate).statement != self.question.statement:
                raise InputError("it is about another family or class")
            self.pieces = checker.pieces_of(certificate, self.question)
        except (Rejected, Unsettled) as failure:
            raise InputError(str(failure)) from None
        self.unfinished = certificate.get("unfinished")
        if states_all(certificate):
            with suppress(Rejected, Unsettled):
                checker.confirmed_statement(certificate, self.question, self.pieces)
                self.complete = certificate

    def save(self, certificate: dict[str, Any]) -> None:
        """A stronger statement that the file holds stays, and gains the new pieces."""
        if self.complete and self._says_more_than(certificate):
            certificate = self.complete | {"pieces": certificate["pieces"]}
            message = f"{self.path} keeps its complete theorem, which says more than this run; it has every new piece"
            warnings.warn(message, SaveWarning, stacklevel=2)
        write_json(self.path, stamped(certificate))

    def save_meanwhile(self, certificate: dict[str, Any]) -> None:
        """A failure does not end the run, since a later save may succeed."""
        try:
            self.save(certificate)
        except InputError as error:
            warnings.warn(f"{error}; the run goes on, and will try again", SaveWarning, stacklevel=2)

    def _says_more_than(self, certificate: dict[str, Any]) -> bool:
        held, new = self._domain_of(self.complete or {}), self._domain_of(certificate)
        return not states_all(certificate) or not _is_part(held, new)

    def _domain_of(self, certificate: dict[str, Any]) -> Domain:
        family = self.question.family
        with deadline(np.inf):  # a save must not fail because the time is up
            return Domain(family, ranges_of(certificate, family), given_of(certificate, family))


def _is_part(inner: Domain, outer: Domain) -> bool:
    return lies_within(inner.ranges, outer.ranges) and all(polynomial in inner.given for polynomial in outer.given)
