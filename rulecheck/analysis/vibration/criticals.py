"""Natural frequencies, and the engine speeds that excite them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated

from rulecheck.facts.catalogue import NUMBER, Computed, one_of
from rulecheck.facts.store import Reader
from rulecheck.reading import units
from rulecheck.vessel.shafting.lines import ShaftLine


@dataclass(frozen=True, slots=True)
class Mode(Computed):
    frequency: Annotated[float, units.FREQUENCY, ("Natural frequency", "Frecuencia natural"), "Natural frequency."]


@dataclass(frozen=True, slots=True)
class Critical(Computed):
    speed: Annotated[float, units.ROTATION, ("Critical speed", "Velocidad crítica"), "Of the engine, at resonance."]
    frequency: Annotated[float, units.FREQUENCY, ("Natural frequency", "Frecuencia natural"), "Of the mode."]
    mode: Annotated[int, NUMBER, ("Mode", "Modo"), "Counted from 1."]
    order: Annotated[float, NUMBER, ("Order", "Orden"), "Cycles in one revolution of the engine."]
    excitation: Annotated[str, one_of("engine", "shaft", "blade"), ("Excited by", "Excitada por"), "What excites it."]
    whirl: Annotated[
        str,
        one_of("forward", "backward", "none"),
        ("Sense of whirl", "Sentido de la precesión"),
        "Whether a lateral mode turns with the shaft.",
    ] = "none"


def criticals(frequencies: Sequence[float], orders: Iterable[tuple[str, float]]) -> tuple[Critical, ...]:
    found = [
        Critical(frequency / order, frequency, number, order, excitation)
        for excitation, order in orders
        for number, frequency in enumerate(frequencies, start=1)
    ]
    return tuple(sorted(found, key=lambda critical: critical.speed))


def near_running(found: Sequence[Critical], rated: float) -> tuple[Critical, ...]:
    """Those up to twice the rated speed, and the first beyond, so that there is always a margin to report."""
    within = sum(critical.speed <= 2 * rated for critical in found)
    return tuple(found[: within + 1])


def in_running_range(read: Reader, line: ShaftLine, name: str) -> str:
    found, rated, engine = read.all(line, name, "engine.speed", "engine")
    lowest = read.stated(engine, "minimum_speed") or 0.0
    speeds = dict.fromkeys(f"{60 * critical.speed:.0f}" for critical in found if lowest <= critical.speed <= rated)
    return f"{', '.join(speeds)} rpm" if speeds else "-"
