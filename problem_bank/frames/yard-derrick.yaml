kind: frame
title: A derrick boom held by a stay
statement: >-
  The uniform boom AB is pinned at A and held by a stay from D to the mast at C. A crate hangs from its tip.
  Find the tension in the stay, and the size and direction of the reaction at A, counter-clockwise from $+x$.
tags: [rigid body, mass, direction of a reaction]
difficulty: medium
units: {length: m, force: N, mass: kg}
points:
  A: [0, 0]
  B: {from: A, length: 6, direction: 35 above right}
  G: {between: [A, B]}
  D: {from: A, length: 4, direction: toward B}
  C: {from: A, up: 4.5}
members: [AGDB]
supports:
  A: pin
  D: {type: cable, direction: toward C}
loads:
  - {at: G, mass: 80}
  - {at: B, mass: 240}
find: [T, R_A, angle(R_A)]
