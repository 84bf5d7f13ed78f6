"""Physics and geometry worked out from the vessel, on demand and once. No limit of any standard lives here."""

from importlib import import_module
from pkgutil import iter_modules

from rulecheck.subjects import SUBJECTS

# Importing a module registers its derived values and its scopes. A summary is imported when it is wanted.
import_module(f"{__name__}.materials")
for _subject in SUBJECTS:
    for _module in iter_modules(import_module(f"{__name__}.{_subject}").__path__):
        if _module.name != "summary":
            import_module(f"{__name__}.{_subject}.{_module.name}")
