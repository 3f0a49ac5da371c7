kind: area
title: A channel about the line of its tips
statement: >-
  A channel lies on its back. Find its second moment of area about the line through the tips of its flanges.
tags: [second moment, parallel-axis theorem]
difficulty: easy
units: {length: mm}
parts:
  - {shape: channel, depth: 180, width: 70, flange: 12, web: 8, turn: 90}
find: [I(y=70)]
