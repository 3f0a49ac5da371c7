"""Every change that the page can ask for, by name. Each alters a draft, and the file's text then follows."""

from collections.abc import Callable

from tutor.editor import asking, forms, points, tools
from tutor.editor.draft import Draft
from tutor.editor.requests import Sent, not_understood
from tutor.editor.round_trip import rewritten

_ACTIONS: dict[str, Callable[[Draft, Sent], None]] = {
    "place": points.place,
    "join": tools.join,
    "link": tools.link,
    "hang": tools.hang,
    "support": tools.support,
    "hinge": tools.hinge,
    "force": tools.force,
    "weight": tools.weight,
    "couple": tools.couple,
    "spread": tools.spread,
    "erase-point": tools.erase_point,
    "find": asking.tick_find,
    "vary": asking.tick_vary,
    "vary-number": asking.vary_number,
    "type": forms.type_in,
    "add-row": forms.add_row,
    "put": lambda draft, sent: draft.put_at(sent.path(), sent.data("value")),
    "remove": lambda draft, sent: draft.put_at(sent.path(), None),
    "declare": lambda draft, sent: draft.declare(sent.texts("names")),
}


def changed(text: str, sent: Sent) -> str:
    """The text after the `action` that was sent."""
    if sent.word("action") not in _ACTIONS:
        raise not_understood("action")
    draft = Draft.of(text)
    _ACTIONS[sent.word("action")](draft, sent)
    return rewritten(text, draft.data)
