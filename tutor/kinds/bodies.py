"""The free bodies of a problem, as the checker and the coach ask for them."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from sympy import Symbol

from tutor.equilibrium.sums import Sum
from tutor.notation.names import name_of
from tutor.notation.writer import Notation
from tutor.working.bodies import FreeBody
from tutor.working.solution import Answer, Solution
from tutor.working.stages import Route, Stage
from tutor.working.steps import Reason, Step


@dataclass(frozen=True)
class Offer:
    """Something for a student to choose."""

    key: str  # it is stored in practice addresses, so it must stay the same in later releases
    label: str
    group: str = ""  # whole, joint, pin, member or part
    tags: tuple[str, ...] = ()  # the shapes of the figure that stand for it


@dataclass(frozen=True)
class NextSum:
    """An equation that a kind's own planner would write. The sum's `lines` are names of symbols."""

    body: FreeBody
    sum: Sum
    gives: Symbol
    zero_member: str = ""  # the member that it shows, by inspection, to carry nothing


class RefusedError(Exception):
    """A student's choice that cannot work. The template section `practice.CODE` says why, from `facts`."""

    def __init__(self, code: str, /, **facts: object) -> None:
        super().__init__(code)
        self.code, self.facts = code, facts


class Bodies(ABC):
    """A kind builds them as its solver does. Only `parts` is needed: the rest lets a student choose more freely."""

    opening: Sequence[Step] = ()  # to be worked before any body is chosen
    pieces_are_cut = False  # the pieces that a student picks are cut through, not kept together

    @abstractmethod
    def parts(self) -> list[FreeBody]:
        """Bodies whose equations together give all that statics can."""

    def named(self, word: str, subject: str) -> FreeBody | None:
        """The body that a user calls `joint` `B`. The words are whole, joint, member, section, left of, right of.

        For a name that starts with none of these, the word is empty and the subject is the whole name.
        """
        for body in self.parts():
            if body.kind == word and (word == "whole" or body.name == subject):
                return body
        return None

    # For the coach.

    def offers(self, notation: Notation) -> Sequence[Offer]:
        """The bodies that one click chooses."""
        offers = []
        for body in self.parts():
            key = f"{body.kind} {body.name}"
            if body.kind == "whole":
                offers.append(whole_offer(notation))
            else:
                offers.append(Offer(key, name_of(body.name), body.kind, (f"{body.kind}:{body.name}",)))
        return offers

    def offered(self, key: str) -> FreeBody:
        """The body of an offer. Any other key raises RefusedError."""
        word, _, subject = key.partition(" ")
        if body := self.named(word, subject):
            return body
        raise RefusedError("no_such_choice")

    def every_body(self) -> Iterable[FreeBody]:
        """Those on which the coach looks for a short way to an answer."""
        return self.parts()

    def title(self, body: FreeBody, notation: Notation) -> str:
        return notation.phrase("practice.title", body=body)

    def pieces(self, notation: Notation) -> Sequence[Offer]:
        """Things of which several are picked at once: members to cut, or parts to keep together."""
        return ()

    def pick(self, keys: Sequence[str], notation: Notation) -> Sequence[Offer]:
        """The bodies that these pieces can mean."""
        raise RefusedError("no_such_choice")

    def inspect(self, member: str, zero: Collection[Symbol]) -> tuple[Symbol, Reason]:
        """A member's force, and the rule that shows it to be zero when the forces `zero` are."""
        raise RefusedError("no_such_choice")

    def plan(self, wanted: Sequence[Symbol], known: Collection[Symbol]) -> Iterable[NextSum] | None:
        """The way on from any point, by the kind's own planner. With None, the coach follows the recorded working."""
        return None

    # For the diagnosis of a wrong answer.

    def last_stages(self, symbol: Symbol, solution: Solution) -> Iterable[Stage] | None:
        """Other equations that give this force from the rest. With None, the recorded bodies' plain sums are tried."""
        return None

    def other_routes(self, answer: Answer, solution: Solution, complete: Solution) -> Iterable[Route]:
        """Ways to this answer from the reactions that the record did not take. `complete` has every reaction."""
        return ()


def whole_offer(notation: Notation) -> Offer:
    return Offer("whole", notation.phrase("practice.whole"), "whole")
