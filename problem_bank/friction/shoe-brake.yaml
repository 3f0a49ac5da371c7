kind: frame
title: A shoe brake
statement: >
  The couple $M$ tries to turn the drum, and the shoe at C, which is part of the lever, holds it. Find the least force $P$
  on the lever that will do.
tags: [friction, contact, brake]
difficulty: medium
units: {length: m, force: N}
symbols: [P, M]
given: {M: 45}
vary: {M: {from: 20, to: 90, step: 1}}
unknowns: [P]
points: {O: [0, 0], C: [0, 0.2], D: [0, 0.28], A: [-0.35, 0.28], B: [0.45, 0.28]}
members: [OC, ADB+DC]
shapes: {OC: disc}
contacts:
  C: {on: OC, direction: down, mu_s: 0.35}
supports: {O: pin, A: pin}
loads:
  - {at: O, moment: M, direction: ccw}
  - {at: B, force: P, direction: down}
find: [P_min]
