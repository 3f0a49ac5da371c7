kind: frame
title: A boom carried on three links
statement: >
  The boom AFBC carries two loads and stands on the links BD, CD and CE. Find the force in each of the three links,
  and state whether it is in tension or compression.
tags: [frames, two-force members, US units]
difficulty: medium
units: {length: ft, force: kip}
points:
  A: [0, 0]
  F: [5, 0]
  B: [20, 0]
  C: [30, 0]
  D: {from: {B: down, C: 60 below left}}
  E: {from: {C: down, D: right}}
members: [AFBC, BD, CD, CE, DE]
supports: {D: pin, E: roller}
loads:
  - {at: A, force: 10, direction: down}
  - {at: F, force: 10, direction: down}
find: [BD, CD, CE]
