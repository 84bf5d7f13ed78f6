"""What reports show of this subject."""

from rulecheck.reports.subjects.presenters import View
from rulecheck.reports.subjects.structures.drawings import davit
from rulecheck.reports.subjects.structures.tables import SECTION_WORDS, davit_tables

VIEWS = [View("davits", davit_tables, lambda scene, _, data: davit(data), section_words=SECTION_WORDS)]
