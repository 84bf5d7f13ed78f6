"""Expressions over a list, worked out for each entry and then summed up."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Sequence
from typing import Any

from rulecheck.facts.unknown import Unknown, combine
from rulecheck.reading.messages import Message
from rulecheck.rules.language.frames import Binding, Evaluator, Frame
from rulecheck.rules.language.functions import COMPARISONS


class _EntryFrame(Frame):
    """One entry of the lists, with everything else read through the rule's own frame."""

    __slots__ = ("_entry", "_outer")

    def __init__(self, outer: Frame, entry: dict[str, Any]) -> None:
        super().__init__()
        self._outer, self._entry = outer, entry
        self.values, self.chosen, self.provenance = outer.values | entry, outer.chosen, outer.provenance

    def read(self, binding: Binding) -> Any:
        return self._outer.read(binding)

    def fresh(self) -> Frame:
        return _EntryFrame(self._outer.scratch, self._entry)

    @property
    def whole(self) -> Frame:
        return self._outer.whole


def each(run: Evaluator, lists: Sequence[Binding], listed_names: Collection[str]) -> Evaluator:
    """The value for each entry; or one `Unknown`, if the list itself is not known."""

    def for_each(inner: Frame) -> Any:
        frame = inner.whole
        for binding in lists:
            if binding.name not in frame.values:
                frame.values[binding.name] = frame.read(binding)
        columns = {binding.name: frame.values[binding.name] for binding in lists}
        # An example may leave one of its lists out, and `declared` of no list is simply false.
        if not (lengths := {len(column) for column in columns.values() if isinstance(column, tuple)}):
            return combine(*columns.values()) if Unknown in map(type, columns.values()) else [False]
        if len(lengths) > 1:
            return Unknown(reasons=(Message("the lists differ in length"),))
        results = []
        for at in range(lengths.pop()):
            entry = _EntryFrame(frame, {name: it[at] if isinstance(it, tuple) else it for name, it in columns.items()})
            results.append(run(entry))
            frame.values.update({name: value for name, value in entry.values.items() if name not in listed_names})
        return results

    return for_each


def _extreme(pick: Callable[[list[Any]], Any]) -> Callable[[list[Any]], Any]:
    return lambda values: pick(values) if values else Unknown(reasons=(Message("the list is empty"),))


SUMMARIES: dict[str, Callable[[list[Any]], Any]] = {
    "sum": math.fsum,
    "min": _extreme(min),
    "max": _extreme(max),
    "count": lambda values: float(sum(value is not False for value in values)),
    "all": all,
    "any": any,
}
_SETTLED_BY = {"all": False, "any": True}


def summary(name: str, entries: Evaluator, *, of_known: bool = False) -> Evaluator:
    """With `of_known`, entries that are not known are left out."""

    def run(frame: Frame) -> Any:
        values = entries(frame)
        if isinstance(values, Unknown):
            return values
        known = [value for value in values if not isinstance(value, Unknown)]
        is_settled = name in _SETTLED_BY and any(value is _SETTLED_BY[name] for value in known)
        return SUMMARIES[name](known) if of_known or is_settled or len(known) == len(values) else combine(*values)

    return run


def settled_early(whole: Evaluator, known: Evaluator, can_only_rise: bool, sign: str, limit: Evaluator) -> Evaluator:
    """A greatest value that is already over its limit stays over it, whatever the unknown entries are."""
    settles_as = sign.startswith(">") == can_only_rise

    def run(frame: Frame) -> Any:
        value = whole(frame)
        if not isinstance(value, Unknown):
            return value
        so_far, bound = known(frame), limit(frame)
        is_known = not isinstance(so_far, Unknown) and not isinstance(bound, Unknown)
        return so_far if is_known and COMPARISONS[sign](so_far, bound) is settles_as else value

    return run
