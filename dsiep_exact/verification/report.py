"""The answer of `verify`."""

from dataclasses import dataclass, field
from typing import Any

from ..decide.certify import Certificate
from ..exact.problem import Problem
from ..refute.conditions import overall


@dataclass(frozen=True)
class Check:
    name: str
    outcome: str  # "holds", "fails", "unsettled", or "reported" for a figure that is not judged
    residual: str  # an upper bound; "0" means exactly 0
    detail: str = ""


@dataclass(frozen=True)
class Verification:
    """True if every check holds to `digits`, or exactly if `digits` is None."""

    checks: tuple[Check, ...]
    digits: int | None
    problem: Problem | None = field(repr=False)
    certificate: Certificate | None = field(default=None, repr=False)
    distance: str | None = None  # no entry of the certified realization is further than this from the given one
    read: tuple[str, ...] = ()

    @property
    def outcome(self) -> str:
        return overall(check.outcome for check in self.checks)

    def __bool__(self) -> bool:
        return self.outcome == "holds"

    def to_dict(self) -> dict[str, Any]:
        return {
            "outcome": self.outcome,
            "digits": self.digits,
            **(self.problem.statement if self.problem else {}),
            **(self.problem.options if self.problem else {}),
            "adjustments": list(self.problem.adjustments) if self.problem else [],
            "read": list(self.read),
            "checks": [dict(vars(check)) for check in self.checks],
            "distance": self.distance,
            "certificate": self.certificate,
        }
