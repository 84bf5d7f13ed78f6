"""The values of one input that would pass."""
