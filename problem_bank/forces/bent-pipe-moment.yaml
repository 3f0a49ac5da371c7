kind: forces
title: The moment on a bent pipe
statement: >-
  A rope pulls the end C of a bent pipe toward D. Find the moment of the pull about the flange O as a vector, and its size.
tags: [space, moment, cross product]
difficulty: medium
symbols: [F]
units: {length: m, force: N}
given: {F: 140}
vary: {F: {from: 70, to: 350, step: 35}}
points: {O: [0, 0, 0], A: [0, 0, 0.6], B: [0, 0.5, 0.6], C: [0.4, 0.5, 0.6], D: [0.6, 0.8, 0]}
members: [OABC]
loads:
  - {at: C, force: F, direction: toward D}
find: [vector(M(O)), M(O)]
