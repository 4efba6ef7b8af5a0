"""The layouts of a bare table that `--as` can name, for each kind of file. Light, for `dsiep --help`."""

LAYOUTS = {
    "graph": (
        "edge-list",
        "counted-edge-list",
        "directed-edge-list",
        "pairs",
        "adjacency-list",
        "neighbour-rows",
        "metis",
        "matrix",
        "incidence",
    ),
    "matrix": ("matrix", "labelled", "long", "triangle"),
    "entries": ("matrix", "triples", "triples-from-0", "triples-from-1"),
    "list": ("list", "diagonal"),
    "distribution": ("list", "named", "named-row"),
}
