kind: frame
title: The depth that opens a tilting gate
statement: >-
  The gate ACB turns freely on a pin at C, and opens by itself when the water rises. Find the depth $d$ at which it is about to open.
tags: [fluid, unknown-position]
difficulty: hard
symbols: [d]
unknowns: [d]
units: {length: m, force: kN}
sample: {d: 3}
points: {A: [0, 0], C: [0, 0.8], B: [0, 1.8]}
members: [ACB]
supports: {C: pin}
loads:
  - {on: AB, fluid: water, surface: d, side: left, width: 2}
find: [d]
