"""The subjects that rulecheck knows. Each has a folder of its name in `vessel`, `analysis` and `reports/subjects`."""

from importlib import import_module
from importlib.util import find_spec
from typing import Any

SUBJECTS = ("shafting", "vibration", "propulsion", "steering", "survey", "structures")
"""In the order that reports take them."""


def offered(package: str, module: str, name: str) -> list[Any]:
    """What each subject that has such a module offers under `name`."""
    folders = [f"{package}.{subject}" for subject in SUBJECTS]
    paths = [f"{folder}.{module}" for folder in folders if find_spec(folder)]
    return [getattr(import_module(path), name) for path in paths if find_spec(path)]
