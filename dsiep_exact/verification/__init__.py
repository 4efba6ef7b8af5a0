"""Judging a given matrix: "holds" only near a realization, "fails" only where there provably is none."""
