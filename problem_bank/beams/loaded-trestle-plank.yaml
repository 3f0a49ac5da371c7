kind: beam
title: Load that tips a plank on trestles
statement: >-
  A plank rests on trestles at B and C, and a tin of weight $Q$ stands at its end A. Find the load $P$ at the other end
  that puts the plank on the point of tipping, and the force on the trestle at C at that moment.
tags: [reactions, tipping, require]
difficulty: easy
symbols: [P, Q, w]
unknowns: [P]
units: {length: m, force: N}
given: {Q: 60, w: 50}
vary: {Q: {from: 40, to: 120, step: 10}, w: [40, 50, 60]}
points: {A: 0, B: 0.5, C: 3, D: 4}
supports: {B: roller, C: pin}
loads:
  - {on: AD, intensity: w, direction: down}
  - {at: A, force: Q, direction: down}
  - {at: D, force: P, direction: down}
require: {B_y: 0}
find: [P, C_y]
