"""A truss that is its own mirror image, forces and all: half of it is worked, and the other half copied."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from tutor.equilibrium.lines import Place, coincide
from tutor.equilibrium.moves import by_body, given_by
from tutor.kinds.structure.truss.solving.model import Model, TrussMove

_FEWEST_JOINTS = 4  # in a smaller truss the other half is no more work than saying why it is left out
_FIGURES = 20  # to which two places must agree to be looked up as one


@dataclass(frozen=True)
class Mirror:
    """The image of each joint and of each member in the vertical centre line."""

    joints: dict[str, str]
    members: dict[str, str]


def mirror_of(model: Model) -> Mirror | None:
    """None unless the members, the loads and the reactions are all symmetric."""
    if len(model.joints) < _FEWEST_JOINTS or model.redundant or model.bodies.loaded:
        return None
    joints = _joint_images(model)
    if joints is None or not all(_is_loaded_alike(model, joint, image) for joint, image in joints.items()):
        return None
    by_ends = {frozenset(ends): name for name, ends in model.ends.items()}
    members = {}
    for name, ends in model.ends.items():
        image = by_ends.get(frozenset(joints[end] for end in ends))
        if image is None:
            return None
        members[name] = image
    return Mirror(joints, members)


def copied_moves(mirror: Mirror, moves: Sequence[TrussMove]) -> list[TrussMove]:
    """The moves of the last joints of a route, as far back as they give only the images of members found before."""
    groups = by_body(moves)
    known = given_by(moves)
    copied: list[TrussMove] = []
    while groups:
        group = groups.pop()
        known -= given_by(group)
        images = {mirror.members.get(found.gives) for found in (*group, *copied)}
        is_plain_joint = all(found.body.joint and found.purpose == "solve" and not found.dictated for found in group)
        if not is_plain_joint or not images <= known:
            break
        copied[:0] = group
    return copied


def _joint_images(model: Model) -> dict[str, str] | None:
    across = [place.x for place in model.places.values()]
    left, right = min(across), max(across)
    if left == right:
        return None

    def key(x: Decimal, y: Decimal) -> tuple[Decimal, Decimal]:
        return round(x / (right - left), _FIGURES), round(y / (right - left), _FIGURES)

    base = min(place.y for place in model.places.values())
    joint_at = {key(place.x - left, place.y - base): joint for joint, place in model.places.items()}
    images = {}
    for joint, place in model.places.items():
        image = joint_at.get(key(right - place.x, place.y - base))
        if image is None:
            return None
        images[joint] = image
    return images


def _is_loaded_alike(model: Model, joint: str, image: str) -> bool:
    """Whether the load and the reaction at one joint are each the mirror image of that at the other."""
    pairs = ((model.net_load[joint], model.net_load[image]), (_reaction(model, joint), _reaction(model, image)))
    return all(coincide(Place(-own.x, own.y), other) for own, other in pairs)


def _reaction(model: Model, joint: str) -> Place:
    x = y = Decimal(0)
    for key, line in model.at[joint].lines.items():
        if key in model.reactions:
            size = model.equilibrium.values[key]
            x, y = x + size * line.along.x, y + size * line.along.y
    return Place(x, y)
