kind: area
title: The end of a flume that is not full
statement: >-
  A flume is closed by an upright plate in the shape of a V. Find the force of the water on the plate, and the height
  $y_p$ at which it acts.
tags: [fluid, centre of pressure]
difficulty: medium
units: {length: m, force: kN}
parts:
  - {shape: triangle, vertices: [[0, 0], [1.2, 1.6], [-1.2, 1.6]]}
fluid: {weight: water, surface: 1.2}
find: [F_p, y_p]
