kind: cable
title: Three lanterns on a wire
statement: >
  Three lanterns hang from a light wire across a lane, and the middle one is a distance $h$ below the supports. Find the
  heights of B and D relative to A, and the greatest tension in the wire.
tags: [cable, point loads]
difficulty: medium
units: {length: m, force: N}
symbols: [W, a, h]
given: {W: 40, a: 1, h: 1.5}
vary: {W: {from: 25, to: 60, step: 5}, a: [0.8, 1, 1.2], h: {from: 1.2, to: 2, step: 0.1}}
points: {A: [0, 0], B: 2a, C: [5a, -h], D: 7a, E: [10a, 0]}
loads:
  - {at: B, force: W, direction: down}
  - {at: C, force: 2W, direction: down}
  - {at: D, force: W, direction: down}
find: [y(B), y(D), T_max]
