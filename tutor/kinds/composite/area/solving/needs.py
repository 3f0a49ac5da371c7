"""What must be found on the way to what is asked."""

from collections.abc import Collection
from dataclasses import dataclass

from tutor.kinds.composite.area.problem import TURNED
from tutor.kinds.composite.area.solving.pieces import LEVERS, levers
from tutor.kinds.composite.area.solving.principal import POLAR, PRINCIPAL, RADII

# What each of these is worked from.
_FROM = {
    **dict.fromkeys(TURNED, ("I_x", "I_y", "I_xy")),
    **dict.fromkeys(PRINCIPAL, ("I_xc", "I_yc", "I_xyc")),
    **POLAR,
    "V_x": ("A", "y_bar"),
    "V_y": ("A", "x_bar"),
    "F_p": ("A", "y_bar"),
    "y_p": ("A", "y_bar", "I_xc"),
    "x_p": ("A", "x_bar", "y_bar", "I_xyc"),
}


@dataclass(frozen=True)
class Needs:
    area: bool
    axes: tuple[str, ...]  # coordinates of the centroid
    central: tuple[str, ...]  # moments about the centroid
    at_origin: tuple[str, ...]
    principal: bool


def needs_of(wanted: Collection[str], mirrored: bool, about_an_axis: bool = False) -> Needs:
    """What the `wanted` quantities need.

    `mirrored` says that the area has a level or upright mirror line; `about_an_axis`, that this is the x or y axis.
    """
    names = _with_their_moments(wanted)
    at_origin = _moments_among(names, "")
    central = _moments_among(names, "c")
    # With a mirror line, the product about the origin comes from the centroid, where it is zero.
    if mirrored and not about_an_axis and "xy" in at_origin and "xy" not in central:
        central.append("xy")
    shifted = set(central) & set(at_origin)

    axes = {axis for axis in "xy" if f"{axis}_bar" in names}
    for moment in central:
        is_zero_by_symmetry = mirrored and moment == "xy"
        if moment in shifted or not is_zero_by_symmetry:
            axes.update(levers(moment))
    return Needs(
        area="A" in names or not names.isdisjoint(RADII) or bool(shifted),
        axes=tuple(sorted(axes)),
        central=tuple(central),
        at_origin=tuple(at_origin),
        principal=not names.isdisjoint(PRINCIPAL),
    )


def _moments_among(names: Collection[str], suffix: str) -> list[str]:
    """Which of x, y and xy are named, as I_x is with no suffix and I_xc with the suffix c."""
    return [moment for moment in LEVERS if f"I_{moment}{suffix}" in names]


def _with_their_moments(wanted: Collection[str]) -> set[str]:
    """The names, and the properties from which they follow."""
    names = set(wanted)
    for name in wanted:
        if name in RADII:
            names.add(RADII[name])
        names.update(_FROM.get(name, ()))
    return names
