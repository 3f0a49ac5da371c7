"""The table of coefficients of friction, and the key `materials`."""

import re
from dataclasses import dataclass

from sympy import Expr, Rational, S

from tutor.errors import nearest
from tutor.exact.units import NUMBER, Dimension
from tutor.loading.context import Context
from tutor.loading.fields import Fields, fault, quoted, text
from tutor.reading.nodes import Items, Node


@dataclass(frozen=True)
class Surfaces:
    names: tuple[str, str]
    mu_s: Expr
    mu_k: Expr | None


TABLE = tuple(
    Surfaces((first, second), Rational(static), Rational(kinetic) if kinetic else None)
    for first, second, static, kinetic in (
        ("steel", "steel", "0.78", "0.42"),
        ("aluminium", "mild steel", "0.61", "0.47"),
        ("teflon", "steel", "0.04", ""),
        ("nickel", "nickel", "1.10", "0.53"),
        ("copper", "cast iron", "1.05", "0.29"),
        ("metal", "wood", "0.6", "0.4"),
        ("wood", "wood", "0.6", "0.5"),
        ("metal", "stone", "0.7", "0.4"),
        ("rubber", "dry pavement", "0.9", "0.8"),
    )
)
_SPELLINGS = {"aluminum": "aluminium", "ptfe": "teflon"}
_EITHER_ORDER = {"/".join(names): row for row in TABLE for names in (row.names, reversed(row.names))}


def read_materials(node: Node) -> Surfaces:
    """`steel/steel`, `Wood on metal` or `[rubber, dry pavement]`."""
    example = "two materials, such as steel/steel"
    typed = "/".join(text(item, example) for item in node.items) if isinstance(node, Items) else text(node, example)
    names = (" ".join(re.split(r"[\s_-]+", name.strip())) for name in re.split(r"[/,]| on ", typed[:200].casefold()))
    pair = "/".join(_SPELLINGS.get(name, name) for name in names)
    if pair in _EITHER_ORDER:
        return _EITHER_ORDER[pair]
    match = nearest(pair, _EITHER_ORDER)
    listed = ", ".join("/".join(row.names) for row in TABLE)
    fix = f"The nearest is '{match}'. Use that" if match else f"It has {listed}. Use one of those"
    raise fault(node, f"{quoted(typed)} is not in the table of materials.", f"{fix}, or give 'mu_s' instead.")


def static_coefficient(context: Context, contact: Fields) -> Expr:
    """From `mu_s` or `materials`, of a block or of a rough support."""
    if "materials" in contact:
        contact.refuse("mu_s", reason="'materials', which gives the coefficient")
        return read_materials(contact["materials"]).mu_s
    if (mu_s := positive_size(context, contact, "mu_s", NUMBER, or_zero=True)) is None:
        fix = "Add 'mu_s', or a pair from the table, such as 'materials: wood/wood'."
        raise fault(contact.node, "The coefficient of static friction is missing.", fix)
    return mu_s


def positive_size(
    context: Context, found: Fields, key: str, dimension: Dimension, or_zero: bool = False
) -> Expr | None:
    if key not in found:
        return None
    value = context.quantity(found[key], dimension)
    if value.is_negative or (value == 0 and not or_zero):
        raise fault(found[key], f"'{key}' cannot be {'zero' if value == 0 else 'negative'}.", "Check its value.")
    return value


def coefficient_or_zero(context: Context, contact: Fields) -> Expr:
    """As `static_coefficient`, of a contact that is smooth unless it has one."""
    return static_coefficient(context, contact) if "mu_s" in contact or "materials" in contact else S.Zero
