kind: particle
title: A collar held against a spring
statement: >-
  The light collar A slides on a smooth level rod. Find the force $P$ that holds it in the position shown against the
  spring AB, and the force of the rod on it.
tags: [springs, collar]
difficulty: medium
units: {length: m, force: N}
symbols: [P, k]
unknowns: [P]
given: {k: 600}
points: {A: [0.4, 0], B: [0, 0.3]}
springs: {AB: {k: k, free_length: 0.35}}
supports: {A: {type: roller, direction: down}}
loads:
  - {at: A, force: P, direction: right}
find: [P, N_A]
vary: {k: {from: 400, to: 1200, step: 50}}
