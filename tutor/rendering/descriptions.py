"""What a figure shows, in plain text for a screen reader. The words are in templates/descriptions.j2."""

from collections.abc import Sequence

from tutor.rendering.question import plain
from tutor.rendering.wording import Wording
from tutor.working.bodies import FreeBody
from tutor.working.cuts import DIMENSIONS
from tutor.working.graphs import Graph
from tutor.working.solution import Solution
from tutor.working.steps import Step

_MOST_DESCRIBED = 40  # forces, or pieces of a diagram


def body_described(wording: Wording, heading: str, body: FreeBody, tilt: complex = 1) -> str:
    """Each force with its direction, and each couple. `tilt` is the body's own x axis on the page."""
    sentences = [wording.section("figure.step", heading=heading, body=body)]
    if len(body.actions) <= _MOST_DESCRIBED:
        for force in body.forces:
            arrow = force.direction.arrow * tilt if tilt != 1 else None
            on_page = arrow and complex(round(arrow.real, 9), round(arrow.imag, 9))
            if force.size != 0:
                sentences.append(wording.section("described.force", force=force, on_page=on_page))
        sentences += [wording.section("described.couple", couple=couple) for couple in body.couples]
    return plain(" ".join(sentences))


def step_described(wording: Wording, heading: str, step: Step, solution: Solution) -> str:
    if step.body:
        tilts = (equation.tilt for each in solution.steps for equation in each.equations)
        return body_described(wording, heading, step.body, next(tilts, 1) if step.body.kind == "block" else 1)
    opening = wording.section("figure.step", heading=heading, body=None)
    return f"{plain(opening)} {graphs_described(wording, step.graphs)}".strip()


def graphs_described(wording: Wording, graphs: Sequence[Graph]) -> str:
    """Each diagram piece by piece, with its values and its shape."""
    sentences = []
    for graph in graphs:
        if len(graph.pieces) > _MOST_DESCRIBED:
            continue
        sentences.append(wording.section("described.graph", quantity=graph.quantity))
        for piece in graph.pieces:
            shape = "" if piece.is_on_a_curve else piece.shape(wording.notation.numerics)
            dimension = DIMENSIONS[graph.quantity]
            sentences.append(wording.section("described.piece", piece=piece, shape=shape, dimension=dimension))
    return plain(" ".join(sentences))
