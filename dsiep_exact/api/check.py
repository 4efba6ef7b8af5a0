"""`check`."""

from collections.abc import Mapping
from typing import Any, Protocol, runtime_checkable

from ..checker import certificate as checker
from ..checker.documents import single_certificate, within_report
from ..clock import deadline, seconds_allowed
from ..files import PathLike
from .answer import Answer


@runtime_checkable
class HasCertificate(Protocol):
    def to_dict(self) -> dict[str, Any]: ...


class Verdict(checker.Verdict, Answer):
    __doc__ = checker.Verdict.__doc__

    def to_dict(self) -> dict[str, Any]:
        """The attributes, ready for `json.dump`."""
        return vars(self) | {"unchecked": list(self.unchecked)}

    def _report(self) -> str:
        if self.valid:
            return f"confirmed {self.status}: {self.reason}"
        return f"NOT CONFIRMED: it claims {self.status}, but {self.reason}"


def certificate_in(source: object) -> Any:
    return within_report(source.to_dict() if isinstance(source, HasCertificate) else single_certificate(source))


def check(certificate: Mapping[str, object] | HasCertificate | PathLike, *, time_limit: float | None = None) -> Verdict:
    """Prove a certificate again, with no search.

    Parameters
    ----------
    certificate : dict, result or path
        What `realize`, `region`, `prove`, `fastest` or `verify` returned, its `to_dict()`, or a JSON file of that.
    time_limit : float or None, default None
        Seconds. Give one for a stranger's file.

    Returns
    -------
    Verdict
        It is true only if every claim was proved again. Its `reason` states the question.

    Raises
    ------
    InputError
        If this is not a certificate, or it names an option that it does not prove.

    Examples
    --------
    >>> from dsiep_exact import realize
    >>> bool(check(realize("1, 0, -1")))
    True
    """
    return checked(certificate, time_limit)[0]


def checked(source: object, time_limit: float | None) -> tuple[Verdict, dict[str, Any], Any]:
    """With the certificate, and with what the checker has proved of it."""
    seconds = seconds_allowed(time_limit)
    certificate = certificate_in(source)
    with deadline(seconds):
        verdict, answer = checker.judged(certificate)
    return Verdict(**vars(verdict)), certificate, answer
