"""A fluid's pressure as forces: on a flat face a rectangle and a triangle, and on a curved one a push and a weight."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import fmean
from typing import Literal

from sympy import Expr, Rational, S

from tutor.exact.directions import ALONG_X, ALONG_Y, Direction
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.problem.arcs import Arc, CircularArc
from tutor.problem.loads import FluidLoad
from tutor.working.bodies import Couple, Force
from tutor.working.reasons import LoadShape, Resultant
from tutor.working.worksheet import Worksheet

Acting = tuple[Force | Couple, Resultant]
BlockShape = Literal["rectangle", "triangle", "segment", "semicircle", "bowl", "spandrel"]


@dataclass(frozen=True)
class Level:
    """One end of a wetted stretch."""

    point: str  # empty at the waterline
    at: Vec
    depth: Expr
    intensity: Expr


@dataclass(frozen=True)
class FluidPush(Resultant):
    """The rectangle or the triangle of a pressure diagram. `start` is the deeper end."""

    load: FluidLoad
    levels: tuple[Level, ...]  # the shallower end and the deeper; none but for the first part
    chord: Vec  # of the whole face
    least: Expr  # the intensity at the shallower end

    @property
    def opens_paragraph(self) -> bool:
        return bool(self.levels)


@dataclass(frozen=True)
class FluidBlock(Resultant):
    """The weight of one piece of the fluid that stands, or would stand, above a curved face.

    The piece is `span` wide and `height` high. Its centroid is `distance` to the right of `start`.
    """

    load: FluidLoad
    piece: BlockShape
    area: Expr
    sweep: Expr | None  # of a circle's segment
    is_taken_off: bool
    pieces: tuple[BlockShape, ...]  # all of them; none but for the first
    is_upward: bool  # the push of all of them

    @property
    def opens_paragraph(self) -> bool:
        return bool(self.pieces)


@dataclass(frozen=True)
class _Piece:
    shape: BlockShape
    area: Expr  # with the sign of the way that the face runs along x
    centroid: Vec
    height: Expr


def wetted(load: FluidLoad, start: Vec, end: Vec, numerics: Numerics) -> list[tuple[Vec, Vec]]:
    """The ends of each part of a face that lies below the surface."""
    first, last = (numerics.sign(numerics.exact(load.surface - at.y)) for at in (start, end))
    if load.arc:
        crossings = load.arc.within(start, end, load.arc.at_y(load.surface, numerics), numerics)
        parts = []
        for near, far in pairwise([start, *crossings, end]):
            # By the mean height, since a curve may just touch the surface.
            if fmean(place.imag for place in load.arc.trace(near, far, numerics)) < numerics.number(load.surface):
                parts.append((near, far))
        return parts
    if first <= 0 and last <= 0:
        return []
    if first >= 0 and last >= 0:
        return [(start, end)]
    share = (load.surface - start.y) / (end.y - start.y)
    waterline = Vec(numerics.exact(start.x + (end.x - start.x) * share), load.surface)
    return [(start, waterline)] if first > 0 else [(waterline, end)]


def levels_of(load: FluidLoad, face: tuple[Vec, Vec], wet: tuple[Vec, Vec], numerics: Numerics) -> list[Level]:
    """The shallower end of a wetted part of the face, and then the deeper."""
    names, levels = dict(zip(face, (load.start, load.end), strict=True)), []
    for at in wet:
        depth = numerics.exact(load.surface - at.y)
        levels.append(Level(names.get(at, ""), at, depth, numerics.exact(load.fluid.weight * load.width * depth)))
    return levels if numerics.sign(numerics.exact(wet[0].y - wet[1].y)) > 0 else levels[::-1]


def fluid_resultants(load: FluidLoad, start: Vec, end: Vec, sheet: Worksheet) -> list[Acting]:
    """The forces that stand for a fluid's pressure, each with its working."""
    numerics = sheet.numerics
    found: list[Acting] = []
    for near, far in wetted(load, start, end, numerics):
        top, bottom = levels_of(load, (start, end), (near, far), numerics)
        if not load.in_components:
            direction = sheet.direction(load.direction)
            found += _pushes(load, top, bottom, (top.at, bottom.at), direction, end - start, numerics)
            continue
        if top.depth != bottom.depth:
            direction = ALONG_X if load.hand * numerics.sign(numerics.exact(far.y - near.y)) > 0 else -ALONG_X
            x = _plane_of_projection(load.arc, near, far, direction, numerics)
            found += _pushes(
                load, top, bottom, (Vec(x, top.at.y), Vec(x, bottom.at.y)), direction, end - start, numerics
            )
        found += _weights(load, (near, far), top, bottom, start, numerics)
    return found


def _plane_of_projection(arc: Arc | None, near: Vec, far: Vec, push: Direction, numerics: Numerics) -> Expr:
    """The x of the vertical plane that just clears a curved face, on the side that the fluid pushes from."""
    places = [near, far, *arc.vertical_tangents(near, far, numerics)] if arc else [near, far]
    return min(places, key=lambda at: push.arrow.real * numerics.number(at.x)).x


def _pushes(
    load: FluidLoad, top: Level, bottom: Level, over: tuple[Vec, Vec], push: Direction, chord: Vec, numerics: Numerics
) -> Iterator[Acting]:
    """The rectangle and the triangle of the pressure on a straight line, which runs down from `top` to `bottom`."""
    upper, lower = over
    span, extra = numerics.norm(upper - lower), numerics.exact(bottom.intensity - top.intensity)
    parts: list[tuple[LoadShape, Expr, Expr, Expr]] = []
    if top.intensity != 0:
        parts.append(("uniform", top.intensity, top.intensity * span, S.Half))
    if extra != 0:
        parts.append(("triangle", extra, extra * span / 2, Rational(1, 3)))
    for index, (shape, height, size, share) in enumerate(parts):
        size, at = numerics.exact(size), (lower + (upper - lower) * share).each(numerics.exact)
        why = FluidPush(
            start=bottom.point,
            end=top.point,
            shape=shape,
            is_part=len(parts) > 1,
            height=height,
            span=span,
            size=size,
            distance=numerics.exact(span * share),
            heavy_end=bottom.point,
            per_horizontal=False,
            load=load,
            levels=() if index else (top, bottom),
            chord=chord,
            least=top.intensity,
        )
        yield Force(size, push, at, "resultant", member=load.member, spread=load, over=over), why


def _pieces(arc: Arc | None, wet: tuple[Vec, Vec], top: Level, bottom: Level, numerics: Numerics) -> list[_Piece]:
    """The area between a face and the surface, in shapes whose centroids are in the tables."""
    near, far = wet
    run, drop = numerics.exact(far.x - near.x), numerics.exact(bottom.depth - top.depth)
    pieces = []
    if run != 0 and top.depth != 0:
        pieces.append(_Piece("rectangle", run * top.depth, Vec(near.x + run / 2, top.at.y + top.depth / 2), top.depth))
    corners = top.at + bottom.at + Vec(bottom.at.x, top.at.y)
    triangle = _Piece("triangle", run * drop / 2, corners * Rational(1, 3), drop)
    if arc is None:
        return [*pieces, triangle]
    area, centroid = arc.segment(near, far, numerics)
    is_half = isinstance(arc, CircularArc) and arc.sweep(near, far, numerics) == S.Pi
    segment = _Piece("semicircle" if is_half else "segment", arc.turn(numerics) * area, centroid, drop)
    if run == 0 or drop == 0:
        return [*pieces, segment]
    if not arc.is_tabled(near, far, numerics):
        return [*pieces, triangle, segment]
    whole = triangle.area + segment.area
    centroid = (triangle.centroid * triangle.area + segment.centroid * segment.area) * (1 / whole)
    is_bowl = numerics.sign(run) == arc.turn(numerics)
    return [*pieces, _Piece("bowl" if is_bowl else "spandrel", whole, centroid, drop)]


def _weights(
    load: FluidLoad, wet: tuple[Vec, Vec], top: Level, bottom: Level, start: Vec, numerics: Numerics
) -> Iterator[Acting]:
    """The vertical forces on a wetted part of a curved face, which starts at `start`."""
    arc = load.arc
    pieces = _pieces(arc, wet, top, bottom, numerics)
    signs = [numerics.sign(numerics.exact(piece.area)) for piece in pieces]
    datum = bottom if bottom.point else replace(bottom, point=load.start, at=start)
    for index, (piece, sign) in enumerate(zip(pieces, signs, strict=True)):
        area, at = numerics.exact(sign * piece.area), piece.centroid.each(numerics.exact)
        size = numerics.exact(load.fluid.weight * load.width * area)
        why = FluidBlock(
            start=datum.point,
            end=top.point,
            shape="general",
            is_part=len(pieces) > 1,
            height=piece.height,
            span=numerics.magnitude(numerics.exact(wet[1].x - wet[0].x)),
            size=size,
            distance=numerics.exact(at.x - datum.at.x),
            heavy_end="",
            per_horizontal=True,
            load=load,
            piece=piece.shape,
            area=area,
            sweep=arc.sweep(*wet, numerics) if isinstance(arc, CircularArc) else None,
            is_taken_off=sign != signs[0],
            pieces=() if index else tuple(each.shape for each in pieces),
            is_upward=load.hand * signs[0] < 0,
        )
        direction = -ALONG_Y if load.hand * sign > 0 else ALONG_Y
        yield Force(size, direction, at, "resultant", member=load.member, spread=load), why
