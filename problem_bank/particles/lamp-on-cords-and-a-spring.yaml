kind: particle
title: A lamp on two cords and a spring
statement: >-
  A lamp hangs from the ring A. The cord AB and the spring AC are level, and the cord AD rises to D. Find the tension in
  each cord, and the stretch of the spring.
tags: [space, springs]
difficulty: easy
units: {length: m, force: N}
symbols: [W, k]
given: {W: 120, k: 800}
points: {A: [0, 0, 0], B: [3, 0, 0], C: [0, 3, 0], D: [-1, -2, 2]}
cables: [AB, AD]
springs: {AC: {k: k}}
loads:
  - {at: A, weight: W}
find: [AB, AD, stretch(AC)]
vary: {W: {from: 60, to: 200, step: 10}, k: {from: 500, to: 1500, step: 100}}
