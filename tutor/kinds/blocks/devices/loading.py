"""The keys `belt`, `screw`, `collar` and `journal`, and what may be asked of each."""

from dataclasses import replace

from sympy import Expr, S, pi

from tutor.errors import InputError
from tutor.exact.units import FORCE, LENGTH, NUMBER, Dimension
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
_ON_A_CLAMP = {"M_tighten": "M_raise", "M_loosen": "M_lower", "P_tighten": "P_raise", "P_loosen": "P_lower"}
_ROUND = ("radius", "diameter")
_OF_A_SCREW = (*_ROUND, "lead", "pitch", "threads", "handle", "load", *_FRICTION)
_DIAMETERS = {"diameter": "r", "outer_diameter": "R_2", "inner_diameter": "R_1"}
_QUANTITIES = {
    "belt": ("M_max", "state"),
    "screw": ("M_raise", "M_lower", "P_raise", "P_lower", "self_locking", "lead_angle", "M_max"),
    "collar": ("M_max",),
    "journal": ("r_f", "M_max"),
}


def read(context: Context) -> Device:
    device = _device(context)
    diameters, borne = [], None
    for key in (key for key in KEYS if key in context.document):
        found = fields(context.document[key], (*_DIAMETERS, "load"), key, others=True)
        borne = borne or _mass_of(context, found.get("load"))
        for name, letter in _DIAMETERS.items():
            if size := positive_size(context, found, name, LENGTH, or_zero=True):
                diameters.append((letter, size))
    return replace(device, diameters=tuple(diameters), borne=borne)


def _device(context: Context) -> Device:
    document = context.document
    key = next(key for key in KEYS if key in document)
    beside = [other for other in KEYS if other != key and (key, other) != ("screw", "collar")]
    document.refuse(*beside, reason=f"'{key}'")
    if key == "belt":
        return _belt(context, fields(document[key], ("tensions", "wrap", "groove", *_ROUND, *_FRICTION), key))
    if key == "screw":
        return _screw(context, fields(document[key], _OF_A_SCREW, key))
    if key == "collar":
        ring = _ring(context, None)
        return Collar(kind="friction", ring=ring, ordered=(ring.outer - ring.inner,))
    journal = fields(document[key], (*_ROUND, "load", *_FRICTION), key)
    return Journal(
        kind="friction",
        radius=_needed_radius(context, journal),
        mu_s=static_coefficient(context, journal),
        load=_load(context, journal),
    )


def _size(context: Context, found: Fields, key: str, dimension: Dimension) -> Expr:
    size = positive_size(context, found, key, dimension)
    if size is None:
        raise fault(found.node, f"This {found.what} has no '{key}'.", "Add it.")
    return size


def _mass_of(context: Context, node: Node | None) -> Weight | None:
    """The weight of a force that is given as `50 kg` or `{mass: m}`. None for any other."""
    if isinstance(node, Entries):
        return read_weight(context, fields(node, ("mass",), "hanging mass")["mass"])
    if isinstance(node, Text) and node.text.endswith(_MASS_UNITS):
        return read_weight(context, node)
    return None


def _load(context: Context, found: Fields) -> Expr:
    weight = _mass_of(context, found.get("load"))
    return weight.size if weight else _size(context, found, "load", FORCE)


def _radius(context: Context, found: Fields, key: str = "radius", *, or_zero: bool = False) -> Expr | None:
    """The radius under this key, or half the diameter that is given in its place."""
    across = "diameter" if key == "radius" else f"{key}_diameter"
    diameter = positive_size(context, found, across, LENGTH, or_zero=or_zero)
    if diameter is None:
        return positive_size(context, found, key, LENGTH, or_zero=or_zero)
    found.refuse(key, reason=f"'{across}'")
    return diameter / 2


def _needed_radius(context: Context, found: Fields, key: str = "radius") -> Expr:
    return _radius(context, found, key) or _size(context, found, key, LENGTH)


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
        radius=_radius(context, belt),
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
    if weight := _mass_of(context, end):
        return weight.size, weight
    tension = context.quantity(end, FORCE)
    if tension.is_nonpositive:
        raise fault(end, "A belt's tension must be positive.", "A belt with a free end holds nothing.")
    return tension, None


def _screw(context: Context, screw: Fields) -> Screw:
    load = _load(context, screw)
    ring = _ring(context, load) if "collar" in context.document else None
    lead, threads = _lead(context, screw)
    return Screw(
        kind="friction",
        radius=_needed_radius(context, screw),
        lead=lead,
        threads=threads,
        handle=positive_size(context, screw, "handle", LENGTH),
        mu_s=static_coefficient(context, screw),
        load=load,
        collar=ring,
        ordered=(ring.outer - ring.inner,) if ring else (),
    )


def _lead(context: Context, screw: Fields) -> tuple[Expr, Expr | None]:
    """With the number of threads, where it is given by the pitch."""
    if "pitch" not in screw:
        screw.refuse("threads", reason="'lead', which counts them already")
        return _size(context, screw, "lead", LENGTH), None
    screw.refuse("lead", reason="'pitch'")
    threads = positive_size(context, screw, "threads", NUMBER) or S.One
    if not threads.is_Integer:
        raise fault(screw["threads"], "A screw has a whole number of threads.", "Write 2 for a double thread.")
    return threads * _size(context, screw, "pitch", LENGTH), threads


def _ring(context: Context, screws_load: Expr | None) -> Ring:
    keys = ("outer", "inner", "outer_diameter", "inner_diameter", "load", *_FRICTION)
    collar = fields(context.document["collar"], keys, "collar")
    outer = _needed_radius(context, collar, "outer")
    inner = _radius(context, collar, "inner", or_zero=True) or S.Zero
    takes_the_screws = screws_load is not None and "load" not in collar
    load = screws_load if takes_the_screws else _load(context, collar)
    mu_s = static_coefficient(context, collar)
    width = outer - inner
    fixed = width.free_symbols <= context.numerics().sampled
    if width.is_nonpositive or (fixed and context.numerics().number(width) <= 0):
        raise fault(collar.node, "The collar's outer radius must exceed its inner radius.", "Check the two.")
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
    if quantity in ("P_raise", "P_lower") and isinstance(device, Screw) and device.handle is None:
        raise InputError("The force that turns the screw depends on its arm.", "Add 'handle' to the screw.")
    return Asked(name, quantity)


def usual(device: Device) -> list[str]:
    if isinstance(device, Belt):
        return _usual_of_a_belt(device)
    if isinstance(device, Screw):
        in_numbers = not device.lock_symbols - device.numerics().sampled
        efforts = ["M_raise", "M_lower"] if device.handle is None else ["P_raise", "P_lower"]
        return [*efforts, *(["self_locking"] if in_numbers else [])]
    return list(_QUANTITIES[device.subkind])


def _usual_of_a_belt(belt: Belt) -> list[str]:
    if not belt.unknowns:
        return ["state"]
    unknown = belt.unknowns[0]
    names = [f"{unknown}_{'max' if side > 0 else 'min'}" for side in belt.slipping_sides(unknown)]
    return names if belt.radius is None else [*names, "M_max"]
