kind: frame
title: Toggle press
statement: >
  A force $P$ on the knee B of a toggle drives the ram C along its smooth guide. Find the force $Q$ with which the work resists,
  and the mechanical advantage.
tags: [machines, mechanical advantage, two-force members, symbolic]
difficulty: easy
symbols: [P, Q, L, theta]
unknowns: [Q]
sample: {L: 1, theta: 20}
vary:
  P: {from: 100 N, to: 500 N, step: 50 N}
  L: [250 mm]
  theta: {from: 8, to: 20, step: 2}
points:
  A: [0, 0]
  B: {from: A, length: L, direction: theta}
  C: {from: B, length: L, direction: theta below right}
members: [AB, BC]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: P, direction: down}
  - {at: C, force: Q, direction: left}
effort: B
find: [Q, MA]
