"""CSV that a spreadsheet may open."""

import csv
import io
import re
from collections.abc import Iterable


def inert(name: str) -> str:
    """A name that stays text in one cell.

    Control characters become blanks, since spreadsheets break rows and cells at them. Where a formula could start, an
    apostrophe goes in front: at the beginning, and after a semicolon, which is the separator in much of Europe.

    >>> print(inert("x\\r=1+1"), inert("=A1;-B1"), sep=" | ")
    x =1+1 | '=A1;'-B1
    """
    plain = re.sub(r"[\x00-\x1f\x7f\x85\u2028\u2029]", " ", name)
    return re.sub(r"""(^|;)(?=[\s"]*[-=+@])""", r"\1'", plain)


def csv_text(rows: Iterable[Iterable[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()
