kind: solid
title: A flywheel with two lightening holes
tags: [solid, mass moment, holes]
difficulty: medium
units: {length: m, mass: kg}
parts:
  - {shape: cylinder, base: [0, 0, 0], top: [0, 0, 0.05], radius: 0.3, density: 7200}
  - {shape: cylinder, base: [0, 0.17, 0], top: [0, 0.17, 0.05], radius: 0.07, hole: true}
  - {shape: cylinder, base: [0, -0.17, 0], top: [0, -0.17, 0.05], radius: 0.07, hole: true}
find: [m, I_z]
