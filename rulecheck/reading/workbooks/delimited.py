"""CSV files, with any of the usual delimiters."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator

from rulecheck.reading.messages import Message
from rulecheck.reading.problems import InvalidInputError, Location, invalid
from rulecheck.reading.workbooks.tabs import MAX_ROWS, Tab, too_large, typed_cell

DELIMITERS = (";", "\t", ",", "|")
_EXCEL_HINT = re.compile(r'\s*"?sep=(.)"?[ ,;]*$', re.IGNORECASE)
_ONLY_SEPARATORS = ' \n"' + "".join(DELIMITERS)


def read_csv(text: str, file: str) -> list[Tab]:
    """One tab for each delimiter that the text holds. The caller knows the headings, which show the right one."""
    text = text.rstrip("\x1a")
    if (lines := text.rstrip(_ONLY_SEPARATORS).count("\n") + 1) > MAX_ROWS:
        raise too_large(Location(file, lines))
    hint = _EXCEL_HINT.match(text.partition("\n")[0])
    delimiters = [hint[1]] if hint and hint[1] in DELIMITERS else [each for each in DELIMITERS if each in text] or [","]
    tabs, errors = [], []
    for delimiter in delimiters:
        try:
            tabs.append(_split(text, Tab(file, delimiter=delimiter), first_row=2 if hint else 1))
        except InvalidInputError as error:
            errors.append((delimiter, error))
    # A delimiter that is rarer than the one that works is only part of some text.
    for delimiter, refusal in errors:
        if all(text.count(delimiter) >= text.count(tab.delimiter or "") for tab in tabs):
            raise refusal
    return tabs


def _split(text: str, tab: Tab, first_row: int) -> Tab:
    for number, (line, texts) in enumerate(_rows(text, tab), start=1):
        if line != number:
            tab.lines[number] = line
        for column, written in enumerate(texts, start=1) if number >= first_row else ():
            if written:
                tab.add(typed_cell(written, number, column))
    return tab


def _rows(text: str, tab: Tab) -> Iterator[tuple[int, list[str]]]:
    """Each row comes with the number of the line on which it starts."""
    reader = csv.reader(io.StringIO(text), delimiter=tab.delimiter or ",", skipinitialspace=tab.delimiter != "\t")
    line = 1
    try:
        for texts in reader:
            yield line, texts
            line = reader.line_num + 1
    except csv.Error as error:
        raise invalid(Location(tab.file, line), Message("not valid CSV: {detail}", detail=error)) from None
