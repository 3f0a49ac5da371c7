kind: frame
title: Diagrams for a carport frame
statement: >-
  The post AB and the beam BC of a carport are welded together at B. The frame is pinned at A and rests on a roller at C.
  Draw its axial force, shear force and bending moment diagrams, and find the greatest bending moment.
tags: [internal-forces, diagrams]
difficulty: medium
units: {length: ft, force: kip}
points: {A: [0, 0], B: [0, 10], C: [20, 10]}
members: [ABC]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: 2, direction: right}
  - {on: BC, intensity: 0.4, direction: down}
find: [M_max, diagrams]
