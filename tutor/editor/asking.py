"""The ticks for what to find and what to vary."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import count
from typing import Any

from tutor.editor.draft import Draft, Path, value_of
from tutor.editor.forms import singular
from tutor.editor.requests import Sent, not_understood
from tutor.editor.round_trip import written
from tutor.editor.values import is_number, times
from tutor.errors import InputError
from tutor.kinds.loading import asked, load_text, usual
from tutor.problem.base import Problem
from tutor.reading.normalise import is_angle_letter

# Names worth offering beside a problem's usual ones. Each is offered only where its kind can read it.
_NAMES = (
    "classification zero-force R R_x R_y angle(R) x_R V(x) M(x) N(x) V_max M_max M_min x(M_max) T_max T_min "
    "A x_bar y_bar z_bar I_x I_y I_xy J_O r_x r_y I_xc I_yc I_xyc J_c I_max I_min theta_p state mu_min"
)
_NAMES_AT_A_SUPPORT = ("R_{}", "angle(R_{})")
_NAMES_AT_A_POINT = ("V({})", "M({})")
_MOST_POINTS_OFFERED = 12
# The keys whose numbers can be varied, each with the symbol that then stands for the number.
_SYMBOLS = {
    "force": "P",
    "weight": "W",
    "mass": "m_1",
    "moment": "M_1",
    "intensity": "q",
    "k": "k",
    "mu_s": "mu_s",
    "length": "L",
    "right": "a",
    "left": "a",
    "run": "a",
    "up": "h",
    "down": "h",
    "rise": "h",
    "sag": "h",
    "width": "b",
    "height": "h",
    "depth": "d",
    "radius": "r",
    "flange": "t",
    "web": "t",
    "thickness": "t",
}
_MARKED_ANGLE = re.compile(r"([0-9]{1,2}(?:\.[0-9]+)?)°?( (?:above|below|left of|right of) \w+)")
_NOT_DATA = ("units", "given", "sample", "vary", "require", "limits", "view", "title", "statement", "source")
_STEPS_EITHER_WAY = 4


@dataclass(frozen=True)
class Number:
    """A number of the file that a symbol could replace."""

    path: Path
    owner: str  # the point, member or part that it belongs to
    key: str
    value: str
    symbol: str
    after: str = ""  # the words that follow an angle


def _problem_of(draft: Draft) -> Problem | None:
    """The draft's problem, even if its `find` is at fault. None if something else is."""
    with suppress(InputError):
        return load_text(written(draft.data), find=["all"])
    return None


def find_ticks(draft: Draft, problem: Problem | None) -> dict[str, bool]:
    """Each name on offer, with whether it is asked for. `problem` is None where the file did not load."""
    chosen = [str(name) for name in draft.listed("find")]
    problem = problem or _problem_of(draft)
    if problem is None:
        return dict.fromkeys(chosen, True)
    chosen = chosen or list(usual(problem))
    others = _NAMES.split()
    for point in draft.named("supports"):
        others += [name.format(point) for name in _NAMES_AT_A_SUPPORT]
    for point in list(draft.named("points"))[:_MOST_POINTS_OFFERED]:
        others += [name.format(point) for name in _NAMES_AT_A_POINT]
    names = [*usual(problem), *(name for name in others if _can_be_asked(problem, name)), *chosen]
    return {name: name in chosen for name in names}


def _can_be_asked(problem: Problem, name: str) -> bool:
    try:
        asked(problem, name)
    except InputError:
        return False
    return True


def tick_find(draft: Draft, sent: Sent) -> None:
    name, problem = sent.needed("name"), _problem_of(draft)
    chosen = draft.listed("find")
    if problem and not chosen:
        chosen = list(usual(problem))
    chosen = [other for other in chosen if other != name]
    if sent.word("ticked"):
        if problem and problem.with_values:
            problem.with_values(find=[name])  # refuses a name that means nothing here
        chosen.append(name)
    draft.put("find", chosen)


def numbers_of(draft: Draft) -> list[Number]:
    numbers: list[Number] = []
    for key, value in draft.data.items():
        if key not in map(draft.key, _NOT_DATA):
            numbers += _numbers_in(value, [key], "")
    return numbers


def _numbers_in(value: Any, path: Path, owner: str) -> Iterator[Number]:
    key = str(path[-1])
    if len(path) == 2:
        owner = key if isinstance(path[1], str) else f"{singular(str(path[0]))} {path[1] + 1}"
    if isinstance(value, dict):
        owner = str(value_of(value, "name") or value.get("at") or value.get("on") or owner)
        for inner, item in value.items():
            yield from _numbers_in(item, [*path, inner], owner)
    elif isinstance(value, list):
        for place, item in enumerate(value):
            yield from _numbers_in(item, [*path, place], owner)
    elif key in _SYMBOLS and is_number(value):
        yield Number(path, owner, key, value, _SYMBOLS[key])
    elif marked := _MARKED_ANGLE.fullmatch(value):
        yield Number(path, owner, "angle", marked[1], "theta", marked[2])


def vary_number(draft: Draft, sent: Sent) -> None:
    """Replace a number by a symbol, which is given that value and varies about it."""
    number = next((number for number in numbers_of(draft) if number.path == sent.path()), None)
    if number is None:
        raise not_understood("path")
    taken = [*draft.symbols, *draft.named("points"), *(value_of(load, "name") for load in draft.listed("loads"))]
    stem = number.symbol.partition("_")[0]
    names = (f"{stem}_{index}" if index else number.symbol for index in count())
    symbol = next(name for name in names if name not in taken)
    draft.declare([symbol])
    draft.put_at(number.path, symbol + number.after)
    draft.put_at(["given", symbol], number.value)
    draft.put_at(["vary", symbol], _range_about(number.value))


def tick_vary(draft: Draft, sent: Sent) -> None:
    symbol = sent.needed("name")
    value = draft.named("given").get(symbol) or draft.named("sample").get(symbol)
    if not is_number(value):
        value = "40" if is_angle_letter(symbol) else "6"
    draft.put_at(["vary", symbol], _range_about(str(value)) if sent.word("ticked") else None)


def _range_about(value: str) -> dict[str, str]:
    """Nine values with this one in the middle, a round step apart."""
    digits, _, unit = value.partition(" ")
    middle = Fraction(digits)
    power = Fraction(10) ** math.floor(math.log10(middle) - 1)
    step = max(power * each for each in (1, 2, 5) if each == 1 or power * each <= middle / 12)
    reach, one = _STEPS_EITHER_WAY * step, f"1 {unit}".strip()
    return {"from": times(middle - reach, one), "to": times(middle + reach, one), "step": times(step, one)}
