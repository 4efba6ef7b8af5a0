"""Giving a public call the options of a question, from their table."""

import inspect
import textwrap
from collections.abc import Callable
from typing import Any, TypeVar

from ..options import OPTIONS, Options

Call = TypeVar("Call", bound=Callable[..., Any])
_PLACEHOLDER = "**options"


def takes_question_options(call: Call) -> Call:
    """Spell out `**options` in the signature and in the docstring, so that `help` shows each one."""
    signature = inspect.signature(call)
    keywords = [
        inspect.Parameter(
            option.name,
            inspect.Parameter.KEYWORD_ONLY,
            default=option.default,
            annotation=Options.__annotations__[option.name],
        )
        for option in OPTIONS
    ]
    *own, _ = signature.parameters.values()
    call.__signature__ = signature.replace(parameters=[*own, *keywords])  # type: ignore[attr-defined]
    described = "\n".join(
        f"{option.name} : {option.python_type}, optional\n"
        + textwrap.indent(textwrap.fill(option.summary[0].upper() + option.summary[1:] + ".", 100), "    ")
        for option in OPTIONS
    )
    call.__doc__ = inspect.cleandoc(call.__doc__ or "").replace(_PLACEHOLDER, described)
    return call
