# A truss. Change what you need, then run:  tutor solve THIS-FILE.yaml
kind: truss
title: A roof truss under snow and wind
# The statement may be left out; one is then written from the data.
statement: The roof truss carries the two loads shown. Find the forces in members AB, BC and AD.

# Bare numbers are in these units. Others are converted: 500 N, 12 ft.
units: {length: m, force: kN}

# Names that may stand in any value, as in 2P or L cos(30).
symbols: [P]
# Leave `given` out, and the answers are in terms of P.
given: {P: 12}
# What `--seed`, `--variants` and `--roster` draw from: a list, or a range.
vary: {P: {from: 6, to: 30, step: 1.5}}

# x is to the right and y is up. A point has coordinates, or rests on others as the book gives it.
points:
  A: [0, 0]
  B: {distances: {A: 5, C: 5}, side: above}       # or by angles: {from: {A: 30, C: 30 above left}}
  C: {from: A, length: 8, direction: right}
  D: {between: [A, C]}

# With longer names of points, use a hyphen: L0-U1.
members: [AB, BC, AD, DC, BD]

# pin, roller, or one force along a direction: {type: roller, direction: 30 left of up}, and likewise link or cable.
supports: {A: pin, C: roller}

# A direction is down, `30 above left`, `toward C`, `normal to AB`, an angle from +x, or a vector such as [3, -4].
loads:
  - {at: B, force: P, direction: down}
  - {at: B, force: 4, direction: right}
  # - {on: AB, intensity: 2, direction: down, per: horizontal}

# Members, reactions (A_x, C_y), zero-force, classification. Leave it out to find everything.
find: [AB, BC, AD]

# joints, sections or auto.
method: auto
