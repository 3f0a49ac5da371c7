kind: forces
title: A pull shared by a strut and a tie
statement: >-
  A strut along $u$ and a tie along $v$ meet at a joint that is pulled by the force $F$. Resolve $F$ into components
  along these two axes.
tags: [components, oblique axes, sine rule]
difficulty: easy
symbols: [F]
units: {force: lb}
given: {F: 250}
vary: {F: {from: 150, to: 600, step: 25}}
axes: {u: 15, v: 125}
loads:
  - {force: F, direction: 50}
find: [F_u, F_v]
