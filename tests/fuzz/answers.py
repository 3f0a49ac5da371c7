"""Answers and equations made of odd pieces, to any problem of the bank."""

import random

import tutor
from tests.checking.markers import BANK, marker
from tests.checking.test_arbitrary_text import PIECES, VERDICTS
from tutor.errors import InputError

IN_SPACE = ("i", "j", "k", "3i", "-4j", "<", ">", "<3, -4, 12>", "(1, 0, 2)", "×", "·", "N", "lb", "N·m", "mm^4", "kg")


def case(seed):
    """A problem's name, and for each of its answers and free bodies a few texts."""
    chance = random.Random(seed)
    name = chance.choice(BANK)
    solution = tutor.solve(tutor.load(name))
    pieces = [*PIECES, *IN_SPACE, *solution.problem.symbols, *map(str, solution.unknowns)]

    def spoilt(text):
        for _ in range(chance.randint(1, 3)):
            at = chance.randint(0, len(text))
            text = text[:at] + chance.choice(("", " ")) + chance.choice(pieces) + text[at + chance.randint(0, 3) :]
        return text

    answers, equations = [], []
    for asked, answer in solution.answers.items():
        answers += [(asked, spoilt(start)) for start in ("", "12.5", str(answer.exact)[:200])]
    for step in solution.steps:
        for equation in step.equations if step.body else ():
            sizes = " + ".join(str(term.source.size) for term in equation.terms)
            equations.append((step.body, spoilt(f"{sizes} = 0")))
    return name, answers[:18], equations[:6]


def attempt(seed):
    """'judged'. Any exception is a fault."""
    name, answers, equations = case(seed)
    for asked, text in answers:
        result = marker(name).check(asked, text)
        assert result.verdict in VERDICTS and result.feedback, (asked, text)
    for body, text in equations:
        try:
            assert marker(name).check_equation(body, text).verdict in VERDICTS, text
        except InputError as error:  # this kind takes no equations
            assert error.cause
    return "judged"
