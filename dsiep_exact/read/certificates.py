"""Certificate files: one JSON object, or one on each line."""

import os
from collections.abc import Iterator, Mapping
from typing import Any

from ..errors import InputError
from ..files import PathLike, read_bytes
from ..limits import MAX_FILE_BYTES
from .files.decoding import decoded, wide_encoding
from .files.documents import parse_json


def numbered_lines(path: PathLike) -> Iterator[tuple[int, str]]:
    """The lines of a text file of any length, one at a time."""
    if str(path) == "-" or not os.path.isfile(path):
        yield from enumerate(decoded(read_bytes(path)).split("\n"), 1)
        return
    try:
        with open(path, "rb") as file:
            head = file.read(200)
        encoding = wide_encoding(head) or "utf-8"
        with open(path, encoding=encoding, errors="surrogateescape" if encoding == "utf-8" else "replace") as text:
            for number, line in enumerate(iter(lambda: text.readline(MAX_FILE_BYTES), ""), 1):
                if not line.isascii():  # one line in a legacy code page must not spoil the others
                    line = decoded(line.encode("utf-8", "surrogateescape"))
                yield number, line.rstrip("\n")
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def certificate_texts(path: PathLike) -> Iterator[tuple[int | None, str]]:
    """The text of each certificate in a file, with its line number if the file has one on each line."""
    lines = ((number, line) for number, line in numbered_lines(path) if line.strip())
    first, second = next(lines, None), next(lines, None)
    if first is None:
        raise InputError("the file is empty")
    if second is None:
        yield None, first[1]
    elif first[1].rstrip().endswith("}") and second[1].lstrip().startswith("{"):
        yield from (first, second)
        yield from lines
    else:
        pieces, size = [first[1], second[1]], 0
        for _, line in lines:
            pieces.append(line)
            if (size := size + len(line)) > MAX_FILE_BYTES:
                raise InputError(f"the certificate is over the limit of {MAX_FILE_BYTES} bytes")
        yield None, "\n".join(pieces)


def single_certificate(source: Any) -> Any:
    if isinstance(source, Mapping):
        return dict(source)
    if isinstance(source, str) and source.lstrip().startswith("{"):
        return parse_json(source)
    if isinstance(source, str | os.PathLike):
        return parse_json(decoded(read_bytes(source)))
    raise InputError(f"a certificate must be a dict or a path, not {type(source).__name__}")
