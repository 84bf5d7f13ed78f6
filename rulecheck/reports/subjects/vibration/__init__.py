"""Torsional, lateral and axial vibration, in tables and drawings."""
