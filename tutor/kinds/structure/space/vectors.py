"""Slanted forces as vectors, and their moments by determinants. The equations then take their terms from these."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from sympy import Expr, Symbol

from tutor.exact.aims import Aim, Between
from tutor.exact.directions import Direction
from tutor.exact.units import FORCE, LENGTH, MOMENT, Dimension
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.space.reasons import ArmsAndForces, SlantedAsVectors
from tutor.notation.names import bold_tex, member_tex, symbol_tex
from tutor.problem.loads import CoupleLoad, PointLoad
from tutor.problem.structure import Structure
from tutor.working import vectors
from tutor.working.aimed import resolved
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.steps import Equation, Formula, Item, ScalarProduct, Term, VectorFormula
from tutor.working.worksheet import Worksheet

Acting = Force | Couple


def is_askew(acting: Acting) -> bool:
    return (acting.direction if isinstance(acting, Force) else acting.axis).slanted


def unit_along(aim: Aim, sheet: Worksheet) -> tuple[VectorFormula, VectorFormula]:
    """The position vector between two named points, and its unit vector."""
    assert isinstance(aim, Between)
    line = vectors.position(sheet, f"r_{aim.start}{aim.end}", aim.start_at, aim.end_at, with_length=True)
    return line, vectors.unit(sheet, f"u_{aim.start}{aim.end}", line)


class VectorWriter:
    """It writes each vector once. The members of a truss have theirs in a table instead."""

    def __init__(self, structure: Structure, sheet: Worksheet) -> None:
        self._structure, self._sheet = structure, sheet
        self._written: dict[Acting, VectorFormula] = {}
        self._names: dict[object, str] = {}  # of vectors, by what they are of
        self._numbered_arms: dict[tuple[Vec, Vec], int] = {}  # those that end at no named point
        self._crossed: set[tuple[Vec, Force]] = set()

    def forces(self, body: FreeBody, equations: Iterable[Equation]) -> list[Item]:
        """The slanted forces and couples of these equations that have not been written as vectors yet."""
        used = {term.source for equation in equations for term in equation.terms}
        items: list[Item] = []
        for acting in body.actions:
            is_in_table = acting.role == "axial" and self._structure.is_pin_jointed
            if acting in used and is_askew(acting) and acting not in self._written and not is_in_table:
                direction, dimension = _direction_and_dimension(acting)
                before, vector = resolved(self._sheet, self._name(acting), acting.size, direction, dimension)
                self._written[acting] = self._labelled(vector, acting.size)
                items += [*before, self._written[acting]]
        return items

    def introduction(self) -> SlantedAsVectors:
        """For the vectors written so far."""
        ties = [each for each in self._written if isinstance(each, Force) and each.role in ("reaction", "axial")]
        has_couples = any(isinstance(each, Couple) for each in self._written)
        loads = []
        for acting, vector in self._written.items():
            load = self._load_behind(acting)
            if load and not load.name and not acting.size.is_Symbol:
                loads.append((vector.label, load))
        each_once = tuple({each.size: each for each in ties}.values())
        by_lines = any(vector.form == "along" for vector in self._written.values())
        return SlantedAsVectors(len(self._written), has_couples, each_once, tuple(loads), by_lines)

    def cross_products(self, equations: Sequence[Equation]) -> list[Item]:
        """r × F for the slanted forces in these sums, which are all of moments about one point."""
        about, point = equations[0].about, equations[0].about_name
        assert about is not None
        arms, products = [], []
        for source in dict.fromkeys(term.source for equation in equations for term in equation.terms):
            if isinstance(source, Force) and source in self._written and (about, source) not in self._crossed:
                self._crossed.add((about, source))
                arm, force = self._arm(point, about, source), self._written[source]
                moment = arm.value.vector_product(force.value).each(self._sheet.numerics.exact)
                arms.append(arm)
                products.append(VectorFormula("", "cross", moment, moment, MOMENT, (arm, force)))
        if not products:
            return []
        labels = tuple(product.operands[1].label for product in products)
        return [ArmsAndForces(tuple(dict.fromkeys(arms)), point, len(products), labels), *products]

    def worked(self, equation: Equation) -> Equation:
        """The same sum, with each slanted force's part as its vector or its cross product has it."""
        terms: dict[object, Term] = {}
        for index, term in enumerate(equation.terms):
            if (equation.about, term.source) in self._crossed:
                terms[term.source] = self._whole_moment(term.source, equation)
            else:
                terms[index] = replace(term, is_worked=term.ratio is not None)
        return replace(equation, terms=tuple(sorted(terms.values(), key=_place_in_sum)))

    def about_line(self, body: FreeBody, equation: Equation) -> tuple[list[Item], Equation]:
        """u · (r × F) for each force with a moment about a slanted line, and the sum of these."""
        assert equation.axis and isinstance(equation.axis.aim, Between)
        aim = equation.axis.aim
        line, unit = unit_along(aim, self._sheet)
        stated: list[VectorFormula] = []
        products, terms = [], []
        turning = dict.fromkeys(term.source for term in equation.terms)
        # A load is stated whole, with any component of it that has no moment.
        places = {source.at for source in turning if _is_component(source)}
        turning |= dict.fromkeys(force for force in body.forces if _is_component(force) and force.at in places)
        for source in self._combined(turning):
            operands = [self._written.get(source) or self._stated(source)]
            if isinstance(source, Force):
                arms = self._arm(aim.start, aim.start_at, source), self._arm(aim.end, aim.end_at, source)
                operands.insert(0, min(arms, key=lambda arm: -list(arm.value).count(0)))
            stated += [vector for vector in operands if vector is not self._written.get(source)]
            terms.append(self._whole_moment(source, equation))
            value = self._sheet.numerics.exact(terms[-1].coefficient) * source.size
            symbol = self._sheet.name("M_of_one", dimension=MOMENT)
            products.append(ScalarProduct(Formula(symbol, value, value), (unit, *operands), is_recorded=False))
        lead = ArmsAndForces(tuple(dict.fromkeys(stated)), "", len(products))
        return [line, unit, lead, *products], replace(equation, terms=tuple(sorted(terms, key=_place_in_sum)))

    def _combined(self, sources: Iterable[Acting]) -> list[Acting]:
        """The same, with the components of a known force put together again."""
        groups: dict[object, list[Acting]] = {}
        for source in sources:
            groups.setdefault(source.at if _is_component(source) else source, []).append(source)
        combined = []
        for first, *others in groups.values():
            total = sum((_direction_and_dimension(each)[0].unit * each.size for each in (first, *others)), ORIGIN)
            if not others:
                combined.append(first)
            elif total != ORIGIN and isinstance(first, Force):
                size, direction = self._sheet.numerics.norm(total), self._sheet.direction(total)
                combined.append(replace(first, size=size, direction=direction))
        return combined

    def _whole_moment(self, source: Acting, equation: Equation) -> Term:
        """One term for all that a force or a couple adds to a sum of moments."""
        assert equation.axis and equation.about
        if isinstance(source, Force):
            moment = (source.at - equation.about).vector_product(source.direction.unit)
        else:
            moment = source.axis.unit * source.sense
        arm = self._sheet.numerics.exact(moment.dot(equation.axis.unit))
        sign = self._sheet.numerics.likely_sign(arm) or 1
        return Term(source, sign, arm=sign * arm, is_worked=True)

    def _arm(self, point: str, about: Vec, force: Force) -> VectorFormula:
        is_named = self._structure.points.get(force.point) == force.at
        if is_named:
            subscript = member_tex(f"{point}-{force.point}")
        else:
            subscript = str(self._numbered_arms.setdefault((about, force.at), len(self._numbered_arms) + 1))
        reach = (force.at - about).each(self._sheet.numerics.exact)
        return VectorFormula(rf"\mathbf{{r}}_{{{subscript}}}", "stated", reach, reach, LENGTH)

    def _stated(self, acting: Acting) -> VectorFormula:
        direction, dimension = _direction_and_dimension(acting)
        value = (direction.unit * acting.size).each(self._sheet.numerics.exact)
        vector = VectorFormula(bold_tex(symbol_tex(self._name(acting))), "stated", value, value, dimension)
        return self._labelled(vector, acting.size)

    def _labelled(self, vector: VectorFormula, size: Expr) -> VectorFormula:
        """With the letter by which the working knows its size: T for a cable's force."""
        unknown = self._sheet.unknowns.get(size)
        return replace(vector, label=bold_tex(unknown.label)) if unknown and unknown.label else vector

    def _name(self, acting: Acting) -> str:
        """A name that no other vector has, and whose components are not those of any unknown."""
        if acting not in self._names:
            stem = self._stem(acting)
            numbered = (f"{stem}_{number}" for number in range(1, len(self._names) + len(self._sheet.unknowns) + 2))
            taken = {*self._names.values(), *self._structure.points}
            for name in (stem, *numbered):
                if name not in taken and Symbol(f"{name}_x", real=True) not in self._sheet.unknowns:
                    self._names[acting] = name
                    break
        return self._names[acting]

    def _stem(self, acting: Acting) -> str:
        if isinstance(acting, Force) and acting.role == "rope" and isinstance(aim := acting.direction.aim, Between):
            return f"T_{aim.start}{aim.end}"
        load = self._load_behind(acting)
        if load and load.name:
            return load.name
        if acting.size.is_Symbol:
            return str(acting.size)
        return "M" if isinstance(acting, Couple) else self._stem_of_load(acting, load)

    def _stem_of_load(self, acting: Force, load: PointLoad | CoupleLoad | None) -> str:
        """W for a weight and otherwise F, or P if F is taken; with its point, where there are several."""
        structure = self._structure
        taken = {*structure.all_points, *structure.symbols, *(each.name for each in structure.loads)}
        letter = "P" if "F" in taken and "P" not in taken else "F"
        if isinstance(load, PointLoad) and load.weight:
            letter = "W"
        places = {each.at for each in structure.loads if isinstance(each, PointLoad)}
        is_ambiguous = len(places) > 1 or letter in taken
        return f"{letter}_{acting.point}" if acting.point and is_ambiguous else letter

    def _load_behind(self, acting: Acting) -> PointLoad | CoupleLoad | None:
        """The load of the file that it is, or whose components it puts together."""
        sort = PointLoad if isinstance(acting, Force) else CoupleLoad
        for load in self._structure.loads if acting.role == "load" else ():
            if isinstance(load, sort) and load.at == acting.point and (load.size == acting.size or load.is_component):
                return load
        return None


def _is_component(acting: Acting) -> bool:
    return isinstance(acting, Force) and not is_askew(acting) and acting.size.is_number


def _place_in_sum(term: Term) -> tuple[bool, bool]:
    """The forces at a cut come first and the loads last."""
    return term.source.role != "internal", term.source.role in ("load", "resultant", "weight")


def _direction_and_dimension(acting: Acting) -> tuple[Direction, Dimension]:
    if isinstance(acting, Force):
        return acting.direction, FORCE
    return acting.axis if acting.sense > 0 else -acting.axis, MOMENT
