"""The command line's grammar. It imports nothing heavy, so that help appears at once."""

import argparse
import re
from collections.abc import Collection
from typing import Any, NoReturn

from ..errors import InputError
from ..limits import DISTANCES, METHODS
from ..options import NAMES, OPTIONS, STRUCTURE
from ..present.formats import FORMATS, THEOREM_FORMATS
from ..version import __version__

_EXIT_CODES = (
    "exit codes: 0 proved or holds, 1 impossible, false or fails, 2 bad input, 3 not proved, 70 internal error"
)
_OF_A_CLAIM = ("symmetric", "among")
_OF_A_FAMILY = (*_OF_A_CLAIM, "order", "zeros")
_OPTION = re.compile(r"--[a-z-]*(=.*)?|-[ho]|-o[\w./].*|-", re.DOTALL)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        if re.match(r"unrecognized arguments: +(?!--)", message):
            message += '; a list is one argument, so put it in quotes, as in "1, 0.5, -0.25"'
        raise InputError(f"{message} (see {self.prog} --help)")


def parse_arguments(argv: list[str]) -> argparse.Namespace:
    # A leading blank keeps "-1/2, 1" from being taken for an option.
    guarded = [" " + word if word.startswith("-") and not _OPTION.fullmatch(word) else word for word in argv]
    return build_parser().parse_args(guarded)


def build_parser() -> argparse.ArgumentParser:
    description = (
        "Is there a doubly stochastic matrix with these eigenvalues? Get one, certified, or a proof that none exists."
    )
    parser = _Parser(prog="dsiep", description=description, epilog=_EXIT_CODES, allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"dsiep {__version__}", help="show the version and exit")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary, add_arguments in (
        ("realize", "find a matrix with the spectrum, or prove that none exists", _realize),
        ("region", "prove for which parameters a family of lists is realizable", _region),
        ("prove", "prove or disprove an inequality for every matrix of a class", _prove),
        ("conditions", "show the necessary conditions", _conditions),
        ("verify", "check a matrix, and prove that a true realization lies near it", _verify),
        ("nearest", "repair a matrix: find the nearest one of a class", _nearest),
        ("fastest", "find the weights on a graph that mix fastest, with proved bounds", _fastest),
        ("check", "prove certificates again, with no search", _check),
        ("export", "write a stored theorem as LaTeX, or as a script that proves it again", _export),
        ("paper", "recompute the numbers printed in the paper", _json),
        ("survey", "decide many lists, and write one certificate a line", _survey),
        ("map", "survey and draw a grid over a list with two parameters", _map),
    ):
        add_arguments(
            commands.add_parser(name, help=summary, description=summary, epilog=_EXIT_CODES, allow_abbrev=False)
        )
    return parser


def _json(command: Any) -> None:
    command.add_argument("--json", action="store_true", help="print JSON in place of the report")


def _shape(command: argparse.ArgumentParser, names: Collection[str] = NAMES) -> None:
    """What is asked of the matrix, and how to read the files that say it."""
    text = "a file's format, where its content does not settle that; with several files, as in zeros=edge-list"
    command.add_argument("--as", dest="formats", action="append", default=[], metavar="FORMAT", help=text)
    text = "the columns or states to use, by heading or by number from 1; with several files, as in zeros=1,2"
    command.add_argument("--columns", action="append", default=[], metavar="A,B[,C]", help=text)
    text = "the sheet of a workbook in which several are filled; with several files, as in zeros=Links"
    command.add_argument("--sheet", action="append", default=[], metavar="NAME", help=text)
    command.add_argument("--transpose", action="store_true", help="read the columns of each matrix as its rows")
    text = "the decimal mark of the tables, . or , (the other one then marks thousands)"
    command.add_argument("--decimal", choices=(".", ","), metavar="MARK", help=text)
    _options(command, names)


def _options(command: argparse.ArgumentParser, names: Collection[str], hidden: bool = False) -> None:
    for option in (option for option in OPTIONS if option.name in names):
        flag, text = f"--{option.name}", argparse.SUPPRESS if hidden else option.summary
        if option.metavar:
            action = "append" if option.repeats else "store"
            command.add_argument(flag, action=action, metavar=option.metavar, choices=option.choices, help=text)
        else:
            command.add_argument(flag, action="store_true", help=text)


def _outputs(
    command: argparse.ArgumentParser,
    formats: Collection[str] = FORMATS,
    on_output: str = "write the certificate to this file",
) -> Any:
    _certificate_file(command, on_output)
    command.add_argument("--plot", metavar="PATH", help="draw the result in a .png, .pdf or .svg file")
    return _printing(command, formats)


def _certificate_file(command: argparse.ArgumentParser, text: str = "write the certificate to this file") -> None:
    command.add_argument("-o", "--output", metavar="CERTIFICATE", help=text)
    _force(command, "replace whatever the file holds" + ("; start afresh" if "go on" in text else ""))


def _printing(command: argparse.ArgumentParser, formats: Collection[str]) -> Any:
    output = command.add_mutually_exclusive_group()
    _json(output)
    output.add_argument("--format", choices=formats, help="print the result for a paper or another system")
    _export_file(command)
    return output


def _export_file(command: argparse.ArgumentParser, *aliases: str) -> None:
    text = "write to this file in place of standard output; text is written as UTF-8"
    command.add_argument(*aliases, "--export-to", dest="export_to", metavar="PATH", help=text)


def _force(command: argparse.ArgumentParser, text: str = "replace a proof that the file holds") -> None:
    command.add_argument("--force", action="store_true", help=text)


def _fastest(command: argparse.ArgumentParser) -> None:
    command.add_argument("graph", metavar="GRAPH", help="an edge list, a matrix or a graph file; - for standard input")
    _shape(command, ["stationary"])
    command.add_argument("--gap", default="1e-8", help="between the proved bounds on the rate (default 1e-8)")
    _time_limit(command, 60)
    _outputs(command, (*FORMATS, "edges"))


def _digits(command: argparse.ArgumentParser) -> None:
    command.add_argument("--digits", type=int, default=50, metavar="D", help="decimal places (default 50)")


def _seed(command: argparse.ArgumentParser) -> None:
    command.add_argument("--seed", type=int, default=0, help="for the random starts (default 0)")


def _time_limit(command: argparse.ArgumentParser, default: float | None, scope: str = "") -> None:
    text = f"seconds{scope} (default {default or 'none'})"
    command.add_argument("--time-limit", type=float, default=default, metavar="SECONDS", help=text)


def _method(command: argparse.ArgumentParser) -> None:
    text = "projection runs the paper's algorithm in mpmath (default auto)"
    command.add_argument("--method", choices=METHODS, default="auto", help=text)


def _problem(command: argparse.ArgumentParser) -> None:
    source = command.add_mutually_exclusive_group(required=True)
    source.add_argument(
        "spectrum", nargs="?", metavar="SPECTRUM", help='in quotes, as "1, 1/2, -0.3"; - for standard input'
    )
    source.add_argument("--charpoly", metavar="POLY", help='a polynomial with rational coefficients, as "x^3 - 1"')
    source.add_argument("--file", metavar="PATH", help="a file that holds the list")
    _shape(command)


def _conditions(command: argparse.ArgumentParser) -> None:
    _problem(command)
    _time_limit(command, 60)
    _json(command)


def _realize(command: argparse.ArgumentParser) -> None:
    _problem(command)
    _digits(command)
    _method(command)
    command.add_argument("--start", metavar="MATRIX_FILE", help="the matrix to start from")
    _seed(command)
    _time_limit(command, 60)
    text = "refute by a short inequality in the power sums that holds for every matrix of the class"
    command.add_argument("--inequality", action="store_true", help=text)
    text = "also show an exact matrix as a mixture of permutations"
    _outputs(command).add_argument("--birkhoff", action="store_true", help=text)


def _verify(command: argparse.ArgumentParser) -> None:
    command.add_argument("matrix", metavar="MATRIX_FILE", help="- for standard input")
    source = command.add_mutually_exclusive_group()
    source.add_argument("--spectrum", help="the list that it should have")
    source.add_argument("--charpoly", metavar="POLY", help="or its characteristic polynomial")
    source.add_argument("--file", metavar="PATH", help="or a file that holds the list")
    _shape(command)
    command.add_argument("--digits", type=int, metavar="D", help="decimal places to judge by (default: as printed)")
    _time_limit(command, 60)
    text = "also show the matrix as a mixture of permutations"
    output = command.add_mutually_exclusive_group()
    _json(output)
    output.add_argument("--birkhoff", action="store_true", help=text)
    _certificate_file(command, "write the nearby realization's certificate")


def _nearest(command: argparse.ArgumentParser) -> None:
    command.add_argument("matrix", metavar="MATRIX_FILE", help="- for standard input")
    _shape(command, ["symmetric", "among", "zeros", "stationary", "reversible"])
    text = "the table holds counts, areas or percentages of moves; divide each row by its sum first"
    command.add_argument("--counts", action="store_true", help=text)
    text = "entropy scales the rows and columns, as Sinkhorn's iteration does (default frobenius)"
    command.add_argument("--distance", choices=DISTANCES, default=DISTANCES[0], help=text)
    _digits(command)
    _method(command)
    _time_limit(command, 60)
    output = command.add_mutually_exclusive_group()
    _json(output)
    output.add_argument("--format", choices=["csv"], help="print the matrix alone, with the labels of its states")
    _export_file(command, "-o")
    _force(command)


def _check(command: argparse.ArgumentParser) -> None:
    command.add_argument("certificates", nargs="+", metavar="CERTIFICATE", help="a certificate, or a survey's output")
    _time_limit(command, None, " for each certificate")
    command.add_argument("--json", action="store_true", help="print one line of JSON for each certificate")


def _export(command: argparse.ArgumentParser) -> None:
    command.add_argument("certificate", metavar="CERTIFICATE", help="of a region, a claim, a matrix or an inequality")
    command.add_argument(
        "--format", choices=(*FORMATS, "edges", "text"), required=True, help="python and latex state a theorem"
    )
    _export_file(command, "-o")
    _force(command)
    _time_limit(command, None, " for checking it first")


def _workers(command: argparse.ArgumentParser) -> None:
    _shape(command)
    _digits(command)
    _seed(command)
    _time_limit(command, 10, " for each list")
    _jobs(command)


def _survey(command: argparse.ArgumentParser) -> None:
    command.add_argument("file", metavar="FILE", help="one list or one JSON object on each line; - for standard input")
    command.add_argument("-o", "--output", required=True, metavar="RESULTS.jsonl", help="resumed if it exists")
    _workers(command)


def _ranges(command: argparse.ArgumentParser) -> None:
    text = "for each parameter (default -1:1)"
    command.add_argument("--range", action="append", default=[], metavar="a=LOW:HIGH", help=text)


def _jobs(command: argparse.ArgumentParser) -> None:
    command.add_argument("--jobs", type=int, metavar="N", help="processes (default: one for each core)")
    command.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")


def _region(command: argparse.ArgumentParser) -> None:
    command.add_argument("family", metavar="FAMILY", help='a list with one to four parameters, as "1, a, b, -0.9"')
    _ranges(command)
    text = 'an inequality in the parameters that narrows the ranges, such as "a >= b"; may be repeated'
    command.add_argument("--given", action="append", default=[], metavar="HYPOTHESIS", help=text)
    _shape(command, _OF_A_FAMILY)
    _options(command, [name for name in NAMES if name not in _OF_A_FAMILY], hidden=True)  # so as to refuse each by name
    command.add_argument("--gap", default="1e-3", help="the share of the ranges that may stay open (default 1e-3)")
    _time_limit(command, 60)
    _jobs(command)
    _seed(command)
    _outputs(command, THEOREM_FORMATS, "write the certificate to this file, and go on from it if it exists")


def _prove(command: argparse.ArgumentParser) -> None:
    text = (
        'in quotes, as "4*s4 >= s2^2"; s_k is tr(A^k)/rho^k, and with --symmetric l_k is the k-th eigenvalue over rho'
    )
    command.add_argument("claim", metavar="CLAIM", help=text)
    command.add_argument("--order", type=int, required=True, metavar="N", help="the order of the matrices")
    text = 'such as "s1 = 0"; may be repeated'
    command.add_argument("--given", action="append", default=[], metavar="HYPOTHESIS", help=text)
    _options(command, _OF_A_CLAIM)
    _options(command, STRUCTURE, hidden=True)  # so as to say why they are refused
    text = "the certificate of a proved claim, to use as a lemma; may be repeated"
    command.add_argument("--using", action="append", default=[], metavar="FILE", help=text)
    _time_limit(command, 60)
    _certificate_file(command)
    _printing(command, THEOREM_FORMATS)


def _map(command: argparse.ArgumentParser) -> None:
    command.add_argument("template", metavar="LIST", help='a list with two parameters, as "1, a, b, -0.9"')
    _ranges(command)
    command.add_argument("--steps", type=int, default=21, help="grid points along each axis (default 21)")
    command.add_argument(
        "-o", "--output", metavar="RESULTS.jsonl", help="keep the certificates here; resumed if it exists"
    )
    command.add_argument("--plot", metavar="PATH", help="draw the map in a .png, .pdf or .svg file")
    _workers(command)
