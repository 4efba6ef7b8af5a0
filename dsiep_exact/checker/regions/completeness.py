"""Proving that the pieces leave nothing open. docs/region-proofs.md, "Why a region is complete", has the proofs."""

from collections.abc import Sequence

from flint import fmpq_mpoly, fmpq_mpoly_ctx

from ...errors import Rejected
from ...exact.algebraic import Root
from ...exact.family import Family
from .cells import Cell, Curves, Decomposition, Point
from .conditions import All, Condition, Sign, negated
from .intervals import Interval
from .pieces import Piece
from .realizable import Segment


class Uncovered(Rejected):
    """No piece gives the answer that is needed at this point."""

    def __init__(self, point: Point, answer: str) -> None:
        super().__init__(f"no piece proves the list {answer} near ({', '.join(f'{float(x):.9g}' for x in point)})")
        self.point = point


class Completeness:
    """Of a line or a plane. A *cover* is an answer with a condition under which it is proved.

    It notes in `used` the positions of the covers that it needed.
    """

    def __init__(
        self, ring: fmpq_mpoly_ctx, ranges: Sequence[Interval], covers: Sequence[tuple[str, Condition]]
    ) -> None:
        self.decomposition, self.used = Decomposition(ring, ranges), set[int]()
        self.answers = [answer for answer, _ in covers]
        self.conditions = [condition for _, condition in covers]

    @classmethod
    def of(cls, family: Family, ranges: Sequence[Interval], pieces: Sequence[Piece]) -> "Completeness":
        """Each piece gives one cover for each symmetry of the family."""
        return cls(family.ring, ranges, [(piece.answer, own) for piece in pieces for own in piece.conditions(family)])

    def answers_on_the_line(self) -> list[tuple[Cell, str]]:
        """Theorem: realizable lists form a closed set, so the ends of a realizable interval are realizable too."""
        cells, _ = self.decomposition.cells((), {}, self.conditions, lambda cell: True)
        answers = ["open" if cell.cover is None else self.answers[cell.cover] for cell in cells]
        for k, cell in enumerate(cells):
            beside = [answers[j] for j in (k - 1, k + 1) if 0 <= j < len(cells)]
            if not cell.is_interval and "realizable" in beside:
                answers[k] = "realizable"
            elif cell.cover is not None:
                self.used.add(cell.cover)
        return list(zip(cells, answers, strict=True))

    def segments(self) -> list[Segment]:
        """The realizable part of the range of one parameter. Raises Uncovered unless all the rest is impossible."""
        segments: list[Segment] = []
        previous = "impossible"
        for cell, answer in self.answers_on_the_line():
            if answer == "open":
                raise Uncovered(cell.point, "realizable or impossible")
            if answer == "realizable":
                start = segments.pop()[0] if previous == answer else cell.point[0]
                segments.append((start, cell.point[0]))
            previous = answer
        return segments

    def require_exactly(self, stated: Condition, given: Sequence[fmpq_mpoly] = ()) -> None:
        """Theorem: with two parameters, the family is realizable just where the closed condition holds, if

        - each cell outside it has an impossible piece, in every strip and on every border;
        - each cell inside it has a realizable piece, or ends an interval that has one. That is needed in every strip,
          but on a border only if it is critical for the condition itself. Any other is a limit of the strips beside it.

        Cells at which a polynomial of `given` is negative are left out.
        """
        hypotheses = list(map(Sign, given))
        outside = All([*hypotheses, negated(stated)])
        borders = list(self.decomposition.sweep(lambda line: self._examine(line, outside, "impossible")))
        for border in [*map(Root.of, self.decomposition.ranges[0]), *borders]:
            self._examine((border,), outside, "impossible")
        self.require_realizable(All([*hypotheses, stated]))

    def require_realizable(self, stated: Condition) -> None:
        """The second half of that theorem, which shows the family realizable wherever the condition holds."""
        list(self.decomposition.sweep(lambda line: self._examine(line, stated, "realizable")))
        own = self.decomposition.curves_of(stated)
        for border in [*map(Root.of, self.decomposition.ranges[0]), *self.decomposition.critical_values(own)]:
            self._examine((border,), stated, "realizable")

    def _examine(self, line: Point, stated: Condition, answer: str) -> Curves:
        """Raises Uncovered unless each cell of the line that meets the condition is proved to have this answer."""
        chosen = [k for k, own in enumerate(self.answers) if own == answer]

        def needs_proof(cell: Cell) -> bool:
            return cell.meets(stated)

        conditions, own = [self.conditions[k] for k in chosen], self.decomposition.curves_of(stated)
        cells, curves = self.decomposition.cells(line, own, conditions, needs_proof)
        for k, cell in enumerate(cells):
            beside = [] if cell.is_interval else cells[max(k - 1, 0) : k + 2]
            if answer == "realizable" and any(other.is_interval and other.cover is not None for other in beside):
                continue
            if cell.cover is not None:
                self.used.add(chosen[cell.cover])
            elif needs_proof(cell):
                raise Uncovered(cell.point, answer)
        return curves
