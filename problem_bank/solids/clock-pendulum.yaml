kind: solid
title: A clock's pendulum
statement: >
  A pendulum is a slender rod with a solid disc at its end, and swings about the $x$ axis. Find its mass moment of
  inertia about that axis, and its radius of gyration.
tags: [solid, mass moment]
difficulty: medium
units: {length: m, mass: kg}
parts:
  - {shape: rod, from: [0, 0, 0], to: [0, 0, -0.8], mass: 1.2}
  - {shape: disc, center: [0, 0, -0.92], axis: x, radius: 0.12, mass: 4.5}
find: [I_x, k_x]
