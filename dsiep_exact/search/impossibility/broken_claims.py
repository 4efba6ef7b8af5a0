"""The shipped claims that a list breaks. Doubles pass over those that plainly hold."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from ...checker.fields import Proof
from ...checker.impossibility.broken_claim import require_broken
from ...errors import Rejected, Unsettled
from ...exact.claim import POWER_SUMS
from ...exact.problem import Problem
from ..numerics.polynomials import values_at
from ..schedule import budgets
from ..shipped.claims import SHIPPED, as_theorem, shipped_certificate, shipped_claim


def broken_claims(problem: Problem) -> Iterator[Proof]:
    shape, values = problem.shape, problem.spectrum.doubles
    sums = [(values**k).sum().real for k in range(1, len(POWER_SUMS) + 1)]
    for name in SHIPPED:
        claim = shipped_claim(name)
        if claim.n == shape.n and claim.symmetric == shape.symmetric:
            eigenvalues = sorted(values.real, reverse=True)[1:] if claim.symmetric else []
            point = np.array([[*sums, *eigenvalues, *[0] * len(claim.roots)]])
            conclusion, *hypotheses = (values_at(p, point)[0] for p, _ in (claim.conclusion, *claim.hypotheses))
            if conclusion < budgets.CONDITION_SLACK and min(hypotheses, default=0) > -budgets.CONDITION_SLACK:
                with suppress(Rejected, Unsettled):
                    require_broken(claim, problem)
                    yield {"kind": "broken-claim", "theorem": as_theorem(shipped_certificate(name))}
