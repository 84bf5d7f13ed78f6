"""Davits and engine seats: what follows from the file."""
