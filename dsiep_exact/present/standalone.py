"""Joining parts of scripts/ and some data into one script that needs only Python, and for a solid SymPy."""

import ast
from importlib.resources import files
from typing import Any

from ..files import json_text

_HEADING = '''"""Proves a theorem in exact arithmetic, from the DATA at the end. It prints the theorem, and then True.

If it does not fully understand the data, or a step of the proof fails, it says why, prints False and exits 1.
"""
'''
_ENDING = """
sys.set_int_max_str_digits(0)
print(PROVED := holds(prove, DATA))
sys.exit(0 if PROVED else 1)
"""


def _collect(name: str, imports: dict[str, set[str]], bodies: dict[str, str]) -> None:
    """Each part comes after those that it imports."""
    source = files(f"{__package__}.scripts").joinpath(f"{name}.py").read_text(encoding="utf-8")
    tree, end = ast.parse(source), 0
    for node in tree.body:
        if isinstance(node, ast.ImportFrom) and node.level:
            _collect(str(node.module), imports, bodies)
        elif isinstance(node, ast.ImportFrom):
            imports.setdefault(str(node.module), set()).update(alias.name for alias in node.names)
        elif isinstance(node, ast.Import):
            imports.setdefault("", set()).update(alias.name for alias in node.names)
        if isinstance(node, ast.Import | ast.ImportFrom):
            end = node.end_lineno or end
    account = "\n".join(f"# {line}".rstrip() for line in (ast.get_docstring(tree) or "").split("\n"))
    bodies.setdefault(name, f"# {'-' * 100}\n{account}\n" + "\n".join(source.split("\n")[end:]))


def script(main_part: str, data: dict[str, Any]) -> str:
    """JSON never has three bare double quotes in a row, so no text of a user's can end the literal."""
    imports: dict[str, set[str]] = {}
    bodies: dict[str, str] = {}
    _collect(main_part, imports, bodies)
    lines = [f"import {name}" for name in sorted({*imports.pop(""), "sys"})]
    lines += [f"from {module} import {', '.join(sorted(names))}" for module, names in sorted(imports.items())]
    ending = f'DATA = r"""\n{json_text(data)}\n"""\n{_ENDING}'
    return "\n\n".join([_HEADING + "\n" + "\n".join(lines) + "\n", *bodies.values(), ending])
