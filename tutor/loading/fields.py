"""The shapes of a problem file: keyed entries, lists, words and keywords. Faults name their line."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from tutor.errors import InputError, nearest
from tutor.reading.nodes import Entries, Items, Node, Text
from tutor.reading.normalise import DASHES

Word = TypeVar("Word", bound=str)

# A spelling counts only where the word that it stands for is allowed.
_SYNONYMS = {
    "center": "centre",
    "center_of_gravity": "centreofgravity centerofmass centreofmass cg center centre",
    "points": "joints nodes",
    "members": "bars member",
    "supports": "support",
    "loads": "load forces",
    "symbols": "symbol variables",
    "unknowns": "unknown",
    "units": "unit",
    "hinges": "hinge",
    "parts": "shapes",
    "member_weight": "selfweight ownweight",
    "direction": "dir sense angle",
    "force": "magnitude",
    "moment": "couple torque",
    "intensity": "udl",
    "at": "joint point",
    "on": "member over",
    "length": "distance",
    "by": "offset",
    "toward": "towards to",
    "between": "midpoint midpointof middle middleof on",
    "above": "up top upper over",
    "below": "down bottom lower under",
    "run": "dx horizontal",
    "rise": "dy vertical height",
    "mu_s": "mu μ μs",
    "mu_k": "μk",
    "pin": "pinned hinge hinged pinsupport",
    "ball": "ballandsocket socket balljoint",
    "bearing": "journal journalbearing collar",
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "roller": "rollers rocker smooth rollersupport",
    "disc": "disk wheel cylinder drum",
    "fixed": "clamped builtin encastre encastré fixedend",
    "cable": "rope cord wire string chain",
    "link": "strut shortlink",
    "slider": "guided collar",
    "up": "above upward upwards +y ↑",
    "down": "below downward downwards ↓",
    "left": "leftward leftwards totheleft ←",
    "right": "rightward rightwards totheright +x →",
    "cw": "clockwise ↻",
    "ccw": "counterclockwise anticlockwise acw ↺",
    "up-slope": "uphill uptheslope",
    "down-slope": "downhill downtheslope",
    "joints": "joint methodofjoints",
    "sections": "section methodofsections",
    "frame": "machine",
    "markdown": "md",
    "latex": "tex",
    "text": "txt",
    "qti": "canvas",
    "true": "yes on",
    "false": "no off",
}
_MEANINGS = {word: frozenset(spellings.split()) for word, spellings in _SYNONYMS.items()}
_PROSE = ("title", "statement", "source", "name", "course", "due", "instructions")
LONGEST_PROSE = 20_000
_MOST_LISTED = 24
_NOTHING = ("", "~", "null")  # YAML's ways to leave a value blank
_JOINERS = str.maketrans("", "", " _-" + DASHES)


def fault(node: Node, cause: str, fix: str = "") -> InputError:
    """An error at the node's line; `load` adds the file."""
    return InputError(cause, fix, line=node.line)


def quoted(text: str) -> str:
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def suggestion(word: str, choices: Iterable[str], what: str = "choices") -> str:
    """The fix for a word that is not among `choices`."""
    listed = list(choices)
    if match := nearest(word[:60], listed):
        return f"Did you mean '{match}'?"
    if not listed:
        return ""
    if len(listed) > _MOST_LISTED:
        listed = [*listed[:_MOST_LISTED], "..."]
    return f"The {what} are {', '.join(listed)}."


def meaning(word: str, choices: Iterable[Word]) -> Word | None:
    """The choice that `word` spells, in any letter case or by a usual synonym."""
    listed = tuple(choices)
    if word in listed:
        return listed[listed.index(word)]
    folded = unicodedata.normalize("NFKC", word).casefold().translate(_JOINERS).removesuffix(".")
    for choice in listed:
        if choice.casefold().translate(_JOINERS) == folded:
            return choice
    for choice in listed:
        if folded in _MEANINGS.get(choice, ()):
            return choice
    return None


def text(node: Node, what: str = "one value") -> str:
    if not isinstance(node, Text):
        raise fault(node, f"There should be {what} here, not a list or a group.", "Check the brackets and colons.")
    if not node.text:
        raise fault(node, "A value is missing.", f"Write {what} here.")
    return node.text


def prose(found: "Fields", key: str) -> str:
    """A title or a paragraph; empty if there is none."""
    typed = text(found[key], "text") if key in found else ""
    if len(typed) > LONGEST_PROSE:
        raise fault(found[key], f"'{key}' is longer than {LONGEST_PROSE:,} characters.", "Shorten it.")
    return re.sub(r"[\0-\x08\x0b-\x1f\x7f]", "", typed)


def keyword(node: Node, choices: Iterable[Word], what: str) -> Word:
    """One of `choices`; `what` is such as "a type of support"."""
    word, listed = text(node, what), tuple(choices)
    if (found := meaning(word, listed)) is None:
        raise fault(node, f"{quoted(word)} is not {what}.", suggestion(word, listed))
    return found


def flag(node: Node | None) -> bool:
    return node is not None and keyword(node, ("true", "false"), "true or false") == "true"


def items(node: Node | None) -> tuple[Node, ...]:
    """A list. One entry may stand alone, and words may do without the brackets: `q, L`."""
    if isinstance(node, Items):
        return node.items
    if isinstance(node, Text):
        # Where the values are parted in another way, a comma between digits is a decimal one.
        parts = re.split(r";|(?<!\d),|,(?!\d)" if re.search(";|, ", node.text) else ",", node.text)
        return tuple(Text(part.strip(), node.line) for part in _with_angles_whole(parts) if part.strip())
    return () if node is None else (node,)


def _with_angles_whole(parts: list[str]) -> list[str]:
    """The parts of a list, with `angle(F1` and `F2)` joined again."""
    whole = parts[:1]
    for part in parts[1:]:
        if whole[-1].strip().casefold().startswith("angle(") and ")" not in whole[-1]:
            whole[-1] += f",{part}"
        else:
            whole.append(part)
    return whole


def as_list(node: Node) -> Node:
    """Text in round brackets as a list: `(3, 4)` is `[3, 4]`, never three and four tenths. Other nodes stay."""
    if isinstance(node, Text) and re.fullmatch(r"\((?:[^()]|\([^()]*\))*\)", node.text):
        parts = node.text[1:-1].split(";" if ";" in node.text else ",")
        if parts[1:]:
            return Items(tuple(Text(part.strip(), node.line) for part in parts), node.line)
    return node


def entries(node: Node | None, example: str) -> Mapping[Text, Node]:
    """Entries whose keys are the user's own names. A list of such entries will do."""
    if isinstance(node, Entries):
        return node.entries
    found: dict[str, tuple[Text, Node]] = {}
    for item in items(node):
        if not isinstance(item, Entries):
            raise fault(item, "Each entry here needs a name, a colon and a value.", f"Write it like {example}.")
        for key, value in item.entries.items():
            if key.text in found:
                raise fault(key, f"{quoted(key.text)} is written twice.", "Keep one, or rename one.")
            found[key.text] = key, value
    return dict(found.values())


@dataclass(frozen=True)
class Fields:
    """Entries whose keys come from a closed list. Asking for one that is absent is the user's fault."""

    node: Node
    what: str
    found: Mapping[str, Node]

    def __contains__(self, key: str) -> bool:
        return key in self.found

    def __getitem__(self, key: str) -> Node:
        if key not in self.found:
            raise fault(self.node, f"This {self.what} has no '{key}'.", "Add it.")
        return self.found[key]

    def get(self, key: str) -> Node | None:
        return self.found.get(key)

    def refuse(self, *keys: str, reason: str) -> None:
        """Fail at the first of `keys` that is present; `reason` ends "... does not go with"."""
        for key in keys:
            if key in self.found:
                raise fault(self.found[key], f"'{key}' does not go with {reason}.", "Remove it.")


def fields(node: Node, keys: Iterable[str], what: str, *, others: bool = False) -> Fields:
    """The entries of a `what` ("load", "truss file"). Keys not in `keys` are refused, or with `others` passed over.

    Only a file's own keys may be left blank: further in, `hole` with no value would silently mean no hole.
    """
    allowed = tuple(keys)
    if not isinstance(node, Entries):
        raise fault(node, f"This {what} should be written as keys and values.", f"Its keys are {', '.join(allowed)}.")
    found: dict[str, Node] = {}
    seen: set[str] = set()
    may_be_blank = others or what.endswith("file")
    for key, value in node.entries.items():
        name = meaning(key.text, allowed)
        if name is None:
            if others:
                continue
            raise fault(key, f"{quoted(key.text)} is not a key of this {what}.", suggestion(key.text, allowed, "keys"))
        if name in seen:
            raise fault(key, f"'{name}' is written twice.", "Keep one.")
        seen.add(name)
        if isinstance(value, Text) and value.text in _NOTHING:
            if not value.text and not may_be_blank:
                raise fault(value, f"{quoted(key.text)} has no value.", "Write it after a colon, or remove the key.")
            continue
        found[name] = value if name in _PROSE else as_list(value)
    return Fields(node, what, found)
