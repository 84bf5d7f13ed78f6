"""Bearings of shaft lines, and what a rudder's share with them."""

import re
from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message, nearest, one_of
from rulecheck.reading.nodes import Scalar
from rulecheck.reading.problems import Problem, RefusalError
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import OTHER, Choice, option
from rulecheck.vessel.keys.fields import Measure, ReadingContext
from rulecheck.vessel.keys.measures import (
    Angle,
    Diameter,
    Distance,
    Force,
    Gap,
    Rise,
    Size,
    Stiffness,
    Temperature,
    Thickness,
    YesNo,
)
from rulecheck.vessel.keys.part import Contradiction, NamedPart

_HINTS_AT_THORDON = re.compile(r"th?ordon", re.IGNORECASE)


class MakersGrade(Choice):
    """Any other maker's grade reads as `other`; a near miss of a known one is taken for a slip."""

    def parse(self, node: Scalar, context: ReadingContext) -> str:
        try:
            return super().parse(node, context)
        except RefusalError:
            if nearest(node.text, self.options) or _HINTS_AT_THORDON.search(node.text):
                raise
            return "other"


LININGS = Choice(
    option(
        "white-metal",
        "metal blanco, babbitt, babbit, metal antifricción, antifricción, whitemetal, metal babbitt",
        "babbitt",
        "metal antifricción",
    ),
    option("bronze", "bronce", "a plain bronze bush", "buje liso de bronce"),
    option("lignum-vitae", "guayacán, palo santo", "staves of that wood", "duelas de guayacán"),
    option(
        "laminated-plastic",
        "plástico estratificado, plástico laminado, phenolic, fenólico, celoron, micarta, tufnol",
        "phenolic laminate",
        "laminado fenólico",
    ),
    option(
        "elastomer",
        "elastómero, thordon",
        "hard polymer, such as Thordon's, judged by clearance",
        "polímero duro, como Thordon, que se juzga por el huelgo",
    ),
    option(
        "rubber",
        "goma, caucho, hule, cutless, cutlass, nitrile, nitrile rubber, nitrilo, neoprene, neopreno",
        "soft and grooved, such as a cutless bearing",
        "blando y acanalado, como un cutless",
    ),
    option("rolling", "rodamiento, roller, ball, rodillos, bolas", "ball or roller bearing", "de bolas o de rodillos"),
)
THORDON = Choice(
    option("thordon-xl", "xl", "Thordon XL", "Thordon XL"),
    option("thordon-sxl", "sxl", "Thordon SXL", "Thordon SXL"),
    option("thordon-composite", "composite", "Thordon Composite", "Thordon Composite"),
    option("thordon-compac", "compac", "Thordon COMPAC", "Thordon COMPAC"),
)
GRADES = MakersGrade(*THORDON.entries, OTHER)
LUBRICANTS = Choice(
    option(
        "water",
        "agua, sea water, seawater, fresh water, agua de mar, agua dulce",
        "sea or fresh water",
        "agua de mar o dulce",
    ),
    option("oil", "aceite", "an oil bath or feed", "baño o circuito de aceite"),
    option("grease", "grasa", "grease", "grasa"),
    option("dry", "seco, en seco", "no lubricant", "sin lubricante"),
)
FITS = Choice(
    option(
        "interference",
        "interferencia, a presión, press fit, shrink fit",
        "pressed or frozen into its housing",
        "montado a presión o por frío",
    ),
    option("bonded", "pegado, encolado, adherido, glued", "held by adhesive", "fijado con adhesivo"),
)
SHAFT_BEARING_ROLES = Choice(
    option("aft", "popa, de popa, codaste", "next to the propeller", "junto a la hélice"),
    option(
        "stern-tube",
        "bocina, tubo de bocina, sterntube",
        "any other in the stern tube or in a strut",
        "cualquier otro de la bocina o de un arbotante",
    ),
    option("intermediate", "intermedio, line, de línea", "inside the hull", "dentro del casco"),
    option(
        "gearbox",
        "reductora, reductor, caja, caja reductora",
        "the gearbox's or the engine's own",
        "el propio de la reductora o del motor",
    ),
)
HOUSINGS = Choice(
    option("stern-tube", "bocina, tubo de bocina, codaste, sterntube", "in the stern tube", "en la bocina"),
    option("strut", "arbotante, bracket", "in a strut outside the hull", "en un arbotante, fuera del casco"),
)
Fit = Annotated[str | None, FITS]


class Bush(NamedPart):
    """What shaft and rudder bearings have in common."""

    length: Size = None
    journal_diameter: Diameter = None
    lining: Annotated[str | None, LININGS] = None
    grade: Annotated[str | None, GRADES] = None
    lubricant: Annotated[str | None, LUBRICANTS] = None
    load: Force = None
    groove_depth: Thickness = None
    fit: Fit = None
    running_clearance: Gap = None
    clearance_limit: Gap = None
    rated_load: Force = None
    housing_ovality: Gap = None
    journal_roughness: Annotated[Quantity | None, Measure(units.LENGTH, (0, 50, "µm"), sign="not-negative")] = None
    coldest: Temperature = None
    warmest: Temperature = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("coldest", "warmest", may_equal=True)
        if self.grade in THORDON.options and self.lining not in (None, "elastomer"):
            yield self.error("lining", Message("{grade} is an elastomer", grade=self.grade))

    def contradictions(self) -> Iterator[Contradiction]:
        if self.grade == "other" and self.lining == "elastomer":
            written = self.origin.node
            named = next(filter(None, map(THORDON.find, re.findall(r"\w+", written.text("grade") or ""))), None)
            if named or _HINTS_AT_THORDON.search(written.text("lining") or ""):
                cause, mend = Message("it may be a Thordon grade"), one_of(GRADES.options)
                yield Contradiction((self, "grade"), (self, "lining"), cause, mend, named)
        if self.lining == "lignum-vitae" and self.lubricant == "oil":
            yield Contradiction(
                (self, "lubricant"), (self, "lining"), Message("lignum vitae runs in water"), implied="water"
            )


class Bearing(Bush):
    role: Annotated[str | None, SHAFT_BEARING_ROLES] = None
    position: Distance = None
    offset: Rise = None
    slope: Angle = None
    thermal_rise: Rise = None
    stiffness: Stiffness = None
    built_in: YesNo = None
    original_clearance: Gap = None
    water_flow: Annotated[Quantity | None, Measure(units.FLOW, sign="not-negative")] = None
    wall: Thickness = None
    short_length_approved: YesNo = None
    housing: Annotated[str | None, HOUSINGS] = None
    resiliently_mounted: YesNo = None

    def cross_check(self) -> Iterator[Problem]:
        yield from super().cross_check()
        if self.built_in and self.stiffness:
            yield self.error("stiffness", Message("a built-in end is rigid"), Message("keep one of them"))

    def contradictions(self) -> Iterator[Contradiction]:
        yield from super().contradictions()
        if (
            self.water_flow
            and self.water_flow.si
            and self.lining != "white-metal"
            and self.lubricant in ("oil", "grease", "dry")
        ):
            yield Contradiction(
                (self, "lubricant"), (self, "water_flow"), Message("the bearing is fed with water"), implied="water"
            )
