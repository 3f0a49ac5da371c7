kind: forces
title: Two forces on a bell crank
statement: >-
  A bell crank is pivoted at O. Find the moment of each force about the pivot, and say by their sum which way the crank
  tends to turn.
tags: [moment, lever arm]
difficulty: easy
symbols: [P, Q]
units: {length: in, force: lb}
given: {P: 30, Q: 45}
vary: {P: {from: 20, to: 40, step: 2}, Q: {from: 45, to: 70, step: 5}}
points:
  A: {from: O, length: 12, direction: 55 above left}
  O: [0, 0]
  B: [10, 0]
members: [AOB]
loads:
  - {at: A, force: P, direction: normal to OA}
  - {at: B, force: Q, direction: down}
find: [M(O) of P, M(O) of Q, M(O)]
