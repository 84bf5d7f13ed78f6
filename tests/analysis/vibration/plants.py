"""Small plants for the vibration tests."""

from tests.support import analyse, vessel


def plant(**line):
    return vessel({"format": 1, "name": "Plant", "shaft_lines": [{"id": "main", **line}]})


def line_of(described):
    return analyse(described)["shaft_lines"][0]


def spring(line, name):
    return next(curve for curve in line["vibratory_torques"] if curve["spring"] == name)
