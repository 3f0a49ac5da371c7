kind: particle
title: A pulley that finds its own place
statement: >-
  A rope 6.5 m long is tied to two walls at A and B. A bucket hangs from a small pulley C that runs freely on the rope.
  Find the tension in the rope, and the distances $x$ and $y$ at which the pulley comes to rest.
tags: [pulleys, unknown-position]
difficulty: hard
units: {length: m, force: N}
symbols: [W, T, x, y]
unknowns: [T, x, y]
given: {W: 150}
points: {A: [0, 0], B: [5.2, 0.9], C: [x, -y]}
pulleys: {C: 0}
ropes:
  - {from: A, over: C, to: B, tension: T, length: 6.5}
loads:
  - {at: C, weight: W}
find: [T, x, y]
vary: {W: {from: 90, to: 300, step: 15}}
