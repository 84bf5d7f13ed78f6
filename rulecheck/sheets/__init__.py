"""From a yard's sheet to its readings: cells, then tables, then a form, then readings. This layer knows no vessel.

`reader.py` is the way in. `recognition/` proposes a form, and `applying/`
is the only code that turns cells into readings.
"""
