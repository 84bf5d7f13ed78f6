"""Splits a table into the sections that stand side by side in it, such as three frames of one strake."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

from rulecheck.sheets.forms.model import LABELS, NAMES, Column


@dataclass(frozen=True, slots=True)
class Section:
    columns: dict[int, Column]
    banners: tuple[str, ...]
    """Those that hold for all of its readings."""
    is_one_of_several: bool


def sections_of(columns: dict[int, Column]) -> list[Section]:
    """Each section after the first also has the labels at the left of the table, and any remarks at its right."""
    groups = _split_at_banners(columns) or _split_at_repeated_headings(columns)
    remarks = [{at: column for at, column in group.items() if column.role == "remark"} for group in groups]
    common_remarks = remarks[-1] if not any(remarks[:-1]) else {}
    return [Section(group | common_remarks, _banners(group, len(groups) > 1), len(groups) > 1) for group in groups]


def _split_at_banners(columns: dict[int, Column]) -> list[dict[int, Column]]:
    """Banners that each stand over their own original size."""
    groups = [dict(group) for _, group in groupby(columns.items(), key=lambda item: item[1].banners[:1])]
    whole = [group for group in groups if next(iter(group.values())).banners and _is_whole(group)]
    rest = {at: column for at, column in columns.items() if not any(at in group for group in whole)}
    if len(whole) < 2 or any(column.holds_readings for column in rest.values()):
        return []
    return [dict(sorted((rest | group).items())) for group in whole]


def _is_whole(group: dict[int, Column]) -> bool:
    return {"original", "reading"} <= {column.role for column in group.values()}


def _split_at_repeated_headings(columns: dict[int, Column]) -> list[dict[int, Column]]:
    groups: list[dict[int, Column]] = [{}]
    last_reading = max((at for at, column in columns.items() if column.holds_readings), default=0)
    for at, column in columns.items():
        current = groups[-1].values()
        repeats = any(_likeness(other) == _likeness(column) for other in current)
        is_a_new_name = column.role in NAMES[:4] and any(other.role in NAMES[:4] for other in current)
        opens = is_a_new_name or (repeats and column.role in (*NAMES, "station", "frame", "original"))
        if opens and at < last_reading and any(other.holds_readings for other in current):
            twin = next((first for first, other in groups[0].items() if _likeness(other) == _likeness(column)), 0)
            groups.append({first: other for first, other in groups[0].items() if first < twin and other.role in LABELS})
        groups[-1][at] = column
    return groups


def _likeness(column: Column) -> object:
    return column.role, column.measure, column.direction


def _banners(columns: dict[int, Column], is_one_of_several: bool) -> tuple[str, ...]:
    """A banner over only some of the readings names their station or their part, and not the section."""
    readings = [column for column in columns.values() if column.role == "reading"]
    every = dict.fromkeys(banner for column in columns.values() for banner in column.banners)
    counts = {banner: sum(banner in column.banners for column in readings) for banner in every}
    is_a_frame = {banner: is_one_of_several and ":" in banner for banner in every}
    return tuple(banner for banner, count in counts.items() if count in (0, len(readings)) or is_a_frame[banner])
