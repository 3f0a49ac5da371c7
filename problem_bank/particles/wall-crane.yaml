kind: particle
title: A wall crane
statement: >-
  A crate hangs from the joint A of a light boom AB and a cable AC. Find the force in each.
tags: [cables, bars, US]
difficulty: easy
units: {length: ft, force: lb}
symbols: [W]
given: {W: 700}
points: {A: [12, 5], B: [0, 0], C: [0, 14]}
cables: [AC]
bars: [AB]
loads:
  - {at: A, weight: W}
find: [AB, AC]
vary: {W: {from: 280, to: 1400, step: 70}}
