"""A direction as the page asks for it, a choice with perhaps an angle, in the words of a problem file."""

from tutor.editor.draft import Draft, split
from tutor.editor.requests import Sent
from tutor.errors import InputError


def direction_from(draft: Draft, sent: Sent, prefix: str = "") -> str | list[str]:
    """The choice `way` is a whole direction, or `slope`, or has a # where the `angle` goes: `# above left`."""
    way = sent.needed(f"{prefix}way")
    if way == "slope":
        sides = split(sent.needed(f"{prefix}angle").strip("[]"))
        if len(sides) != 2:
            raise InputError("A slope is a run and a rise.", "Write it as 3, -4.")
        return [draft.quantity(side) for side in sides]
    if "#" in way:
        return way.replace("#", draft.quantity(sent.needed(f"{prefix}angle").removesuffix("°")))
    return way
