kind: frame
title: Safe load of a boom and its stay
statement: >-
  A level boom weighs 1.2 kN, and is pinned to a wall at A and held by a stay at B. The stay may carry 15 kN, and the
  pin 11 kN. Find the greatest load $W$ that may hang from the tip, and say whether the stay or the pin limits it.
tags: [rigid-body, limits]
difficulty: hard
symbols: [W]
unknowns: [W]
units: {length: m, force: kN}
points: {A: [0, 0], G: [2, 0], B: [3, 0], C: [4, 0]}
members: [AGBC]
supports: {A: pin, B: {type: cable, direction: [-4, 3]}}
loads:
  - {at: G, force: 1.2, direction: down}
  - {at: C, force: W, direction: down}
limits: {tension: 15, R_A: 11}
find: [W_max, governs]
