"""What the page sends. It is checked as it is read, so that a request of the wrong shape gets a plain refusal."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tutor.errors import InputError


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
