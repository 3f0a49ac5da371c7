"""One state of impending motion of a frame, worked on the free bodies that the frames' planner chooses."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from sympy import Expr, Symbol

from tutor.equilibrium.closing_equation import first_closing
from tutor.equilibrium.limits.admissible import Giving
from tutor.equilibrium.limits.cases import Case
from tutor.equilibrium.moves import given_by
from tutor.equilibrium.root import Root
from tutor.equilibrium.rows import CONSTANT
from tutor.equilibrium.sums import SUM_X, SUM_Y, Sum
from tutor.equilibrium.together import pairs
from tutor.kinds.structure.frame.solving.model import Model
from tutor.kinds.structure.frame.solving.options import FrameBlock, FrameOption
from tutor.kinds.structure.frame.solving.planner import FrameClosing, Planner, Route, closing_after, merged, options_of
from tutor.kinds.structure.frame.solving.reasons import Balance, FrameBody
from tutor.kinds.structure.frame.solving.writing import RouteWriter
from tutor.kinds.structure.rough import reasons as reasons
from tutor.kinds.structure.rough.answers import RoughAnswers
from tutor.kinds.structure.rough.closing_check import is_plain, limit_check, written
from tutor.kinds.structure.rough.contacts import CaseSheet, RoughBodies, RoughContact
from tutor.kinds.structure.rough.one_body import as_one_body
from tutor.problem.base import Asked
from tutor.working.equations import positive_first
from tutor.working.reasons import ForcesAlong, MomentsAbout, SignOfResult
from tutor.working.solution import Answer
from tutor.working.steps import Equation, Item, Reason, Step
from tutor.working.worksheet import Worksheet

_ANOTHER_BODY = 5  # the trouble of closing on a body that is not the one in hand


def _in_terms_of(why: Reason | None, *unknowns: Symbol) -> Reason | None:
    """The reason for a sum, saying what its result still holds."""
    return replace(why, in_terms_of=unknowns) if isinstance(why, MomentsAbout | ForcesAlong) else why


def _next_single(options: Sequence[FrameOption], known: set[str]) -> FrameBlock | None:
    """The first of these equations that has just one unknown left, and gives it."""
    for option in options:
        left = option.keys - known
        if len(left) == 1 and left <= option.row.keys():
            return FrameBlock((option,), tuple(left), option.keys & known)
    return None


class RoughCase:
    """The frame with some supports `giving`, and the unknown carried until one equation closes on it."""

    def __init__(
        self, main: Worksheet, giving: Sequence[Giving], senses: Mapping[str, int], tag: str, *, guided: bool
    ) -> None:
        self.case = Case(main)
        self._main = main
        self._unknown = main.problem.unknowns[0]
        self.sheet = CaseSheet(main, self._unknown, tag)
        self.bodies = RoughBodies(self.sheet, giving, senses, guided=guided)
        self._model = Model(self.bodies)
        self._planner = Planner(self._model, may_take_whole=not self.bodies.frame.contacts)
        self._used: list[FrameOption] = []
        self._varying: set[Symbol] = set()  # the forces that were found in terms of the unknown
        self.margins: list[Expr] = []  # positive if the contacts that do not give are within their limits

    def work(self, why: reasons.SupportsImpend, near: float, questions: Sequence[Asked]) -> Root | None:
        """Write the case's steps. None if no equation that statics can reach closes on the unknown."""
        found, wanted = self._routes(), self._wanted(questions)
        keys = [symbol.name for symbol in wanted if symbol.name in found]
        closing = self._closing(found, keys)
        if closing is None:
            return None
        self._used = [*options_of(closing.route), closing.option]
        steps, root = self._write(closing, keys, why.result, near)
        if not why.supposed:
            contacts = self._contacts_step(
                why.result,
                self._to_show(wanted, questions),
                {asked.point for asked in questions if asked.quantity != "normal"},
            )
            if contacts.items:
                steps.append(contacts)
        self._main.steps += [self.case.finished(step) for step in self._introduced(steps, why)]
        return root

    def _write(
        self, closing: FrameClosing, keys: Sequence[str], result: Symbol, near: float
    ) -> tuple[list[Step], Root]:
        """The steps of the route, ending with the closing equation solved for the unknown."""
        writer = RouteWriter(self._model, keys)
        writer.write(self._planner.in_order(closing.route))
        last = writer.closing_step(closing.option, self._unknown)
        steps = [as_one_body(self.bodies.frame, self._with_carried(step)) for step in self.sheet.steps]
        self._hand_over()

        assert isinstance(last.why, Balance)
        (equation,) = last.equations
        why_sum = reasons.ClosingSum(equation.about_name, closing.option.sum.kind, last.why.notes, self._unknown)
        equation = positive_first(replace(equation, why=why_sum))
        if steps and steps[-1].body == last.body:
            before, after = self._around(equation, steps[-1].items)
            items, root = self._close(equation, result, near)
            steps[-1] = replace(steps[-1], items=(*before, *items, *map(self._at_the_limit, after)))
        else:
            items, root = self._close(equation, result, near)
            why_body = reasons.ClosingBody(last.why.kind, last.why.members or last.why.pins)
            steps.append(replace(last, why=why_body, items=tuple(items)))
        return steps, root

    def _close(self, equation: Equation, result: Symbol, near: float) -> tuple[list[Item], Root]:
        """On a disc, the page goes back to a force only where a later line needs it."""
        shows_forces = not self.bodies.frame.disc_members
        return self.case.close(equation, result, near, self._only_in_sizes(), shows_forces)

    def _around(self, closing: Equation, items: Sequence[Item]) -> tuple[Sequence[Item], Sequence[Item]]:
        """The lines that the closing equation rests on; and those that can wait until the unknown has its value."""
        cut = 0
        for index, item in enumerate(items, start=1):
            if isinstance(item, Equation) and closing.expr.has(*item.solves, *item.carries):
                cut = index
        while items[cut:] and not isinstance(items[cut], Equation):
            cut += 1
        waiting = [item.carries for item in items[cut:] if isinstance(item, Equation)]
        are_single = all(len(each) < 2 and not any(map(self.case.open_symbols, each.values())) for each in waiting)
        if not (self.bodies.frame.shapes and are_single and self._only_in_sizes()):
            return items, ()
        for symbol in chain(*waiting):
            del self.case.carried[symbol]
        return items[:cut], items[cut:]

    def _at_the_limit(self, item: Item) -> Item:
        """An equation that gave its force in terms of the unknown, now with the value of that put in."""
        if not isinstance(item, Equation) or not item.carries:
            return item
        solves = {symbol: self.case.value(form) for symbol, form in item.carries.items()}
        self._main.values |= solves
        return replace(item, solves=solves, carries={}, why=_in_terms_of(item.why))

    def check(self) -> Step | None:
        return limit_check(self._planner, self.case, self._used)

    def _wanted(self, questions: Sequence[Asked]) -> list[Symbol]:
        """What the questions rest on, and the forces that show whether each surface, cable and link holds."""
        bodies = self.bodies
        wanted = [symbol for asked in questions for symbol in RoughAnswers(bodies).needed(asked)]
        single = (support for support in bodies.frame.supports if support.type not in ("pin", "fixed"))
        wanted += [force.size for support in single for force in bodies.supports.forces[support.point]]
        wanted += [force.size for forces in bodies.touching.values() for force in forces]
        return list(dict.fromkeys(wanted))

    def _to_show(self, wanted: Sequence[Symbol], questions: Sequence[Asked]) -> Sequence[Symbol]:
        """Those of the forces that the page goes back to. On a disc, not those of a slip that nothing asks about."""
        if not self.bodies.frame.disc_members:
            return wanted
        unasked = self.bodies.giving.keys() - {asked.point for asked in questions}
        return [symbol for symbol in wanted if self.sheet.unknowns[symbol].owner not in unasked]

    def _routes(self) -> dict[str, Route]:
        """The route to each force that statics can give in this case."""
        frame = self.bodies.frame
        start: Route = ()
        if len(frame.members) == 1:
            start = self._opening()
        elif frame.contacts:
            start = self._pressing_first()
        return {key: start + route for key, route in self._planner.routes_to(self._model.symbols, start).items()}

    def _opening(self) -> Route:
        """On a lone body, first the sums that give a force without the unknown, so that it need not be carried."""
        route = self._without_the_unknown(self._planner.options)
        if not route and len(self._model.symbols) == 2 == len(self.bodies.giving):
            return self._sums_of_forces()
        return route

    def _pressing_first(self) -> Route:
        """Where bodies touch, first what gives the forces of contact without the unknown: a brake's lever, say."""
        keys = {symbol.name for symbol in self._wanted(())}
        alone = [option for option in self._planner.options if option.keys <= keys and len(option.body.parts) == 1]
        return self._without_the_unknown(alone)

    def _without_the_unknown(self, options: Sequence[FrameOption]) -> Route:
        """All that these sums give, one force at a time, with no use of the unknown."""
        frame, numerics = self.bodies.frame, self.sheet.numerics.aside()
        may_turn_axes = bool(frame.shapes)  # as for a wheel on a slope
        plain = []
        for option in sorted(options, key=lambda option: option.cost):
            is_usual = is_plain(option) or (may_turn_axes and option.sum.kind == "across")
            if option.sum.point and frame.disc_at(option.sum.point) and option.sum.point not in self.bodies.contacts:
                continue  # nobody starts with moments about the place where a disc is pulled
            if is_usual and not written(self._model, option, numerics).expr.has(self._unknown):
                plain.append(option)
        route: list[FrameBlock] = []
        while block := _next_single(plain, given_by(route)):
            route.append(block)
        return tuple(route)

    def _sums_of_forces(self) -> Route:
        """For a body that slips at two points, the simpler pair of equations: they hold no length or angle."""
        is_solid = bool(self.bodies.frame.shapes)
        kinds = "xy" if is_solid else "yx"  # on a disc, the horizontal sum just gives the ratio of the two forces
        sums = [option for kind in kinds for option in self._planner.options if option.sum.kind == kind]
        pair = next(pairs(sums, ()), None)
        if pair is None:
            return ()
        whole = [key for key in pair.settles if is_solid and abs(pair.options[0].row[key]) == 1]
        return (replace(pair, leading=whole[0]) if whole else pair,)

    def _closing(self, found: Mapping[str, Route], keys: Sequence[str]) -> FrameClosing | None:
        """The simplest equation that fixes the unknown, with the route to its forces and to those in `keys`."""
        candidates = []
        for option in (*self._planner.options, *self._without_unknowns()):
            if option.keys <= found.keys():
                route = merged(found[key] for key in (*sorted(option.keys), *keys))
                candidates.append(closing_after(route, option))
        return first_closing(sorted(candidates, key=self._trouble), self._model.symbols)

    def _trouble(self, candidate: FrameClosing) -> float:
        trouble = self._planner.cost(candidate.route) + candidate.option.cost
        ordered = self._planner.in_order(candidate.route)
        if not ordered or ordered[-1].options[-1].body is not candidate.option.body:
            trouble += _ANOTHER_BODY
        return trouble

    def _without_unknowns(self) -> Iterator[FrameOption]:
        """Sums in which no unknown force is left, as moments about the one support that a body tips on."""
        model = self._model
        sums = [*(Sum("moments", place, point) for point, place in model.places.items()), SUM_X, SUM_Y]
        for body in dict.fromkeys([model.whole, *(model.body([part]) for part in model.parts)]):
            for chosen in sums:
                if body.terms(chosen).keys() == {CONSTANT}:
                    yield FrameOption(body, chosen, body.row(chosen), frozenset(), 0.0)

    def _with_carried(self, step: Step) -> Step:
        """The step with each force that holds the unknown marked as carried, and nothing said about its sign."""
        items: list[Item] = []
        for item in step.items:
            if isinstance(item, Equation) and any(value.has(self._unknown) for value in item.solves.values()):
                item = replace(item, solves={}, carries=item.solves, why=_in_terms_of(item.why, self._unknown))
            if isinstance(item, Equation) and isinstance(item.why, MomentsAbout):
                item = replace(item, why=self._with_friction_named(item.why))
            if not isinstance(item, SignOfResult) or not self.sheet.values[item.symbol].has(self._unknown):
                items.append(item)
        return replace(step, items=tuple(items))

    def _with_friction_named(self, why: MomentsAbout) -> MomentsAbout:
        """Friction that is written μN drops out of the moments about its contact, just as N does."""
        contact = self.bodies.contacts.get(why.point)
        if contact is None or contact.friction in (None, *why.removed) or contact.normal not in why.removed:
            return why
        return replace(why, removed=(*why.removed, contact.friction))

    def _hand_over(self) -> None:
        """Move what the case's own sheet has found to the main one. What holds the unknown is only carried."""
        self.sheet.steps.clear()
        self._main.unknowns |= self.sheet.unknowns
        for symbol, value in self.sheet.values.items():
            if value.has(self._unknown):
                self.case.carried[symbol] = value
                self._varying.add(symbol)
            else:
                self._main.values[symbol] = value

    def _only_in_sizes(self) -> bool:
        """Whether the unknown is in no force's place or direction."""
        forces = (force for part in self.bodies.parts for force in self.bodies.free_body([part]).forces)
        return not any(part.has(self._unknown) for f in forces for part in (f.at.x, f.at.y, f.direction.unit.x))

    def _introduced(self, steps: list[Step], why: reasons.SupportsImpend) -> list[Step]:
        """A lone body needs no choosing, so the case's own words open its step."""
        first = steps[0]
        if len(self.bodies.frame.members) > 1:
            case = Step("case", "whole", why)
            has_two_ends = {"least", "greatest"} <= {asked.quantity for asked in self.bodies.frame.find}
            return [case if has_two_ends else replace(case, shown="remark"), *steps]
        notes = first.why.notes if isinstance(first.why, FrameBody) else ()
        return [replace(first, type="body", why=replace(why, notes=notes)), *steps[1:]]

    def _contacts_step(self, result: Symbol, wanted: Sequence[Symbol], asked_at: Collection[str]) -> Step:
        """Go back to the forces at the limit, and test each contact that was not supposed to give."""
        main = self._main
        formulas: list[Item] = list(self.case.put_back(wanted))
        tests: list[Item] = []
        for point, contact in self.bodies.contacts.items():
            giving = self.bodies.giving.get(point)
            if giving is None:
                test = self._test(contact)
                is_plain_push = contact.friction is None and contact.normal not in self._varying
                if not is_plain_push or test.pressing is None or self.bodies.frame.leaning_disc:
                    tests.append(test)  # any other was seen to push when its force was found
            elif giving.action != "lift" and contact.normal in main.values:
                if point in asked_at:
                    formulas.append(self.case.limiting_friction(contact.friction, contact.mu, contact.normal))
                self.margins.append(main.values[contact.normal])
        why = reasons.ContactsAtLimit(result, bool(formulas))
        return Step("check", "contacts", why, (*formulas, *tests), shown="remark")

    def _test(self, contact: RoughContact) -> reasons.ContactHolds:
        """The friction that a contact needs, beside the most that it has. Adds to the `margins`."""
        normal, friction = self._main.values.get(contact.normal), self._main.values.get(contact.friction)
        needed = most = None
        if normal is not None:
            most = self.case.value(contact.mu * normal)
            self.margins.append(normal)
        if friction is not None:
            needed = friction * self._main.numerics.likely_sign(friction)
            if most is not None:
                self.margins += [most - friction, most + friction]
        return reasons.ContactHolds(contact.point, contact.normal, contact.friction, normal, needed, most)

    def answers(self, questions: Sequence[Asked], note: Reason) -> dict[str, Answer]:
        """The other quantities, at this limit."""
        main, sheet = self._main, self.sheet
        sheet.values = {**main.values, self._unknown: main.values[self.case.result]}
        found = RoughAnswers(self.bodies).noted(questions, note)
        del sheet.values[self._unknown]
        main.values |= sheet.values
        main.unknowns |= sheet.unknowns
        main.steps += sheet.steps
        return found
