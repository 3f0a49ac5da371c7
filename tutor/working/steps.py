"""The record of working: steps, and the equations, formulas, tables and remarks in them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from sympy import Add, Expr, S, Symbol

from tutor.exact.directions import Direction, Ratio
from tutor.exact.forms import put
from tutor.exact.units import Dimension
from tutor.exact.vectors import Vec
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.graphs import Graph


@dataclass(frozen=True)
class Reason:
    """Facts for one sentence or a few. Its words are the template of the same name: see tutor.rendering.wording."""


@dataclass(frozen=True)
class Term:
    """sign × size × ratio × arm, kept apart so that it prints as a person writes it and one part can be altered."""

    source: Force | Couple
    sign: int
    ratio: Ratio | None = None
    arm: Expr | None = None
    slid_to: str = ""  # the point to which the force was moved along its line
    projected: tuple[Expr, Ratio] | None = None  # the arm as the data give it: 3 and cos 30°
    arm_along: Vec | None = None  # the slanted line along which the arm is measured: see tutor.working.turned_arms
    is_by_opening: bool = False  # it is F sin γ (d), for a force at γ to the line from the moment point
    is_worked: bool = False  # a vector before it has the size times the ratio (or else the arm) as one value

    @property
    def coefficient(self) -> Expr:
        size = self.ratio.value if self.ratio else S.One
        size = size if self.arm is None else size * self.arm
        return size if self.sign > 0 else -size

    @property
    def expr(self) -> Expr:
        return self.coefficient * self.source.size


@dataclass(frozen=True)
class Equation:
    """A sum of forces or of moments (counter-clockwise, or by the right-hand rule) that equals zero."""

    sum: Literal["Fx", "Fy", "Fz", "F", "M", "condition"]  # a condition is no sum: see tutor.kinds.requirements
    terms: tuple[Term, ...]
    axis: Direction | None = None  # None for moments in the plane
    axis_name: str = ""  # LaTeX, for a turned axis: x', y', n
    about: Vec | None = None
    about_name: str = ""
    why: Reason | None = None
    in_space: bool = False
    solves: Mapping[Symbol, Expr] = field(default_factory=dict)  # of equations solved together, the last has all
    carries: Mapping[Symbol, Expr] = field(default_factory=dict)  # found in terms of a force that is still unknown
    by_inspection: bool = False  # recorded, but told in words
    why_shown: bool = True  # False where the page lets the sum speak for itself, and `why` serves hints and JSON
    put_back_shown: bool = True  # False where the page has no use for the carried forces that it settles too
    tilt: complex = 1  # the body's own x axis on the page, where it has axes of its own
    names: Mapping[Symbol, Expr] = field(default_factory=dict)  # what a printed symbol stands for in `expr`: θ is θ_max

    @property
    def expr(self) -> Expr:
        total = Add(*(term.expr for term in self.terms))
        return put(total, self.names) if self.names else total


@dataclass(frozen=True)
class Mistake:
    """What a formula becomes after one usual mistake."""

    code: str  # such as parallel-axis
    expr: Expr
    habit: str = ""  # tells apart the mistakes of one code, so that the same one can be made in every part
    vector: str = ""  # LaTeX for the vector, where it is a slip in all of its components at once


@dataclass(frozen=True)
class Formula:
    """symbol = expr = the same with values put in = value."""

    symbol: Symbol
    expr: Expr  # in symbols found earlier and `inputs`; built unevaluated, it prints in the order it was built
    value: Expr
    inputs: Mapping[Symbol, Expr] = field(default_factory=dict)  # letters of this formula alone, such as b and h
    why: Reason | None = None
    mistakes: tuple[Mistake, ...] = ()
    meaning: str = ""  # LaTeX for what `expr` is a case of, such as the integral of y² dA
    through: tuple[Expr, ...] = ()  # forms that it takes on the way to its value
    # `collected`: expr is a value that was carried in an unknown; `no`: recorded, but told in words or not at all
    # `result`: it ends the displayed line before it, as what follows from that
    # `summed`: a table has added it up, so the page gives its `meaning` and its value alone
    # `in values`: its letters mean nothing to a reader, so the line starts with their values; `value`: that alone
    # `in letters`: the values are not written into it, where they would make fractions within fractions
    shown: Literal["as built", "collected", "result", "summed", "in values", "in letters", "value", "no"] = "as built"
    terms: tuple[Term, ...] = ()  # where `expr` is a sum of components or moments: what the page writes for it

    def values_put_in(self, known: Mapping[Symbol, Expr]) -> dict[Symbol, Expr]:
        """The value of each of its symbols that has one. Its own letters come before `known`."""
        values = {}
        for symbol in self.expr.free_symbols:
            value = self.inputs.get(symbol, known.get(symbol))
            if value is not None:
                values[symbol] = value
        return values


@dataclass(frozen=True)
class Column:
    label: str  # LaTeX
    dimension: Dimension
    words: str = ""  # the template that heads it, in place of a label


@dataclass(frozen=True)
class EitherSign:
    """±value, in a row that serves two mirror images."""

    value: Expr


# A value; the symbol of a formula that it stands in for; or a formula, which is worked in the cell.
Cell: TypeAlias = Expr | Formula | EitherSign | None


@dataclass(frozen=True)
class Tabulation:
    """A table of parts."""

    columns: tuple[Column, ...]
    rows: tuple[tuple[Reason, tuple[Cell, ...]], ...]  # each row's name, then its cells
    totals: tuple[Expr | None, ...] = ()
    formulas: tuple[Formula, ...] = ()  # recorded for checking and hints, shown only as cells
    heading: str = "table.part"  # the template that names the first column
    boxes: bool = False  # a cell that is an answer is boxed, since no line repeats it
    joins_alike: bool = False  # rows that differ only in the sign of a length are one; the last column is summed
    in_figure: bool = False  # the step's figure gives the same values, so it is printed only where there are no figures


VectorForm = Literal["stated", "components", "unit", "scaled", "along", "sum", "cross"]


@dataclass(frozen=True)
class VectorFormula:
    """A vector in i, j and k, and how it comes from earlier ones. Make one with tutor.working.vectors."""

    label: str  # LaTeX, in bold
    form: VectorForm
    parts: Vec  # the symbols of its components; the values themselves while they hold an unknown
    value: Vec
    dimension: Dimension
    operands: tuple["VectorFormula", ...] = ()
    size: Expr = S.One  # what a unit vector is multiplied by
    components: tuple[Formula, ...] = ()  # recorded for checking and hints; none while it holds an unknown
    length: Formula | None = None  # where that is worked beside it
    why: Reason | None = None

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (*self.components, self.length) if self.length else self.components


@dataclass(frozen=True)
class ScalarProduct:
    """a · b of two vectors, or u · (r × F) of three."""

    formula: Formula
    operands: tuple[VectorFormula, ...]
    is_recorded: bool = True  # False where it is only printed, as the term of an equation that follows

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (self.formula,) if self.is_recorded else ()


Item = Equation | Formula | Tabulation | VectorFormula | ScalarProduct | Reason

# What a step does, as JSON names it. The general types suit any kind of problem, one from outside this package too.
GeneralStep = Literal[
    "classification", "reactions", "vectors", "body", "components", "parts", "totals", "integration", "check"
]
TrussStep = Literal["weights", "zero-force", "joint", "section", "member"]
ParticleStep = Literal["spring-force", "spring"]
FrameStep = Literal["geometry", "two-force", "symmetry", "exploded", "advantage"]
BeamStep = Literal["cut", "hinge", "segment", "key-values", "extremes", "contraflexure", "diagrams"]
FrictionStep = Literal["weight", "direction", "trial", "case", "compare", "sliding", "limit", "range"]
CompositeStep = Literal[
    "symmetry",
    "derivation",
    "centroid",
    "centre",
    "gravity",
    "second-moment",
    "parallel-axis",
    "gyration",
    "principal-axes",
    "turned-axes",
    "pressure",
]
ForcesStep = Literal["resultant", "projection", "angle", "moment", "line-of-action"]
StepType = (
    Literal["requirement"]
    | GeneralStep
    | ForcesStep
    | ParticleStep
    | TrussStep
    | FrameStep
    | BeamStep
    | FrictionStep
    | CompositeStep
)


@dataclass(frozen=True)
class Step:
    type: StepType
    subject: str
    why: Reason  # its template gives the step's heading too
    items: tuple[Item, ...] = ()
    body: FreeBody | None = None
    # Where `items` print an equation unsolved and go on to its algebra: the step's equations, each with its results.
    solved: tuple[Equation, ...] = ()
    # `remark`: it is printed with no number, heading or figure; `no`: it is recorded for JSON and the coach alone.
    shown: Literal["step", "remark", "no"] = "step"
    drawn: bool = True  # False where the page gives it a heading, but no figure
    graphs: tuple[Graph, ...] = ()  # where it draws the diagrams of N, V and M

    @property
    def equations(self) -> tuple[Equation, ...]:
        return self.solved or tuple(item for item in self.items if isinstance(item, Equation))

    @property
    def formulas(self) -> tuple[Formula, ...]:
        """Its formulas in order, with those that a table stands in for."""
        formulas: list[Formula] = []
        for item in self.items:
            if isinstance(item, Formula):
                formulas.append(item)
            elif isinstance(item, Tabulation | VectorFormula | ScalarProduct):
                formulas += item.formulas
        return tuple(formulas)


def used_in(steps: Iterable[Step]) -> set[Symbol]:
    """The symbols that their lines and tables hold."""
    used: set[Symbol] = set()
    for step in steps:
        for equation in step.equations:
            used |= equation.expr.free_symbols
        for formula in step.formulas:
            used |= formula.expr.free_symbols.union(*(value.free_symbols for value in formula.inputs.values()))
        for table in (item for item in step.items if isinstance(item, Tabulation)):
            used.update(cell for _, cells in table.rows for cell in cells if isinstance(cell, Symbol))
    return used
