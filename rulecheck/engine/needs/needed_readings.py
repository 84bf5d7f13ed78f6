"""Which readings a set of rules would ask for."""

from __future__ import annotations

from collections.abc import Sequence

from rulecheck.engine.rule_check import run_rule
from rulecheck.facts.store import Facts
from rulecheck.rules.model import Rule
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.shafting.bearings import Bush


def wanted_readings(vessel: Vessel, rules: Sequence[Rule]) -> list[tuple[str, str]]:
    """Each part and measure, in the file's order, for a vessel with no surveys."""
    facts = Facts(vessel)
    for rule in rules:
        run_rule(rule, facts)
    wanted = dict.fromkeys(key.reading for key in facts.missing_keys() if key.reading)
    position = {place.label: (number, place.part) for number, place in enumerate(facts.index.places.values())}
    return [
        (label, "diametral" if measure == "clearance" and isinstance(position[label][1], Bush) else measure)
        for label, measure in sorted(wanted, key=lambda reading: position[reading[0]][0])
    ]
