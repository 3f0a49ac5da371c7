kind: forces
title: A hatch lifted by a cable
statement: >-
  A level hatch is hinged along AB, and a cable pulls its corner C toward E. Find the moment of the pull about the line
  of the hinges.
tags: [space, moment about an axis]
difficulty: medium
symbols: [T]
units: {length: ft, force: lb}
given: {T: 70}
vary: {T: {from: 35, to: 140, step: 7}}
points: {A: [0, 0, 0], B: [0, 4, 0], C: [3, 4, 0], D: [3, 0, 0], E: [0, 2, 6]}
members: [ABCDA]
loads:
  - {at: C, force: T, direction: toward E}
find: [M(AB)]
