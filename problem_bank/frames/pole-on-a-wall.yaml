kind: frame
title: A pole across a wall, tied at its foot
statement: >-
  A uniform pole AB of mass $m$ rests on a smooth floor at A and on the smooth edge of a wall at C. A cord at A keeps it from sliding.
  Find the push $N_A$ of the floor, the tension $T$ in the cord and the push $N_C$ of the wall.
tags: [rigid body, mass, smooth contact]
difficulty: medium
units: {length: m, force: N, mass: kg}
symbols: [m, g]
given: {m: 24, g: 9.81}
vary: {m: {from: 12, to: 48, step: 1}, g: [9.81]}
points:
  A: [0, 0]
  C: {from: A, direction: 40 above right, rise: 2.4}
  B: {from: A, length: 5, direction: toward C}
  G: {between: [A, B]}
members: [AGCB]
supports:
  A: [{type: roller, name: N_A}, {type: cable, direction: right, name: T}]
  C: {type: roller, direction: normal to AB, name: N_C}
loads:
  - {at: G, mass: m}
find: [N_A, T, N_C]
