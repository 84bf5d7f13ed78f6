"""The JSON Schema of a vessel file, for editors. `rulecheck validate` checks units and references as well."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from rulecheck.reading.words import TRUTHS, fold
from rulecheck.vessel.keys import fields
from rulecheck.vessel.keys.choices import Choice
from rulecheck.vessel.keys.meanings import meanings_of
from rulecheck.vessel.keys.own_data import OwnData
from rulecheck.vessel.keys.part import KEY_SPELLINGS, WORDS_FOR_NONE, Block, Blocks, BlocksByName, Part, fields_of
from rulecheck.vessel.materials import grade_names
from rulecheck.vessel.model import FORMAT, Vessel
from rulecheck.vessel.shafting.bearings import MakersGrade
from rulecheck.vessel.survey.surveys import SHEET_KEYS, Readings
from rulecheck.vessel.vibration.chain import ChainMass
from rulecheck.vessel.vibration.mass_tables import WORDS_FOR_RIGID, MassTable

Schema = dict[str, Any]
# Written as what it is not, since some YAML readers give a date a type that JSON lacks.
_SCALAR: Schema = {"not": {"type": ["object", "array"]}}
_NONE: Schema = {"$ref": "#/$defs/none"}
_BLANK: Schema = {"type": ["null", "string"], "pattern": "^\\s*$"}
_BETWEEN_LETTERS = "[\\s_\\-\u0300-\u036f]*"
_ACCENTED = {"a": "áà", "e": "éè", "i": "í", "o": "ó", "u": "úü", "n": "ñ"}


def vessel_schema() -> Schema:
    definitions: dict[str, Schema] = {
        "none": {"anyOf": [{"const": "none"}, _spelt_as(WORDS_FOR_NONE), {"type": "array", "maxItems": 0}]},
        "flag": {"anyOf": [{"type": "boolean"}, _spelt_as(TRUTHS)]},
    }
    root = _part(Vessel, definitions)
    root["properties"]["format"] |= {"anyOf": [{"const": FORMAT}, {"const": str(FORMAT)}]}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "rulecheck vessel",
        **root,
        "required": ["format", "name"],
        "patternProperties": {"^(x-|\\$schema$)": {}},
        "$defs": definitions,
    }


def _spelt_as(words: Iterable[str]) -> Schema:
    """In any case, with or without accents, spaces and hyphens."""

    def letter(plain: str) -> str:
        forms = plain + _ACCENTED.get(plain, "")
        return f"[{forms}{forms.upper()}]" if plain.isalpha() else re.escape(plain)

    spellings = (
        _BETWEEN_LETTERS.join(map(letter, word)) for word in dict.fromkeys(fold(w).replace("-", "") for w in words)
    )
    return {"type": "string", "pattern": f"^\\s*({'|'.join(spellings)}){_BETWEEN_LETTERS}$"}


def _choice(choice: Choice, definitions: dict[str, Schema]) -> Schema:
    spellings = [spelling for entry in choice.entries for spelling in (entry.word, *entry.spellings)]
    offered = [
        {"const": entry.word, "title": str(entry.label), "description": str(entry.meaning)} for entry in choice.entries
    ]
    # YAML gives some words a type of their own.
    typed = [int(word) if word.isdigit() else False for word in spellings if word.isdigit() or word == "no"]
    others = _SCALAR if isinstance(choice, MakersGrade) else _spelt_as(spellings)
    name = "-".join(choice.options)
    definitions[name] = {"anyOf": [*offered, others, *([{"enum": typed}] if typed else [])]}
    return {"$ref": f"#/$defs/{name}"}


def _part(model: type[Part], definitions: dict[str, Schema]) -> Schema:
    properties = {}
    for name, spec in fields_of(model).items():
        value, meaning = _value(spec, definitions), meanings_of(model)[name]
        takes = f" ({value['description']})" if "description" in value else ""
        if model is ChainMass and name in ("stiffness", "flexibility"):
            value = {"anyOf": [value, _spelt_as(WORDS_FOR_RIGID)]}
        words = {"title": str(meaning.label), "description": f"{meaning}{takes}"}
        properties[name] = words | {"anyOf": [value, _assumed(value), _BLANK]}
    properties |= {spelling: properties[key] for spelling, key in KEY_SPELLINGS.items() if key in properties}
    return {"type": "object", "properties": properties | {"assumed": _SCALAR}, "additionalProperties": False}


def _assumed(value: Schema) -> Schema:
    return {
        "type": "object",
        "properties": {"value": value, "assumed": _SCALAR},
        "required": ["value", "assumed"],
        "additionalProperties": False,
    }


def _reference(model: type[Part], definitions: dict[str, Schema]) -> Schema:
    if model.__name__ not in definitions:
        definitions[model.__name__] = _part(model, definitions)
    return {"$ref": f"#/$defs/{model.__name__}"}


def _entry(model: type[Part], definitions: dict[str, Schema]) -> Schema:
    return {"anyOf": [_reference(model, definitions), _assumed(_reference(model, definitions))]}


def _value(spec: fields.Field, definitions: dict[str, Schema]) -> Schema:
    match spec:
        case fields.Measure(kind):
            symbols = ", ".join(unit.symbol for unit in kind.units)
            return {
                "type": "string",
                "pattern": "[0-9¼-¾⅓-⅞].*[^0-9\\s]",
                "description": f"{kind.noun}: {symbols}",
            }
        case fields.Number():
            return {"type": ["number", "string"]}
        case Choice():
            return _choice(spec, definitions)
        case fields.Flag():
            return {"$ref": "#/$defs/flag"}
        case fields.Reference("material"):
            return {"type": ["string", "number"], "examples": grade_names()}
        case fields.Names() | fields.Counts():
            return {"type": ["array", "string", "integer"], "items": _SCALAR}
        case fields.Vector(kind, size):
            return {
                "type": "array",
                "items": _value(fields.Measure(kind), definitions),
                "minItems": size,
                "maxItems": size,
            }
        case OwnData():
            return {"type": "object"}
        case fields.Polyline():
            return {"type": "array", "items": {"type": "array", "minItems": 2, "maxItems": 2}, "minItems": 2}
        case Readings(model):
            sheet = {
                "type": "object",
                "properties": dict.fromkeys(SHEET_KEYS, _SCALAR)
                | {key: {"type": "object"} for key in ("columns", "parts", "cells")}
                | {key: {"not": {"type": "object"}} for key in ("skip", "vessel")},
                "required": ["file"],
                "additionalProperties": False,
            }
            return {"anyOf": [{"type": "array", "items": _entry(model, definitions)}, {"type": "string"}, sheet]}
        case MassTable(model):
            return {"anyOf": [{"type": "array", "items": _entry(model, definitions)}, {"type": "string"}]}
        case Blocks(model):
            return {"anyOf": [{"type": "array", "items": _entry(model, definitions)}, _NONE]}
        case BlocksByName(model):
            return {"anyOf": [{"type": "object", "additionalProperties": _entry(model, definitions)}, _NONE]}
        case Block(model, optional):
            return {"anyOf": [_reference(model, definitions), _NONE]} if optional else _reference(model, definitions)
    return _SCALAR
