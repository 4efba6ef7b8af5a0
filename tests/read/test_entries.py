import pytest

from dsiep_exact import InputError, conditions


@pytest.mark.parametrize(
    "text",
    ["?,0.2,?,?\n?,?,?,?\n?,?,?,?\n?,?,?,1/3\n", ",0.2,,\n,,,\n,,,\n,,,1/3\n", "? 0.2 ? ?\n? ? ? ?\n? ? ? ?\n? ? ? 1/3\n",
     "[? 0.2 ? ?; ? ? ? ?; ? ? ? ?; ? ? ? 1/3]", "0 1 0.2\n3 3 1/3\n", "row,column,value\n1,2,0.2\n4,4,1/3\n",
     "col;row;value\n1;0;0,2\n3;3;1/3\n", ",a,b,c,d\na,,0.2,,\nb,,,,\nc,,,,\nd,,,,1/3\n",
     "value,column,row\n0.2,1,0\n1/3,3,3\n", "row,column,value,Remarks\n0,1,0.2,checked\n3,3,1/3,checked\n",
     "row,column,value,\n0,1,0.2,\n3,3,1/3,\n", ",from,to,p\n0,0.0,1.0,0.2\n1,3.0,3.0,1/3\n",
     "i j x\n0 1 0.2\n3 3 1/3\n", "row_index,col_index,x\n0,1,0.2\n3,3,1/3\n",
     "colidx,rowidx,value\n1,0,0.2\n3,3,1/3\n", "ColumnIndex,RowIndex,x\n1,0,0.2\n3,3,1/3\n",
     ",g,h,i,j\ng,,0.2,,\nh,,,,\ni,,,,\nj,,,,1/3\n",
     ",source,a,b,target\nsource,,0.2,,\na,,,,\nb,,,,\ntarget,,,,1/3\n"],
)  # fmt: skip
def test_files_of_entries(text, tmp_path):
    (tmp_path / "entries").write_text(text)
    assert conditions("1, 0, 0, 0", entries=tmp_path / "entries").to_dict()["entries"] == [[0, 1, "1/5"], [3, 3, "1/3"]]


def test_three_headed_triples_are_no_matrix_of_order_three():
    text = "value,column,row\n0.25,0,0\n0.5,1,0\n0.125,1,1\n"
    assert conditions("1, 0, 0", entries=text).to_dict()["entries"] == [[0, 0, "1/4"], [0, 1, "1/2"], [1, 1, "1/8"]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("row,column,value\n0,0,NaN\n1,2,0.5\n", "triple 1 has no value"),
        ("row,column,value\n0,0,0.5\n1,2,\n", "triple 2 has no value"),
        ("row,column,value\n0,0,0.5\n1.5,2,0.5\n", "triple 2 needs whole numbers"),
        ("row,column,low,high\n0,0,0.2,0.5\n1,2,0.1,0.5\n", "which column holds the values"),
        ("?,0.2 ?,?,?\n?,?,?,?\n?,?,?,?\n?,?,?,?\n", r"'0\.2 \?'"),
    ],
)
def test_faulty_entries_are_refused_with_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        conditions("1, 0, 0, 0", entries=text)
