"""What the page sends. It is checked as it is read, so that a request of the wrong shape gets a plain refusal."""

import base64
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tutor.errors import InputError
from tutor.reading import limits


def not_understood(what: str) -> InputError:
    return InputError(f"The editor does not understand the '{what[:40]}' of this request.", "Reload the page.")


@dataclass(frozen=True)
class Sent:
    """The JSON object of one request. What is absent is read as empty."""

    values: Mapping[str, Any]

    def text(self, key: str) -> str:
        value = self.values.get(key, "")
        if not isinstance(value, str):
            raise not_understood(key)
        return value

    def word(self, key: str) -> str:
        """The text of a box, without the spaces round it."""
        return " ".join(self.text(key).split())

    def needed(self, key: str) -> str:
        """The text of a box that must be filled."""
        if not self.word(key):
            raise InputError(f"The {key.replace('_', ' ')} is missing.", "Fill it in.")
        return self.word(key)

    def count(self, key: str, least: int, most: int) -> int:
        typed = self.word(key)
        if typed not in map(str, range(least, most + 1)):
            raise InputError(f"The number of {key} must be a whole number from {least} to {most}.")
        return int(typed)

    def texts(self, key: str) -> list[str]:
        values = self.values.get(key, [])
        if not isinstance(values, list) or not all(isinstance(value, str) for value in values):
            raise not_understood(key)
        return values

    def upload(self) -> bytes:
        try:
            return base64.b64decode(self.text("base64"), validate=True)
        except ValueError:
            raise not_understood("base64") from None

    def path(self) -> list[str | int]:
        """The keys and places that lead to a value of the file."""
        path = self.values.get("path")
        if not isinstance(path, list) or not 0 < len(path) <= limits.YAML_DEPTH or not isinstance(path[0], str):
            raise not_understood("path")
        if not all(isinstance(step, str | int) for step in path):
            raise not_understood("path")
        return path

    def data(self, key: str) -> Any:
        """A value for the file: text, or lists and entries of it."""
        if not _is_data(self.values.get(key), limits.YAML_DEPTH):
            raise not_understood(key)
        return self.values[key]


def _is_data(value: Any, depth: int) -> bool:
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        return depth > 0 and all(_is_data(item, depth - 1) for item in value)
    return isinstance(value, str)
