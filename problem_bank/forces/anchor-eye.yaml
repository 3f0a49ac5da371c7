kind: forces
title: Three guys on one anchor
statement: >-
  Three guy wires pull on an anchor eye as shown. Find the size of their resultant, and its direction measured
  counter-clockwise from the $x$ axis.
tags: [resultant, components, concurrent forces]
difficulty: easy
units: {force: N}
loads:
  - {name: F1, force: 450, direction: 25 above right}
  - {name: F2, force: 600, direction: 20 left of up}
  - {name: F3, force: 520, direction: [-12, 5]}
find: [R, angle(R)]
