"""Compiling inner loops with Numba, once for each installation."""

import hashlib
import pickle
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core import caching, event, serialize

from ...checker import eigenvalue as checker
from ...clock import tick
from ...errors import OutOfTime
from ..schedule.processes import uninterrupted

Function = TypeVar("Function", bound=Callable[..., Any])


@cache
def _digest_of_sources() -> str:
    """Numba watches only the file that defines a function, and not those whose constants and functions it uses."""
    files = [file for folder in (Path(__file__).parent, *map(Path, checker.__path__)) for file in folder.glob("*.py")]
    return hashlib.sha256(b"".join(file.read_bytes() for file in sorted(files))).hexdigest()


class _WithChecksum(caching.CompileResultCacheImpl):
    """Damaged machine code must not be run."""

    def reduce(self, result: Any) -> tuple[bytes, bytes]:
        data = serialize.dumps(super().reduce(result))
        return _checksum(data), data

    def rebuild(self, context: Any, stored: tuple[bytes, bytes]) -> Any:
        checksum, data = stored
        return super().rebuild(context, pickle.loads(data)) if checksum == _checksum(data) else None


def _checksum(data: bytes) -> bytes:
    """It covers the sources too, so that stale code counts as damaged."""
    return hashlib.sha256(_digest_of_sources().encode() + data).digest()


class _ForgivingCache(caching.FunctionCache):
    """One that is damaged, stale or unwritable costs a compilation, and nothing else."""

    _impl_class = _WithChecksum

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # a damaged pickle can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        with suppress(Exception):
            super().save_overload(signature, result)


def compiled(function: Function) -> Function:
    dispatcher: Any = numba.njit(function, error_model="numpy")
    with suppress(RuntimeError):  # no folder can hold the cache
        dispatcher._cache = _ForgivingCache(function)
    return cast(Function, dispatcher)


class _BetweenPasses(event.Listener):
    def __init__(self, signals: list[int]) -> None:
        self.signals = signals

    def on_start(self, _: object) -> None:
        tick("compiling, which is needed only once")
        if self.signals:
            raise OutOfTime

    def on_end(self, _: object) -> None:
        pass


@contextmanager
def stoppable_compiling() -> Iterator[None]:
    """The time limit, Ctrl-C and SIGTERM take effect between the compiler's passes. Inside one they would be lost.

    Functions that were compiled by then stay in the cache, so short runs get there too.
    """
    with uninterrupted() as signals, event.install_listener("numba:run_pass", _BetweenPasses(signals)):
        yield
