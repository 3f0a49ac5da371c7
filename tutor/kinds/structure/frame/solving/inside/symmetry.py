"""Segments that need no working of their own, because each is the mirror image of one already worked."""

import cmath
from collections import defaultdict

from tutor.kinds.structure.frame.solving.inside.functions import Segment
from tutor.working.bodies import Force
from tutor.working.worksheet import Worksheet

_SIGN_IN_A_MIRROR = {"N": 1, "V": -1, "M": 1}


def mirrors(segment: Segment, other: Segment, sheet: Worksheet) -> bool:
    """Whether a vertical mirror takes the one into the other, with the forces on its part and with its functions."""
    numerics = sheet.numerics
    if segment.part.sense == other.part.sense or segment.curves.keys() != other.curves.keys():
        return False
    first, second = ([end.at for end in each.ends] for each in (segment, other))
    twice_axis = first[0].x + second[0].x
    gaps = [segment.low - other.low, segment.high - other.high, first[1].x + second[1].x - twice_axis]
    gaps += [one.y - its_image.y for one, its_image in zip(first, second, strict=True)]
    if not all(map(numerics.is_zero, gaps)):
        return False
    at_cut = numerics.aside(dict(segment.part.face.sample))
    for quantity, curve in segment.curves.items():
        if not at_cut.is_zero(curve.expr - _SIGN_IN_A_MIRROR[quantity] * other.curves[quantity].expr):
            return False
    own, images = _forces_by_place(segment, sheet, 1), _forces_by_place(other, sheet, -1)
    return all(cmath.isclose(own[place], images[place], abs_tol=1e-9) for place in {*own, *images})


def _forces_by_place(segment: Segment, sheet: Worksheet, across: int) -> dict[complex, complex]:
    """The sum of the outer forces at each place, measured from the near end. `across` is −1 for their mirror image."""
    numerics = sheet.numerics.aside(dict(segment.part.face.sample))
    totals: dict[complex, complex] = defaultdict(complex)
    for force in segment.part.outer:
        if isinstance(force, Force):
            place = numerics.place(force.at - segment.ends[0].at)
            push = force.direction.arrow * numerics.number(sheet.with_values(force.size))
            totals[complex(round(across * place.real, 6), round(place.imag, 6))] += complex(
                across * push.real, push.imag
            )
    return totals
