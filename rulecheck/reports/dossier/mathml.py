"""A step of working as MathML, which browsers typeset with no script or font to fetch."""

from __future__ import annotations

import ast
import re

from markupsafe import Markup

from rulecheck.engine.working import Step
from rulecheck.reading.problems import RefusalError
from rulecheck.rules.language.expressions import dotted, parse
from rulecheck.rules.language.formulas import format_value, formula

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SIGNS = {ast.Add: ("+", _SUM), ast.Sub: ("−", _SUM), ast.Mult: ("×", _PRODUCT)}
# MathML does not break lines, so a formula longer than this is set as text, which does.
_LONGEST = 105
_DATE = re.compile(r"\d{4}-\d\d-\d\d")


def _tag(name: str, *children: object) -> Markup:
    return Markup("<{0}>{1}</{0}>").format(name, Markup().join(map(Markup.escape, children)))


def _bracketed(*inner: Markup) -> Markup:
    return _tag("mrow", _tag("mo", "("), *inner, _tag("mo", ")"))


def _root(argument: ast.expr) -> Markup:
    """Drawn by the stylesheet: with no mathematical font installed, `msqrt` covers only the top of a fraction."""
    return Markup('<mrow class="root">{}</mrow>').format(_typeset(argument))


def _typeset(node: ast.expr, binds_at: int = _SUM) -> Markup:
    markup, strength = _markup_and_strength(node)
    return _bracketed(markup) if strength < binds_at else markup


def _markup_and_strength(node: ast.expr) -> tuple[Markup, int]:
    match node:
        case ast.Constant(int() | float() as number):
            return _tag("mn", format_value(number, 12)), _ATOM
        case ast.BinOp(left, ast.Div(), right):
            return _tag("mfrac", _typeset(left), _typeset(right)), _POWER
        case ast.BinOp(left, ast.Pow(), right):
            return _tag("msup", _typeset(left, _ATOM), _typeset(right)), _POWER
        case ast.BinOp(left, operator, right) if type(operator) in _SIGNS:
            sign, strength = _SIGNS[type(operator)]
            return _tag("mrow", _typeset(left, strength), _tag("mo", sign), _typeset(right, strength + 1)), strength
        case ast.UnaryOp(ast.USub(), operand):
            return _tag("mrow", _tag("mo", "−"), _typeset(operand, _POWER)), _SUM
        case ast.Call(ast.Name("sqrt"), [argument]):
            return _root(argument), _POWER
        case ast.Call(ast.Name("cbrt"), [argument]):
            return _tag("mrow", Markup('<mn class="index">3</mn>'), _root(argument)), _POWER
        case ast.Call(ast.Name(name), arguments):
            listed = _tag("mo", ",").join(map(_typeset, arguments))
            return _tag("mrow", _tag("mi", name), _bracketed(listed)), _POWER
    if name := dotted(node) or "":
        return _tag("mi", "π" if name == "pi" else name), _ATOM
    return _tag("mtext", formula(node)), _SUM


def _form(text: str) -> Markup:
    try:
        if len(text) <= _LONGEST and not _DATE.search(text):
            return Markup('<math displaystyle="true">{}</math>').format(_typeset(parse(text)))
    except RefusalError:
        pass
    return _tag("span", text)


def equalities(step: Step) -> list[Markup]:
    """The formula, the formula with numbers, and the result."""
    *forms, result = step.equalities
    return [*map(_form, forms), _tag("b", result)]
