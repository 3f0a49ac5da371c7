"""The first page: the problems as cards, and the filters over them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from tutor.kinds.topics import teaching_order, topic_of
from tutor.practice.collection import Edition, header_of

_VERDICTS = re.compile(r"determina|unstable|mechanism", re.IGNORECASE)  # a tag that would give an answer away


@dataclass(frozen=True)
class Card:
    name: str
    stamp: str
    title: str
    kind: str = ""  # empty for a file that cannot be read
    difficulty: str = ""
    tags: tuple[str, ...] = ()
    topic: str = ""


@dataclass(frozen=True)
class Filters:
    kind: str = ""
    difficulty: str = ""
    tag: str = ""
    words: str = ""
    topic: str = ""

    def lets_through(self, card: Card) -> bool:
        text = " ".join([card.title, card.name, card.kind, *card.tags]).casefold()
        return (
            self.kind in ("", card.kind)
            and self.topic in ("", card.topic)
            and self.difficulty in ("", card.difficulty)
            and self.tag in ("", *card.tags)
            and all(word in text for word in self.words.casefold().split())
        )


@dataclass(frozen=True)
class Listing:
    cards: Sequence[Card]
    topics: Sequence[str]
    difficulties: Sequence[str]
    tags: Sequence[str]


def card_of(edition: Edition) -> Card:
    header = header_of(edition)
    if header is None:
        return Card(edition.name, edition.stamp, edition.name)
    tags = tuple(tag for tag in header.tags if not _VERDICTS.search(tag))
    title = header.title or edition.name
    return Card(edition.name, edition.stamp, title, header.kind, header.difficulty, tags, topic_of(header))


def listing(editions: Sequence[Edition], filters: Filters) -> Listing:
    """The cards that pass the filters, in teaching order, and the choices that each filter offers."""
    cards = sorted(map(card_of, editions), key=lambda card: teaching_order(card.topic, card.difficulty))
    difficulties = {card.difficulty for card in cards if card.difficulty}
    return Listing(
        cards=[card for card in cards if filters.lets_through(card)],
        topics=list(dict.fromkeys(card.topic for card in cards if card.topic)),
        difficulties=sorted(difficulties, key=lambda word: (teaching_order("", word), word)),
        tags=_tags_to_offer(cards, filters),
    )


def _tags_to_offer(cards: Sequence[Card], filters: Filters) -> list[str]:
    """The tags of the chosen topic, and the chosen tag even if that topic does not have it."""
    tags: set[str] = set()
    for card in cards:
        if filters.kind in ("", card.kind) and filters.topic in ("", card.topic):
            tags.update(card.tags)
    if filters.tag:
        tags.add(filters.tag)
    return sorted(tags, key=str.casefold)
