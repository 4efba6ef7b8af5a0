"""How each computer algebra system spells a matrix and its check."""

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Dialect:
    """Templates. A is the matrix, u the vector of ones and p the polynomial in x. Each kind of error is a list."""

    comment: str
    row: str
    between_rows: str
    setup: str
    assignment: str
    joined: str
    polynomial: str
    nearness: str
    rate: str
    rows: str
    columns: str
    symmetry: str
    exact_check: str
    decimal_check: str
    entry: str = "A[{}, {}] - {}"
    listing: str = "[{}]"
    number: str = "({})"
    pi: str = "Pi"


DIALECTS = {
    "maple": Dialect(
        comment="# {}",
        row="[{}]",
        between_rows=",\n  ",
        setup="with(LinearAlgebra): x := 'x': Digits := {precision}: u := Vector({n}, 1):\n"
        "A := Matrix([\n  {rows}]) / {denominator};",
        assignment="{} := {}:",
        joined="map(op, [{}])",
        polynomial="[coeffs(expand(CharacteristicPolynomial(A, x) - p), x)]",
        nearness="map((z, w) -> max(min(map(v -> abs(v - evalf(z)), w)) - {bound}, 0), [{values}], "
        "convert(Eigenvalues(evalf(A)), list))",
        rate="[max(max(map(abs, Eigenvalues(evalf(A - Matrix({n}, {n}, 1/{n}))))) - {bound}, 0)]",
        rows="convert(A . u - u, list)",
        columns="convert(Transpose(A) . u - u, list)",
        symmetry="[op(convert(A - Transpose(A), set))]",
        exact_check="andmap(e -> evalb(simplify(e) = 0), errors) and andmap(e -> is(e >= 0), convert(A, set));",
        decimal_check="evalb(max(map(abs, evalf(errors))) <= {tolerance} and min(evalf(A)) >= -{tolerance});",
    ),
    "mathematica": Dialect(
        comment="(* {} *)",
        row="{{{}}}",
        between_rows=",\n  ",
        setup="Clear[x];\nA = {{\n  {rows}}} / {denominator};",
        assignment="{} = {};",
        joined="Join[{}]",
        polynomial="CoefficientList[(-1)^{n} CharacteristicPolynomial[A, x] - p, x]",
        nearness="With[{{w = Eigenvalues[N[A, {precision}]]}}, Max[Min[Abs[w - #]] - {bound}, 0] & /@ {{{values}}}]",
        rate="{{Max[Max[Abs[Eigenvalues[N[A - 1/{n}, {precision}]]]] - {bound}, 0]}}",
        rows="Total[Transpose[A]] - 1",
        columns="Total[A] - 1",
        symmetry="Flatten[A - Transpose[A]]",
        exact_check="AllTrue[RootReduce[errors], # == 0 &] && AllTrue[RootReduce[Flatten[A]], # >= 0 &]",
        decimal_check="Max[Abs[N[errors, {{Infinity, {precision}}}]]] <= {tolerance} && "
        "Min[N[A, {precision}]] >= -{tolerance}",
        entry="A[[{}, {}]] - {}",
        listing="{{{}}}",
    ),
    "sage": Dialect(
        comment="# {}",
        row="[{}]",
        between_rows=",\n  ",
        setup="K = {field}\nx = polygen(K)\nA = matrix(K, [\n  {rows}]) / {denominator}",
        assignment="{} = {}",
        joined="sum([{}], [])",
        polynomial="(A.charpoly()(x) - p).list()",
        nearness="[max(min(abs(CDF(z) - w) for w in A.change_ring(CDF).eigenvalues()) - {bound} - 1e-12, 0) "
        "for z in [{values}]]",
        rate="[max(max(map(abs, (A - ones_matrix({n}) / {n}).change_ring(CDF).eigenvalues())) - {bound} - 1e-12, 0)]",
        rows="[sum(v) - 1 for v in A.rows()]",
        columns="[sum(v) - 1 for v in A.columns()]",
        symmetry="(A - A.transpose()).list()",
        exact_check="print(all(e == 0 for e in errors) and all(AA(a) >= 0 for a in A.list()))",
        decimal_check="print(all(abs(e) <= {tolerance} for e in errors) and "
        "all(a.real() >= -{tolerance} for a in A.list()))",
        entry="A[{} - 1, {} - 1] - {}",
        number="K({})",
        pi="pi",
    ),
    "gp": Dialect(
        comment="\\\\ {}",
        row="{}",
        between_rows=";\n  ",
        setup="default(realprecision, {precision}); u = vector({n}, k, 1);\n{{A = Mat([\n  {rows}]) / {denominator};}}",
        assignment="{} = {};",
        joined="concat([{}])",
        polynomial="Vec(charpoly(A, 'x) - p)",
        nearness="((w) -> [max(vecmin([abs(v - z) | v <- w]) - {bound}, 0) | z <- [{values}]])(polroots(charpoly(A)))",
        rate="[max(vecmax(abs(qfjacobi(A - u~ * u / {n})[1])) - {bound}, 0)]",
        rows="u * A~ - u",
        columns="u * A - u",
        symmetry="concat(Vec(A - A~))~",
        exact_check="print(if(errors == 0 && vecmin(A) >= 0, true, false));",
        decimal_check="print(if(normlp(errors) <= {tolerance} && vecmin(real(A)) >= -{tolerance}, true, false));",
    ),
}


def spelled(text: str, name: str) -> str:
    text = re.sub(r"\bpi\b", DIALECTS[name].pi, re.sub(r"\bE\b", "exp(1)", text.replace("**", "^")))
    if name != "mathematica":
        return text
    closers: list[str] = []

    def bracket(match: re.Match[str]) -> str:
        if match[0] == ")":
            return closers.pop()
        closers.append("]" if match[1] else ")")
        return f"{match[1].capitalize()}[" if match[1] else "("

    return re.sub(r"([a-z]*)\(|\)", bracket, text)
