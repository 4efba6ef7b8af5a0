"""Files. One that says what it is goes to its row of `formats.py`; any other is a bare table or a literal."""
