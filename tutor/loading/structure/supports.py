"""The key `supports`."""

from collections.abc import Callable

from sympy import Expr

from tutor.exact.units import NUMBER
from tutor.exact.vectors import UP
from tutor.loading.context import Context
from tutor.loading.fields import Fields, entries, fault, fields, keyword
from tutor.loading.structure.in_space import BEARING_KEYS, support_in_space
from tutor.loading.structure.layout import Layout
from tutor.problem.structure import Support, SupportType
from tutor.reading.nodes import Entries, Node, Text

Coefficient = Callable[[Context, Fields], Expr]

_KEYS = ("type", "direction", "mu_s", "materials")
_TYPES: tuple[SupportType, ...] = ("pin", "roller", "link", "cable", "fixed", "slider", "rough")


def written_coefficient(context: Context, support: Fields) -> Expr:
    node = support["mu_s"]
    value = context.quantity(node, NUMBER)
    if value.is_negative:
        raise fault(node, "A coefficient of friction cannot be negative.", "Check its value.")
    return value


def read_supports(layout: Layout, coefficient: Coefficient = written_coefficient) -> dict[Support, Node]:
    """Each support with its node. `coefficient` gives a rough support's mu_s, from `mu_s` or `materials`."""
    listed = entries(layout.context.document.get("supports"), "{A: pin, B: roller}")
    return {_support(layout, layout.point(key), node, coefficient): key for key, node in listed.items()}


def _support(layout: Layout, point: str, node: Node, coefficient: Coefficient) -> Support:
    if not layout.at[point]:
        raise fault(node, f"The support at {point} is on no member.", f"List a member that {point} is a point of.")
    written = node if isinstance(node, Entries) else Entries({Text("type"): node}, node.line)
    if layout.context.in_space:
        return support_in_space(layout, point, fields(written, (*_KEYS, *BEARING_KEYS), "support"))
    found = fields(written, _KEYS, "support")
    kind = keyword(found["type"], _TYPES, "a type of support")
    if kind != "rough":
        found.refuse("mu_s", "materials", reason=f"a {kind} support, only with a rough one")
    if kind in ("pin", "fixed"):
        found.refuse("direction", reason=f"a {kind} support, which holds in every direction")
        return Support(point, kind)
    if "direction" not in found and kind not in ("roller", "rough"):
        fix = f"Write it as {{type: {kind}, direction: 30}}, with the direction of its force."
        raise fault(node, f"The {kind} at {point} has no direction.", fix)
    direction = layout.direction(found["direction"], layout.points[point]) if "direction" in found else UP
    return Support(point, kind, direction, coefficient(layout.context, found) if kind == "rough" else None)
