"""The examples in the README and in docs/ run as written."""

import base64
import doctest
import lzma
import re
import shlex
from pathlib import Path

import pytest
from flint import acb, arb

from dsiep_exact import __version__
from dsiep_exact.checker.eigenvalue.cases import Matrices, point_cases
from dsiep_exact.checker.eigenvalue.trees import refuted_leaves
from dsiep_exact.checker.kinds import KINDS
from dsiep_exact.checker.rates.certificate import confirmed_rate
from dsiep_exact.checker.regions.pieces import PIECE_KINDS

from .certificates import ROOT

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if blocks(page, language)], ids=lambda page: page.name
    )


@pages_with("console")
def test_console_examples(page, dsiep):
    for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks(page, "console")), re.MULTILINE):
        program, *arguments = shlex.split(command)
        if program == "printf":
            Path(arguments[-1]).write_text(arguments[0].replace("\\n", "\n"))
            continue
        saved = arguments[-1] if ">" in arguments else None
        code, out, err = dsiep(*(arguments[:-2] if saved else arguments))
        assert program == "dsiep" and code in ((2,) if shown.startswith("dsiep: ") else (0, 1))
        if saved:
            Path(saved).write_text(out)
        else:
            flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
            assert doctest.OutputChecker().check_output(shown, out + err, flags), out + err


@pages_with("pycon")
def test_python_examples(page):
    examples = doctest.DocTestParser().get_doctest("".join(blocks(page, "pycon")), {}, page.name, None, 0)
    assert doctest.DocTestRunner().run(examples).failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\(([\w./-]+)(?:#[\w-]+)?\)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists()


def section(page, heading):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.search(rf"^## {re.escape(heading)}\n(.*?)(?=^## |\Z)", text, re.DOTALL | re.MULTILINE)[1]


def checker_functions():
    for name, kind in KINDS.items():
        yield name, kind.code.refutation if kind.refutes else kind.code.realization
    yield from ((name, kind.theorem) for name, kind in PIECE_KINDS.items())
    yield "rate", confirmed_rate


@pytest.mark.parametrize(("name", "function"), list(checker_functions()))
def test_each_kind_is_stated_where_its_docstring_says(name, function):
    place = re.search(r'docs/([\w-]+\.md), "([^"]+)"', " ".join(function.__doc__.split()))
    assert f"`{name}`" in section(*place.groups())


def test_the_citation_names_this_release():
    assert f"\nversion: {__version__}\n" in (ROOT / "CITATION.cff").read_text(encoding="utf-8")


def test_the_small_tree_is_accepted_as_it_is_printed():
    def packed(numbers):
        data = bytearray()
        for number in numbers:
            while number >= 128:
                data.append(128 + number % 128)
                number //= 128
            data.append(number)
        return base64.b64encode(lzma.compress(data)).decode()

    nodes = " ".join(re.findall(r"`([0-9 ]+)`", section("eigenvalue-proof.md", "A small tree"))).split()
    tree = {"nodes": packed(map(int, nodes)), "multipliers": packed([1] * 5)}
    assert refuted_leaves(point_cases(Matrices.of_order(3)), acb(7, 7) / 10, arb(0), [tree]) == 3
