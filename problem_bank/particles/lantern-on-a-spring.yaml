kind: particle
title: A lantern drawn aside by a spring
statement: >-
  A lantern hangs from the ring A, which a level spring holds to one side. Find the tension in the cord AB, and how far
  the spring is stretched.
tags: [cables, springs, mass]
difficulty: easy
units: {length: m, force: N, mass: kg}
symbols: [m, k]
given: {m: 6, k: 250}
cables: {AB: 35 left of up}
springs: {AC: {k: k, direction: right}}
loads:
  - {at: A, mass: m}
find: [AB, stretch(AC)]
vary: {m: {from: 3, to: 12, step: 0.5}, k: [200, 250, 300, 400]}
