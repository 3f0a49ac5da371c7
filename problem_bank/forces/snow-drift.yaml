kind: forces
title: A drift of snow on a roof beam
statement: >-
  Snow lies evenly on the beam from A to B, and is drifted to three times that depth against a wall at C. Find the
  resultant of the load, and its distance from A.
tags: [resultant, distributed load, line of action]
difficulty: medium
symbols: [w, a]
units: {length: m, force: kN}
given: {w: 1.2, a: 1.5}
vary: {w: {from: 0.8, to: 2, step: 0.2}, a: [1, 1.5, 2]}
points: {A: [0, 0], B: [2a, 0], C: [5a, 0]}
members: [ABC]
loads:
  - {on: AB, intensity: w, direction: down}
  - {on: BC, intensity: [w, 3w], direction: down}
find: [R, R on AC]
