"""`dsiep realize`."""

from argparse import Namespace

from ..api.realize import realize
from ..api.result import Result
from ..api.saving import guarding
from ..errors import InputError
from ..limits import DOUBLY
from ..present import terminal
from ..present.birkhoff import mixture_lines
from .progress import status_line
from .shared import hand_over, option_files, question_of, require_outputs


def run(arguments: Namespace) -> int:
    require_outputs(arguments, [arguments.file, arguments.start, *option_files(arguments)])
    question = question_of(arguments)
    arguments.inequality |= arguments.format == "python"
    if arguments.birkhoff and question.get("among", DOUBLY) != DOUBLY:
        raise InputError("--birkhoff needs a doubly stochastic matrix, so it does not go with --among")
    names = ("digits", "method", "seed", "time_limit", "inequality")
    with guarding(arguments.output, arguments.force), status_line():
        result = realize(**question, **{name: getattr(arguments, name) for name in names})
    if arguments.birkhoff and result._problem.among != DOUBLY:
        raise InputError("--birkhoff needs a doubly stochastic matrix, and this question has another class")
    code = hand_over(result, arguments)
    if arguments.birkhoff:
        _show_permutations(result)
    return code


def _show_permutations(result: Result) -> None:
    if result.status != "exact":
        print(terminal.labelled("Birkhoff", "a decomposition needs an exact result"))
        return
    print(*mixture_lines(result.birkhoff()), sep="\n")
