"""Dockings, readings and wear, in tables and drawings."""
