kind: particle
title: A trolley on a ramp
statement: >-
  A trolley that rolls without friction is held on a ramp by the cable AB. Find the tension in the cable and the force of
  the ramp on the trolley.
tags: [slope, cables]
difficulty: easy
units: {force: N}
symbols: [W]
given: {W: 800}
cables: {AB: 45}
supports: {A: {type: roller, direction: 20 left of up}}
loads:
  - {at: A, weight: W}
find: [AB, N_A]
vary: {W: {from: 400, to: 1200, step: 50}}
