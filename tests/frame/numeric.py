"""An independent solve in floats: every member and every pin is a body, with two unknowns wherever they meet."""

import cmath

import mpmath
import sympy

from tutor.problem.loads import CoupleLoad, PointLoad
from tutor.problem.structure import X

KNOWN = "known"
GAUSS = mpmath.gauss_quadrature(8, "legendre01")


class NumericFrame:
    """It knows nothing of two-force members, of which member keeps a pin, or of any order of working."""

    def __init__(self, frame):
        self.frame = frame
        values = frame.numerics().values
        self.at_sample = {s: sympy.Float(str(v), 30) for s, v in values.items() if s not in frame.unknowns}
        self.rows = {}
        self.place = {name: self.vector(point) for name, point in frame.points.items()}
        self._join()
        self._support()
        for load in frame.loads:
            self._load(load)
        for rope in frame.ropes:
            self._rope(rope)
        self.keys = sorted({key for row in self.rows.values() for key in row} - {KNOWN}, key=str)
        self._reduce()

    def number(self, expr):
        return float(sympy.sympify(expr).xreplace(self.at_sample))

    def vector(self, vector):
        return complex(self.number(vector.x), self.number(vector.y))

    def unit(self, vector):
        return self.vector(vector) / abs(self.vector(vector))

    def _sizes(self, size):
        unknowns = self.frame.unknowns
        known = self.number(size.xreplace(dict.fromkeys(unknowns, 0)))
        return {KNOWN: known} | {symbol: self.number(size.diff(symbol)) for symbol in unknowns}

    def _add(self, body, key, force=0j, at=0j, couple=0.0):
        moment = (at.conjugate() * force).imag + couple
        for sum_, value in (("x", force.real), ("y", force.imag), ("m", moment))[: 2 if body[0] == "pin" else 3]:
            row = self.rows.setdefault((body, sum_), {})
            row[key] = row.get(key, 0) + value

    def _join(self):
        slots = {(slot.point, slot.member): 1j * self.unit(slot.along) for slot in self.frame.slots}
        self.arrows = {}
        for member in self.frame.members:
            for point in set(member.points):
                pair = (point, member.name)
                self.arrows[pair] = [slots[pair]] if pair in slots else [1, 1j]
                for arrow in self.arrows[pair]:
                    self._add(("member", member.name), (*pair, arrow), arrow, self.place[point])
                    self._add(("pin", point), (*pair, arrow), -arrow)

    def _support(self):
        for support in self.frame.supports:
            arrows = [self.unit(support.direction)] if support.direction else [1, 1j]
            self.arrows[support.point] = self.arrows.get(support.point, []) + arrows
            for arrow in arrows:
                self._add(("pin", support.point), (support.point, arrow), arrow)
            if support.type in ("fixed", "slider"):
                self._add(("member", self.frame.built_in[support.point]), (support.point, "m"), couple=1)

    def _load(self, load):
        if isinstance(load, PointLoad):
            here = self.frame.members_at[load.at]
            member = load.member or ("" if here[1:] or here[0].name in self.frame.two_force else here[0].name)
            body, at = ("member", member) if member else ("pin", load.at), self.place[load.at]
            for key, size in self._sizes(load.size).items():
                self._add(body, key, size * self.unit(load.direction), at + self.vector(load.offset))
        elif isinstance(load, CoupleLoad):
            for key, size in self._sizes(load.size).items():
                self._add(("member", load.member), key, couple=size * load.sense)
        else:
            self._spread(load)

    def _spread(self, load):
        start, reach = self.place[load.start], self.place[load.end] - self.place[load.start]
        span = abs(reach.real) if load.per_horizontal else abs(reach)
        for t, weight in zip(*GAUSS, strict=True):
            t = float(t)
            w = load.intensity
            size = w[0] * (1 - t) + w[1] * t if isinstance(w, tuple) else w.subs(X, t * abs(reach))
            for key, part in self._sizes(size).items():
                force = part * float(weight) * span * self.unit(load.direction)
                self._add(("member", load.member), key, force, start + t * reach)

    def _rope(self, rope):
        """A pulley that turns freely hands its pin the two pulls, whatever its radius."""
        for span in rope.spans:
            for point, sign in ((span.start, 1), (span.end, -1)):
                for key, size in self._sizes(rope.tension).items() if point in self.place else ():
                    self._add(("pin", point), key, sign * size * self.unit(span.along))

    def _reduce(self):
        """Gauss-Jordan, taking the largest entry that is left."""
        waiting, self.pivots = [[row.get(key, 0) for key in (*self.keys, KNOWN)] for row in self.rows.values()], {}
        scale = 1 + max(abs(row[-1]) for row in waiting)
        while waiting:
            size, i, j = max((abs(v), i, j) for i, row in enumerate(waiting) for j, v in enumerate(row[:-1]))
            if size < 1e-9:
                break
            pivot = waiting.pop(i)
            pivot = [value / pivot[j] for value in pivot]
            for row in (*waiting, *self.pivots.values()):
                row[:] = [a - row[j] * b for a, b in zip(row, pivot, strict=True)]
            self.pivots[self.keys[j]] = pivot
        self.carries_loads = all(abs(row[-1]) < 1e-8 * scale for row in waiting)
        redundant = len(self.pivots) < len(self.keys)
        self.verdict = "unstable" if waiting else "indeterminate" if redundant else "determinate"

    def value(self, weights):
        """Σ weight × unknown; None if statics does not settle it."""
        total = [weights.get(key, 0) for key in self.keys] + [0]
        for key, row in self.pivots.items():
            total = [a - weights.get(key, 0) * b for a, b in zip(total, row, strict=True)]
        return total[-1] if self.carries_loads and all(abs(v) < 1e-8 for v in total[:-1]) else None

    def along(self, holder, axis):
        prefix = holder if isinstance(holder, tuple) else (holder,)
        return self.value({(*prefix, a): (complex(a) * complex(axis).conjugate()).real for a in self.arrows[holder]})

    def answer(self, asked):
        if asked.quantity == "unknown":
            return self.value({asked.symbol: 1})
        if asked.quantity == "angle":
            holder = (asked.of.point, asked.of.member) if asked.of.member else asked.of.point
            return cmath.phase(complex(self.along(holder, 1), self.along(holder, 1j))) % cmath.tau
        if asked.label:
            return self.value(
                {(asked.point, self.unit(self.frame.support_named(asked.point, asked.label).direction)): 1}
            )
        if asked.quantity == "reaction_moment":
            return self.value({(asked.point, "m"): 1})
        if asked.quantity == "axial":
            first, last = self.frame.two_force.get(asked.member) or self.frame.member[asked.member].ends
            outward = self.place[first] - self.place[last]
            return self.along((first, asked.member), outward / abs(outward))
        holder = (asked.point, asked.member) if asked.member else asked.point
        if asked.quantity[-2:] in ("_x", "_y"):
            return self.along(holder, 1 if asked.quantity[-1] == "x" else 1j)
        if asked.quantity == "reaction" and len(self.arrows[holder]) == 1:
            return self.along(holder, self.arrows[holder][0])
        parts = [self.along(holder, axis) for axis in (1, 1j)]
        return None if None in parts else abs(complex(*parts))


def assert_agrees(solution):
    reference = NumericFrame(solution.problem)
    assert solution.classification.verdict == reference.verdict
    for asked in solution.problem.find:
        if asked.quantity not in ("advantage", "classification"):
            expected = reference.answer(asked)
            assert (expected is None) == (asked.name in solution.undetermined), asked.name
            if expected is not None:
                found = reference.number(solution.answers[asked.name].exact)
                assert abs(found - expected) < 1e-7 * (1 + abs(expected)), asked.name
