"""A plane area made of parts."""

from dataclasses import dataclass, field, replace

from sympy import Expr, Symbol

from tutor.exact.units import ANGLE, AREA, FORCE, LENGTH, SECOND_MOMENT, VOLUME
from tutor.exact.vectors import Vec
from tutor.kinds.composite.problem import Composite, Part, X, Y
from tutor.problem.base import Asked
from tutor.problem.fluids import Fluid

QUANTITIES = {
    "A": AREA,
    **dict.fromkeys(("x_bar", "y_bar"), LENGTH),
    **dict.fromkeys(("I_x", "I_y", "I_xy", "J_O", "I_xc", "I_yc", "I_xyc", "J_c", "I_max", "I_min"), SECOND_MOMENT),
    **dict.fromkeys(("r_x", "r_y", "r_xc", "r_yc", "r_min"), LENGTH),
    "theta_p": ANGLE,
}
# These need something more of the file, or of where the area lies.
TURNED = dict.fromkeys(("I_u", "I_v", "I_uv"), SECOND_MOMENT)
SWEPT = dict.fromkeys(("V_x", "V_y"), VOLUME)
OF_PRESSURE = {"F_p": FORCE, "x_p": LENGTH, "y_p": LENGTH}
ALL_QUANTITIES = QUANTITIES | TURNED | SWEPT | OF_PRESSURE


@dataclass(frozen=True)
class Rectangle(Part):
    corner: Vec
    width: Expr
    height: Expr

    @property
    def vertices(self) -> tuple[Vec, ...]:
        left, bottom = self.corner.x, self.corner.y
        right, top = left + self.width, bottom + self.height
        return self.corner, Vec(right, bottom), Vec(right, top), Vec(left, top)


@dataclass(frozen=True)
class Polygon(Part):
    vertices: tuple[Vec, ...]  # counter-clockwise from the lowest, with none in the middle of a side
    is_posed: bool = field(default=False, kw_only=True)  # its vertices may rest on one another


@dataclass(frozen=True)
class Section(Polygon):
    """An I, a channel or the like, which is dimensioned as it was given."""

    depth: Vec  # along its web
    letter: str  # I, channel, tee, angle or Z
    sizes: tuple[Expr, Expr, Expr, Expr]  # as given: depth, width, and the thicknesses of flange and web


@dataclass(frozen=True)
class Circle(Part):
    centre: Vec
    radius: Expr


@dataclass(frozen=True)
class Sector(Part):
    centre: Vec
    radius: Expr
    start: Expr
    end: Expr  # greater than `start`, by a full turn at most


@dataclass(frozen=True)
class Ellipse(Part):
    centre: Vec
    semi_x: Expr
    semi_y: Expr
    start: Expr
    end: Expr  # both are whole numbers of right angles


@dataclass(frozen=True)
class Curve(Part):
    """The region between two curves in `variable`. In y, `upper` is the one on the right."""

    upper: Expr
    lower: Expr
    start: Expr
    end: Expr
    variable: Symbol = X

    @property
    def is_in_y(self) -> bool:
        return bool(self.variable == Y)

    @property
    def in_x(self) -> "Curve":
        """Itself; or for one in y, its mirror image in the line y = x."""
        upper, lower = (side.xreplace({self.variable: X}) for side in (self.upper, self.lower))
        return replace(self, upper=upper, lower=lower, variable=X)

    def point(self, along: Expr, across: Expr) -> Vec:
        """The point at which its variable is `along`."""
        return Vec(across, along) if self.is_in_y else Vec(along, across)


@dataclass(frozen=True)
class Tabulated(Part):
    """A rolled shape: its properties come from a table, not from its outline."""

    area: Expr
    centroid: Vec
    about_x: Expr | None
    about_y: Expr | None
    product: Expr
    drawn_as: tuple[Vec, ...] = ()  # the vertices of an outline, for the figure alone


Shape = Rectangle | Polygon | Circle | Sector | Ellipse | Curve | Tabulated


@dataclass(frozen=True)
class OffsetLine:
    """A line parallel to x or y, about which a second moment is asked."""

    axis: str  # the coordinate that is the same all along it
    place: Expr

    @property
    def moment(self) -> str:
        """The axis that it is parallel to."""
        return "x" if self.axis == "y" else "y"

    @property
    def quantity(self) -> str:
        return f"I({self.axis}={self.place})"


@dataclass(frozen=True)
class Water:
    """The fluid that presses on a plate."""

    fluid: Fluid
    surface: Expr  # the y at which the plate's plane meets it
    slope: Expr | None = None  # of the plate to the horizontal; None if it is upright


@dataclass(frozen=True, kw_only=True)
class Area(Composite):
    parts: tuple[Shape, ...]
    derive: bool = False  # show where the formulas of the standard shapes come from
    turn: Expr | None = None  # from the x axis to the u axis
    water: Water | None = None
    whole: tuple[Shape, ...] = ()  # the plate as it was posed, where `parts` are only what the fluid wets

    @property
    def subkind(self) -> str:
        return "submerged" if any(asked.quantity in OF_PRESSURE for asked in self.find) else self.kind

    @property
    def lines(self) -> list[OffsetLine]:
        """Those that `find` or a requirement names."""
        bounds = (*self.requirements.bounds, *self.requirements.limits) if self.requirements else ()
        lines = []
        for asked in (*self.find, *(bound.asked for bound in bounds)):
            if asked.position is not None:
                lines.append(line_of(asked))
        return list(dict.fromkeys(lines))


def line_of(asked: Asked) -> OffsetLine:
    return OffsetLine("x" if asked.quantity.startswith("I(x") else "y", asked.position)
