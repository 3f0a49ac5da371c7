kind: friction
title: A box on a crate
statement: >
  The box A, of weight $W$, lies on the crate B. Find the greatest force $P$ on the box for which neither moves, and say
  where slip then impends.
tags: [friction, stacked blocks]
difficulty: easy
units: {force: lb}
symbols: [P, W]
given: {W: 70}
vary: {W: {from: 60, to: 140, step: 1}}
unknowns: [P]
blocks: {A: {weight: W}, B: {weight: 40}}
contacts:
  - {between: [B, A], direction: up, mu_s: 0.5}
  - {between: [floor, B], direction: up, mu_s: 0.25}
loads:
  - {on: A, force: P, direction: right}
find: [P_max]
