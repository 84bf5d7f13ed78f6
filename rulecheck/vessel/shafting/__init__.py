"""Shafts, bearings, couplings and keys, as a file describes them."""
