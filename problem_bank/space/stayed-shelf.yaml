kind: frame
title: Shelf on two hinges and a stay
statement: >
  The shelf is hinged to a wall at A and B, and held level by the cable CE. It carries a weight $W$ at G. Only the hinge
  at A takes thrust along its pin. Find the tension in the cable and the reactions at the hinges.
tags: [three dimensions, one rigid body, hinges, SI units]
difficulty: medium
units: {length: m, force: N}
symbols: [W]
given: {W: 420}
vary:
  W: {from: 180, to: 720, step: 15}
points: {A: [0, 0, 0], B: [0, 1.5, 0], C: [0.8, 1.5, 0], D: [0.8, 0, 0], G: [0.4, 0.6, 0], E: [0, 0.3, 0.9]}
members: [ABCDG]
shapes: {ABCDG: plate}
supports:
  A: {type: hinge, axis: +y}
  B: {type: hinge, axis: +y, thrust: false}
  C: {type: cable, direction: toward E}
loads:
  - {at: G, force: W, direction: down}
find: [T_C, A_x, A_y, A_z, B_x, B_z]
