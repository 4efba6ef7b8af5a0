"""The consolation for an undecided list: how far towards (1, 0, ..., 0) it must shrink to be proved."""

from flint import fmpq

from ..checker.claims import shrunk_problem
from ..exact.problem import Problem
from ..refute.simple import simple_refutation
from ..schedule import budgets
from ..schedule.turns import Search, within
from ..search.progress import Progress
from .strategy import proved

_GRID = 10_000


def bisect_ray(problem: Problem, progress: Progress) -> Search:
    """Shrinking mixes a realization with J, so the realizable scales form an interval."""
    low, high = 0, _GRID
    guess = int(_GRID / (1 - problem.n * min(progress.least_entry, 0))) - 1
    while high - low > 1:
        guess = guess if low < guess < high else (low + high) // 2
        shrunk = shrunk_problem(problem, fmpq(guess, _GRID))
        proof = (
            None
            if simple_refutation(shrunk)
            else (yield from within(budgets.RAY_POINT_BUDGET, proved(shrunk, progress)))
        )
        if proof:
            low, progress.nearest_proved = guess, {"scale": f"0.{guess:04}", "proof": proof}
        else:
            high = guess
        yield budgets.RAY_POINT
