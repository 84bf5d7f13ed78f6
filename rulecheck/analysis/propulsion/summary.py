"""What `analyse` says of the vessel's resistance, and of each line's propeller and its fit."""

from __future__ import annotations

import math
from functools import partial

from rulecheck.analysis.propulsion.conditions import Condition, demand_on
from rulecheck.analysis.propulsion.holtrop import Resistance
from rulecheck.analysis.propulsion.matching import Demand, OperatingPoint, Plant, best_pitch, merit
from rulecheck.facts.store import Reader
from rulecheck.facts.summaries import Adviser, Data, Sections, Summary, reported
from rulecheck.facts.unknown import Unknown, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.units import GRAVITY
from rulecheck.vessel.shafting.lines import ShaftLine

_KNOT = 1852 / 3600
_BEYOND_SERVICE_SPEED, _FROUDE_WITHOUT_ONE, _MOST_KNOTS = 1.2, 0.45, 80
# The cavitation limits are the ruleset's, so that they are written once.
_LIMITS = {"keller_area_ratio": "fao/keller-area", "burrill_limit": "fao/burrill-cavitation"}
_PULL_UP_RULE, _WARMEST = "iacs-propellers/pull-up-window", 35
_PULL_UP_ENDS = ("x_0", "x_35", "x_max_0", "x_max_35", "W_0", "W_35")


def _of_vessel(sections: Sections) -> Data:
    return sections.attempt("resistance", _resistance) or dict.fromkeys(("resistance_method", "hull", "resistance"))


def _resistance(read: Reader) -> Data:
    vessel = read.facts.vessel
    curve = read(vessel, "hull.curve")
    if curve.speeds:
        rows = [_resistance_row(speed, curve.total(speed), None) for speed in curve.speeds]
        return {"resistance_method": "given", "hull": None, "resistance": rows}
    form, service = read(vessel, "hull.form"), read.stated(read(vessel, "hull"), "service_speed")
    top = _BEYOND_SERVICE_SPEED * service if service else _FROUDE_WITHOUT_ONE * math.sqrt(GRAVITY * form.L)
    speeds = [knots * _KNOT for knots in range(1, min(math.ceil(top / _KNOT), _MOST_KNOTS) + 1)]
    if service and not any(math.isclose(speed, service) for speed in speeds):
        speeds = sorted([*speeds, service])
    try:
        rows = [_resistance_row(speed, sum(parts := form.resistance(speed)), parts) for speed in speeds]
    except (ArithmeticError, ValueError):
        raise for_review(Message("Holtrop's formulas have no value for this hull")) from None
    hull = {
        "block_coefficient": form.CB,
        "prismatic_coefficient": form.CP,
        "wetted_area": reported(form.S, units.AREA),
        "form_factor": form.form_factor,
    }
    return {"resistance_method": "holtrop-1984" if form.revised else "holtrop-1982", "hull": hull, "resistance": rows}


def _resistance_row(speed: float, total: float, parts: Resistance | None) -> Data:
    return {
        "speed": reported(speed, units.SPEED),
        "total": reported(total, units.FORCE),
        **{name: reported(getattr(parts, name, None), units.FORCE) for name in Resistance._fields},
        "effective_power": reported(total * speed, units.POWER),
    }


def _of_line(sections: Sections, line: ShaftLine) -> Data:
    optimise_for = sections.optimise_for
    conditions: dict[str, Condition] = Reader(sections.facts)(line, "all_conditions")
    points = {
        name: sections.attempt(name, partial(_point, condition=condition, adviser=sections.adviser))
        for name, condition in conditions.items()
    }
    optimum = None
    if optimise_for and points.get(optimise_for):
        optimum = sections.attempt("optimum", partial(_optimum, condition=conditions[optimise_for]))
    return {
        "open_water": sections.attempt("open_water", partial(_open_water, line=line)),
        "operating_points": [point for point in points.values() if point],
        "optimum": optimum,
        "pull_up": sections.attempt("pull_up", partial(_pull_up, line=line, adviser=sections.adviser)),
    }


def _pull_up(read: Reader, line: ShaftLine, adviser: Adviser) -> list[Data] | None:
    if read.facts.at(line, ("is_keyless",)).value is not True:
        return None
    ends = adviser.values(_PULL_UP_RULE, {name: name for name in _PULL_UP_ENDS}, line=line)
    # The rule gives bare figures. Its inputs are read here for what they lack, assume or leave in doubt.
    for path in ("engine.kind", "ratio", "stated_thrust", "propeller.keyless_fit.thrust"):
        read.maybe(line, path)
    read.maybe(read.facts.vessel, "hull.service_speed")
    fit_keys = ("taper", "shaft_diameter", "hub_diameter", "length", "method", "sleeve")
    read.all(
        line,
        "torque",
        "propeller.hub_material.kind",
        "propeller.hub_material.yield_strength",
        "propeller_shaft.material.kind",
        *(f"propeller.keyless_fit.{key}" for key in fit_keys),
    )
    if None in ends.values():
        raise for_review(Message("UR K3 does not settle this fit; check it against iacs-propellers to see why"))
    fitted_at = reported(read.maybe(line, "propeller.keyless_fit.temperature"), units.TEMPERATURE)
    temperatures = {float(degrees) for degrees in range(0, _WARMEST + 1, 5)}
    if fitted_at is not None and 0 <= fitted_at <= _WARMEST:
        temperatures.add(round(fitted_at, 6))

    def at(temperature: float, name: str) -> float:
        """Each is a straight line in the temperature."""
        return float(ends[f"{name}_0"] + (ends[f"{name}_35"] - ends[f"{name}_0"]) * temperature / _WARMEST)

    return [
        {"temperature": each, "least": at(each, "x"), "greatest": at(each, "x_max"), "least_load": at(each, "W")}
        for each in sorted(temperatures)
    ]


def _open_water(read: Reader, line: ShaftLine) -> list[Data]:
    series = read(line, "series")
    return [
        {"j": j, "kt": kt, "ktn": series.nozzle_thrust(j), "kq": kq, "efficiency": j * kt / (2 * math.pi * kq)}
        for j, kt, kq in series.open_water()
    ]


def _point(read: Reader, condition: Condition, adviser: Adviser) -> Data:
    point: OperatingPoint = read(condition, "point")
    plant, ratio = read.all(condition.line, "plant", "ratio")
    demand = demand_on(read, condition)
    numbers = {name: read.maybe(condition, name) for name in ("cavitation_number", "thrust_loading")}
    return {
        "condition": condition.name,
        "speed": reported(point.speed, units.SPEED),
        "shaft_speed": reported(point.shaft_speed, units.ROTATION),
        "engine_speed": reported(point.shaft_speed * ratio, units.ROTATION),
        "limited_by": point.limited_by,
        "j": point.advance_speed / (point.shaft_speed * plant.diameter),
        "thrust": reported(point.thrust, units.FORCE),
        "torque": reported(point.torque, units.TORQUE),
        "power": reported(point.power, units.POWER),
        "power_at_rated_speed": reported(point.power_at_rated_speed, units.POWER),
        "rated_power": reported(plant.power, units.POWER),
        "wake_fraction": demand and demand.wake_fraction(point.speed),
        "thrust_deduction": demand and demand.thrust_deduction,
        "open_water_efficiency": point.open_water_efficiency,
        "hull_efficiency": demand and point.hull_efficiency,
        "relative_rotative_efficiency": demand and point.rotative_efficiency,
        "propulsive_efficiency": point.open_water_efficiency * point.hull_efficiency * point.rotative_efficiency,
        **{name: None if isinstance(value, Unknown) else value for name, value in numbers.items()},
        **{name: adviser.limit(rule, line=condition.line, condition=condition) for name, rule in _LIMITS.items()},
    }


def _optimum(read: Reader, condition: Condition) -> Data:
    present: OperatingPoint = read(condition, "point")
    plant, ratio, engine_speed = read.all(condition.line, "plant", "ratio", "engine.speed")

    def choice(change: str, pitch_ratio: float, point: OperatingPoint) -> Data:
        return {
            "change": change,
            "ratio": ratio if change == "pitch" else engine_speed / point.shaft_speed,
            "pitch_ratio": pitch_ratio,
            "speed": reported(point.speed, units.SPEED),
            "thrust": reported(point.thrust, units.FORCE),
            "gain": reported(merit(point, demand(plant)) / merit(present, demand(plant)) - 1, units.SHARE),
        }

    def demand(trial: Plant) -> Demand | None:
        return demand_on(read, condition, trial)

    try:
        choices = [
            choice("ratio", plant.series.pitch_ratio, plant.operate(demand(plant), regeared=True)),
            choice("pitch", *best_pitch(plant, demand, regeared=False)),
            choice("both", *best_pitch(plant, demand, regeared=True)),
        ]
    except (ArithmeticError, ValueError):
        raise for_review(Message("no speed was found at which thrust and resistance balance")) from None
    return {"condition": condition.name, "choices": choices}


SUMMARY = Summary(_of_vessel, {"shaft_lines": _of_line})
