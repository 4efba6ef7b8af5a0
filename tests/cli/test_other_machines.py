"""Consoles, file systems and processes that differ from those of a Linux desktop."""

import errno
import io
import multiprocessing
import os
import subprocess
import sys

import numpy as np
import pytest
import scipy.io

from dsiep_exact import files, nearest, region
from dsiep_exact.search.regions import covering
from dsiep_exact.search.schedule.executors import usable_jobs

TABLE = ",Łódź,Kraków\nŁódź,0.9,0.1\nKraków,0.1,0.9\n"


def test_csv_is_utf8_whatever_the_console(tmp_path):
    (tmp_path / "table").write_text(TABLE, encoding="utf-8")
    command = [sys.executable, "-m", "dsiep_exact", "nearest", tmp_path / "table", "--digits", "1", "--format", "csv"]
    run = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, check=True)
    assert run.stdout.decode("utf-8").replace("\r", "") == TABLE


def test_exports_can_go_to_a_file(dsiep, tmp_path):
    assert dsiep("realize", "1, 0", "--format", "npy", "--export-to", "matrix.npy", "-o", "proof.json")[:2] == (0, "")
    assert (np.load(tmp_path / "matrix.npy") == 0.5).all()
    code, _, err = dsiep("realize", "1, 0", "--format", "csv", "--export-to", "proof.json")
    assert (code, "holds a proof" in err, dsiep("check", "proof.json")[0]) == (2, True, 0)


def test_a_certificate_that_powershell_saved_is_read(dsiep, tmp_path):
    (tmp_path / "proof.json").write_bytes(dsiep("realize", "1, 0", "--json")[1].replace("\n", "\r\n").encode("utf-16"))
    assert dsiep("check", "proof.json")[0] == 0


def status_with_workers(_):
    covering._SECONDS_BEFORE_WORKERS = 0
    return region("1, t", order=3, gap="1/4", jobs=2).status, region("a + b*i", order=3, jobs=2).status


def test_a_region_runs_inside_a_daemon_process():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.map(status_with_workers, [0]) == [("covered", "covered")]


def test_windows_gets_at_most_61_workers(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert usable_jobs(128) == 61


def test_an_output_never_replaces_an_input_under_another_name(dsiep, tmp_path, monkeypatch):
    (tmp_path / "data.csv").write_text("0,1\n1,0\n")
    os.link(tmp_path / "data.csv", tmp_path / "Other.csv")  # as Data.csv is where the case is ignored
    assert dsiep("nearest", "data.csv", "-o", "Other.csv")[0] == dsiep("verify", "data.csv", "-o", "Other.csv")[0] == 2
    assert (tmp_path / "data.csv").read_text() == "0,1\n1,0\n"
    monkeypatch.setattr(sys, "platform", "darwin")
    assert files.is_same_file("New.png", "new.png")


class Failing(io.StringIO):
    def __init__(self, number):
        super().__init__()
        self.number = number

    def write(self, text):
        raise OSError(self.number, os.strerror(self.number))


@pytest.mark.parametrize(("platform", "number", "code"), [("linux", errno.ENOSPC, 2), ("win32", errno.EINVAL, 141)])
def test_a_full_disk_and_a_closed_pipe(dsiep, monkeypatch, platform, number, code):
    assert dsiep("conditions", "1, 0")[0] == 0
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", Failing(number))
        patch.setattr(sys, "platform", platform)
        assert dsiep("conditions", "1, 0")[0] == code


def test_a_full_disk_costs_neither_the_old_file_nor_the_answer(dsiep, tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "out").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    code, out, err = dsiep("realize", "1, 0", "-o", "out")
    assert (code, "exact" in out, err) == (2, True, "dsiep: cannot write out: No space left on device\n")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_unsigned_matrix_market(tmp_path):
    scipy.io.mmwrite(tmp_path / "matrix.mtx", np.array([[0, 1], [1, 0]], np.uint32))
    assert nearest(tmp_path / "matrix.mtx").distance == "0"
