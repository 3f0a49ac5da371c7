"""The reason for each step of a route, from what the steps before it have found and said."""

from collections.abc import Collection, Container, Iterable, Sequence

from sympy import Symbol, pi

from tutor.equilibrium.slopes import slope_of
from tutor.kinds.structure.truss.problem import CutMove
from tutor.kinds.structure.truss.solving import explain, reasons
from tutor.kinds.structure.truss.solving.inspection import Finding
from tutor.kinds.structure.truss.solving.joints import Sweep, unknown_at
from tutor.kinds.structure.truss.solving.model import Model, Side, TrussMove
from tutor.working.bodies import Force, FreeBody
from tutor.working.reasons import ForcesAlong, Resultant, Slope
from tutor.working.steps import Equation, Item, Reason

_MOST_RECALLED = 3  # forces found some steps back that are worth naming again


class Narrator:
    """Ask it about each step in order, and tell it when the step is `passed`."""

    def __init__(self, model: Model, wanted: Collection[str]) -> None:
        self._model = model
        self._wanted = wanted
        self.known: set[str] = set()
        self.zero: set[str] = set()  # by inspection
        self._last: Sequence[TrussMove] = ()  # the moves of the step before
        self._used: set[Side] = set()
        self._carried: dict[str, None] = {}  # the forces carried as symbols, and not yet closed on
        self._slopes_told: set[object] = set()
        self._put_off: set[str] = set()  # the joints that have been said to be passed over
        self._last_rule = ""
        self._side_kept = ("", "")  # at the last cut: where it lay, and why it was kept
        self._has_solved_a_joint = False
        self._has_solved_together = False
        self._plain_sum_told = False
        self._handed_told: set[str] = set()  # the loaded members whose force on a pin has been explained
        self._loads_told: set[str] = set()
        self._tempting_cut_told = False

    def passed(self, moves: Sequence[TrussMove], *, is_shown: bool) -> None:
        self.known.update(found.gives for found in moves)
        if is_shown:
            self._used.add(moves[0].body)
        if moves[0].together:
            self._has_solved_together = True
        self._last = moves

    def tells_why(self, found: TrussMove, equation: Equation) -> bool:
        """Whether the page gives the reason for this sum. That for a plain sum at a joint is given once."""
        why = equation.why
        if not isinstance(why, ForcesAlong):
            return True
        if why.axis == "across":
            return not (found.body.joint and explain.at_right_angles(found))  # which the joint's own sentence says
        if found.together or why.axis == "along":
            return False
        if not why.removed or not found.body.cut:
            return False
        if not found.body.joint:
            return True
        is_first, self._plain_sum_told = not self._plain_sum_told, True
        return is_first

    def zero_force(self, finding: Finding, moves: Sequence[TrussMove]) -> Reason:
        """The reason for one use of a rule of inspection. Its members count as known from here on."""
        side, members = moves[0].body, tuple(found.gives for found in moves)
        present = tuple(key for key in side.cut if key not in moves[0].needs)
        gone = tuple(key for key in side.cut if key in moves[0].needs)
        self.zero.update(members)
        self.known.update(members)
        self._used.add(side)
        symbols = self._symbols(members)
        again = finding.rule == self._last_rule and finding.rule in ("two", "in_line")
        self._last_rule = finding.rule
        is_answer = bool(_among(members, self._wanted))
        return reasons.ZeroForce(
            finding.rule, finding.joint, members, symbols, finding.in_line, present, gone, again, is_answer
        )

    def reactions(self, body: FreeBody, moves: Sequence[TrussMove], later: Sequence[TrussMove]) -> Reason:
        """The reason for a step on the whole truss, or on one side of a hinge. `later` holds the moves after it."""
        model, side = self._model, moves[0].body
        gives = {found.gives for found in moves}
        together = any(found.needs - self.known - gives for found in moves)
        if side.cut:
            was_open = bool(self._last) and moves[0].gives in self._last[-1].needs
            return reasons.HingedPart(moves[0].sum.point, body.points, together or was_open)
        return reasons.WholeTruss(
            unknowns=self._symbols(line.key for line in unknown_at(side, self.known)),
            found=self._symbols(key for key in model.reactions if key in gives),
            need=self._need(later),
            resultants=self._resultants(body),
            loaded=any(name in model.bodies.loaded for name in body.members),
            together=together,
            repeated=side in self._used,
        )

    def _need(self, later: Sequence[TrussMove]) -> reasons.NeedForReactions:
        """What calls for the reactions now."""
        if self._last:
            return "again"
        model = self._model
        work = [found for found in later if found.purpose != "react"]
        user = self._first_to_use_a_reaction(work)
        if user is None:
            return "asked"
        if not user.joint:
            return "cut"
        if not Sweep(model, set(self.known)).starts():
            is_crowded = all(len(unknown_at(side, self.known)) > 2 for side in model.at.values())
            return "no_start" if is_crowded else "in_line"
        if not model.reactions.keys().isdisjoint(self._wanted):
            return "asked"
        return "start" if user is work[0].body else "reach"

    def _first_to_use_a_reaction(self, work: Sequence[TrussMove]) -> Side | None:
        """The first free body of `work` that needs a reaction which `work` does not itself give."""
        found_before = self._model.reactions.keys() - {found.gives for found in work}
        for found in work:
            if not found_before.isdisjoint(found.needs):
                return found.body
        return None

    def joint(self, body: FreeBody, moves: Sequence[TrussMove], items: Sequence[Item]) -> Reason:
        side = moves[0].body
        started, carrying = self._carry(moves)
        lead, recalled = self._lead(moves[0])
        follows_a_dictated_step = bool(self._last) and self._last[0].dictated
        again, self._has_solved_a_joint = self._has_solved_a_joint, True
        handed = _among(side.cut, self._model.bodies.loaded.keys() - self._handed_told)
        self._handed_told.update(handed)
        return reasons.JointChoice(
            joint=side.joint,
            unknowns=self._symbols(line.key for line in unknown_at(side, self.known) if line.key not in carrying),
            gives=self._symbols(found.gives for found in moves),
            lead=lead,
            just_found=self._symbols(recalled),
            crowded=() if carrying else self._crowded(side.joint, again),
            left_out=self._left_out(body),
            handed=handed,
            slopes=self._slopes(body, items),
            starts_carrying=self._symbols(started),
            carrying=self._symbols(carrying),
            closes=any(found.purpose == "close" for found in moves),
            first=not follows_a_dictated_step,
            again=again,
            together=bool(moves[0].together),
            together_before=self._has_solved_together,
            square=self._symbols(explain.at_right_angles(moves[0])),
        )

    def _crowded(self, joint: str, again: bool) -> tuple[str, ...]:
        """The joints that a student might try instead of this one. Straight after a section there are none.

        After the first joint, a student is tempted only by one that comes earlier in the order of the points.
        """
        model, last_joint = self._model, ""
        if self._last:
            last_joint = self._last[0].body.joint
            if not last_joint and self._last[0].purpose != "react":
                return ()
        crowded = explain.crowded_neighbours(model, joint, last_joint, self.known)
        if again:
            crowded = tuple(
                other for other in crowded if model.order[other] < model.order[joint] and other not in self._put_off
            )
            self._put_off.update(crowded)
        return crowded

    def _carry(self, moves: Sequence[TrussMove]) -> tuple[list[str], list[str]]:
        """The forces that start to be carried as symbols at this joint, and all that are carried there."""
        used: set[str] = set()
        for found in moves:
            if found.purpose in ("carry", "close"):
                used |= found.needs
        if not used:
            return [], []
        solved = {found.gives for found in moves if found.purpose != "close"}
        new = used - self.known - solved - self._carried.keys()
        started = [key for key in moves[0].body.lines if key in new]
        self._carried |= dict.fromkeys(started)
        carrying = list(self._carried)
        for found in moves:
            if found.purpose == "close":
                self._carried.pop(found.gives, None)
        return started, carrying

    def _lead(self, first: TrussMove) -> tuple[reasons.LeadToJoint, Sequence[str]]:
        """What opens the way to a joint, and the forces found that do so."""
        if first.dictated:
            return "dictated", ()
        if not self._last:
            return "free_end", ()
        if just_found := _among(first.body.lines, {found.gives for found in self._last}):
            lead: reasons.LeadToJoint = "earlier" if self._last[0].purpose == "react" else "next"
            return lead, just_found
        found_earlier = self._found_by_equations(first.body.lines)
        if 0 < len(found_earlier) <= _MOST_RECALLED:
            return "earlier", found_earlier
        return "none", found_earlier

    def _found_by_equations(self, keys: Iterable[str]) -> tuple[str, ...]:
        """Those of the keys that are known, and not by inspection."""
        return tuple(key for key in keys if key in self.known and key not in self.zero)

    def section(
        self, body: FreeBody, moves: Sequence[TrussMove], items: Sequence[Item], later: Sequence[TrussMove]
    ) -> Reason:
        model, first = self._model, moves[0]
        side = first.body
        opens = first.purpose == "open"
        gives = [found.gives for found in moves]
        cut = explain.in_order_of_the_cut(model, side)
        unknowns = tuple(key for key in cut if key not in self.known)
        leads_to = [] if opens else self._leads_to(gives, later)
        tempting = None
        is_roundabout = bool(leads_to) or len(unknowns) > 3
        if is_roundabout and not opens and not first.dictated:
            tempting = self._tempting_cut(leads_to or gives)
        where, because = explain.where_it_lies(model, side), self._why_this_side(first)
        again = bool(where) and (where, because) == self._side_kept
        self._side_kept = (where, because)
        return reasons.SectionChoice(
            cut=cut,
            targets=_among(cut, gives),
            leads_to=_among(leads_to, model.ends),
            unknowns=unknowns,
            known=self._found_by_equations(cut),
            left_out=_among(cut, self.zero),
            joints=model.in_file_order(side.joints),
            where=where,
            because=because,
            again=again,
            opens=opens,
            tempting=tempting,
            resultants=self._resultants(body),
            slopes=self._slopes(body, items),
        )

    def _leads_to(self, gives: Sequence[str], later: Sequence[TrussMove]) -> list[str]:
        """The next wanted unknown, where this step gives none and only prepares for it."""
        if _among(gives, self._wanted):
            return []
        for found in later:
            if found.gives in self._wanted:
                return [found.gives]
        return []

    def _tempting_cut(self, keys: Sequence[str]) -> reasons.TemptingCut | None:
        """Why the obvious cut will not do for these unknowns. A page says so only once."""
        if self._tempting_cut_told:
            return None
        tempting = explain.tempting_cut(self._model, _among(keys, self._model.ends))
        self._tempting_cut_told = tempting is not None
        return tempting

    def _why_this_side(self, first: TrussMove) -> reasons.WhyThisSide:
        if first.dictated:
            for entry in self._model.truss.route:
                if isinstance(entry, CutMove) and entry.keep in first.body.joints:
                    return "dictated"
        return explain.why_this_side(self._model, first.body)

    def check(self, kind: reasons.CheckKind, body: FreeBody, side: Side, items: Sequence[Item]) -> Reason:
        sections = [used for used in self._used if used.cut and not used.joint]
        names_cut = body.kind == "section" and len(sections) > 1
        return reasons.TrussCheck(
            kind=kind,
            body=body.kind,
            joint=side.joint,
            cut=explain.in_order_of_the_cut(self._model, side) if names_cut else (),
            used=side in self._used,
            resultants=self._resultants(body),
            slopes=self._slopes(body, items),
        )

    def _symbols(self, keys: Iterable[str]) -> tuple[Symbol, ...]:
        return tuple(self._model.symbols[key] for key in keys)

    def _left_out(self, body: FreeBody) -> tuple[str, ...]:
        """The members that are cut and have no force drawn."""
        drawn = {force.member for force in body.forces if force.role == "axial"}
        return tuple(key for key in body.cut if key not in drawn)

    def _resultants(self, body: FreeBody) -> tuple[Resultant, ...]:
        """The working of each distributed load on the body that no earlier step has given."""
        bodies = self._model.bodies
        found: list[Resultant] = []
        for name in body.members:
            member = bodies.loaded.get(name)
            if member and name not in self._loads_told and not bodies.is_taken_out(name):
                self._loads_told.add(name)
                found += member.resultants
        return tuple(found)

    def _slopes(self, body: FreeBody, items: Sequence[Item]) -> tuple[Slope, ...]:
        """Where the ratios come from, for each slope that enters an equation for the first time."""
        slopes = []
        for item in items:
            if not isinstance(item, Equation):
                continue
            for force in _forces_named_in(item, body):
                slant = force.direction.slope or force.direction.angle
                if force.role != "axial" or slant is None or slant in self._slopes_told:
                    continue
                self._slopes_told.add(slant)
                # An angle is on the diagram. Only that of 45° comes from the lengths, as a slope does.
                truss = self._model.truss
                is_in_geometry = force.direction.slope and force.direction.angle and truss.placements
                if (force.direction.slope or (slant == pi / 4 and not truss.is_posed_at_45)) and not is_in_geometry:
                    slopes.append(slope_of(force, self._model.bodies.sheet.numerics))
        return tuple(slopes)


def _forces_named_in(equation: Equation, body: FreeBody) -> list[Force]:
    """The force that the equation's axis follows, if any, and then those of its terms."""
    forces = []
    if isinstance(equation.why, ForcesAlong):
        forces += [force for force in body.forces if force.size == equation.why.line]
    return forces + [term.source for term in equation.terms if isinstance(term.source, Force)]


def _among(keys: Iterable[str], chosen: Container[str]) -> tuple[str, ...]:
    """Those of the keys that are in `chosen`, in their own order."""
    return tuple(key for key in keys if key in chosen)
