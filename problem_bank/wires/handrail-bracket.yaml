kind: wire
title: A handrail's bracket, bent in space
statement: A uniform rod is bent as shown. Locate its centroid.
tags: [wire, centroid, space]
difficulty: medium
units: {length: mm}
parts:
  - {shape: line, from: [160, 0, 0], to: [0, 0, 0]}
  - {shape: line, from: [0, 0, 0], to: [0, 220, 0]}
  - {shape: arc, center: [0, 220, 90], radius: 90, plane: yz, from: -90, to: 0}
find: [x_bar, y_bar, z_bar]
