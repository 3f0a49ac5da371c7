"""The figures of a solid."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Box
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Polygon, Scene
from tutor.figures.toolkit.sketch import fitted
from tutor.figures.toolkit.spots import around
from tutor.kinds.composite.rings import crossing, edges
from tutor.kinds.composite.solid.figures.centres import centres_of, mark_centres
from tutor.kinds.composite.solid.figures.drawing import SolidView, side_by_side, views_of
from tutor.kinds.composite.solid.figures.posed import problem_figure
from tutor.kinds.composite.solid.figures.views import PLAN, SIDE
from tutor.kinds.composite.solid.problem import Solid
from tutor.kinds.composite.solid.solving.reasons import BySlices
from tutor.kinds.composite.table import by_name
from tutor.notation.writer import Notation
from tutor.working.solution import Solution

__all__ = ["problem_figure", "result_figures", "step_figure"]

_SLICE = 5.0


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    why = solution.steps[index].why
    if isinstance(why, BySlices) and why.span.variable.name in "xyz":
        plane = SIDE if why.span.variable.name == "z" else PLAN
        view = SolidView([replace(why.part, hole=False)], plane, notation)
        return fitted(lambda zoom: side_by_side([view], 120 * zoom, 110 * zoom, lambda view: _slice(view, why)))
    return None


def result_figures(solution: Solution, notation: Notation) -> Sequence[tuple[str, Scene]]:
    solid = _solid(solution)
    centres = centres_of(solid, by_name(solution.values))
    views = [view for view in views_of(solid.parts, notation) if any(centre.shows_in(view) for centre in centres)]
    for view in views:
        if not any(centre.is_found_along(view.plane.depth) for centre in centres):
            views = [view]  # which shows all that was found
            break
    asks_inertia = any(asked.quantity.startswith(("I_", "k_")) for asked in solid.find)
    if not views or solid.misfits or asks_inertia:
        return ()
    width = 135 if len(views) > 1 else 140

    def mark(view: SolidView) -> None:
        given = () if view is views[0] else (views[0].plane.right, views[0].plane.up)
        mark_centres(view, centres, given, with_values=len(views) == len(centres) == 1)

    scene = fitted(lambda zoom: side_by_side(views, width * zoom, 90 * zoom, mark))
    return [("centres" if len(centres) > 1 else "centre", scene)]


def _solid(solution: Solution) -> Solid:
    assert isinstance(solution.problem, Solid)
    return solution.problem


def _slice(view: SolidView, why: BySlices) -> None:
    """Draw one slice, with its thickness and its distance from the origin."""
    name, number = why.span.variable.name, view.notation.numerics.number
    along = RIGHT if name == "x" else UP
    box = _slice_box(view, 0.4 * number(why.span.start) + 0.6 * number(why.span.end), along)
    if name == "x":
        outer, foot = complex(box.centre.real, box.top), complex(box.centre.real, box.bottom)
        outward, side = UP, DOWN
    else:
        outer, foot = complex(box.right, box.centre.imag), complex(box.left, box.centre.imag)
        outward, side = RIGHT, LEFT
    view.sketch.add(Polygon(box.corners, Ink.HIGHLIGHT, "slice"))
    view.sketch.label(f"d{name}", around(outer, outward), size=MEDIUM)
    view.name_curves()
    draw_chains(view.sketch, Chain([view.view(0), foot], [name], side))


def _slice_box(view: SolidView, distance: float, along: complex) -> Box:
    """On the page: the thin strip across the view's one part, at this distance along an axis."""
    level = distance * along
    reach = 2 * (view.extent.width + view.extent.height) * along * 1j
    corners = []
    for ring in view.rings[0]:
        for edge in edges(ring):
            point = crossing(edge, (level - reach, level + reach))
            if point is not None:
                corners += [view.view(point) + along * side * _SLICE / 2 for side in (1, -1)]
    return Box.around(corners)
