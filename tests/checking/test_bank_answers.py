"""Over the whole bank: what the product prints is accepted, and nothing else is."""

import json
import random

import pytest
import sympy

import tutor
from tests.checking.markers import BANK, marker
from tutor.checking.diagnosis.explaining import Explanation
from tutor.exact.units import ANGLE
from tutor.notation.mathtext import to_text
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.reading import limits
from tutor.rendering.answers import answer_rows
from tutor.rendering.equations import left_side
from tutor.rendering.wording import Wording

MOST = 2  # answers, and equations, drawn from each problem


def some(items, name):
    items = list(items)
    return random.Random(name).sample(items, min(MOST, len(items)))


def values_of(name):
    answers = marker(name).key.solution.answers
    return some(((key, answer) for key, answer in answers.items() if isinstance(answer.exact, sympy.Expr)), name)


def assert_accepted(own, name, text):
    result = own.check(name, text)
    assert result.verdict == "correct", (name, text, result)
    assert own.check(name, result.read_as).verdict == "correct", (name, text, result.read_as)


@pytest.mark.parametrize("name", BANK)
def test_printed_answers_are_accepted_and_their_echo_reads_back(name):
    own = marker(name)
    solution = own.key.solution
    for key, answer in values_of(name):
        for style in (Style(), Style(numbers="exact")):
            ((cell, _),) = answer_rows(answer, Wording(Notation(solution.problem, style, solution.unknowns)))
            _, tex, sense = cell.split("$")
            sense = "" if "positive" in sense else sense  # the convention, which is no part of the answer
            assert not (sense and tex.startswith("-") and not answer.exact.free_symbols), cell
            for text in (f"${tex}${sense}", to_text(tex) + sense):
                if len(text) <= limits.CHARACTERS / 2:
                    assert_accepted(own, key, text)
    for key, answer in some(json.loads(tutor.render(solution, "json"))["answers"].items(), name):
        text = answer["exact"] if isinstance(answer["exact"], str) else ", ".join(answer["exact"]) or "none"
        if len(text) <= limits.CHARACTERS / 2:
            assert_accepted(own, key, text)
        if isinstance(answer["value"], list):
            assert_accepted(own, key, f"<{', '.join(f'{part:.4g}' for part in answer['value'])}> {answer['unit']}")
        elif answer["value"] is not None:
            assert_accepted(own, key, f"{answer['value']:.4g} {answer['unit']}")


@pytest.mark.parametrize("name", BANK)
def test_perturbed_answers_are_refused(name, monkeypatch):
    own, draw = marker(name), random.Random(name)
    if draw.random() < 0.75:  # explaining each is what takes the time, and a quarter of the bank shows that it works
        monkeypatch.setattr(Explanation, "_from_working", lambda *_: None)
    for key, answer in values_of(name)[:1]:
        if answer.exact.is_infinite or key.startswith("x("):
            continue
        right = answer.exact * 180 / sympy.pi if answer.dimension == ANGLE else answer.exact
        unit = "°" if answer.dimension == ANGLE else ""
        wrong = ["1/1000", "0.001"]
        if right != 0:
            slightly = "1.02" if answer.approximate else "1000001/1000000"  # a decimal is marked within 1 %
            factors = ("-1", slightly, draw.choice(("1.03", "0.97")), draw.choice(("2", "1/2", "1000")))
            wrong = [f"({factor})*({right})" for factor in factors]
            wrong += [f"{symbol}*({right})" for symbol in some(sorted(right.free_symbols, key=str), name)[:1]]
        for text in wrong:
            result = own.check(key, f"({text}){unit}")
            assert result.verdict == "incorrect" or (len(text) > 200 and result.verdict == "unreadable"), (key, result)


def printed_equations(name):
    solution = marker(name).key.solution
    notation = Notation(solution.problem, Style(), solution.unknowns)
    written = [(step.body, one) for step in solution.steps for one in step.equations if step.body and one.terms]
    held = [(body, one) for body, one in written if one.expr.free_symbols & solution.unknowns.keys()]
    return [(body, one, left_side(one, notation)) for body, one in some(held, name)]


@pytest.mark.parametrize("name", BANK)
def test_printed_equations_are_accepted_and_refused_with_a_term_added(name):
    own = marker(name)
    for body, _, terms in printed_equations(name):
        text = to_text(" ".join(terms))
        result = own.check_equation(body, f"{text} = 0")
        assert result.verdict == "correct", (body.name, text, result)
        assert own.check_equation(body, result.read_as).verdict == "correct", result.read_as
        assert own.check_equation(body, f"{text} = 1234567").verdict == "incorrect", text
