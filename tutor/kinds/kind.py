"""What a kind of problem gives to the rest of the program."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from sympy import Expr

from tutor.kinds.marking import Marking
from tutor.loading.context import Context
from tutor.problem.base import Asked, Problem
from tutor.working.bodies import FreeBody
from tutor.working.solution import Solution
from tutor.working.worksheet import Worksheet

if TYPE_CHECKING:
    from tutor.figures.outline import Outline
    from tutor.figures.structure.actions import WorkSoFar
    from tutor.figures.toolkit.scene import Scene
    from tutor.kinds.bodies import Bodies
    from tutor.notation.writer import Notation

P = TypeVar("P", bound=Problem)


@dataclass(frozen=True)
class Figures(Generic[P]):
    problem: "Callable[[P, Notation], Scene | None]"
    step: "Callable[[Solution, int, Notation], Scene | None]"  # of the step with this index
    results: "Callable[[Solution, Notation], Sequence[tuple[str, Scene]]] | None" = None  # each with its caption's key
    body: "Callable[[P, FreeBody, Notation, WorkSoFar], Scene] | None" = None  # of any body that `Bodies` offers
    progress: "Callable[[P, Notation, Mapping[str, Expr]], Scene] | None" = None  # with the members' forces so far
    # Results that the steps draw, to be drawn again where the answers stand without the working.
    recap: "Callable[[Solution, Notation], Sequence[tuple[str, Scene]]] | None" = None
    # A body with nothing on it. Without this, students are given each diagram and do not draw it.
    outline: "Callable[[P, FreeBody, Notation], Outline | None] | None" = None
    is_wide: bool = False  # several views side by side, which a narrow screen should scroll and not shrink


@dataclass(frozen=True, kw_only=True)
class Kind(Generic[P]):
    keys: tuple[str, ...]  # its own top-level keys of a problem file; with `up`, it may be posed in space
    read: Callable[[Context], P]  # fills `kind`, the kind's own fields and `ordered`; the loader does the rest
    asked: Callable[[P, str], Asked]  # what one name of `find` means; InputError if it means nothing
    usual: Callable[[P], Sequence[str]]  # the names to find when the file lists none
    solve: Callable[[P], Solution]
    # These three are optional: see tutor.kinds.requirements.
    meets_requirements: Callable[[P], bool] | None = None  # whether `solve` settles this problem's requirements itself
    takes_stated_forces: bool = False  # `solve` treats as known the forces in `Problem.stated`
    own_route: Callable[[Solution], Solution | None] | None = None  # to the same answers, once `require` has been met
    # What follows is fetched by a function, so that a command imports only what it uses.
    figures: Callable[[], Figures[P]] | None = None
    marking: Callable[[], Marking[P]] = Marking
    # Without bodies, equations are checked on the recorded ones alone, and practice follows the recorded steps.
    bodies: "Callable[[P, Worksheet], Bodies | None] | None" = None
    # Where a sort of problem within the kind is solved and drawn by a `Kind` of its own: that one, or else None.
    subkind: "Callable[[P], Kind[Any] | None] | None" = None
    body_names: str = "whole"  # examples, for the message about a name that is none
