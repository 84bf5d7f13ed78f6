import hashlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecheck import InvalidInputError, check, load_ruleset
from rulecheck.rules.library.examples import run_example
from tests.support import finding, one_rule, only_problem, problems_of, ruleset, seiner

GIVEN = "given: {d: shaft.diameter in mm}\n"


@pytest.mark.parametrize(
    ("body", "line", "says"),
    [
        ("given: {d: shaft.diamter in mm}\nrequire: d > 1", 10, "did you mean 'diameter'"),
        ("given: {d: bearing.length in mm}\nrequire: d > 1", 10, "cannot start with 'bearing'"),
        ("given: {d: shaft.diameter in kW}\nrequire: d > 1", 10, "measures power"),
        ("given: {d: shaft.diameter}\nrequire: d > 1", 10, "needs a unit"),
        ("given: {d: line.engine.count in mm}\nrequire: d > 1", 10, "has no unit"),
        ("given: {d: shaft.material}\nrequire: d > 1", 10, "not a single value"),
        ("require: shaft.diameter > 1", 10, "needs a unit"),
        ("require: shaft.__class__ == 1", 10, "has no '__class__'"),
        ("require: shaft.origin.node == 1", 10, "has no 'origin'"),
        ("given: {d: shaft.diameter in mm, L: shaft.length in m}\nrequire: d < L", 11, "mixes mm with m"),
        (GIVEN + "require: d > e", 11, "'e' is not defined"),
        (GIVEN + "require: d > __import__('os').getpid()", 11, "not allowed"),
        (GIVEN + "require: d > eval('1')", 11, "no function 'eval'"),
        (GIVEN + "require: 'd > (lambda: 1)()'", 11, "not allowed"),
        (GIVEN + "require: d > [x for x in (1, 2)][0]", 11, "not allowed"),
        (GIVEN + "require: d > 9**9**9", 11, "too large"),
        (GIVEN + "require: d > 1e999", 11, "too large"),
        (GIVEN + "require: d > 1 / 0", 11, "division by zero"),
        (GIVEN + "require: d > 'a' * 9", 11, "is text, not a number"),
        (GIVEN + "require: d > min(1,5, 2)", 11, "one number or two"),
        (GIVEN + "require: d > sqrt(1, 2)", 11, "cannot take 2"),
        (GIVEN + "require: d >", 11, "not a valid expression"),
        (GIVEN + "require: d + 1", 11, "not true or false"),
        pytest.param(GIVEN + "require: d > " + "-" * 500 + "1", 11, "too deeply", id="deep"),
        pytest.param(GIVEN + "require: d > " + "1+" * 5000 + "1", 11, "characters long", id="long"),
        ("require: 2 > 1", 10, "does not depend on the vessel"),
        (GIVEN + "when: shaft.role == 'propellor'\nrequire: d > 1", 11, "did you mean 'propeller'"),
        (GIVEN + "when: shaft.role in ['thrust', 'stern']\nrequire: d > 1", 11, "not a choice"),
        (GIVEN + "let:\n  a: b + 1\n  b: a + 1\nrequire: d > a", 13, "circle: a > b > a"),
        (GIVEN + "let:\n  d: 1\nrequire: d > 1", 12, "defined twice"),
        (GIVEN + "let:\n  pi: 3\nrequire: d > pi", 12, "cannot be used as a name"),
        (GIVEN + "let:\n  k: {by: shaft.role, propeler: 1}\nrequire: d > k", 12, "did you mean"),
        (GIVEN + "let:\n  k: {by: shaft.role, thrust: 1, 'engine, thrust': 2}\nrequire: d > k", 12, "repeats"),
        (
            GIVEN + "let:\n  k: {by: d, ranges: [{below: 9, value: 1}, {below: 5, value: 2}]}\nrequire: d > k",
            12,
            "must rise",
        ),
        (GIVEN + "let:\n  k: {cases: [{value: 1}, {when: d > 1, value: 2}]}\nrequire: d > k", 12, "never reached"),
        (GIVEN + "let:\n  k: {value: 1, basis: secondary}\nrequire: d > k", 12, "'source' is required"),
        (GIVEN + "let:\n  k: {value: 1, unit: furlong}\nrequire: d > k", 12, "unknown unit"),
        (GIVEN + "require: d > 1\nexamples: [{dd: 1, status: pass}]", 12, "no input or name"),
        (GIVEN + "require: d > 1\nexamples: [{d: 1 mm, status: pass}]", 12, "plain number"),
        (GIVEN + "require: d > 1\nlevle: advisory", 12, "did you mean 'level'"),
        (GIVEN + "require: d > 1\nwhen:", 12, "no value"),
        (GIVEN, 6, "require, review"),
    ],
)
def test_refusals_name_their_line(body, line, says):
    problem = only_problem(one_rule, body)
    assert (problem.location.line, says in problem.message) == (line, True), problem


def test_a_long_chain_of_names_is_refused_whichever_way_it_is_written():
    steps = [f"  x{n}: x{n + 1} + 1\n" for n in range(600)]
    for order in (steps, steps[::-1]):
        body = f"{GIVEN}let:\n  x600: d\n{''.join(order)}require: x0 > 1"
        assert "nested over" in problems_of(one_rule, body)[0].message


def test_names_that_double_up_are_worked_out_once():
    steps = "".join(f"  x{n}: x{n + 1} + x{n + 1}\n" for n in range(28))
    rules = one_rule(f"{GIVEN}let:\n  x28: d\n{steps}require: x0 > 1")
    assert finding(seiner(), "yard/rule", "tail", rules).actual == 150 * 2**28


def test_every_broken_rule_is_reported():
    text = """
        rules:
          - {id: a, title: A, cite: {clause: 1, basis: primary}, for_each: shafts, require: x > 1}
          - {id: b, title: B, cite: {clause: 1, basis: primry}, for_each: shaft, require: x > 1}
          - {id: c, adopt: c, cite: {clause: 1, basis: primary}}
          - {id: d, adopt: iacs/flange-filet, cite: {clause: 1, basis: primary}}
          - {id: e, adopt: dnv/flange-fillet, cite: {clause: 1, basis: primary}}
        """
    assert [problem.location.line for problem in problems_of(ruleset, text)] == [6, 7, 8, 9, 10]


ADOPTING = """
    rules:
      - id: tail
        adopt: iacs/propeller-shaft-diameter
        cite: {clause: 4.10, basis: primary}
        let: {NAME: 1.40}
    """


def test_an_adopted_rule_takes_its_own_clause_and_factor():
    found = finding(seiner(), "yard/tail", rulesets=ruleset(ADOPTING.replace("NAME", "k")))
    assert found.limit == pytest.approx(140 * (600 / 360 * 560 / 760) ** (1 / 3))
    assert (found.citation.document, found.citation.clause, found.citation.basis) == (
        "Yard standard",
        "4.10",
        "secondary",
    )


def test_a_misspelt_override_is_refused():
    assert "'K' is never used; did you mean 'k'?" in only_problem(ruleset, ADOPTING.replace("NAME", "K")).message


def test_an_unused_name_is_warned_of_and_still_checked():
    assert "never used" in one_rule(GIVEN + "let: {k: 2}\nrequire: d > 1").warnings[0].message
    assert (
        "diamter"
        in only_problem(one_rule, "given: {d: shaft.diameter in mm, e: shaft.diamter in mm}\nrequire: d > 1").message
    )


def test_an_example_may_stand_in_for_a_table_but_not_for_a_formula():
    (rule,) = one_rule(
        """
        when: shaft.role == "propeller"
        given:
          P: line.power in kW
          n: line.speed in rpm
          Rm: shaft.material.tensile_strength in MPa
          d: shaft.diameter in mm
        let:
          k: {by: line.propeller.fitting, keyed: 1.26, keyless: 1.22, flanged: 1.22}
          d_min: 100 * k * cbrt(P / n * 560 / (min(Rm, 600) + 160))
        require: d >= d_min
        examples:
          - {P: 21000, n: 169, Rm: 621, k: 1.22, d: 550, d_min: 549.87, status: pass}
          - {P: 21000, n: 169, Rm: 621, k: 1.22, d: 545, status: fail}
          - {P: 21000, n: 169, Rm: 621, k: 1.22, d: 550, d_min: 549.88, status: pass}
          - {d: 550, d_min: 549.87, status: pass}
          - {P: 21000, n: 169, Rm: 621, line.propeller.fitting: keyed, k: 1.22, d: 600, status: pass}
        """
    ).rules
    assert [bool(run_example(rule, example)) for example in rule.examples] == [False, False, True, True, True]


def test_a_file_and_a_folder_load_alike(write):
    header = "format: 1\nid: yard\ndocument: Yard standard\nedition: '2026'\n"
    rules = "rules: [{id: a, adopt: iacs/flange-fillet, cite: {clause: 1, basis: primary}}]"
    topic = write(rules, "yard/topic.yaml")
    write(header, "yard/ruleset.yaml")
    for path in (write(header + rules, "one.yaml"), topic, topic.parent):
        assert [found.limit for found in check(seiner(), path, ignore="ratings/*").findings] == [12]


def test_the_hash_of_a_lone_file_is_the_files(write):
    path = write(
        "{format: 1, id: y, document: d, edition: e, "
        "rules: [{id: a, title: A, cite: {clause: 1, basis: primary}, for_each: vessel, require: vessel.seagoing}]}"
    )
    assert load_ruleset(path).sha256 == hashlib.sha256(path.read_bytes()).hexdigest()


TOKENS = "d|1|0|2.5|+|-|*|/|^|%|(|)|, | if | else | and | not |<|==| in |[|]|.".split("|")
TOKENS += ["sqrt(", "min(", "declared(", "shaft.role", "'thrust'"]


@given(st.lists(st.sampled_from(TOKENS), min_size=1, max_size=9))
def test_any_expression_is_refused_or_evaluated(tokens):
    try:
        rules = one_rule(f'{GIVEN}require: "d > {"".join(tokens)}"')
    except InvalidInputError as error:
        assert all(problem.location.line == 11 for problem in error.problems if problem.severity == "error")
    else:
        assert {found.status for found in check(seiner(), rules).findings} <= {"pass", "fail", "error"}
