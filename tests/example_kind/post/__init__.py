"""A whole kind in one small file: a post, built in at its foot A and pushed sideways at its top B.

It is the example to start from when adding a kind, and shows that nothing else has to change for one.
"""

from dataclasses import dataclass

from sympy import Expr

from tutor.equilibrium.bodies import Body, actions_on
from tutor.equilibrium.candidates import Points, usual_sums
from tutor.equilibrium.moves import option_on
from tutor.equilibrium.planner import plan_moves
from tutor.equilibrium.supports import Supports
from tutor.equilibrium.writing import SumWriter
from tutor.exact.units import FORCE, LENGTH
from tutor.exact.vectors import ORIGIN, RIGHT, UP
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.structure.free_body import free_body_figure
from tutor.figures.structure.posed import structure_figure
from tutor.kinds.bodies import Bodies
from tutor.kinds.kind import Figures, Kind
from tutor.loading.structure.names import not_findable, reaction_names, structure_asked
from tutor.problem.loads import PointLoad
from tutor.problem.parts import Member, Support
from tutor.problem.structure import Structure
from tutor.working.bodies import Force, FreeBody
from tutor.working.steps import Reason, Step
from tutor.working.worksheet import Worksheet


@dataclass(frozen=True, kw_only=True)
class Post(Structure):
    height: Expr
    push: Expr


@dataclass(frozen=True)
class WholePost(Reason):
    pass


def read(context):
    height = context.quantity(context.document["height"], LENGTH)
    push = context.quantity(context.document["push"], FORCE)
    return Post(
        kind="post",
        height=height,
        push=push,
        points={"A": ORIGIN, "B": UP * height},
        members=(Member("AB", ("A", "B")),),
        supports=(Support("A", "fixed"),),
        loads=(PointLoad("B", push, RIGHT),),
    )


def usual(post):
    return reaction_names(post.supports)


def asked(post, name):
    if found := structure_asked(post, name):
        return found
    raise not_findable(post, name, usual(post))


class BodiesOfPost(Bodies):
    def __init__(self, post, sheet):
        self.supports = Supports(post, sheet)
        push = Force(post.push, sheet.direction(RIGHT), post.points["B"], "load", "B")
        forces = (*self.supports.forces["A"], push)
        self.whole = FreeBody("whole", "whole", forces, self.supports.couples["A"], ("A", "B"), ("AB",))

    def parts(self):
        return [self.whole]


def solve(post):
    sheet = Worksheet(post)
    bodies = BodiesOfPost(post, sheet)
    in_numbers = Body(actions_on(bodies.whole, sheet), bodies.whole.freedoms)
    sums = usual_sums(in_numbers, in_numbers.forces, ["A"], Points(post.points, sheet.numerics))
    writer = SumWriter(sheet, post.points, {symbol.name: symbol for symbol in sheet.unknowns})
    items = []
    for move in plan_moves([option_on(in_numbers, each) for each in sums]):
        items += writer.solved(bodies.whole, move)
    sheet.steps.append(Step("reactions", "whole", WholePost(), tuple(items), bodies.whole))
    return sheet.solution(bodies.supports.answers(post.find).values())


def body_figure(post, body, notation, so_far):
    return free_body_figure(post, body, notation, so_far.known, so_far.equations)


def step_figure(solution, index, notation):
    return body_figure(solution.problem, solution.steps[index].body, notation, WorkSoFar.of(solution, index))


def figures():
    return Figures(structure_figure, step_figure, body=body_figure)


KIND = Kind(
    keys=("height", "push"), read=read, asked=asked, usual=usual, solve=solve, figures=figures, bodies=BodiesOfPost
)
