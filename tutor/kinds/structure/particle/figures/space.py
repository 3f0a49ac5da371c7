"""Particles in space, as a model for the pictorial view."""

from dataclasses import replace

from tutor.exact.aims import Between, aim_of, between
from tutor.exact.units import FORCE
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.pictorial import model_of
from tutor.figures.pictorial.model import Model, Piece, Push, Tie
from tutor.figures.structure.applied import ink_of
from tutor.figures.toolkit.palette import Ink
from tutor.kinds.structure.particle.figures.labels import load_label, spring_labels
from tutor.kinds.structure.particle.figures.layout import laid_out
from tutor.kinds.structure.particle.problem import Link, Particles, backward
from tutor.notation.writer import Notation
from tutor.problem.parts import Support


def model_in_space(problem: Particles, notation: Notation) -> Model:
    points = _places(problem, notation)
    supports = tuple(support for support in problem.supports if not support.axis)
    crates = [load for load in problem.loads if problem.is_weight(load) and problem.form_of(load.at) == "point"]
    others = tuple(load for load in problem.loads if load not in crates)
    model = model_of(replace(problem, points=points, members=(), supports=supports, loads=others), notation)
    pushes = list(model.pushes)
    for load in crates:
        latex = load_label(load, problem, notation)
        pushes.append(Push(points[load.at], load.direction, latex, ink_of(load.size, problem), "crate"))
    model = replace(
        model,
        points={**problem.landmarks, **model.points},
        ties=(*model.ties, *(_tie(link, problem, model, notation) for link in problem.links)),
        pushes=tuple(pushes),
        joints=problem.particles,
    )
    return _with_ropes(_with_collars(model, problem, notation), problem, notation)


def _places(problem: Particles, notation: Notation) -> dict[str, Vec]:
    """With directions alone, only the particles have places: a fixed point is the end of a tie of the usual length."""
    if problem.is_placed:
        return dict(problem.points)
    if len(problem.particles) == 1:
        return {problem.particles[0]: ORIGIN}
    return {point: at for point, at in laid_out(problem, notation.numerics).items() if point in problem.particles}


def _with_collars(model: Model, problem: Particles, notation: Notation) -> Model:
    collars = tuple(support for support in problem.supports if support.axis)
    pieces, short_rods = [], []
    for collar in collars:
        if rod := _rod(collar, model.points[collar.point], notation):
            pieces.append(rod)
        else:
            short_rods.append(collar)
    return replace(model, pieces=tuple(pieces), short_rods=tuple(short_rods), collars=collars)


def _with_ropes(model: Model, problem: Particles, notation: Notation) -> Model:
    ties, pushes, points = list(model.ties), list(model.pushes), model.points
    for rope in problem.ropes:
        for span in rope.spans:
            if not span.start:
                ties.append(Tie(points[span.end], backward(span.along)))
            elif not span.end:
                latex = notation.quantity(rope.tension, FORCE)
                pushes.append(Push(points[span.start], span.along, latex, ink_of(rope.tension, problem), "pull"))
            else:
                near, far = sorted((span.start, span.end), key=lambda end: end not in problem.particles)
                along = between(near, points[near], far, points[far])
                ties.append(Tie(points[near], along, anchored=far not in problem.particles))
    return replace(model, ties=tuple(ties), pushes=tuple(pushes))


def _rod(support: Support, at: Vec, notation: Notation) -> Piece | None:
    """A collar's rod, between the points that give its direction. None unless the collar lies on their line."""
    aim = aim_of(support.axis) if support.axis else None
    if not isinstance(aim, Between):
        return None
    off_line = (at - aim.start_at).vector_product(aim.end_at - aim.start_at)
    is_on_it = all(map(notation.numerics.is_zero, off_line))
    return Piece("", (aim.start_at, aim.end_at), ink=Ink.SUPPORT) if is_on_it else None


def _tie(link: Link, problem: Particles, model: Model, notation: Notation) -> Tie:
    start, end = sorted(link.ends, key=lambda end: end not in problem.particles)
    along = link.leaving(start)
    if end in model.points and not problem.is_placed:
        along = between(start, model.points[start], end, model.points[end])
    return Tie(
        model.points[start],
        along,
        link.type if link.type in ("cable", "spring") else "link",
        anchored=end not in problem.particles,
        end_name="" if end in model.points else end,
        latex=spring_labels(link, notation)[0] if link.stiffness is not None and problem.statement else "",
        tag=f"member:{link.name}",
    )
