"""V(x), M(x) and N(x): which piece of an answer belongs to which segment of the beam."""

import re
from collections.abc import Sequence

from sympy import Expr, S

from tutor.checking.answers.typed import take_apart
from tutor.checking.key import Key
from tutor.checking.result import UnreadableError
from tutor.exact.forms import put
from tutor.loading.structure.layout import spelt_points
from tutor.notation.mathtext import to_text
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.problem.structure import Structure
from tutor.reading.expression import readings
from tutor.working.solution import Segment, Solution

_FUNCTION = re.compile(r"\s*([VMN] ?\(x\))[ ,:]*(\S.*)", re.IGNORECASE)
_BETWEEN = r"(?P<start>[^<≤]+?) ?[<≤] ?x ?[<≤] ?(?P<end>[^<≤]+?)"
_FROM_TO = r"(?:x ?= ?)?(?P<first>[^<≤=]+?) (?:to|and) (?:x ?= ?)?(?P<last>[^<≤=]+)"
_ONE_END = r"x ?(?:[<≤] ?(?P<below>[^<≤]+)|[>≥] ?(?P<above>[^>≥]+))"
_NAMED = r"(?:segment )?(?P<points>[A-Za-z]\w*(?:(?:-| to | and )\w+)?)"
_KEYWORD = r"(?:for|on|in|if|when|over|from|between) "
_STRETCH = re.compile(rf"(?:{_KEYWORD})?(?:{_BETWEEN}|{_NAMED}|{_FROM_TO}|{_ONE_END})")
_STRETCH_AFTER = re.compile(rf"(?P<value>.+?)(?:,? (?={_KEYWORD})|, | (?=[(\[][^()]*(?:[<≤>≥]| to )))(?P<stretch>.+)")
_JOINT = re.compile(r"(,? and |, |,(?![0-9])|(?<![0-9]),)")
_ONLY_A_STRETCH = re.compile(rf"{_KEYWORD}[^:]*|[(\[]?(?:[^<≤: ]+(?: [a-z]{1, 2})? ?[<≤] ?x ?[<≤]|x ?[<≤>≥])[^:]*")
_UNFINISHED = re.compile(r"\bbetween (?!.* and )")
_INTERVAL = re.compile(
    r",? (?:for |on )?(?:x ?(?:in|∈) ?[(\[]|\[|\((?=[^,()]+, ))([^,()\[\]<≤]+), ?([^,()\[\]<≤]+)[)\]]"
)
_PIECEWISE = re.compile(r", x ≤ [^,]*\)(?:, \(|\)$)")
_PAIR_OR_DECIMAL = re.compile(r"[\w)] \(([0-9]+),([0-9]+)\)$")  # (0,6) may be a stretch, or 0.6
_SAME_PLACE = 0.005  # of the beam's length, so that a rounded end is still found

_Piece = tuple[str, tuple[Segment, ...]]  # an expression, and the segments that it says it is for


def split_name(name: str) -> tuple[str, str]:
    """`M(x) on AC` as the function and the stretch; any other name as it is."""
    found = _FUNCTION.fullmatch(name)
    return (found[1].replace(" ", ""), found[2].strip()) if found else (name, "")


def _parted(text: str) -> list[str]:
    """The pieces of an answer: between its semicolons, commas and `and`s."""
    pieces = []
    for part in text.split(";"):
        pieces += _parted_at_commas(part.strip().removeprefix("and ") if ";" in text else part)
    return [piece.strip() for piece in pieces if piece.strip()]


def _parted_at_commas(text: str) -> list[str]:
    """A comma or an `and` starts a new piece, unless what follows belongs with what went before."""
    first, *rest = _JOINT.split(text)
    pieces = [first]
    for joint, following in zip(rest[::2], rest[1::2], strict=True):
        last = pieces[-1]
        is_open = last.count("(") > last.count(")") or _UNFINISHED.search(last)
        if is_open or not any(take_apart(following, (), axial=False).parts):  # `4x, sagging` is one piece
            pieces[-1] += joint + following
        elif _ONLY_A_STRETCH.fullmatch(last):
            pieces[-1] += f": {following}"
        elif _ONLY_A_STRETCH.fullmatch(following) and ":" not in last:
            pieces[-1] += f", {following}"
        else:
            pieces.append(following)
    return pieces


def _with_plain_stretches(text: str) -> str:
    """The text with intervals such as `x in [0, a]` as inequalities, and sympy's Piecewise as a list."""
    if text.startswith("Piecewise(("):
        text = _PIECEWISE.sub(";", text.removeprefix("Piecewise(("))
    return _INTERVAL.sub(r" for \1 < x < \2", text)


def _share_one_expression(segments: Sequence[Segment]) -> bool:
    return len({segment.value for segment in segments}) == 1


class Segments:
    """The segments of one function of x along a beam."""

    def __init__(self, segments: Sequence[Segment], solution: Solution, key: Key) -> None:
        self.all, self._key = tuple(segments), key
        self.solution, self._notation = solution, Notation(key.problem, Style())

    def shown(self, segment: Segment) -> str:
        start, end = (to_text(self._notation.exact(place)) for place in (segment.start, segment.end))
        return f"{start} < x < {end}"

    def pieces(self, text: str, stretch: str) -> list[tuple[str, Segment]]:
        """Each expression with the segment that it is for. `stretch` is the one that the question names, if any."""
        pieces = [self._with_stretch(piece) for piece in _parted(_with_plain_stretches(text))]
        wanted = self._stretch(stretch) if stretch else self.all
        if wanted is None:
            raise self._which()

        stating = [value for value, segments in pieces if segments]
        if pieces and len(stating) == len(pieces):
            return self._as_stated(pieces, wanted)
        values = [value for value, _ in pieces]
        if len(pieces) == len(wanted) and not stating:
            return list(zip(values, wanted, strict=True))  # from left to right
        if len(pieces) == 1 and (stretch or _share_one_expression(wanted)):
            return [(values[0], segment) for segment in wanted]
        raise self._which()

    def _as_stated(self, pieces: Sequence[_Piece], wanted: Sequence[Segment]) -> list[tuple[str, Segment]]:
        """Each expression with each segment that it says it is for, all of which must be wanted."""
        stated = []
        for value, segments in pieces:
            for segment in segments:
                if segment not in wanted:
                    raise self._which()
                stated.append((value, segment))
        return stated

    def _which(self) -> UnreadableError:
        """The refusal that asks which segment is meant."""
        return UnreadableError("segment", segments=[self.shown(segment) for segment in self.all])

    def _with_stretch(self, piece: str) -> _Piece:
        """The stretch may stand before a colon, or after the expression."""
        if ":" in piece:
            stretch, _, value = piece.partition(":")
        elif found := _STRETCH_AFTER.fullmatch(piece):
            stretch, value = found["stretch"], found["value"]
        else:
            pair = _PAIR_OR_DECIMAL.search(piece)
            if pair and self._stretch(f"{pair[1]} < x < {pair[2]}"):
                raise self._which()
            return piece, ()
        segments = self._stretch(stretch)
        if not segments:
            raise self._which()
        return value.strip(), segments

    def _stretch(self, text: str) -> tuple[Segment, ...] | None:
        """The segments that `0 < x < a` or `AC` reaches into."""
        text = text.strip()
        if text[:1] + text[-1:] in ("()", "[]"):
            text = text[1:-1]
        found = _STRETCH.fullmatch(text)
        ends = self._ends(found) if found else None
        if ends is None:
            return None
        ends = put(ends[0], self.solution.values), put(ends[1], self.solution.values)  # as for a point at d
        # The probe depends on the symbols of both ends; π keeps them from cancelling.
        probe = self._key.probes(self.solution, ends[0] + S.Pi * ends[1]).points[0]
        start, end = sorted(probe.once(place) for place in ends)
        first, last = probe(self.all[0].start), probe(self.all[-1].end)
        slack = _SAME_PLACE * (last - first)
        if start < first - slack or end > last + slack:
            return None
        reached = []
        for segment in self.all:
            overlap = min(end, probe(segment.end)) - max(start, probe(segment.start))
            if overlap > slack:
                reached.append(segment)
        return tuple(reached) or None

    def _ends(self, found: re.Match[str]) -> tuple[Expr, Expr] | None:
        problem = self._key.problem
        assert isinstance(problem, Structure)
        if not found["points"]:
            start = found["start"] or found["first"] or found["above"]
            end = found["end"] or found["last"] or found["below"]
            return (
                self._position(start, problem) if start else self.all[0].start,
                self._position(end, problem) if end else self.all[-1].end,
            )
        for points in spelt_points(re.sub(" to | and ", "-", found["points"]), problem.points):
            return (problem.points[points[0]].x, problem.points[points[-1]].x) if points[1:] else None
        start, _, end = re.sub(" and ", " to ", found["points"]).partition(" to ")  # from a to L
        return (self._position(start, problem), self._position(end, problem)) if end else None

    def _position(self, text: str, problem: Structure) -> Expr:
        if text in problem.points and text not in problem.symbols:
            return problem.points[text].x
        return readings(text, self._key.scope)[0].value
