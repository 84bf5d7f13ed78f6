"""A record's readings as blocks of keys, the same as readings typed into a vessel file."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Scalar
from rulecheck.vessel.survey.sheets.additions import describe
from rulecheck.vessel.survey.sheets.columns import Column
from rulecheck.vessel.survey.sheets.figure_units import SIZE_OF
from rulecheck.vessel.survey.sheets.figures import Figure, FigureReader, Figures
from rulecheck.vessel.survey.sheets.grid import Cell
from rulecheck.vessel.survey.sheets.parts import Targets
from rulecheck.vessel.survey.sheets.rows import Record
from rulecheck.vessel.survey.sheets.words.naming import name_of
from rulecheck.vessel.survey.sheets.words.vocabulary import direction_named, terms_of

_BOARDS = ("port", "starboard")


@dataclass(slots=True)
class Entry:
    record: Record
    part: str
    blocks: list[Entries]


def entries_of(record: Record, targets: Targets, default_unit: str | None) -> Iterator[Entry]:
    """One for each side of the ship that the row covers."""
    kind = targets.kind_of(record)
    by_side: dict[str | None, list[tuple[Column, Cell]]] = {}
    for column, cell in record.figures:
        by_side.setdefault(_side(record, column, kind), []).append((column, cell))
    own = _side(record, Column("", None), kind)
    sides = [side for side, pairs in by_side.items() if any(column.holds_readings for column, _ in pairs)]
    sides = [side for side in sides if side != own] or [own]
    for side in sides:
        figures = [pair for pair in record.figures if _side(record, pair[0], kind) in (side, own)]
        one = replace(record, figures=figures, doubts=list(record.doubts))
        found = FigureReader(one, kind, default_unit).read()
        if not _is_worth_a_part(one, kind, found, targets):
            continue
        target = targets.target_of(one, kind, side, found.sizes)
        if target:
            describe(target, one, found)
        name = target.id if target else record.name.text
        # What is read again after a repair answers its own row, and not another of the same name.
        if kind in SIZE_OF and "station" not in one.labels and "stage" not in one.labels:
            if count := record.layout.counts.get(name, 0):
                one.labels = one.labels | {"station": record.name._replace(text=f"#{count + 1}")}
            record.layout.counts[name] = count + 1
        record.layout.rows.setdefault((record.name.row, record.name.text), []).append(name)
        yield Entry(one, name, _blocks(one, kind, name, found.readings))


def _side(record: Record, column: Column, kind: str) -> str | None:
    of_row = name_of(record.label("side")).side
    if kind not in ("plate", "chain"):
        has_gaps = any(other.direction for other, _ in record.figures) or "direction" in record.labels
        return column.side or (of_row if has_gaps or not _has_gaps_by_side(record) else None)
    return column.side or (column.direction if column.direction in _BOARDS else of_row)


def _has_gaps_by_side(record: Record) -> bool:
    """Whether the `Side` column names feeler gaps, and not the port and starboard shafts."""
    if "side" not in record.labels:
        return False
    at, names, block = record.labels["side"].column, record.name.column, record.block
    if (at, names) not in block.known:
        lines = [line for line in block.lines if at in line.cells]
        shares_a_name = at > names and any(line.own[0].column > names for line in lines if line.own)
        names_gaps = any(direction_named(line.cells[at].text) not in (None, *_BOARDS) for line in lines)
        block.known[at, names] = shares_a_name or names_gaps
    return block.known[at, names]


def _is_worth_a_part(record: Record, kind: str, found: Figures, targets: Targets) -> bool:
    """An unused row of a printed form is no plate, and a caption no bearing."""
    if found.readings or targets.index.named(record.name.text):
        return True
    if kind in SIZE_OF:
        return any(key.startswith("original") for key in found.sizes) and bool(record.figures)
    return bool(record.figures) or (name_of(record.name.text).names_a_thing and not _heads_a_group(record))


def _heads_a_group(record: Record) -> bool:
    return name_of(record.name.text).meanings <= {"rudder", "shaft", "port", "starboard", "tube", "bearing"}


def _blocks(record: Record, kind: str, name: str, readings: list[Figure]) -> list[Entries]:
    notes = record.notes
    common = {"part": Scalar(name, notes.locate(record.name), quoted=True)}
    labels = dict(record.labels)
    if "place" in labels and labels["place"] != record.name and kind not in SIZE_OF:
        labels.setdefault("station", labels["place"])
    if "side" in labels and kind not in SIZE_OF and _has_gaps_by_side(record):
        labels.setdefault("direction", labels["side"])
    for key in ("station", "direction", "date", "stage"):
        if key in labels:
            common[key] = Scalar(labels[key].text, notes.locate(labels[key]), quoted=True)
    has_stages = any(column.stage == "undocking" for column in record.block.columns.values())
    blocks: dict[object, Entries] = {}
    for order, figure in enumerate(_paired(readings) if kind == "chain" else readings):
        keys = _place(figure, record, kind, "docking" if has_stages else _stage_in(record.context))
        if kind == "plate":
            keys["order"] = str(order)
        block = blocks.setdefault(tuple(keys.items()), Entries(dict(common), notes.table.locate(figure.cell.row)))
        keys.pop("order", None)
        block.entries |= {key: Scalar(text, figure.value.location, quoted=True) for key, text in keys.items()}
        first = block.entries.setdefault(figure.key, figure.value)
        if first is not figure.value:
            cause = Message("two columns give different values for {key}", key=figure.key)
            notes.refuse(figure.cell, cause, Message("name a direction in each heading"))
        block.key_locations = {key: node.location for key, node in block.entries.items()}
    return list(blocks.values())


def _place(figure: Figure, record: Record, kind: str, stage: str | None) -> dict[str, str]:
    column = figure.column
    banner = column.banner if column.banner and column.banner not in record.context else None
    direction, station = column.direction, column.station
    if kind in SIZE_OF:
        direction, station = None, " ".join(filter(None, (station, None if direction in _BOARDS else direction)))
    elif direction and "direction" in record.labels:
        station = " ".join(filter(None, (station, record.label("direction"))))
    is_own = bool(banner or station)
    keys = {
        "station": " ".join(filter(None, (record.label("station"), banner, station))) if is_own else None,
        "direction": direction,
        "stage": column.stage or (None if "stage" in record.labels else stage),
        "date": column.date if column.date and not column.date.isdigit() else None,
    }
    return {key: text for key, text in keys.items() if text}


def _stage_in(context: tuple[str, ...]) -> str | None:
    """`After repair` as a caption. `After` alone is where a bearing is."""
    for text in context:
        stages = set(terms_of(text).among(("docking", "undocking")))
        is_plain = any(word in text.casefold() for word in ("repair", "repara", "as left", "as found", "as-"))
        if len(stages) == 1 and is_plain:
            return stages.pop()
    return None


def _paired(readings: list[Figure]) -> list[Figure]:
    """Two diameters of one link make a mean. Any other number of them stand each alone."""
    links: dict[object, list[Figure]] = {}
    for figure in readings:
        column = figure.column
        links.setdefault((_link_of(column), column.banner, column.stage, column.date), []).append(figure)
    paired = []
    for group in links.values():
        if len(group) == 2 and {figure.key for figure in group} <= {"diameter", "cross_diameter"}:
            column = replace(group[0].column, direction=None, station=_link_of(group[0].column))
            keys = ("diameter", "cross_diameter")
            paired += [replace(each, key=key, column=column) for each, key in zip(group, keys, strict=True)]
        else:
            paired += [replace(each, column=replace(each.column, station=each.column.heading)) for each in group]
    return paired


def _link_of(column: Column) -> str:
    """`D1` and `A-A` tell the diameters of a link apart; `Link 1` and `Aft` tell links apart."""
    station = column.station or ""
    if column.direction in ("forward", "aft"):
        return f"{station} {column.direction}".strip()
    is_a_link = "station" in terms_of(column.heading).meanings and station.isdigit()
    return station if is_a_link or column.direction not in (None, *_BOARDS) else station.rpartition(" ")[0]
