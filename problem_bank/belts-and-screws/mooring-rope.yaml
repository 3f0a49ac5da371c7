kind: friction
title: A mooring rope round a bollard
statement: >
  A ship pulls on its mooring rope with the force $F$. The rope makes two and a half turns round a bollard, and
  $\mu_s = 0.28$. Find the least pull $P$ with which a deckhand can hold the other end.
tags: [friction, belt]
difficulty: easy
units: {force: N}
symbols: [P, F]
given: {F: 9000}
vary: {F: {from: 5000, to: 14000, step: 250}}
unknowns: [P]
belt: {tensions: {tight: F, slack: P}, wrap: 2.5 turns, mu_s: 0.28}
find: [P_min]
