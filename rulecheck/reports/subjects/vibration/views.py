"""What reports show of this subject."""

from rulecheck.reports.subjects.presenters import View
from rulecheck.reports.subjects.vibration.drawings import campbell, mode_shapes, torsional_stress
from rulecheck.reports.subjects.vibration.tables import SECTION_WORDS, vibration_tables

VIEWS = [
    View(
        "shaft_lines",
        vibration_tables,
        lambda scene, part, line: (
            *campbell(line),
            *mode_shapes(line),
            *torsional_stress(scene.facts, part, line, scene.rules),
        ),
        section_words=SECTION_WORDS,
    )
]
