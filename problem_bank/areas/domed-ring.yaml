kind: area
title: A ring with a domed top
statement: >-
  A ring is made by turning the area shown, a rectangle under half an ellipse, once about the $y$ axis. Find its volume.
tags: [centroid, theorems of Pappus]
difficulty: medium
symbols: [R]
units: {length: mm}
given: {R: 50}
vary: {R: {from: 35, to: 90, step: 5}}
parts:
  - {shape: rectangle, corner: [R, 0], width: 40, height: 15}
  - {shape: ellipse, center: [R + 20, 15], a: 20, b: 30, from: 0, to: 180}
find: [V_y]
