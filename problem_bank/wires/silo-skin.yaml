kind: wire
title: The sheet metal in a silo
statement: >
  A silo's hopper, wall and dome are made by turning the line shown about the $y$ axis. Find the area of sheet metal in
  them.
tags: [wire, Pappus]
difficulty: medium
units: {length: ft}
parts:
  - {shape: line, name: hopper, from: [2, 0], to: [8, 8]}
  - {shape: line, name: wall, from: [8, 8], to: [8, 22]}
  - {shape: arc, name: dome, center: [0, 22], radius: 8, from: 0, to: 90}
find: [S_y]
