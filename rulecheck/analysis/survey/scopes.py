"""What a rule's `for_each` can name in this subject."""

from rulecheck.facts.scopes import scope

scope("new-bush", "vessel", "new_bushes", "bush")
scope("plate", "vessel", "plates")
scope("chain", "vessel", "chains")
