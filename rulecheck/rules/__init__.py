"""The rule language: schema, expressions, loading and evaluation."""

# A rule's paths are checked against what the analyses register.
import rulecheck.analysis  # noqa: F401
