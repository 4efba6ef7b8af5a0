"""The pieces of the region of one eigenvalue. Each proves a set of numbers realizable, or impossible."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from flint import acb, arb, fmpq, fmpq_mat

from ...errors import excerpt
from ...exact.signs import sign
from ..fields import Proof, kind_of, proof_record, rational, require
from ..impossibility.karpelevich import karpelevich_excess
from .border import border_leaves, steps_of
from .cases import Matrices
from .loops import Loop
from .plane import Point, is_in_triangle
from .points import disc_leaves, disc_of

SHADOW_POWERS = 12
REALIZABLE, IMPOSSIBLE = "realizable", "impossible"

Holds = Callable[[Point], bool]  # whether a point is certainly in the piece


def _unit_disc(matrices: Matrices, proof: Proof) -> Holds:
    """Theorem: no eigenvalue has a modulus above 1. Proved in docs/eigenvalue-proof.md, "What is classical"."""
    return Point.is_outside_unit_disc


def _polygons(matrices: Matrices, proof: Proof) -> Holds:
    """Theorem: each point of the polygons is an eigenvalue. Proved in docs/eigenvalue-proof.md, "What is classical"."""
    require(not matrices.has_zeros, "the polygons need every entry")
    return lambda point: point.is_in_polygons(matrices.n)


def _wedge(matrices: Matrices, proof: Proof) -> Holds:
    """Theorem: no eigenvalue lies beyond the first edge of the largest polygon.

    Proved in docs/eigenvalue-proof.md, "What is classical".
    """
    require(matrices.doubly, "the wedge needs unit column sums")
    return lambda point: point.is_beyond_edge(matrices.n, 0)


def _order_three(matrices: Matrices, proof: Proof) -> Holds:
    """Theorem: at order 3, an eigenvalue that is not real has a real part of at least -1/2.

    Proved in docs/eigenvalue-proof.md, "What is classical".
    """
    require(matrices.n == 3, "the order is not 3")
    return lambda point: sign(point.y) > 0 and point.is_beyond_edge(3, 1)


def _karpelevich(matrices: Matrices, proof: Proof) -> Holds:
    """Theorem (Karpelevich): no eigenvalue has a positive `karpelevich_excess`.

    Cited, and not proved, in docs/conditions.md, "Regions for one eigenvalue".
    """
    require(matrices.n >= 4, "the order is below 4")
    return lambda point: bool((found := karpelevich_excess(point.ball, matrices.n)) and found[0] > 0)


def _border(matrices: Matrices, proof: Proof) -> Holds:
    """Theorem (Lemma 12): at these angles no eigenvalue lies outside the polygons.

    Proved in docs/eigenvalue-proof.md, "The border".
    """
    require(matrices.doubly, "a piece of the border needs unit column sums")
    steps = steps_of(proof, matrices.n)
    require(steps[-1].end - steps[0].start < fmpq(1, 2), "a piece of the border is too wide")
    return lambda point: point.has_angle_between(steps[0].start, steps[-1].end) and not point.is_in_polygons(matrices.n)


def _disc(matrices: Matrices, proof: Proof) -> Holds:
    """Theorem (Lemmas 7 and 13): no eigenvalue lies in the disc. If the class holds I, none lies behind it, as seen
    from 1. If the trees use no zeros, none has two powers that span, with 0, a triangle around the centre.

    Proved in docs/eigenvalue-proof.md, "Regions that are not complete".
    """
    centre, radius = disc_of(proof)

    def holds(point: Point) -> bool:
        if abs(point.ball - centre) <= radius:
            return True
        share = ((centre - 1) / (point.ball - 1)).real.mid()  # of the way from 1 at which it passes the centre
        if matrices.has_identity and 0 < share < 1 and abs(1 + share * (point.ball - 1) - centre) <= radius:
            return True
        if proof["uses_zeros"] or abs(point.ball) < arb(abs(centre)) / 2:
            return False
        powers = [point.ball**p for p in range(SHADOW_POWERS + 1)]
        return any(is_in_triangle(centre, acb(0), right, left) for right in powers for left in powers)

    return holds


def _loop(matrices: Matrices, proof: Proof) -> Holds:
    """Theorem (Lemma 14): a number that the determinant winds around is an eigenvalue.

    Proved in docs/eigenvalue-proof.md, "Regions that are not complete".
    """
    loop = Loop(matrices, proof.get("matrices"))
    return lambda point: loop.winds_around(point.ball)


class PieceKind(NamedTuple):
    answer: str
    theorem: Callable[[Matrices, Proof], Holds]
    keys: str = ""  # those that its proof may have besides `kind`


# The quickest to test at a point come first.
PIECE_KINDS = {
    "unit-disc": PieceKind(IMPOSSIBLE, _unit_disc),
    "polygons": PieceKind(REALIZABLE, _polygons),
    "wedge": PieceKind(IMPOSSIBLE, _wedge),
    "order-three": PieceKind(IMPOSSIBLE, _order_three),
    "border": PieceKind(IMPOSSIBLE, _border, "from steps polygons point trees"),
    "karpelevich": PieceKind(IMPOSSIBLE, _karpelevich),
    "eigenvector-orders": PieceKind(IMPOSSIBLE, _disc, "point radius uses_zeros trees"),
    "loop": PieceKind(REALIZABLE, _loop, "matrices"),
}


class Border(NamedTuple):
    """A piece of the border: its angles in turns, its inner point, and the polygons that its trees start from."""

    start: fmpq
    end: fmpq
    point: tuple[fmpq, fmpq]
    polygons: list[int]


@dataclass(frozen=True)
class Piece:
    answer: str
    proof: Proof
    holds: Holds
    leaves: int  # of its trees

    @classmethod
    def proved(cls, matrices: Matrices, proof: Any) -> "Piece":
        """Raises Rejected unless its theorem holds."""
        leaves = 0
        if kind_of(proof) == "border":
            leaves = border_leaves(proof, matrices.n)
        elif proof["kind"] == "eigenvector-orders":
            leaves = disc_leaves(proof, matrices)
        return cls.with_checked_trees(matrices, proof, leaves)

    @classmethod
    def with_checked_trees(cls, matrices: Matrices, proof: Proof, leaves: int) -> "Piece":
        """For a proof that `proved` has accepted already, as in another process."""
        require(kind_of(proof) in PIECE_KINDS, f"{excerpt(proof['kind'])} is not a kind of piece for one eigenvalue")
        kind = PIECE_KINDS[proof["kind"]]
        return cls(kind.answer, proof, kind.theorem(matrices, proof_record(proof, kind.keys)), leaves)

    @property
    def kind(self) -> str:
        return str(self.proof["kind"])

    def border(self, n: int) -> Border:
        """For the kind `border`."""
        steps = steps_of(self.proof, n)
        x, y = (rational(part, "point") for part in self.proof["point"])
        return Border(steps[0].start, steps[-1].end, (x, y), self.proof["polygons"])

    def corners(self, matrices: Matrices) -> list[fmpq_mat]:
        """For the kind `loop`."""
        return Loop(matrices, self.proof["matrices"]).corners


def in_testing_order(pieces: list[Piece]) -> list[Piece]:
    ranks = {kind: rank for rank, kind in enumerate(PIECE_KINDS)}
    return sorted(pieces, key=lambda piece: ranks[piece.kind])


def answer_at(pieces: list[Piece], point: Point) -> str:
    return next((piece.answer for piece in pieces if piece.holds(point)), "open")


def open_angles(matrices: Matrices, pieces: list[Piece]) -> list[tuple[fmpq, fmpq]]:
    """The intervals of angles, within half a turn, at which no piece confines the eigenvalues to the polygons."""
    n, half = matrices.n, fmpq(1, 2)
    known = {"wedge": (fmpq(0), fmpq(1, n)), "order-three": (fmpq(1, 3), half)}
    covered = [known[piece.kind] for piece in pieces if piece.kind in known]
    covered += [piece.border(n)[:2] for piece in pieces if piece.kind == "border"]
    gaps, reached = [], fmpq(0)
    for start, end in [*sorted(covered), (half, half)]:
        if reached < start:
            gaps.append((reached, start))
        reached = max(reached, end)
    return gaps


def is_complete(matrices: Matrices, pieces: list[Piece]) -> bool:
    """Theorem (the main theorem of docs/eigenvalue-proof.md): then the eigenvalues are just the polygons' points."""
    return {"unit-disc", "polygons"} <= {piece.kind for piece in pieces} and not open_angles(matrices, pieces)
