kind: area
title: The end of a parabolic trough
statement: >-
  A trough with upright, parabolic ends is filled to the brim with a liquid of specific weight $\gamma$. Find the force
  of the liquid on one end, and the height $y_p$ at which it acts.
tags: [fluid, centre of pressure, integration]
difficulty: hard
symbols: [a, h, gamma]
vary:
  a: {from: 0.4 m, to: 1.2 m, step: 0.1 m}
  h: {from: 0.6 m, to: 1.5 m, step: 0.1 m}
  gamma: [8.5 kN/m^3, 9.81 kN/m^3, 12.4 kN/m^3]
parts:
  - {shape: curve, right: a sqrt(y/h), left: -a sqrt(y/h), from: 0, to: h}
fluid: {weight: gamma, surface: h}
find: [F_p, y_p]
