"""Davits and engine seats, in tables and drawings."""
