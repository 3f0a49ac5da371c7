"""A hanging cable in numbers, by marching along it from the left support with no formula for its curve."""

import math
from itertools import pairwise

STEPS = 600


def march(pull, lift, span, loads=(), deck=0.0, weight=0.0):
    """Each place passed, as (x, y, upward force to its left, length so far). `loads` are (x, size), on the steps."""

    def rates(vertical):
        stretch = math.hypot(1, vertical / pull)
        return -vertical / pull, -deck - weight * stretch, stretch

    step, y, vertical, length = span / STEPS, 0.0, lift, 0.0
    places = [(0.0, y, vertical, length)]
    for index in range(1, STEPS + 1):
        first = rates(vertical)
        middle = rates(vertical + first[1] * step / 2)
        last = rates(vertical + (2 * middle[1] - first[1]) * step)
        moves = [step * (a + 4 * b + c) / 6 for a, b, c in zip(first, middle, last, strict=True)]
        y, vertical, length = y + moves[0], vertical + moves[1], length + moves[2]
        places.append((index * step, y, vertical, length))
        vertical -= sum(size for x, size in loads if abs(x - index * step) < step / 2)
    return places


def measured(pull, places):
    """What a file can ask, for a cable from A to E."""
    lowest = min(places, key=lambda place: place[1])
    tensions = [math.hypot(pull, place[2]) for place in places]
    x_low = lowest[0]
    for before, after in pairwise(places):
        if before[2] > 0 >= after[2] and abs(before[2] - after[2]) < 0.01 * max(tensions):  # a smooth vertex
            x_low = before[0] + (after[0] - before[0]) * before[2] / (before[2] - after[2])
    return {
        "H": pull,
        "A_x": -pull,
        "E_x": pull,
        "A_y": places[0][2],
        "E_y": -places[-1][2],
        "T_A": tensions[0],
        "T_E": tensions[-1],
        "T_max": max(tensions),
        "sag": -lowest[1],
        "x_low": x_low,
        "length": places[-1][3],
    }
