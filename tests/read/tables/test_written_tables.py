"""Tables as programs and people write them come back the same, or are refused. Few are refused."""

import io
import random
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

from dsiep_exact import InputError, conditions, nearest, read_file, verify

NAMES = [
    ["idle", "busy", "down", "off", "test"],
    ["Stage I", "Stage II", "Stage III", "Remission", "Dead"],
    ["Köln", "Zürich", "Genève", "Århus", "Málaga"],
    list("12345"),
    ["q0", "q1", "q2", "q3", "q4"],
    ["5", "10", "15", "20", "25"],
]
MARKS = [(",", "."), (", ", "."), (";", ","), (";", "."), ("\t", "."), ("\t", ","), (" | ", ".")]
TITLES = ["", "", "Weekly moves\n", "Table 2. Estimates for 2021\n\n", "# fitted by hand\n"]
NOTES = ["", "", "Data: the 2021 panel\n", "\nRows may not add up, due to rounding\n", "\n\n"]


def lines(rows, rng):
    separator, mark = rng.choice(MARKS)
    cells = [[cell if isinstance(cell, str) else str(cell).replace(".", mark) for cell in row] for row in rows]
    return "".join(separator.join(row) + "\n" for row in cells)


def triples(frame):
    return [[a, b, float(frame.loc[a, b])] for a in frame.index for b in frame.columns]


def framed(frame, corner=""):
    return [[corner, *frame.columns], *([name, *map(float, row)] for name, row in frame.iterrows())]


def with_totals(frame):
    return frame.assign(Total=frame.sum(axis=1).round(9))


MATRIX_WRITERS = [
    lambda frame, rng: lines(frame.to_numpy().tolist(), rng),
    lambda frame, rng: lines([list(frame.columns), *frame.to_numpy().tolist()], rng),
    lambda frame, rng: lines(framed(frame, "Origin"), rng),
    lambda frame, rng: lines(framed(frame.T, "to/from"), rng),
    lambda frame, rng: lines(framed(frame.iloc[:, ::-1], "state"), rng),
    lambda frame, rng: lines(framed(with_totals(frame), "state"), rng),
    lambda frame, rng: frame.to_csv(index_label=False, quoting=2),  # as R's write.table does
    lambda frame, rng: frame.map(lambda x: f"{100 * x:.0f}%").to_csv(sep="\t"),
    lambda frame, rng: lines([["origin", "destination", "probability"], *triples(frame)], rng),
    lambda frame, rng: pd.DataFrame(triples(frame), columns=["from_state", "to_state", "share"]).to_csv(),
]
EDGE_WRITERS = [
    lambda edges, rng: lines(edges, rng),
    lambda edges, rng: lines([["node_a", "node_b"], *edges], rng),
    lambda edges, rng: lines([["id", "from", "to"], *([str(k), *edge] for k, edge in enumerate(edges))], rng),
    lambda edges, rng: lines(
        [["Source", "Target", "Weight"], *([*edge, rng.randint(1, 9) / 4] for edge in edges)], rng
    ),
]
LIST_WRITERS = [
    lambda values, rng: lines([[x] for x in values], rng),
    lambda values, rng: lines([["k", "lambda"], *([str(k), x] for k, x in enumerate(values, 1))], rng),
    lambda values, rng: lines([["Imag", "Real"], *([0.0, x] for x in values)], rng),
    lambda values, rng: lines([["value", "multiplicity"], *([x, "1"] for x in values)], rng),
]


def matrix_case(rng):
    n = rng.choice([2, 3, 3, 4, 5])
    names = rng.choice(NAMES)[:n]
    array = np.random.default_rng(rng.getrandbits(32)).multinomial(20, [1 / n] * n, n) / 20
    text = rng.choice(MATRIX_WRITERS)(pd.DataFrame(array, names, names), rng)
    return text, lambda file: [[float(Fraction(x)) for x in row] for row in file.matrix()], array.tolist()


def graph_case(rng):
    names = rng.choice(NAMES)
    edges = [[names[rng.randrange(k)], names[k]] for k in range(1, 5)] + [[names[1], names[4]], [names[0], names[2]]]
    text = rng.choice(EDGE_WRITERS)(edges, rng)
    return text, lambda file: set(map(frozenset, file.graph().edges)), set(map(frozenset, edges))


def list_case(rng):
    values = [1.0, *(rng.randint(-30, 90) / 100 for _ in range(rng.randint(2, 5)))]
    return rng.choice(LIST_WRITERS)(values, rng), lambda file: [float(Fraction(x)) for x in file.spectrum()], values


@pytest.mark.parametrize("case", [matrix_case, graph_case, list_case])
def test_no_table_is_misread_and_few_are_refused(case, tmp_path):
    rng, refused = random.Random(case.__name__), []
    for _ in range(600):
        table, read, wanted = case(rng)
        text = (rng.choice(TITLES) + table + rng.choice(NOTES)).replace("\n", rng.choice(["\n", "\r\n"]))
        (tmp_path / "table").write_bytes(text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))
        try:
            assert read(read_file(tmp_path / "table")) == wanted, text
        except InputError as error:
            refused.append(f"{text!r}: {error}")
    assert len(refused) <= 12, "\n".join(refused)


def test_three_rows_of_three_numbers_are_a_matrix():
    assert verify("0.7, 0.2, 0.1\n0.2, 0.5, 0.3\n0.1, 0.3, 0.6\n")


def test_a_footnote_is_no_edge(saved):
    graph = read_file(saved("a;b\nb;c\nc;a\nSource: own survey; 2024\n")).graph()
    assert sorted(graph) == ["a", "b", "c"]


def test_a_column_is_not_taken_for_counts_by_its_values():
    with pytest.raises(InputError, match="from,to"):
        nearest("patient,from,to\n7,a,b\n8,b,a\n9,a,a\n", counts=True)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (pd.Series(list("abbab")), "sequence of states"),
        ("state\nwet\ndry\ndry\nwet\n", "sequence of states"),
        ("id,time,state\n1,0,a\n1,1,b\n2,0,b\n2,1,b\n2,2,a\n", "panel of states"),
    ],
)
def test_what_is_no_table_of_moves_is_refused_by_name(given, cause):
    with pytest.raises(InputError, match=cause):
        nearest(given, counts=True)


def workbook(path, engine, **sheets):
    buffer = io.BytesIO()
    with pd.ExcelWriter(buffer, engine=engine) as writer:
        for name, frame in sheets.items():
            frame.to_excel(writer, sheet_name=name, startrow=2, startcol=1)
    path.write_bytes(buffer.getvalue())
    return path


@pytest.mark.parametrize("engine", ["openpyxl", "odf"])
def test_workbooks(engine, tmp_path):
    frame = pd.DataFrame([[0.125, 0.875], [1, 0]], ["a", "b"], ["a", "b"])
    one = workbook(tmp_path / "one", engine, empty=pd.DataFrame(), moves=frame)
    assert read_file(one).matrix() == [["1/8", "7/8"], ["1", "0"]]
    two = workbook(tmp_path / "two", engine, moves=frame, turned=frame.T)
    with pytest.raises(InputError, match="--sheet: 'moves', 'turned'"):
        read_file(two).matrix()
    assert read_file(two, sheet="turned").matrix() == [["1/8", "1"], ["7/8", "0"]]


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ("{1, 1/10 (1 + Sqrt[3])}", "1, (1 + sqrt(3))/10"),
        ("λ1 = 1, λ2 = λ3 = 0.2", "1, 0.2, 0.2"),
        ("D =\n\n    1.0000         0\n         0    0.2000\n", "1, 0.2"),
    ],
)
def test_typed_lists(typed, clean):
    assert conditions(typed).to_dict()["spectrum"] == conditions(clean).to_dict()["spectrum"]


def test_the_dimnames_of_r():
    assert verify('matrix(c(.9, .1, .1, .9), 2, dimnames = list(c("a", "b"), c("a", "b")))', "1, 0.8")


def test_a_distribution_for_a_column_stochastic_matrix():
    matrix, options = [["1/2", "1"], ["1/2", "0"]], {"among": "column-stochastic", "entries": {(0, 1): 1}}
    assert verify(matrix, "1, -1/2", stationary="2, 1", **options)
    assert verify(matrix, stationary="1, 2", **options).status == "fails"


def test_a_table_may_lack_its_absorbing_rows():
    report = verify(",A,B,Default\nA,0.9,0.08,0.02\nB,0.1,0.8,0.1\n", among="stochastic")
    assert report and "'Default' has no row, and is absorbing" in report.read[0]
