"""What a rule's `for_each` can name in this subject."""

from rulecheck.facts.scopes import scope

scope("line", "vessel", "shaft_lines")
scope("shaft", "line", "shafts")
scope("bearing", "line", "bearings", implied="implied_bearings")
scope("coupling", "line", "couplings", implied="implied_couplings")
scope("key", "line", "keys", implied="implied_keys")
