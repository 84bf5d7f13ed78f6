"""A shaft line, from engine to propeller."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading.messages import Message, quoted, suggest
from rulecheck.reading.problems import Problem
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.measures import Coefficient, Factor, Force
from rulecheck.vessel.keys.part import NOT_FITTED, Block, Blocks, Contradiction, NamedPart, NotFitted
from rulecheck.vessel.shafting.bearings import Bearing
from rulecheck.vessel.shafting.machinery import Engine, Gearbox, Propeller
from rulecheck.vessel.shafting.shafts import IN_OIL_AND_WATER, LINE_ENDS, CarriedMass, Coupling, Key, Shaft
from rulecheck.vessel.structures.seats import Seat
from rulecheck.vessel.vibration.chain import ChainMass, ReportedStress, ThrustSeat, Torsion
from rulecheck.vessel.vibration.chain_checks import check_chain, contradictions_of_chain
from rulecheck.vessel.vibration.mass_tables import MassTable

WATERS = Choice(
    option("sea", "mar, agua de mar, sea water, seawater", "open to the sea", "abierta al mar"),
    option(
        "fresh",
        "dulce, agua dulce, fresh water",
        "open, on a vessel that stays in fresh water",
        "abierta, en un buque que solo navega en agua dulce",
    ),
    option(
        "closed-fresh",
        "circuito cerrado, agua dulce en circuito cerrado",
        "a sealed loop of fresh water",
        "circuito cerrado de agua dulce",
    ),
)


class ShaftLine(NamedPart):
    engine: Annotated[Engine | None, Block(Engine)] = None
    gearbox: Annotated[Gearbox | NotFitted | None, Block(Gearbox, optional=True)] = None
    propeller: Annotated[Propeller | NotFitted | None, Block(Propeller, optional=True)] = None
    shafts: Annotated[tuple[Shaft, ...] | None, Blocks(Shaft)] = None
    bearings: Annotated[tuple[Bearing, ...] | None, Blocks(Bearing)] = None
    couplings: Annotated[tuple[Coupling, ...] | None, Blocks(Coupling)] = None
    keys: Annotated[tuple[Key, ...] | None, Blocks(Key)] = None
    point_masses: Annotated[tuple[CarriedMass, ...] | None, Blocks(CarriedMass)] = None
    seats: Annotated[tuple[Seat, ...] | None, Blocks(Seat)] = None
    mass_elastic: Annotated[tuple[ChainMass, ...] | None, MassTable(ChainMass)] = None
    torsion: Annotated[Torsion | None, Block(Torsion)] = None
    thrust_seat: Annotated[ThrustSeat | None, Block(ThrustSeat)] = None
    thrust: Force = None
    transmission_efficiency: Coefficient = None
    service_factor: Factor = None
    stern_tube_water: Annotated[str | None, WATERS] = None

    def shaft_named(self, name: str) -> Shaft | None:
        return next((shaft for shaft in self.shafts or () if shaft.id == name), None)

    def cross_check(self) -> Iterator[Problem]:
        yield from self._check_references()
        yield from self._check_bearings_on_shaft()
        yield from check_chain(self, self.mass_elastic or (), self.engine, self.couplings or (), self.torsion)
        yield from self._warn_of_unchecked_parts()

    def contradictions(self) -> Iterator[Contradiction]:
        yield from self._contradictions_of_drive()
        yield from self._contradictions_of_protection()
        yield from contradictions_of_chain(
            self, self.mass_elastic or (), self.gearbox, self.propeller, self.shafts or ()
        )
        for coupling in self.couplings or ():
            yield from coupling.misfits(filter(None, map(self.shaft_named, coupling.joins or ())))

    def _contradictions_of_drive(self) -> Iterator[Contradiction]:
        engine, gearbox = self.engine, self.gearbox
        may_be_diesel = engine is None or engine.kind in ("diesel", None)
        if (
            may_be_diesel
            and isinstance(gearbox, Gearbox)
            and gearbox.ratio
            and gearbox.ratio < 1
            and not gearbox.step_up
        ):
            cause = Message("the propeller would turn {times:.3g} times as fast as the engine", times=1 / gearbox.ratio)
            mend = Message("write the engine's speed first, as in 5:1; or confirm it with step_up: true")
            yield Contradiction((gearbox, "ratio"), (gearbox, "step_up"), cause, mend)
        geared = [coupling for coupling in self.couplings or () if "gearbox" in (coupling.joins or ())]
        if gearbox == NOT_FITTED and geared and not self.shaft_named("gearbox"):
            yield Contradiction((self, "gearbox"), (geared[0], "joins"), Message("a coupling joins a gearbox"))
        joins = [coupling.joins or () for coupling in self.couplings or ()]
        # Engine shafts that a coupling joins end to end serve one engine.
        own = {shaft.id or str(id(shaft)) for shaft in self.shafts or () if shaft.role == "engine"}
        branches = len(own) - sum(len(own.intersection(names)) == 2 for names in joins)
        if engine and engine.count and branches > engine.count:
            cause = Message("there are shafts for {count} engines", count=branches)
            yield Contradiction((engine, "count"), (self, "shafts"), cause, implied=branches)

    def _contradictions_of_protection(self) -> Iterator[Contradiction]:
        if self.stern_tube_water == "closed-fresh":
            return
        wet = [bearing for bearing in self.bearings or () if bearing.role == "aft" and bearing.lubricant == "water"]
        for shaft in self.shafts or ():
            if shaft.role == "propeller" and shaft.protection == "oil" and (wet or self.stern_tube_water):
                witness = (wet[0], "lubricant") if wet else (self, "stern_tube_water")
                yield Contradiction((shaft, "protection"), witness, IN_OIL_AND_WATER, implied="none")

    def _check_references(self) -> Iterator[Problem]:
        ids = dict.fromkeys(shaft.id for shaft in self.shafts or () if shaft.id)
        reported = self.torsion.stresses if self.torsion else None
        naming: list[Key | ChainMass | ReportedStress] = [
            *(self.keys or ()),
            *(self.mass_elastic or ()),
            *(reported or ()),
        ]
        for part in naming:
            if part.shaft and part.shaft not in ids:
                yield part.error("shaft", _no_such_shaft(part.shaft), suggest(part.shaft, ids))
        for coupling in self.couplings or ():
            unknown = [name for name in coupling.joins or () if name not in ids and name not in LINE_ENDS]
            for name in unknown:
                yield coupling.error("joins", _no_such_shaft(name), suggest(name, [*ids, *LINE_ENDS]))
            if (
                coupling.joins
                and not unknown
                and ids.keys().isdisjoint(coupling.joins)
                and {*coupling.joins} != {"engine", "gearbox"}
            ):
                yield coupling.error("joins", Message("name at least one shaft of this line"))

    def _check_bearings_on_shaft(self) -> Iterator[Problem]:
        lengths = [shaft.length for shaft in self.shafts or () if shaft.role != "engine"]
        if not lengths or not all(lengths):
            return
        total = sum(length.si for length in lengths if length)
        placed: list[Bearing | CarriedMass] = [*(self.bearings or ()), *(self.point_masses or ())]
        for part in placed:
            if part.position and part.position.si > total * (1 + 1e-9):
                yield part.error(
                    "position",
                    Message(
                        "{position} is off the shafts, which end at {total:g} m",
                        position=part.position,
                        total=total,
                    ),
                    Message("positions run forward from the aft end"),
                )

    def _warn_of_unchecked_parts(self) -> Iterator[Problem]:
        """A wrong role would take a part out of its rules' sight without a word."""
        has_propeller = isinstance(self.propeller, Propeller)
        if has_propeller and self.shafts and all(shaft.role not in (None, "propeller") for shaft in self.shafts):
            yield self.warning("shafts", Message("no shaft has role 'propeller'"))
        tails = [shaft for shaft in self.shafts or () if shaft.role == "propeller"]
        if tails and self.bearings is not None and all(bearing.role not in (None, "aft") for bearing in self.bearings):
            yield self.warning("bearings", Message("no bearing has role 'aft'"))
        placed = [(bearing.position.si, bearing) for bearing in self.bearings or () if bearing.position]
        for position, bearing in placed:
            if bearing.role == "aft" and any(other < position for other, _ in placed):
                yield bearing.warning("role", Message("another bearing is nearer the propeller than this one"))


def _no_such_shaft(name: str) -> Message:
    return Message("this line has no shaft {name}", name=quoted(name))
