"""A claim as a theorem in LaTeX, and as a script that proves it again without this package."""

import re
from contextlib import suppress
from typing import Any

import sympy
from flint import fmpq_mat

from ...checker.theorems.certificate import ClaimAnswer
from ...checker.theorems.identities import Contradiction
from ...checker.theorems.system import failures_of
from ...errors import InputError
from ...exact.claim import Claim
from ...exact.family import polynomial_as_text
from ...exact.rationals import to_sympy
from ...search.shipped.claims import shipped_name
from ..formats import THEOREM_FORMATS
from ..latex import SCALED_SUMS, displayed, latex_document, matrix_latex, width_of
from ..scripts.reading import Parser, Polynomial, variables
from ..standalone import script
from ..symbolic import polynomial_expression
from .identities import Printer, jll_indices
from .lemmas import SOURCES, lemma_paragraphs
from .report import matrix_texts

_LAMBDA = r"\lambda"


def export_claim(answer: ClaimAnswer, format: str) -> str:
    if format not in THEOREM_FORMATS:
        raise InputError(f"the format of a claim must be one of {', '.join(THEOREM_FORMATS)}")
    if answer.status == "undecided":
        raise InputError("the claim is undecided, so there is no theorem to export")
    if format == "latex":
        return _theorem(answer)
    return script("counterexample" if answer.status == "false" else "claim", _script_data(answer))


def _script_data(answer: ClaimAnswer) -> dict[str, Any]:
    claim = answer.claim
    data = claim.statement | {
        "claim": _plain(claim, claim.text),
        "given": [_plain(claim, text) for text in claim.given],
    }
    if answer.counterexample is not None:
        return data | {"matrix": matrix_texts(answer.counterexample)}
    if answer.is_by_interlacing:
        return data | {"claim": "s1 >= l2 + l5", "proof": {"kind": "interlacing"}}
    if answer.is_vacuous:
        return data | {"proof": {"kind": "vacuous", "steps": answer.cases[0].proof}}
    lemmas = [
        {"theorem": _script_data(lemma.theorem), "cases": [case.proof for case in lemma.cases]}
        for lemma in answer.lemmas
    ]
    cases = [case.proof for case in answer.cases]
    return data | {"proof": {"kind": "identities", **({"lemmas": lemmas} if lemmas else {}), "cases": cases}}


def _plain(claim: Claim, text: str) -> str:
    """In the script's narrow grammar, which has no implied product, no 1e-3 and no sign inside a term."""
    with suppress(ValueError):
        known = variables([*claim.ring.names(), "l1"])
        for side in re.split(r"[<>=]+", text):
            Parser(known, lambda radicand: Polynomial.of("r1"))(side)
        return text
    left, sign, right = re.split(r"([<>=]+)", text)
    names = claim.variable_names
    # A term of 0 for each root keeps their numbers, and one for l1 keeps the eigenvalues in the question.
    unseen = [*names[-len(claim.roots) :][: len(claim.radicands)], *(["l1"] if claim.has_eigenvalues else [])]
    sides = [polynomial_as_text(claim.side(side), names) for side in (left, right)]
    start = "".join(f"0*{name} + " for name in unseen) if text == claim.text else ""
    return f"{start}({sides[0]}) {sign} {sides[1]}" if start else f"{sides[0]} {sign} {sides[1]}"


def _relation(claim: Claim, text: str, ending: str) -> str:
    values = [sympy.Symbol(name.replace("l", "lambda")) for name in claim.ring.names()]
    for k, radicand in enumerate(claim.radicands):
        values[k - len(claim.roots)] = sympy.Symbol(rf"\sqrt{{{sympy.latex(polynomial_expression(radicand, values))}}}")
    left, sign, right = re.split(r"([<>=]+)", text)
    first, second = (polynomial_expression(claim.side(side), values) for side in (left, right))
    symbol = {">=": r"\ge", "<=": r"\le", "=": "="}[sign]
    if len(line := f"{sympy.latex(first)} {symbol} {sympy.latex(second)}{ending}") <= 130:
        return rf"\[ {line} \]"
    return displayed(first - second, f"{symbol} 0{ending}")


def _matrix(entries: fmpq_mat, sentence: str) -> str:
    matrix = [list(map(to_sympy, row)) for row in entries.tolist()]
    if width_of(matrix) > 110:
        return f"{sentence} the matrix in the certificate."
    return f"{sentence}\n\\[ A = {matrix_latex(matrix)}. \\]"


def _statement(answer: ClaimAnswer) -> list[str]:
    """After the matrix has been introduced."""
    claim = answer.claim
    lines = (
        [r"Let $1 = \lambda_1 \ge \lambda_2 \ge \dotsb$ be the eigenvalues of $A/\rho$."]
        if claim.has_eigenvalues
        else []
    )
    hypotheses = [*claim.root_hypotheses, *claim.given]
    for k, text in enumerate(hypotheses):
        lines += ["and that" if k else "Suppose that", _relation(claim, text, "" if k + 1 < len(hypotheses) else ".")]
    if answer.is_vacuous:
        return [*lines, "There is no such matrix."]
    return [
        *lines,
        "Then it need not hold that" if answer.status == "false" else "Then",
        _relation(claim, claim.text, "."),
    ]


def _source(claim: Claim) -> list[str]:
    """A sentence that names the claim, if it is a classical inequality."""
    names = [name] if (name := shipped_name(claim)) else []
    if claim.n % 2 and claim.n > 1:
        odd_order = Claim(f"{claim.n - 1}*s4 >= s2^2", ["s1 = 0"], claim.n, claim.symmetric, claim.among)
        names += ["Laffey and Meehan's inequality"] if claim.says_the_same(odd_order) else []
    if any(map(jll_indices, failures_of(claim))) and not claim.conclusion.is_equality:
        names.append("the JLL inequality")
    return [rf"\noindent This is {name}. {SOURCES[name]}" for name in names]


def _proof(printer: Printer, answer: ClaimAnswer, lemmas: list[str]) -> list[str]:
    """It adds the theorems that it uses to `lemmas`, each with its own proof."""
    claim, lines = answer.claim, [r"Scale $A$ to $\rho = 1$."]
    if answer.is_by_interlacing:
        printer.lemmas.add("interlacing")
        return ["This is the lemma on interlacing."]
    if claim.radicands:
        roots = (
            f"$r_{{{k}}}$ for the square root of ${printer.polynomial(p)}$" for k, p in enumerate(claim.radicands, 1)
        )
        lines.append(f"Write {' and '.join(roots)}.")
    for lemma in answer.lemmas:
        theorem = lemma.theorem
        if claim.says_the_same(theorem.claim):
            return _proof(printer, theorem, lemmas)
        statement = [f"Let $A$ be a {theorem.claim.shape.text}.", *_statement(theorem)]
        own = _proof(printer, theorem, lemmas)
        number = 1 + sum(text.startswith(r"\begin{lemma}") for text in lemmas)
        lemmas += [rf"\begin{{lemma}}[{number}]", *statement, r"\end{lemma}", r"\begin{proof}", *own, r"\end{proof}"]
        lemmas += _source(theorem.claim)
        lines += _cases(printer, lemma.cases)
        lines.append(f"So lemma ({number}) applies." if lemma.cases else f"Lemma ({number}) applies.")
    return lines + _cases(printer, answer.cases)


def _cases(printer: Printer, cases: list[Contradiction]) -> list[str]:
    lines = []
    for case in cases:
        lines += [f"Suppose that ${printer.polynomial(failure)} > 0$." for failure in case.system.positive]
        lines.append(printer.refutation(case))
    return lines


def _theorem(answer: ClaimAnswer) -> str:
    claim = answer.claim
    theorem = [rf"Let $A$ be a {claim.shape.text} with spectral radius $\rho > 0$, and let {SCALED_SUMS}."]
    theorem += _statement(answer)
    if answer.counterexample is not None:
        return latex_document(theorem, [_matrix(answer.counterexample, "It fails at")])
    if answer.attained is not None and not claim.conclusion.is_equality:
        theorem.append(_matrix(answer.attained, "Equality holds at"))
    names = [rf"{name[0].replace('l', _LAMBDA)}_{{{name[1:]}}}" for name in claim.ring.names()]
    printer, lemmas = Printer(names), list[str]()
    lines = _proof(printer, answer, lemmas)
    between = [*_source(claim), *printer.notation_paragraph(claim.n), *lemma_paragraphs(printer.lemmas), *lemmas]
    return latex_document(theorem, lines, between)
