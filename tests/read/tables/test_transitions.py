"""Tables of transitions as people keep them: wide or long, with any names, and as counts."""

import csv
import io
from fractions import Fraction

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dsiep_exact import InputError, fastest, nearest, verify
from dsiep_exact.exact.text import exact_text
from dsiep_exact.files import json_text
from dsiep_exact.read.files.source import InputFile
from dsiep_exact.read.matrices import read_matrix

CHAIN = [["7/10", "1/5", "1/10"], ["1/20", "3/5", "7/20"], ["1/4", "1/5", "11/20"]]
BODY = ["0.70 0.2 0.10", "0.05 0.6 0.35", "0.25 0.2 0.55"]
COUNTS = ["140 40 20", "4 48 28", "10 8 22"]
GRADES = ["good", "fair", "poor"]


def read(text, counts=False, format=None):
    source = InputFile("table", text.encode(), format) if isinstance(text, str) else text
    matrix = read_matrix(source, counts)
    return [[exact_text(entry) for entry in row] for row in matrix.rows], matrix.labels


def wide(names, corner="", delimiter=",", body=BODY):
    rows = [[corner, *names], *([name, *line.split()] for name, line in zip(names, body, strict=True))]
    return "".join(delimiter.join(row) + "\n" for row in rows)


STATA = """
           |              after
    before |      good       fair       poor |     Total
-----------+---------------------------------+----------
      good |       140         40         20 |       200
      fair |         4         48         28 |        80
      poor |        10          8         22 |        40
-----------+---------------------------------+----------
     Total |       154         96         70 |       320
"""


@pytest.mark.parametrize(
    ("text", "names"),
    [
        *((wide(names, "from"), names) for names in (["idle", "none", "error"], ["1st", "2nd", "3rd"])),
        *((wide(names, "class"), names) for names in (["10", "20", "40"], ["18-24", "25-34", "35+"], ["3", "1", "2"])),
        (wide(["#1", "%2", "[0;5)"]), ["#1", "%2", "[0;5)"]),
        (wide(["Stage 1", "Stage 2", "Stage 10"], delimiter="  "), ["Stage 1", "Stage 2", "Stage 10"]),
        (wide(GRADES) + "Source: a survey of 2019,,,\n", GRADES),
        (
            "Fitted \n A 3 - dimensional chain with the states: \n 1, 2, 3 \n The matrix is as follows: \n"
            + wide("123", "", " "),
            ["1", "2", "3"],
        ),
        ("".join(f"## {line}\n" for line in wide(GRADES, "", " ").splitlines()), GRADES),
        (wide(GRADES, "after", "  ").replace("poor\n", "poor\nbefore   \n", 1), GRADES),
        (wide([f"**{name}**" for name in GRADES], "From/To", " | ").replace("\n", "\n---|---|---|---\n", 1), GRADES),
        ("P[3,3]\n  c1 c2 c3\n" + "".join(f"r{k} {line}\n" for k, line in enumerate(BODY, 1)), ["r1", "r2", "r3"]),
        ('"","X2","X1","X3"\n"1",.2,.7,.1\n"2",.6,.05,.35\n"3",.2,.25,.55\n', ["X1", "X2", "X3"]),
        ("idle,busy,error\n" + "".join(line.replace(" ", ",") + "\n" for line in BODY), ["idle", "busy", "error"]),
        ("tensor([[.7, .2, .1],\n [.05, .6, .35],\n [.25, .2, .55]], grad_fn=<DivBackward0>)", []),
    ],
)
def test_labels_are_found_by_position_and_agreement(text, names):
    assert read(text) == (CHAIN, names)


@pytest.mark.parametrize(
    "text",
    [
        STATA,
        "      to\n" + wide(GRADES, "from", " ", COUNTS),
        "Yearly migration (%)\n" + wide(GRADES, "grade", body=["70 20 10", "5 60 35", "25 20 55"]),
        wide(GRADES, "grade", body=[f"{line} checked" for line in COUNTS]).replace("poor\n", "poor,Remarks\n"),
        "to,from,n\n"
        + "".join(
            f"{b},{a},{n}\n"
            for a, line in zip(GRADES, COUNTS, strict=True)
            for b, n in zip(GRADES, line.split(), strict=True)
        ),
    ],
)
def test_counts_become_shares(text):
    assert read(text, counts=True) == (CHAIN, GRADES)


def test_a_state_without_moves_is_absorbing():
    answer = nearest(
        InputFile("t", b"grade,A,B,Default\nA,90,8,2\nB,10,,40\n"), counts=True, among="stochastic", digits=2
    )
    assert answer.matrix == [["0.90", "0.08", "0.02"], ["0.20", "0.00", "0.80"], ["0.00", "0.00", "1.00"]]
    assert (answer.labels, answer.absorbing, answer.distance) == (("A", "B", "Default"), ("Default",), "0")
    assert any("absorbing" in note and "Default" in note for note in answer.read)


def test_states_that_are_spelled_nearly_alike_stay_apart_with_a_word():
    result = nearest(InputFile("table", b"from,to,n\nAA,Aa,3\nAa,AA,2\nAa,Aa,1\n"), counts=True, among="stochastic")
    assert "'AA' and 'Aa' are taken as two states" in " ".join(str(result).split())


def test_repeated_pairs_add_up_only_as_counts():
    text = "from,to,n\nwet,wet,3\nwet,dry,1\ndry,wet,2\ndry,dry,6\nwet,wet,1\n"
    assert read(text, counts=True) == ([["4/5", "1/5"], ["1/4", "3/4"]], ["wet", "dry"])
    assert read("from,to\na,b\na,a\nb,a\na,b\n", counts=True) == ([["1/3", "2/3"], ["1", "0"]], ["a", "b"])
    with pytest.raises(InputError, match="occurs twice.*--counts"):
        read(text)


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("from,to,probability\na,b,0.5\nb,a,0.5\n", [["0", "1/2"], ["1/2", "0"]]),
        ("value,column,row\n0.25,0,0\n0.5,1,0\n0.125,1,1\n", [["1/4", "1/2"], ["0", "1/8"]]),
        (",weight,source,target\n0,0.25,0,0\n1,0.5,1,0\n2,0.125,1,1\n", [["1/4", "0"], ["1/2", "1/8"]]),
        ("1 1 0.5\n1 2 0.25\n2 1 0.5\n2 2 0.5\n", [["1/2", "1/4"], ["1/2", "1/2"]]),
        (",a,b,Total\na,1,2,3\nb,3,4,7\nTotal,4,6,10\n", [["1", "2"], ["3", "4"]]),
    ],
)
def test_long_tables_and_totals(text, rows):
    assert read(text)[0] == rows


def test_counts_that_were_not_announced_are_pointed_out():
    table = InputFile("t", wide(GRADES, body=COUNTS).encode())
    assert any("--counts" in note for note in nearest(table, among="stochastic").read)
    assert not any("--counts" in note for note in nearest(InputFile("t", wide(GRADES).encode())).read)


def test_counts_combine_with_the_other_demands():
    table = InputFile("t", wide(["3", "1", "2"], body=COUNTS).encode())
    answer = nearest(table, counts=True, zeros=[(3, 1), (1, 2)], stationary="1=2, 2=1, 3=1", reversible=True, digits=9)
    rows = answer.to_numpy()
    assert answer.labels == ("3", "1", "2") and rows[0, 2] == rows[2, 0] == 0
    assert rows[0, 1] == pytest.approx(2 * rows[1, 0])


def test_names_follow_their_columns():
    table = InputFile("t", b'"","X2","X1","X3"\n"1",0.5,0.5,0\n"2",0.5,0.25,0.25\n"3",0.5,0,0.5\n')
    assert verify(table, stationary="X1=1, X2=2, X3=1")
    assert not verify(table, stationary="X2=1, X1=2, X3=1")


@pytest.mark.parametrize(
    ("text", "cause", "format", "order"),
    [
        (wide(["10", "20", "30"], "0"), "--as matrix.*--as labelled", "labelled", 3),
        (wide(["10", "20", "30"], "0", body=COUNTS), "--as matrix.*--as labelled", "matrix", 4),
        ("stage,1,2,3\n0,.6,.3,.1\n1,.5,.3,.2\n2,.1,.5,.4\n", "no one column", "matrix", 3),
        ("from,to,p\na,b,1\nb,NA,1\n", "'NA' is no state", "long", 3),
    ],
)
def test_each_refusal_has_a_way_out(text, cause, format, order):
    with pytest.raises(InputError, match=cause):
        read(text)
    assert len(read(text, format=format)[0]) == order


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (wide(GRADES) + wide(GRADES), "."),
        ("Scaled by 1/2\n" + wide(GRADES), "may belong to the table"),
        (wide(GRADES).replace("0.55", "-0.55"), "negative"),
        (wide(GRADES).replace("poor,0.25", "pour,0.25"), "labelled like the row 'pour'"),
        (wide(GRADES).removesuffix(",0.55\n"), "."),
        (wide(["10", "20", "30"], body=COUNTS).replace(",10,20", ",1.0e1,20", 1), "labelled like the row '10'"),
        (wide(GRADES).replace("0.6", "O.6"), "row 2, column 2"),
    ],
)
def test_a_damaged_table_of_counts_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text, counts=True)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('"from","to"\n"oak","elm"\n"elm","ash"\n"fir",NA\n"yew",NA\n', "missing node"),
        ("from,to\noak,elm;ash\nelm,oak;ash\nash,oak;elm;fir\nfir,ash\n", "--as adjacency-list"),
        ("from,to\nmill,dock\0\nmill,barn\ndock,barn\n", "not text"),
    ],
)
def test_an_edge_list_makes_no_node_of_what_is_none(text, cause):
    with pytest.raises(InputError, match=cause):
        fastest(InputFile("edges", text.encode()))


def test_packed_neighbours_are_read_on_request():
    table = InputFile("edges", b"from,to\noak,elm;ash\nelm,oak;ash\nash,oak;elm;fir\nfir,ash\n", "adjacency-list")
    assert len(fastest(table).weights) == 4


def test_a_data_frame_means_what_its_file_does():
    frame = pd.DataFrame([list(map(int, line.split())) for line in COUNTS], GRADES, GRADES)
    long = frame.stack().rename_axis(["from", "to"]).rename("n")
    for table in (frame, frame[GRADES[::-1]], frame.reset_index(), long, long.reset_index()):
        assert read(table, counts=True) == (CHAIN, GRADES)
    rows, names = read(frame.drop(index="poor").astype(float).mask(frame == 4), counts=True)
    assert (rows[1:], names) == ([["0", "12/19", "7/19"], ["0", "0", "1"]], GRADES)


AWKWARD = [
    "error",
    "none",
    "1st",
    "18-24",
    "Stage 1",
    "Stage 2",
    "10",
    "20",
    "0.5",
    "=A1",
    "-",
    "a,b",
    'say "hi"',
    "#x",
    "é",
    "i",
    "from",
    "O'Brien",
    "1/2",
    "x|y",
    "(0,5]",
]


def as_csv(rows, **options):
    text = io.StringIO()
    csv.writer(text, **options).writerows(rows)
    return text.getvalue()


def own_output(frame, as_json):
    answer = nearest(frame, among="nonnegative", digits=3)
    return json_text(answer.to_dict()) if as_json else answer.to_csv()


def long_rows(frame):
    return [["from", "to", "value"], *([a, b, frame.loc[a, b]] for a in frame.index for b in frame.columns)]


def markdown(frame):
    rows = [["", *frame.columns], ["---"] * (1 + len(frame)), *([a, *frame.loc[a]] for a in frame.index)]
    return "".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in row) + " |\n" for row in rows)


LAYOUTS = {
    "csv": lambda frame: frame.to_csv(),
    "corner": lambda frame: frame.rename_axis("state").to_csv(sep="\t"),
    "semicolons": lambda frame: "A title\n\n" + frame.to_csv(sep=";", decimal=",") + "\nA note\n",
    "long": lambda frame: as_csv(long_rows(frame)),
    "markdown": markdown,
    "own csv": lambda frame: own_output(frame, False),
    "own json": lambda frame: own_output(frame, True),
    "frame": lambda frame: frame,
    "printed": lambda frame: frame.to_string(),
}


@settings(max_examples=300)
@given(
    st.lists(st.sampled_from(AWKWARD), min_size=2, max_size=5, unique=True), st.sampled_from(sorted(LAYOUTS)), st.data()
)
def test_a_labelled_matrix_reads_back_or_is_refused(names, layout, data):
    n = len(names)
    eighths = data.draw(st.lists(st.integers(0, 8), min_size=n * n, max_size=n * n))
    frame = pd.DataFrame([[x / 8 for x in eighths[i * n : (i + 1) * n]] for i in range(n)], names, names)
    try:
        rows, found = read(LAYOUTS[layout](frame[data.draw(st.permutations(names))]))
    except InputError:
        # Blanks alone may leave the cells in doubt, and so may a word in the corner of a table of numbers.
        assert layout == "printed" or (layout == "corner" and set(names) <= {"10", "20", "0.5", "1/2"})
        return
    found = [name.replace("say hi", 'say "hi"') for name in found]  # blanks separate, and so quotes group
    assert sorted(found) == sorted(names)
    assert [list(map(Fraction, row)) for row in rows] == [[frame.loc[a, b] for b in found] for a in found]
