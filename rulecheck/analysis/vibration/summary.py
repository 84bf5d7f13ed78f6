"""What `analyse` says of a shaft line's vibration."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import groupby
from typing import Any

from rulecheck.analysis.vibration.criticals import Critical
from rulecheck.analysis.vibration.mass_elastic import Chain
from rulecheck.analysis.vibration.torques import TorquePoint
from rulecheck.facts.store import Reader
from rulecheck.facts.summaries import Data, Sections, Summary, all_reported, reported
from rulecheck.facts.unknown import UndecidedError, Unknown
from rulecheck.reading import units
from rulecheck.vessel.shafting.lines import ShaftLine

_VIBRATIONS = ("lateral", "torsional", "axial")
# Of a mode's greatest swing: less than this is rounding, and has no sign.
_STILL = 1e-9


def _of_line(sections: Sections, line: ShaftLine) -> Data:
    data: Data = {}
    for name in _VIBRATIONS:
        found = sections.attempt(name, partial(_modes, line=line, name=name)) or (None, None)
        data[f"{name}_frequencies"], data[f"{name}_criticals"] = found
    read = Reader(sections.facts)
    data["rayleigh_frequency"] = reported(read.maybe(line, "rayleigh_frequency"), units.FREQUENCY)
    data["rated_speed"] = reported(read.maybe(line, "engine.speed"), units.ROTATION)
    data["minimum_speed"] = reported(read.maybe(line, "engine.minimum_speed"), units.ROTATION)
    data["torsional_modes"] = _mode_shapes(read, line) if data["torsional_frequencies"] else None
    data["torsional_stresses"] = sections.attempt("torsional_stresses", partial(_stresses, line=line))
    data |= dict.fromkeys(("misfiring_stresses", "vibratory_torques", "gear"))
    if not isinstance(read.maybe(line, "forced_response"), Unknown):
        data["vibratory_torques"] = _spring_torques(read, line)
        data["gear"] = sections.attempt("gear", partial(_gear, line=line))
    if line.shafts and not isinstance(read.maybe(line, "misfiring_response"), Unknown):
        data["misfiring_stresses"] = sections.attempt(
            "misfiring", partial(_stresses, line=line, key="misfiring_points")
        )
    data["barred_ranges"] = [
        {key: reported(read.maybe(barred, key), units.ROTATION) for key in ("lowest", "highest")}
        for barred in (line.torsion.barred_ranges if line.torsion else None) or ()
    ]
    return data


def _modes(read: Reader, line: ShaftLine, name: str) -> tuple[Any, Any]:
    frequencies, found = read(line, f"{name}_frequencies"), read.maybe(line, f"{name}_criticals")
    return frequencies, None if isinstance(found, Unknown) else [_critical(critical) for critical in found]


def _critical(critical: Critical) -> Data:
    return {
        "speed": reported(critical.speed, units.ROTATION),
        "frequency": critical.frequency,
        "mode": critical.mode,
        "order": critical.order,
        "excitation": critical.excitation,
    } | ({} if critical.whirl == "none" else {"whirl": critical.whirl})


def _engine_first(line: ShaftLine, entries: Sequence[Any]) -> Sequence[Any]:
    """A chain from parts is built from the propeller forward."""
    return entries if line.mass_elastic else entries[::-1]


def _mode_shapes(read: Reader, line: ShaftLine) -> list[Data]:
    chain: Chain = read(line, "chain")
    modes = []
    for number, frequency in enumerate(read(line, "torsional_frequencies")):
        shape = read(line, "chain_variants")[0].shapes[:, number].tolist()
        named = _engine_first(
            line, [(mass.name, swing) for mass, swing in zip(chain.masses, shape, strict=True) if mass.name]
        )
        greatest = max(map(abs, shape))
        scale = (
            greatest
            if next(swing for _, swing in (*named, ("", 1.0)) if abs(swing) > _STILL * greatest) > 0
            else -greatest
        )
        signs = [0 if abs(swing) <= _STILL * greatest else 1 if swing > 0 else -1 for swing in shape]
        nodes = [
            spring.name
            for spring in _engine_first(line, chain.springs)
            if signs[spring.first] * signs[spring.second] < 0
        ]
        nodes += [name for name, swing in named if abs(swing) <= _STILL * greatest][:1] if not nodes else []
        masses = [{"name": name, "amplitude": swing / scale} for name, swing in named]
        modes.append({"mode": number + 1, "frequency": frequency, "masses": masses, "nodes": nodes})
    return modes


def _stresses(read: Reader, line: ShaftLine, key: str = "stress_points") -> list[Data]:
    curves = [(shaft, read.maybe(shaft, key)) for shaft in read(line, "shafts")]
    if curves and all(isinstance(points, Unknown) for _, points in curves):
        raise UndecidedError(curves[0][1])
    return [
        {
            "shaft": read.label(shaft),
            "speed": all_reported((point.speed for point in points), units.ROTATION),
            "stress": all_reported((point.stress for point in points), units.STRESS),
        }
        for shaft, points in curves
        if not isinstance(points, Unknown)
    ]


def _spring_torques(read: Reader, line: ShaftLine) -> list[Data]:
    """Each at its own speed. The pieces of one shaft are one spring."""
    chain, response = read.all(line, "chain", "forced_response")
    speeds, curves = all_reported(response.speeds, units.ROTATION), []
    for name, pieces in groupby(_engine_first(line, range(len(chain.springs))), lambda n: chain.springs[n].name):
        numbers = list(pieces)
        torques = response.torques[:, numbers].max(axis=1) / chain.springs[numbers[0]].speed_ratio
        curves.append({"spring": name, "speed": speeds, "torque": all_reported(torques, units.TORQUE)})
    return curves


def _gear(read: Reader, line: ShaftLine) -> Data | None:
    points: tuple[TorquePoint, ...] = read(line, "gear_points")
    if not points:
        return None
    runs = [list(run) for hammers, run in groupby(points, lambda point: point.torque > point.mean_torque) if hammers]
    return {
        "speed": all_reported((point.speed for point in points), units.ROTATION),
        "torque": all_reported((point.torque for point in points), units.TORQUE),
        "mean_torque": all_reported((point.mean_torque for point in points), units.TORQUE),
        "hammer": [
            {"lowest": reported(run[0].speed, units.ROTATION), "highest": reported(run[-1].speed, units.ROTATION)}
            for run in runs
        ],
    }


SUMMARY = Summary(of_each={"shaft_lines": _of_line})
