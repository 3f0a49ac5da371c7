"""Seeded random systems of forces, with every quantity worked in plain floats."""

import math
import random

POINTS = "ABCD"


def dot(a, b):
    return sum(x * y for x, y in zip(a, b, strict=True))


def cross(a, b):
    return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]


def less(a, b):
    return [x - y for x, y in zip(a, b, strict=True)]


def scaled(a, factor):
    return [x * factor for x in a]


def added(vectors):
    return [sum(parts) for parts in zip([0, 0, 0], *vectors, strict=True)]


def unit(a):
    return scaled(a, 1 / math.hypot(*a))


def degrees_between(a, b):
    return math.degrees(math.acos(max(-1, min(1, dot(unit(a), unit(b))))))


def heading(degrees):
    return [math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), 0]


class RandomSystem:
    """`style` is meeting, triangle or body in the plane; and space, y-up or parallel in space."""

    def __init__(self, seed, style):
        self.draw, self.style = random.Random(f"{style} {seed}"), style
        self.size = 3 if style in ("space", "y-up", "parallel") else 2
        self.up = 1 if style == "y-up" else 2
        grid = [range(-6, 7)] * self.size
        columns = [self.draw.sample(values, 4) for values in grid] + [[0] * 4] * (3 - self.size)
        self.points = {name: [column[index] for column in columns] for index, name in enumerate(POINTS)}
        self.axes = self.draw.sample(range(5, 180, 10), 2)
        self.lines, self.forces, self.couples = [], {}, []
        for number in range(1, 3 if style == "triangle" else self.draw.randint(3, 5)):
            self._add_force(f"F{number}")
        if style in ("body", "space", "y-up"):
            self._add_couple()
            self._add_spread()

    def _add_force(self, name):
        at = "A" if self.style in ("meeting", "triangle") else self.draw.choice(POINTS)
        size = self.draw.randint(2, 40) * 5
        typed, along = self._direction(at)
        self.lines.append(f"{{name: {name}, at: {at}, force: {size}, direction: {typed}}}")
        self.forces[name] = self.points[at], scaled(along, size)

    def _direction(self, at):
        draw = self.draw
        other = draw.choice([point for point in POINTS if point != at])
        sides = [draw.choice((-4, -3, -1, 2, 5)) for _ in range(self.size)]
        ways = [(f"toward {other}", unit(less(self.points[other], self.points[at])))]
        ways.append((str(sides), unit([*sides, 0][:3])))
        turn, acute = draw.randrange(0, 360, 5), draw.randrange(10, 90, 5)
        if self.style == "parallel":
            return draw.choice([("down", [0, 0, -1])] * 3 + [("+z", [0, 0, 1])])
        if self.size == 2:
            ways += [(turn, heading(turn)), (f"{acute} left of down", heading(270 - acute))]
            return draw.choice(ways)
        (flat, rise, _), (first, second, _) = heading(acute), heading(turn)
        aimed = [flat * first, flat * second, rise] if self.up == 2 else [flat * second, rise, flat * first]
        third = -math.sqrt(1 - heading(65)[0] ** 2 - heading(120)[0] ** 2)
        ways.append((f"{{azimuth: {turn}, elevation: {acute}}}", aimed))
        ways.append(("{alpha: 65, beta: obtuse, gamma: 120}", [heading(65)[0], third, -0.5]))
        return draw.choice([*ways, ("-x", [-1, 0, 0])])

    def _add_couple(self):
        size = self.draw.randint(1, 30) * 10
        if self.size == 2:
            typed, along = self.draw.choice([("cw", [0, 0, -1]), ("ccw", [0, 0, 1])])
        else:
            typed, along = self._direction("B")
        self.lines.append(f"{{at: B, moment: {size}, direction: {typed}}}")
        self.couples.append(scaled(along, size))

    def _add_spread(self):
        first, last = self.draw.randint(0, 9), self.draw.randint(1, 9)
        start, span = self.points["A"], less(self.points["B"], self.points["A"])
        self.lines.append(f"{{on: AB, intensity: [{first}, {last}], direction: -y}}")
        for share, height in ((1 / 3, first), (2 / 3, last)):  # two triangles, where the working has a rectangle
            self.forces[share] = added([start, scaled(span, share)]), [0, -height * math.hypot(*span) / 2, 0]

    def moment(self, point, only=None):
        at = self.points.get(point, [0, 0, 0])
        forces = [self.forces[only]] if only else self.forces.values()
        return added([*(cross(less(place, at), force) for place, force in forces), *([] if only else self.couples)])

    def expected(self):
        """Each name that may be asked, with its value."""
        total, first = added(force for _, force in self.forces.values()), self.forces["F1"][1]
        line, other = unit(less(self.points["C"], self.points["B"])), less(self.points["D"], self.points["A"])
        values = {"R": math.hypot(*total), "R_x": total[0], "F1_y": first[1]}
        values |= {"R along BC": dot(total, line), "F1 across BC": math.hypot(*cross(first, line))}
        values |= {"angle(F1, R)": degrees_between(first, total), "angle(BC, AD)": degrees_between(line, other)}
        return values | (self._in_plane(total, first, line) if self.size == 2 else self._in_space(total, line))

    def _in_plane(self, total, first, line):
        u, v = map(heading, self.axes)
        values = {}
        for name, force in (("R", total), ("F1", first)):
            values[f"angle({name})"] = math.degrees(math.atan2(round(force[1], 9), force[0])) % 360
            values[f"{name}_u"] = cross(force, v)[2] / cross(u, v)[2]
            values[f"{name}_v"] = cross(u, force)[2] / cross(u, v)[2]
        values |= {"M(C)": self.moment("C")[2], "M(D) of F2": self.moment("D", "F2")[2]}
        values["arm(D)"] = abs(self.moment("D")[2]) / math.hypot(*total)
        for name, point, along in (("x_R", "O", [1, 0, 0]), ("y_R", "O", [0, 1, 0]), ("R on BC", "B", line)):
            if abs(lever := cross(along, total)[2]) > 1e-6:
                values[name] = self.moment(point)[2] / lever
        return values

    def _in_space(self, total, line):
        along, moment = unit(total), self.moment("O")
        values = {f"{name}(R)": math.degrees(math.acos(along[i])) for i, name in enumerate(("alpha", "beta", "gamma"))}
        values |= {"M(C)": math.hypot(*self.moment("C")), "M_y(D) of F2": self.moment("D", "F2")[1]}
        values |= {"M(BC)": dot(self.moment("C"), line), "M(BC) of F1": dot(self.moment("C", "F1"), line)}
        values["M_wrench"] = dot(moment, along)
        nearest = scaled(cross(total, moment), 1 / dot(total, total))
        values["arm(D)"] = math.hypot(*cross(less(self.points["D"], nearest), along))
        if abs(along[self.up]) > 1e-6:
            pierced = less(nearest, scaled(along, nearest[self.up] / along[self.up]))
            values |= {f"{axis}_R": pierced[i] for i, axis in enumerate("xyz") if i != self.up}
        return values

    def text(self):
        lines = ["kind: forces", "units: {length: m, force: N}", "points:"]
        lines += [f"  {name}: {place[: self.size]}" for name, place in self.points.items()]
        lines += ["members: [AB]", "loads:", *(f"  - {line}" for line in self.lines)]
        if self.size == 2:
            lines.append(f"axes: {{u: {self.axes[0]}, v: {self.axes[1]}}}")
        lines += {"triangle": ["method: triangle"], "y-up": ["up: y"]}.get(self.style, [])
        return "\n".join(lines)
