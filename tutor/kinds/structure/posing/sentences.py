"""The facts of a geometry step, joined where a person would say several in one sentence."""

from collections.abc import Iterable
from dataclasses import replace

from tutor.kinds.structure.posing.reasons import Apart, CosineRule, Isosceles, Slant, TurnedForce
from tutor.working.steps import Reason


def as_sentences(facts: Iterable[Reason]) -> list[Reason]:
    sentences: list[Reason] = []
    for fact in facts:
        if isinstance(fact, CosineRule):
            sentences += _unless_repeated(fact, sentences)
        elif isinstance(fact, Apart) and (index := _earlier_half(fact, sentences)) is not None:
            sentences[index] = _joined(sentences[index], fact) or fact
        elif sentences and (both := _joined(sentences[-1], fact)):
            sentences[-1] = both
        else:
            sentences.append(fact)
    return sentences


def _earlier_half(fact: Apart, before: list[Reason]) -> int | None:
    """Where the other distance between the same points was told, if nothing told since is needed for this one."""
    lengths = {abs(length) for gap in fact.gaps for length, _ in gap.pieces}
    for index, earlier in reversed(list(enumerate(before))):
        if not isinstance(earlier, Apart):
            return None
        if (earlier.start, earlier.end) == (fact.start, fact.end) and earlier.slant is None:
            return index
        if any(gap.size in lengths for gap in earlier.gaps):
            return None
    return None


def _joined(last: Reason, fact: Reason) -> Reason | None:
    """A line's run, its rise and its angle; or forces that are aimed alike. None for any other two."""
    if isinstance(last, Apart):
        return _of_one_line(last, fact) if last.slant is None else None
    if isinstance(last, TurnedForce) and isinstance(fact, TurnedForce):
        is_alike = fact.role and (last.role, last.heading) == (fact.role, fact.heading)
        return replace(last, others=(*last.others, fact.point)) if is_alike else None
    if isinstance(last, Isosceles) and isinstance(fact, Isosceles) and last.starts == fact.starts:
        return replace(last, others=(*last.others, fact.point))
    return None


def _of_one_line(last: Apart, fact: Reason) -> Apart | None:
    if isinstance(fact, Slant) and {fact.start, fact.end} == {last.start, last.end}:
        rests_on_it = all(gap.size == fact.sides[gap.axis] for gap in last.gaps)
        return replace(last, slant=fact) if rests_on_it else None
    if isinstance(fact, Apart) and (fact.start, fact.end) == (last.start, last.end):
        return replace(last, gaps=last.gaps + fact.gaps)
    return None


def _unless_repeated(rule: CosineRule, before: list[Reason]) -> list[Reason]:
    """A triangle that is an earlier one, moved along, is not worked again; nor is an equilateral one named twice."""
    rules = [each for each in before if isinstance(each, CosineRule)]
    again = any((each.lengths, each.base, each.by) == (rule.lengths, rule.base, rule.by) for each in rules)
    is_level_equilateral = rule.lengths[0] == rule.lengths[1] == rule.base and rule.tilt is None
    if any(each.point == rule.point and (is_level_equilateral or (again and each.again)) for each in rules):
        return []
    return [replace(rule, again=again, follows=bool(before) and isinstance(before[-1], CosineRule))]
