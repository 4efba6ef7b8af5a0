"""Timed runs of `prove` and of complete regions, and of their solver beside SDPA's multiple-precision build."""

import json
import math
import re
from contextlib import redirect_stdout
from typing import Any

import numpy as np
import scipy.sparse
import sympy
from flint import ctx
from measurements import Timed, timed

from dsiep_exact import check, prove, region
from dsiep_exact.checker.theorems.system import failures_of
from dsiep_exact.exact.claim import Claim
from dsiep_exact.search.numerics.faces import Face
from dsiep_exact.search.numerics.precise import Solver
from dsiep_exact.search.numerics.triangles import packing, size_of
from dsiep_exact.search.numerics.wide import Wide
from dsiep_exact.search.schedule.threads import one_thread
from dsiep_exact.search.theorems.program import IdentityLevel, IdentityProgram

DIGITS = 36


def ours_on_theorem(case: dict[str, Any]) -> Timed:
    """Its status, the kilobytes of its certificate, and the digits of the longest number in that."""
    question = {key: case[key] for key in ("order", "given", "ranges", "symmetric", "among") if key in case}
    if "claim" in case:
        seconds, result = timed(lambda: prove(case["claim"], **question, time_limit=case["seconds"]))
        is_right = result.status in (case["status"], "undecided")
    else:
        seconds, result = timed(lambda: region(case["spectrum"], **question, gap=0, time_limit=case["seconds"]))
        is_right = result.realizable is None or _agrees(result.realizable, case)
    if not is_right or not check(result):
        raise SystemExit(f"{case['name']} is wrong")
    text = json.dumps(result.to_dict())
    return seconds, (result.status, math.ceil(len(text) / 1000), max(map(len, re.findall(r"\d+", text))))


def _agrees(found: Any, case: dict[str, Any]) -> bool:
    if len(case["ranges"]) == 1:
        ends = [sympy.S(end) for interval in case["realizable"] for end in interval]
        return all(abs((a - b).evalf(60)) < 1e-40 for a, b in zip(sorted(found.boundary), ends, strict=True))
    rng, wanted = np.random.default_rng(0), sympy.S(case["realizable"], rational=True)
    spans = {name: list(map(sympy.Rational, ends)) for name, ends in case["ranges"].items()}
    points = (
        {k: low + (high - low) * int(rng.integers(1000)) / 999 for k, (low, high) in spans.items()} for _ in range(300)
    )
    return all(bool(found.subs(point)) == bool(wanted.subs(point)) for point in points)


def first_program(case: dict[str, Any], degree: int) -> tuple[list[np.ndarray], np.ndarray]:
    """The claim's program before any block is shrunk, in doubles, which both solvers take as exact."""
    claim = Claim(case["claim"], case["given"], case["order"], case["symmetric"], case["among"])
    program = IdentityProgram(failures_of(claim)[0], IdentityLevel(degree, degree, cycles_only=True))
    groups, objective = Face(program.relations, program.blocks(), DIGITS).program()
    return [group.doubles() for group in groups], objective.doubles()


def ours_on_program(case: dict[str, Any], degree: int) -> Timed:
    groups, objective = first_program(case, degree)
    solver = Solver([Wide.of_doubles(group, 5) for group in groups], Wide.of_doubles(objective, 5), DIGITS)
    with one_thread(), ctx.workprec(400):
        seconds, _ = timed(lambda: list(solver.rounds()))
    return seconds, (solver.unknowns, solver.gap)


def sdpa_on_program(case: dict[str, Any], degree: int) -> Timed:
    import sdpap

    groups, objective = first_program(case, degree)
    sizes = [size_of(group.shape[1]) for group in groups for _ in group]
    data = np.vstack(
        [group[:, packing(size_of(group.shape[1])).places].reshape(-1, len(objective)) for group in groups]
    )
    options = {"epsilonStar": 10.0**-DIGITS, "epsilonDash": 10.0**-DIGITS, "mpfPrecision": 420, "maxIteration": 500}
    options |= {"print": "no", "numThreads": 1, "lambdaStar": 10.0}
    arrays = (scipy.sparse.csc_matrix(x) for x in (-data[:, 1:].T, -objective[1:, None], data[:, :1]))
    cones = sdpap.SymCone(s=tuple(sizes)), sdpap.SymCone(f=len(objective) - 1)
    with redirect_stdout(None):
        seconds, answer = timed(lambda: sdpap.solve(*arrays, *cones, options))
    return seconds, (len(objective) - 1, answer[4]["dualityGap"])
