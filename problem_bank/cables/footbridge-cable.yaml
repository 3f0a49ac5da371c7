kind: cable
title: The main cable of a footbridge
tags: [cable, parabola]
difficulty: easy
symbols: [w, L, h]
sample: {L: 40, h: 6}
vary: {w: [4 kN/m, 5 kN/m, 6 kN/m, 7.5 kN/m], L: [32 m, 36 m, 40 m, 48 m], h: [4 m, 5 m, 6 m]}
points: {A: [0, 0], B: [L, 0]}
sag: h
loads:
  - {on: AB, intensity: w, direction: down, per: horizontal}
find: [H, T_max]
