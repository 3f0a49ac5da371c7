# A frame or a machine. Solve it with: tutor solve FILE
kind: frame
title: A braced bracket
units: {length: m, force: kN}       # or work in symbols, with `symbols: [P, L]`

points:                             # [x, y] with y upward, or from other points as the book gives them
  A: [0, 0]
  B: {from: A, up: 1}
  C: {from: B, up: 1.5}
  D: {from: C, right: 2}
  E: {from: D, right: 1}
  # F: {from: A, length: 3, direction: 35 right of up}
  # G: {between: [C, E]}

# Each member is one rigid body and lists its points in order; it may be bent, or branched as in ABC+BD.
# Members that share a point are pinned together there.
members: [ABC, CDE, BD]

supports:                           # pin, roller, fixed, or a type with a direction
  A: fixed
  # E: {type: cable, direction: 60 above left}

loads:
  - {at: E, force: 4, direction: down}       # at a shared point it acts on the pin, unless `on` names a member
  - {on: CD, intensity: 1.5, direction: down}
  # - {at: E, mass: 50 kg}
  # - {at: E, moment: 2, direction: cw}

# For a machine, declare the force to be found, and use it in a load:
# symbols: [Q]
# unknowns: [Q]

# A rope over a pulley of radius 0.2 on the pin at E:
# pulleys: {E: 0.2}
# ropes:
#   - {from: B, over: E, direction: down, tension: 3}

# A pin that slides in a smooth slot of a member:
# slots: {D: CDE}

# A member bent into an arc through its points, and water against a face:
# curves: {CDE: circle}
#   and under loads: - {on: AC, fluid: water, surface: 2, side: left, width: 1.5}

# Also R_A, and its direction angle(R_A); and inside a member, M(D) on CDE, M_max on ABC or diagrams.
find: [A_x, A_y, M_A, BD, C_x on CDE, C_y on CDE]
