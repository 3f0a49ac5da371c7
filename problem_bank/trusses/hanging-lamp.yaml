kind: truss
title: A lamp on two unequal stays
statement: >-
  A lamp of weight $W$ hangs from two bars that make different angles with the ceiling. Find the force in each
  bar.
tags: [joints, turned-axes, any-angle, symbolic]
difficulty: easy
symbols: [W, h]
points:
  A: {from: B, direction: 25 above left, rise: h}
  B: [0, 0]
  C: {from: B, direction: 40 above right, rise: h}
members: [AB, BC]
supports: {A: pin, C: pin}
loads:
  - {at: B, force: W, direction: down}
find: [AB, BC]
vary:
  W: {from: 40 N, to: 160 N, step: 10 N}
  h: {from: 0.4 m, to: 1.2 m, step: 0.2 m}
