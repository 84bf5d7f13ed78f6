"""Rudders: what follows from the file."""
