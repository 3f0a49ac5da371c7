kind: frame
title: A footbridge resting on a branched post
statement: >
  The post ABCD, with its arm BD, is one piece and is built in at A. The deck DE is pinned to the arm and rests on a roller at E,
  and a stay pulls on the top of the post. Find the reactions at A.
tags: [frames, branched members, fixed supports, symbolic]
difficulty: medium
symbols: [q, P, L, h]
sample: {L: 2, h: 2}
vary:
  q: {from: 2 kN/m, to: 6 kN/m, step: 1 kN/m}
  P: {from: 4 kN, to: 12 kN, step: 2 kN}
  L: [1.5 m, 2 m]
  h: [2 m, 2.5 m]
points: {A: [0, 0], B: [0, h], C: [0, 2h], D: [L, h], E: [3L, h]}
members: [ABC+BD, DE]
supports: {A: fixed, E: roller}
loads:
  - {on: DE, intensity: q, direction: down}
  - {at: C, force: P, direction: 30 below left}
find: [A_x, A_y, M_A]
