"""`dsiep paper`."""

from argparse import Namespace

from ..files import json_text
from ..paper.reproduction import paper_report, reproduce
from .progress import status_line


def run(arguments: Namespace) -> int:
    with status_line():
        reproduction = reproduce()
    print(json_text(reproduction) if arguments.json else paper_report(reproduction))
    return 0
