import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecheck import check
from rulecheck.analysis.solvers.alignment import solve_alignment
from rulecheck.analysis.solvers.beams import Beam, PointMass, Segment, Support
from rulecheck.analysis.solvers.lateral import LateralModes
from rulecheck.reading.units import GRAVITY
from tests.oracles import pynite_alignment
from tests.support import LINE, REMOVE, TAIL, analyse, changed, finding, sample, seiner, vessel

STEEL = Segment(0, 1, 0.1, 0, 206e9, 7850)


def uniform(length, *positions, masses=()):
    return Beam((replace(STEEL, end=length),), tuple(map(Support, positions)), masses)


@st.composite
def beams(draw):
    """Everything on a 0.25 m grid, since the oracle's own elements cannot be slivers."""
    ends = sorted(draw(st.sets(st.integers(4, 60), min_size=1, max_size=4)))
    segments = []
    for start, end in zip([0, *ends], ends, strict=False):
        diameter = draw(st.integers(80, 400)) / 1000
        segments.append(
            Segment(start / 4, end / 4, diameter, diameter * draw(st.sampled_from([0, 0.3, 0.6])), 206e9, 7850)
        )
    places = st.integers(0, ends[-1]).map(lambda place: place / 4)
    mounts = st.tuples(st.integers(-10, 10).map(lambda tenths: tenths / 1e4), st.just(0.0)) | st.just((0.0, 2e-9))
    supports = [Support(place, *draw(mounts)) for place in sorted(draw(st.sets(places, min_size=2, max_size=7)))]
    masses = draw(st.lists(st.builds(PointMass, places, st.integers(10, 3000)), max_size=3))
    return Beam(tuple(segments), tuple(supports), tuple(masses))


@settings(max_examples=30)
@given(beams())
def test_reactions_and_deflection_agree_with_pynite(beam):
    reactions, droop = pynite_alignment(beam)
    result = solve_alignment(beam)
    assert result.reactions == pytest.approx(reactions, rel=1e-3, abs=1e-6 * result.weight)
    assert result.deflection[0] == pytest.approx(droop, rel=1e-3, abs=1e-9)


@given(beams())
def test_equilibrium_and_reciprocity(beam):
    result = solve_alignment(beam)
    weight = sum(s.weight_per_length * s.length for s in beam.segments) + GRAVITY * sum(m.mass for m in beam.masses)
    assert result.reactions.sum() == pytest.approx(weight, rel=1e-6)
    assert result.influence == pytest.approx(result.influence.T, rel=1e-6, abs=1e-3)
    raised = solve_alignment(beam.raised([1e-3] + [0] * (len(beam.supports) - 1)))
    assert raised.reactions - result.reactions == pytest.approx(result.influence[:, 0] * 1e-3, rel=1e-6, abs=1e-3)


@given(beams(), st.sampled_from([1e-12, 1e-7, 1e-3, 0.37, 1 - 1e-9]))
def test_splitting_a_shaft_changes_nothing_even_a_hair_from_a_node(beam, share):
    first, *rest = beam.segments
    cut = first.start + share * first.length
    split = replace(beam, segments=(replace(first, end=cut), replace(first, start=cut), *rest))
    assert solve_alignment(split).reactions == pytest.approx(solve_alignment(beam).reactions, rel=1e-7, abs=1e-3)
    assert LateralModes(split).frequencies()[:2] == pytest.approx(LateralModes(beam).frequencies()[:2], rel=1e-3)


@pytest.mark.parametrize("hair", [1e-12, 1e-9, 1e-6, 1e-4])
def test_a_bearing_a_hair_from_a_mass_or_an_end(hair):
    exact, near = (uniform(6, gap, 3 + gap, 6 - gap, masses=(PointMass(3, 50), PointMass(0, 90))) for gap in (0, hair))
    assert solve_alignment(near).reactions == pytest.approx(solve_alignment(exact).reactions, rel=1e-3)
    assert LateralModes(near).frequencies()[:3] == pytest.approx(LateralModes(exact).frequencies()[:3], rel=1e-3)


def test_closed_forms():
    three = solve_alignment(uniform(9, 0, 3, 6, 9))
    assert three.reactions / three.weight == pytest.approx(np.array([4, 11, 11, 4]) / 30)
    one, load = solve_alignment(uniform(4, 0, 4)), STEEL.weight_per_length
    assert one.deflection.min() == pytest.approx(-5 * load * 4**4 / (384 * STEEL.rigidity))
    assert one.support_slopes[1] == pytest.approx(load * 4**3 / (24 * STEEL.rigidity))
    assert one.stress.max() == pytest.approx(load * 4**2 / 8 / (math.pi * 0.1**3 / 32))
    first = math.pi / 2 * math.sqrt(STEEL.rigidity / STEEL.mass_per_length) / 4**2
    assert LateralModes(uniform(4, 0, 4)).frequencies()[:3] == pytest.approx([first, 4 * first, 9 * first], rel=1e-4)
    assert LateralModes(uniform(8, 0, 4, 8)).frequencies()[:2] == pytest.approx(
        [first, first * (3.9266 / math.pi) ** 2], rel=1e-4
    )


def test_santa_ana():
    (line,) = analyse(vessel(sample("santa-ana")))["shaft_lines"]
    assert [round(bearing["reaction"], 4) for bearing in line["bearings"]] == [
        4.0394,
        0.7222,
        1.6164,
        1.4602,
        1.0520,
        -0.0155,
    ]
    assert [round(row[0], 3) for row in line["influence"]] == [0.150, -0.441, 0.338, -0.070, 0.037, -0.014]
    assert finding(vessel(sample("santa-ana")), "abs/bearing-reaction", "gearbox-forward").status == "fail"


def test_santa_anas_overhang_and_first_span():
    whole = sample("santa-ana")["shaft_lines"][0]
    cut = {
        f"{LINE}.shafts": [whole["shafts"][0] | {"length": "2.91 m"}],
        f"{LINE}.bearings": whole["bearings"][:2],
        f"{LINE}.couplings": [],
    }
    (line,) = analyse(vessel(changed(sample("santa-ana"), cut)))["shaft_lines"]
    assert round(2 * math.pi * line["lateral_frequencies"][0], 1) == 98.7
    assert round(2 * math.pi * line["rayleigh_frequency"], 1) == 104.1


def bare(shafts, positions, **more):
    line = {"id": "main", "propeller": "none", "couplings": "none"} | more
    line["shafts"] = [
        {"id": f"s{n}", "role": "intermediate", "material": "steel"} | shaft for n, shaft in enumerate(shafts)
    ]
    line["bearings"] = [{"id": f"b{n}", "position": f"{position} m"} for n, position in enumerate(positions)]
    steel = {"kind": "duplex-stainless", "elastic_modulus": "210 GPa", "density": "7800 kg/m3"}
    return vessel({"format": 1, "name": "Bare", "materials": {"steel": steel}, "shaft_lines": [line]})


def test_the_patrol_vessels_spans():
    shafts = [
        {"length": f"{span} m", "diameter": f"{size} mm", "bore": "150 mm"}
        for span, size in ((7.3, 450), (7.8, 520), (8, 550))
    ]
    drive = {"engine": {"speed": "169 rpm"}, "gearbox": "none", "propeller": {"blades": 5}}
    findings = check(bare(shafts, [0, 7.3, 15.1, 23.1], **drive), ["lr", "bv"], select="span-*").findings
    assert [round(found.actual, 3) for found in findings[:3]] == [0.958, 0.959, 0.956]
    assert [(round(found.actual, 2), round(found.limit, 2)) for found in findings[3:6]] == [
        (18.14, 16.9),
        (18.13, 16.9),
        (18.15, 16.9),
    ]
    assert [(found.subject, found.status) for found in findings[5:]] == [("b2..b3", "pass"), ("main", "missing")]


def test_gap_and_sag_of_two_like_overhangs():
    shafts = [{"length": "4 m", "diameter": "100 mm"}] * 2
    flange = {"id": "c", "kind": "flange", "joins": ["s0", "s1"], "mass": "0 kg", "flange_diameter": "300 mm"}
    (opened,) = analyse(bare(shafts, [0, 2, 6, 8], couplings=[flange]))["shaft_lines"][0]["flanges"]
    # The tip of an overhang a beyond a span l turns down by w (4 a² l + 4 a³ - l³) / 24 EI.
    shaft = Segment(0, 1, 0.1, 0, 210e9, 7800)
    turn = shaft.weight_per_length * (32 + 32 - 8) / (24 * shaft.rigidity)
    assert (opened["sag"], opened["gap"]) == (pytest.approx(0, abs=1e-9), pytest.approx(300 * 2 * turn))


def reactions(changes, key="reaction"):
    return np.array([bearing[key] for bearing in analyse(seiner(changes))["shaft_lines"][0]["bearings"]])


def test_refinements_apply_only_when_asked_for():
    cold, raised = reactions({}), reactions({f"{LINE}.bearings.4.offset": "3 mm"})
    heated = {f"{LINE}.bearings.4.thermal_rise": "3 mm"}
    assert (reactions(heated), reactions(heated, "hot_reaction")) == (pytest.approx(cold), pytest.approx(raised))
    assert (
        finding(seiner(heated), "abs/bearing-reaction", "line-2").actual == pytest.approx(raised[3]) and raised[3] < 0
    )
    afloat = reactions({f"{TAIL}.immersed_in": "water", f"{LINE}.propeller.buoyancy": "10 %"})
    assert cold.sum() - afloat.sum() == pytest.approx(GRAVITY * (52 + 1025 * math.pi * 0.075**2 * 3.6) / 1000)


def test_the_worn_condition_lowers_each_bearing_by_its_weardown():
    survey = {
        "surveys": [{"readings": [{"part": "aft", "clearance": "3 mm"}]}],
        f"{LINE}.bearings.0.original_clearance": "1 mm",
    }
    assert reactions(survey, "worn_reaction") == pytest.approx(reactions({f"{LINE}.bearings.0.offset": "-2 mm"}))


def test_pressure_rules_use_the_computed_load_and_warn_of_a_low_given_one():
    rule = "thordon/bearing-pressure"
    assert finding(seiner(), rule, "aft").actual == pytest.approx(reactions({})[0] * 1000 / (720 * 178))
    assert finding(seiner({f"{LINE}.bearings.0.load": "20 kN"}), rule, "aft").actual == pytest.approx(
        20000 / (720 * 178)
    )
    (warning,) = check(seiner({f"{LINE}.bearings.0.load": "5 kN", "rulesets": ["thordon"]})).problems
    assert "the alignment puts 8.68 kN" in warning.message


def test_only_an_analysis_goes_on_without_a_mass():
    light = seiner({f"{LINE}.couplings.0.mass": REMOVE})
    assert finding(light, "abs/bearing-reaction", "aft").missing == ("tail-flange.mass",)
    assert "tail-flange.mass" in [source.key for source in analyse(light)["shaft_lines"][0]["assumptions"]]


def suggestion(cli, write, data, rules):
    return cli("analyse", write(data), "--rules", rules, "--format", "json").json["shaft_lines"][0]["suggested_offsets"]


def test_suggested_offsets_pass_a_real_check(cli, write):
    data = sample("santa-ana")
    advice = suggestion(cli, write, data, "abs")
    moved = changed(
        data, {f"{LINE}.bearings.{n}.offset": f"{row['offset']:.6f} mm" for n, row in enumerate(advice["bearings"])}
    )
    rules = ["bearing-reaction", "aft-bearing-slope"]
    assert (check(vessel(data), "abs", select=rules).verdict, check(vessel(moved), "abs", select=rules).verdict) == (
        "fail",
        "pass",
    )
    assert (advice["outcome"], suggestion(cli, write, moved, "abs")["outcome"]) == ("found", "unchanged")


def test_it_says_when_no_offsets_exist(cli, write):
    # At 0.8 MPa, two 20 mm bearings cannot carry the aft end, and the others are too far forward to help.
    advice = suggestion(cli, write, changed(sample(), {f"{LINE}.bearings.{n}.length": "20 mm" for n in (0, 1)}), "bv")
    assert (advice["outcome"], advice["bearings"][0]["greatest_load"]) == (
        "none",
        pytest.approx(0.8 * 20 * 0.178, rel=1e-4),
    )


@pytest.mark.parametrize(
    ("bearings", "says"),
    [
        ([], "not supported"),
        ([{"position": "1 m"}], "not supported"),
        ([{"position": "1 m"}, {"position": "1000 mm"}], "at one position"),
    ],
)
def test_a_line_that_cannot_stand_gets_a_message(cli, write, bearings, says):
    path = write(changed(sample(), {f"{LINE}.bearings": bearings, "surveys": REMOVE}))
    run = cli("analyse", path)
    assert (run.code, says in run.err) == (3, True)
    assert cli("check", path, "--rules", "lr", "--select", "span-sag").code == 3


def test_the_terminal_shows_a_sketch_and_tables_in_80_columns(cli):
    out = cli("analyse", "vessels/santa-ana.yaml").out
    assert (out.count("▲"), out.count("▽"), max(map(len, out.splitlines()))) == (5, 1, 80)
    assert "-0.01551" in out and "add main.engine.inertia" in out
