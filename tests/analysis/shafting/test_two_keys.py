"""One fact under two keys: no rule passes by reading the kinder."""

import pytest

from rulecheck import check
from rulecheck.facts.store import Facts
from tests.support import LINE, REMOVE, TAIL, changed, finding, sample, seiner, vessel

LINE_SHAFT = f"{LINE}.shafts.1"
DAVIT = "davits.0"
# UR M68: 100 k ∛(P/n · 560/(Rm + 160)), with k = 1, for the seiner's 600 kW at 360 rpm and 600 MPa.
PLAIN = 100 * (600 / 360 * 560 / 760) ** (1 / 3)


def with_readings(*readings, changes=None):
    return seiner({"surveys.1.readings": [*sample()["surveys"][1]["readings"], *readings], **(changes or {})})


def says(found):
    return " ".join(map(str, found.reasons))


def warnings_of(result):
    return " ".join(str(problem.cause) for problem in result.problems)


@pytest.mark.parametrize(("journal", "status"), [(PLAIN + 0.1, "pass"), (PLAIN - 0.1, "fail")])
def test_a_bare_journal_is_the_shafts_size(journal, status):
    measured = with_readings({"part": "line-1", "station": "2", "journal": f"{journal} mm"})
    listed = seiner({f"{LINE}.bearings.3.journal_diameter": f"{journal} mm"})
    for described in (measured, listed):
        found = finding(described, "iacs/intermediate-shaft-diameter")
        assert (found.status, found.actual, found.limit) == (status, pytest.approx(journal), pytest.approx(PLAIN))


def test_a_journal_counts_against_its_own_shaft_only():
    described = seiner({f"{LINE}.bearings.3.journal_diameter": "98 mm"})
    assert finding(described, "abs/propeller-shaft-diameter").actual == pytest.approx(150)


def test_a_journal_over_a_liner_shows_what_is_left_of_it():
    found = finding(seiner({"surveys.1.readings.0.journal": "162 mm"}), "directemar/liner-wear")
    assert (found.status, found.actual) == ("fail", pytest.approx((162 - 150) / 2))


def stepped(tail_length):
    tail, line = sample()["shaft_lines"][0]["shafts"]
    tube = tail | {"id": "tube", "role": "stern-tube", "diameter": "123 mm", "length": f"{3.6 - tail_length} m"}
    shafts = [tail | {"length": f"{tail_length} m"}, tube, line]
    return {f"{LINE}.shafts": shafts, f"{LINE}.couplings.0.joins": ["tube", "intermediate"]}


@pytest.mark.parametrize(("tail_length", "status"), [(0.9, "fail"), (0.92, "pass")])
def test_the_tail_shafts_size_holds_to_the_forward_edge_of_the_aft_bearing(tail_length, status):
    assert finding(seiner(stepped(tail_length)), "abs/stern-tube-shaft-diameter").status == status


def test_a_shaft_in_a_stern_tube_bearing_is_no_intermediate_shaft():
    result = check(seiner({f"{LINE}.bearings.2.role": "stern-tube"}), "abs")
    assert "intermediate.role is taken as stern-tube, in view of line-1.role" in warnings_of(result)
    assert result.exit_code != 0


def test_the_bearing_nearest_the_propeller_is_the_aft_one():
    described = seiner({f"{LINE}.bearings.0.role": "stern-tube", f"{LINE}.bearings.0.length": "200 mm"})
    assert finding(described, "abs/aft-bearing-length").status == "fail"


def test_a_key_makes_a_keyway_whatever_the_feature():
    keys = sample()["shaft_lines"][0]["keys"]
    keys = [*keys, keys[0] | {"id": "second", "shaft": "intermediate", "mean_diameter": "100 mm"}]
    thin = {f"{LINE_SHAFT}.diameter": "110 mm"}
    assert finding(seiner(thin), "iacs/intermediate-shaft-diameter").status == "pass"
    found = finding(seiner(thin | {f"{LINE}.keys": keys}), "iacs/intermediate-shaft-diameter")
    assert (found.status, found.limit) == ("fail", pytest.approx(PLAIN * 1.1))


def test_a_keyless_propeller_with_a_key_must_pass_as_keyed():
    limits = {
        fitting: finding(seiner({f"{LINE}.propeller.fitting": fitting, f"{LINE}.keys": keys}), rule).limit
        for fitting, keys in (("keyed", REMOVE), ("keyless", "none"))
        for rule in ["iacs/propeller-shaft-diameter"]
    }
    between = {f"{TAIL}.diameter": f"{sum(limits.values()) / 2} mm", f"{LINE}.propeller.fitting": "keyless"}
    assert finding(seiner(between | {f"{LINE}.keys": "none"}), "iacs/propeller-shaft-diameter").status == "pass"
    found = finding(seiner(between), "iacs/propeller-shaft-diameter")
    assert found.status == "fail" and "fitting disagrees with propeller-key.shaft" in says(found)


@pytest.mark.parametrize(
    ("changes", "rules", "names"),
    [
        ({f"{LINE}.propeller.fitting": "flanged", f"{LINE}.keys": "none"}, "abs", "main.couplings"),
        ({f"{LINE}.keys": "none"}, "abs", "main.keys"),
        ({DAVIT: {"id": "boat-davit", "load": "1 t", "members": "none"}}, "aisc", "boat-davit.members"),
    ],
)
def test_a_part_that_another_key_implies_is_left_to_a_person(changes, rules, names):
    result = check(seiner(changes), rules)
    assert result.exit_code == 3
    assert any(found.status == "review" and names in says(found) for found in result.findings)


@pytest.mark.parametrize(("load", "status"), [("1000 kg", "pass"), ("10 t", "review")])
def test_typed_forces_must_be_able_to_carry_the_load(load, status):
    forces = {"compression": "12 kN", "moment": "14 kN·m", "shear": "17 kN", "torque": "2 kN·m"}
    changes = {f"{DAVIT}.load": load, f"{DAVIT}.members.0.forces": forces, f"{DAVIT}.geometry": REMOVE}
    result = check(seiner(changes | {f"{DAVIT}.lugs": "none"}), "aisc", select="*shear")
    assert {found.status for found in result.findings if found.subject == "arm"} == {status}


@pytest.mark.parametrize("protection", ["coated", "none", "partial-liner"])
def test_a_liner_that_is_described_is_judged_whatever_the_protection(protection):
    changes = {f"{TAIL}.protection": protection, "surveys.1.readings.8.liner_thickness": "6 mm"}
    found = finding(seiner(changes), "directemar/liner-wear")
    assert (found.status, found.actual) == ("fail", pytest.approx(6))


@pytest.mark.parametrize(("examined", "status"), [("2022-03-21", "pass"), ("2022-03-19", "fail")])
def test_a_sleeve_between_liners_has_its_own_interval(examined, status):
    work = [{"part": "tail", "done": "sleeve-examined", "date": examined}]
    changes = {f"{TAIL}.protection": "partial-liner", "work": work}
    assert finding(seiner(changes), "directemar/sleeve-interval").status == status


@pytest.mark.parametrize(
    ("changes", "rule", "names"),
    [
        ({f"{TAIL}.protection": "oil", f"{TAIL}.liner": REMOVE}, "iacs/propeller-shaft-diameter", "aft.lubricant"),
        ({f"{LINE}.gearbox.ratio": "1:5"}, "abs/propeller-shaft-diameter", "step_up"),
        ({f"{LINE}.couplings.0.bolts.pitch_circle": "171 mm"}, "abs/flange-thickness", "tail.diameter"),
        ({f"{LINE}.couplings.0.flange_diameter": "282 mm"}, "abs/coupling-bolt-diameter", "flange_diameter"),
        ({f"{DAVIT}.rope.diameter": "5 mm"}, "deck-machinery/rope-strength", "rope.diameter"),
        ({f"{DAVIT}.welds.0.force": ["0 kN", "0.1 kN", "0.2 kN"]}, "aisc/weld-strength", "boat-davit.load"),
        (
            {f"{DAVIT}.pins.0.material": "astm-a36", f"{DAVIT}.pins.0.corrected_endurance_strength": "600 MPa"},
            "deck-machinery/pin-diameter",
            "tensile",
        ),
        (
            {
                f"{LINE}.seats.0.welds": [
                    sample()["davits"][0]["welds"][0] | {"id": "foot", "force": ["0 kN", "1 kN", "1 kN"]}
                ]
            },
            "aisc/seat-weld-strength",
            "one foot takes",
        ),
        ({f"{LINE}.couplings.0.bolts.count": "40"}, "abs/coupling-bolt-diameter", "pitch_circle"),
    ],
)
def test_a_value_that_another_belies_cannot_pass(changes, rule, names):
    found = finding(seiner(changes), rule)
    assert found.status == "review" and names in says(found)


def test_a_step_up_gear_passes_once_confirmed():
    gearbox = {"ratio": "1:1.2", "step_up": True}
    assert finding(seiner({f"{LINE}.gearbox": gearbox}), "abs/propeller-shaft-diameter").status == "pass"


def test_a_motor_with_cylinders_is_held_to_a_diesels_size():
    changes = {f"{LINE}.engine.kind": "electric", f"{LINE_SHAFT}.diameter": "105 mm"}
    motor = {f"{LINE}.engine.cylinders": REMOVE, f"{LINE}.engine.strokes": REMOVE}
    assert finding(seiner(changes | motor), "iacs/intermediate-shaft-diameter").status == "pass"
    found = finding(seiner(changes), "iacs/intermediate-shaft-diameter")
    assert (found.status, found.limit) == ("fail", pytest.approx(PLAIN))


def test_a_flange_bolted_to_the_gearbox_is_held_by_it():
    """PyNite gives these reactions for the same beam on three supports."""
    line = {
        "id": "main",
        "propeller": {"mass": "110 kg"},
        "gearbox": {"ratio": "2:1"},
        "shafts": [{"id": "tail", "role": "propeller", "material": "steel", "length": "6.143 m", "diameter": "4 in"}],
        "bearings": [{"role": "aft", "position": "0.35 m"}, {"role": "stern-tube", "position": "2.4 m"}],
        "couplings": [{"id": "flange", "kind": "flange", "joins": ["tail", "gearbox"], "mass": "24 kg"}],
    }
    steel = {"kind": "carbon-steel", "elastic_modulus": "206 GPa", "density": "7850 kg/m3"}
    data = {"format": 1, "name": "Held", "materials": {"steel": steel}, "shaft_lines": [line]}
    result = check(vessel(data), "lr", select="bearing-reaction")
    assert [found.actual for found in result.findings] == pytest.approx([1.78, 2.17, 1.20], abs=0.006)
    loose = vessel(changed(data, {f"{LINE}.couplings.0.kind": "flexible"}))
    assert len(check(loose, "lr", select="bearing-reaction").findings) == 2


def test_lugs_share_the_sideways_moment_as_a_couple():
    """Trim and offset put 4.15 kN·m across the pivot, and the dynamic factor is 1.15."""
    described = seiner({f"{DAVIT}.lugs.0.spacing": "220 mm", f"{DAVIT}.wind": "none"})
    force = Facts(described).at(described.davits[0].lugs[0], ("force",)).value / 1e3
    assert finding(described, "aisc/lug-shear").actual == pytest.approx(1.15 * (force / 2 + 4.15 / 0.22), rel=0.005)


def test_a_guess_is_asked_for_only_when_the_verdict_turns_on_it():
    def shear(diameter, **more):
        seat = sample()["shaft_lines"][0]["seats"][0] | {"bolt_count": "2", "bolt_diameter": diameter} | more
        return finding(seiner({f"{LINE}.seats.0": seat, f"{LINE}.thrust": "73 kN"}), "aisc/seat-bolt-shear")

    assert shear("36 mm").status == "pass" and "seat.bolt_material" in shear("36 mm").assumed
    assert (shear("20 mm").status, shear("20 mm").missing) == ("missing", ("seat.bolt_material",))
    assert shear("20 mm", bolt_material="bolt-8.8").status == "pass"
    assert shear("10 mm").status == "fail"


@pytest.mark.parametrize(("power", "status"), [("600 kW", "pass"), ("9000 kW", "review")])
def test_holtrop_is_not_trusted_at_planing_speeds(power, status):
    fast = {f"{LINE}.gearbox.ratio": "1.6:1", "hull.resistance_method": "holtrop-1982"} if status == "review" else {}
    found = finding(seiner({f"{LINE}.engine.power": power} | fast), "fao/engine-overload")
    assert found.status == status and ("range of Holtrop" in says(found)) == (status == "review")


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        (
            {
                "surveys": REMOVE,
                f"{LINE}.bearings": REMOVE,
                f"{LINE_SHAFT}.role": "engine",
                f"{LINE_SHAFT}.diameter": "70 mm",
            },
            "iacs/intermediate-shaft-diameter",
        ),
        (
            {f"{DAVIT}.cylinder.buckling_length": "0.4 m", f"{DAVIT}.cylinder.rod_diameter": "25 mm"},
            "deck-machinery/*rod*",
        ),
        ({f"{LINE}.bearings.0.grade": "SXL white", f"{LINE}.bearings.0.water_flow": "2 L/min"}, "thordon/water-flow"),
        ({"surveys.1.readings.0.journal": "151.5 mm"}, "directemar/liner-wear"),
        ({f"{LINE}.engine.count": REMOVE, f"{LINE}.gearbox.rated_power": "300 kW"}, "ratings/gearbox-power"),
    ],
)
def test_the_worse_of_two_statements_fails(changes, rule):
    assert check(seiner(changes), rule.partition("/")[0], select=rule).exit_code == 1


def test_a_flanged_shaft_that_meets_the_tail_implies_their_coupling():
    elastic = {"id": "elastic", "kind": "flexible", "joins": ["engine", "gearbox"]}
    findings = check(seiner({f"{LINE}.couplings": [elastic]}), "iacs", select="iacs/flange-thickness").findings
    assert [each.subject for each in findings if each.status == "review"] == ["intermediate/coupling"]
