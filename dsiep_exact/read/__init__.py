"""The one reading layer: whatever people have, to exact problems and matrices.

Every character must be accounted for by a rule of some notation. Where two rules give different problems, the input is
refused with both readings. Text goes through `printouts`, then `literals` or `tables`, and comes out as cells.
"""
