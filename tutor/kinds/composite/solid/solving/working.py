"""The working of a solid, in the order that it is taught."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import Add, Expr, S, Symbol

from tutor.errors import InputError
from tutor.exact.units import DENSITY, MASS, SPECIFIC_WEIGHT, VOLUME
from tutor.exact.written import times
from tutor.kinds.composite import table as table_method
from tutor.kinds.composite.problem import COORDINATES
from tutor.kinds.composite.solid.problem import QUANTITIES, Box, Particle, Revolution, Round, Shape, Solid, is_thin
from tutor.kinds.composite.solid.quoting import as_quoted
from tutor.kinds.composite.solid.solving import reasons
from tutor.kinds.composite.solid.solving.extent import extreme_places
from tutor.kinds.composite.solid.solving.inertia import Inertia, implied_by
from tutor.kinds.composite.solid.solving.pieces import DENSITY_IGNORED, Piece, alike_groups, varies
from tutor.kinds.composite.solid.solving.shapes import AXES
from tutor.working.solution import Solution
from tutor.working.steps import Column, Formula, Item, Mistake, Reason, Step
from tutor.working.worksheet import Worksheet


def _own_density(part: Shape) -> Expr | None:
    """The density by which its volume gives its mass; None where the mass is given, or the density varies."""
    is_by_mass = isinstance(part, Particle) or part.given_mass is not None or is_thin(part)
    return None if is_by_mass or varies(part.density) else part.density


def _lacks_unit_of_mass(solid: Solid) -> bool:
    """Whether lengths have a unit, and masses or densities are bare numbers. Beside a density of 1 they are ratios."""
    amounts = [part.mass if isinstance(part, Particle) else part.given_mass or part.density for part in solid.parts]
    are_ratios = any(_own_density(part) == 1 for part in solid.parts)
    are_numbers = all(amount.free_symbols <= set(COORDINATES) for amount in amounts)
    return bool(solid.units.length) and not solid.units.mass and are_numbers and not are_ratios


def _goes_by_weights(solid: Solid, wanted: set[str]) -> bool:
    """Whether the parts have specific weights and only their centre is asked, so that masses would be a detour."""
    material = [part for part in solid.parts if not part.hole]
    if not all(part.by_weight for part in material) or varies(solid.gravity):
        return False
    densities = set(map(_own_density, solid.parts))
    if None in densities or len(densities) == 1 or any(isinstance(part, Revolution) for part in solid.parts):
        return False
    coordinates = wanted - {"W"}
    return bool(coordinates) and any(coordinates <= {f"{axis}_{tail}" for axis in AXES} for tail in ("bar", "G"))


class SolidWorking:
    def __init__(self, problem: Solid) -> None:
        self.problem, self.sheet = problem, Worksheet(problem)
        parts = problem.parts
        self.wanted = {asked.quantity for asked in problem.find}
        self.wanted |= implied_by(self.wanted)
        self.alone = len(parts) == 1
        self.pieces = [Piece(self.sheet, part, i + 1, self.alone, problem.gravity) for i, part in enumerate(parts)]
        self.has_holes = any(part.hole for part in parts)
        densities = set(map(_own_density, parts))
        self.density = densities.pop() if len(densities) == 1 else None  # where one serves throughout
        self.measure = "m" if self.density is None else "V"
        if _goes_by_weights(problem, self.wanted):
            self.measure = "W"
        self.gravity_varies = varies(problem.gravity)
        self.gravity_axes = [axis for axis in AXES if f"{axis}_G" in self.wanted]
        borrowed = [] if self.gravity_varies else self.gravity_axes  # in uniform gravity, G is the centre of mass
        self.axes = [axis for axis in AXES if f"{axis}_bar" in self.wanted or axis in borrowed]
        self.weighs = bool(self.gravity_axes) or "W" in self.wanted
        self.check: Reason | None = None

    def solution(self) -> Solution:
        sheet, problem = self.sheet, self.problem
        # The later steps are worked first, so that each part knows what it must show in the earlier ones.
        mass = list(self._centre_of_mass())
        weight = list(self._centre_of_gravity())
        inertia = Inertia(sheet, self.pieces, self.wanted).steps()
        sheet.steps += [*self._masses_from_weights(), *self._converted_densities(), *self._parts()]
        sheet.steps += [*self._integrations("V"), *self._integrations("m"), *mass, *self._integrations("W"), *weight]
        sheet.steps += inertia
        if self.check and not inertia:
            sheet.steps.append(Step("check", "", table_method.CompositeCheck(), (self.check,)))
        self._record_other_edges()
        centres = reasons.ThreeCentres(self.density is not None, not self.gravity_varies)
        return sheet.solution(
            table_method.answers(sheet, problem, QUANTITIES),
            plan=self._plan(inertia),
            warnings=self._warnings(),
            remarks=(centres,) if self.gravity_varies and self.axes and self.gravity_axes else (),
        )

    def _warnings(self) -> tuple[Reason, ...]:
        misfits = table_method.fit_warnings(self.problem.misfits, [piece.name for piece in self.pieces])
        return (*misfits, reasons.NoUnitOfMass()) if _lacks_unit_of_mass(self.problem) else misfits

    def _plan(self, inertia: Sequence[Step]) -> tuple[Reason, ...]:
        plan = reasons.SolidPlan(
            tuple(piece.name.form for piece in self.pieces),
            self.has_holes,
            self.measure,
            bool(self.axes),
            any(varies(part.density) for part in self.problem.parts),
            self.gravity_varies and self.weighs,
            self._axis_of_symmetry(),
            any(name.startswith("I_") for name in self.wanted),
            any(isinstance(step.why, reasons.MassMoment) and step.why.is_moved for step in inertia),
        )
        return plan, *table_method.fit_assumption(self.problem, self.has_holes)

    def _axis_of_symmetry(self) -> str:
        """The axis of the one coordinate that is asked, if every part is symmetric about it; else empty."""
        if len(self.axes) != 1:
            return ""
        axis = self.axes[0]
        return axis if all(self._is_symmetric(part, axis) for part in self.problem.parts) else ""

    def _is_symmetric(self, part: Shape, axis: str) -> bool:
        """Whether it is a uniform block or round solid that is centred on this axis."""
        if isinstance(part, Particle) or varies(part.density):
            return False
        if isinstance(part, Box):
            points = [[start + side / 2 for start, side in zip(part.corner, part.size, strict=True)]]
        elif isinstance(part, Round):
            points = [list(part.start)] if part.form == "sphere" else [list(part.start), list(part.start + part.axis)]
        else:
            return False
        across = [index for index, other in enumerate(AXES) if other != axis]
        return all(self.sheet.numerics.is_zero(point[index]) for point in points for index in across)

    def _masses_from_weights(self) -> Iterator[Step]:
        weights = []
        for part in self.problem.parts:
            if part.by_weight:
                is_whole = isinstance(part, Particle) or part.given_mass is not None
                weights.append((part.by_weight, MASS if is_whole else MASS / part.extent))
        if weights and self.measure != "W":
            yield Step("weight", "", reasons.MassesFromWeights(tuple(dict.fromkeys(weights))), shown="remark")

    def _converted_densities(self) -> Iterator[Step]:
        """Where the figure quotes a density in other units than those that the masses are worked in."""
        densities = []
        for part in self.problem.parts:
            if isinstance(part, Particle) or part.hole or part.by_weight or part.given_mass is not None:
                continue
            dimension = MASS / part.extent
            if quoted := as_quoted(part.density, dimension, self.problem.units):
                densities.append((quoted, part.density, dimension))
        uses_masses = any(symbol.name.split("_")[0] in ("m", "W") for symbol in self.sheet.values)
        if densities and uses_masses and self.problem.has_density and self.problem.units.mass:
            yield Step("weight", "density", reasons.DensitiesConverted(tuple(dict.fromkeys(densities))), shown="remark")

    def _parts(self) -> Iterator[Step]:
        described: list[Item] = []
        for piece, *alike in alike_groups(self.pieces):
            names = tuple(other.name for other in alike)
            for item in piece.description():
                described.append(replace(item, alike=names) if isinstance(item, reasons.StandardSolid) else item)
            for other in alike:
                described += [table_method.unshown(item) for item in other.description() if isinstance(item, Formula)]
        if described:
            step = Step("parts", "", reasons.SolidParts(self.alone, self.has_holes), tuple(described))
            table_says_all = self.problem.is_all_particles and not self.alone
            yield replace(step, shown="no") if table_says_all else step

    def _record_other_edges(self) -> None:
        for index, axis in enumerate(AXES):
            for name in sorted(self.wanted & {f"{axis}_bar", f"{axis}_G"}):
                places = sorted(
                    extreme_places(self.problem, index, self.sheet.numerics), key=self.sheet.numerics.number
                )
                if places:
                    table_method.record_other_edges(self.sheet, self._symbol(name), places[0], places[-1])

    def _symbol(self, name: str) -> Symbol:
        return self.sheet.name(name, dimension=QUANTITIES[name])

    def _integrations(self, measure: str) -> Iterator[Step]:
        return filter(None, (piece.integration(measure) for piece in self.pieces))

    def _is_found(self, name: str) -> bool:
        return self._symbol(name) in self.sheet.values

    def _centre_of_mass(self) -> Iterator[Step]:
        """The centre, and then the volume and the mass if they are needed and its table has not given them."""
        tail = "G" if self.measure == "W" and self.gravity_axes else "bar"
        if self.axes:
            yield from self._centre(self.measure, {axis: self._symbol(f"{axis}_{tail}") for axis in self.axes})
        if self.measure == "W":
            return
        needs_mass = "m" in self.wanted or ("W" in self.wanted and not self.gravity_varies)
        totals = []
        if "V" in self.wanted and not self._is_found("V"):
            totals.append("V")
        if needs_mass and not self._is_found("m"):
            totals.append("m")
        items: list[Item] = []
        if "V" in totals:
            items += self._volume()
        if "m" in totals:
            items += self._mass()
        if items:
            yield Step("totals", ",".join(totals), reasons.SolidTotals(tuple(totals)), tuple(items))

    def _volume(self) -> list[Item]:
        if all(isinstance(part, Particle) or is_thin(part) for part in self.problem.parts):
            return [table_method.stated(self.sheet, self._symbol("V"), S.Zero, reasons.NoVolume())]
        return self._total("V")

    def _mass(self) -> list[Item]:
        """ρV where several parts have one density; the sum of their masses if not, or if those are needed anyway."""
        weighs_each = any(name.startswith("I_") for name in self.wanted)
        if self.density is None or self.alone or weighs_each:
            return self._total("m")
        items = [] if self._is_found("V") else self._total("V")
        density = table_method.letter(self.sheet, "rho", self.density, 0)
        volume = self._symbol("V")
        mistakes = [Mistake(DENSITY_IGNORED, volume)]
        mass = self.sheet.formula(self._symbol("m"), times(density, volume), {density: self.density}, mistakes=mistakes)
        return [*items, mass]

    def _total(self, measure: str) -> list[Item]:
        rows = [table_method.Row(piece.name, piece.size(measure)) for piece in self.pieces]
        return [] if self.alone else list(table_method.centre_table(self.sheet, rows, self._symbol(measure), {}))

    def _centre_of_gravity(self) -> Iterator[Step]:
        sheet, gravity = self.sheet, self.problem.gravity
        centres = {axis: self._symbol(f"{axis}_G") for axis in self.gravity_axes}
        if self.weighs and self.gravity_varies:
            yield from self._centre("W", centres)
        elif self.weighs and self.measure != "W":
            items = [sheet.formula(symbol, self._symbol(f"{axis}_bar")) for axis, symbol in centres.items()]
            if "W" in self.wanted:
                mass, strength = self._symbol("m"), table_method.letter(sheet, "g", gravity, 0)
                items.insert(0, sheet.formula(self._symbol("W"), times(mass, strength), {strength: gravity}))
            yield Step(
                "gravity",
                "",
                reasons.UniformGravity(gravity if "W" in self.wanted else None, bool(centres)),
                tuple(items),
            )

    def _centre(self, measure: str, centres: dict[str, Symbol]) -> Iterator[Step]:
        """The step that finds these coordinates. A lone part needs none: its own working gives them."""
        if not self.alone:
            yield self._centre_of_parts(measure, centres)
            return
        if measure in self.wanted:
            self.pieces[0].size(measure)
        for axis in centres:
            self.pieces[0].place(measure, axis)

    def _centre_of_parts(self, measure: str, centres: dict[str, Symbol]) -> Step:
        """Each coordinate by symmetry if it can be, and the rest by a table."""
        sheet, total = self.sheet, self._symbol(measure)
        sizes = [piece.size(measure) for piece in self.pieces]
        self._require_total(measure, sizes)
        items: list[Item] = []
        by_table = {}
        for axis, symbol in centres.items():
            mirror = self._mirror(measure, axis, sizes)
            if mirror:
                items.append(table_method.stated(sheet, symbol, mirror.place, mirror))
            else:
                by_table[axis] = symbol
        shows_volumes = measure == self.measure != "V" and self._has_volumes()
        rows = []
        for piece, size in zip(self.pieces, sizes, strict=True):
            places = {axis: piece.place(measure, axis) for axis in by_table}
            cells = self._volume_and_density(piece) if shows_volumes else ()
            worked = piece.volume_for_table() if measure == "V" and by_table else None
            rows.append(table_method.Row(piece.name, size, places, cells, worked=worked))
        heaviness = Column(r"\gamma", SPECIFIC_WEIGHT) if self.measure == "W" else Column(r"\rho", DENSITY)
        before = (Column("V", VOLUME), heaviness) if shows_volumes else ()
        items.append(reasons.SolidTable(bool(by_table), shows_volumes, by_weights=self.measure == "W"))
        mark = "" if measure == self.measure else "_G"
        items += table_method.centre_table(sheet, rows, total, by_table, before, mark)
        if by_table:
            last = list(by_table)[-1]
            self.check = table_method.balance(sheet, rows, total, last, by_table[last], mark)
        is_uniform = self.problem.has_density and measure == "V"
        opening = reasons.SolidCentre(measure, tuple(centres), is_uniform, bool(by_table), shows_volumes)
        return Step("centre", measure, opening, tuple(items))

    def _require_total(self, measure: str, sizes: Sequence[Symbol]) -> None:
        """There is no centre unless the sizes add up to something."""
        if measure == "W" and all(self.sheet.values[size] == 0 for size in sizes):
            cause = "Gravity is zero at every particle, so there is no weight and no centre of gravity."
            raise InputError(cause, "Check 'gravity', and where the particles are.", self.problem.file)
        table_method.require_material(self.sheet, self.sheet.with_values(Add(*sizes)))

    def _has_volumes(self) -> bool:
        """Whether the mass of some part is its volume times its density."""
        return any(_own_density(piece.part) is not None for piece in self.pieces)

    def _volume_and_density(self, piece: Piece) -> tuple[Expr | None, ...]:
        """Its cells in the table, which are empty unless its mass is their product."""
        density = _own_density(piece.part)
        if density is None:
            return None, None
        if self.measure == "W":
            return piece.size("V"), piece.fields["W"]
        piece.mass_is_in_table = True
        return piece.size("V"), density

    def _mirror(self, measure: str, axis: str, sizes: Sequence[Symbol]) -> reasons.MirrorPlane | None:
        """A plane in which each part has its centre, or across which it has an equal partner."""
        numerics = self.sheet.numerics
        lumps = [
            (self.sheet.values[size], piece.centre(measure, axis))
            for size, piece in zip(sizes, self.pieces, strict=True)
        ]
        middle = table_method.mirror_place(lumps, numerics)
        if middle is None:
            return None
        return reasons.MirrorPlane(axis, middle, any(not numerics.is_zero(place - middle) for _, place in lumps))
