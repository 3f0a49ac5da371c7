"""A problem as it is set: the statement and the figure. Nothing here knows the solution."""

import re
from dataclasses import replace

from sympy import Expr, Symbol

from tutor.kinds.vectors import in_scalars
from tutor.notation.mathtext import to_text
from tutor.notation.names import symbol_tex
from tutor.notation.writer import Notation
from tutor.problem.base import Problem
from tutor.rendering.formats.escaping import MATH
from tutor.rendering.page import Block, Picture, Prose
from tutor.rendering.steps import prose
from tutor.rendering.wording import Wording

_ASKS = re.compile(
    r"\?|\b(find|determine|calculate|compute|locate|identify|classify|decide|show|draw|state|give|write)\b"
    r"|(^|\. )(replace|resolve|express|reduce)\b",
    re.I,
)
_WORDS = re.compile(r"\\(?:text|mathrm)\{[^{}]*\}|\\(?:arc)?(?:sin|cos|tan)")  # in a formula, but not its symbols


def plain(markdown: str) -> str:
    """A template's sentence as plain text, for a picture's text alternative."""
    return re.sub(r"\$([^$]+)\$", lambda match: to_text(match[1]), markdown).replace("\n\n", " ")


def problem_described(wording: Wording) -> str:
    """The supports, the loads and the geometry, as a page without figures gives them."""
    data = f"{wording.of_kind('statement', shown=False)} {wording.of_kind('data')}"
    return plain(wording.section("figure.problem", data=data))


def title_of(wording: Wording) -> str:
    problem = wording.notation.problem
    if problem.requirements and problem.requirements.has_limits and not problem.title:
        dimension = problem.dimensions[problem.requirements.open[0]]
        if dimension.force or dimension.mass:
            return wording.section("limits.title")
    if problem.requirements and not problem.title:  # what is required tells the topic as much as what is asked
        required = tuple(bound.asked for bound in (*problem.requirements.bounds, *problem.requirements.limits))
        others = tuple(one for one in problem.find if one.symbol not in problem.requirements.open)
        wording = Wording(Notation(replace(problem, find=(*required, *others)), wording.notation.style))
    return problem.title or wording.section("page.title")


def problem_picture(wording: Wording) -> Picture | None:
    from tutor.kinds.drawing import problem_figure

    problem = wording.notation.problem
    scene = problem_figure(problem, wording.notation)
    if not scene:
        return None
    return Picture(scene, problem_described(wording))


def question_blocks(wording: Wording, *, figures: bool, conditions: str = "") -> list[Block]:
    """Without a figure, the geometry is given in words. `conditions` are sentences about the symbols."""
    problem = wording.notation.problem
    picture = problem_picture(wording) if figures else None
    blocks: list[Block] = [Prose(problem.statement, by_user=True)] if problem.statement else []
    sentences = []
    if not problem.statement or not picture:
        sentences.append(wording.of_kind("statement", shown=bool(picture)))
    if not picture:
        sentences.append(wording.of_kind("data"))
    sentences.append(wording.section("question.given", drawn=_drawn_and_named(problem)))
    sentences.append(conditions)
    if not _ASKS.search(problem.statement):
        sentences += _with_vectors_to_find(wording)
    blocks += prose(" ".join(sentence for sentence in sentences if sentence))
    if picture:
        blocks.append(picture)
    return blocks


def _what_to_find(wording: Wording) -> str:
    """With requirements, the sentence that states them leads to the kind's own, for what else is asked."""
    notation = wording.notation
    problem = notation.problem.in_masses()
    if problem.weighed:
        wording = Wording(Notation(problem, notation.style, notation.unknowns))
    if problem.requirements is None:
        return wording.of_kind("find")
    opened, rest = problem.requirements.open, ""
    told = problem.requirements.extreme and problem.requirements.extreme.asked
    others = tuple(
        one for one in problem.find if one.quantity != "governs" and one.symbol not in opened and one != told
    )
    if others:
        plain = replace(problem.without_requirements(), find=others) if opened else problem
        rest = Wording(Notation(plain, wording.notation.style)).of_kind("find")
    return wording.section("find.requirements", rest=rest)


def _with_vectors_to_find(wording: Wording) -> list[str]:
    """A kind knows nothing of the vectors that are put together for it, so it asks for their parts."""
    notation = wording.notation
    vectors = [asked for asked in notation.problem.find if asked.parts]
    if not vectors:
        return [_what_to_find(wording)]
    in_parts = Wording(Notation(in_scalars(notation.problem), notation.style, notation.unknowns))
    names = [asked.name.partition("(")[2].removesuffix(")").partition(" on ") for asked in vectors]
    return [_what_to_find(in_parts), wording.section("question.vectors", names=names, count=len(names))]


def _drawn_and_named(problem: Problem) -> list[tuple[Symbol, Expr]]:
    """A variant's values stand in its figure, so only the symbols that its title or statement names need stating."""
    text = f"{problem.title}\n{problem.statement}"
    formulas = " ".join(to_text(_WORDS.sub(" ", match["inline"] or match["display"])) for match in MATH.finditer(text))
    words = set(re.findall(r"\w+", MATH.sub(" ", text))) - {"a", "A", "I", *getattr(problem, "points", ())}

    def is_named(symbol: Symbol) -> bool:
        letter = to_text(symbol_tex(symbol.name))
        return letter in formulas or not words.isdisjoint((letter, symbol.name))

    return [(symbol, value) for symbol, value in problem.drawn.items() if is_named(symbol)]
