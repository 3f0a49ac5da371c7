kind: forces
title: One force for two forces and a couple
statement: >-
  Replace the loads on the beam by a single force. Give its size and direction, and find where its line of action
  crosses the beam.
tags: [resultant, couple, line of action]
difficulty: hard
units: {length: m, force: N}
points: {A: [0, 0], B: [1.5, 0], C: [3, 0], D: [5, 0]}
members: [ABCD]
loads:
  - {at: B, force: 800, direction: 45 below right}
  - {at: C, moment: 450, direction: ccw}
  - {at: D, force: 500, direction: [-3, -4]}
find: [R, angle(R), R on AD]
