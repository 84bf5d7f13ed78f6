"""What a rule's `for_each` can name in this subject."""

from rulecheck.facts.scopes import scope

scope("rudder", "vessel", "rudders")
scope("rudder-bearing", "rudder", "bearings", "bearing")
