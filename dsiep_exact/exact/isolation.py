"""Factoring and root isolation within the time limit.

A call into FLINT cannot be interrupted, so a long one runs in a process of its own, which can be killed.
"""

import math
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from flint import acb, arb, ctx, fmpz_poly

from ..clock import remaining, tick
from ..errors import Unsettled

_QUICK_DEGREE = 60
_QUICK_BITS = 400_000  # degree times the bits of the coefficients and of the answer
_SECONDS_BETWEEN_TICKS = 0.1

Coefficients = tuple[int, ...]


def irreducible_factors(polynomial: fmpz_poly) -> list[tuple[Coefficients, int]]:
    """Each factor, the constant term first, and its multiplicity."""
    return list(_answer(tuple(map(int, polynomial.coeffs())), None))


def root_balls(coefficients: Coefficients, bits: int) -> list[acb]:
    """A ball for each root, repeated by its multiplicity, in FLINT's order."""
    roots = _answer(coefficients, bits)
    with ctx.workprec(max(part[0][0].bit_length() for root in roots for part in root) + 8):
        return [acb(*(arb(middle, radius) for middle, radius in root)) for root in roots]


def _computed(coefficients: Coefficients, bits: int | None) -> Any:
    polynomial = fmpz_poly(list(coefficients))
    if bits is None:
        return [(tuple(map(int, factor.coeffs())), count) for factor, count in polynomial.factor()[1]]
    with ctx.workprec(bits):
        roots = [root for root, count in polynomial.complex_roots() for _ in range(count)]
        return [[[tuple(map(int, x.man_exp())) for x in (p.mid(), p.rad())] for p in (z.real, z.imag)] for z in roots]


def _answer(coefficients: Coefficients, bits: int | None) -> Any:
    tick("isolating roots")
    degree = len(coefficients) - 1
    size = degree * (max(map(abs, coefficients)).bit_length() + (bits or 0))
    if remaining() == math.inf or (degree <= _QUICK_DEGREE and size <= _QUICK_BITS):
        return _computed(coefficients, bits)
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    command, pipe = [sys.executable, "-P", "-m", __name__], subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment) as child:
        try:
            with _killed_on_sigterm(child):
                answer = _awaited(child, pickle.dumps((coefficients, bits)))
        finally:
            child.kill()
    if child.returncode:
        raise Unsettled("the process that isolates roots failed")
    return pickle.loads(answer)


@contextmanager
def _killed_on_sigterm(child: "subprocess.Popen[bytes]") -> Iterator[None]:
    """By default SIGTERM ends Python without running any `finally`. A caller's own handler is left alone."""
    if threading.current_thread() is not threading.main_thread() or signal.getsignal(signal.SIGTERM) != signal.SIG_DFL:
        yield
        return

    def end_both(*_: object) -> None:
        child.kill()
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        signal.raise_signal(signal.SIGTERM)

    signal.signal(signal.SIGTERM, end_both)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _awaited(child: "subprocess.Popen[bytes]", question: bytes) -> bytes:
    assert child.stdin
    with suppress(BrokenPipeError), child.stdin:
        child.stdin.write(question)
    child.stdin = None
    while True:
        with suppress(subprocess.TimeoutExpired):
            return child.communicate(timeout=_SECONDS_BETWEEN_TICKS)[0]
        tick("isolating roots")


if __name__ == "__main__":
    sys.stdout.buffer.write(pickle.dumps(_computed(*pickle.load(sys.stdin.buffer))))
