kind: frame
title: A ladder on a rough floor and a rough wall
statement: >
  A uniform ladder of weight $W$ and length $2L$ leans at the angle $\theta$ to the floor. The coefficient of friction is
  $\mu_A$ at the floor and $\mu_B$ at the wall. Find the least angle at which it can stand.
tags: [friction, ladder, two contacts]
difficulty: hard
symbols: [theta, W, L, mu_A, mu_B]
sample: {mu_A: 0.35, mu_B: 0.25}
vary: {mu_A: {from: 0.25, to: 0.6, step: 0.05}, mu_B: {from: 0.1, to: 0.4, step: 0.05}}
unknowns: [theta]
points:
  A: [0, 0]
  G: {between: [A, B]}
  B: {from: A, length: 2L, direction: theta}
members: [AGB]
supports:
  A: {type: rough, direction: up, mu_s: mu_A}
  B: {type: rough, direction: left, mu_s: mu_B}
loads:
  - {at: G, force: W, direction: down}
find: [theta_min]
