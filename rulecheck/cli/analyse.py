"""`rulecheck analyse`"""

from __future__ import annotations

import sys
from argparse import Namespace

from rulecheck.cli.streams import print_problems, print_report
from rulecheck.engine.results import EXIT_INCOMPLETE, EXIT_PASS
from rulecheck.engine.selection import rulesets_for
from rulecheck.engine.studies.vessel_study import analyse_vessel
from rulecheck.facts.store import Facts
from rulecheck.facts.summaries import Data
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Location, Problem
from rulecheck.reports.formats import json_report
from rulecheck.vessel.loading import load_vessel

_RESULTS = (
    "curve",
    "lateral_frequencies",
    "torsional_frequencies",
    "axial_frequencies",
    "torsional_stresses",
    "open_water",
)


def run(arguments: Namespace) -> int:
    vessel = load_vessel(arguments.vessel)
    print_problems(vessel.warnings)
    rulesets = rulesets_for(vessel, arguments.rules or None)
    facts = Facts(vessel, is_lenient=True)
    analysis = analyse_vessel(facts, [rule for ruleset in rulesets for rule in ruleset.rules], arguments.optimise_for)
    if arguments.format == "json":
        print_report(json_report.render_data(analysis))
    else:
        from rulecheck.reports.terminal.analysis import write_analysis
        from rulecheck.reports.terminal.screen import Screen

        screen = Screen.of(sys.stdout)
        write_analysis(screen, facts, analysis)
        print_report(screen.text())
    obstacles = _obstacles(analysis)
    print_problems(Problem(Location(vessel.file), "", obstacle) for obstacle in obstacles)
    return EXIT_INCOMPLETE if obstacles else EXIT_PASS


def _obstacles(analysis: Data) -> list[Message]:
    """A line that cannot stand; or else, if nothing at all was computed, that."""
    lines = analysis["shaft_lines"]
    computed = analysis["resistance"] or any(line[key] for line in lines for key in _RESULTS)
    computed = computed or any(davit["positions"] or davit["members"] for davit in analysis["davits"])
    computed = computed or any(rudder["conditions"] for rudder in analysis["rudders"])
    faults = [reason for line in lines for reason in line["not_computed"].get("alignment", {}).get("reasons", ())]
    return faults or ([] if computed else [Message("the file does not hold enough for any analysis")])
