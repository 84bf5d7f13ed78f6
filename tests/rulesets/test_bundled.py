import pytest
from jsonschema import Draft202012Validator

from rulecheck import load_ruleset
from rulecheck.reading.messages import Translated
from rulecheck.rules.language.definitions import Cases, Referral
from rulecheck.rules.library.bundled import bibliography, bundled_folder, bundled_names, publication
from rulecheck.rules.library.examples import run_example
from rulecheck.rules.library.schema import ruleset_schema

RULES = [rule for name in bundled_names() for rule in load_ruleset(name).rules]
each_rule = pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.id)


def test_the_schema_is_a_valid_schema():
    assert Draft202012Validator.check_schema(ruleset_schema()) is None


@pytest.mark.parametrize("name", bundled_names())
def test_read_as_a_users_folder_it_meets_the_schema_and_is_the_same(name):
    own = load_ruleset(bundled_folder() / name)
    assert (own.id, own.sha256, own.warnings) == (name, load_ruleset(name).sha256, ())


@each_rule
def test_its_examples_hold_and_show_both_sides(rule):
    assert [str(difference) for example in rule.examples for difference in run_example(rule, example)] == []
    sides = {"pass", "fail"} if rule.program.requirements else {"review", "not-applicable"}
    assert sides <= {example.status for example in rule.examples}


def wordings(definition):
    if definition.provenance:
        yield definition.provenance.note
    if isinstance(definition, Referral):
        yield definition.reason
    for case in definition.cases if isinstance(definition, Cases) else ():
        yield from wordings(case.then)


@each_rule
def test_it_is_worded_in_spanish_and_cites_a_listed_publication(rule):
    texts = [
        rule.title,
        rule.note,
        rule.draft.if_failed,
        *(because for _, because in rule.program.review + rule.program.caveats),
    ]
    texts += [text for definition in rule.program.definitions.values() for text in wordings(definition)]
    assert all(text.es for text in texts if isinstance(text, Translated))
    assert rule.citation.source in (None, *map(publication, bibliography()))
    assert rule.citation.edition
