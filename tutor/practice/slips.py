"""A student's wrong tries, counted by theme. They are no moves, so the count rides at the end of the address."""

import re
from collections import Counter
from dataclasses import dataclass

from tutor.practice.progress import Refusal

OTHER = "other"
_MOST_COUNTED = 999
_COUNT = re.compile(r"([a-z]+)([1-9][0-9]{0,2})")


@dataclass(frozen=True)
class Theme:
    codes: tuple[str, ...]  # how they begin: of the checker's mistakes, and of the coach's own refusals
    words: tuple[str, ...]  # in the tags of the problems that give practice in it


# The names are stored in addresses, and are worded by `practice.theme` in the templates.
THEMES = {
    "signs": Theme(("sign", "sense"), ("first-steps", "couple", "overhang")),
    "resolving": Theme(("swapped-trig", "unresolved", "radians", "wrong-quadrant"), ("components", "angle", "incline")),
    "arms": Theme(("lever-arm", "wrong-reactions"), ("moment", "lever", "sections", "reactions")),
    "bodies": Theme(("omitted-force", "extra-force", "drawing.", "cannot_work"), ("first-steps", "two-force", "rigid")),
    "spreads": Theme(("resultant",), ("distributed", "uniform", "triangular", "trapezoidal")),
    "shapes": Theme(("plot.",), ("diagrams",)),
    "motion": Theme(("friction-direction", "motion.", "wrong-mode"), ("range", "tipping")),
    "normal": Theme(("normal-as-weight",), ("incline", "wedge")),
    "transfer": Theme(("parallel-axis",), ("parallel-axis",)),
    "holes": Theme(("hole-",), ("holes",)),
    "units": Theme(("units", "dimension", "mass-for-weight"), ("mass", "units")),
}
_NO_MISTAKES = ("drawing.incomplete", "drawing.crowded", "drawing.bad_name")


def with_refusal(counts: Counter[str], refusal: Refusal) -> Counter[str]:
    """The counts with one more, unless the move was only unreadable or out of place."""
    note = refusal.notes[0]
    code = refusal.mistake or note.code
    theme = next((name for name, each in THEMES.items() if code.startswith(each.codes)), OTHER)
    is_wrong_answer = note.code in ("incorrect", "wrong_word")
    if code.startswith(_NO_MISTAKES) or (theme == OTHER and not is_wrong_answer):
        return counts
    return counts + Counter([theme])


def commonest(counts: Counter[str]) -> str:
    """Of the themes that have a name; empty if there is none."""
    return next((theme for theme, _ in counts.most_common() if theme != OTHER), "")


def suffix(counts: Counter[str]) -> str:
    """Such as `.signs2.arms1`. Packed moves hold no full stop."""
    return "".join(f".{theme}{min(count, _MOST_COUNTED)}" for theme, count in counts.items())


def split(work: str) -> tuple[str, Counter[str]]:
    """The packed moves of an address, and the counts after them."""
    moves, *parts = work.split(".")
    counts: Counter[str] = Counter()
    for part in parts:
        if (found := _COUNT.fullmatch(part)) and (found[1] in THEMES or found[1] == OTHER):
            counts[found[1]] = int(found[2])
    return moves, counts
