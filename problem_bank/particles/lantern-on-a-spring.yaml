kind: particle
title: A lantern drawn aside by a spring
statement: >-
  A lantern hangs from the ring A, which a level spring holds to one side. Find the tension in the cord AB, and how far
  the spring is stretched.
tags: [cables, springs, mass]
difficulty: easy
units: {length: m, force: N}
symbols: [k]
given: {k: 250}
cables: {AB: 35 left of up}
springs: {AC: {k: k, direction: right}}
loads:
  - {at: A, mass: 6 kg}
find: [AB, stretch(AC)]
vary: {k: {from: 150, to: 500, step: 25}}
