"""Rudders, as a file describes them."""
