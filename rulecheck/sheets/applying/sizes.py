"""A part's original sizes and its limits: from its row, its headings, and the text around its table."""

from __future__ import annotations

from dataclasses import replace

from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.applying.measures import key_of_reading
from rulecheck.sheets.applying.values import WIDEST_CLEARANCE, value_of
from rulecheck.sheets.contents import Figure, figure_in, is_filler, range_in
from rulecheck.sheets.entries import SHAFT_DIAMETER, SIZE_OF, Entry, Remark, StatedSize, Value
from rulecheck.sheets.forms.model import LIMITS, SIZES, UNSAID, Column
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.statements import statements_in
from rulecheck.sheets.words.measures import family_of, is_under_a_liner
from rulecheck.sheets.words.naming import PLATE_CODE, is_of_a_rudder, member_of, name_of
from rulecheck.sheets.words.vocabulary import SIDES

NOT_NEEDED = Reason(Message("no rule needs this"), None, "listed")
LIMIT_NOT_USED = Reason(
    Message("this limit is not understood, and nothing is judged against it"),
    Message("give it in a column such as 'Allowed clearance' or 'Renewal thickness'"),
)
_ROUNDING = 0.1
_WHICH_BEARING = {"pintle", "neck", "stock", "carrier", "strut", "intermediate", "aft", "forward", "port", "starboard"}


def read_sizes(entry: Entry, figures: list[tuple[Column, Cell]]) -> None:
    """Originals come first, since a bare `limit` is a loss or a thickness by its size beside the original."""
    row = entry.row
    entry.materials = {role: row.labels[role] for role in ("lining", "lubricant") if role in row.labels}
    common = [
        each for each in (*row.table.sizes, *reversed(row.context.sizes), *row.table.foot.sizes) if _is_for(each, entry)
    ]
    for roles in (SIZES, LIMITS):
        for column, cell in figures:
            if column.role in roles and not (is_filler(cell) and not _is_worked_out(cell)):
                _read_cell(entry, column, cell)
        for stated in common:
            if stated.figure is None:
                entry.materials.setdefault(stated.column.role, stated.cell)
            elif stated.column.role in roles:
                add_size(entry, stated.column, stated.cell, stated.figure, is_common=True)
    _read_limits_in_headings(entry, [column for column, _ in figures])
    for stated in (each for each in common if each in row.table.foot.sizes and each.column.role == "original"):
        doubt_a_greater_original(entry, stated.cell, stated.figure)


def doubt_a_greater_original(entry: Entry, cell: Cell, figure: Figure | None) -> None:
    """A note may correct the original size. The part has then lost more than its row says."""
    if figure is None or figure.unit == "%" or (original := entry.original) is None:
        return
    if original._replace(number=figure.number, unit=figure.unit or original.unit).mm > original.mm + _ROUNDING:
        entry.doubt(cell, Message("this gives a greater original size than {size}", size=original.text))


def _read_limits_in_headings(entry: Entry, columns: list[Column]) -> None:
    """`Clearance (max. 4 mm)`"""
    for column in dict.fromkeys(columns):
        if column.role != "reading" or column.heading_at is None:
            continue
        for stated in (each for each in statements_in(column.heading) if each.column.role in LIMITS):
            limit = replace(stated.column, measure=column.measure, unit=column.unit)
            add_size(entry, limit, Cell(column.heading, *column.heading_at), stated.figure, is_common=True)


def _is_worked_out(cell: Cell) -> bool:
    """A formula whose result was not saved may be a limit. One that gives a number is used, whatever it rests on."""
    figure = figure_in(cell.text)
    return cell.type == "no-result" or bool(figure and figure.number)


def _read_cell(entry: Entry, column: Column, cell: Cell) -> None:
    figure = figure_in(cell.text)
    if (ends := range_in(cell.text)) and column.role == "limit" and entry.kind == "bush":
        add_size(entry, replace(column, role="least-allowed"), cell, ends[0])
        add_size(entry, column, cell, ends[1])
    elif figure and not any(map(str.isdigit, figure.words)):
        add_size(entry, column, cell, figure)
        entry.row.remarks += [Remark(figure.words, cell)] if figure.words else []
    elif cell.type == "no-result" and all(is_filler(other) for _, other in entry.row.figures):
        entry.ledger.mark(cell, "empty")
    elif column.role in LIMITS or cell.type in ("error", "no-result") or any(map(str.isdigit, cell.text)):
        entry.set_aside(cell, unreadable(cell))
    else:
        entry.row.remarks.append(Remark(cell.text, cell))


def unreadable(cell: Cell) -> Reason:
    if cell.type == "no-result":
        return Reason(
            Message("this formula was saved without its result"), Message("open the workbook and save it again")
        )
    if cell.type == "error":
        return Reason(Message("this cell shows the error {text}", text=cell.text), Message("type the value"))
    return Reason(Message("{text} is not a number", text=quoted(cell.text)), Message("write one number in the cell"))


def add_size(entry: Entry, column: Column, cell: Cell, figure: Figure, *, is_common: bool = False) -> None:
    """`is_common` is for a figure given once for many rows. A row's own original comes before it."""
    is_a_limit = column.role in LIMITS
    if figure.bound and column.role in ("limit", "least-allowed") and entry.kind == "bush":
        column = replace(column, role="limit" if figure.bound == "most" else "least-allowed")
    key = _KEYS.get(entry.kind, _no_key)(entry, column, figure._replace(unit=figure.unit or cell.unit or column.unit))
    if key is None and not is_common:
        if is_a_limit:
            entry.set_aside(cell, LIMIT_NOT_USED)
        else:
            entry.ledger.set_aside([cell], NOT_NEEDED)
    if key is None or (is_common and not is_a_limit and entry.size(key)):
        return
    if value := value_of(entry, column, cell, figure, key):
        entry.sizes.append((key, _as_a_limit(entry, key, value)))
        entry.ledger.mark(cell, "limit" if is_a_limit else "size", key)


def _as_a_limit(entry: Entry, key: str, value: Value) -> Value:
    """A share over 50 % is what must be left. A loss under `substantial corrosion` becomes the thickness left."""
    original = entry.original
    if key == "allowed_loss_share" and value.number > 50:
        return value._replace(text=f"{100 - value.number:.6f} %")
    if key == "substantial_thickness" and original and (value.unit == "%" or value.mm < original.mm / 2):
        left = original.mm * (1 - value.number / 100) if value.unit == "%" else original.mm - value.mm
        return value._replace(text=f"{left:.6f} mm")
    return value


def _no_key(entry: Entry, column: Column, figure: Figure) -> str | None:
    return None


def _key_of_a_davit(entry: Entry, column: Column, figure: Figure) -> str | None:
    return {"load": "load", "wires": "rope.wires", "original": "rope.diameter"}.get(column.role)


def _key_of_a_gauged_part(entry: Entry, column: Column, figure: Figure) -> str | None:
    size, role = SIZE_OF[entry.kind], column.role
    if column.measure == "pit_depth" or family_of([column.measure]) == "clearance":
        return None
    if role == "required" and any(each.role == "original" for each, _ in entry.row.figures):
        return "required_diameter" if entry.kind == "chain" else None
    if role in SIZES:
        return f"original_{size}" if role in ("original", "required") else None
    if role in ("coating-limit", "substantial-limit"):
        return f"{role.partition('-')[0]}_thickness" if entry.kind == "plate" else None
    if figure.unit == "%":
        return "allowed_loss_share"
    is_small = entry.original is not None and figure.number < entry.original.number / 2
    return "allowed_loss" if role == "allowed-loss" or (role == "limit" and is_small) else f"renewal_{size}"


def _key_of_a_bush(entry: Entry, column: Column, figure: Figure) -> str | None:
    measure = column.measure
    is_a_clearance = measure in ("clearance", "weardown", "gap") or (
        measure == UNSAID and figure.number < WIDEST_CLEARANCE
    )
    if column.role in LIMITS:
        key = {"least-allowed": "running_clearance", "limit": "clearance_limit", "allowed-loss": "clearance_limit"}.get(
            column.role
        )
        return key if is_a_clearance and figure.unit != "%" else None
    if column.direction in ("top", "bottom") and key_of_reading(entry, column) == "poker_depth":
        return f"original_poker_{column.direction}"
    if is_a_clearance:
        return "original_clearance" if column.direction not in SIDES else None
    if is_under_a_liner(column, entry.row.table.form.columns.values()):
        return SHAFT_DIAMETER
    others = {"poker_depth": "original_poker_top", "groove_depth": "groove_depth"}
    return "journal_diameter" if measure in ("journal", "diameter", "liner", UNSAID) else others.get(measure)


_KEYS = {
    "davit": _key_of_a_davit,
    "plate": _key_of_a_gauged_part,
    "chain": _key_of_a_gauged_part,
    "bush": _key_of_a_bush,
}


def _is_for(stated: StatedSize, entry: Entry) -> bool:
    """Whether a size that is given for many rows is meant for this one. `Shaft diameter` is not the pintle's."""
    row = entry.row
    words = stated.column.heading if _has_several(stated, row.context.sizes + row.table.foot.sizes) else stated.text
    return (_is_for_this_size if entry.kind in SIZE_OF else _is_for_this_bearing)(stated, words, entry)


def _is_for_this_size(stated: StatedSize, words: str, entry: Entry) -> bool:
    """For a plate or a length of chain. `words` are those that stand with the figure."""
    row, said = entry.row, name_of(stated.text).meanings
    other_things = {"shaft", "bearing", "pintle", "chain"} - {entry.kind}
    is_of_its_kind = family_of([stated.column.measure]) in (None, SIZE_OF[entry.kind]) and said.isdisjoint(other_things)
    if stated.figure is None or not is_of_its_kind:
        return False
    code, member = PLATE_CODE.search(words), member_of(words) if entry.kind == "plate" else None
    is_this_plate = code is None or code[0] in row.name.text
    return words in row.captions or (is_this_plate and member in (None, member_of(row.name.text, *row.captions)))


def _is_for_this_bearing(stated: StatedSize, words: str, entry: Entry) -> bool:
    row, said, family = entry.row, name_of(stated.text).meanings, family_of([stated.column.measure])
    if family == "thickness" or "chain" in said or member_of(stated.text):
        return False
    own = name_of(" ".join((row.name.text, *row.captions))).meanings
    is_a_rudder = is_of_a_rudder(row.name.text, row.captions)
    # It is for the kind of bearing that it names, or else for the kind that comes first under it.
    for_a_rudder = row.table.ledger.first_uses.setdefault(stated.cell.position, is_a_rudder)
    for_a_rudder = for_a_rudder or is_of_a_rudder(words, ())
    is_for_all = stated.column.role in LIMITS and not name_of(words).names_a_thing and stated.text in row.captions
    return (is_for_all or for_a_rudder == is_a_rudder) and name_of(words).meanings & _WHICH_BEARING <= own


def _has_several(stated: StatedSize, others: tuple[StatedSize, ...]) -> bool:
    """In `bottom original 8 mm, side original 6 mm`, each size goes by its own words."""
    return sum(other.cell == stated.cell for other in others) > 1
