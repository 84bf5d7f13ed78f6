"""A mass-elastic table as a maker or a society prints it: in the vessel file, or on a sheet."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rulecheck.reading.files import read_bytes
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.nodes import Entries, Items, Node, Scalar
from rulecheck.reading.numbers import NumberStyle, shows_decimals, split_number
from rulecheck.reading.problems import InvalidInputError, Location, Problem, RefusalError, invalid
from rulecheck.reading.tables import TABLE_SUFFIXES, Row, Table, is_workbook, read_csv, read_workbook
from rulecheck.reading.words import fold
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.keys.part import Blocks, read_part

WORDS_FOR_RIGID = ("rigid", "rigido", "rigida", "inf", "infinite", "infinito", "∞")
_BLANK = ("", "-", "—", "n/a")
# The first that matches a heading's words is taken.
_HEADINGS = {
    "spring_damping": r"(spring|relativ|shaft|intern).*(damp|amortig)|(damp|amortig).*(rel|spring|intern)",
    "loss_factor": r"loss|perdida",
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
_SCALE = re.compile(
    r"^\s*[x×*]?\s*(?:10\s*\^?|1?[eE])\s*([+-]?\d+)\s*[x×*·]?\s*|\s*[x×*·]\s*(?:10\s*\^?|1?[eE])([+-]?\d+)\s*$"
)
_NAMES_A_CYLINDER = re.compile(
    r"(?:cyl(?:inder)?|cil(?:indro)?|crank|throw)\.?[ -]*(?:no\.?|#)?[ -]*(\d+)", re.IGNORECASE
)


class _Column(NamedTuple):
    heading: str
    key: str | None
    unit: str


class MassTable(Blocks):
    """A list of masses, or the path of a sheet that has one in each row."""

    def read(self, node: Node, context: ReadingContext) -> object:
        if isinstance(node, Scalar) and node.text.lower().endswith(TABLE_SUFFIXES):
            try:
                return self._from_sheet(Path(node.location.file).parent / node.text.replace("\\", "/"), context)
            except InvalidInputError as error:
                context.problems += error.problems
                return None
        if isinstance(node, Items):
            node = Items([_with_rigid_as_a_key(item) for item in node.items], node.location)
        return super().read(node, context)

    def _from_sheet(self, path: Path, outer: ReadingContext) -> object:
        content, file = read_bytes(path), str(path)
        outer.sheets[file] = hashlib.sha256(content).hexdigest()
        tables = read_workbook(content, file) if is_workbook(content) else list(read_csv(content, file))
        found = [(table, number) for table in tables for number, row in enumerate(table.rows) if _is_header(row)]
        if len(found) != 1:
            cause = Message("expected one table with a column of inertias, and one of stiffnesses or flexibilities")
            raise invalid(Location(file, 1), cause)
        table, start = found[0]
        numbers = " ".join(cell for row in table.rows[start + 1 :] for cell in row.cells if cell[:1].isdigit())
        style = NumberStyle(
            "comma" if shows_decimals(numbers, "comma") else "point" if table.tab else outer.style.declared
        )
        blocks = list(_blocks(table, start, style, outer.problems))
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


def _column(heading: str) -> _Column:
    plain = unicodedata.normalize("NFKC", heading).replace("−", "-")
    words, unit = (*re.split(r"[(\[,\n]", plain, maxsplit=1), "")[:2]
    key = next((key for key, pattern in _HEADINGS.items() if re.search(pattern, fold(words))), None)
    return _Column(heading, key, _bare(unit))


def _bare(unit: str) -> str:
    return re.sub(r"[()\[\]]", "", unicodedata.normalize("NFKC", unit).replace("−", "-")).strip()


def _is_header(row: Row) -> bool:
    keys = {_column(cell).key for cell in row.cells if cell}
    return (
        "inertia" in keys and bool(keys & {"stiffness", "flexibility"}) and not any(c[:1].isdigit() for c in row.cells)
    )


def _blocks(table: Table, start: int, style: NumberStyle, problems: list[Problem]) -> Iterator[Entries]:
    header, *rows = table.rows[start:]
    columns = [_column(cell) for cell in header.cells]
    if rows and any("rad" in cell for cell in rows[0].cells) and not re.search(r"\b\d", rows[0].cells[0]):
        below = dict(enumerate(rows[0].cells))
        if not any(re.match(r"[\d.,]+(\s|$)", cell) for cell in below.values()):
            columns = [each._replace(unit=each.unit or _bare(below.get(n, ""))) for n, each in enumerate(columns)]
            rows = rows[1:]
    keys = [column.key for column in columns]
    for column in columns:
        if column.key and keys.count(column.key) > 1:
            cause = Message("two columns give {key}", key=column.key)
            raise invalid(Location(table.file, header.number), cause, Message("keep one of them"))
        if column.key is None and column.heading:
            cause = Message("the column {heading} is not read", heading=quoted(column.heading))
            problems.append(Problem(Location(table.file, header.number), "", cause, None, "warning"))
    waiting: Entries | None = None
    for row in rows:
        block = _block(row, columns, Location(table.file, row.number), style)
        # Many tables print a spring on a row of its own, between its two masses.
        if waiting and "inertia" not in block.entries and not waiting.entries.keys() & {"stiffness", "flexibility"}:
            waiting.entries |= {key: value for key, value in block.entries.items() if key not in waiting.entries}
        elif block.entries.keys() & set(_WITH_UNIT) and not fold(block.text("name") or "").startswith("total"):
            yield from [waiting] if waiting else ()
            waiting = block
    yield from [waiting] if waiting else ()


def _block(row: Row, columns: list[_Column], location: Location, style: NumberStyle) -> Entries:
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
    if column.key not in _WITH_UNIT or not column.unit or not re.fullmatch(r"[\d.,eE+\- ]+", cell):
        return cell
    if not (scale := _SCALE.search(column.unit)):
        return f"{cell} {column.unit}"
    try:
        value = split_number(cell, style)[0] * 10.0 ** int(scale[1] or scale[2])
    except (RefusalError, OverflowError) as refusal:
        raise invalid(
            location, getattr(refusal, "cause", Message("{text} is out of range", text=quoted(cell)))
        ) from None
    text = f"{value:.12e}"
    return f"{text.replace('.', ',') if style.declared == 'comma' else text} {_SCALE.sub('', column.unit)}"
