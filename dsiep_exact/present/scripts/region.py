"""A family of lists: each of its pieces; the intervals of a line; and the whole statement of a complete plane."""

from fractions import Fraction
from typing import Any

from .boxes import fixed_point_piece, moments_piece
from .hadamard import hadamard_piece
from .line import Cell, cells_of
from .pieces import Condition, FamilyOfLists
from .plane import X, is_met, polynomials_in, proved_plane, with_images
from .reading import Parser, Polynomial, fields, fraction, items, require
from .thresholds import past_threshold_piece, up_to_threshold_piece


def condition_text(family: FamilyOfLists, condition: Condition) -> str:
    """Without the parts that are true or false outright."""
    kind, content = condition
    if kind in (">", ">="):
        return (
            str(is_met(condition, Cell(Fraction(0)).sign))
            if content.is_constant
            else f"{family.text(content)} {kind} 0"
        )
    idle, decisive = ("True", "False") if kind == "and" else ("False", "True")
    parts = sorted({condition_text(family, part) for part in content} - {idle})
    if decisive in parts:
        return decisive
    if len(parts) < 2:
        return parts[0] if parts else idle
    return f"({f' {kind} '.join(parts)})"


class End:
    """A fraction, or the one root of a polynomial between two fractions."""

    def __init__(self, stated: Any) -> None:
        if isinstance(stated, str):
            self.polynomial, self.bounds = X - fraction(stated), [X - fraction(stated)] * 2
            self.text = str(fraction(stated))
        else:
            self.polynomial = Parser({"x": X})(fields(stated, "polynomial between")["polynomial"])
            low, high = map(fraction, items(stated["between"], 2))
            roots = cells_of([self.polynomial, X - low, X - high], low, high)
            self.bounds = [X - low, X - high]
            require(self.polynomial != 0 and sum(map(self.is_at, roots)) == 1, "an end must be just one root")
            self.text = f"(the root of {self.polynomial.at({'x1': Polynomial.of('x')})} from {low} to {high})"

    def is_at(self, cell: Cell) -> bool:
        return not cell.sign(self.polynomial) and cell.sign(self.bounds[0]) >= 0 >= cell.sign(self.bounds[1])

    def position(self, cells: list[Cell]) -> int:
        (found,) = (k for k, cell in enumerate(cells) if self.is_at(cell))
        return found


def proved_line(family: FamilyOfLists, data: dict[str, Any], pieces: list[tuple[str, Condition]]) -> list[str]:
    (name,) = family.names
    span = items(fields(data["ranges"], name)[name], 2)
    pieces = with_images(family, pieces)
    intervals = [fields(interval, "from to answer") for interval in items(data["intervals"])]
    stops = [span[0], *(interval["to"] for interval in intervals)]
    require(stops == [*(interval["from"] for interval in intervals), span[1]], "the intervals must follow each other")
    points = list(map(fraction, stops))
    require(points == sorted(points) and points[0] < points[-1], "the intervals must ascend")
    cuts, segments = (
        list(map(End, stops)),
        [list(map(End, items(pair, 2))) for pair in items(data.get("realizable", []))],
    )
    polynomials = [
        p for end in (*cuts, *(end for pair in segments for end in pair)) for p in (end.polynomial, *end.bounds)
    ]
    polynomials += [p for _, condition in pieces for p in polynomials_in(condition)]
    cells = cells_of(polynomials, points[0], points[-1])
    cells = cells[cuts[0].position(cells) : cuts[-1].position(cells) + 1]
    answers = [next((answer for answer, condition in pieces if is_met(condition, cell.sign)), "open") for cell in cells]
    for k in range(0, len(cells), 2) if "realizable" in data else ():
        if "realizable" in answers[max(k - 1, 0) : k + 2]:  # realizable lists form a closed set
            answers[k] = "realizable"
    theorem = []
    for interval, start, end in zip(intervals, cuts, cuts[1:], strict=False):
        if (answer := interval["answer"]) != "open":
            require(
                set(answers[start.position(cells) : end.position(cells) + 1]) == {answer}, "an interval is not proved"
            )
            theorem.append(f"It is {answer} for {start.text} <= {name} <= {end.text}.")
    if "realizable" not in data:
        return theorem
    claimed, reached = ["impossible"] * len(cells), -2
    for first, last in ((start.position(cells), end.position(cells)) for start, end in segments):
        require(reached < first <= last, "the intervals of realizable must ascend")
        claimed[first : last + 1], reached = ["realizable"] * (last + 1 - first), last
    require(answers == claimed, "realizable is not the set that the pieces prove")
    where = " or ".join(f"{start.text} <= {name} <= {end.text}" for start, end in segments)
    verdict = f"it is realizable if and only if {where}" if where else "it is never realizable"
    return [f"For {name} from {cuts[0].text} to {cuts[-1].text}, {verdict}."]


KINDS: dict[str, tuple[str, Any]] = {
    "matrix": ("realizable", FamilyOfLists.matrix),
    "radical": ("realizable", FamilyOfLists.matrix),
    "fixed-point": ("realizable", fixed_point_piece),
    "up-to-threshold": ("realizable", up_to_threshold_piece),
    "past-threshold": ("impossible", past_threshold_piece),
    "hadamard": ("impossible", hadamard_piece),
    "inequality": ("impossible", FamilyOfLists.inequality),
    "sharp": ("impossible", FamilyOfLists.sharp),
    "moments": ("impossible", moments_piece),
    "perron": ("impossible", FamilyOfLists.perron),
    "interlacing": ("impossible", FamilyOfLists.interlacing),
    "not-real": ("impossible", FamilyOfLists.not_real),
}


def proved_piece(family: FamilyOfLists, stated: Any) -> tuple[str, Condition]:
    proof = fields(stated, "answer proof")["proof"]
    answer, condition_of = KINDS[proof["kind"]]
    require(stated["answer"] == answer, "a piece claims another answer than it proves")
    require(not family.is_part or proof["kind"] in ("fixed-point", "perron", "not-real"), "a piece needs a whole list")
    return answer, condition_of(family, proof)


def prove(stated: Any) -> list[str]:
    family = FamilyOfLists(stated)
    is_line, keys = len(family.names) == 1, "spectrum symmetric among pieces"
    optional = "order zeros" if family.is_part or family.zeros else "ranges realizable"
    optional += "" if is_line else " given"
    data = fields(stated, f"{keys} ranges intervals" if is_line else keys, optional)
    pieces = [proved_piece(family, piece) for piece in items(data["pieces"])]
    listed = ", ".join(family.text(x + y * "I") for x, y in family.entries)
    spectrum = "part of the spectrum" if family.is_part else "the spectrum"
    pattern = f" that is 0 at {sorted(family.zeros)}" if family.zeros else ""
    opening = f"Call the list {listed} realizable if it is {spectrum} of a {family.matrices.text}{pattern}."
    if is_line:
        return [opening, *proved_line(family, data, pieces)]
    if "realizable" in data or "ranges" in data:
        return [opening, proved_plane(family, data, pieces)]
    theorems = [f"It is {answer} if {condition_text(family, condition)}." for answer, condition in pieces]
    return [opening, *theorems, "This script proves the pieces, and says nothing of how much they cover."]
