"""What reports show of this subject."""

from rulecheck.reading.messages import Message
from rulecheck.reports.subjects.presenters import View
from rulecheck.reports.subjects.propulsion.drawings import open_water, resistance
from rulecheck.reports.subjects.propulsion.tables import (
    SECTION_WORDS,
    propeller_tables,
    pull_up_tables,
    resistance_tables,
)

VIEWS = [
    View("shaft_lines", propeller_tables, lambda scene, _, line: open_water(line), section_words=SECTION_WORDS),
    View("shaft_lines", pull_up_tables),
    View(
        Message("Hull"), resistance_tables, lambda scene, _, analysis: resistance(analysis), section_words=SECTION_WORDS
    ),
]
