"""Resistance and propellers, as a file describes them."""
