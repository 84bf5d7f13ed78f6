"""One measurement taken in dock."""

import datetime
from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message, one_of
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Day, Measure, Reference
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Diameter, Gap, Mass, Thickness, Words, YesNo
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.shafting.bearings import Bush, PokerDepth
from rulecheck.vessel.shafting.couplings import Coupling
from rulecheck.vessel.shafting.shafts import Liner, Shaft
from rulecheck.vessel.steering.rudders import Rudder
from rulecheck.vessel.structures.davits import Davit
from rulecheck.vessel.survey.plating import ChainLength, HullPlate

PartName = Annotated[str | None, Reference("part")]
Date = Annotated[datetime.date | None, Day()]
STAGES = Choice(
    option(
        "docking", "entrada a dique, subida, varada, entrada, as found, arrival", "as found", "tal como se encontró"
    ),
    option(
        "undocking",
        "bajada, desvarada, salida, as left",
        "as left, after any repair",
        "tal como quedó, tras las reparaciones",
    ),
)
Stage = Annotated[str | None, STAGES]
Wear = Annotated[Quantity | None, Measure(units.LENGTH, (0.02, 60, "mm"), sign="not-negative")]

MEASURES_OF: dict[type[Part], tuple[str, ...]] = {
    Bush: ("clearance", "radial_clearance", "poker_depth", "bore", "journal", "ovality", "groove_depth"),
    Shaft: ("liner_thickness", "cone_contact", "leaking"),
    Rudder: ("clearance",),
    Coupling: ("face_gap", "runout"),
    HullPlate: ("thickness", "pit_depth"),
    ChainLength: ("diameter", "cross_diameter"),
    Davit: ("diameter", "broken_wires", "stretched_lay", "proof_load"),
}
MEASURES = tuple(dict.fromkeys(name for names in MEASURES_OF.values() for name in names))
# Two roundings of a hundredth, with some to spare.
_AGREEMENT = 0.05e-3


class Reading(Part):
    part: PartName = about("Part: the id of what was measured", "Pieza: el id de lo que se midió")
    station: Words = about("Station: where along the part", "Estación: en qué punto de la pieza")
    direction: Words = about(
        "Direction: across which it was measured; one side, such as top, makes a clearance a feeler gap",
        "Dirección: en la que se midió; un lado, como arriba, hace del huelgo una luz de galga",
    )
    date: Date = about("Date: if not the survey's", "Fecha: si no es la de la inspección")
    stage: Stage = about("Stage: if not the survey's", "Etapa: si no es la de la inspección")
    bore: Diameter = about("Measured bore: inside diameter of the bush", "Diámetro interior medido: el del buje")
    journal: Diameter = about(
        "Measured journal: outside diameter of what turns in it", "Puño medido: diámetro exterior de lo que gira en él"
    )
    clearance: Wear = about(
        "Clearance: on the diameter; of a rudder, down to its shoe",
        "Huelgo: en el diámetro; en un timón, hasta su zapata",
    )
    ovality: Gap = about(
        "Ovality: the greatest bore less the least, at one station",
        "Ovalización: el diámetro mayor menos el menor, en una estación",
    )
    liner_thickness: Wear = about("Measured liner: its radial thickness", "Camisa medida: su espesor radial")
    groove_depth: Wear = about(
        "Measured groove: the depth left in a rubber bearing",
        "Ranura medida: la profundidad que queda en un descanso de goma",
    )
    cone_contact: Annotated[Quantity | None, Measure(units.SHARE, (0, 100, "%"), sign="not-negative")] = about(
        "Cone contact: the % of the taper that the hub bears on",
        "Contacto del cono: el % de él sobre el que asienta el cubo",
    )
    face_gap: Gap = about(
        "Face gap: the greatest less the least between opened flanges",
        "Abertura de caras: la mayor menos la menor entre bridas sueltas",
    )
    runout: Gap = about(
        "Run-out: total indicator reading on the flange's rim",
        "Excentricidad: lectura total del comparador en el borde de la brida",
    )
    leaking: YesNo = about(
        "Leaking: a stern-tube seal lets oil out or water in",
        "Fuga: un sello de la bocina deja salir aceite o entrar agua",
    )
    radial_clearance: Wear = about(
        "Radial clearance: half that on the diameter", "Huelgo radial: la mitad del diametral"
    )
    poker_depth: PokerDepth = about(
        "Poker reading: the gauge's depth, at the top or the bottom",
        "Lectura de la galga de caída: su profundidad, arriba o abajo",
    )
    thickness: Wear = about("Gauged thickness: of a plate", "Espesor medido: de una plancha")
    pit_depth: Wear = about(
        "Pit depth: below the plate's surface", "Profundidad de la picadura: bajo la superficie de la plancha"
    )
    diameter: Thickness = about(
        "Measured diameter: the least of a chain's worn link, or of a davit's rope",
        "Diámetro medido: el menor del eslabón gastado, o del cable de un pescante",
    )
    cross_diameter: Thickness = about(
        "Diameter across: of that link, at right angles to the least",
        "Diámetro en cruz: de ese eslabón, perpendicular al menor",
    )
    broken_wires: Annotated[int | None, Count(sign="not-negative")] = about(
        "Broken wires: the most in any length of 8 rope diameters",
        "Alambres rotos: el máximo en cualquier tramo de 8 diámetros",
    )
    stretched_lay: YesNo = about(
        "Stretched lay: the rope's lay has opened, or a strand has sunk in",
        "Paso estirado: el cable se ha abierto, o un torón se ha hundido",
    )
    proof_load: Mass = about(
        "Proof load: the test mass that the davit held", "Carga de prueba: la masa de ensayo que soportó el pescante"
    )
    defect: Words = about(
        "Defect: words that report damage or a rejection; the part cannot pass until a repair is on record",
        "Defecto: palabras que indican un daño o un rechazo; la pieza no puede cumplir hasta que conste una reparación",
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_required("part")
        if not any(map(self.is_written, (*MEASURES, "defect"))):
            yield self.error("part", Message("this reading measures nothing"), one_of(MEASURES))
        if self.bore and self.journal:
            yield from self.check_fits(self)
            difference = self.bore.si - self.journal.si
            if self.clearance and abs(self.clearance.si - difference) > _AGREEMENT:
                cause = Message(
                    "bore less journal is {difference}; the larger is used",
                    difference=Quantity.from_si(difference, units.LENGTH),
                )
                yield self.warning("clearance", cause)
        if self.cone_contact and self.cone_contact.si > 1 + 1e-9:
            yield self.error("cone_contact", Message("{value} is over 100 %", value=self.cone_contact))

    def check_fits(self, other: "Reading") -> Iterator[Problem]:
        """This reading's bore against the journal of `other`."""
        if self.bore and other.journal and self.bore.si < other.journal.si * (1 - 1e-9):
            cause = Message(
                "the bore, {bore}, is smaller than its journal, {journal}", bore=self.bore, journal=other.journal
            )
            yield self.error("bore", cause)

    def check_against(self, target: Part) -> Iterator[Problem]:
        """A reading that no rule could use would be lost without a word."""
        allowed = next((names for model, names in MEASURES_OF.items() if isinstance(target, model)), ())
        for name in MEASURES:
            if getattr(self, name) is not None and name not in allowed:
                cause = Message("{measure} is not a reading of {part}", measure=name, part=self.part)
                yield self.error(name, cause, one_of(allowed) if allowed else None)
        if self.defect and not allowed:
            yield self.error(
                "defect", Message("{measure} is not a reading of {part}", measure="defect", part=self.part)
            )
        originals = {}
        if isinstance(target, Bush):
            originals = {"journal": target.journal_diameter, "groove_depth": target.groove_depth}
        elif isinstance(target, Shaft) and isinstance(target.liner, Liner):
            originals = {"liner_thickness": target.liner.thickness or target.liner.thickness_at_bearings}
        elif isinstance(target, HullPlate):
            originals = {"thickness": target.original_thickness}
        elif isinstance(target, ChainLength):
            originals = dict.fromkeys(("diameter", "cross_diameter"), target.original_diameter)
        for name, original in originals.items():
            if original and (value := getattr(self, name)) and value.si > 1.1 * original.si:
                cause = Message("{value} is well above the original {original}", value=value, original=original)
                yield self.warning(name, cause, Message("check the unit and the decimal mark"))
                # A plate that reads half as thick again is not the plate described.
                if isinstance(target, HullPlate | ChainLength) and value.si > 1.5 * original.si:
                    self.origin.doubts += (cause,)
