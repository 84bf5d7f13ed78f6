"""What `analyse` says of a rudder: its force and torque each way, and how its supports share the greater force."""

from __future__ import annotations

from functools import partial

from rulecheck.facts.store import Reader
from rulecheck.facts.summaries import Data, Sections, Summary, all_reported, reported
from rulecheck.reading import units
from rulecheck.vessel.steering.rudders import Rudder

# The force is a standard's choice, so it is read from its ruleset.
_RULE = "iacs-rudders/stock-diameter"
_EACH_WAY = {"speed": "V", "force": "CR", "lever": "r", "torque": "QR", "torque_diameter": "dt"}
_WITH_BENDING = {"moment": "M", "stock_diameter": "dc"}
_SIZES = ("height", "top_chord", "bottom_chord")
_STEPS = 24


def _of_rudder(sections: Sections, rudder: Rudder) -> Data:
    blade = sections.attempt("blade", partial(_blade, rudder=rudder))
    conditions = blade and sections.attempt("conditions", partial(_conditions, sections=sections, rudder=rudder))
    force = max(row["force"] for row in conditions) if conditions else None
    beam = force and sections.attempt("supports", partial(_beam, rudder=rudder, force=force))
    return {"blade": blade, "conditions": conditions, **(beam or {"supports": None, "bending": None})}


def _blade(read: Reader, rudder: Rudder) -> Data:
    kind, balance, area, *sizes = read.all(rudder, "kind", "balance", "area", *_SIZES)
    shape = dict(zip(_SIZES, all_reported(sizes, units.LENGTH), strict=True))
    return {"kind": kind, "balance": balance, "area": reported(area, units.AREA), **shape}


def _conditions(read: Reader, sections: Sections, rudder: Rudder) -> list[Data]:
    vessel = read.facts.vessel
    wanted = (vessel, "hull.service_speed"), (vessel, "hull.astern_speed"), (rudder, "profile"), (rudder, "position")
    read.together(*wanted)
    if read(rudder, "kind") == "horn":
        read(rudder, "beam")
    # A bound on a heel's moment serves a verdict, but is no result to print.
    is_solved = hasattr(read.maybe(rudder, "beam"), "moment")
    names = _EACH_WAY | (_WITH_BENDING if is_solved else {})
    return [
        {"condition": way, **dict.fromkeys(_WITH_BENDING)}
        | sections.adviser.values(_RULE, {key: f"{name}_{way}" for key, name in names.items()}, rudder=rudder)
        for way in ("ahead", "astern")
    ]


def _beam(read: Reader, rudder: Rudder, force: float) -> Data:
    beam, spacing = read.all(rudder, "beam", "bearing_spacing")
    newtons = force / (reported(1.0, units.FORCE) or 1.0)
    supports = [("upper", -spacing, beam.upper_force(spacing)), ("neck", 0.0, beam.neck_force(spacing))]
    supports += [("pintle", beam.heel_depth, beam.heel_force)] if beam.heel_distance else []
    on_blade = [beam.neck_distance + beam.height * step / _STEPS for step in range(_STEPS + 1)]
    depths = [0.0, *on_blade, *([beam.heel_depth] if beam.heel_distance else [])]
    return {
        "supports": [
            {"support": name, "depth": reported(depth, units.LENGTH), "force": force * share}
            for name, depth, share in supports
        ],
        "bending": {
            "blade_top": reported(beam.neck_distance, units.LENGTH),
            "depth": all_reported([-spacing, *depths], units.LENGTH),
            "moment": all_reported([0.0, *(newtons * beam.moment(depth) for depth in depths)], units.TORQUE),
        },
    }


SUMMARY = Summary(of_each={"rudders": _of_rudder})
