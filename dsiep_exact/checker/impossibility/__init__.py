"""One file for each theorem. Its `refutation` returns the violation in words, or raises Rejected."""
