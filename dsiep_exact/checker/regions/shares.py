"""The ranges of a region, and how much of them it says is open."""

import hashlib
import json
import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from flint import fmpq, fmpq_mpoly

from ...clock import tick
from ...errors import InputError, Rejected
from ...exact.family import Family
from ...exact.text import rounded_text
from ..fields import Proof, items, mapping, rational, require

SAMPLE_POINTS = 4_000  # for the estimate of an open share, however many pieces there are

_MOST_DRAWS = 500 * SAMPLE_POINTS
Interval = tuple[fmpq, fmpq]


def states_all(certificate: Proof) -> bool:
    """Whether it says that the region is complete."""
    return "realizable" in certificate or "extremes" in certificate


def ranges_of(certificate: Proof, family: Family) -> list[Interval]:
    stated = mapping(certificate["ranges"], "ranges")
    require(set(stated) == set(family.names), "there must be one range for each parameter")
    ends = [[rational(end, "an end of a range") for end in items(stated[name], "a range", 2)] for name in family.names]
    require(all(low < high for low, high in ends), "a range is empty")
    return [(low, high) for low, high in ends]


def given_of(certificate: Proof, family: Family) -> tuple[fmpq_mpoly, ...]:
    texts = items(certificate.get("given", []), "given")
    require(all(isinstance(text, str) and text.endswith(" >= 0") for text in texts), "a hypothesis must end in >= 0")
    try:
        return tuple(family.real_polynomial(text.removesuffix(" >= 0")) for text in texts)
    except InputError as error:
        raise Rejected(f"a hypothesis: {error}") from None


def ranges_text(family: Family, ranges: list[Interval], given: Sequence[fmpq_mpoly] = ()) -> str:
    spans = (f"{name} from {low} to {high}" for name, (low, high) in zip(family.names, ranges, strict=True))
    return ", ".join([*spans, *(f"{family.text(polynomial)} >= 0" for polynomial in given)])


@dataclass(frozen=True)
class Coverage:
    ranges: list[Interval]
    share: fmpq  # of the ranges, which no piece covers
    gap: fmpq
    is_complete: bool
    given: tuple[fmpq_mpoly, ...] = ()  # shares and theorems are about the values at which these are >= 0

    @classmethod
    def read(cls, certificate: Proof, family: Family) -> "Coverage":
        share, gap = rational(certificate["open"], "open"), rational(certificate["gap"], "gap")
        require(0 <= share <= 1 and gap >= 0, "open must be a share from 0 to 1, and the gap must not be negative")
        coverage = cls(
            ranges_of(certificate, family), share, gap, "realizable" in certificate, given_of(certificate, family)
        )
        require(coverage.status == certificate["status"], "the status does not fit the gap")
        return coverage

    @property
    def status(self) -> str:
        return "covered" if self.share <= self.gap else "partial"

    @property
    def text(self) -> str:
        return f"The open share is {rounded_text(self.share, 3)}, and the gap {rounded_text(self.gap, 3)}"


def confirmed_estimate(certificate: Proof, coverage: Coverage, is_open: Callable[[list[fmpq]], bool]) -> str:
    """Hold the stated open share against random points. Their seed is a hash, so none can be foreseen."""
    share, ranges = coverage.share, coverage.ranges
    require(coverage.gap or coverage.status == "partial", "a gap of 0 is only met by the key realizable")
    rng = random.Random(hashlib.sha256(json.dumps(certificate, sort_keys=True, default=repr).encode()).digest())
    found, expected = 0, share * SAMPLE_POINTS
    drawn = (
        [low + (high - low) * fmpq(rng.getrandbits(30), 2**30) for low, high in ranges] for _ in range(_MOST_DRAWS)
    )
    meeting = (point for point in drawn if all(polynomial(*point) >= 0 for polynomial in coverage.given))
    for _ in range(SAMPLE_POINTS):
        tick("estimating the open share")
        if (point := next(meeting, None)) is None:
            raise Rejected("the hypotheses leave too little of the ranges for an estimate")
        found += is_open(point)
    # An honest share is itself an estimate, from 10,000 points or more. Six deviations of the difference, and some
    # more for a small count, refuse it about once in ten million.
    miss = max(abs(found - expected) - 12, fmpq(0))
    require(
        miss**2 <= 50 * expected * (1 - share),
        f"{found} of {SAMPLE_POINTS} sample points are open, which does not fit its open share",
    )
    return f"That is proved; its open share is only an estimate, which fits {found} open of {SAMPLE_POINTS} new points"
