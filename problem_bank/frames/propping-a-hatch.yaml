kind: frame
title: Least push that holds a hatch open
statement: >-
  A uniform hatch of weight $W$ is hinged at A, and a prop at its edge B holds it open as shown. Find the angle $\theta$
  of the prop for which its push $P$ is least, and that push.
tags: [rigid-body, least]
difficulty: medium
symbols: [W, P, theta]
unknowns: [P, theta]
units: {length: m, force: N}
given: {W: 360}
vary: {W: {from: 240, to: 480, step: 20}}
points:
  A: [0, 0]
  B: {from: A, length: 1.2, direction: 25}
  G: {between: [A, B]}
members: [AGB]
supports: {A: pin}
loads:
  - {at: G, force: W, direction: down}
  - {at: B, force: P, direction: theta above left}
least: P
find: [theta, P]
