"""The parts of the scripts that `--format python` writes. They are copied as text, and nothing imports them."""
