"""What a search says besides its proof."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Notes:
    """None of it can be checked. So a report has it for a search that has just run, and not for a loaded file."""

    reason: str = ""  # the checker's account, with the search's hints
    read: Sequence[str] = ()
    residuals: Sequence[str] = ()  # of the projection method
    best_fit: list[list[str]] | None = None  # for an undecided list
    least_value: str | None = None  # that the search met, for an undecided claim
    degree: int | None = None  # up to which it found no proof
    shares: Mapping[str, str] = field(default_factory=dict)  # of a region's answers, by sampling
    open_points: Sequence[Mapping[str, str]] = ()
