kind: cable
title: A pipe slung across a gorge
statement: >
  A level pipe of weight $w$ per foot hangs from a cable. The cable's lowest point is 9 ft below A and 16 ft below B.
  Find how far that point is from A, and the tension at each end.
tags: [cable, parabola]
difficulty: medium
units: {length: ft, force: lb}
symbols: [w]
given: {w: 45}
vary: {w: {from: 30, to: 90, step: 5}}
points: {A: [0, 0], B: [140, 7]}
sag: 9
loads:
  - {on: AB, intensity: w, direction: down, per: horizontal}
find: [x_low, T_A, T_B]
