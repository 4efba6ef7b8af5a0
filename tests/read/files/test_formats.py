import json
import unicodedata

import numpy as np
import pytest
import scipy.io

from dsiep_exact import InputError, conditions, fastest, nearest, read_file, realize, verify
from dsiep_exact.limits import MAX_NODES

PATH = {("1", "2"), ("2", "3"), ("3", "4")}


@pytest.fixture
def saved(tmp_path):
    def save(text, **choices):
        (tmp_path / "input").write_bytes(text.encode() if isinstance(text, str) else text)
        return read_file(tmp_path / "input", **choices)

    return save


def edges_of(file):
    return {tuple(sorted(edge)) for edge in file.graph().edges}


@pytest.mark.parametrize(
    "text",
    ["4\n1 2\n2 3\n3 4\n", "4\n3\n1 2\n2 3\n3 4\n", "4 3\n1 2 0.5\n2 3 0.5\n3 4 0.5\n", "p edge 4 3\ne 1 2\ne 2 3\ne 3 4\n",
     "*Vertices 4\n*Arcs\n*Edges\n1 2\n2 3\n3 4\n", "Links,,\n,,\nid,from_node,to_node\n1,1,2\n,,\n2,2,3\n3,3,4\n",
     "% sym unweighted\n1 2 1 99\n2 3 1 98\n3 4 1 97\n", "Source,Target,Type\n1,2,Undirected\n2,3,Undirected\n3,4,Undirected\n",
     "here,there\n1,2\n2,3\n3,4\n", "1 2 0,5\n2 3 0,5\n3 4 0,25\n4 3 0,25\n", "1 -- 2\n2 -- 3\n3 -- 4\n", "graph { 1 -- 2 -- 3; 3 -- 4 }",
     "graph [ node [id 1] node [id 2] node [id 3] node [id 4] edge [source 1 target 2] edge [source 2 target 1]"
     " edge [source 2 target 3] edge [source 3 target 4] ]"],
)  # fmt: skip
def test_graphs_that_need_no_option(text, saved):
    assert edges_of(saved(text)) == PATH


@pytest.mark.parametrize(
    ("text", "choice"),
    [
        ("1 2 0.5\n2 3 0.5\n3 4 0.25\n", {"format": "edge-list"}),
        ("4 3\n2\n1 3\n2 4\n3\n", {"format": "metis"}),
        ("2 1 3\n3 4\n1\n", {"format": "adjacency-list"}),
        ("1 2 1\n2 3 2\n3 4 3\n", {"format": "edge-list"}),
        ("a,b,up\n1,2,1\n2,3,1\n1,4,0\n3,4,1\n", {"columns": "a,b,up"}),
        ("1 -> 2\n2 -> 3\n3 -> 4\n", {"format": "edge-list"}),
    ],
)
def test_a_refusal_names_the_option_that_reads_it(text, choice, saved):
    ((keyword, value),) = choice.items()
    with pytest.raises(InputError, match=f"--{keyword.replace('format', 'as')} {value}"):
        saved(text).graph()
    assert edges_of(saved(text, **choice)) == PATH


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("% bip unweighted\n1 1\n1 2\n", "KONECT"),
        ("LEDA.GRAPH\nstring\n", "LEDA"),
        ("1 One\n2 Two\n#\n1 2\n", "Trivial Graph"),
        ("# name: M\n# type: sparse matrix\n# nnz: 1\n1 1 1\n", "sparse matrix"),
        ("# Directed graph\n0 1\n1 0\n1 2\n2 1\n", "directed"),
        ("Source,Target,Type\na,b,Directed\nb,c,Directed\n", "directed"),
        ('{"directed": true, "edges": [[0, 1]]}', "directed"),
        ('{"edges": [[0, 1]], "removed": [[0, 1]]}', "'removed'"),
        ("here,there\nmill,dock\ndock,barn\n", "--columns here,there"),
        ("from,to\nmill,dock\nTotal,1\n", "Total"),
        ("p edge 3 3\ne 1 2\n", "states 3 edges"),
        ("".join(f"{k} {k + 1}\n" for k in range(MAX_NODES)), "limit"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals_by_name(text, cause, saved):
    with pytest.raises(InputError, match=cause):
        fastest(saved(text))


def test_a_directed_file_stays_directed(saved):
    pattern = conditions("1, 0, 0", zeros=saved("# Directed graph\n0 1\n1 2\n2 0\n")).to_dict()
    assert pattern["zeros"] == [[0, 2], [1, 0], [2, 1]]


def test_one_name_in_two_spellings_is_one_node(saved):
    assert len(saved(f"from,to\na,café\n{unicodedata.normalize('NFD', 'café')},b\n").graph()) == 3
    assert "café" in saved("from,to\na,café\n".encode("cp1252")).graph()


@pytest.mark.parametrize(
    "text",
    ["high,low,state\n0.3,0.7,low\n0.9,0.1,high\n", ",to_high,to_low\nfrom_low,0.3,0.7\nfrom_high,0.9,0.1\n",
     "grade,A,B\nA,70%,30%\nB,10%,90%\n", '"","V1","V2"\n"1",0.7,0.3\n"2",0.1,0.9\n',
     "# name: P\n# type: matrix\n# rows: 2\n# columns: 2\n 0.7 0.3\n 0.1 0.9\n"],
)  # fmt: skip
def test_matrices(text, saved):
    assert saved(text).matrix() == [["7/10", "3/10"], ["1/10", "9/10"]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (",hi,lo\nlow,0.3,0.7\nhigh,0.9,0.1\n", "labelled like the row 'low'"),
        ('{"matrix": [[1, 0], [1, 0]], "transposed": true}', "'transposed'"),
    ],
)
def test_doubtful_matrices(text, cause, saved):
    with pytest.raises(InputError, match=cause):
        saved(text).matrix()


@pytest.mark.parametrize(
    "text",
    ["mode,value\na,1\nb,0.6\nTotal,1.6\n", "1\n0.6\n-0.2\n1.4\n", "3\n1\n0.5\n-0.25\n", "weight,value\n1,1\n2,0.5\n",
     '{"spectrum": [1, 0.5], "counts": [1, 2]}'],
)  # fmt: skip
def test_doubtful_lists(text, saved):
    with pytest.raises(InputError, match="--as list|--columns|'counts' is not known"):
        saved(text).spectrum()


def test_lists_by_choice(saved):
    assert saved("3\n1\n0.5\n-0.25\n", format="list").spectrum() == ["3", "1", "1/2", "-1/4"]
    assert saved("3\n-1\n-1\n-1\n").spectrum() == ["3", "-1", "-1", "-1"]
    assert saved("weight,value\n1,1\n2,0.5\n", columns="value,weight").spectrum() == ["1", "1/2", "1/2"]


def test_entries(saved):
    def entries(text, **choices):
        return conditions("1, 0, 0, 0", entries=saved(text, **choices)).to_dict()["entries"]

    assert entries("Fixed,,,\n,,,\nrow,column,value,note\n1,2,0.25,out\n4,1,15%,\n") == [[0, 1, "1/4"], [3, 0, "3/20"]]
    assert entries("1 2 0.25\n2 2 0.5\n", format="triples-from-1") == [[0, 1, "1/4"], [1, 1, "1/2"]]
    market = "%%MatrixMarket matrix coordinate real general\n4 4 1\n1 2 0.25\n"
    assert entries(market, format="triples") == [[0, 1, "1/4"]]
    for text in ("4 4 1\n1 2 0.25\n", market, "y,x,z\n0,1,0.5\n"):
        with pytest.raises(InputError):
            entries(text)


def test_mat_version_4(tmp_path):
    scipy.io.savemat(tmp_path / "old.mat", {"A": np.eye(2)}, format="4")
    assert read_file(tmp_path / "old.mat").matrix() == [["1", "0"], ["0", "1"]]


def test_every_result_says_what_was_read(saved):
    table = saved("Measured in May\n\na,b\n0.5,0.5\n0.5,0.5\n")
    for result in (nearest(table), verify(table), realize("1, 0", start=table)):
        assert result.read[0].endswith("a matrix under a header, 2 by 2; skipped the title 'Measured in May'")
    assert conditions(saved("1\n0.5\n")).read[0].endswith("a list, 2 entries")


def test_the_choices_on_the_command_line(dsiep, tmp_path):
    (tmp_path / "g").write_text("3 2\n1 2\n2 3\n")
    (tmp_path / "list").write_text("x,y\n1,9\n0.5,9\n0,9\n")
    code, out, _ = dsiep(
        "conditions", "--file", "list", "--columns", "file=x", "--zeros", "g", "--as", "counted-edge-list", "--json"
    )
    assert (code, json.loads(out)["zeros"], json.loads(out)["spectrum"]) == (0, [[0, 2], [2, 0]], ["1", "1/2", "0"])
    assert "may be meant for" in dsiep("conditions", "--file", "list", "--columns", "x", "--zeros", "g")[2]
    assert "is not a format" in dsiep("fastest", "g", "--as", "magic")[2]
    assert (
        "Read       g: an edge list under its sizes, 3 nodes, 2 edges"
        in dsiep("fastest", "g", "--as", "counted-edge-list")[1]
    )


GEXF = '<gexf xmlns="http://gexf.net/1.2" version="1.2"><graph><nodes><node id="a" label="Łódź"/><node id="b" label="b"/></nodes><edges><edge id="0" source="a" target="b"/></edges></graph></gexf>'


@pytest.mark.parametrize(
    ("content", "edges"),
    [
        (GEXF, [("Łódź", "b")]),
        ("<!-- a > b -->\n" * 300 + GEXF, [("Łódź", "b")]),
        (('<?xml version="1.0" encoding="ISO-8859-2"?>' + GEXF).encode("iso-8859-2"), [("Łódź", "b")]),
        ("*Vertices 2\n1 O'Brien 0.1 0.2\n2 \"D'Arcy Jr\"\n*Edges\n1 2 0.5\n", [("O'Brien", "D'Arcy Jr")]),
        ("*Vertices 2\n*Matrix\n0.0 0.5\n0.5 0.0\n", [("1", "2")]),
        ("*Vertices 4 2\n*Matrix\n0 1\n1 0\n", [("1", "4"), ("2", "3")]),
        ("from,to\nNew York,Boston\nNew\u00a0York,Albany\n", [("New York", "Boston"), ("New York", "Albany")]),
    ],
)
def test_ordinary_graph_files(content, edges, saved):
    assert list(saved(content).graph().edges) == edges


def test_an_edge_needs_both_its_ends(saved):
    with pytest.raises(InputError, match="lacks its source or its target"):
        saved('<graphml><graph edgedefault="undirected"><node id="a"/><edge source="a"/></graph></graphml>').graph()
