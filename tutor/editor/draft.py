"""A problem file as plain data, while it is being changed. It need not yet be a whole problem."""

from collections.abc import Sequence
from typing import Any

from tutor.editor import schema
from tutor.editor.requests import not_understood
from tutor.editor.round_trip import Data, plain, root_of
from tutor.editor.values import new_symbols
from tutor.errors import InputError
from tutor.kinds.registry import KINDS
from tutor.loading.fields import items, meaning
from tutor.reading.nodes import Text

Path = Sequence[str | int]  # the keys and places that lead to a value


def typed_key(entry: Data, key: str) -> str:
    """How an entry spells a key: `Joints` for `points`, say. The key itself, if the entry lacks it."""
    if key in entry:
        return key
    return next((typed for typed in entry if meaning(typed, [key])), key)


def value_of(entry: Any, key: str) -> Any:
    """What an entry has under any spelling of a key; empty text if nothing."""
    return entry.get(typed_key(entry, key), "") if isinstance(entry, dict) else ""


def split(text: str) -> list[str]:
    """The items of a list that was typed without brackets."""
    parts: list[str] = []
    for item in items(Text(text)):
        if parts and parts[-1].count("(") > parts[-1].count(")"):  # as in max(a, b)
            parts[-1] += f", {plain(item)}"
        else:
            parts.append(plain(item))
    return parts


class Draft:
    def __init__(self, data: Data) -> None:
        self.data = data
        kind = meaning(str(value_of(data, "kind")), KINDS)
        if kind is None:
            raise InputError("The file does not say its 'kind'.", f"Give one of {', '.join(KINDS)}.")
        self.schema = schema.of_kind(kind)
        self.keys: list[str] = list(self.schema["properties"])
        self.has_links = "cables" in self.keys  # its points are joined by cables, bars and springs
        self.has_long_members = "curves" in self.keys  # a member may run through many points, and bend
        self.is_one_line = "hinges" in self.keys  # its points lie along one member

    @staticmethod
    def of(text: str) -> "Draft":
        return Draft(plain(root_of(text)))

    def key(self, key: str) -> str:
        """How this file spells a top-level key."""
        return next((typed for typed in self.data if meaning(typed, self.keys) == key), key)

    def get(self, key: str) -> Any:
        return self.data.get(self.key(key), "")

    def named(self, key: str) -> Data:
        """A copy of the entries under a key."""
        value = self.get(key)
        return dict(value) if isinstance(value, dict) else {}

    def listed(self, key: str) -> list[Any]:
        """A copy of the items under a key, however the list was typed."""
        value = self.get(key)
        if isinstance(value, str):
            return split(value)
        return list(value) if isinstance(value, list) else [value]

    def put(self, key: str, value: Any) -> None:
        """Set a top-level key, or remove it if the value is empty."""
        if value:
            self._set(key, value)
        else:
            self.data.pop(self.key(key), None)

    def _set(self, key: str, value: Any) -> None:
        """A new key goes where files usually have it."""
        typed = self.key(key)
        if typed in self.data or key not in self.keys:
            self.data[typed] = value
        else:
            earlier = {self.key(other) for other in self.keys[: self.keys.index(key)]}
            entries = list(self.data.items())
            place = max(at for at, (other, _) in enumerate(entries) if other in earlier or at == 0)
            entries.insert(place + 1, (typed, value))
            self.data = dict(entries)

    def add(self, key: str, item: Any) -> None:
        self.put(key, [*self.listed(key), item])

    def put_at(self, path: Path, value: Any) -> None:
        """Set the value at a path, making what leads to it. None removes it."""
        key = str(path[0])
        changed = _with_value(self.get(key), path[1:], value)
        if value is None:
            self.put(key, changed)
        else:
            self._set(key, changed)

    def has(self, path: Path) -> bool:
        value: Any = self.data
        try:
            for step in path:
                value = value[step]
        except (LookupError, TypeError):
            return False
        return True

    @property
    def symbols(self) -> list[str]:
        return [word for item in self.listed("symbols") for word in str(item).split()]

    def declare(self, names: Sequence[str]) -> None:
        if new := [name for name in names if name not in self.symbols]:
            self.put("symbols", [*self.symbols, *new])

    def quantity(self, value: str, running: str = "") -> str:
        """A typed value, once its symbols have been declared. `running` is a coordinate that it may hold."""
        self.declare(new_symbols(value, [*self.symbols, *running]))
        return value


def _with_value(holder: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(step, str):
        entries = dict(holder) if isinstance(holder, dict) else {}
        entries[step] = _with_value(entries.get(step, ""), rest, value)
        return {key: item for key, item in entries.items() if item is not None}
    if isinstance(holder, str):
        holder = split(holder)
    listed = list(holder) if isinstance(holder, list) else [holder]
    if step == len(listed):
        listed.append("")
    if not 0 <= step < len(listed):
        raise not_understood("path")
    listed[step] = _with_value(listed[step], rest, value)
    return [item for item in listed if item is not None]
