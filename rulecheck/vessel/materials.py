"""Materials, and the bundled library of grades."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.documents import parse_document
from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries
from rulecheck.reading.problems import InvalidInputError, Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.reading.words import fold
from rulecheck.vessel.keys.choices import OTHER, Choice, option
from rulecheck.vessel.keys.fields import Measure, ReadingContext
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Share, Strength
from rulecheck.vessel.keys.part import Part, read_part

Modulus = Annotated[Quantity | None, Measure(units.STRESS, (15, 260, "GPa"))]
GRADES_FILE = "rulecheck/vessel/grades.yaml"
_WORDS_FOR_METALS = ("steel", "stainless", "duplex", "bronze", "acero", "inox", "inoxidable", "bronce")
KINDS = Choice(
    option(
        "carbon-steel",
        "acero al carbono, acero dulce, mild steel, carbon-manganese steel",
        "carbon or carbon-manganese steel",
        "acero al carbono o al carbono-manganeso",
    ),
    option("alloy-steel", "acero aleado", "low-alloy steel, such as 4140", "acero de baja aleación, como el 4140"),
    option(
        "austenitic-stainless",
        "inoxidable austenítico, acero inoxidable austenítico, austenitic, austenitic stainless steel",
        "such as 304, 316 or XM-19",
        "como el 304, el 316 o el XM-19",
    ),
    option(
        "martensitic-stainless",
        "inoxidable martensítico, acero inoxidable martensítico, martensitic, martensitic stainless steel",
        "such as 431",
        "como el 431",
    ),
    option(
        "duplex-stainless",
        "inoxidable dúplex, acero inoxidable dúplex, duplex, duplex stainless steel",
        "such as 2205",
        "como el 2205",
    ),
    option("bronze", "bronce, gunmetal", "any copper alloy", "cualquier aleación de cobre"),
    option("nickel-alloy", "aleación de níquel, monel", "such as Monel", "como el Monel"),
    option("aluminium", "aluminio, aluminum", "any aluminium alloy", "cualquier aleación de aluminio"),
)
# Those that some rule singles out.
ALLOYS = Choice(
    option("abs-grade-2", "abs grado 2, grado 2, grade 2", "ABS Grade 2 forging steel", "acero forjado ABS de grado 2"),
    option("aisi-304", "304, 304L, aisi 304L, SS304", "304 or 304L stainless", "inoxidable 304 o 304L"),
    option("aisi-316", "316, 316L, aisi 316L, SS316, SS316L", "316 or 316L stainless", "inoxidable 316 o 316L"),
    option(
        "xm-19",
        "XM19, aquamet 22, nitronic 50",
        "high-strength austenitic stainless",
        "inoxidable austenítico de alta resistencia",
    ),
    option("aisi-431", "431, SS431", "431 stainless", "inoxidable 431"),
    option(
        "aisi-630",
        "630, STS 630, 17-4PH",
        "precipitation-hardened stainless",
        "inoxidable endurecido por precipitación",
    ),
    option("manganese-bronze", "bronce al manganeso, Cu1", "high-tensile brass", "latón de alta resistencia"),
    option(
        "nickel-aluminium-bronze",
        "bronce al níquel-aluminio, nickel aluminum bronze, nibral, Cu3",
        "nickel-aluminium bronze",
        "bronce al níquel y aluminio",
    ),
    option(
        "nickel-manganese-bronze",
        "bronce al níquel-manganeso, Cu2",
        "high-tensile brass with nickel",
        "latón de alta resistencia con níquel",
    ),
    option(
        "manganese-aluminium-bronze",
        "bronce al manganeso-aluminio, manganese aluminum bronze, Cu4",
        "manganese-aluminium bronze",
        "bronce al manganeso y aluminio",
    ),
    option("monel-400", "monel400", "Monel 400", "Monel 400"),
    option("monel-k500", "monel k-500, k500", "Monel K-500", "Monel K-500"),
    OTHER,
)
_KIND_OF_ALLOY = {
    "abs-grade-2": "carbon-steel",
    "aisi-304": "austenitic-stainless",
    "aisi-316": "austenitic-stainless",
    "xm-19": "austenitic-stainless",
    "aisi-431": "martensitic-stainless",
    "aisi-630": "martensitic-stainless",
    "manganese-bronze": "bronze",
    "nickel-aluminium-bronze": "bronze",
    "nickel-manganese-bronze": "bronze",
    "manganese-aluminium-bronze": "bronze",
    "monel-400": "nickel-alloy",
    "monel-k500": "nickel-alloy",
}


class Material(Part):
    kind: Annotated[str | None, KINDS] = about(
        "Kind of material: the family that rules sort it by",
        "Tipo de material: la familia por la que lo clasifican las reglas",
    )
    alloy: Annotated[str | None, ALLOYS] = about(
        "Alloy: needed where a rule singles one out", "Aleación: hace falta cuando una regla distingue alguna"
    )
    tensile_strength: Strength = about(
        "Tensile strength: the specified minimum", "Resistencia a la tracción: la mínima especificada"
    )
    yield_strength: Strength = about(
        "Yield strength: the specified minimum, or the 0.2 % proof stress",
        "Límite de fluencia: el mínimo especificado, o el convencional al 0,2 %",
    )
    elongation: Share = about(
        "Elongation: the specified minimum at fracture, lengthwise",
        "Alargamiento: el mínimo especificado a la rotura, longitudinal",
    )
    elastic_modulus: Modulus = about(
        "Elastic modulus: Young's; typical of its kind if left out",
        "Módulo de elasticidad: de Young; el típico de su tipo si se omite",
    )
    shear_modulus: Modulus = about(
        "Shear modulus: typical of its kind if left out", "Módulo de corte: el típico de su tipo si se omite"
    )
    density: Annotated[Quantity | None, Measure(units.DENSITY, (2000, 9500, "kg/m3"))] = about(
        "Density: typical of its kind if left out", "Densidad: la típica de su tipo si se omite"
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("yield_strength", "tensile_strength", may_equal=True)
        if self.kind and self.alloy and _KIND_OF_ALLOY.get(self.alloy, self.kind) != self.kind:
            cause = Message(
                "{alloy} is of kind {right}, not {kind}",
                alloy=self.alloy,
                right=_KIND_OF_ALLOY[self.alloy],
                kind=self.kind,
            )
            yield self.error("alloy", cause)


@dataclass(frozen=True)
class Grade:
    name: str
    material: Material


@cache
def _library() -> Entries:
    return parse_document(Path(__file__).with_name("grades.yaml").read_bytes(), GRADES_FILE).root


@cache
def _read(section: str, name: str) -> Material:
    context = ReadingContext()
    material = read_part(Material, _library().block(section).entries[name], context)
    if context.problems:
        raise InvalidInputError(context.problems)
    return material


def grade_names() -> list[str]:
    return list(_library().block("grades").entries)


@cache
def _grades_by_spelling() -> dict[str, str]:
    library = _library()
    found = {_bare(spelling): name for name in grade_names() for spelling in (name, name.partition("-")[2])}
    others = library.block("spellings")
    return found | {_bare(text): name for name in others.entries for text in (others.text(name) or "").split(", ")}


def _bare(name: str) -> str:
    return "".join(word for word in fold(name).split("-") if word not in _WORDS_FOR_METALS)


def find_grade(name: str) -> Grade | None:
    """A bundled grade, by any of its names: `aisi-316l`, `AISI 316L`, `316L` or `acero inoxidable 316L`."""
    known = _grades_by_spelling().get(_bare(name))
    return Grade(known, _read("grades", known)) if known else None


def typical(kind: str) -> Material:
    """The moduli and density taken for a material that gives only its kind."""
    return _read("typical", kind)
