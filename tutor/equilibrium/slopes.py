"""Where the ratios of a force along a slanted line come from."""

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.working.bodies import Force
from tutor.working.reasons import LineAngle, Slope
from tutor.working.worksheet import Worksheet


def slope_of(force: Force, numerics: Numerics) -> Slope:
    """The run, rise and ratios of a member. `force` is its pull, with the member's other end in `also_at`."""
    direction = force.direction
    _, other_end = force.also_at[0]
    reach = other_end - force.at
    run = numerics.magnitude(numerics.exact(reach.x))
    rise = numerics.magnitude(numerics.exact(reach.y))
    length = None
    if direction.slope:
        # The length is told only where the slope triangle is the member itself, or that times one symbol.
        triangle_run, _, hypotenuse = direction.slope
        scale = numerics.exact(run / triangle_run)
        if scale == 1 or scale.is_Symbol:
            length = scale * hypotenuse
    return Slope(
        member=force.member,
        start=force.point,
        run=run,
        rise=rise,
        falls=numerics.place(reach).imag < 0,
        angle=direction.angle,
        from_vertical=direction.from_vertical,
        slope=direction.slope,
        length=length,
    )


def has_no_plain_slope(line: Vec, sheet: Worksheet) -> bool:
    """Whether a line between measured coordinates has a root for its length, so that its angle serves better."""
    problem = sheet.problem
    if problem.in_space or problem.placements or not problem.units.length or problem.all_in_symbols:
        return False
    slope = sheet.direction(line).slope
    return slope is not None and line.x.is_Rational and line.y.is_Rational and not slope[2].is_Rational


def slant_of(force: Force, sheet: Worksheet) -> LineAngle | Slope | None:
    """What the coordinates say of the line from a force to the point in its `also_at`; None if there is no need."""
    direction, reach = force.direction, force.also_at[0][1] - force.at
    if direction.slope and direction.angle is not None:
        return (
            LineAngle(force.member, abs(reach.x), abs(reach.y), direction.angle)
            if has_no_plain_slope(reach, sheet)
            else None
        )
    is_diagonal = direction.slanted and reach.x.is_Rational and reach.x**2 == reach.y**2
    return slope_of(force, sheet.numerics) if direction.slope or is_diagonal else None
