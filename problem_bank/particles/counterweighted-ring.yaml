kind: particle
title: A ring held by a counterweight
statement: >-
  The ring A carries a weight $W$. It is held by the cord AB, and by a rope that runs over a smooth pulley at C to a
  counterweight at D. Find the counterweight $Q$ that keeps A where it is shown, and the tension in AB.
tags: [pulleys, cables, US]
difficulty: medium
units: {length: in, force: lb}
symbols: [W, Q, T]
unknowns: [Q, T]
given: {W: 42}
points: {A: [0, 0], B: [-36, 15], C: [18, 24], D: [18, 6]}
cables: [AB]
pulleys: {C: 0}
ropes:
  - {from: A, over: C, to: D, tension: T}
loads:
  - {at: A, weight: W}
  - {at: D, weight: Q}
find: [Q, AB]
vary: {W: {from: 21, to: 84, step: 3}}
