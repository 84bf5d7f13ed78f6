"""A second copy of a group of definitions under other names, as for a section's other axis."""

from __future__ import annotations

import ast
from copy import deepcopy
from dataclasses import replace

from rulecheck.rules.language.definitions import Case, Cases, Curve, Definition, Formula
from rulecheck.rules.language.drafts import UNREADABLE, Draft
from rulecheck.rules.language.expressions import Expression


def with_suffix(group: Draft, suffix: str) -> Draft:
    """Each name that the group defines gains `suffix`; the names that it only uses stay as they are."""

    def tree(original: ast.expr) -> ast.expr:
        if original is UNREADABLE:
            return original
        copy = deepcopy(original)
        nodes = list(ast.walk(copy))
        paths_and_functions = {node.value for node in nodes if isinstance(node, ast.Attribute)}
        paths_and_functions |= {node.func for node in nodes if isinstance(node, ast.Call)}
        for node in nodes:
            if isinstance(node, ast.Name) and node.id in group.names and node not in paths_and_functions:
                node.id += suffix
        return copy

    def expression(original: Expression) -> Expression:
        return replace(original, tree=tree(original.tree))

    def definition(original: Definition) -> Definition:
        match original:
            case Formula():
                return replace(original, tree=tree(original.tree))
            case Curve():
                return replace(original, by=expression(original.by))
            case Cases(cases, by):
                rows = tuple(Case(case.when and expression(case.when), definition(case.then)) for case in cases)
                return replace(original, cases=rows, by=by and expression(by))
        return original

    return replace(group, names={name + suffix: definition(original) for name, original in group.names.items()})
