"""Seeded stacks and wedges, and their range for rest by trying every state of every contact, in floats."""

import cmath
import math
from dataclasses import dataclass, field
from itertools import product

SMALL = 1e-8


@dataclass
class System:
    weights: dict
    contacts: list  # first, second, direction in degrees, coefficient
    pushed: tuple  # the block that P acts on, and its direction
    ropes: list = field(default_factory=list)  # {block: direction}, wrap in degrees, coefficient

    def text(self, find):
        lines = ["kind: friction", "units: {force: N}", "symbols: [P]", "unknowns: [P]", f"find: [{find}]", "blocks:"]
        lines += [f"  {name}: {{weight: {weight}}}" for name, weight in self.weights.items()]
        lines.append("contacts:")
        lines += [f"  - {{between: [{a}, {b}], direction: {way}, mu_s: {mu}}}" for a, b, way, mu in self.contacts]
        lines.append(f"loads: [{{on: {self.pushed[0]}, force: P, direction: {self.pushed[1]}}}]")
        lines += ["ropes:"] if self.ropes else []
        for ends, wrap, mu in self.ropes:
            listed = ", ".join(f"{block}: {way}" for block, way in ends.items())
            lines.append(f"  - {{ends: {{{listed}}}" + (f", wrap: {wrap}, mu_s: {mu}}}" if mu else "}"))
        return "\n".join(lines)

    def mirrored(self):
        contacts = [(a, b, 180 - way, mu) for a, b, way, mu in self.contacts]
        ropes = [({block: 180 - way for block, way in ends.items()}, wrap, mu) for ends, wrap, mu in self.ropes]
        return System(self.weights, contacts, (self.pushed[0], 180 - self.pushed[1]), ropes)


def random_system(draw):
    def mu():
        return draw.randrange(10, 65, 5) / 100

    def weight():
        return draw.randrange(50, 900, 10)

    taper, slope, lean = draw.randrange(4, 32), draw.choice([0, 0, 10, 20, 25]), draw.choice([0, 0, 15, -20])
    up, light = 90 + slope, draw.choice([0, 0, 40])
    lift = [("floor", "A", 90, mu()), ("A", "B", 90 - taper, mu()), ("wall", "B", 180, draw.choice([0, mu(), mu()]))]
    pile = [("B", "A", up, mu()), ("ground", "B", up, mu())]
    two, pull = {"A": weight(), "B": weight()}, (draw.choice("AB"), slope + lean)
    system = draw.choice(
        [
            System({"A": light, "B": weight()}, lift, ("A", 0)),
            System({"A": light, "B": 0, "C": weight()}, [*lift, ("B", "C", 90, mu())], ("A", 0)),
            System(
                {"A": light, "B": weight()},
                [("wall", "A", 0, mu()), ("A", "B", -taper, mu()), ("floor", "B", 90, mu())],
                ("A", -90),
            ),
            System(two, pile, pull),
            System(two | {"C": weight()}, [*pile, ("A", "C", up, mu())], pull),
            System(two, pile, ("B", 180 + slope), [({"A": slope + draw.choice([0, 30])}, 0, 0)]),
            System(two, pile, ("B", 180 + slope), [({"A": slope, "B": slope}, 180, draw.choice([0, mu()]))]),
            System(two, [("ramp", "A", up, mu())], ("A", slope), [({"A": slope, "B": 90}, 90 + slope, mu())]),
        ]
    )
    system = system.mirrored() if draw.random() < 0.5 else system
    draw.shuffle(system.contacts)
    return system


def range_for_rest(system):
    """The greatest P at which a motion against it impends, and the least at which one along it does."""
    low, high = -math.inf, math.inf
    parts = parts_of(system)
    for states in product(*(("stick", 1, -1, "open") if mu else ("stick", "open") for *_, mu in parts)):
        velocity = _motion(parts, states)
        push = _push(system, parts, states) if velocity else None
        if push is not None and _dot(column_of(system, *system.pushed), velocity) > SMALL:
            high = min(high, push)
        elif push is not None and _dot(column_of(system, *system.pushed), velocity) < -SMALL:
            low = max(low, push)
    return low, high


def column_of(system, block, degrees):
    """What a unit force adds to each equation. A hanging block has only the vertical one."""
    arrow, column = cmath.rect(1, math.radians(degrees)), []
    for name in system.weights:
        own = arrow if name == block else 0j
        column += [own.real, own.imag] if any(name in contact for contact in system.contacts) else [own.imag]
    return column


def _mixed(first, second, a=1.0, b=1.0):
    return [a * x + b * y for x, y in zip(first, second, strict=True)]


def _dot(first, second):
    return sum(x * y for x, y in zip(first, second, strict=True))


def parts_of(system):
    """For each contact or rope: the columns of its pressing force and of its friction, and their greatest ratio."""
    parts = []
    for first, second, way, mu in system.contacts:
        normal, along = (
            _mixed(column_of(system, second, a), column_of(system, first, a), 1, -1) for a in (way, way + 90)
        )
        parts.append((normal, along, mu))
    for ends, wrap, mu in system.ropes:
        pulls = [column_of(system, block, way) for block, way in ends.items()]
        both = _mixed(*pulls) if pulls[1:] else pulls[0]
        parts.append((both, _mixed(*pulls, 1, -1) if mu else None, math.tanh(mu * math.radians(wrap) / 2)))
    return parts


def _null_vectors(rows, size):
    rows, pivots = [list(row) for row in rows], []
    for column in range(size):
        waiting = range(len(pivots), len(rows))
        best = max(waiting, key=lambda index: abs(rows[index][column]), default=None)
        if best is None or abs(rows[best][column]) < SMALL:
            continue
        pivot = rows.pop(best)
        pivot = [value / pivot[column] for value in pivot]
        rows = [_mixed(row, pivot, 1, -row[column]) for row in rows]
        rows.insert(len(pivots), pivot)
        pivots.append(column)
    vectors = []
    for free in (column for column in range(size) if column not in pivots):
        vector = [float(column == free) for column in range(size)]
        for row, column in zip(rows, pivots, strict=False):
            vector[column] = -row[free]
        vectors.append(vector)
    return vectors


def _motion(parts, states):
    """The one motion in which the contacts do just this, if there is one."""
    still = [normal for (normal, _, _), state in zip(parts, states, strict=True) if state != "open"]
    still += [along for (_, along, mu), state in zip(parts, states, strict=True) if state == "stick" and mu]
    vectors = _null_vectors(still, len(parts[0][0]))
    for sign in (1, -1) if len(vectors) == 1 else ():
        velocity = [sign * value for value in vectors[0]]
        if all(
            state == "stick" or (_dot(normal, velocity) if state == "open" else state * _dot(along, velocity)) > SMALL
            for (normal, along, _), state in zip(parts, states, strict=True)
        ):
            return velocity
    return None


def _push(system, parts, states):
    """The P that equilibrium needs in this state; None if a force would pass its limit."""
    columns, tests = [], []
    for (normal, along, mu), state in zip(parts, states, strict=True):
        if state != "open":
            tests.append((len(columns), mu if state == "stick" else 0))
            columns.append(normal if state == "stick" else _mixed(normal, along, 1, -state * mu))
            columns += [along] if state == "stick" and mu else []
    weights = [0.0] * len(parts[0][0])
    for name, weight in system.weights.items():
        weights = _mixed(weights, column_of(system, name, -90), 1, weight)
    columns += [column_of(system, *system.pushed), weights]
    vectors = _null_vectors(zip(*columns, strict=True), len(columns))
    if len(vectors) != 1 or abs(vectors[0][-1]) < SMALL:
        return None
    forces = [value / vectors[0][-1] for value in vectors[0]]
    if all(forces[at] > -1e-6 and (not mu or abs(forces[at + 1]) <= mu * forces[at] + 1e-6) for at, mu in tests):
        return forces[-2]
    return None
