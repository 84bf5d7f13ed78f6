"""What drives a shaft line, and what it drives."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Measure, Number, Ratio
from rulecheck.vessel.keys.measures import Cylinders, Distance, EngineSpeed, Force, Inertia, Mass, Share, Torque, YesNo
from rulecheck.vessel.keys.part import Block, Contradiction, Part

Power = Annotated[Quantity | None, Measure(units.POWER, (3, 100_000, "kW"))]
PropellerSize = Annotated[Quantity | None, Measure(units.LENGTH, (0.15, 14, "m"))]


ENGINE_KINDS = Choice(
    option("diesel", "diésel", "a diesel engine", "motor diésel"),
    option("electric", "eléctrico", "an electric motor", "motor eléctrico"),
    option("turbine", "turbina", "a steam or gas turbine", "turbina de vapor o de gas"),
)
LOCATIONS = Choice(
    option("amidships", "al centro, centro, midships", "near the middle of the vessel", "hacia el centro del buque"),
    option("aft", "a popa, popa", "near the stern", "hacia la popa"),
)
FITTINGS = Choice(
    option("keyed", "con chaveta, chaveta, enchavetada, key", "on a cone, with a key", "sobre un cono, con chaveta"),
    option("keyless", "sin chaveta, unkeyed", "pushed up a cone, with no key", "calada en un cono, sin chaveta"),
    option(
        "flanged",
        "con brida, brida, embridada, flange",
        "bolted to a flange on the shaft",
        "empernada a una brida del eje",
    ),
)
NOZZLES = Choice(
    option("none", "sin tobera, ninguna, open, abierta, no", "an open propeller", "hélice abierta"),
    option("19a", "tobera 19A, nozzle 19A, kort 19A", "the Wageningen nozzle 19A", "la tobera 19A de Wageningen"),
    option("other", "otra, otro, kort, tobera, 37, rice", "any other nozzle", "cualquier otra tobera"),
)


class Engine(Part):
    kind: Annotated[str | None, ENGINE_KINDS] = None
    count: Annotated[int | None, Count((1, 4), most=16)] = None
    power: Power = None
    speed: EngineSpeed = None
    minimum_speed: EngineSpeed = None
    cylinders: Annotated[int | None, Count((1, 24), most=64)] = None
    strokes: Annotated[int | None, Count()] = None
    firing_order: Cylinders = None
    vee_angle: Annotated[Quantity | None, Measure(units.ANGLE, (10, 180, "°"))] = None
    slip_coupling: YesNo = None
    location: Annotated[str | None, LOCATIONS] = None
    mass: Mass = None
    inertia: Inertia = None
    bed_capacity: Force = None
    resiliently_mounted: YesNo = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("minimum_speed", "speed", may_equal=True)
        if self.strokes not in (None, 2, 4):
            yield self.error("strokes", Message("an engine has 2 or 4 strokes"))
        if order := self.firing_order:
            lengths = (
                (self.cylinders, self.cylinders / 2 if self.vee_angle else None) if self.cylinders else [len(order)]
            )
            if sorted(order) != list(range(1, len(order) + 1)) or len(order) not in lengths:
                cause = Message("a firing order names each cylinder once; with a vee_angle, one bank's will do")
                yield self.error("firing_order", cause)

    def contradictions(self) -> Iterator[Contradiction]:
        if self.kind in ("electric", "turbine") and (self.cylinders or self.strokes):
            witness = self, "cylinders" if self.cylinders else "strokes"
            yield Contradiction((self, "kind"), witness, Message("only a diesel has cylinders"), implied="diesel")


class Gearbox(Part):
    ratio: Annotated[float | None, Ratio((0.2, 40))] = None
    step_up: YesNo = None
    rated_power: Power = None
    rated_vibratory_torque: Torque = None
    mass: Mass = None
    inertia: Inertia = None


class Aperture(Part):
    hull: Distance = None
    keel: Distance = None
    deadwood: Distance = None
    rudder: Distance = None


class Propeller(Part):
    fitting: Annotated[str | None, FITTINGS] = None
    nozzle: Annotated[str | None, NOZZLES] = None
    diameter: PropellerSize = None
    blades: Annotated[int | None, Count((2, 7), most=20)] = None
    pitch: PropellerSize = None
    pitch_ratio: Annotated[float | None, Number((0.3, 2.5))] = None
    area_ratio: Annotated[float | None, Number((0.2, 1.5))] = None
    mass: Mass = None
    inertia: Inertia = None
    diametral_inertia: Inertia = None
    entrained_mass: Share = None
    entrained_inertia: Share = None
    entrained_diametral_inertia: Share = None
    buoyancy: Share = None
    immersion: Distance = None
    clearances: Annotated[Aperture | None, Block(Aperture)] = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("pitch", "pitch_ratio")
