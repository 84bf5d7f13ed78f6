"""Physics and geometry worked out from the vessel, on demand and once. No limit of any standard lives here."""

# Importing a topic registers its derived values.
from rulecheck.analysis import (  # noqa: F401
    alignment,
    arrangement,
    implied,
    journals,
    layout,
    leaks,
    materials,
    shaft_surveys,
    shafting,
    stresses,
    torsion,
    vibration,
    wear,
    weardown,
)
from rulecheck.analysis.propulsion import conditions  # noqa: F401
from rulecheck.analysis.structures import davits, seats, welds  # noqa: F401
