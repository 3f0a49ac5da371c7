kind: particle
title: A lamp on two cords and a spring
statement: >-
  A lamp hangs from the ring A. The cord AB and the spring AC are level, and the cord AD rises to D. Find the tension in
  each cord, and the stretch of the spring.
tags: [space, springs, mass]
difficulty: easy
units: {length: m, force: N, mass: kg}
symbols: [m]
given: {m: 12}
points: {A: [0, 0, 0], B: [3, 0, 0], C: [0, 3, 0], D: [-1, -2, 2]}
cables: [AB, AD]
springs: {AC: {k: 800}}
loads:
  - {at: A, mass: m}
find: [AB, AD, stretch(AC)]
vary: {m: {from: 6, to: 20, step: 1}}
