kind: friction
title: A wedge that shifts a stone
statement: >
  The light wedge A is driven down between a wall and the stone B, of mass $m$. Find the force $P$ at which the stone is
  about to slide, and the normal force that the floor then gives.
tags: [friction, wedge]
difficulty: medium
units: {mass: kg, force: N}
symbols: [P, m]
given: {m: 240}
vary: {m: {from: 150, to: 450, step: 5}}
unknowns: [P]
blocks: {A: {weight: 0}, B: {mass: m}}
contacts:
  - {between: [wall, A], direction: right, mu_s: 0.25}
  - {between: [A, B], direction: 14 below right, mu_s: 0.25}
  - {between: [floor, B], direction: up, mu_s: 0.55}
loads:
  - {on: A, force: P, direction: down}
find: [P_max, N(floor-B)]
