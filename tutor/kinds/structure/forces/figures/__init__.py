"""The figures of a system of forces: as it is posed, for a step, and with its resultant."""

from sympy import S, Symbol, atan

from tutor.exact.vectors import Vec
from tutor.figures.toolkit.scene import Scene
from tutor.figures.triangles import triangle_figure
from tutor.kinds.structure.forces.figures import arms, body, eye, resultant
from tutor.kinds.structure.forces.figures.outcome import outcome_of
from tutor.kinds.structure.forces.problem import ForceSystem
from tutor.kinds.structure.forces.solving import reasons
from tutor.notation.writer import Notation
from tutor.working.solution import Solution
from tutor.working.steps import Step
from tutor.working.triangles import ForceTriangle, Side

_THINNEST = 0.12  # of a triangle's shortest side to its longest


def problem_figure(system: ForceSystem, notation: Notation) -> Scene:
    if system.in_space:
        from tutor.kinds.structure.forces.figures import in_space

        return in_space.problem_figure(system, notation)
    if eye.suits(system, notation):
        return eye.problem_figure(system, notation)
    return body.problem_figure(system, notation)


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    system, step = solution.problem, solution.steps[index]
    assert isinstance(system, ForceSystem)
    if system.in_space:
        from tutor.kinds.structure.forces.figures import in_space

        return in_space.step_figure(system, solution.steps, index, notation)
    if system.fluids and isinstance(step.why, reasons.SpreadsReplaced | reasons.MomentAboutPoint):
        return arms.pressures_figure(system, solution.steps, index, notation)
    if isinstance(step.why, reasons.MomentAboutPoint):
        return arms.moments_figure(system, solution.steps, index, notation)
    if isinstance(step.why, reasons.SpreadsReplaced):
        return arms.spreads_figure(system, solution.steps, index, notation)
    if isinstance(step.why, reasons.LineOfResultant):
        return arms.arm_figure(system, step, notation)
    return _triangle_figure(system, step, solution, notation)


def _triangle_figure(system: ForceSystem, step: Step, solution: Solution, notation: Notation) -> Scene | None:
    if isinstance(step.why, reasons.SizeAndDirection):
        is_wanted = system.asks_for("size", "angle") and not system.unknowns
        square = _right_triangle(step, step.why.force, system, solution) if is_wanted else None
        return triangle_figure(square, notation) if square else None
    triangle = getattr(step.why, "triangle", None)
    if triangle is None:
        return None
    sides = [abs(notation.numerics.place(side.force)) for side in triangle]
    return triangle_figure(triangle, notation, 1.4) if min(sides) > _THINNEST * max(sides) else None


def _right_triangle(step: Step, name: str, system: ForceSystem, solution: Solution) -> ForceTriangle | None:
    """A force with its two components, where the step works from those."""
    across, up = (Symbol(f"{name}_{axis}", real=True) for axis in "xy")
    if not any(formula.expr.has(across) and formula.expr.has(up) for formula in step.formulas):
        return None
    x, y = solution.values[across], solution.values[up]
    if 0 in (system.numerics().number(x), system.numerics().number(y)):  # as may happen at the given values
        return None
    acute = next((formula.symbol for formula in step.formulas if isinstance(formula.expr, atan)), None)
    if system.meeting_point and not system.is_one_force and (acute is None or acute.name.startswith("theta")):
        return None  # the closing figure shows as much
    whole = Side(Symbol(name, real=True), Vec(x, y), S.Pi / 2, is_sought=True)
    return Side(across, Vec(x, S.Zero)), Side(up, Vec(S.Zero, y), acute), whole


def result_figures(solution: Solution, notation: Notation) -> list[tuple[str, Scene]]:
    """The resultant on the problem's own figure."""
    outcome = outcome_of(solution, notation)
    if outcome is None:
        return []
    system = outcome.system
    if system.in_space:
        from tutor.kinds.structure.forces.figures import in_space

        scene = in_space.result_figure(outcome, notation)
    elif system.meeting_point and (eye.suits(system, notation) or not (system.members or outcome.is_placed)):
        scene = resultant.on_the_eye(outcome, notation)
    else:
        scene = resultant.on_the_body(outcome, notation)
    caption = "equivalent" if outcome.has_couple else "resultant"
    if outcome.values.get("wrench", 0) != 0:
        caption = "wrench"
    return [(caption, scene)] if scene else []
