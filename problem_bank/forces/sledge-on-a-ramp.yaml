kind: forces
title: Forces along a ramp
statement: >-
  A sledge at A on the ramp AB has the weight $W$, and is pulled by a rope with the force $T$. Find the components of
  their resultant along the ramp and at right angles to it.
tags: [components, projection]
difficulty: easy
symbols: [T, W]
units: {force: N}
given: {T: 300, W: 500}
vary: {T: {from: 260, to: 400, step: 20}, W: {from: 450, to: 600, step: 25}}
points:
  A: [0, 0]
  B: {from: A, length: 1, direction: 20}
loads:
  - {force: T, direction: 55}
  - {force: W, direction: down}
find: [R along AB, R across AB]
