"""The greatest clearance that a bearing is allowed, found by asking the rules."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from rulecheck.engine.rule_check import judge
from rulecheck.facts.store import Facts
from rulecheck.rules.model import Requirement, Rule
from rulecheck.vessel.keys.part import Part


def offer_wear_limits(facts: Facts, rules: Sequence[Rule]) -> None:
    facts.greatest_clearance = partial(_greatest_clearance, facts, rules)


def _limits_clearance(rule: Rule, requirement: Requirement) -> bool:
    binding = rule.program.bindings.get(requirement.symbol)
    return binding is not None and binding.path == "bearing.clearance" and requirement.comparison in ("<", "<=")


def _greatest_clearance(facts: Facts, rules: Sequence[Rule], bearing: Part) -> tuple[float, str] | None:
    roots, limits = {"vessel": facts.vessel, "line": facts.line_of(bearing), "bearing": bearing}, []
    for rule in rules:
        if rule.for_each == "bearing" and any(_limits_clearance(rule, each) for each in rule.program.requirements):
            outcome = judge(rule, facts, roots)
            requirement = outcome.requirement
            if requirement and requirement.unit and outcome.limit is not None and _limits_clearance(rule, requirement):
                limits.append((requirement.unit.to_si(outcome.limit), rule.id))
    return min(limits, default=None)
