"""The words and figures that every human-readable report shares."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from rulecheck.engine.findings import AppliedWaiver, Finding
from rulecheck.engine.results import EXIT_PASS, UNSETTLED, Result, Verdict
from rulecheck.engine.working import BASIS_WORDS
from rulecheck.facts.store import Input
from rulecheck.reading.messages import Message, translate
from rulecheck.reading.problems import Location
from rulecheck.reading.quantities import Quantity
from rulecheck.reading.units import Unit
from rulecheck.reports.display import shown
from rulecheck.rules.language.formulas import format_value
from rulecheck.rules.language.functions import is_close
from rulecheck.rules.model import Citation, Edition, Ruleset, Status
from rulecheck.vessel.keys.meanings import Meaning
from rulecheck.vessel.loading import is_sheet

STATUS_WORDS: dict[Status, Message] = {
    "pass": Message("pass"),
    "fail": Message("fail"),
    "missing": Message("missing"),
    "review": Message("review"),
    "not-applicable": Message("n/a"),
    "waived": Message("waived"),
    "error": Message("error"),
}
VERDICT_WORDS: dict[Verdict, Message] = {
    "pass": Message("PASS"),
    "fail": Message("FAIL"),
    "incomplete": Message("INCOMPLETE"),
    "invalid": Message("INVALID"),
}
PART_WORDS: dict[str, Message] = {
    "ShaftLine": Message("shaft line"),
    "Shaft": Message("shaft"),
    "Bearing": Message("bearing"),
    "Coupling": Message("coupling"),
    "Span": Message("span"),
    "Condition": Message("operating condition"),
    "Key": Message("key"),
    "Rudder": Message("rudder"),
    "RudderBearing": Message("rudder bearing"),
    "NewBush": Message("new bush"),
    "Davit": Message("davit"),
    "Weld": Message("weld"),
    "Lug": Message("lug"),
    "Pin": Message("pin"),
    "BoltedPlate": Message("bolted plate"),
    "Seat": Message("engine seat"),
    "ComputedStress": Message("computed stress"),
    "Member": Message("member"),
    "BladeStation": Message("blade section"),
    "HullPlate": Message("plate"),
    "ChainLength": Message("anchor chain"),
}
DISCLAIMER = Message(
    "This is not class approval. The bundled rules are model-transcribed; no society has reviewed them."
)

_BASELINE_WORDS = {"new": Message("new"), "worse": Message("worse"), "known": Message("known")}
BASIS_LEGEND = Message(
    "Basis: primary was read in the issuer's own text, secondary in a publication that quotes it, "
    "unverified in neither."
)
_LIMIT_WORDS = {">": Message("minimum"), "<": Message("maximum")}
_MOST_ALIKE = 12
_MOST_NAMED = 30
_SIGNS = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠"}


def file_and_line(location: Location) -> str:
    return str(location if location.tab else location._replace(column=0))


def display_unit(finding: Finding) -> Unit | None:
    """The clause's, unless that would run to many digits: 53.9 kN·m reads better than 53884474 N·mm."""
    if (unit := finding.clause_unit) is None:
        return None
    standard = unit.kind.report_unit
    size = abs(finding.limit or finding.actual or 0.0)
    return standard if abs(unit.from_si(standard.to_si(size))) >= max(size, 10_000) else unit


def with_unit(finding: Finding, value: float, digits: int = 5) -> str:
    unit = display_unit(finding)
    return shown(value, unit and unit.kind.report_unit, digits, unit)


def figures(finding: Finding, actual: float, limit: float) -> tuple[str, str]:
    """With enough digits to tell them apart."""
    for digits in range(5, 13):
        texts = with_unit(finding, actual, digits), with_unit(finding, limit, digits)
        if texts[0] != texts[1] or is_close(actual, limit):
            break
    return texts


def comparison(finding: Finding) -> str | None:
    """How things stand, as in `101.6 mm < 111.27 mm minimum`."""
    if finding.limit is None or not finding.comparison:
        return None
    if finding.actual is None:
        return f"{_LIMIT_WORDS.get(finding.comparison[0], '')} {with_unit(finding, finding.limit)}".strip()
    texts = figures(finding, finding.actual, finding.limit)
    sign = ">" if finding.actual > finding.limit else "<"
    if is_close(finding.actual, finding.limit):
        sign = "="
    if finding.comparison in ("==", "!="):
        return str(
            Message(
                "{actual}, must be {sign} {limit}",
                actual=texts[0],
                sign=_SIGNS[finding.comparison],
                limit=texts[1],
            )
        )
    if sign == "=" and "=" not in finding.comparison:
        return str(Message("{actual} reaches the limit of {limit}", actual=texts[0], limit=texts[1]))
    return f"{texts[0]} {sign} {texts[1]} {_LIMIT_WORDS[finding.comparison[0]]}"


def percentage(utilisation: float, places: int = 0) -> str:
    """Never rounded to 100 from either side."""
    while float(text := f"{100 * utilisation:.{places}f}") == 100 and utilisation != 1 and places < 9:
        places += 1
    return f"{text} %"


def shown_values(finding: Finding) -> list[str]:
    """Those that the rule wants reported whatever its status."""
    return [
        f"{translate(step.name)} = {shown(step.value, step.unit) if isinstance(step.value, float) else step.result}"
        for step in finding.working
        if step.is_shown
    ]


def qualifiers(finding: Finding) -> list[Message]:
    advisory = [Message("advisory")] if finding.level == "advisory" else []
    return [*advisory, *([_BASELINE_WORDS[finding.baseline]] if finding.baseline else [])]


def status_with_qualifiers(finding: Finding) -> str:
    extra = ", ".join(map(str, qualifiers(finding)))
    return f"{STATUS_WORDS[finding.status]} ({extra})" if extra else str(STATUS_WORDS[finding.status])


def headline(finding: Finding) -> str:
    return f"{finding.subject}: {finding.title}: {status_with_qualifiers(finding)}"


def remarks(finding: Finding) -> list[object]:
    said: list[object] = [*finding.reasons, *([waiver_terms(finding.waiver)] if finding.waiver else [])]
    return said + ([Message("needs {keys}", keys=", ".join(finding.missing))] if finding.missing else [])


def particulars(finding: Finding) -> list[object]:
    """Everything but the working, a sentence at a time."""
    assumed = finding.assumed and f"{Message('assumed')}: {', '.join(finding.assumed)}"
    cited = f"{finding.rule}, {citation_in_full(finding.citation)}"
    return [part for part in (comparison(finding), *shown_values(finding), *remarks(finding), assumed, cited) if part]


def edition_of(source: Citation | Edition | Ruleset) -> str:
    document = translate(source.document)
    return f"{document} ({translate(source.edition)})" if source.edition else document


def citation_in_full(citation: Citation) -> str:
    return f"{edition_of(citation)}, {translate(citation.clause)}; {BASIS_WORDS[citation.basis]}"


def tally(result: Result) -> list[tuple[Status, int]]:
    return [(status, count) for status, count in result.counts.items() if count and status != "not-applicable"]


def tally_text(counts: Iterable[tuple[Status, int]]) -> str:
    return ", ".join(f"{count} {STATUS_WORDS[status]}" for status, count in counts)


def verdict_line(result: Result) -> str:
    return ": ".join(filter(None, [str(VERDICT_WORDS[result.verdict]), tally_text(tally(result))]))


def judged_at(result: Result) -> Message:
    return Message("Judged as of {date}.", date=result.as_of)


def not_judged(result: Result) -> Message:
    """A part stands for all that it holds."""
    measures: dict[str, list[str]] = {}
    for entry in result.unjudged:
        if entry.measure:
            measures.setdefault(entry.subject, []).append(entry.measure)
    parts = [entry.subject for entry in result.unjudged if not entry.measure and not entry.within]
    readings = [f"{subject} ({', '.join(names)})" for subject, names in measures.items()]
    lists = [first_few(parts)] if parts else []
    lists += [str(Message("readings of {parts}", parts=first_few(readings)))] if readings else []
    return Message("Not judged: {parts}.", parts="; ".join(lists))


def first_few(names: list[str], separator: str = ", ", most: int = _MOST_NAMED) -> str:
    listed, more = separator.join(names[:most]), len(names) - most
    return str(Message("{names} and {count} more", names=listed, count=more)) if more > 0 else listed


def verdict_remarks(result: Result) -> list[Message]:
    """What a reader needs in order to square the verdict with the counts."""
    remarks = [judged_at(result)] if result.as_of else []
    if result.verdict != "invalid" and result.is_empty:
        has_ratings = any(finding.is_evaluated for finding in result.findings)
        remarks.append(
            Message("Only the file's own ratings were judged.")
            if has_ratings
            else Message("No rule could be evaluated.")
        )
    if result.unjudged:
        remarks.append(not_judged(result))
    if is_sheet(result.file) and any(finding.status == "missing" for finding in result.findings):
        remarks.append(Message("To add what is missing, make a vessel file: rulecheck init FILE.yaml --from SHEET"))
    if result.baseline:
        known = sum(finding.baseline == "known" for finding in result.findings)
        fresh = sum(finding.baseline in ("new", "worse") for finding in result.findings)
        figures = {"file": result.baseline, "fresh": fresh, "known": known}
        remarks.append(
            Message("Against the baseline {file}: {fresh} new or worse; {known} known, which do not count.", **figures)
        )
    if result.options.allow_incomplete and result.verdict == "incomplete" and result.exit_code == EXIT_PASS:
        remarks.append(Message("What is missing or for review is excused by --allow-incomplete."))
    uncounted = sum(not result.is_counted(finding) and finding.status in UNSETTLED for finding in result.findings)
    if uncounted:
        remarks.append(
            Message("Advisory findings that do not pass: {count}. They count only with --strict.", count=uncounted)
        )
    for option, patterns in (("--select", result.options.select), ("--ignore", result.options.ignore)):
        if patterns:
            remarks.append(
                Message("Rules were narrowed by {option} {patterns}.", option=option, patterns=",".join(patterns))
            )
    return remarks


def waiver_terms(waiver: AppliedWaiver) -> str:
    terms = [Message("would be {status}", status=STATUS_WORDS[waiver.status]), waiver.reason]
    if waiver.approver:
        terms.append(Message("approved by {approver}", approver=waiver.approver))
    if waiver.accepted:
        terms.append(Message("up to {value}", value=waiver.accepted))
    if waiver.expires:
        terms.append(Message("until {date}", date=waiver.expires))
    return "; ".join(map(str, terms))


def input_text(source: Input) -> str:
    def text(value: object) -> str:
        if isinstance(value, Quantity):
            return shown(value.magnitude, value.unit, 7)
        return f"[{', '.join(map(text, value))}]" if isinstance(value, tuple) else format_value(value)

    return text(source.value)


def _listed_keys(keys: list[str]) -> str:
    """One key of many parts, as of every plate, is named for the first few."""
    is_one_key = len({key.rpartition(".")[2] for key in keys}) == 1
    return first_few(keys, most=3) if is_one_key and len(keys) > _MOST_ALIKE else ", ".join(keys)


def assumption_lines(assumptions: Iterable[Input]) -> list[tuple[str, str]]:
    """Keys with their value, and the reason in brackets. Those that share both are listed together."""
    groups: dict[tuple[str, str], list[str]] = {}
    for source in assumptions:
        groups.setdefault((input_text(source), translate(str(source.assumed))), []).append(source.key)
    return [(f"{_listed_keys(keys)} = {value}", reason and f"({reason})") for (value, reason), keys in groups.items()]


@dataclass(frozen=True, slots=True)
class Wanted:
    keys: list[str]
    """Each with its limit, if that is all that stands between the key and a verdict."""
    rules: list[str]
    meanings: list[Meaning | None]

    @property
    def explained(self) -> list[tuple[str, Meaning | None]]:
        """Keys of one meaning stand together."""
        keys: dict[Meaning | None, list[str]] = {}
        for key, meaning in zip(self.keys, self.meanings, strict=True):
            keys.setdefault(meaning, []).append(key)
        return [(_listed_keys(alike), meaning) for meaning, alike in keys.items()]


def keys_to_add(findings: Iterable[Finding]) -> list[Wanted]:
    """The keys that are sure to be needed, grouped by the rules that they unlock; those that unlock most first."""
    rules_by_key: dict[str, dict[str, None]] = {}
    limits: dict[str, list[str]] = {}
    meanings: dict[str, Meaning | None] = {}
    # Twin parts share one block of the file, so one key serves them all.
    first_twin: dict[object, str] = {}
    for finding in findings:
        for missing in finding.missing_keys if finding.status == "missing" else ():
            if missing.is_conditional:
                continue
            key, other = missing.key, missing.alternative
            label = str(Message("{key} or {other}", key=key, other=other)) if other else key
            first = first_twin.setdefault((missing.location, key.partition(".")[2] or key), label)
            rules_by_key.setdefault(first, {})[finding.rule] = None
            meanings[first] = missing.meaning
            if len(finding.missing_keys) == 1 and finding.level == "required" and (limit := comparison(finding)):
                limits.setdefault(first, []).append(limit)
    groups: dict[tuple[str, ...], Wanted] = {}
    for key, rules in rules_by_key.items():
        group = groups.setdefault(tuple(rules), Wanted([], list(rules), []))
        group.keys.append(f"{key} ({limits[key][0]})" if len(set(limits.get(key, ()))) == 1 else key)
        group.meanings.append(meanings[key])
    return sorted(groups.values(), key=lambda group: -len(group.rules))
