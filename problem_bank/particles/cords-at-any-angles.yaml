kind: particle
title: Two cords at any angles
statement: >-
  A weight $W$ hangs from two cords that make the angles $\alpha$ and $\beta$ with the horizontal. Find the tension in each.
tags: [cables, symbolic, triangle]
difficulty: medium
symbols: [W, alpha, beta]
sample: {alpha: 30, beta: 50}
cables: {AB: alpha above left, AC: beta above right}
loads:
  - {at: A, weight: W}
find: [AB, AC]
