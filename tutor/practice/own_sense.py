"""Judging the value of a force that a student has drawn against the record's arrow."""

from collections.abc import Callable
from dataclasses import replace

from sympy import Expr

from tutor.checking.answers.typed import cleaned, take_apart
from tutor.checking.result import Result
from tutor.problem.base import Problem


def check_turned(check: Callable[[str], Result], text: str, value: Expr, problem: Problem, wrong_sign: str) -> Result:
    """`check` judges text in the record's sense. `wrong_sign` is what to say where only the sign is wrong."""
    as_typed = check(text)
    if as_typed.verdict == "unreadable" or value == 0:
        return as_typed
    typed = take_apart(cleaned(text), problem.symbols, axial=True)
    if typed.senses:  # `707 C` and `500 down` say the same whichever way it was drawn
        return as_typed
    if as_typed.verdict == "correct":
        return replace(as_typed, verdict="incorrect", mistake="sign", feedback=wrong_sign)
    turned = check(f"-({typed.parts[-1]})")
    return replace(turned, read_as=as_typed.read_as)
