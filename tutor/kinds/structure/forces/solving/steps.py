"""What has been worked, as the steps of a page and the plan that opens it."""

from tutor.exact.vectors import ORIGIN
from tutor.kinds.structure.forces.problem import WHOLE
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.checks import closing_check
from tutor.kinds.structure.forces.solving.reasons import ComponentsOfForces, ForcesAsVectors
from tutor.kinds.structure.forces.solving.vectors import is_parallel
from tutor.kinds.structure.forces.solving.work import Stage, Work, pairs_of
from tutor.kinds.structure.posing.opening import with_opening
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Formula, Item, Reason, Step, StepType, Tabulation, VectorFormula

_TYPES: dict[Stage, StepType] = {
    Stage.SPREADS: "parts",
    Stage.COMPONENTS: "components",
    Stage.OBLIQUE: "components",
    Stage.PROJECTION: "projection",
    Stage.ANGLE: "angle",
    Stage.MOMENT: "moment",
    Stage.AXIS: "moment",
    Stage.WRENCH: "moment",
    Stage.LINE: "line-of-action",
}
_OF_THE_RESULTANT = ("size", "component", "vector", "angle")


def steps_of(work: Work) -> list[Step]:
    steps: list[Step] = []
    for (stage, why), items in sorted(work.items.items(), key=lambda entry: entry[0][0]):
        if isinstance(why, ComponentsOfForces):
            items = sorted(items, key=_by_force_and_axis)
        if steps and _leads_into(steps[-1], stage, why):
            items = [*steps.pop().items, *items]
        subject = getattr(why, "point", "") or getattr(why, "force", "")
        steps.append(Step(_TYPES.get(stage, "resultant"), subject, why, tuple(items)))
    return [*_opening(work), *steps, *closing_check(work)]


def _opening(work: Work) -> tuple[Step, ...]:
    """The weights of masses, and the lengths that the sums use and the figure does not give."""
    sums = Step("resultant", "", ComponentsOfForces(), (Equation("F", ()), *work.sums))
    opening = with_opening(work.system, Solution(problem=work.system, steps=(sums,))).steps[:-1]
    if not work.slants or not _resolves_a_force(work):
        return opening
    return *opening, Step("geometry", "whole", reasons.LinesOfForces(), tuple(work.slants), shown="remark")


def _resolves_a_force(work: Work) -> bool:
    terms = [term for equation in work.sums for term in equation.terms]
    return any(term.ratio for term in terms) or any(stage == Stage.SIZE for stage, _ in work.items)


def _by_force_and_axis(item: Item) -> tuple[int, str]:
    """A table first; then single components, the resultant's last and x before y; then the vectors made of them."""
    if isinstance(item, Formula):
        return (2 if item.symbol.name.startswith(("R_", "F_R_")) else 1), item.symbol.name
    return (0 if isinstance(item, Tabulation) else 3), ""


def _leads_into(step: Step, stage: Stage, why: Reason) -> bool:
    """Whether a step needs no heading: it restates the data, or only resolves the force whose size comes next."""
    if isinstance(step.why, reasons.ResultantAsVector):
        return why == reasons.SizeAndDirection(step.why.force)
    if not isinstance(step.why, ComponentsOfForces | ForcesAsVectors):
        return False
    if all(isinstance(item, VectorFormula) and item.form == "stated" for item in step.items):
        return True
    stem = f"{getattr(why, 'force', '')}_"
    return stage in (Stage.SUM, Stage.SIZE) and all(formula.symbol.name.startswith(stem) for formula in step.formulas)


def plan_of(work: Work) -> tuple[Reason, ...]:
    """The plan; and in the plane, the senses that the sums take as positive."""
    stages = {stage for stage, _ in work.items}
    point = next((one.point for one in work.system.questions if one.point), "")
    plan = reasons.ForcesPlan(_goal(work), Stage.SPREADS in stages, point)
    if work.system.in_space or stages.isdisjoint((Stage.COMPONENTS, Stage.MOMENT)):
        return (plan,)
    return plan, reasons.ForcesSigns(Stage.COMPONENTS in stages, Stage.MOMENT in stages)


def _goal(work: Work) -> str:
    """The furthest thing that the working is after."""
    system, stages = work.system, {stage for stage, _ in work.items}
    of_resultant = any(one.force == WHOLE and one.quantity in _OF_THE_RESULTANT for one in system.questions)
    if stages == {Stage.SPREADS} and not system.in_space:
        return "centroid"
    if not stages.isdisjoint((Stage.MOMENT, Stage.AXIS, Stage.WRENCH)):
        return _goal_of_moments(work, stages, of_resultant=of_resultant)
    goals = {
        "triangle": Stage.TRIANGLE in stages,
        "oblique": Stage.OBLIQUE in stages and system.has_oblique_axes,
        "turned_by_components": {Stage.OBLIQUE, Stage.COMPONENTS} == stages and system.is_one_force,
        "turned": Stage.OBLIQUE in stages and not system.asks_for("size", "angle"),
        "resultant": of_resultant and not system.is_one_force,
        "dot": Stage.PROJECTION in stages and bool(work.vectors),
        "projection": Stage.PROJECTION in stages,
        "angle": Stage.ANGLE in stages,
    }
    return next((goal for goal, holds in goals.items() if holds), "resolve")


def _goal_of_moments(work: Work, stages: set[Stage], *, of_resultant: bool) -> str:
    if Stage.WRENCH in stages and not is_parallel(work):
        return "wrench"
    if work.system.asks_for("intercept", "crossing", "arm") and not work.system.is_one_force:
        return "single"
    if Stage.AXIS in stages:
        return "axis"
    return _goal_about_a_point(work, of_resultant=of_resultant)


def _goal_about_a_point(work: Work, *, of_resultant: bool) -> str:
    # Loads that were not asked about may not have been replaced, so their sum is looked at only for the whole.
    is_of_whole = any(one.force == WHOLE for one in work.system.questions)
    if of_resultant and work.total(work.forces()) != ORIGIN:
        return "moved" if work.system.is_one_force else "equivalent"
    if work.has_said(reasons.ScalarMoments):
        return "parallel"
    if is_of_whole and (not work.forces() or pairs_of(work, work.acting())):
        return "couple" if len(work.acting()) == len(work.forces()) == 2 else "couples"
    if of_resultant:
        return "equivalent"
    return "resolved" if _takes_moments_of_components(work) else "moment"


def _takes_moments_of_components(work: Work) -> bool:
    is_resolved = any(getattr(how, "resolved", 0) for how in work.has_said(reasons.HowMomentsAreTaken))
    has_components = any(load.is_force and load.parts[1:] for load in work.system.applied)
    return is_resolved or (has_components and not work.system.in_space)
