"""A vessel's form, and every change to it."""

from __future__ import annotations

from starlette.responses import JSONResponse, Response

from rulecheck.reading.documents import parse_document
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import InvalidInputError, RefusalError
from rulecheck.vessel.materials import grade_names
from rulecheck.vessel.survey.surveys import sheets_in
from rulecheck.web.actions import Action
from rulecheck.web.bench import Look
from rulecheck.web.drafts import ConflictError, Draft
from rulecheck.web.editing.sheet_parts import parts_from_sheets
from rulecheck.web.editing.splices import Steps
from rulecheck.web.new_vessels import keep_sheet
from rulecheck.web.places import as_text, element_id
from rulecheck.web.requests import Asked, address, rendered, steps_of
from rulecheck.web.sheets import part_ids


def framed(asked: Asked, look: Look, view: str, **values: object) -> Response:
    """The whole page; or, when the page asks again, only the view that stands beside the findings."""
    sheets = [(at, settings.text("file")) for at, _, settings in sheets_in(look.root)] if look.root else []
    return asked.page(view if asked["alone"] else "vessel", 200, view=view, look=look, sheets=sheets, **values)


def vessel(asked: Asked) -> Response:
    look = asked.look()
    visited, expanded = ([*map(steps_of, asked.values.getlist(name))] for name in ("visited", "expanded"))
    materials = [*look.root.block("materials").entries, *grade_names()] if look.root else []
    parts = list(dict.fromkeys(part_ids(look.root))) if look.root else []
    offers = {"material": materials, "shaft": parts, "part": parts}
    return framed(asked, look, "form", card=look.form(visited, expanded), offers=offers)


def state(asked: Asked, leads_to: Steps | None = None) -> Response:
    look = asked.look()
    return JSONResponse(
        {
            "revision": look.draft.revision,
            "stamp": look.stamp,
            "saved": look.draft.is_saved,
            "history": look.draft.history,
            "conflict": rendered("conflict", look=look),
            "verdict": rendered("verdict", look=look),
            "panel": rendered("panel", look=look),
            "wanted": rendered("wanted", look=look),
            "notes": look.notes,
            "leads_to": leads_to and {"id": element_id(leads_to), "path": as_text(leads_to)},
        }
    )


def stamp(asked: Asked) -> Response:
    return JSONResponse(asked.look().stamp)


def as_seen(asked: Asked) -> Draft:
    """A path means nothing in another version of the file, where the third bearing may be the second."""
    draft = asked.look().draft
    if asked["revision"] != draft.revision:
        raise ConflictError
    return draft


def apply(draft: Draft, text: str, topic: object = None) -> None:
    content, known = draft.encoded(text), len(draft.document().problems)
    try:
        is_sound = len(parse_document(content, draft.name).problems) <= known
    except InvalidInputError:
        is_sound = False
    if not is_sound:
        raise RefusalError(Message("this change does not fit the way that the file is laid out, and was not made"))
    draft.change(content, topic)


def edit(asked: Asked) -> Response:
    draft, topic = as_seen(asked), (asked["typing"], asked["path"]) if asked["typing"] else None
    earlier = draft.before(topic)
    action = Action(earlier.editor(), earlier.document().root, steps_of(asked["path"]))
    apply(draft, action.named(asked["action"])(asked["value"]), topic)
    return state(asked, action.leads_to)


def describe(asked: Asked) -> Response:
    draft, facts, topic = as_seen(asked), asked.look().checked.facts, object()
    for path, part in list(parts_from_sheets(draft.document().root, facts.vessel.origin.node)) if facts else ():
        apply(draft, Action(draft.editor(), draft.document().root, path).with_entry("", part), topic)
    return state(asked)


def rewrite(asked: Asked) -> Response:
    """For a file too broken to have a form."""
    draft = as_seen(asked)
    newline = "\r\n" if "\r\n" in draft.text else "\n"
    draft.change(draft.encoded(asked["value"].replace("\r\n", "\n").replace("\n", newline)))
    return state(asked)


def attach(asked: Asked) -> Response:
    draft = as_seen(asked)
    root = draft.document().root
    action = Action(draft.editor(), root, ("surveys",))
    apply(draft, action.add_survey(keep_sheet(draft.path.parent, asked["name"], asked.upload).name))
    return JSONResponse({"go": address("sheet", file=draft.name, survey=action.leads_to[-1])})


def undo(asked: Asked) -> Response:
    as_seen(asked).undo()
    return state(asked)


def redo(asked: Asked) -> Response:
    as_seen(asked).redo()
    return state(asked)


def save(asked: Asked) -> Response:
    as_seen(asked).save(asked["value"] or None)
    return state(asked)


def save_copy(asked: Asked) -> Response:
    draft = as_seen(asked)
    copy = draft.save_as_a_copy()
    draft.revert()
    return JSONResponse({"go": address("vessel", file=copy.as_posix())})


def revert(asked: Asked) -> Response:
    as_seen(asked).revert()
    return state(asked)
