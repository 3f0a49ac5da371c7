kind: frame
title: Extreme moments in a parabolic arch
statement: >-
  A three-hinged parabolic arch of span $4a$ and rise $h$ carries one load $P$ at the quarter point D. Find the greatest
  and the least bending moment in it.
tags: [arch, internal-forces, extremes]
difficulty: hard
symbols: [P, a, h]
sample: {a: 5, h: 5}
points: {A: [0, 0], D: a, C: [2a, h], B: [4a, 0]}
members: [ADC, CB]
curves: {ACB: parabola}
supports: {A: pin, B: pin}
loads:
  - {at: D, force: P, direction: down}
find: [M_max, M_min]
