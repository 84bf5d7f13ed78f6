"""Readings as yards keep them, in CSV files and workbooks."""
