kind: forces
title: The axle loads of a lorry
statement: >-
  The three axles of a lorry stand on the bridge beam AE. Replace their loads by one force, and find how far from A it acts.
tags: [resultant, parallel forces, line of action]
difficulty: easy
symbols: [P, Q]
units: {length: ft, force: kip}
given: {P: 8, Q: 14}
vary: {P: {from: 6, to: 11, step: 1}, Q: {from: 12, to: 20, step: 1}}
points: {A: [0, 0], B: [6, 0], C: [18, 0], D: [23, 0], E: [30, 0]}
members: [ABCDE]
loads:
  - {at: B, force: P, direction: down}
  - {at: C, force: Q, direction: down}
  - {at: D, force: Q, direction: down}
find: [R, R on AE]
