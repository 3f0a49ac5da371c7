kind: frame
title: Jib on a strut and a stay
statement: >
  The jib ABC has a ball-and-socket joint at A. It is propped by the strut BD, which has a ball at each end, and stayed
  by the cable CE. Find the force in the strut and the tension in the stay under the two loads at C.
tags: [three dimensions, assemblies, two-force members, symbolic]
difficulty: hard
symbols: [W, a]
vary:
  W: [4 kN, 6 kN, 8 kN, 9 kN, 12 kN, 15 kN]
  a: [0.5 m, 0.6 m, 0.8 m, 1 m]
points: {A: [0, 0, 0], B: [0, 4a, 0], C: [0, 6a, 0], D: [0, 0, -3a], E: [3a, 0, 2a]}
members: [ABC, BD]
supports:
  A: ball
  D: ball
  C: {type: cable, direction: toward E}
loads:
  - {at: C, force: W, direction: down}
  - {at: C, force: W/4, direction: -x}
find: [BD, T_C]
