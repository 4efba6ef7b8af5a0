"""The standard lemmas, with their proofs, for a document that needs them."""

from collections.abc import Collection

_LEMMAS = {
    "averaging": (
        r"""A product of entries of $A$ is nonnegative, and so is its sum $\sum'$ over all choices of distinct indices.
If $F$ is a sum of such products, of squares times nonnegative factors, and of terms that vanish by the assumptions,
then $F(A) = 0$ or $F(A) + F(A^T) = 0$ makes each term $0$.""",
        r"""The transpose is nonnegative and has the same eigenvalues, and it is symmetric or doubly stochastic if $A$
is. So no term is negative, at $A$ or at $A^T$.""",
    ),
    "minors": (
        r"Every principal minor of $\rho I - A$ is nonnegative, and its determinant is $0$.",
        r"""By the theorem of Perron and Frobenius, $\rho$ is an eigenvalue of $A$. A principal submatrix $B$ has
$\operatorname{tr} B^k \le \operatorname{tr} A^k \le n\rho^k$ for all $k$, so none of its eigenvalues exceeds $\rho$ in
modulus. So $\det(xI - B)$ is positive for all $x > \rho$, and nonnegative at $\rho$.""",
    ),
    "cofactors": (
        r"If $A$ is doubly stochastic, all principal minors of $I - A$ of order $n - 1$ are equal.",
        r"""The rows and the columns of the adjugate lie in the kernels of $I - A$ on both sides. Either it is $0$, or
the vector of ones spans those kernels, and then its entries are all equal.""",
    ),
    "closedness": (
        r"A limit of realizable lists is realizable.",
        r"""The spectral radii are bounded, and no entry of a symmetric or a stochastic matrix exceeds its spectral
radius. So a subsequence of the realizations converges. Its limit is in the class, and has the limit of their
polynomials.""",
    ),
    "row sums": (
        r"A nonnegative matrix with spectral radius $1$ has the spectrum of a stochastic one.",
        r"""Keep only its irreducible diagonal blocks. Each has a positive eigenvector, and a diagonal similarity by
that gives the block constant row sums $r \le 1$. One block has $r = 1$. Add $1 - r$ to each other row, in a column of
that block. The matrix is then stochastic and block triangular, with the same spectrum.""",
    ),
    "closedness, in general": (
        r"A limit of realizable lists is realizable.",
        r"""By the lemma on row sums, each realization may be taken to be $\rho$ times a stochastic matrix. These are
bounded, so a subsequence converges. Its limit is nonnegative, and has the limit of their polynomials.""",
    ),
    "balancing": (
        r"""If a nonnegative $R$ has the same product along each cycle in both directions, then the symmetric matrix of
the $\sqrt{R_{ij} R_{ji}}$ has its spectrum.""",
        r"Both have the same product along each cycle, and each principal minor is a sum of products along cycles.",
    ),
    "interlacing": (
        r"""A symmetric nonnegative matrix of order $5$ with the eigenvalues $\lambda_1 \ge \dots \ge \lambda_5$ has
$\lambda_2 + \lambda_5 \le \operatorname{tr} A$.""",
        r"""By continuity let $A$ be positive. An eigenvector $v$ for $\lambda_2$ is orthogonal to a positive vector.
So, up to its sign, it has one or two positive entries. Let $B$ be a principal block of order $2$ that holds them, and
$u$ the positive part of $v$ there. Then $u^T B u \ge \lambda_2 u^T u$, so one eigenvalue of $B$ is at least
$\lambda_2$. The other is at least $\lambda_5$ by interlacing, and their sum is at most the trace of $A$.""",
    ),
    "JLL": (
        r"$n^{m-1} s_{km} \ge s_k^m$ for all whole numbers $k, m \ge 1$.",
        r"""Let $B = A^k$, which is nonnegative. Then $\operatorname{tr} B^m \ge \sum_i b_{ii}^m$, since that keeps only
some of its terms. And $\sum_i b_{ii}^m \ge n (\frac{1}{n} \sum_i b_{ii})^m$, since $x^m$ is convex.""",
    ),
}
SOURCES = {
    "the JLL inequality": (
        r"It holds for every nonnegative matrix, and is due to Loewy and London (\emph{A note on an inverse problem "
        r"for nonnegative matrices}, 1978) and to Johnson (\emph{Row stochastic matrices similar to doubly stochastic "
        r"matrices}, 1981)."
    ),
    "Laffey and Meehan's inequality": (
        r"It is stated for nonnegative matrices of odd order and trace $0$. For order $5$, see Laffey and Meehan, "
        r"\emph{A characterization of trace zero nonnegative $5 \times 5$ matrices}, 1999."
    ),
    "Kaddoura and Mourad's inequality": (
        r"It holds for symmetric doubly stochastic matrices of order $4$ with "
        r"$1 \ge \lambda_2 \ge \lambda_3 \ge \lambda_4$, and is attributed to Kaddoura and Mourad."
    ),
    "McDonald and Neumann's inequality": "It holds for symmetric nonnegative matrices of order $5$.",
    "the quartic inequality": "It holds at doubly stochastic order $4$, under bounds on $s_1$ and $s_2$.",
    "the trace condition": "It holds for every nonnegative matrix.",
}
HOW_TO_CHECK = (
    r"The certificate gives all of this in exact fractions. The command \texttt{dsiep check} confirms it, and so does "
    r"the script from \texttt{dsiep export --format python}."
)


def lemma_paragraphs(names: Collection[str]) -> list[str]:
    return [
        f"\\begin{{lemma}}[{name.split(',')[0]}]\n{statement}\n\\end{{lemma}}\n\\begin{{proof}}\n{proof}\n\\end{{proof}}"
        for name, (statement, proof) in _LEMMAS.items()
        if name in names
    ]
