# A ring on two cables. Change what you need, then run:  tutor solve THIS-FILE.yaml
kind: particle
title: A lamp on two cables
# The statement may be left out; one is then written from the data.
statement: A lamp hangs from the ring A. Find the tension in each cable.

# Bare numbers are in these units. Others are converted: 500 lb, 2 kN.
units: {force: N}

# Names that may stand in any value. One that is also listed under `unknowns` is solved for.
symbols: [W]
# Leave `given` out, and the answers are in terms of W.
given: {W: 200}
# What `--seed`, `--variants` and `--roster` draw from: a list, or a range.
vary: {W: {from: 100, to: 400, step: 20}}

# Each cable's direction from its first point to its second: an angle from +x, `30 above left`, or a slope such as [4, 3].
# With `points: {A: [0, 0], B: [-2, 1], C: [4, 3]}`, write a plain list instead: [AB, AC].
cables: {AB: 30 above left, AC: [4, 3]}
# bars: {AD: left}                                 # they may push too
# springs: {AE: {k: 500 N/m, direction: right}}
# supports: {A: {type: roller, direction: 120}}    # a smooth surface, with the direction of its push

loads:
  - {at: A, weight: W}
  # - {at: A, mass: 20 kg}
  # - {at: A, force: 50, direction: 20 below right}

# Cables, bars, springs, stretch(AE), N_A, and any unknowns. Leave it out to find everything.
find: [AB, AC]
