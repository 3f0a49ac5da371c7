"""The closing check of a frame at a limit: an equation that was not used, and that a wrong limit would fail."""

from collections.abc import Sequence

from tutor.equilibrium.closing_check import errors_from
from tutor.equilibrium.limits.cases import Case
from tutor.equilibrium.limits.closing_check import check_step, numerics_at_limit
from tutor.equilibrium.rows import CONSTANT, Row, value_of
from tutor.exact.directions import ALONG_X, ALONG_Y
from tutor.exact.numerics import Numerics
from tutor.kinds.structure.frame.solving.describing import Describer
from tutor.kinds.structure.frame.solving.model import Model
from tutor.kinds.structure.frame.solving.options import FrameOption, body_cost
from tutor.kinds.structure.frame.solving.planner import Planner
from tutor.kinds.structure.rough.reasons import LimitCheck
from tutor.working.equations import ACROSS, positive_first, sum_forces, sum_moments
from tutor.working.steps import Equation, Step

_LOADS = "*"  # the key of a factor on the known forces, which stands in for the limit
_CAUGHT = 12.0  # the worth of catching a mistake in any of the equations, in the planner's measure of trouble
_MOST_TRIED = 3


def is_plain(option: FrameOption) -> bool:
    """Along x or y, or about a named point."""
    return bool(option.sum.point) or option.sum.kind in ("x", "y")


def written(model: Model, option: FrameOption, numerics: Numerics) -> Equation:
    """The equation of a plain option, or of one across an unknown force."""
    free, point = model.bodies.free_body(option.body.parts), option.sum.point
    if point:
        return sum_moments(free, model.frame.points[point], point, numerics)
    if option.sum.kind == "across":
        line = next(force.direction for force in free.forces if force.size == model.symbols[option.sum.lines[0]])
        return sum_forces(free, line.turned(), numerics, ACROSS)
    return sum_forces(free, ALONG_X if option.sum.kind == "x" else ALONG_Y, numerics)


def limit_check(planner: Planner, case: Case, used: Sequence[FrameOption]) -> Step | None:
    """The step that checks a case, if one can be read. The last of the `used` equations gave the limit."""
    model, drawn = planner.model, {option.body for option in used}
    bodies, numerics = model.bodies, numerics_at_limit(case)
    for option in _best_first(planner, used)[:_MOST_TRIED]:
        free, point = bodies.free_body(option.body.parts), option.sum.point
        equation, is_new = written(model, option, numerics), option.body not in drawn
        notes = Describer(bodies).notes(free, [equation]) if is_new else ()
        why = LimitCheck(case.result, free.kind, free.members or free.points, is_new, point, option.sum.kind, notes)
        if step := check_step(case, positive_first(equation), why, body=free if is_new else None):
            return step
    return None


def _best_first(planner: Planner, used: Sequence[FrameOption]) -> list[FrameOption]:
    """The plain equations that would catch a mistake in the last of `used` and in another, the best first."""
    keys = {key for option in used for key in option.keys}
    drawn = {option.body for option in used}
    rows = [_scaled(option) for option in used]
    mistakes = [errors_from(wrong, rows, [*sorted(keys), _LOADS]) for wrong in range(len(rows))]
    troubles = {}
    for option in planner.options:
        if not (option.keys and option.keys <= keys and is_plain(option)):
            continue
        if _has_chords_for_arms(planner.model, option):
            continue
        caught = _caught_by(option, mistakes)
        if len(used) - 1 in caught and len(caught) > 1:  # with the last alone, it is that equation over again
            drawing = 0 if option.body in drawn else body_cost(planner.model, option.body)
            troubles[option] = round(option.cost + drawing - _CAUGHT * len(caught) / len(mistakes), 6)
    return sorted(troubles, key=lambda option: troubles[option])


def _has_chords_for_arms(model: Model, option: FrameOption) -> bool:
    """Whether it is taken about the rim of a disc that has a slanted place on it, so that no figure gives the arms."""
    frame, point = model.frame, option.sum.point
    disc = frame.disc_at(point) if point else None
    if disc is None:
        return False
    radii = (frame.points[each] - frame.points[disc.points[0]] for each in disc.points[1:])
    return any(0 not in (radius.x, radius.y) for radius in radii)


def _caught_by(option: FrameOption, mistakes: Sequence[Row]) -> list[int]:
    """The index of each mistake after which this equation would fail."""
    row = _scaled(option)
    return [index for index, mistake in enumerate(mistakes) if value_of(row, mistake)]


def _scaled(option: FrameOption) -> Row:
    """Its row, with the known term as one more unknown."""
    return {_LOADS if key == CONSTANT else key: value for key, value in option.row.items()}
