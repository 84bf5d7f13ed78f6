"""The sections at which a blade is judged, and the pitches that go with them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any

from rulecheck.analysis.propulsion.rivals import out_of_scale, rival
from rulecheck.facts.catalogue import FLAG, INTERNAL, NUMBER, Computed, derived, list_of
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import UndecidedError
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.part import NOT_FITTED
from rulecheck.vessel.propulsion.blades import BladeSection
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.shafting.machinery import Propeller

_SOLID_ROOT, _BOLTED_ROOT, _MIDDLE, _REFERENCE, _OUTER = 0.25, 0.35, 0.6, 0.7, 0.9
# A flat face with a parabolic back is the leanest usual section; a rectangle bounds them all.
_LEANEST, _FULLEST = 8 / 105, 1 / 6
# Twice a B-series blade's mean chord, in area ratio times diameter over blades.
_WIDEST = 4
# Over the propeller's pitch: the coarsest plausible section, and the finest plausible setting at full power.
_COARSEST, _FINEST = 1.3, 0.6


@dataclass(frozen=True, slots=True)
class BladeStation(Computed):
    radius: Annotated[float, NUMBER, ("Radius of the section", "Radio de la sección"), "Over the propeller's."]
    is_root: Annotated[
        bool, FLAG, ("At the root", "En la raíz"), "At 0.25 of the radius; at 0.35 if the blades are bolted on."
    ]
    propeller: Propeller


def _station(read: Reader, propeller: Propeller, radius: float) -> BladeStation:
    station = BladeStation(radius, radius < _MIDDLE, propeller)
    read.facts.index.adopt(station, f"{read.label(read.line_of(propeller))}/{radius:g}R", beside=propeller)
    return station


@derived(Propeller, "root_section", BladeStation, ("Root section", "Sección de la raíz"))
def root_section(read: Reader, propeller: Propeller) -> BladeStation:
    """At 0.25 of the radius; at 0.35 if the blades are bolted on."""
    return _station(read, propeller, _SOLID_ROOT if read(propeller, "construction") == "solid" else _BOLTED_ROOT)


@derived(Propeller, "middle_section", INTERNAL)
def middle_section(read: Reader, propeller: Propeller) -> BladeStation:
    return _station(read, propeller, _MIDDLE)


@derived(ShaftLine, "blade_sections", list_of(BladeStation), ("Blade sections judged", "Secciones de pala juzgadas"))
def blade_sections(read: Reader, line: ShaftLine) -> tuple[BladeStation, ...]:
    """The root, 0.6 and 0.9 of the radius, listed or not; and any other beyond 0.6 that gives a thickness."""
    if read.stated(line, "propeller") is NOT_FITTED:
        return ()
    root = read(line, "propeller.root_section")
    propeller = root.propeller
    listed = {section.radius for section in propeller.sections or () if section.radius and section.thickness}
    outer = [_station(read, propeller, radius) for radius in sorted({_OUTER, *listed}) if radius > _MIDDLE]
    return root, read(propeller, "middle_section"), *outer


@derived(BladeStation, "sized_from", BladeStation, ("Section that sizes it", "Sección que la dimensiona"))
def sized_from(read: Reader, station: BladeStation) -> Any:
    """Itself, up to 0.6 of the radius; beyond, the section at 0.6."""
    return station if station.radius <= _MIDDLE else read(station.propeller, "middle_section")


def _listed_at(propeller: Propeller, radius: float) -> BladeSection | None:
    return next((each for each in propeller.sections or () if round(each.radius or 0, 6) == round(radius, 6)), None)


@derived(BladeStation, "listed", INTERNAL)
def listed(read: Reader, station: BladeStation) -> BladeSection:
    """Never interpolated: a chord between two sections can overstate the thickness."""
    sections = read(station.propeller, "sections")
    read.each(sections, "radius")
    if section := _listed_at(station.propeller, station.radius):
        return section
    for section in sections:
        # So that a blank file offers these keys.
        for name in ("width", "thickness"):
            read.facts.at(section, (name,))
    raise read.missing(station.propeller, f"sections[radius {station.radius:g}]")


def _of_section(read: Reader, station: BladeStation, name: str) -> Any:
    section = read(station, "listed")
    read.location = section.locate(name)
    return read(section, name)


@derived(BladeStation, "width", units.LENGTH, ("Blade width", "Ancho de la pala"))
def width(read: Reader, station: BladeStation) -> Any:
    """Of the section listed at this radius; doubted if the area ratio has no room for it."""
    stated, propeller = _of_section(read, station, "width"), station.propeller
    ratio, diameter, blades = propeller.area_ratio, propeller.diameter, propeller.blades
    if ratio and diameter and blades and stated > _WIDEST * ratio * diameter.si / blades:
        out_of_scale(read, (read(station, "listed"), "width"), (propeller, "area_ratio"))
    return stated


@derived(BladeStation, "thickness", units.LENGTH, ("Blade thickness", "Espesor de la pala"))
def thickness(read: Reader, station: BladeStation) -> Any:
    """Of the section listed at this radius. A pass must also hold on any thinner one nearer the hub."""
    stated = _of_section(read, station, "thickness")
    inner = [
        (section.thickness.si, section)
        for section in station.propeller.sections or ()
        if section.radius and section.radius < station.radius and section.thickness and section.thickness.si < stated
    ]
    if not inner:
        return stated
    least, section = min(inner, key=lambda each: each[0])
    cause = Message("the blade is thinner nearer the hub")
    return rival(read, (read(station, "listed"), "thickness"), (section, "thickness"), cause, (stated, least))


def _length(si: float) -> Quantity:
    return Quantity.from_si(si, units.LENGTH)


def _stated_pitch(read: Reader, propeller: Propeller, section: BladeSection) -> Any:
    stated, mean = read(section, "pitch"), read.facts.at(propeller, ("mean_pitch",)).value
    if isinstance(mean, float) and stated > _COARSEST * mean:
        out_of_scale(read, (section, "pitch"), (propeller, "pitch_ratio" if propeller.pitch_ratio else "pitch"))
    return stated


@derived(BladeStation, "pitch", units.LENGTH, ("Pitch of the section", "Paso de la sección"))
def section_pitch(read: Reader, station: BladeStation) -> Any:
    """As given; or else the propeller's, listed as assumed."""
    section = read(station, "listed")
    if section.pitch:
        return _stated_pitch(read, station.propeller, section)
    mean = _length(read(station.propeller, "mean_pitch"))
    return read.assume(section, "pitch", mean, Message("taken as the propeller's pitch"))


@derived(BladeStation, "modulus_coefficient", NUMBER, ("Modulus coefficient", "Coeficiente de módulo"))
def modulus_coefficient(read: Reader, station: BladeStation) -> Any:
    """As given; or else that of a parabolic segment, and asked for if the verdict turns on it."""
    section = read(station, "listed")
    return read.stated(section, "modulus_coefficient") or read.guess(section, "modulus_coefficient", _LEANEST, _FULLEST)


@derived(Propeller, "back_rake", units.LENGTH)
def back_rake(read: Reader, propeller: Propeller) -> Any:
    """As given; or else the rake plus the blade's thickness at the axis, and asked for if the verdict turns on it."""
    if (stated := read.stated(propeller, "back_rake")) is not None:
        if propeller.rake and propeller.rake.si > abs(stated):
            cause = Message("the back of a blade raked aft is farther from the tip than its face")
            return rival(read, (propeller, "back_rake"), (propeller, "rake"), cause, (stated, propeller.rake.si))
        return stated
    rake, root, radius = read.all(propeller, "rake", "root_section.thickness", "root_section.radius")
    # The rake may be drawn to the face, the back or between; the thickness is produced from nothing at the tip.
    to_back = rake + root / (1 - radius)
    nearest = min(max(rake, 0), to_back)
    return read.guess(propeller, "back_rake", _length(max(rake, to_back, key=abs)), _length(nearest))


@derived(Propeller, "mean_pitch", units.LENGTH, ("Mean pitch", "Paso medio"))
def mean_pitch(read: Reader, propeller: Propeller) -> Any:
    """From `pitch` or `pitch_ratio`; with neither, that of the section at 0.7 of the radius."""
    section = _listed_at(propeller, _REFERENCE)
    if propeller.pitch_ratio:
        ratio, diameter = read.all(propeller, "pitch_ratio", "diameter")
        return ratio * diameter
    if propeller.pitch:
        return read(propeller, "pitch")
    if section and section.pitch:
        return read(section, "pitch")
    raise UndecidedError(read.facts.absent(propeller, "pitch_ratio", alternative="pitch"))


def _reference_pitch(read: Reader, propeller: Propeller) -> Any:
    section = _listed_at(propeller, _REFERENCE)
    return _stated_pitch(read, propeller, section) if section and section.pitch else read(propeller, "mean_pitch")


def _may_tow(read: Reader) -> bool:
    vessel = read.facts.vessel
    if vessel.service == "tug" or vessel.trawl not in (None, NOT_FITTED):
        return True
    return vessel.service == "fishing" and vessel.trawl is None


@derived(Propeller, "thrust_pitch", units.LENGTH, ("Pitch at greatest thrust", "Paso de máximo empuje"))
def thrust_pitch(read: Reader, propeller: Propeller) -> Any:
    """At 0.7 of the radius. If controllable, `bollard_pitch`, which a vessel that may tow must give to pass."""
    if read(propeller, "construction") != "controllable":
        return _reference_pitch(read, propeller)
    if stated := read.stated(propeller, "bollard_pitch"):
        if (propeller.pitch or propeller.pitch_ratio) and (free := _reference_pitch(read, propeller)) < stated:
            witness = (propeller, "pitch_ratio" if propeller.pitch_ratio else "pitch")
            cause = Message("the pitch at greatest thrust is the finer one")
            return rival(read, (propeller, "bollard_pitch"), witness, cause, (stated, free))
        return stated
    free = _reference_pitch(read, propeller)
    if not _may_tow(read):
        return read.guess(propeller, "bollard_pitch", _length(_FINEST * free), _length(free))
    read.lacks(propeller, "bollard_pitch", Message("a finer pitch, for towing, asks for stronger blades"))
    return read.assume(propeller, "bollard_pitch", _length(free), Message("taken as the propeller's pitch"))


@derived(Propeller, "duty_pitch", units.LENGTH, ("Pitch for its duty", "Paso para su servicio"))
def duty_pitch(read: Reader, propeller: Propeller) -> Any:
    """At 0.7 of the radius: running free if the service is known not to tow, or else at greatest thrust."""
    runs_free = read.facts.vessel.service not in (None, "other") and not _may_tow(read)
    return _reference_pitch(read, propeller) if runs_free else read(propeller, "thrust_pitch")
