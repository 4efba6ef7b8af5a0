"""Files written by released versions must open, whole, for ever. Never regenerate the samples."""

import shutil

import pytest

from ..certificates import ROOT

SAMPLES = ROOT / "tests" / "samples"


@pytest.mark.parametrize(
    "path", sorted(SAMPLES.glob("format-*/*.json*")), ids=lambda path: f"{path.parent.name}/{path.name}"
)
def test_samples_are_confirmed(path, dsiep):
    assert dsiep("check", path)[0] == 0


def test_a_released_survey_resumes(dsiep, tmp_path):
    folder = SAMPLES / "format-1"
    shutil.copy(folder / "survey.jsonl", tmp_path)
    _, out, _ = dsiep("survey", folder / "survey-input.txt", "-o", "survey.jsonl")
    assert out == "survey.jsonl: 1 enclosed, 1 error, 1 exact, 1 impossible\n"
    assert (tmp_path / "survey.jsonl").read_bytes() == (folder / "survey.jsonl").read_bytes()


def test_a_survey_of_format_2_resumes(dsiep, tmp_path):
    folder = SAMPLES / "format-2"
    shutil.copy(folder / "survey.jsonl", tmp_path)
    assert dsiep("survey", folder / "survey-input.txt", "-o", "survey.jsonl")[0] == 0
    assert (tmp_path / "survey.jsonl").read_bytes() == (folder / "survey.jsonl").read_bytes()


def test_a_survey_of_format_3_resumes(dsiep, tmp_path):
    folder = SAMPLES / "format-3"
    shutil.copy(folder / "survey.jsonl", tmp_path)
    assert dsiep("survey", folder / "survey-input.txt", "--stationary", "6,2,1", "-o", "survey.jsonl")[0] == 0
    assert (tmp_path / "survey.jsonl").read_bytes() == (folder / "survey.jsonl").read_bytes()
