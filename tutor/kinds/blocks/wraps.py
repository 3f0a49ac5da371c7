"""The angle through which a belt or a rope lies on its drum."""

import re

from sympy import Expr, pi

from tutor.exact.units import NUMBER
from tutor.loading.context import Context
from tutor.loading.fields import fault, text
from tutor.reading.nodes import Node, Text

_TURNS = re.compile(r"(.*\S)\s+(?:turns?|wraps?|revolutions?|revs?)", re.IGNORECASE)


def without_turns(typed: str) -> str:
    """The `2.5` of `2.5 turns`; any other text as it is."""
    counted = _TURNS.fullmatch(typed)
    return counted[1] if counted else typed


def read_wrap(context: Context, node: Node) -> tuple[Expr, Expr | None]:
    """The angle in radians, and the number of turns if it was given so."""
    turns = None
    if counted := _TURNS.fullmatch(text(node, "an angle, or a number of turns")):
        turns = context.quantity(Text(counted[1], node.line), NUMBER)
        wrap = 2 * pi * turns
    else:
        wrap = context.angle(node)
    if wrap.is_nonpositive:
        raise fault(node, "The angle of wrap must be positive.", "Give it in degrees, or like '2.5 turns'.")
    return wrap, turns
