kind: area
title: Web that puts a tee's centroid at the flange
statement: >-
  Find the depth $h$ of the web for which the centroid of this inverted tee lies on the joint between the flange and
  the web, 20 mm above the base. Then find the second moment of the section about that line.
tags: [centroid, second-moment, require]
difficulty: medium
symbols: [h]
unknowns: [h]
units: {length: mm}
parts:
  - {shape: rectangle, name: flange, corner: [-90, 0], width: 180, height: 20}
  - {shape: rectangle, name: web, corner: [-10, 20], width: 20, height: h}
require: {y_bar: 20}
find: [h, I_xc]
