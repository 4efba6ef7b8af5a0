"""Looking for a matrix that breaks a claim, or attains it."""

import math
from contextlib import suppress

import numpy as np
from flint import arb, fmpq_mat

from ...checker.theorems.instances import conclusion_at, is_broken
from ...clock import tick
from ...errors import Rejected, Unsettled
from ...exact.claim import Claim
from ...exact.text import rounded_text
from ..schedule import budgets
from ..schedule.meter import spend
from .descent import Descent
from .equalities import realizations
from .simple_matrices import exact_matrix, normalised, random_counts, roundings
from .values import TOLERANCE, scale_of, values_of

_SIMPLE_ENTRIES = 150_000  # in one batch of matrices
_MOST_EXACT_TRIALS = 25  # in one batch


class Instances:
    """It keeps the best that it has met. Each matrix that it keeps has passed the checker."""

    def __init__(self, claim: Claim, rng: np.random.Generator) -> None:
        self.claim, self.rng = claim, rng
        self.counterexample: fmpq_mat | None = None
        self.attained: fmpq_mat | None = None
        self.lowest = math.inf  # of the claim over its largest coefficient, in doubles; for =, of minus its size
        self.descents = 0
        self._starts: list[np.ndarray] = []

    @property
    def least_value(self) -> str:
        """As text, since it may be beyond the range of a double."""
        return rounded_text(arb(self.lowest) * scale_of(self.claim.conclusion.polynomial))

    @property
    def looks_false(self) -> bool:
        return self.lowest < -1e-5

    def _badness(self, conclusion: np.ndarray) -> np.ndarray:
        return -abs(conclusion) if self.claim.conclusion.is_equality else conclusion

    def _try(self, matrix: fmpq_mat) -> bool:
        with suppress(Rejected, Unsettled):
            value = conclusion_at(self.claim, matrix)
            if is_broken(self.claim, value):
                self.counterexample = matrix
            elif not value.sign and self.attained is None:
                self.attained = matrix
        return self.counterexample is not None

    def _try_counts(self, counts: np.ndarray) -> np.ndarray:
        """In their order. One at which doubles give 0 may still break the claim. Returns the values."""
        values = values_of(self.claim, normalised(self.claim.shape, counts))
        badness = np.where(values.is_instance, self._badness(values.conclusion), np.inf)
        for chosen in (badness < -TOLERANCE, abs(badness) <= TOLERANCE):
            spectra = np.sort_complex(values.spectra[chosen].round(12))
            distinct = np.sort(np.unique(spectra, axis=0, return_index=True)[1])
            for k in np.flatnonzero(chosen)[distinct[:_MOST_EXACT_TRIALS]]:
                if self._try(exact_matrix(self.claim.shape, counts[k])):
                    return np.asarray(badness)
        return np.asarray(badness)

    def try_simple_matrices(self) -> None:
        tick("looking for a counterexample")
        counts = random_counts(self.claim.shape, _SIMPLE_ENTRIES // self.claim.n**2, self.rng)
        counts = counts[np.lexsort(((counts != counts.mT).sum(axis=(1, 2)), (counts**2).sum(axis=(1, 2))))]
        badness = self._try_counts(counts)
        self.lowest = min(self.lowest, float(badness.min()))
        best = np.unique(badness.round(6), return_index=True)[1][:4]
        self._starts = list(normalised(self.claim.shape, counts[best[np.isfinite(badness[best])]]))

    def descend(self) -> None:
        """From one more start."""
        claim, n = self.claim, self.claim.n
        self.descents += 1
        spend(budgets.CLAIM_DESCENT)
        descent = Descent(claim, -1 if claim.conclusion.is_equality and self.descents % 2 else 1)
        start = self.rng.random((n, n)) ** self.rng.integers(1, 8)
        if self._starts and self.descents % 3:
            start = self._starts.pop(0) + start / 50
        start = start + start.T if claim.symmetric else start
        with suppress(np.linalg.LinAlgError):
            matrix = descent.lowest(start / start.sum(axis=1, keepdims=True))
            if (value := self._value(matrix)) < 10 * TOLERANCE and (value < -TOLERANCE or self.attained is None):
                self._try_near(matrix)
            if value < -10 * TOLERANCE and self.counterexample is None:
                self._try_inside(descent, matrix, value)

    def _value(self, matrix: np.ndarray) -> float:
        values, shape = values_of(self.claim, matrix[None]), self.claim.shape
        sums = [matrix.sum(axis=1), matrix.sum(axis=0)][: shape.unit_sums]
        if not values.is_instance[0] or any(abs(line - 1).max() > TOLERANCE for line in sums):
            return math.inf
        value = float(self._badness(values.conclusion)[0])
        self.lowest = min(self.lowest, value)
        return value

    def _try_near(self, matrix: np.ndarray) -> None:
        self._try_counts(np.array(list(roundings(self.claim.shape, matrix))))

    def _try_inside(self, descent: Descent, matrix: np.ndarray, value: float) -> None:
        """Rounding left the hypotheses. So move inside them, or meet them exactly where they have no room."""
        if self._value(roomy := descent.with_room(matrix, value)) < 0:
            self._try_near(matrix := roomy)
        spare = values_of(self.claim, matrix[None]).nonnegative[0]
        inequalities = [p for p, is_equality in self.claim.hypotheses if not is_equality]
        equations = [p for p, is_equality in self.claim.hypotheses if is_equality]
        equations += [p for p, room in zip(inequalities, spare, strict=False) if room < 1e-8]
        if equations and self.counterexample is None:
            if self._value(even := descent.evenest(matrix, value, np.maximum(spare, 0) / 2)) < 0:
                matrix = even
            spectrum = values_of(self.claim, matrix[None]).spectra[0]
            any(map(self._try, realizations(self.claim, equations, spectrum, self.rng)))
