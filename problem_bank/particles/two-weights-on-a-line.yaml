kind: particle
title: Two weights on one line
statement: >-
  Two weights hang from the knots B and C of a line. Find the weight $Q$ at C that keeps the line in the shape shown, and
  the tension in each of its three parts.
tags: [cables, chain]
difficulty: medium
units: {force: N}
symbols: [W, Q]
unknowns: [Q]
given: {W: 120}
cables: {BA: 60 above left, BC: 30 below right, CD: 45 above right}
loads:
  - {at: B, weight: W}
  - {at: C, weight: Q}
find: [Q, AB, BC, CD]
vary: {W: {from: 60, to: 240, step: 15}}
