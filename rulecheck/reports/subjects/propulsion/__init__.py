"""Resistance and propellers, in tables and drawings."""
