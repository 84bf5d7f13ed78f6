"""Dockings, readings and wear, as a file describes them."""
