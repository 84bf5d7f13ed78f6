import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecheck import InvalidInputError, check, load_vessel
from rulecheck.vessel import materials
from tests.support import (
    LINE,
    REMOVE,
    TAIL,
    VESSELS,
    changed,
    finding,
    only_problem,
    paths_in,
    problems_of,
    sample,
    seiner,
    vessel,
)


def test_format_and_name_are_enough():
    assert vessel("format: 1\nname: 2026").name == "2026"
    assert [problem.key for problem in problems_of(vessel, "service: tug")] == ["format", "name"]
    assert only_problem(vessel, "format: 1").key == "name"


def test_all_problems_come_at_once_with_their_mends():
    text = """
        format: 1
        name: Sloppy
        hull: {displacement: 85 ton}
        materials:
          c45: {kind: carbon steal, tensile_strength: 300 MPa, yield_strength: 340 MPa}
        shaft_lines:
          - id: main
            shafts:
              - id: tail
                diamter: 100 mm
                length: 3
                material: c54
                length: 3 m
              - {id: tail, diameter: 100 mm, bore: 4 in}
        """
    found = [(problem.location.line, problem.key, problem.message) for problem in problems_of(vessel, text)]
    expected = [
        (3, "hull.displacement", "write t for 1000 kg"),
        (5, "materials.c45.kind", "did you mean 'carbon-steel'?"),
        (5, "materials.c45.yield_strength", "above tensile_strength"),
        (10, "shaft_lines[0].shafts[0].diamter", "did you mean 'diameter'?"),
        (11, "shaft_lines[0].shafts[0].length", "has no unit"),
        (12, "shaft_lines[0].shafts[0].material", "c45"),
        (13, "length", "duplicate key"),
        (14, "shaft_lines[0].shafts[1].id", "already used on line 9"),
        (14, "shaft_lines[0].shafts[1].bore", "not below diameter"),
    ]
    assert [entry[:2] for entry in found] == [entry[:2] for entry in expected]
    assert all(says in message for (*_, message), (*_, says) in zip(found, expected, strict=True))


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({f"{TAIL}.diameter": "-150 mm"}, "above zero"),
        ({f"{TAIL}.diameter": {"value": "150 mm"}}, "'value' and 'assumed'"),
        ({f"{TAIL}.liner": "none"}, "needs a liner"),
        ({f"{TAIL}.liner.thickness_between_bearings": "9 mm"}, "same thing twice"),
        ({f"{LINE}.bearings.4.position": "9.01 m"}, "off the shafts"),
        ({f"{LINE}.bearings.0.grade": "thordon-xxl"}, "write one of"),
        ({f"{LINE}.couplings.0.joins": ["tail", "intermedate"]}, "did you mean 'intermediate'"),
        ({f"{LINE}.couplings.0.joins": ["gearbox"]}, "at least one shaft"),
        ({f"{LINE}.couplings.0.flange_diameter": "260 mm"}, "does not fit"),
        ({f"{LINE}.keys.0.shaft": "tial"}, "no shaft"),
        ({f"{LINE}.keys.0.shear_area": "9000 mm2"}, "same thing twice"),
        ({f"{LINE}.engine.count": "1.5"}, "whole number"),
        ({f"{LINE}.engine.strokes": "3"}, "2 or 4"),
        ({f"{LINE}.engine.minimum_speed": "1801 rpm"}, "above speed"),
        ({f"{LINE}.engine.slip_coupling": "maybe"}, "true or false"),
        ({f"{LINE}.gearbox": "5:1"}, "expected a block"),
        ({f"{LINE}.gearbox.ratio": "5:0"}, "not a ratio"),
        ({f"{LINE}.keys": {"id": "key"}}, "expected a list"),
        ({"materials.c45.alloy": "aisi-316"}, "of kind austenitic-stainless"),
        ({"waivers": [{"rule": "abs/flange-fillet"}]}, "required"),
        ({"format": "2", "unheard_of": "1"}, "upgrade rulecheck"),
    ],
)
def test_refusals(changes, says):
    assert says in only_problem(seiner, changes).message


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({f"{TAIL}.diameter": "101.6 m"}, "outside the usual"),
        ({f"{TAIL}.role": "intermediate"}, "no shaft has role"),
        ({f"{LINE}.bearings.0.role": "stern-tube"}, "no bearing has role"),
        ({f"{LINE}.bearings.1.position": "0.2 m"}, "nearer the propeller"),
        ({"materials.spare": {"kind": "bronze"}}, "no part is made of 'spare'"),
        ({f"{TAIL}.protection": "oil"}, "disagrees with aft.lubricant"),
    ],
)
def test_warnings(changes, says):
    assert not seiner().warnings
    assert any(says in warning.message for warning in seiner(changes).warnings)


def test_a_json_number_keeps_its_decimal_point():
    text = '{"format": 1, "name": "a", "decimal": "comma", "shaft_lines": [{"gearbox": {"ratio": 2.030}}]}'
    assert vessel(text, "a.json").shaft_lines[0].gearbox.ratio == 2.03


def test_choices_ignore_case_and_separators():
    assert seiner({f"{TAIL}.protection": "Continuous Liner"}).shaft_lines[0].shafts[0].protection == "continuous-liner"


def test_twin_lines_by_alias_are_each_checked():
    result = check(load_vessel(VESSELS / "gran-cacique-ii.yaml"))
    assert [found.subject for found in result.findings if found.status == "fail" and "shaft" in found.rule] == [
        "tail",
        "port/tail",
        "starboard/tail",
    ]


def test_a_part_without_an_id_is_named_by_its_place():
    unnamed = vessel("format: 1\nname: a\nshaft_lines: [{shafts: [{material: aisi-304}]}]")
    assert finding(unnamed, "iacs/shaft-material").subject == "shaft_lines[0].shafts[0]"


@pytest.mark.parametrize("name", materials.grade_names())
def test_every_grade_is_whole_and_sourced(name):
    material = materials.find_grade(name).material
    assert material.notes and material.yield_strength.si < material.tensile_strength.si
    assert materials.typical(material.kind).density
    assert "recalled" not in material.notes or material.origin.wholly_assumed


def test_a_grade_is_found_however_it_is_written_and_yields_to_the_file():
    for name in ("aisi-316l", "AISI 316L", "316L"):
        assert finding(seiner({f"{TAIL}.material": name}), "iacs/shaft-material", "tail").actual == 485
    own = seiner(
        {
            f"{TAIL}.material": "aisi-316l",
            "materials.aisi-316l": {"kind": "austenitic-stainless", "tensile_strength": "481 MPa"},
        }
    )
    assert finding(own, "iacs/shaft-material", "tail").actual == 481


JUNK = st.sampled_from(
    [
        REMOVE,
        None,
        "",
        "none",
        [],
        {},
        [[]],
        [None],
        "0",
        "-1",
        "1e17 mm",
        "x",
        {"value": None, "assumed": []},
        {"id": "tail"},
    ]
)


@given(st.sampled_from([path for path, _ in paths_in(sample())]), JUNK)
def test_any_junk_is_refused_with_a_line_or_checked(path, junk):
    try:
        assert check(vessel(changed(sample(), {path: junk})), ["abs", "lr", "bv"]).verdict
    except InvalidInputError as error:
        assert all(problem.location.line for problem in error.problems)
