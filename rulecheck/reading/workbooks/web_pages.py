"""The tables of a web page. Maintenance systems export such a page and name it `.xls`."""

from __future__ import annotations

from html.parser import HTMLParser

from rulecheck.reading.workbooks.tabs import MAX_COLUMNS, Cell, Tab, typed_cell

_NOT_SHOWN = ("script", "style", "head", "title", "xml")
_ENDS_A_LINE = ("p", "div", "br", "caption", "li", "h1", "h2", "h3", "h4", "h5", "h6")
_TALLEST_CELL = 1000


def read_web_page(text: str, file: str) -> list[Tab]:
    """One tab, laid out as a spreadsheet shows the page: text outside a table stands in the first column."""
    parser = _Page(Tab(file))
    parser.feed(text)
    parser.close()
    parser.finish_cell()
    return [parser.tab]


def _span(attributes: list[tuple[str, str | None]], name: str, most: int) -> int:
    written = (dict(attributes).get(name) or "").strip()
    return min(max(int(written[:6]), 1), most) if written.isascii() and written.isdigit() else 1


class _Page(HTMLParser):
    def __init__(self, tab: Tab) -> None:
        super().__init__()
        self.tab = tab
        self._row = self._column = 0
        self._open: Cell | None = None
        self._pieces: list[str] = []
        self._hidden_by: str | None = None
        self._covered_until: dict[int, int] = {}
        """For each column, the last row that a cell from above reaches."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _NOT_SHOWN or tag == "body":
            self._hidden_by = None if tag == "body" else self._hidden_by or tag
        elif tag in ("td", "th"):
            self._start_cell(_span(attrs, "colspan", MAX_COLUMNS), _span(attrs, "rowspan", _TALLEST_CELL))
        elif tag in ("tr", "table") or (tag in _ENDS_A_LINE and not self._open):
            self.finish_cell()
            self._row, self._column = self._row + (tag == "tr" or (tag == "table" and self._row > 0)), 0
        elif tag in _ENDS_A_LINE:
            self._pieces.append(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag == self._hidden_by:
            self._hidden_by = None
        elif tag in ("td", "th", "tr", "table") or (tag in _ENDS_A_LINE and not self._open):
            self.finish_cell()

    def handle_data(self, data: str) -> None:
        if not self._hidden_by:
            self._pieces.append(data)

    def _start_cell(self, width: int, height: int) -> None:
        self.finish_cell()
        self._row, self._column = max(self._row, 1), self._column + 1
        while self._covered_until.get(self._column, 0) >= self._row:
            self._column += 1
        self._open = Cell("", self._row, self._column, width=width, height=height)
        self._covered_until |= dict.fromkeys(range(self._column, self._column + width), self._row + height - 1)

    def finish_cell(self) -> None:
        text, cell = " ".join("".join(self._pieces).split()), self._open
        self._pieces, self._open = [], None
        if cell:
            self.tab.add(typed_cell(text, *cell.position)._replace(width=cell.width, height=cell.height))
        elif text:
            self._row += 1
            self.tab.add(typed_cell(text, self._row, 1))
