kind: particle
title: Shear legs
statement: >-
  Two light legs AB and AC and a backstay AD lift a crate. Find the force in each leg and the tension in the stay.
tags: [space, bars, US]
difficulty: medium
units: {length: ft, force: lb}
symbols: [W]
given: {W: 1200}
points: {A: [0, 12, 18], B: [4, 0, 0], C: [-4, 0, 0], D: [0, -12, 0]}
bars: [AB, AC]
cables: [AD]
loads:
  - {at: A, weight: W}
find: [AB, AC, AD]
vary: {W: {from: 600, to: 2400, step: 120}}
