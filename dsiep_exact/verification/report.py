"""What was found out about a given matrix."""

from dataclasses import dataclass, field

from ..exact.problem import Problem, Rows
from ..search.impossibility.conditions import overall
from ..search.strategy.certify import Certificate


@dataclass(frozen=True)
class Check:
    name: str
    outcome: str  # "holds", "fails", "unsettled", or "reported" for a figure that is not judged
    residual: str  # an upper bound; "0" means exactly 0
    detail: str = ""


@dataclass(frozen=True)
class Findings:
    checks: tuple[Check, ...]
    digits: int | None
    problem: Problem | None = field(repr=False)
    certificate: Certificate | None = field(default=None, repr=False)
    distance: str | None = None
    read: tuple[str, ...] = ()
    stationary: tuple[str, ...] | None = None
    rate: str | None = None
    states: tuple[str, ...] = ()
    witness: Rows | None = field(default=None, repr=False, compare=False)  # a matrix of the class with the given digits

    @property
    def certified_status(self) -> str | None:
        """The status of `certificate`, if there is one."""
        return self.certificate["status"] if self.certificate else None

    @property
    def outcome(self) -> str:
        """One of "holds", "fails" and "unsettled"."""
        return overall(check.outcome for check in self.checks)
