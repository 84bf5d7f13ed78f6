"""Every key, choice and symbol says what it means, once, and that one text reaches the user everywhere."""

import jsonschema
import pytest
import yaml

from rulecheck import load_ruleset
from rulecheck.facts.catalogue import attributes_of, meaning_at
from rulecheck.rules.library.bundled import bundled_names
from rulecheck.vessel.keys.choices import Choice
from rulecheck.vessel.keys.meanings import meanings_of
from rulecheck.vessel.keys.part import Part, fields_of
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.schema import vessel_schema
from tests.support import LINE, REMOVE, ROOT, changed, sample, vessel


def models(model=Vessel, seen=None):
    seen = set() if seen is None else seen
    stated = [getattr(spec, "model", None) for spec in fields_of(model).values()] if issubclass(model, Part) else []
    seen.add(model)
    for below in (*stated, *(value.model for value in attributes_of(model).values())):
        if below and below not in seen:
            models(below, seen)
    return seen


PARTS = [model for model in models() if issubclass(model, Part)]


def test_every_key_and_choice_has_a_label_and_a_meaning_in_both_languages():
    for model in PARTS:
        assert meanings_of(model).keys() == fields_of(model).keys(), model
        choices = [entry for spec in fields_of(model).values() if isinstance(spec, Choice) for entry in spec.entries]
        for label, text in (*meanings_of(model).values(), *((entry.label, entry.meaning) for entry in choices)):
            assert label.en and label.es and text.en and text.es, (model, label)


def test_every_derived_value_has_a_label():
    assert not [(model, name) for model in models() for name in attributes_of(model) if not meaning_at(model, (name,))]


@pytest.mark.parametrize("name", bundled_names())
def test_every_symbol_of_a_bundled_rule_is_explained(name):
    unexplained = {
        (definition.location.file, symbol)
        for rule in load_ruleset(name).rules
        for symbol, definition in rule.program.definitions.items()
        if symbol not in rule.program.bindings and not (definition.meaning and definition.meaning.es)
    }
    assert not unexplained, "add each to its file's symbols"


@pytest.mark.parametrize(
    ("lang", "label", "meaning"),
    [("en", "Engine power", "maximum continuous rating"), ("es", "Potencia del motor", "la máxima continua")],
)
def test_one_meaning_reaches_the_schema_the_blank_file_and_the_missing_list(cli, write, tmp_path, lang, label, meaning):
    file = write(changed(sample(), {f"{LINE}.engine.power": REMOVE}))
    assert cli("init", tmp_path / "new.yaml", "--rules", "abs", "--lang", lang).code == 0
    texts = [
        cli("schema", "vessel", "--lang", lang).json["$defs"]["Engine"]["properties"]["power"]["description"],
        (tmp_path / "new.yaml").read_text("utf-8"),
        *(cli("check", file, "--lang", lang, "--format", form).words for form in ("terminal", "markdown", "html")),
    ]
    assert all(label in text and meaning in text for text in texts)


def test_explain_and_the_working_say_what_each_symbol_is(cli):
    assert "Shaft diameter: the least along it" in cli("explain", "abs/propeller-shaft-diameter").words
    assert "(Shaft diameter; shaft.diameter)" in cli("check", "vessels/gran-cacique-ii.yaml").words


VALIDATOR = jsonschema.Draft202012Validator(vessel_schema())


def test_the_schema_accepts_every_spelling_of_every_choice():
    for model in set(PARTS) - {Vessel}:
        validator = VALIDATOR.evolve(schema={"$defs": VALIDATOR.schema["$defs"], "$ref": f"#/$defs/{model.__name__}"})
        for key, spec in fields_of(model).items():
            for word in (word for entry in getattr(spec, "entries", ()) for word in (entry.word, *entry.spellings)):
                for written in (word.upper().replace("-", "_"), yaml.safe_load(word)):
                    assert validator.is_valid({key: written}), (model, key, written)


@pytest.mark.parametrize(
    "changes",
    [
        {"hull.draught": REMOVE, "hull.draft": "3 m", "trawl": "Ninguno", "hull.bulb": [], "seagoing": "Sí"},
        {f"{LINE}.mass_elastic.0.stiffness": "rígido", f"{LINE}.engine.firing_order": "1-5-3-6-2-4", "source": ""},
        {"rudders.0": {"value": sample()["rudders"][0], "assumed": "a sister's"}},
    ],
)
def test_the_schema_accepts_what_the_product_does(changes):
    data = changed(sample(), changes)
    assert vessel(data) and VALIDATOR.is_valid(data)


@pytest.mark.parametrize("changes", [{f"{LINE}.shafts.0.protection": "uncoated"}, {"seagoing": "maybe"}, {"hul": {}}])
def test_the_schema_still_refuses_what_the_product_does(changes):
    assert not VALIDATOR.is_valid(changed(sample(), changes))


def test_the_manual_says_of_what_and_from_where():
    manual = (ROOT / "docs/keys.md").read_text("utf-8")
    assert "of the waterline length from its middle, positive forward" in manual and "`rubber`: soft" in manual
