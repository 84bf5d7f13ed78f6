"""What people really type, and what must not be guessed."""

import pytest

from rulecheck import check
from rulecheck.vessel.index import PartIndex
from rulecheck.vessel.keys.choices import Choice
from rulecheck.vessel.keys.part import fields_of
from rulecheck.vessel.model import Vessel
from tests.support import LINE, REMOVE, TAIL, finding, only_problem, seiner, vessel

BEARING = f"{LINE}.bearings.2"


def value_at(described, path):
    for step in path.split("."):
        described = described[int(step)] if step.isdigit() else getattr(described, step)
    return getattr(described, "si", described)


@pytest.mark.parametrize(
    ("path", "written", "meant"),
    [
        (f"{BEARING}.lining", "Cutless", "rubber"),
        (f"{BEARING}.lining", "nitrile", "rubber"),
        (f"{BEARING}.lining", "babbitt", "white-metal"),
        (f"{BEARING}.lining", "Metal Blanco", "white-metal"),
        (f"{BEARING}.lubricant", "agua", "water"),
        (f"{TAIL}.protection", "non-continuous liner", "partial-liner"),
        ("davits.0.welds.0.electrode", "70 ksi", "E70"),
        (f"{LINE}.gearbox.ratio", "2.57 to 1", 2.57),
        (f"{LINE}.propeller.area_ratio", "50%", 0.5),
        (f"{LINE}.mass_elastic.0.stiffness", "1.0×10^7 N·m/rad", 1e7),
        (f"{LINE}.mass_elastic.0.stiffness", "1000 lbf-in/rad", 112.98483),
        (f"{LINE}.mass_elastic.0.inertia", "10 lb-in-s2", 1.1298483),
        (f"{LINE}.propeller.diameter", "1.750 m", 1.75),
    ],
)
def test_a_common_spelling_is_read(path, written, meant):
    found = value_at(seiner({path: written}), path)
    assert found == (meant if isinstance(meant, str) else pytest.approx(meant))


@pytest.mark.parametrize(("written", "meant"), [("0.284 lb/cu in", 7861.09), ("490 lb/ft3", 7849.05)])
def test_a_compound_unit_is_built_from_its_parts(written, meant):
    assert seiner({"materials.c45.density": written}).materials["c45"].density.si == pytest.approx(meant, rel=1e-5)


def test_draft_is_draught():
    assert seiner({"hull.draught": REMOVE, "hull.draft": "3 m"}).hull.draught.si == 3


@pytest.mark.parametrize(
    ("written", "kind"),
    [
        ("SS316", "austenitic-stainless"),
        ("AISI 1045", "carbon-steel"),
        ("C45", "carbon-steel"),
        ("2205", "duplex-stainless"),
        ("Aquamet 22", "austenitic-stainless"),
        ("bronce SAE 40", "bronze"),
    ],
)
def test_a_grade_is_known_by_its_trade_name(written, kind):
    described = vessel({"format": 1, "name": "Graded", "shaft_lines": [{"shafts": [{"material": written}]}]})
    assert PartIndex(described).material(written).kind == kind


def test_a_word_that_may_mean_several_choices_lists_them_with_meanings():
    mend = str(only_problem(seiner, {"materials.c45.kind": "stainless"}).mend)
    assert "did you mean" not in mend and "austenitic-stainless (" in mend and "duplex-stainless (" in mend


@pytest.mark.parametrize(("key", "written"), [(f"{TAIL}.protection", "uncoated"), (f"{BEARING}.fit", "unbonded")])
def test_a_word_that_may_mean_the_opposite_is_never_suggested(key, written):
    assert str(only_problem(seiner, {key: written}).mend).startswith("write one of")


def choices_in(model=Vessel):
    for spec in fields_of(model).values():
        if isinstance(spec, Choice):
            yield spec
        elif hasattr(spec, "model"):
            yield from choices_in(spec.model)


def test_no_spelling_belongs_to_two_choices():
    for choice in choices_in():
        for entry in choice.entries:
            assert entry.spellings and {choice.find(word) for word in (*entry.spellings, entry.word)} == {entry.word}


def powered(power, **more):
    line = {
        "engine": {"count": 1, "power": power, "speed": "750 rpm"},
        "gearbox": {"ratio": "750:169"},
        "propeller": {"fitting": "keyless"},
        "shafts": [{"role": "propeller", "material": "uns-s31803", "diameter": "300 mm", "protection": "oil"}],
    }
    return vessel({"format": 1, "name": "Powered", "shaft_lines": [line], **more})


@pytest.mark.parametrize(
    ("power", "more", "status"),
    [
        ("10.500 kW", {}, "review"),
        ("10.500 kW", {"decimal": "point"}, "pass"),
        ("10.500 kW", {"decimal": "comma"}, "fail"),
        ("10.5 kW", {}, "pass"),
        ("10500 kW", {}, "fail"),
    ],
)
def test_a_point_before_three_digits_is_in_doubt_until_the_file_settles_it(power, more, status):
    assert finding(powered(power, **more), "iacs/propeller-shaft-diameter").status == status


def test_a_comma_is_read_where_only_one_reading_is_plausible():
    described = seiner({"materials.c45.yield_strength": "35,000 psi"})
    assert described.materials["c45"].yield_strength.to("MPa") == pytest.approx(241.317, rel=1e-5)
    assert not [found for found in check(described, "abs").findings if found.status == "review"]
