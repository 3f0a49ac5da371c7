"""What a figure in space shows, before a viewpoint is chosen. Places and directions are exact."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal

from sympy import Expr

from tutor.exact.aims import Between, aim_of
from tutor.exact.vectors import Vec
from tutor.figures.toolkit.palette import Ink
from tutor.problem.loads import SpreadLoad
from tutor.problem.parts import Support

Stretch = tuple[Vec, Vec]


@dataclass(frozen=True)
class Piece:
    """A rigid member. A bar runs through its places in order, and a plate has them as its corners."""

    name: str
    places: tuple[Vec, ...]
    # A disc's places are its centre, one of its rim, and any others. A spoke is a radius that is marked on a disc.
    form: Literal["bar", "plate", "disc", "spoke"] = "bar"
    ink: Ink = Ink.BODY
    latex: str = ""  # written beside it, such as its force

    @property
    def stretches(self) -> list[Stretch]:
        """Its straight lines."""
        if self.form == "disc":
            return []
        return list(pairwise((*self.places, self.places[0]) if self.form == "plate" else self.places))


@dataclass(frozen=True)
class Tie:
    """A cable, a spring or a link.

    With a direction from `tutor.exact.aims.between`, it ends at that place. With any other it has a usual length,
    and the aim of its direction is marked.
    """

    at: Vec
    direction: Vec
    form: Literal["cable", "spring", "link"] = "cable"
    anchored: bool = True  # its far end is fixed to the ground
    end_name: str = ""  # of a far end that is none of the model's points
    latex: str = ""  # written beside it, such as a stiffness
    tag: str = ""

    @property
    def end(self) -> Vec | None:
        aim = aim_of(self.direction)
        return aim.end_at if isinstance(aim, Between) else None


@dataclass(frozen=True)
class Push:
    """A force, or a couple by the right-hand rule."""

    at: Vec
    direction: Vec  # of any length; where it has an aim, the figure marks that
    latex: str
    ink: Ink = Ink.KNOWN
    # `pull` always leaves its point; `crate` is a hanging weight, with `latex` on it; `couple` has two heads.
    form: Literal["force", "pull", "crate", "couple"] = "force"
    tag: str = ""


@dataclass(frozen=True)
class Ray:
    """A line of the working: an axis of moments through both places, or a position vector or distance between them."""

    start: Vec
    end: Vec
    form: Literal["axis", "position", "distance"] = "axis"
    latex: str = ""


@dataclass(frozen=True)
class Angle:
    """One that is asked about, between the lines from a place to two others."""

    vertex: Vec
    ends: Stretch
    name: Expr


@dataclass(frozen=True)
class Model:
    points: Mapping[str, Vec]  # each is named, and a problem's figure gives its coordinates
    pieces: tuple[Piece, ...] = ()
    ties: tuple[Tie, ...] = ()
    supports: tuple[Support, ...] = ()  # other than cables and links, which are ties
    pushes: tuple[Push, ...] = ()
    spreads: tuple[SpreadLoad, ...] = ()
    rays: tuple[Ray, ...] = ()
    joints: tuple[str, ...] = ()  # the points that are drawn as a ball or a ring
    unmeasured: tuple[Vec, ...] = ()  # places that no equation needs, such as a bare corner of a plate
    collars: tuple[Support, ...] = ()  # bearings that slide on a rod, and so stand on nothing
    short_rods: tuple[Support, ...] = ()  # the collars whose rod is no piece, since it has no ends
    moment_points: tuple[Vec, ...] = ()
    angles: tuple[Angle, ...] = ()
    is_a_free_body: bool = False
    keeps_origin: bool = False  # a diagram has its axes there, though that is none of its places

    @cached_property
    def stretches(self) -> list[Stretch]:
        """Every straight line between two of its places."""
        found = [stretch for piece in self.pieces for stretch in piece.stretches]
        return found + [(tie.at, tie.end) for tie in self.ties if tie.end is not None]

    @cached_property
    def places(self) -> list[Vec]:
        """Its points, and whatever else has coordinates, each once."""
        found = [*self.points.values(), *(end for stretch in self.stretches for end in stretch)]
        found += [push.at for push in self.pushes] + [tie.at for tie in self.ties]
        return list(dict.fromkeys(map(plain, found)))


def plain(vector: Vec) -> Vec:
    """Without its aim, and with each part multiplied out, so that one place is always equal to itself."""
    return vector.each(_expanded)


def _expanded(part: Expr) -> Expr:
    return part if part.is_Atom else part.expand()
