"""The JSON Schema of a vessel file, for editors. `rulecheck validate` checks units and references as well."""

from __future__ import annotations

from typing import Any

from rulecheck.vessel.keys import fields
from rulecheck.vessel.keys.choices import Choice
from rulecheck.vessel.keys.part import Block, Blocks, BlocksByName, Part, fields_of
from rulecheck.vessel.materials import grade_names
from rulecheck.vessel.model import FORMAT, Vessel
from rulecheck.vessel.shafting.bearings import MakersGrade
from rulecheck.vessel.survey.surveys import SHEET_KEYS, Readings
from rulecheck.vessel.vibration.mass_tables import MassTable

Schema = dict[str, Any]
# Written as what it is not, since some YAML readers give a date a type that JSON lacks.
_SCALAR: Schema = {"not": {"type": ["object", "array"]}}
_NONE: Schema = {"const": "none"}


def vessel_schema() -> Schema:
    definitions: dict[str, Schema] = {}
    root = _part(Vessel, definitions)
    root["properties"]["format"] = {"const": FORMAT}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "rulecheck vessel",
        **root,
        "required": ["format", "name"],
        "patternProperties": {"^x-": {}},
        "$defs": definitions,
    }


def _part(model: type[Part], definitions: dict[str, Schema]) -> Schema:
    properties = {name: _blank_or_assumed(_value(spec, definitions)) for name, spec in fields_of(model).items()}
    return {"type": "object", "properties": properties | {"assumed": _SCALAR}, "additionalProperties": False}


def _blank_or_assumed(value: Schema) -> Schema:
    marked = {
        "type": "object",
        "properties": {"value": value, "assumed": _SCALAR},
        "required": ["value", "assumed"],
        "additionalProperties": False,
    }
    return {"anyOf": [value, marked, {"type": "null"}]} | {key: value[key] for key in ("description",) if key in value}


def _reference(model: type[Part], definitions: dict[str, Schema]) -> Schema:
    if model.__name__ not in definitions:
        definitions[model.__name__] = _part(model, definitions)
    return {"$ref": f"#/$defs/{model.__name__}"}


def _value(spec: fields.Field, definitions: dict[str, Schema]) -> Schema:
    match spec:
        case fields.Measure(kind):
            symbols = ", ".join(unit.symbol for unit in kind.units)
            return {
                "type": "string",
                "pattern": "[0-9¼-¾⅓-⅞].*[^0-9\\s]",
                "description": f"{kind.noun}, with its unit: {symbols}",
            }
        case fields.Number():
            return {"type": ["number", "string"]}
        case MakersGrade():
            return {"type": "string", "examples": list(spec.options)}
        case Choice():
            return {"enum": list(spec.options)}
        case fields.Flag():
            return {"type": "boolean"}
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
        case fields.Polyline():
            return {"type": "array", "items": {"type": "array", "minItems": 2, "maxItems": 2}, "minItems": 2}
        case Readings(model):
            sheet = {
                "type": "object",
                "properties": dict.fromkeys(SHEET_KEYS, _SCALAR),
                "required": ["file"],
                "additionalProperties": False,
            }
            return {"anyOf": [{"type": "array", "items": _reference(model, definitions)}, {"type": "string"}, sheet]}
        case MassTable(model):
            return {"anyOf": [{"type": "array", "items": _reference(model, definitions)}, {"type": "string"}]}
        case Blocks(model):
            return {"anyOf": [{"type": "array", "items": _reference(model, definitions)}, _NONE]}
        case BlocksByName(model):
            return {"type": "object", "additionalProperties": _reference(model, definitions)}
        case Block(model, optional):
            return {"anyOf": [_reference(model, definitions), _NONE]} if optional else _reference(model, definitions)
    return _SCALAR
