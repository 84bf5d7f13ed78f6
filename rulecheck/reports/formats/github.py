"""GitHub Actions workflow commands, which annotate the lines of a pull request."""

from __future__ import annotations

from rulecheck.engine.vessel_check import Checked
from rulecheck.reports import wording
from rulecheck.reports.assembly import Format, Style
from rulecheck.reports.escaping import one_line
from rulecheck.reports.formats.notices import notices, relative


def _data(text: object) -> str:
    return one_line(text).replace("%", "%25")


def _command(level: str, text: str, **properties: object) -> str:
    listed = ",".join(
        f"{key}={_data(value).replace(':', '%3A').replace(',', '%2C')}" for key, value in properties.items()
    )
    return f"::{level} {listed}::{_data(text)}\n"


def _section(checked: Checked, style: Style) -> str:
    result = checked.result
    commands = [
        _command(
            "notice" if notice.level == "note" else notice.level,
            notice.text,
            file=notice.file,
            line=notice.line,
            title=notice.title,
        )
        for notice in notices(result)
    ]
    summary = " ".join(
        map(str, [f"{result.name or result.file}: {wording.verdict_line(result)}.", *wording.verdict_remarks(result)])
    )
    return "".join(commands) + _command("notice", summary, file=relative(result.file), line=1, title="rulecheck")


FORMAT = Format(_section)
