"""Points that lie between the ends of a straight member."""

from collections.abc import Iterable, Sequence
from heapq import nsmallest
from itertools import pairwise

from sympy import Expr, Mul, S

from tutor.exact.forms import tidy
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.loading.fields import fault
from tutor.loading.structure.layout import Layout
from tutor.problem.parts import Member
from tutor.problem.posing import Between, Extent, Reach
from tutor.reading.nodes import Node

_MOST_TRIED = 6


def gaps(layout: Layout, start: str, point: str, end: str, *, listed: bool = False) -> tuple[Expr, Expr] | None:
    """What must be positive for `point` to lie between the other two; None if it cannot, or not at the sample.

    `listed`: the file itself names the three in this order.
    """
    numerics = layout.numerics
    first, middle, last = (layout.points[name] for name in (start, point, end))
    if not layout.are_parallel(middle - first, last - middle):
        return None
    whole, before, after = _runs(layout, first, middle, last)
    sense = numerics.likely_sign(whole)
    if listed:  # a part whose sign is sure shows which way the member runs; a symbol's usual value may not
        sense = numerics.settled_sign(before) or numerics.settled_sign(after) or sense
    near, far = before * sense, after * sense
    if _may_be_positive(near, numerics) and _may_be_positive(far, numerics):
        return near, far
    return None


def _runs(layout: Layout, first: Vec, middle: Vec, last: Vec) -> list[Expr]:
    """For three points in line, the whole run and its two parts: along the first axis that the line has a run on."""
    vectors = (last - first, middle - first, last - middle)
    axis = next((axis for axis in range(3) if not layout.numerics.is_zero(vectors[0][axis])), 1)
    runs = [vector[axis] for vector in vectors]
    factor = _shared_unknown_factor(layout, runs[1:])
    if factor == 1:
        return runs
    return [layout.numerics.exact(tidy(run) / factor) for run in runs]


def _may_be_positive(gap: Expr, numerics: Numerics) -> bool:
    """Judged at the sample, where that gives all of the gap's symbols."""
    sign = numerics.likely_sign(gap) if gap.free_symbols <= numerics.sampled else numerics.settled_sign(gap)
    return sign is None or sign > 0


def _shared_unknown_factor(layout: Layout, parts: Sequence[Expr]) -> Expr:
    """The factor with an unknown in it that both parts share, such as cos θ.

    It says which way the member points, and its sign has no bearing on the order of the points.
    """
    unknowns = layout.context.values.unknowns
    if not all(part.has(*unknowns) for part in parts):
        return S.One
    first, second = (set(Mul.make_args(tidy(part))) for part in parts)
    return Mul(*(factor for factor in first & second if factor.has(*unknowns)))


def keep_order(layout: Layout, found: tuple[Expr, Expr]) -> None:
    """Record that these gaps are positive, where their form does not already say so."""
    for gap in found:
        if layout.numerics.settled_sign(gap) is None and gap not in layout.ordered:
            layout.ordered.append(gap)


def place(layout: Layout, point: str, node: Node, member: Member | None = None) -> Member:
    """Put `point` among the points of `member` or, with none named, of the one member on which it lies."""
    places = []
    for candidate in [member] if member else _near(layout, point):
        for index, (start, end) in enumerate(pairwise(candidate.points), start=1):
            if not layout.arc_between(start, end) and (found := gaps(layout, start, point, end)):
                places.append((candidate, index, found))
    if not places:
        where = f"between the ends of member {member.name}" if member else "on any member"
        raise fault(node, f"Point {point} does not lie {where}.", "Check its position, and the list of members.")
    names = list(dict.fromkeys(candidate.name for candidate, _, _ in places))
    if len(names) > 1:
        cause = f"Point {point} may lie on {' or '.join(names[:4])}."
        raise fault(node, cause, f"Say which member carries the load, as in 'on: {names[0]}'.")
    if len(places) > 1 and _is_sought(layout.points[point]):
        # Where it lies among the others is part of the answer, so only the ends of their line bound it.
        (_, _, (near, _)), (last, index, (_, far)) = places[0], places[-1]
        places = [(last, index, (near, far))]
    if len(places) > 1:
        cause = f"The order of {point} and the other points along member {names[0]} is not settled."
        raise fault(node, cause, "List them in order in the member's name, or give values under 'sample'.")
    chosen, index, found = places[0]
    keep_order(layout, found)
    layout.members[chosen.name] = Member(chosen.name, (*chosen.points[:index], point, *chosen.points[index:]))
    layout.at[point].append(chosen.name)
    return layout.members[chosen.name]


def _is_sought(place: Vec) -> bool:
    """Whether a point's place holds an unknown. Every other symbol is positive."""
    return any(not symbol.is_positive for part in place for symbol in part.free_symbols)


def place_posed_points(layout: Layout) -> None:
    """Put among a member's points each one that was posed along it, so that it need not be listed there."""
    for point, placement in layout.context.placements.items():
        if isinstance(placement, Between):
            line = placement.start, placement.end
        elif isinstance(placement, Reach | Extent) and placement.heading.line and all(placement.heading.line):
            line = placement.heading.line
        else:
            continue
        for member in layout.holding(line):
            stretches = pairwise(member.points) if point not in member.points else ()
            if _has_a_place(layout, point, stretches):
                place(layout, point, layout.point_nodes[point], member)


def _has_a_place(layout: Layout, point: str, stretches: Iterable[tuple[str, str]]) -> bool:
    """Whether it lies in just one of these stretches, or may lie in several because its place is to be found."""
    count = len([start for start, end in stretches if gaps(layout, start, point, end)])
    return count == 1 or (count > 1 and _is_sought(layout.points[point]))


def _near(layout: Layout, point: str) -> list[Member]:
    """The nearest members with a part in line with `point`: a quick test that spares most of the exact ones."""
    here = layout.spots[point]
    in_line = []
    for name, start, run in layout.parts:
        along = (here - start) / run  # 0 at the part's start, 1 at its end, and real on its line
        if abs(along.imag) < 1e-9 * (1 + abs(along)):
            in_line.append((abs(along - 0.5), name))
    names = {name for _, name in nsmallest(_MOST_TRIED, in_line)}
    return [layout.members[name] for name in sorted(names)]
