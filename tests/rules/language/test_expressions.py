import ast

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecheck.rules.evaluation import utilisation
from rulecheck.rules.language.expressions import parse
from rulecheck.rules.language.formulas import format_number, formula
from tests.support import REMOVE, TAIL, finding, one_rule, seiner

ARITHMETIC = st.recursive(
    st.sampled_from(["a", "b", "2", "0.5"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/^"), inner) | st.builds("(-{})".format, inner)
    ),
    max_leaves=8,
)


@given(ARITHMETIC)
def test_the_printed_formula_is_the_parsed_one(text):
    assert ast.dump(parse(formula(parse(text)))) == ast.dump(parse(text))


def test_substitution_brackets_negative_values():
    assert formula(parse("a^2 - b"), {"a": -3.0, "b": 1234.56789}) == "(-3)^2 - 1234.57"


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.0, "0"), (240e6, "240000000"), (0.00012345678, "0.000123457"), (99.99999, "100"), (1e-12, "1e-12")],
)
def test_numbers(value, text):
    assert format_number(value) == text


@pytest.mark.parametrize(
    ("actual", "comparison", "limit", "expected"),
    [
        (100, ">=", 110, 1.1),
        (110, "<=", 100, 1.1),
        (50, "<", 100, 0.5),
        (-70, ">=", -60, 7 / 6),
        (20, ">=", -60, 0),
        (-1, ">", 0, None),
        (1, "==", 1, None),
    ],
)
def test_utilisation_is_above_one_for_any_failure(actual, comparison, limit, expected):
    assert utilisation(float(actual), comparison, float(limit)) == (expected and pytest.approx(expected))


def judge(body, changes=None):
    given = "given: {d: shaft.diameter in mm, hole: shaft.hole_diameter in mm}\n"
    return finding(seiner(changes), "yard/rule", "tail", one_rule(given + body))


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ("when: hole > 1 and d < 0\nrequire: d > 1", "not-applicable"),
        ("when: hole > 1 and d > 0\nrequire: d > 1", "missing"),
        ("when: hole > 1 or d > 0\nrequire: d > 1", "pass"),
        ("when: not hole > 1\nrequire: d > 1", "missing"),
        ("require: d > (1 if d > 0 else hole)", "pass"),
        ("require: d > (1 if hole > 0 else 1)", "missing"),
        ("require: d > 0 * hole", "missing"),
        ("require: [d > 1, hole > 1]", "missing"),
        ("require: [hole > 1, d > 200]", "fail"),
        ("require: [{when: d < 0, require: hole > 1}]", "review"),
        ("review: [{when: hole > 1, because: Why}]\nrequire: d > 1", "missing"),
        ("review: [{when: d > 1, because: Why}]\nrequire: hole > 1", "review"),
        ("let: {k: {by: shaft.role, thrust: 1}}\nrequire: d > k", "review"),
        ("let: {k: {by: d, ranges: [{below: 150, value: 1}]}}\nrequire: d > k", "review"),
        ("let: {k: {by: d, ranges: [{up_to: 150, value: 1}]}}\nrequire: d > k", "pass"),
        ("let: {k: {by: line.engine.strokes, 2: 200, 4: 100}}\nrequire: d > k", "pass"),
        ("require: not declared(shaft.hole_diameter) and fitted(shaft.liner)", "pass"),
        ("require: 1 / (d - 150) > 0", "error"),
        ("require: sqrt(-d) > 0", "error"),
        ("require: (-d)^0.5 > 0", "error"),
        ("require: d^d^d > 0", "error"),
        ("require: min(1e300 * 1e6 * d * d, 1) > 0", "error"),
    ],
)
def test_three_valued_evaluation(body, status):
    assert judge(body).status == status


def test_an_error_names_the_line_of_its_formula():
    assert str(judge("let:\n  k: 1 / (d - 150)\nrequire: d > k").reasons[0]) == "division by zero, at yard.yaml:12:10"


@pytest.mark.parametrize(
    ("diameter", "sign", "status"),
    [
        ("3 in", ">=", "pass"),
        ("3 in", "<=", "pass"),
        ("3 in", ">", "fail"),
        ("3 in", "<", "fail"),
        ("76.199999 mm", ">=", "fail"),
    ],
)
def test_comparisons_forgive_conversion_noise_and_no_more(diameter, sign, status):
    assert judge(f"require: d {sign} 76.2", {f"{TAIL}.diameter": diameter}).status == status


def test_a_range_reports_the_nearer_end():
    found = judge("require: 140 <= d <= 400")
    assert (found.actual, found.comparison, found.limit) == (150, ">=", 140)


def test_keys_that_every_branch_needs_are_named_with_the_condition():
    found = judge(
        "let: {k: {by: shaft.protection, oil: hole, otherwise: 2 * hole}}\nrequire: d > k",
        {f"{TAIL}.protection": REMOVE},
    )
    assert found.missing == ("tail.protection", "tail.hole_diameter")
