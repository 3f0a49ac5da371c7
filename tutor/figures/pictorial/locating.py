"""How a figure fixes each place: by guide lines and distances, by its coordinates, or as the centre of a plate."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.pictorial.guides import Guides, Survey, axis_of
from tutor.figures.pictorial.model import Stretch, plain
from tutor.figures.pictorial.stage import Stage


def guides_for(stage: Stage, origin: Vec = ORIGIN) -> Guides:
    """Measured from the origin along the axes; or from another place, with no help from them."""
    centres = {centre: lines for centre, lines in _centres(stage) if centre != origin}
    diagonals = [line for lines in centres.values() for line in lines]
    unmeasured = {*map(plain, stage.model.unmeasured), *centres}.difference(*diagonals)
    survey = Survey(stage, plain(origin), unmeasured)
    written_out = survey.best_written_out() if stage.in_words and origin == ORIGIN else []
    found = (Survey(stage, ORIGIN, unmeasured.union(written_out)) if written_out else survey).guides()
    for place in written_out:
        found.lines += [line for line in _way_from_the_floor(place, stage.up) if line not in found.lines]
    return replace(found, by_coordinates=written_out, diagonals=diagonals)


def _centres(stage: Stage) -> Iterator[tuple[Vec, list[Stretch]]]:
    """Each place at the centre of a four-sided plate, with the diagonals that show it to be there.

    A free body first tries its distances instead, if they lie along the axes and so are the arms of its equations.
    """
    model = stage.model
    shows_arms = model.is_a_free_body and not stage.in_words
    for piece in model.pieces:
        if piece.form != "plate" or len(piece.places) != 4:
            continue
        first, second, third, fourth = map(plain, piece.places)
        is_square_to_axes = axis_of(first, second) is not None and axis_of(second, third) is not None
        if plain(first + third) == plain(second + fourth) and not (shows_arms and is_square_to_axes):
            for place in model.places:
                if plain(place + place) == plain(first + third):
                    yield place, [(first, third), (second, fourth)]


def _way_from_the_floor(place: Vec, up: int) -> list[Stretch]:
    """From a level axis, by the shorter way, to the foot of a place; and from there to the place."""
    foot = place - Vec.along(up, place[up])
    level = [axis for axis in range(3) if foot[axis] != 0]
    corners = [foot, place] if level and foot != place else [foot]
    if len(level) > 1:
        along = max(level, key=lambda axis: abs(foot[axis].as_coeff_Mul()[0]))
        corners.insert(0, Vec.along(along, foot[along]))
    return list(pairwise(corners))
