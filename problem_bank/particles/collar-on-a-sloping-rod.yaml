kind: particle
title: A collar on a sloping rod
statement: >-
  The collar C slides on the smooth rod AB, and the cord CD holds it at the middle of the rod. Find the tension in the cord
  under the load shown.
tags: [space, collar]
difficulty: hard
units: {length: m, force: N}
symbols: [P]
given: {P: 140}
points: {A: [0, 0, 4], B: [2, 4, 0], C: {between: [A, B]}, D: [3, 0, 3]}
cables: [CD]
supports: {C: {type: bearing, axis: along AB}}
loads:
  - {at: C, force: P, direction: down}
find: [CD]
vary: {P: {from: 60, to: 240, step: 20}}
