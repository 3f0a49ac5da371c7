"""A spring as a zigzag line."""

from tutor.figures.toolkit.geometry import unit

COIL_WIDTH = 3.6  # to each side
_COILS = 6


def coiled(start: complex, end: complex) -> tuple[complex, ...]:
    """The path of a spring: straight at both ends, and coiled in the middle."""
    along, middle = unit(end - start), (start + end) / 2
    half = min(18.0, 0.3 * abs(end - start))
    turns = []
    for step in range(2 * _COILS):
        side = COIL_WIDTH if step % 2 else -COIL_WIDTH
        turns.append(middle + along * complex(half * ((step + 0.5) / _COILS - 1), side))
    return (start, middle - along * half, *turns, middle + along * half, end)
