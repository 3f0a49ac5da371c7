kind: friction
title: The torque of a V-belt drive
statement: >
  A V-belt drives a pulley, and the tension on its tight side may not exceed $T$. With $\mu_s = 0.22$, find the least
  tension $S$ that the slack side then needs, and the greatest moment that the belt can deliver.
tags: [friction, belt]
difficulty: medium
units: {length: m, force: N}
symbols: [S, T, r]
given: {T: 850, r: 0.09}
vary: {T: {from: 500, to: 1200, step: 25}, r: [0.06, 0.08, 0.09, 0.12]}
unknowns: [S]
belt: {tensions: {tight: T, slack: S}, wrap: 150, mu_s: 0.22, groove: 40, radius: r}
find: [S_min, M_max]
