"""The force of a fluid on a submerged plate, and the centre of pressure."""

from collections.abc import Collection
from dataclasses import replace

from sympy import Add, Expr, cos, sin

from tutor.exact import trig
from tutor.exact.units import AREA, FORCE, LENGTH
from tutor.exact.written import minus, over, times
from tutor.kinds.composite.area.outermost import edge
from tutor.kinds.composite.area.placing import require_submerged
from tutor.kinds.composite.area.problem import Area, Water
from tutor.kinds.composite.area.solving.moments import centroid_symbol, moment_symbol
from tutor.kinds.composite.area.solving.reasons import PressureCentre, PressureForce, PressureMirror
from tutor.kinds.composite.table import WRONG_FORMULA, letter, stated
from tutor.working.steps import Formula, Item, Mistake, Step
from tutor.working.worksheet import Worksheet

_AT_CENTROID, _WRONG_DEPTH = "push-at-centroid", "wrong-depth"


class Pressure:
    """The steps that follow once the plate's area, centroid and moments are on the worksheet."""

    def __init__(self, sheet: Worksheet, problem: Area, water: Water) -> None:
        self.sheet, self.water = sheet, water
        at = sheet.numerics.at_sample
        require_submerged(problem.parts, water, at, problem.file)
        self.top, self.bottom = (edge(problem, "y", sense, at) for sense in (1, -1))
        self.depth = sheet.name("h_bar", dimension=LENGTH, label="h_C")
        self.distance = self.depth if water.slope is None else sheet.name("s_bar", dimension=LENGTH, label="s_C")
        self.area = sheet.name("A", dimension=AREA)

    def steps(self, wanted: Collection[str], mirror: Expr | None) -> list[Step]:
        """`mirror` is the x of the plate's upright line of symmetry, if it has one."""
        steps = [self._force()] if "F_p" in wanted else []
        axes = tuple(axis for axis in ("y" if mirror is not None else "yx") if f"{axis}_p" in wanted)
        items: list[Item] = [*self._distance(), *map(self._place, axes)] if axes else []
        if "x_p" in wanted and mirror is not None:
            items.append(stated(self.sheet, self.sheet.name("x_p", dimension=LENGTH), mirror, PressureMirror()))
        if items:
            why = PressureCentre(axes, self.distance)
            steps.append(Step("pressure", "centre", why, tuple(items)))
        return steps

    def _distance(self) -> list[Formula]:
        """From the surface down the plate to its centroid, unless that has been found."""
        sheet, surface = self.sheet, self.water.surface
        if self.distance in sheet.values:
            return []
        name, centre = letter(sheet, "y_s", surface, 0), centroid_symbol(sheet, "y")
        mistakes = [Mistake(_WRONG_DEPTH, centre)]
        for level in (self.top, self.bottom):
            if level is not None:
                mistakes.append(Mistake(_WRONG_DEPTH, surface - level))
        return [sheet.formula(self.distance, minus(name, centre), {name: surface}, mistakes=mistakes)]

    def _force(self) -> Step:
        sheet, fluid, slope = self.sheet, self.water.fluid, self.water.slope
        items = self._distance()
        if slope is not None:
            mistakes = [Mistake("slope-ignored", self.distance), Mistake("swapped-trig", self.distance * cos(slope))]
            value = sheet.numerics.exact(sheet.values[self.distance] * trig.sin(slope))
            depth = times(self.distance, sin(slope, evaluate=False))
            items.append(sheet.formula(self.depth, depth, mistakes=mistakes, value=value))
        weight = letter(sheet, "gamma", fluid.weight, 0)
        mistakes = [Mistake(WRONG_FORMULA, weight * self.depth * self.area / 2)]
        if fluid.density is not None:
            mistakes.append(Mistake("no_gravity", fluid.density * self.depth * self.area))
        force, rule = sheet.name("F_p", dimension=FORCE), times(weight, self.depth, self.area)
        items.append(sheet.formula(force, rule, {weight: fluid.weight}, mistakes=mistakes))
        return Step("pressure", "force", PressureForce(), tuple(items))

    def _place(self, axis: str) -> Formula:
        sheet = self.sheet
        centre, moment = centroid_symbol(sheet, axis), moment_symbol(sheet, "x" if axis == "y" else "xy", True)
        offset = over(moment, times(self.distance, self.area))
        mistakes = [Mistake(_AT_CENTROID, centre), Mistake("sign", centre + offset)]
        if self.water.slope is not None:
            mistakes.append(Mistake("depth-for-slant", centre - offset / sin(self.water.slope)))
        if axis == "y":
            mistakes.append(Mistake("from-surface", self.distance + offset))
        formula = sheet.formula(sheet.name(f"{axis}_p", dimension=LENGTH), minus(centre, offset), mistakes=mistakes)
        is_long = bool(formula.value.free_symbols) and sheet.values[moment].has(Add)
        return replace(formula, shown="in letters") if is_long else formula


def may_emerge(sheet: Worksheet, problem: Area, water: Water) -> bool:
    """Whether some values of the symbols that the question leaves open would lift the plate out of the fluid."""
    top = edge(problem, "y", 1, sheet.numerics.at_sample)
    cover = sheet.numerics.exact(water.surface - (top or 0))
    if cover.free_symbols <= problem.given.keys():
        return False
    return top is None or sheet.numerics.settled_sign(cover) is None
