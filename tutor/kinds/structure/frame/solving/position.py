"""The equations that fix an unknown length or angle in a frame."""

from collections.abc import Mapping

from sympy import Symbol

from tutor.equilibrium.closing_equation import first_closing
from tutor.equilibrium.moves import given_by
from tutor.equilibrium.position import as_restraint, not_fixed
from tutor.equilibrium.rank import Equilibrium
from tutor.exact.units import LENGTH
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.answers import Answers
from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.kinds.structure.frame.solving.model import Model
from tutor.kinds.structure.frame.solving.options import FrameOption, body_cost
from tutor.kinds.structure.frame.solving.planner import FrameClosing, Planner, Route, closing_after, merged, options_of
from tutor.kinds.structure.frame.solving.stages import introduce
from tutor.kinds.structure.frame.solving.writing import RouteWriter
from tutor.working.solution import Classification
from tutor.working.steps import Step
from tutor.working.worksheet import Worksheet

_UNKNOWN_ARMS = 10.0  # the trouble of taking moments on the way, while the arms still hold the unknown
_OFF_THE_BODY = 60.0  # that of a moment point which must be located, and from which an unknown distance is no arm


class _Restrained(Model):
    """The frame as it is counted, with the position as one more unknown."""

    def __init__(self, model: Model, position: Symbol) -> None:
        super().__init__(model.bodies)
        self.symbols[position.name] = position
        self.equilibrium = Equilibrium(as_restraint(model.equilibrium.rows, position), self.symbols)


def opening(frame: Frame, sheet: Worksheet, position: Symbol) -> tuple[Classification, Step]:
    """Write the steps that lead to the closing equation. Returns the verdict, and the closing step, not yet solved."""
    model = Model(FrameBodies(frame, sheet))
    route, closing = _closing(model, position)
    classification = introduce(_Restrained(model, position))
    writer = RouteWriter(model, [])
    writer.write(route)
    return classification, writer.closing_step(closing, position)


def _closing(model: Model, position: Symbol) -> tuple[Route, FrameOption]:
    """The simplest equation that is left over and that holds only in the right position, and what it needs."""
    planner = Planner(model, may_turn_axes=False)  # on turned axes, the angles would hold the unknown
    routes = planner.routes_to(model.symbols)
    candidates = _candidates(model, planner, routes)
    answers = Answers(model.bodies)
    asked = [symbol.name for each in model.frame.find for symbol in answers.needed(each) if symbol.name in routes]

    is_a_length = model.frame.dimensions.get(position) == LENGTH

    def trouble(candidate: FrameClosing) -> float:
        """With that of the forces that are asked for too, since they may come on the way."""
        body, found = candidate.option.body, given_by(candidate.route)
        route = merged([candidate.route, *(routes[key] for key in asked if key not in found)])
        moments = [option for option in options_of(candidate.route) if option.sum.kind == "moments"]
        writing = planner.cost(route, [body]) + candidate.option.cost + _UNKNOWN_ARMS * len(moments)
        if is_a_length and candidate.option.sum.kind == "moments" and not candidate.option.sum.point:
            writing += _OFF_THE_BODY
        return writing + body_cost(model, body)

    closing = first_closing(sorted(candidates, key=trouble), model.symbols)
    if closing is None:
        raise not_fixed(model.frame, position)
    return planner.in_order(closing.route), closing.option


def _candidates(model: Model, planner: Planner, routes: Mapping[str, Route]) -> list[FrameClosing]:
    """Each equation whose forces can all be found, with the way to them."""
    candidates = []
    for option in planner.options:
        if option.keys <= routes.keys():
            candidates.append(closing_after(merged(routes[key] for key in sorted(option.keys)), option))

    # A sum along a slope may hold no unknown force at all.
    for option in Planner(model).options:
        if option.sum.kind in ("along", "across") and not option.keys:
            candidates.append(closing_after((), option))
    return candidates
