"""What reports show of this subject."""

from rulecheck.reports.subjects.presenters import View
from rulecheck.reports.subjects.steering.drawings import rudder
from rulecheck.reports.subjects.steering.tables import SECTION_WORDS, rudder_tables

VIEWS = [View("rudders", rudder_tables, rudder, section_words=SECTION_WORDS)]
