"""No command destroys a proof."""

import gzip
import json
import signal
from pathlib import Path

import networkx
import pytest

from dsiep_exact import InputError, fastest, load, region
from dsiep_exact.api import region_file
from dsiep_exact.errors import SaveWarning
from dsiep_exact.search.regions import covering

from ..certificates import confirmed


def test_pieces_outside_the_new_ranges_are_kept(dsiep, tmp_path):
    command = "region", "1, 1/2, c", "--symmetric", "--jobs", 1, "-o", "line.json", "--range"
    assert dsiep(*command, "c=-1:0")[0] == 0
    before = json.loads((tmp_path / "line.json").read_text())["pieces"]
    code, out, _ = dsiep(*command, "c=-1/2:0")
    after = json.loads((tmp_path / "line.json").read_text())
    assert (code, "outside this range" in out, confirmed(after)) == (0, True, True)
    assert all(piece in after["pieces"] for piece in before)


@pytest.mark.parametrize(
    "command",
    [
        ("realize", "1, 0"),
        ("fastest", "[(0, 1), (1, 2)]"),
        ("verify", "[[0, 1], [1, 0]]"),
        ("prove", "s1 >= 0", "--order", 2),
    ],
    ids=lambda command: command[0],
)
@pytest.mark.parametrize(
    "first",
    [("region", "1, t"), ("prove", "s2 >= 1", "--order", 2), ("survey", "lists", "--jobs", 1)],
    ids=lambda first: first[0],
)
def test_other_work_is_replaced_only_by_force(dsiep, tmp_path, first, command):
    (tmp_path / "lists").write_text("1, 0\n")
    assert dsiep(*first, "-o", "out")[0] == 0
    before = (tmp_path / "out").read_bytes()
    code, _, err = dsiep(*command, "-o", "out")
    assert (code, "--force" in err, (tmp_path / "out").read_bytes()) == (2, True, before)
    assert dsiep(*command, "-o", "out", "--force")[0] == 0 and (tmp_path / "out").read_bytes() != before


def test_an_undecided_answer_does_not_replace_a_proof(dsiep, tmp_path):
    command = "prove", "3*s2 >= s1^2", "--order", 3, "-o", "out"
    assert dsiep(*command)[0] == 0
    code, _, err = dsiep(*command, "--time-limit", "1e-9")
    assert (code, "--force" in err, json.loads((tmp_path / "out").read_text())["status"]) == (3, True, "proved")


@pytest.fixture
def signals_interrupt():
    """A background job ignores SIGINT, and SIGTERM would end the tests."""
    usual = {number: signal.signal(number, signal.default_int_handler) for number in (signal.SIGINT, signal.SIGTERM)}
    yield
    for number, action in usual.items():
        signal.signal(number, action)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_second_interrupt_loses_nothing(dsiep, tmp_path, monkeypatch, signals_interrupt, number):
    summarise = covering.Covering.certificate

    def interrupted(self):
        signal.raise_signal(number)
        return summarise(self)

    monkeypatch.setattr(covering.Covering, "_complete_briefly", lambda self: signal.raise_signal(number))
    monkeypatch.setattr(covering.Covering, "certificate", interrupted)
    assert dsiep("region", "1, 0, t", "--range", "t=-2:1", "-o", "out")[0] == 130
    saved = json.loads((tmp_path / "out").read_text())
    assert saved["status"] == "partial" and saved["pieces"] and confirmed(saved)


def test_a_failed_periodic_save_does_not_end_the_run(tmp_path, monkeypatch):
    write_json, failures = region_file.write_json, [InputError("cannot write it: the disk is full")]

    def failing_once(*arguments):
        if failures:
            raise failures.pop()
        write_json(*arguments)

    monkeypatch.setattr(region_file, "write_json", failing_once)
    monkeypatch.setattr("dsiep_exact.search.schedule.covering.SECONDS_BETWEEN_SAVES", 0)
    with pytest.warns(SaveWarning, match="the run goes on"):
        assert region("1, 0, t", output=tmp_path / "out").status == "covered"
    assert load(tmp_path / "out").status == "covered"


def test_a_short_rerun_keeps_a_complete_plane_unless_forced(dsiep):
    command = "region", "1, a ± b*i", "--jobs", 1, "-o", "out"
    assert dsiep(*command, "--gap", 0)[0] == 0
    theorem = load("out").realizable
    with pytest.warns(SaveWarning, match="keeps its complete theorem"):
        dsiep(*command, "--range", "a=0:1/2", "--time-limit", "1e-3")
    dsiep(*command, "--time-limit", "1e-3")
    assert load("out").realizable == theorem and load("out").to_dict()["ranges"]["a"] == ["-1", "1"]
    assert dsiep("region", "1, t", "--jobs", 1, "-o", "out", "--force")[0] == 0 and len(load("out").symbols) == 1


def test_a_short_rerun_keeps_the_tight_bounds_of_a_network(dsiep, tmp_path):
    networkx.write_edgelist(graph := networkx.lollipop_graph(5, 4), tmp_path / "graph", data=False)
    assert dsiep("fastest", "graph", "-o", "out")[0] == 0
    tight = load("out").to_dict()["rate"]
    assert tight != fastest(graph, gap="1e-2").to_dict()["rate"]
    _, _, err = dsiep("fastest", "graph", "--gap", "1e-2", "-o", "out")
    assert "better bounds" in err and load("out").to_dict()["rate"] == tight


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (["realize", "1, 0, -1"], ["realize", "1, 0.5"]),
        (["realize", "1, 0.5, 0"], ["realize", "1, 0.5, 0", "--symmetric"]),
        (["realize", "1, 0.5", "--digits", 500], ["realize", "1, 0.5", "--digits", 3]),
        (["prove", "s1 >= 3", "--order", 2], ["realize", "1, 0.5"]),
        (["realize", "1, 0.5"], ["prove", "s1 >= 0", "--order", 2]),
        (["fastest", "path"], ["fastest", "triangle"]),
        (["region", "1, 0, t", "--range", "t=-1:0"], ["region", "1, 0, t", "--range", "t=-1/2:1"]),
    ],
)
def test_a_proof_is_not_replaced_and_no_search_starts(dsiep, first, second):
    Path("path").write_text("a b\nb c\n")
    Path("triangle").write_text("a b\nb c\nc a\n")
    dsiep(*first, "-o", "out")
    before = Path("out").read_bytes()
    code, out, error = dsiep(*second, "-o", "out")
    assert (code, out, Path("out").read_bytes()) == (2, "", before) and "force" in error
    assert dsiep(*second, "-o", "out", "--force")[0] == 0 and Path("out").read_bytes() != before


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (["1, 0.5, 0"], ["0, 1, 1/2", "--digits", 60]),
        (["1, 0, -0.6667", "--tolerance", "1e-4"], ["1, 0, -0.6667", "--tolerance", "1e-4", "--digits", 60]),
    ],
)
def test_a_proof_of_as_much_replaces_it(dsiep, first, second):
    dsiep("realize", *first, "-o", "out")
    assert dsiep("realize", *second, "-o", "out")[0] == 0
    assert json.loads(Path("out").read_text())["digits"] == 60


def test_a_compressed_survey_resumes(dsiep):
    Path("lists").write_text("1, 0.5\n1, 0, -1\n1, 0\n")
    command = "survey", "lists", "-o", "out.jsonl.gz", "--jobs", 1
    dsiep(*command)
    whole = Path("out.jsonl.gz").read_bytes()
    assert gzip.decompress(whole).count(b"\n") == 3
    for cut in (1, 5, 100, len(whole) - 1):
        Path("out.jsonl.gz").write_bytes(whole[:-cut])
        assert dsiep(*command)[0] == 0 and Path("out.jsonl.gz").read_bytes() == whole
    assert "2 confirmed exact" in dsiep("check", "out.jsonl.gz")[1]
