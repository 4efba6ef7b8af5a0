"""The exceptions that cross from one stage to another."""

import re
from contextvars import ContextVar

in_shell: ContextVar[bool] = ContextVar("in_shell", default=False)

_FLAG = re.compile(r"(?<![\w'\"-])--([a-z]+(?:-[a-z]+)*)")
_SWITCHES = ("counts", "diagonalizable", "force", "irreducible", "positive", "reversible", "symmetric", "transpose")
_IN_PYTHON = (
    (re.compile(r"--as ([a-z]+(?:-[a-z0-9]+)*)"), r'format="\1"'),
    (re.compile(r"--as\b"), "`format`"),
    (re.compile(r"--columns ([^\s)']*,[^\s);]*[^\s);,]|KEY)"), r'columns="\1"'),
    (re.compile(r"--decimal ([.,])"), r'decimal="\1"'),
    (re.compile(r"--(among|distance|method) ([a-z-]*(?:stochastic|nonnegative|entropy|projection))"), r'\1="\2"'),
    (re.compile(rf"--({'|'.join(_SWITCHES)})\b"), r"\1=True"),
)


def for_the_caller(message: str) -> str:
    """Messages name the options as flags. In Python they are keywords."""
    if in_shell.get():
        return message
    if re.search(r"--(?:as|columns|sheet)\b", message) and "read_file" not in message:
        message += "; `format`, `columns` and `sheet` are keywords of read_file"
    for flag, keyword in _IN_PYTHON:
        message = flag.sub(keyword, message)
    return _FLAG.sub(lambda found: f"`{found[1].replace('-', '_')}`", message)


class InputError(ValueError):
    """The input cannot be used. The message is one line and names the cause."""

    @property
    def message(self) -> str:
        """With the options named as flags."""
        return super().__str__()

    def __str__(self) -> str:
        return for_the_caller(self.message)


class NoSuchMatrix(InputError):
    """The demands on a matrix are proved to contradict each other."""


class Unreadable(InputError):
    """A number or a polynomial cannot be parsed. A caller that has the text as it was typed quotes that instead."""

    def __init__(self, text: str, cause: object) -> None:
        super().__init__(text, str(cause))
        self.cause = str(cause)

    @property
    def message(self) -> str:
        return f"cannot read {excerpt(self.args[0])}: {self.cause}"


class Unsettled(Exception):
    """A sign or an equality could not be decided rigorously."""


class Rejected(Exception):
    """The checker could not confirm a claim. The claim itself may still be true."""


class OutOfTime(Exception):
    """The time limit has passed."""


def excerpt(value: object, width: int = 40) -> str:
    """Quote untrusted text so that an error message stays one short line."""
    text = " ".join(str(value)[: 4 * width].split())
    return repr(text if len(text) <= width else text[:width] + "...")


class SearchFailure(RuntimeWarning):
    """One search broke down, and the others went on. The tests turn this warning into an error."""


class SaveWarning(UserWarning):
    """A file was not written as asked: it holds a stronger result, or a save failed and will be tried again."""
