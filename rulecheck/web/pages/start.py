"""The start page: the folder's vessels, and the ways to begin a new one."""

from __future__ import annotations

from itertools import islice
from pathlib import Path

from starlette.responses import JSONResponse, Response

from rulecheck.engine.vessel_check import check_file
from rulecheck.reading.messages import LANGUAGES
from rulecheck.web import new_vessels
from rulecheck.web.folder import names_of_kind
from rulecheck.web.requests import Asked, address, go_to

_VESSELS_A_PAGE = 25
_DISPLAYS = {"lang": LANGUAGES, "units": ("si", "imperial"), "decimal": ("point", "comma")}


def start(asked: Asked) -> Response:
    bench, page = asked.bench, asked.number("page")
    names = list(islice(names_of_kind("vessel"), page * _VESSELS_A_PAGE, (page + 1) * _VESSELS_A_PAGE + 1))
    results = [check_file(name, bench.rulesets, bench.options).result for name in names[:_VESSELS_A_PAGE]]
    return asked.page(
        "start",
        folder=Path.cwd().name,
        results=results,
        page=page,
        has_more=len(names) > _VESSELS_A_PAGE,
        jobs=new_vessels.JOBS,
        samples=new_vessels.samples(),
    )


def new(asked: Asked) -> Response:
    path = new_vessels.for_job(asked["name"], asked["job"], asked.values.getlist(f"rules-{asked['job']}"))
    return go_to("vessel", file=path.as_posix())


def sample(asked: Asked) -> Response:
    return go_to("vessel", file=new_vessels.from_sample(asked["sample"]).as_posix())


def from_sheet(asked: Asked) -> Response:
    path = new_vessels.from_sheet(asked["name"], asked.upload, asked.values.getlist("rules"))
    return JSONResponse({"go": address("sheet", file=path.as_posix(), survey=0)})


def display(asked: Asked) -> Response:
    asked.bench.display |= {name: asked[name] for name, choices in _DISPLAYS.items() if asked[name] in choices}
    return JSONResponse({})
