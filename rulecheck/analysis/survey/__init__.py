"""Dockings, readings and wear: what follows from the file."""
