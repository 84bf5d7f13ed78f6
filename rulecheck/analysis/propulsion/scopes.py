"""What a rule's `for_each` can name in this subject."""

from rulecheck.facts.scopes import scope

scope("condition", "line", "conditions")
scope("blade-section", "line", "blade_sections", "section")
