kind: solid
title: Tallest cone on a toy that rights itself
statement: >-
  A toy is a solid cone on a solid hemisphere of the same material and radius $r$. It rights itself as long as its centroid
  lies below the joint. Find the height $h$ of the cone that brings the centroid up to the joint.
tags: [centroid, require]
difficulty: medium
symbols: [r, h]
unknowns: [h]
vary: {r: [30 mm, 40 mm, 45 mm, 50 mm, 60 mm]}
parts:
  - {shape: hemisphere, center: [0, 0, 0], pole: [0, 0, -r]}
  - {shape: cone, base: [0, 0, 0], radius: r, apex: [0, 0, h]}
require: {z_bar: 0}
find: [h]
