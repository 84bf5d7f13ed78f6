"""What a rule's `for_each` can name in this subject."""

from rulecheck.facts.scopes import scope

scope("davit", "vessel", "davits")
scope("member", "davit", "members", implied="implied_members")
scope("weld", "davit", "welds")
scope("lug", "davit", "lugs")
scope("pin", "davit", "pins")
scope("bolted-plate", "davit", "bolted_plates", "plate")
scope("seat", "line", "seats")
scope("seat-weld", "seat", "welds", "weld")
scope("seat-stress", "seat", "stresses", "result")
