"""Blank files to fill in."""
