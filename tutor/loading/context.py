"""What the reader of each kind of problem is handed: it turns nodes into exact values."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from sympy import Expr, Symbol, acos, asin, pi, postorder_traversal

from tutor.exact import trig
from tutor.exact.directions import Direction, direction_of
from tutor.exact.numeric import Undefined
from tutor.exact.numerics import Numerics, TypedAngle
from tutor.exact.units import ANGLE, LENGTH, Dimension, Units
from tutor.exact.vectors import DOWN, LEFT, ORIGIN, RIGHT, UP, Vec
from tutor.loading.fields import Fields, as_list, fault, items, meaning, quoted, suggestion, text
from tutor.loading.marked_angles import MarkedAngle, marked_angle
from tutor.loading.scalars import Scalars
from tutor.loading.slots import Slot
from tutor.loading.space import Space
from tutor.loading.values import Values
from tutor.problem.posing import Placement
from tutor.reading.nodes import Entries, Items, Node, Text

AXES = {"up": UP, "down": DOWN, "left": LEFT, "right": RIGHT}
_LARGEST = 1e50  # beyond this a value is taken for a pole, as tan 90° is in numbers
_SINE_OR_COSINE = re.compile(r"(sin|cos)[ (]*(30|60)(?![0-9.])")
_SIGNED_AXES = {"-x": LEFT, "-y": DOWN}


@dataclass
class Context:
    document: Fields
    values: Values
    settings: Mapping[str, str] = field(default_factory=dict)  # from --set
    typed_angles: set[TypedAngle] = field(default_factory=set)  # so far
    space: Space | None = None  # None in the plane
    placements: dict[str, Placement] = field(default_factory=dict)  # of the points that rest on others
    landmarks: dict[str, Vec] = field(default_factory=dict)  # the points that are on no member

    @property
    def in_space(self) -> bool:
        return self.space is not None

    @property
    def up(self) -> Vec:
        return self.space.up if self.space else UP

    @property
    def scalars(self) -> Scalars:
        return self.values.scalars

    @property
    def units(self) -> Units:
        """The working units so far: a unit typed later may still fill a base that has none."""
        return self.scalars.units

    def quantity(self, node: Node, dimension: Dimension | None) -> Expr:
        """A value in the working units; with no `dimension`, any will do."""
        return self.formula(node, dimension, "")

    def angle(self, node: Node) -> Expr:
        """In radians."""
        return self.quantity(node, ANGLE)

    def formula(self, node: Node, dimension: Dimension | None, variables: str = "x") -> Expr:
        """A quantity that may hold the coordinates in `variables`, each as `Symbol(name, real=True)`."""
        typed = Text(text(node, "a number or an expression"), node.line)
        if dimension and dimension.mass > 0 and not dimension.force:  # here a pound is a pound of mass
            typed = Text(re.sub(r"(?<=[0-9 ])lbs?\b", "lbm", typed.text), node.line)
        return self.scalars.value(typed, Slot(typed.text, dimension, variables))

    def coordinates(self, node: Node, count: int, dimension: Dimension | None = LENGTH) -> tuple[Expr, ...]:
        """A list of `count` quantities, such as [x, y, z]."""
        node = as_list(node)
        if not isinstance(node, Items) or len(node.items) != count:
            too_many = isinstance(node, Items) and len(node.items) > count
            fix = "A comma parts the values, so write decimals with a point." if too_many else ""
            shape = ", ".join("xyz"[:count])
            raise fault(node, f"There should be {count} values in square brackets here, as in [{shape}].", fix)
        return tuple(self.quantity(item, dimension) for item in node.items)

    def vector(self, node: Node, dimension: Dimension | None = LENGTH) -> Vec:
        """Of two parts in the plane, and of three in space."""
        if self.space:
            if len(items(as_list(node))) == 2:
                raise self.space.too_few_parts(node)
            return Vec(*self.coordinates(node, 3, dimension))
        vector = Vec(*self.coordinates(node, 2, dimension))
        self._note_angles(*(text(item, "a coordinate") for item in items(as_list(node))))
        return vector

    def _note_angles(self, x: str, y: str) -> None:
        """Remember that [4 sin(30), 4 cos(30)] is a length at 30° from the vertical."""
        for function, degrees in _SINE_OR_COSINE.findall(x):
            partner = "cos" if function == "sin" else "sin"
            if (partner, degrees) in _SINE_OR_COSINE.findall(y):
                self.typed_angles.add(
                    TypedAngle(trig.radians(int(degrees)), from_vertical=function == "sin", with_a_length=True)
                )

    def direction(self, node: Node, words: Mapping[str, Vec] = AXES) -> Vec:
        """One of `words`, an angle from +x or as a figure marks it (`30 above left`), or a vector of any length."""
        node = as_list(node)
        if self.space and not isinstance(node, Items):
            return self.space.direction(node, self.angle)
        if not isinstance(node, Text):
            vector = self.vector(node, None)
            if vector == ORIGIN:
                raise fault(node, "A vector of zero length has no direction.", "Give one such as [3, -4].")
            return self.space.by_components(vector) if self.space else vector
        if axis := _SIGNED_AXES.get(node.text):
            return axis
        if word := meaning(node.text, words):
            return words[word]
        if marked := marked_angle(node):
            return self._marked_direction(marked)
        if re.fullmatch(r"[A-Za-z -]{2,}", node.text) and not self.scalars.knows(node.text):
            fix = suggestion(node.text, [*words, *self.values.symbols], "choices, besides an angle or a vector,")
            raise fault(node, f"{quoted(node.text)} is not a direction.", fix)
        angle = self.angle(node)
        for acute in (30, 60):
            if trig.cos(angle) ** 2 == trig.cos(trig.radians(acute)) ** 2:
                self.typed_angles.add(TypedAngle(trig.radians(acute), from_vertical=False, with_a_length=False))
        return Vec(trig.cos(angle), trig.sin(angle))

    def _marked_direction(self, marked: MarkedAngle) -> Vec:
        angle = self.angle(marked.angle)
        vector: Vec = marked.axis * trig.cos(angle) + marked.side * trig.sin(angle)
        if angle.is_number and 0 < angle < pi / 2:
            rises = bool(vector.x * vector.y > 0)
            typed = TypedAngle(angle, marked.axis.x == 0, with_a_length=False, rises=rises, upward=bool(vector.y > 0))
            self.typed_angles.add(typed)
        return vector

    def note_normal_to(self, line: Vec) -> None:
        """Remember that the normal to a line at 30° to the horizontal is at 30° to the vertical."""
        direction = direction_of(line, self.numerics())
        if direction.angle is not None and direction.angle.is_number:
            rises = direction.arrow.real * direction.arrow.imag < 0
            self.typed_angles.add(TypedAngle(direction.angle, not direction.from_vertical, False, rises))

    def note_length_at(self, direction: Direction) -> None:
        """Remember that a point was placed by a length at this direction's angle."""
        rises = direction.arrow.real * direction.arrow.imag > 0
        self.typed_angles.add(TypedAngle(direction.angle, direction.from_vertical, with_a_length=True, rises=rises))

    def given(self) -> dict[Symbol, Expr]:
        settings = Entries({Text(name.strip()): Text(value.strip()) for name, value in self.settings.items()})
        nodes = self.values.nodes(self.document.get("given")) | self.values.nodes(settings)
        self.values.refuse_unknowns(nodes)
        return self.values.numbers(nodes, {})

    def sample(self) -> dict[Symbol, Expr]:
        return self.values.numbers(self.values.nodes(self.document.get("sample")), self.given())

    def dimensions(self) -> dict[Symbol, Dimension]:
        """The symbols' dimensions, as far as the text read so far shows them."""
        found = self.scalars.inference().dimensions(self.values.symbols)
        return {self.values.symbols[name]: dimension for name, dimension in found.items()}

    def numerics(self, ordered: Iterable[Expr] = ()) -> Numerics:
        """Numbers to test the geometry on. Call it once the expressions concerned have been read."""
        angles = frozenset(self.typed_angles)
        numerics = Numerics(self.dimensions(), self.sample() | self.given(), (*ordered, *self.implied()), angles)
        for node, part in self._powers_and_functions():
            _check_defined(part, node, numerics)
        return numerics

    def implied(self) -> list[Expr]:
        """What must be positive for the expressions to be real: L² − a², where the file has its root."""
        parts = [part for _, part in self._powers_and_functions()]
        under_roots = [part.base for part in parts if part.is_Pow and not part.exp.is_Integer]
        sines = [1 - part.args[0] ** 2 for part in parts if isinstance(part, asin | acos)]
        return [value for value in dict.fromkeys(under_roots + sines) if value.is_positive is None]

    def _powers_and_functions(self) -> list[tuple[Text, Expr]]:
        """The powers and functions of symbols, each with its text. They may have no value where the symbols have."""
        symbols = set(self.values.symbols.values())
        found = []
        for node, value in self.scalars.symbolic():
            for part in postorder_traversal(value):
                if (part.is_Pow or part.is_Function) and part.free_symbols and part.free_symbols <= symbols:
                    found.append((node, part))
        return found


def _check_defined(part: Expr, node: Text, numerics: Numerics) -> None:
    fixed = part.free_symbols <= numerics.sampled
    at = numerics.at_sample if fixed else numerics.generic
    try:
        if abs(at(part)) < _LARGEST:
            return
    except Undefined:
        pass
    names = ", ".join(sorted(map(str, part.free_symbols)))
    if fixed:
        cause = f"{quoted(node.text)} has no finite real value at the given or sample value of {names}."
        raise fault(node, cause, "Change that value.")
    cause = f"{quoted(node.text)} has no finite real value at the values tried for {names}."
    raise fault(node, cause, "Check it, or give values at which it has one under 'sample'.")
