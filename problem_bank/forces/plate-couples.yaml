kind: forces
title: Three couples on a plate
statement: >-
  Two pairs of forces and a couple act on a rectangular plate. Find the moment of the one couple that can replace them.
tags: [couple, moment]
difficulty: easy
symbols: [P, Q]
units: {length: m, force: N}
given: {P: 150, Q: 200}
vary: {P: {from: 100, to: 250, step: 25}, Q: {from: 120, to: 300, step: 20}}
points: {A: [0, 0], B: [0.8, 0], C: [0.8, 0.5], D: [0, 0.5], E: [0.4, 0.25]}
members: [ABCDA]
loads:
  - {at: A, force: P, direction: down}
  - {at: B, force: P, direction: up}
  - {at: D, force: Q, direction: left}
  - {at: A, force: Q, direction: right}
  - {at: E, moment: 60, direction: cw}
find: [M(E)]
