"""`check`."""

from collections.abc import Mapping
from typing import Any

from ..checker.certificate import Verdict, judge
from ..clock import deadline, seconds_allowed
from ..files import PathLike
from ..read.certificates import single_certificate
from .result import Certified


def check(certificate: Mapping[str, Any] | Certified | PathLike, *, time_limit: float | None = None) -> Verdict:
    """Prove a certificate again, with no search. It may be a dict, a Result, or the path of a JSON file.

    The verdict is true only if every claim was proved. Raises InputError for what is not a certificate.

    >>> from dsiep_exact import realize
    >>> bool(check(realize("1, 0, -1")))
    True
    """
    seconds = seconds_allowed(time_limit)
    data = certificate.to_dict() if isinstance(certificate, Certified) else single_certificate(certificate)
    with deadline(seconds):
        return judge(data)
