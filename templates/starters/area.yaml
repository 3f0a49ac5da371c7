# A plane area. Solve it with: tutor solve FILE
kind: area
title: A plate with a hole
units: {length: mm}
# symbols: [b, h]            # names that may stand in any size or position

parts:                       # they may touch but not overlap; any may have a `name`
  - {shape: rectangle, corner: [0, 0], width: 120, height: 80}   # from its lower left corner
  - {shape: triangle, vertices: [[120, 0], [180, 0], [120, 80]]}
  - {shape: circle, center: [60, 40], radius: 20, hole: true}
  # - {shape: polygon, vertices: [[0, 0], [0, 80], [-30, 60], [-30, 20]]}
  # - {shape: sector, center: [60, 80], radius: 60, from: 0, to: 180}
  # - {shape: curve, upper: 0, lower: x (x - 120)/100, from: 0, to: 120}
  # - {shape: ellipse, center: [60, 80], a: 60, b: 30, from: 0, to: 180}
  # - {shape: tee, depth: 60, width: 120, flange: 10, web: 8, corner: [0, -60]}   # or I, channel, angle, Z
  # - {shape: given, area: 950, centroid: [60, -40], I_x: 800000, I_y: 190000}

# derive: true               # also derive the standard formulas by integration
# turn: 30                   # turned axes, for I_u, I_v and I_uv
# fluid: {weight: water, surface: 500}   # a submerged plate, for F_p, x_p and y_p

# A, x_bar, y_bar; about the axes: I_x, I_y, I_xy, J_O, r_x, r_y;
# about the centroid: I_xc, I_yc, I_xyc, J_c, r_xc, r_yc; principal: I_max, I_min, r_min, theta_p;
# about any line: I(y=80); volumes of revolution: V_x, V_y
find: [A, x_bar, y_bar, I_xc]
