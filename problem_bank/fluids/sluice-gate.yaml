kind: frame
title: A sluice gate on its stop
statement: >-
  The gate AB, of width $b$, closes an opening in the wall of a reservoir. It is hinged at B and rests against a stop at A.
  Find the force on the stop and the horizontal force at the hinge.
tags: [fluid]
difficulty: easy
symbols: [b]
units: {length: m, force: kN}
given: {b: 2}
vary: {b: {from: 1.5, to: 4, step: 0.25}}
points: {A: [0, 0], B: [0, 3]}
members: [AB]
supports: {B: pin, A: {type: roller, direction: left}}
loads:
  - {on: AB, fluid: water, surface: 5, side: left, width: b}
find: [R_A, B_x]
