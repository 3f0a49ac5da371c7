kind: friction
title: Will the wedge stay in?
statement: >
  The light wedge A has raised the post B, which runs against a smooth wall. The force that drove it has been taken
  away. Decide whether the wedge stays in.
tags: [friction, wedge, self-locking]
difficulty: medium
units: {force: lb}
blocks: {A: {weight: 0}, B: {weight: 900}}
contacts:
  - {between: [floor, A], direction: up, mu_s: 0.2}
  - {between: [A, B], direction: 16 left of up, mu_s: 0.15}
  - {between: [wall, B], direction: right}
find: [state]
