"""The keys `belt`, `screw`, `collar` and `journal`, and what may be asked of each."""

from sympy import Expr, S, pi

from tutor.errors import InputError
from tutor.exact.units import FORCE, LENGTH, Dimension
from tutor.kinds.blocks.devices.problem import KEYS, Belt, Collar, Device, Journal, Ring, Screw
from tutor.kinds.blocks.wraps import read_wrap
from tutor.loading.context import Context
from tutor.loading.fields import Fields, as_list, fault, fields, meaning
from tutor.loading.materials import positive_size, static_coefficient
from tutor.loading.structure.names import not_findable, unknown_asked
from tutor.loading.weights import read_weight
from tutor.problem.base import Asked
from tutor.problem.posing import Weight
from tutor.reading.nodes import Entries, Items, Node, Text

_MASS_UNITS = ("kg", "slug", "lbm")
_FRICTION = ("mu_s", "materials")
_ON_A_CLAMP = {"M_tighten": "M_raise", "M_loosen": "M_lower"}
_QUANTITIES = {
    "belt": ("M_max", "state"),
    "screw": ("M_raise", "M_lower", "self_locking", "lead_angle", "M_max"),
    "collar": ("M_max",),
    "journal": ("r_f", "M_max"),
}


def read(context: Context) -> Device:
    document = context.document
    key = next(key for key in KEYS if key in document)
    beside = [other for other in KEYS if other != key and (key, other) != ("screw", "collar")]
    document.refuse(*beside, reason=f"'{key}'")
    if key == "belt":
        return _belt(context, fields(document[key], ("tensions", "wrap", "groove", "radius", *_FRICTION), key))
    if key == "screw":
        return _screw(context, fields(document[key], ("radius", "lead", "load", *_FRICTION), key))
    if key == "collar":
        ring = _ring(context, None)
        return Collar(kind="friction", ring=ring, ordered=(ring.outer - ring.inner,))
    journal = fields(document[key], ("radius", "load", *_FRICTION), key)
    return Journal(
        kind="friction",
        radius=_size(context, journal, "radius", LENGTH),
        mu_s=static_coefficient(context, journal),
        load=_size(context, journal, "load", FORCE),
    )


def _size(context: Context, found: Fields, key: str, dimension: Dimension) -> Expr:
    size = positive_size(context, found, key, dimension)
    if size is None:
        raise fault(found.node, f"This {found.what} has no '{key}'.", "Add it.")
    return size


def _belt(context: Context, belt: Fields) -> Belt:
    (first, first_mass), (second, second_mass) = (_tension(context, end) for end in _ends(belt["tensions"]))
    first_is_tight = isinstance(belt["tensions"], Entries)
    if first_is_tight and (first - second).is_negative:
        raise fault(belt["tensions"], "The tight side has less tension than the slack side.", "Swap them.")
    wrap, turns = read_wrap(context, belt["wrap"])
    groove = context.angle(belt["groove"]) if "groove" in belt else None
    if groove is not None and groove.is_number and not 0 < groove < pi:
        raise fault(belt["groove"], "The groove's angle must lie between 0° and 180°.", "Give its whole angle.")
    return Belt(
        kind="friction",
        tensions=(first, second),
        hanging=(first_mass, second_mass),
        first_is_tight=first_is_tight,
        wrap=wrap,
        turns=turns,
        mu_s=static_coefficient(context, belt),
        groove=groove,
        radius=positive_size(context, belt, "radius", LENGTH),
    )


def _ends(node: Node) -> list[Node]:
    """The two tensions as typed; the tight one first, where the file says which that is."""
    if isinstance(node, Entries):
        sides = fields(node, ("tight", "slack"), "pair of tensions")
        return [sides["tight"], sides["slack"]]
    listed = as_list(node)
    if not isinstance(listed, Items) or len(listed.items) != 2:
        raise fault(node, "A belt has two tensions.", "Write them like [T, 150], or {tight: T, slack: 150}.")
    return list(listed.items)


def _tension(context: Context, end: Node) -> tuple[Expr, Weight | None]:
    """The tension at one end, and the mass that hangs there if it is given by one."""
    if isinstance(end, Entries):
        weight = read_weight(context, fields(end, ("mass",), "hanging mass")["mass"])
        return weight.size, weight
    if isinstance(end, Text) and end.text.endswith(_MASS_UNITS):
        weight = read_weight(context, end)
        return weight.size, weight
    tension = context.quantity(end, FORCE)
    if tension.is_nonpositive:
        raise fault(end, "A belt's tension must be positive.", "A belt with a free end holds nothing.")
    return tension, None


def _screw(context: Context, screw: Fields) -> Screw:
    load = _size(context, screw, "load", FORCE)
    ring = _ring(context, load) if "collar" in context.document else None
    return Screw(
        kind="friction",
        radius=_size(context, screw, "radius", LENGTH),
        lead=_size(context, screw, "lead", LENGTH),
        mu_s=static_coefficient(context, screw),
        load=load,
        collar=ring,
        ordered=(ring.outer - ring.inner,) if ring else (),
    )


def _ring(context: Context, screws_load: Expr | None) -> Ring:
    collar = fields(context.document["collar"], ("outer", "inner", "load", *_FRICTION), "collar")
    outer = _size(context, collar, "outer", LENGTH)
    inner = positive_size(context, collar, "inner", LENGTH, or_zero=True) or S.Zero
    takes_the_screws = screws_load is not None and "load" not in collar
    load = screws_load if takes_the_screws else _size(context, collar, "load", FORCE)
    mu_s = static_coefficient(context, collar)
    width = outer - inner
    fixed = width.free_symbols <= context.numerics().sampled
    if width.is_nonpositive or (fixed and context.numerics().number(width) <= 0):
        raise fault(collar["outer"], "The collar's outer radius must exceed its inner radius.", "Check the two.")
    return Ring(outer, inner, mu_s, load)


def asked(device: Device, name: str) -> Asked:
    if found := unknown_asked(device, name):
        return found
    quantity = meaning(name, _QUANTITIES[device.subkind])
    if isinstance(device, Screw) and (on_a_clamp := meaning(name, _ON_A_CLAMP)):
        quantity = _ON_A_CLAMP[on_a_clamp]
    if quantity is None:
        raise not_findable(device, name, usual(device))
    if quantity == "M_max" and isinstance(device, Belt) and device.radius is None:
        raise InputError("The moment on the drum depends on its radius.", "Add 'radius' to the belt.")
    if quantity == "M_max" and isinstance(device, Screw) and device.collar is None:
        raise InputError("A screw has one moment to raise its load and one to lower it.", "Ask for M_raise or M_lower.")
    return Asked(name, quantity)


def usual(device: Device) -> list[str]:
    if isinstance(device, Belt):
        return _usual_of_a_belt(device)
    if isinstance(device, Screw):
        in_numbers = not device.lock_symbols - device.numerics().sampled
        return ["M_raise", "M_lower", *(["self_locking"] if in_numbers else [])]
    return list(_QUANTITIES[device.subkind])


def _usual_of_a_belt(belt: Belt) -> list[str]:
    if not belt.unknowns:
        return ["state"]
    unknown = belt.unknowns[0]
    names = [f"{unknown}_{'max' if side > 0 else 'min'}" for side in belt.slipping_sides(unknown)]
    return names if belt.radius is None else [*names, "M_max"]
