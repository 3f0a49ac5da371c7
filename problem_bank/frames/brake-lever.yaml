kind: frame
title: The pin of a cranked lever
statement: >-
  A hand pushes on the lever BAC with the force $P$, at right angles to AB. The lever is pinned at A and pulls on a cable at C.
  Find the tension $T$ in the cable, and the size and direction of the reaction at A, counter-clockwise from $+x$.
tags: [rigid body, lever, direction of a reaction]
difficulty: easy
units: {length: in, force: lb}
symbols: [P]
given: {P: 25}
vary: {P: {from: 10, to: 45, step: 1}}
points:
  A: [0, 0]
  B: {from: A, length: 14, direction: 20 left of up}
  C: {from: A, length: 5, direction: 30 below right}
members: [BAC]
supports:
  A: pin
  C: {type: cable, direction: 15 above right, name: T}
loads:
  - {at: B, force: P, direction: normal to BA}
find: [T, R_A, angle(R_A)]
