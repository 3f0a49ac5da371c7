kind: particle
title: A crate on three cables
statement: >-
  A crate hangs from the ring A, which three cables tie to a ceiling. Find the tension in each cable.
tags: [space, cables]
difficulty: medium
units: {length: m, force: N}
symbols: [W]
given: {W: 900}
points: {A: [0, 0, 0], B: [3, -2, 6], C: [2, 3, 6], D: [-4.5, 0, 6]}
cables: [AB, AC, AD]
loads:
  - {at: A, weight: W}
find: [AB, AC, AD]
vary: {W: {from: 500, to: 1500, step: 50}}
