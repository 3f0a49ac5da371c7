"""Forces, couples, hanging weights and distributed loads in space."""

from tutor.exact.aims import Between, aim_of
from tutor.figures.pictorial.aims import Aimed, length_for
from tutor.figures.pictorial.model import Push
from tutor.figures.pictorial.stage import Stage
from tutor.figures.structure.applied import intensity_labels, intensity_profile
from tutor.figures.toolkit.arrows import draw_force
from tutor.figures.toolkit.geometry import DOWN, RIGHT
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Line, Polygon
from tutor.figures.toolkit.space import UNIT_VECTORS
from tutor.figures.toolkit.spots import around
from tutor.figures.toolkit.spreads import HEIGHT, draw_spread

_LENGTH, _FROM_A_PARTICLE = 36.0, 58.0
_CORD, _CRATE = 24.0, 11.0  # the length of a crate's cord, and half of its side


def draw_pushes(stage: Stage, *, as_posed: bool) -> list[Aimed]:
    """With `as_posed`, a slanted arrow is long enough to carry its marks, and is returned for them."""
    unmarked = []
    # Those that have only one place come first, and couples last.
    for push in sorted(stage.model.pushes, key=lambda push: (push.form == "couple", not _is_tied(stage, push))):
        if push.form == "crate":
            _draw_crate(stage, push)
        elif as_posed and (length := length_for(stage, push.direction)):
            _draw_arrow(stage, push, length * abs(stage.projection(stage.heading(push.direction))), leaves=True)
            unmarked.append(Aimed(stage.at(push.at), push.direction, length))
        else:
            _draw_plain(stage, push, as_posed)
    return unmarked


def _is_tied(stage: Stage, push: Push) -> bool:
    """Whether it must be drawn leaving its point."""
    return push.form in ("pull", "crate") or bool(length_for(stage, push.direction)) or _target(push) is not None


def _target(push: Push) -> Between | None:
    aim = aim_of(push.direction)
    return aim if isinstance(aim, Between) and aim.start_at == push.at else None


def _draw_plain(stage: Stage, push: Push, as_posed: bool) -> None:
    """An arrow with no marks. One that is aimed at a point has a dashed line on to it."""
    length = _FROM_A_PARTICLE if len(stage.model.places) == 1 else _LENGTH
    target = _target(push)
    if not (target and as_posed):
        _draw_arrow(stage, push, length, leaves=push.form == "pull" or len(stage.model.places) == 1)
        return
    start, end = stage.at(push.at), stage.at(target.end_at)
    ends = {target.start_at, target.end_at}
    if not any({first, last} == ends for first, last in stage.model.stretches):
        stage.sketch.add(Line((start, end), Ink.GUIDE))
    _draw_arrow(stage, push, min(1.3 * length, max(22.0, 0.6 * abs(end - start))), leaves=True)


def _draw_arrow(stage: Stage, push: Push, length: float, *, leaves: bool) -> None:
    at, way = stage.at(push.at), stage.way(stage.heading(push.direction))
    gap = 3.8
    draw_force(
        stage.sketch,
        at,
        way,
        push.latex,
        push.ink,
        outward=at - stage.centre + way,
        side=way if leaves else None,
        length=length - gap,
        gap=gap,
        tag=push.tag,
        two_heads=push.form == "couple",
    )


def _draw_crate(stage: Stage, push: Push) -> None:
    at = stage.at(push.at)
    top = at + DOWN * _CORD
    first, second = (stage.projection(UNIT_VECTORS[axis]) * _CRATE for axis in range(3) if axis != stage.up)
    lid = [top + first + second, top - first + second, top - first - second, top + first - second]
    drop = DOWN * 1.7 * _CRATE
    front = min(range(4), key=lambda corner: lid[corner].imag)
    for step, ink in ((-1, Ink.DENSE), (1, Ink.SECOND_BODY)):
        near, far = lid[front], lid[(front + step) % 4]
        stage.sketch.add(Polygon((near, far, far + drop, near + drop), ink))
    stage.sketch.add(Polygon(tuple(lid), Ink.BODY), Line((at, top), Ink.ROPE))
    stage.sketch.label(push.latex, around(top + drop / 2, RIGHT, (18, 22, 28)), push.ink, MEDIUM)


def draw_spreads(stage: Stage) -> None:
    points, notation = stage.model.points, stage.notation
    profiles = [intensity_profile(load, points, notation.numerics) for load in stage.model.spreads]
    greatest = max((abs(value) for profile in profiles for value in profile), default=0) or 1
    for load, profile in zip(stage.model.spreads, profiles, strict=True):
        draw_spread(
            stage.sketch,
            stage.at(points[load.start]),
            stage.at(points[load.end]),
            stage.way(stage.heading(load.direction)),
            [1.2 * HEIGHT * value / greatest for value in profile],
            list(intensity_labels(load, profile, 0.3, notation)),
            may_hang=False,
        )
