# A solid. Solve it with: tutor solve FILE
kind: solid
title: A steel post with an aluminium cap
units: {length: m, mass: kg}
# symbols: [r, h, rho]       # names that may stand in any size, position or density

parts:                       # they may touch but not overlap; any may have a `name`
  - {shape: cylinder, base: [0, 0, 0], top: [0, 0, 0.3], radius: 0.1, density: 7850}
  - {shape: hemisphere, center: [0, 0, 0.3], pole: [0, 0, 0.4], density: 2700}
  # A hole takes the density of the material round it.
  - {shape: cone, base: [0, 0, 0], apex: [0, 0, 0.2], radius: 0.05, hole: true}
  # - {shape: box, corner: [-0.2, -0.2, -0.05], size: [0.4, 0.4, 0.05], density: 7850}
  # - {shape: sphere, center: [0, 0, 0.45], radius: 0.05, density: 2700}
  # - {shape: prism, vertices: [[0.1, 0, 0], [0.2, 0, 0], [0.1, 0, 0.2]], extrude: [0, 0.01, 0], density: 7850}
  # - {shape: revolution, radius: 0.1 sqrt(x), from: 0.3, to: 0.5, density: 900 (1 + x)}
  # - {shape: particle, at: [0.1, 0, 0.3], mass: 2}
  # - {shape: rod, from: [0, 0, 0.4], to: [0, 0, 0.9], density: 3 kg/m}
  # - {shape: disc, center: [0, 0, 0.9], radius: 0.2, axis: z, weight: 30 N}

# gravity: 9.81 (1 - z/100)  # weight per unit mass, where it is not uniform

# V, m; the centre of mass: x_bar, y_bar, z_bar; W; the centre of gravity: x_G, y_G, z_G
find: [m, z_bar]
