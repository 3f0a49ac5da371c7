kind: forces
title: A cable's pull along a boom
statement: >-
  A cable pulls the tip A of the boom OA toward B. Find the angle between the cable and the boom, and the components of
  the pull along the boom and across it.
tags: [space, dot product, projection]
difficulty: medium
symbols: [T]
units: {length: ft, force: lb}
given: {T: 450}
vary: {T: {from: 270, to: 900, step: 45}}
points: {O: [0, 0, 0], A: [2, 6, 3], B: [-2, -1, 7]}
members: [OA]
loads:
  - {at: A, force: T, direction: toward B}
find: ["angle(AO, AB)", T along AO, T across AO]
