"""`dsiep check`."""

import sys
from argparse import Namespace
from collections import Counter

from ..checker.certificate import judge
from ..clock import deadline, seconds_allowed
from ..errors import InputError
from ..read.certificates import certificate_texts
from ..read.files.documents import parse_json
from .progress import status_line

CONFIRMED, NOT_CONFIRMED, UNREADABLE = 0, 1, 2


def run(arguments: Namespace) -> int:
    seconds = seconds_allowed(arguments.time_limit)
    return max([_check_file(path, seconds) for path in arguments.certificates])


def _check_file(path: str, seconds: float) -> int:
    worst = CONFIRMED
    counts: Counter[str] = Counter()
    try:
        for line, text in certificate_texts(path):
            code, outcome, detail = _check_text(text, seconds)
            worst = max(worst, code)
            if line is not None:
                counts[outcome] += 1
            if line is None or code != CONFIRMED or ". Not checked: " in detail:
                place = path if line is None else f"{path}, line {line}"
                print(f"{place}: {outcome}: {detail}", file=sys.stderr if code == UNREADABLE else sys.stdout)
    except InputError as error:
        print(f"{path}: unreadable: {error}", file=sys.stderr)
        return UNREADABLE
    if counts:
        print(f"{path}: " + ", ".join(f"{count} {outcome}" for outcome, count in sorted(counts.items())))
    return worst


def _check_text(text: str, seconds: float) -> tuple[int, str, str]:
    try:
        data = parse_json(text)
        if isinstance(data, dict) and set(data) == {"survey", "format", "error"} and data["format"] in (1, 2):
            return CONFIRMED, "without a claim", "the survey could not use this line of its input"
        with deadline(seconds), status_line():
            verdict = judge(data)
    except InputError as error:
        return UNREADABLE, "unreadable", str(error)
    if not verdict:
        return NOT_CONFIRMED, "NOT CONFIRMED", f"it claims {verdict.status}, but {verdict.reason}"
    return CONFIRMED, f"confirmed {verdict.status}", verdict.reason
