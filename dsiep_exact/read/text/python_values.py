"""Nested lists and dicts of names, in the notation of Python or JSON. They are parsed, and never run."""

import json
import re
from typing import Any

from ...errors import InputError, excerpt
from ...limits import MAX_NESTING

_PYTHON_NAME = re.compile(r"(?:\w+\s*=\s*)?(?:(?:np\.)?array|\w*Edge\w*View)?\s*(?=[(\[{])")
_PYTHON_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|[][(){}:]|[^][(){}:,\s]+""")


def python_literal(text: str) -> Any:
    """Nested lists and dicts of names, from the notation of Python or JSON. None if the text is not one such value."""
    body = text.strip().rstrip(";")
    if not (start := _PYTHON_NAME.match(body)):
        return None
    stack: list[list[Any]] = [[]]
    for token in _PYTHON_TOKEN.findall(re.sub(r"np\.\w+\(([^()]*)\)", r"\1", body[start.end() :])):
        if token in "([{":
            stack.append([])
            if len(stack) > MAX_NESTING:
                raise InputError(f"brackets are nested more than {MAX_NESTING} deep")
        elif token in ")]}":
            if len(stack) == 1:
                return None
            items = stack.pop()
            is_dict = token == "}" and len(items) % 3 == 0 and all(item == ":" for item in items[1::3])
            stack[-1].append(dict(zip(map(name_of, items[::3]), items[2::3], strict=True)) if is_dict else items)
        else:
            stack[-1].append(_unquoted(token))
    if len(stack) > 1 or any(isinstance(item, str) for item in stack[0]):
        return None
    value = stack[0][0] if len(stack[0]) == 1 else stack[0]
    return (
        value[0]
        if "(" in body[: start.end() + 1] and start.end() and len(value) == 1 and isinstance(value, list)
        else value
    )


def _unquoted(token: str) -> str:
    if token[0] not in "'\"" or len(token) < 2:
        return token
    try:
        return str(json.loads(f'"{token[1:-1]}"')) if "\\" in token else token[1:-1]
    except ValueError:
        raise InputError(f"the name {excerpt(token)} has an escape that is not understood") from None


def name_of(node: Any) -> str:
    """A tuple is named as Python prints it."""
    return f"({', '.join(map(name_of, node))})" if isinstance(node, list | tuple) else str(node)
