kind: frame
title: A hoist on a circular arch
statement: >-
  A hoist hangs a load $P$ from D on the three-hinged circular arch of a hangar. Find the horizontal reaction at B, and the
  axial force, the shear force and the bending moment at E.
tags: [arch, internal-forces]
difficulty: hard
symbols: [P]
units: {length: m, force: kN}
given: {P: 60}
vary: {P: {from: 40, to: 100, step: 5}}
points: {A: [0, 0], D: 5, C: [12, 6], E: 21, B: [24, 0]}
members: [ADC, CEB]
curves: {ACB: circle}
supports: {A: pin, B: pin}
loads:
  - {at: D, force: P, direction: down}
find: [B_x, N(E), V(E), M(E)]
