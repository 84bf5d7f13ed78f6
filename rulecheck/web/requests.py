"""What a page is asked, and how it answers."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from jinja2 import Environment
from starlette.datastructures import QueryParams
from starlette.responses import HTMLResponse, RedirectResponse, Response

from rulecheck.reading.messages import Message, language, translate
from rulecheck.reading.problems import RefusalError
from rulecheck.reports.dossier.page import templates
from rulecheck.reports.wording import actual_text
from rulecheck.rules.library.adoption import bundled_title
from rulecheck.web.bench import Bench, Look
from rulecheck.web.editing.splices import Steps
from rulecheck.web.places import as_text, element_id

_DEEPEST = 20


def address(page: str, /, **values: Any) -> str:
    """Relative, so that it keeps the token."""
    return f"{page}?{urlencode(values, doseq=True, errors='replace')}" if values else page


@cache
def _templates() -> Environment:
    environment = templates(Path(__file__).with_name("templates"))
    environment.globals.update(
        address=address, as_text=as_text, element_id=element_id, bundled_title=bundled_title, language=language
    )
    environment.globals["translate"], environment.filters["actual_text"] = translate, actual_text
    return environment


def rendered(template: str, **values: object) -> str:
    return _templates().get_template(f"{template}.html").render(values)


def go_to(page: str, /, **values: Any) -> Response:
    return RedirectResponse(address(page, **values), 303)


def steps_of(text: str) -> Steps:
    try:
        steps = json.loads(text) if text.count("[", 0, _DEEPEST) < _DEEPEST else None
    except (ValueError, RecursionError):
        steps = None
    if not isinstance(steps, list) or len(steps) > _DEEPEST or not all(type(step) in (str, int) for step in steps):
        raise RefusalError(Message("the file has no such key"))
    return tuple(steps)


@dataclass(frozen=True, slots=True)
class Asked:
    bench: Bench
    values: QueryParams
    """Of the address, and of a form that was posted."""
    upload: bytes = b""

    def __getitem__(self, name: str) -> str:
        return self.values.get(name, "")

    def number(self, name: str) -> int:
        return int(self[name]) if self[name].isascii() and self[name].isdigit() and len(self[name]) < 7 else 0

    def look(self) -> Look:
        return self.bench.look_at(self["file"])

    def page(self, template: str, status: int = 200, **values: object) -> Response:
        return HTMLResponse(rendered(template, bench=self.bench, **values).encode(errors="replace"), status)
