kind: forces
title: Three columns on a slab
statement: >-
  Three columns stand on a foundation slab. Find their resultant, and the point of the slab through which it acts.
tags: [space, parallel forces, line of action]
difficulty: medium
symbols: [P]
units: {length: m, force: kN}
given: {P: 40}
vary: {P: {from: 20, to: 90, step: 5}}
points: {O: [0, 0, 0], A: [6, 0, 0], B: [6, 8, 0], C: [0, 8, 0]}
members: [OABCO]
loads:
  - {at: A, force: 2P, direction: down}
  - {at: B, force: P, direction: down}
  - {at: C, force: 5P, direction: down}
find: [R, x_R, y_R]
