"""`verify`: how well a given matrix meets each requirement, and whether a true realization lies near it."""

from dataclasses import replace
from typing import Any, Unpack

import sympy

from ..clock import deadline, reading, seconds_allowed
from ..errors import InputError
from ..exact.problem import Problem
from ..limits import plain_integer, require_size
from ..options import Numbers, Options, Table
from ..read.choices import choosing, choosing_for
from ..read.matrices import InputMatrix, read_matrix
from ..read.notes import collected_notes, note
from ..read.question import read_question
from ..verification.leeway import Leeway
from ..verification.report import Findings
from ..verification.verdict import Verifier
from ..version import stamped
from .answer import Answer
from .keywords import takes_question_options
from .saving import announce


class Verification(Findings, Answer):
    """The answer of `verify`. It is true if every check holds.

    Attributes
    ----------
    checks : tuple
        Each has a `name`, an `outcome`, an upper bound on its `residual`, and a `detail`.
    digits : int or None
        The decimal places that the matrix was judged to. None if it was judged exactly.
    certificate : dict or None
        That of a realization near the matrix, if one was proved.
    distance : str or None
        No entry of that realization is further than this from the given one.
    read : tuple of str
        For each file that was read: its format, its size, and anything that was skipped.
    stationary : tuple of str or None
        The stationary distribution, if the matrix is a chain that has just one. Fractions are exact, and decimals are
        estimates.
    rate : str or None
        For a chain, an estimate of the largest modulus of an eigenvalue once one 1 is taken out.
    """

    def birkhoff(self) -> list[tuple[sympy.Expr, tuple[int, ...]]]:
        """The matrix as a weighted sum of permutation matrices.

        If it is rounded, an exact matrix with its digits stands in.

        Returns
        -------
        list of (sympy.Expr, tuple of int)
            Each weight, with its permutation p, whose ones are at (i, p[i]).

        Raises
        ------
        InputError
            If the matrix is not doubly stochastic.
        """
        from ..present.birkhoff import permutation_mixture

        if self.witness is None:
            raise InputError("a Birkhoff decomposition needs a doubly stochastic matrix")
        return permutation_mixture(self.witness)

    @property
    def status(self) -> str:
        """The same as `outcome`: "holds", "fails" or "unsettled"."""
        return self.outcome

    @property
    def reason(self) -> str:
        """The first check that has this outcome, unless all hold."""
        rows = [f"{row.name}: {row.detail}" for row in self.checks if row.outcome == self.outcome != "holds"]
        return rows[0] if rows else "every check holds"

    def _report(self) -> str:
        from ..present.terminal import verification_report

        return verification_report(self)

    def to_dict(self) -> dict[str, Any]:
        """The report, ready for `json.dump`."""
        return {
            "outcome": self.outcome,
            "status": self.status,
            "digits": self.digits,
            **(self.problem.statement if self.problem else {}),
            **(self.problem.options if self.problem else {}),
            "adjustments": list(self.problem.adjustments) if self.problem else [],
            "read": list(self.read),
            "checks": [dict(vars(check)) for check in self.checks],
            "own_stationary": self.stationary and list(self.stationary),
            "own_rate": self.rate,
            "distance": self.distance,
            "certificate": self.certificate,
        }


@takes_question_options
def verify(
    matrix: Table,
    spectrum: Numbers | None = None,
    *,
    charpoly: Numbers | None = None,
    digits: int | None = None,
    certify: bool = False,
    transpose: bool = False,
    decimal: str | None = None,
    time_limit: float | None = 60,
    **options: Unpack[Options],
) -> Verification:
    """Check the sums, signs, symmetry and spectrum of a matrix. A decimal one is judged by its printed digits.

    Parameters
    ----------
    matrix : path or array_like
        The matrix to judge.
    spectrum : str or sequence of numbers, optional
        The eigenvalues that it should have.
    charpoly : str, SymPy expression or sequence of numbers, optional
        The characteristic polynomial, in place of the list.
    digits : int, optional
        The decimal places to judge by. By default, those that the matrix is printed with.
    certify : bool, default False
        With no list, certify an exact matrix that the digits stand for, as a realization of its own polynomial.
    transpose : bool, default False
        Read the columns of the matrix, and of a mask, as its rows.
    decimal : {".", ","}, optional
        The decimal mark of the tables. The other one then marks thousands.
    time_limit : float or None, default 60
        Seconds. None means no limit.
    **options

    Returns
    -------
    Verification
        One row for each check. It is true if an exact matrix that meets them all is proved to lie near the given one.

    Raises
    ------
    InputError
        If the input cannot be read, or the matrix and the list differ in size.

    Examples
    --------
    >>> bool(verify([["1/3", "2/3"], ["2/3", "1/3"]], "1, -1/3"))
    True
    """
    digits = plain_integer(digits)
    is_by_columns = options.get("among") == "column-stochastic" and options.get("stationary") is not None
    with deadline(seconds_allowed(time_limit)):
        with reading(), collected_notes() as notes, choosing_for(options, transpose, decimal):
            is_a_chain = options.get("among") == "stochastic" or options.get("stationary") is not None
            with choosing(may_lack_rows=is_a_chain and not is_by_columns):
                given = read_matrix(matrix)
            if is_by_columns:
                options["among"] = "stochastic"
            require_size(given.n, 1 if digits is None else digits)
            listed = spectrum is not None or charpoly is not None
            if options.get("tolerance") is not None and not listed:
                raise InputError("a tolerance needs a list to apply to")
            if options.get("jordan") is not None and not listed:
                raise InputError("--jordan needs a list to apply to")
            problem = read_question(spectrum if listed else [1] * given.n, charpoly, given.labels, **options)
            if problem.n != given.n:
                asked = f"--order is {problem.n}" if problem.order else f"the list has {problem.n} entries"
                raise InputError(f"the matrix has order {given.n}, but {asked}")
            if is_by_columns:
                given, problem = InputMatrix(given.cells.T, given.labels), _for_the_transpose(problem)
                note("the matrix is column-stochastic, so its transpose is the chain that is judged and certified")
            leeway = Leeway.of(given, problem) if digits is None else Leeway(digits)
        if listed:
            announce(problem.statement | problem.options)
        report = Verifier(given, problem, leeway).run(problem if listed else None, certify)
        certificate = report.certificate and stamped(report.certificate)
        return Verification(**vars(replace(report, read=(*notes, *problem.read), certificate=certificate)))


def _for_the_transpose(problem: Problem) -> Problem:
    zeros = frozenset((j, i) for i, j in problem.zeros)
    return replace(problem, zeros=zeros, entries=tuple(((j, i), value) for (i, j), value in problem.entries))
