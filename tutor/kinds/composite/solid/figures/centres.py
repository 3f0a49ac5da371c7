"""A solid's centre of mass C and centre of gravity G, marked in its views and measured from the origin."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.exact.units import LENGTH
from tutor.exact.vectors import Vec
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Line
from tutor.figures.toolkit.spots import around
from tutor.kinds.composite.figures import mark_centroid
from tutor.kinds.composite.solid.figures.drawing import SolidView
from tutor.kinds.composite.solid.problem import Solid
from tutor.kinds.composite.solid.solving.pieces import varies
from tutor.kinds.composite.solid.volumes import middle


@dataclass(frozen=True)
class Centre:
    letter: str
    subscript: str  # of the names of its coordinates, as in x_bar
    coordinates: tuple[Expr | None, ...]  # None for one that was not found
    label_side: complex  # C and G may lie close together, so they are labelled and measured on opposite sides
    height_side: complex

    def is_found_along(self, *axes: int) -> bool:
        return any(self.coordinates[axis] is not None for axis in axes)

    def shows_in(self, view: SolidView) -> bool:
        return self.is_found_along(view.plane.right, view.plane.up)


def centres_of(solid: Solid, found: Mapping[str, Expr]) -> list[Centre]:
    """C; and G too, if it was found in a field that parts it from C."""
    of_mass = Centre("C", "bar", tuple(found.get(f"{axis}_bar") for axis in "xyz"), RIGHT + UP, LEFT)
    of_gravity = Centre("G", "G", tuple(found.get(f"{axis}_G") for axis in "xyz"), RIGHT + DOWN, RIGHT)
    if varies(solid.gravity) and of_gravity.is_found_along(0, 1, 2):
        return [of_mass, of_gravity]
    return [of_mass]


def mark_centres(view: SolidView, centres: Sequence[Centre], given: Sequence[int], with_values: bool) -> None:
    """Another view has `given` the coordinates along some axes."""
    for centre in centres:
        if centre.shows_in(view):
            point = _mark(view, centre)
            _measure(view, centre, point, given, with_values)


def _mark(view: SolidView, centre: Centre) -> complex:
    """Mark the centre, and give its point on the page.

    A coordinate that was not found is drawn where the parts agree on it. If they do not, the centre is only on a line.
    """
    numerics, plane = view.notation.numerics, view.plane
    middles = [middle(part, numerics.at_sample) for part in view.parts]
    place = []
    for value, of_first_part in zip(centre.coordinates, middles[0], strict=True):
        place.append(of_first_part if value is None else numerics.number(value))
    point = view.view(plane(Vec(*place)))
    tolerance = 0.5 / view.view.scale

    def is_open(axis: int) -> bool:
        return not centre.is_found_along(axis) and any(abs(each[axis] - place[axis]) > tolerance for each in middles)

    low, high = map(view.view, view.extent.corners[::2])
    if is_open(plane.right):
        _mark_line(view, complex(low.real, point.imag), complex(high.real, point.imag), centre.letter)
    elif is_open(plane.up):
        _mark_line(view, complex(point.real, low.imag), complex(point.real, high.imag), centre.letter)
    else:
        mark_centroid(view.sketch, point, centre.letter, centre.label_side)
    return point


def _mark_line(view: SolidView, start: complex, end: complex, letter: str) -> None:
    view.sketch.add(Line((start, end), Ink.CUT))
    view.sketch.label(letter, around(end, end - start), size=MEDIUM)


def _measure(view: SolidView, centre: Centre, point: complex, given: Sequence[int], with_values: bool) -> None:
    """Dimension each coordinate that was found and is not zero."""
    chains = []
    for axis, side in ((view.plane.right, DOWN), (view.plane.up, centre.height_side)):
        value = centre.coordinates[axis]
        if not value or axis in given:
            continue
        latex = view.notation.name(f"{'xyz'[axis]}_{centre.subscript}")
        if with_values and value.is_number:
            latex += f" = {view.notation.final(value, LENGTH)}"
        chains.append(Chain([view.view(0), point], [latex], side if side == DOWN else side * view.plane.right_sign))
    draw_chains(view.sketch, *chains)
