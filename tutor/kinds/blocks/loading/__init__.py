"""`kind: friction`."""

import re
from dataclasses import replace

from sympy import Expr

from tutor.errors import InputError
from tutor.exact import trig
from tutor.exact.numeric import number
from tutor.exact.units import ACCELERATION as ACCELERATION
from tutor.exact.units import FORCE, LENGTH, NUMBER
from tutor.exact.units import MASS as MASS
from tutor.exact.units import UNITS as UNITS
from tutor.exact.units import Dimension as Dimension
from tutor.exact.vectors import LEFT, RIGHT, UP, Vec
from tutor.kinds.blocks.problem import Block, BlockLoad, SurfaceLoad
from tutor.loading.context import AXES, Context
from tutor.loading.fields import Fields, fault, fields, items, meaning
from tutor.loading.fields import text as text
from tutor.loading.materials import positive_size, read_materials, static_coefficient
from tutor.loading.slots import Slot as Slot
from tutor.loading.structure.names import not_findable, unknown_asked
from tutor.loading.weights import read_weight
from tutor.problem.base import Asked
from tutor.reading.nodes import Items, Text
from tutor.reading.nodes import Node as Node

KEYS = ("incline", "weight", "mass", "g", "mu_s", "mu_k", "materials", "loads", "width", "height", "center_of_gravity")

_MOST_LOADS = 12
_LOAD_KEYS = ("force", "direction", "in_plane", "height")
_ALONG_SLOPE = {"up-slope": RIGHT, "down-slope": LEFT}
_FROM_SLOPE = re.compile(r"(?P<angle>.+ (?:above|below)) (?P<way>up|down)[- ]?(?:the )?slope", re.IGNORECASE)
_QUANTITIES = {"N": "normal", "F": "friction", "state": "state", "slip_angle": "slip_angle"}


def read(context: Context) -> Block:
    document = context.document
    incline = _incline(context)
    width, height = (positive_size(context, document, key, LENGTH) for key in ("width", "height"))
    loads = _all_loads(context)
    weight, mass, gravity = _weight(context)
    surfaces = read_materials(document["materials"]) if "materials" in document else None
    mu_k = positive_size(context, document, "mu_k", NUMBER, or_zero=True)
    block = Block(
        kind="friction",
        incline=incline,
        weight=weight,
        mass=mass,
        gravity=gravity,
        mu_s=static_coefficient(context, document),
        mu_k=surfaces.mu_k if surfaces and mu_k is None else mu_k,
        materials=surfaces.names if surfaces else None,
        loads=tuple(load for load in loads if isinstance(load, BlockLoad)),
        surface_loads=tuple(load for load in loads if isinstance(load, SurfaceLoad)),
        width=width,
        height=height,
        gravity_centre=_gravity_centre(context, width, height),
    )
    _check(context, block)
    return block


def asked(block: Block, name: str) -> Asked:
    word = meaning(name, _QUANTITIES)
    found = Asked(name, _QUANTITIES[word]) if word else unknown_asked(block, name)
    if found is None:
        raise not_findable(block, name, [*usual(block), "N", "F"])
    if name in block.symbols and block.symbols[name] in block.unknowns:
        return Asked(name, "unknown", symbol=block.symbols[name])
    if found.quantity == "state" and block.unknowns:
        unknown = block.unknowns[0]
        fix = f"Ask for {unknown}_min or {unknown}_max, or take {unknown} out of 'unknowns' and give it a value."
        raise InputError(f"The state of the block depends on {unknown}, which is unknown.", fix)
    return found


def usual(block: Block) -> list[str]:
    if not block.unknowns:
        return ["state", "N", "F"]
    unknown = block.unknowns[0]
    if block.mu_s.has(unknown):
        return [f"{unknown}_min"]
    return [f"{unknown}_min", f"{unknown}_max"]


def _incline(context: Context) -> Vec:
    node = context.document.get("incline")
    if node is None:
        return RIGHT
    if isinstance(node, Items):
        incline = context.direction(node)
    else:
        angle = context.angle(node)
        incline = Vec(trig.cos(angle), trig.sin(angle))
    numerics = context.numerics()
    for side in (incline.x, incline.y):
        if side.free_symbols <= numerics.sampled and numerics.number(side) < 0:
            fix = "Give an angle from 0 to 90, or a positive [run, rise]; mirror the problem if need be."
            raise fault(node, "The plane must rise to the right.", fix)
    if incline.y == 0:
        return RIGHT
    if incline.x == 0:
        return UP
    return incline


def _gravity_centre(context: Context, width: Expr | None, height: Expr | None) -> Vec | None:
    node = context.document.get("center_of_gravity")
    if node is None:
        return None
    if width is None or height is None:
        raise fault(node, "The centre of gravity matters only for tipping.", "Give the block a 'width' and a 'height'.")
    centre = context.vector(node)
    if any(room.is_negative for room in (centre.x, centre.y, width - centre.x, height - centre.y)):
        fix = "Measure it from the left, or lower, edge of the base: [along the base, up from it]."
        raise fault(node, "The centre of gravity lies outside the block.", fix)
    return centre


def _all_loads(context: Context) -> list[BlockLoad | SurfaceLoad]:
    nodes = items(context.document.get("loads"))
    if len(nodes) > _MOST_LOADS:
        raise fault(nodes[_MOST_LOADS], f"There are more than {_MOST_LOADS} loads on the block.", "Combine some.")
    loads = []
    for node in nodes:
        loads += _loads(context, fields(node, _LOAD_KEYS, "load"))
    return [load for load in loads if load.size != 0]


def _loads(context: Context, load: Fields) -> list[BlockLoad | SurfaceLoad]:
    """One entry of `loads`. A force that is given by its components makes two."""
    if "height" in load and "width" not in context.document:
        fix = "Give the block a 'width' and a 'height', or remove this."
        raise fault(load["height"], "A load's height matters only for tipping, and this block has no size.", fix)
    height = positive_size(context, load, "height", LENGTH, or_zero=True)
    if isinstance(load["force"], Items):
        load.refuse("direction", "in_plane", reason="a force given by its components")
        force = context.vector(load["force"], FORCE)
        return [_forward(BlockLoad(size, axis, height=height)) for size, axis in ((force.x, RIGHT), (force.y, UP))]
    size = context.quantity(load["force"], FORCE)
    if "in_plane" in load:
        load.refuse("direction", reason="'in_plane', which gives the direction")
        angle = context.angle(load["in_plane"])
        if trig.sin(angle) != 0:
            return [SurfaceLoad(size, angle)]
        return [_forward(BlockLoad(size, RIGHT * trig.cos(angle), True, height))]
    if "direction" not in load:
        fix = "Add one, such as 'direction: up-slope', 'direction: 30' or 'in_plane: 90'."
        raise fault(load.node, "This load has no direction.", fix)
    node = load["direction"]
    if isinstance(node, Text) and (marked := _FROM_SLOPE.fullmatch(node.text)):
        way = "right" if marked["way"].lower() == "up" else "left"
        return [_forward(BlockLoad(size, context.direction(Text(f"{marked['angle']} {way}", node.line)), True, height))]
    along_slope = isinstance(node, Text) and meaning(node.text, _ALONG_SLOPE) is not None
    return [_forward(BlockLoad(size, context.direction(node, AXES | _ALONG_SLOPE), along_slope, height))]


def _forward(load: BlockLoad) -> BlockLoad:
    """The load with a negative size turned round, so that its arrow shows how it acts."""
    return replace(load, size=-load.size, direction=-load.direction) if load.size.is_negative else load


def _weight(context: Context) -> tuple[Expr, Expr | None, Expr | None]:
    """The weight, and the mass and gravity that it comes from."""
    document = context.document
    if (weight := positive_size(context, document, "weight", FORCE)) is not None:
        document.refuse("mass", "g", reason="'weight'")
        return weight, None, None
    if "mass" not in document:
        raise fault(document.node, "The block has no weight.", "Add 'weight', or 'mass'.")
    of_mass = read_weight(context, document["mass"])
    return of_mass.size, of_mass.mass, of_mass.gravity


def _check(context: Context, block: Block) -> None:
    document = context.document
    if len(context.values.unknowns) > 1:
        raise fault(document["unknowns"], "Friction gives the range of one unknown at a time.", "Keep one.")
    if block.mu_k is not None and (excess := block.mu_k - block.mu_s).is_number and number(excess) > 0:
        raise fault(document["mu_k"], "'mu_k' is greater than 'mu_s'.", "Check whether the two have been swapped.")
    if block.width is None:
        document.refuse("height", reason="a block that has no 'width'")
    elif block.surface_loads:
        cause = "Tipping is worked only for forces in the vertical plane of the slope, and a load here is 'in_plane'."
        raise fault(document["width"], cause, "Remove 'width' and 'height'.")
    elif block.height is None and (block.surface != "floor" or any(load.height is None for load in block.loads)):
        raise fault(document["width"], "The block has a width but no height.", "Add 'height'.")
