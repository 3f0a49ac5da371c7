kind: forces
title: The loads on a jib, moved to its foot
statement: >-
  Replace the three forces on the jib crane by a single force at its foot A together with a couple.
tags: [equivalent system, force and couple, moment]
difficulty: medium
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 2], C: [0, 3.5], D: [1.5, 3.5], E: [3, 3.5]}
members: [ABCDE]
loads:
  - {at: B, force: 2, direction: right}
  - {at: D, force: 6, direction: down}
  - {at: E, force: 5, direction: [3, -4]}
find: [R, angle(R), M(A)]
