"""Each example in the manual's lists of forms is read by the form that it stands beside."""

import re
from pathlib import Path

import networkx
import pytest

from dsiep_exact import conditions, read_file
from dsiep_exact.read.tables.graph_forms import EDGE_FORMS
from dsiep_exact.read.tables.list_forms import LIST_FORMS
from dsiep_exact.read.tables.long_forms import LONG_FORMS
from dsiep_exact.read.tables.wide_forms import WIDE_FORMS

PAGE = (Path(__file__).parents[3] / "docs" / "input.md").read_text(encoding="utf-8")
EXAMPLES = [
    (section.split("\n")[0], *row)
    for section in PAGE.split("### ")[1:]
    for row in re.findall(r"^\| ([^|]+) \| `(.+)` \| `(.+)` \|$", section, re.MULTILINE)
]
CHECKS = {
    "Matrices": lambda file: file.matrix() == [["9/10", "1/10"], ["1/5", "4/5"]],
    "Graphs": lambda file: networkx.is_isomorphic(file.graph(), networkx.path_graph(4)),
    "Lists": lambda file: file.spectrum() == ["1", "1/2", "1/2"],
    "Distributions": lambda file: (
        conditions("1, 0, 0", stationary=file).to_dict()["stationary"] == ["1/2", "1/3", "1/6"]
    ),
    "Prescribed entries": lambda file: (
        conditions("1, 0, 0", entries=file).to_dict()["entries"] == [[0, 1, "1/2"], [2, 2, "1/4"]]
    ),
}


@pytest.mark.parametrize(("kind", "form", "example", "layout"), EXAMPLES)
def test_example(kind, form, example, layout, saved):
    path = saved(example.replace("⏎", "\n") + "\n")
    assert CHECKS[kind](read_file(path, format=layout))
    if "neighbours" not in form:
        assert CHECKS[kind](read_file(path))


def test_every_form_is_listed():
    forms = (*WIDE_FORMS, *LONG_FORMS, *EDGE_FORMS, *LIST_FORMS)
    assert {form.title for form in forms if form.layouts} <= {form for _, form, _, _ in EXAMPLES}
