"""A mass-elastic table as a maker or a society prints it: in the vessel file, or on a sheet."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from rulecheck.reading.files import portable, read_bytes
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.nodes import Entries, Items, Node, Scalar
from rulecheck.reading.numbers import NumberStyle, shows_decimals, split_number
from rulecheck.reading.problems import InvalidInputError, Location, Problem, RefusalError, invalid
from rulecheck.reading.words import fold
from rulecheck.reading.workbooks.opening import open_sheet
from rulecheck.reading.workbooks.tabs import SHEET_SUFFIXES, Tab
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.keys.part import Blocks, read_part

WORDS_FOR_RIGID = ("rigid", "rigido", "rigida", "inf", "infinite", "infinito", "∞")
_BLANK = ("", "-", "–", "—", "n/a")
# The first that matches a heading's words is taken.
_HEADINGS = {
    "spring_damping": r"^(?=.*(damp|amortig)).*(spring|rel|shaft|intern|inner|coupling|acopl|between|entre|resorte)",
    "loss_factor": r"loss-factor|factor-de-perdida|^loss$",
    "damping": r"damp|amortig",
    "flexibility": r"flexib|complian|^e$",
    "stiffness": r"stiff|rigid|^[kc]t?$",
    "inertia": r"inert|inerc|^[ji]$|^moi$",
    "speed_ratio": r"ratio|relacion",
    "gear_mesh": r"mesh|engrane",
    "cylinder": r"^(cyl|cil)",
    "to": r"^(to|hacia|a)$",
    "shaft": r"^(shaft|eje)$",
    "coupling": r"^(coupling|acoplamiento)$",
    "name": r"^(name|nombre|descr|item|element|component|mass$|masa$|mass-name)",
    "notes": r"^(not[ea]|remark|observ)",
    "": r"^(no\.?|n°|no?|#|num.*|mass-no\.?)$",
}
_WITH_UNIT = ("inertia", "stiffness", "flexibility", "damping", "spring_damping")
_POWER_OF_TEN = r"10\s*\^?\s*(?=[+-]\d)|10\s*\^\s*|(?:1(?:[.,]0*)?)?[eE]"
_SCALE = re.compile(
    rf"(?:[x×*]\s*|(?<![\w.^]))(?:(?:{_POWER_OF_TEN})(?P<power>[+-]?\d\d?)|1(?P<zeros>00+))\b\s*[x×*·]?"
)
_SUPERSCRIPTS = re.compile("10([⁻⁺]?[⁰¹²³⁴-⁹]+)")
_NUMBER = re.compile(r"[+-]?[\d.,][\d.,eE+\- ]*")
_IS_REFERRED = re.compile(r"refer|reduced|reducid|equivalent", re.IGNORECASE)
_NAMES_A_CYLINDER = re.compile(
    r"(?:cyl(?:inder)?|cil(?:indro)?|crank|throw)\.?[ -]*(?:no\.?|#)?[ -]*(\d+)", re.IGNORECASE
)


class _Row(NamedTuple):
    number: int
    cells: list[str]


def _rows_of(tab: Tab) -> list[_Row]:
    return [
        _Row(tab.locate(number).line, [cells[at].text if at in cells else "" for at in range(1, max(cells) + 1)])
        for number, cells in tab.rows.items()
    ]


class _Column(NamedTuple):
    heading: str
    key: str | None
    unit: str
    scale: int = 0
    """The power of ten that its numbers are in."""
    is_unclear: bool = False


class MassTable(Blocks):
    """A list of masses, or the path of a sheet that has one in each row."""

    def read(self, node: Node, context: ReadingContext) -> object:
        if isinstance(node, Scalar) and node.text.lower().endswith(SHEET_SUFFIXES):
            try:
                return self._from_sheet(portable(Path(node.location.file).parent, node.text), context)
            except InvalidInputError as error:
                context.problems += error.problems
                return None
        if isinstance(node, Items):
            node = Items([_with_rigid_as_a_key(item) for item in node.items], node.location)
        return super().read(node, context)

    def _from_sheet(self, path: Path, outer: ReadingContext) -> object:
        content, file = read_bytes(path), str(path)
        outer.sheets[file] = hashlib.sha256(content).hexdigest()
        tabs, warnings = open_sheet(content, file, choose=lambda tab: sum(map(_is_header, _rows_of(tab))))
        outer.problems += warnings
        tabs = [tab for tab in tabs if not tab.is_hidden] or tabs
        found = [(tab, number) for tab in tabs for number, row in enumerate(_rows_of(tab)) if _is_header(row)]
        if len(found) != 1:
            cause = Message("expected one table with a column of inertias, and one of stiffnesses or flexibilities")
            raise invalid(Location(file, 1), cause)
        tab, start = found[0]
        rows = _rows_of(tab)[start:]
        numbers = " ".join(cell for row in rows[1:] for cell in row.cells if cell[:1].isdigit())
        style = NumberStyle(
            "comma" if shows_decimals(numbers, "comma") else "point" if tab.name else outer.style.declared
        )
        blocks = list(_blocks(tab, rows, style, outer.problems))
        context = ReadingContext(style, None, outer.problems, root=Items([*blocks], Location(file)))
        masses = []
        for block in blocks:
            context.path = [f"{Message('row')} {block.location.line}"]
            masses.append(read_part(self.model, _with_rigid_as_a_key(block), context))
        outer.problems += style.doubts()
        return tuple(masses)


def _with_rigid_as_a_key(node: Node) -> Node:
    for key in ("stiffness", "flexibility"):
        if isinstance(node, Entries) and fold(node.text(key) or "") in WORDS_FOR_RIGID:
            entries = {name: value for name, value in node.entries.items() if name != key}
            return Entries(entries | {"rigid": Scalar("true", node.locate(key))}, node.location, node.key_locations)
    return node


def _column(heading: str, below: str = "") -> _Column:
    """`below` is its cell in a row of units."""
    plain = _plain(heading)
    scales = [*_SCALE.finditer(plain), *_SCALE.finditer(_plain(below))]
    words, unit = (*re.split(r"[(\[,\n]", _SCALE.sub(" ", plain), maxsplit=1), "")[:2]
    key = next((key for key, pattern in _HEADINGS.items() if re.search(pattern, fold(words))), None)
    unit = _bare(unit) or _bare(_SCALE.sub(" ", _plain(below)))
    powers = [len(scale["zeros"]) if scale["zeros"] else int(scale["power"]) for scale in scales]
    return _Column(heading, key, unit, powers[0] if powers else 0, len(set(powers)) > 1 or _is_unclear(words))


def _is_unclear(words: str) -> bool:
    """A number that was not understood as a scale; or GD², which is four times the inertia."""
    return bool(re.search(r"\d", words))


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", _SUPERSCRIPTS.sub(r"10^\1", text)).replace("−", "-")


def _bare(unit: str) -> str:
    return re.sub(r"[()\[\]]", "", unit).strip()


def _is_header(row: _Row) -> bool:
    keys = {_column(cell).key for cell in row.cells if cell}
    return (
        "inertia" in keys and bool(keys & {"stiffness", "flexibility"}) and not any(c[:1].isdigit() for c in row.cells)
    )


def _gives_units(row: _Row) -> bool:
    cells = [_SCALE.sub("", _plain(cell)).strip() for cell in row.cells]
    has_unit = any(re.search(r"rad\b|kg", cell) for cell in cells) or any(_SCALE.search(_plain(c)) for c in row.cells)
    return (
        has_unit
        and not any(re.match(r"[\d.,]", cell) for cell in cells)
        and not any(_NUMBER.fullmatch(c) for c in row.cells)
    )


def _blocks(tab: Tab, rows: list[_Row], style: NumberStyle, problems: list[Problem]) -> Iterator[Entries]:
    header, *rows = rows
    place = tab.locate(header.number) if tab.name else Location(tab.file, header.number)
    columns = [_column(cell) for cell in header.cells]
    if rows and _gives_units(rows[0]):
        columns = [_column(*cells) for cells in zip_longest(header.cells, rows.pop(0).cells, fillvalue="")]
    if any(column.key == "inertia" and _IS_REFERRED.search(column.heading) for column in columns):
        columns = [column._replace(key="") if column.key == "speed_ratio" else column for column in columns]
    keys = [column.key for column in columns]
    for column in columns:
        if column.key and keys.count(column.key) > 1:
            cause = Message("two columns give {key}", key=column.key)
            raise invalid(place, cause, Message("keep one of them"))
        if column.key in _WITH_UNIT and column.is_unclear:
            cause = Message("the scale of {heading} is not clear", heading=quoted(column.heading))
            raise invalid(place, cause, Message("write it as in Stiffness (1e6 Nm/rad)"))
        if column.key is None and column.heading:
            cause = Message("the column {heading} is not read", heading=quoted(column.heading))
            problems.append(Problem(place, "", cause, None, "warning"))
    waiting: Entries | None = None
    for row in rows:
        block = _block(row, columns, Location(tab.file, row.number), style)
        # Many tables print a spring on a row of its own, between its two masses.
        if waiting and "inertia" not in block.entries and not waiting.entries.keys() & {"stiffness", "flexibility"}:
            if "damping" in block.entries:
                block.entries.setdefault("spring_damping", block.entries.pop("damping"))
            waiting.entries |= {key: value for key, value in block.entries.items() if key not in waiting.entries}
        elif block.entries.keys() & set(_WITH_UNIT) and fold(block.text("name") or "").strip(":") not in (
            "total",
            "sum",
            "suma",
        ):
            yield from [waiting] if waiting else ()
            waiting = block
    # The last mass has no spring, which many tables print as zero.
    if waiting and re.match(r"0([.,]0*)?(e[+-]?\d+)? ", waiting.text("stiffness") or "", re.IGNORECASE):
        del waiting.entries["stiffness"]
    yield from [waiting] if waiting else ()


def _block(row: _Row, columns: list[_Column], location: Location, style: NumberStyle) -> Entries:
    cells = {
        column: cell
        for column, cell in zip(columns, row.cells, strict=False)
        if column.key and fold(cell) not in _BLANK
    }
    texts = {str(column.key): _with_unit(cell, column, style, location) for column, cell in cells.items()}
    if "cylinder" not in texts and (named := _NAMES_A_CYLINDER.fullmatch(texts.get("name", ""))):
        texts["cylinder"] = named[1]
    return Entries({key: Scalar(text, location, quoted=True) for key, text in texts.items()}, location)


def _with_unit(cell: str, column: _Column, style: NumberStyle, location: Location) -> str:
    if column.key == "speed_ratio":
        return cell.removeprefix("-")
    if column.key not in _WITH_UNIT or not _NUMBER.fullmatch(cell):
        return cell
    if not column.scale:
        return f"{cell} {column.unit}".strip()
    try:
        text = f"{split_number(cell, style)[0] * 10.0**column.scale:.12e}"
    except RefusalError as refusal:
        raise InvalidInputError([refusal.at(location)]) from None
    return f"{text.replace('.', ',') if style.declared == 'comma' else text} {column.unit}"
