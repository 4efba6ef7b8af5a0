"""A region as a theorem in LaTeX, and as a script that proves it again without this package."""

import re
from collections import Counter

import sympy
from flint import fmpq, fmpq_mpoly, fmpz_poly

from ...checker.impossibility.inequality import Inequality
from ...checker.regions.box import Box
from ...checker.regions.conditions import All, Condition, Sign
from ...checker.regions.pieces import Neighbourhood, Piece
from ...checker.regions.sharp import at_the_list
from ...checker.regions.thresholds import Approach, Threshold
from ...checker.theorems.identities import Contradiction
from ...errors import InputError
from ...exact.algebraic import Root, between, real_roots
from ...exact.claim import POWER_SUMS
from ...exact.polynomials import Reader, ring_of
from ...exact.rationals import to_sympy
from ..formats import THEOREM_FORMATS
from ..inequalities import inequality_described, inequality_proof
from ..latex import decimal_latex, displayed, latex_document, matrix_latex, pattern_latex, width_of
from ..standalone import script
from ..symbolic import inequality_expression, polynomial_expression, root_expression
from ..theorems.identities import Printer
from ..theorems.lemmas import HOW_TO_CHECK, SOURCES, lemma_paragraphs
from ..theorems.report import counted
from .extremes import extremes_latex
from .report import approach_text, box_ends, reach_text, reason_text, set_text, symmetry_texts
from .statement import Statement

_LONGEST_NUMBER, _LONGEST_FORMULA, _MOST_PIECES = 12, 420, 24  # beyond these, the certificate has it
_OR = r"\quad\text{or}\quad "


def export_region(statement: Statement, format: str) -> str:
    if format not in THEOREM_FORMATS:
        raise InputError(f"the format of a region must be one of {', '.join(THEOREM_FORMATS)}")
    if extremes := statement.answer.extremes:
        return extremes_latex(extremes) if format == "latex" else script("extremes", statement.answer.statement)
    if format == "latex":
        return _Theorem(statement).document()
    if any(piece.kind == "neighbourhood" for piece in statement.pieces):
        raise InputError("the script cannot prove this region's pieces of the kind neighbourhood; dsiep check does")
    return script("solid" if statement.answer.solid else "region", statement.answer.statement)


def _is_short(*expressions: sympy.Expr) -> bool:
    texts = list(map(str, expressions))
    return all(len(text) <= _LONGEST_FORMULA and not re.search(rf"\d{{{_LONGEST_NUMBER + 1}}}", text) for text in texts)


class _Theorem:
    def __init__(self, statement: Statement) -> None:
        self.statement, self.question, self.family = statement, statement.question, statement.question.family
        # A name that LaTeX could not set, or that the theorem uses for something else, is replaced by a numbered one.
        is_plain = all(re.fullmatch(r"[A-Za-z]+_?[0-9]*", name) for name in self.family.names)
        self.is_renamed = statement.has_clashing_names or not is_plain
        names = [f"x{k}" for k in range(1, len(self.family.names) + 1)] if self.is_renamed else self.family.names
        self.symbols = [sympy.Symbol(name) for name in names]
        self.names = [str(sympy.latex(symbol)) for symbol in self.symbols]
        self.printer = Printer([*(f"s_{{{k}}}" for k in range(1, len(POWER_SUMS) + 1)), *self.names])
        self.remarks: list[str] = []  # decimals, which stay out of the theorem

    def expression(self, polynomial: fmpq_mpoly) -> sympy.Expr:
        return polynomial_expression(polynomial, self.symbols)

    def document(self) -> str:
        statement = self.statement
        values = ", ".join(
            f"${sympy.latex(self.expression(x) + sympy.I * self.expression(y))}$" for x, y in self.family.entries
        )
        ends = [list(map(_number, span)) for span in statement.ranges.values()]
        ranges = " and ".join(
            rf"${low} \le {name} \le {high}$" for name, (low, high) in zip(self.names, ends, strict=True)
        )
        ranges += "".join(f" and ${self.inline(Sign(polynomial))}$" for polynomial in statement.given)
        ranges += "".join(rf" and ${self.names[i]} \ge {self.names[j]}$" for i, j in statement.orders)
        matrices, opening = self.question.shape.text, rf"Let $\sigma$ be the list {values}, where {ranges}."
        if statement.is_complete:
            theorem = [opening, rf"Then $\sigma$ is the spectrum of a {matrices} {self.verdict()}"]
            proof = [r"Call $\sigma$ realizable if there is such a matrix.", *self.parts(), self.conclusion()]
            self.remarks += self.borders()
        else:
            spectrum = "part of the spectrum" if self.question.order else "the spectrum"
            pattern = pattern_latex(self.question.shape) if self.question.zeros else "."
            theorem = [opening, rf"Call $\sigma$ realizable if it is {spectrum} of a {matrices}{pattern}"]
            theorem += self.intervals()
            theorem += [] if statement.is_line else ["Each of the numbered statements below holds."]
            proof = self.parts()
        sums = (
            r"Let $s_k = \sum_{\lambda \in \sigma} \lambda^k$, which is $\operatorname{tr} A^k$ for a realization $A$."
        )
        uses_sums = any("s_{" in text for text in (*proof, *self.remarks))
        prelude = [
            r"\noindent",
            *([sums] if uses_sums else []),
            *self.remarks,
            *self.printer.notation_paragraph(self.question.shape.n),
        ]
        return latex_document(theorem, proof, [*prelude, *lemma_paragraphs(self.printer.lemmas)])

    def conclusion(self) -> str:
        has_bounded_entries = self.question.symmetric or self.question.shape.unit_sums
        self.printer.lemmas |= {"closedness"} if has_bounded_entries else {"row sums", "closedness, in general"}
        return (
            "Each part is a condition on the signs of polynomials. Their real zeros cut the ranges into cells on which "
            "no sign changes, and one point of each cell shows that the parts give the stated answer there. The border "
            "of the realizable cells is realizable by closedness."
        )

    def root_text(self, root: Root) -> str:
        """It is named by its polynomial, and by short fractions that keep the other roots out."""
        roots = real_roots(fmpz_poly(list(root.coefficients)))
        low, high = root.bounds(64)
        outer = [Root.of(fmpq(low.floor() - 1)), *roots, Root.of(fmpq(high.ceil() + 1))]
        before, after = max(x for x in outer if x < root), min(x for x in outer if root < x)
        ends = [_number(between(*pair)) for pair in ((before, root), (root, after))]
        polynomial = sympy.Poly(root.coefficients[::-1], self.symbols[0]).as_expr()
        stated = displayed(polynomial, ".") if len(str(polynomial)) < 1500 else "a polynomial in the certificate."
        return f"the one root between ${ends[0]}$ and ${ends[1]}$ of\n{stated}"

    def intervals(self) -> list[str]:
        for root in self.statement.irrational_ends() if self.statement.is_line else ():
            place = f"${decimal_latex(float(root), 12)}$"
            self.remarks.append(f"The part that is proved realizable here ends near {place}, at {self.root_text(root)}")
        return [
            rf"It is {'not ' if part.answer == 'impossible' else ''}realizable for "
            rf"${_number(part.low)} \le {self.names[0]} \le {_number(part.high)}$."
            for part in self.statement.answer.intervals
            if part.answer != "open"
        ]

    def verdict(self) -> str:
        statement = self.statement
        if statement.is_never:
            return "for no such value."
        if statement.is_always:
            return "for every such value."
        if not statement.is_line:
            condition = statement.condition
            if not isinstance(condition, All):
                return f"if and only if ${self.inline(condition)}$."
            items = [rf"\item ${self.inline(part)}$" for part in condition.parts]
            return "\n".join(["if and only if all of these hold:", r"\begin{itemize}", *items, r"\end{itemize}"])
        long = [
            root
            for root in statement.thresholds
            if root_expression(root).has(sympy.CRootOf) or not _is_short(root_expression(root))
        ]

        def end(root: Root) -> str:
            if root in long:
                return rf"\theta_{{{long.index(root) + 1}}}"
            return str(sympy.latex(root_expression(root)))

        where = set_text(statement, self.names[0], end).replace(">=", r"\ge").replace("<=", r"\le")
        lines = [rf"if and only if \[ {where.replace(' or ', _OR)}. \]"]
        for root in (root for root in statement.thresholds if root.rational is None):
            self.remarks.append(rf"In decimals, ${end(root)} \approx {decimal_latex(float(root), 12)}$.")
            if root in long:
                lines.append(f"Here ${end(root)}$ is {self.root_text(root)}")
        return "\n".join(lines)

    def inline(self, condition: Condition) -> str:
        """LaTeX may break a formula within a line at each sign."""
        if isinstance(condition, Sign):
            return rf"{sympy.latex(self.expression(condition.polynomial))} \ge 0"
        parts = [self.inline(part) if isinstance(part, Sign) else f"({self.inline(part)})" for part in condition.parts]
        return ("$ and $" if isinstance(condition, All) else "$ or $").join(parts)

    def borders(self) -> list[str]:
        eigenvalues = [f"l{k}" for k in range(1, self.family.n + 1)]
        read, lines, cited = Reader(ring_of([*POWER_SUMS, *eigenvalues])), [], set()
        symbols = sympy.symbols([*POWER_SUMS, *(name.replace("l", "lambda") for name in eigenvalues)])
        for curve, named in self.statement.borders():
            if named and _is_short(self.expression(curve)):
                sides = (named.larger, named.smaller)
                larger, smaller = (sympy.latex(polynomial_expression(read(side), symbols)) for side in sides)
                values = enumerate(map(self.expression, named.eigenvalues), 2)
                legend = ", ".join(rf"$\lambda_{{{k}}} = {sympy.latex(value)}$" for k, value in values)
                lines.append(
                    rf"Where ${sympy.latex(self.expression(curve))} = 0$, "
                    rf"{named.name} ${larger} \ge {smaller}$ is an equality{f' for {legend}' if legend else ''}."
                )
                lines += [] if named.name in cited else [SOURCES[named.name]]
                cited.add(named.name)
        for root in self.statement.thresholds if self.statement.is_line else ():
            if (rows := self.statement.extreme_matrix(root)) and width_of(rows) <= 90:
                exact = root.rational is not None
                place = f"= {sympy.latex(root_expression(root))}" if exact else rf"\approx {decimal_latex(float(root))}"
                lines.append(
                    rf"At ${self.names[0]} {place}$ it is the spectrum of{'' if exact else ' about'} "
                    rf"\[ {matrix_latex(rows)}. \]"
                )
        return lines

    def parts(self) -> list[str]:
        pieces, lines = self.statement.pieces, []
        if self.is_renamed:
            lines.append(f"The certificate has other names for ${', '.join(self.names)}$, in their alphabetical order.")
        if symmetry_texts(self.family):
            lines.append(
                r"Each part below also holds after any exchange or change of sign "
                r"of the parameters that keeps $\sigma$."
            )
        items = [
            rf"\item {text}" + (f" The certificate has {count} such parts." if count > 1 else "")
            for text, count in Counter(map(self.part, pieces[:_MOST_PIECES])).items()
        ]
        if len(pieces) > _MOST_PIECES:
            items.append(
                rf"\item The certificate has {counted(len(pieces) - _MOST_PIECES, 'further part')}. {HOW_TO_CHECK}"
            )
        return lines + ([r"\leavevmode\begin{enumerate}", *items, r"\end{enumerate}"] if items else [])

    def part(self, piece: Piece) -> str:
        spans = " and ".join(f"${span}$" for span in reach_text(self.statement, piece, decimal_latex))
        # Of several parameters and no complete answer, the parts are the theorem, which has no decimals.
        is_proof = self.statement.is_line or self.statement.is_complete
        reach = f" This covers about {spans}." if spans and is_proof else ""
        grounds = piece.grounds
        if isinstance(grounds, Box | Neighbourhood):
            return self.widened(piece, grounds) + reach
        if isinstance(grounds, Approach):
            return self.approach(piece, grounds.threshold) + reach
        if piece.answer == "realizable":
            return self.matrix(piece) + reach
        if isinstance(grounds, Contradiction | Inequality):
            statement, proof = self.sharp(grounds) if isinstance(grounds, Contradiction) else self.inequality(grounds)
            return f"{statement}{reach}\n\n{proof}"
        self.printer.lemmas |= {"interlacing"} if piece.kind == "interlacing" else set()
        return rf"$\sigma$ is not realizable if {reason_text(self.question, piece)}." + reach

    def approach(self, piece: Piece, threshold: Threshold) -> str:
        verdict = "realizable from" if piece.answer == "realizable" else "not realizable after"
        return (
            rf"$\sigma$ is {verdict} the threshold between ${_number(threshold.low)}$ and ${_number(threshold.high)}$, "
            rf"as far as ${self.names[0]} = {_number(threshold.end)}$: {approach_text(piece)}. {HOW_TO_CHECK}"
        )

    def widened(self, piece: Piece, around: Box | Neighbourhood) -> str:
        """For a piece that widens the proof of one point."""
        if isinstance(around, Neighbourhood):
            centre = ", ".join(f"${x} = {_number(c)}$" for x, c in zip(self.names, around.centre, strict=True))
            return (
                rf"$\sigma$ is not realizable if each entry is within ${_number(around.tolerance)}$ of its value at "
                rf"{centre}. The certificate refutes all those lists at once, and \texttt{{dsiep check}} confirms that."
            )
        ends = zip(self.names, box_ends(around), strict=True)
        box = " and ".join(rf"${_number(low)} \le {x} \le {_number(high)}$" for x, (low, high) in ends)
        if piece.kind == "hadamard":
            return (
                rf"For {box}, $\sigma$ is not realizable. Squares times entries, and terms that vanish at a "
                f"realization, have a negative mean over all renamings of the rows. {HOW_TO_CHECK}"
            )
        if piece.kind == "moments":
            return (
                rf"For {box}, $\sigma$ is not realizable if a polynomial $P$ that the certificate gives is negative. "
                "Squares of polynomials in the entries and the parameters, and terms that vanish at a realization, add "
                f"up to at most $P$ there, on average over distinct indices. {HOW_TO_CHECK}"
            )
        return (
            rf"For {box}, the certificate gives a matrix that is linear in some unknowns, and a cube that Newton's map "
            r"for the equations of $\sigma$ takes into itself. By Brouwer's theorem the cube holds a solution. So "
            r"$\sigma$ is realizable wherever the entries are nonnegative on the whole cube."
        )

    def inequality(self, grounds: Inequality) -> tuple[str, str]:
        if not _is_short(inequality := inequality_expression(grounds)):
            return (
                r"$\sigma$ is not realizable if it violates an inequality in the $s_k$, which the certificate states.",
                inequality_described(self.printer, grounds),
            )
        scaled = "" if self.question.shape.unit_sums else r", divided by its largest modulus $\rho > 0$, has"
        statement = (
            rf"$\sigma$ is not realizable if{' it' if scaled else ''}{scaled}" + "\n" + displayed(inequality, "< 0.")
        )
        return statement, inequality_proof(self.printer, self.question.shape, grounds)

    def sharp(self, contradiction: Contradiction) -> tuple[str, str]:
        system, printer = contradiction.system, self.printer
        signs = [(p, "> 0") for p in system.positive] + [(p, r"\ge 0") for p in system.nonnegative]
        texts = [f"${printer.polynomial(p)} {relation}$" for p, relation in signs]
        if system.radius is not None and not self.question.shape.unit_sums:
            texts.append(rf"its largest modulus is $\rho = {printer.polynomial(system.radius)}$")
        where = f" if {' and '.join(texts)}" if texts else ""
        statement = (
            rf"$\sigma$ is not realizable{where if len(where) < 1500 else ' on a set that the certificate states'}."
        )
        for polynomial, _ in signs:
            if any(polynomial.degrees()[: len(POWER_SUMS)]) and _is_short(
                value := self.expression(at_the_list(self.family, polynomial))
            ):
                factored = re.sub(r"\\(left|right)", "", sympy.latex(sympy.factor(value)))  # so that it may break
                statement += f" For this list, ${printer.polynomial(polynomial)} = {factored}$."
        return statement, "Suppose that $A$ realizes it there. " + printer.refutation(contradiction)

    def matrix(self, piece: Piece) -> str:
        formula = self.statement.formula(piece, self.symbols)
        roots = [sympy.sqrt(x) if x.is_Integer else sympy.Symbol(f"w{k}") for k, x in enumerate(formula.radicands, 1)]
        rows, n = formula.numerators(roots), self.family.n
        self.printer.lemmas |= (
            {"balancing"} if formula.needs_balancing else {"row sums"} if formula.lacks_sums else set()
        )
        at = " and ".join(f"${self.names[k]} = {sympy.latex(to_sympy(x))}$" for k, x in formula.radicals.fixed.items())
        opening = rf"{f'For {at}, ' if at else ''}$\sigma$ is realizable wherever"
        closing = (
            r" The symmetric matrix of the $\sqrt{R_{ij} R_{ji}}$ has its spectrum." if formula.needs_balancing else ""
        )
        if (
            not _is_short(*formula.radicands, formula.denominator, *(x for row in rows for x in row))
            or max(map(len, map(str, [formula.denominator, *formula.radicands]))) > 110
        ):
            proviso = (
                ", provided that each of its square roots is real and its denominator is not $0$"
                if formula.hypotheses
                else ""
            )
            return rf"{opening} a matrix $R$ of the certificate is nonnegative{formula.remark}{proviso}.{closing}"
        relations = {">=": r"\ge", "!=": r"\ne"}
        signs = [f"${sympy.latex(self.expression(p))} {relations[sign]} 0$" for p, sign in formula.hypotheses]
        proviso = f", provided that {' and '.join(signs)}" if signs else ""
        lines = [rf"{opening} the following matrix $R$ is nonnegative{formula.remark}{proviso}."]
        lines.append(rf"Expanding its characteristic polynomial shows that it has the spectrum $\sigma$.{closing}")
        lines += [
            rf"Let ${sympy.latex(w)}$ be the square root of ${sympy.latex(x)}$."
            for w, x in zip(roots, formula.radicands, strict=True)
            if w.is_Symbol
        ]
        if formula.denominator.is_Integer:
            factor = "" if formula.denominator == 1 else str(formula.denominator)
        else:
            lines.append(rf"Let $\Delta = {sympy.latex(formula.denominator)}$.")
            factor = r"\Delta "
        if width_of(rows) <= 85:
            return "\n".join([*lines, rf"\[ {factor}R = {matrix_latex(rows)} \]"])
        is_mirrored = self.question.symmetric and not formula.needs_balancing
        lines.append(f"Entries that are not given{' or fixed by symmetry' if is_mirrored else ''} are 0.")
        places: dict[sympy.Expr, list[str]] = {}
        for i in range(n):
            for j in range(i if is_mirrored else 0, n):
                places.setdefault(rows[i][j], []).append(f"({i + 1},{j + 1})")
        for entry, own in places.items():
            if entry != 0:
                lines += [f"At ${'$, $'.join(own)}$,", displayed(entry, ".", f"{factor}R_{{ij}} =")]
        return "\n".join(lines)


def _number(fraction: fmpq) -> str:
    return str(sympy.latex(to_sympy(fraction)))
