kind: frame
title: The base that keeps a weir from tipping
statement: >-
  A concrete weir, of specific weight 24 kN/m³, has water on its upright face. Find the least width $b$ of its base
  for which it does not tip about B.
tags: [fluid, unknown-position]
difficulty: hard
symbols: [b]
unknowns: [b]
units: {length: m, force: kN}
sample: {b: 2}
points: {A: [0, 0], B: [b, 0], C: [0.6, 5], D: [0, 5]}
members: [ABCD]
shapes: {ABCD: plate}
specific_weight: {ABCD: 24}
supports: {B: pin}
loads:
  - {on: AD, fluid: water, surface: 4.5, side: left}
find: [b]
