"""Members that are more than bars: discs, plates, and branched ones. `ABC+BD` is one rigid body, called ABCD."""

from collections.abc import Container, Mapping, Sequence
from itertools import chain

from tutor.exact.vectors import Vec
from tutor.loading.fields import entries, fault, keyword, quoted
from tutor.loading.structure.layout import Layout, joined, listed_points, spelt_points
from tutor.problem.parts import Member
from tutor.problem.structure import MemberShape
from tutor.reading.nodes import Text


def branched_member(node: Text, points: Mapping[str, Vec]) -> Member:
    """Its points are a walk that goes out along each branch and comes back."""
    trunk, *branches = (listed_points(Text(part.strip(), node.line), points) for part in node.text.split("+"))
    walk = list(trunk)
    for branch in branches:
        shared = [point for point in branch if point in walk]
        if not shared:
            cause = f"The branch {joined(branch)} of {quoted(node.text)} shares no point with what comes before it."
            raise fault(node, cause, "Start each branch at a point of the member, as in ABC+BD.")
        root, place = branch.index(shared[0]), walk.index(shared[0])
        # The branch may reach out on both sides of the point where it is joined.
        walk[place:place] = [*_out_and_back(branch[root:]), *_out_and_back(branch[root::-1])]
    return Member(joined(tuple(dict.fromkeys(chain(trunk, *branches)))), tuple(walk))


def _out_and_back(arm: Sequence[str]) -> list[str]:
    """A walk to the tip and back that stops just short of its start: B, D, E gives B, D, E, D."""
    return [*arm[:-1], *reversed(arm[1:])]


def branched_name(written: str, points: Container[str]) -> str:
    """The name of the member that is written with its branches; what was written, if it is none."""
    listed: list[str] = []
    for branch in written.split("+"):
        readings = spelt_points(branch.strip(), points)
        if not readings:
            return written
        listed += readings[0]
    return joined(tuple(dict.fromkeys(listed)))


def read_shapes(layout: Layout) -> dict[str, MemberShape]:
    """The key `shapes`: the members that are drawn as discs or plates."""
    choices: tuple[MemberShape, ...] = ("disc", "plate")
    shapes = {}
    for key, node in entries(layout.context.document.get("shapes"), "{OA: disc}").items():
        member = layout.member(Text(branched_name(key.text, layout.points), key.line))
        shapes[member.name] = keyword(node, choices, "a shape of a member")
        first, *others = (layout.points[point] for point in member.points)
        spans = [other - first for other in others]
        if shapes[member.name] == "disc":
            _keep_within_rim(layout, member, spans, key)
        elif all(_are_parallel(layout, spans[0], span) for span in spans):
            fix = "List the corners of the plate among its points."
            raise fault(key, f"The points of {member.name} lie in one line, so they make no plate.", fix)
    return shapes


def _are_parallel(layout: Layout, first: Vec, second: Vec) -> bool:
    return layout.numerics.is_zero(first.dot(first) * second.dot(second) - first.dot(second) ** 2)


def _keep_within_rim(layout: Layout, disc: Member, spans: Sequence[Vec], node: Text) -> None:
    """Refuse a point outside the disc. One that was typed in rounded numbers may be a little outside."""
    squares = [layout.numerics.number(span.dot(span)) for span in spans]
    for point, square in zip(disc.points[1:], squares, strict=True):
        if square > 1.05 * squares[0]:
            fix = "List the centre first, then a point of the rim, then any others."
            raise fault(node, f"{point} lies outside the disc {disc.name}.", fix)
