"""Torsional, lateral and axial vibration: what follows from the file."""
