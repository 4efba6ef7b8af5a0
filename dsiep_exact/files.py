"""Reading with a size limit, and writing that leaves the old file or the whole new one."""

import gzip
import json
import math
import os
import secrets
import shutil
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from .errors import InputError, excerpt
from .limits import MAX_FILE_BYTES

_LONG_ROW = 500  # nobody reads a longer one, so it gets no blanks

GZIP_MAGIC = b"\x1f\x8b"
PathLike = str | os.PathLike[str]


def read_bytes(path: PathLike) -> bytes:
    """The content of a file, or of standard input for the name "-"."""
    try:
        if str(path) == "-":
            data = sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
        else:
            size = os.stat(path).st_size
            if size > MAX_FILE_BYTES:
                raise InputError(f"{path} is over the limit of {MAX_FILE_BYTES} bytes")
            with open(path, "rb") as file:
                # A pipe reports size 0, and may never end.
                data = file.read() if size else file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{path} is over the limit of {MAX_FILE_BYTES} bytes")
    return data


def text_of(data: bytes) -> str:
    """From UTF-8, UTF-16 or Windows-1252. Left to choose among all encodings, the library errs on small files."""
    from charset_normalizer import from_bytes

    matches = from_bytes(data, cp_isolation=["utf_8", "utf_16", "cp1252"], threshold=math.inf)
    found = min(matches, key=lambda match: match.encoding == "cp1252", default=None)  # best() takes "√" for "âˆš"
    if found is None or "\0" in (text := str(found)):
        raise InputError("it is not text in UTF-8, UTF-16 or Windows-1252")
    return text.removeprefix("\ufeff")


def require_writable(path: PathLike) -> None:
    """Fail before a long run, not after it."""
    target = Path(path)
    if target.is_dir():
        raise InputError(f"cannot write {path}: it is a directory")
    if not target.resolve().parent.is_dir():
        raise InputError(f"cannot write {path}: its directory does not exist")
    if not os.access(target if target.exists() else target.resolve().parent, os.W_OK):
        raise InputError(f"cannot write {path}: permission denied")


def write_atomically(path: PathLike, content: str | bytes) -> None:
    """Compressed by gzip if the name ends in .gz."""
    data = content.encode() if isinstance(content, str) else content
    if str(path).lower().endswith(".gz"):
        data = gzip.compress(data, compresslevel=6, mtime=0)
    target = Path(path).resolve()
    draft = target.with_name(f".dsiep-{secrets.token_hex(6)}.part")
    try:
        if Path(path).exists() and not Path(path).is_file():
            Path(path).write_bytes(data)  # a device or a pipe must not be replaced
            return
        try:
            with open(draft, "xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None


def json_text(value: Any, indent: str = "") -> str:
    """JSON with each row of a matrix on a line of its own."""
    deeper = indent + " "
    if isinstance(value, dict) and value:
        return (
            "{\n"
            + ",\n".join(f"{deeper}{json.dumps(k)}: {json_text(v, deeper)}" for k, v in value.items())
            + f"\n{indent}}}"
        )
    if isinstance(value, list) and value and isinstance(value[0], list | dict):
        rows = (
            json.dumps(item, separators=(",", ":") if isinstance(item, list) and len(item) > _LONG_ROW else None)
            for item in value
        )
        return "[\n" + ",\n".join(deeper + row for row in rows) + f"\n{indent}]"
    return json.dumps(value)


def write_json(path: PathLike, value: Any) -> None:
    write_atomically(path, json_text(value) + "\n")


def is_same_file(first: PathLike, second: PathLike) -> bool:
    """Also through a link, and where the system ignores the case of a name."""
    with suppress(OSError):
        return os.path.samefile(first, second)
    names = [os.path.realpath(path) for path in (first, second)]
    return len(set(map(str.casefold, names) if sys.platform in ("win32", "darwin") else names)) == 1


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """With a repeated key, a reader could believe one value while the other is used."""
    fields: dict[str, Any] = {}
    for key, value in pairs:
        if key in fields:
            raise InputError(f"the key {excerpt(key)} occurs twice")
        fields[key] = value
    return fields


def parse_json(text: str, **options: Any) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_unique_keys, **options)
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    except MemoryError:
        raise InputError("the JSON does not fit in the memory") from None
    except ValueError as error:
        raise InputError(f"not valid JSON: {str(error)[:100]}") from None
