"""`dsiep prove`."""

from argparse import Namespace

from ..api.prove import prove
from ..api.saving import guarding
from ..options import require_no_structure
from .progress import status_line
from .shared import hand_over, require_outputs


def run(arguments: Namespace) -> int:
    question = {name: getattr(arguments, name) for name in ("claim", "given", "order", "symmetric", "among")}
    require_no_structure("prove", vars(arguments))
    require_outputs(arguments, arguments.using)
    with guarding(arguments.output, arguments.force), status_line():
        result = prove(**question, using=arguments.using, time_limit=arguments.time_limit)
    return hand_over(result, arguments)
