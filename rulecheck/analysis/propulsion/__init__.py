"""Resistance and propellers: what follows from the file."""
