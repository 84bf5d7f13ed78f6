"""Writes the pages, and the unit conversions, that come from the code. Tests keep them current."""

import tomllib
from collections.abc import Iterator
from pathlib import Path

from rulecheck import load_ruleset
from rulecheck.facts.catalogue import ValueType, attributes_of, derivations_of
from rulecheck.facts.scopes import SCOPES, root_models
from rulecheck.reading.registry import SAVED_CONVERSIONS, ask_pint
from rulecheck.reading.units import KINDS
from rulecheck.reports.terminal.rule_pages import basis_of, requirement_lines
from rulecheck.reports.wording import edition_of
from rulecheck.rules.language.definitions import BASES
from rulecheck.rules.library.bundled import bundled_names
from rulecheck.vessel.keys.choices import Choice
from rulecheck.vessel.keys.fields import Field, Vector
from rulecheck.vessel.keys.meanings import meanings_of
from rulecheck.vessel.keys.part import Block, Blocks, BlocksByName, Part, fields_of
from rulecheck.vessel.materials import find_grade, grade_names
from rulecheck.vessel.model import Vessel

DOCS = Path(__file__).parent
GENERATED = "<!-- Written by docs/generate.py; do not edit. -->"


def table(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def describe(value: ValueType) -> str:
    if value.kind:
        return str(value.kind.noun)
    if value.options:
        return ", ".join(f"`{option}`" for option in value.options)
    if value.model:
        link = f"[{value.model.__name__}](#{value.model.__name__.lower()})"
        return f"list of {link}" if value.form == "list" else link
    return {"flag": "true or false"}.get(value.form, value.form)


def models(model: type, seen: set[type]) -> Iterator[type]:
    if model not in seen:
        seen.add(model)
        yield model
        nested = [getattr(spec, "model", None) for spec in fields_of(model).values()] if issubclass(model, Part) else []
        for child in (*nested, *(value.model for value in attributes_of(model).values())):
            if child:
                yield from models(child, seen)


def holds(spec: Field, value: ValueType | None) -> str:
    if isinstance(spec, Choice):
        return "<br>".join(f"`{entry.word}`: {entry.meaning}" for entry in spec.entries)
    if isinstance(spec, BlocksByName):
        return f"names, each with a {describe(ValueType('part', model=spec.model))}"
    if isinstance(spec, Vector):
        return f"list of {spec.size}: {spec.kind.noun}"
    if value is None:
        return {"Names": "names", "Counts": "numbers", "Polyline": "list of points"}.get(type(spec).__name__, "text")
    is_reference = value.form == "part" and not isinstance(spec, Block | Blocks)
    can_be_none = isinstance(spec, Block) and spec.optional
    return ("name of a " if is_reference else "") + describe(value) + (", or `none`" if can_be_none else "")


def key_rows(model: type) -> Iterator[list[str]]:
    visible, derivations = attributes_of(model), derivations_of(model)
    stated = fields_of(model) if issubclass(model, Part) else {}
    for name, spec in stated.items():
        if name not in ("notes", "data"):
            for_rules = (
                f" To a rule: {derivations[name].description}" if name in derivations and name in visible else ""
            )
            yield [f"`{name}`", holds(spec, visible.get(name)), f"{meanings_of(model)[name]}.{for_rules}"]
    for name, derivation in derivations.items():
        if name in visible and name not in stated:
            yield [f"`{name}` (derived)", describe(derivation.type), f"{derivation.label}. {derivation.description}"]


def keys_page() -> str:
    scopes = [[f"`{scope}`", ", ".join(f"`{root}`" for root in root_models(scope))] for scope in SCOPES]
    grades = [(name, grade.material) for name in grade_names() if (grade := find_grade(name))]
    sections = [
        GENERATED,
        "# Keys, units and grades",
        "Every key of a [vessel file](vessel-files.md), and every value that a [rule](writing-rules.md) can read. "
        "Derived values are for rules only. Any block also takes `notes`, `assumed`, and `data` for your own rules.",
    ]
    for model in models(Vessel, set()):
        sections += [f"## {model.__name__}", table(["Key", "Holds", "Meaning"], list(key_rows(model)))]
    sections += [
        "## Where a rule's paths start",
        "`hull` is short for `vessel.hull`.",
        table(["`for_each`", "Paths start at"], scopes),
        "## Units",
        "The first unit of each kind is the one in JSON reports. Case is ignored, and common abbreviations and "
        "Spanish names work too. In a force or a stress, kg and lb mean kgf and lbf. `gpm` is in US gallons.",
        table(["Kind", "Units"], [[str(k.noun), ", ".join(unit.symbol for unit in k.units)] for k in KINDS.values()]),
        "## Bundled grades",
        "The issuer's prefix may be left off (`316L`). A material of the same name in the file takes precedence.",
        table(
            ["Grade", "Kind", "Tensile", "Yield", "Source", "Listed as assumed because"],
            [
                [
                    f"`{name}`",
                    *map(str, (m.kind, m.tensile_strength, m.yield_strength, m.notes, m.origin.wholly_assumed or "")),
                ]
                for name, m in grades
            ],
        ),
    ]
    return "\n\n".join(sections) + "\n"


def _coverage() -> str:
    scopes = tomllib.loads(Path(__file__).with_name("coverage.toml").read_text("utf-8"))
    rows = []
    for name in bundled_names():
        bases = [rule.weakest_basis for rule in load_ruleset(name).rules]
        counts = [str(bases.count(basis)) for basis in BASES]
        rows.append([f"[`{name}`](#{name})", scopes[name]["covers"], scopes[name]["leaves-out"], *counts])
    return table(["Ruleset", "Covers", "Leaves out", *(basis.capitalize() for basis in BASES)], rows)


def rules_page() -> str:
    sections = [GENERATED, "# Rules", "Every bundled rule. `rulecheck explain` adds its formulas, inputs and examples."]
    sections += [_coverage(), "A rule counts under the weakest [basis](sources.md) that any of its findings can have."]
    for ruleset in map(load_ruleset, bundled_names()):
        rows = [
            [
                f"`{rule.id.partition('/')[2]}`" + (" (advisory)" if rule.level == "advisory" else ""),
                str(rule.title),
                "; ".join(f"`{text}`" for _, lead, text in requirement_lines(rule) if not lead) or "review",
                rule.citation.clause
                if rule.citation.document == ruleset.document
                else f"{rule.citation.document}: {rule.citation.clause}",
                basis_of(rule),
            ]
            for rule in ruleset.rules
        ]
        sections += [f"## {ruleset.id}", f"{edition_of(ruleset)}. {ruleset.note or ''}".strip()]
        sections.append(table(["Rule", "Checks", "Requires", "Clause", "Basis"], rows))
    return "\n\n".join(sections) + "\n"


def conversions() -> str:
    pairs = dict.fromkeys((unit.definition, kind.base) for kind in KINDS.values() for unit in kind.units)
    rows = [f'  "{definition} to {base}": {list(ask_pint(definition, base))}' for definition, base in pairs]
    return "{\n" + ",\n".join(rows) + "\n}\n"


PAGES = {"rules.md": rules_page, "keys.md": keys_page}

if __name__ == "__main__":
    for name, page in PAGES.items():
        (DOCS / name).write_text(page(), encoding="utf-8", newline="\n")
    SAVED_CONVERSIONS.write_text(conversions(), encoding="utf-8", newline="\n")
