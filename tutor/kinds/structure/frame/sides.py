"""Words for the two sides of a point along a member, and for the two faces of the member."""

from itertools import pairwise

from tutor.loading.structure.point_names import joined
from tutor.problem.parts import Member
from tutor.problem.structure import Structure

_STEEP = 0.87  # the sine of the slope from which one side of a point is called above it, and not beside it
_UPRIGHT = 0.95  # and from which a member's faces are called left and right


def way_word(arrow: complex) -> str:
    """Where this way leads from a point: left, right, above or below."""
    if abs(arrow.imag) > _STEEP * abs(arrow):
        return "above" if arrow.imag > 0 else "below"
    return "right" if arrow.real > 0 else "left"


def face_word(along: complex, sign: int) -> str:
    """The face on the right (`sign` +1) or the left of one who walks `along`: upper, lower, left or right."""
    normal = along * -1j * sign
    if abs(normal.real) > _UPRIGHT * abs(normal):
        return "right" if normal.real > 0 else "left"
    return "upper" if normal.imag > 0 else "lower"


def face_of_member(structure: Structure, member: Member, sign: int = 1) -> str:
    """The same, or inside or outside, if one word fits that face all along the member; otherwise empty."""
    if len(set(member.points)) < len(member.points):
        return ""
    steps = [end - start for start, end in pairwise(structure.traced(member.points, structure.numerics()))]
    turns = [(after / before).imag / abs(after / before) for before, after in pairwise(steps)]
    bends_left = {turn > 0 for turn in turns if abs(turn) > 1e-6}
    if not bends_left:
        return face_word(steps[0], sign)
    if len(bends_left) > 1:
        return ""
    return "outside" if bends_left == {sign > 0} else "inside"


def faces_along(structure: Structure, member: Member) -> dict[str, str]:
    """The face on the walker's right: one word for the whole member, or else one for each straight run of it."""
    if whole := face_of_member(structure, member):
        return {member.name: whole}
    runs: list[tuple[str, str, str]] = []
    for start, end in member.pieces:
        word = face_word(structure.numerics().place(structure.points[end] - structure.points[start]), 1)
        if runs and runs[-1][1:] == (start, word):
            start = runs.pop()[0]
        runs.append((start, end, word))
    return {joined((start, end)): word for start, end, word in runs}
