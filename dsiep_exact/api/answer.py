"""What every result has."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from ..errors import InputError, SaveWarning, for_the_caller
from ..files import PathLike, json_text, write_atomically
from .saving import require_no_proof, save_result

EXIT_CODES = {
    **dict.fromkeys(("exact", "enclosed", "holds", "proved", "optimal", "covered", "converged"), 0),
    **dict.fromkeys(("impossible", "false", "fails"), 1),
    **dict.fromkeys(("numerical", "undecided", "unsettled", "bracketed", "partial", "unconverged"), 3),
}


@contextmanager
def long_integers() -> Iterator[None]:
    """Python refuses to print an integer of over 4,300 digits, and our own limit is higher."""
    usual = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        yield
    finally:
        sys.set_int_max_str_digits(usual)


class Answer:
    """A result. `status` says what it claims, in one word, and `reason` why. `print` gives its report.

    It is true just if its command would exit 0.
    """

    if TYPE_CHECKING:  # each class has these, as fields or as properties

        @property
        def status(self) -> str: ...

        @property
        def reason(self) -> str: ...

    def to_dict(self) -> dict[str, Any]:
        """The result, ready for `json.dump`."""
        raise NotImplementedError

    def _report(self) -> str:
        raise NotImplementedError

    def _own_formats(self) -> tuple[str, ...]:
        return ()

    def _exported(self, format: str) -> str | bytes:
        raise InputError(f"the format of this result must be one of {', '.join(self.formats)}")

    @property
    def formats(self) -> tuple[str, ...]:
        """The formats in which `export` can write this result."""
        return (*self._own_formats(), "json", "text")

    def can_export(self, format: str) -> bool:
        """Whether `export` has something to write in this format.

        Parameters
        ----------
        format : str
            The name of a format.

        Returns
        -------
        bool
        """
        return format in self.formats

    def export(self, format: str, path: PathLike | None = None, *, force: bool = False) -> Any:
        """The result for a paper or for another system.

        Parameters
        ----------
        format : str
            One of `formats`. Every result has "json" and "text", its report. A matrix has "latex", "maple",
            "mathematica", "matlab", "sage", "gp", "csv" and "npy". A theorem has "latex", and "python", a script that
            proves it again without this package. Weights on a graph also have "edges", a CSV of from, to and weight.
        path : path, optional
            A file to write it in as well. Text is written as UTF-8.
        force : bool, default False
            Replace a proof that the file holds.

        Returns
        -------
        str or bytes
            Bytes for "npy", and text for the others.

        Raises
        ------
        InputError
            If the result has nothing that this format can hold, or the file cannot be written or holds a proof.
        """
        with long_integers():
            if format == "json":
                content: str | bytes = json_text(self.to_dict()) + "\n"
            else:
                content = f"{self}\n" if format == "text" else self._exported(format)
        if path is not None:
            require_no_proof(path, force)
            write_atomically(path, content)
        return content

    def save(self, path: PathLike, *, force: bool = False) -> None:
        """Write `to_dict()` as JSON. `load` reads a certificate back.

        Parameters
        ----------
        path : path
            The file. If its name ends in .gz, it is compressed. If it holds a stronger result, that stays, with a
            warning.
        force : bool, default False
            Replace whatever the file holds.

        Raises
        ------
        InputError
            If the file cannot be written, or holds a survey or a proof about another question.
        """
        if notice := save_result(path, self.to_dict(), force):
            warnings.warn(for_the_caller(notice), SaveWarning, stacklevel=2)

    def __bool__(self) -> bool:
        return EXIT_CODES[self.status] == 0

    def __str__(self) -> str:
        with long_integers():
            return self._report()
