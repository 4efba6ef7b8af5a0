"""One file for each theorem. Its `realization` returns a matrix with the spectrum, or raises Rejected."""
