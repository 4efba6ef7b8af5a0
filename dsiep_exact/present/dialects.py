"""How each computer algebra system spells a matrix and its check."""

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Dialect:
    """Templates. A is the matrix, u the vector of ones, p the polynomial in x, and W the diagonal matrix of the
    stationary distribution. Each kind of error is a list.

    `nearness` matches the list to the eigenvalues one to one. It puts a random integer wherever the two are near, and
    0 elsewhere. That matrix has full rank only if it holds a matching, and then almost surely.

    `positive_count` counts the positive entries, and `unreached_count` the pairs of rows with no walk on those.
    `decimal_rank` counts the singular values above `tiny`.
    """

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
    distribution: str
    stationarity: str
    reversibility: str
    weighted_rate: str
    positive_count: str
    unreached_count: str
    power: str
    rank: str
    decimal_rank: str
    exact_check: str
    decimal_check: str
    entry: str = "A[{}, {}] - {}"
    listing: str = "[{}]"
    number: str = "({})"
    pi: str = "Pi"
    rank_setup: str = ""  # what `decimal_rank` needs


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
        nearness="(proc(zs, ws) [nops(zs) - Rank(Matrix(nops(zs), {n}, "
        "(i, j) -> `if`(abs(ws[j] - evalf(zs[i])) <= {bound}, 1 + rand(), 0)))] end proc)"
        "([{values}], Eigenvalues(evalf(A)))",
        rate="[max(max(map(abs, Eigenvalues(evalf(A - Matrix({n}, {n}, 1/{n}))))) - {bound}, 0)]",
        rows="convert(A . u - u, list)",
        columns="convert(Transpose(A) . u - u, list)",
        symmetry="[op(convert(A - Transpose(A), set))]",
        distribution="DiagonalMatrix([{shares}])",
        stationarity="convert(Transpose(A) . W . u - W . u, list)",
        reversibility="[op(convert(W . A - Transpose(A) . W, set))]",
        weighted_rate="[max(max(map(abs, Eigenvalues(evalf(A - Matrix({n}, {n}, 1) . W)))) - {bound}, 0)]",
        positive_count="add(`if`(Re(evalf(e)) > 0, 1, 0), e in convert(A, list))",
        unreached_count="numboccur(convert((1 + map(e -> `if`(Re(evalf(e)) > 0, 1, 0), A))^{n}, list), 0)",
        power="MatrixPower({}, {})",
        rank="Rank({matrix})",
        decimal_rank="nops(select(e -> abs(e) > {tiny}, convert(SingularValues(evalf({matrix})), list)))",
        exact_check="vanishes := e -> evalb(radnormal(e) = 0 or evala(Normal(convert(e, RootOf))) = 0):\n"
        "andmap(vanishes, errors) and andmap(e -> vanishes(e) or is(e > 0), convert(A, set));",
        decimal_check="evalb(max(map(abs, evalf(errors))) <= {tolerance} and min(map(Re, evalf(A))) >= -{tolerance});",
    ),
    "mathematica": Dialect(
        comment="(* {} *)",
        row="{{{}}}",
        between_rows=",\n  ",
        setup="Clear[x];\nA = {{\n  {rows}}} / {denominator};",
        assignment="{} = {};",
        joined="Join[{}]",
        polynomial="CoefficientList[(-1)^{n} CharacteristicPolynomial[A, x] - p, x]",
        nearness="With[{{zs = {{{values}}}}}, {{Length[zs] - MatrixRank[Outer[If[Abs[#1 - #2] <= {bound}, "
        "RandomInteger[{{1, 10^18}}], 0] &, zs, Eigenvalues[N[A, {precision}]]]]}}]",
        rate="{{Max[Max[Abs[Eigenvalues[N[A - 1/{n}, {precision}]]]] - {bound}, 0]}}",
        rows="Total[Transpose[A]] - 1",
        columns="Total[A] - 1",
        symmetry="Flatten[A - Transpose[A]]",
        distribution="DiagonalMatrix[{{{shares}}}]",
        stationarity="Total[W . A] - Total[W]",
        reversibility="Flatten[W . A - Transpose[A] . W]",
        weighted_rate="{{Max[Max[Abs[Eigenvalues[N[A - ConstantArray[1, {{{n}, {n}}}] . W, {precision}]]]] "
        "- {bound}, 0]}}",
        positive_count="Count[Flatten[Re[N[A, {precision}]]], e_ /; e > 0]",
        unreached_count="Count[Flatten[MatrixPower[IdentityMatrix[{n}] + "
        "Map[Boole[# > 0] &, Re[N[A, {precision}]], {{2}}], {n}]], 0]",
        power="Nest[Function[m, m . ({})], IdentityMatrix[Length[A]], {}]",
        rank="MatrixRank[{matrix}]",
        decimal_rank="Count[SingularValueList[N[{matrix}, {precision}], Tolerance -> 0], e_ /; e > {tiny}]",
        exact_check="AllTrue[RootReduce[errors], # == 0 &] && AllTrue[RootReduce[Flatten[A]], # >= 0 &]",
        decimal_check="Max[Abs[N[errors, {{Infinity, {precision}}}]]] <= {tolerance} && "
        "Min[Re[N[A, {precision}]]] >= -{tolerance}",
        entry="A[[{}, {}]] - {}",
        listing="{{{}}}",
    ),
    "sage": Dialect(
        comment="# {}",
        row="[{}]",
        between_rows=",\n  ",
        rank_setup="import mpmath\nmpmath.mp.dps = int({precision})\n"
        "singular_values = lambda M: mpmath.svd_c(mpmath.matrix("
        "[[mpmath.mpc(str(e.real()), str(e.imag())) for e in row] for row in M]), compute_uv=False)",
        setup="K = {field}\nx = polygen(K)\nA = matrix(K, [\n  {rows}]) / {denominator}",
        assignment="{} = {}",
        joined="sum([{}], [])",
        polynomial="(A.charpoly()(x) - p).list()",
        nearness="(lambda zs, ws: [len(zs) - matrix(ZZ, [[randint(1, 10^18) if abs(CDF(z) - w) <= {bound} + 1e-12 "
        "else 0 for w in ws] for z in zs]).rank()])([{values}], A.change_ring(CDF).eigenvalues())",
        rate="[max(max(map(abs, (A - ones_matrix({n}) / {n}).change_ring(CDF).eigenvalues())) - {bound} - 1e-12, 0)]",
        rows="[sum(v) - 1 for v in A.rows()]",
        columns="[sum(v) - 1 for v in A.columns()]",
        symmetry="(A - A.transpose()).list()",
        distribution="diagonal_matrix(K, [{shares}], sparse=False)",
        stationarity="[sum(v) for v in (W * A - W).columns()]",
        reversibility="(W * A - A.transpose() * W).list()",
        weighted_rate="[max(max(map(abs, (A - ones_matrix({n}) * W).change_ring(CDF).eigenvalues())) "
        "- {bound} - 1e-12, 0)]",
        positive_count="sum(1 for a in A.list() if a.real() > 0)",
        unreached_count="((1 + matrix(ZZ, {n}, [int(bool(a.real() > 0)) for a in A.list()]))^{n}).list().count(0)",
        power="({})^{}",
        rank="({matrix}).rank()",
        decimal_rank="sum(1 for e in singular_values({matrix}) if e > mpmath.mpf(str({tiny})))",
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
        # In decimals the default method may divide by nearly 0. Berkowitz's never divides, but is slower.
        polynomial="Vec(charpoly(A, 'x, if(#A > 40, 5, 3)) - p)",
        nearness="((zs, ws) -> [#zs - matrank(matrix(#zs, #ws, i, j, (abs(ws[j] - zs[i]) <= {bound}) * "
        "(1 + random(10^18))))])([{values}], polroots(charpoly(A)))",
        rate="[max(vecmax(abs(qfjacobi(A - u~ * u / {n})[1])) - {bound}, 0)]",
        rows="u * A~ - u",
        columns="u * A - u",
        symmetry="concat(Vec(A - A~))~",
        distribution="matdiagonal([{shares}])",
        stationarity="u * W * A - u * W",
        reversibility="concat(Vec(W * A - A~ * W))~",
        weighted_rate="[max(vecmax(abs(polroots(charpoly(A - u~ * u * W)))) - {bound}, 0)]",
        positive_count="#select(e -> real(e) > 0, concat(Vec(A)))",
        unreached_count="#select(e -> e == 0, concat(Vec((1 + apply(e -> real(e) > 0, A))^{n})))",
        power="({})^{}",
        rank="matrank({matrix})",
        decimal_rank="(M -> #select(e -> e > ({tiny})^2, qfjacobi(1. * (S -> matconcat([real(S), -imag(S); "
        "imag(S), real(S)]))(conj(M~) * M))[1]) / 2)({matrix})",
        exact_check="print(if(errors == 0 && vecmin(A) >= 0, true, false));",
        decimal_check="print(if(normlp(errors) <= {tolerance} && vecmin(real(A)) >= -{tolerance}, true, false));",
    ),
}


def in_dialect(text: str, name: str) -> str:
    """A number in SymPy's syntax, as that system writes it."""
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
