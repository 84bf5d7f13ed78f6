"""How a subject shows what its analysis found, in the terminal and the dossier alike."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rulecheck.engine.findings import Finding
from rulecheck.facts.store import Facts
from rulecheck.facts.summaries import Data
from rulecheck.reading.messages import Message
from rulecheck.reports.charts import Drawing
from rulecheck.reports.tabulation import Table
from rulecheck.reports.wording import PART_WORDS
from rulecheck.rules.model import Rule
from rulecheck.subjects import offered


class Scene(NamedTuple):
    """What a drawing may show beside its own figures."""

    facts: Facts
    findings: Sequence[Finding]
    rules: Sequence[Rule]


@dataclass(frozen=True, slots=True)
class View:
    of: str | Message
    """A list of the vessel's, such as `davits`; or the title of a view of the whole vessel."""
    tables: Callable[[Data], Iterable[Table]] = lambda data: ()
    drawings: Callable[[Scene, Any, Data], Iterable[Drawing]] = lambda scene, part, data: ()
    sketch: Callable[[Any, Data], None] | None = None
    """For a terminal's screen."""
    section_words: Mapping[str, Message] = field(default_factory=dict)


class Exhibit(NamedTuple):
    """One part's analysis, or the whole vessel's, with every view of it."""

    name: object
    kind: object | None
    part: Any
    data: Data
    views: list[View]

    @property
    def tables(self) -> list[Table]:
        return [table for view in self.views for table in view.tables(self.data)]

    def drawings(self, scene: Scene) -> list[Drawing]:
        return [drawing for view in self.views for drawing in view.drawings(scene, self.part, self.data)]

    @property
    def not_computed(self) -> Iterator[tuple[Message, str]]:
        words = {name: word for view in self.views for name, word in view.section_words.items()}
        for name, why in self.data["not_computed"].items():
            if name in words:
                needs = Message("add {keys}", keys=", ".join(why["missing"]))
                yield words[name], "; ".join(map(str, why["reasons"] or [needs]))


def exhibits(facts: Facts, analysis: Data) -> Iterator[Exhibit]:
    grouped: dict[str | Message, list[View]] = {}
    for views in offered("rulecheck.reports.subjects", "views", "VIEWS"):
        for view in views:
            grouped.setdefault(view.of, []).append(view)
    for key, views in grouped.items():
        if isinstance(key, Message):
            yield Exhibit(key, None, facts.vessel, analysis, views)
            continue
        for part, data in zip(getattr(facts.vessel, key) or (), analysis[key], strict=True):
            yield Exhibit(data["id"], PART_WORDS[type(part).__name__], part, data, views)
