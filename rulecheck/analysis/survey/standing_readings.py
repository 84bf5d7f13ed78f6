"""Which readings a part is judged on. A passing one lapses; a failing one stands until a repair answers it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date
from typing import Any, NamedTuple

from rulecheck.analysis.shafting.arrangement import bearings_of
from rulecheck.analysis.survey.dockings import Docking
from rulecheck.analysis.survey.records import Record, repairs_of, work_done
from rulecheck.facts.catalogue import INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import MissingKey, UndecidedError, Unknown, for_review
from rulecheck.reading.dates import add_years
from rulecheck.reading.messages import Message, quoted
from rulecheck.vessel.keys.meanings import meanings_of
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.shafting.bearings import Bearing
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.steering.rudders import RudderBearing
from rulecheck.vessel.survey.readings import Reading
from rulecheck.vessel.survey.surveys import spot

YEARS_A_READING_LASTS = 3
Stage = list[Reading]
"""A part's readings as found, or as left. A bore pairs only with a journal of its own stage."""


class Measured(NamedTuple):
    value: Any
    reading: Reading
    key: str


Measure = Callable[[Reader, Stage], Measured]


def not_read(read: Reader, part: Part, measure: str) -> UndecidedError:
    label = read.label(part)
    key = MissingKey(
        f"surveys.readings[{label}].{measure}",
        read.facts.vessel.locate("surveys"),
        (label, measure),
        meaning=meanings_of(Reading)[measure],
    )
    return UndecidedError(Unknown((key,)))


def having(by_part: dict[int, list[Reading]], part: Part, keys: tuple[str, ...]) -> list[Reading]:
    return [reading for reading in by_part.get(id(part), ()) if any(getattr(reading, key) is not None for key in keys)]


def renewals_in(read: Reader, part: Part, docking: Docking) -> list[Record]:
    return [record for record in repairs_of(read, part) if _is_in(record, docking)]


def _is_in(record: Record, docking: Docking) -> bool:
    if record.day and docking.start:
        return docking.includes(record.day) and (record.day >= docking.start or is_listed_in(record, docking))
    return is_listed_in(record, docking)


def is_listed_in(record: Record, docking: Docking) -> bool:
    return any(record.survey is survey for survey in docking.surveys)


def is_renewed_since(read: Reader, part: Part, docking: Docking) -> bool:
    elsewhere = [record for record in repairs_of(read, part) if record.day or not is_listed_in(record, docking)]
    read.each((record.dated_by for record in elsewhere if record.day is None), "date")
    return any(record.day and (docking.end is None or record.day > docking.end) for record in elsewhere)


def standing_in(
    read: Reader, part: Part, docking: Docking, keys: tuple[str, ...]
) -> tuple[list[Reading], list[Reading]]:
    """As found, and as left. A reading stands until the part is renewed, or its own spot is read again."""
    found, left = having(docking.as_found, part, keys), having(docking.as_left, part, keys)
    if renewals := renewals_in(read, part, docking):
        renewed = max(record.day or date.min for record in renewals)
        left = [reading for reading in left if (docking.days[id(reading)] or date.max) >= renewed]
        # A shaft is long, and a repair at one station says nothing of another.
        is_local = isinstance(part, Shaft) and all(record.work.done == "repaired" for record in renewals)
        is_local = is_local and bool(left) and all(reading.station for reading in left)
        since = [reading for reading in found if (docking.days[id(reading)] or date.min) > renewed > date.min]
        found = [reading for reading in found if reading.station] if is_local else since
    read_again = {spot(reading) for reading in left if reading.bore or reading.clearance or not reading.journal}
    found = [reading for reading in found if spot(reading) not in read_again]
    # A journal that only gave the diameter has no clearance to keep.
    if left and all(
        reading.journal and not (reading.bore or reading.clearance or any(spot(reading))) for reading in found
    ):
        return [], left
    return found, left


def _drawn_with(read: Reader, part: Part) -> list[Part]:
    """The parts whose withdrawal opens this one up."""
    if isinstance(part, Bearing):
        shafts = read.line_of(part).shafts or ()
        return [shaft for shaft in shafts if any(bearing is part for bearing in bearings_of(read, shaft))]
    owner = read.facts.index.place(part).owner
    return [owner.part if owner and isinstance(part, RudderBearing) else part]


def has_lapsed(read: Reader, part: Part, docking: Docking) -> bool:
    """By age, or by a later withdrawal. It warns, since the file seems to hold what is then asked for."""
    survey = docking.surveys[-1]
    if docking.end is None:
        read.assume(survey, "date", read.facts.as_of, Message("the survey is not dated"))
        return False
    cause = None
    if add_years(docking.end, YEARS_A_READING_LASTS) < read.facts.as_of:
        figures: dict[str, object] = {"date": docking.end, "months": 12 * YEARS_A_READING_LASTS}
        cause = Message("the readings of {date} are over {months} months old, and can no longer pass", **figures)
    for drawn in _drawn_with(read, part) if cause is None else ():
        for record in work_done(read, drawn, "withdrawn"):
            if record.day and record.day > docking.end and not docking.includes(record.day):
                figures = {"date": docking.end, "part": read.label(drawn), "since": record.day}
                cause = Message("the readings of {date} can no longer pass: {part} was withdrawn on {since}", **figures)
    if cause:
        read.facts.warnings.append(survey.warning("date", cause))
    return cause is not None


def stages_of(read: Reader, part: Part, keys: tuple[str, ...]) -> tuple[list[Stage], list[tuple[Stage, Docking]]]:
    """Those that it can pass on; and older ones that no repair has answered."""
    history: list[Docking] = read(read.facts.vessel, "dockings")
    current: list[Stage] = []
    older: list[tuple[Stage, Docking]] = []
    left_since: set[object] = set()
    for docking in reversed(history):
        if is_renewed_since(read, part, docking):
            break
        found, left = standing_in(read, part, docking, keys)
        if docking is history[-1] and (found or left) and not has_lapsed(read, part, docking):
            if found:
                read.each(docking.undescribed, "readings")
            current = [stage for stage in (found, left) if stage]
        else:
            kept = ([reading for reading in stage if spot(reading) not in left_since] for stage in (found, left))
            older += [(stage, docking) for stage in kept if stage]
        if renewals_in(read, part, docking):
            break
        left_since.update(map(spot, left))
    return current, older


@derived(Vessel, "parts_with_defects", INTERNAL)
def _parts_with_defects(read: Reader, vessel: Vessel) -> set[int]:
    """The `id()` of each part of which any survey reports a defect."""
    readings = (reading for survey in vessel.surveys or () for reading in survey.readings or ())
    return {id(read.facts.index.named(reading.part or "")) for reading in readings if reading.defect}


def standing_defects(read: Reader, part: Part) -> list[tuple[Reading, Message]]:
    """The reported defects that no repair has answered, each with the reason that a finding gives for it."""
    if id(part) not in read(read.facts.vessel, "parts_with_defects"):
        return []
    # A later measurement does not answer a crack, so only the readings with defects are followed.
    current, older = stages_of(read, part, ("defect",))
    readings = [reading for stage in (*current, *(stage for stage, _ in older)) for reading in stage]
    return [(reading, _about_a_defect(reading)) for reading in readings]


def _about_a_defect(reading: Reading) -> Message:
    place, text = reading.locate("defect").short, reading.defect or ""
    if not text.strip("0., m"):
        return Message("{place}: a 0 among the readings may be a hole", place=place)
    return Message("{place}: the survey says {text}, and no repair is on record", place=place, text=quoted(text, 200))


def _measurable(read: Reader, older: list[tuple[Stage, Docking]], measure: Measure) -> Iterator[tuple[Stage, Docking]]:
    """A stage with a row half filled in is taken spot by spot, so that the row hides no other."""
    for stage, docking in older:
        try:
            measure(Reader(read.facts), stage)
            yield stage, docking
        except UndecidedError:
            for place in dict.fromkeys(map(spot, stage)):
                yield [reading for reading in stage if spot(reading) == place], docking


def worst_standing(read: Reader, part: Part, keys: tuple[str, ...], measure: Measure, pick: Callable[..., Any]) -> Any:
    """The worst value that it can pass on. A worse one from before is kept for `Facts.at_worst`."""

    def by_value(measured: Measured) -> Any:
        return measured.value

    current, older = stages_of(read, part, keys)
    worst: Measured | None = pick((measure(read, stage) for stage in current), key=by_value, default=None)
    for stage, docking in _measurable(read, older, measure):
        with suppress(UndecidedError):
            old = measure(Reader(read.facts), stage)
            if worst is None or pick(worst, old, key=by_value) is old:
                if read.facts.takes_worst:
                    worst = measure(read, stage)
                    # Only the worst is worth a word.
                    read.doubts = {doubt: None for doubt in read.doubts if doubt.about != "history"}
                day = docking.days[id(old.reading)]
                read.doubt(Message("it was read on {date}, and no repair is on record since", date=day), "history")
    defects = [reason for _, reason in standing_defects(read, part)]
    if worst is None:
        raise for_review(defects[0]) if defects else not_read(read, part, keys[0])
    for reason in defects:
        read.doubt(reason, "input")
    read.location, value = worst.reading.locate(worst.key), worst.value
    doubt_if_worse_later(read, part, keys, lambda aside, later: pick(value, measure(aside, later).value) != value)
    return value


def doubt_if_worse_later(
    read: Reader, part: Part, keys: tuple[str, ...], is_worse: Callable[[Reader, list[Reading]], bool]
) -> None:
    """Readings dated after the check are left out, but a mistyped year must not hide a worse one."""
    for docking in read(read.facts.vessel, "later_dockings"):
        readings = having(docking.as_found or docking.as_left, part, keys)
        with suppress(UndecidedError):
            if readings and is_worse(Reader(read.facts), readings):
                days = {"date": docking.end, "as_of": read.facts.as_of}
                read.doubt(Message("{date} is after the date of the check, {as_of}", **days), "input")
