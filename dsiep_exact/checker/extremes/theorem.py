"""The families in which every ray of lists of order 4 ends, and the answer that they give for one list."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from flint import fmpq_mpoly

from ...errors import InputError, Rejected, Unsettled
from ...exact.algebraic import Root, value_of
from ...exact.family import Family
from ...exact.polynomials import ring_of
from ...exact.rationals import to_fmpq
from ...exact.spectrum import Spectrum
from ..fields import items, mapping, record, require
from .branches import require_settled
from .cases import Case
from .families import MatrixFamily, Mixture
from .supports import all_supports, images_of, support_of

POWER_SUMS = ring_of(["s1", "s2", "s3"]).gens()
_MAX_LIST_BITS = 1_100  # of its polynomial, which entries of 100 digits keep to; no clock stops a Groebner basis


@dataclass(frozen=True)
class Extremes:
    families: list[MatrixFamily]

    @classmethod
    def read(cls, stated: object) -> "Extremes":
        """`proved` proves it."""
        fields = record(stated, "extremes", "families supports")
        try:
            return cls(list(map(MatrixFamily.read, items(fields.get("families"), "families"))))
        except InputError as error:
            raise Rejected(f"a family: {error}") from None

    @classmethod
    def proved(cls, stated: object) -> "Extremes":
        """A proof that has just been confirmed, letter for letter, is not examined again."""
        return _proved(json.dumps(stated, default=repr))

    def mixture_with(self, power_sums: Sequence[fmpq_mpoly], point: Sequence[Root]) -> Mixture | None:
        """One whose first three power sums are these polynomials at the point. It may raise Unsettled.

        With the entry 1, those fix a list. Proved in docs/order-four-theorem.md, "Deciding one list".
        """
        is_settled = True
        for family in self.families:
            try:
                if mixture := family.cone.mixture_with(power_sums, point):
                    return mixture
            except (Unsettled, InputError):  # a later family may still have a matrix
                is_settled = False
        if not is_settled:
            raise Unsettled("the equations of a family could not be solved")
        return None

    def realizes(self, family: Family, point: Sequence[Root]) -> bool:
        """Whether the list of a family of order 4 is realizable at the point. It may raise Unsettled."""
        has_one = not value_of(family.at_one, [root.number for root in point]).sign
        return has_one and self.mixture_with([family.power_sum(k) for k in (1, 2, 3)], point) is not None


@lru_cache(maxsize=1)
def _proved(text: str) -> Extremes:
    """Theorem: a list is the spectrum of a doubly stochastic matrix of order 4 if and only if it is that of a mixture
    of the uniform matrix with a matrix of one of the families.

    Fields: `families`, and in `supports` a branch for each support, up to symmetry.
    Proved in docs/order-four-theorem.md, "The argument".
    """
    stated, left = json.loads(text), all_supports()
    extremes = Extremes.read(stated)
    for pattern, branch in mapping(stated.get("supports"), "supports").items():
        support = support_of(pattern)
        require(support in left, f"{pattern} is no support, or an image of an earlier one")
        left -= images_of(support)
        try:
            require_settled(Case.of_support(support), branch, extremes.families)
        except (InputError, Rejected) as error:
            raise Rejected(f"on the support {pattern}: {error}") from None
    require(not left, "a support has no proof")
    return extremes


def power_sums_of(spectrum: Spectrum) -> list[Root]:
    """The first three of one list, which are a point for `POWER_SUMS`."""
    polynomial = spectrum.polynomial
    if spectrum.n != 4 or polynomial is None:
        raise Rejected("the list must have order 4 and a rational polynomial")
    require(not polynomial(1), "the list has no entry 1")
    require(polynomial.numer().height_bits() <= _MAX_LIST_BITS, "the numbers of the list are too long")
    return [Root.of(to_fmpq(spectrum.power_sum(k))) for k in (1, 2, 3)]
