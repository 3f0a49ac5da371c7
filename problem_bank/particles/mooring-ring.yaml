kind: particle
title: The pull that balances a mooring ring
statement: >-
  Three lines pull on a ring with the forces shown. Find the size $F$ and the angle $\theta$ of the fourth pull that holds
  it in equilibrium.
tags: [unknown-angle]
difficulty: medium
units: {force: kN}
symbols: [F, theta]
unknowns: [F, theta]
loads:
  - {force: 6, direction: left}
  - {force: 5, direction: [-3, -4]}
  - {force: 4, direction: 40 below right}
  - {force: F, direction: theta above right}
find: [F, theta]
