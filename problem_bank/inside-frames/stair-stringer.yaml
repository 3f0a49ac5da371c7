kind: frame
title: A stair stringer and its landing
statement: >-
  The stringer ADB of a stair and its landing BC are one piece, pinned at A and on a roller at C. The flight carries
  6 kN per horizontal metre, and the landing 4 kN/m. Find the axial force, the shear force and the bending moment at D.
tags: [internal-forces]
difficulty: medium
units: {length: m, force: kN}
points: {A: [0, 0], D: [1.6, 1.2], B: [4, 3], C: [6, 3]}
members: [ADBC]
supports: {A: pin, C: roller}
loads:
  - {on: AB, intensity: 6, direction: down, per: horizontal}
  - {on: BC, intensity: 4, direction: down}
find: [N(D), V(D), M(D)]
