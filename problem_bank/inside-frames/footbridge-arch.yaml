kind: frame
title: A parabolic arch with a crowd on one half
statement: >-
  A three-hinged parabolic arch carries a footbridge. A crowd loads the left half with $w$ per unit of horizontal length.
  Find the reactions at A, and the axial force, the shear force and the bending moment at D.
tags: [arch, internal-forces]
difficulty: medium
symbols: [w]
units: {length: m, force: kN}
given: {w: 12}
vary: {w: {from: 8, to: 20, step: 1}}
points: {A: [0, 0], D: 4, C: [16, 8], B: [32, 0]}
members: [ADC, CB]
curves: {ACB: parabola}
supports: {A: pin, B: pin}
loads:
  - {on: AC, intensity: w, direction: down, per: horizontal}
find: [A_x, A_y, N(D), V(D), M(D)]
