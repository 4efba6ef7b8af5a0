"""`region`."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
import sympy
from flint import fmpq

from ..checker.eigenvalue.certificate import EigenvalueAnswer, EigenvalueProblem, asks_one_eigenvalue
from ..checker.regions.certificate import RegionAnswer
from ..checker.regions.question import FamilyProblem
from ..checker.regions.shares import Coverage, Interval
from ..checker.regions.solids import Domain
from ..clock import deadline, reading, remaining, seconds_allowed
from ..errors import InputError
from ..exact.problem import Problem
from ..files import PathLike
from ..limits import DOUBLY, MAX_FAMILY_ORDER, plain_integer
from ..options import NAMES, Number, Numbers, Table, require_no_structure
from ..read.claims import read_inequalities
from ..read.families import read_family, read_ranges, symbols_in
from ..read.notes import collected_notes
from ..read.question import read_class, read_switch, read_tolerance, with_options
from ..search.regions.covering import Covering
from ..search.regions.hypotheses import narrowed
from ..search.schedule.covering import Autosave
from ..search.schedule.executors import workers_for
from ..search.schedule.meter import metered
from ..search.schedule.processes import uninterrupted, winding_down
from ..search.schedule.threads import one_thread
from ..version import stamped
from .notes import notes_of
from .region_file import RegionFile
from .region_result import EigenvalueRegion, region_class
from .region_result import Region as Region

_MOST_TIDYING_SECONDS = 30


def region(
    family: Numbers,
    *,
    ranges: Mapping[Any, Sequence[Number]] | None = None,
    given: Sequence[str | sympy.Basic] | str | sympy.Basic = (),
    symmetric: bool = False,
    among: str | None = DOUBLY,
    order: int | None = None,
    zeros: Table | None = None,
    gap: Number = "1e-3",
    time_limit: float | None = 60,
    jobs: int = 1,
    scheduler: str | None = None,
    seed: int = 0,
    output: PathLike | None = None,
    force: bool = False,
    **others: object,
) -> Region:
    """Prove for which values of its parameters a family of lists is realizable, and for which it is impossible.

    Parameters
    ----------
    family : str or sequence
        A list whose entries are polynomials in one to four real parameters, such as "1, a ± b*i".
    ranges : dict, optional
        The two ends of each parameter's range. A range is -1 to 1 unless given.
    given : sequence of str or of SymPy relations, optional
        Inequalities between polynomials in the parameters, such as "a >= b". Shares and theorems are about the part of
        the ranges that meets them.
    symmetric : bool, default False
        The matrix must be symmetric.
    among : str, default "doubly-stochastic"
        The class of the matrix: that, "stochastic", "column-stochastic" or "nonnegative".
    order : int, optional
        The family is part of the spectrum of a matrix of this order. With "a + b*i" that asks where one eigenvalue
        can lie.
    zeros : path, graph or array_like, optional
        A graph, or a mask with 0 where an entry must be 0.
    gap : number or str, default "1e-3"
        The share of the ranges that may stay open. With 0 the region must be proved complete, which up to three
        parameters allow, and four for doubly stochastic matrices of order 4.
    time_limit : float or None, default 60
        Seconds. None means no limit.
    jobs : int, default 1
        Processes. With more than one, a script must guard its code by ``if __name__ == "__main__"``.
    scheduler : str, optional
        The address of a Dask scheduler, whose workers search in place of `jobs`.
    seed : int, default 0
        The seed of the sample points and the random starts.
    output : path, optional
        The certificate is written here now and then, at the end, and on Ctrl-C or SIGTERM. If it exists, the run goes
        on from it, and a complete theorem in it is not replaced by a weaker one.
    force : bool, default False
        Start afresh, and replace whatever `output` holds.
    **others
        The further options of `realize` are refused.

    Returns
    -------
    Region
        Its status is "covered" once the open share is within the gap, and otherwise "partial".

    Raises
    ------
    InputError
        If the family or a range cannot be used, or `output` holds something else.

    Examples
    --------
    >>> result = region("1, 0, t", ranges={"t": (-1, 0)})
    >>> result.answer({"t": "-0.6"}), result.answer({"t": "-0.7"})
    ('realizable', 'impossible')
    """
    require_no_structure("region", others)
    for name, value in others.items():
        if name not in NAMES:
            raise TypeError(f"unexpected keyword argument {name!r}")
        if value is not None and value is not False:
            raise InputError(
                f"region does not take --{name}; dsiep map surveys a grid of single points with any options"
            )
    jobs, seed = plain_integer(jobs), plain_integer(seed)
    if type(jobs) is not int or type(seed) is not int or jobs < 1 or seed < 0:
        raise InputError("jobs must be a whole number from 1, and the seed one from 0")
    with deadline(seconds_allowed(time_limit)), one_thread(), np.errstate(all="ignore"):
        with reading(), collected_notes() as notes:
            if isinstance(family, Iterator):
                family = list(family)
            question, symbols = _question(family, symmetric, among, order, zeros), symbols_in(family)
            spans, share = read_ranges(ranges, question.family.names), read_tolerance(gap, "gap")
            domain = narrowed(Domain(question.family, spans, read_inequalities(given, question.family)))
            spans = list(domain.ranges)
            _require_moderate(question, spans, share)
            if domain.given and isinstance(question, EigenvalueProblem):
                raise InputError("--given does not apply to the region of one eigenvalue; use --range")
        file = RegionFile(output, question, domain, read_switch(force, "force")) if output else None
        earlier = file.pieces if file else []
        covering: Any
        if isinstance(question, EigenvalueProblem):
            from ..search.eigenvalue.covering import EigenvalueCovering

            covering = EigenvalueCovering(
                question, spans, share, seed + len(earlier), earlier, file and file.unfinished
            )
        else:
            covering = Covering(question, domain, share, seed + len(earlier), earlier)
            if file and file.complete and "realizable" in file.complete:
                covering.resume_complete(file.complete)
        autosave = Autosave(partial(_save_meanwhile, file, covering)) if file else None
        with winding_down(), metered():
            try:
                with workers_for(jobs, scheduler) as workers:
                    covering.run(workers, autosave)
            finally:  # also on Ctrl-C and SIGTERM
                with uninterrupted(), deadline(min(remaining(), _MOST_TIDYING_SECONDS)):
                    certificate, pieces = covering.certificate()
                    certificate = stamped(certificate | ({"read": notes} if notes else {}))
                    if file:
                        file.save(certificate)
    if isinstance(question, EigenvalueProblem):
        proved = EigenvalueAnswer(question, Coverage.read(certificate, question.family), pieces)
        return EigenvalueRegion(certificate, proved, notes_of(certificate), symbols)
    answer = RegionAnswer.read(certificate, question, pieces)
    return region_class(answer)(certificate, answer, notes_of(certificate), symbols)


def _save_meanwhile(file: RegionFile, covering: Any) -> None:
    with deadline(min(remaining(), _MOST_TIDYING_SECONDS / 3)):
        file.save_meanwhile(covering.certificate()[0])


def _question(given: Any, symmetric: Any, among: Any, order: Any, zeros: Any) -> FamilyProblem | EigenvalueProblem:
    """With an order, one number x + iy asks where one eigenvalue can lie."""
    symmetric, among = read_switch(symmetric, "symmetric"), read_class(among)
    family = read_family(given, is_part=order is not None)
    options = {"symmetric": symmetric, "order": order, "zeros": zeros}
    problem = with_options(Problem.of_values([sympy.S.One] * family.n), options)
    if order is not None and asks_one_eigenvalue(family, symmetric, among):
        return EigenvalueProblem(family, among, problem.n, problem.zeros)
    if problem.n > MAX_FAMILY_ORDER:
        raise InputError(f"order {problem.n} is over the limit of {MAX_FAMILY_ORDER} for a family")
    return FamilyProblem(
        family if problem.order else read_family(given), symmetric, among, problem.order, problem.zeros
    )


def _require_moderate(question: FamilyProblem | EigenvalueProblem, ranges: list[Interval], gap: fmpq) -> None:
    """The search works in doubles."""
    if not gap and isinstance(question, FamilyProblem) and not question.is_plain:
        raise InputError('--gap 0 needs a whole list and no --zeros, or one eigenvalue as in "a + b*i" --order 4')
    if 0 < gap * 10**12 < 1:
        raise InputError("gap: it must be 0, or at least 1e-12")
    coefficients = [c for entry in question.family.entries for part in entry for c in part.coeffs()]
    if any(abs(x) > 10**6 for x in (*coefficients, *(end for span in ranges for end in span))):
        raise InputError("a coefficient or an end of a range is over the limit of 1e6; scale the family")
    if any((high - low) * 10**12 < 1 for low, high in ranges):
        raise InputError("a range is narrower than the limit of 1e-12")
