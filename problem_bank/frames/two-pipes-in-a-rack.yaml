kind: frame
title: Two pipes in a rack
statement: >
  Two smooth pipes lie between the walls of a rack. The upper one weighs $W$. Find the normal forces at A, B, C and D.
tags: [contact, discs]
difficulty: easy
units: {length: in, force: lb}
symbols: [W]
given: {W: 60}
vary: {W: {from: 30, to: 120, step: 1}}
points: {O: [10, 10], A: [0, 10], B: [10, 0], C: [18, 16], Q: [22, 19], D: [27, 19]}
members: [OABC, QCD]
shapes: {OABC: disc, QCD: disc}
contacts:
  C: {on: QCD, direction: toward Q}
supports:
  A: {type: roller, direction: right}
  B: roller
  D: {type: roller, direction: left}
loads:
  - {at: O, force: 150, direction: down}
  - {at: Q, force: W, direction: down}
find: [N_A, N_B, N_C, N_D]
