"""Each subject's tables and drawings."""
