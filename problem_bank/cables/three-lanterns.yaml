kind: cable
title: Three lanterns on a wire
statement: >
  Three lanterns hang from a light wire across a lane, and the middle one is 1.5 m below A. Find the heights of B and D
  relative to A, and the greatest tension in the wire.
tags: [cable, point loads]
difficulty: medium
units: {length: m, force: N}
symbols: [W, Q]
given: {W: 40, Q: 70}
vary: {W: {from: 25, to: 60, step: 5}, Q: {from: 65, to: 120, step: 5}}
points: {A: [0, 0], B: 2, C: [5, -1.5], D: 8, E: [10, 1]}
loads:
  - {at: B, force: W, direction: down}
  - {at: C, force: Q, direction: down}
  - {at: D, force: W, direction: down}
find: [y(B), y(D), T_max]
