"""A cable's horizontal pull first, and from that whatever else is asked."""

from tutor.kinds.structure.cable.problem import Cable, Form
from tutor.kinds.structure.cable.solving.catenary import Catenary
from tutor.kinds.structure.cable.solving.facts import checked_facts
from tutor.kinds.structure.cable.solving.knots import Knots, knots_in_order
from tutor.kinds.structure.cable.solving.parabola import Parabola
from tutor.kinds.structure.cable.solving.polygon import Polygon
from tutor.kinds.structure.cable.solving.roots import NeedsNumbersError
from tutor.kinds.structure.cable.solving.working import CableWorking
from tutor.working.solution import Solution

_WORKINGS: dict[Form, type[Polygon | Parabola | Catenary]] = {
    "polygon": Polygon,
    "parabola": Parabola,
    "catenary": Catenary,
}


def solve(cable: Cable) -> Solution:
    return hung(cable).solution()


def hung(cable: Cable) -> CableWorking:
    """The working as far as the cable's shape. A root that needs numbers is found with the given ones put in."""
    working = Knots(cable) if knots_in_order(cable) else _WORKINGS[cable.form](cable)
    try:
        working.settle(checked_facts(cable))
    except NeedsNumbersError:
        if not cable.given or cable.with_values is None:
            raise
        values = {symbol.name: value for symbol, value in {**cable.drawn, **cable.given}.items()}
        in_numbers = cable.with_values(drawn=values, find=[each.name for each in cable.find])
        assert isinstance(in_numbers, Cable)
        return hung(in_numbers)
    return working
