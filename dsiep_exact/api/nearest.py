"""`nearest`: the matrix of a class that is closest in the Frobenius norm or in relative entropy."""

from contextlib import nullcontext, suppress
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..checker.graphs import allowed_entries
from ..clock import deadline, reading, seconds_allowed
from ..errors import InputError, NoSuchMatrix, OutOfTime
from ..exact.problem import Problem
from ..exact.text import abridged_list
from ..files import PathLike
from ..limits import DISTANCES, LEAST_SCALED_ENTRY, plain_integer, require_method, require_size
from ..options import Numbers, Table, described_options
from ..present.spreadsheets import csv_text, inert
from ..read.choices import choosing_for
from ..read.graphs import ascii_name, has_names
from ..read.matrices import InputMatrix, read_matrix
from ..read.notes import collected_notes
from ..read.question import read_demands, read_switch
from ..search.numerics.balancing import overloaded_rows, usable_entries
from ..search.numerics.entropy import EntropyRepair
from ..search.numerics.nearest import Dual, Repair
from ..search.schedule import budgets
from ..search.schedule.threads import one_thread
from .answer import Answer

_PERCENTAGE_SLACK = 3  # whole percentages may miss 100 by so much


@dataclass(frozen=True)
class Nearest(Answer):
    """The answer of `nearest`. It is numerical, and no certificate; `verify` can prove an exact matrix near it.

    Attributes
    ----------
    converged : bool
        Whether every digit was reached within the time limit.
    residual : str
        The largest error of a sum before rounding.
    distance : str
        From the input, in the distance that was asked. It is "0" only if the input meets every demand exactly. One
        too small for `digits` is an upper bound.
    digits : int
        The decimal places of `matrix`.
    symmetric : bool
        Whether a symmetric matrix was asked.
    read : tuple of str
        For each file that was read: its format, its size, and anything that was skipped.
    labels : tuple of str
        The names of the states, if the input has any.
    question : str
        The class and the other demands, in words.
    absorbing : tuple of str
        With `counts`, the states whose row was empty or missing, by name or else by number from 1.
    vanished : tuple of (int, int)
        For the entropy, the rows and columns, from 0, of the positive entries that no matrix of the class can keep.
    """

    _repair: Repair | EntropyRepair = field(repr=False, compare=False)
    converged: bool
    residual: str
    distance: str
    digits: int
    symmetric: bool
    read: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    question: str = ""
    absorbing: tuple[str, ...] = ()
    vanished: tuple[tuple[int, int], ...] = field(default=(), repr=False)

    @cached_property
    def matrix(self) -> list[list[str]]:
        """The rows, as decimals."""
        with deadline(np.inf):
            return self._repair.matrix if isinstance(self._repair, Repair) else self._repair.matrix()

    @cached_property
    def factors(self) -> tuple[list[str], list[str]] | None:
        """For the entropy, the factors of the rows and of the columns that scale the input to `matrix`.

        A symmetric or reversible answer scales the matrix of the sqrt(A_ij A_ji). None if entries had to vanish.
        """
        return self._repair.factors() if isinstance(self._repair, EntropyRepair) and not self.vanished else None

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Nearest) and self.to_dict() == other.to_dict()

    def __getstate__(self) -> dict[str, Any]:
        """FLINT's balls do not pickle."""
        repair = Repair(self.matrix, self.converged, self.residual, self.distance)
        return vars(self) | {"factors": self.factors, "_repair": repair}

    @property
    def status(self) -> str:
        """Either "converged" or "unconverged"."""
        return "converged" if self.converged else "unconverged"

    @property
    def reason(self) -> str:
        """How far the sums are off, and how far the matrix is from the input."""
        state = "converged" if self.converged else "not converged when the time limit passed"
        return f"{state}; the sums are off by {self.residual}; distance from the input {self.distance}"

    def _report(self) -> str:
        from ..present.terminal import labelled, matrix_lines, read_lines

        lines = [labelled("Asked", self.question), *read_lines(self.read)]
        if self.labels:
            lines.append(labelled("States", abridged_list(list(map(ascii_name, self.labels)))))
        lines += matrix_lines(self.matrix, None, "--json and --format csv give")
        if self.vanished:
            names = [ascii_name(label) for label in self.labels] or range(1, len(self.matrix) + 1)
            places = abridged_list([f"({names[i]}, {names[j]})" for i, j in self.vanished])
            lines.append(
                labelled("Vanished", f"{places}; no factors scale the input to this matrix, which is their limit")
            )
        for side, factors in zip(("Rows", "Columns"), self.factors or (), strict=False):
            lines.append(labelled(side, f"scaled by {abridged_list([f'{float(x):.10g}' for x in factors])}"))
        return "\n".join([*lines, labelled("Result", self.reason)])

    def _own_formats(self) -> tuple[str, ...]:
        return ("csv",)

    def _exported(self, format: str) -> str | bytes:
        return self.to_csv() if format == "csv" else super()._exported(format)

    def to_dict(self) -> dict[str, Any]:
        """The attributes, ready for `json.dump`."""
        values = {own.name: getattr(self, own.name) for own in fields(self) if own.repr}
        plain = {name: list(value) if isinstance(value, tuple) else value for name, value in values.items()}
        found = {"matrix": [list(row) for row in self.matrix], **plain, "status": self.status}
        if self.factors or self.vanished:
            factors = self.factors and dict(zip(("rows", "columns"), map(list, self.factors), strict=True))
            found |= {"factors": factors, "vanished": list(map(list, self.vanished))}
        return found

    def to_numpy(self) -> np.ndarray:
        """The matrix rounded to doubles."""
        if isinstance(self._repair, EntropyRepair) and self.digits <= 12:  # without printing a million decimals
            doubles = self._repair.doubles()
            return np.asarray(doubles.round(self.digits, out=doubles))
        return np.array([[float(entry) for entry in row] for row in self.matrix])

    def to_csv(self) -> str:
        """The matrix as CSV, with the labels in its first row and column. One that a spreadsheet would take for a
        formula gets an apostrophe in front."""
        labels = list(map(inert, self.labels))
        rows = [["", *labels], *([label, *row] for label, row in zip(labels, self.matrix, strict=False))]
        return csv_text(rows if labels else self.matrix)


def nearest(
    matrix: Table,
    *,
    symmetric: bool = False,
    among: str | None = None,
    zeros: Table | None = None,
    stationary: Numbers | PathLike | None = None,
    reversible: bool = False,
    counts: bool = False,
    transpose: bool = False,
    decimal: str | None = None,
    distance: str = "frobenius",
    digits: int = 50,
    method: str = "auto",
    time_limit: float | None = 60,
) -> Nearest:
    """Repair a matrix: find the one that meets the demands and is nearest to it.

    Parameters
    ----------
    matrix : path or array_like
        The matrix to repair. The labels of its states are kept. A file or a DataFrame may also be a long table of
        from, to and value.
    symmetric : bool, default False
        The answer must be symmetric.
    among : {"doubly-stochastic", "stochastic", "column-stochastic", "nonnegative"}, optional
        The class of the answer. The default is doubly stochastic. It is stochastic with a distribution, and
        with `counts` unless a symmetric matrix, the entropy or the projection method is asked.
    zeros : path, graph or array_like, optional
        A graph, or a mask with 0 where an entry must be 0. Give the matrix itself to add no transition.
    stationary : str, sequence, dict or path, optional
        The stationary distribution of the answer: a positive weight for each state.
    reversible : bool, default False
        The answer must be reversible for that distribution.
    counts : bool, default False
        The table holds counts, areas or percentages of moves from the row's state to the column's. Each row is first
        divided by its sum, exactly. A blank is 0, and a state whose row is empty or missing is absorbing.
    transpose : bool, default False
        Read the columns of the matrix, and of a mask, as its rows.
    decimal : {".", ","}, optional
        The decimal mark of the tables. The other one then marks thousands.
    distance : {"frobenius", "entropy"}, default "frobenius"
        "entropy" is the relative entropy, which scales the rows and columns as Sinkhorn's iteration does. Zeros stay
        zeros, and no entry may be negative.
    digits : int, default 50
        The decimal places of the answer.
    method : {"auto", "projection"}, default "auto"
        "projection" runs Algorithm 1 of Rammal, Mourad, Abbas and Issa in mpmath, for a doubly stochastic answer.
        "auto" reaches the same limit by Newton's method on the dual problem.
    time_limit : float or None, default 60
        Seconds. None means no limit.

    Returns
    -------
    Nearest
        A numerical answer, with its distance from the input.

    Raises
    ------
    InputError
        If the input cannot be read, or no matrix meets the demands.

    Examples
    --------
    >>> nearest([[1, 0], [0.5, 0.5]], digits=4).matrix
    [['0.7500', '0.2500'], ['0.2500', '0.7500']]
    >>> nearest([[0.9, 0.3], [0.5, 0.5]], among="stochastic", digits=1).matrix
    [['0.8', '0.2'], ['0.5', '0.5']]
    """
    require_method(method)
    if distance not in DISTANCES:
        raise InputError(f"the distance must be one of {', '.join(DISTANCES)}")
    if (method, distance) == ("projection", "entropy"):
        raise InputError("the projection method is for the Frobenius norm only")
    digits = plain_integer(digits)
    if (
        read_switch(counts, "counts")
        and among is None
        and not symmetric
        and (distance, method) == ("frobenius", "auto")
    ):
        among = "stochastic"
    options = {
        "symmetric": symmetric,
        "among": among,
        "zeros": zeros,
        "stationary": stationary,
        "reversible": reversible,
    }
    with deadline(seconds_allowed(time_limit)):
        with reading(), collected_notes() as notes, choosing_for(options, transpose, decimal, counts):
            given = read_matrix(matrix, read_switch(counts, "counts"))
            require_size(given.n, digits)
            shape = read_demands(given.n, given.labels, **options)
        if shape.unit_sums and not counts and getattr(matrix, "format", None) != "matrix":
            _require_no_percentages(given)
        if method == "projection" and shape.unit_sums < 2:
            raise InputError("the projection method is for doubly stochastic matrices only")
        with one_thread() if given.n <= budgets.MAX_ONE_THREAD_ORDER else nullcontext(), np.errstate(all="ignore"):
            found = (
                _by_entropy(given, shape, digits) if distance == "entropy" else _by_norm(given, shape, digits, method)
            )
    labels = shape.nodes if shape.nodes and (counts or has_names(list(shape.nodes))) else ()
    absorbing = tuple(labels[k] if labels else str(k + 1) for k in given.absorbing)
    if counts or distance != "entropy":  # scaling divides the rows anyway
        notes += _remarks_on_counts(given, shape, counts, absorbing)
    question = "; ".join(
        [*described_options(shape), *(["nearest in relative entropy"] if distance == "entropy" else [])]
    )
    return replace(found, read=(*notes, *shape.read), labels=labels, question=question, absorbing=absorbing)


def _require_no_percentages(given: InputMatrix) -> None:
    """As they stand, their nearest stochastic matrix would be one of zeros and ones."""
    for axis, side, remedy in ((1, "row", "--counts"), (0, "column", "--counts and --transpose")):
        sums = given.doubles.sum(axis=axis)
        if sums.any() and (abs(sums[sums != 0] - 100) <= _PERCENTAGE_SLACK).all():
            raise InputError(
                f"each {side} sums to about 100; give {remedy} for percentages, or --as matrix for entries"
            )


def _by_norm(given: InputMatrix, shape: Problem, digits: int, method: str) -> Nearest:
    _require_some_matrix(shape, allowed_entries(shape))
    dual = Dual(given, shape, digits)
    with suppress(OutOfTime):
        dual.run_dykstra() if method == "projection" else dual.run_newton()
    with deadline(np.inf):
        repair = dual.answer(digits)
    return Nearest(repair, repair.converged, repair.residual, repair.distance, digits, shape.symmetric)


def _by_entropy(given: InputMatrix, shape: Problem, digits: int) -> Nearest:
    support = allowed = allowed_entries(shape)
    vanished: tuple[tuple[int, int], ...] = ()
    if shape.zeros or given.doubles.min() < LEAST_SCALED_ENTRY:
        with deadline(np.inf):
            signs = given.signs()
        for i, j in np.argwhere((signs != 0) & (given.doubles < LEAST_SCALED_ENTRY))[:1]:
            fault = (
                "negative, so the matrix cannot be scaled"
                if signs[i, j] < 0
                else f"below the limit of {LEAST_SCALED_ENTRY}"
            )
            raise InputError(f"the entry in row {i + 1}, column {j + 1} is {fault}")
        support = allowed = allowed & (signs > 0)
        if shape.self_adjoint:
            support = support & support.T
        _require_some_matrix(shape, support, "no matrix with its zeros meets these demands")
        if shape.unit_rows and shape.fixed_columns:
            support = usable_entries(support, shape.weights)
        vanished = tuple((i, j) for i, j in np.argwhere(allowed & ~support).tolist())
    repair = EntropyRepair(given, shape, support, digits)
    with suppress(OutOfTime):
        repair.run()
    with deadline(np.inf):
        return Nearest(
            repair, repair.converged, repair.residual, repair.distance(), digits, shape.symmetric, vanished=vanished
        )


def _remarks_on_counts(given: InputMatrix, shape: Problem, counts: bool, absorbing: tuple[str, ...]) -> list[str]:
    if counts:
        remarks = ["each row of counts was divided by its sum"]
        if shape.among == "column-stochastic":
            remarks.append("if the columns hold the moves from each state, give --transpose and --among stochastic")
        if absorbing:
            states = abridged_list(list(map(ascii_name, absorbing)))
            remarks.append(f"taken as absorbing, as no move from them was counted: {states}")
        return remarks
    if shape.unit_sums and given.doubles.min() >= 0 and given.doubles.sum(axis=1).max() > 2:
        return [
            "the entries look like counts or percentages, and were taken as they stand; "
            "--counts divides each row by its sum"
        ]
    return []


def _require_some_matrix(shape: Problem, allowed: np.ndarray, verdict: str = "no matrix meets these demands") -> None:
    """By Hall's theorem these are the only ways in which the demands can contradict each other."""

    def states(rows: list[int]) -> str:
        return abridged_list([ascii_name(shape.nodes[k]) if shape.nodes else str(k + 1) for k in rows])

    for is_summed, axis, line in ((shape.unit_rows, 1, "row"), (shape.fixed_columns, 0, "column")):
        if is_summed and (empty := np.flatnonzero(~allowed.any(axis=axis)).tolist()):
            raise NoSuchMatrix(f"{verdict}: the {line} of state {states(empty[:1])} must be all 0")
    if shape.unit_rows and shape.fixed_columns and (rows := overloaded_rows(allowed, shape.weights)):
        columns = np.flatnonzero(allowed[rows].any(axis=0)).tolist()
        raise NoSuchMatrix(
            f"{verdict}: from {states(rows)} the chain may only move to {states(columns)}, "
            "and those states hold less of the stationary distribution"
        )
