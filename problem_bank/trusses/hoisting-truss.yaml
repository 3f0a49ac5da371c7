kind: truss
title: Greatest load on a hoisting truss
statement: >-
  A wall truss lifts a load $P$ at its tip. A member fails if it carries more than $T$ in tension, and buckles if it carries
  more than $C$ in compression. Find the greatest load that can be lifted, and say which members limit it.
tags: [joints, limits]
difficulty: medium
symbols: [P, T, C]
unknowns: [P]
units: {length: m, force: kN}
given: {T: 12, C: 10}
vary: {T: [9, 12, 14, 18], C: [8, 10, 11]}
points: {A: [0, 0], B: [0, 1.5], D: [2, 0], E: [2, 1.5], F: [4, 0]}
members: [AD, DF, BE, EF, DE, BD]
supports: {A: pin, B: pin}
loads:
  - {at: F, force: P, direction: down}
limits: {tension: T, compression: C}
find: [P_max, governs]
