"""Where each report of a run goes."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from tempfile import SpooledTemporaryFile

from rulecheck.cli.streams import StagedFile, print_report, print_utf8
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Location, invalid
from rulecheck.reports.assembly import Run, Style, format_named
from rulecheck.reports.terminal.screen import terminal_traits

_BY_SUFFIX = {".json": "json", ".sarif": "sarif", ".xml": "junit", ".md": "markdown", ".html": "html", ".csv": "csv"}
_HELD_IN_MEMORY = 1 << 20


class Destination:
    """Sections wait in a spool, so a fleet's report needs no more memory than one vessel's."""

    def __init__(self, name: str, output: str | None, *, verbose: bool, summary_only: bool) -> None:
        self.name = name
        self.output = output
        self.is_on_screen = name == "terminal" and not output and sys.stdout.isatty()
        self.style = Style(*terminal_traits(None if output else sys.stdout), verbose, summary_only and not verbose)
        self._format = format_named(name)
        self._ends = ("", "")
        self._is_empty = True

    def __enter__(self) -> Destination:
        self._file = StagedFile(self.output) if self.output else None
        self._spool = SpooledTemporaryFile(_HELD_IN_MEMORY, "w+", encoding="utf-8", errors="replace", newline="")
        return self

    def __exit__(self, *exception: object) -> None:
        self._spool.close()
        if self._file:
            self._file.discard()

    def add(self, section: str) -> None:
        if section:
            self._spool.write(section if self._is_empty else self._format.separator + section)
            self._is_empty = False

    def _chunks(self) -> Iterator[str]:
        self._spool.seek(0)
        yield self._ends[0]
        yield from iter(lambda: self._spool.read(_HELD_IN_MEMORY), "")
        yield self._ends[1]

    def finish(self, run: Run) -> None:
        self._ends = self._format.opening(run, self.style), self._format.closing(run, self.style)
        if self._file:
            self._file.write(self._chunks())

    def publish(self) -> None:
        if self._file:
            self._file.commit()
            return
        for chunk in self._chunks():
            (print_report if self.name == "terminal" else print_utf8)(chunk)


def plan_destinations(
    requests: Sequence[tuple[str, str]] | None, *, verbose: bool, summary_only: bool
) -> list[Destination]:
    """`requests` are the `format` and `output` options in the order given. An output takes the format before it."""
    given = list(requests or [("format", "terminal")])
    if [option for option, _ in given] == ["output", "format"]:
        given.reverse()
    pairs: list[tuple[str, str | None]] = []
    for option, value in given:
        if option == "format":
            pairs.append((value, None))
        elif pairs and pairs[-1][1] is None:
            pairs[-1] = (pairs[-1][0], value)
        else:
            pairs.append((_BY_SUFFIX.get(PurePath(value).suffix.lower(), "terminal"), value))
    planned = [(name, None if output == "-" else output) for name, output in pairs]
    targets = [output and os.path.realpath(output) for _, output in planned]
    if len(set(targets)) < len(targets):
        raise invalid(
            Location(""),
            Message("two reports would go to the same place"),
            Message("give each --format its own --output"),
        )
    return [Destination(name, output, verbose=verbose, summary_only=summary_only) for name, output in planned]
