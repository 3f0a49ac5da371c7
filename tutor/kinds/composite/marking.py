"""Marking the properties of areas and solids."""

import re
from typing import TypeVar

from tutor.kinds.composite.problem import Composite
from tutor.kinds.marking import Marking
from tutor.problem.base import Asked

AnyComposite = TypeVar("AnyComposite", bound=Composite)
_SIGNED = re.compile(r"[xyz]_|I_xy|I_uv|theta")
_WHICH_CENTRE = re.compile(r"(?:c|_?(?:O|c|G|bar))$")  # books differ in whether I_x is about the centroid


class CompositeMarking(Marking[AnyComposite]):
    def is_signed(self, asked: Asked) -> bool:
        return bool(_SIGNED.match(asked.quantity))

    def are_different(self, named: Asked, asked: Asked) -> bool:
        return _WHICH_CENTRE.sub("", named.quantity) != _WHICH_CENTRE.sub("", asked.quantity)
