"""A table's direction and its marks are chosen from all of it, and a DataFrame is read by its structure."""

import itertools
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import scipy.sparse

from dsiep_exact import InputError, conditions, fastest, nearest, read_file, verify

STATES = ["dry", "mist", "wet"]
COUNTS = np.array([[2400, 550, 50], [120, 3840, 40], [10, 0, 190]])
SHARES = COUNTS / COUNTS.sum(axis=1, keepdims=True)


def chain(table, **options):
    found = nearest(table, counts=True, among="stochastic", digits=12, **options)
    return pd.DataFrame(found.to_numpy(), found.labels or None, found.labels or None)


def assert_is_the_chain(found, states=STATES):
    assert sorted(found.index) == sorted(states)
    assert np.allclose(found.loc[states, states], SHARES, atol=1e-6)


def grouped(count, thousands, decimal):
    return f"{count:,}".replace(",", thousands) + (f"{decimal}0" if decimal else "")


@pytest.mark.parametrize(
    ("separator", "thousands", "decimal"),
    [
        (";", ".", ","),
        (";", " ", ""),
        (";", "\u202f", ","),
        ("\t", ",", "."),
        (",", "'", ""),
        (" ", "\u00a0", ""),
        ("|", "", ","),
    ],
)
@pytest.mark.parametrize("corner", ["from\\to", "to\\from", "To / From", "state"])
def test_round_trip_in_both_directions_and_with_every_mark(separator, thousands, decimal, corner):
    cells = COUNTS.T if corner.lower().startswith("to") else COUNTS
    rows = [[corner, *STATES]]
    rows += [[state, *(grouped(x, thousands, decimal) for x in row)] for state, row in zip(STATES, cells, strict=True)]
    assert_is_the_chain(chain("\n".join(map(separator.join, rows))))


def test_random_tables_are_read_rightly_or_refused():
    rng, read = np.random.default_rng(0), 0
    for thousands, decimal, is_turned, _ in itertools.product(("", ".", ",", " "), ".,", (False, True), range(8)):
        if thousands == decimal:
            continue
        values = rng.integers(1, 10 ** rng.integers(2, 8), (3, 3)) / 10 ** rng.choice([0, 0, 1, 2])
        texts = [
            [f"{x:,.10g}".translate({44: thousands, 46: decimal}) for x in row]
            for row in (values.T if is_turned else values)
        ]
        rows = [
            ["to\\from" if is_turned else "", *STATES],
            *([state, *row] for state, row in zip(STATES, texts, strict=True)),
        ]
        text, wanted = "\n".join(map(";".join, rows)), values / values.sum(axis=1, keepdims=True)
        assert np.allclose(chain(text, decimal=decimal), wanted), text
        try:
            assert np.allclose(chain(text), wanted), text
            read += 1
        except InputError as refusal:
            assert "--decimal" in str(refusal)
    assert read > 70


@pytest.mark.parametrize(
    "text",
    [
        "      from\nto dry mist wet\ndry 2400 120 10\nmist 550 3840 0\nwet 50 40 190\n",
        "from dry mist wet\nto\ndry 2400 120 10\nmist 550 3840 0\nwet 50 40 190\n",
        ",,From,,\n,,dry,mist,wet\nTo,dry,2400,120,10\n,mist,550,3840,0\n,wet,50,40,190\n",
        ",,Next year,,\n,,dry,mist,wet\nThis year,dry,2400,550,50\n,mist,120,3840,40\n,wet,10,0,190\n",
        "Data from a survey\n,dry,mist,wet\ndry,2400,550,50\nmist,120,3840,40\nwet,10,0,190\n",
        "class,dry,mist,wet\n,ha,ha,ha\ndry,2400,550,50\nmist,120,3840,40\nwet,10,0,190\n",
        "class,dry,mist,wet\n,-,-,-\ndry,2400,550,50\nmist,120,3840,40\nwet,10,0,190\n",
        "Opening grade dry mist wet\ndry 2400 550 50\nmist 120 3840 40\nwet 10 0 190\n",
        "From/To dry mist wet\ndry 24 % 5.5 % 0.5%\nmist 1.2% 38.4 % 0.4 %\nwet 1% 0% 19%\n",
        '{"dry": {"dry": 2400, "mist": 550, "wet": 50}, "mist": {"dry": 12, "mist": 384, "wet": 4}, "wet": {"dry": 1, "wet": 19}}',
        "{'dry': {'dry': 2400, 'mist': 550, 'wet': 50}, 'mist': {'dry': 12, 'mist': 384, 'wet': 4}, 'wet': {'dry': 1, 'wet': 19}}",
    ],
)
def test_layouts(text):
    assert_is_the_chain(chain(text))


def test_headings_that_start_with_from_give_the_direction():
    assert np.allclose(chain(",from_a,from_b\nto_a,1,1\nto_b,3,1\n"), [[0.25, 0.75], [0.5, 0.5]])


def test_a_heading_does_not_turn_a_table_that_is_meant_by_columns():
    text = "to\\from,a,b\na,0.9,0.3\nb,0.1,0.7\n"
    assert nearest(text, among="column-stochastic").distance == nearest(text, among="stochastic").distance == "0"
    assert nearest(text, among="stochastic", transpose=True).distance == "0"
    assert "--transpose" in " ".join(nearest(text, counts=True, among="column-stochastic").read)


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        ("von;a;b\na;2.400;550\nb;120;3.840\n", "--decimal"),
        ("to,a,b\na,1,2\nb,3,4\n", "--transpose"),
        ("0.0 21.0 52.0\n21.0 0.6 0.4\n52.0 0.3 0.7\n", "--as labelled"),
        ('{"a": {"a": 0.9, "b": 0.3}, "b": {"a": 0.1, "b": 0.7}}', "--transpose"),
        (",a,b\na,1,2\nb,3,4\nAll,9,1\n", "total"),
    ],
)
def test_two_readings_are_refused(text, remedy):
    with pytest.raises(InputError, match=remedy):
        chain(text)


def test_a_row_of_percent_signs_scales_the_entries():
    assert nearest(",a,b\n,%,%\na,90,10\nb,10,90\n", digits=1).matrix == [["0.9", "0.1"], ["0.1", "0.9"]]


@pytest.mark.parametrize("text", ["i,j,value\na,a,0.6\na,b,0.4\nb,b,0.6\n", ",a,b\na,0.6,0.4\nb,,0.6\n"])
def test_one_triangle(text, tmp_path):
    (path := tmp_path / "table").write_text(text)
    with pytest.raises(InputError, match="--as triangle"):
        nearest(path, symmetric=True)
    assert nearest(read_file(path, format="triangle"), symmetric=True).distance == "0"


def test_columns_name_the_states_to_keep(tmp_path):
    (path := tmp_path / "table").write_text("from,High,Low,Default,NR\nHigh,85,9,1,5\nLow,7,70,13,10\n")
    for columns in ("from,High,Low,Default", "High,Low,Default"):
        assert chain(read_file(path, columns=columns)).loc["Low"].tolist() == pytest.approx([7 / 90, 7 / 9, 13 / 90])


@pytest.mark.parametrize(("read", "layout"), [(fastest, "edge-list"), (chain, "long")])
def test_names_that_are_spelled_alike_need_a_choice(read, layout, tmp_path):
    (path := tmp_path / "table").write_text("from,to\nMill,Quarry\nQUARRY,Mill\n")
    with pytest.raises(InputError, match=f"'Quarry' is 'QUARRY'.*--as {layout}"):
        read(path)
    assert len(read_file(path, format="edge-list").graph()) == 3


@pytest.mark.parametrize("name", ["node", "v", "router_"])
def test_nodes_that_look_like_a_header_do_not_make_the_first_edge_a_title(name):
    lines = "".join(f"{name}{k} {name}{k + 1}\n" for k in range(4))
    assert len(fastest(lines, gap=1e-3).to_dict()["edges"]) == 4
    titled = fastest("Plant links\nnode1 node2\na b\nb c\n", gap=1e-3)
    assert titled.to_dict()["nodes"] == ["a", "b", "c"]


def test_a_zero_in_nested_dictionaries_is_no_link():
    assert list(fastest({"a": {"b": 0.3, "c": 0}, "b": {"a": 0.3, "c": 2}, "c": {"b": 2}}, gap=1e-3).weights) == [
        ("a", "b"),
        ("b", "c"),
    ]


def test_the_solutions_of_sage():
    assert conditions("[x == -1/10*sqrt(3), x == 1]").to_dict()["spectrum"] == ["-sqrt(3)/10", "1"]


def moves():
    pairs = [(STATES[i], STATES[j]) for (i, j), count in np.ndenumerate(COUNTS // 10) for _ in range(count)]
    frame = pd.DataFrame([*pairs, ("dry", None), ("wet", None)], columns=["from", "to"])
    return frame.sample(frac=1, random_state=0).reset_index(drop=True)


def crosstab(frame, **options):
    return pd.crosstab(frame["from"], frame["to"], **options)


OPERATIONS = {
    "dropna": lambda frame: frame.dropna(),
    "filter": lambda frame: frame[frame["to"].notna()][["to", "from"]],
    "categories": lambda frame: frame.dropna().astype("category"),
    "size": lambda frame: frame.groupby(["from", "to"]).size(),
    "size, reset": lambda frame: frame.groupby(["from", "to"]).size().reset_index(),
    "size, in the other order": lambda frame: frame.groupby(["to", "from"]).size(),
    "value_counts": lambda frame: frame.value_counts(),
    "indexed by from": lambda frame: frame.value_counts().reset_index().set_index("from"),
    "stack": lambda frame: crosstab(frame).stack(),
    "equal levels": lambda frame: crosstab(frame).rename_axis(index="s", columns="s").stack(),
    "crosstab": crosstab,
    "crosstab, reset": lambda frame: crosstab(frame).reset_index(),
    "turned": lambda frame: crosstab(frame).T,
    "margins": lambda frame: crosstab(frame.dropna(), margins=True),
    "shares and margins": lambda frame: crosstab(frame.dropna(), normalize="index", margins=True),
    "all shares and margins": lambda frame: crosstab(frame.dropna(), normalize="all", margins=True),
    "pivot": lambda frame: frame.value_counts().reset_index().pivot(index="from", columns="to"),
    "Float32": lambda frame: crosstab(frame, normalize="index").astype("Float32"),
}


@pytest.mark.parametrize("name", OPERATIONS)
def test_data_frames_after_the_usual_operations(name):
    assert_is_the_chain(chain(OPERATIONS[name](moves())))


@pytest.mark.parametrize("name", ["dropna", "size", "stack", "crosstab", "shares and margins"])
def test_the_same_as_files(name):
    assert_is_the_chain(chain(OPERATIONS[name](moves()).to_csv()))


def test_polars_and_xarray():
    import polars
    import xarray

    long = OPERATIONS["value_counts"](moves()).reset_index().to_dict("list")
    assert_is_the_chain(chain(polars.DataFrame(long)))
    assert_is_the_chain(chain(polars.DataFrame({"state": STATES, **dict(zip(STATES, COUNTS.T, strict=True))})))
    assert_is_the_chain(chain(xarray.DataArray(COUNTS.T, {"to": STATES, "from": STATES})))
    assert len(fastest(polars.DataFrame({"source": ["a", "b"], "target": ["b", "c"]}), gap=1e-3).nodes) == 3


def test_values_and_names_keep_their_types():
    single = pd.DataFrame([[0.1, 0.9], [0.9, 0.1]], dtype="Float32")
    assert nearest(single).distance == "0"
    large = [2**53 + 1, 2**53 + 3]
    frame = pd.DataFrame({"from": large, "to": large[::-1], "p": [1.0, 1.0]})
    assert sorted(nearest(frame).labels) == sorted(fastest(frame, gap=1e-3).nodes) == list(map(str, large))


def test_a_series_names_its_states():
    table = ",3,1,2\n3,0,1,0\n1,0.5,0,0.5\n2,0,1,0\n"
    assert verify(table, stationary=pd.Series([2, 1, 1], [1, 2, 3]))
    assert Fraction(
        conditions("1, 0", stationary=pd.Series([0.1, 0.9], dtype="Float32")).to_dict()["stationary"][0]
    ) == Fraction(1, 10)


@pytest.mark.parametrize("read", [nearest, fastest, verify])
def test_no_object_ends_in_a_traceback(read):
    for unusable in (pd.Series([1, 2, 3]), moves(), pd.DataFrame()):
        with pytest.raises(InputError):
            read(unusable)
    assert read(scipy.sparse.dok_array(np.array([[0.0, 1], [1, 0]]))).status in ("converged", "optimal", "holds")
