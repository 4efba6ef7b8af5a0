"""Reading certificate files: one JSON object, or one on each line. A file may be compressed by gzip."""

import gzip
import io
import os
import re
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack
from typing import Any

from ..errors import InputError
from ..files import GZIP_MAGIC, PathLike, parse_json, read_bytes, text_of
from ..limits import MAX_FILE_BYTES, MAX_JSON_LISTS, MAX_JSON_VALUES

_CHUNK_BYTES = 1 << 22
_SURVEY_OPENING = b'{"survey": {"line": '
_ONE_ON_EACH_LINE = re.compile(r"\s*+\{.*\}[ \t\r]*+\n\s*+\{")


def _within_limits(read: Callable[[int], bytes], stop: bytes | None = None) -> bytes:
    """The chunks up to the end, or up to one that ends in `stop`. A small file may expand to more than fits."""
    chunks, size, lists, values = [], 0, 0, 0
    while chunk := read(_CHUNK_BYTES):
        chunks.append(chunk)
        size += len(chunk)
        lists += chunk.count(b"[") + chunk.count(b"{")
        values += max(chunk.count(b","), chunk.count(b"\n") // 2)
        for count, limit, things in (
            (size, MAX_FILE_BYTES, "bytes"),
            (lists, MAX_JSON_LISTS, "lists and objects"),
            (values, MAX_JSON_VALUES, "values"),
        ):
            if count > limit:
                raise InputError(f"the certificate is over the limit of {limit} {things}")
        if stop and chunk.endswith(stop):
            break
    return b"".join(chunks)


def _texts(path: PathLike) -> Iterator[str]:
    """The whole text. But a survey as it was written comes line by line, since it may have any length."""
    try:
        with ExitStack() as opened:
            stream: Any = (
                io.BufferedReader(io.BytesIO(read_bytes(path)))
                if str(path) == "-"
                else opened.enter_context(open(path, "rb"))
            )
            if stream.peek(2).startswith(GZIP_MAGIC):
                stream = opened.enter_context(gzip.open(stream))
            stop = b"\n" if stream.peek(len(_SURVEY_OPENING)).startswith(_SURVEY_OPENING) else None
            while data := _within_limits(stream.readline if stop else stream.read, stop):
                text = text_of(data)
                yield from io.StringIO(text) if _ONE_ON_EACH_LINE.match(text) else [text]
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"cannot read {path}: {getattr(error, 'strerror', None) or 'it is damaged'}") from None
    except MemoryError:
        raise InputError(f"{path} does not fit in the memory") from None


def certificate_texts(path: PathLike) -> Iterator[tuple[int | None, str]]:
    """The text of each certificate in a file, with its line number if the file has one on each line."""
    lines = ((number, line) for number, line in enumerate(_texts(path), 1) if not line.isspace())
    first, second = next(lines, None), next(lines, None)
    if first is None:
        raise InputError("the file is empty")
    if second is None:
        yield None, first[1]
    else:
        yield from (first, second)
        yield from lines


def single_certificate(source: Any) -> Any:
    """From a dict, its JSON, or a file of that."""
    if isinstance(source, Mapping):
        return dict(source)
    if isinstance(source, str) and source.lstrip().startswith("{"):
        return parse_json(source)
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"a certificate must be a dict or a path, not {type(source).__name__}")
    line, text = next(certificate_texts(source))
    if line is not None:
        raise InputError(f"{source} holds a certificate on each line; give one of them")
    return parse_json(text)


def within_report(data: Any) -> Any:
    """A report of `verify` holds the certificate of the realization that it found, if any."""
    if not isinstance(data, dict) or "format" in data or not {"outcome", "checks", "certificate"} <= set(data):
        return data
    if data["certificate"] is None:
        raise InputError("this report of verify holds no certificate, since no realization was proved")
    return data["certificate"]
