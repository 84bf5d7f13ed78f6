"""Every analysis that a vessel's file allows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from rulecheck.engine.rule_check import judge, values_of
from rulecheck.engine.studies.wear_limits import offer_wear_limits
from rulecheck.facts.store import Facts
from rulecheck.facts.summaries import Data, OffsetAdvice, Sections, Summary, reported
from rulecheck.reading.quantities import Quantity
from rulecheck.rules.library.rulesets import load_ruleset
from rulecheck.rules.model import Rule
from rulecheck.subjects import offered
from rulecheck.vessel.shafting.lines import ShaftLine


def analyse_vessel(facts: Facts, rules: Sequence[Rule] | None = None, optimise_for: str | None = None) -> Data:
    """With `rules`, bearing offsets are suggested for their limits; with a condition, the best ratio and pitch."""
    if rules:
        offer_wear_limits(facts, rules)
    summaries: list[Summary] = offered("rulecheck.analysis", "summary", "SUMMARY")
    start, lists = partial(Sections, facts, _RuleAdviser(facts, rules), optimise_for), Data()
    for key in dict.fromkeys(key for summary in summaries for key in summary.of_each):
        lists[key] = []
        for part in getattr(facts.vessel, key) or ():
            sections, data = start(), {"id": facts.index.place(part).label}
            for summary in summaries:
                data |= summary.of_each[key](sections, part) if key in summary.of_each else {}
            lists[key].append(data | sections.remarks())
    sections, whole = start(), Data()
    for summary in summaries:
        whole |= summary.of_vessel(sections) if summary.of_vessel else {}
    return {"name": facts.vessel.name, "file": facts.vessel.file, **whole, **sections.remarks(), **lists}


def _bundled(rule_id: str) -> Rule:
    return next(rule for rule in load_ruleset(rule_id.partition("/")[0]).rules if rule.id == rule_id)


@dataclass(frozen=True, slots=True)
class _RuleAdviser:
    facts: Facts
    rules: Sequence[Rule] | None

    def limit(self, rule_id: str, **roots: object) -> float | None:
        found: float | None = judge(_bundled(rule_id), self.facts, {"vessel": self.facts.vessel, **roots}).limit
        return found

    def values(self, rule_id: str, names: Mapping[str, str], **roots: object) -> Data:
        """The rule's value for each of `names`, under its key and in the unit that reports use."""
        rule, found = _bundled(rule_id), {}
        values = values_of(rule, self.facts, {"vessel": self.facts.vessel, **roots}, names.values())
        for key, name in names.items():
            value, unit = values[name], rule.program.units.get(name)
            found[key] = reported(Quantity(value, unit).si, unit.kind) if unit and isinstance(value, float) else value
        return found

    def offsets(self, line: ShaftLine) -> OffsetAdvice | None:
        if self.rules is None:
            return None
        from rulecheck.engine.studies.offsets import advise_offsets

        return advise_offsets(self.facts, line, self.rules)
