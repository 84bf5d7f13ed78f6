"""What changed between two reports of a vessel."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from rulecheck.engine.revisions.saved_reports import Counterparts, SavedFinding, SavedValue, SavedVessel, has_worsened
from rulecheck.rules.language.functions import is_close


@dataclass(frozen=True, slots=True)
class InputChange:
    key: str
    old: SavedValue | None
    new: SavedValue | None


@dataclass(frozen=True, slots=True)
class FindingChange:
    rule: str
    subject: str
    old: SavedFinding | None
    new: SavedFinding | None

    @property
    def changes_status(self) -> bool:
        return (self.old and self.old.status) != (self.new and self.new.status)

    @property
    def is_worse(self) -> bool:
        return bool(self.old and self.new and has_worsened(self.old, self.new))


@dataclass(frozen=True, slots=True)
class Difference:
    old: SavedVessel | None
    new: SavedVessel | None
    inputs: list[InputChange]
    findings: list[FindingChange]
    rulesets: list[str]
    """Those added, removed or edited."""


def differences(old: Sequence[SavedVessel], new: Sequence[SavedVessel]) -> list[Difference]:
    counterparts = Counterparts(old)
    pairs = [(counterparts.find(vessel.file, vessel.name, is_alone=len(new) == 1), vessel) for vessel in new]
    paired = {id(before) for before, _ in pairs}
    # One vessel held against a fleet's report does not mean that the rest have gone.
    gone = [Difference(vessel, None, [], [], []) for vessel in old if id(vessel) not in paired and len(new) > 1]
    return [
        *(_between(before, after) if before else Difference(None, after, [], [], []) for before, after in pairs),
        *gone,
    ]


def _between(old: SavedVessel, new: SavedVessel) -> Difference:
    inputs = [InputChange(key, old.inputs.get(key), new.inputs.get(key)) for key in new.inputs | old.inputs]
    before, after = (
        {(f.rule, f.subject): f for f in vessel.findings if f.status != "not-applicable"} for vessel in (old, new)
    )
    findings = [FindingChange(*key, before.get(key), after.get(key)) for key in after | before]
    hashes = [{(ruleset.id, ruleset.sha256) for ruleset in vessel.rulesets} for vessel in (old, new)]
    return Difference(
        old,
        new,
        [change for change in inputs if not _is_same_value(change.old, change.new)],
        [change for change in findings if change.changes_status or _has_moved(change)],
        sorted({name for name, _ in hashes[0] ^ hashes[1]}),
    )


def _is_same(first: object, second: object) -> bool:
    return is_close(first, second) if isinstance(first, float) and isinstance(second, float) else first == second


def _is_same_value(old: SavedValue | None, new: SavedValue | None) -> bool:
    return bool(old and new and _is_same(old.value, new.value) and (old.unit, old.assumed) == (new.unit, new.assumed))


def _has_moved(change: FindingChange) -> bool:
    old, new = change.old, change.new
    return bool(old and new) and not all(_is_same(getattr(old, key), getattr(new, key)) for key in ("actual", "limit"))
