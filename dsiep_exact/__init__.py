"""Certified answers to the doubly stochastic inverse eigenvalue problem. Only the names in `__all__` are public."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import InputError

if TYPE_CHECKING:
    from .api import check, conditions, realize
    from .birkhoff_polytope import nearest
    from .result import Result
    from .verify_call import verify

__all__ = ["InputError", "Result", "check", "conditions", "nearest", "realize", "verify"]

# Loaded on first use, so that `dsiep --help` does not wait for SymPy and SciPy.
_HOMES = {"Result": "result", "nearest": "birkhoff_polytope", "verify": "verify_call"}


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES.get(name, 'api')}", __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
