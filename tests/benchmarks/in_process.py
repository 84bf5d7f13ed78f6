import json
import math
from functools import partial
from itertools import pairwise

import pint
import yaml
import zen

import rulecheck
from rulecheck.analysis.solvers.alignment import solve_alignment
from rulecheck.engine.rule_check import run_rule
from rulecheck.facts.store import Facts
from tests.benchmarks.timing import row, side_by_side
from tests.oracles import pynite_alignment
from tests.support import LINE, VESSELS, changed, one_rule, sample, vessel

SEINER = VESSELS / "example-seiner.yaml"
FORMULA = """
given:
  P: shaft.power in kW
  n: shaft.speed in rpm
  Rm: shaft.material.tensile_strength in MPa
  d: shaft.diameter in mm
let:
  k: {by: line.propeller.fitting, keyed: 1.26, otherwise: 1.22}
require: d >= 100 * k * cbrt(P / n * 560 / (min(Rm, 600) + 160))
"""


def zen_decision():
    table = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": "fitting", "name": "fitting", "field": "fitting"}],
        "outputs": [{"id": "k", "name": "k", "field": "k"}],
        "rules": [{"_id": "1", "fitting": '"keyed"', "k": "1.26"}, {"_id": "2", "fitting": "", "k": "1.22"}],
    }
    formulas = {
        "limit": "100 * k * (P / n * 560 / (min([Rm, 600]) + 160)) ^ (1 / 3)",
        "passes": "d >= $.limit",
        "utilisation": "$.limit / d",
    }
    expressions = {"expressions": [{"id": key, "key": key, "value": value} for key, value in formulas.items()]}
    kinds = {"inputNode": {}, "decisionTableNode": table, "expressionNode": expressions, "outputNode": {}}
    nodes = [{"id": kind, "name": kind, "type": kind, "content": content} for kind, content in kinds.items()]
    edges = [{"id": first, "sourceId": first, "targetId": second} for first, second in pairwise(kinds)]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def evaluation():
    facts = Facts(rulecheck.load_vessel(SEINER))
    (rule,) = one_rule(FORMULA).rules
    shafts = facts.vessel.shaft_lines[0].shafts
    facts = facts.supposing([(facts.vessel.shaft_lines[0], "shafts", shafts[:1])])
    decision, inputs = zen_decision(), {"fitting": "keyed", "P": 600, "n": 360, "Rm": 600, "d": 150}
    quantity = pint.UnitRegistry().Quantity
    power, speed, strength, diameter = map(quantity, ("600 kW", "360 rpm", "600 MPa", "150 mm"))
    cap, addend, constant = map(quantity, ("600 MPa", "160 MPa", "560e6 mm**3 * MPa * rpm / kW"))

    def with_pint():
        limit = (1.26 * (power / speed * constant / (min(strength, cap) + addend)) ** (1 / 3)).to("mm")
        return limit.magnitude, diameter >= limit, float(limit / diameter)

    (finding,) = run_rule(rule, facts)
    for limit in (with_pint()[0], decision.evaluate(inputs)["result"]["limit"]):
        assert math.isclose(finding.limit, limit, rel_tol=1e-4)
    ours, graph, quantities = side_by_side(
        lambda: run_rule(rule, facts), lambda: decision.evaluate(inputs), with_pint, calls=300
    )
    yield row("One rule to a finding, against a zen-engine graph", ours, graph, least=5)
    yield row("The same, against pint quantities", ours, quantities, least=5)


def alignment():
    facts = Facts(rulecheck.load_vessel(SEINER))
    beam = facts.at(facts.vessel.shaft_lines[0], ("layout",)).value.beam
    raised = [beam.raised([1e-3 * (other is one) for other in beam.supports]) for one in beam.supports]
    assert math.isclose(solve_alignment(beam).reactions[0], pynite_alignment(beam)[0][0], rel_tol=1e-6)
    times = side_by_side(lambda: solve_alignment(beam), lambda: list(map(pynite_alignment, [beam, *raised])), calls=3)
    yield row("Alignment and influence matrix, against PyNite", *times, least=20)


def with_readings(count):
    readings = [{"part": "aft", "station": str(n), "clearance": f"{2 + n / count:.4f} mm"} for n in range(count)]
    return changed(sample(), {"surveys.1.readings": readings})


def with_bearings(count):
    aft, *_, last = sample()["shaft_lines"][0]["bearings"]
    inner = [
        {"id": f"line-{n}", "role": "intermediate", "position": f"{1 + 7.5 * n / count:.4f} m", "length": "20 mm"}
        for n in range(count - 2)
    ]
    return changed(sample(), {f"{LINE}.bearings": [aft, *inner, last], "surveys": []})


def load_and_check(data):
    return rulecheck.check(vessel(data))


def rows():
    yield from evaluation()
    text = SEINER.read_bytes()
    times = side_by_side(
        lambda: rulecheck.check(rulecheck.load_vessel(SEINER)), lambda: yaml.load(text, yaml.CSafeLoader), rounds=40
    )
    yield row("The seiner loaded and checked, against a C-loader parse", *times, most=8)
    yield from alignment()
    for name, build, count in (("readings", with_readings, 500), ("bearings", with_bearings, 10)):
        jobs = [partial(load_and_check, build(size)) for size in (10 * count, count)]
        yield row(f"{10 * count} {name}, against {count}", *side_by_side(*jobs, rounds=5), most=11)
