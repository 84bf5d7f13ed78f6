"""The same problems, posed to independent solvers."""

from itertools import pairwise

from rulecheck.reading.units import GRAVITY


def pynite_alignment(beam):
    """Reactions, and the deflection of the aft end."""
    from Pynite import FEModel3D

    model = FEModel3D()
    places = {0.0, *(piece.end for piece in beam.segments)}
    places = sorted(places | {point.position for point in (*beam.supports, *beam.masses)})
    names = {place: model.add_node(f"N{number}", place, 0, 0) for number, place in enumerate(places)}
    for number, (start, end) in enumerate(pairwise(places)):
        piece, name = beam.segment_at((start + end) / 2), f"M{number}"
        model.add_material(name, piece.modulus, piece.modulus / 2.6, 0.3, 0)
        model.add_section(name, piece.area, piece.second_moment, piece.second_moment, 2 * piece.second_moment)
        model.add_member(name, names[start], names[end], name, name)
        model.add_member_dist_load(name, "FY", -piece.weight_per_length, -piece.weight_per_length)
    for lump in beam.masses:
        model.add_node_load(names[lump.position], "FY", -GRAVITY * lump.mass)
    for name in names.values():
        model.def_support(name, True, False, True, True, True, False)
    for support in beam.supports:
        name = names[support.position]
        if support.compliance:
            model.def_support_spring(name, "DY", 1 / support.compliance)
        else:
            model.def_support(name, True, True, True, True, True, False)
            model.def_node_disp(name, "DY", support.offset)
    model.analyze_linear(check_stability=False, sparse=False)
    return [model.nodes[names[s.position]].RxnFY["Combo 1"] for s in beam.supports], model.nodes["N0"].DY["Combo 1"]


def pynite_arm(points, down, load, weight_per_length, cylinder):
    """An arm in the deck's axes, with its cylinder as a strut to `points[1]`.

    Gives the strut's compression, the pivot's reaction, and the end forces at the start of each leg.
    """
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("steel", 2e11, 8e10, 0.25, 0)
    model.add_section("tube", 5e-3, 3e-5, 3e-5, 5e-5)
    nodes = [model.add_node(f"N{number}", *point) for number, point in enumerate(points)]
    legs = [model.add_member(f"M{number}", *ends, "steel", "tube") for number, ends in enumerate(pairwise(nodes))]
    for axis, share in zip(("FX", "FY", "FZ"), down, strict=True):
        model.add_node_load(nodes[-1], axis, load * share)
        for leg in legs:
            model.add_member_dist_load(leg, axis, weight_per_length * share, weight_per_length * share)
    model.def_support(nodes[0], True, True, True, True, cylinder is None, True)
    if cylinder:
        model.def_support(model.add_node("base", *cylinder), *[True] * 6)
        model.def_releases(
            model.add_member("strut", "base", nodes[1], "steel", "tube"),
            Ryi=True,
            Rzi=True,
            Rxj=True,
            Ryj=True,
            Rzj=True,
        )
    model.analyze_linear(check_stability=False, sparse=False)
    pivot = model.nodes[nodes[0]]
    return (
        model.members["strut"].axial(0) if cylinder else 0,
        [reaction["Combo 1"] for reaction in (pivot.RxnFX, pivot.RxnFY, pivot.RxnFZ)],
        [model.members[leg].F()[:6, 0] for leg in legs],
    )
