import networkx
import numpy as np
import pytest
import scipy.sparse

from dsiep_exact import InputError
from dsiep_exact.read.graphs import read_graph, read_zeros

PATH = networkx.path_graph(4)


NAMED = networkx.relabel_nodes(PATH, dict(enumerate(["w", "x y", "<b>", "a"])))


@pytest.mark.parametrize(
    "source",
    ["0 1 {}\n1 2 {}\n2 3 {}\n", "0 1 {'weight': 0.5, 'c': 'a b'}\n1 2 {}\n2 3 {}\n", "1 2 0.5\n2 3 0.3\n3 4 0.2\n4 4 1\n",
     "source,target,weight\n0,1,2\n1,2,3\n2,3,1\n", "a b\nb c\nc d\n", "from;to\nx;y\ny;z\nz;w",
     "[(0, 1), (1, 2), (2, 3)]", "EdgeDataView([(0, 1, {'weight': 1}), (1, 2, {}), (2, 3, {})])", "[1 2; 2 3; 3 4]",
     '"New York",Boston\nBoston,Paris\nParis,Rome', "1 0 0\n1 1 0\n0 1 1\n0 0 1\n", "1 -1 0 0\n0 1 -1 0\n0 0 1 -1\n",
     "\n".join(networkx.generate_graphml(NAMED)), "\n".join(networkx.generate_gml(NAMED)), '{"edges": [[0,1],[1,2],[2,3]]}',
     PATH, NAMED, PATH.edges, list(NAMED.edges(data=True)), np.array(PATH.edges), networkx.incidence_matrix(PATH),
     networkx.to_dict_of_lists(PATH), scipy.sparse.csr_array(networkx.to_numpy_array(PATH) + np.eye(4)),
     "1 1 0 0\n1 1 1 0\n0 1 1 1\n0 0 1 1\n", ",a,b,c,d\na,1,1,0,0\nb,1,1,1,0\nc,0,1,1,1\nd,0,0,1,1\n"],
    ids=lambda source: str(source)[:25],
)  # fmt: skip
def test_graphs(source, saved):
    source = saved(source) if isinstance(source, str) else source
    assert read_zeros(source, 4, False)[0] == {(0, 2), (0, 3), (1, 3), (2, 0), (3, 0), (3, 1)}
    assert read_graph(source).edges == [(0, 1), (1, 2), (2, 3)]


@pytest.mark.parametrize(
    "text",
    ["0 1 0.5\n1 2 0.3\n0 2 0.2\n", "0 1 2\n1 2\n2", "a -> b\nb -> c", "0 1\n1 -2\n"],
)
def test_doubtful_graphs_are_refused(text, saved):
    with pytest.raises(InputError):
        read_zeros(saved(text), 3, False)
