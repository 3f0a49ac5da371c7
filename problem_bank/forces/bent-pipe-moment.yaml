kind: forces
title: The moment on a bent pipe
statement: >-
  A rope pulls the end C of a bent pipe toward D. Find the moment of the pull about the flange O as a vector, and its size.
tags: [space, moment, cross product]
difficulty: medium
units: {length: m, force: N}
points: {O: [0, 0, 0], A: [0, 0, 0.6], B: [0, 0.5, 0.6], C: [0.4, 0.5, 0.6], D: [0.6, 0.8, 0]}
members: [OABC]
loads:
  - {name: F, at: C, force: 140, direction: toward D}
find: [vector(M(O)), M(O)]
