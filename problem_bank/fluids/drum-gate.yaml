kind: frame
title: A quarter-circle gate
statement: >-
  The gate AB is a quarter of a circle of radius 2 m, and has the width $b$. It is hinged at A, and a horizontal link at B
  holds it against the water. Neglecting its weight, find the force in the link and the reaction at the hinge.
tags: [fluid, curved-face]
difficulty: hard
symbols: [b]
units: {length: m, force: kN}
given: {b: 3}
vary: {b: {from: 2, to: 6, step: 0.5}}
points: {A: [0, 0], D: [1.2, 0.4], B: [2, 2]}
members: [ADB]
curves: {ADB: circle}
supports: {A: pin, B: {type: link, direction: left}}
loads:
  - {on: AB, fluid: water, surface: 2, side: left, width: b}
find: [R_B, A_x, A_y]
