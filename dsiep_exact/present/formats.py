"""The names of the export formats, apart from their code so that `dsiep --help` stays light."""

FORMATS = ("latex", "maple", "mathematica", "matlab", "sage", "gp", "csv", "npy", "python")
THEOREM_FORMATS = ("latex", "python")  # those that can state an inequality or a region
