"""What reports show of this subject."""

from rulecheck.reports.subjects.presenters import View
from rulecheck.reports.subjects.shafting.drawings import deflection, layout
from rulecheck.reports.subjects.shafting.sketch import sketch
from rulecheck.reports.subjects.shafting.tables import SECTION_WORDS, line_tables

VIEWS = [
    View(
        "shaft_lines",
        line_tables,
        lambda scene, _, line: (*layout(line, scene.findings), *deflection(line)),
        sketch,
        SECTION_WORDS,
    )
]
