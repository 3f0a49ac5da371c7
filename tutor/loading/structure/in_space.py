"""Couples and supports as they are written in space."""

from collections.abc import Sequence

from sympy import Expr

from tutor.exact.directions import AXES
from tutor.exact.units import MOMENT
from tutor.exact.vectors import OUT, RIGHT, UP, Vec
from tutor.loading.fields import Fields, fault, flag, keyword
from tutor.loading.structure.layout import Layout
from tutor.problem.parts import Support, SupportType
from tutor.reading.nodes import Items

BEARING_KEYS = ("axis", "thrust", "moments")
# `hinge` is a word of its own here, and so is not read as a pin.
_TYPES: dict[str, SupportType] = {
    "ball": "pin",
    "pin": "pin",
    "roller": "roller",
    "link": "link",
    "cable": "cable",
    "fixed": "fixed",
    "bearing": "bearing",
    "hinge": "hinge",
}


def couple_parts(layout: Layout, load: Fields, origin: Vec) -> list[tuple[Expr, Vec]]:
    """A couple as sizes, each with its axis by the right-hand rule: its three components, or itself alone."""
    if isinstance(load["moment"], Items):
        load.refuse("direction", reason="a couple given by its components")
        return list(zip(layout.context.vector(load["moment"], MOMENT), (RIGHT, UP, OUT), strict=True))
    if "direction" not in load:
        fix = "Add its axis by the right-hand rule, as in 'direction: +z', or write its three components."
        raise fault(load.node, "This couple has no direction.", fix)
    return [(layout.context.quantity(load["moment"], MOMENT), layout.direction(load["direction"], origin))]


def support_in_space(layout: Layout, point: str, found: Fields) -> Support:
    word = keyword(found["type"], _TYPES, "a type of support in space")
    kind, origin = _TYPES[word], layout.points[point]
    found.refuse("mu_s", "materials", reason="a support in space, which is smooth")
    if kind in ("bearing", "hinge"):
        found.refuse("direction", reason=f"a {word}, which has an 'axis'")
        if "axis" not in found:
            raise fault(found.node, f"The {word} at {point} has no axis.", f"Write it as {{type: {word}, axis: +x}}.")
        thrust = flag(found["thrust"]) if "thrust" in found else kind == "hinge"
        axis = layout.direction(found["axis"], origin)
        return Support(point, kind, axis=axis, thrust=thrust, moments=flag(found.get("moments")))
    found.refuse(*BEARING_KEYS, reason=f"a {word} support, only with a bearing or a hinge")
    if kind in ("pin", "fixed"):
        found.refuse("direction", reason=f"a {word} support, which holds in every direction")
        return Support(point, kind)
    if "direction" in found:
        return Support(point, kind, layout.direction(found["direction"], origin))
    if kind != "roller":
        fix = f"Write it as {{type: {kind}, direction: toward B}}, with the direction of its force."
        raise fault(found.node, f"The {kind} at {point} has no direction.", fix)
    return Support(point, kind, layout.context.up)


def names_by_ends(support: Support) -> list[str]:
    """T_BD and T_DB for a cable from B to its anchor D, and likewise F for a link; none if it has no anchor."""
    if not support.anchor:
        return []
    letter = "T" if support.type == "cable" else "F"
    return [f"{letter}_{support.point}{support.anchor}", f"{letter}_{support.anchor}{support.point}"]


def component_name(support: Support, together: Sequence[Support]) -> str:
    """B_x for a support that acts along +x, where no other of those at its point has a part along x; else empty."""
    if support.direction is None:
        return ""
    for index, axis in enumerate(AXES):
        others = [each for each in together if each is not support and (not each.direction or each.direction[index])]
        if support.direction[index].is_positive and list(support.direction).count(0) == 2 and not others:
            return f"{support.point}_{axis}"
    return ""


def name_in_space(support: Support, together: Sequence[Support]) -> str:
    """What tells a support from others of its type at its point; empty if nothing does."""
    return names_by_ends(support)[0] if support.anchor else component_name(support, together)
