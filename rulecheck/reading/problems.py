"""What is wrong with an input, where, and how to mend it."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from rulecheck.reading.messages import Message


class Location(NamedTuple):
    """A place in a file. Lines and columns count from 1; 0 means that there is none."""

    file: str
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part)

    @property
    def tab(self) -> str:
        return ""

    @property
    def short(self) -> str:
        """With the file's name, and not its folder."""
        return str(self).replace(self.file, self.file.replace("\\", "/").rpartition("/")[2], 1)


class CellLocation(Location):
    """A place in a workbook. It unpacks as any other, and two tabs' cells are never the same place."""

    _tab = ""

    @classmethod
    def at(cls, file: str, tab: str, row: int = 0, column: int = 0) -> CellLocation:
        location = cls(file, row, column)
        location._tab = tab
        return location

    @property
    def tab(self) -> str:
        return self._tab

    @property
    def cell(self) -> str:
        """`D10`; `10` for a whole row."""
        return f"{column_letters(self.column)}{self.line or ''}"

    def __str__(self) -> str:
        return f"{self.file}:{self.tab}!{self.cell}".removesuffix("!")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Location) and other.tab == self.tab and tuple.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash((*self, self.tab))


def column_letters(column: int) -> str:
    return column_letters((column - 1) // 26) + chr(ord("A") + (column - 1) % 26) if column > 0 else ""


def column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters.upper())))


@dataclass(frozen=True, slots=True)
class Problem:
    location: Location
    key: str
    cause: Message
    mend: Message | None = None
    severity: Literal["error", "warning"] = "error"

    @property
    def message(self) -> str:
        return f"{self.cause}; {self.mend}" if self.mend else str(self.cause)

    def __str__(self) -> str:
        label = str(Message("warning")) if self.severity == "warning" else ""
        return ": ".join(part for part in (str(self.location), label, self.key, self.message) if part)


class InvalidInputError(Exception):
    """A vessel or ruleset that cannot be used. `problems` holds everything found, in file order."""

    def __init__(self, problems: Iterable[Problem], files: Iterable[str] = ()) -> None:
        self.files = tuple(files)
        """Other files that were read on the way."""
        self.problems = in_file_order(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class RefusalError(Exception):
    """A value that cannot be read, raised by code that does not know where it stands."""

    def __init__(self, cause: Message, mend: Message | None = None) -> None:
        super().__init__(cause, mend)
        self.cause = cause
        self.mend = mend

    def at(self, location: Location, key: str = "") -> Problem:
        return Problem(location, key, self.cause, self.mend)


def invalid(location: Location, cause: Message, mend: Message | None = None) -> InvalidInputError:
    """The error for a single problem that stops a file from being read any further."""
    return InvalidInputError([Problem(location, "", cause, mend)])


def internal_fault(error: Exception, file: str = "") -> Problem:
    """A fault of rulecheck's own. A traceback would exit 1, which means that a rule failed."""
    if os.environ.get("RULECHECK_DEBUG"):
        raise error
    if isinstance(error, MemoryError):
        return Problem(Location(file), "", Message("there is not enough memory for this"), Message("split its sheets"))
    cause = Message("internal error: {error}", error=repr(error))
    return Problem(Location(file), "", cause, Message("please report it; RULECHECK_DEBUG=1 shows where"))


def in_file_order(problems: Iterable[Problem]) -> tuple[Problem, ...]:
    """Sorted, and once each: an anchor or a shared definition would repeat its problems."""
    unique: dict[object, Problem] = {}
    for problem in problems:
        unique.setdefault((problem.location if problem.location.line else problem, problem.cause), problem)
    return tuple(sorted(unique.values(), key=lambda each: (each.location.file, each.location.tab, *each.location[1:])))


def has_errors(problems: Iterable[Problem]) -> bool:
    return any(problem.severity == "error" for problem in problems)
