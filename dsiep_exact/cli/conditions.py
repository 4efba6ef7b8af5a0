"""`dsiep conditions`."""

from argparse import Namespace

from ..api.conditions import conditions
from ..present import terminal
from .shared import EXIT_CODES, json_text, question_of


def run(arguments: Namespace) -> int:
    table = conditions(**question_of(arguments), time_limit=arguments.time_limit)
    print(json_text(table.to_dict()) if arguments.json else terminal.conditions_report(table))
    return EXIT_CODES[table.outcome]
