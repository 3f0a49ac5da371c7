kind: friction
title: A shaft in a dry bearing
tags: [friction, journal]
difficulty: easy
units: {length: in, force: lb}
symbols: [P, r]
given: {P: 640, r: 1.25}
vary: {P: {from: 300, to: 900, step: 20}, r: [0.75, 1, 1.25, 1.5]}
journal: {radius: r, mu_s: 0.3, load: P}
find: [r_f, M_max]
