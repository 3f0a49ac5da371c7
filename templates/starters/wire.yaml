# A bent wire. Solve it with:  tutor solve THIS-FILE.yaml
kind: wire
title: A bent wire
units: {length: mm}

# Give points three parts for a wire in space, and each arc its `plane`: xy, yz or zx.
# Any part may have a `name`, and a `density`, which is its mass per length.
parts:
  - {shape: line, from: [0, 0], to: [120, 0]}
  # An arc runs counter-clockwise, with its angles from +x.
  - {shape: arc, center: [120, 40], radius: 40, from: -90, to: 90}
  - {shape: line, from: [120, 80], length: 60, direction: 150}
  # - {shape: curve, y: x^2/100, from: 0, to: 50}

# length, m, x_bar, y_bar, z_bar; S_x and S_y, the surface swept about that axis.
find: [length, x_bar, y_bar]
