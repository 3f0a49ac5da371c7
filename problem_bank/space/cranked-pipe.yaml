kind: frame
title: Inside a cranked pipe
statement: >
  The pipe is built into a wall at A. A fitter pushes on its free end E with the two forces shown. Find the normal
  force, the shear force, the torque and the bending moment at B.
tags: [three dimensions, internal forces, SI units]
difficulty: medium
units: {length: m, force: N}
symbols: [P]
given: {P: 240}
vary:
  P: {from: 120, to: 400, step: 10}
points: {A: [0, 0, 0], B: [0, 0.5, 0], C: [0, 1.3, 0], D: [0.6, 1.3, 0], E: [0.6, 1.3, -0.4]}
members: [ABCDE]
supports: {A: fixed}
loads:
  - {at: E, force: P, direction: down}
  - {at: E, force: 0.6P, direction: +y}
find: [N(B), V(B), T(B), M(B)]
