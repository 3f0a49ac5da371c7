kind: particle
title: A sign on two cables
statement: >-
  A shop sign hangs from the ring A, which is held by two cables. Find the tension in each cable.
tags: [cables, triangle]
difficulty: easy
units: {force: N}
symbols: [W]
given: {W: 450}
cables: {AB: 25 above left, AC: 50 above right}
loads:
  - {at: A, weight: W}
find: [AB, AC]
vary: {W: {from: 200, to: 800, step: 25}}
