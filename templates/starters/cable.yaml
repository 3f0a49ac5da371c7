# A hanging cable. Solve it with:  tutor solve THIS-FILE.yaml
kind: cable
title: A cable with two loads
units: {length: m, force: kN}

# It hangs from its first and last points. A point that is given by x alone has its height found.
points: {A: [0, 0], B: 3, C: [7, -2], D: [10, 1]}

# Vertical point loads; or one {on: AD, intensity: 2, direction: down, per: horizontal}, for a parabola.
# For a catenary, leave out `loads` and give the cable's `weight` per length.
loads:
  - {at: B, force: 4, direction: down}
  - {at: C, force: 6, direction: down}

# One more fact settles the shape. Here it is the height of C. In its place you may give
# `sag: 2`, `length: 12`, or a value such as `require: {T_max: 15}`.

# H (the horizontal pull), BC, T_A, T_max, A_x, A_y, y(B), x_low, sag, length.
find: [H, y(B), T_max]
