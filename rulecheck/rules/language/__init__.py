"""The text of a rule to a checked program."""
