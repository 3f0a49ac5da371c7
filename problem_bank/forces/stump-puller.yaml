kind: forces
title: Pulling a stake straight up
statement: >-
  Two ropes are tied to a stake. Find the pull $P$ for which their resultant is vertical, and the size of that resultant.
tags: [resultant, unknown force]
difficulty: medium
symbols: [P, Q]
unknowns: [P]
units: {force: lb}
given: {Q: 120}
vary: {Q: {from: 80, to: 200, step: 10}}
loads:
  - {force: Q, direction: 25 left of up}
  - {force: P, direction: 40 right of up}
require: {R_x: 0}
find: [P, R]
