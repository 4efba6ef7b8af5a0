"""`load`."""

from collections.abc import Mapping
from typing import Any

from ..checker.eigenvalue.certificate import EigenvalueAnswer
from ..checker.lists import ListAnswer
from ..checker.rates.certificate import RateAnswer
from ..checker.regions.certificate import RegionAnswer
from ..checker.theorems.certificate import ClaimAnswer
from ..errors import InputError
from ..files import PathLike
from .check import checked
from .fastest import Fastest
from .prove import Theorem
from .region_result import EigenvalueRegion, Region, region_class
from .result import Result


def load(
    path: PathLike | Mapping[str, object], *, time_limit: float | None = None
) -> Result | Region | Theorem | Fastest:
    """Check a certificate, and return the result that it came from.

    Its report, its reason and its exports show only what was checked, and none of the notes in the file.

    Parameters
    ----------
    path : path or dict
        A file that `save` or `-o` wrote, in this release or an earlier one; or what it holds.
    time_limit : float or None, default None
        Seconds for the check. Give one for a stranger's file.

    Returns
    -------
    Result, Region, Theorem or Fastest

    Raises
    ------
    InputError
        If this is not a certificate, or the checker does not confirm it.

    Examples
    --------
    >>> from dsiep_exact import realize
    >>> load(realize("1, -1/3").to_dict()).exact_matrix
    [['1/3', '2/3'], ['2/3', '1/3']]
    """
    verdict, certificate, answer = checked(path, time_limit)
    if not verdict:
        raise InputError(str(verdict))
    return result_of(certificate, answer)


def result_of(certificate: dict[str, Any], answer: Any) -> Result | Region | Theorem | Fastest:
    """From what the checker has proved of a certificate."""
    classes: dict[type, Any] = {
        ListAnswer: Result,
        RateAnswer: Fastest,
        ClaimAnswer: Theorem,
        EigenvalueAnswer: EigenvalueRegion,
    }
    own_class = region_class(answer) if isinstance(answer, RegionAnswer) else classes[type(answer)]
    return own_class(certificate, answer)
