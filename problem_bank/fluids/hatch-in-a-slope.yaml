kind: area
title: A round hatch in a sloping wall
statement: >-
  A round hatch closes an outlet in the wall of a reservoir, which slopes at 50° to the horizontal. Its centre is a
  distance $d$ down the slope from the surface. Find the force of the water on the hatch, and the coordinate $y_p$ of
  the point where that force acts.
tags: [fluid, centre of pressure]
difficulty: medium
symbols: [d]
units: {length: m, force: kN}
given: {d: 2}
vary: {d: {from: 1.2, to: 4, step: 0.1}}
parts:
  - {shape: circle, center: [0, 0], radius: 0.8}
fluid: {weight: water, surface: d, slope: 50}
find: [F_p, y_p]
