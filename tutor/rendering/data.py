"""A solution as JSON, for programs. It is the same in every course's conventions."""

import json
from typing import Any

from sympy import E, Expr, S, Symbol, sstr

from tutor.exact import trig
from tutor.exact.forms import is_defined, length_of, put, tidy
from tutor.exact.numeric import number
from tutor.exact.units import ANGLE
from tutor.exact.vectors import Vec
from tutor.notation.style import Style
from tutor.rendering.equations import formula_line, left_side, sum_label
from tutor.rendering.solution_page import SolutionPage
from tutor.rendering.wording import Wording
from tutor.working.solution import Answer, Segment, Solution
from tutor.working.steps import Equation, Formula, Reason, Step


def plain_syntax(value: Expr) -> str:
    # Sorting terms makes sympy evaluate them, which is slow for long expressions.
    value = value.xreplace({E: Symbol("exp(1)")})  # E would read as a symbol
    return str(sstr(value, order="lex" if length_of(value) < 200 else "none"))


def _exact(value: Expr) -> str:
    return plain_syntax(tidy(value))


def to_json(solution: Solution) -> str:
    page = SolutionPage(solution, Style(), figures=False)
    wording, problem = page.wording, solution.problem
    document = {
        "format": 1,
        "kind": problem.kind,
        "title": problem.title,
        "seed": problem.seed,
        "given": {symbol.name: _exact(value) for symbol, value in {**problem.drawn, **problem.given}.items()},
        "classification": {"verdict": solution.classification.verdict},
        "plan": " ".join(map(wording.say, solution.plan)),
        "assumptions": [
            f"{plain_syntax(one)} {'>' if wording.notation.numerics.number(one) else '>='} 0"
            for one in solution.assumed
        ],
        "steps": [_step(step, solution, wording) for step in solution.steps],
        "answers": {name: _answer(answer, solution, wording) for name, answer in solution.answers.items()},
        "undetermined": list(solution.undetermined),
        "warnings": [wording.say(warning) for warning in solution.warnings],
        "remarks": [wording.say(remark) for remark in solution.remarks],
    }
    return json.dumps(document, indent=2) + "\n"


def _step(step: Step, solution: Solution, wording: Wording) -> dict[str, Any]:
    why = wording.say(step.why) or wording.heading(step.why)  # some steps need no more than their heading
    data: dict[str, Any] = {"type": step.type, "subject": step.subject, "why": why}
    if step.type == "section" and step.body:
        data["cut"] = list(step.body.cut)
    data["equations"] = [_equation(equation, solution, wording) for equation in step.equations]
    if step.formulas:
        data["formulas"] = [_formula(formula, solution, wording) for formula in step.formulas]
    if notes := [wording.say(item) for item in step.items if isinstance(item, Reason)]:
        data["notes"] = list(filter(None, notes))
    return data


def _closed(equation: Equation, solution: Solution) -> Expr:
    """Where redundant forces cancel out of a set of equations, its last has the earlier ones put in."""
    expr = equation.expr
    if not equation.solves or not _never_found(expr, solution):
        return expr
    equations = [each for step in solution.steps for each in step.equations]
    last = equations.index(equation)
    first = last  # of the set: it starts after the last equation that solved something
    while first > 0 and not equations[first - 1].solves:
        first -= 1
    for earlier in equations[first:last]:
        expr = expr.xreplace(earlier.carries)
    return tidy(put(expr, dict.fromkeys(_never_found(expr, solution), S.Zero)))


def _never_found(expr: Expr, solution: Solution) -> set[Symbol]:
    """The unknowns in it to which the solution gives no value."""
    unknowns: set[Symbol] = expr.free_symbols & solution.unknowns.keys()
    return unknowns - solution.values.keys()


def _coordinates(vector: Vec, in_space: bool) -> list[str]:
    parts = (vector.x, vector.y, vector.z) if in_space else (vector.x, vector.y)
    return [_exact(part) for part in parts]


def _equation(equation: Equation, solution: Solution, wording: Wording) -> dict[str, Any]:
    data: dict[str, Any] = {"sum": equation.sum}
    in_space = equation.in_space
    if equation.about is not None:
        data["about"] = _coordinates(equation.about, in_space)
    if equation.sum in ("F", "M") and equation.axis:
        data["axis"] = _coordinates(equation.axis.unit, in_space)
    return data | {
        "why": wording.say(equation.why),
        "latex": " ".join([sum_label(equation), *left_side(equation, wording.notation), "= 0"]),
        "expr": plain_syntax(_closed(equation, solution)),
        "solves": {symbol.name: _exact(value) for symbol, value in equation.solves.items()},
    }


def _formula(formula: Formula, solution: Solution, wording: Wording) -> dict[str, Any]:
    latex = " ".join(formula_line(formula, wording.notation, solution.values))
    return {
        "name": formula.symbol.name,
        "why": wording.say(formula.why),
        "latex": latex,
        "exact": _exact(formula.value),
    }


def _answer(answer: Answer, solution: Solution, wording: Wording) -> dict[str, Any]:
    exact, problem = answer.exact, solution.problem
    data: dict[str, Any] = {
        "exact": exact,
        "value": None,
        "unit": problem.units.name(answer.dimension),
        "sense": answer.sense,
    }
    if isinstance(exact, Vec):
        parts = [_answer(part, solution, wording) for part in answer.parts]
        data["exact"] = [part["exact"] for part in parts]
        values = [part["value"] for part in parts]
        data["value"] = None if None in values else values
    elif isinstance(exact, tuple):
        if segments := [piece for piece in exact if isinstance(piece, Segment)]:
            data["segments"] = [_segment(segment) for segment in segments]
            data["exact"] = _piecewise(data["segments"])
    elif not isinstance(exact, str):
        shown = trig.degrees(exact) if answer.dimension == ANGLE else exact
        data["exact"], data["value"] = _exact(shown), _number(shown, solution)
    if answer.approximate:
        data["approximate"] = True
    if answer.note:
        data["note"] = wording.say(answer.note)
    return data


def _segment(segment: Segment) -> dict[str, str]:
    return {"from": _exact(segment.start), "to": _exact(segment.end), "exact": plain_syntax(segment.value)}


def _piecewise(segments: list[dict[str, str]]) -> str:
    """The segments as one expression that sympy can read."""
    if len(segments) == 1:
        return segments[0]["exact"]
    pieces = ", ".join(f"({segment['exact']}, x <= {segment['to']})" for segment in segments)
    return f"Piecewise({pieces})"


def _number(value: Expr, solution: Solution) -> float | None:
    given: dict[Symbol, Expr] = dict(solution.problem.given)
    value = put(value, given) if value.free_symbols and value.free_symbols <= given.keys() else value
    return float(number(value)) if not value.free_symbols and is_defined(value) else None
