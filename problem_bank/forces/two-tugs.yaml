kind: forces
title: Two tugs and a barge
statement: >-
  Two tugs pull on the towing eye of a barge, one of them twice as hard as the other. Use the triangle of forces
  to find the size and the direction of their combined pull.
tags: [resultant, parallelogram, cosine rule, sine rule]
difficulty: easy
method: triangle
symbols: [T]
units: {force: kN}
given: {T: 8}
vary: {T: {from: 4, to: 24, step: 2}}
loads:
  - {name: F1, force: T, direction: 60 above right}
  - {name: F2, force: 2T, direction: 10 below right}
find: [R, angle(R)]
