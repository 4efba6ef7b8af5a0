"""A claim in plain text."""

from flint import ctx, fmpq_mat

from ...checker.theorems.certificate import ClaimAnswer, hypotheses_text
from ...checker.theorems.identities import Contradiction
from ...checker.theorems.instances import conclusion_at
from ...exact.claim import Claim
from ...exact.text import rounded_text
from ...search.shipped.claims import shipped_name
from ..notes import Notes
from ..terminal import labelled, table


def counted(count: int, singular: str, plural: str = "") -> str:
    return f"{count} {singular if count == 1 else plural or singular + 's'}"


def proof_text(cases: list[Contradiction]) -> str:
    steps = [identity.step for case in cases for identity in case.identities]
    squares = sum(step.squares for step in steps)
    return f"{counted(len(steps), 'exact identity', 'exact identities')} with {counted(squares, 'square')}"


def matrix_texts(matrix: fmpq_mat) -> list[list[str]]:
    return [list(map(str, row)) for row in matrix.tolist()]


def difference_text(claim: Claim, matrix: fmpq_mat) -> str:
    """By how much the matrix misses the claim."""
    value, bits = conclusion_at(claim, matrix), 128
    while True:
        with ctx.workprec(bits):
            if (ball := value.ball(bits)).rel_accuracy_bits() > 40:
                return rounded_text(abs(ball))
        bits *= 2


def _lemma_text(lemma: Claim) -> str:
    if name := shipped_name(lemma):
        return f"{name}, whose proof ships with this package"
    return f"the lemma {' '.join(lemma.text.split())}"


def reason_text(answer: ClaimAnswer, notes: Notes) -> str:
    claim = answer.claim
    if answer.counterexample is not None:
        miss = difference_text(claim, answer.counterexample)
        return f"the matrix {'meets the hypotheses and ' if claim.given else ''}misses the claim by about {miss}"
    if answer.is_vacuous:
        return f"no matrix of the class {hypotheses_text(claim)}, so any claim is true of them"
    if answer.is_by_interlacing:
        return "it holds for every such matrix, by the interlacing of the eigenvalues of a block of order 2"
    if answer.status == "proved":
        lemmas = "".join(f", and by {_lemma_text(lemma.theorem.claim)}" for lemma in answer.lemmas)
        return f"it holds for every such matrix, by {proof_text(answer.cases)}{lemmas}"
    if notes.degree is None:
        return "nothing is claimed"
    met = "no matrix that meets the hypotheses was found"
    if notes.least_value is not None:
        met = f"the least value met, of the larger side less the smaller and in doubles, is {notes.least_value}"
    reached = f"no proof was found up to degree {notes.degree}" if notes.degree else "no degree of proof was completed"
    return f"{met}; {reached}"


def claim_report(answer: ClaimAnswer, notes: Notes) -> str:
    claim = answer.claim
    lines = [labelled("Claim", claim.text), *(labelled("Given", text) for text in claim.given)]
    lines += [labelled("Given", f"{text}, so that its square root is real") for text in claim.root_hypotheses]
    lines += [labelled("For", f"every {claim.shape.text}"), labelled("Where", claim.variables_text)]
    if answer.counterexample is not None:
        lines += ["Matrix", *table(matrix_texts(answer.counterexample))]
    if answer.attained is not None:
        lines += [labelled("Attained", "the two sides are equal at this matrix"), *table(matrix_texts(answer.attained))]
    return "\n".join([*lines, labelled("Result", f"{answer.status}: {reason_text(answer, notes)}")])
