kind: truss
title: Greatest load on a hoisting truss
statement: >-
  A wall truss lifts a load $P$ at its tip. A member fails if it carries more than $S_t$ in tension, and buckles if it carries
  more than $S_c$ in compression. Find the greatest load that can be lifted, and say which members limit it.
tags: [joints, limits]
difficulty: medium
symbols: [P, S_t, S_c]
unknowns: [P]
units: {length: m, force: kN}
given: {S_t: 12, S_c: 10}
vary: {S_t: [9, 12, 14, 18], S_c: [8, 10, 11]}
points: {A: [0, 0], B: [0, 1.5], D: [2, 0], E: [2, 1.5], F: [4, 0]}
members: [AD, DF, BE, EF, DE, BD]
supports: {A: pin, B: pin}
loads:
  - {at: F, force: P, direction: down}
limits: {tension: S_t, compression: S_c}
find: [P_max, governs]
