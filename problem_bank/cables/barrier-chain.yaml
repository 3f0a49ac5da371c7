kind: cable
title: A chain between two posts
tags: [cable, catenary]
difficulty: hard
units: {length: m, force: N}
symbols: [w]
given: {w: 35}
vary: {w: {from: 20, to: 60, step: 5}}
points: {A: [0, 0], B: [4, 0]}
weight: w
length: 4.6
find: [sag, T_max]
