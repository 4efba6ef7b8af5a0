import errno
import json
import os
import signal
import subprocess
import sys
import time

import pytest

from ..api.neighbours import PROVED

LISTS = [f"1, {a}/10, 0.1 ± {b}i/20" for a in range(-4, 5) for b in range(1, 8)]


def results(path):
    return sorted((json.loads(line) for line in path.read_text().splitlines()), key=lambda r: r["survey"]["line"])


def wait_for_lines(path, count, process):
    while not path.exists() or path.read_bytes().count(b"\n") < count:
        assert process.poll() is None
        time.sleep(0.002)


def survey_process(tmp_path, *options, **streams):
    (tmp_path / "lists.txt").write_text("\n".join(LISTS * 4))
    return subprocess.Popen(
        [sys.executable, "-m", "dsiep_exact", "survey", "lists.txt", "-o", "out", *options], cwd=tmp_path, **streams
    )


def test_bad_lines_are_reported_and_the_rest_go_on(dsiep, tmp_path):
    lines = [
        '{"name": "a", "spectrum": "1, 0.5", "symmetric": true}',
        "",
        "# note",
        "1, oops",
        '{"charpoly": "x^2 - 1"}',
        "1 0 -1",
        '{"spec',
    ]
    (tmp_path / "lists").write_text("\r\n".join(lines), encoding="utf-16")
    code, _, err = dsiep("survey", "lists", "-o", "out", "--jobs", "1")
    assert code == 2
    assert [line.split(":")[0] for line in err.splitlines()] == ["line 4", "line 7"]
    assert [r.get("status") for r in results(tmp_path / "out")] == ["exact", None, "exact", "impossible", None]
    assert dsiep("check", "out")[0] == 0
    (tmp_path / "out").write_text((tmp_path / "out").read_text().replace('"1/2"', '"1/3"'))
    assert dsiep("check", "out")[0] == 1


def test_a_killed_survey_resumes_and_workers_do_not_matter(dsiep, tmp_path):
    process = survey_process(tmp_path, "--jobs", "2")
    wait_for_lines(tmp_path / "out", 5, process)
    process.kill()
    process.wait()
    kept = (tmp_path / "out").read_bytes().rpartition(b"\n")[0] + b"\n"
    (tmp_path / "out").write_bytes(kept + kept[:70])
    assert dsiep("survey", "lists.txt", "-o", "out", "--jobs", "2")[0] == 0
    assert (tmp_path / "out").read_bytes().startswith(kept)
    assert dsiep("survey", "lists.txt", "-o", "alone", "--jobs", "1")[0] == 0
    assert results(tmp_path / "out") == results(tmp_path / "alone")
    assert len(results(tmp_path / "out")) == 4 * len(LISTS)


@pytest.mark.parametrize("change", ["lists", "settings", "foreign"])
def test_results_of_something_else_are_left_alone(dsiep, tmp_path, change):
    (tmp_path / "lists").write_text("1, 0.5\n")
    dsiep("survey", "lists", "-o", "out")
    if change != "settings":
        (tmp_path / ("lists" if change == "lists" else "out")).write_text("1, 0.25")
    before = (tmp_path / "out").read_bytes()
    flags = ["--symmetric"] if change == "settings" else []
    assert dsiep("survey", "lists", "-o", "out", *flags)[0] == 2
    assert (tmp_path / "out").read_bytes() == before


def test_dask_survives_a_killed_worker(tmp_path):
    distributed = pytest.importorskip("distributed")
    options = {"host": "127.0.0.1", "dashboard_address": None, "n_workers": 2, "threads_per_worker": 2}
    with distributed.LocalCluster(**options) as cluster, distributed.Client(cluster) as client:
        victim = min(client.run(os.getpid).values())
        process = survey_process(tmp_path, "--scheduler", cluster.scheduler_address)
        wait_for_lines(tmp_path / "out", 10, process)
        os.kill(victim, signal.SIGKILL)
        assert process.wait() == 0
    assert [r["survey"]["line"] for r in results(tmp_path / "out")] == list(range(1, 4 * len(LISTS) + 1))


def test_a_map_of_order_three_follows_the_known_region(dsiep, tmp_path):
    code, out, _ = dsiep(
        "map", "1, a, b", "--steps", "5", "--range", "b=-1:0", "--jobs", "1", "-o", "map", "--plot", "map.png"
    )
    assert code == 0
    assert out.splitlines()[1:6] == [". # # # #", ". # # # #", ". # # # #", ". . . # #", ". . . . #"]
    assert dsiep("check", "map")[0] == 0
    assert (tmp_path / "map.png").stat().st_size > 0


def test_a_scheduler_without_workers_or_that_closes(dsiep, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr("dsiep_exact.search.schedule.executors.WORKER_PATIENCE", 1)
    with distributed.LocalCluster(host="127.0.0.1", dashboard_address=None, n_workers=0) as cluster:
        (tmp_path / "one").write_text("1, 0.5")
        code, _, err = dsiep("survey", "one", "-o", "none", "--scheduler", cluster.scheduler_address)
        assert (code, "has no workers" in err) == (2, True)
        cluster.scale(1)
        process = survey_process(tmp_path, "--scheduler", cluster.scheduler_address, stderr=subprocess.PIPE, text=True)
        wait_for_lines(tmp_path / "out", 3, process)
        cluster.sync(cluster.scheduler.close)
        err = process.communicate()[1]
    assert (process.returncode, err.count("\n"), "resume" in err) == (2, 1, True), err
    assert len(results(tmp_path / "out")) >= 3
    assert dsiep("check", "out")[0] == 0


def test_a_file_system_without_locks(dsiep, tmp_path, monkeypatch):
    def refuse(*arguments):
        raise OSError(errno.ENOLCK, "No locks available")

    monkeypatch.setattr(pytest.importorskip("fcntl"), "flock", refuse)
    (tmp_path / "lists").write_text("1, 0.5\n")
    code, out, err = dsiep("survey", "lists", "-o", "out")
    assert (code, out, "cannot be locked" in err) == (0, "out: 1 exact\n", True)


def test_a_survey_takes_both_options(dsiep, tmp_path):
    (tmp_path / "lists").write_text('1, 0.5, 0.1\n1, 0.2 ± 0.1i\n{"spectrum": "1, -0.5", "stationary": [2, 1]}\n')
    _, out, _ = dsiep("survey", "lists", "-o", "out", "--stationary", "1,2,3", "--reversible", "--jobs", 1)
    assert out == "out: 2 exact, 1 impossible\n" and dsiep("check", "out")[0] == 0


def test_surveys_and_maps_take_the_options(dsiep, tmp_path):
    lines = ['{"spectrum": "1, 0, -1"}', '{"spectrum": "2, 0", "among": "nonnegative", "entries": [[0, 1, "1/3"]]}']
    (tmp_path / "lists").write_text("\n".join(lines))
    assert dsiep("survey", "lists", "-o", "out", "--among", "stochastic", "--jobs", "1")[0] == 0
    results = [json.loads(line) for line in (tmp_path / "out").read_text().splitlines()]
    assert [(r["status"] in PROVED, r["among"]) for r in results] == [(True, "stochastic"), (True, "nonnegative")]
    assert dsiep("survey", "lists", "-o", "out")[0] == 2
    code, out, _ = dsiep(
        "map", "a + b*i", "--order", "4", "--steps", "5", "--jobs", "1", "-o", "map", "--plot", "m.png"
    )
    assert (code, out.splitlines()[1:6]) == (0, [". . # . .", ". # # # .", "# # # # #", ". # # # .", ". . # . ."])
    assert "refuted for the whole cell" in out
    assert dsiep("check", "map", "out")[0] == 0
