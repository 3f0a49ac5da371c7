"""The closing check: one more equation, on a diagram already drawn if it can be, which a wrong answer would break."""

from collections.abc import Collection, Iterator

from tutor.equilibrium.closing_check import errors_from, is_multiple_of
from tutor.equilibrium.moves import given_by
from tutor.equilibrium.rows import CONSTANT, Row, value_of
from tutor.equilibrium.together import singles
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.model import Model
from tutor.kinds.structure.frame.solving.options import FrameBlock, FrameOption, points_of
from tutor.kinds.structure.frame.solving.planner import Planner, Route, bodies_of, options_of
from tutor.problem.posing import Between, Chord, Distances

_MOST_MISTAKES = 12


def choose_check(planner: Planner, route: Route, wanted: Collection[str]) -> FrameOption | None:
    """The best check of a route's results; None unless one holds an answer and a load, and needs nothing more found.

    It has to test most of the working, and a result that nothing else has used. The best holds the most answers.
    """
    answers = {key for key in wanted if planner.model.equilibrium.values.get(key)}
    mistakes, last_equations = _mistakes(route), _last_equations(route)
    frame = planner.model.frame
    has_slanted_lengths = _has_slanted_lengths(frame)
    ranks = {}
    for option in _within_reach(planner, route):
        held = answers & option.row.keys()
        caught = {wrong for wrong, errors in mistakes.items() if value_of(option.row, errors)}
        is_thorough = 2 * len(caught) >= len(mistakes) and not caught.isdisjoint(last_equations)
        if held and is_thorough and CONSTANT in option.row:
            # Where arms are lengths times cosines, a term for every answer would fill two lines.
            answers_held = 0 if has_slanted_lengths else len(held)
            has_new_arms = isinstance(frame.placements.get(option.sum.point), Between) and has_slanted_lengths
            has_new_arms &= option.sum.point not in frame.supports_at
            ranks[option] = (has_new_arms, -answers_held, -len(caught), option.cost)
    for option in sorted(ranks, key=ranks.__getitem__):
        if not any(is_multiple_of(option, used) for used in options_of(route)):
            return option
    return None


def _has_slanted_lengths(frame: Frame) -> bool:
    """Whether its points were placed by lengths along slanted lines, so that arms are lengths times cosines."""
    if frame.placements and any(angle.with_a_length for angle in frame.typed_angles):
        return True
    return any(isinstance(each, Chord | Distances) for each in frame.placements.values())


def check_on_whole(planner: Planner, route: Route, wanted: Collection[str]) -> tuple[FrameBlock, FrameOption] | None:
    """For a machine with no other check: one more reaction from the last free body, then moments on the whole.

    The reaction has to rest on an answer, and the moments have to hold a load, so that a wrong answer shows.
    """
    model = planner.model
    if not route or not model.frame.is_machine:
        return None
    found, last_body = given_by(route), route[-1].options[-1].body
    sums = [option for option in planner.options if option.body is last_body and option.sum.kind in ("x", "y")]
    for block in singles(sums, found):
        if not block.needs.isdisjoint(wanted) and (option := _moments_on_whole(planner, (*route, block))):
            return block, option
    return None


def _moments_on_whole(planner: Planner, route: Route) -> FrameOption | None:
    """Moments that hold a load and the route's last result, and test most of its working."""
    model, known, mistakes = planner.model, given_by(route), _mistakes(route)
    for option in planner.options:
        if option.body is not model.whole or option.sum.kind != "moments" or not _is_plain(model, option):
            continue
        is_within_reach = set(route[-1].settles) <= option.keys <= known
        caught = [errors for errors in mistakes.values() if value_of(option.row, errors)]
        if is_within_reach and CONSTANT in option.row and 2 * len(caught) > len(mistakes):
            return option
    return None


def _within_reach(planner: Planner, route: Route) -> Iterator[FrameOption]:
    """The plain sums on the route's own bodies in which every force has been found."""
    found, drawn = given_by(route), bodies_of(route)
    for option in planner.options:
        if option.body in drawn and option.keys <= found and _is_plain(planner.model, option):
            yield option


def _is_plain(model: Model, option: FrameOption) -> bool:
    """Whether it can be read off the diagram as that stands: a sum along x or y, or about a point of the body."""
    if option.sum.kind != "moments":
        return option.sum.kind in ("x", "y")
    on_a_curve = any(option.sum.point in arc.points[1:-1] for arc in model.frame.arcs)  # no figure gives its height
    return any(option.sum.point in points_of(model, part) for part in option.body.parts) and not on_a_curve


def _last_equations(route: Route) -> list[FrameOption]:
    """Those whose results no later equation uses."""
    used = {key for block in route for key in block.needs}
    return [block.options[-1] for block in route if used.isdisjoint(block.settles)]


def _mistakes(route: Route) -> dict[FrameOption, Row]:
    """For each of the last equations, the errors that a mistake in it would put into the forces found."""
    options = options_of(route)
    keys = sorted({key for option in options for key in option.keys})
    rows = [option.row for option in options]
    return {options[wrong]: errors_from(wrong, rows, keys) for wrong in range(len(options))[-_MOST_MISTAKES:]}
