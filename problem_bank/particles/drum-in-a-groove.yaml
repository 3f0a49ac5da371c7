kind: particle
title: A drum in a groove
statement: >-
  A drum rests between two smooth slopes. Find the force $N_1$ of the left slope on it, and the force $N_2$ of the right.
tags: [slope, triangle, US]
difficulty: easy
units: {force: lb}
symbols: [W]
given: {W: 180}
supports:
  A:
    - {type: roller, direction: 35 right of up, name: N_1}
    - {type: roller, direction: 65 left of up, name: N_2}
loads:
  - {at: A, weight: W}
find: [N_1, N_2]
vary: {W: {from: 100, to: 400, step: 20}}
