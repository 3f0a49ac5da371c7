kind: frame
title: Forces inside a canopy beam
statement: >-
  A canopy beam ADBE is pinned to a wall at A and propped by the strut CB. It carries a uniform load $w$ over its whole
  length. Find the axial force, the shear force and the bending moment at D.
tags: [internal-forces, two-force]
difficulty: easy
symbols: [w]
units: {length: m, force: kN}
given: {w: 3}
vary: {w: {from: 2, to: 6, step: 0.5}}
points: {A: [0, 1.5], D: [0.8, 1.5], B: [2, 1.5], E: [3, 1.5], C: [0, 0]}
members: [ADBE, CB]
supports: {A: pin, C: pin}
loads:
  - {on: AE, intensity: w, direction: down}
find: [N(D), V(D), M(D)]
