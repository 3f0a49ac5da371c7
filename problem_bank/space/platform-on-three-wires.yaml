kind: frame
title: Platform hung from three wires
statement: >
  The level platform hangs from vertical wires at A, B and C. Its own weight $W$ acts at G, and a crate of weight $P$
  stands at H. Find the tension in each wire.
tags: [three dimensions, one rigid body, parallel forces, US units]
difficulty: easy
units: {length: ft, force: lb}
symbols: [W, P]
given: {W: 240, P: 180}
vary:
  W: {from: 160, to: 400, step: 20}
  P: {from: 90, to: 300, step: 10}
points: {A: [0, 0, 0], D: [6, 0, 0], B: [6, 5, 0], E: [6, 10, 0], C: [0, 10, 0], G: [3, 5, 0], H: [2, 8, 0]}
members: [ADBECGH]
shapes: {ADBECGH: plate}
supports:
  A: {type: cable, direction: up}
  B: {type: cable, direction: up}
  C: {type: cable, direction: up}
loads:
  - {at: G, force: W, direction: down}
  - {at: H, force: P, direction: down}
find: [T_A, T_B, T_C]
