kind: friction
title: A slab drawn from under a tethered block
statement: >
  The block A is tied to a post by a rope parallel to the ramp, and lies on the slab B, of weight $W$. Find the force $P$ at
  which the slab is about to slide down the ramp, and the tension in the rope then.
tags: [friction, stacked blocks, incline]
difficulty: medium
units: {force: N}
symbols: [P, W]
given: {W: 350}
vary: {W: {from: 200, to: 800, step: 10}}
unknowns: [P]
blocks: {A: {weight: 180}, B: {weight: W}}
contacts:
  - {between: [B, A], direction: 105, mu_s: 0.35}
  - {between: [ramp, B], direction: 105, mu_s: 0.45}
ropes:
  - {name: T, ends: {A: 15}}
loads:
  - {on: B, force: P, direction: 15 below left}
find: [P_max, T]
