kind: truss
title: A truss on a sloping roller
statement: >-
  The roller at C runs on a ramp that rises at 30°, so its reaction is not vertical. Find the reactions and
  the force in every member.
tags: [joints, inclined-roller, SI]
difficulty: medium
units: {length: m, force: kN}
symbols: [P]
given: {P: 18}
points: {A: [0, 0], B: [2, 1.5], C: [4, 0], D: [2, 0]}
members: [AB, BC, AD, DC, BD]
supports: {A: pin, C: {type: roller, direction: 30 left of up}}
loads:
  - {at: D, force: P, direction: down}
method: joints
vary:
  P: {from: 6, to: 60, step: 1}
