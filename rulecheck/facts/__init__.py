"""Known, unknown and doubted values, and the catalogue of what a rule may read."""
