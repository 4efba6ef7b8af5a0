"""Bare tables, read so that no reading wins by coming first.

A *cut* is a separator and a decimal mark, and turns text into a `Table` (`cuts.py`). A *form* is a function from a
table to a value, or to the reason why it does not fit. Each kind of input has a short list of forms. `readings.py`
tries every cut with every form, and accepts a value only if it is the only one.
"""
