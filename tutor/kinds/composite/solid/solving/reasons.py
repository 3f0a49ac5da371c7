"""What the working of a solid says. A `measure` is V, m or W: what the parts are weighed by."""

from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.exact.units import Dimension
from tutor.exact.vectors import Vec
from tutor.kinds.composite.solid.problem import Shape
from tutor.kinds.composite.solid.quoting import Quoted
from tutor.kinds.composite.solid.solving.shapes import FacePiece
from tutor.kinds.composite.table import PartName
from tutor.problem.posing import Weight
from tutor.working.integration import Span
from tutor.working.steps import Reason


@dataclass(frozen=True)
class SolidPlan(Reason):
    forms: tuple[str, ...]
    holes: bool
    measure: str
    centre: bool
    varying_density: bool
    varying_gravity: bool
    axis_of_symmetry: str = ""  # where only the coordinate along it is asked
    inertia: bool = False
    moves: bool = True  # some part's mass moment needs the parallel-axis theorem


@dataclass(frozen=True)
class SolidParts(Reason):
    alone: bool
    holes: bool


@dataclass(frozen=True)
class StandardSolid(Reason):
    name: PartName
    alone: bool
    part: Shape
    letters: Mapping[str, tuple[Symbol, Expr]]
    centroid: tuple[tuple[Symbol, Expr], ...]  # the coordinates that are needed, and need no working
    located: bool  # formulas for its centroid follow
    weighed: bool
    extruded: bool  # one of those formulas holds a component of a prism's length
    anchor: Vec | None = None  # the right angle of a wedge's face, from which its centroid is measured
    cuts: tuple[FacePiece, ...] = ()
    alike: tuple[PartName, ...] = ()  # later parts that differ from it only by their places


@dataclass(frozen=True)
class BySlices(Reason):
    name: PartName
    alone: bool
    part: Shape
    measure: str
    span: Span
    area: Expr
    discs: bool


@dataclass(frozen=True)
class SliceElement(Reason):
    measure: str
    factor: Expr
    averaged: bool  # the density or gravity varies across a slice


@dataclass(frozen=True)
class SliceMoment(Reason):
    axis: str
    discs: bool


@dataclass(frozen=True)
class SlicesInLine(Reason):
    axis: str
    place: Expr


@dataclass(frozen=True)
class ParticleWeight(Reason):
    name: PartName


@dataclass(frozen=True)
class SolidCentre(Reason):
    measure: str
    axes: tuple[str, ...]
    uniform: bool  # one density throughout, so volumes stand for masses
    tabled: bool = True  # symmetry leaves some coordinate to be found from the table
    densities: bool = False  # the table has the volumes and densities that give the masses


@dataclass(frozen=True)
class SolidTable(Reason):
    tabled: bool  # some coordinate is found from it
    densities: bool
    by_weights: bool = False  # those are specific weights


@dataclass(frozen=True)
class MirrorPlane(Reason):
    axis: str
    place: Expr
    paired: bool


@dataclass(frozen=True)
class NoUnitOfMass(Reason):
    pass


@dataclass(frozen=True)
class NoVolume(Reason):
    pass


@dataclass(frozen=True)
class SolidTotals(Reason):
    measures: tuple[str, ...]


@dataclass(frozen=True)
class UniformGravity(Reason):
    strength: Expr | None
    centre: bool


@dataclass(frozen=True)
class ThreeCentres(Reason):
    uniform_density: bool
    uniform_gravity: bool


@dataclass(frozen=True)
class SliceInertia(Reason):
    axis: str
    variable: Symbol  # along which the slices follow one another
    is_disc: bool  # and uniform
    mean: Expr  # over a slice, of the density times the square of the distance from the axis


@dataclass(frozen=True)
class SameDiscs(Reason):
    name: PartName
    alone: bool


@dataclass(frozen=True)
class DiscMass(Reason):
    density: Expr
    per_length: Expr
    from_mass: bool  # the density follows from a given mass


@dataclass(frozen=True)
class MassesFromWeights(Reason):
    weights: tuple[tuple[Weight, Dimension], ...]  # each with the dimension of its mass or density


@dataclass(frozen=True)
class DensitiesConverted(Reason):
    densities: tuple[tuple[Quoted, Expr, Dimension], ...]  # each as it is quoted, and in the working units


@dataclass(frozen=True)
class OwnMoments(Reason):
    alone: bool
    has_holes: bool


@dataclass(frozen=True)
class OwnMomentsOf(Reason):
    name: PartName
    alone: bool
    along: str  # the axis that a rod or a round part lies along; empty if it is slanted, or has none
    is_slanted: bool
    alike: tuple[PartName, ...] = ()
    has_a_zero: bool = False  # as a rod has, about its own axis
    is_all_zero: bool = False


@dataclass(frozen=True)
class MassMoment(Reason):
    axis: str
    alone: bool
    is_first: bool
    is_moved: bool  # some part's centre is off the axis


@dataclass(frozen=True)
class AboutTheCentre(Reason):
    pass


@dataclass(frozen=True)
class SolidGyration(Reason):
    pass


@dataclass(frozen=True)
class DensityFromMass(Reason):
    volume: Expr
