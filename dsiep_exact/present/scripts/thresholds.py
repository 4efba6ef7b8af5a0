"""The two pieces that end at a threshold T of a line of order 4. T is a polynomial in an algebraic number, theta.

Each holds from T to a fraction, its end. There the parameter is T + tau (end - T), with tau from 0 to 1.
"""

import itertools
import math
from fractions import Fraction
from functools import cache
from typing import Any

from .boxes import Box, solved_for_unknowns, upper_bound
from .hadamard import ALL_PLACES, ANY_MATRIX, require_no_matrix, three_traces
from .line import cells_of, dense, sign_at
from .pieces import ONE, Condition, FamilyOfLists, Matrix
from .reading import Parser, Polynomial, fields, fraction, items, require, total, variables, whole

THETA, TAU = Polynomial.of("theta"), Polynomial.of("tau")
GRID = 2**100  # of the coefficients, once theta has given way to a fraction
error_names = (f"e{k}" for k in itertools.count())


def simple_root(stated: Any, variable: Polynomial) -> tuple[Polynomial, Fraction, Fraction]:
    """A polynomial that changes its sign between two fractions, at its only root there."""
    polynomial = Parser({"x": variable})(fields(stated, "polynomial between")["polynomial"])
    low, high = map(fraction, items(stated["between"], 2))
    require(low < high and sign_at(dense(polynomial), low) * sign_at(dense(polynomial), high) < 0, "a root is missing")
    require(len(cells_of([polynomial], low, high)) == 3, "a root must be the only one between its bounds")
    return polynomial, low, high


def with_remainder(polynomial: Polynomial, *names: str) -> tuple[Polynomial, Polynomial]:
    """Its quotient by the product of these variables, and the terms that this does not divide."""
    quotient, rest = [], []
    for term, coefficient in polynomial.terms.items():
        if all(term.count(name) >= names.count(name) for name in names):
            left = list(term)
            for name in names:
                left.remove(name)
            quotient.append((tuple(left), coefficient))
        else:
            rest.append((term, coefficient))
    return Polynomial(quotient), Polynomial(rest)


class Threshold:
    def __init__(self, family: FamilyOfLists, proof: dict[str, Any]) -> None:
        is_line = len(family.names) == 1 and family.n == len(family.entries) == 4
        require(is_line and family.matrices.doubly_stochastic, "the piece is for a line of order 4")
        self.family, self.power_of_theta = family, cache(self.lowest_power)
        self.modulus, least, most = simple_root(proof["theta"], THETA)
        for _ in range(200):
            middle, signs = (least + most) / 2, dense(self.modulus)
            least, most = (middle, most) if sign_at(signs, middle) == sign_at(signs, least) else (least, middle)
        self.theta, self.theta_error = least, most - least
        self.polynomial, low, high = simple_root(proof["threshold"], Polynomial.of("x1"))
        self.box = Box(family, {"centre": [str((low + high) / 2)], "reach": [str((high - low) / 2)]})
        self.width, self.end = high - low, {"above": high, "below": low}[proof["side"]]
        self.value = self.reduced(Parser({"theta": THETA})(proof["value"]))
        is_between = upper_bound(self.in_cube(self.value)) < high and upper_bound(-self.in_cube(self.value)) < -low
        require(is_between and self.put_into(self.polynomial, self.value) == 0, "the value is not the threshold")

    def condition(self, relation: str) -> Condition:
        return "and", [*self.box.sides, (relation, self.polynomial * sign_at(dense(self.polynomial), self.end))]

    def lowest_power(self, k: int) -> Polynomial:
        degree = max(map(len, self.modulus.terms))
        if k < degree:
            return THETA**k
        power = self.power_of_theta(k - 1) * THETA
        return power - self.modulus * (
            power.terms.get(("theta",) * degree, 0) / self.modulus.terms[("theta",) * degree]
        )

    def reduced(self, polynomial: Polynomial) -> Polynomial:
        """The same at the number theta, with the least degree in it."""
        return total(
            Polynomial([(tuple(name for name in term if name != "theta"), c)])
            * self.power_of_theta(term.count("theta"))
            for term, c in polynomial.terms.items()
        )

    def put_into(self, polynomial: Polynomial, value: Polynomial) -> Polynomial:
        """A polynomial in the parameter at this value, by Horner's rule."""
        result = ONE * 0
        for k in range(max(map(len, polynomial.terms), default=0), -1, -1):
            result = self.reduced(result * value) + polynomial.terms.get(("x1",) * k, 0)
        return result

    def equations(self, matrix: Matrix) -> list[Polynomial]:
        parameter = self.value + TAU * (-self.value + self.end)
        wanted = [self.put_into(self.family.at_the_list(Polynomial.of(f"s{k}")), parameter) for k in (1, 2, 3)]
        return [self.reduced(trace) - own for trace, own in zip(three_traces(matrix), wanted, strict=True)]

    def in_cube(self, polynomial: Polynomial) -> Polynomial:
        """With tau moved to [-1, 1], and with a fraction for theta. A new variable in [-1, 1] takes the error."""
        terms, error, size = [], Fraction(1, GRID), math.ceil(abs(self.theta) + self.theta_error)
        for term, coefficient in polynomial.terms.items():
            k = term.count("theta")
            rounded = Fraction(round(coefficient * self.theta**k * GRID), GRID)
            terms.append((tuple(name for name in term if name != "theta"), rounded))
            error += Fraction(1 + math.ceil(abs(coefficient) * k * size**k * self.theta_error * GRID), GRID)
        moved = Polynomial(terms).at({"tau": (TAU + 1) * Fraction(1, 2)})
        return moved + Polynomial.of(next(error_names)) * error


def up_to_threshold_piece(family: FamilyOfLists, stated: Any) -> Condition:
    """The equations over tau have a solution, by Brouwer's theorem, if Newton's map keeps the cube |w_j| <= 1."""
    proof, unknowns = fields(stated, "kind threshold theta value side entries"), ["w1", "w2", "w3"]
    threshold, read = Threshold(family, proof), Parser(variables(["theta", "tau", *unknowns]))
    matrix = [[threshold.reduced(read(text)) for text in items(row, 4)] for row in items(proof["entries"], 4)]
    columns = [list(column) for column in zip(*matrix, strict=True)]
    require((ONE, ONE * 0) in family.entries, "the list lacks the entry 1")
    require(all(total(line) == 1 for line in matrix + columns), "a matrix lacks its sums")
    require(family.has_zeros(matrix) and (matrix == columns or not family.matrices.symmetric), "the class is another")
    quotients, rests = zip(*(with_remainder(equation, "tau") for equation in threshold.equations(matrix)), strict=True)
    require(all(rest == 0 for rest in rests), "a matrix lacks the list of its threshold")
    for name, equation in zip(
        unknowns, solved_for_unknowns(list(map(threshold.in_cube, quotients)), unknowns), strict=True
    ):
        require(sum(map(abs, (equation - name).terms.values())) <= 1, "Newton's map leaves its cube")
    for entry in (entry for row in matrix for entry in row if entry != 0):
        quotient, rest = with_remainder(entry, "tau")
        require(upper_bound(-threshold.in_cube(quotient if rest == 0 else entry)) <= 0, "an entry may be negative")
    return threshold.condition(">=")


def distinct_places(stated: Any) -> list[tuple[int, int]]:
    places = [(whole(i, 0, 3), whole(j, 0, 3)) for i, j in (items(place, 2) for place in items(stated))]
    require(places and len(set(places)) == len(places), "the places must be distinct")
    return places


def has_no_solution(equations: list[Polynomial]) -> bool:
    """On the cube. Each has an error of its own. Least squares choose a combination, which must keep one sign."""
    others, names = [p - p.constant for p in equations], [f"y{k}" for k in range(len(equations))]
    normal = [
        Polynomial(
            ((name,), sum((c * second.terms.get(term, 0) for term, c in first.terms.items()), Fraction(0)))
            for name, second in zip(names, others, strict=True)
        )
        - equation.constant
        for first, equation in zip(others, equations, strict=True)
    ]
    solved = solved_for_unknowns(normal, names)
    return upper_bound(total(p * weight.constant for p, weight in zip(equations, solved, strict=True))) < 0


def is_definite_on_the_cube(form: Matrix) -> bool:
    """Its changes are at least minus their absolute row sums (Gershgorin). Then each pivot must be positive."""
    rest = [[entry.constant for entry in row] for row in form]
    for i, row in enumerate(form):
        rest[i][i] -= sum(upper_bound(entry) - entry.constant for entry in row)
    while rest and rest[0][0] > 0:
        (pivot, *first), *others = rest
        rest = [[x - row[0] / pivot * y for x, y in zip(row[1:], first, strict=True)] for row in others]
    return not rest


class NearFace:
    """The matrices whose entries z_j at the zeros add up to less than the distance, in coordinates v_i from 0 to 1."""

    def __init__(self, threshold: Threshold, proof: dict[str, Any]) -> None:
        self.threshold, self.zeros, self.distance = (
            threshold,
            distinct_places(proof["zeros"]),
            fraction(proof["distance"]),
        )
        means = list(map(distinct_places, items(proof["coordinates"])))
        self.v, self.z = [f"v{k + 1}" for k in range(len(means))], [f"z{k + 1}" for k in range(len(self.zeros))]
        plain, read = Parser(variables(self.v + self.z)), Parser(variables(["theta", *self.v, *self.z]))
        matrix = [list(map(plain, items(row, 4))) for row in items(proof["entries"], 4)]
        self.entries, balance = {(i, j): matrix[i][j] for i, j in ALL_PLACES}, plain(proof["balance"])
        values = {z: ANY_MATRIX[place] for z, place in zip(self.z, self.zeros, strict=True)}
        for v, places in zip(self.v, means, strict=True):
            values[v] = total(ANY_MATRIX[place] for place in places) * Fraction(1, len(places))
        fits = all(self.entries[place].at(values) == ANY_MATRIX[place] for place in ALL_PLACES)
        require(fits and balance.at(values) == 0 and means and self.distance > 0, "the entries do not fit every matrix")
        self.point = dict(zip(self.v, map(Parser({"theta": THETA}), items(proof["point"], len(means))), strict=True))
        self.equations = threshold.equations(matrix)
        multiples = map(Polynomial.__mul__, map(read, items(proof["multipliers"], 3)), self.equations)
        self.combination = threshold.reduced(total(multiples) + balance)  # it is 0 at a realization

    def enclosed(self, polynomial: Polynomial) -> Polynomial:
        """In the coordinates, and one variable for all that is left out."""
        moved = self.threshold.in_cube(polynomial).at({z: Polynomial.of(z) * self.distance for z in self.z})
        own = Polynomial((term, c) for term, c in moved.terms.items() if set(term) <= set(self.v))
        return own + Polynomial.of(next(error_names)) * upper_bound(moved - own)

    def shifted(self, polynomial: Polynomial, side: int) -> Polynomial:
        for v, value in self.point.items():
            polynomial = self.threshold.reduced(polynomial.at({v: value * side + v}))
        return polynomial

    def expansion(self) -> tuple[list[Polynomial], Matrix]:
        """The P and Q for which the combination is tau P_0 + sum of z_j P_j + y^T Q y, where y = v - point."""
        rest, slopes, form = self.shifted(self.combination, 1), [], {}
        for name, size in (("tau", self.threshold.width), *((z, Fraction(1)) for z in self.z)):
            slope, rest = with_remainder(rest, name)
            slopes.append(self.enclosed(self.shifted(slope * (1 / size), -1)))
        occurring = [v for v in self.v if any(v in term for term in rest.terms)]
        for a, b in itertools.combinations_with_replacement(occurring, 2):
            quotient, rest = with_remainder(rest, a, b)
            form[a, b] = form[b, a] = self.enclosed(self.shifted(quotient * Fraction(1, 1 if a == b else 2), -1))
        require(rest == 0, "the combination is not stationary at the point")
        return slopes, [[form[a, b] for b in occurring] for a in occurring]

    def faults(self) -> list[Polynomial]:
        """None is positive at the renaming that keeps the zeros, and has the largest product with a fixed matrix."""
        centre = {v: ONE * self.enclosed(value).constant for v, value in self.point.items()}
        fixed = {place: entry.at(centre).constant for place, entry in self.entries.items()}
        found = [-entry for entry in self.entries.values()]
        for row, step in itertools.product(itertools.permutations(range(4)), (1, -1)):
            image = {(i, j): (row[i], row[j]) if step == 1 else (row[j], row[i]) for i, j in ALL_PLACES}
            if {image[place] for place in self.zeros} == set(self.zeros):
                found.append(total((self.entries[image[x]] - self.entries[x]) * fixed[x] for x in ALL_PLACES))
        return list(map(self.enclosed, found))

    def require_empty(self) -> None:
        """Each cell has a fault, or no solution of the equations, or a combination that is positive for tau > 0."""
        equations, faults = list(map(self.enclosed, [*self.equations, self.combination])), self.faults()
        slopes, form = self.expansion()
        pending = [({v: (ONE + v) * Fraction(1, 2) for v in self.v}, 0)]
        while pending:
            cell, depth = pending.pop()
            require(depth < 16 * len(cell), "a realization may lie near the face")
            if any(upper_bound(-fault.at(cell)) < 0 for fault in faults):
                continue
            if has_no_solution([equation.at(cell) for equation in equations]):
                continue
            is_rising = all(upper_bound(-slope.at(cell)) < 0 for slope in slopes)
            if is_rising and is_definite_on_the_cube([[entry.at(cell) for entry in row] for row in form]):
                continue
            v = self.v[depth % len(cell)]
            for side in (1, -1):
                pending.append((cell | {v: cell[v].at({v: (ONE * side + v) * Fraction(1, 2)})}, depth + 1))


def past_threshold_piece(family: FamilyOfLists, stated: Any) -> Condition:
    """By the squares, some renaming of a realization or of its transpose is near the face. But none is there."""
    keys = "kind threshold theta value side zeros distance squares coordinates entries point multipliers balance"
    proof = fields(stated, keys)
    threshold = Threshold(family, proof)
    face = NearFace(threshold, proof)
    off = total(ANY_MATRIX[place] for place in face.zeros) - face.distance
    require_no_matrix(family, threshold.box, fields(proof["squares"], "multipliers blocks"), {"off": off})
    face.require_empty()
    return threshold.condition(">")
