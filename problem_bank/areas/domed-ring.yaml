kind: area
title: A ring with a domed top
statement: >-
  A ring is made by turning the area shown, a rectangle under half an ellipse, once about the $y$ axis. Find its volume.
tags: [centroid, theorems of Pappus]
difficulty: medium
symbols: [R, a, b]
sample: {R: 2.5, a: 1, b: 1.4}
vary:
  R: {from: 35 mm, to: 90 mm, step: 5 mm}
  a: {from: 10 mm, to: 20 mm, step: 2 mm}
  b: {from: 21 mm, to: 33 mm, step: 3 mm}
parts:
  - {shape: rectangle, corner: [R, 0], width: 2a, height: b}
  - {shape: ellipse, center: [R + a, b], a: a, b: b, from: 0, to: 180}
find: [V_y]
