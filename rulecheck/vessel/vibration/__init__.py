"""Torsional, lateral and axial vibration, as a file describes it."""
