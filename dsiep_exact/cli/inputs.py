"""Giving each input file of a command the `--as` and `--columns` that are meant for it."""

import os
from argparse import Namespace
from typing import Any

from ..api.read_file import read_file
from ..errors import InputError, excerpt
from ..layouts import LAYOUTS
from ..options import OPTIONS

# The arguments that may name a file, and what each holds.
_KINDS = {"file": "list", "matrix": "matrix", "start": "matrix", "graph": "graph"} | {
    option.name: option.file_kind for option in OPTIONS if option.file_kind
}


def input_files(arguments: Namespace) -> dict[str, Any]:
    """For each argument that names a file: its path, or the opened file if a choice applies to it."""
    paths = {name: path for name in _KINDS if (path := getattr(arguments, name, None))}
    if getattr(arguments, "spectrum", None) == "-":
        paths["file"] = "-"
    if arguments.command == "survey":
        del paths["file"]  # it has a question on each line, and no choices
    if paths.get("stationary", "-") != "-" and not os.path.exists(paths["stationary"]):
        del paths["stationary"]  # a typed list
    for_all = {name: value for name in ("transpose", "decimal") if (value := getattr(arguments, name))}
    if for_all and not paths:
        raise InputError(f"--{min(for_all)} says how to read a file, and this command names none")
    choices: dict[str, dict[str, Any]] = {name: dict(for_all) for name in paths}
    for flag, keyword, texts in (
        ("--as", "format", arguments.formats),
        ("--columns", "columns", arguments.columns),
        ("--sheet", "sheet", arguments.sheet),
    ):
        for text in texts:
            name, value = _addressee(flag, text, list(paths))
            choices[name][keyword] = value
    return {
        name: read_file(path, **choices[name]) if choices[name] or name == "file" else path
        for name, path in paths.items()
    }


def _addressee(flag: str, text: str, names: list[str]) -> tuple[str, str]:
    name, _, value = text.partition("=")
    if name in names and value:
        return name, value
    fitting = [name for name in names if flag == "--as" and text in LAYOUTS[_KINDS[name]]] or names
    if not fitting:
        raise InputError(f"{flag} says how to read a file, and this command names none")
    if len(fitting) > 1:
        raise InputError(
            f"{flag} {excerpt(text)} may be meant for {' or '.join(fitting)}; write {flag} {fitting[-1]}={text}"
        )
    return fitting[0], text
