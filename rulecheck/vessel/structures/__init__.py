"""Davits and engine seats, as a file describes them."""
