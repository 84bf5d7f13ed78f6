"""Rulesets: their files, what they adopt from each other, and their examples."""
