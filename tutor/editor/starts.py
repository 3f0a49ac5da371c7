"""The text that a new problem starts from: a blank, one of the bank, or a usual shape with its sizes."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache, partial
from itertools import pairwise

from tutor.editor.draft import Draft
from tutor.editor.requests import Sent, not_understood
from tutor.editor.round_trip import written
from tutor.editor.values import times
from tutor.errors import InputError
from tutor.kinds.header import Header, headers
from tutor.kinds.topics import teaching_order, topic_of
from tutor.reading.decoding import read_text

MOST_PANELS = 20


@cache
def bank() -> dict[str, Header]:
    """The bank's problems by name, in teaching order."""
    ordered = sorted(headers(), key=lambda header: teaching_order(topic_of(header), header.difficulty))
    return {header.name: header for header in ordered}


def from_bank(name: str) -> str:
    if name not in bank():
        raise not_understood("bank")
    return read_text(bank()[name].path)


def blank(sent: Sent) -> str:
    draft = Draft({"kind": sent.word("blank")})
    draft.put("units", _units(sent))
    return written(draft.data)


def _units(sent: Sent) -> dict[str, str]:
    """From a choice such as `m kN`."""
    return dict(zip(("length", "force"), sent.word("units").split(), strict=False))


def from_shape(sent: Sent) -> str:
    if sent.word("shape") not in _SHAPES:
        raise not_understood("shape")
    return written(_SHAPES[sent.word("shape")](sent).data)


def _new(kind: str, title: str, sent: Sent) -> Draft:
    draft = Draft({"kind": kind, "title": title})
    draft.put("units", _units(sent))
    return draft


def _truss(name: str, sent: Sent, lower: int, upper: dict[int, tuple[Fraction, Fraction]]) -> Draft:
    """The chords and supports. `lower` counts the lower panels; `upper` has joints, as shares of span and height."""
    draft = _new("truss", f"A {name} truss", sent)
    span, height = draft.quantity(sent.needed("span")), draft.quantity(sent.needed("height"))
    points = {f"L{at}": [times(Fraction(at, lower), span), "0"] for at in range(lower + 1)}
    for at, (along, up) in upper.items():
        points[f"U{at}"] = [times(along, span), times(up, height)]
    bottom = [f"L{at}" for at in range(lower + 1)]
    top = [bottom[0], *(f"U{at}" for at in upper), bottom[-1]]
    draft.put("points", points)
    draft.put("members", [f"{start}-{end}" for start, end in (*pairwise(bottom), *pairwise(top))])
    draft.put("supports", {bottom[0]: "pin", bottom[-1]: "roller"})
    return draft


def _load_joints(draft: Draft, sent: Sent, joints: list[str]) -> Draft:
    force = draft.quantity(sent.needed("load"))
    draft.put("loads", [{"at": joint, "force": force, "direction": "down"} for joint in joints])
    return draft


def _with_verticals(name: str, sent: Sent, *, diagonals_fall_inward: bool) -> Draft:
    panels = sent.count("panels", 2, MOST_PANELS)
    inner = range(1, panels)
    draft = _truss(name, sent, panels, {at: (Fraction(at, panels), Fraction(1)) for at in inner})
    for at in inner:
        draft.add("members", f"L{at}-U{at}")
    for left, right in pairwise(inner):
        falls_to_the_right = (left < panels / 2) == diagonals_fall_inward
        draft.add("members", f"U{left}-L{right}" if falls_to_the_right else f"L{left}-U{right}")
    return _load_joints(draft, sent, [f"L{at}" for at in inner])


def _add_zigzag(draft: Draft, lower: int) -> None:
    for at in range(1, lower):
        draft.add("members", f"U{at}-L{at}")
        draft.add("members", f"L{at}-U{at + 1}")


def _warren(sent: Sent) -> Draft:
    panels = sent.count("panels", 2, MOST_PANELS)
    upper = {at: (Fraction(2 * at - 1, 2 * panels), Fraction(1)) for at in range(1, panels + 1)}
    draft = _truss("Warren", sent, panels, upper)
    _add_zigzag(draft, panels)
    return _load_joints(draft, sent, [f"L{at}" for at in range(1, panels)])


def _fink(sent: Sent) -> Draft:
    """Its panels are counted along the rafters: four make the W, and six the double W."""
    panels = sent.count("panels", 4, MOST_PANELS)
    if panels % 2:
        raise InputError("A Fink truss has as many panels on one rafter as on the other.", "Give an even number.")
    upper = {at: (Fraction(at, panels), Fraction(2 * min(at, panels - at), panels)) for at in range(1, panels)}
    draft = _truss("Fink", sent, panels - 1, upper)
    _add_zigzag(draft, panels - 1)
    return _load_joints(draft, sent, [f"U{at}" for at in upper])


def _beam(sent: Sent, *, overhangs: bool) -> Draft:
    draft = _new("beam", "An overhanging beam" if overhangs else "A simply supported beam", sent)
    draft.put("points", {"A": "0", "B": draft.quantity(sent.needed("span"))})
    if overhangs:
        draft.put_at(["points", "C"], {"from": "B", "length": draft.quantity(sent.needed("overhang"))})
    draft.put("supports", {"A": "pin", "B": "roller"})
    intensity = draft.quantity(sent.needed("intensity"), running="x")
    draft.add("loads", {"on": "AC" if overhangs else "AB", "intensity": intensity, "direction": "down"})
    return draft


def _ring(sent: Sent) -> Draft:
    draft = _new("particle", "A ring on two cables", sent)
    left, right = draft.quantity(sent.needed("left_angle")), draft.quantity(sent.needed("right_angle"))
    draft.put("cables", {"AB": f"{left} above left", "AC": f"{right} above right"})
    draft.add("loads", {"at": "A", "weight": draft.quantity(sent.needed("weight"))})
    return draft


def _section(shape: str, title: str, sent: Sent) -> Draft:
    draft = _new("area", title, sent)
    sizes = {size: draft.quantity(sent.needed(size)) for size in ("depth", "width", "flange", "web")}
    draft.add("parts", {"shape": shape, **sizes})
    return draft


_SHAPES: dict[str, Callable[[Sent], Draft]] = {
    "pratt": partial(_with_verticals, "Pratt", diagonals_fall_inward=True),
    "howe": partial(_with_verticals, "Howe", diagonals_fall_inward=False),
    "warren": _warren,
    "fink": _fink,
    "simple-beam": partial(_beam, overhangs=False),
    "overhanging-beam": partial(_beam, overhangs=True),
    "ring": _ring,
    "i-section": partial(_section, "I", "An I section"),
    "t-section": partial(_section, "tee", "A T section"),
}
