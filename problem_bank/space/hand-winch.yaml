kind: frame
title: Shaft of a hand winch
statement: >
  The shaft turns in a thrust bearing at A and a journal bearing at B. A load $W$ hangs from the arm at G, and is held
  by a level push $P$ on the crank at E. Find $P$ and the reactions at the bearings.
tags: [three dimensions, one rigid body, bearings, SI units]
difficulty: medium
units: {length: m, force: N}
symbols: [W, P]
unknowns: [P]
given: {W: 600}
vary:
  W: {from: 300, to: 1200, step: 25}
points: {A: [0, 0, 0], C: [0, 0.4, 0], B: [0, 1, 0], D: [0, 1.3, 0], E: [0, 1.3, 0.5], G: [0.3, 0.4, 0]}
members: [ACBDE+CG]
supports:
  A: {type: bearing, axis: +y, thrust: true}
  B: {type: bearing, axis: +y}
loads:
  - {at: G, force: W, direction: down}
  - {at: E, force: P, direction: -x}
find: [P, A_x, A_z, B_x, B_z]
