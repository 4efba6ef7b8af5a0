"""`dsiep conditions`."""

from argparse import Namespace

from ..api.answer import EXIT_CODES
from ..api.conditions import conditions
from ..present import terminal
from ..search.strategy.answer import class_hint
from .shared import question_of, show


def run(arguments: Namespace) -> int:
    table = conditions(**question_of(arguments), time_limit=arguments.time_limit)
    show(table, arguments)
    if table.outcome == "fails" and not arguments.json and (hint := class_hint(table.problem)):
        print(terminal.labelled("Hint", hint.removeprefix("; ")))
    return EXIT_CODES[table.outcome]
