"""Which equations give the reactions, and in what order."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property, partial

from tutor.equilibrium.candidates import leaving_out_pairs
from tutor.equilibrium.moves import Move, Option, given_by, pruned
from tutor.equilibrium.planner import plan_moves
from tutor.equilibrium.sums import SUM_X, SUM_Y, Sum
from tutor.kinds.structure.beam.solving.model import Model, Part

BeamOption = Option[Part]
BeamMove = Move[Part]

_MOST_PIVOTS = 6  # moment points tried on one part
_FEW_HINGES = 2  # with more, the pieces are taken apart
_FEW_CUTS = 8  # with more, only parts of up to three pieces are tried
# An equation's cost is the count of loads on its part. One about a point where no unknown acts, or along a turned
# axis, is worse than any of those.
_AWKWARD = 1_000_000


def is_awkward(option: BeamOption) -> bool:
    return option.cost >= _AWKWARD


class Planner:
    def __init__(self, model: Model) -> None:
        self._model = model
        options = [option for part in self._parts() for option in self._options_on(part)]
        self.options = [option for option in options if option.keys]
        self.idle = [option for option in options if not option.keys]  # they hold no unknown force
        without_hinge_forces = [option for option in self.options if option.keys.isdisjoint(model.hinge_forces)]
        if self._are_enough(without_hinge_forces):
            self.options = without_hinge_forces

    def _are_enough(self, options: list[BeamOption]) -> bool:
        """Whether these equations give every reaction, one at a time, so that the beam need not be taken apart."""
        model = self._model
        if len(model.beam.hinges) > _FEW_HINGES or model.redundant:
            return False
        moves = self._all(options, (), ())
        gives_all = len(moves) == len(model.keys) - len(model.hinge_forces)
        return gives_all and not any(move.together for move in moves)

    def _parts(self) -> Iterator[Part]:
        cuts = self._model.cuts
        reach = len(cuts) if len(cuts) <= _FEW_CUTS else 3
        spans = [(start, end) for i, start in enumerate(cuts) for end in cuts[i + 1 : i + 1 + reach]]
        return (self._model.part(*span) for span in dict.fromkeys([(cuts[0], cuts[-1]), *spans]))

    def _options_on(self, part: Part) -> Iterator[BeamOption]:
        """The sums to try on a part: moments where most unknowns act, ΣFy and ΣFx, and then the awkward ones."""
        model, busyness = self._model, self._model.bodies.busyness(part.start, part.end)
        held = model.bodies.free_body(part.start, part.end, unknowns_only=True)
        points = [force.point for force in held.forces if force.point]
        pivots = sorted(dict.fromkeys(points[: 4 * _MOST_PIVOTS]), key=lambda point: -points.count(point))
        usual = [*map(model.points.about, pivots[:_MOST_PIVOTS]), SUM_Y, SUM_X]
        others = [model.points.about(cut.name) for cut in (part.start, part.end) if cut.name not in pivots]
        if part is model.whole:
            others += self._oblique()
        for chosen in (*usual, *others):
            row = part.row(chosen)
            yield Option(part, chosen, row, frozenset(row), busyness if chosen in usual else busyness + _AWKWARD)

    def _oblique(self) -> Iterator[Sum]:
        """For a beam on three separate lines: where two of them meet off the beam, or across two that are parallel."""
        lines = [line for line in self._model.whole.forces if line.key in self._model.reactions]
        if len({line.at for line in lines}) == len(lines) == 3 and any(line.slanted for line in lines):
            for chosen in leaving_out_pairs(lines, self._model.points):
                if chosen.kind != "moments" or chosen.vector.y:
                    yield chosen

    @cached_property
    def obtainable(self) -> frozenset[str]:
        """The unknowns that these equations give."""
        return frozenset(given_by(self._all(self.options, (), ())))

    def moves(
        self, wanted: Collection[str], known: Iterable[str] = (), without: BeamOption | None = None
    ) -> list[BeamMove]:
        """Only the equations that the wanted unknowns rest on."""
        options = [option for option in self.options if option is not without]
        return pruned(self._all(options, known, wanted), wanted)

    def _all(self, options: list[BeamOption], known: Iterable[str], wanted: Collection[str]) -> list[BeamMove]:
        usable = [option for option in options if option.keys.isdisjoint(self._model.redundant)]
        return plan_moves(usable, known, partial(self._rank, wanted))

    def _rank(
        self, wanted: Collection[str], option: BeamOption, gives: str, done: Sequence[BeamMove]
    ) -> tuple[float, ...]:
        """Stay on a part while it gives something, else take the simplest: moments, then ΣFy, and ΣFx last."""
        part, is_horizontal = option.body, option.sum == SUM_X
        in_hand = done[-1].body if done else None
        has_had_moments = any(move.body is part and move.sum.kind == "moments" for move in done)
        if self._model.beam.stated and part is self._model.whole:
            has_had_moments = True  # with a reaction known, ΣFy may hold one unknown from the start
        changes_part = part is not (self._model.whole if is_horizontal else in_hand)
        length = part.end.place - part.start.place
        is_unwanted = gives not in wanted
        is_out_of_turn = (option.sum.kind == "moments") == has_had_moments  # moments once, and then forces
        return is_awkward(option), is_horizontal, changes_part, option.cost, length, is_unwanted, is_out_of_turn
