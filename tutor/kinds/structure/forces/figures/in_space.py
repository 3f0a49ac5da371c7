"""A system of forces in space, as pictorial figures."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product

from sympy import Expr, Rational, S, Symbol

from tutor.exact.aims import AxisAngles, Between, aim_of, aimed, between
from tutor.exact.units import FORCE, MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.pictorial import diagram, model_of, posed_figure
from tutor.figures.pictorial.model import Angle, Model, Push, Ray, Tie
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Scene
from tutor.kinds.structure.forces.figures.outcome import Outcome, short_value
from tutor.kinds.structure.forces.problem import WHOLE, Applied, ForceSystem
from tutor.kinds.structure.forces.solving.reasons import MomentAboutLine, MomentAboutPoint
from tutor.notation.decimals import plainly_rounded
from tutor.notation.names import bold_tex, point_tex, symbol_tex
from tutor.notation.writer import Notation
from tutor.problem.loads import PointLoad
from tutor.problem.structure import MemberShape
from tutor.working.steps import ScalarProduct, Step, VectorFormula

_CABLES = tuple(noun + ending for noun in ("cable", "wire", "cord", "rope", "chain", "guy") for ending in ("", "s"))


def _posed(system: ForceSystem, notation: Notation) -> Model:
    """One rigid body. A load that is given by its components is one arrow."""
    whole = [load.parts[0] for load in system.applied if len(load.parts) == 1]
    closed = [member.name for member in system.members if member.points[0] == member.points[-1]]
    shapes: dict[str, MemberShape] = {**dict.fromkeys(closed, "plate"), **system.shapes}
    model = model_of(replace(system, loads=tuple(whole), shapes=shapes), notation)
    pushes = [_by_components(load, system, notation) for load in system.applied if len(load.parts) > 1]
    pieces = tuple(replace(piece, ink=Ink.BODY) for piece in model.pieces)
    model = replace(model, pieces=pieces, pushes=(*model.pushes, *pushes), joints=(), ties=_cables(model, system))
    return _with_questions(model, system)


def _cables(model: Model, system: ForceSystem) -> tuple[Tie, ...]:
    """Where the problem's words name a cable, one for each force that is aimed from its own point at another."""
    drawn = {frozenset(stretch) for stretch in model.stretches}
    on_body = {place for piece in model.pieces for place in piece.places}
    ties = []
    for push in model.pushes if system.first_named(_CABLES) else ():
        aim = aim_of(push.direction)
        is_pull = isinstance(aim, Between) and push.form == "force" and aim.start_at == push.at
        if isinstance(aim, Between) and is_pull and frozenset((aim.start_at, aim.end_at)) not in drawn:
            ties.append(Tie(push.at, push.direction, anchored=aim.end_at not in on_body))
    return tuple(ties)


def _with_questions(model: Model, system: ForceSystem) -> Model:
    """The model with the points that the question names, and with its lines where no member shows them."""
    points, rays, ties = dict(model.points), [], list(model.ties)
    drawn = {frozenset(stretch) for stretch in model.stretches}
    for one in system.questions:
        if one.point:
            points[one.point] = system.place(one.point)
        for start, end in one.lines:
            first, last = points[start], points[end] = system.place(start), system.place(end)
            if frozenset((first, last)) in drawn:
                continue
            drawn.add(frozenset((first, last)))
            if len(one.lines) > 1 and system.first_named(_CABLES):  # the angle between two cables
                ties.append(Tie(first, between(start, first, end, last), anchored=False))
            else:
                rays.append(Ray(first, last))
    return replace(model, points=points, rays=tuple(rays), ties=tuple(ties), angles=_angle_asked(system))


def _angle_asked(system: ForceSystem) -> tuple[Angle, ...]:
    """θ, where just one angle is asked, and it lies between two lines or forces that leave one place."""
    pairs = [one.pair for one in system.questions if one.quantity == "between"]
    if len(pairs) != 1 or "theta" in system.symbols or WHOLE in pairs[0]:
        return ()
    arms = []
    for one in pairs[0]:
        if isinstance(one, str):
            load = system.named[one]
            aim = aim_of(load.parts[0].direction) if isinstance(load.parts[0], PointLoad) else None
            at = system.place(load.point) + load.offset
            arms.append((at, aim.end_at if isinstance(aim, Between) and aim.start_at == at else at + load.components))
        else:
            arms.append((system.place(one[0]), system.place(one[1])))
    (vertex, first), (start, second) = arms
    return (Angle(vertex, (first, second), Symbol("theta")),) if vertex == start else ()


def _by_components(load: Applied, system: ForceSystem, notation: Notation) -> Push:
    value = notation.phrase("figure.vector", value=load.components, dimension=FORCE if load.is_force else MOMENT)
    at, latex = system.place(load.point) + load.offset, f"{bold_tex(symbol_tex(load.name))} = {value}"
    return Push(at, load.components, latex, form="pull" if load.is_force else "couple")


def problem_figure(system: ForceSystem, notation: Notation) -> Scene:
    return posed_figure(_posed(system, notation), notation)


def step_figure(system: ForceSystem, steps: Sequence[Step], index: int, notation: Notation) -> Scene | None:
    """The position vectors of the first step that takes moments with any."""
    why, arms = steps[index].why, _arms_in(steps[index])
    if not arms or not isinstance(why, MomentAboutPoint | MomentAboutLine) or any(map(_arms_in, steps[:index])):
        return None
    posed = _posed(system, notation)
    pivots = why.line if isinstance(why, MomentAboutLine) else (why.point,)
    rays = list(posed.rays) if isinstance(why, MomentAboutLine) else []
    places = [push.at for push in posed.pushes]
    for arm in arms:
        # An arm runs to a load: from the point or the axis, or in a couple from the other force.
        ends = product([*map(system.place, pivots), *places], places)
        found = [(start, end) for start, end in ends if _is_same(end - start, arm.value, notation)]
        if found:
            rays.append(Ray(*found[0], "position", arm.label))
    if all(_runs_along_a_member(ray, posed, notation) for ray in rays if ray.form == "position"):
        return None  # it would only repeat the problem's figure
    pushes = tuple(map(_without_data, posed.pushes))
    return diagram(replace(posed, rays=tuple(rays), pushes=pushes, angles=(), keeps_origin=True), posed, notation)


def _runs_along_a_member(ray: Ray, model: Model, notation: Notation) -> bool:
    for start, end in (stretch for piece in model.pieces for stretch in piece.stretches):
        offsets = [(place - ray.start).vector_product(ray.end - ray.start) for place in (start, end)]
        if ray.end in (start, end) and all(_is_same(offset, ORIGIN, notation) for offset in offsets):
            return True
    return False


def _without_data(push: Push) -> Push:
    """With its name alone, and without the angles or the sides of its direction."""
    push = replace(push, latex=_name_alone(push.latex))
    if aim_of(push.direction) is None or isinstance(aim_of(push.direction), Between):
        return push
    return replace(push, direction=Vec(*push.direction), form="pull" if push.form == "force" else push.form)


def _name_alone(label: str) -> str:
    """The name in a load's label, as that of a vector; a label with no name stays."""
    name, equals, _ = label.partition(" = ")
    return bold_tex(name) if equals and "mathbf" not in name else name


def _is_same(one: Vec, other: Vec, notation: Notation) -> bool:
    return all(notation.numerics.is_zero(gap) for gap in one - other)


def _arms_in(step: Step) -> list[VectorFormula]:
    arms = []
    for item in step.items:
        if isinstance(item, VectorFormula) and item.form == "cross":
            arms.append(item.operands[0])
        elif isinstance(item, ScalarProduct) and len(item.operands) == 3:
            arms.append(item.operands[1])
    return arms


def _on_the_body(points: Mapping[str, Vec], outcome: Outcome) -> dict[str, Vec]:
    """Those of the members, and any at which the resultant stands."""
    on_members = {name for member in outcome.system.members for name in member.points}
    return {name: at for name, at in points.items() if name in on_members or at == outcome.at}


def result_figure(outcome: Outcome, notation: Notation) -> Scene | None:
    """The resultant with any couple, where it was asked for; or that of forces which meet, with its angles."""
    system = outcome.system
    if system.meeting_point and not outcome.has_couple:
        return _with_its_angles(outcome, notation)
    is_wrench = outcome.values.get("wrench", 0) != 0
    if (
        (is_wrench and outcome.datum is None)
        or not system.members
        or (outcome.has_couple and "moment_vector" not in outcome.values)
    ):
        return None
    posed = _posed(system, notation)
    is_a_vector = outcome.has_couple and "size" not in outcome.values  # as the couple beside it is
    label = bold_tex(outcome.label(notation)) if is_a_vector else outcome.label(notation)
    pushes = [Push(outcome.at, outcome.force, label, Ink.UNKNOWN)]
    moment, latex = _couple(outcome, notation)
    if moment != ORIGIN:
        pushes.append(Push(outcome.at, moment, latex, Ink.UNKNOWN, "couple"))
    rays = _coordinates(outcome) if system.asks_for("intercept") else ()
    points = _on_the_body(posed.points, outcome)
    located = replace(
        posed,
        points=points,
        pushes=tuple(pushes),
        spreads=(),
        angles=(),
        rays=rays,
        ties=(),
        moment_points=(outcome.at,),
    )
    return diagram(located, posed, notation)


def _couple(outcome: Outcome, notation: Notation) -> tuple[Vec, str]:
    """A vector along the couple that goes with the resultant, and its label."""
    if outcome.has_couple:
        point = next(one.point for one in outcome.system.questions if one.quantity == "moment_vector")
        return Vec(*outcome.values["moment_vector"]), bold_tex(f"M_{{{point_tex(point)}}}")
    twist = outcome.values.get("wrench", S.Zero)
    sign = notation.numerics.likely_sign(twist)
    if sign >= 0:
        return outcome.force * sign, r"M_{\parallel}"
    # The arrow shows the true sense, which the name of a negative value would reverse again.
    return outcome.force * sign, short_value(-twist, MOMENT, notation) or r"-M_{\parallel}"


def _coordinates(outcome: Outcome) -> tuple[Ray, ...]:
    """From each level axis to where the resultant acts."""
    rays = []
    for axis, part in enumerate(outcome.at):
        if part != 0:
            rays.append(Ray(outcome.at - Vec.along(axis, part), outcome.at, "distance", f"{'xyz'[axis]}_R"))
    return tuple(rays)


def _with_its_angles(outcome: Outcome, notation: Notation) -> Scene | None:
    """The resultant alone. Without its three angles in numbers it would say no more than the answers do."""
    angles = [outcome.values.get(quantity) for quantity in ("alpha", "beta", "gamma")]
    if not all(angle is not None and angle.is_number for angle in angles):
        return None
    alpha, beta, gamma = (_as_listed(angle, notation) for angle in angles)
    resultant = Push(
        ORIGIN, aimed(outcome.force, AxisAngles((alpha, beta, gamma))), outcome.label(notation), Ink.UNKNOWN
    )
    alone = Model({outcome.system.meeting_point: ORIGIN}, pushes=(resultant,))
    return diagram(alone, alone, notation)


def _as_listed(angle: Expr, notation: Notation) -> Expr:
    """Rounded as it is in the table of answers."""
    return Rational(plainly_rounded(angle * 180 / S.Pi, notation.style.digits)) * S.Pi / 180
