"""Expression text to a syntax tree that holds only what the language allows.

Python's parser is borrowed for the grammar. The tree is never compiled or executed by Python.
"""

from __future__ import annotations

import ast
import math
import re
import warnings
from dataclasses import dataclass
from functools import lru_cache

from rulecheck.reading.messages import Message, quoted, suggest
from rulecheck.reading.problems import Location, RefusalError
from rulecheck.rules.language.functions import ARITHMETIC, COMPARISON_SIGNS, FUNCTIONS, OF_LISTS, PRESENCE_TESTS

MAX_LENGTH = 2000
MAX_HEIGHT = 40

_SIGNS = str.maketrans(
    {
        "^": "**",
        "×": "*",
        "·": "*",
        "−": "-",
        "≥": ">=",
        "≤": "<=",
        "²": "**2",
        "³": "**3",
        "⁴": "**4",
        "\n": " ",
    }
)
_STRING = re.compile(r"""("[^"]*"|'[^']*')""")
_DECIMAL_COMMA = re.compile(r"(?<![\w.])\d+,\d+")


@dataclass(frozen=True, slots=True, eq=False)
class Expression:
    tree: ast.expr
    location: Location


@lru_cache(maxsize=4096)
def parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise RefusalError(Message("the expression is over {limit} characters long", limit=MAX_LENGTH), _split_it())
    pieces = _STRING.split(text.strip())
    pieces[::2] = [_normalise(piece) for piece in pieces[::2]]
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse("".join(pieces), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        in_braces = text.count("(") > text.count(")")
        raise RefusalError(
            Message("{text} is not a valid expression", text=quoted(text)),
            Message("close its brackets; inside YAML braces, put it in quotes") if in_braces else None,
        ) from None
    _check(tree, 1)
    return tree


def _normalise(piece: str) -> str:
    if found := _DECIMAL_COMMA.search(piece):
        raise RefusalError(
            Message("{text} could be one number or two", text=quoted(found[0])),
            Message("write a decimal point, or put a space after the comma"),
        )
    if "#" in piece:
        raise RefusalError(Message("an expression cannot hold a comment"))
    return piece.translate(_SIGNS)


def _split_it() -> Message:
    return Message("split it into named steps")


def dotted(node: ast.expr) -> str | None:
    """`shaft.material.kind` for a name or a path; None for anything else."""
    steps: list[str] = []
    while isinstance(node, ast.Attribute):
        steps.append(node.attr)
        node = node.value
    return ".".join([node.id, *reversed(steps)]) if isinstance(node, ast.Name) else None


def _check(node: ast.expr, depth: int) -> None:
    if depth > MAX_HEIGHT:
        raise RefusalError(Message("the expression is nested too deeply"), _split_it())
    for child in _operands(node):
        _check(child, depth + 1)


def _operands(node: ast.expr) -> list[ast.expr]:
    """The subexpressions of an allowed node. Any other node is refused."""
    match node:
        case ast.Constant(value=str() | bool()) | ast.Name():
            return []
        case ast.Constant(value=int() | float() as number):
            if abs(number) > 1e300 or not math.isfinite(number):
                raise RefusalError(Message("a number in the expression is too large"))
            return []
        case ast.Attribute() if dotted(node):
            return []
        case ast.BinOp(left, operator, right) if type(operator) in ARITHMETIC:
            return [left, right]
        case ast.UnaryOp(ast.USub() | ast.UAdd() | ast.Not(), operand):
            return [operand]
        case ast.BoolOp(_, values):
            return values
        case ast.IfExp(test, body, orelse):
            return [test, body, orelse]
        case ast.Compare(left, [ast.In() | ast.NotIn()], [ast.List(options) | ast.Tuple(options)]) if options:
            return [left, *options]
        case ast.Compare(left, operators, rights) if all(
            COMPARISON_SIGNS.get(type(operator), "in") not in ("in", "not in") for operator in operators
        ):
            return [left, *rights]
        case ast.Call(ast.Name(name), arguments, []):
            known = [*FUNCTIONS, *OF_LISTS, *PRESENCE_TESTS]
            if name not in known:
                raise RefusalError(Message("there is no function {name}", name=quoted(name)), suggest(name, known))
            return arguments
    raise RefusalError(
        Message("this is not allowed in an expression"),
        Message("use numbers, names, arithmetic, comparisons and the listed functions"),
    )
