"""The values of one input for which the rules that depend on it pass."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache

from rulecheck.engine.findings import Finding
from rulecheck.engine.results import EXIT_FAIL, EXIT_INCOMPLETE, EXIT_PASS, UNSETTLED, Options, Result
from rulecheck.engine.selection import with_ratings
from rulecheck.engine.solve import boundaries
from rulecheck.engine.solve.typed_values import typed_from
from rulecheck.engine.vessel_check import check_vessel, findings_for
from rulecheck.facts.store import Facts
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.quantities import Quantity
from rulecheck.reading.units import Unit
from rulecheck.rules.model import Ruleset
from rulecheck.vessel.keys.fields import Count, Measure
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.variables import Variable

_REACH, _SURVEYS = 10, 8
_Identity = tuple[str, str]


@dataclass(frozen=True, slots=True)
class End:
    value: float
    findings: tuple[Finding, ...]
    """What stops passing just beyond it."""
    refusal: Message | None
    """Or why the file would be refused there."""


@dataclass(frozen=True, slots=True)
class Solution:
    variable: Variable
    unit: Unit | None
    present: float | None
    span: tuple[float, float]
    ranges: list[tuple[End | None, End | None]]
    """None where the range runs to the end of the span."""
    rules: list[str]
    """Those that depend on the input and count."""
    undecided: list[Finding]
    """They depend on it, and can pass at no value as the file stands. They bound a range only where they fail."""
    obstacles: list[Finding]
    """With no range, what does not pass where least is wrong."""
    unaffected: list[Finding]
    """Failures that this input cannot mend."""
    result: Result
    """Of the vessel as it stands, without its waivers."""

    @property
    def exit_code(self) -> int:
        if self.obstacles:
            return EXIT_FAIL
        is_open = self.undecided and not self.result.options.allow_incomplete
        return EXIT_INCOMPLETE if is_open or not self.ranges else EXIT_PASS


def in_unit(value: Quantity | float, unit: Unit | None) -> float:
    return float(f"{unit.from_si(value.si):.12g}") if unit and isinstance(value, Quantity) else float(str(value))


def default_span(variable: Variable, unit: Unit | None) -> tuple[float, float]:
    """A tenth to ten times the present value; from zero, or either side of it, where the key allows."""
    spec, present = variable.spec, variable.present
    size = abs(in_unit(present, unit)) if present is not None else 0.0
    if size:
        low, high = size / _REACH, size * _REACH
    elif isinstance(spec, Measure) and spec.usual:
        low, high = (in_unit(Quantity(end, spec.kind.unit(spec.usual[2])), unit) for end in spec.usual[:2])
    else:
        raise RefusalError(Message("the file gives no value to search around"), Message("add --between LOW HIGH"))
    if not isinstance(spec, Measure) and spec.most:
        high = min(high, spec.most)
    low = {"positive": low, "not-negative": 0.0, "any": -high}[spec.sign]
    return (max(low // 1, float(spec.sign == "positive")) if isinstance(spec, Count) else low), high


def _identity(finding: Finding) -> _Identity:
    return finding.rule, finding.subject


def _on_typed_values(findings: Iterable[Finding], typed: Callable[[str], bool], variable: Variable) -> list[Finding]:
    """Each finding that rests on such a value, as undecided."""
    found = {}
    for finding in findings:
        keys = dict.fromkeys(source.key for source in finding.inputs if typed(source.key))
        if keys and finding.status != "not-applicable":
            names = {"keys": ", ".join(keys), "key": variable.key}
            reason = Message("it rests on {keys} as typed, which would change with {key}", **names)
            found[_identity(finding)] = replace(finding, status="review", reasons=(reason,), missing_keys=())
    return list(found.values())


class _Trials:
    def __init__(self, variable: Variable, unit: Unit | None, rulesets: Sequence[Ruleset], options: Options) -> None:
        self.variable, self.unit, self.rulesets, self.options = variable, unit, rulesets, options
        shafts = variable.places if variable.name == "diameter" else ()
        self.resized = frozenset(place.label for place in shafts if isinstance(place.part, Shaft))
        self.unmoved: set[_Identity] = set()
        self.set_aside: set[_Identity] = set()
        self.at = cache(self._check)

    def _varied(self, value: float) -> Vessel:
        plain = round(value) if isinstance(self.variable.spec, Count) else value
        return self.variable.set_to(Quantity(value, self.unit) if self.unit else plain)

    def _check(self, value: float) -> list[Finding] | Message:
        try:
            return self.counted_in(self._varied(value), self.resized)
        except RefusalError as refusal:
            return refusal.cause

    def counted_in(self, vessel: Vessel, resized: frozenset[str]) -> list[Finding]:
        facts = Facts(vessel, self.options.as_of)
        facts.resized = resized
        findings = findings_for(facts, self.rulesets, self.options)
        return [finding for finding in findings if finding.level == "required" or self.options.strict]

    def held_by_journals(self, value: float) -> list[Finding]:
        """What passes at this size only if the journals are changed to suit."""
        passing = {_identity(finding) for finding in self.findings(value) if finding.status == "pass"}
        found = self.counted_in(self._varied(value), frozenset()) if self.resized else []
        return [finding for finding in found if finding.status != "pass" and _identity(finding) in passing]

    def findings(self, value: float) -> list[Finding]:
        found = self.at(value)
        return [] if isinstance(found, Message) else [item for item in found if _identity(item) not in self.unmoved]

    def narrow(self, standing: Sequence[Finding], values: Sequence[float]) -> None:
        """Keep the findings that read the input, or that move with it."""
        keys, figures = set(self.variable.keys), {_identity(item): _figures(item) for item in standing}
        seen = [*standing, *(finding for value in values for finding in self.findings(value))]
        moved = {
            _identity(finding)
            for finding in seen
            if figures.get(_identity(finding)) != _figures(finding)
            or any(source.key in keys for source in finding.inputs)
        }
        self.unmoved = figures.keys() - moved
        wanted = {rule for rule, _ in moved}
        self.rulesets = [
            replace(ruleset, rules=tuple(rule for rule in ruleset.rules if rule.id in wanted))
            for ruleset in self.rulesets
        ]

    def obstacles(self, value: float) -> list[Finding]:
        return [
            finding
            for finding in self.findings(value)
            if finding.status in (("fail", "error") if _identity(finding) in self.set_aside else UNSETTLED)
        ]

    def probe(self, value: float) -> boundaries.Probe:
        if isinstance(self.at(value), Message):
            return boundaries.Probe(frozenset(["refused"]), 0.0)
        strain = max((finding.utilisation or 0.0 for finding in self.findings(value)), default=0.0)
        causes = ((*_identity(finding), finding.comparison) for finding in self.obstacles(value))
        return boundaries.Probe(frozenset(causes), strain)

    def passes(self, value: float) -> bool:
        return not self.probe(value).obstacles

    def end(self, outside: float | None, inside: float, far_end: float) -> End | None:
        if outside is None:
            return None
        is_whole, beyond = isinstance(self.variable.spec, Count), self.at(outside)
        value = inside if is_whole else boundaries.rounded_inwards(outside, inside, far_end, self.passes)
        return End(value, tuple(self.obstacles(outside)), beyond if isinstance(beyond, Message) else None)


def _figures(finding: Finding) -> object:
    return finding.status, *(value and f"{value:.9g}" for value in (finding.actual, finding.limit))


def _undecided(samples: Sequence[list[Finding]]) -> list[Finding]:
    by_identity: dict[_Identity, list[Finding]] = {}
    for finding in (finding for sample in samples for finding in sample):
        by_identity.setdefault(_identity(finding), []).append(finding)
    undecided = []
    for findings in by_identity.values():
        statuses = {finding.status for finding in findings}
        if "pass" not in statuses and ("missing" in statuses or statuses - {"fail"} == {"review"}):
            undecided.append(next(finding for finding in findings if finding.status in ("missing", "review")))
    return undecided


def solve(
    variable: Variable, rulesets: Sequence[Ruleset], options: Options, unit: Unit | None, span: tuple[float, float]
) -> Solution:
    """`span` and the answer are in `unit`. Waivers are left out: what is waived has not passed."""
    trials, is_whole = _Trials(variable, unit, with_ratings(rulesets), options), isinstance(variable.spec, Count)
    result = check_vessel(variable.vessel.model_copy(update={"waivers": None}), rulesets, options)
    standing = trials.counted_in(variable.vessel, trials.resized)
    stale = _on_typed_values(standing, typed_from(variable).__contains__, variable)
    present = None if variable.present is None else in_unit(variable.present, unit)
    values = boundaries.grid(*span, is_whole=is_whole)
    if present is not None and span[0] < present < span[1]:
        values = sorted({*values, present})
    nearest = sorted(values, key=lambda value: abs(value - (present or 0.0)))[:3]
    trials.narrow(standing, [*values[:: max(1, len(values) // _SURVEYS)], values[-1], *nearest])
    samples = [trials.findings(value) for value in values]
    undecided = _undecided(samples)
    trials.set_aside = set(map(_identity, undecided))
    applying = [finding for sample in samples for finding in sample if finding.status != "not-applicable"]
    ranges: list[tuple[End | None, End | None]] = []
    obstacles: list[Finding] = []
    if any(finding.status != "missing" for finding in applying):
        tried = boundaries.refine(values, cache(trials.probe), is_whole=is_whole)
        for run in boundaries.passing_runs(tried, trials.passes):
            ranges.append((trials.end(run.below, run.first, run.last), trials.end(run.above, run.last, run.first)))
        if not ranges:
            blocked = [value for value in tried if trials.obstacles(value)]
            best = min(blocked, key=lambda value: (len(trials.obstacles(value)), trials.probe(value).strain))
            obstacles = trials.obstacles(best)
    ends = [end.value for pair in ranges for end in pair if end]
    on_journals = [finding for value in ends[:1] for finding in trials.held_by_journals(value)]
    stale += _on_typed_values(on_journals, lambda key: key.endswith((".journal", ".journal_diameter")), variable)
    on_stale = set(map(_identity, stale))
    undecided = [*stale, *(finding for finding in undecided if _identity(finding) not in on_stale)]
    obstacles = [finding for finding in obstacles if _identity(finding) not in on_stale]
    unaffected = [item for item in standing if item.status == "fail" and _identity(item) in trials.unmoved - on_stale]
    rules = list(dict.fromkeys(finding.rule for finding in (*applying, *stale)))
    return Solution(variable, unit, present, span, ranges, rules, undecided, obstacles, unaffected, result)
