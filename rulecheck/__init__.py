"""Check a vessel against class rules and standards.

>>> import rulecheck
>>> result = rulecheck.check(rulecheck.load_vessel("vessels/gran-cacique-ii.yaml"))
>>> result.verdict
'fail'
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rulecheck.engine.findings import Finding
    from rulecheck.engine.fleets.fleet import check_files
    from rulecheck.engine.results import Result
    from rulecheck.engine.vessel_check import check
    from rulecheck.reading.problems import InvalidInputError, Problem
    from rulecheck.rules.library.rulesets import load_ruleset
    from rulecheck.rules.model import Ruleset
    from rulecheck.vessel.loading import load_vessel
    from rulecheck.vessel.model import Vessel

__version__ = "0.1.0"
__all__ = [
    "Finding",
    "InvalidInputError",
    "Problem",
    "Result",
    "Ruleset",
    "Vessel",
    "check",
    "check_files",
    "load_ruleset",
    "load_vessel",
]

# Imported on first use, so that `rulecheck --help` does not wait for pydantic and pint.
_HOMES = {
    "Finding": "engine.findings",
    "InvalidInputError": "reading.problems",
    "Problem": "reading.problems",
    "Result": "engine.results",
    "Ruleset": "rules.model",
    "Vessel": "vessel.model",
    "check_files": "engine.fleets.fleet",
    "check": "engine.vessel_check",
    "load_ruleset": "rules.library.rulesets",
    "load_vessel": "vessel.loading",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'rulecheck' has no attribute {name!r}")
    return getattr(import_module(f"rulecheck.{_HOMES[name]}"), name)
