"""The route through a truss: joints or sections, and which of each.

The policy is three ordered lists: `_by_best_method` picks the method, `_by_joints` picks where to start, and
`_past_a_dead_end` picks what to do where no joint can be solved. `joints.py` ranks the joints, and `sections.py` prices
the cuts.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from tutor.equilibrium.moves import given_by, unmet
from tutor.equilibrium.sums import SUM_X
from tutor.kinds.structure.truss.solving.carrying import carry_round
from tutor.kinds.structure.truss.solving.dictated import Dictation
from tutor.kinds.structure.truss.solving.inspection import Finding, inspect
from tutor.kinds.structure.truss.solving.joints import Sweep, odd_one_out, unknown_at
from tutor.kinds.structure.truss.solving.model import Model, TrussMove, move
from tutor.kinds.structure.truss.solving.plans import needed_moves, without_detours
from tutor.kinds.structure.truss.solving.reactions import Reactions
from tutor.kinds.structure.truss.solving.sections import Candidate, SectionSearch
from tutor.kinds.structure.truss.solving.slanted import has_awkward_axes, without_awkward_axes

_FEW_MEMBERS = 4  # so few wanted members may be worth a section
_MOST_STARTS = 4
_OPENING_CUT_SIZES = (3, 5)  # the most members in a cut that opens the way: small cuts are tried first
_OPENINGS_AT_ONCE = 40


@dataclass(frozen=True)
class Route:
    moves: tuple[TrussMove, ...]
    method: Literal["joints", "sections"]
    by_joints: int = 0  # how many joints it would take, where sections were chosen instead


class Planner:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.reactions = Reactions(model)
        self.findings: list[Finding] = inspect(model)
        self._inspected = [found for finding in self.findings for found in finding.moves]
        self._zero = given_by(self._inspected)
        self._search = SectionSearch(
            model, self.reactions.obtainable, self._inspected, prefer_cuts=model.truss.method == "sections"
        )

    def route(self, wanted: Sequence[str]) -> Route:
        """The moves that a lecturer would take to the `wanted` unknowns, which must be ones that statics can give."""
        route = self._by_best_method(wanted)
        if self._should_open_with_reactions(route, wanted):
            route = replace(route, moves=self._reactions_first(route.moves, wanted))
        if self._could_avoid_awkward_joints(route):
            route = replace(route, moves=self._round_awkward_joints(route.moves, wanted))
        moves = self._with_idle_reactions(route.moves)
        return replace(route, moves=tuple(without_awkward_axes(self.model, moves)))

    def _by_best_method(self, wanted: Sequence[str]) -> Route:
        method = self.model.truss.method
        dictated = Dictation(self.model, self.reactions.obtainable, self._zero, wanted).moves()

        # 1. Sections, where the teacher asks for them: by name, or by dictating a cut.
        dictates_a_cut = any(not found.body.joint for found in dictated)
        if method == "sections" or (method == "auto" and dictates_a_cut):
            return Route(self._by_sections(wanted, dictated), "sections")

        # 2. Sections, where the choice is free, few members are wanted, and cutting saves work.
        by_joints = self._by_joints(wanted, dictated)
        if method == "auto" and not dictated and self._wants_few_members(wanted):
            by_sections = self._by_sections(wanted, dictated)
            if _saves_work(by_sections, by_joints):
                return Route(by_sections, "sections", _count_free_bodies(by_joints))

        # 3. Otherwise joints.
        return Route(by_joints, "joints")

    def _with_idle_reactions(self, moves: Sequence[TrussMove]) -> Sequence[TrussMove]:
        """The moves, with A_x = 0 added to the reactions where a later diagram would show it as one more unknown."""
        on_the_whole = [index for index, found in enumerate(moves) if found.body is self.model.whole]
        if not on_the_whole:
            return moves
        drawn = {key for found in moves if found.purpose == "solve" for key in found.body.lines}
        for key in (self.model.idle & self.reactions.obtainable & drawn) - given_by(moves):
            extra = move(self.model.whole, SUM_X, key, "react")
            if SUM_X.share(self.model.whole.lines[key]) and not extra.needs:
                return [*moves[: on_the_whole[-1] + 1], extra, *moves[on_the_whole[-1] + 1 :]]
        return moves

    def _should_open_with_reactions(self, route: Route, wanted: Sequence[str]) -> bool:
        """Whether the route leaves to its last joints reactions that the whole truss gives more directly."""
        if route.method != "joints" or self.model.truss.route:
            return False
        if not any(self.model.bodies.supports.needed(asked) for asked in self.model.truss.find):
            return False  # a cable's tension that is found only to see that it pulls can wait for its joint
        left_to_joints = {found.gives for found in route.moves if found.purpose != "react"}
        reactions = self.model.reactions.keys() & wanted
        if left_to_joints.isdisjoint(reactions) or not reactions <= self.reactions.obtainable:
            return False
        if len(self.model.joints) == 3:  # the three joints of a triangle are as quick, if each is plain
            return has_awkward_axes(self.model, route.moves)
        return len(self.model.joints) > 3

    def _reactions_first(self, moves: Sequence[TrussMove], wanted: Sequence[str]) -> tuple[TrussMove, ...]:
        """The reactions, then the same joints in the same order; or a fresh start, if the first was awkward."""
        worked = [found for found in _without_inspection(moves) if found.body.joint]
        if has_awkward_axes(self.model, [*self._inspected, *worked[:1]]):
            return self._by_joints(wanted, [], from_a_free_end=False)
        sweep = self._sweep([], self.reactions.obtainable)
        taken: list[TrussMove] = []
        for joint in dict.fromkeys(found.body.joint for found in worked):
            taken += sweep.take(joint)
        return self._finished(taken + self._to_the_end(sweep, wanted), wanted)

    def _could_avoid_awkward_joints(self, route: Route) -> bool:
        """Whether it has such a joint, and a choice of joints. A start at a free end is worth one."""
        if route.method != "joints" or self.model.truss.route:
            return False
        has_reactions = any(found.purpose == "react" for found in route.moves)
        return has_reactions and has_awkward_axes(self.model, route.moves)

    def _round_awkward_joints(self, moves: tuple[TrussMove, ...], wanted: Sequence[str]) -> tuple[TrussMove, ...]:
        """An order of joints that is no longer and needs no equations solved together; or else the same moves."""
        sweep = Sweep(self.model, self._zero.union(self.reactions.obtainable), plain_first=True)
        taken = sweep.run(wanted)
        if not sweep.known.issuperset(wanted):
            return moves
        other = self._finished(taken, wanted)
        is_better = len(other) <= len(moves) and not has_awkward_axes(self.model, other)
        return other if is_better else moves

    def onward(self, wanted: Sequence[str], known: frozenset[str], textbook: Route) -> list[TrussMove]:
        """The moves left once a student has found `known`.

        There are two routes: the rest of the textbook's, and a fresh one. The textbook's comes first for a student
        who has kept to it, and otherwise the shorter. The other follows in case it falls short.
        """
        left = [key for key in wanted if key not in known]
        rest_of_textbook = needed_moves([found for found in textbook.moves if found.gives not in known], left)
        method = self.model.truss.method
        cuts: list[TrussMove] = []
        if method == "sections" or (method == "auto" and len(wanted) <= _FEW_MEMBERS):
            cuts = self._search.plan(left, set(known))
        fresh = self._fresh_route(cuts, left, known)
        has_kept_to_it = known == given_by(needed_moves(textbook.moves, wanted)[: len(known)])
        if has_kept_to_it or len(rest_of_textbook) <= len(fresh):
            return rest_of_textbook + fresh
        return fresh + rest_of_textbook

    def _wants_few_members(self, wanted: Sequence[str]) -> bool:
        """Whether, of the members that inspection leaves, a few are wanted and some are not."""
        members = self.model.ends.keys() - self._zero
        count = len(members.intersection(wanted))
        return 0 < count <= _FEW_MEMBERS and count < len(members)

    def _by_sections(self, wanted: Sequence[str], dictated: list[TrussMove]) -> tuple[TrussMove, ...]:
        """The teacher's moves, then chains of cuts, then joints for whatever those do not reach."""
        known = given_by(dictated)
        for found in dictated:
            known |= found.needs
        moves = dictated + _without_inspection(self._search.plan(wanted, known))  # the search adds to `known`
        if not known.union(self.reactions.obtainable).issuperset(wanted):
            moves += self._to_the_end(self._sweep(moves, self.reactions.obtainable), wanted)
        return self._finished(moves, wanted)

    def _by_joints(
        self, wanted: Sequence[str], dictated: list[TrussMove], *, from_a_free_end: bool = True
    ) -> tuple[TrussMove, ...]:
        """The shortest of these routes. A later one wins only by being shorter than all before it."""
        members, obtainable = self.model.ends, self.reactions.obtainable
        members_wanted = len(members.keys() & wanted)
        routes = []

        # 1. From a free end, with no reactions first, as for a cantilever.
        if from_a_free_end and members_wanted and not dictated:
            sweep = self._sweep([], ())
            moves = sweep.run(wanted)
            if sweep.known.issuperset(wanted):
                routes.append(self._finished(moves, wanted))
                if members_wanted == len(members):
                    return routes[0]

        # 2. The reactions first, and then from the best joint.
        sweep = self._sweep(dictated, obtainable)
        other_starts = sweep.starts()[1:_MOST_STARTS]
        routes.append(self._finished(dictated + self._to_the_end(sweep, wanted), wanted))

        # The order of the joints changes the length only where some members are not wanted.
        if 0 < members_wanted < len(members) - len(self._inspected):
            # 3. From one of the next best joints.
            for start in other_starts:
                sweep = self._sweep(dictated, obtainable)
                routes.append(self._finished(dictated + sweep.take(start) + self._to_the_end(sweep, wanted), wanted))

            # 4. From all the ends in turn.
            sweep = self._sweep(dictated, obtainable, by_neighbours=False)
            routes.append(self._finished(dictated + self._to_the_end(sweep, wanted), wanted))
        return min(routes, key=len)

    def _to_the_end(self, sweep: Sweep, wanted: Sequence[str]) -> list[TrussMove]:
        """The moves that take a sweep from joint to joint until all that is wanted is known."""
        moves = sweep.run(wanted)
        while not sweep.known.issuperset(wanted):
            opening = self._past_a_dead_end(sweep.known, wanted)
            sweep.learn(opening)
            moves += opening + sweep.run(wanted)
        return moves

    def _past_a_dead_end(self, known: set[str], wanted: Sequence[str]) -> list[TrussMove]:
        """The moves that find something new where no joint can be solved."""
        # 1. One equation on a section, as for a compound truss.
        if section := self._opening_section(known):
            return [replace(section.move, purpose="open")]

        # 2. A joint where all the unknowns but one are in line.
        for joint in self.model.joints:
            if moves := odd_one_out(self.model, joint, known):
                return moves

        # 3. A force carried as a symbol round the joints, as for a complex truss.
        return carry_round(self.model, known, wanted)

    def _opening_section(self, known: set[str]) -> Candidate | None:
        """The best single equation on a cut: one that brings a joint down to two unknowns, then the cheapest."""
        model = self.model

        def nearest_joint(key: str) -> tuple[int, int]:
            return min(self._distance_from_solved(joint, known) for joint in model.joints_of(key))

        def rank(candidate: Candidate) -> tuple[bool, float]:
            return not self._opens_a_joint(candidate.move.gives, known), candidate.cost

        # Cuts are slow to find, so the likeliest members are tried first, a batch at a time.
        left = sorted(
            (key for key in model.symbols if key not in known and key not in model.redundant), key=nearest_joint
        )
        for most_cut in _OPENING_CUT_SIZES:
            for start in range(0, len(left), _OPENINGS_AT_ONCE):
                batch = left[start : start + _OPENINGS_AT_ONCE]
                candidates = [self._search.direct(key, known, most_cut) for key in batch]
                if usable := list(filter(None, candidates)):
                    return min(usable, key=rank)
        return None

    def _distance_from_solved(self, joint: str, known: set[str]) -> tuple[int, int]:
        """A sort key: the joint with the fewest unknowns first, and then the one with the most forces found."""
        side = self.model.at[joint]
        unknown = len(unknown_at(side, known))
        found = len(side.lines) - unknown
        return unknown, -found

    def _opens_a_joint(self, key: str, known: set[str]) -> bool:
        return any(len(unknown_at(self.model.at[joint], known)) == 3 for joint in self.model.joints_of(key))

    def _sweep(self, earlier: list[TrussMove], known: Collection[str], *, by_neighbours: bool = True) -> Sweep:
        """A sweep that starts after the `earlier` moves, knowing also `known` and the zero-force members."""
        sweep = Sweep(self.model, self._zero.union(known), by_neighbours=by_neighbours)
        sweep.learn(earlier)
        return sweep

    def _finished(self, moves: list[TrussMove], wanted: Sequence[str]) -> tuple[TrussMove, ...]:
        """Only the moves that are needed: inspection first, then the reactions that the rest use, then the rest."""
        kept = without_detours(needed_moves([*self._inspected, *moves], wanted), wanted)
        inspected = [found for found in kept if found.purpose == "inspect"]
        reactions = self.reactions.moves(unmet(kept, wanted) | self._reactions_taken_as_known(kept))
        found_first = given_by(reactions)
        rest = [found for found in _without_inspection(kept) if found.gives not in found_first]
        return (*inspected, *reactions, *rest)

    def _reactions_taken_as_known(self, moves: list[TrussMove]) -> set[str]:
        """The reactions that a dictated move uses before any move has given them."""
        used: set[str] = set()
        given: set[str] = set()
        for found in moves:
            if found.dictated:
                used |= (found.needs & self.reactions.obtainable) - given
            given.add(found.gives)
        return used

    def _fresh_route(self, cuts: list[TrussMove], left: list[str], known: frozenset[str]) -> list[TrussMove]:
        """Inspection and the reactions, then `cuts`, then joints: as much of each as the unknowns `left` need."""
        inspected = [found for found in self._inspected if found.gives not in known]
        cuts = _without_inspection(cuts)
        sweep = self._sweep(cuts, known | self.reactions.obtainable)
        kept = needed_moves([*inspected, *cuts, *self._to_the_end(sweep, left)], left)
        reactions = self.reactions.moves(unmet(kept, left) - known, known)
        return sorted([*reactions, *kept], key=lambda found: found.purpose != "inspect")


def _without_inspection(moves: Sequence[TrussMove]) -> list[TrussMove]:
    return [found for found in moves if found.purpose != "inspect"]


def _count_free_bodies(moves: Sequence[TrussMove]) -> int:
    """How many joints and sections are drawn, after the reactions."""
    return len({found.body for found in moves if found.purpose not in ("react", "inspect")})


def _saves_work(by_sections: Sequence[TrussMove], by_joints: Sequence[TrussMove]) -> bool:
    """Whether the route by sections does make a cut, and takes fewer free bodies and no more equations."""
    makes_a_cut = any(found.purpose == "solve" and not found.body.joint for found in by_sections)
    fewer_bodies = _count_free_bodies(by_sections) < _count_free_bodies(by_joints)
    return makes_a_cut and fewer_bodies and len(by_sections) <= len(by_joints)
