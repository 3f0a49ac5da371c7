"""The figure of the problem: the blocks in their places, with the data."""

from tutor.exact.directions import Direction
from tutor.exact.units import FORCE, MASS
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.geometry import DOWN, UP, cross, dot, unit
from tutor.figures.toolkit.marks import mark_direction, mark_incline
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, around
from tutor.figures.toolkit.supports import ground
from tutor.kinds.blocks.stacks.bodies import normal_of
from tutor.kinds.blocks.stacks.figures.arrangement import DRUM, Solids, arranged, shared_stretch
from tutor.kinds.blocks.stacks.figures.forces import draw_on_solid
from tutor.kinds.blocks.stacks.figures.ropes import draw_rope
from tutor.kinds.blocks.stacks.figures.solids import Solid, seen
from tutor.kinds.blocks.stacks.figures.surfaces import Surface, surfaces_of
from tutor.kinds.blocks.stacks.names import name_tex
from tutor.kinds.blocks.stacks.problem import BlockContact, Stack, StackedBlock
from tutor.notation.writer import Notation

_TONES = (Ink.BODY, Ink.THIRD_BODY, Ink.DENSE)
_CARRIED_ON, _PAST_A_WEDGE = 48.0, 70.0  # a face's line, past the block, where its angle is marked


def tone_of(stack: Stack, name: str) -> Ink:
    return _TONES[list(stack.blocks).index(name) % len(_TONES)]


def problem_figure(stack: Stack, notation: Notation) -> Scene | None:
    solids = arranged(stack, notation.numerics)
    if solids is None:
        return None
    sketch = Sketch()
    for name, solid in solids.items():
        sketch.add(Polygon(tuple(solid.corners), tone_of(stack, name), f"block:{name}"))
    slants: list[tuple[Shaft, Direction]] = []
    rope_ends = []
    for rope in stack.ropes:
        stretches = draw_rope(sketch, stack, rope, solids, notation)
        slants += [(stretches[block], notation.direction(way)) for block, way in rope.ends]
        short = DRUM + 4 if rope.ends[1:] else 0  # a surface stops short of a pulley
        along_surfaces = [stretch for block, stretch in stretches.items() if stack.contacts_of(block)]
        rope_ends += [each.far - unit(each.far - each.near) * short for each in along_surfaces]
    surfaces = surfaces_of(stack, solids, rope_ends)
    for surface in surfaces:
        sketch.add(*ground(surface.start, surface.end, surface.behind))
    for load in stack.loads:
        direction, ink = notation.direction(load.direction), WorkSoFar().ink(load.size, notation)
        latex = notation.quantity(load.size, FORCE)
        shaft = draw_on_solid(
            sketch,
            solids[load.on],
            seen(direction.arrow),
            latex,
            ink,
            solids.values(),
            pulls=stack.is_pulled_along(load.direction),
        )
        slants.append((shaft, direction))
    notes = [note for name, solid in solids.items() for note in _name_block(sketch, stack, name, solid, notation)]
    _mark_slants(sketch, stack, solids, surfaces, slants, notation)
    notes += _mark_friction(sketch, stack, solids, notation)
    for number, note in enumerate(notes):
        sketch.settle()
        gap = 4 if number else 9  # so that the first is not read with the label of the floor
        sketch.label(note, [Spot(complex(sketch.box.centre.real, sketch.box.bottom), DOWN, gap)], size=MEDIUM)
    return sketch.scene()


def _own_weight(block: StackedBlock, notation: Notation) -> str:
    if block.of_mass:
        return notation.quantity(block.of_mass.mass, MASS)
    return "" if block.weight == 0 else notation.quantity(block.weight, FORCE)


def _name_block(sketch: Sketch, stack: Stack, name: str, solid: Solid, notation: Notation) -> list[str]:
    """Write its name in it, and its weight too. Returns the note that has to give the weight, if that has no room."""
    tex, weight, middle = name_tex(stack, name), _own_weight(stack.blocks[name], notation), solid.middle
    has_room = solid.depth(middle + UP * 7) > 6 and solid.depth(middle + DOWN * 6.5) > 5
    if weight and has_room and sketch.room(weight, Spot(middle + DOWN * 6.5), MEDIUM):
        sketch.label(tex, [Spot(middle + UP * 7)])
        sketch.label(weight, [Spot(middle + DOWN * 6.5)], size=MEDIUM)
        return []
    toward_the_back = (Spot(middle - solid.tip * step) for step in (0, 6, 12, -8))
    sketch.label(tex, [*toward_the_back, *around(solid.exit(UP, middle), UP)])
    return [rf"{tex}\text{{: }}{weight}"] if weight else []


def _mark_slants(
    sketch: Sketch,
    stack: Stack,
    solids: Solids,
    surfaces: list[Surface],
    slants: list[tuple[Shaft, Direction]],
    notation: Notation,
) -> None:
    """The angle of each surface, rope and load. One that is parallel to a line already marked needs none."""
    marked: list[complex] = []

    def is_new(direction: Direction) -> bool:
        return direction.slanted and all(abs(cross(direction.arrow, other)) > 1e-6 for other in marked)

    lines = {contact: surface for surface in surfaces for contact in surface.contacts}
    for contact in sorted(stack.contacts, key=lambda contact: contact not in lines):
        tangent = normal_of(contact, notation.numerics).tangent()
        if is_new(tangent):
            line = _line_to_mark(sketch, solids, contact, lines.get(contact))
            mark_incline(sketch, line, tangent, notation)
            marked.append(tangent.arrow)
    for shaft, direction in slants:
        if is_new(direction):
            mark_direction(sketch, shaft, direction, notation)


def _line_to_mark(sketch: Sketch, solids: Solids, contact: BlockContact, surface: Surface | None) -> Shaft:
    """A slope from its foot; or a face carried on past the thick end of its wedge, where there is room."""
    blocks = [solids[name] for name in contact.bodies if name in solids]
    if surface and not any(solid.tip for solid in blocks):
        foot, head = sorted((surface.start, surface.end), key=lambda point: point.imag)
        return Shaft(foot, foot + unit(head - foot) * _CARRIED_ON)
    solid = max(blocks, key=lambda each: abs(each.tip))
    ends = sorted(solid.face(contact.key), key=lambda point: dot(point, solid.tip or DOWN))
    way = unit(ends[0] - ends[1])
    start = max((end for each in blocks for end in each.face(contact.key)), key=lambda point: dot(point, way))
    end = start + way * (_PAST_A_WEDGE if min(abs(way.real), abs(way.imag)) < 0.4 else _CARRIED_ON)
    sketch.add(Line((start + way * 2, end), Ink.THIN))
    return Shaft(start, end)


def _mark_friction(sketch: Sketch, stack: Stack, solids: Solids, notation: Notation) -> list[str]:
    """Label each fixed surface with its coefficient. Returns the notes that give the others."""
    coefficients = {contact.mu_s for contact in stack.contacts}
    if len(stack.contacts) > 1 and len(coefficients) == 1:
        (mu,) = coefficients
        return [notation.phrase("figure.all_smooth" if mu == 0 else "figure.everywhere", mu=mu)]
    for contact in filter(stack.is_fixed, stack.contacts):
        (start, end), behind = shared_stretch(solids, contact), solids[contact.second].faces[contact.key]
        places = (start + (end - start) * share for share in (0.5, 0.8, 0.2))
        spots = [Spot(place, behind, gap, by_line=True) for place in places for gap in (7, 11)]
        sketch.label(notation.phrase("figure.coefficient", mu=contact.mu_s), spots, size=MEDIUM)
    return _friction_between(stack, notation)


def _friction_between(stack: Stack, notation: Notation) -> list[str]:
    """The notes that give the coefficients between the blocks."""
    inner = [contact for contact in stack.contacts if not stack.is_fixed(contact)]
    if inner[1:] and all(contact.mu_s == inner[0].mu_s != 0 for contact in inner):
        return [notation.phrase("figure.between_all", mu=inner[0].mu_s)]
    notes = []
    for contact in inner:
        first, second = (name_tex(stack, name) for name in sorted(contact.bodies))
        notes.append(notation.phrase("figure.between", mu=contact.mu_s, first=first, second=second))
    return notes
