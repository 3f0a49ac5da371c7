# A system of forces. Solve it with:  tutor solve THIS-FILE.yaml
kind: forces
title: Two forces and a couple on a bracket

# Bare numbers and the answers are in these units.
# For a problem in letters, write `symbols: [P, a]` instead, and use them anywhere: `force: 2P`.
units: {length: m, force: N}

# Forces that all meet need neither points nor members: leave out these two keys, and each load's `at`.
# With three coordinates to a point, the problem is in space.
points: {A: [0, 0], B: [0, 2], C: [3, 2]}
members: [ABC]

loads:
  # A direction is up, down, left, right, an angle from +x, `30 above left`, a slope such as [3, -4], or `toward B`.
  - {name: F1, at: B, force: 200, direction: right}
  - {name: F2, at: C, force: 500, direction: 60 below right}
  - {at: B, moment: 300, direction: ccw}
  # - {on: BC, intensity: 100, direction: down}

# Of the resultant R or a named load: R, R_x, angle(R), F2_y, F2 along BC, M(A), M(A) of F1.
# Where the single resultant acts: x_R, y_R, R on BC, arm(A). In space also: vector(R), alpha(R), M(AB), M_wrench.
find: [R, angle(R), M(A), R on BC]
