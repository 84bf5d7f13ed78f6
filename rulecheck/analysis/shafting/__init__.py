"""Shafts, bearings, couplings and keys: what follows from the file."""
