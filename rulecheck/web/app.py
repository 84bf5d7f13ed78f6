"""The addresses of the workbench, and what every request goes through."""

from __future__ import annotations

import threading
from collections.abc import Awaitable, Callable
from contextvars import copy_context
from pathlib import Path

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import QueryParams
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from rulecheck.reading.files import MAX_FILE_BYTES, confined_to
from rulecheck.reading.messages import Message, decimal_mark, language
from rulecheck.reading.problems import InvalidInputError, RefusalError, internal_fault
from rulecheck.reading.workbooks.tabs import MAX_SHEET_BYTES
from rulecheck.reports.display import unit_system
from rulecheck.reports.dossier.page import FOLDER as DOSSIER
from rulecheck.web.bench import Bench
from rulecheck.web.drafts import ConflictError
from rulecheck.web.folder import readable_folders
from rulecheck.web.guard import Guard
from rulecheck.web.pages import downloads, findings, sheet, start, vessel
from rulecheck.web.requests import Asked

Page = Callable[[Asked], Response]

_STATIC = Path(__file__).with_name("static")
_READ: dict[str, Page] = {
    "": start.start,
    "vessel": vessel.vessel,
    "state": vessel.state,
    "stamp": vessel.stamp,
    "finding": findings.finding,
    "solve": findings.what_would_pass,
    "compare": findings.side_by_side,
    "sheet": sheet.sheet,
    "report": downloads.report,
    "workbench.js": lambda asked: Response((_STATIC / "workbench.js").read_bytes(), media_type="text/javascript"),
    "workbench.css": lambda asked: Response(
        b"".join(
            path.read_bytes() for path in (DOSSIER / "blocks.css", DOSSIER / "drawing.css", _STATIC / "workbench.css")
        ),
        media_type="text/css",
    ),
}
_POSTED: dict[str, Page] = {
    "new": start.new,
    "sample": start.sample,
    "display": start.display,
    # The same as `vessel`, when the cards that are open are too many for an address.
    "form": vessel.vessel,
    "edit": vessel.edit,
    "save-form": sheet.save_form,
    "describe": vessel.describe,
    "rewrite": vessel.rewrite,
    "undo": vessel.undo,
    "redo": vessel.redo,
    "save": vessel.save,
    "save-copy": vessel.save_copy,
    "revert": vessel.revert,
}
_UPLOADED: dict[str, Page] = {"from-sheet": start.from_sheet, "attach": vessel.attach}


async def _body(request: Request, limit: int) -> bytes | None:
    """None past the limit, whatever length was declared."""
    declared, body = request.headers.get("content-length", ""), bytearray()
    if declared.isascii() and declared.isdigit() and int(declared[:20]) > limit:
        return None
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            return None
    return bytes(body)


def _too_large(limit: int) -> Page:
    return lambda asked: _refusal(
        asked, 413, Message("the file is over the {limit} MB limit", limit=limit // 1_000_000)
    )


def _refusal(asked: Asked, status: int, *lines: object) -> Response:
    if asked["script"]:
        return JSONResponse({"refusal": " ".join(map(str, lines))}, status)
    return asked.page("refusal", status, lines=lines)


def _answer(page: Page, asked: Asked) -> Response:
    for variable, name in ((language, "lang"), (unit_system, "units"), (decimal_mark, "decimal")):
        variable.set(asked.bench.display[name])
    confined_to.set(readable_folders())
    try:
        return page(asked)
    except ConflictError:
        return _refusal(asked, 409, Message("The file has changed since this page last saw it. That was not done."))
    except RefusalError as refusal:
        return _refusal(asked, 400, "; ".join(str(part) for part in (refusal.cause, refusal.mend) if part))
    except InvalidInputError as error:
        return _refusal(asked, 400, *error.problems)
    except Exception as error:
        return _refusal(asked, 500, internal_fault(error))


def create_app(bench: Bench, token: str, port: int) -> ASGIApp:
    """It serves the working folder."""
    one_at_a_time = threading.Lock()

    def in_turn(page: Page, asked: Asked) -> Response:
        with one_at_a_time:
            return copy_context().run(_answer, page, asked)

    def endpoint(page: Page, *, is_upload: bool) -> Callable[[Request], Awaitable[Response]]:
        async def respond(request: Request) -> Response:
            limit = MAX_SHEET_BYTES if is_upload else MAX_FILE_BYTES
            try:
                body = await _body(request, limit)
            except ClientDisconnect:
                return Response(status_code=400)
            posted = QueryParams(body if body and not is_upload else b"").multi_items()
            asked = Asked(bench, QueryParams([*request.query_params.multi_items(), *posted]), body or b"")
            return await run_in_threadpool(in_turn, _too_large(limit) if body is None else page, asked)

        return respond

    routes = [
        Route(f"/{token}/{name}", endpoint(page, is_upload=pages is _UPLOADED), methods=[method])
        for pages, method in ((_READ, "GET"), (_POSTED, "POST"), (_UPLOADED, "POST"))
        for name, page in pages.items()
    ]
    return Guard(Starlette(routes=routes), token, port)
