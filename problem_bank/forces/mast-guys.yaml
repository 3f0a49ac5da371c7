kind: forces
title: Two guys on a mast
statement: >-
  Two guy wires pull on the top A of a mast, toward their anchors B and C. Write their resultant as a vector, and find its
  size and its direction angles.
tags: [space, resultant, direction angles]
difficulty: medium
units: {length: m, force: N}
points: {O: [0, 0, 0], A: [0, 0, 6], B: [3, -2, 0], C: [2, 3, 0]}
members: [OA]
loads:
  - {name: T1, at: A, force: 560, direction: toward B}
  - {name: T2, at: A, force: 840, direction: toward C}
find: [vector(R), R, alpha(R), beta(R), gamma(R)]
