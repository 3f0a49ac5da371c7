"""The working of an area, in the order that it is taught."""

from collections.abc import Iterator
from dataclasses import replace

from sympy import Add, Expr, S

from tutor.exact.units import AREA, SECOND_MOMENT
from tutor.exact.vectors import Vec
from tutor.kinds.composite import table as table_method
from tutor.kinds.composite.area.outermost import edge
from tutor.kinds.composite.area.problem import (
    ALL_QUANTITIES,
    OF_PRESSURE,
    SWEPT,
    TURNED,
    Area,
    OffsetLine,
    Tabulated,
)
from tutor.kinds.composite.area.solving import reasons
from tutor.kinds.composite.area.solving.checks import closing_check, derivation_steps
from tutor.kinds.composite.area.solving.cutting import pieces_of
from tutor.kinds.composite.area.solving.equal_rows import with_equal_rows_merged
from tutor.kinds.composite.area.solving.lines import LineTable, carried_to_line
from tutor.kinds.composite.area.solving.moments import (
    MomentTable,
    brought_back,
    centroid_symbol,
    has_awkward_centroid,
    moment_symbol,
    shifted,
)
from tutor.kinds.composite.area.solving.needs import needs_of
from tutor.kinds.composite.area.solving.pieces import IntegratedPiece, StandardPiece, levers
from tutor.kinds.composite.area.solving.pressure import Pressure, may_emerge
from tutor.kinds.composite.area.solving.principal import polar_and_radii, principal_axes, require_positive_moments
from tutor.kinds.composite.area.solving.strips import CurvePiece
from tutor.kinds.composite.area.solving.swept import swept_volumes
from tutor.kinds.composite.area.solving.symmetry import symmetries
from tutor.kinds.composite.area.solving.telling import each_rule_once, equal_parts_together
from tutor.kinds.composite.area.solving.turned import turned_axes
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Formula, Item, Reason, Step, Tabulation
from tutor.working.worksheet import Worksheet


def _joined(steps: list[Step]) -> list[Step]:
    """One step in place of three, where a lone shape's two moments and its product each come from one formula."""
    whys = [step.why for step in steps[:3] if isinstance(step.why, reasons.MomentOfShape) and len(step.items) == 1]
    if [why.moment for why in whys] != ["x", "y", "xy"]:
        return steps
    if any(why.how.about != "centroid" or why.how.by_vertices for why in whys):
        return steps
    about_x, about_y, product = steps[:3]
    items = (*about_x.items, *about_y.items, whys[2].how, *product.items)
    return [Step("second-moment", "I_xc,I_yc,I_xyc", reasons.MomentsOfShape(whys[0].how.name), items), *steps[3:]]


class AreaWorking:
    def __init__(self, problem: Area) -> None:
        self.problem, self.sheet = problem, Worksheet(problem)
        self.wanted = {asked.quantity for asked in problem.find}
        self.pieces = pieces_of(self.sheet, problem)
        self.alone = len(self.pieces) == 1
        self.tabulated = any(isinstance(part, Tabulated) for part in problem.parts)
        if not self.alone:
            table_method.require_material(self.sheet, Add(*(piece.size() for piece in self.pieces)))
        from_table = self.alone and isinstance(self.pieces[0], StandardPiece)
        self.symmetry = frozenset() if from_table else symmetries(problem.parts, self.sheet.numerics.generic)
        self.mirrored = not self.symmetry.isdisjoint("xy") and not self.tabulated
        self.pressure_mirror = self._pressure_mirror()
        self.mirror_axis = self._mirror_axis()
        self.needs = needs_of(self._properties(), self.mirrored, about_an_axis=bool(self.mirror_axis))
        self.is_located = True  # False where the table of parts is needed only for its first moments
        self.tables: list[MomentTable] = []
        self.rows: list[table_method.Row] = []

    def _mirror_axis(self) -> str:
        """Where I_xy is needed and the x or y axis is a mirror line: the coordinate that is zero on it. Else empty."""
        if not self.mirrored or "xy" not in needs_of(self.wanted, self.mirrored).at_origin:
            return ""
        return next((axis for axis in "xy" if axis in self.symmetry and self._middle(axis) == 0), "")

    def _pressure_mirror(self) -> Expr | None:
        """The x of the plate's upright line of symmetry, if it has one and x_p is asked."""
        if "x_p" not in self.wanted or self.tabulated:
            return None
        return self._middle("x") if "x" in symmetries(self.problem.parts, self.sheet.numerics.generic) else None

    def _properties(self) -> set[str]:
        """What is asked, less what symmetry gives, and with what the moments about lines are carried from."""
        names = self.wanted - {"x_p"} if self.pressure_mirror is not None else set(self.wanted)
        central = needs_of(names, self.mirrored).central
        for line in self.problem.lines:
            if line.moment in central or (self.alone and not self._strips_along(line)):
                names |= {"A", f"I_{line.moment}c"}
        return names

    def _strips_along(self, line: OffsetLine) -> CurvePiece | None:
        """The area's one part, if its strips are parallel to the line."""
        piece = self.pieces[0]
        return piece if self.alone and isinstance(piece, CurvePiece) and piece.has_strips_along(line) else None

    def solution(self) -> Solution:
        sheet, needs = self.sheet, self.needs
        opening = list(self._symmetry())
        # The later steps are worked first, so that each part knows what it must show in the earlier ones.
        later = [*self._centroid(), *_joined(list(self._moments())), *self._about_lines()]
        if needs.principal:
            later.append(principal_axes(sheet, self.wanted))
        require_positive_moments(sheet, self.problem, self.wanted)
        if gyration := polar_and_radii(sheet, self.wanted):
            later.append(gyration)
        later += self._uses()
        if check := closing_check(sheet, self.pieces, self.tables, self.rows):
            later.append(check)
        if opening:
            sheet.steps.append(Step("symmetry", "", reasons.AreaSymmetry(), tuple(opening), shown="remark"))
        if self.problem.derive:
            sheet.steps += derivation_steps(self.pieces)
        sheet.steps += [*self._parts(), *later]
        self._record_other_edges()
        names = [table_method.PartName(i + 1, part.name, "", part.hole) for i, part in enumerate(self.problem.parts)]
        quantities = ALL_QUANTITIES | {line.quantity: SECOND_MOMENT for line in self.problem.lines}
        answers = map(self._with_meaning, table_method.answers(sheet, self.problem, quantities))
        return sheet.solution(
            answers, plan=self._plan(), warnings=table_method.fit_warnings(self.problem.misfits, names)
        )

    def _about_lines(self) -> Iterator[Step]:
        for line in self.problem.lines:
            if line.moment in self.needs.central:
                yield carried_to_line(self.sheet, line)
            elif strips := self._strips_along(line):
                strips.integrate_about(line)
            else:
                table = LineTable(self.sheet, self.pieces, line)
                yield table.step(again=any(earlier.uses_the_theorem for earlier in self.tables))
                self.tables.append(table)

    def _uses(self) -> Iterator[Step]:
        """What the properties are put to: turned axes, swept volumes, and the pressure of a fluid."""
        problem, wanted = self.problem, self.wanted
        if problem.turn is not None and not wanted.isdisjoint(TURNED):
            yield turned_axes(self.sheet, problem.turn, wanted)
        if not wanted.isdisjoint(SWEPT):
            yield swept_volumes(self.sheet, problem, wanted, by_parts=not self.is_located)
        if problem.water and not wanted.isdisjoint(OF_PRESSURE):
            yield from Pressure(self.sheet, problem, problem.water).steps(wanted, self.pressure_mirror)

    def _record_other_edges(self) -> None:
        for axis in "xy":
            if f"{axis}_bar" in self.wanted:
                edges = (edge(self.problem, axis, sense, self.sheet.numerics.at_sample) for sense in (-1, 1))
                table_method.record_other_edges(self.sheet, centroid_symbol(self.sheet, axis), *edges)

    def _plan(self) -> tuple[Reason, ...]:
        needs, wanted = self.needs, self.wanted
        plan: Reason = reasons.AreaPlan(
            forms=tuple(piece.form for piece in self.pieces),
            holes=any(piece.part.hole for piece in self.pieces),
            centroid=bool(needs.axes) and self.is_located,
            moments=bool(needs.central or needs.at_origin or self.problem.lines),
            central=bool(needs.central),
            one_axis=needs.central in (("x",), ("y",)),
            principal=needs.principal,
            turned=not wanted.isdisjoint(TURNED),
            swept=not wanted.isdisjoint(SWEPT),
        )
        if self.problem.water and not wanted.isdisjoint(OF_PRESSURE):
            emerges = may_emerge(self.sheet, self.problem, self.problem.water)
            plan = reasons.PressurePlan("F_p" in wanted, not wanted.isdisjoint(("x_p", "y_p")), emerges)
        return plan, *table_method.fit_assumption(self.problem, any(part.hole for part in self.problem.parts))

    def _with_meaning(self, answer: Answer) -> Answer:
        water = self.problem.water
        if water and answer.asked.quantity == "y_p" and isinstance(answer.exact, Expr):
            distance = self.sheet.numerics.exact(water.surface - answer.exact)
            return replace(answer, note=reasons.BelowTheSurface(distance)) if distance.is_number else answer
        if answer.asked.quantity != "theta_p":
            return answer
        greatest, least = (self.sheet.values[self.sheet.name(name)] for name in ("I_max", "I_min"))
        return replace(answer, note=reasons.AngleMeaning(self.sheet.numerics.is_zero(greatest - least)))

    def _middle(self, axis: str) -> Expr:
        first = Add(*(piece.size() * piece.coordinate(axis) for piece in self.pieces))
        return self.sheet.numerics.exact(first / Add(*(piece.size() for piece in self.pieces)))

    def _symmetry(self) -> Iterator[Item]:
        """What symmetry gives without working: coordinates of the centroid, and a product of area of zero."""
        sheet, axes = self.sheet, self.needs.axes
        cancels = self.mirrored and "xy" in self.needs.central
        lines = [axis for axis in axes if axis in self.symmetry]
        if cancels and not lines:
            axis = min(self.symmetry & set("xy"))
            yield reasons.MirrorLine(axis, self._middle(axis), False, gives_centroid=False)
        for axis in lines:
            is_last = axis == lines[-1]
            why = reasons.MirrorLine(axis, self._middle(axis), self.tabulated, is_last, crosses=axis != lines[0])
            yield self._by_symmetry(axis, why)
        if not (lines or cancels):
            yield from self._unasked_mirror()
        if axes and not lines and "point" in self.symmetry:
            yield reasons.HalfTurn(Vec(self._middle("x"), self._middle("y")))
            yield from (self._by_symmetry(axis) for axis in axes)
        if cancels:
            yield table_method.stated(sheet, moment_symbol(sheet, "xy", True), S.Zero, reasons.ProductCancels())
        elif self.mirror_axis:
            cancelling = reasons.AxisIsMirror(self.mirror_axis, is_said=self.mirror_axis in lines)
            yield table_method.stated(sheet, moment_symbol(sheet, "xy", False), S.Zero, cancelling)

    def _unasked_mirror(self) -> Iterator[Reason]:
        """Why only one coordinate of the centroid needs working."""
        for axis, other in ("xy", "yx"):
            if axis in self.symmetry and f"{other}_bar" in self.wanted and not self.mirror_axis:
                yield reasons.MirrorLine(axis, self._middle(axis), self.tabulated)

    def _by_symmetry(self, axis: str, why: Reason | None = None) -> Item:
        """A coordinate of the centroid. The sentence gives it, so it has a line only if it is an answer."""
        formula = table_method.stated(self.sheet, centroid_symbol(self.sheet, axis), self._middle(axis), why)
        return formula if f"{axis}_bar" in self.wanted else table_method.unshown(formula)

    def _centroid(self) -> Iterator[Step]:
        sheet = self.sheet
        axes = [axis for axis in self.needs.axes if centroid_symbol(sheet, axis) not in sheet.values]
        if self.alone:
            for axis in axes:
                self.pieces[0].place(axis)
            if self.needs.area:
                self.pieces[0].area()
        elif axes or self.needs.area or any(has_awkward_centroid(sheet, moment) for moment in self._by_parts()):
            yield self._centroid_by_table(axes)

    def _centroid_by_table(self, axes: list[str]) -> Step:
        sheet = self.sheet
        x_equals_y = axes == ["x", "y"] and "diagonal" in self.symmetry
        by_table = ["y"] if x_equals_y else axes
        for piece in self.pieces:
            area = piece.area()
            places = {axis: piece.place(axis) for axis in by_table}
            piece.area_needs_a_line = not by_table
            self.rows.append(table_method.Row(piece.name, area, places, worked=piece.worked_in_table("A")))
        centres = {axis: centroid_symbol(sheet, axis) for axis in by_table}
        items = list(table_method.centre_table(sheet, self.rows, sheet.name("A", dimension=AREA), centres))
        if isinstance(items[0], Tabulation):
            items[0] = with_equal_rows_merged(items[0], self.pieces)
        if x_equals_y:
            items.append(sheet.formula(centroid_symbol(sheet, "x"), centres["y"], why=reasons.DiagonalMirror()))
        elif axes and self.wanted <= {"A", *SWEPT} and len(axes) == len(self.needs.axes):
            self.is_located = False
            items = [item for item in items if not (isinstance(item, Formula) and item.symbol in centres.values())]
            for symbol in centres.values():
                del sheet.values[symbol]
        return Step("centroid", ",".join(axes), reasons.AreaCentroid(tuple(centres), self.is_located), tuple(items))

    def _by_parts(self) -> list[str]:
        """The centroidal moments that symmetry has not given."""
        return [m for m in self.needs.central if moment_symbol(self.sheet, m, True) not in self.sheet.values]

    def _moments(self) -> Iterator[Step]:
        """Those about the centroid; then those about the origin, by a shift from the centroid where that serves."""
        sheet, needs = self.sheet, self.needs
        for moment in needs.central:
            yield from self._moment(moment, central=True)
        for moment in needs.at_origin:
            if moment not in needs.central:
                yield from self._moment(moment, central=False)
        left = [moment for moment in needs.at_origin if moment_symbol(sheet, moment, False) not in sheet.values]
        if left:
            formulas = tuple(shifted(sheet, moment) for moment in left)
            yield Step("parallel-axis", ",".join(left), reasons.AxisShift(tuple(left)), formulas)

    def _moment(self, moment: str, central: bool) -> Iterator[Step]:
        """The steps for one moment, by the first route that suits it."""
        sheet = self.sheet
        symbol = moment_symbol(sheet, moment, central)
        if symbol in sheet.values:
            return
        about_same_point = self.needs.central if central else self.needs.at_origin
        if self.alone:
            yield from self._moment_of_one(moment, central)
        elif moment == "y" and "x" in about_same_point and "diagonal" in self.symmetry:
            twin = sheet.formula(symbol, moment_symbol(sheet, "x", central), why=reasons.DiagonalMirror())
            yield Step("second-moment", symbol.name, reasons.MomentBySymmetry(central), (twin,))
        elif central and has_awkward_centroid(sheet, moment):
            yield MomentTable(sheet, self.pieces, moment, central=False).step(again=False)
            yield Step("parallel-axis", symbol.name, reasons.BackToCentroid(moment), (brought_back(sheet, moment),))
        else:
            table = MomentTable(sheet, self.pieces, moment, central)
            yield table.step(again=any(earlier.uses_the_theorem for earlier in self.tables))
            self.tables.append(table)

    def _moment_of_one(self, moment: str, central: bool) -> Iterator[Step]:
        (piece,) = self.pieces
        items: list[Item] = []
        direct = not central and piece.rests_on_axes(moment)
        if direct:
            piece.about_pole(moment, items)
        else:
            piece.own(moment, items)
        if not (central or direct):  # the shift to the origin will need these
            piece.area()
            for axis in levers(moment):
                piece.place(axis)
        if items:
            why = reasons.MomentOfShape(moment, not direct, piece.introduction(moment, direct, on_axis=False))
            yield Step("second-moment", f"I_{moment}{'' if direct else 'c'}", why, tuple(items))

    def _parts(self) -> Iterator[Step]:
        standard = [item for piece in self.pieces if isinstance(piece, StandardPiece) for item in piece.working()]
        standard = equal_parts_together(list(each_rule_once(standard)))
        if standard or not self.alone:
            shapes = tuple(piece.part for piece in self.pieces)
            why = reasons.AreaParts(shapes, len(shapes) > len(self.problem.parts), any(part.hole for part in shapes))
            yield Step("parts", "", why, tuple(standard))
        for piece in self.pieces:
            if isinstance(piece, IntegratedPiece) and (any(piece.found.values()) or piece.about_lines):
                yield Step("integration", str(piece.number), piece.reason(), piece.working())
