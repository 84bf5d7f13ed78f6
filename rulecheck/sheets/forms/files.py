"""A user's form as a YAML file: reading one, and writing out what was understood of a sheet."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Collection, Iterator
from pathlib import PurePath

from rulecheck.reading import units
from rulecheck.reading.documents import Document, refuse_newer_format
from rulecheck.reading.messages import Message, quoted, suggest, suggest_choice
from rulecheck.reading.nodes import Entries, Node, Scalar
from rulecheck.reading.problems import (
    InvalidInputError,
    Location,
    Problem,
    RefusalError,
    column_letters,
    column_number,
    has_errors,
)
from rulecheck.reading.words import fold
from rulecheck.reading.workbooks.tabs import MAX_COLUMNS, MAX_ROWS
from rulecheck.sheets.forms.model import FIGURES, KINDS, NOT_UNDERSTOOD, ROLES, UNSAID, Column, Form, TableForm
from rulecheck.sheets.ranges import Range, parse_range
from rulecheck.sheets.words.vocabulary import DIRECTIONS, MEASURES, is_unit

FORMAT = 1
_INTRODUCTION = Message(
    "What rulecheck understood of one sheet. Correct it, and use it for every sheet with these headings."
)
_FORM_KEYS = ("format", "form", "notes", "unit", "skip", "tables")
_TABLE_KEYS = ("tab", "range", "headings", "parts", "kind", "part", "criteria", "columns", "notes")
_COLUMN_KEYS = ("heading", "role", "measure", "unit", "direction", "station", "side", "stage")
_CHOICES: dict[str, Collection[str]] = {
    "role": ROLES,
    "measure": (*MEASURES, "radial_clearance", "liner_thickness", "cross_diameter", UNSAID),
    "side": ("port", "starboard"),
    "stage": ("docking", "undocking"),
    "parts": ("down", "across"),
    "kind": KINDS,
    "criteria": ("gross", "csr", "net", "s31"),
}


def form_from(document: Document) -> Form:
    """Raises `InvalidInputError` with every problem of the file."""
    refuse_newer_format(document.root, FORMAT)
    reader = _FormReader(list(document.problems))
    form = reader.form(document.root)
    if has_errors(reader.problems):
        raise InvalidInputError(reader.problems)
    return form


class _FormReader:
    def __init__(self, problems: list[Problem]) -> None:
        self.problems = problems

    def _refuse(self, location: Location, key: str, cause: Message, hint: Message | None = None) -> None:
        self.problems.append(Problem(location, key, cause, hint))

    def _block(self, node: Node, keys: Collection[str], required: Collection[str] = ()) -> Entries:
        if not isinstance(node, Entries):
            self._refuse(
                node.location, "", Message("expected a block of keys"), Message("it takes {keys}", keys=", ".join(keys))
            )
            return Entries({}, node.location)
        for key, value in node.entries.items():
            if key not in keys:
                self._refuse(node.locate(key), key[:60], Message("unknown key"), suggest(key, keys))
            elif not isinstance(value, Scalar) and key not in ("skip", "tables", "columns"):
                self._refuse(value.location, key, Message("expected a single value"))
        for key in (key for key in required if key not in node.entries):
            self._refuse(node.location, key, Message("the key {name} is required here", name=quoted(key)))
        return node

    def _choice(self, block: Entries, key: str) -> str | None:
        text = block.text(key)
        found = next((choice for choice in _CHOICES[key] if fold(choice) == fold(text or "")), None)
        if text and found is None:
            cause = Message("{text} is not a choice here", text=quoted(text))
            self._refuse(block.locate(key), key, cause, suggest_choice(text, _CHOICES[key]))
        return found

    def _unit(self, block: Entries) -> str | None:
        if (unit := block.text("unit")) and not is_unit(unit):
            cause = Message("{unit} is not a unit of {kind}", unit=quoted(unit), kind=units.LENGTH.noun)
            self._refuse(block.locate("unit"), "unit", cause)
        return unit

    def _range(self, block: Entries, key: str) -> Range | None:
        try:
            return parse_range(text) if (text := block.text(key)) else None
        except RefusalError as refusal:
            self.problems.append(refusal.at(block.locate(key), key))
            return None

    def form(self, root: Entries) -> Form:
        block = self._block(root, _FORM_KEYS, ("format", "form"))
        tables = tuple(self._table(node) for node in block.listed("tables") if not _is_blank(node))
        name = block.text("form") or PurePath(root.location.file).stem
        return Form(name, tables, skips_in(block, self.problems), self._unit(block))

    def _table(self, node: Node) -> TableForm:
        block = self._block(node, _TABLE_KEYS, ("range", "columns"))
        whole, headings = self._range(block, "range") or Range(), self._range(block, "headings")
        goes_across = self._choice(block, "parts") == "across"
        if headings:
            headings = headings._replace(left=max(headings.left, whole.left), right=min(headings.right, whole.right))
            if (headings.top, headings.left) != (whole.top, whole.left) or headings.bottom > whole.bottom:
                self._refuse(
                    block.locate("headings"), "headings", Message("the headings must start where the range starts")
                )
        columns = dict(
            sorted(self._columns(block.block("columns"), whole.turned() if goes_across else whole, goes_across))
        )
        said = {key: self._choice(block, key) for key in ("kind", "criteria")}
        return TableForm(
            block.text("tab"),
            whole,
            headings,
            columns,
            goes_across,
            "",
            said["kind"],
            block.text("part"),
            said["criteria"],
            block.location,
        )

    def _columns(self, block: Entries, whole: Range, goes_across: bool) -> Iterator[tuple[int, Column]]:
        for key, node in block.entries.items():
            is_well_written = re.fullmatch("[0-9]{1,6}" if goes_across else "[A-Za-z]{1,3}", key)
            at = 0 if not is_well_written else int(key) if goes_across else column_number(key)
            if whole.left <= at <= whole.right:
                yield at, self._column(node)
            else:
                cause = Message("{text} is not a column of this table's range", text=quoted(key))
                self._refuse(
                    block.locate(key),
                    "columns",
                    cause,
                    Message("use its letter; or its row's number, with parts: across"),
                )

    def _column(self, node: Node) -> Column:
        """`C: skip` is short for `C: {role: skip}`."""
        node = Entries({"role": node}, node.location) if isinstance(node, Scalar) else node
        block = self._block(node, _COLUMN_KEYS, ("role",))
        direction = block.text("direction")
        if direction and direction not in DIRECTIONS and not re.fullmatch(r"(\w)-\1", direction):
            cause = Message("{text} is not a choice here", text=quoted(direction))
            self._refuse(block.locate("direction"), "direction", cause, suggest_choice(direction, DIRECTIONS))
        return Column(
            self._choice(block, "role") or "unknown",
            block.text("heading") or "",
            self._choice(block, "measure") or UNSAID,
            self._unit(block),
            direction,
            block.text("station"),
            self._choice(block, "side"),
            self._choice(block, "stage"),
        )


def _is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and node.is_blank


def skips_in(block: Entries, problems: list[Problem]) -> dict[str, Location]:
    """The `skip` of a form, or of a sheet in a vessel file."""
    nodes = [node for node in block.listed("skip") if not _is_blank(node)]
    for node in (node for node in nodes if not isinstance(node, Scalar)):
        problems.append(
            Problem(node.location, "skip", Message("expected a single value"), Message("put quotes around a range"))
        )
    return {node.text.strip(): node.location for node in nodes if isinstance(node, Scalar)}


def form_text(form: Form, name: str) -> str:
    """Each range is left open at its end, so that the form fits a later sheet with more rows."""
    choices = (f"{key}: {', '.join(_CHOICES[key])}" for key in ("role", "measure"))
    lines = [
        *(f"# {line}" for text in (str(_INTRODUCTION), *choices) for line in textwrap.wrap(text, 100)),
        f"format: {FORMAT}",
        f"form: {_quoted(name)}",
        *([f"unit: {_quoted(form.unit)}"] if form.unit else []),
        f"skip: [{', '.join(map(_quoted, form.skip))}]",
        "tables:" if form.tables else "tables: []",
    ]
    for table in form.tables:
        lines += (("  - " if at == 0 else "    ") + line for at, line in enumerate(_table_lines(table)))
    return "\n".join(lines) + "\n"


def _table_lines(table: TableForm) -> Iterator[str]:
    is_open = table.headings is not None
    open_range = (
        table.range._replace(right=MAX_COLUMNS) if table.parts_go_across else table.range._replace(bottom=MAX_ROWS)
    )
    written = open_range if is_open else table.range
    keys = {
        "tab": table.tab,
        "range": _with_its_corner(written),
        "headings": table.headings and str(table.headings),
        "parts": "across" if table.parts_go_across else None,
        "kind": table.kind,
        "part": table.part,
        "criteria": table.criteria,
    }
    for key, text in keys.items():
        comment = f"  # {Message('in this sheet, {range}', range=table.range)}" if key == "range" and is_open else ""
        yield from [f"{key}: {_quoted(text)}{comment}"] if text else []
    yield "columns:" if table.columns else "columns: {}"
    for at, column in table.columns.items():
        yield f"  {at if table.parts_go_across else column_letters(at)}: {{{', '.join(_column_keys(column))}}}"


def _with_its_corner(cells: Range) -> str:
    """`A1:I` says more plainly than `A:I` where the table starts."""
    right = "" if cells.right == MAX_COLUMNS else column_letters(cells.right)
    bottom = "" if cells.bottom == MAX_ROWS else cells.bottom
    return f"{column_letters(cells.left)}{cells.top}:{right}{bottom}"


def _column_keys(column: Column) -> Iterator[str]:
    for key in _COLUMN_KEYS if column.role in (*FIGURES, *NOT_UNDERSTOOD) else _COLUMN_KEYS[:2]:
        if (text := getattr(column, key)) and text != UNSAID:
            yield f"{key}: {_quoted(text)}"


def _quoted(text: str) -> str:
    is_plain = re.fullmatch(r"[^\W\d](?:[\w .()/-]*[\w.)])?", text) and text.casefold() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())
