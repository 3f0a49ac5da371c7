kind: wire
title: A hook of bent wire
tags: [wire, centroid]
difficulty: easy
symbols: [r]
vary: {r: [20 mm, 25 mm, 30 mm, 35 mm, 40 mm, 45 mm]}
parts:
  - {shape: line, from: [0, 0], to: [3r, 0]}
  - {shape: line, from: [0, 0], to: [0, 4r]}
  - {shape: arc, center: [r, 4r], radius: r, from: 0, to: 180}
find: [x_bar, y_bar]
