"""Tables as yards and gauging firms lay them out, each with the truth about what it holds.

The limits are KR's for a fishing vessel under 90 m, from Pt 1: a stern bearing may have 6 mm, a pintle of 51 to 100 mm
may have 5 mm, shell plating may lose 20 % and 1 mm more, and chain must keep over 88 % of its diameter.
"""

import math
from dataclasses import dataclass, field

from tests.workbooks import Percent


@dataclass(eq=False)
class Part:
    value: float
    """What its readings come to, in mm."""
    fails: bool
    is_spoiled: bool = False
    """A cell of its row was changed so that it cannot pass."""


class Read(float):
    """A number that is a reading of `part`."""

    def __new__(cls, number, part=None):
        made = super().__new__(cls, number)
        made.part = part
        return made


@dataclass
class Column:
    headings: list[str]
    """From the top down. Neighbours that start with the same headings share them."""
    cells: list = field(default_factory=list)


@dataclass
class Table:
    caption: str
    names: list[Column]
    groups: list[list[Column]]
    """The columns of figures. A yard may put these groups in any order."""
    can_be_turned: bool = False
    is_standard: bool = False

    @property
    def columns(self):
        return [*self.names, *(column for group in self.groups for column in group)]


def words(draw, spanish, english_words, spanish_words):
    return draw.choice((spanish_words if spanish else english_words).split("|"))


def tenths(draw, least, most):
    return draw.randint(round(least * 10), round(most * 10)) / 10


def gauged(draw, original, least_allowed, count):
    """The readings of one plate. About one plate in four is under its limit."""
    numbers = [tenths(draw, least_allowed + 0.1, original) for _ in range(count)]
    if draw.random() < 0.25:
        numbers[draw.randrange(count)] = tenths(draw, least_allowed - 1.2, least_allowed - 0.1)
    part = Part(min(numbers), min(numbers) < least_allowed)
    return [Read(number, part) for number in numbers]


def bearings(draw, spanish, unit):
    def say(english, other):
        return words(draw, spanish, english, other)

    is_rudder = draw.random() < 0.4
    if is_rudder:
        rows = [(say("Pintle|Heel pintle", "Pinzote|Tintero"), draw.randint(60, 100), 5)]
        rows.append((say("Neck bearing|Rudder neck bush", "Limera|Buje limera"), 150, 3.5))
        sides = [say("Fwd|Forward", "Proa"), say("Aft", "Popa")]
    else:
        place = say("Aft stern tube bearing|Strut bearing", "Bocina popa|Descanso de popa|Buje arbotante")
        rows = [(f"{place} {side}", draw.randint(100, 220), 6) for side in say("port stbd", "babor estribor").split()]
        sides = [say("Top|Upper", "Arriba|Superior"), say("Bottom|Lower", "Abajo|Inferior")]
    sides += [say("Port", "Babor|Br"), say("Stbd|Starboard", "Estribor|Er")]
    measure, shape = (
        say("Clearance|Clearances", "Huelgo|Claro|Luz|Holgura") + unit,
        draw.choice(["one", "sums", "gaps"]),
    )
    below = {"one": [[]], "sums": [["Vertical" if not is_rudder else say("F-A", "Proa-Popa")], [say("P-S", "Br-Er")]]}
    readings = [Column([measure, *lower]) for lower in below.get(shape, [[side] for side in sides])]
    for _, _, limit in rows:
        numbers = [tenths(draw, 0.3, limit * (0.62 if shape == "gaps" else 1.2)) for _ in readings]
        value = round(max(numbers[0] + numbers[1], numbers[2] + numbers[3]) if shape == "gaps" else max(numbers), 1)
        part = Part(value, value > limit)
        for column, number in zip(readings, numbers, strict=True):
            column.cells.append(Read(number, part))
    name = Column([say("Bearing|Location|Item|Description", "Descanso|Ubicación|Ítem|Pieza")], [row[0] for row in rows])
    lining = Column(["Material"], [say("Bronze", "Bronce") if is_rudder else say("Rubber", "Goma|Caucho")] * len(rows))
    size = Column([say("Shaft dia.|Shaft diameter|Journal", "Ø eje|Diámetro eje") + unit], [row[1] for row in rows])
    caption = say("RUDDER", "TIMÓN") if is_rudder else say("TAIL SHAFT|STERN GEAR", "LÍNEA DE EJES|HUELGOS DEL EJE")
    return Table(caption, [name], [[lining], [size], readings], can_be_turned=True)


def plating(draw, spanish, unit):
    def say(english, other):
        return words(draw, spanish, english, other)

    measure = say("Gauged|Gauged thickness|Measured|Readings", "Espesor medido|Lecturas|Medición") + unit
    sides = say("Port Stbd|P S", "Babor Estribor|Br Er").split()
    below = draw.choice([[[]], [[side] for side in sides], [["1"], ["2"], ["3"]]])
    is_by_side, count = len(below) == 2, draw.randint(3, 7)
    readings, originals = (
        [Column([measure, *lower]) for lower in below],
        [draw.choice([7, 8, 10, 12]) for _ in range(count)],
    )
    for original in originals:
        limit = round(0.8 * original - 1, 1)
        row = (
            [each for _ in below for each in gauged(draw, original, limit, 1)]
            if is_by_side
            else gauged(draw, original, limit, len(below))
        )
        for column, number in zip(readings, row, strict=True):
            column.cells.append(number)
    member, letter = say("Bottom|Side", "Fondo|Costado"), draw.choice("ABCD")
    names = [Column([say("Plate|Item", "Plancha|Elemento")], [f"{member} {letter}{at + 1}" for at in range(count)])]
    if draw.random() < 0.5:
        names.append(Column([say("Frames|Frame", "Cuadernas")], [f"{10 * at}-{10 * at + 10}" for at in range(count)]))
    groups = [
        [Column([say("Original|Original thickness|As built", "Espesor original|Nominal") + unit], originals)],
        readings,
    ]
    least = [min(column.cells[at] for column in readings) for at in range(count)]
    if draw.random() < 0.4:
        losses = [1 - thinnest / original for thinnest, original in zip(least, originals, strict=True)]
        cells = (
            [Percent(round(loss, 3)) for loss in losses]
            if draw.random() < 0.5
            else [round(100 * loss, 1) for loss in losses]
        )
        groups.append([Column([say("Diminution %|Wastage (%)", "Desgaste %|Pérdida (%)")], cells)])
    if len(below) == 3 and draw.random() < 0.5:
        groups.append([Column([say("Min", "Mínimo") + unit], [float(number) for number in least])])
    return Table(
        say("HULL PLATING|THICKNESS GAUGING", "ESPESORES DE CASCO|PLANCHAJE"),
        names,
        groups,
        can_be_turned=len(names) == 1,
    )


def chain(draw, spanish, unit):
    def say(english, other):
        return words(draw, spanish, english, other)

    original, count = draw.choice([22, 26, 30]), draw.randint(3, 6)
    first, second = Column([f"D1{unit}"]), Column([f"D2{unit}"])
    for _ in range(count):
        numbers = [tenths(draw, 0.84 * original, original) for _ in range(2)]
        part = Part(sum(numbers) / 2, sum(numbers) / 2 <= 0.88 * original + 1e-9)
        first.cells.append(Read(numbers[0], part))
        second.cells.append(Read(numbers[1], part))
    caption, groups = say("ANCHOR CHAIN", "CADENA DE FONDEO"), [[first, second]]
    if draw.random() < 0.5:
        caption += f" (original {original} mm)"
    else:
        groups.insert(0, [Column([say("Original dia.", "Diámetro original|Ø nominal") + unit], [original] * count)])
    return Table(
        caption, [Column([say("Shackle", "Paño|Grillete")], list(range(1, count + 1)))], groups, can_be_turned=True
    )


def cut_short(number):
    return math.floor(number * 10) / 10


def thickness_form(draw, spanish, unit):
    """IACS's TM2, with one to three sections, gross or net. The bottom plating's own limit is stricter than KR's."""
    is_net, count = draw.random() < 0.5, draw.randint(3, 6)
    labels = ["keel strake", *(f"{at}{'st nd rd th th th'.split()[at - 1]}" for at in range(1, count))]
    columns = []
    for order in range(draw.randint(1, 3)):
        banner = f"{['FIRST', 'SECOND', 'THIRD'][order]} TRANSVERSE SECTION AT FRAME NUMBER {40 + 25 * order}"
        headings = [
            ["No.\nor\nLetter"],
            ["Org.\nThk.", "mm"],
            ["Max.\nAlwb.\nDim.", "mm"],
            ["Gauged", "P"],
            ["Gauged", "S"],
        ]
        headings += [[f"Diminution {side}", each] for side in "PS" for each in ("mm", "%")]
        if is_net:
            headings = [["No.\nor\nLetter"], ["As Built\nThk.\nmm"], ["Vol.\nThk.\nAdd.\nmm"], ["Ren.\nThk.\nmm\n(a)"]]
            headings += [
                [top, side]
                for top in ("Gauged\nThk.\nmm\n(b)", "Remaining Corr.\nAddition, mm\n(b)-(a)")
                for side in "PS"
            ]
        section = [Column([banner, *each]) for each in headings]
        for at in range(count):
            row = (
                _row_of_a_form(draw, f"B{at + 1}", is_net) if at == 0 or draw.random() < 0.85 else [None] * len(section)
            )
            for column, value in zip(section, row, strict=True):
                column.cells.append(value)
        columns += section
    return Table("BOTTOM SHELL PLATING", [Column(["", "STRAKE\nPOSITION"], labels)], [columns], is_standard=True)


def _row_of_a_form(draw, name, is_net):
    original = draw.choice([12, 15, 20])
    least_allowed = original - 3 if is_net else 0.8 * original
    read = [gauged(draw, original, least_allowed, 1)[0] for _ in "PS"]
    if draw.random() < 0.2:
        read[draw.randrange(2)] = None
    if is_net:
        return [name, original, 0, least_allowed, *read, *(each and round(each - least_allowed, 1) for each in read)]
    losses = [
        (round(original - each, 1), cut_short(100 * (original - each) / original)) if each else (0, 0) for each in read
    ]
    return [name, original, round(0.2 * original, 1), *read, *losses[0], *losses[1]]


KINDS = (bearings, plating, chain, thickness_form)
