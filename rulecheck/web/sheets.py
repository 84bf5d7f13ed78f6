"""A sheet as it was understood, cell by cell, for the page on which the user corrects it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Items, Node
from rulecheck.reading.problems import Problem, column_letters
from rulecheck.reading.words import fold
from rulecheck.reading.workbooks.tabs import Position, Tab
from rulecheck.reports.subjects.survey.sheets import key_in_words, meaning_of
from rulecheck.sheets.entries import Table
from rulecheck.sheets.ledger import Ledger
from rulecheck.sheets.ranges import with_tab
from rulecheck.sheets.reader import Sheet
from rulecheck.sheets.settings import at_cell
from rulecheck.web.inputs import Option

ROWS_A_PAGE = 150
UNITS = ("mm", "cm", "in", "thou")
# In words that the sheet's reader knows.
MEANINGS = {
    "part": Message("names the part"),
    "plate": Message("names the plate"),
    "shackle": Message("names the length of chain"),
    "frame": Message("frame"),
    "side": Message("side"),
    "station": Message("station"),
    "date": Message("date"),
    "material": Message("lining"),
    "clearance": Message("clearance"),
    "radial clearance": Message("radial clearance"),
    "clearance top": Message("gap at the top"),
    "clearance bottom": Message("gap at the bottom"),
    "clearance port": Message("gap to port"),
    "clearance starboard": Message("gap to starboard"),
    "clearance forward": Message("gap forward"),
    "clearance aft": Message("gap aft"),
    "original clearance": Message("original clearance"),
    "allowed clearance": Message("allowed clearance"),
    "bore": Message("bore of the bush"),
    "journal": Message("journal"),
    "liner thickness": Message("liner thickness"),
    "gauged thickness": Message("gauged thickness"),
    "original thickness": Message("original thickness"),
    "gauged thickness port": Message("gauged thickness, port"),
    "gauged thickness starboard": Message("gauged thickness, starboard"),
    "renewal thickness": Message("renewal thickness"),
    "allowed loss": Message("allowed loss"),
    "loss": Message("loss, cross-checked"),
    "pit depth": Message("pit depth"),
    "gauged diameter": Message("gauged diameter"),
    "original diameter": Message("original diameter"),
    "remarks": Message("remarks"),
    "skip": Message("not a reading: skip it"),
}


@dataclass(slots=True)
class Square:
    """One cell on the page."""

    reference: str
    text: str = ""
    role: str = "empty"
    """Its role in the sheet's ledger; or `error` or `warning`, where it needs the user's attention."""
    understood: str = ""
    problem: str = ""
    correction_key: str = ""
    correction: str = ""
    action: str = ""
    """`column` or `row`, where the user can say what it is."""
    name: str = ""
    options: Sequence[Option] = ()


@dataclass(slots=True)
class ShownTab:
    name: str
    letters: list[str]
    rows: list[tuple[int, list[Square]]]
    problems: list[str] = field(default_factory=list)
    """Those that belong to no cell."""
    has_more: bool = False


def part_ids(node: Node) -> Iterator[str]:
    if isinstance(node, Entries) and (name := node.text("id")):
        yield name
    for inner in node.entries.values() if isinstance(node, Entries) else node.items if isinstance(node, Items) else ():
        yield from part_ids(inner)


def tabs_of(
    sheet: Sheet, settings: Entries, problems: Sequence[Problem], parts: Sequence[str], page: int
) -> list[ShownTab]:
    alike = Counter(fold(column.heading) for table in sheet.form.tables for column in table.columns.values())
    problems = [
        *(each for each in problems if each.location.file == sheet.file),
        *(block.warning for block in sheet.set_aside()),
    ]
    shown = []
    for tab, ledger in zip(sheet.tabs, sheet.ledgers, strict=True):
        view = _TabView(tab, ledger, settings, page)
        for table in (table for table in sheet.applied.tables if table.ledger is ledger):
            view.offer_columns(table, alike)
            view.offer_rows(table, parts)
        shown.append(
            view.shown([each for each in dict.fromkeys(problems) if each.location.tab in (tab.name or "", "")])
        )
    return [tab for tab in shown if tab.rows]


class _TabView:
    def __init__(self, tab: Tab, ledger: Ledger, settings: Entries, page: int) -> None:
        self.tab, self.ledger, self.settings = tab, ledger, settings
        self._numbers = sorted(tab.rows.keys() | ledger.tab.rows.keys())[page * ROWS_A_PAGE :][: ROWS_A_PAGE + 1]
        self._columns = sorted({column for row in (*tab.rows.values(), *ledger.tab.rows.values()) for column in row})
        places = ((row, column) for row in self._numbers[:ROWS_A_PAGE] for column in self._columns)
        self.squares = {position: self._square(position) for position in places}

    def _square(self, position: Position) -> Square:
        cell, ledger = self.tab.get(*position), self.ledger
        square = Square(
            with_tab(self.tab.name, f"{column_letters(position[1])}{position[0]}"), cell.text if cell else ""
        )
        square.role, square.correction_key = (
            ledger.roles.get(position, "empty"),
            at_cell(square.text, self.tab.name, *position),
        )
        square.understood = key_in_words(key) if (key := ledger.keys.get(position)) else ""
        if position in ledger.corrected and (corrected := ledger.tab.get(*position)):
            square.correction = corrected.text
        if (reason := ledger.reasons.get(position)) and reason.weight != "listed":
            square.role = "error" if reason.weight == "blocks" else "warning"
        return square

    def shown(self, problems: Sequence[Problem]) -> ShownTab:
        loose = []
        for problem in problems:
            if square := self.squares.get(self.tab.position_of(problem.location)):
                square.role = square.role if square.role in ("error", "aside") else problem.severity
                square.problem = f"{square.problem} {problem.message}".strip()
            elif not problem.location.column:
                loose.append(problem.message)
        rows = [(row, [self.squares[row, at] for at in self._columns]) for row in self._numbers[:ROWS_A_PAGE]]
        letters = list(map(column_letters, self._columns))
        return ShownTab(self.tab.name or "", letters, rows, loose, len(self._numbers) > ROWS_A_PAGE)

    def offer_columns(self, table: Table, alike: Counter[str]) -> None:
        """What is said of one column must not reach another that has the same heading."""
        meanings = {words: str(label) for words, label in MEANINGS.items()}
        for at, column in table.form.columns.items():
            if column.heading_at and (square := self.squares.get(column.heading_at)) and not square.action:
                square.understood = meaning_of(at, column, table)
                own = at_cell(column.heading, self.tab.name, *column.heading_at)
                known = table.settings.columns.key_for(column.heading, self.tab.name, *column.heading_at)
                self._offer(
                    square, "column", own if alike[fold(column.heading)] > 1 else known or column.heading, meanings
                )

    def offer_rows(self, table: Table, parts: Sequence[str]) -> None:
        for position, name in table.names.items():
            if (square := self.squares.get(position)) and not square.action:
                became = "; ".join(table.parts.get(position, ()))
                square.understood = f"{square.understood if square.role == 'reading' else ''} → {became or '?'}".strip()
                self._offer(square, "row", name, {part: part for part in parts})

    def _offer(self, square: Square, action: str, name: str, offered: dict[str, str]) -> None:
        block = self.settings.block("columns" if action == "column" else "parts")
        said = next((block.text(each) or "" for each in block.entries if fold(each) == fold(name)), "")
        offered = {"": str(Message("as it reads") if said else Message("change…"))} | offered
        if said:
            offered.setdefault(said, said)
        square.action, square.name = action, name
        square.options = [(words, label, words == said) for words, label in offered.items()]
