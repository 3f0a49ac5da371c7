kind: particle
title: A lantern drawn aside by a spring
statement: >-
  A lantern hangs from the ring A, which a level spring holds to one side. Find the tension in the cord AB, and how far
  the spring is stretched.
tags: [cables, springs, mass]
difficulty: easy
units: {length: m, force: N}
cables: {AB: 35 left of up}
springs: {AC: {k: 250, direction: right}}
loads:
  - {at: A, mass: 6 kg}
find: [AB, stretch(AC)]
