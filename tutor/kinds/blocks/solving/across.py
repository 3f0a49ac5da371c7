"""The limits of a block that is pushed across its slope: the friction needed has the size μN."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr, Symbol

from tutor.equilibrium.limits.cases import Case
from tutor.equilibrium.limits.ends import Limits, Worked
from tutor.equilibrium.limits.rest_range import GREATEST, LEAST
from tutor.equilibrium.root import Root
from tutor.equilibrium.roots import nearest_root, root_near
from tutor.exact.forms import put
from tutor.exact.roots.scan import value_at
from tutor.kinds.blocks.solving import reasons
from tutor.kinds.blocks.solving.bodies import BlockBodies
from tutor.kinds.blocks.solving.surface import SurfaceContact, slip_direction, surface_steps
from tutor.working.steps import Formula, Item, Mistake, Reason, Step

_CASE_NUMBERS = {LEAST: 1, GREATEST: 3}  # they are part of the names in a solution's JSON


class SidewaysLimits:
    """For a block with a force in the surface, off the line of the slope."""

    def __init__(self, bodies: BlockBodies, limits: Limits) -> None:
        self.symbols: dict[tuple[int, str], Symbol] = {}  # of the other quantities, by the end of the range
        self._bodies, self._limits, self._sheet = bodies, limits, bodies.sheet
        self._unknown, self._general = limits.at_rest.unknown, Case(bodies.sheet)

    def work(self, sides: Sequence[int]) -> None:
        """Write the working of these ends. They are roots of one equation, so they share its step."""
        at_rest, numerics = self._limits.at_rest, self._sheet.numerics
        drawn_at = at_rest.end(sides[-1]) if sides else 0.0
        sense = -1 if value_at(self._bodies.drive, self._unknown, drawn_at, numerics) < 0 else 1
        steps, contact = surface_steps(self._bodies, self._general, sense)
        along, across = self._general.value(contact.along), self._general.value(contact.across)
        most = self._general.value(self._bodies.block.mu_s * contact.normal)
        residual = along**2 + across**2 - most**2
        roots = {side: root_near(residual, self._unknown, at_rest.end(side), numerics) for side in sides}

        items = self._algebra(list(roots.values()), contact, sides)
        later = []
        for side, root in roots.items():
            case = Case(self._sheet, "most" if side == GREATEST else "least")
            result = self._limits.trial(side, _CASE_NUMBERS[side], alone=True)
            case.take(result, root.value)
            items.append(Formula(result, root.value, root.value, shown="as built" if sides[1:] else "result"))
            self._limits.assume([case.value(self._bodies.normal)])
            self._limits.settle(side, [Worked(case, root, reasons.BlockMotion("slide", 0), self._mistakes(root))])
            later += self._at_limit(side, case, contact)
        why = reasons.FrictionCircle(contact.normal, contact.along, contact.across, (along, across, most), bool(sides))
        self._sheet.steps += [*steps, Step("limit", "whole", why, tuple(items)), *later]

    def _algebra(self, roots: Sequence[Root], contact: SurfaceContact, sides: Sequence[int]) -> list[Item]:
        """How the equation is solved, then the test of each of its roots, the greatest first."""
        items: list[Item] = list(dict.fromkeys(root.how for root in roots if root.how))
        values = []
        for root in roots:
            values.append(root.value)
            if root.other is not None:
                values.append(root.other)
        values = sorted(dict.fromkeys(values), key=self._sheet.numerics.number, reverse=True)
        if self._general.value(contact.normal).has(self._unknown):
            return items + [self._tested(value, contact, sides) for value in values]
        # The normal force is the same at both roots, so only one that is not kept needs a word.
        rejected = [value for value in values if self._side_at(self._sheet.numerics.number(value)) not in sides]
        return items + [self._tested(value, contact, sides) for value in rejected]

    def _side_at(self, number: float) -> int:
        """The end of the range that lies at this value; 0 if neither does."""
        for side in (GREATEST, LEAST):
            if abs(self._limits.at_rest.end(side) - number) <= 1e-6 * abs(number) + 1e-9:
                return side
        return 0

    def _tested(self, value: Expr, contact: SurfaceContact, sides: Sequence[int]) -> Reason:
        """Squaring lets in roots at which the surface would have to pull, so each is put back."""
        numerics, at_rest = self._sheet.numerics, self._limits.at_rest
        normal = numerics.exact(put(self._general.value(contact.normal), {self._unknown: value}))
        number = numerics.number(value)
        side = self._side_at(number)
        verdict: reasons.RootVerdict
        if side in sides:
            verdict = "limit"
        elif side:
            verdict = "other"
        elif numerics.number(normal) >= 0:
            verdict = "outside"
        else:
            verdict = "pulls"
        reverses = number < 0 and at_rest.domain.meaning == "force"
        return reasons.RootTested(
            self._unknown, value, contact.normal, normal, verdict, side, reverses, at_rest.domain.meaning
        )

    def _mistakes(self, root: Root) -> tuple[Mistake, ...]:
        """The limit that each usual mistake about the friction would give."""
        bodies, block = self._bodies, self._bodies.block
        grips = {"normal-as-weight": block.mu_s * block.weight}
        if block.mu_k is not None:
            grips["kinetic-for-static"] = block.mu_k * bodies.normal
        needed, near = bodies.drive**2 + bodies.sideways**2, self._sheet.numerics.number(root.value)
        found = {
            name: nearest_root(needed - grip**2, self._unknown, near, block.numerics()) for name, grip in grips.items()
        }
        return tuple(Mistake(name, wrong.value) for name, wrong in found.items() if wrong and wrong.value != root.value)

    def _at_limit(self, side: int, case: Case, contact: SurfaceContact) -> list[Step]:
        """The step that finds the other quantities, if any is asked for at this end."""
        asked, sheet = {asked.quantity for asked in self._bodies.block.find}, self._sheet
        formulas = []

        def taken(symbol: Symbol) -> Symbol:
            if symbol in sheet.values:
                return symbol
            unknown, form = sheet.unknowns[symbol], self._general.carried[symbol]
            own = case.name(symbol.name, unknown.label, unknown.role)
            formulas.append(case.evaluated(own, form))
            return own

        if asked & {"normal", "friction"} and side == self._limits.at_rest.side_of_others():
            normal, friction = taken(contact.normal), self._bodies.contact(case).friction
            formulas.append(case.limiting_friction(friction, self._bodies.block.mu_s, normal))
            self.symbols |= {(side, "normal"): normal, (side, "friction"): friction}
        if "slip_angle" in asked and side == max(self._limits.at_rest.sides()):
            formulas.append(
                slip_direction(sheet, replace(contact, along=taken(contact.along), across=taken(contact.across)))
            )
            self.symbols[side, "slip_angle"] = formulas[-1].symbol
        why = (
            reasons.WhichWay(case.result)
            if (side, "slip_angle") in self.symbols
            else reasons.ForcesAtLimit(case.result)
        )
        return [Step("direction", "whole", why, tuple(formulas))] if formulas else []
