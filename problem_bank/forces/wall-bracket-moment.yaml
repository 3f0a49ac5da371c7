kind: forces
title: A slanted pull on a bracket
statement: >-
  A cable pulls on the end C of a bracket that is bolted to a wall at A. Find the moment of the pull about A, and the
  perpendicular distance from A to its line of action.
tags: [moment, Varignon, lever arm]
difficulty: easy
symbols: [F]
units: {length: m, force: N}
given: {F: 400}
vary: {F: {from: 200, to: 900, step: 50}}
points: {A: [0, 0], B: [0.5, 0], C: [0.5, 0.3]}
members: [ABC]
loads:
  - {at: C, force: F, direction: 35 below right}
find: [M(A), arm(A)]
