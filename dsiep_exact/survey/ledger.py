"""The results file: whole lines are appended, and a line that a kill cut short is dropped on resuming."""

import gzip
import json
import os
import sys
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from types import TracebackType

import numpy as np
from filelock import FileLock, Timeout

from ..errors import InputError
from ..files import GZIP_MAGIC, PathLike
from .cases import Case

_OPENING = b'{"survey": {"line": '
_MAX_LINES = 1 << 28
_CHUNK_BYTES = 1 << 13


class Ledger:
    """Keeps nine bytes for each line of input, and no results."""

    def __init__(self, path: PathLike) -> None:
        self.path = path
        self.lock = FileLock(f"{os.path.realpath(path)}.lock")
        self.is_compressed = str(path).lower().endswith(".gz")
        self.counts: Counter[str] = Counter()
        self.fingerprints = np.zeros(0, dtype=np.uint64)
        self.done = np.zeros(0, dtype=bool)
        try:
            self.file = open(path, "a+b")  # noqa: SIM115
        except OSError as error:
            raise InputError(f"cannot write {path}: {error.strerror or 'not a regular file'}") from None

    def __enter__(self) -> "Ledger":
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        with suppress(OSError):  # after a failed write, which has been reported
            self.file.close()
        if self.lock.is_locked:
            with suppress(OSError):  # Windows removes it on release, and not before
                os.remove(self.lock.lock_file)
            self.lock.release()

    def resume(self, cases: Iterable[Case]) -> int:
        """Load what is done and return the number of cases. Nothing is changed unless the file fits these cases."""
        self._lock()
        self.file.seek(0)
        if head := self.file.read(2):  # a file keeps its form, whatever its name
            self.is_compressed = GZIP_MAGIC.startswith(head)
        self.file.seek(0)
        whole = 0
        for lines, end in self._members() if self.is_compressed else self._lines():
            whole = end
            for line in lines:
                self._note(line, self.counts.total() + 1)
        total = matched = 0
        for case in cases:
            total += 1
            matched += self.has(case) and self.fingerprints[case.line] == int(case.fingerprint, 16)
        if matched != self.counts.total():
            raise InputError(f"{self.path} holds results for other lists or settings; choose a new output file")
        self.file.truncate(whole)
        return total

    def _lines(self) -> Iterator[tuple[list[bytes], int]]:
        """Each whole line, with the place where it ends."""
        while (line := self.file.readline()).endswith(b"\n"):
            yield [line], self.file.tell()
        if not _OPENING.startswith(line[: len(_OPENING)]):
            raise self._foreign(self.counts.total() + 1)

    def _members(self) -> Iterator[tuple[list[bytes], int]]:
        """The same for the whole members of a gzip file. Each result is appended as a member of its own."""
        while True:
            member, text = zlib.decompressobj(wbits=31), bytearray()
            try:
                while not member.eof and (data := self.file.read(_CHUNK_BYTES)):
                    text += member.decompress(data)
                    if not _OPENING.startswith(text[: len(_OPENING)]):
                        raise self._foreign(self.counts.total() + 1)
            except zlib.error:
                raise InputError(f"{self.path} is damaged; choose a new output file") from None
            if not member.eof and text.count(b"\n") > 1:
                raise InputError(f"{self.path} is cut short; unpack what is left of it, and resume from that")
            if not member.eof:
                return
            yield bytes(text).splitlines(), self.file.seek(-len(member.unused_data), os.SEEK_CUR)

    def _lock(self) -> None:
        try:
            self.lock.acquire(blocking=False)
        except Timeout:
            raise InputError(f"another survey is writing {self.path}") from None
        except (OSError, NotImplementedError):
            print(f"{self.path} cannot be locked here, so run one survey on it at a time", file=sys.stderr)

    def _foreign(self, number: int) -> InputError:
        return InputError(f"line {number} of {self.path} is not a survey result; choose a new output file")

    def _note(self, line: bytes, number: int) -> dict[str, object]:
        try:
            result = json.loads(line)
            source, fingerprint = result["survey"]["line"], np.uint64(int(result["survey"]["fingerprint"], 16))
            status = "error" if "error" in result else str(result["status"])
        except (ValueError, KeyError, TypeError, OverflowError, RecursionError):
            raise self._foreign(number) from None
        if type(source) is not int or not 0 < source < _MAX_LINES:
            raise self._foreign(number)
        if source >= len(self.done):
            self.fingerprints, self.done = (np.pad(a, (0, source + 1024)) for a in (self.fingerprints, self.done))
        self.fingerprints[source], self.done[source] = fingerprint, True
        self.counts[status] += 1
        return dict(result)

    def has(self, case: Case) -> bool:
        return case.line < len(self.done) and bool(self.done[case.line])

    def append(self, line: str) -> dict[str, object]:
        data = line.encode() + b"\n"
        try:
            self.file.write(gzip.compress(data, mtime=0) if self.is_compressed else data)
            self.file.flush()
            os.fsync(self.file.fileno())
        except OSError as error:
            raise InputError(f"cannot write {self.path}: {error.strerror}") from None
        return self._note(data, self.counts.total() + 1)
