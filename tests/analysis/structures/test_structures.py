import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from rulecheck.analysis.solvers.arm import DeadCentreError, Rig, solve_arm
from rulecheck.analysis.structures import sections
from rulecheck.analysis.structures.welds import pattern_lines, peak_line_force
from tests.oracles import pynite_arm
from tests.support import LINE, analyse, changed, finding, only_problem, sample, seiner, vessel

DAVIT = "davits.0"
LEGS = st.lists(st.tuples(st.integers(-5, 15), st.integers(3, 20)), min_size=2, max_size=4)


@settings(max_examples=30)
@given(
    LEGS,
    st.integers(-30, 40),
    st.integers(0, 20),
    st.integers(0, 10),
    st.sampled_from([None, (1.5, -0.2), (-1.2, 0.1)]),
)
def test_davit_statics_agree_with_pynite(legs, angle, heel, trim, base):
    points = tuple(map(tuple, np.cumsum([(0, 0), *legs], axis=0) / 10))
    angle, heel, trim = map(math.radians, (angle, heel, trim))
    lengths = [math.hypot(*leg) / 10 for leg in legs]
    rig = Rig(points, 9000, 700 * sum(lengths), 0, heel, trim, (angle, angle), base and (base, points[1]))
    try:
        solved = solve_arm(rig)
    except DeadCentreError:
        assume(False)
    turned = [
        (x * math.cos(angle) + z * math.sin(angle), 0, z * math.cos(angle) - x * math.sin(angle)) for x, z in points
    ]
    down = np.array([math.tan(heel), math.tan(trim), -1]) / math.hypot(math.tan(heel), math.tan(trim), 1)
    push, pivot, ends = pynite_arm(turned, down, 9000, 700, base and (base[0], 0, base[1]))
    close = {"rel": 1e-3, "abs": 0.05}
    assert (solved.cylinder_force[-1], *solved.pivot_force[-1]) == pytest.approx((push, *pivot), **close)
    for leg, end in enumerate(ends):
        station = list(solved.leg).index(leg)
        tangent = np.subtract(turned[leg + 1], turned[leg]) / lengths[leg]
        normal, force, moment = np.array([tangent[2], 0, -tangent[0]]), -end[:3], -end[3:]
        found = [
            getattr(solved, name)[-1, station]
            for name in ("axial", "shear", "lateral_shear", "torque", "moment", "lateral_moment")
        ]
        assert found == pytest.approx(
            [force @ tangent, force @ normal, force[1], moment @ tangent, moment[1], moment @ normal], **close
        )


def test_the_rope_and_a_side_offset_by_hand():
    arm = ((0, 0), (0, 3), (2, 3))
    to_deck = solve_arm(Rig(arm, 1000, 0, 0.2, lead=(2, 0)))
    assert (to_deck.axial[0, 0], to_deck.moment[0, 0], abs(to_deck.torque[0, -1])) == pytest.approx((-2000, 4000, 400))
    along_arm = solve_arm(Rig(arm, 1000, 0, lead=(0, 3), lead_on_arm=True, falls=2))
    assert (along_arm.axial[0, -1], along_arm.moment[0, 0], *along_arm.pivot_force[0]) == pytest.approx(
        (-500, 2000, 0, 0, 1000)
    )


def test_the_governing_position_is_the_furthest_outboard_and_feeds_the_rules():
    (davit,) = analyse(seiner())["davits"]
    governing = davit["governing"]
    assert (governing["angle"], governing["heel"]) == pytest.approx((25, 10))
    assert finding(seiner(), "aisc/member-flexure").actual == pytest.approx(
        1.15 * max(governing["moment"]) + 1.2 * davit["wind_force"]
    )


def test_members_share_out_the_whole_arm():
    (arm,) = sample()["davits"][0]["members"]
    post, head = arm | {"to_point": 2}, arm | {"id": "head", "from_point": 2}
    lower, upper = analyse(seiner({f"{DAVIT}.members": [post, head]}))["davits"][0]["members"]
    assert upper["moment"] < lower["moment"]
    for members in ([head], "none", [arm | {"forces": {"moment": "1 kN·m"}}]):
        assert "from point 1 to point 2" in str(only_problem(seiner, {f"{DAVIT}.members": members}))


@pytest.mark.parametrize(
    ("key", "small", "large", "rule"),
    [
        ("members.0.length", "0.6 m", "6 m", "aisc/member-compression"),
        ("cylinder.load", "5 kN", "90 kN", "deck-machinery/cylinder-rod"),
    ],
)
def test_a_given_value_counts_only_if_worse_than_the_geometrys(key, small, large, rule):
    less, more = (finding(seiner({f"{DAVIT}.{key}": value}), rule).utilisation for value in (small, large))
    assert less == finding(seiner(), rule).utilisation < more


def test_a_cylinder_through_dead_centre_is_left_to_a_person():
    found = finding(seiner({f"{DAVIT}.geometry.luffing.angles": ["-15°", "100°"]}), "aisc/member-flexure")
    assert found.status == "review" and "no leverage" in str(found.reasons[0])


def test_sections_against_closed_forms_and_aiscs_tables():
    assert sections.area(100, 100, 5, 50) == pytest.approx(math.pi * (100**2 - 90**2) / 4)
    assert sections.second_moment(100, 100, 5, 50) == pytest.approx(math.pi * (100**4 - 90**4) / 64)
    assert sections.plastic_modulus(100, 100, 5, 50) == pytest.approx((100**3 - 90**3) / 6)
    circle = 2 * math.pi * (math.sqrt(120**2 - 45**2) - math.sqrt(120**2 - 50**2))
    assert sections.radial_integral(100, 100, 5, 50, 120) == pytest.approx(circle, rel=1e-5)
    hss = (6, 4, 0.349, 0.698)
    found = [
        property_of(*hss)
        for property_of in (sections.area, sections.second_moment, sections.plastic_modulus, sections.torsion_constant)
    ]
    assert found == pytest.approx([6.18, 28.3, 11.9, 32.8], rel=5e-3)


# Unit polar and bending moments of area, from the usual tables for welds taken as lines; d is the length, b the width.
d, b = 200, 120


@pytest.mark.parametrize(
    ("pattern", "polar", "corner", "modulus"),
    [
        ("line", d**3 / 12, (0, d / 2), d**2 / 6),
        ("two-lines", d * (3 * b**2 + d**2) / 6, (b / 2, d / 2), d**2 / 3),
        ("box", (b + d) ** 3 / 6, (b / 2, d / 2), b * d + d**2 / 3),
        (
            "channel",
            (2 * b + d) ** 3 / 12 - b**2 * (b + d) ** 2 / (2 * b + d),
            (b - b**2 / (2 * b + d), d / 2),
            b * d + d**2 / 6,
        ),
        (
            "angle",
            ((b + d) ** 4 - 6 * b**2 * d**2) / (12 * (b + d)),
            (b**2 / (2 * (b + d)), d - d**2 / (2 * (b + d))),
            None,
        ),
        (
            "tee",
            d**3 * (4 * b + d) / (12 * (b + d)) + b**3 / 12,
            (0, d - d**2 / (2 * (b + d))),
            d**2 * (4 * b + d) / (6 * (2 * b + d)),
        ),
        ("circle", math.pi * d**3 / 4, (0, d / 2), math.pi * d**2 / 4),
    ],
)
def test_weld_patterns(pattern, polar, corner, modulus):
    lines, far = pattern_lines(pattern, d, b), 1e9
    assert peak_line_force(lines, (0, 1 / far, 0), (far, 0, 0)) == pytest.approx(math.hypot(*corner) / polar, rel=1e-3)
    if modulus:
        assert peak_line_force(lines, (0, 1 / far, 0), (0, 0, far)) == pytest.approx(1 / modulus, rel=1e-3)


@given(st.floats(0, 6.28))
def test_a_weld_group_does_not_care_how_it_is_turned(angle):
    def turn(x, y, *z):
        return x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle), *z

    lines, force, at = pattern_lines("angle", d, b), (3, -5, 2), (40, 10, 90)
    turned = [(turn(*start), turn(*end)) for start, end in lines]
    assert peak_line_force(turned, turn(*force), turn(*at)) == pytest.approx(peak_line_force(lines, force, at))


def test_a_single_line_cannot_be_bent_about_itself():
    assert peak_line_force(pattern_lines("line", d, 0), (1, 0, 0), (0, 0, 50)) is None


def design_example(fy, fu=58, **parts):
    steel = {
        "kind": "carbon-steel",
        "yield_strength": f"{fy} ksi",
        "tensile_strength": f"{fu} ksi",
        "elastic_modulus": "29000 ksi",
    }
    davit = {"hoist_speed": "20 m/min", "duty": {"hours": "800 h", "spectrum": "L2"}, "wind": "none"}
    davit |= {key: [part | ({} if key == "welds" else {"material": "steel"})] for key, part in parts.items()}
    return vessel({"format": 1, "name": "Example", "materials": {"steel": steel}, "davits": [davit]})


def member(shape, *sizes, length="16 ft", axial="compression", **more):
    keys = ("diameter", "wall") if shape == "pipe" else ("depth", "width", "wall")
    section = {"shape": shape} | {key: f"{size} in" for key, size in zip(keys, sizes, strict=True)}
    forces = {axial: "1 kN", "moment": "1 kN·m", "shear": "1 kN", "torque": "1 kN·m"}
    return {"section": section, "length": length, "effective_length_factor": 1, "forces": forces} | more


KIP, KIP_INCH = 4.4482216, 4.4482216 * 0.0254
LUG = {
    "count": 1,
    "thickness": "0.5 in",
    "width": "4.25 in",
    "pin_diameter": "1 in",
    "hole_diameter": "1 in",
    "end_distance": "2.25 in",
    "force": "1 kN",
}
WELD = {"pattern": "two-lines", "length": "27 in", "width": "1 in", "leg": "3/16 in", "electrode": "E70"}
WELD |= {"force": ["0 kN", "1 kN", "0 kN"], "at": ["0 mm"] * 3}


@pytest.mark.parametrize(
    ("rule", "fy", "parts", "allowable"),
    [
        pytest.param(
            "member-tension",
            46,
            {"members": member("hss", 6, 4, "3/8", axial="tension", effective_net_area="5.21 in2")},
            151 * KIP,
            id="D.4",
        ),
        pytest.param(
            "member-tension",
            46,
            {"members": member("hss", 6, 4, "3/8", axial="tension", effective_area_ratio=1)},
            170 * KIP,
            id="D.4 yield",
        ),
        pytest.param("lug-tension", 50, {"lugs": LUG}, 47.3 * KIP, id="D.7 rupture"),
        pytest.param("lug-tension", 36, {"lugs": LUG}, 45.8 * KIP, id="D.7 yield"),
        pytest.param("lug-shear", 36, {"lugs": LUG}, 47.9 * KIP, id="D.7 shear"),
        pytest.param("pin-bearing", 36, {"lugs": LUG}, 16.2 * KIP, id="D.7 bearing"),
        pytest.param("member-compression", 46, {"members": member("hss", 12, 10, "1/2")}, 448 * KIP, id="E.9"),
        pytest.param("member-flexure", 50, {"members": member("hss", 8, 8, "3/16")}, 30.2 * 12 * KIP_INCH, id="F.8B"),
        pytest.param("member-shear", 50, {"members": member("pipe", 16, 0.375)}, 155 * KIP, id="G.5"),
        pytest.param(
            "member-torsion", 50, {"members": member("pipe", 5, 0.25, length="14 ft")}, 143 * KIP_INCH, id="H.5B"
        ),
        pytest.param("weld-strength", 36, {"welds": WELD}, 137 * KIP, id="J.1"),
    ],
)
def test_aisc_design_examples(rule, fy, parts, allowable):
    assert finding(design_example(fy, **parts), f"aisc/{rule}").limit == pytest.approx(allowable, rel=1e-2)


def test_a_weld_across_its_load_gains_half_only_if_asked():
    across = WELD | {"length": "4 in", "force": ["1 kN", "0 kN", "0 kN"]}
    plain, increased = (
        finding(design_example(36, welds=across | {"directional_increase": asked}), "aisc/weld-strength").limit
        for asked in (False, True)
    )
    assert increased == pytest.approx(1.5 * plain)


def test_the_end_of_a_rectangular_tube_gains_nothing():
    box = {"pattern": "box", "length": "100 mm", "width": "100 mm", "leg": "5 mm", "directional_increase": True}
    found = finding(design_example(36, welds=WELD | box | {"force": ["0 kN", "0 kN", "200 kN"]}), "aisc/weld-strength")
    assert (found.status, found.limit) == ("fail", pytest.approx(204.8, abs=0.05))


def huacho(changes=None):
    return vessel(changed(sample("huacho-5"), changes or {}))


def test_a_tight_bend_takes_winklers_stress():
    bent = huacho({f"{DAVIT}.members.0.bend_radius": "300 mm"})
    area, integral = 200**2 - 187.2**2, 200 * math.log(400 / 200) - 187.2 * math.log(393.6 / 206.4)
    neutral = area / integral
    (stress,) = [step.value for step in finding(bent, "aisc/allowable-combined").working if step.name == "σ_bending"]
    assert stress == pytest.approx(14.317e6 * (neutral - 200) / (area * (300 - neutral) * 200))
    assert finding(bent, "aisc/member-flexure").status == "review"


def test_wind_alone_bends_a_weld_about_its_worst_axis():
    found = finding(huacho({f"{DAVIT}.welds.0.force": ["0 kN"] * 3}), "aisc/weld-strength")
    assert found.utilisation == pytest.approx(355 * (1 / 336 + math.hypot(1200 / 3192, 1200 / 9408)) / 526.5, 1e-3)


def test_a_load_factor_weakens_the_basis_but_lends_no_source():
    cited = finding(huacho({f"{DAVIT}.hoist_speed": "40 m/min"}), "aisc/member-flexure").citation
    assert (cited.basis, cited.source) == ("secondary", None)


def test_a_steel_seats_weld_has_a_least_size():
    thin = seiner({f"{LINE}.seats.0.welds": [{"leg": "1 mm", "thinner_part": "25.4 mm"}]})
    assert finding(thin, "aisc/seat-weld-minimum-size").status == "fail"


def test_on_aluminium_the_older_stresses_apply_by_analogy_and_360_is_for_review():
    light = huacho({"materials.a36.kind": "aluminium"})
    older, current = (finding(light, f"aisc/{rule}") for rule in ("allowable-combined", "member-flexure"))
    assert (older.status, current.status) == ("pass", "review") and "by analogy" in str(older.reasons[0])
    for rule, key in (("member-slenderness", "members"), ("lug-proportions", "lugs")):
        found = finding(
            seiner({"materials.al": {"kind": "aluminium"}, f"{DAVIT}.{key}.0.material": "al"}), f"aisc/{rule}"
        )
        assert "by analogy" in str(found.reasons[-1])


@pytest.mark.parametrize(
    ("name", "rule", "figures", "status"),
    [
        ("huacho-5", "aisc/allowable-combined", {"τ": "4.09", "actual": "57.8", "factor": "2.60", "Fy": "250"}, "pass"),
        ("huacho-5", "aisc/member-flexure", {"limit": "53.88"}, "pass"),
        ("huacho-5", "aisc/member-shear", {"limit": "215.2"}, "pass"),
        ("huacho-5", "aisc/member-torsion", {"limit": "43.09"}, "pass"),
        ("huacho-5", "aisc/member-compression", {"limit": "495.6"}, "pass"),
        ("huacho-5", "deck-machinery/pin-diameter", {"limit": "63.9"}, "pass"),
        ("huacho-5", "deck-machinery/cylinder-rod", {"limit": "38.0"}, "pass"),
        ("huacho-5", "deck-machinery/cylinder-pressure", {"actual": "12.1"}, "pass"),
        ("huacho-5", "deck-machinery/weld-size", {"limit": "3.1"}, "pass"),
        ("huacho-5", "deck-machinery/rope-strength", {"limit": "34.3", "utilisation": "0.99"}, "pass"),
        ("huacho-5", "deck-machinery/rope-strength-people", {"limit": "58.8"}, "fail"),
        ("huacho-5", "deck-machinery/winch-torque", {"actual": "0.883", "limit": "0.845"}, "fail"),
        (
            "gran-cacique-ii",
            "machine-design/seat-bearing",
            {"bearing_stress": "18.75", "actual": "3.84", "limit": "3.44"},
            "pass",
        ),
        ("gran-cacique-ii", "machine-design/seat-shear", {"shear_stress": "1.19"}, "pass"),
        ("gran-cacique-ii", "machine-design/key-shear", {"stress": "48.8", "actual": "1.80"}, "pass"),
        ("gran-cacique-ii", "machine-design/seat-weld", {"limit": "3.44"}, "fail"),
    ],
)
def test_real_equipment(cli, name, rule, figures, status):
    found = cli("check", f"vessels/{name}.yaml", "--select", rule, "--format", "json").json["vessels"][0]["findings"][0]
    values = {key: entry["value"] for key, entry in found["values"].items()} | found
    assert (
        {key: f"{values[key]:.{len(text.partition('.')[2])}f}" for key, text in figures.items()},
        found["status"],
    ) == (figures, status)


def test_the_ferrys_seat_weld_worked_afresh():
    thrust, polar = 85097 * math.cos(math.radians(10)) / 2, 250 * (3 * 480**2 + 250**2) / 6
    assert thrust * 500 * math.hypot(240, 125) / polar / 0.707 == pytest.approx(254.7, rel=3e-3)
    one_line = changed(sample("gran-cacique-ii"), {"shaft_lines": sample("gran-cacique-ii")["shaft_lines"][:1]})
    in_plane = changed(
        one_line,
        {
            f"{LINE}.seats.0.welds.0.at": ["500 mm", "0 mm", "0 mm"],
            f"{LINE}.seats.0.weight": "1 N",
            f"{LINE}.seats.0.torque_arm": "5 m",
            f"{LINE}.seats.0.thrust_angle": "0°",
        },
    )
    (line_force,) = [
        step.value
        for step in finding(vessel(in_plane), "machine-design/seat-weld").working
        if step.name == "line_force"
    ]
    force = 85097 / 2
    assert line_force == pytest.approx(
        math.hypot(force * 500 * 125 / polar, force / 500 + force * 500 * 240 / polar), rel=1e-3
    )


def test_a_finite_element_stress_meets_the_same_allowable():
    run = seiner({f"{LINE}.seats.0.stresses": [{"id": "toe", "kind": "combined", "stress": "151 MPa"}]})
    found = finding(run, "aisc/allowable-computed-stress")
    assert (found.subject, found.limit, found.status) == ("toe", 150, "fail")
