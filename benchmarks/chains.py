"""Timed runs with a stationary distribution, ours and CVXPY's."""

import networkx
import numpy as np
from measurements import Timed, network, timed, warm_up

from dsiep_exact import check, fastest, nearest, realize


def weights_for(n: int) -> list[int]:
    return np.random.default_rng(1).integers(1, 10, n).tolist()


def ours_at_order(n: int, reversible: bool, uniform: bool) -> Timed:
    """The list is that of a random positive chain with the distribution."""
    weights = np.array([1] * n if uniform else weights_for(n))
    flows = np.random.default_rng(0).random((n, n))
    flows = flows + flows.T if reversible else flows
    for _ in range(200):
        flows *= weights / flows.sum(axis=0)
        flows *= (weights / flows.sum(axis=1))[:, None]
    balanced = flows / np.sqrt(np.outer(weights, weights))
    values = np.linalg.eigvalsh(balanced) if reversible else np.linalg.eigvals(balanced)
    warm_up()
    seconds, certificate = timed(lambda: realize(values, stationary=weights, reversible=reversible).to_dict())
    return seconds, certificate["status"] + (", rechecked" if check(certificate) else ", NOT CONFIRMED")


def ours_fastest(name: str) -> Timed:
    graph = network(name)
    fastest(networkx.path_graph(4))
    seconds, answer = timed(lambda: fastest(graph, stationary=weights_for(len(graph))).to_dict())
    return seconds, f"{answer['status']}, {float(answer['rate']['upper']):.8f}"


def conic_fastest(name: str, solver: str) -> Timed:
    import cvxpy

    graph = network(name)
    incidence, weights = networkx.incidence_matrix(graph, oriented=True).toarray(), np.array(weights_for(len(graph)))
    flows, rate, roots = cvxpy.Variable(incidence.shape[1], nonneg=True), cvxpy.Variable(), np.sqrt(weights)
    scaled, identity = incidence / roots[:, None], np.eye(len(graph))
    core = identity - np.outer(roots, roots) / weights.sum() - scaled @ cvxpy.diag(flows) @ scaled.T
    constraints = [abs(incidence) @ flows <= weights, core << rate * identity, core >> -rate * identity]
    seconds, _ = timed(lambda: cvxpy.Problem(cvxpy.Minimize(rate), constraints).solve(solver=solver))
    return seconds, f"unproved, {rate.value:.8f}"


def _repair_input(n: int) -> tuple[np.ndarray, np.ndarray]:
    """A noisy transition matrix, and a symmetric mask that allows about half of its entries."""
    rng = np.random.default_rng(0)
    upper = np.triu(rng.random((n, n)) < 0.5)
    return rng.random((n, n)) * 2 / n, (upper | upper.T | np.eye(n, dtype=bool)).astype(int)


def ours_nearest(n: int, reversible: bool) -> Timed:
    matrix, mask = _repair_input(n)
    nearest(np.eye(2))
    options = {"zeros": mask, "stationary": weights_for(n), "reversible": reversible}
    return timed(lambda: f"distance {float(nearest(matrix, **options, digits=15).distance):.8f}")


def conic_nearest(n: int, reversible: bool, solver: str) -> Timed:
    import cvxpy

    (matrix, mask), weights, x = _repair_input(n), np.array(weights_for(n)), cvxpy.Variable((n, n), nonneg=True)
    flows = cvxpy.multiply(weights[:, None], x)
    balance = cvxpy.upper_tri(flows - flows.T) == 0 if reversible else weights @ x == weights
    problem = cvxpy.Problem(
        cvxpy.Minimize(cvxpy.sum_squares(x - matrix)), [x.sum(axis=1) == 1, x[mask == 0] == 0, balance]
    )
    seconds, _ = timed(lambda: problem.solve(solver=solver))
    return seconds, f"distance {problem.value**0.5:.8f}"
