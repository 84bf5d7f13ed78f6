"""The package keeps the shape that docs/architecture.md draws."""

import ast
from graphlib import TopologicalSorter

from rulecheck.subjects import SUBJECTS
from tests.support import ROOT

PACKAGE = ROOT / "rulecheck"
LAYERS = [
    "subjects",
    "garbage",
    "reading",
    "sheets",
    "vessel",
    "facts",
    "analysis",
    "rules",
    "engine",
    "reports",
    "web",
    "cli",
]
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in PACKAGE.rglob("*.py")
}


def imports_of(path):
    """Wherever they stand: in a function, or for types alone."""
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            named = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (name if name in MODULES else node.module for name in named)


GRAPH = {
    name: {used for used in imports_of(path) if used.startswith("rulecheck.")}
    for name, path in MODULES.items()
    if name not in ("rulecheck", "rulecheck.__main__")
}


def test_each_layer_imports_only_from_those_above_it():
    for name, used in GRAPH.items():
        assert max((LAYERS.index(other.split(".")[1]) for other in used), default=0) <= LAYERS.index(
            name.split(".")[1]
        ), name


def test_no_imports_run_in_a_circle():
    assert len(list(TopologicalSorter(GRAPH).static_order())) == len(GRAPH)


def test_no_folder_but_the_commands_holds_over_16_files():
    for folder in {path.parent for path in MODULES.values()} - {PACKAGE / "cli"}:
        assert sum(path.is_file() for path in folder.iterdir()) <= 16, folder


def test_a_subject_has_one_name_in_every_layer():
    shared = {"vessel": {"keys"}, "analysis": {"solvers"}, "reports/subjects": set()}
    for layer, others in shared.items():
        folders = {path.parent.name for path in (PACKAGE / layer).glob("*/__init__.py")} - others
        assert folders == set(SUBJECTS) or (layer == "reports/subjects" and folders < set(SUBJECTS)), layer
