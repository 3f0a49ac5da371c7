"""Seeded random beams, and an independent solve of any beam in floating point."""

import random
from itertools import pairwise

import mpmath
import sympy

from tutor.kinds.loading import load_text
from tutor.problem.loads import CoupleLoad, PointLoad
from tutor.problem.structure import X

# Supports and hinges by the index of their point, among seven.
LAYOUTS = (
    ({0: "pin", 6: "roller"}, ()),
    ({1: "roller", 4: "pin"}, ()),
    ({0: "fixed"}, ()),
    ({6: "fixed"}, ()),
    ({3: "fixed"}, ()),
    ({0: "pin", 5: "{type: roller, direction: 120}"}, ()),
    ({0: "{type: slider, direction: right}", 5: "roller"}, ()),
    ({0: "{type: link, direction: [3, 4]}", 3: "roller", 6: "{type: link, direction: [-5, 12]}"}, ()),
    ({0: "fixed", 6: "roller"}, (3,)),
    ({0: "pin", 2: "roller", 6: "roller"}, (4,)),
    ({0: "pin", 3: "roller", 6: "roller"}, (3,)),
    ({0: "pin", 1: "roller", 5: "roller", 6: "roller"}, (2, 4)),
    ({0: "fixed", 2: "roller", 4: "roller", 6: "roller"}, (1, 3, 5)),
)
NAMES = "ABCDEFG"


def random_beam(seed, find=None, symbolic=False):
    draw = random.Random(seed)
    supports, hinges = LAYOUTS[seed % len(LAYOUTS)]
    length, force, intensity, moment = ("L", "qL", "q", "qL^2") if symbolic else ("", "", "", "")
    positions = [0]
    for _ in NAMES[1:]:
        positions.append(positions[-1] + draw.randint(1, 4))
    loads = []
    for _ in range(draw.randint(1, 4)):
        at, size, kind = draw.randrange(7), draw.randint(1, 9), draw.choice("FFSBCUUTTG")
        sided = NAMES[at] + (draw.choice("-+") if at in hinges else "")
        on = "".join(draw.sample(NAMES, 2))
        way = draw.choice(["down", "down", "down", "up"])
        loads.append(
            {
                "F": f"at: {NAMES[at]}, force: {size}{force}, direction: {way}",
                "S": f"at: {NAMES[at]}, force: {size}{force}, direction: {draw.choice(['[3, -4]', '240', 'left'])}",
                "B": f"at: {sided}, force: {size}{force}, direction: [4, -3], offset: [1{length}, 2{length}]",
                "C": f"at: {sided}, moment: {size}{moment}, direction: {draw.choice(['cw', 'ccw'])}",
                "U": f"on: {on}, intensity: {size}{intensity}, direction: {draw.choice([way, way, '[3, -4]'])}",
                "T": f"on: {on}, intensity: [{size}{intensity}, {draw.randint(-2, 6)}{intensity}], direction: {way}",
                "G": f"on: {on}, intensity: {'q x^2/L^2' if symbolic else 'x^2/4'}, direction: {way}",
            }[kind]
        )
    lines = [
        "kind: beam",
        "symbols: [q, L]" if symbolic else "units: {length: m, force: kN}",
        "points: {" + ", ".join(f"{name}: {x}{length}" for name, x in zip(NAMES, positions, strict=True)) + "}",
        f"hinges: [{', '.join(NAMES[i] for i in hinges)}]",
        "supports: {" + ", ".join(f"{NAMES[i]}: {kind}" for i, kind in supports.items()) + "}",
        "loads:",
        *(f"  - {{{load}}}" for load in loads),
    ]
    return load_text("\n".join(lines), find=find)


class NumericBeam:
    """Every load as point forces (by Gauss's rule where it is spread), and one linear system for the reactions."""

    def __init__(self, beam, values=None):
        self.beam, self.values = beam, values or {s: float(v) for s, v in beam.numerics().values.items()}
        self.x = {name: self.number(place.x) for name, place in beam.points.items()}
        self.tiny = 1e-9 * (max(self.x.values()) - min(self.x.values()))
        self.units = {}
        for support in beam.supports:
            point, x = support.point, self.x[support.point]
            if support.direction is None:
                self.units |= {f"{point}_x": (x, 1, 0), f"{point}_y": (x, 1j, 0)}
            else:
                self.units[f"R_{point}"] = (x, self.unit(support.direction), 0)
            if support.type in ("fixed", "slider"):
                self.units[f"M_{point}"] = (x, 0j, 1)
        self.reactions = dict.fromkeys(self.units, 0.0)
        self._solve()

    def number(self, expr):
        return float(sympy.sympify(expr).xreplace(self.values))

    def unit(self, vector):
        arrow = complex(self.number(vector.x), self.number(vector.y))
        return arrow / abs(arrow)

    def _residuals(self):
        beyond = max(self.x.values()) + 1
        return [*self.internal(beyond).values(), *(self.internal(self.x[hinge])["M"] for hinge in self.beam.hinges)]

    def _solve(self):
        base, columns = mpmath.matrix(self._residuals()), []
        steps = [(self.reactions, name) for name in self.units] + [(self.values, s) for s in self.beam.unknowns]
        for holder, key in steps:
            holder[key] += 1
            columns.append(list(mpmath.matrix(self._residuals()) - base))
            holder[key] -= 1
        for (holder, key), change in zip(steps, mpmath.lu_solve(mpmath.matrix(columns).T, -base), strict=True):
            holder[key] += float(change)

    def _actions(self, cut):
        """Position, force and couple of everything; what is on one side of a hinge is moved a little that way."""
        for name, (x, force, moment) in self.units.items():
            yield x, force * self.reactions[name], moment * self.reactions[name]
        for load in self.beam.loads:
            if isinstance(load, PointLoad | CoupleLoad):
                x, size = self.x[load.at], self.number(load.size)
                if load.at in self.beam.hinges and load.member:
                    x += self.tiny / 100 * (-1 if self.beam.member[load.member].ends[1] == load.at else 1)
                if isinstance(load, CoupleLoad):
                    yield x, 0j, load.sense * size
                else:
                    force = size * self.unit(load.direction)
                    yield x, force, self.number(load.offset.x) * force.imag - self.number(load.offset.y) * force.real
            else:
                yield from self._spread(load, cut)

    def _spread(self, load, cut):
        start, end = self.x[load.start], self.x[load.end]
        low, high, arrow = min(start, end), min(max(start, end), cut), self.unit(load.direction)
        if isinstance(load.intensity, tuple):
            first, last = map(self.number, load.intensity)
            intensity = lambda s: first + (last - first) * s / abs(end - start)  # noqa: E731
        else:
            intensity = sympy.lambdify(X, load.intensity.xreplace(self.values), "math")
        width = (high - low) / 12
        for strip in range(12 if high > low else 0):
            for offset, weight in ((-(0.6**0.5), 5 / 18), (0, 8 / 18), (0.6**0.5, 5 / 18)):
                x = low + width * (strip + 0.5 + offset / 2)
                yield x, arrow * intensity(abs(x - start)) * weight * width, 0

    def internal(self, cut):
        left = [(x, force, moment) for x, force, moment in self._actions(cut) if x < cut]
        return {
            "N": -sum(force.real for _, force, _ in left),
            "V": sum(force.imag for _, force, _ in left),
            "M": sum(force.imag * (cut - x) - moment for x, force, moment in left),
        }

    def reaction(self, asked):
        point = asked.point
        if asked.quantity == "reaction_moment":
            return self.reactions[f"M_{point}"]
        if asked.quantity == "reaction" and f"R_{point}" in self.reactions:
            return self.reactions[f"R_{point}"]
        names = (name for name in (f"R_{point}", f"{point}_x", f"{point}_y") if name in self.units)
        force = sum(self.units[name][1] * self.reactions[name] for name in names) + 0j
        return {"reaction_x": force.real, "reaction_y": force.imag, "reaction": abs(force)}[asked.quantity]

    def stations(self, count=8):
        """Both sides of each point, and some places between."""
        xs = list(self.x.values())
        shares = [n / count for n in range(1, count)]
        return [
            x
            for a, b in pairwise(xs)
            for x in (a + self.tiny, *(a + (b - a) * share for share in shares), b - self.tiny)
        ]


def assert_agrees(solution, values=None):
    """Every answer is what the floating-point solve gives."""
    beam = solution.problem
    truth = NumericBeam(beam, values)
    along = [(x, truth.internal(x)) for x in truth.stations()]
    slack = 1e-6 * (1 + max(abs(value) for _, forces in along for value in forces.values()))
    for name, answer in solution.answers.items():
        asked, quantity = answer.asked, answer.asked.quantity
        if quantity.startswith("reaction"):
            assert abs(truth.number(answer.exact) - truth.reaction(asked)) < slack, name
        elif quantity == "unknown":
            assert abs(truth.number(answer.exact) - truth.values[asked.symbol]) < slack, name
        elif quantity in "NVM":
            x = truth.number(asked.position)
            sides = asked.side or {beam.names[0]: "+", beam.names[-1]: "-"}.get(asked.point, "-+")
            found = [truth.internal(x + (truth.tiny if side == "+" else -truth.tiny))[quantity] for side in sides]
            if isinstance(answer.exact, str):
                assert abs(found[0] - found[1]) > slack, name
            else:
                assert all(abs(truth.number(answer.exact) - value) < slack for value in found), name
        elif quantity.endswith("(x)"):
            for x, forces in along:
                (piece,) = (s for s in answer.exact if truth.number(s.start) < x < truth.number(s.end))
                assert abs(truth.number(piece.value.xreplace({X: x})) - forces[quantity[0]]) < slack, (name, x)
        elif quantity != "classification":
            _assert_extreme(answer, truth, along, slack)


def _assert_extreme(answer, truth, along, slack):
    """It is reached where it is said to be, and no station beats it."""
    extreme = answer.note.extreme
    measure = {"max": lambda value: value, "min": lambda value: -value, "abs": abs}[extreme.which]
    reached = []
    for contender in extreme.contenders:
        for place in contender.places:
            x, ends = truth.number(place.x), (along[0][0], along[-1][0])
            x = min(max(x + (-truth.tiny if place.side == "-" else truth.tiny), ends[0]), ends[1])
            reached.append(measure(truth.internal(x)[extreme.quantity]))
            assert abs(reached[-1] - measure(truth.number(contender.value))) < slack, answer.asked.name
    assert max(reached) > max(measure(forces[extreme.quantity]) for _, forces in along) - slack, answer.asked.name
    if not answer.note.of_place:
        assert abs(measure(truth.number(answer.exact)) - max(reached)) < slack, answer.asked.name
