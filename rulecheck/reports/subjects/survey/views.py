"""What reports show of this subject."""

from rulecheck.reading.messages import Message
from rulecheck.reports.subjects.presenters import View
from rulecheck.reports.subjects.survey.drawings import wear
from rulecheck.reports.subjects.survey.shell import shell_losses

VIEWS = [
    View(Message("Wear"), drawings=lambda scene, _, analysis: wear(scene.facts, scene.findings)),
    View(Message("Plating"), drawings=lambda scene, _, analysis: shell_losses(scene.facts, scene.findings)),
]
