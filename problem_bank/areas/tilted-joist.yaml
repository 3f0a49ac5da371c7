kind: area
title: A joist about turned axes
statement: >-
  A timber joist on a sloping roof is bent about axes that are turned from its own. Find its second moments and its
  product of area about the axes $u$ and $v$.
tags: [second moment, product of area, Mohr's circle]
difficulty: medium
symbols: [b, h]
vary: {b: {from: 40 mm, to: 90 mm, step: 5 mm}, h: {from: 120 mm, to: 240 mm, step: 20 mm}}
sample: {b: 1, h: 2}
turn: 30
parts:
  - {shape: rectangle, corner: [-b/2, -h/2], width: b, height: h}
find: [I_u, I_v, I_uv]
