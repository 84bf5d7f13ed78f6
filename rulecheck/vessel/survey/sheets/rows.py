"""The rows of one table as blocks of keys, the same as readings typed into a vessel file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest

from rulecheck.reading.messages import Message, one_of, quoted
from rulecheck.reading.nodes import Entries, Scalar
from rulecheck.reading.problems import Location, Problem
from rulecheck.reading.tables import UNCALCULATED, Row, Table
from rulecheck.reading.words import fold
from rulecheck.vessel.survey.sheets.headers import (
    MEASURES,
    Column,
    direction_named,
    is_header,
    is_unit,
    may_be_a_measure,
    read_heading,
)

_NOT_MEASURED = frozenset({"", "-", "–", "—", "n/a", "n.a.", "na", "s/i", "s/d", "s/m"})
_BARE_NUMBER = re.compile(r"[-+]?[\d.,\s/eE+½¼¾⅛⅜⅝⅞-]*[\d½¼¾⅛⅜⅝⅞]")
_NUMBER_AND_WORD = re.compile(rf"[<>≤≥~≈]?\s*(?:{_BARE_NUMBER.pattern})\s*([^\s\d]*)")
_YEAR_OR_DATE = re.compile(r"(?:19|20)\d\d|\d+([-/.])\d+\1\d+")
_ANSWERS = frozenset({"yes", "no", "si", "true", "false"})
_CARRIED_DOWN = ("date", "stage")
_LAYOUT_KEYS = frozenset({"part", "station", "direction", "value"})


def _is_quantity(cell: str) -> bool:
    found = _NUMBER_AND_WORD.match(cell)
    return bool(found and (not found[1] or is_unit(found[1])))


def _may_be_a_reading(cell: str) -> bool:
    return fold(cell) in _ANSWERS or (_is_quantity(cell) and not _YEAR_OR_DATE.fullmatch(cell))


def header_of(row: Row) -> list[Column] | None:
    if any(map(_is_quantity, row.cells)) or sum(map(bool, row.cells)) < 2:
        return None
    columns = [read_heading(cell) for cell in row.cells]
    return columns if is_header(columns) else None


class RowReader:
    """Every row below the header becomes readings, or is named in a problem."""

    def __init__(self, table: Table, defaults: Entries, problems: list[Problem]) -> None:
        self.table = table
        self.defaults = defaults
        self.problems = problems
        self._columns: list[Column] = []
        self._header = Row(0, [])
        self._has_rows = False
        self._above: dict[str, Scalar] = {}
        self._complained_of: set[int] = set()
        self._unfilled: list[int] = []
        self._inherited: list[int] = []

    def readings(self) -> Iterator[tuple[str, Entries]]:
        """Each with the name of its row."""
        follows_header = False
        for row in self.table.rows:
            if not (follows_header and self._extend_header(row)):
                follows_header = False
                if (columns := header_of(row)) and not self._is_data(columns):
                    if not self._has_rows and self._header.cells not in ([], row.cells):
                        self._warn_above_header(self._header)
                    self._has_rows = False
                    self._columns, self._header, self._above, follows_header = columns, row, {}, True
                    self._complained_of.clear()
                elif self._columns:
                    self._has_rows = True
                    yield from ((self._name(row.number), block) for block in self._read(row))
                elif any(map(_may_be_a_reading, row.cells)):
                    self._warn_above_header(row)
        self._warn(self._unfilled, Message("no reading is filled in on row(s) {rows}", rows=_spans(self._unfilled)))
        self._warn(
            self._inherited,
            Message("row(s) {rows} name no part, and take that of the row above", rows=_spans(self._inherited)),
        )

    def _is_data(self, columns: list[Column]) -> bool:
        """Under a header, a row of readings can hold heading words too: `aft;huelgo;gastado;bocina`."""
        under = [old.key for old, new in zip(self._columns, columns, strict=False) if new.heading and not new.key]
        names_layout = any(column.key in _LAYOUT_KEYS for column in columns)
        return any(key in MEASURES or key == "value" for key in under) or (bool(under) and not names_layout)

    def _warn_above_header(self, row: Row) -> None:
        self._warn([row.number], Message("this row is above the header and is not read"))

    def _name(self, number: int) -> str:
        row = Message("row {number}", number=number)
        return f"{self.table.tab}, {row}" if self.table.tab else str(row)

    def _refuse(self, number: int, position: int, cause: Message, mend: Message | None = None) -> None:
        self.problems.append(Problem(Location(self.table.file, number, position + 1), self._name(number), cause, mend))

    def _warn(self, numbers: list[int], cause: Message) -> None:
        if numbers:
            self.problems.append(
                Problem(Location(self.table.file, numbers[0]), self.table.tab or "", cause, None, "warning")
            )

    def _extend_header(self, row: Row) -> bool:
        """A further header row, of units or of directions under a merged heading."""
        cells = [cell.strip("()[] ") for cell in row.cells]
        if not all(
            is_unit(cell) or direction_named(cell) or direction_named(cell.rpartition(" ")[0]) for cell in cells if cell
        ):
            return False
        if any(cell and column and column.key == "part" for cell, column in zip_longest(cells, self._columns)):
            return False
        columns: list[Column] = []
        spanning = ""
        for column, cell in zip_longest(self._columns, row.cells, fillvalue=None):
            spanning = column.heading if column and column.heading else spanning
            columns.append(read_heading(f"{spanning} {cell}") if cell else column or read_heading(""))
        self._columns = columns
        return True

    def _read(self, row: Row) -> list[Entries]:
        if self._is_misaligned(row):
            return []
        labels: dict[str, Scalar] = {}
        measured: list[tuple[Column, Scalar]] = []
        for position, text in enumerate(row.cells):
            column = self._columns[position] if position < len(self._columns) else Column("", None)
            cell = Scalar(text, Location(self.table.file, row.number, position + 1), quoted=True)
            if column.key == "notes" or text.casefold() in _NOT_MEASURED:
                continue
            if text == UNCALCULATED:
                cause = Message("this formula was saved without its result")
                self._refuse(row.number, position, cause, Message("open it and save it again as XLSX or CSV"))
            elif column.key is None:
                self._pass_over(column, position, cell)
            elif column.key in MEASURES or column.key == "value":
                measured.append((column, cell))
            elif labels.setdefault(column.key, cell).text != text:
                self._refuse(
                    row.number, position, Message("two columns give different values for {key}", key=column.key)
                )
        if not self._complete(labels, row, has_readings=bool(measured)):
            return []
        return self._blocks(row, labels, measured)

    def _is_misaligned(self, row: Row) -> bool:
        """Cells that a stray quote or an unquoted decimal comma has run together or pushed along."""
        delimiter = self.table.delimiter
        for position, text in enumerate(row.cells):
            if (
                delimiter
                and "\n" in text
                and text.rpartition("\n")[2].count(delimiter) >= max(1, len(self._columns) - 2)
            ):
                self._refuse(row.number, position, Message("a quote opens here and runs on into the rows below"))
                return True
        if delimiter != ",":
            return False
        for position, (column, whole, decimals) in enumerate(
            zip(self._columns, row.cells, row.cells[1:], strict=False)
        ):
            spills = len(row.cells) > len(self._header.cells) or self._columns[position + 1].key in (
                None,
                "notes",
                "unit",
            )
            is_measure = column.key in MEASURES or column.key == "value"
            if is_measure and spills and whole.isdigit() and re.fullmatch(r"\d+ ?(mm|in)?", decimals):
                cause = Message(
                    "{text} looks like one number split at a decimal comma", text=quoted(f"{whole},{decimals}")
                )
                self._refuse(
                    row.number, position, cause, Message("put it in quotes, or separate cells with semicolons")
                )
                return True
        return False

    def _pass_over(self, column: Column, position: int, cell: Scalar) -> None:
        is_risky = cell.text[0].isdigit() and may_be_a_measure(column)
        if is_risky and not column.heading:
            self._refuse(cell.location.line, position, Message("{text} is under no heading", text=quoted(cell.text)))
        elif is_risky:
            cause = Message("the heading {heading} is not understood", heading=quoted(column.heading))
            mend = Message("use one of {names}; or start it with # to skip the column", names=", ".join(MEASURES))
            self._refuse(self._header.number, position, cause, mend)
        elif position not in self._complained_of:
            self._complained_of.add(position)
            self._warn(
                [self._header.number],
                Message("column {number}, {heading}, is not read", number=position + 1, heading=quoted(column.heading)),
            )

    def _complete(self, labels: dict[str, Scalar], row: Row, *, has_readings: bool) -> bool:
        """Fill in what a yard writes only once for a block of rows. False if the row holds no reading."""
        above = self._above
        has_part_column = any(column.key == "part" for column in self._columns)
        if (
            "part" not in labels
            and "part" in above
            and has_part_column
            and not labels.keys().isdisjoint({"station", "direction"})
        ):
            labels["part"] = above["part"]
            self._inherited += [row.number] if has_readings else []
        continues = "part" not in labels or "part" not in above or labels["part"].text == above["part"].text
        for key in (*_CARRIED_DOWN, *(["station"] if continues and "direction" in labels else [])):
            if key in above:
                labels.setdefault(key, above[key])
        self._above = dict(labels)
        if isinstance(default := self.defaults.entries.get("part"), Scalar):
            labels.setdefault("part", default)
        if not has_readings:
            self._unfilled.append(row.number)
        elif "part" not in labels:
            mend = (
                None if has_part_column else Message("add a 'part' column, or write readings: {{file: ..., part: ...}}")
            )
            self._refuse(row.number, 0, Message("this row names no part"), mend)
        return has_readings and "part" in labels

    def _blocks(self, row: Row, labels: dict[str, Scalar], measured: list[tuple[Column, Scalar]]) -> list[Entries]:
        """One for each direction that the row's columns name."""
        unit, measure = labels.pop("unit", None), labels.pop("measure", None)
        # A spreadsheet shows a leading apostrophe as the mark of text, and a blank sheet uses it so.
        labels["part"] = replace(labels["part"], text=re.sub(r"^'(?=[=+\-@])", "", labels["part"].text))
        blocks: dict[str | None, Entries] = {}
        for column, cell in measured:
            if column.key == "value":
                named = read_heading(measure.text if measure else "")
                column = replace(named, heading=column.heading, unit=named.unit or column.unit)
            if column.key not in MEASURES:
                self._refuse(
                    row.number,
                    cell.location.column - 1,
                    Message("this row does not say what was measured"),
                    one_of(MEASURES),
                )
                continue
            assert column.key
            if (value := self._with_unit(cell, column, unit)) is None:
                continue
            block = blocks.setdefault(column.direction, Entries(dict(labels), Location(self.table.file, row.number)))
            if column.direction:
                block.entries["direction"] = Scalar(column.direction, cell.location)
            if block.entries.setdefault(column.key, value) is not value:
                cause = Message("two columns give different values for {key}", key=column.key)
                self._refuse(row.number, cell.location.column - 1, cause, Message("name a direction in each heading"))
            block.key_locations = {key: node.location for key, node in block.entries.items()}
        return list(blocks.values())

    def _with_unit(self, cell: Scalar, column: Column, row_unit: Scalar | None) -> Scalar | None:
        if column.key == "leaking" or not _BARE_NUMBER.fullmatch(cell.text):
            return cell
        position = cell.location.column - 1
        if row_unit and column.unit and fold(row_unit.text) != fold(column.unit) and column.key != "cone_contact":
            cause = Message(
                "the row says {first}, and the heading {second}",
                first=quoted(row_unit.text),
                second=quoted(column.unit),
            )
            self._refuse(cell.location.line, position, cause)
            return None
        if unit := column.unit or (row_unit.text if row_unit else self.defaults.text("unit")):
            return replace(cell, text=f"{cell.text} {unit}")
        if position not in self._complained_of:
            self._complained_of.add(position)
            cause = Message(
                "{text} under {heading} has no unit", text=quoted(cell.text), heading=quoted(column.heading)
            )
            example = f"{column.heading} ({'%' if column.key == 'cone_contact' else 'mm'})"
            self._refuse(
                cell.location.line,
                position,
                cause,
                Message("put one in the heading, as in {example}", example=quoted(example)),
            )
        return None


def _spans(numbers: list[int]) -> str:
    """`3, 7-9`"""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)
