"""Analyses with no verdict, and what the rules can tell them."""
