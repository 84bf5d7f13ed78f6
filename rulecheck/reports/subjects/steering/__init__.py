"""Rudders, in tables and drawings."""
