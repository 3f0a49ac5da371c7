kind: truss
title: Space truss of a hoist
statement: >
  The truss stands on ball-and-socket joints at A, B and C, and carries the load $W$ at E. Pick out the members that
  carry nothing, and find the force in each of the others.
tags: [three dimensions, space trusses, method of joints, zero-force members, SI units]
difficulty: hard
units: {length: m, force: kN}
symbols: [W]
given: {W: 12}
vary:
  W: {from: 4, to: 30, step: 0.5}
points: {A: [2, 0, 0], B: [-2, 0, 0], C: [0, -3, 0], D: [0, 0, 4], E: [0, 4, 4], F: [0, 4, 0]}
members: [AD, BD, CD, AE, BE, DE, AF, BF, EF]
supports: {A: ball, B: ball, C: ball}
loads:
  - {at: E, force: W, direction: down}
find: [zero-force, AD, BD, CD, AE, BE, DE]
