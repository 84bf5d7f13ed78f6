"""A sheet's entries as readings, which are validated just as readings typed into a vessel file are."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from rulecheck.reading.messages import Message, quoted, suggest
from rulecheck.reading.nodes import Entries, Items, Node, Scalar
from rulecheck.reading.numbers import NumberStyle, shows_decimals
from rulecheck.reading.problems import CellLocation, Location
from rulecheck.sheets.applying.kinds import BOARDS, sides_are_gaps
from rulecheck.sheets.entries import SIZE_OF, Entry, Measurement
from rulecheck.sheets.forms.model import Column
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.reader import Sheet
from rulecheck.sheets.words.vocabulary import terms_of
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.keys.part import read_part
from rulecheck.vessel.survey.from_sheets.sizes import describe
from rulecheck.vessel.survey.from_sheets.targets import Targets
from rulecheck.vessel.survey.readings import Reading


def readings_of(sheet: Sheet, targets: Targets, outer: ReadingContext) -> list[Reading]:
    style = _style_of(sheet, outer.style)
    blocks = [(entry, part, block) for entry, part, own in _joined(sheet, targets, style) for block in own]
    context = ReadingContext(style, sheet.applied.date_order, outer.problems)
    context.root = Items([block for _, _, block in blocks], Location(sheet.file))
    doubts: dict[str, list[Message]] = {}
    for entry in sheet.applied.entries:
        doubts.setdefault(entry.part, []).extend(entry.doubts)
    readings = []
    for _, part, block in blocks:
        row = Message("row {number}", number=block.location.line)
        context.path = [f"{block.location.tab}, {row}" if block.location.tab else str(row)]
        readings.append(reading := read_part(Reading, block, context))
        reading.origin.doubts = tuple(dict.fromkeys(doubts[part][:20]))[:3]
    outer.problems += style.doubts()
    return readings


def _style_of(sheet: Sheet, vessel_style: NumberStyle) -> NumberStyle:
    """A sheet's own numbers say more about its decimal mark than the vessel file does."""
    numbers = " ".join(value.text for entry in sheet.applied.entries for _, value in entry.measurements)
    has_commas, has_points = shows_decimals(numbers, "comma"), shows_decimals(numbers, "point")
    if has_commas or has_points:
        return NumberStyle(trusts_commas=has_commas and not has_points)
    return NumberStyle(vessel_style.declared)


def _joined(sheet: Sheet, targets: Targets, style: NumberStyle) -> Iterator[tuple[Entry, str, list[Entries]]]:
    """Each entry with the id of its part and the blocks of its readings."""
    targets.start_sheet()
    rows_so_far = Counter[object]()
    for entry in sheet.applied.entries:
        row = entry.row
        if (target := targets.target_of(entry)) is None:
            cause = Message("no part has the id {name}", name=quoted(row.name.text))
            entry.ledger.set_aside(row.cells, Reason(cause, suggest(row.name.text, targets.index.by_id)))
            continue
        describe(target, entry, style)
        entry.part = target.id
        row.table.parts.setdefault(row.name.position, {})[target.id] = row.name.text
        # What is read again after a repair answers its own row, and not another of the same plate.
        count = rows_so_far[row.table, target.id] = rows_so_far[row.table, target.id] + 1
        is_unnamed = entry.kind in SIZE_OF and count > 1 and "station" not in row.labels and "stage" not in row.labels
        yield entry, target.id, list(_blocks(entry, f"#{count}" if is_unnamed else row.label("station")))


def _blocks(entry: Entry, station: str) -> Iterator[Entries]:
    """One block for each spot. A spot that is read twice in one row gets two."""
    common = _keys_of_the_row(entry, station)
    spots: dict[object, Entries] = {}
    measurements = _paired(entry.measurements) if entry.kind == "chain" else entry.measurements
    for order, (key, value) in enumerate(measurements):
        place, location = _place(entry, value.column, station), entry.ledger.locate(value.cell)
        spot: tuple[object, ...] = (*place.items(), order if entry.kind == "plate" else 0)
        while key in spots.setdefault(spot, _block(common, place, location)).entries:
            spot = (*spot, 0)
        spots[spot].entries[key] = Scalar(value.text, location, quoted=True)
        spots[spot].key_locations[key] = location
    yield from spots.values()
    for defect in entry.defects:
        place = _place(entry, defect.column or Column("reading"), station) | {"defect": defect.text}
        yield _block(common, place, defect.ledger.locate(defect.cell))


def _block(common: dict[str, Node], place: dict[str, str], location: Location) -> Entries:
    entries = common | {key: Scalar(text, location, quoted=True) for key, text in place.items()}
    row = CellLocation.at(location.file, location.tab, location.line) if location.tab else location._replace(column=0)
    return Entries(entries, row, {key: node.location for key, node in entries.items()})


def _keys_of_the_row(entry: Entry, station: str) -> dict[str, Node]:
    row, labels = entry.row, dict(entry.row.labels)
    if station:
        labels["station"] = labels.get("station", row.name)._replace(text=station)
    if entry.kind not in SIZE_OF and "place" in labels and labels["place"].position != row.name.position:
        labels.setdefault("station", labels["place"])
    if entry.kind not in SIZE_OF and sides_are_gaps(row):
        labels.setdefault("direction", labels["side"])
    if row.date:
        labels.setdefault("date", row.name._replace(text=str(row.date)))
    cells = {"part": row.name._replace(text=entry.part)}
    cells |= {key: labels[key] for key in ("station", "direction", "date", "stage") if key in labels}
    return {key: Scalar(cell.text, entry.ledger.locate(cell), quoted=True) for key, cell in cells.items()}


def _place(entry: Entry, column: Column, station_of_row: str) -> dict[str, str]:
    """The keys that a column adds to its row's: where and when it was read."""
    row, direction, station = entry.row, column.direction, column.station
    if entry.kind in SIZE_OF:
        direction, station = None, _words(station, None if direction in BOARDS else direction)
    elif direction and "direction" in row.labels:
        station = _words(station, row.label("direction"))
    own = _words(*(banner for banner in column.banners if banner not in row.captions), station)
    has_stages = any(each.stage == "undocking" for each in row.table.having("reading"))
    keys = {
        "station": _words(station_of_row, own) if own else None,
        "direction": direction,
        "stage": column.stage
        or (None if "stage" in row.labels else "docking" if has_stages else row.stage_in_captions),
        "date": column.date if column.date and not column.date.isdigit() else None,
    }
    return {key: text for key, text in keys.items() if text}


def _words(*texts: str | None) -> str:
    return " ".join(filter(None, texts))


def _paired(measurements: list[Measurement]) -> list[Measurement]:
    """Two diameters of one link make a mean. Any other number of them stand each alone."""
    links: dict[object, list[Measurement]] = {}
    for each in measurements:
        column = each.value.column
        links.setdefault((_link_of(column), column.banners, column.stage, column.date), []).append(each)
    paired = []
    for group in links.values():
        is_a_pair = len(group) == 2 and {each.key for each in group} <= {"diameter", "cross_diameter"}
        for at, (key, value) in enumerate(group):
            first = group[0].value.column
            column = (
                replace(first, direction=None, station=_link_of(first))
                if is_a_pair
                else replace(value.column, station=value.column.heading)
            )
            paired.append(
                Measurement(("diameter", "cross_diameter")[at] if is_a_pair else key, value._replace(column=column))
            )
    return paired


def _link_of(column: Column) -> str:
    """`D1` and `A-A` tell the diameters of a link apart. `Link 1` and `Aft` tell links apart."""
    station = column.station or ""
    if column.direction in ("forward", "aft"):
        return f"{station} {column.direction}".strip()
    is_a_link = "station" in terms_of(column.heading).meanings and station.isdigit()
    return station if is_a_link or column.direction not in (None, *BOARDS) else station.rpartition(" ")[0]
