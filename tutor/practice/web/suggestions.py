"""Which problem to do next, from how the last one went. Only the files' headers are read."""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.kinds.topics import teaching_order
from tutor.practice.lesson import Lesson
from tutor.practice.slips import THEMES, commonest
from tutor.practice.web.listing import Card
from tutor.practice.web.visit import Visit

_OFFERED = 6  # the browser shows the first that it does not remember as finished


@dataclass(frozen=True)
class Suggestion:
    why: str
    cards: Sequence[Card]


def suggestion(lesson: Lesson, finished: Visit, done: Card, cards: Sequence[Card]) -> Suggestion:
    theme = commonest(finished.slips)
    was_easy = not finished.progress.hints_taken and not theme and finished.slips.total() <= 1
    why = lesson.wording.section("practice.next", theme=theme, was_easy=was_easy)
    return Suggestion(why, _in_order(done, cards, theme, was_easy=was_easy))


def _in_order(done: Card, cards: Sequence[Card], theme: str, *, was_easy: bool) -> list[Card]:
    """The best first. `theme` is that of the commonest mistake, or empty."""
    topic, level = teaching_order(done.topic, done.difficulty)
    wanted_level = level + 1 if was_easy else level
    words = THEMES[theme].words if theme else ()

    def remoteness(card: Card) -> tuple[int, ...]:
        own_topic, own_level = teaching_order(card.topic, card.difficulty)
        tags = " ".join(card.tags).casefold()
        is_on_theme = any(word in tags for word in words)
        # The course's later topics come before its earlier ones, and the same topic before both.
        by_topic = own_topic < topic, abs(own_topic - topic)
        if own_topic != topic:
            return *by_topic, own_level
        is_too_hard = own_level > wanted_level
        shared = len(set(card.tags) & set(done.tags))
        return *by_topic, is_too_hard, not is_on_theme, abs(own_level - wanted_level), -shared

    others = [card for card in cards if card.name != done.name and card.topic]
    return sorted(others, key=remoteness)[:_OFFERED]
