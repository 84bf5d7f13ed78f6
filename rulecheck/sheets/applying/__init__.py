"""Applies a form to a sheet. It gives the readings, and a role to every filled cell."""
