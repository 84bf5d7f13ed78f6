"""Joins what a sheet gives to the parts of a vessel. `joining.py` is the way in."""
