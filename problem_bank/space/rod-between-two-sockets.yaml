kind: frame
title: Bent rod between two sockets
statement: >
  The bent rod rests in ball-and-socket joints at A and D, and is kept from swinging down by the cable CE. It carries a
  load $W$ at B. Find the tension in the cable from a single equation.
tags: [three dimensions, one rigid body, moment about an axis, SI units]
difficulty: hard
units: {length: m, force: N}
symbols: [W]
given: {W: 350}
vary:
  W: {from: 140, to: 700, step: 10}
points: {A: [0, 0, 0], B: [0, 1.2, 0], C: [0, 2, 0], D: [1.5, 2, 0], E: [-0.4, 1.4, 1.2]}
members: [ABCD]
supports:
  A: ball
  D: ball
  C: {type: cable, direction: toward E}
loads:
  - {at: B, force: W, direction: down}
find: [T_C]
