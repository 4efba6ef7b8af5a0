"""What a proof of existence yields: a matrix, exactly or as an enclosure of any width."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from flint import arb, arb_mat, ctx
from sympy import Expr

from ...clock import tick
from ...errors import Rejected
from ...exact.balls import ball
from ...exact.problem import Place, Rows
from ...exact.rationals import bits_for
from ...exact.signs import is_real, sign
from ..fields import require

Sums = tuple[bool, bool]  # whether the rows, and the columns, are proved to sum to 1

_EXTRA_BITS = (88, 350, 1_400, 5_600, 22_400)


class Imprecise(Exception):
    """The balls are too wide to decide at this precision."""


@dataclass(frozen=True)
class Realization:
    """A matrix with the right spectrum. It exists and is nonnegative once `enclose` has returned."""

    symmetric: bool
    enclose: Callable[[], arb_mat]  # works at FLINT's current precision
    entries: Rows | None = None
    sums: Sums = (True, True)
    known: Mapping[Place, Expr] = field(default_factory=dict)  # entries that are exact, though not all are

    @classmethod
    def of_entries(cls, entries: Rows, symmetric: bool, sums: Sums = (True, True)) -> "Realization":
        distinct = {entry for row in entries for entry in row}
        for entry in distinct:
            tick()
            require(is_real(entry) and sign(entry) >= 0, "an entry is not a nonnegative real number")

        def enclose() -> arb_mat:
            balls = {entry: ball(entry).real for entry in distinct}
            return arb_mat([[balls[entry] for entry in row] for row in entries])

        return cls(symmetric, enclose, entries, sums)

    def enclosure(self, places: int) -> list[arb]:
        """The entries row after row, each with a radius below 10^-(places + 3)."""
        for extra in _EXTRA_BITS:
            with ctx.workprec(bits_for(places) + extra):
                try:
                    balls = self.enclose().entries()
                except (Imprecise, ZeroDivisionError):  # FLINT's sign that it could not prove a matrix invertible
                    continue
                widest = arb(10) ** -(places + 3)
                if all(entry.rad() < widest for entry in balls):
                    return list(balls)
        raise Rejected("the enclosure did not close at any precision that was tried")


def require_nonnegative(matrix: arb_mat) -> None:
    zero = arb(0)
    doubtful = [entry for entry in matrix.entries() if not entry >= zero]
    require(not any(entry < zero for entry in doubtful), "an entry is negative")
    if doubtful:
        raise Imprecise
