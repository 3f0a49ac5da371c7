"""A typed equation: judged in the student's own names, and put in numbers so that the coach can reason with it."""

from collections.abc import Collection
from copy import copy
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from sympy import S, Symbol

from tutor.checking.equations.bodies import BodyFinder
from tutor.checking.equations.judging import judge_equation
from tutor.checking.equations.setting import Setting
from tutor.checking.equations.sides import TypedEquation, read_equation
from tutor.checking.feedback import Reply, Voice
from tutor.checking.marker import Marker
from tutor.checking.result import Result
from tutor.equilibrium.bodies import row_of_terms
from tutor.equilibrium.rows import Row
from tutor.notation.printer import signed
from tutor.practice.diagram import Diagram
from tutor.practice.lines import displayed
from tutor.practice.naming import OwnNotation
from tutor.practice.progress import Written
from tutor.reading.normalise import name_key
from tutor.rendering.equations import combination
from tutor.working.bodies import FreeBody
from tutor.working.worksheet import Worksheet

_ROUNDING = Decimal("0.02")


class EquationReader:
    def __init__(self, marker: Marker, sheet: Worksheet, notation: OwnNotation) -> None:
        self._marker, self._sheet, self._notation, self._voice = marker, sheet, notation, marker.voice
        bodies = BodyFinder(marker.key.solution)
        self._as_recorded = lru_cache(128)(lambda body: Setting(body, marker.key, bodies))

    def writing_in(self, notation: OwnNotation) -> "EquationReader":
        """A reader for a student with names or senses of their own."""
        own = copy(self)
        own._notation = notation
        solution = replace(self._marker.key.solution, unknowns=dict(notation.unknowns))
        own._voice = Voice(solution, notation.style.templates)
        return own

    def check(self, body: FreeBody, text: str, known: Collection[Symbol] | None) -> Result:
        """Judge an equation on the diagram that the student has. With `known`, only those values may be put in."""
        return judge_equation(text, self._setting(body), Reply(self._voice, body.name), self._marker.rules, known)

    def _setting(self, body: FreeBody) -> Setting:
        """Every usual name of a turned force is turned with it, and the student's own names outweigh the usual."""
        setting, naming = self._as_recorded(body), self._notation.naming
        sizes = {action.size for action in body.actions}
        own = {name: naming.signed(size, size) for size, name in naming.names if size in sizes}
        if not own and not naming.turned:
            return setting
        keys = set(map(name_key, own))
        usual = {}
        for name, size in setting.scope.names.items():
            if name_key(name) not in keys:
                usual[name] = naming.signed(size, size)
        return setting.with_names(own | usual)

    def written(self, diagram: Diagram, result: Result, known: Collection[str]) -> Written:
        """The accepted equation as a line and a row. If the student went on to its result, that part is dropped."""
        typed = self._read(diagram.body, result)
        held = {symbol.name for symbol in result.unknowns}
        row = {key: share for key, share in row_of_terms([(S.One, typed.expr)], self._sheet).items() if key in held}
        return Written(self._line(typed), _unrounded(row, diagram, known))

    def line(self, body: FreeBody, result: Result) -> str:
        """The accepted equation as a displayed line."""
        return self._line(self._read(body, result))

    def _read(self, body: FreeBody, result: Result) -> TypedEquation:
        setting = self._setting(body)
        return read_equation(result.read_as.partition("⇒")[0], setting.scope, setting.misfit)[0]

    def _line(self, typed: TypedEquation) -> str:
        values = [self._notation.naming.expr(term.value) for term in typed.terms if term.value != 0]
        terms = signed(combination(value, self._notation) for value in values)
        return displayed([*(terms or ["0"]), "= 0"])


def _unrounded(typed: Row, diagram: Diagram, known: Collection[str]) -> Row:
    """The row of the sum that was meant, so that one equation rounded in two ways does not count as two."""
    held = sorted(typed.keys() - known)
    if len(held) <= 1:
        return typed
    for chosen in diagram.sums(known):
        row = diagram.row(chosen)
        if row.keys() - known == set(held):
            # It is the same equation if every coefficient is about the same multiple of the sum's.
            first, *others = (typed[key] / row[key] for key in held)
            if all(abs(other / first - 1) < _ROUNDING for other in others):
                return row
    return typed
