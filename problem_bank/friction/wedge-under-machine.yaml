kind: friction
title: A wedge that levels a machine
statement: >
  The light wedge A is driven under the foot B of a machine, which bears down with the weight $W$ and is kept in line
  by a wall. Find the force $P$ at which the foot is about to rise.
tags: [friction, wedge]
difficulty: medium
units: {force: kN}
symbols: [P, W]
given: {W: 12}
vary: {W: {from: 6, to: 24, step: 0.2}}
unknowns: [P]
blocks: {A: {weight: 0}, B: {weight: W}}
contacts:
  - {between: [floor, A], direction: up, mu_s: 0.3}
  - {between: [A, B], direction: 12 right of up, mu_s: 0.2}
  - {between: [wall, B], direction: left, mu_s: 0.15}
loads:
  - {on: A, force: P, direction: right}
find: [P_max]
