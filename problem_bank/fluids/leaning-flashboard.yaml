kind: frame
title: A leaning flashboard
statement: >-
  A flashboard AB of width $b$ is hinged to the crest of a weir at A, and is held by a horizontal cable at B. The water
  stands 4 ft above the hinge. Neglecting the board's weight, find the tension in the cable.
tags: [fluid]
difficulty: medium
symbols: [b]
units: {length: ft, force: lb}
given: {b: 6}
vary: {b: {from: 4, to: 12, step: 1}}
points: {A: [0, 0], B: [4.5, 6]}
members: [AB]
supports: {A: pin, B: {type: cable, direction: left}}
loads:
  - {on: AB, fluid: water, surface: 4, side: left, width: b}
find: [T_B]
