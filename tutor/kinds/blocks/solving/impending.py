"""Each way in which a block can be about to move, worked on a free body of its own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from sympy import Expr, S, Symbol

from tutor.equilibrium.limits.cases import Case
from tutor.equilibrium.limits.closing_check import at_limit
from tutor.equilibrium.limits.ends import Limits, Worked
from tutor.equilibrium.limits.rest_range import BEARINGS, end_of, just_beyond
from tutor.equilibrium.root import Root
from tutor.equilibrium.roots import nearest_root
from tutor.exact.directions import ALONG_X, ALONG_Y
from tutor.exact.roots.algebraic import coefficients
from tutor.exact.roots.scan import Margin, along, first_failure, value_at
from tutor.exact.vectors import ORIGIN
from tutor.kinds.blocks.solving import reasons
from tutor.kinds.blocks.solving.bodies import BlockBodies, Contact, Mode
from tutor.kinds.blocks.solving.closing_check import closing_check
from tutor.kinds.blocks.solving.surface import straight_slip
from tutor.notation.names import symbol_tex
from tutor.working.bodies import Couple, FreeBody
from tutor.working.steps import Item, Mistake, Step

_Working = tuple[FreeBody, list[Item], Root]


class StraightLimits:
    """For forces that all lie in the vertical plane of the slope."""

    def __init__(self, bodies: BlockBodies, limits: Limits) -> None:
        self.symbols: dict[tuple[int, str], Symbol] = {}  # of the other quantities, by the end of the range
        self._bodies, self._limits, self._sheet = bodies, limits, bodies.sheet
        self._unknown, self._margins = limits.at_rest.unknown, bodies.margins()
        self._asked = {asked.quantity for asked in bodies.block.find}
        self._wants_forces = bool(self._asked & {"normal", "friction"})
        self._count = 0
        geometry = [part for f in bodies.applied for part in (f.at.x, f.at.y, f.direction.unit.x, f.direction.unit.y)]
        self._in_sizes = not any(part.has(self._unknown) for part in (*geometry, bodies.block.width or S.One))

    def work(self, sides: Sequence[int]) -> None:
        if (
            self._bodies.block.has_one_value
            and sides
            and all(next(iter(self._modes(s))).action == "slide" for s in sides)
        ):
            self._work_one_value(sides)
            return
        for side in sides:
            modes = self._modes(side)
            cases = [self._case(side, mode, near, list(modes)) for mode, near in modes.items()]
            self._limits.assume(self._taken_for_granted(list(modes), cases[0]))
            self._limits.settle(side, cases)

    def _work_one_value(self, sides: Sequence[int]) -> None:
        """On a smooth surface the two ends of the range are one, and are worked once."""
        first, sheet = sides[0], self._sheet
        mode, near = next(iter(self._modes(first).items()))
        worked = self._case(first, mode, near, [mode])
        result = worked.case.result
        sheet.unknowns[result] = replace(sheet.unknowns[result], label=symbol_tex(self._unknown.name))
        self._limits.assume(self._taken_for_granted([mode], worked))
        for side in sides:
            self.symbols |= {(side, quantity): symbol for (_, quantity), symbol in self.symbols.items()}
            self._limits.settle(side, [worked])

    def _at(self, mode: Mode, value: float) -> float:
        return self._along(mode)(value)

    def _along(self, mode: Mode) -> Margin:
        return along(lambda point: point(self._margins[mode]), self._unknown, self._sheet.numerics.at_sample)

    def _modes(self, side: int) -> dict[Mode, float]:
        """The way it first moves at this end, and the way of the other kind that would come next; each with where."""
        limit = self._limits.at_rest.end(side)
        first = self._first_mode(side, limit)
        modes = {first: limit}
        if first.action == "lift":
            return modes
        later = self._later_modes(side, limit, first)
        if later:
            soonest = min(later, key=lambda mode: side * later[mode])
            modes[soonest] = later[soonest]
        return modes

    def _first_mode(self, side: int, limit: float) -> Mode:
        for mode in self._margins:
            if self._at(mode, just_beyond(limit, side)) < 0:
                return mode
        return min(self._margins, key=lambda mode: abs(self._at(mode, limit)))

    def _later_modes(self, side: int, limit: float, first: Mode) -> dict[Mode, float]:
        """Where it would tip if it could not slide, or slide if it could not tip, while still on the surface."""
        at_rest = self._limits.at_rest
        searched = (limit - 1, limit + 1) if at_rest.domain == BEARINGS else at_rest.ends
        just_inside = 2 * limit - just_beyond(limit, side)
        later = {}
        for mode in self._margins:
            if mode.action not in ("lift", first.action):
                value = first_failure(self._along(mode), just_inside, end_of(searched, side))
                if value is not None and self._at(Mode("lift"), value) > 0:
                    later[mode] = value
        return later

    def _case(self, side: int, mode: Mode, near: float, modes: Sequence[Mode]) -> Worked:
        """Write the step for one way of moving. `modes` are those worked at this end, the governing one first."""
        self._count += 1
        case = Case(self._sheet, f"case{self._count}")
        result = self._limits.trial(side, self._count, alone=len(modes) == 1)
        contact = self._bodies.contact(case)
        write = {"slide": self._sliding, "tip": self._tipping, "lift": self._lifting}[mode.action]
        body, items, root = write(case, contact, mode, result, near)
        governs, alone = mode == modes[0], len(modes) == 1
        if governs:
            items += self._forces_and_test(case, contact, mode, body, alone)
            self.symbols |= {(side, "normal"): contact.normal, (side, "friction"): contact.friction}
            if mode.action == "slide" and "slip_angle" in self._asked and side == max(self._limits.at_rest.sides()):
                angle = straight_slip(self._sheet, mode.sense)
                items.append(angle)
                self.symbols[side, "slip_angle"] = angle.symbol
        why = reasons.BlockImpends(
            mode.action, mode.sense, self._unknown, result, side, alone, contact.normal, contact.friction, governs
        )
        if mode.action == "slide" and self._bodies.block.loads and self._bodies.block.mu_s == self._unknown:
            items.insert(0, reasons.Driven(case.value(mode.sense * self._bodies.drive), mode.sense))
        step = Step("body", "whole", why, tuple(items), body)
        if mode.action == "slide" and not governs:
            # It tips before this, so no diagram with the normal force on the base would be in equilibrium.
            self._sheet.steps.append(case.finished(replace(step, drawn=False)))
        elif mode.action == "slide" and self._bodies.block.width is not None:
            body = self._add_upright(case, contact, step, body, alone)
        else:
            self._sheet.steps.append(case.finished(step))
        check = None if mode.action == "lift" else partial(closing_check, self._bodies, case, contact, body)
        motion = reasons.BlockMotion(mode.action, mode.sense)
        return Worked(case, root, motion, tuple(self._mistakes(mode, near)), check)

    def _sliding(self, case: Case, contact: Contact, mode: Mode, result: Symbol, near: float) -> _Working:
        bodies = self._bodies
        body = bodies.body(contact.normal, bodies.block.mu_s * contact.normal, -mode.sense)
        across = case.solve(bodies.forces(body, ALONG_Y, reasons.AcrossSurface(contact.normal)), contact.normal)
        along = bodies.forces(body, ALONG_X, reasons.AlongSurface(None))
        items, root = case.close(along, result, near, self._in_sizes, self._wants_forces)
        return body, [across, *items], root

    def _tipping(self, case: Case, contact: Contact, mode: Mode, result: Symbol, near: float) -> _Working:
        bodies = self._bodies
        sense = 1 if value_at(bodies.drive, self._unknown, near, bodies.numerics) < 0 else -1
        body = bodies.body(contact.normal, contact.friction, sense, edge=mode.sense)
        return body, *case.close(bodies.moments(body, mode.sense), result, near, self._in_sizes)

    def _lifting(self, case: Case, contact: Contact, _: Mode, result: Symbol, near: float) -> _Working:
        body = self._bodies.body(S.Zero, S.Zero, 1)
        self._sheet.values |= dict.fromkeys((contact.normal, contact.friction), S.Zero)
        return body, *case.close(self._bodies.forces(body, ALONG_Y), result, near, self._in_sizes)

    def _forces_and_test(self, case: Case, contact: Contact, mode: Mode, body: FreeBody, alone: bool) -> list[Item]:
        """The contact forces where they are asked for, and the test of sliding if that has no case."""
        bodies, sheet = self._bodies, self._sheet
        items: list[Item] = []
        if mode.action == "slide" and self._wants_forces:
            items += [*case.put_back([contact.normal]), self._limiting(case, contact)]
        elif mode.action == "tip" and (self._wants_forces or alone):
            items.append(reasons.ForcesAtEdge(contact.normal, contact.friction, alone))
            for axis, symbol in ((ALONG_Y, contact.normal), (ALONG_X, contact.friction)):
                items.append(case.solve(bodies.forces(body, axis), symbol))
            most = case.value(bodies.block.mu_s * contact.normal)
            if alone:
                items.append(reasons.StaysPut(contact.friction, sheet.values[contact.friction], most))
        return items

    def _add_upright(self, case: Case, contact: Contact, sliding: Step, body: FreeBody, alone: bool) -> FreeBody:
        """Add the step of sliding, then where the normal force acts. Returns the body with that force in its place."""
        bodies, steps = self._bodies, self._sheet.steps
        half_width, turning = case.value(bodies.half_width), case.value(bodies.turning)
        if turning == 0:
            touches = case.value(bodies.normal) == 0
            remark = reasons.BarelyTouches() if touches else reasons.StaysUpright(S.Zero, half_width)
            steps.append(case.finished(replace(sliding, items=(*sliding.items, remark))))
            return body
        if not alone and not self._sheet.numerics.exact(turning / case.value(bodies.normal)).is_number:
            steps.append(case.finished(sliding))  # in symbols, the case of tipping gives the same condition
            return body
        offset, lean = bodies.offset(case), -self._sheet.numerics.likely_sign(turning)
        body = replace(body, couples=(Couple(contact.normal * offset, lean, ORIGIN, "normal"),))
        steps.append(case.finished(replace(sliding, body=body)))
        normal = case.put_back([contact.normal])
        moments = case.solve(at_limit(bodies.moments(body, 0), case), offset)
        verdict = reasons.StaysUpright(self._sheet.values[offset], half_width, alone)
        why = reasons.WhereNormalActs(contact.normal, offset, lean)
        steps.append(Step("check", "tipping", why, (*normal, moments, verdict), shown="remark"))
        return body

    def _limiting(self, case: Case, contact: Contact) -> Item:
        law = case.limiting_friction(contact.friction, self._bodies.block.mu_s, contact.normal)
        return law if "friction" in self._asked else replace(law, shown="no")

    def _taken_for_granted(self, modes: Sequence[Mode], first: Worked) -> Iterator[Expr]:
        """That the block moves on the side of the limit that it does at the sample, and in no other way before."""
        exact = self._sheet.numerics.exact
        for mode in modes:
            terms = coefficients(self._margins[mode], self._unknown)
            if terms and max(terms) == (1,):
                yield exact(terms[1,])
        for mode, margin in self._margins.items():
            if all(mode.action != worked.action for worked in modes):
                yield first.case.value(margin)

    def _mistakes(self, mode: Mode, near: float) -> Iterator[Mistake]:
        """The limit that each usual mistake about the friction would give."""
        bodies, block = self._bodies, self._bodies.block
        if mode.action != "slide":
            return
        grips = {"friction-direction": -block.mu_s * bodies.normal, "normal-as-weight": block.mu_s * block.weight}
        if block.mu_k is not None:
            grips["kinetic-for-static"] = block.mu_k * bodies.normal
        for mistake, grip in grips.items():
            root = nearest_root(grip - mode.sense * bodies.drive, self._unknown, near, block.numerics())
            if root and abs(self._sheet.numerics.number(root.value) - near) > 1e-9 * abs(near):
                yield Mistake(mistake, root.value)
