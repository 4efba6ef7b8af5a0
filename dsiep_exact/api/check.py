"""`check`."""

from collections.abc import Mapping
from typing import Any, Protocol, runtime_checkable

from ..checker.certificate import Verdict, judge
from ..clock import deadline, seconds_allowed
from ..files import PathLike
from ..read.certificates import single_certificate


@runtime_checkable
class HasCertificate(Protocol):
    def to_dict(self) -> dict[str, Any]: ...


def check(certificate: Mapping[str, object] | HasCertificate | PathLike, *, time_limit: float | None = None) -> Verdict:
    """Prove a certificate again, with no search.

    Parameters
    ----------
    certificate : dict, result or path
        What `realize`, `region` or `fastest` returned, its `to_dict()`, or a JSON file of that.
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
    seconds = seconds_allowed(time_limit)
    data = certificate.to_dict() if isinstance(certificate, HasCertificate) else single_certificate(certificate)
    with deadline(seconds):
        return judge(data)
