"""Looks at a sheet and proposes a form for it. Nothing here reads a measurement."""
