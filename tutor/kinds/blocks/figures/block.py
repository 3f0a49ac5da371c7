"""A block seen from the side: on its plane, or as a free body."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial

from sympy import Expr, cos

from tutor.exact.directions import Direction
from tutor.exact.units import ANGLE, FORCE, LENGTH, MASS
from tutor.figures.structure.actions import WorkSoFar, force_tag, size_label
from tutor.figures.toolkit.arrows import Shaft, draw_force
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import RIGHT, UP, dot, unit
from tutor.figures.toolkit.marks import mark_angle, mark_axes_aside, mark_direction
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Circle, Line, Polygon
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, around
from tutor.figures.toolkit.supports import ground
from tutor.kinds.blocks.problem import Block
from tutor.notation.writer import Notation
from tutor.working.bodies import Couple, Force, FreeBody

_ARROW = 40.0
_MARKED_ARROW = 54.0  # with room for its angle or its slope
_NARROW = 0.45  # the sine of an angle that has no room for its label at an arrow's tail
_LEAST_OFFSET = 12.0
_TAIL_CLEARANCE = 3.0  # between the surface and an arrow that slants toward it


@dataclass
class BlockView:
    """Positions are in points from the middle of the base, in the plane's own axes, until `page` turns them."""

    block: Block
    notation: Notation
    zoom: float
    sketch: Sketch = field(default_factory=Sketch)
    _used: list[tuple[float, complex]] = field(default_factory=list)

    def __post_init__(self) -> None:
        block, number = self.block, self.notation.numerics.number
        self.slope = self.notation.direction(block.incline)
        self.tilt = self.slope.arrow
        self.scale, self.half, self.top = 0.0, 32 * self.zoom, 42 * self.zoom
        if block.width is not None:
            loads = [number(load.height) for load in block.loads if load.height is not None]
            height = number(block.height) if block.height is not None else 1.2 * max([number(block.width), *loads])
            self.scale = 96 * self.zoom / max(number(block.width), height, *loads)
            self.half, self.top = max(self.scale * number(block.width) / 2, 15), max(self.scale * height, 24)
            self.scale = self.top / height

    def page(self, local: complex) -> complex:
        return local * self.tilt

    def level(self, height: Expr | None) -> float:
        return self.scale * self.notation.numerics.number(height) if self.scale and height is not None else self.top / 2

    @property
    def gravity_centre(self) -> complex:
        block, number = self.block, self.notation.numerics.number
        if block.gravity_centre is None:
            return 0.5j * self.top
        along = number(block.gravity_centre.x) / number(block.width)
        return complex(self.half * (2 * along - 1), self.level(block.gravity_centre.y))

    def mark_gravity_centre(self) -> None:
        centre = self.page(self.gravity_centre)
        self.sketch.add(Circle(centre, 1.4, Ink.DOT))
        self.sketch.label("G", around(centre, self.tilt, (3, 6)), size=MEDIUM)

    def outline(self) -> None:
        corners = (complex(x * self.half, y * self.top) for x, y in ((-1, 0), (1, 0), (1, 1), (-1, 1)))
        self.sketch.add(Polygon(tuple(map(self.page, corners))))

    def arrow(self, level: float, local: complex, latex: str, ink: Ink, tag: str = "") -> Shaft:
        """A force whose line meets the centre line at `level`, drawn outside the block and above the surface."""
        away = min((-local, local), key=lambda side: self._awkwardness(level, side))
        start = self._exit_point(level, away)
        shift = away * 1j * 13 * self._clashes(level, away)
        self._used.append((level, away))
        is_along_base = abs(local.imag) < 1e-6 and level <= self.top  # then only its height matters
        if self.scale and not is_along_base:
            centre = self.page(1j * level)
            self.sketch.add(Line((centre, self.page(start)), Ink.THIN), Circle(centre, 1.1, Ink.DOT))
            if level > self.top:
                self.sketch.add(Line((self.page(1j * self.top), centre), Ink.THIN))
        is_slanted = min(abs(local.real), abs(local.imag)) > 1e-6
        length = _MARKED_ARROW if is_slanted else _ARROW
        at, way, side = self.page(start + shift), self.page(local), self.page(away)
        return draw_force(self.sketch, at, way, latex, ink, side=side, length=length, gap=1.5, tag=tag)

    def _exit_point(self, level: float, away: complex) -> complex:
        """Where a line that leaves the centre line at `level` meets the block's outline."""
        reaches = []
        if abs(away.real) > 1e-6 and level <= self.top:
            reaches.append(self.half / abs(away.real))
        if abs(away.imag) > 1e-6:
            face = self.top if away.imag > 0 else 0
            reaches.append((face - level) / away.imag)
        return 1j * level + away * max(min(reaches, default=0), 0)

    def _clashes(self, level: float, away: complex) -> int:
        """How many arrows lie there already."""
        return len([other for other, taken in self._used if abs(level - other) < 8 and dot(away, taken) > 0.97])

    def _awkwardness(self, level: float, away: complex) -> int:
        """Of an arrow on this side of the block. Reaching into the ground is worse than one clash, not two."""
        awkwardness = 2 * self._clashes(level, away)
        clearance = _TAIL_CLEARANCE if away.imag < -1e-6 else -0.1
        if (self._exit_point(level, away) + away * _MARKED_ARROW).imag < clearance:
            awkwardness += 3
        return awkwardness

    def weight(self, local: complex, latex: str, ink: Ink, tag: str, crowded: bool) -> Shaft:
        """From the centre, if the block has room for the arrow or a load has taken the room above."""
        is_small = not self.scale or min(self.half, self.top / 2) < 20 or self.top < 70
        if is_small and not crowded and self.block.gravity_centre is None:
            return self.arrow(self.top / 2, local, latex, ink, tag)
        centre, way = self.page(self.gravity_centre), self.page(local)
        self.sketch.add(Circle(centre, 1.4, Ink.DOT))
        return draw_force(
            self.sketch,
            centre,
            way,
            latex,
            ink,
            side=way,
            length=max(0.62 * self.gravity_centre.imag, 14),
            gap=0,
            tag=tag,
        )

    def measure(self, heights: Iterable[Expr | None]) -> None:
        block, distance = self.block, partial(self.notation.quantity, dimension=LENGTH)
        if block.width is None:
            return
        back, front = -self.half, self.half
        corners = [self.page(complex(x, self.top)) for x in (back, front)]
        chains = [Chain(corners, [distance(block.width)], self.page(UP))]
        if block.height is not None:
            chains.append(Chain([self.page(front), corners[1]], [distance(block.height)], self.tilt))
        if block.gravity_centre is not None:
            centre, (along, up) = self.page(self.gravity_centre), (block.gravity_centre.x, block.gravity_centre.y)
            chains[0] = Chain(
                [corners[0], centre, corners[1]], [distance(along), distance(block.width - along)], self.page(UP)
            )
            chains[1] = Chain(
                [self.page(front), centre, corners[1]], [distance(up), distance(block.height - up)], self.tilt
            )
        draw_chains(self.sketch, *chains)
        for height in dict.fromkeys(heights):
            if height is not None and height not in (0, block.height):
                ends = [self.page(back), self.page(complex(back, self.level(height)))]
                draw_chains(self.sketch, Chain(ends, [distance(height)], -self.tilt))

    def name_edges(self, names: str) -> None:
        for name, sense in (("A", -1), ("B", 1)):
            if name in names and self.scale:
                corner = self.page(sense * self.half)
                self.sketch.label(name, around(corner, self.page(complex(sense, 0.8) / 1.28), (3.5, 7)), size=MEDIUM)


def placed_block(block: Block, notation: Notation, zoom: float) -> Sketch:
    view = BlockView(block, notation, zoom)
    sketch, reach = view.sketch, view.half + (78 if view.slope.slanted else 55)
    foot, head = view.page(-reach), view.page(view.half + 55)
    sketch.add(*ground(foot, head, view.page(-UP)))
    view.outline()
    slants = []
    for load in block.loads:
        direction = notation.direction(load.direction)
        local = direction.arrow if load.along_slope else direction.arrow / view.tilt
        ink = WorkSoFar().ink(load.size, notation)
        slants.append((view.arrow(view.level(load.height), local, notation.quantity(load.size, FORCE), ink), direction))
    _mark_incline(view, foot)
    view.measure(load.height for load in block.loads)
    for load, (shaft, direction) in zip(block.loads, slants, strict=True):
        (_mark_from_plane if load.along_slope else _mark_load)(view, shaft, direction)
    view.name_edges("AB")
    own = notation.quantity(block.weight, FORCE) if block.mass is None else notation.quantity(block.mass, MASS)
    centre = view.page(view.gravity_centre)
    if block.gravity_centre is not None:
        view.mark_gravity_centre()
    sketch.label(own, [Spot(centre), *around(centre, view.page(-UP), (4, 9))])
    contact = view.page(complex(view.half + 30, -5))
    sketch.label(_coefficients(block, notation), around(contact, view.page(-UP), (4, 9)), size=MEDIUM)
    return sketch


def _coefficients(block: Block, notation: Notation) -> str:
    """The label of the surface. A table's kinetic coefficient is left to the text."""
    if block.mu_s == 0:
        return notation.phrase("figure.coefficient", mu=block.mu_s)
    named = [(r"\mu_s", block.mu_s)]
    if block.mu_k is not None and not block.materials:
        named.append((r"\mu_k", block.mu_k))
    labels = []
    for letter, mu in named:
        labels.append(notation.value(mu) if mu.is_Symbol else f"{letter} = {notation.value(mu)}")
    return r",\ ".join(labels)


def _mark_incline(view: BlockView, foot: complex) -> None:
    slope = view.slope
    if slope.angle is not None:
        base, latex = UP if slope.from_vertical else RIGHT, view.notation.quantity(slope.angle, ANGLE)
        view.sketch.add(Line((foot, foot + base * 66), Ink.THIN))
        mark_angle(view.sketch, foot, base, view.tilt, latex, radius=36)
    elif slope.slope:
        start = foot + view.page(-9j)
        mark_direction(view.sketch, Shaft(start, start + view.tilt * 70), slope, view.notation)


def _mark_load(view: BlockView, shaft: Shaft, direction: Direction) -> None:
    """At the tail of the arrow."""
    pulls = dot(shaft.far - shaft.near, direction.arrow) > 0
    from_tail = shaft if pulls else Shaft(shaft.far, shaft.near)
    if direction.angle is not None and not direction.from_vertical and abs(direction.arrow.imag) < _NARROW:
        # Its label fits only beside the arrow, so the angle is marked against the block.
        arm = shaft.far - shaft.near
        base, latex = RIGHT if arm.real > 0 else -RIGHT, view.notation.quantity(direction.angle, ANGLE)
        mark_angle(view.sketch, shaft.near, base, arm, latex, radius=32)
    else:
        mark_direction(view.sketch, from_tail, direction, view.notation, either_end=False)


def _label_of(force: Force, notation: Notation) -> str:
    mu, normal = force.size.as_coeff_Mul()
    if force.role == "friction" and mu != 1 and normal.is_Symbol:  # 0.7N, as in the equations
        return notation.multiple(notation.value(mu), normal)
    return size_label(force.size, notation)


def free_block(
    block: Block,
    body: FreeBody,
    sizes: Sequence[tuple[Force, float]],
    notation: Notation,
    so_far: WorkSoFar,
    zoom: float,
) -> Sketch:
    """The free-body diagram of the block. `sizes` are those of the loads and the weight, in numbers."""
    crowded = _is_crowded(block, body)
    view = BlockView(block, notation, 1.9 * zoom if crowded else zoom)
    view.outline()
    offset = _offset(view, body, sizes)
    slants = []
    for force in sorted(body.forces, key=lambda force: force.role != "weight"):
        latex, ink, tag = _label_of(force, notation), so_far.ink(force.size, notation), force_tag(force, notation)
        if force.role in ("normal", "friction"):
            _draw_contact(view, force, offset, latex, ink, tag)
        elif force.role == "weight":
            slants.append((view.weight(force.direction.arrow, latex, ink, tag, crowded), force.direction))
        else:
            slants.append((view.arrow(view.level(force.at.y), force.direction.arrow, latex, ink, tag), force.direction))
    for shaft, direction in slants:
        _mark_from_plane(view, shaft, direction)
    _mark_pivot(view, so_far)
    if body.couples:
        _mark_offset(view, body.couples[0], offset)
    if so_far.moment_points or body.couples:
        if block.height is not None:
            view.sketch.label("G", around(view.page(view.gravity_centre), view.tilt, (3, 6)), size=MEDIUM)
        view.measure(force.at.y for force in body.forces if force.role == "load")
    along_x = 1 + 0j if block.has_upright_axes else view.tilt
    mark_axes_aside(view.sketch, [(along_x, "x"), (along_x * UP, "y")])
    return view.sketch


def _is_crowded(block: Block, body: FreeBody) -> bool:
    """Whether a load on a small block on a slope lies nearly on the line of the weight."""
    if block.width is not None or block.surface != "slope":
        return False
    down = body.forces[-1].direction.arrow
    return any(abs(dot(force.direction.arrow, down)) > 0.9 for force in body.forces if force.role == "load")


def _offset(view: BlockView, body: FreeBody, sizes: Sequence[tuple[Force, float]]) -> float:
    """How far from the middle of the base the normal force is drawn: where the moments balance, if there is room."""
    edge = next((force.point for force in body.forces if force.point), "")
    if edge:
        return view.half if edge == "B" else -view.half
    pressing, turning = 0.0, 0.0
    for force, size in sizes:
        pressing -= size * force.direction.arrow.imag
        turning += size * force.direction.arrow.real * view.level(force.at.y)
        if force.role == "weight":
            turning -= size * force.direction.arrow.imag * view.gravity_centre.real
    offset = turning / pressing if pressing > 0 else 0.0
    if not body.couples:
        return max(-0.9 * view.half, min(offset, 0.9 * view.half))
    # Its dimension needs some length. Where rest would need it beyond the edge, it is drawn just beyond.
    return body.couples[0].sense * max(min(_LEAST_OFFSET, 0.7 * view.half), min(abs(offset), view.half + 14))


def _draw_contact(view: BlockView, force: Force, offset: float, latex: str, ink: Ink, tag: str) -> None:
    way = force.direction.arrow
    if force.role == "normal":
        draw_force(
            view.sketch, view.page(offset), view.page(way), latex, ink, side=view.page(-UP), length=36, gap=1.5, tag=tag
        )
        return
    # Just under the base, and on the side of N where it hides least.
    side = way if not offset else complex(1 if offset > 0 else -1)
    at = view.page(complex(offset, 0 if force.point else -5))
    draw_force(view.sketch, at, view.page(way), latex, ink, side=view.page(side), length=_ARROW, tag=tag)


def _mark_from_plane(view: BlockView, shaft: Shaft, direction: Direction) -> None:
    if direction.angle is None:
        if view.tilt == RIGHT:
            _mark_load(view, shaft, direction)
        elif direction.slope is not None:
            _mark_slope_from_plane(view, shaft, direction.slope)
        return
    axis, arm = view.page(UP if direction.from_vertical else RIGHT), shaft.far - shaft.near
    base = axis if (dot(axis, arm) > 0) == (view.notation.numerics.number(cos(direction.angle)) > 0) else -axis
    radius = min(32, 0.75 * abs(arm))
    mark_angle(view.sketch, shaft.near, base, arm, view.notation.quantity(direction.angle, ANGLE), radius=radius)


def _mark_slope_from_plane(view: BlockView, shaft: Shaft, sides: tuple[Expr, Expr, Expr]) -> None:
    """A slope triangle on an arrow, with its legs along the plane's own axes."""
    if not all(side.is_Rational for side in sides[:2]):
        return
    first, last = (shaft.near + (shaft.far - shaft.near) * share for share in (0.35, 0.8))
    corner = first + view.tilt * dot(last - first, view.tilt)
    view.sketch.add(Line((first, corner, last), Ink.THIN))
    middle = (first + last) / 2
    across = unit(last - first) * 1j
    places = (
        ((first + corner) / 2, unit(corner - last)),
        ((corner + last) / 2, unit(corner - first)),
        (middle, across if dot(across, middle - corner) > 0 else -across),
    )
    for side, (place, outward) in zip(sides, places, strict=True):
        view.sketch.label(view.notation.length(side), around(place, outward, (2.5, 4.5)), size=SMALL)


def _mark_pivot(view: BlockView, so_far: WorkSoFar) -> None:
    """The edge about which moments are taken."""
    for name in so_far.moment_points.values():
        if name in ("A", "B"):
            view.sketch.add(Circle(view.page(view.half if name == "B" else -view.half), 1.7, Ink.DOT, f"moment:{name}"))
            view.name_edges(name)


def _mark_offset(view: BlockView, couple: Couple, offset: float) -> None:
    """O, the middle of the base, and the distance of the normal force from it."""
    sketch, notation = view.sketch, view.notation
    sketch.add(Circle(0j, 1.7, Ink.DOT, "moment:O"))
    sketch.label("O", around(0j, view.page(UP), (3, 6)), size=MEDIUM)
    if abs(offset) > view.half:
        sketch.add(Line((view.page(couple.sense * view.half), view.page(offset)), Ink.EXTENSION))
    symbol = next(s for s in couple.size.free_symbols if notation.unknowns[s].dimension == LENGTH)
    start, end = view.page(-20j), view.page(offset - 20j)
    sketch.add(Line((view.page(-4j), view.page(-23j)), Ink.EXTENSION))
    sketch.add(Line((start, end), Ink.DIMENSION))
    sketch.label(notation.symbol(symbol), around((start + end) / 2, view.page(-UP), (2.5, 6)), size=MEDIUM)
