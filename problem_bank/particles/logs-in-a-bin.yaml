kind: particle
title: Two logs in a bin
statement: >-
  Two smooth logs lie in a bin. Find the force between them, the forces $N_1$ of the floor and $N_2$ of the wall on the
  log A, and the force of the other wall on the log B.
tags: [discs, chain]
difficulty: medium
units: {length: mm, force: N}
symbols: [W_A, W_B]
given: {W_A: 900, W_B: 600}
points: {A: [0, 0], B: [360, 270]}
discs: {A: 250, B: 200}
contacts: [AB]
supports:
  A:
    - {type: roller, direction: up, name: N_1}
    - {type: roller, direction: right, name: N_2}
  B: {type: roller, direction: left}
loads:
  - {at: A, weight: W_A}
  - {at: B, weight: W_B}
find: [N_AB, N_1, N_2, N_B]
vary: {W_A: {from: 750, to: 1200, step: 30}, W_B: {from: 450, to: 720, step: 30}}
