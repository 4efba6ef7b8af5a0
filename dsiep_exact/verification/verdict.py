"""From the measurements to a verdict. docs/verify.md states what each one claims."""

from contextlib import suppress
from dataclasses import replace

from flint import arb, ctx, fmpq, fmpq_mat

from ..checker.existence.matrix import is_symmetric
from ..checker.lists import proof_of
from ..errors import OutOfTime, Unsettled
from ..exact.problem import Problem, Rows
from ..exact.rationals import bits_for, to_fmpq
from ..exact.text import exact_text, upper_bound_text
from ..read.matrices import InputMatrix
from ..read.mending import FINE_PLACES
from ..search.impossibility.conditions import overall
from .chain import stationary_and_rate, with_own_distribution
from .demands import demand_checks
from .leeway import COARSEST, SHORT, Leeway, list_leeway, significant_places
from .nearby import Neighbour, Neighbourhood, nearby_list
from .report import Check, Findings
from .spectral import Comparison, divides, out_of_reach, polynomial_check
from .structure import rules_out_rounded_weights, structure_checks
from .witness import witness

_OF_THE_WEIGHTS = ("stationary distribution", "reversibility", "all sums at once")
_NEAR_UNITS = 10  # times the order: a realization within so many units of the last place is near


class Verifier:
    def __init__(self, given: InputMatrix, shape: Problem, leeway: Leeway) -> None:
        self.given, self.shape, self.leeway = given, shape, leeway
        self.checks: list[Check] = []
        self.neighbour: Neighbour | None = None

    def run(self, problem: Problem | None, certify: bool = False) -> Findings:
        """With no list, `certify` asks for a certificate of the exact witness, for its own polynomial."""
        exact = None
        with ctx.workprec(bits_for(self.leeway.digits or 0) + 256):
            try:
                exact = self._structure()
                if self._outcome == "fails" and self.shape.weight_units:
                    exact = self._with_rounded_weights()
                    problem = problem and self.shape
                if problem:
                    self._spectrum(exact, problem)
                elif certify and exact and all(entry.is_Rational for row in exact for entry in row):
                    self._certify(exact)
                if self.shape.asks_structure:
                    is_realized = bool(self.neighbour and self.neighbour.distance <= self._near)
                    self.checks.extend(demand_checks(self.given.rows, self.shape, self.leeway, is_realized))
            except (OutOfTime, Unsettled) as obstacle:
                self.checks.append(Check("the rest", "unsettled", "", str(obstacle) or "the time limit passed"))
        found = self.neighbour
        proved = (found.certificate, upper_bound_text(found.distance)) if found else ()
        findings = Findings(tuple(self.checks), self.leeway.digits, problem, *proved)
        return self._as_a_chain(replace(findings, states=self.shape.nodes, witness=exact))

    def _as_a_chain(self, findings: Findings) -> Findings:
        residuals = {check.name: check.residual for check in self.checks if check.outcome == "holds"}
        side = "row sums" if "row sums" in residuals else "column sums"
        if side not in residuals or "signs" not in residuals:
            return findings
        doubles, rows = self.given.doubles, self.given.rows
        if side == "column sums":
            doubles, rows = doubles.T, [list(column) for column in zip(*rows, strict=True)]
        is_exact = residuals[side] == residuals["signs"] == "0"
        with suppress(OutOfTime):
            stationary, rate = stationary_and_rate(doubles, rows if is_exact else None)
            return replace(findings, stationary=stationary, rate=rate)
        return findings

    def _with_rounded_weights(self) -> Rows | None:
        """The distribution may be rounded too. It holds if an exact one is found, and fails only if none can be."""
        rows, shape, checks = self.given.rows, self.shape, self.checks
        if any(check.outcome == "fails" and check.name not in _OF_THE_WEIGHTS for check in checks):
            return None
        free = replace(shape, stationary=(), reversible=False, among="stochastic")
        if (exact := witness(rows, free, shape.symmetric, self.leeway) if self.leeway.digits else rows) is None:
            return None
        if moved := with_own_distribution(shape, exact):
            self.shape, self.checks = moved, []
            if (exact := self._structure()) is not None:
                note = "the distribution is the matrix's own, to the digits that were typed"
                self.checks = [replace(c, detail=note) if c.name == _OF_THE_WEIGHTS[0] else c for c in self.checks]
                return exact
            self.shape, self.checks = shape, checks
        if not rules_out_rounded_weights(rows, shape, self.leeway):
            doubt = {
                "outcome": "unsettled",
                "detail": "it fails as typed, but the weights may be rounded; give fractions",
            }
            self.checks = [replace(check, **doubt) if check.outcome == "fails" else check for check in checks]
        return None

    @property
    def _outcome(self) -> str:
        return overall(check.outcome for check in self.checks)

    def _structure(self) -> Rows | None:
        """A matrix of the class that the given one stands for, if there is one."""
        rows = self.given.rows
        self.checks.extend(structure_checks(rows, self.shape, self.leeway))
        if self._outcome == "fails" or self.leeway.digits is None:
            return rows if self._outcome == "holds" else None
        # A symmetric stand-in is as good as any if nothing that is asked tells a row from a column.
        even = self.shape.unit_sums != 1 and not self.shape.pins and is_symmetric(rows)
        exact = witness(rows, self.shape, self.shape.self_adjoint or even, self.leeway)
        if exact is None:
            self.checks.append(
                Check("all sums at once", "fails", "", "no matrix with these digits meets them together")
            )
        return exact

    def _certify(self, exact: Rows) -> None:
        polynomial = fmpq_mat([list(map(to_fmpq, row)) for row in exact]).charpoly()
        own = Problem.of_polynomial(polynomial)
        problem = replace(self.shape, spectrum=own.spectrum, statement=own.statement)
        proof = {"kind": "matrix", "entries": [list(map(exact_text, row)) for row in exact]}
        self.neighbour = Neighbourhood(self.given, problem, self.leeway.digits).measured(proof)

    def _spectrum(self, exact: Rows | None, problem: Problem) -> None:
        if problem.free or problem.tolerance:
            self._matching(exact, problem)
            return
        polynomial = polynomial_check(self.given.rows, problem, self.leeway.digits is None)
        if polynomial.outcome == "holds" and (self.leeway.digits is None or exact is None):
            self.checks += [polynomial, Check("eigenvalues", "holds", "0")]
        elif self.leeway.digits is None:
            self._exact_matrix(polynomial, problem)
            return
        else:
            self.checks.append(polynomial)
            self._rounded_matrix(exact, problem)
            return
        if self._outcome == "holds":
            self._look_nearby(problem)

    def _matching(self, exact: Rows | None, problem: Problem) -> None:
        """For a part of a spectrum or under a tolerance, where the polynomials need not agree."""
        rows = self.given.rows
        rounding = list_leeway(problem) if significant_places(problem) > SHORT and not problem.tolerance else None
        allowed = rounding or [problem.tolerance or fmpq(0)] * problem.spectrum.n
        if (
            not problem.tolerance
            and (self.leeway.digits is None or len(rows) <= 20)
            and divides(exact or rows, problem)
        ):
            self.checks.append(Check("eigenvalues", "holds", "0"))
            return
        comparison = Comparison(exact or rows, problem, allowed)
        if (any(allowed) and comparison.within(allowed)) or self._realizes_nearby_list(exact, problem, allowed):
            outcome = "holds"
            detail = "within the tolerance" if problem.tolerance else "they agree to the digits of both"
        else:
            general = replace(problem, symmetric=False)
            beyond = self._is_beyond(general, allowed, comparison)
            outcome, detail = "fails" if beyond else "unsettled", comparison.mismatch()
        self.checks.append(Check("eigenvalues", outcome, upper_bound_text(comparison.distance), detail))

    def _is_beyond(self, problem: Problem, allowed: list[fmpq], comparison: Comparison) -> bool:
        """A computed list is that of a matrix within rounding, which can move a repeated eigenvalue far."""
        noise = max(list_leeway(problem)) if problem.is_computed else 0
        if unit := max(self.leeway.unit, noise):
            return out_of_reach(self.given.rows, unit, problem, allowed, comparison)
        return comparison.beyond(allowed)

    def _realizes_nearby_list(self, exact: Rows | None, problem: Problem, allowed: list[fmpq]) -> bool:
        """Whether a matrix near the given one is proved to have eigenvalues within `allowed` of the list."""
        moved = nearby_list(exact, problem, allowed) if exact and self.leeway.digits is not None else None
        found = moved and Neighbourhood(self.given, moved, self.leeway.digits).realization(self._near)
        return bool(found and found.distance <= self._near)

    def _exact_matrix(self, polynomial: Check, problem: Problem) -> None:
        rounding, places = list_leeway(problem), significant_places(problem)
        comparison = Comparison(self.given.rows, problem, rounding)
        if places >= SHORT and comparison.within(rounding):
            polynomial = replace(polynomial, outcome="reported")
            outcome = "holds" if places > SHORT else "unsettled"
            detail = f"they agree to the list's digits ({places} places), though not exactly"
        else:
            differs = polynomial.outcome == "fails" and (places < SHORT or not any(rounding))
            outcome = "fails" if differs or self._is_beyond(problem, rounding, comparison) else "unsettled"
            polynomial = polynomial if outcome == "fails" else replace(polynomial, outcome="reported")
            detail = comparison.mismatch()
        self.checks += [polynomial, Check("eigenvalues", outcome, upper_bound_text(comparison.distance), detail)]

    def _rounded_matrix(self, exact: Rows | None, problem: Problem) -> None:
        rows, unit, places = self.given.rows, self.leeway.unit, significant_places(problem)
        rounding = list_leeway(problem) if places > SHORT else [fmpq(0)] * problem.spectrum.n
        own = min(len(rows) * unit, COARSEST)
        # A list that is much coarser than the matrix may be rounded, or exact and missed.
        as_fine = places >= FINE_PLACES or max(rounding) <= own
        allowed = [own + reach * int(as_fine) for reach in rounding]
        comparison = Comparison(exact or rows, problem, allowed)
        close, residual = comparison.within(allowed), upper_bound_text(comparison.distance)
        trusted = problem if exact else replace(problem, symmetric=False)  # Weyl needs a symmetric stand-in
        if not close and self._is_beyond(trusted, rounding, comparison):
            self.checks.append(Check("eigenvalues", "fails", residual, comparison.mismatch()))
        elif exact is None:
            self.checks.append(Check("eigenvalues", "reported", residual, "distance from the list"))
        elif self._look_nearby(problem) or (close and _fits_with_room(exact, problem, comparison)):
            detail = "distance from the list" + ("; rounding can move them this far" if not close else "")
            self.checks.append(Check("eigenvalues", "holds", residual, detail))
        elif (
            as_fine
            and any(rounding)
            and (comparison.within(rounding) or (close and self._realizes_nearby_list(exact, problem, rounding)))
        ):
            self.checks.append(Check("eigenvalues", "holds", residual, "they agree to the digits of both"))
        elif not as_fine and comparison.within([own + reach for reach in rounding]):
            detail = f"they agree to the list's digits, but not to the matrix's; try --digits {problem.last_place}"
            self.checks.append(Check("eigenvalues", "unsettled", residual, detail))
        else:
            self.checks.append(Check("eigenvalues", *self._by_solving(problem, residual)))

    def _look_nearby(self, problem: Problem) -> bool:
        self.neighbour = Neighbourhood(self.given, problem, self.leeway.digits).realization(self._near)
        return bool(self.neighbour and self.neighbour.distance <= self._near)

    @property
    def _near(self) -> arb:
        return arb(min(_NEAR_UNITS * self.given.n * self.leeway.unit, COARSEST))

    def _by_solving(self, problem: Problem, residual: str) -> tuple[str, str, str]:
        neighbourhood = Neighbourhood(self.given, problem, self.leeway.digits)
        answer = neighbourhood.solved()
        if answer and answer["status"] == "impossible" and significant_places(problem) <= SHORT:
            return "fails", residual, f"no matrix has this list ({answer['reason']})"
        if answer and answer["matrix"]:
            found = neighbourhood.measured(proof_of(answer))
            if found and found.distance <= self._near:
                self.neighbour = found
                return "holds", residual, "distance from the list; rounding can move them this far"
        return "unsettled", residual, "the digits cannot tell: no realization was found this near, nor ruled out"


def _fits_with_room(exact: Rows, problem: Problem, comparison: Comparison) -> bool:
    """Putting the list on the eigenvectors of a symmetric matrix moves no entry by more than twice the distance."""
    spectrum = problem.spectrum
    if problem.unit_sums < 2 or problem.pins or not all(entry.is_Rational for row in exact for entry in row):
        return False
    least = min(to_fmpq(entry) for row in exact for entry in row)
    return bool(spectrum.ones and all(spectrum.real) and is_symmetric(exact) and 2 * comparison.distance <= arb(least))
