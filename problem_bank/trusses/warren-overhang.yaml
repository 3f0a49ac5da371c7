kind: truss
title: A Warren truss with an overhang
statement: >-
  A Warren truss overhangs its roller and carries a load at the tip and another in the span. Find the
  reactions and the force in every member.
tags: [joints, warren, overhang, SI]
difficulty: medium
units: {length: m, force: kN}
symbols: [P, Q]
given: {P: 12, Q: 36}
points: {A: [0, 0], B: [6, 0], C: [12, 0], D: [3, 4], E: [9, 4]}
members: [AB, BC, DE, AD, BD, BE, CE]
supports: {A: pin, B: roller}
loads:
  - {at: C, force: P, direction: down}
  - {at: D, force: Q, direction: down}
method: joints
route: [{joint: C}, {joint: E}, {joint: D}, {joint: B}]  # stored practice addresses follow this order
vary: {P: {from: 4, to: 16, step: 2}, Q: {from: 36, to: 64, step: 4}}
