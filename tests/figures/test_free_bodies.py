"""Over the bank and random structures: marks keep apart, and each free body balances as it is drawn."""

from dataclasses import replace
from functools import cache

import pytest
from sympy import Symbol

from tests.figures.checks import figures_of, overlaps, texts
from tests.figures.clashes import clashes, drawn_actions, joints_of, sort_of
from tests.frame.random_frames import random_frame
from tests.random_beams import random_beam
from tests.random_trusses import random_truss
from tests.sweeps.test_every_kind import text_of
from tutor.exact.units import ANGLE
from tutor.kinds.loading import load, load_text
from tutor.kinds.solving import solve
from tutor.loading.bank import problem_files
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.problem.structure import Structure
from tutor.working.bodies import Force

BANK = {path.stem: path for path in problem_files() if isinstance(load(path), Structure)}
MAKERS = {
    "frame": random_frame,
    "beam": random_beam,
    "truss": lambda seed: random_truss(seed, "simple").problem(),
    "ladder": lambda seed: load_text(text_of("ladder", seed, "plain")),
    "stepladder": lambda seed: load_text(text_of("stepladder", seed, "plain")),
}
SEEDS = {"frame": 20, "beam": 20, "truss": 6, "ladder": 6, "stepladder": 4}
RANDOM = [f"{family} {seed}" for family, count in SEEDS.items() for seed in range(count)]
NAMES = [*BANK, *RANDOM]
IN_PLANE = [name for name, path in BANK.items() if not load(path).in_space]


@cache
def drawn(name):
    family, _, seed = name.partition(" ")
    solution = solve(MAKERS[family](int(seed)) if seed else load(BANK[name]))
    return solution, figures_of(solution)


def free_bodies(name):
    """Each step that draws one free body, with its figure."""
    solution, figures = drawn(name)
    for index, step in enumerate(solution.steps):
        if step.body and index in figures:
            yield step, figures[index]


@pytest.mark.parametrize("name", NAMES)
def test_no_two_marks_overlap(name):
    for key, scene in drawn(name)[1].items():
        assert overlaps(scene) == [], key
        # Random loads may have lines of action that cross one another or a support, which no drawing can part.
        unavoidable = set() if name in BANK else {"force/force", "force/support"}
        assert clashes(scene) <= unavoidable, key


@pytest.mark.parametrize("name", IN_PLANE)
def test_each_force_that_is_resolved_shows_its_angle_or_slope(name):
    solution, _ = drawn(name)
    notation = Notation(solution.problem, Style(), solution.unknowns)
    for step, scene in free_bodies(name):
        sums = [equation for equation in step.equations if not (equation.axis and equation.axis.slanted)]
        resolved = {term.source for equation in sums for term in equation.terms if term.ratio}
        for force in resolved:
            if force.direction.angle is not None:
                assert notation.quantity(force.direction.angle, ANGLE) in texts(scene)
            else:
                assert {notation.length(side) for side in force.direction.slope[:2]} <= set(texts(scene))


def view_of(problem, scene, numerics):
    """From positions to the page, as two points of the figure show it; and its scale. None with fewer points."""
    joints = [
        (numerics.place(problem.points[name]), at) for name, at in joints_of(scene).items() if name in problem.points
    ]
    if not joints or joints[0][0] == joints[-1][0]:
        return None
    (first, first_at), (last, last_at) = joints[0], joints[-1]
    scale = abs(last_at - first_at) / abs(last - first)
    return (lambda position: first_at + (numerics.place(position) - first) * scale), scale


def imbalance(actions, values, numerics):
    """What is left of ΣFx, ΣFy and ΣM, as a share of the largest term, once unknowns never found take what they can."""
    total, free, largest = [0.0] * 3, {}, 1e-9
    for size, effect in actions:
        size = size.xreplace(values)
        never_found = size.free_symbols - numerics.values.keys()
        for symbol in never_found:
            share = numerics.number(size.diff(symbol))
            free[symbol] = [
                so_far + share * part for so_far, part in zip(free.get(symbol, [0] * 3), effect, strict=True)
            ]
        value = numerics.number(size.xreplace(dict.fromkeys(never_found, size * 0)))
        total = [so_far + value * part for so_far, part in zip(total, effect, strict=True)]
        largest = max(largest, *(abs(value * part) for part in effect))
    columns = list(free.values())
    while columns:
        column = columns.pop()
        if (square := sum(part**2 for part in column)) > 1e-12:
            total, *columns = (without(other, column, square) for other in (total, *columns))
    return max(map(abs, total)) / largest


def without(vector, column, square):
    share = sum(a * b for a, b in zip(vector, column, strict=True)) / square
    return [a - share * b for a, b in zip(vector, column, strict=True)]


def imbalances(name, alter=lambda scene: scene):
    """Of each free body that is drawn to scale, with the solved values on its arrows."""
    solution, _ = drawn(name)
    problem, numerics = solution.problem, solution.problem.numerics()
    values = {symbol: value for symbol, value in solution.values.items() if isinstance(symbol, Symbol)}
    for step, scene in free_bodies(name):
        view = view_of(problem, scene, numerics)
        cut = any(action.role == "internal" for action in step.body.actions)
        if view is None or cut or step.body.is_particle:
            continue
        place, scale = view
        actions = []
        for action, (size, (x, y, turning)) in zip(
            step.body.actions, drawn_actions(alter(scene), step.body, place), strict=True
        ):
            if problem.seeks_position:
                turning = 0  # it is drawn at a position that shows well, and not at the one found
            actions.append((size, (x, y, turning / scale if isinstance(action, Force) else turning)))
        yield imbalance(actions, values, numerics)


@pytest.mark.parametrize("name", [*IN_PLANE, *RANDOM])
def test_each_free_body_balances_as_drawn(name):
    assert max(imbalances(name), default=0) < 1e-6


@pytest.mark.parametrize("name", ["a-frame", "tee-post", "pratt-panel", "load-and-couple", "ladder"])
def test_a_free_body_with_its_last_arrow_reversed_does_not_balance(name):
    def reverse(scene):
        *_, last = (shape for shape in scene.shapes if sort_of(shape) in ("force", "couple"))
        turned = replace(last, points=last.points[::-1])
        return replace(scene, shapes=tuple(turned if shape is last else shape for shape in scene.shapes))

    assert max(imbalances(name, reverse)) > 0.01
