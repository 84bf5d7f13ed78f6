"""The words and figures of one finding, which every human-readable report shares."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

from rulecheck.engine.comparison import margin
from rulecheck.engine.findings import AppliedWaiver, Finding
from rulecheck.engine.working import BASIS_WORDS, Step
from rulecheck.reading.messages import Message, translate, with_decimal_mark
from rulecheck.reading.problems import Location
from rulecheck.reading.units import Unit
from rulecheck.reports.display import SIGNS, number, readable, shown, shown_difference
from rulecheck.rules.language.formulas import format_value
from rulecheck.rules.language.functions import is_close
from rulecheck.rules.library.confirmations import Confirmation
from rulecheck.rules.model import Citation, Edition, Ruleset, Status

STATUS_WORDS: dict[Status, Message] = {
    "pass": Message("pass"),
    "fail": Message("fail"),
    "missing": Message("missing"),
    "review": Message("review"),
    "not-applicable": Message("n/a"),
    "waived": Message("waived"),
    "error": Message("error"),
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
_MOST_NAMED = 30
YES_NO: dict[object, Message] = {True: Message("yes"), False: Message("no")}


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
                sign=SIGNS[finding.comparison],
                limit=texts[1],
            )
        )
    if sign == "=" and "=" not in finding.comparison:
        return str(Message("{actual} reaches the limit of {limit}", actual=texts[0], limit=texts[1]))
    return f"{texts[0]} {sign} {texts[1]} {_LIMIT_WORDS[finding.comparison[0]]}"


def bare_comparison(finding: Finding) -> str | None:
    """Without the word for the limit, where room is short."""
    text = comparison(finding)
    for word in _LIMIT_WORDS.values():
        text = text and text.removesuffix(f" {word}")
    return text


def required(finding: Finding) -> str:
    """As in `≥ 111.27 mm`; empty where the rule has no limit."""
    if finding.limit is None or not finding.comparison:
        return ""
    limit = figures(finding, finding.actual, finding.limit)[1] if finding.actual else with_unit(finding, finding.limit)
    return f"{SIGNS.get(finding.comparison, finding.comparison)} {limit}"


def actual_text(finding: Finding) -> str:
    if finding.actual is None:
        return ""
    if finding.limit is None:
        return with_unit(finding, finding.actual)
    return figures(finding, finding.actual, finding.limit)[0]


def sentences(parts: Iterable[object]) -> str:
    return " ".join(f"{str(part).rstrip('.')}." for part in parts if part)


def use_text(finding: Finding) -> str:
    """Against a limit of zero, every pass would be 0 %."""
    return "" if finding.utilisation is None or finding.limit == 0 else percentage(finding.utilisation)


def margin_text(finding: Finding) -> str:
    spare, unit = margin(finding), display_unit(finding)
    if spare is None:
        return ""
    text = shown_difference(spare, unit.kind.report_unit, unit) if unit else number(spare, 4)
    return "+" * (spare > 0) + text


def percentage(utilisation: float, places: int = 0) -> str:
    """Never rounded to 100 from either side."""
    while float(text := f"{100 * utilisation:.{places}f}") == 100 and utilisation != 1 and places < 9:
        places += 1
    return f"{with_decimal_mark(text)} %"


def shown_values(finding: Finding) -> list[str]:
    """Those that the rule wants reported whatever its status."""
    return [f"{translate(step.name)} = {_shown_result(step)}" for step in finding.working if step.is_shown]


def _shown_result(step: Step) -> str:
    return shown(step.value, step.unit) if isinstance(step.value, float) else step_result(step)


def step_result(step: Step) -> str:
    if step.label or isinstance(step.value, bool):
        return str(step.label or YES_NO[step.value])
    value = format_value(step.value)
    is_figures = isinstance(step.value, str) and re.fullmatch(r"[\d, ]+rpm", value)
    text = value if isinstance(step.value, str) and not is_figures else readable(value)
    return f"{text} {translate(step.unit.symbol)}" if step.unit else text


def step_forms(step: Step) -> list[str]:
    """The formula, the formula with numbers, and the result."""
    return [*map(readable, step.equalities[:-1]), step_result(step)]


def step_remarks(step: Step, *, with_path: bool = True) -> list[object]:
    """What the value is, and where it comes from."""
    worded = {
        condition: f"{key}: {YES_NO[value] if isinstance(value, bool) else value}"
        for condition, key, value in step.choices
    }
    conditions = [worded.get(condition) or readable(condition) for condition in step.conditions if condition != "true"]
    path = step.path if with_path or not step.meaning else None
    basis = step.basis and BASIS_WORDS[step.basis]
    return [each for each in (step.meaning, path, *conditions, basis, *step.notes) if each]


def qualifiers(finding: Finding) -> list[Message]:
    advisory = [Message("advisory")] if finding.level == "advisory" else []
    return [*advisory, *([_BASELINE_WORDS[finding.baseline]] if finding.baseline else [])]


def status_with_qualifiers(finding: Finding) -> str:
    extra = ", ".join(map(str, qualifiers(finding)))
    return f"{STATUS_WORDS[finding.status]} ({extra})" if extra else str(STATUS_WORDS[finding.status])


def headline(finding: Finding) -> str:
    return f"{finding.subject}: {finding.title}: {status_with_qualifiers(finding)}"


def further_breaches(finding: Finding) -> list[Message]:
    """A finding's own figures are those of its worst. A waiver with no tie covers the others too."""
    failing = [breach for breach in finding.breaches if breach.fails]
    own = finding.trace.requirement, finding.actual, finding.limit
    said = []
    for breach in (each for each in failing if failing[1:] and (each.requirement, each.actual, each.limit) != own):
        sides = {name: getattr(breach, name) for name in ("actual", "comparison", "limit", "clause_unit")}
        speeds = "–".join(dict.fromkeys(f"{speed:.0f}" for speed in breach.speeds or ()))
        details = ", ".join(filter(None, (comparison(replace(finding, **sides)), speeds and f"{speeds} rpm")))
        text = f"{readable(breach.requirement)}: {details}".removesuffix(": ")
        said.append(Message("It also fails {requirement}", requirement=text))
    return said


def remarks(finding: Finding) -> list[object]:
    said: list[object] = [
        *finding.reasons,
        *finding.remarks,
        *further_breaches(finding),
        *([waiver_terms(finding.waiver)] if finding.waiver else []),
    ]
    return said + ([Message("needs {keys}", keys=", ".join(finding.missing))] if finding.missing else [])


def particulars(finding: Finding) -> list[object]:
    """Everything but the working, a sentence at a time."""
    assumed = finding.assumed and f"{Message('assumed')}: {', '.join(finding.assumed)}"
    parts = comparison(finding), *shown_values(finding), *remarks(finding), assumed, cited(finding)
    return [part for part in parts if part]


def edition_of(source: Citation | Edition | Ruleset) -> str:
    document = translate(source.document)
    return f"{document} ({translate(source.edition)})" if source.edition else document


def citation_in_full(citation: Citation) -> str:
    return f"{edition_of(citation)}, {translate(citation.clause)}; {BASIS_WORDS[citation.basis]}"


def basis_text(finding: Finding) -> str:
    basis = BASIS_WORDS[finding.citation.basis]
    return f"{basis}, {confirmed_by(finding.confirmation)}" if finding.confirmation else str(basis)


def confirmed_by(confirmation: Confirmation) -> Message:
    terms = {"name": confirmation.by, "book": confirmation.against, "date": confirmation.date}
    return Message("confirmed by {name} against {book} on {date}", **terms)


def cited(finding: Finding) -> str:
    confirmed = f", {confirmed_by(finding.confirmation)}" if finding.confirmation else ""
    return f"{finding.rule}, {citation_in_full(finding.citation)}{confirmed}"


def subjects_text(subjects: Iterable[str]) -> str:
    return ", ".join(str(Message("vessel")) if subject == "vessel" else subject for subject in subjects)


def first_few(names: list[str], separator: str = ", ", most: int = _MOST_NAMED) -> str:
    listed, more = separator.join(names[:most]), len(names) - most
    return str(Message("{names} and {count} more", names=listed, count=more)) if more > 0 else listed


def waiver_terms(waiver: AppliedWaiver) -> str:
    terms = [Message("would be {status}", status=STATUS_WORDS[waiver.status]), waiver.reason]
    if waiver.approver:
        terms.append(Message("approved by {approver}", approver=waiver.approver))
    if waiver.accepted:
        terms.append(Message("up to {value}", value=waiver.accepted))
    if waiver.expires:
        terms.append(Message("until {date}", date=waiver.expires))
    return "; ".join(map(str, terms))
