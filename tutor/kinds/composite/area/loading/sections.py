"""An I, a channel, a tee, an angle or a Z, given by its dimensions."""

from sympy import Expr, S, pi

from tutor.exact import trig
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.composite.area.problem import Polygon, Section
from tutor.kinds.composite.loading import Sizes
from tutor.loading.fields import Fields, fault, flag

_KEYS = ("depth", "height", "width", "thickness", "flange", "web", "corner", "center", "turn", "mirror")
SECTIONS = dict.fromkeys(("I", "channel", "tee", "angle", "Z"), _KEYS)


def read_section(shape: str, entry: Fields, sizes: Sizes) -> Polygon:
    """It stands as its letter does (I, C, T, L, Z), is mirrored, then turned, and then put in its place."""
    if "depth" in entry:
        entry.refuse("height", reason="a section that has a 'depth'")
    depth, width = sizes.read(entry, "height" if "height" in entry else "depth"), sizes.read(entry, "width")
    flange_key, web_key = (_thickness_key(entry, key) for key in ("flange", "web"))
    flange, web = sizes.read(entry, flange_key), sizes.read(entry, web_key)
    flanges = flange if shape in ("tee", "angle") else 2 * flange
    sizes.require(depth - flanges, entry[flange_key], "This leaves no depth for the web.", "Give a thinner flange.")
    sizes.require(width - web, entry[web_key], "The web is as wide as the section, or wider.", "Give a thinner web.")
    given = (depth, width, flange, web)
    if shape == "Z":  # its width is that of one flange
        width = 2 * width - web
    size = Vec(width, depth)
    vertices = [Vec(S(x), S(y)) - size * S.Half for x, y in _upright(shape, size, flange, web)]
    if flag(entry.get("mirror")):
        vertices = [Vec(-vertex.x, vertex.y) for vertex in vertices]
    turn = sizes.context.angle(entry["turn"]) if "turn" in entry else S.Zero
    if not (2 * turn / pi).is_Integer:
        return _slanted(vertices, size, turn, entry, sizes)
    turns = int(2 * turn / pi) % 4
    for _ in range(turns):
        vertices, size = [vertex.turned() for vertex in vertices], Vec(size.y, size.x)
    middle = _middle(entry, size, sizes)
    along_web = Vec(depth, S.Zero) if turns % 2 else Vec(S.Zero, depth)
    return Section(tuple(vertex + middle for vertex in vertices), along_web, shape, given)


def _thickness_key(entry: Fields, own: str) -> str:
    if own not in entry and "thickness" not in entry:
        fix = "Give 'flange' and 'web', or one 'thickness' for both."
        raise fault(entry.node, f"This section has no thickness for its {own}.", fix)
    return own if own in entry else "thickness"


def _upright(shape: str, size: Vec, flange: Expr, web: Expr) -> list[tuple[Expr, Expr]]:
    """Its vertices, from the lower left corner of the rectangle round it."""
    right, top = size.x, size.y
    near, far = (right - web) / 2, (right + web) / 2  # the faces of a web in the middle
    low, high = flange, top - flange  # the inner faces of the flanges
    if shape == "angle":
        return [(0, 0), (right, 0), (right, low), (web, low), (web, top), (0, top)]
    if shape == "channel":
        return [(0, 0), (right, 0), (right, low), (web, low), (web, high), (right, high), (right, top), (0, top)]
    if shape == "Z":
        return [(near, 0), (right, 0), (right, low), (far, low), (far, top), (0, top), (0, high), (near, high)]
    head = [(far, high), (right, high), (right, top), (0, top), (0, high), (near, high)]
    if shape == "tee":
        return [(near, 0), (far, 0), *head]
    return [(near, low), (0, low), (0, 0), (right, 0), (right, low), (far, low), *head]


def _slanted(vertices: list[Vec], size: Vec, turn: Expr, entry: Fields, sizes: Sizes) -> Polygon:
    """It is placed upright, and then turned about its `center` if it has one, and otherwise about its `corner`."""
    middle = _middle(entry, size, sizes)
    pivot = middle if "center" in entry else middle - size * S.Half
    spokes = [vertex + middle - pivot for vertex in vertices]
    return Polygon(tuple(pivot + spoke * trig.cos(turn) + spoke.turned() * trig.sin(turn) for spoke in spokes))


def _middle(entry: Fields, size: Vec, sizes: Sizes) -> Vec:
    """The middle of the rectangle round it."""
    if "center" in entry:
        entry.refuse("corner", reason="a section that is placed by its 'center'")
        return sizes.context.vector(entry["center"])
    corner = sizes.context.vector(entry["corner"]) if "corner" in entry else ORIGIN
    return corner + Vec(size.x / 2, size.y / 2)
