"""Every analysis that a vessel's file allows."""

from __future__ import annotations

from collections.abc import Sequence

from rulecheck.analysis.facts import Facts
from rulecheck.engine.analyses.davit import analyse_davit
from rulecheck.engine.analyses.propulsion import analyse_propeller, analyse_resistance
from rulecheck.engine.analyses.sections import Data, Sections
from rulecheck.engine.analyses.shaft_line import analyse_line
from rulecheck.engine.analyses.vibration import analyse_vibration
from rulecheck.engine.wear_limits import offer_wear_limits
from rulecheck.rules.model import Rule


def analyse_vessel(facts: Facts, rules: Sequence[Rule] | None = None, optimise_for: str | None = None) -> Data:
    """With `rules`, bearing offsets are suggested for their limits; with a condition, the best ratio and pitch."""
    vessel = facts.vessel
    if rules:
        offer_wear_limits(facts, rules)
    lines = []
    for line in vessel.shaft_lines or ():
        sections = Sections(facts)
        data = (
            analyse_line(sections, line, rules)
            | analyse_vibration(sections, line)
            | analyse_propeller(sections, line, optimise_for)
        )
        lines.append(data | sections.remarks())
    davits = []
    for davit in vessel.davits or ():
        sections = Sections(facts)
        davits.append(analyse_davit(sections, davit) | sections.remarks())
    sections = Sections(facts)
    hull = analyse_resistance(sections) | sections.remarks()
    return {"name": vessel.name, "file": vessel.file, **hull, "shaft_lines": lines, "davits": davits}
