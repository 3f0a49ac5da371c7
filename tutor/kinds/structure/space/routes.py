"""The route through rigid bodies in space: one unknown to an equation wherever some axis allows it."""

from collections.abc import Collection, Iterable, Sequence

from tutor.equilibrium.closing_check import is_multiple_of
from tutor.equilibrium.moves import Move, Option, by_body, given_by, option_on, pruned
from tutor.equilibrium.planner import Ranking, plan_moves
from tutor.equilibrium.rows import CONSTANT
from tutor.equilibrium.together import small_block
from tutor.kinds.structure.space.model import Model, Piece, Plan, is_slanted, trouble

# What a plan costs beside the terms of its equations.
_EACH_EQUATION = 2
_EACH_TOGETHER = 3
_EACH_DIAGRAM = 3
_ANSWERS_TO_CHECK = 3  # a check that holds more is no better
_LONGEST_CHECK = 8


def route(model: Model, pieces: Sequence[Piece], wanted: Collection[str]) -> Plan:
    """The shorter of two plans: the plainest equation at each turn, or straight for what is wanted."""
    options = [option for piece in pieces for option in model.options(piece)]

    def straight(option: Option[Piece], gives: str, done: Sequence[Move[Piece]]) -> tuple[float, ...]:
        return gives not in wanted, *plainest(option, gives, done)

    rankings: tuple[Ranking[Piece], ...] = (plainest, straight)
    plans = [pruned(completed(plan_moves(options, (), rank), options, wanted), wanted) for rank in rankings]
    return moments_first(min(plans, key=cost_of))


def plainest(option: Option[Piece], gives: str, done: Sequence[Move[Piece]]) -> tuple[float, ...]:
    """Axes before slanted lines, the body in hand before another, forces before moments, an old point before a new."""
    leaves_body = bool(done) and option.body is not done[-1].body
    is_moment = option.sum.kind == "moments"
    points_so_far = {move.sum.point for move in done if move.body is option.body} - {""}
    is_new_point = is_moment and bool(points_so_far) and option.sum.point not in points_so_far
    return is_slanted(option.sum), leaves_body, is_moment, option.cost + (1 if is_new_point else 0)


def completed(plan: Plan, options: Sequence[Option[Piece]], wanted: Collection[str], known: Iterable[str] = ()) -> Plan:
    """The plan, carried on through sets of equations out of which redundant forces cancel."""
    found = given_by(plan).union(known)
    plain = [option for option in options if not is_slanted(option.sum)]
    while not found.issuperset(wanted) and (block := small_block(plain, found)):
        keys = tuple(block.pivots())
        more = [option.move(key, keys) for option, key in zip(block.options, keys, strict=True)]
        found.update(block.settles)
        more += plan_moves(options, found, plainest)
        found |= given_by(more[len(keys) :])
        plan = [*plan, *more]
    return plan


def cost_of(plan: Plan) -> int:
    cost = _EACH_DIAGRAM * len(by_body(plan))
    for move in plan:
        cost += _EACH_EQUATION + trouble(move.body, move.sum) + (_EACH_TOGETHER if move.together else 0)
    return cost


def moments_first(plan: Plan) -> Plan:
    """The same equations, with moments as early on each body as what they rest on allows. A fixed end has them last."""
    ordered: Plan = []
    for run in by_body(plan):
        if run[0].body.couples or any(move.together for move in run):
            ordered += run
            continue
        while run:
            waiting = {move.gives for move in run}
            ready = [move for move in run if move.needs.isdisjoint(waiting)]
            first = min(ready, key=lambda move: (move.sum.kind != "moments", not is_slanted(move.sum), move.sum.point))
            ordered.append(first)
            run.remove(first)
    return ordered


def closing_check(model: Model, plan: Plan, answers: Collection[str], pieces: Iterable[Piece]) -> Option[Piece] | None:
    """A short new equation that holds a load and as many of the answers as it can."""
    found, values = given_by(plan) - model.equilibrium.redundant, model.equilibrium.values
    used: dict[frozenset[str], list[Option[Piece]]] = {}
    for move in plan:
        option = option_on(move.body, move.sum)
        used.setdefault(option.keys, []).append(option)
    checks = []
    for piece in pieces:
        for option in model.options_about(piece, piece.free.points):
            held = sum(1 for key in option.row if key in answers and values[key])
            is_loaded = CONSTANT in option.row or piece.is_particle
            if not (held and is_loaded and option.keys <= found) or is_slanted(option.sum):
                continue
            is_new = not any(is_multiple_of(option, earlier) for earlier in used.get(option.keys, ()))
            if is_new and option.cost <= _LONGEST_CHECK:
                checks.append((-min(held, _ANSWERS_TO_CHECK), option.cost, option))
    return min(checks, key=lambda check: check[:2])[2] if checks else None
