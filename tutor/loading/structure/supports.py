"""The key `supports`."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from sympy import Expr

from tutor.exact.units import NUMBER
from tutor.exact.vectors import RIGHT, UP
from tutor.loading.context import Context
from tutor.loading.fields import Fields, entries, fault, fields, items, keyword, meaning, text
from tutor.loading.marked_angles import MarkedAngle, marked_angle
from tutor.loading.structure.in_space import BEARING_KEYS, name_in_space, names_by_ends, support_in_space
from tutor.loading.structure.layout import Layout
from tutor.loading.symbols import force_name
from tutor.problem.parts import Support, SupportType
from tutor.problem.posing import Heading
from tutor.reading.nodes import Entries, Items, Node, Text

Coefficient = Callable[[Context, Fields], Expr]

_KEYS = ("type", "direction", "incline", "mu_s", "materials", "name")
_USUAL_LETTERS = {"cable": "T", "roller": "N", "link": "S"}
_MOST_AT_A_POINT = 6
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
    supports: dict[Support, Node] = {}
    for key, node in listed.items():
        for support in _supports_at(layout, layout.point(key), node, coefficient):
            supports[support] = key
    return supports


def with_rollers_as_asked(context: Context, supports: Collection[Support]) -> tuple[Support, ...]:
    """A roller whose force the file's `find` calls N_B takes that name. With friction, N_B means that already.

    So does a cable in space that it calls by its ends, as T_BD.
    """
    if any(support.type == "rough" for support in supports):
        return tuple(supports)
    asked = {node.text for node in items(context.document.get("find")) if isinstance(node, Text)}
    named = []
    for support in supports:
        names = [f"N_{support.point}"] if support.type == "roller" else names_by_ends(support)
        taken = [name for name in names if name in asked - context.values.symbols.keys()]
        named.append(replace(support, name=taken[0]) if taken and not support.name else support)
    return tuple(named)


def _supports_at(layout: Layout, point: str, node: Node, coefficient: Coefficient) -> list[Support]:
    """One support, or a list of them. Those of a list that have no name get the usual one, such as T_A."""
    nodes = node.items if isinstance(node, Items) else (node,)
    if len(nodes) > _MOST_AT_A_POINT:
        raise fault(node, f"There are more than {_MOST_AT_A_POINT} supports at {point}.", "Use fewer.")
    supports = [_named(_support(layout, point, each, coefficient), each) for each in nodes]
    if len(supports) < 2:
        return supports
    named: dict[str, Support] = {}
    for support, each in zip(supports, nodes, strict=True):
        if support.type in ("pin", "fixed"):
            cause = f"The {support.type} support at {point} holds in every direction, so another there adds nothing."
            raise fault(each, cause, "Keep it alone, or list supports that each give one force.")
        name = support.name or _usual_name(support, supports, layout.context.in_space)
        if name in named:
            raise fault(each, f"Two supports at {point} are called {name}.", "Give each a 'name' of its own.")
        named[name] = replace(support, name=name)
    if len([each for each in supports if each.type not in ("cable", "link", "roller")]) > 1:
        raise fault(node, f"Only one support at {point} can be more than a roller, a link or a cable.", "Keep one.")
    return list(named.values())


def _usual_name(support: Support, together: Sequence[Support], in_space: bool) -> str:
    """By its type and its point. In space, several of one type are told apart by their anchors or their axes."""
    unnamed = [each.type for each in together if not each.name]
    if in_space and unnamed.count(support.type) > 1 and (name := name_in_space(support, together)):
        return name
    return f"{_USUAL_LETTERS.get(support.type, 'Q')}_{support.point}"


def _named(support: Support, node: Node) -> Support:
    found = fields(node, ["name"], "support", others=True) if isinstance(node, Entries) else None
    return replace(support, name=force_name(found["name"])) if found and "name" in found else support


def _with_target_as_direction(support: Entries) -> Entries:
    """`to: C` as `direction: toward C`."""
    found: dict[Text, Node] = {}
    for key, node in support.entries.items():
        if meaning(key.text, ["toward"]) and isinstance(node, Text):
            found[Text("dir", key.line)] = Text(f"toward {node.text}", node.line)
        else:
            found[key] = node
    return Entries(found, support.line)


def _with_normal_as_direction(support: Fields, kind: SupportType) -> Fields:
    """`incline: 30`, a surface that rises to the right, as `direction: 30 left of up`. It may be a marked angle."""
    if kind not in ("roller", "rough"):
        support.refuse("incline", reason=f"a {kind} support, only with one that rests on a surface")
    support.refuse("direction", reason="'incline'")
    node = support["incline"]
    slope = Text(text(node, "an angle"), node.line)
    marked = marked_angle(slope) or MarkedAngle(slope, RIGHT, UP)
    line = marked.axis + marked.side
    side = "left" if line.x * line.y > 0 else "right"
    normal = f"{marked.angle.text} {side} of up" if marked.axis.y == 0 else f"{marked.angle.text} above {side}"
    return replace(support, found={**support.found, "direction": Text(normal, node.line)})


def _support(layout: Layout, point: str, node: Node, coefficient: Coefficient) -> Support:
    if not layout.at[point]:
        raise fault(node, f"The support at {point} is on no member.", f"List a member that {point} is a point of.")
    written = node if isinstance(node, Entries) else Entries({Text("type"): node}, node.line)
    written = _with_target_as_direction(written)
    if layout.context.in_space:
        found = fields(written, (*_KEYS, *BEARING_KEYS), "support")
        found.refuse("incline", reason="a support in space")
        return support_in_space(layout, point, found)
    found = fields(written, _KEYS, "support")
    kind = keyword(found["type"], _TYPES, "a type of support")
    if kind != "rough":
        found.refuse("mu_s", "materials", reason=f"a {kind} support, only with a rough one")
    if "incline" in found:
        found = _with_normal_as_direction(found, kind)
    if kind in ("pin", "fixed"):
        found.refuse("direction", reason=f"a {kind} support, which holds in every direction")
        return Support(point, kind)
    if "direction" not in found and kind not in ("roller", "rough"):
        fix = f"Write it as {{type: {kind}, direction: 30}}, with the direction of its force."
        raise fault(node, f"The {kind} at {point} has no direction.", fix)
    heading = layout.heading(found["direction"], layout.points[point]) if "direction" in found else Heading(UP)
    mu_s = coefficient(layout.context, found) if kind == "rough" else None
    return Support(point, kind, heading.vector, mu_s, heading=heading)
