"""The entry point: it runs one command, and turns every way of failing into one line and an exit code."""

import io
import os
import sys
import warnings
from importlib import import_module

from ..errors import InputError
from .arguments import parse_arguments

BAD_INPUT, INTERNAL_ERROR, INTERRUPTED, BROKEN_PIPE = 2, 70, 130, 141


def main(argv: list[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    warnings.formatwarning = lambda message, *_, **__: f"dsiep: {message}\n"
    try:
        arguments = parse_arguments(sys.argv[1:] if argv is None else argv)
        code = int(import_module(f".{arguments.command}", __package__).run(arguments))
        sys.stdout.flush()
        return code
    except InputError as error:
        return _failed(str(error), BAD_INPUT)
    except KeyboardInterrupt:
        return _failed("interrupted", INTERRUPTED)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains again on leaving
        return BROKEN_PIPE
    except Exception as error:
        if os.environ.get("DSIEP_TRACEBACK"):
            import traceback

            traceback.print_exc()
        return _failed(f"internal error: {error!r} (set DSIEP_TRACEBACK=1 for details)", INTERNAL_ERROR)


def _failed(message: str, code: int) -> int:
    print("dsiep:", " ".join(message.split()), file=sys.stderr)
    return code
