"""Why a value is wrong: the plain explanations first, then those that need the working."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from string import digits

from sympy import Expr, Rational, cos, pi, sin, tan

from tutor.checking.answers.attempts import Attempt, Fit
from tutor.checking.answers.bearings import is_direction, mirror_images, tolerance_for
from tutor.checking.answers.senses import signs_of_senses
from tutor.checking.diagnosis.causes import Diagnosis, alike, closeness
from tutor.checking.diagnosis.extremes import is_from_another_point, is_moment_at_a_point
from tutor.checking.diagnosis.other_quantities import OtherQuantity
from tutor.checking.feedback import Reply, Voice, with_other_causes
from tutor.checking.key import Key, Target
from tutor.checking.mistakes.outcomes import WRONG_REACTIONS, Outcome
from tutor.checking.mistakes.terms import code_of
from tutor.checking.result import GENERAL_MISTAKES, Result
from tutor.exact import trig
from tutor.exact.numeric import Undefined
from tutor.exact.units import ANGLE
from tutor.notation.mathtext import to_text
from tutor.problem.loads import PointLoad
from tutor.problem.structure import Structure
from tutor.working.bodies import Force

_COMMON = WRONG_REACTIONS  # a mistake no rarer than this is likelier than a quantity that nobody asked for
_MOST_FURTHER_MISTAKES = 2
_ABOUT_AS_LIKELY = 3.5  # a further mistake is named unless it is rarer than the first by more than this
_NEARLY = 0.02
_COARSEST_ROUNDING = 0.05
_SWAPPED: dict[type, Callable[[Expr], Expr]] = {sin: trig.cos, cos: trig.sin, tan: lambda angle: 1 / trig.tan(angle)}
_LEADING_TO_ANOTHER_QUANTITY = ("friction-direction", "swapped-sides", "other-axis")


class Explanation:
    def __init__(self, attempt: Attempt, target: Target, key: Key, tolerance: float) -> None:
        self._attempt, self._target, self._key, self._tolerance = attempt, target, key, tolerance

    def result(self, diagnosis: Diagnosis, reply: Reply) -> Result:
        if self._target.value.is_infinite:
            return reply.incorrect(None, "check.wrong")
        with suppress(Undefined, OverflowError):  # it is wrong, whether or not that can be explained
            if result := self._plain(reply) or self._from_working(diagnosis, reply):
                return self._with_slips_of_vectors(result, diagnosis, reply.voice)
        return reply.incorrect(None, "check.wrong")

    def _with_slips_of_vectors(self, result: Result, diagnosis: Diagnosis, voice: Voice) -> Result:
        """In space, a wrong sign has usual causes of its own, such as F × r."""
        if result.mistake != "sign" or not self._key.problem.in_space:
            return result
        slips = _different([one for one in diagnosis.mistakes(self._attempt, self._target) if one.vector])
        slips.sort(key=lambda slip: slip.kind != "j-sign")  # it fits only a y component, so it says most
        return with_other_causes(result, _sentences_on(slips, voice), [slip.mistake for slip in slips])

    def _agrees(self, value: Expr) -> bool:
        return self._attempt.agrees(self._target, self._tolerance, value)

    def _within(self, share: float) -> bool:
        return self._attempt.probes.agree(self._attempt.value, self._target.value, share)

    def _plain(self, reply: Reply) -> Result | None:
        """The first cause that needs no working: dimension, sign, units, rounding."""
        attempt, answer = self._attempt, self._target.answer
        if attempt.fit == Fit.WRONG and (attempt.has_unit or self._target.value != 0):
            mixed = not attempt.has_unit and self._agrees(attempt.value)
            return reply.incorrect("dimension", "check.dimension", wanted=answer.dimension, mixed=mixed)
        is_aim = is_direction(self._target) or self._key.marking.is_direction(self._key.problem, answer.asked)
        if is_aim and (result := self._misdirected(reply)):
            return result
        if self._agrees(-attempt.value):
            axial = answer.asked.quantity != "reaction" and "tension" in signs_of_senses(self._target)
            return reply.incorrect("sense" if axial else "sign", "check.sign", axial=axial, answer=answer)
        if self._in_other_units():
            unit = self._key.problem.units.name(answer.dimension)
            return reply.incorrect("units", "check.units", unit=unit, typed=bool(attempt.reading.units))
        if self._has_mass_for_weight():
            return reply.incorrect(
                "mass-for-weight", "check.slip_throughout", hint=reply.voice.say("slip.mass_for_weight")
            )
        if self._is_rounded_off(attempt.figures):
            return reply.incorrect("rounding", "check.rounding", exact=False)
        return self._usual_for_the_kind(reply)

    def _usual_for_the_kind(self, reply: Reply) -> Result | None:
        """A mistake that the kind foresees, though no one step of the record makes it."""
        attempt = self._attempt
        for slip, value in self._key.marking.usual_slips(self._key.problem, self._target.answer.asked).items():
            wrong = replace(self._target, value=value)
            if attempt.agrees(wrong, tolerance_for(attempt, wrong, self._tolerance)):
                return reply.incorrect(code_of(slip), "check.slip_throughout", hint=reply.voice.say(f"slip.{slip}"))
        return None

    def _misdirected(self, reply: Reply) -> Result | None:
        """Where a direction is the right one reversed, mirrored in an axis, or measured from the wrong axis."""
        attempt, right = self._attempt, self._target.value
        size, typed = attempt.probes.floats(right), attempt.probes.floats(attempt.value)
        for mistake, images in mirror_images(right, size[0], typed[0]).items() if size and typed else ():
            for image in (replace(self._target, value=image) for image in images):
                if attempt.agrees(image, tolerance_for(attempt, image, self._tolerance)):
                    code = "swapped-trig" if mistake == "swapped" else "wrong-quadrant"
                    return reply.incorrect(code, f"check.direction_{mistake}")
        return None

    def _has_mass_for_weight(self) -> bool:
        """Whether a structure's answer is too small by the factor g, where some load is given by its mass."""
        problem = self._key.problem
        if not isinstance(problem, Structure) or not self._target.answer.dimension.force:
            return False
        weights = [load.weight for load in problem.loads if isinstance(load, PointLoad) and load.weight]
        return any(self._agrees(self._attempt.value * weight.gravity) for weight in weights[:1])

    def _in_other_units(self) -> bool:
        """Whether it is the right number with the wrong unit, or has missed a conversion."""
        value, dimension = self._attempt.value, self._target.answer.dimension
        if dimension == ANGLE:
            return self._agrees(value * 180 / pi)
        if not self._key.problem.units.factors(dimension) or value == 0:
            return False
        for factor in self._conversions():
            if factor != 0 and (self._agrees(value * factor) or self._agrees(value * factor**-1)):
                return True
        return False

    def _conversions(self) -> list[Expr]:
        """The factors between units that are often confused: kN and N, m and mm, ft and in, and the one typed."""
        reading, dimension = self._attempt.reading, self._target.answer.dimension
        factors = []
        if dimension.force or dimension.mass:
            factors.append(Rational(1000))
        if dimension.length:
            per_length = 12 if self._key.problem.units.length in ("ft", "in") else 1000
            factors.append(Rational(per_length) ** dimension.length)
        if reading.units:
            factors.append(reading.face_value / reading.value)
        return factors

    def _is_rounded_off(self, figures: int | None) -> bool:
        """Whether it is the right value, rightly rounded to too few figures."""
        if figures is None or not self._within(_COARSEST_ROUNDING):
            return False
        coefficient = abs(float(self._attempt.reading.face_value.as_coeff_Mul()[0])) or 1
        last_place = 10 ** (math.floor(math.log10(coefficient)) + 1 - figures)
        return self._within(0.51 * last_place / coefficient)

    def _from_working(self, diagnosis: Diagnosis, reply: Reply) -> Result | None:
        """The likeliest cause that the working shows, and the others where several fit."""
        mistakes = _different(diagnosis.mistakes(self._attempt, self._target))
        others = diagnosis.other_quantities(self._attempt, self._target)
        related = [other for other in others if other.is_related]
        if related and not (mistakes and _is_likelier(mistakes[0], related)):
            return _as_another_quantity(mistakes, reply)
        if result := self._of_an_extreme(reply):
            return with_other_causes(result, _sentences_on(mistakes, reply.voice), [one.mistake for one in mistakes])
        if mistakes:
            return _as_a_mistake(mistakes, bool(related), reply)
        if result := self._swapped_throughout(reply) or self._near_miss(reply):
            return result
        if others:  # the last resort, for it may well be chance
            return _as_another_quantity([], reply)
        return None

    def _of_an_extreme(self, reply: Reply) -> Result | None:
        if is_moment_at_a_point(self._attempt, self._target, self._key):
            return reply.incorrect("other-quantity", "check.not_the_extreme")
        if is_from_another_point(self._attempt, self._target, self._key):
            return reply.incorrect("other-axis", "check.other_origin")
        return None

    def _swapped_throughout(self, reply: Reply) -> Result | None:
        """An angle taken from the wrong axis changes the arms as well as the components."""
        attempt, right = self._attempt, self._target.value
        swaps = {call: _SWAPPED[call.func](call.args[0]) for call in right.atoms(*_SWAPPED)}
        other = pi / 2 - right if self._target.answer.dimension == ANGLE else right.xreplace(swaps)
        typed, swapped = (attempt.probes.floats(value) for value in (attempt.value, other))
        if other != right and typed and alike(typed, swapped, closeness(attempt, typed[0])):
            return reply.incorrect("swapped-trig", "check.swapped")
        return None

    def _near_miss(self, reply: Reply) -> Result | None:
        exact = self._attempt.figures is None
        near = self._within(self._tolerance if exact else max(_NEARLY, 2 * self._tolerance))
        if near or self._is_rounded_off(self._figures_before_zeros()):
            return reply.incorrect("rounding", "check.rounding", exact=exact)
        return None

    def _figures_before_zeros(self) -> int | None:
        """120 may be 124 to two figures."""
        face = self._attempt.reading.face_value
        return len(str(abs(face)).rstrip("0")) if face.is_Integer and self._attempt.figures else None


def _is_likelier(mistake: Outcome, related: Sequence[OtherQuantity]) -> bool:
    """Whether this mistake is a likelier cause than having found one of these quantities."""
    if mistake.is_recorded:
        return mistake.kind in GENERAL_MISTAKES
    return mistake.rarity <= _COMMON and not any(other.is_asked for other in related)


def _different(mistakes: Sequence[Outcome]) -> list[Outcome]:
    """The likeliest mistake, then those about as likely that are not the same mistake told another way."""
    kept: list[Outcome] = []
    for mistake in mistakes:
        if mistake.rarity <= mistakes[0].rarity + _ABOUT_AS_LIKELY and not any(
            _is_the_same(mistake, one) for one in kept
        ):
            kept.append(mistake)
    return kept


def _is_the_same(first: Outcome, second: Outcome) -> bool:
    if first.mistake != second.mistake:
        return False
    if first.source and second.source:
        return _identity(first) == _identity(second)
    if first.stage and second.stage and first.stage.formula and second.stage.formula:
        # The same mistake in two parts is two mistakes; in a part and in the sum of the parts, it is one.
        one, other = str(first.stage.formula.symbol), str(second.stage.formula.symbol)
        return one == other or one.rstrip(digits) != other.rstrip(digits)
    return True


def _identity(mistake: Outcome) -> tuple[object, ...]:
    """What tells a mistake's force from others, on whichever body it is drawn."""
    source = mistake.source
    assert source is not None
    if isinstance(source, Force) and source.spread:
        return source.spread.start, source.spread.end
    if source.role in ("axial", "reaction", "pin"):
        return (source.size,)
    return source.size, source.point


def _as_another_quantity(mistakes: Sequence[Outcome], reply: Reply) -> Result:
    hint, further = "", [mistake for mistake in mistakes if mistake.mistake != "other-quantity"]
    if further and further[0].kind in _LEADING_TO_ANOTHER_QUANTITY:
        hint = hint_for(further.pop(0), reply.voice)
    result = reply.incorrect("other-quantity", "check.other_quantity", name=reply.name, hint=hint)
    return with_other_causes(result, _sentences_on(further, reply.voice), [mistake.mistake for mistake in mistakes])


def _as_a_mistake(mistakes: Sequence[Outcome], is_another_quantity: bool, reply: Reply) -> Result:
    first, *further = mistakes
    section, facts = _told(first, reply.voice)
    result = reply.incorrect(first.mistake, f"check.{section}", **facts)
    sentences, codes = _sentences_on(further, reply.voice), [mistake.mistake for mistake in further]
    if is_another_quantity and first.mistake != "other-quantity":
        sentences.append(reply.voice.say("check.also_other_quantity"))
        codes.append("other-quantity")
    return with_other_causes(result, sentences, codes)


def _sentences_on(further: Sequence[Outcome], voice: Voice) -> list[str]:
    sentences = []
    for mistake in further[:_MOST_FURTHER_MISTAKES]:
        section, facts = _told(mistake, voice)
        sentences.append(voice.say(f"check.also_{section}", **facts))
    return sentences


def _told(mistake: Outcome, voice: Voice) -> tuple[str, dict[str, str]]:
    """The last part of the name of the section that tells of a mistake, and the facts for it."""
    facts = {"hint": hint_for(mistake, voice)}
    if mistake.in_every_part:
        return "slip_in_every_part", facts
    if mistake.stage is None:
        return "slip_throughout", facts
    facts["step"] = voice.step(mistake.stage, mistake.source)
    if mistake.stage.formula:
        facts["symbol"] = to_text(mistake.vector) or voice.symbol(mistake.stage.formula.symbol)
        return "formula_slip", facts
    facts["sum"] = voice.sum(mistake.equation) if mistake.equation else ""
    return "slip", facts


def hint_for(mistake: Outcome, voice: Voice) -> str:
    """The mistake as a clause; empty where no section words it."""
    section = f"slip.{mistake.habit}"  # a habit may have words of its own
    if not voice.has(section):
        section = f"slip.{mistake.kind.replace('-', '_')}"
    if not voice.has(section):
        return ""
    force = voice.force(mistake.source, is_component=mistake.is_of_a_component) if mistake.source else ""
    if mistake.source is None and mistake.mistake == "resultant":
        force = voice.say("feedback.each_spread")
    return voice.say(section, force=force, reactions=[voice.symbol(reaction) for reaction in mistake.reactions])
