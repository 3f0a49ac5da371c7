kind: friction
title: A screw jack with a collar
tags: [friction, screw, collar]
difficulty: medium
units: {length: mm, force: N}
screw: {radius: 18, lead: 9, mu_s: 0.14, load: 8000}
collar: {outer: 30, inner: 12, mu_s: 0.08}
find: [M_raise, M_lower, self_locking]
