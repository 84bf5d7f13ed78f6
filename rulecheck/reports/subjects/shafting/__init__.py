"""Shafts, bearings, couplings and keys, in tables and drawings."""
