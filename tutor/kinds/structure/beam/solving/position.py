"""The equations that fix an unknown length or angle on a beam: a seesaw, or an overhang about to tip."""

from sympy import Symbol

from tutor.equilibrium.closing_equation import Closing, first_closing
from tutor.equilibrium.position import as_restraint, not_fixed
from tutor.equilibrium.rank import Rows
from tutor.kinds.structure.beam.problem import Beam
from tutor.kinds.structure.beam.solving.bodies import BeamBodies
from tutor.kinds.structure.beam.solving.classification import classify, count_step
from tutor.kinds.structure.beam.solving.model import Model
from tutor.kinds.structure.beam.solving.planner import BeamMove, BeamOption, Planner
from tutor.kinds.structure.beam.solving.reactions import Writer
from tutor.kinds.structure.beam.solving.reasons import BeamBalance
from tutor.working.solution import Classification
from tutor.working.steps import Step
from tutor.working.worksheet import Worksheet


class _Restrained(Model):
    """The beam as it is counted, with the position as one more unknown."""

    def __init__(self, bodies: BeamBodies, position: Symbol) -> None:
        super().__init__(bodies)
        self._position = position
        self.keys.append(position.name)
        self.symbols[position.name] = position

    def rows(self, with_loads: bool = False) -> Rows:
        return as_restraint(super().rows(with_loads=True), self._position)


def opening(beam: Beam, sheet: Worksheet, position: Symbol) -> tuple[Classification, Step]:
    """Write the steps that lead to the closing equation. Returns the verdict, and the closing step, not yet solved."""
    model = Model(BeamBodies(beam, sheet))
    moves, closing = _closing(model, position)
    classification, count = classify(_Restrained(model.bodies, position))
    sheet.steps.append(count_step(beam, count))
    writer, ends = Writer(model), (closing.body.start, closing.body.end)
    writer.write(moves)
    body = model.bodies.free_body(*ends)
    equation = writer.sums.equation(body, closing.sum)
    why = BeamBalance(writer.extent(*ends), position, equation.about_name)
    return classification, Step("reactions", body.name, why, (*writer.untold(*ends), equation), body)


def _closing(model: Model, position: Symbol) -> tuple[list[BeamMove], BeamOption]:
    """The simplest equation that is left over and that holds only in the right position, and what it needs."""
    planner = Planner(model)
    candidates = []
    for option in (*planner.idle, *planner.options):
        if option.row.keys() <= planner.obtainable:
            moves = planner.moves(option.row)
            used: list[BeamMove | BeamOption] = [*moves, option]
            candidates.append(Closing(moves, option, [model.loaded(each.body).row(each.sum) for each in used]))
    # Where a size is unknown too it comes first, since about its own point every arm would hold the position.
    moving = [point for point, place in model.beam.points.items() if place.x.has(position) and model.beam.unknowns]
    candidates.sort(key=lambda each: (each.option.sum.point in moving, len(each.route), each.option.cost))
    closing = first_closing(candidates, model.keys)
    if closing is None:
        raise not_fixed(model.beam, position)
    return closing.route, closing.option
