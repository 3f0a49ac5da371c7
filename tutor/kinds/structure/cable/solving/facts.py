"""What settles a cable's shape: a known point, its sag, its length, or a required value."""

from dataclasses import dataclass

from sympy import Expr

from tutor.errors import InputError
from tutor.kinds.structure.cable.problem import Cable
from tutor.problem.base import Asked


@dataclass(frozen=True)
class Fact:
    asked: Asked
    value: Expr

    @property
    def is_pull(self) -> bool:
        """Whether it gives the horizontal pull outright."""
        asked = self.asked
        return asked.quantity == "reaction_x" or (asked.quantity == "tension" and not asked.point and not asked.member)


def facts_of(cable: Cable) -> list[Fact]:
    facts = []
    for point, height in cable.heights.items():
        if point not in cable.ends:
            facts.append(Fact(Asked(f"y({point})", "height", point), height))
    for quantity, value in (("sag", cable.sag), ("length", cable.length)):
        if value is not None:
            facts.append(Fact(Asked(quantity, quantity), value))
    if cable.requirements:
        facts += [Fact(bound.asked, bound.value) for bound in cable.requirements.required]
    return facts


def seeks_its_span(cable: Cable) -> bool:
    """Whether it is a level catenary whose one unknown is its span, with two facts that give it in closed form."""
    if cable.form != "catenary" or cable.rise != 0 or len(cable.unknowns) != 1 or not cable.span.has(*cable.unknowns):
        return False
    facts = facts_of(cable)
    sorts = {sort_of(fact, cable) for fact in facts}
    data = [cable.intensity, cable.span.diff(*cable.unknowns), *(fact.value for fact in facts)]
    is_elsewhere = any(value is not None and value.has(*cable.unknowns) for value in data)
    return len(facts) == len(sorts) == 2 and "" not in sorts and not is_elsewhere


def sort_of(fact: Fact, cable: Cable) -> str:
    """On a level catenary: pull, tension (at a support), sag or length; empty for any other fact."""
    quantity = fact.asked.quantity
    if fact.is_pull:
        return "pull"
    if quantity == "T_max" or (quantity == "tension" and fact.asked.point in cable.ends):
        return "tension"
    return quantity if quantity in ("sag", "length") else ""


def meets_requirements(cable: Cable) -> bool:
    """A `require` with no unknown to settle is the cable's one fact."""
    requirements = cable.requirements
    if requirements is None or requirements.extreme or requirements.has_limits:
        return False
    return requirements.open in ((), (cable.sought_sag,)) or seeks_its_span(cable)


def checked_facts(cable: Cable) -> list[Fact]:
    """The facts, once they are seen to be as many as are needed: one, and one known point for each unknown load."""
    unknowns = [symbol for symbol in cable.unknowns if symbol != cable.sought_sag]
    facts, wanted = facts_of(cable), 1 + len(unknowns)
    _refuse_slopes(cable, facts)
    if seeks_its_span(cable):
        return facts
    if not facts:
        fix = "Give the height of a third point, 'sag', 'length', or a value such as 'require: {T_max: 5 kN}'."
        raise InputError("Nothing settles how far this cable hangs down.", fix, cable.file)
    names = ", ".join(fact.asked.name for fact in facts)
    if len(facts) > wanted:
        fix = "Keep one, and give other points by x alone; or add an unknown for each further fact."
        raise InputError(f"One fact settles a cable's shape, and this has {len(facts)}: {names}.", fix, cable.file)
    if not unknowns:
        return facts
    geometry = [*cable.xs.values(), *cable.heights.values()]
    by_points = cable.form == "polygon" and all(fact.asked.quantity == "height" for fact in facts)
    if len(facts) < wanted or not by_points or any(value.has(*cable.unknowns) for value in geometry):
        fix = "Give one more fact for each unknown under 'require', as in 'require: {T_max: 5 kN}'."
        raise InputError(f"Nothing settles {', '.join(map(str, cable.unknowns))}.", fix, cable.file)
    return facts


def _refuse_slopes(cable: Cable, facts: list[Fact]) -> None:
    if any(fact.asked.quantity == "slope" for fact in facts):
        fix = "Give the height of a point, the sag, the length or a tension instead."
        raise InputError("A slope can be asked of a cable, but it cannot settle its shape.", fix, cable.file)
