kind: friction
title: A wedge that shifts a stone
statement: >
  The light wedge A is driven down between a wall and the stone B, of weight $W$. Find the force $P$ at which the stone is
  about to slide, and the normal force that the floor then gives.
tags: [friction, wedge]
difficulty: medium
units: {force: lb}
symbols: [P, W]
given: {W: 520}
vary: {W: {from: 300, to: 900, step: 10}}
unknowns: [P]
blocks: {A: {weight: 0}, B: {weight: W}}
contacts:
  - {between: [wall, A], direction: right, mu_s: 0.25}
  - {between: [A, B], direction: 14 below right, mu_s: 0.25}
  - {between: [floor, B], direction: up, mu_s: 0.55}
loads:
  - {on: A, force: P, direction: down}
find: [P_max, N(floor-B)]
