"""The only code that may award a status. It imports no search. `kinds.py` leads from a proof's kind to its file."""
