kind: frame
title: Platform hung from three wires
statement: >
  The level platform hangs from vertical wires at A, B and C. Its own weight $W$ acts at G, and a crate of weight $0.75W$
  stands at H. Find the tension in each wire.
tags: [three dimensions, one rigid body, parallel forces, US units]
difficulty: easy
units: {length: ft, force: lb}
symbols: [W]
given: {W: 240}
vary:
  W: {from: 160, to: 600, step: 20}
points: {A: [0, 0, 0], D: [6, 0, 0], B: [6, 5, 0], E: [6, 10, 0], C: [0, 10, 0], G: [3, 5, 0], H: [2, 8, 0]}
members: [ADBECGH]
shapes: {ADBECGH: plate}
supports:
  A: {type: cable, direction: up}
  B: {type: cable, direction: up}
  C: {type: cable, direction: up}
loads:
  - {at: G, force: W, direction: down}
  - {at: H, force: 0.75W, direction: down}
find: [T_A, T_B, T_C]
