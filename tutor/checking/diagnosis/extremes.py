"""The mistakes in finding a beam's greatest moment that lie in no equation of the working."""

from sympy import Expr

from tutor.checking.answers.attempts import Attempt
from tutor.checking.diagnosis.causes import alike, closeness
from tutor.checking.key import Key, Target
from tutor.exact.units import MOMENT
from tutor.problem.structure import X
from tutor.working.solution import Segment, Solution

_EXTREMES = ("M_max", "M_min", "M_abs")
_PLACES = ("x(M_max)", "x(M_min)", "x(M_abs)")
_MOST_SEGMENTS = 6  # among more, the end of one would explain any value


def is_moment_at_a_point(attempt: Attempt, target: Target, key: Key) -> bool:
    """Whether an extreme was taken to be the moment at a load or a support where it does not lie."""
    quantity = target.answer.asked.quantity
    if quantity not in _EXTREMES:
        return False
    moments = [segment.value.subs(X, place) for segment in _segments(key) for place in (segment.start, segment.end)]
    moments = moments or _moments_at_points(target.solution)
    return any(_is_typed(abs(moment) if quantity == "M_abs" else moment, attempt) for moment in moments)


def _moments_at_points(solution: Solution) -> list[Expr]:
    """The bending moments that a working finds at named points, where it has no one M(x); none if they are many."""
    moments = []
    for symbol, unknown in solution.unknowns.items():
        if unknown.role == "internal" and unknown.dimension == MOMENT and unknown.owner and symbol in solution.values:
            moments.append(solution.values[symbol])
    return moments if len(moments) <= _MOST_SEGMENTS and not any(moment.has(X) for moment in moments) else []


def is_from_another_point(attempt: Attempt, target: Target, key: Key) -> bool:
    """Whether the place of an extreme was measured from an end of its segment, or from the far end of the beam."""
    if target.answer.asked.quantity not in _PLACES:
        return False
    segments = _segments(key)
    for segment in segments:
        behind, ahead = target.value - segment.start, segment.end - target.value
        distances = (*attempt.probes.floats(behind), *attempt.probes.floats(ahead))
        if distances and min(distances) > 0:
            return any(_is_typed(distance, attempt) for distance in (behind, ahead, segments[-1].end - target.value))
    return False


def _segments(key: Key) -> list[Segment]:
    """Those of M(x); none if they are too many."""
    if key.problem.is_large:
        return []
    for answer in key.complete.answers.values():
        if answer.asked.quantity == "M(x)" and isinstance(answer.exact, tuple) and len(answer.exact) <= _MOST_SEGMENTS:
            return [piece for piece in answer.exact if isinstance(piece, Segment)]
    return []


def _is_typed(value: Expr, attempt: Attempt) -> bool:
    """Zero is never matched: it is the moment at most ends."""
    typed = attempt.probes.floats(attempt.value)
    return any(typed) and alike(typed, attempt.probes.floats(value), closeness(attempt, typed[0]))
