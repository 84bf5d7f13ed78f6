"""Workbooks and CSV files, read as tabs of typed cells. `opening.py` is the way in."""
