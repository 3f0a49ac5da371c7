"""The route through rigid bodies in space: one unknown to an equation wherever some axis allows it."""

from collections.abc import Collection, Iterable, Sequence
from itertools import product

from tutor.equilibrium.closing_check import is_multiple_of
from tutor.equilibrium.moves import Move, Option, by_body, given_by, option_on, pruned
from tutor.equilibrium.planner import Ranking, plan_moves
from tutor.equilibrium.rows import CONSTANT
from tutor.equilibrium.together import Block, small_block
from tutor.exact.directions import AXES
from tutor.kinds.structure.space.model import Model, Piece, Plan, is_slanted, trouble
from tutor.working.bodies import Force

# What a plan costs beside the terms of its equations.
_EACH_EQUATION = 2
_EACH_TOGETHER = 6
_EACH_DIAGRAM = 6
_EACH_POINT = 3
_IN_VAIN = 5
_ANSWERS_TO_CHECK = 3  # a check that holds more is no better
_LONGEST_CHECK = 8


def route(model: Model, pieces: Sequence[Piece], wanted: Collection[str]) -> Plan:
    """The shortest of a few plans, each made by taking the plainest equation at every turn."""
    options = [option for piece in pieces for option in model.options(piece)]

    def straight(option: Option[Piece], gives: str, done: Sequence[Move[Piece]]) -> tuple[float, ...]:
        return gives not in wanted, *plainest(option, gives, done)

    # A lecturer keeps to one moment point on a body if that will do, and may have no use for the whole.
    choices = [[option for option in options if option.sum.point in ("", model.first_pivot(option.body))], options]
    choices += [[option for option in each if not is_slanted(option.sum)] for each in choices]
    if len(pieces) > 1:
        choices += [[option for option in each if option.body is not model.whole] for each in choices]
    rankings: tuple[Ranking[Piece], ...] = (plainest, straight)
    plans = []
    for allowed, rank in product(choices, rankings):
        plan = plan_moves(allowed, (), rank)
        plan += plan_moves(options, given_by(plan), rank)
        plans.append(completed(plan, options, wanted))
    return moments_first(min(plans, key=cost_of))


def plainest(option: Option[Piece], gives: str, done: Sequence[Move[Piece]]) -> tuple[float, ...]:
    """The body in hand, or else that with fewest unknowns; then axes before slanted lines, forces before moments."""
    leaves_body = not done or option.body is not done[-1].body
    unknowns = len(set(option.body.keys) - given_by(done))
    is_moment = option.sum.kind == "moments"
    points_so_far = {move.sum.point for move in done if move.body is option.body} - {""}
    is_new_point = is_moment and bool(points_so_far) and option.sum.point not in points_so_far
    return leaves_body, unknowns, is_slanted(option.sum), is_moment, option.cost + (_EACH_POINT if is_new_point else 0)


def completed(plan: Plan, options: Sequence[Option[Piece]], wanted: Collection[str]) -> Plan:
    """What the wanted unknowns rest on, with any sets of equations out of which redundant forces have to cancel."""
    found = given_by(plan)
    plain = [option for option in options if not is_slanted(option.sum)]
    stages: list[Move[Piece] | Block[Piece]] = list(plan)
    while not found.issuperset(wanted) and (block := small_block(plain, found)):
        found.update(block.settles)
        more = plan_moves(options, found, plainest)
        found |= given_by(more)
        stages += [block, *more]
    moves: Plan = []
    for stage in pruned(stages, wanted):
        if isinstance(stage, Move):
            moves.append(stage)
        else:
            keys = tuple(stage.pivots())
            moves += [option.move(key, keys) for option, key in zip(stage.options, keys, strict=True)]
    return moves


def cost_of(plan: Plan) -> int:
    cost = _EACH_DIAGRAM * len(by_body(plan))
    cost += _EACH_POINT * len({(move.body, move.sum.point) for move in plan if move.sum.point})
    in_proportion = {move.together for move in plan if _gives_a_ratio(move)}
    for move in plan:
        cost += _EACH_EQUATION + trouble(move.body, move.sum)
        if move.together and is_slanted(
            move.sum
        ):  # such a line is worth its determinants only if it leaves one unknown
            cost += _EACH_TOGETHER * _IN_VAIN
        elif move.together and move.together not in in_proportion:
            cost += _EACH_TOGETHER
    return cost


def _gives_a_ratio(move: Move[Piece]) -> bool:
    """Whether it holds two unknowns and nothing else, as where two cables are found to pull alike."""
    return len(move.together) == 2 and set(option_on(move.body, move.sum).row) == set(move.together)


def moments_first(plan: Plan) -> Plan:
    """The same equations, with moments as early on each body as what they rest on allows. A fixed end has them last."""
    ordered: Plan = []
    for run in by_body(plan):
        while any(move.together for move in run):  # up to the last of a set, they stay as they were planned
            ordered.append(run.pop(0))
        while run:
            waiting = {move.gives for move in run}
            ready = [move for move in run if move.needs.isdisjoint(waiting)]
            first = min(ready, key=_place_in_step)
            ordered.append(first)
            run.remove(first)
    return ordered


def _place_in_step(move: Move[Piece]) -> tuple[object, ...]:
    """Of moments, those for a cable or an unknown load come first, and those for a support's couples last.

    Of the rest, a line through two points goes first; else x, y and z keep their order.
    """
    chosen, is_fixed = move.sum, len(move.body.couples) >= len(AXES)
    if chosen.axis is None:
        return not is_fixed, False, False, False, chosen.kind
    given = [action for action in move.body.free.actions if str(action.size) == move.gives]
    holds_it = any(each.role == "load" or (isinstance(each, Force) and each.direction.slanted) for each in given)
    gives_couple = not holds_it and any(move.gives == couple.key for couple in move.body.couples)
    return (
        is_fixed,
        gives_couple,
        not holds_it,
        not (chosen.toward and not is_fixed),
        chosen.point,
        [not part for part in chosen.axis],
    )


def closing_check(model: Model, plan: Plan, answers: Collection[str], pieces: Iterable[Piece]) -> Option[Piece] | None:
    """A short new equation that holds a load and as many of the answers as it can."""
    found, values = given_by(plan) - model.equilibrium.redundant, model.equilibrium.values
    used: dict[frozenset[str], list[Option[Piece]]] = {}
    for move in plan:
        option = option_on(move.body, move.sum)
        used.setdefault(option.keys, []).append(option)
    checks = []
    for piece in pieces:
        acted_on = {action.point for action in piece.free.actions}  # only these are sure to have their dimensions
        for option in model.options_about(piece, piece.free.points):
            held = sum(1 for key in option.row if key in answers and values.get(key))
            if held and option.keys <= found and _would_check(option, used.get(option.keys, ())):
                is_off_the_diagram = option.sum.point not in ("", *acted_on)
                checks.append(((is_off_the_diagram, -min(held, _ANSWERS_TO_CHECK), option.cost), option))
    return min(checks, key=lambda check: check[0])[1] if checks else None


def _would_check(option: Option[Piece], used: Iterable[Option[Piece]]) -> bool:
    """Whether it is short, holds a load (or at a joint, the forces found elsewhere) and has not been written."""
    is_loaded = CONSTANT in option.row or option.body.is_particle
    is_short = option.cost <= _LONGEST_CHECK and not is_slanted(option.sum)
    return is_loaded and is_short and not any(is_multiple_of(option, earlier) for earlier in used)
