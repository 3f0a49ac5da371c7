kind: friction
title: A counterweight over a fixed drum
statement: >
  A rope from the skip A, of weight $Q$, runs up the ramp and over a fixed drum to the counterweight B. Find the range of
  the weight $W$ of B in which nothing moves.
tags: [friction, belt friction, incline, range]
difficulty: hard
units: {force: N}
symbols: [W, Q]
given: {Q: 800}
vary: {Q: {from: 500, to: 1500, step: 10}}
unknowns: [W]
blocks: {A: {weight: Q}, B: {weight: W}}
contacts:
  - {between: [ramp, A], direction: 125, mu_s: 0.3}
ropes:
  - {name: T, ends: {A: 35, B: up}, wrap: 125, mu_s: 0.25}
find: [W_min, W_max]
