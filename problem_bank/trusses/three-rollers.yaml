kind: truss
title: Three reactions are not always enough
statement: >-
  A rigid truss rests on three rollers, and a slanted load acts at its top. Decide whether it is determinate,
  indeterminate or unstable.
tags: [classification, unstable, SI]
difficulty: easy
units: {length: m, force: kN}
points: {A: [0, 0], B: [3, 0], C: [6, 0], D: [3, 2]}
members: [AB, BC, AD, BD, CD]
supports: {A: roller, B: roller, C: roller}
loads:
  - {at: D, force: 10, direction: 60 below right}
find: [classification]
