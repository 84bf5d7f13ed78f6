"""Finds formulas over empty cells. `=original-loss` shows the original when no loss was typed."""

from __future__ import annotations

import re

from rulecheck.reading.problems import column_number
from rulecheck.reading.workbooks.tabs import MAX_COLUMNS, Position, Tab

_TEXT = re.compile(r'"[^"]*"')
_REFERENCE = re.compile(r"(?<![\w!:'.])([A-Z]{1,3})(\d+)(?::([A-Z]{1,3})(\d+))?(?![\w(!])")
_IGNORES_EMPTY_CELLS = re.compile(r"\b(?:AVERAGEA?|MAXA?|MINA?|MEDIAN)\(|IF\(")
# A result may feed another formula, to its left or above it.
_PASSES = 3


def mark_formulas_over_empty_cells(tab: Tab, formulas: dict[Position, str]) -> None:
    """`formulas` are in Excel's notation, such as `=C6-E6`."""
    filled = {cell.position for cell in tab.cells() if cell.type != "no-result"} if formulas else set()
    for _ in range(_PASSES):
        count = len(filled)
        for (row, column), formula in formulas.items():
            if (row, column) in filled and _rests_on_empty_cells(formula, filled):
                tab.rows[row][column] = tab.rows[row][column]._replace(rests_on_empty_cells=True)
                filled.remove((row, column))
        if count == len(filled):
            break


def _rests_on_empty_cells(formula: str, filled: set[Position]) -> bool:
    are_filled = []
    for left, top, right, bottom in _REFERENCE.findall(_TEXT.sub("", formula.replace("$", ""))):
        rows = range(int(top), int(bottom or top) + 1)
        columns = range(column_number(left), column_number(right or left) + 1)
        if len(rows) * len(columns) > MAX_COLUMNS:
            return False
        are_filled.append(any((row, column) in filled for row in rows for column in columns))
    enough = any if _IGNORES_EMPTY_CELLS.search(formula) else all
    return bool(are_filled) and not enough(are_filled)
