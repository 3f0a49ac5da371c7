kind: truss
title: Three-bar bracket on a wall
statement: >
  Three bars meet at D, and are fixed to a wall by ball-and-socket joints at A, B and C. Find the force in each bar
  under the load $W$, and say whether it is in tension or compression.
tags: [three dimensions, space trusses, method of joints, US units]
difficulty: easy
units: {length: ft, force: lb}
symbols: [W]
given: {W: 900}
vary:
  W: {from: 400, to: 1600, step: 50}
points: {A: [3, 0, 0], B: [-2, 0, 0], C: [0, 0, 4.5], D: [0, 6, 0]}
members: [AD, BD, CD]
supports: {A: ball, B: ball, C: ball}
loads:
  - {at: D, force: W, direction: down}
find: [AD, BD, CD]
