import pytest

from rulecheck import check, load_vessel
from tests.workbooks import table, xlsx

TITLE = "Nave: Don Pepe\nTipo: pesquero\nEslora: 34 m\nFecha: 2026-03-01\n\n"


@pytest.fixture
def workbook(write):
    """Writes the first text under a title of five lines, and the others as further tabs."""

    def written(text, title=TITLE, name="dock.xlsx", **other_tabs):
        return write(xlsx({tab: table(rows) for tab, rows in {"Hoja": title + text, **other_tabs}.items()}), name)

    return written


@pytest.fixture
def judge():
    """Gives each part's status, value and limit under one rule."""

    def judged(path, rule, **options):
        found = check(load_vessel(path, **options), rule.partition("/")[0], select=rule).findings
        return {
            each.subject: (each.status, each.actual and round(each.actual, 4), each.limit and round(each.limit, 4))
            for each in found
            if each.status != "not-applicable" and each.subject != "vessel"
        }

    return judged
